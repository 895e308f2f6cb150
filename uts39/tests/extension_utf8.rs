//! The extension's UTF-8 check against the standard library's. Its own crate links only into a server.

#[path = "../../src/boundary/utf8.rs"]
mod utf8;

/// Both ends of each range that the encoding tells apart.
const EDGES: [u8; 24] = [
    0x00, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC1, 0xC2, 0xDF, 0xE0, 0xE1, 0xEC, 0xED, 0xEE, 0xEF, 0xF0,
    0xF1, 0xF3, 0xF4, 0xF5, 0xFF,
];

fn check(bytes: &[u8]) {
    assert_eq!(utf8::validate(bytes), str::from_utf8(bytes).ok(), "{bytes:02X?}");
}

#[test]
fn every_text_of_up_to_three_bytes() {
    for length in 0..=3 {
        (0..1u32 << (8 * length)).for_each(|number| check(&number.to_le_bytes()[..length]));
    }
}

#[test]
fn every_character() {
    ('\0'..=char::MAX).for_each(|c| check(c.encode_utf8(&mut [0; 4]).as_bytes()));
}

#[test]
fn longer_texts_of_edges() {
    for length in 4..=5 {
        for number in 0..EDGES.len().pow(length) {
            let bytes = [0, 1, 2, 3, 4].map(|place| EDGES[number / EDGES.len().pow(place) % EDGES.len()]);
            check(&bytes[..length as usize]);
        }
    }
}
