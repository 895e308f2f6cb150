#![no_main]

use std::sync::LazyLock;
use uts39::{Policy, Version};

static EMAIL: LazyLock<Policy> = LazyLock::new(|| "email".parse().unwrap());
static BARE: LazyLock<Policy> = LazyLock::new(|| r#"{"base": "email", "bare": true}"#.parse().unwrap());

libfuzzer_sys::fuzz_target!(|address: &str| {
    for version in Version::all() {
        let problems = EMAIL.problems(address, version);
        assert!(!problems.is_empty() || uts39::domain_to_unicode(address).contains('@'));
        assert_eq!(BARE.accepts(address, version), problems.is_empty() && !address.contains(['"', '<']));
        for problem in problems {
            assert!(!problem.message.contains(char::is_control));
            assert!(problem.position.is_none_or(|position| position <= address.chars().count()));
        }
    }
});
