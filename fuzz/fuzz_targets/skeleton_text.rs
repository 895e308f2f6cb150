#![no_main]

use uts39::Skeleton;

libfuzzer_sys::fuzz_target!(|text: &str| {
    match Skeleton::parse(text) {
        Ok(key) => {
            assert_eq!(Skeleton::parse(&key.to_string()), Ok(key));
            assert_eq!(Skeleton::from_bytes(&key.to_bytes()), Ok(key));
        }
        Err(reason) => assert!(!reason.to_string().contains(char::is_control)),
    }
});
