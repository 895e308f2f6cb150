#![no_main]

use uts39::Version;

libfuzzer_sys::fuzz_target!(|text: &str| {
    match text.parse::<Version>() {
        Ok(version) => assert!(format!("{version}.0").starts_with(text.trim_ascii())),
        Err(unknown) => assert!(!unknown.to_string().contains(char::is_control)),
    }
});
