//! Finished key bytes for every character, computed at build time from [`super::plain`].

use super::loose::Variants;
use super::plain::DOT_ABOVE;
use crate::ucd::Trie;

/// No character's key is longer than this many times its UTF-8. The build checks it.
pub const MAX_GROWTH: usize = 16;

/// Keys are copied in pieces of this size whatever their length, so buffers end with this much to spare.
pub const CHUNK: usize = 64;

/// One character's key, and what decides whether it may simply be put next to another's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(C, align(16))]
pub struct Entry {
    /// Up to eight key bytes, little-endian. From [`FIRST_WIDE`] on they are XORed with the character's own, so that all
    /// characters that stay as they are share an entry. With `LONG`, an offset into [`Table::long_keys`].
    pub bytes: u64,
    pub flags: u32,
    pub len: u8,
    /// The lowest combining class that opens the text at any normalization step; 255 if a starter always does.
    pub lead: u8,
    /// The highest that closes it. Marks cross the border of two characters only if `trail` exceeds `lead`.
    pub trail: u8,
}

impl Entry {
    pub const LONG: u32 = 1;
    pub const HANGUL: u32 = 1 << 1;
    /// May change the order of a left-to-right paragraph.
    pub const REORDERS: u32 = 1 << 2;
    /// A right-to-left letter, with any marks that it brings.
    pub const RIGHT_TO_LEFT: u32 = 1 << 3;
    /// Stays with the character before it.
    pub const MARK: u32 = 1 << 4;
    /// Between two right-to-left letters, takes their direction and is not mirrored.
    pub const NEUTRAL: u32 = 1 << 5;
    pub const HAS_SPACE: u32 = 1 << 6;
    pub const HAS_I_OR_J: u32 = 1 << 7;
    pub const HAS_DOT_ABOVE: u32 = 1 << 8;
    /// A sequence that is respelled may end here, if the character before has `PRECEDES_RESPELLING`.
    pub const ENDS_RESPELLING: u32 = 1 << 9;
    pub const PRECEDES_RESPELLING: u32 = Self::ENDS_RESPELLING << 1;
    /// Set in the entry of any byte that [`Table::by_byte`] cannot handle.
    pub const NOT_SIMPLE: u32 = 1 << 11;

    // Under `loose`, an entry assumes the surroundings that its character usually has, and these say which.
    /// It opens with a mark, and keeps it.
    pub const KEEPS_MARK: u32 = 1 << 12;
    /// A mark after it may go.
    pub const MAY_SHED: u32 = Self::KEEPS_MARK << 1;
    /// It opens with a mark, and drops it.
    pub const DROPS_MARK: u32 = 1 << 14;
    /// A mark after it may stay.
    pub const MAY_BEAR: u32 = Self::DROPS_MARK << 1;
    /// The key has a right-to-left letter.
    pub const HAS_RIGHT_TO_LEFT: u32 = 1 << 16;
    /// It is right only if some character has `HAS_RIGHT_TO_LEFT`.
    pub const NEEDS_RIGHT_TO_LEFT: u32 = 1 << 17;
    /// It is right only if none has.
    pub const NEEDS_LEFT_TO_RIGHT: u32 = 1 << 18;
    pub const HAS_PARENTHESIS: u32 = 1 << 19;
    pub const HAS_V: u32 = 1 << 20;

    /// The flags that make a character interact with the next, if that has the flag one place lower.
    pub const BINDS_NEXT: u32 = Self::PRECEDES_RESPELLING | Self::MAY_SHED | Self::MAY_BEAR;
}

/// The flags that say what tidying may have to do with a key.
pub fn tidying_flags(key: &str) -> u32 {
    let flag = |c| match c {
        ' ' => Entry::HAS_SPACE,
        'i' | 'j' => Entry::HAS_I_OR_J,
        DOT_ABOVE => Entry::HAS_DOT_ABOVE,
        _ => 0,
    };
    key.chars().fold(0, |flags, c| flags | flag(c))
}

/// The key of the first two jamo of a Hangul syllable, or of its third.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Jamo {
    pub bytes: [u8; 15],
    pub len: u8,
}

pub const FIRST_SYLLABLE: u32 = 0xAC00;
pub const OPEN_SYLLABLES: usize = 19 * 21;
pub const FINAL_JAMO: usize = 28;

/// How many entries [`Table::by_byte`] has for bytes that stand alone or open a character.
pub const SINGLE_BYTES: usize = 256;

/// Where the scripts of India, Thailand and Tibet end, and with them the characters that open with 0xE0.
pub const FIRST_WIDE: char = '\u{1000}';

pub struct Table {
    /// The characters before [`FIRST_WIDE`].
    pub narrow: &'static [Entry; FIRST_WIDE as usize],
    pub wide: Trie<Entry>,
    pub long_keys: &'static [u8],
    pub open_syllables: &'static [Jamo; OPEN_SYLLABLES],
    pub final_jamo: &'static [Jamo; FINAL_JAMO],
    /// Text up to U+07FF a byte at a time, with no branch on the length of a character. A byte's entry is at its value
    /// plus [`ROW_AFTER`] of the byte before; a leading byte's entry is empty.
    pub by_byte: &'static [Entry; BY_BYTE_LEN],
}

/// Each byte that opens a two-byte character has a row of [`Table::by_byte`].
pub const ROWS: usize = 30;

/// The length of any table that is indexed through [`ROW_AFTER`], without bounds checks.
pub const BY_BYTE_LEN: usize = SINGLE_BYTES + ROWS * 64;

/// Where the row that follows each byte begins, less the 0x80 of its first byte.
pub static ROW_AFTER: [u16; 256] = {
    let (mut starts, mut row) = ([0; 256], 0);
    while row < ROWS {
        starts[0xC2 + row] = (SINGLE_BYTES + row * 64 - 0x80) as u16;
        row += 1;
    }
    starts
};

pub struct Tables {
    pub internal: Table,
    /// Without the steps of tidying that look at neighbours. So is `caseless`.
    pub visual: Table,
    pub caseless: Table,
    /// Without the steps that look for parentheses and `vv`.
    pub loose: Table,
    pub variants: Variants,
}
