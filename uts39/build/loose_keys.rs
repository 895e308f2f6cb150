//! Each character's `loose` key in its usual surroundings, with flags by which the hot loops notice any others.

use crate::normalize::flat_map;
use crate::skeleton::loose::{Variants, nothing_kept, replace_variants, sheds_marks, simplify};
use crate::skeleton::table::Entry;
use crate::ucd::Ucd;

/// No mark after it is taken on trust.
pub const UNKNOWN_BASE: u32 = Entry::MAY_SHED | Entry::MAY_BEAR;

/// For a character that is its own `strict` key: whether it stays, and so do the marks on it.
pub fn is_inert_when_loose(ucd: &Ucd, variants: Variants, c: char) -> bool {
    !ucd.of(c).category.is_nonspacing()
        && !sheds_marks(ucd, c, false)
        && variants.binary_search_by_key(&c, |variant| variant.0).is_err()
}

/// `visual` is the character's key before tidying, whose work `loose` does anyway.
pub fn loosened(ucd: &Ucd, variants: Variants, c: char, visual: &[char]) -> (String, u32) {
    let strict = flat_map(visual, |c, emit| emit(if c == 'i' { 'l' } else { c }));
    let letters = replace_variants(variants, &strict, &nothing_kept(&strict));
    let is_mark = |c: &char| ucd.of(*c).category.is_nonspacing();
    let is_accent = ('\u{300}'..='\u{36F}').contains(&c);
    let is_right_to_left = ucd.of(c).is_right_to_left();

    // Two characters stand in for the surroundings. Both stay as they are.
    let in_surroundings = |is_right_to_left| {
        let before = [if is_right_to_left { 'א' } else { 'x' }, if is_accent { 'x' } else { '字' }];
        let text = [&before, &letters[..]].concat();
        String::from_iter(&simplify(ucd, &text, &nothing_kept(&text))[2..])
    };
    let key = in_surroundings(is_right_to_left);
    let opens_with_mark = letters.first().is_some_and(is_mark);
    let base = letters.iter().copied().rfind(|c| !is_mark(c));
    let sheds = |is_right_to_left| base.map_or(is_accent, |base| sheds_marks(ucd, base, is_right_to_left));
    let direction_counts = key != in_surroundings(!is_right_to_left) || sheds(true) != sheds(false);
    let flags = [
        (opens_with_mark, if is_accent { Entry::DROPS_MARK } else { Entry::KEEPS_MARK }),
        (letters.is_empty() || sheds(is_right_to_left), Entry::MAY_SHED),
        (letters.is_empty() || !sheds(is_right_to_left), Entry::MAY_BEAR),
        (letters.iter().any(|&c| ucd.of(c).is_right_to_left()), Entry::HAS_RIGHT_TO_LEFT),
        (direction_counts, if is_right_to_left { Entry::NEEDS_RIGHT_TO_LEFT } else { Entry::NEEDS_LEFT_TO_RIGHT }),
        (key.contains('('), Entry::HAS_PARENTHESIS),
        (key.contains('v'), Entry::HAS_V),
    ];
    (key, flags.iter().filter(|flag| flag.0).map(|flag| flag.1).sum())
}
