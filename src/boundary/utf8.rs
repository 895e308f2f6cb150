//! UTF-8 validation without branches. On short names, the standard library's loses its time in mispredicted ones.

/// A state is the place of its six bits in each word of [`NEXT`]. Zero is the error, which leads to itself.
const fn state(number: u64) -> u64 {
    6 * number
}

const BOUNDARY: u64 = state(1);
const ONE_MORE: u64 = state(2);
const TWO_MORE: u64 = state(3);
const THREE_MORE: u64 = state(4);
const AFTER_E0: u64 = state(5);
const AFTER_ED: u64 = state(6);
const AFTER_F0: u64 = state(7);
const AFTER_F4: u64 = state(8);

/// From a state, by a range of bytes, to a state.
const TRANSITIONS: [(u64, u8, u8, u64); 16] = [
    (BOUNDARY, 0x00, 0x7F, BOUNDARY),
    (BOUNDARY, 0xC2, 0xDF, ONE_MORE),
    (BOUNDARY, 0xE0, 0xE0, AFTER_E0),
    (BOUNDARY, 0xE1, 0xEC, TWO_MORE),
    (BOUNDARY, 0xED, 0xED, AFTER_ED),
    (BOUNDARY, 0xEE, 0xEF, TWO_MORE),
    (BOUNDARY, 0xF0, 0xF0, AFTER_F0),
    (BOUNDARY, 0xF1, 0xF3, THREE_MORE),
    (BOUNDARY, 0xF4, 0xF4, AFTER_F4),
    (ONE_MORE, 0x80, 0xBF, BOUNDARY),
    (TWO_MORE, 0x80, 0xBF, ONE_MORE),
    (THREE_MORE, 0x80, 0xBF, TWO_MORE),
    (AFTER_E0, 0xA0, 0xBF, ONE_MORE),
    (AFTER_ED, 0x80, 0x9F, ONE_MORE),
    (AFTER_F0, 0x90, 0xBF, TWO_MORE),
    (AFTER_F4, 0x80, 0x8F, TWO_MORE),
];

static NEXT: [u64; 256] = {
    let mut next = [0; 256];
    let mut index = 0;
    while index < TRANSITIONS.len() {
        let (from, mut byte, last, to) = TRANSITIONS[index];
        while byte <= last {
            next[byte as usize] |= to << from;
            byte += 1;
        }
        index += 1;
    }
    next
};

#[inline(always)]
pub fn validate(bytes: &[u8]) -> Option<&str> {
    let end = bytes.iter().fold(BOUNDARY, |state, &byte| NEXT[usize::from(byte)] >> (state & 63));
    // SAFETY: the transitions are those of table 3-7 of the Unicode Standard.
    (end & 63 == BOUNDARY).then(|| unsafe { str::from_utf8_unchecked(bytes) })
}
