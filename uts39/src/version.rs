//! The Unicode versions that this library holds.

use crate::generated::VERSIONS;
use crate::message::Quoted;
use crate::ucd::Ucd;
use std::fmt;
use std::str::FromStr;

/// Everything that the build computed for one version.
pub(crate) struct VersionData {
    pub ucd: Ucd,
    pub tables: crate::skeleton::table::Tables,
    pub spellings: crate::confusable_detection::spellings::Spellings,
    pub summaries: crate::policy::summary::Summaries,
}

/// A version of the Unicode data. Later ones compare greater.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Version(u8);

/// A version that this library does not have.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownVersion(String);

impl Version {
    /// 17.0, since no version is ever removed.
    pub(crate) const OLDEST: Self = Self(0);

    /// Every version, oldest first.
    pub fn all() -> impl DoubleEndedIterator<Item = Self> {
        (0..VERSIONS.len() as u8).map(Self)
    }

    /// The newest version. It changes between releases, so store the version with anything computed from it.
    pub fn latest() -> Self {
        Self(VERSIONS.len() as u8 - 1)
    }

    /// The version `major.minor`.
    #[inline]
    pub fn from_number(major: u8, minor: u8) -> Result<Self, UnknownVersion> {
        let found = Self::all().find(|version| version.number() == (major, minor));
        found.ok_or_else(|| UnknownVersion(format!("{major}.{minor}")))
    }

    /// The major and minor number.
    #[inline]
    pub fn number(self) -> (u8, u8) {
        self.ucd().number
    }

    #[inline]
    pub(crate) fn data(self) -> &'static VersionData {
        &VERSIONS[usize::from(self.0)]
    }

    #[inline]
    pub(crate) fn ucd(self) -> &'static Ucd {
        &self.data().ucd
    }
}

/// Reads `18.0`, `18` and `18.0.0`.
impl FromStr for Version {
    type Err = UnknownVersion;

    fn from_str(text: &str) -> Result<Self, UnknownVersion> {
        let spelling = text.trim_ascii();
        let is_spelt = |version: &Self| {
            let full = format!("{version}.0");
            full.strip_prefix(spelling).is_some_and(|rest| ["", ".0", ".0.0"].contains(&rest))
        };
        Self::all().find(is_spelt).ok_or_else(|| UnknownVersion(text.chars().take(100).collect()))
    }
}

impl fmt::Display for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (major, minor) = self.number();
        write!(f, "{major}.{minor}")
    }
}

impl fmt::Debug for Version {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl fmt::Display for UnknownVersion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let known: Vec<_> = Version::all().map(|version| version.to_string()).collect();
        write!(f, "unknown Unicode version {}; the known ones are {}", Quoted(&self.0), known.join(", "))
    }
}

impl std::error::Error for UnknownVersion {}
