//! Clause C2-2: a site's own mappings.

mod distinct;
mod facts;
mod fast;
mod plain;
mod replacements;
mod syntax;

pub use syntax::InvalidTailoring;

use super::concatenate::Bytes;
use super::{Form, KeyBuffer};
use crate::Version;
use crate::normalize::{Carrier, Chars};
use fast::Prepared;
use std::fmt;
use std::sync::OnceLock;

/// What a site holds to be alike, or not. It is read from JSON, and printed in one canonical way.
///
/// ```
/// use uts39::{Form, Tailoring, Version};
///
/// let tailoring: Tailoring = r#"{"distinct": ["m"], "same": [["d", "cl"]]}"#.parse()?;
/// let clash = |a, b| tailoring.is_confusable(a, b, Version::latest(), &[Form::Visual]);
/// assert!(!clash("burn", "bum")? && clash("dear", "c1ear")?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Default)]
pub struct Tailoring {
    written: syntax::Written,
    /// The rules of each version and form, made when they are first needed.
    prepared: OnceLock<Box<[OnceLock<Box<Prepared>>]>>,
}

/// A tailoring would lengthen a name or its key by more than a million characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct KeyTooLong;

impl Tailoring {
    /// Whether it has no rule, and so gives the plain keys.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.written.distinct.is_empty() && self.written.same.is_empty() && self.written.ignore.is_empty()
    }

    /// The key of a name. For a given version, form and tailoring it never changes.
    pub fn skeleton(&self, name: &str, version: Version, form: Form) -> Result<String, KeyTooLong> {
        KeyBuffer::new().tailored_skeleton(name, version, form, self).map(str::to_owned)
    }

    /// [`Self::skeleton`] by its definition, step by step. It is many times slower and serves to test the other.
    pub fn reference_skeleton(&self, name: &str, version: Version, form: Form) -> Result<String, KeyTooLong> {
        Ok(self.trace(&name.chars().collect::<Chars>(), version, form)?.into_iter().collect())
    }

    /// Whether two names have the same key in any of the forms.
    #[inline]
    pub fn is_confusable(&self, a: &str, b: &str, version: Version, forms: &[Form]) -> Result<bool, KeyTooLong> {
        let (mut key_a, mut key_b) = (KeyBuffer::new(), KeyBuffer::new());
        for &form in forms {
            if key_a.tailored_skeleton(a, version, form, self)? == key_b.tailored_skeleton(b, version, form, self)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The key by its definition, each character with whatever the one that it came from carried.
    pub(crate) fn trace<T: Carrier>(&self, text: &[T], version: Version, form: Form) -> Result<Chars<T>, KeyTooLong> {
        if self.is_empty() {
            return Ok(super::plain::skeleton(version.ucd(), version.data().tables.variants, text, form));
        }
        self.prepared(version, form).rules.skeleton(text)
    }

    /// Whether each character of a key is, or is part of, one that the tailoring keeps distinct.
    pub(crate) fn kept(&self, key: &[char], version: Version) -> Chars<bool> {
        if self.written.distinct.is_empty() {
            return super::loose::nothing_kept(key);
        }
        self.prepared(version, Form::Visual).rules.distinct.kept(key)
    }

    pub(super) fn write_key(
        &self,
        name: &str,
        version: Version,
        form: Form,
        key: &mut Bytes,
    ) -> Result<(), KeyTooLong> {
        self.prepared(version, form).write_key(name, key)
    }

    #[inline]
    fn prepared(&self, version: Version, form: Form) -> &Prepared {
        let all =
            self.prepared.get_or_init(|| Version::all().flat_map(|_| Form::ALL).map(|_| OnceLock::new()).collect());
        let earlier = Version::all().filter(|&other| other < version).count();
        all[earlier * Form::ALL.len() + form as usize]
            .get_or_init(|| Prepared::new(&self.written, version, form).into())
    }
}

impl Clone for Tailoring {
    fn clone(&self) -> Self {
        Self { written: self.written.clone(), prepared: OnceLock::new() }
    }
}

impl PartialEq for Tailoring {
    fn eq(&self, other: &Self) -> bool {
        self.written == other.written
    }
}

impl Eq for Tailoring {}

impl fmt::Debug for Tailoring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl fmt::Display for KeyTooLong {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the tailoring makes a key longer by more than {} characters", replacements::MOST_GROWTH)
    }
}

impl std::error::Error for KeyTooLong {}
