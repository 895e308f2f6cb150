//! Steps 1 to 3 of `bidiSkeleton`: the characters of a name in the order in which they are seen.

use crate::interrupt::{checkpoint, checkpoint_at};
use crate::normalize::{Carrier, Chars};
use crate::ucd::{Flags, Properties, Ucd};
use std::cell::Cell;
use unicode_bidi::data_source::BidiMatchedOpeningBracket;
use unicode_bidi::{BidiClass, BidiDataSource, Level, ParagraphBidiInfo};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    LeftToRight,
    RightToLeft,
    FirstStrong,
}

/// Whether a character can change the order of a left-to-right paragraph. §4 names only R and AL, but Arabic
/// digits around a neutral and the explicit controls do so too.
pub fn may_reorder(properties: &Properties) -> bool {
    use BidiClass::{AL, AN, FSI, LRE, LRI, LRO, R, RLE, RLI, RLO};
    matches!(properties.bidi_class, R | AL | AN | LRE | LRO | LRI | RLE | RLO | RLI | FSI)
}

/// Rules P1 to L4 of UAX #9. Each paragraph is one line, and keeps its separator.
pub fn display_order<T: Carrier>(ucd: &Ucd, direction: Direction, text: &[T]) -> Chars<T> {
    let mut result = Chars::with_capacity(text.len());
    for paragraph in text.split_inclusive(|item| ucd.of(item.char()).bidi_class == BidiClass::B) {
        checkpoint();
        reorder(ucd, paragraph, &levels(ucd, direction, paragraph), &mut result);
    }
    result
}

/// The level of each character after rule L1.
fn levels<T: Carrier>(ucd: &Ucd, direction: Direction, paragraph: &[T]) -> Vec<u8> {
    let text: String = paragraph.iter().map(|item| item.char()).collect();
    let level = match direction {
        Direction::LeftToRight => Some(Level::ltr()),
        Direction::RightToLeft => Some(Level::rtl()),
        Direction::FirstStrong => None,
    };
    let info = ParagraphBidiInfo::new_with_data_source(&VersionData { ucd, lookups: Cell::new(0) }, &text, level);
    let mut levels: Vec<u8> = info.reordered_levels_per_char(0..text.len()).iter().map(Level::number).collect();
    level_removed_characters(ucd, paragraph, info.paragraph_level.number(), &mut levels);
    levels
}

/// UAX #9 leaves open where the characters that X9 removes belong. As in ICU, they go with what follows.
pub fn level_removed_characters<T: Carrier>(ucd: &Ucd, paragraph: &[T], paragraph_level: u8, levels: &mut [u8]) {
    use BidiClass::{BN, LRE, LRO, PDF, RLE, RLO};
    let mut following = paragraph_level;
    for (item, level) in paragraph.iter().zip(levels).rev() {
        if matches!(ucd.of(item.char()).bidi_class, BN | LRE | LRO | PDF | RLE | RLO) {
            *level = following;
        }
        following = *level;
    }
}

/// Rules L2, L3 and L4.
pub fn reorder<T: Carrier>(ucd: &Ucd, paragraph: &[T], levels: &[u8], result: &mut Chars<T>) {
    let mut runs = Chars::<(u8, &[T])>::new();
    let mut rest = paragraph;
    for run in levels.chunk_by(|a, b| a == b) {
        let (items, after) = rest.split_at(run.len());
        runs.push((run[0], items));
        rest = after;
    }
    for level in (1..=levels.iter().copied().max().unwrap_or(0)).rev() {
        checkpoint();
        runs.split_mut(|run| run.0 < level).for_each(<[_]>::reverse);
    }
    for &(level, items) in &runs {
        if level % 2 == 0 {
            result.extend_from_slice(items);
            continue;
        }
        for cluster in items.chunk_by(|_, next| ucd.of(next.char()).category.is_mark()).rev() {
            let base = cluster[0];
            result.push(ucd.mirror(base.char()).map_or(base, |mirrored| base.with(mirrored)));
            result.extend(cluster[1..].iter().copied());
        }
    }
}

struct VersionData<'a> {
    ucd: &'a Ucd,
    lookups: Cell<usize>,
}

impl BidiDataSource for VersionData<'_> {
    fn bidi_class(&self, c: char) -> BidiClass {
        self.ucd.of(c).bidi_class
    }

    fn bidi_matched_opening_bracket(&self, c: char) -> Option<BidiMatchedOpeningBracket> {
        checkpoint_at(self.lookups.replace(self.lookups.get() + 1));
        if !self.ucd.of(c).has(Flags::BRACKET) {
            return None;
        }
        let found = self.ucd.brackets.binary_search_by_key(&c, |bracket| bracket.0).ok()?;
        let (_, opening, is_open) = self.ucd.brackets[found];
        Some(BidiMatchedOpeningBracket { opening, is_open })
    }
}
