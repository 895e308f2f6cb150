//! A key together with its version and form, as PostgreSQL stores, sends and prints it.

use super::Form;
use crate::{UnknownVersion, Version};
use std::fmt;

/// A key with the version and form that made it.
///
/// As bytes it is a [`tag`](Self::tag) and then the key in UTF-8. As text it is `18.0:standard:paypal`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Skeleton<'a> {
    /// The version of the Unicode data.
    pub version: Version,
    /// Which differences the key ignores.
    pub form: Form,
    /// What [`skeleton`](crate::skeleton()) returned.
    pub key: &'a str,
}

/// Why text or bytes are not a [`Skeleton`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MalformedSkeleton {
    /// It does not start with a version and a form.
    NoTag,
    /// It names a version that this library does not have.
    Version(UnknownVersion),
    /// It names a form that does not exist.
    Form,
    /// Its key is not UTF-8, or holds U+0000, which PostgreSQL's text cannot.
    Key,
}

impl<'a> Skeleton<'a> {
    /// The major version, then a byte with the minor version in its high half and the form in its low half.
    #[inline]
    pub fn tag(&self) -> [u8; 2] {
        let (major, minor) = self.version.number();
        [major, minor << 4 | self.form as u8]
    }

    /// The binary form.
    pub fn to_bytes(&self) -> Vec<u8> {
        [&self.tag(), self.key.as_bytes()].concat()
    }

    /// Reads the binary form. The key is taken as it is, never recomputed.
    pub fn from_bytes(bytes: &'a [u8]) -> Result<Self, MalformedSkeleton> {
        let [major, rest, key @ ..] = bytes else { return Err(MalformedSkeleton::NoTag) };
        let version = Version::from_number(*major, rest >> 4).map_err(MalformedSkeleton::Version)?;
        Self::checked(version, Form::ALL.get(usize::from(rest & 0xF)).copied(), str::from_utf8(key).ok())
    }

    /// Reads the text form. The key is taken as it is, never recomputed.
    pub fn parse(text: &'a str) -> Result<Self, MalformedSkeleton> {
        let (version, rest) = text.split_once(':').ok_or(MalformedSkeleton::NoTag)?;
        let (form, key) = rest.split_once(':').ok_or(MalformedSkeleton::NoTag)?;
        Self::checked(version.parse().map_err(MalformedSkeleton::Version)?, Form::named(form), Some(key))
    }

    fn checked(version: Version, form: Option<Form>, key: Option<&'a str>) -> Result<Self, MalformedSkeleton> {
        let form = form.ok_or(MalformedSkeleton::Form)?;
        let key = key.filter(|key| !key.contains('\0')).ok_or(MalformedSkeleton::Key)?;
        Ok(Self { version, form, key })
    }
}

impl fmt::Display for Skeleton<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.version, self.form.name(), self.key)
    }
}

impl fmt::Display for MalformedSkeleton {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoTag => f.write_str("it does not start with a version and a form"),
            Self::Version(unknown) => unknown.fmt(f),
            Self::Form => {
                let names: Vec<_> = Form::ALL.iter().map(|form| form.name()).collect();
                write!(f, "its form is none of {}", names.join(", "))
            }
            Self::Key => f.write_str("its key is not UTF-8 text without NUL"),
        }
    }
}

impl std::error::Error for MalformedSkeleton {}
