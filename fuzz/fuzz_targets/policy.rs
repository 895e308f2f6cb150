#![no_main]

use uts39::{Policy, Version};

// The input is a policy, and then a name on a line of its own.
libfuzzer_sys::fuzz_target!(|text: &str| {
    let (written, name) = text.split_once('\n').unwrap_or((text, "a"));
    match written.parse::<Policy>() {
        Ok(policy) => {
            assert_eq!(policy.to_string().parse().as_ref(), Ok(&policy));
            for version in Version::all() {
                assert_eq!(policy.accepts(name, version), policy.problems(name, version).is_empty());
            }
        }
        Err(reason) => assert!(!reason.to_string().contains(char::is_control)),
    }
});
