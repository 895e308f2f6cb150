#![no_main]

use uts39::Skeleton;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    match Skeleton::from_bytes(bytes) {
        Ok(key) => {
            assert_eq!(key.to_bytes(), bytes);
            assert_eq!(Skeleton::parse(&key.to_string()), Ok(key));
        }
        Err(reason) => assert!(!reason.to_string().contains(char::is_control)),
    }
});
