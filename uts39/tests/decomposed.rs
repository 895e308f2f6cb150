//! The quick `username` check against the full one, on text that is partly or wholly decomposed.

mod common;

use common::Random;
use unicode_normalization::UnicodeNormalization;
use uts39::{Policy, Version, is_allowed_character};

const POLICIES: [&str; 5] = [
    "username",
    r#"{"level": "single_script", "min_length": 3, "max_length": 5}"#,
    r#"{"level": "moderately_restrictive", "joiners": false}"#,
    r#"{"level": "minimally_restrictive"}"#,
    r#"{"scripts": ["Hangul", "Latin"], "deny": "가\u0307"}"#,
];

/// How many verdicts were to accept.
fn assert_same_verdicts(names: impl Iterator<Item = String>, version: Version) -> usize {
    let policies = POLICIES.map(|text| text.parse::<Policy>().unwrap_or_else(|error| unreachable!("{error}")));
    let count_of = |name: String| {
        let accepts = |policy: &&Policy| {
            let verdict = policy.accepts(&name, version);
            let context = format_args!("{} {version} {policy}", name.escape_default());
            assert_eq!(verdict, policy.problems(&name, version).is_empty(), "{context}");
            verdict
        };
        policies.iter().filter(accepts).count()
    };
    names.map(count_of).sum()
}

fn composites() -> impl Iterator<Item = char> {
    ('\0'..='\u{1FFFF}').filter(|&c| c.nfd().nth(1).is_some())
}

#[test]
fn every_composite_in_parts() {
    for version in Version::all() {
        let names = composites().flat_map(|c| {
            let parts = String::from_iter(c.nfd());
            [format!("a{parts}"), format!("{parts}{}", parts.chars().last().unwrap()), parts]
        });
        assert!(assert_same_verdicts(names, version) > 10_000);
    }
}

#[test]
fn joiners_beside_parts() {
    let persian = "\u{627}\u{628}\u{648}\u{64A}\u{6D5}\u{6D5}\u{651}\u{655}\u{200C}\u{200C}";
    let indic = "\u{D15}\u{D15}\u{D3E}\u{D3E}\u{D46}\u{D4D}\u{200C}\u{200D}";
    let sinhala = "\u{D9A}\u{D9A}\u{DCA}\u{DCA}\u{DCF}\u{DCF}\u{DD9}\u{DDA}\u{200C}\u{200D}";
    for version in Version::all() {
        let mut random = Random(15);
        let names = [persian, indic, sinhala].repeat(15_000).into_iter();
        let names = names.map(|alphabet| (0..=random.below(7)).map(|_| random.character(alphabet)).collect());
        assert!(assert_same_verdicts(names, version) > 10_000);
    }
}

#[test]
fn composites_among_parts_and_marks() {
    for version in Version::all() {
        // Neighbours in this list are mostly of one script. Hangul would crowd the others out.
        let is_drawn = |&c: &char| is_allowed_character(c, version) && (c < '가' || u32::from(c) % 100 == 0);
        let pool: Vec<_> = composites().filter(is_drawn).collect();
        let mut random = Random(14);
        let names = (0..60_000).map(|_| {
            let (mut name, start) = (String::new(), random.below(pool.len()));
            for _ in 0..=random.below(4) {
                let c = pool[(start + random.below(12)) % pool.len()];
                let parts: Vec<_> = c.nfd().collect();
                match random.below(8) {
                    0 => name.push(c),
                    1 => name.push(random.pick(&parts)),
                    2 => name.push(random.character("il19\u{300}\u{309}\u{323}\u{323}\u{902}\u{902}\u{200C}\u{200D}")),
                    3 => name.extend(parts[..2].iter().copied().nfc().chain(parts[2..].iter().copied())),
                    _ => name.extend(parts),
                }
            }
            name
        });
        assert!(assert_same_verdicts(names, version) > 50_000);
    }
}
