//! Words in a name, held against plain searches, and the index's terms against them.

mod common;

use common::Random;
use common::imitations::{TAILORINGS, imitations};
use common::tailorings::tailorings;
use uts39::{
    Likeness, Tailoring, Version, folded_spelling, has_word, likeness_hooks, likeness_of, likeness_probes,
    without_words, word_hooks, word_probes,
};

#[cfg(test)]
fn check(name: &str, target: &str, version: Version, tailoring: &Tailoring) -> bool {
    let about = format!("{name:?} {target:?} {version} {tailoring}");
    let is_found = has_word(name, target, version, tailoring).unwrap();
    let hooks = word_hooks(target, version, tailoring).unwrap();
    let probes = word_probes(name, version, tailoring).unwrap();
    assert!(!is_found || hooks.iter().any(|hook| probes.contains(hook)), "{about}");
    assert_eq!(has_word(target, target, version, tailoring), Ok(!hooks.is_empty()), "{about}");
    assert!(hooks.iter().chain(&probes).all(|term| term.starts_with('_') && !term.contains('\u{1}')), "{about}");
    let other_hooks = likeness_hooks(target, Likeness::Contains, version, tailoring).unwrap();
    let other_probes = likeness_probes(name, version, tailoring).unwrap();
    assert!(!other_hooks.iter().chain(&other_probes).any(|term| term.starts_with('_')), "{about}");
    is_found
}

#[cfg(test)]
fn stretched(random: &mut Random, name: &str) -> String {
    name.chars().flat_map(|c| std::iter::repeat_n(c, 1 + random.below(4) / 2)).collect()
}

#[test]
fn a_probe_meets_a_hook() {
    let (mut random, none) = (Random(6), Tailoring::default());
    for (seed, version) in (1..).zip(Version::all()) {
        let mut found = [0, 0];
        for (name, target) in imitations(seed, 10_000) {
            found[0] += usize::from(check(&name, &target, version, &none));
            found[1] += usize::from(check(&stretched(&mut random, &name), &target, version, &none));
        }
        assert!(found.iter().all(|count| (500..8_000).contains(count)), "{found:?}");
    }
    for tailoring in TAILORINGS.map(|text| text.parse().unwrap()) {
        for (name, target) in imitations(3, 2_000) {
            check(&stretched(&mut random, &name), &target, Version::latest(), &tailoring);
        }
    }
    for (tailoring, targets) in tailorings(5, 150, 20) {
        for target in targets {
            check(&random.imitation(&target), &target, Version::latest(), &tailoring);
        }
    }
}

#[test]
fn what_is_similar_or_alike_is_found_among_other_words() {
    let (version, none) = (Version::latest(), Tailoring::default());
    let is_near = |(name, target): &(String, String)| {
        likeness_of(name, target, version, &none).unwrap().is_some_and(|likeness| likeness <= Likeness::Similar)
    };
    let has_letters = |(_, target): &(String, String)| target.chars().filter(char::is_ascii_alphabetic).count() > 1;
    let pairs = Vec::from_iter(imitations(7, 20_000).filter(is_near).filter(has_letters));
    assert!(pairs.len() > 1_000);
    let missed = pairs.iter().filter(|(name, target)| !check(&format!("x {name} y"), target, version, &none));
    assert_eq!(Vec::from_iter(missed), [] as [&(String, String); 0]);
}

/// Each of these letters is its own key, and stands for no other.
#[test]
fn against_trying_every_run() {
    fn is_stretch(run: &[u8], target: &[u8]) -> bool {
        match (run, target) {
            ([c, rest @ ..], [wanted, others @ ..]) => {
                c == wanted && (is_stretch(rest, others) || is_stretch(rest, target))
            }
            _ => run.is_empty() && target.is_empty(),
        }
    }
    let (mut random, mut found) = (Random(8), 0);
    for _ in 0..20_000 {
        let target = String::from_iter((0..=random.below(6)).map(|_| random.pick(&['c', 'k'])));
        let name = String::from_iter((0..random.below(30)).map(|_| random.pick(&['c', 'k', '_'])));
        let words = Vec::from_iter(name.split('_'));
        let mut runs = (1..=words.len()).flat_map(|length| words.windows(length).map(<[_]>::concat));
        let wanted =
            runs.any(|run| run == target || target.len() >= 5 && is_stretch(run.as_bytes(), target.as_bytes()));
        assert_eq!(check(&name, &target, Version::latest(), &Tailoring::default()), wanted, "{name} {target}");
        found += usize::from(wanted);
    }
    assert!(found > 2_000);
}

#[test]
fn against_trying_every_part() {
    let mut random = Random(9);
    let mut letters = |most: usize| {
        let choices = ["s", "S", "ß", "e", "É", "e\u{301}", "다", "단", "\u{1103}\u{1161}"];
        Vec::from_iter((0..random.below(most)).map(|_| random.pick(&choices)))
    };
    for _ in 0..5_000 {
        let (name, words) = (letters(12), [(); 5].map(|()| letters(4).concat()));
        let (spellings, mut rest, mut wanted) = (words.each_ref().map(|word| folded_spelling(word)), &name[..], vec![]);
        while !rest.is_empty() {
            let length =
                (1..=rest.len()).rfind(|&length| spellings.contains(&folded_spelling(&rest[..length].concat())));
            wanted.push(if length.is_some() { " " } else { rest[0] });
            rest = &rest[length.unwrap_or(1)..];
        }
        assert_eq!(without_words(&name.concat(), &words.each_ref().map(String::as_str)), wanted.concat(), "{words:?}");
    }
}
