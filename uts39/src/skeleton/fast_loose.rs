//! What [`super::loose::loosen`] does, in place and in one pass.

use super::concatenate::Bytes;
use super::fast::{as_text, encode};
use super::loose::{join_vs, remove_parentheses};
use super::table::Loosened;
use crate::Version;
use crate::normalize::Chars;

/// From the `visual` key to the `loose` one.
#[inline(never)]
pub fn loosen(version: Version, key: &mut Bytes) {
    let (tables, bytes) = (&version.data().tables, key.as_mut_slice());
    let (mut read, mut kept, mut seen) = (0, 0, 0);
    let mut base = Loosened::SHEDS_MARKS | Loosened::ALWAYS_SHEDS_MARKS;
    let mut is_right_to_left = None;
    while let Some(&byte) = bytes.get(read) {
        if let Some(entry) = tables.loosened_ascii.get(usize::from(byte)) {
            bytes[kept] = entry.bytes[0];
            (read, kept, base, seen) = (read + 1, kept + usize::from(entry.len), entry.flags, seen | entry.flags);
            continue;
        }
        // SAFETY: whole characters are read and written, and writing never overtakes reading.
        let (done, rest) = unsafe { (as_text(&bytes[..kept]), as_text(&bytes[read..])) };
        let Some(c) = rest.chars().next() else { break };
        let entry = tables.loosened.get(c);
        let mut goes = false;
        if entry.flags & Loosened::MARK == 0 {
            (base, seen) = (entry.flags, seen | entry.flags);
        } else if base & Loosened::SHEDS_MARKS != 0 {
            let search = || done.chars().chain(rest.chars()).any(|c| version.ucd().of(c).is_right_to_left());
            goes = base & Loosened::ALWAYS_SHEDS_MARKS != 0 || !*is_right_to_left.get_or_insert_with(search);
        }
        if entry.flags & Loosened::REPLACED != 0 {
            bytes[kept..kept + 2].copy_from_slice(&entry.bytes);
            kept += usize::from(entry.len);
        } else if !goes {
            kept += c.encode_utf8(&mut bytes[kept..]).len();
        }
        read += c.len_utf8();
    }
    key.truncate(kept);
    let has_two_vs = || key.windows(2).any(|pair| matches!(pair, b"vv" | b"vw"));
    if seen & Loosened::OPENS_PARENTHESES != 0 || seen & Loosened::IS_V != 0 && has_two_vs() {
        // SAFETY: as above.
        let chars: Chars = unsafe { as_text(key) }.chars().collect();
        encode(&join_vs(&remove_parentheses(&chars)), key);
    }
}
