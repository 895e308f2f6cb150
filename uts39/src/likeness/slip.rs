//! Whether one slip of the fingers turns a target into a name.

use super::letters::{StandIns, blurred};

/// Slips that seldom make another real word come first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Slip {
    /// Two neighbours are swapped, or a letter is doubled.
    Stumble,
    /// A letter is added, dropped or replaced.
    Edit,
    /// The leftmost letter is dropped or replaced, as in `Tanner` for `banner`.
    Rhyme,
}

/// Takes off what agrees at both ends, and looks at what is left.
pub fn slip_between(name: &[char], target: &[char], stand_ins: &StandIns) -> Option<Slip> {
    if name.len().abs_diff(target.len()) > 1 {
        return None;
    }
    let start = stand_ins.agreement(name.iter().zip(target));
    let end = stand_ins.agreement(name[start..].iter().rev().zip(target[start..].iter().rev()));
    match (&name[start..name.len() - end], &target[start..target.len() - end]) {
        (&[a, b], &[c, d]) if stand_ins.reads_as(&[b, a], &[c, d]) => Some(Slip::Stumble),
        (&[added], []) if start > 0 && blurred(added) == blurred(name[start - 1]) => Some(Slip::Stumble),
        ([] | [_], [_]) if start == 0 => Some(Slip::Rhyme),
        ([] | [_], [] | [_]) => Some(Slip::Edit),
        _ => None,
    }
}
