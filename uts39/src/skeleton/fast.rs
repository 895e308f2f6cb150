//! Chooses the cheapest way to a key: concatenating, reordering and then concatenating, or the definition.

use super::bidi::{self, Direction};
use super::concatenate::{Bytes, backwards, forwards};
use super::table::{Entry, Table};
use super::{Form, fast_loose, implicit_bidi, plain};
use crate::Version;
use crate::normalize::Chars;
use crate::ucd::Ucd;

/// Leaves the key in `output`, as UTF-8.
#[inline]
pub fn write_key(text: &str, version: Version, form: Form, output: &mut Bytes) {
    let tables = &version.data().tables;
    let table = match form {
        Form::Caseless => &tables.caseless,
        Form::Visual | Form::Strict | Form::Loose => &tables.visual,
        _ => &tables.internal,
    };
    // Hebrew and Arabic letters open with these bytes.
    let flags = if form != Form::Internal && matches!(text.as_bytes().first(), Some(0xD7..=0xDF)) {
        backwards(table, text, output)
    } else if form == Form::Rtl {
        None
    } else {
        forwards(table, text, output).filter(|flags| flags & Entry::REORDERS == 0 || form == Form::Internal)
    };
    let flags = flags.unwrap_or_else(|| write_interacting(text, version, form, output));
    if form.settles() {
        finish_tidying(flags, output);
    }
    finish_merging(version, form, output);
}

/// From the `visual` key to that of `strict` or `loose`.
#[inline(always)]
pub fn finish_merging(version: Version, form: Form, key: &mut Bytes) {
    match form {
        Form::Strict => key.iter_mut().for_each(|byte| *byte = if *byte == b'i' { b'l' } else { *byte }),
        Form::Loose => fast_loose::loosen(version, key),
        _ => {}
    }
}

/// Takes the steps at which characters interact one by one, and leaves the rest to a table if it can.
#[inline(never)]
fn write_interacting(text: &str, version: Version, form: Form, output: &mut Bytes) -> u32 {
    let (ucd, tables) = (version.ucd(), &version.data().tables);
    let mut chars: Chars = text.chars().collect();
    if form == Form::Caseless {
        chars = plain::fold(ucd, &plain::respell(ucd, &chars));
    }
    match form {
        Form::Internal => {}
        Form::Rtl => put_in_display_order(ucd, Direction::RightToLeft, &mut chars),
        Form::FirstStrong => put_in_display_order(ucd, Direction::FirstStrong, &mut chars),
        _ => put_in_display_order(ucd, Direction::LeftToRight, &mut chars),
    }
    let settles = form.settles();
    let table: &Table = if settles { &tables.visual } else { &tables.internal };
    let mut ordered = Bytes::new();
    if let Some(flags) = forwards(table, encode(&chars, &mut ordered), output) {
        return flags;
    }
    let mut key = plain::internal_skeleton(ucd, &chars);
    if settles {
        key = plain::tidy(ucd, &plain::settle(ucd, key));
    }
    encode(&key, output);
    0
}

pub fn put_in_display_order(ucd: &Ucd, direction: Direction, chars: &mut Chars) {
    if direction == Direction::RightToLeft || chars.iter().any(|&c| bidi::may_reorder(ucd.of(c))) {
        *chars = implicit_bidi::display_order(ucd, direction, chars)
            .unwrap_or_else(|| bidi::display_order(ucd, direction, chars));
    }
}

pub fn encode<'a>(chars: &[char], output: &'a mut Bytes) -> &'a str {
    output.clear();
    for c in chars {
        output.extend(c.encode_utf8(&mut [0; 4]).bytes());
    }
    // SAFETY: it holds only what `encode_utf8` wrote.
    unsafe { str::from_utf8_unchecked(output) }
}

/// The steps of [`plain::tidy`] that look at neighbours.
#[inline]
pub fn finish_tidying(flags: u32, key: &mut Bytes) {
    const DOT_ON_LETTER: u32 = Entry::HAS_I_OR_J | Entry::HAS_DOT_ABOVE;
    if flags & Entry::HAS_SPACE == 0 && flags & DOT_ON_LETTER != DOT_ON_LETTER {
        return;
    }
    let bytes = key.as_mut_slice();
    let (mut read, mut kept, mut last) = (0, 0, b' ');
    while let Some(&byte) = bytes.get(read) {
        read += 1;
        if byte == 0xCC && matches!(last, b'i' | b'j') && bytes.get(read) == Some(&0x87) {
            read += 1;
        } else if byte != b' ' || last != b' ' {
            bytes[kept] = byte;
            (kept, last) = (kept + 1, byte);
        }
    }
    key.truncate(kept.saturating_sub(usize::from(last == b' ')));
}

/// # Safety
/// The bytes must be whole characters in UTF-8.
#[inline(always)]
pub unsafe fn as_text(bytes: &[u8]) -> &str {
    debug_assert!(bytes.len() > 1000 || str::from_utf8(bytes).is_ok());
    // SAFETY: the caller says so.
    unsafe { str::from_utf8_unchecked(bytes) }
}
