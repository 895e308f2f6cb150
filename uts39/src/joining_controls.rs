//! §3.1.1.1: where a zero width joiner or non-joiner changes what is drawn.

use crate::normalize::{Chars, is_surely_nfc, nfc};
use crate::ucd::{Category, Flags, Ucd};

pub const ZWNJ: char = '\u{200C}';
pub const ZWJ: char = '\u{200D}';
const VIRAMA_CLASS: u8 = 9;

pub fn is_joiner(c: char) -> bool {
    c == ZWNJ || c == ZWJ
}

/// The indexes of the joiners that stand in none of the contexts A1, A2 and B, in order.
pub fn stray_joiners(ucd: &Ucd, text: &[char]) -> Vec<usize> {
    if !text.iter().any(|&c| is_joiner(c)) {
        return Vec::new();
    }
    let strays_in = |text: &[char]| {
        (0..text.len()).filter(|&index| is_joiner(text[index]) && !is_in_context(ucd, text, index)).collect::<Vec<_>>()
    };
    if is_surely_nfc(ucd, text) {
        return strays_in(text);
    }
    let (origins, composed): (Chars<usize>, Chars) =
        nfc(ucd, &text.iter().copied().enumerate().collect::<Chars<_>>()).into_iter().unzip();
    strays_in(&composed).into_iter().map(|index| origins[index]).collect()
}

/// Whether the joiner at `index` of a text in NFC is needed. No search passes another joiner.
fn is_in_context(ucd: &Ucd, text: &[char], index: usize) -> bool {
    let (before, after) = (&text[..index], &text[index + 1..]);
    let is_one_script = |(back, forth): (usize, usize)| {
        let scripts = text[index - back..=index + forth].iter().map(|&c| ucd.of(c).script);
        let mut scripts = scripts.filter(|script| !script.is_common_or_inherited());
        scripts.next().is_none_or(|first| scripts.all(|script| script == first))
    };
    let conjunct = || letter_and_virama(ucd, before);
    if text[index] == ZWJ {
        let vowel_follows = after.first().is_some_and(|&c| ucd.of(c).has(Flags::DEPENDENT_VOWEL));
        return !vowel_follows && conjunct().zip(Some(0)).is_some_and(is_one_script);
    }
    cursive_break(ucd, before, after).is_some_and(is_one_script)
        || conjunct().zip(marks_and_letter(ucd, after)).is_some_and(is_one_script)
}

/// A1: how far the context reaches on each side.
fn cursive_break(ucd: &Ucd, before: &[char], after: &[char]) -> Option<(usize, usize)> {
    let is_opaque = |&c: &char| !ucd.of(c).has(Flags::TRANSPARENT);
    let left = before.iter().rposition(is_opaque)?;
    // From 18.0 on, the letter must follow at once.
    let right = after.iter().position(is_opaque).filter(|&skipped| skipped == 0 || ucd.number < (18, 0))?;
    let joins = ucd.of(before[left]).has(Flags::JOINS_LEFT) && ucd.of(after[right]).has(Flags::JOINS_RIGHT);
    joins.then_some((before.len() - left, right + 1))
}

fn is_reordrant_mark(ucd: &Ucd, c: char) -> bool {
    ucd.of(c).category == Category::NonspacingMark && ucd.of(c).combining_class != 0
}

/// The length of `$L $M* $V $M₁*` at the end of `before`.
fn letter_and_virama(ucd: &Ucd, before: &[char]) -> Option<usize> {
    let is_virama = |c: char| ucd.of(c).combining_class == VIRAMA_CLASS;
    // A few viramas are spacing marks. Only $V can match one, so the search for $V prefers it.
    let last_other = before.iter().rposition(|&c| !is_reordrant_mark(ucd, c))?;
    let virama = (last_other..before.len()).find(|&index| is_virama(before[index]))?;
    let letter = before[..virama].iter().rposition(|&c| ucd.of(c).category != Category::NonspacingMark)?;
    ucd.of(before[letter]).category.is_letter().then_some(before.len() - letter)
}

/// The length of `$M₁* $L` at the start of `after`.
fn marks_and_letter(ucd: &Ucd, after: &[char]) -> Option<usize> {
    let letter = after.iter().position(|&c| !is_reordrant_mark(ucd, c))?;
    ucd.of(after[letter]).category.is_letter().then_some(letter + 1)
}
