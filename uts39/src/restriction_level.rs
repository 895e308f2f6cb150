//! §5.2: how freely a string mixes scripts.

use crate::ucd::{Script, ScriptSet, Ucd};
use serde::{Deserialize, Serialize};

/// The six levels, strictest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum RestrictionLevel {
    /// Only ASCII.
    AsciiOnly,
    /// One script or writing system.
    SingleScript,
    /// Also Latin with Chinese, Japanese or Korean.
    HighlyRestrictive,
    /// Also Latin with one other recommended script, except Cyrillic and Greek.
    ModeratelyRestrictive,
    /// Any mixture of permitted characters.
    MinimallyRestrictive,
    /// Characters outside the profile.
    Unrestricted,
}

impl RestrictionLevel {
    /// The name that SQL and policies use.
    pub fn name(self) -> &'static str {
        match self {
            Self::AsciiOnly => "ascii_only",
            Self::SingleScript => "single_script",
            Self::HighlyRestrictive => "highly_restrictive",
            Self::ModeratelyRestrictive => "moderately_restrictive",
            Self::MinimallyRestrictive => "minimally_restrictive",
            Self::Unrestricted => "unrestricted",
        }
    }
}

/// All that steps 2 to 8 need to know about the characters seen so far.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ScriptMix {
    pub only_ascii: bool,
    pub resolved: ScriptSet,
    /// The resolved set of the characters that Latin does not have.
    pub beside_latin: ScriptSet,
}

impl ScriptMix {
    pub const EMPTY: Self = Self { only_ascii: true, resolved: ScriptSet::ALL, beside_latin: ScriptSet::ALL };

    pub fn of(ucd: &Ucd, chars: impl IntoIterator<Item = char>) -> Self {
        chars.into_iter().fold(Self::EMPTY, |mix, c| mix.with(ucd, c))
    }

    pub fn with(self, ucd: &Ucd, c: char) -> Self {
        let scripts = ucd.scripts(c);
        Self {
            only_ascii: self.only_ascii && c.is_ascii(),
            resolved: self.resolved & scripts,
            beside_latin: if scripts.contains(Script::LATIN) { self.beside_latin } else { self.beside_latin & scripts },
        }
    }

    pub fn level(self, ucd: &Ucd) -> RestrictionLevel {
        if self.only_ascii {
            RestrictionLevel::AsciiOnly
        } else if !self.resolved.is_empty() {
            RestrictionLevel::SingleScript
        } else if self.beside_latin.intersects(ScriptSet::WRITING_SYSTEMS) {
            RestrictionLevel::HighlyRestrictive
        } else if self.beside_latin.intersects(companions_of_latin(ucd)) {
            RestrictionLevel::ModeratelyRestrictive
        } else {
            RestrictionLevel::MinimallyRestrictive
        }
    }
}

/// The scripts of which one may stand beside Latin in a moderately restrictive string.
pub(crate) fn companions_of_latin(ucd: &Ucd) -> ScriptSet {
    ucd.recommended_scripts - ScriptSet::of(&[Script::CYRILLIC, Script::GREEK])
}
