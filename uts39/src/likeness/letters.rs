//! Which letter of a name may stand for which of a target.

use crate::normalize::Chars;
use crate::{Tailoring, Version};
use smallvec::SmallVec;

/// The letter of a name, and then one of a target that it may stand for. Nothing stands for a digit: `pope` is no
/// imitation of `pop3`.
pub type Pair = [char; 2];

const DIGITS_FOR_LETTERS: [Pair; 10] = [
    ['0', 'o'],
    ['1', 'l'],
    ['1', 'i'],
    ['2', 'z'],
    ['3', 'e'],
    ['4', 'a'],
    ['5', 's'],
    ['7', 't'],
    ['8', 'b'],
    ['9', 'g'],
];
pub const L_FOR_I: Pair = ['l', 'i'];
pub const I_FOR_L: Pair = ['i', 'l'];

/// One letter for all that can stand for each other.
pub fn blurred(c: char) -> char {
    match c {
        '0' => 'o',
        '1' | 'i' => 'l',
        '2' => 'z',
        '3' => 'e',
        '4' => 'a',
        '5' => 's',
        '7' => 't',
        '8' => 'b',
        '9' => 'g',
        _ => c,
    }
}

/// A reading has `rn` for `m` and `vv` for `w`. This makes each one letter again.
pub fn joined(letters: &[char]) -> Chars {
    let mut result = Chars::with_capacity(letters.len());
    for &c in letters {
        match (result.last_mut(), c) {
            (Some(last @ 'r'), 'n') => *last = 'm',
            (Some(last @ 'v'), 'v') => *last = 'w',
            _ => result.push(c),
        }
    }
    result
}

pub fn is_han(c: char) -> bool {
    matches!(c, '\u{3400}'..='\u{4DBF}' | '\u{4E00}'..='\u{9FFF}' | '\u{20000}'..='\u{3FFFF}')
}

/// How many letters a character of a reading is worth. A Hangul syllable is two or more characters there.
pub fn weight(c: char) -> usize {
    1 + usize::from(is_han(c))
}

/// What may stand for the letters of one target.
pub struct StandIns(SmallVec<[Pair; 12]>);

impl StandIns {
    /// The digits and some more pairs, but for those with a character that the tailoring keeps distinct.
    pub fn new(more: &[Pair], version: Version, tailoring: &Tailoring) -> Self {
        let is_free = |&c: &char| tailoring.is_empty() || !tailoring.kept(&[c], version)[0];
        Self(DIGITS_FOR_LETTERS.iter().chain(more).copied().filter(|pair| pair.iter().all(is_free)).collect())
    }

    fn allow(&self, in_name: char, in_target: char) -> bool {
        in_name == in_target || self.0.contains(&[in_name, in_target])
    }

    /// A letter of the target, and all that may stand for it.
    pub fn spellings_of(&self, in_target: char) -> impl Iterator<Item = char> {
        self.0.iter().filter(move |pair| pair[1] == in_target).map(|pair| pair[0]).chain([in_target])
    }

    /// For how many letters on end the name reads as the target.
    pub fn agreement<'a>(&self, pairs: impl Iterator<Item = (&'a char, &'a char)>) -> usize {
        pairs.take_while(|&(&in_name, &in_target)| self.allow(in_name, in_target)).count()
    }

    pub fn reads_as(&self, name: &[char], target: &[char]) -> bool {
        name.len() == target.len() && self.agreement(name.iter().zip(target)) == target.len()
    }
}
