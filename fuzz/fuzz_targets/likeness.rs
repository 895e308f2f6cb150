#![no_main]

use std::sync::LazyLock;
use uts39::{Likeness, Tailoring, Target, Version, likeness_hooks, likeness_of, likeness_probes};

static TAILORINGS: LazyLock<[Tailoring; 2]> = LazyLock::new(|| {
    ["{}", r#"{"distinct": ["m", "3", "é"], "same": [["d", "cl"]], "ignore": "."}"#].map(|text| text.parse().unwrap())
});

// The input has up to six lines, which are put together so that the name and the target have much in common.
libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut lines = text.splitn(6, '\n');
    let [head, old, new, tail, before, after] = [(); 6].map(|()| lines.next().unwrap_or_default());
    let (name, target) = ([before, head, new, tail, after].concat(), [head, old, tail].concat());
    let version = Version::all().nth(text.len() % 2).unwrap();
    for tailoring in &*TAILORINGS {
        let likeness = likeness_of(&name, &target, version, tailoring).unwrap();
        assert_eq!(Target::new(&target, version, tailoring).unwrap().likeness_of(&name, tailoring), Ok(likeness));
        let hooks = likeness_hooks(&target, likeness.unwrap_or(Likeness::Contains), version, tailoring).unwrap();
        let probes = likeness_probes(&name, version, tailoring).unwrap();
        assert!(likeness.is_none() || hooks.iter().any(|hook| probes.contains(hook)), "{name:?} {target:?}");
        let hooks = uts39::word_hooks(&target, version, tailoring).unwrap();
        let probes = uts39::word_probes(&name, version, tailoring).unwrap();
        let has_word = uts39::has_word(&name, &target, version, tailoring).unwrap();
        assert!(!has_word || hooks.iter().any(|hook| probes.contains(hook)), "{name:?} {target:?}");
    }
    let rest = uts39::without_words(&name, &[head, old, tail]);
    assert_eq!(rest, uts39::without_words(&name, &[tail, old, &uts39::folded_spelling(head)]));
});
