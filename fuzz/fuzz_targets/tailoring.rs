#![no_main]

use uts39::{Form, Tailoring, Version};

// The input is a tailoring, and then a name on a line of its own.
libfuzzer_sys::fuzz_target!(|text: &str| {
    let (written, name) = text.split_once('\n').unwrap_or((text, "a"));
    match written.parse::<Tailoring>() {
        Ok(tailoring) => {
            assert_eq!(tailoring.to_string().parse().as_ref(), Ok(&tailoring));
            let key = tailoring.skeleton(name, Version::latest(), Form::Loose);
            assert_eq!(key, tailoring.reference_skeleton(name, Version::latest(), Form::Loose));
        }
        Err(reason) => assert!(!reason.to_string().contains(char::is_control)),
    }
});
