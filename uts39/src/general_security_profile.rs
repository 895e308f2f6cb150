//! §3.1: which characters an identifier may hold.

use crate::Version;
use crate::interrupt::checkpoint_at;
use crate::normalize::{Chars, compose, nfc, nfd};
use crate::skeleton::plain::BRAILLE_BLANK;
use crate::ucd::{Category, Flags, Ucd};
use unicode_bidi::BidiClass;

const MUSICAL_NULL_NOTEHEAD: char = '\u{1D159}';

/// Whether a character's Identifier_Status is Allowed.
pub fn is_allowed_character(c: char, version: Version) -> bool {
    version.ucd().of(c).is_allowed()
}

/// All of a character's Identifier_Type values.
pub fn identifier_types(c: char, version: Version) -> Vec<&'static str> {
    version.ucd().of(c).types.names().collect()
}

/// Whether a character draws nothing, though it is no space and no control.
pub(crate) fn is_invisible(ucd: &Ucd, c: char) -> bool {
    let properties = ucd.of(c);
    // The Arabic and Syriac signs that span the digits or letters after them are format characters that show.
    let spanning_sign = matches!(properties.bidi_class, BidiClass::AN | BidiClass::AL);
    properties.has(Flags::IGNORABLE)
        || (properties.category == Category::Format && !spanning_sign)
        || matches!(c, BRAILLE_BLANK | MUSICAL_NULL_NOTEHEAD)
}

/// The indexes of the characters that are not `permitted`, unless a canonically equivalent spelling is.
pub(crate) fn restricted_indexes(ucd: &Ucd, text: &[char], permitted: impl Fn(char) -> bool) -> Vec<usize> {
    if text.iter().all(|&c| permitted(c)) {
        return Vec::new();
    }
    // No equivalent spelling moves anything across the start of a starter of the composed text.
    let composed = nfc(ucd, &text.iter().copied().enumerate().collect::<Chars<_>>());
    let starts = composed.iter().filter(|(_, c)| ucd.of(*c).combining_class == 0).map(|(index, _)| *index);
    let mut restricted = Vec::new();
    let mut start = 0;
    for end in starts.chain([text.len()]) {
        checkpoint_at(end);
        let mut suspects = (start..end).filter(|&index| !permitted(text[index])).peekable();
        if suspects.peek().is_some()
            && let Some((&base, rest)) = nfd(ucd, &text[start..end]).split_first()
            && !can_be_spelt(ucd, base, rest, &permitted)
        {
            restricted.extend(suspects);
        }
        start = end;
    }
    restricted
}

/// Tries every partial composition of a decomposed sequence. No composite has more than four parts.
fn can_be_spelt(ucd: &Ucd, base: char, rest: &[char], permitted: &impl Fn(char) -> bool) -> bool {
    if permitted(base) && rest.iter().all(|&c| permitted(c)) {
        return true;
    }
    let class = |index: usize| ucd.of(rest[index]).combining_class;
    let reachable = (0..rest.len()).take_while(|&index| index == 0 || class(index - 1) != 0);
    reachable.filter(|&index| index == 0 || class(index - 1) < class(index)).any(|index| {
        compose(ucd, base, rest[index]).is_some_and(|composite| {
            can_be_spelt(ucd, composite, &[&rest[..index], &rest[index + 1..]].concat(), permitted)
        })
    })
}
