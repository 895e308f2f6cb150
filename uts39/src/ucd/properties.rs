//! What is known about one code point.

use super::script::Script;
use unicode_bidi::BidiClass;

/// General_Category, with only the distinctions that the algorithms make.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Category {
    Letter,
    ModifierLetter,
    /// Mn.
    NonspacingMark,
    EnclosingMark,
    SpacingMark,
    /// Nd, with its value.
    Digit(u8),
    /// Pd, Ps and Pe.
    DashOrBracket,
    Space,
    LineBreak,
    Control,
    Format,
    PrivateUse,
    Unassigned,
    Other,
}

impl Category {
    pub fn is_letter(self) -> bool {
        matches!(self, Self::Letter | Self::ModifierLetter)
    }

    pub fn is_letter_or_digit(self) -> bool {
        self.is_letter() || matches!(self, Self::Digit(_))
    }

    pub fn is_mark(self) -> bool {
        self.is_nonspacing() || self == Self::SpacingMark
    }

    /// Mn or Me, which is what §5.4 means by nonspacing.
    pub fn is_nonspacing(self) -> bool {
        matches!(self, Self::NonspacingMark | Self::EnclosingMark)
    }
}

/// A set of binary properties.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Flags(pub u32);

impl Flags {
    pub const IGNORABLE: Self = Self(1);
    pub const XID_START: Self = Self(1 << 1);
    pub const XID_CONTINUE: Self = Self(1 << 2);
    pub const BIDI_CONTROL: Self = Self(1 << 3);
    pub const SOFT_DOTTED: Self = Self(1 << 4);
    pub const VARIATION_SELECTOR: Self = Self(1 << 5);
    pub const WHITE_SPACE: Self = Self(1 << 6);
    pub const EMOJI: Self = Self(1 << 7);
    pub const EMOJI_MODIFIER: Self = Self(1 << 8);
    pub const PICTOGRAPHIC: Self = Self(1 << 9);
    pub const DEPENDENT_VOWEL: Self = Self(1 << 10);
    pub const JOINS_LEFT: Self = Self(1 << 11);
    pub const JOINS_RIGHT: Self = Self(1 << 12);
    pub const TRANSPARENT: Self = Self(1 << 13);
    // The rest say whether a search of the slower tables would find anything.
    pub const HAS_PROTOTYPE: Self = Self(1 << 14);
    pub const HAS_CASE_FOLDING: Self = Self(1 << 15);
    pub const HAS_MIRROR: Self = Self(1 << 16);
    pub const BRACKET: Self = Self(1 << 17);
    pub const DECOMPOSES: Self = Self(1 << 18);
    pub const STARTS_RESPELLING: Self = Self(1 << 19);
    pub const COMPOSES_BACKWARD: Self = Self(1 << 20);
    pub const PROTOTYPE_OF_LATIN: Self = Self(1 << 21);
}

/// The values of Identifier_Type, in the order of the standard's table 1.
pub const IDENTIFIER_TYPE_NAMES: [&str; 12] = [
    "Not_Character",
    "Deprecated",
    "Default_Ignorable",
    "Not_NFKC",
    "Not_XID",
    "Exclusion",
    "Obsolete",
    "Technical",
    "Uncommon_Use",
    "Limited_Use",
    "Inclusion",
    "Recommended",
];

/// A set of Identifier_Type values: a bit for each of [`IDENTIFIER_TYPE_NAMES`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct IdentifierTypes(pub u16);

impl IdentifierTypes {
    pub const TECHNICAL: Self = Self(1 << 7);
    /// Inclusion and Recommended: the types whose status is Allowed.
    pub const ALLOWED: Self = Self(0b11 << 10);
    /// The types that the `c26` profile takes.
    pub const C26: Self = Self::ALLOWED.union(Self::TECHNICAL);

    /// Matches loosely, as §3.1 asks: case, hyphens and underscores do not count.
    pub fn named(name: &str) -> Option<Self> {
        let loose = |name: &str| name.replace(['-', '_'], "").to_ascii_lowercase();
        let index = IDENTIFIER_TYPE_NAMES.iter().position(|known| loose(known) == loose(name))?;
        Some(Self(1 << index))
    }

    pub const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn is_subset(self, other: Self) -> bool {
        self.0 & !other.0 == 0
    }

    pub fn names(self) -> impl Iterator<Item = &'static str> {
        (0..).zip(IDENTIFIER_TYPE_NAMES).filter(move |(bit, _)| self.0 >> bit & 1 == 1).map(|(_, name)| name)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Properties {
    pub category: Category,
    pub bidi_class: BidiClass,
    pub combining_class: u8,
    pub script: Script,
    /// Index of the augmented script set in [`super::Ucd::script_sets`].
    pub script_set: u16,
    pub types: IdentifierTypes,
    pub flags: Flags,
}

impl Properties {
    pub fn has(&self, flag: Flags) -> bool {
        self.flags.0 & flag.0 != 0
    }

    pub fn is_allowed(&self) -> bool {
        self.types.is_subset(IdentifierTypes::ALLOWED)
    }

    pub fn is_right_to_left(&self) -> bool {
        matches!(self.bidi_class, BidiClass::R | BidiClass::AL)
    }
}
