//! The fast path and the index's terms, held against the definition.

mod common;

use common::imitations::{TAILORINGS, imitations};
use common::tailorings::tailorings;
use common::{Random, every_character};
use std::collections::BTreeSet;
use uts39::{Likeness, Tailoring, Target, Version, likeness_hooks, likeness_of, likeness_probes};

#[cfg(test)]
fn check(name: &str, target: &str, version: Version, tailoring: &Tailoring) -> Option<Likeness> {
    let likeness = likeness_of(name, target, version, tailoring).unwrap();
    let about = format!("{name:?} {target:?} {version} {tailoring} {likeness:?}");
    assert_eq!(Target::new(target, version, tailoring).unwrap().likeness_of(name, tailoring), Ok(likeness), "{about}");
    let probes = likeness_probes(name, version, tailoring).unwrap();
    let own = likeness_of(target, target, version, tailoring).unwrap();
    for &reach in Likeness::ALL {
        let hooks = likeness_hooks(target, reach, version, tailoring).unwrap();
        let is_within = |likeness: Option<Likeness>| likeness.is_some_and(|likeness| likeness <= reach);
        assert!(!is_within(likeness) || hooks.iter().any(|hook| probes.contains(hook)), "{about} {reach:?}");
        assert_eq!(hooks.is_empty(), !is_within(own), "{about} {reach:?}");
        assert!(hooks.iter().all(|hook| hook.len() < 200), "{about}");
    }
    likeness
}

#[test]
fn seeded_pairs() {
    for (seed, version) in (1..).zip(Version::all()) {
        let tailoring = Tailoring::default();
        let found = imitations(seed, 40_000).map(|(name, target)| check(&name, &target, version, &tailoring));
        assert_eq!(BTreeSet::from_iter(found).len(), Likeness::ALL.len() + 1);
    }
}

#[test]
fn under_tailorings() {
    for tailoring in TAILORINGS.map(|text| text.parse().unwrap()) {
        for (name, target) in imitations(3, 4_000) {
            check(&name, &target, Version::latest(), &tailoring);
        }
    }
    let mut random = Random(4);
    for (tailoring, targets) in tailorings(5, 300, 20) {
        for target in targets {
            check(&random.imitation(&target), &target, Version::latest(), &tailoring);
        }
    }
}

#[test]
fn the_fast_path_knows_every_character() {
    let tailoring = Tailoring::default();
    for version in Version::all() {
        for c in every_character().take(0x20000) {
            let key = uts39::skeleton(&c, version, uts39::Form::Loose);
            let target = format!("xyz{key}");
            let fast = Target::new(&target, version, &tailoring).unwrap();
            for name in [format!("xyz{c}_team"), format!("[xyz{c}]")] {
                assert_eq!(
                    fast.likeness_of(&name, &tailoring),
                    likeness_of(&name, &target, version, &tailoring),
                    "{c}"
                );
            }
        }
    }
}

#[test]
fn a_tailoring_is_obeyed() {
    let likeness = |name, target, tailoring: &str| {
        likeness_of(name, target, Version::latest(), &tailoring.parse().unwrap()).unwrap()
    };
    for (name, target, tailoring, with, without) in [
        ("barn1_team", "bam1", r#"{"distinct": ["m"]}"#, None, Some(Likeness::Padded)),
        ("[t3a]", "tea", r#"{"distinct": ["3"]}"#, None, Some(Likeness::Similar)),
        ("año", "ano", r#"{"distinct": ["ñ"]}"#, None, Some(Likeness::Similar)),
        ("the_fone", "phone", r#"{"same": [["f", "ph"]]}"#, Some(Likeness::Padded), None),
    ] {
        assert_eq!((likeness(name, target, tailoring), likeness(name, target, "{}")), (with, without), "{name}");
    }
}
