//! Every shortcut against the definition that it stands for.

mod common;

use common::tailorings::tailorings;
use common::{Random, every_character, strings};
use uts39::{Form, KeyBuffer, Policy, Tailoring, Version, reference_skeleton};

fn assert_same_keys(names: impl Iterator<Item = String>, forms: &[Form]) {
    let mut buffer = KeyBuffer::new();
    for name in names {
        for (version, &form) in Version::all().flat_map(|version| forms.iter().map(move |form| (version, form))) {
            let fast = buffer.skeleton(&name, version, form);
            assert_eq!(fast, reference_skeleton(&name, version, form), "{} {version} {form:?}", name.escape_default());
        }
    }
}

#[test]
fn standard_keys_of_every_code_point() {
    assert_same_keys(every_character(), &Form::ALL[..4]);
}

#[test]
fn settled_keys_of_every_code_point() {
    assert_same_keys(every_character(), &Form::ALL[4..]);
}

#[test]
fn keys_of_random_strings() {
    assert_same_keys(strings(1, 100_000), Form::ALL);
}

#[test]
fn keys_of_long_strings() {
    let mut pieces = strings(2, 20_000);
    assert_same_keys((0..100).map(|count| pieces.by_ref().take(count).collect()), Form::ALL);
    let growing = ["\u{FDFA}", "m", "%", "\u{D7A3}", "\u{3316}", "\u{5D0}"];
    assert_same_keys(growing.iter().flat_map(|text| (110..135).map(|count| text.repeat(count))), Form::ALL);
}

/// The right-to-left shortcut classifies each character, so each must be tried between and after such letters.
#[test]
fn keys_of_characters_inside_hebrew() {
    let characters = ('\u{1}'..='\u{33FF}').chain('\u{FB00}'..='\u{11FFF}').chain('\u{1E800}'..='\u{1EEFF}');
    let names = characters.flat_map(|c| [format!("\u{5D0}{c}\u{5D1}"), format!("\u{628}\u{64E}{c}")]);
    assert_same_keys(names, &[Form::Standard, Form::Rtl, Form::Caseless, Form::Visual, Form::Loose]);
}

#[test]
fn keys_of_respelled_sequences() {
    let hex = |code| char::from_u32(u32::from_str_radix(code, 16).unwrap()).unwrap();
    let rules = include_str!("../data/18.0/respellings.txt").lines().skip(1);
    let sequences = rules.flat_map(|rule| rule.split(';')).map(|codes| codes.split(' ').map(hex).collect::<String>());
    let names = sequences.flat_map(|sequence| {
        let composed: String = unicode_normalization::UnicodeNormalization::nfc(sequence.as_str()).collect();
        [format!("a{sequence}\u{93C}"), format!("{composed}{composed}"), sequence.replace('\u{94D}', "\u{94D}\u{93C}")]
    });
    assert_same_keys(names, &[Form::Caseless]);
}

/// The usual name is never validated apart, so the hot loops must notice every kind of bad UTF-8 themselves.
#[test]
fn keys_of_any_bytes() {
    let edges = b"\x00a\x7F\x80\x8F\x90\x9F\xA0\xBF\xC0\xC1\xC2\xD0\xD7\xDF\xE0\xE4\xED\xEF\xF0\xF4\xF5\xFF";
    let (mut random, mut buffer, version) = (Random(8), KeyBuffer::new(), Version::latest());
    for name in strings(9, 50_000).chain(
        ["ab", "abcdefghijklmn", "abcde", "éa", "жж", "אב", "कम", "山田"].repeat(20_000).into_iter().map(String::from),
    ) {
        let mut bytes = name.into_bytes();
        for _ in 0..=random.below(2) {
            let place = random.below(bytes.len());
            bytes[place] = random.pick(edges);
        }
        let form = random.pick(Form::ALL);
        let expected = str::from_utf8(&bytes).map(|name| reference_skeleton(name, version, form));
        assert_eq!(buffer.skeleton_of_bytes(&bytes, version, form, str::from_utf8).map(str::to_owned), expected);
    }
}

#[test]
fn loose_keys_of_marks_and_sequences() {
    let mut random = Random(5);
    let alphabet = "vwvw(())mmrrnnlloo''  ··..\u{627}\u{629}\u{5D5}\u{5D9}\
        \u{301}\u{301}\u{654}\u{654}\u{249C}\u{24B5}\u{1F170}\u{1F189}";
    let names = (0..50_000).map(|index| (0..index % 9).map(|_| random.character(alphabet)).collect());
    assert_same_keys(names, &[Form::Loose]);
    let characters = ('\u{1}'..='\u{33FF}').chain('\u{A000}'..='\u{ACFF}').chain('\u{FB00}'..='\u{1FBFF}');
    let beside_marks = |c| [format!("a{c}\u{E31}"), format!("\u{915}{c}\u{301}"), format!("\u{5D0}{c}\u{5B4}")];
    assert_same_keys(characters.flat_map(beside_marks), &[Form::Loose]);
}

fn assert_same_tailored_keys(tailoring: &Tailoring, names: &[String], version: Version) {
    let mut buffer = KeyBuffer::new();
    for (name, &form) in names.iter().flat_map(|name| Form::ALL.iter().map(move |form| (name, form))) {
        let fast = buffer.tailored_skeleton(name, version, form, tailoring).map(str::to_owned);
        let plain = tailoring.reference_skeleton(name, version, form);
        assert_eq!(
            fast,
            plain,
            "{} {version} {form:?} {}",
            name.escape_default(),
            tailoring.to_string().escape_default()
        );
    }
}

#[test]
fn keys_under_random_tailorings() {
    let mut count = 0;
    for ((tailoring, names), version) in tailorings(6, 3_000, 40).zip(Vec::from_iter(Version::all()).iter().cycle()) {
        assert_same_tailored_keys(&tailoring, &names, *version);
        count += 1;
    }
    assert!(count > 1_000, "only {count} tailorings were valid");
}

#[test]
fn keys_of_random_strings_under_a_tailoring() {
    let rules = r#"{"distinct": ["m", "ן", "ñ", ")", "आ"],
        "same": [["е", "ё"], ["-", "_"], ["d", "cl"]], "ignore": "'"}"#;
    let names: Vec<_> = strings(7, 15_000).chain(["m_".repeat(600)]).collect();
    assert_same_tailored_keys(&rules.parse().unwrap(), &names, Version::latest());
}

#[test]
fn quick_verdicts_equal_the_full_check() {
    let changes = [
        r#"{}"#,
        r#"{"level": "ascii_only", "deny": "_a"}"#,
        r#"{"level": "single_script", "joiners": false, "min_length": 3, "max_length": 6}"#,
        r#"{"level": "moderately_restrictive", "allow": "$ "}"#,
        r#"{"level": "minimally_restrictive", "allow_types": ["Technical"]}"#,
        r#"{"level": "unrestricted"}"#,
        r#"{"scripts": ["Cyrl"]}"#,
        r#"{"scripts": ["Latn"], "deny": "é"}"#,
    ];
    let policies = changes.map(|text| text.parse::<Policy>().unwrap());
    for version in Version::all() {
        let allowed = |name: String| name.chars().filter(|&c| uts39::is_allowed_character(c, version)).collect();
        let characters = ('\0'..='\u{1FFFF}').flat_map(|c| [format!("{c}"), format!("\u{915}{c}{c}")]);
        let mut accepted = 0;
        for name in strings(3, 30_000).chain(strings(4, 60_000).map(allowed)) {
            for policy in &policies {
                let verdict = policy.accepts(&name, version);
                assert_eq!(verdict, policy.problems(&name, version).is_empty(), "{} {policy}", name.escape_default());
                accepted += usize::from(verdict);
            }
        }
        assert!(accepted > 100_000, "only {accepted} names were accepted");
        for name in characters {
            let verdict = policies[0].accepts(&name, version);
            assert_eq!(verdict, policies[0].problems(&name, version).is_empty(), "{}", name.escape_default());
        }
    }
}
