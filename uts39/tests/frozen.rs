//! Holds every released version to the digests in `frozen.txt`. Lines are only ever added to that file.

mod common;

use common::imitations::{TAILORINGS, imitations};
use common::tailorings::tailorings;
use common::{PRESETS, every_character, strings};
use sha2::{Digest, Sha256};
use uts39::{Form, KeyBuffer, Likeness, Policy, Tailoring, Version, skeleton};

fn digest(names: impl Iterator<Item = String>, mut result: impl FnMut(&str) -> Vec<u8>) -> String {
    let mut hasher = Sha256::new();
    for name in names {
        hasher.update(result(&name));
        hasher.update([0xFF]);
    }
    hasher.finalize().iter().map(|byte| format!("{byte:02x}")).collect()
}

fn assert_frozen(lines: impl Iterator<Item = String>) {
    let frozen: Vec<_> = include_str!("frozen.txt").lines().collect();
    let unknown: Vec<_> = lines.filter(|line| !frozen.contains(&line.as_str())).collect();
    assert!(unknown.is_empty(), "these results are not the frozen ones:\n{}", unknown.join("\n"));
}

#[test]
fn keys() {
    let mut buffer = KeyBuffer::new();
    let pairs = Version::all().flat_map(|version| Form::ALL.iter().map(move |&form| (version, form)));
    assert_frozen(pairs.map(|(version, form)| {
        let stored =
            |name: &str| uts39::Skeleton { version, form, key: buffer.skeleton(name, version, form) }.to_bytes();
        format!("{version} key {} {}", form.name(), digest(every_character().chain(strings(39, 50_000)), stored))
    }));
}

#[test]
fn tailored_keys() {
    assert_frozen(Version::all().map(|version| {
        let keys = tailorings(43, 2_000, 20).flat_map(|(tailoring, names)| {
            let key = |name: &str, form| tailoring.skeleton(name, version, form).unwrap();
            let keys = names.iter().flat_map(|name| Form::ALL[..8].iter().map(|&form| key(name, form)));
            Vec::from_iter(keys.chain([tailoring.to_string()]))
        });
        format!("{version} tailored keys {}", digest(keys, |key| key.into()))
    }));
}

#[test]
fn verdicts_and_levels() {
    let pairs = Version::all().flat_map(|version| PRESETS.map(|preset| (version, preset)));
    assert_frozen(pairs.map(|(version, preset)| {
        let policy: Policy = preset.parse().unwrap();
        let planes = ('\0'..='\u{33FFF}').chain('\u{E0000}'..='\u{E0FFF}');
        let allowed = |name: String| name.chars().filter(|&c| uts39::is_allowed_character(c, version)).collect();
        let names = planes.map(String::from).chain(strings(39, 20_000)).chain(strings(40, 20_000).map(allowed));
        let judge = |name: &str| {
            let spellings = match preset {
                "email" => vec![format!("{name}@example.com"), format!("\"{name}\" <a@example.com>")],
                "domain" => {
                    let encoded = idna::punycode::encode_str(name).unwrap();
                    vec![format!("{name}.example"), format!("xn--{encoded}.example")]
                }
                _ => vec![name.to_owned(), format!("a{name}")],
            };
            let results =
                |name: &String| [policy.accepts(name, version).into(), policy.restriction_level(name, version) as u8];
            spellings.iter().flat_map(results).collect()
        };
        format!("{version} policy {preset} {}", digest(names, judge))
    }));
}

#[test]
fn verdicts_of_changed_presets() {
    let changes = [
        r#""level": "ascii_only""#,
        r#""level": "single_script", "scripts": ["Latn", "Arab", "Hani"], "joiners": false"#,
        r#""level": "minimally_restrictive", "allow_types": ["Technical", "Obsolete"], "joiners": true"#,
        r#""level": "unrestricted", "deny": "é0\u0301", "min_length": 2, "max_length": 20"#,
        r#""allow": " ()\u200d""#,
    ];
    let policy = |preset, change| format!(r#"{{"base": "{preset}", {change}}}"#).parse::<Policy>().unwrap();
    let policies: Vec<_> = PRESETS.iter().flat_map(|preset| changes.map(|change| policy(preset, change))).collect();
    assert_frozen(Version::all().map(|version| {
        let judge = |name: &str| {
            let spellings = [name.to_owned(), format!("{name}@a.b"), format!("a@{name}.b")];
            policies
                .iter()
                .flat_map(|policy| spellings.iter().map(|name| policy.accepts(name, version).into()))
                .collect()
        };
        format!("{version} changed presets {}", digest(strings(41, 10_000), judge))
    }));
}

#[test]
fn answers_about_names() {
    assert_frozen(Version::all().map(|version| {
        let ask = |name: &str| {
            let lists = [uts39::resolved_scripts, uts39::covering_scripts, uts39::whole_script_confusables];
            let tests = [
                uts39::has_single_script_confusable,
                uts39::has_mixed_script_confusable,
                uts39::has_whole_script_confusable,
                uts39::has_mixed_numbers,
            ];
            let (lists, tests) =
                (lists.map(|list| list(name, version).join(" ")), tests.map(|test| test(name, version)));
            lists.join(",").bytes().chain(tests.map(u8::from)).chain([uts39::mixes_han_variants(name).into()]).collect()
        };
        format!("{version} answers {}", digest(strings(42, 20_000), ask))
    }));
}

#[test]
fn likeness_and_its_terms() {
    let fillers = include_str!("../data/likeness/filler.txt").lines().filter(|line| !line.starts_with('#'));
    let fillers = Vec::from_iter(fillers.filter_map(|line| Some(line.split_once(';')?.0)));
    assert_frozen(Version::all().map(|version| {
        let ask = |name: &str, target: &str, tailoring: &Tailoring| {
            let likeness = uts39::likeness_of(name, target, version, tailoring).unwrap();
            let reach = likeness.unwrap_or(Likeness::Contains);
            let hooks = uts39::likeness_hooks(target, reach, version, tailoring).unwrap();
            let probes = uts39::likeness_probes(name, version, tailoring).unwrap();
            [likeness.map_or("", Likeness::name), &hooks.join(" "), &probes.join(" ")].join("\n")
        };
        let characters = ('\0'..='\u{1FFFF}').map(|c| (format!("ab{c}cd"), "abcd".to_owned()));
        let padded = fillers.iter().map(|word| (format!("{word} paypal"), "paypal".to_owned()));
        let none = Tailoring::default();
        let pairs = imitations(44, 30_000).chain(characters).chain(padded);
        let tailorings = TAILORINGS.map(|text| text.parse().unwrap());
        let tailored = imitations(45, 6_000).zip(tailorings.iter().cycle());
        let cases = pairs.map(|pair| (pair, &none)).chain(tailored);
        let answers = cases.map(|((name, target), tailoring)| ask(&name, &target, tailoring));
        format!("{version} likeness {}", digest(answers, |answer| answer.into()))
    }));
}

#[test]
fn words_and_their_terms() {
    assert_frozen(Version::all().map(|version| {
        let ask = |name: &str, target: &str, tailoring: &Tailoring| {
            let is_found = uts39::has_word(name, target, version, tailoring).unwrap();
            let hooks = uts39::word_hooks(target, version, tailoring).unwrap();
            let probes = uts39::word_probes(name, version, tailoring).unwrap();
            [is_found.to_string(), hooks.join(" "), probes.join(" ")].join("\n")
        };
        let characters = ('\0'..='\u{1FFFF}').map(|c| (format!("ab{c}cd"), "ab".to_owned()));
        let none = Tailoring::default();
        let tailorings = TAILORINGS.map(|text| text.parse().unwrap());
        let tailored = imitations(47, 3_000).zip(tailorings.iter().cycle());
        let cases = imitations(46, 15_000).chain(characters).map(|pair| (pair, &none)).chain(tailored);
        let answers = cases.map(|((name, target), tailoring)| ask(&name, &target, tailoring));
        format!("{version} words {}", digest(answers, |answer| answer.into()))
    }));
}

#[test]
fn folded_spellings() {
    let spellings = digest(every_character().chain(strings(48, 20_000)), |word| uts39::folded_spelling(word).into());
    assert_frozen([format!("17.0 folded spellings {spellings}")].into_iter());
}

#[test]
fn no_version_has_gone() {
    for line in include_str!("frozen.txt").lines() {
        assert!(line.split(' ').next().unwrap().parse::<Version>().is_ok(), "{line}");
    }
}

#[test]
fn characters_new_in_18_are_inert_under_17() {
    let (old, new): (Version, Version) = ("17".parse().unwrap(), "18".parse().unwrap());
    let is_assigned = |c, version| uts39::identifier_types(c, version) != ["Not_Character"];
    let added: Vec<_> = ('\0'..=char::MAX).filter(|&c| is_assigned(c, new) && !is_assigned(c, old)).collect();
    // A mark after another of a higher class would move, if it were one.
    let probe = |c| format!("x\u{301}{c}\u{316}");
    for &c in &added {
        for form in [Form::Internal, Form::Standard, Form::Caseless] {
            let key = skeleton(&probe(c), old, form);
            assert!(key.starts_with("x\u{301}") && key.contains(c) && key.ends_with('\u{316}'), "{c:?} {form:?}");
        }
    }
    assert!(added.iter().filter(|&&c| skeleton(&probe(c), new, Form::Internal) != probe(c)).count() > 30);
}
