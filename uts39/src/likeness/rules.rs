//! The rules of each likeness beyond `alike`. The shorter a target, the more honest names are near it, so each rule
//! starts at some size.

use super::Likeness;
use super::filler::margins;
use super::letters::{I_FOR_L, L_FOR_I, StandIns, blurred, joined};
use super::reading::Reading;
use super::slip::{Slip, slip_between};
use crate::interrupt::{checkpoint, checkpoint_at};
use crate::normalize::Chars;
use crate::{Tailoring, Version};
use std::ops::Range;

/// Filler words, a plural, another order of words, and the target as a word of the name.
pub const WORDS_FROM: usize = 4;
/// A plain `i` for the target's `l`. `Ali` is no imitation of `all`.
pub const I_FOR_L_FROM: usize = 5;
/// A swap or a doubled letter.
pub const STUMBLES_FROM: usize = 5;
/// Numbers as filler.
const NUMBERS_FROM: usize = 5;
/// The target anywhere in the name.
pub const ANYWHERE_FROM: usize = 5;
/// Any other edit. This and the next go by [`Reading::count`]: another Han character makes another name.
pub const EDITS_FROM: usize = 6;
/// A rhyme, and a slip on top of `i` for `l` or the reverse, or in a part of the name that is this long too.
pub const ALL_SLIPS_FROM: usize = 8;

/// In how many places that are like the target it is sought. Trying them all would take quadratic time.
const MOST_TRIES: usize = 32;

/// One reading of a target.
pub struct Model {
    pub reading: Reading,
    joined: Chars,
    stand_ins: StandIns,
    stand_ins_in_slips: StandIns,
    pub version: Version,
}

impl Model {
    pub fn new(reading: Reading, version: Version, tailoring: &Tailoring) -> Self {
        let both = &[L_FOR_I, I_FOR_L][..];
        let stand_ins = |more| StandIns::new(more, version, tailoring);
        Self {
            stand_ins: stand_ins(if reading.size >= I_FOR_L_FROM { both } else { &[L_FOR_I] }),
            stand_ins_in_slips: stand_ins(if reading.count >= ALL_SLIPS_FROM { both } else { &[] }),
            joined: joined(&reading.letters),
            reading,
            version,
        }
    }

    pub fn likeness_of(&self, name: &Reading) -> Option<Likeness> {
        if name.letters.is_empty() || self.reading.letters.is_empty() {
            None
        } else if self.is_read_in(&name.letters) {
            Some(Likeness::Similar)
        } else if self.slip_in(&name.letters).is_some_and(|slip| self.counts(slip)) {
            Some(Likeness::Slip)
        } else if self.reading.size < WORDS_FROM {
            None
        } else if self.is_padded(name) || self.is_reordered(name) {
            Some(Likeness::Padded)
        } else {
            (self.occurs_in(name) || self.is_misspelt_in(name)).then_some(Likeness::Contains)
        }
    }

    fn is_read_in(&self, letters: &[char]) -> bool {
        self.stand_ins.reads_as(letters, &self.reading.letters)
    }

    /// A slip may replace a whole `m`, as in `metanask`, or make or break an `rn`, as in `electorn`.
    fn slip_in(&self, letters: &[char]) -> Option<Slip> {
        if letters.len().abs_diff(self.reading.letters.len()) > 2 {
            return None;
        }
        let between = |name: &[char], target| slip_between(name, target, &self.stand_ins_in_slips);
        between(letters, &self.reading.letters).into_iter().chain(between(&joined(letters), &self.joined)).min()
    }

    fn counts(&self, slip: Slip) -> bool {
        let Reading { letters, count, size, .. } = &self.reading;
        // There the leftmost letter is the last one.
        let is_right_to_left = || letters.iter().any(|&c| self.version.ucd().of(c).is_right_to_left());
        match slip {
            Slip::Stumble => *size >= STUMBLES_FROM,
            Slip::Rhyme if !is_right_to_left() => *count >= ALL_SLIPS_FROM,
            Slip::Rhyme | Slip::Edit => *count >= EDITS_FROM,
        }
    }

    fn is_padded(&self, name: &Reading) -> bool {
        let length = self.reading.letters.len();
        name.letters.len() > length
            && cores(name, self.reading.size >= NUMBERS_FROM).any(|core| self.is_read_in(&name.letters[core]))
    }

    fn is_reordered(&self, name: &Reading) -> bool {
        name.breaks.len() > 2
            && name.breaks.len() == self.reading.breaks.len()
            && name.letters.len() == self.reading.letters.len()
            && self.stand_ins.reads_as(&name.sorted(), &self.reading.sorted())
    }

    fn occurs_in(&self, name: &Reading) -> bool {
        occurrences(&name.letters, &self.reading.letters).take(MOST_TRIES).any(|Range { start, end }| {
            // A mark belongs to the letter before it, and makes it another.
            let ends_letter = name.letters.get(end).is_none_or(|&c| !self.version.ucd().of(c).category.is_mark());
            self.is_read_in(&name.letters[start..end])
                && ends_letter
                && (self.reading.size >= ANYWHERE_FROM || name.breaks_at(start) && name.breaks_at(end))
        })
    }

    /// The whole name can only be a rhyme here.
    fn is_misspelt_in(&self, name: &Reading) -> bool {
        let is_near = |letters| self.slip_in(letters).is_some();
        // Many targets are a common word and one more letter: `lens-network` does not imitate `networkx`.
        let is_misspelt = |part| is_near(part) && !self.reading.letters.starts_with(part);
        self.reading.count >= EDITS_FROM && is_near(&name.letters)
            || self.reading.count >= ALL_SLIPS_FROM && parts(name).any(|part| is_misspelt(&name.letters[part]))
    }
}

/// Each place where a name has the target's letters, once both are blurred.
fn occurrences(name: &[char], target: &[char]) -> impl Iterator<Item = Range<usize>> {
    let [text, sought] = [name, target].map(|letters| String::from_iter(letters.iter().copied().map(blurred)));
    let (length, mut byte, mut place) = (target.len(), 0, 0);
    std::iter::from_fn(move || {
        checkpoint();
        let found = byte + text[byte..].find(&sought)?;
        let start = place + text[byte..found].chars().count();
        (byte, place) = (text.ceil_char_boundary(found + 1), start + 1);
        Some(start..start + length)
    })
}

/// What can be left of a name when filler is taken off both ends.
pub fn cores(name: &Reading, with_numbers: bool) -> impl Iterator<Item = Range<usize>> {
    let (starts, ends) = margins(name, with_numbers);
    starts
        .into_iter()
        .flat_map(move |start| ends.clone().into_iter().map(move |end| start..end))
        .filter(|core| !core.is_empty())
}

/// The cores and words of a name that are long enough to be a misspelt target.
pub fn parts(name: &Reading) -> impl Iterator<Item = Range<usize>> {
    let words = name.words().enumerate().map(|(index, word)| {
        checkpoint_at(index);
        word
    });
    cores(name, true).chain(words).filter(|part| part.len() >= ALL_SLIPS_FROM)
}
