#![no_main]

use uts39::{Form, Tailoring, Version};

// The input is UTF-16: eight characters. The bytes after it pick from them, so that the rules bear on the name.
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((pool, picks)) = bytes.split_first_chunk::<16>() else { return };
    let units: Vec<_> = pool.as_chunks().0.iter().map(|&pair| u16::from_be_bytes(pair)).collect();
    let pool: Vec<_> = String::from_utf16_lossy(&units).chars().collect();
    let mut texts = picks
        .split(|&byte| byte >= 0xC0)
        .map(|text| text.iter().take(12).map(|&byte| pool[usize::from(byte) % pool.len()]).collect::<String>());
    let [name, distinct, ignore] = [(); 3].map(|()| texts.next().unwrap_or_default());
    let strings: Vec<_> = texts.take(6).collect();
    let distinct: Vec<_> = distinct.chars().map(String::from).collect();
    let same: Vec<_> = strings.chunks(3).collect();
    let written = serde_json::json!({"distinct": distinct, "same": same, "ignore": ignore});
    let Ok(tailoring) = written.to_string().parse::<Tailoring>() else { return };
    assert_eq!(tailoring.to_string().parse().as_ref(), Ok(&tailoring));
    let version = Version::all().nth(bytes.len() % 2).unwrap();
    for &form in Form::ALL {
        let plain = tailoring.reference_skeleton(&name, version, form);
        assert_eq!(tailoring.skeleton(&name, version, form), plain, "{name:?} {form:?} {written}");
    }
});
