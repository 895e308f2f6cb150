//! Scripts and sets of them.

use std::ops::{BitAnd, BitOr, Sub};

/// An index into the build's list of scripts. Never stored: a new version may renumber them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Script(pub u8);

impl Script {
    /// The scripts that the algorithms name. They open the list, in this order.
    #[allow(dead_code, reason = "only the build script reads it")]
    pub const NAMED: [&str; 15] = [
        "Zyyy", "Zinh", "Zzzz", "Latn", "Grek", "Cyrl", "Hani", "Hira", "Kana", "Hang", "Bopo", "Hanb", "Jpan", "Kore",
        "Mong",
    ];
    pub const COMMON: Self = Self(0);
    pub const INHERITED: Self = Self(1);
    pub const LATIN: Self = Self(3);
    pub const GREEK: Self = Self(4);
    pub const CYRILLIC: Self = Self(5);
    pub const HAN: Self = Self(6);
    pub const HIRAGANA: Self = Self(7);
    pub const KATAKANA: Self = Self(8);
    pub const HAN_WITH_BOPOMOFO: Self = Self(11);
    pub const JAPANESE: Self = Self(12);
    pub const KOREAN: Self = Self(13);
    pub const MONGOLIAN: Self = Self(14);

    pub fn is_common_or_inherited(self) -> bool {
        self == Self::COMMON || self == Self::INHERITED
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ScriptSet(pub [u64; 4]);

impl ScriptSet {
    pub const EMPTY: Self = Self([0; 4]);
    pub const ALL: Self = Self([u64::MAX; 4]);
    pub const KANA: Self = Self::of(&[Script::HIRAGANA, Script::KATAKANA]);
    /// The writing systems that §5.1 adds to Script_Extensions.
    pub const WRITING_SYSTEMS: Self = Self::of(&[Script::HAN_WITH_BOPOMOFO, Script::JAPANESE, Script::KOREAN]);

    pub const fn of(mut scripts: &[Script]) -> Self {
        let mut words = [0; 4];
        while let [Script(index), rest @ ..] = scripts {
            words[*index as usize / 64] |= 1 << (*index % 64);
            scripts = rest;
        }
        Self(words)
    }

    pub fn contains(self, script: Script) -> bool {
        self.0[usize::from(script.0) / 64] >> (script.0 % 64) & 1 == 1
    }

    pub fn is_empty(self) -> bool {
        self == Self::EMPTY
    }

    pub fn intersects(self, other: Self) -> bool {
        !(self & other).is_empty()
    }

    pub fn iter(self) -> impl Iterator<Item = Script> {
        (0..=u8::MAX).map(Script).filter(move |&script| self.contains(script))
    }

    fn combine(self, other: Self, operation: impl Fn(u64, u64) -> u64) -> Self {
        Self(std::array::from_fn(|word| operation(self.0[word], other.0[word])))
    }
}

impl BitAnd for ScriptSet {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        self.combine(other, |a, b| a & b)
    }
}

impl BitOr for ScriptSet {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        self.combine(other, |a, b| a | b)
    }
}

impl Sub for ScriptSet {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self.combine(other, |a, b| a & !b)
    }
}

impl FromIterator<Script> for ScriptSet {
    fn from_iter<I: IntoIterator<Item = Script>>(scripts: I) -> Self {
        scripts.into_iter().fold(Self::EMPTY, |set, script| set | Self::of(&[script]))
    }
}
