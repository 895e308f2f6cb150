//! §4: keys that are equal when two names look alike.

pub(crate) mod bidi;
mod concatenate;
pub(crate) mod fast;
mod fast_loose;
mod form;
mod implicit_bidi;
mod loose;
pub(crate) mod plain;
mod stored;
pub(crate) mod table;
mod tailoring;

pub use form::Form;
pub use stored::{MalformedSkeleton, Skeleton};
pub use tailoring::{InvalidTailoring, KeyTooLong, Tailoring};

use crate::Version;
use crate::normalize::Chars;

/// The key of a name. For a given version and form it never changes.
///
/// A key is not an identity: never show it as a name or log anyone in by it.
pub fn skeleton(name: &str, version: Version, form: Form) -> String {
    KeyBuffer::new().skeleton(name, version, form).to_owned()
}

/// [`skeleton`] by its definition, step by step. It is many times slower and serves to test the other.
pub fn reference_skeleton(name: &str, version: Version, form: Form) -> String {
    let text: Chars = name.chars().collect();
    plain::skeleton(version.ucd(), version.data().tables.variants, &text, form).into_iter().collect()
}

/// Room for a key, so that computing one for an ordinary name allocates nothing.
#[derive(Debug, Default)]
pub struct KeyBuffer(concatenate::Bytes);

impl KeyBuffer {
    /// An empty buffer.
    #[inline(always)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Computes what [`skeleton`] does, replacing the buffer's contents.
    #[inline]
    pub fn skeleton(&mut self, name: &str, version: Version, form: Form) -> &str {
        fast::write_key(name, version, form, &mut self.0);
        self.as_str()
    }

    /// Computes what [`Tailoring::skeleton`] does, replacing the buffer's contents.
    #[inline]
    pub fn tailored_skeleton(
        &mut self,
        name: &str,
        version: Version,
        form: Form,
        tailoring: &Tailoring,
    ) -> Result<&str, KeyTooLong> {
        if tailoring.is_empty() {
            return Ok(self.skeleton(name, version, form));
        }
        tailoring.write_key(name, version, form, &mut self.0)?;
        Ok(self.as_str())
    }

    #[inline(always)]
    fn as_str(&self) -> &str {
        debug_assert!(str::from_utf8(&self.0).is_ok());
        // SAFETY: the tables hold whole characters, and tidying removes or replaces only whole ones.
        unsafe { str::from_utf8_unchecked(&self.0) }
    }
}
