//! What the `username` rules need to know about a character, as bits that an AND combines over a name.

use crate::skeleton::table::BY_BYTE_LEN;
use crate::ucd::Trie;

/// Not Allowed, since NFKC splits them, but ordinary spelling in Armenian, Thai and Lao.
pub const EVERYDAY_LETTERS: [char; 3] = ['\u{587}', '\u{E33}', '\u{EB3}'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Summary(pub u64);

impl Summary {
    /// A bit for each recommended script and writing system.
    pub const SCRIPTS: u64 = (1 << 48) - 1;
    /// Belongs to a script that has no bit.
    pub const RARE_SCRIPT: u64 = 1 << 48;
    /// A bit for each writing system: belongs to it or to Latin.
    pub const WITH_LATIN: u64 = 0b111 << 49;
    /// All of the above.
    pub const ABOUT_SCRIPTS: u64 = Self::SCRIPTS | Self::RARE_SCRIPT | Self::WITH_LATIN;
    /// Permitted, and nothing but these bits can count against it.
    pub const SIMPLE: u64 = 1 << 52;
    /// Without this bit no canonically equivalent spelling is permitted either.
    pub const MAY_BE_PERMITTED: u64 = 1 << 53;
    pub const ASCII: u64 = 1 << 54;
    pub const NO_LETTER_OR_DIGIT: u64 = 1 << 55;
    pub const NO_JOINER: u64 = 1 << 56;
    /// Does not depend on its neighbours, so [`Summaries::by_byte`] is enough.
    pub const BASIC: u64 = 1 << 57;
    pub const MARK: u64 = 1 << 58;
    /// Its NFD opens with a nonspacing mark.
    pub const CONTINUES_MARKS: u64 = 1 << 59;
    /// What it adds to a run of marks. Runs that weigh up to 2 can only fail by repeating a character.
    pub const WEIGHT_SHIFT: u32 = 62;
    /// Changes nothing.
    pub const NEUTRAL: Self = Self(Self::MARK - 1);

    pub fn has(self, bits: u64) -> bool {
        self.0 & bits != 0
    }
}

pub struct Summaries {
    /// Each byte on its own, and then the characters of two bytes.
    pub by_byte: &'static [Summary; BY_BYTE_LEN],
    pub by_character: Trie<Summary>,
}
