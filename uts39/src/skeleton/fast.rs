//! Chooses the cheapest way to a key: concatenating, reordering and then concatenating, or the definition.

use super::bidi::{self, Direction};
use super::concatenate::{Bytes, backwards, forwards, uniform};
use super::table::{Entry, Table};
use super::{Form, implicit_bidi, loose, plain};
use crate::Version;
use crate::normalize::Chars;
use crate::ucd::Ucd;
use std::convert::Infallible;

/// Leaves the key in `output`, as UTF-8.
#[inline]
pub fn write_key(text: &str, version: Version, form: Form, output: &mut Bytes) {
    let Ok(()) = write_key_of_bytes(text.as_bytes(), version, form, output, |_| Ok::<_, Infallible>(text));
}

/// The same for bytes that `validate` makes text of. The usual name does not need it.
#[inline(always)]
pub fn write_key_of_bytes<'a, E>(
    bytes: &'a [u8],
    version: Version,
    form: Form,
    output: &mut Bytes,
    validate: impl FnOnce(&'a [u8]) -> Result<&'a str, E>,
) -> Result<(), E> {
    let (table, is_backwards) = (table_of(version, form), opens_right_to_left(bytes, form));
    let flags = match uniform(table, bytes, is_backwards, output) {
        Some(flags) if (is_backwards || keeps_order(flags, form)) && is_finished(flags, output) => flags,
        _ => write_mixed(validate(bytes)?, version, form, output),
    };
    if form.settles() {
        finish_tidying(flags, output);
    }
    if form == Form::Strict {
        output.iter_mut().for_each(|byte| *byte = if *byte == b'i' { b'l' } else { *byte });
    }
    Ok(())
}

/// Whether the entries of `loose` assumed rightly, and left no step to take. Other tables have none of these flags.
#[inline(always)]
fn is_finished(flags: u32, key: &[u8]) -> bool {
    let wrong =
        if flags & Entry::HAS_RIGHT_TO_LEFT == 0 { Entry::NEEDS_RIGHT_TO_LEFT } else { Entry::NEEDS_LEFT_TO_RIGHT };
    flags & (wrong | Entry::HAS_PARENTHESIS | Entry::HAS_V) == 0
        || flags & (wrong | Entry::HAS_PARENTHESIS) == 0 && !has_two_vs(key)
}

pub fn has_two_vs(key: &[u8]) -> bool {
    key.windows(2).any(|pair| matches!(pair, b"vv" | b"vw"))
}

#[inline(always)]
fn table_of(version: Version, form: Form) -> &'static Table {
    let tables = &version.data().tables;
    match form {
        Form::Caseless => &tables.caseless,
        Form::Visual | Form::Strict => &tables.visual,
        Form::Loose => &tables.loose,
        _ => &tables.internal,
    }
}

/// Hebrew and Arabic letters open with these bytes.
#[inline(always)]
pub fn opens_right_to_left(text: &[u8], form: Form) -> bool {
    form != Form::Internal && matches!(text.first(), Some(0xD7..=0xDF))
}

#[inline(always)]
fn keeps_order(flags: u32, form: Form) -> bool {
    form != Form::Rtl && flags & Entry::REORDERS == 0 || form == Form::Internal
}

#[inline(never)]
fn write_mixed(text: &str, version: Version, form: Form, output: &mut Bytes) -> u32 {
    let flags = if opens_right_to_left(text.as_bytes(), form) {
        backwards(table_of(version, form), text, output)
    } else {
        forwards(table_of(version, form), text, output).filter(|&flags| keeps_order(flags, form))
    };
    flags.filter(|&flags| is_finished(flags, output)).unwrap_or_else(|| write_interacting(text, version, form, output))
}

/// Takes the steps at which characters interact one by one, and leaves the rest to a table if it can.
#[inline(never)]
fn write_interacting(text: &str, version: Version, form: Form, output: &mut Bytes) -> u32 {
    let (ucd, tables) = (version.ucd(), &version.data().tables);
    if form == Form::Loose {
        write_key(text, version, Form::Strict, output);
        // SAFETY: a key holds whole characters.
        let strict: Chars = unsafe { as_text(output) }.chars().collect();
        encode(&loose::loosen(ucd, tables.variants, strict, loose::nothing_kept), output);
        return 0;
    }
    let mut chars: Chars = text.chars().collect();
    let mut ordered = Bytes::new();
    if form == Form::Caseless {
        chars = plain::respell(ucd, &chars);
        // The table would respell once more, but gives up at any sequence that it could apply to.
        let flags = forwards(&tables.caseless, encode(&chars, &mut ordered), output);
        if let Some(flags) = flags.filter(|&flags| keeps_order(flags, form)) {
            return flags;
        }
        chars = plain::fold(ucd, &chars);
    }
    match form {
        Form::Internal => {}
        Form::Rtl => put_in_display_order(ucd, Direction::RightToLeft, &mut chars),
        Form::FirstStrong => put_in_display_order(ucd, Direction::FirstStrong, &mut chars),
        _ => put_in_display_order(ucd, Direction::LeftToRight, &mut chars),
    }
    let settles = form.settles();
    let table: &Table = if settles { &tables.visual } else { &tables.internal };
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
    output.reserve(chars.iter().map(|c| c.len_utf8()).sum::<usize>() + 4);
    let (start, mut len) = (output.as_mut_ptr(), 0);
    // SAFETY: there is room for each character and four bytes more, and `len` takes in only what was encoded.
    unsafe {
        for c in chars {
            let mut bytes = [0; 4];
            let width = c.encode_utf8(&mut bytes).len();
            start.add(len).cast::<[u8; 4]>().write(bytes);
            len += width;
        }
        output.set_len(len);
        as_text(output)
    }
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
