//! What tailorings promise, on seeded rules and names.

mod common;

use common::tailorings::tailorings;
use common::{Random, strings};
use unicode_normalization::UnicodeNormalization;
use uts39::{Form, Tailoring, Version, skeleton};

fn key(tailoring: &Tailoring, name: &str, form: Form) -> String {
    tailoring.skeleton(name, Version::latest(), form).unwrap_or_else(|error| unreachable!("{error}"))
}

#[test]
fn what_is_printed_reads_back() {
    for (tailoring, _) in tailorings(11, 5_000, 0) {
        assert_eq!(tailoring.to_string().parse(), Ok(tailoring));
    }
}

#[test]
fn rules_hold_for_every_equivalent_spelling() {
    for (tailoring, names) in tailorings(12, 1_000, 20) {
        for (name, form) in names.iter().flat_map(|name| [Form::Internal, Form::Caseless].map(|form| (name, form))) {
            let (composed, decomposed): (String, String) = (name.nfc().collect(), name.nfd().collect());
            assert_eq!(key(&tailoring, &composed, form), key(&tailoring, &decomposed, form), "{name:?} {tailoring}");
        }
    }
}

#[test]
fn every_string_of_a_group_has_the_key_of_the_first() {
    let mut compared = 0;
    for (tailoring, _) in tailorings(13, 2_000, 0) {
        let written: serde_json::Value = tailoring.to_string().parse().unwrap();
        let groups: Option<Vec<Vec<String>>> = serde_json::from_value(written["same"].clone()).unwrap();
        // An ignored character takes its look-alikes out of a string before the string is sought.
        for group in groups.iter().flatten().filter(|_| written["ignore"].is_null()) {
            for (other, &form) in group[1..].iter().flat_map(|other| Form::ALL.iter().map(move |form| (other, form))) {
                assert_eq!(key(&tailoring, other, form), key(&tailoring, &group[0], form), "{form:?} {tailoring}");
                compared += 1;
            }
        }
    }
    assert!(compared > 2_000, "only {compared} comparisons");
}

#[test]
fn same_parts_no_look_alikes_unless_a_replacement_makes_another_string() {
    let tailoring = r#"{"same": [["d", "cl"], ["-", "_", "."], ["е", "ё"], ["ue", "ü"]]}"#.parse().unwrap();
    let (mut random, alphabet) = (Random(14), "ccссll11IIddԁԁ--‐‐__..․․eeееëëёёuuüü\u{308}\u{308}\u{200B}\u{200B}");
    for index in 0..20_000 {
        let name: String = (0..index % 7).map(|_| random.character(alphabet)).collect();
        let twin = skeleton(&name, Version::latest(), Form::Visual);
        // Here a replacement leaves a diaeresis on an e, which is replaced once more in the key.
        if twin.contains("\u{308}\u{308}") {
            continue;
        }
        assert_eq!(key(&tailoring, &name, Form::Visual), key(&tailoring, &twin, Form::Visual), "{name:?}");
    }
}

#[test]
fn rules_about_other_characters_change_nothing() {
    let tailoring = r#"{"distinct": ["\ue000"], "same": [["\ue001", "\ue002"]], "ignore": "\ue003"}"#.parse().unwrap();
    for name in strings(15, 20_000) {
        // Rules are sought in NFD, in which a right-to-left name can be mirrored otherwise.
        let name: String = name.nfd().collect();
        for &form in Form::ALL {
            assert_eq!(key(&tailoring, &name, form), skeleton(&name, Version::latest(), form), "{name:?} {form:?}");
        }
    }
}
