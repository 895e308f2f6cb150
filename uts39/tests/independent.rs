//! Results held against code that this project did not write.

mod common;

use common::{every_character, strings};
use unicode_security::{GeneralSecurityProfile, MixedScript};
use uts39::{Form, Version, skeleton};

#[cfg(test)]
fn version_of_unicode_security() -> Version {
    assert_eq!(unicode_security::UNICODE_VERSION, (18, 0, 0));
    Version::from_number(18, 0).unwrap()
}

#[test]
fn internal_keys_equal_unicode_security() {
    let version = version_of_unicode_security();
    for name in every_character().chain(strings(5, 100_000)) {
        let theirs: String = unicode_security::skeleton(&name).collect();
        assert_eq!(skeleton(&name, version, Form::Internal), theirs, "{}", name.escape_default());
    }
}

#[test]
fn allowed_characters_equal_unicode_security() {
    let version = version_of_unicode_security();
    for c in '\0'..=char::MAX {
        assert_eq!(uts39::is_allowed_character(c, version), c.identifier_allowed(), "{c:?}");
    }
}

#[test]
fn mixed_scripts_equal_unicode_security() {
    let version = version_of_unicode_security();
    for name in strings(6, 50_000) {
        let name: String = name.chars().filter(|c| c.identifier_allowed()).collect();
        assert_eq!(uts39::is_mixed_script(&name, version), !name.is_single_script(), "{}", name.escape_default());
    }
}
