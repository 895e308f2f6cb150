#![no_main]

use std::sync::LazyLock;
use uts39::{Form, Policy, Version, reference_skeleton, skeleton};

static USERNAME: LazyLock<Policy> = LazyLock::new(|| "username".parse().unwrap());

// UTF-16 makes nearly every mutation another valid name.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let units: Vec<_> = bytes.as_chunks().0.iter().take(48).map(|&pair| u16::from_be_bytes(pair)).collect();
    let name = String::from_utf16_lossy(&units);
    for version in Version::all() {
        for &form in Form::ALL {
            assert_eq!(skeleton(&name, version, form), reference_skeleton(&name, version, form), "{name:?} {form:?}");
        }
        assert_eq!(USERNAME.accepts(&name, version), USERNAME.problems(&name, version).is_empty(), "{name:?}");
    }
});
