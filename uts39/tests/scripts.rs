//! Scripts, their names and their codes, against the crate `unicode-script`.

use std::collections::BTreeSet;
use unicode_script::{Script, UnicodeScript};
use uts39::{Policy, Version, character_scripts, identifier_types};

fn their_extensions(c: char) -> Vec<&'static str> {
    let codes: BTreeSet<_> = c.script_extension().iter().map(Script::short_name).collect();
    if codes.is_empty() { vec!["Zzzz"] } else { Vec::from_iter(codes) }
}

fn printed(script: &str) -> Option<String> {
    Some(format!(r#"{{"scripts": ["{script}"]}}"#).parse::<Policy>().ok()?.to_string())
}

#[test]
fn extensions_of_every_code_point() {
    assert_eq!(unicode_script::UNICODE_VERSION, (18, 0, 0));
    let changed_since: [(&str, &[char]); 2] = [("17.0", &['\u{B83}', '\u{1CF5}', '\u{1CF6}']), ("18.0", &[])];
    assert_eq!(changed_since.len(), Version::all().count());
    for (version, changed) in changed_since {
        let version: Version = version.parse().unwrap();
        let is_later = |c| version != Version::latest() && identifier_types(c, version) == ["Not_Character"];
        let differs = |&c: &char| {
            let ours = character_scripts(c, version);
            ours != their_extensions(c) && !(is_later(c) && ours == ["Zzzz"])
        };
        assert_eq!(Vec::from_iter(('\0'..=char::MAX).filter(differs)), changed, "{version}");
    }
}

#[test]
fn a_policy_takes_every_name_and_prints_its_code() {
    let scripts: BTreeSet<_> = ('\0'..=char::MAX).map(|c| (c.script().short_name(), c.script().full_name())).collect();
    let mixtures =
        [("Hanb", "Han with Bopomofo"), ("Hrkt", "Katakana_Or_Hiragana"), ("Jpan", "Japanese"), ("Kore", "Korean")];

    // The portable edition takes its names from these files.
    let files = [include_str!("../data/17.0/script_names.txt"), include_str!("../data/18.0/script_names.txt")];
    let listed = files.iter().flat_map(|file| file.lines().skip(1)).filter_map(|line| line.split_once(';'));
    assert_eq!(BTreeSet::from_iter(listed.filter(|row| !mixtures.contains(row))), scripts);

    for (code, name) in scripts.into_iter().chain(mixtures) {
        let expected = format!(r#"{{"base":"username","scripts":["{code}"]}}"#);
        for spelling in [code, name, &code.to_lowercase(), &name.to_uppercase(), &name.replace('_', " ")] {
            assert_eq!(printed(spelling).as_ref(), Some(&expected), "{spelling}");
        }
    }
    for unknown in ["", "_", "Lat", "Latin1", "isLatin", "Latın", "Qaai"] {
        assert_eq!(printed(unknown), None);
    }
}
