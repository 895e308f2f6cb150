//! The stored tables of the form `loose`, and what the form promises.

mod common;
#[path = "../examples/derive_loose/table.rs"]
mod table;

use common::strings;
use uts39::{Form, Version, is_confusable, skeleton};

#[test]
fn every_version_has_the_table_that_its_data_gives() {
    for version in Version::all() {
        let path = format!("{}/data/loose/{version}.txt", env!("CARGO_MANIFEST_DIR"));
        // The comments hold names, of which a newer release of their crate may know more.
        let rows = |text: &str| Vec::from_iter(text.lines().map(|line| line.split('#').next().unwrap().to_owned()));
        assert_eq!(rows(&std::fs::read_to_string(path).unwrap()), rows(&table::derive(version)), "{version}");
    }
}

#[test]
fn every_pair_chosen_by_eye_is_caught() {
    for version in Version::all() {
        let is_missed = |(c, letter): &(char, String)| !is_confusable(&c.to_string(), letter, version, &[Form::Loose]);
        assert_eq!(Vec::from_iter(table::by_eye().filter(is_missed)), [], "{version}");
    }
}

#[test]
fn names_that_are_equal_under_strict_are_equal_under_loose() {
    let (version, mut pairs) = (Version::latest(), 0);
    for name in strings(10, 50_000) {
        let twin = skeleton(&name, version, Form::Strict);
        if twin != name && is_confusable(&name, &twin, version, &[Form::Strict]) {
            assert!(is_confusable(&name, &twin, version, &[Form::Loose]), "{}", name.escape_default());
            pairs += 1;
        }
    }
    assert!(pairs > 10_000, "only {pairs} pairs");
}
