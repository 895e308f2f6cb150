//! §5.4, 2: sequences of marks that no language writes.

use crate::normalize::{Chars, nfd};
use crate::skeleton::plain::DOT_ABOVE;
use crate::ucd::{Flags, Script, ScriptSet, Ucd};

pub const MOST_MARKS: usize = 4;
pub const EUROPEAN: ScriptSet = ScriptSet::of(&[Script::LATIN, Script::GREEK, Script::CYRILLIC]);
const ABOVE_CLASS: u8 = 230;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MarkFault {
    Repeated,
    TooMany,
    Hidden,
}

/// Each fault, with the index of the character that holds the mark. Precomposed marks count.
pub fn mark_faults(ucd: &Ucd, text: &[char]) -> Vec<(usize, MarkFault)> {
    let decomposed = nfd(ucd, &text.iter().copied().enumerate().collect::<Chars<_>>());
    let mut faults = Vec::new();
    let (mut previous, mut marks_in_a_row, mut top) = (None, 0, None);
    for (index, c) in decomposed {
        let properties = ucd.of(c);
        marks_in_a_row = if properties.category.is_nonspacing() { marks_in_a_row + 1 } else { 0 };
        if marks_in_a_row > 1 && previous == Some(c) {
            faults.push((index, MarkFault::Repeated));
        } else if top.is_some_and(|base| is_dot_on(ucd, c, ucd.scripts(base)) && hides_a_dot(ucd, base)) {
            faults.push((index, MarkFault::Hidden));
        }
        if marks_in_a_row == MOST_MARKS + 1 {
            faults.push((index, MarkFault::TooMany));
        }
        if matches!(properties.combining_class, 0 | ABOVE_CLASS) && !properties.has(Flags::IGNORABLE) {
            top = Some(c);
        }
        previous = Some(c);
    }
    faults
}

/// Whether a mark is a mere dot on a letter of these scripts. Others have dots of their own that are spelling.
pub fn is_dot_on(ucd: &Ucd, mark: char, scripts: ScriptSet) -> bool {
    let looks_like_one = || ucd.of(mark).category.is_mark() && ucd.prototype(mark) == Some(&[DOT_ABOVE]);
    mark == DOT_ABOVE || (scripts != ScriptSet::ALL && scripts.intersects(EUROPEAN) && looks_like_one())
}

/// A dot above replaces the dot of `i` and its look-alikes, and merges with the top of `l`.
fn hides_a_dot(ucd: &Ucd, base: char) -> bool {
    let is_dotted = |c: &char| ucd.of(*c).has(Flags::SOFT_DOTTED);
    matches!(base, 'l' | 'ȷ') || is_dotted(&base) || ucd.prototype(base).and_then(<[_]>::last).is_some_and(is_dotted)
}
