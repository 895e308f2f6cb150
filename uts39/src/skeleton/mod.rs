//! §4: keys that are equal when two names look alike.

pub(crate) mod bidi;
mod concatenate;
pub(crate) mod fast;
mod form;
mod implicit_bidi;
pub(crate) mod loose;
pub(crate) mod plain;
mod stored;
pub(crate) mod table;
mod tailoring;

pub use form::Form;
pub use stored::{MalformedSkeleton, Skeleton};
pub use tailoring::{InvalidTailoring, KeyTooLong, Tailoring};

use crate::Version;
use crate::normalize::Chars;
use std::mem::MaybeUninit;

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

    /// The same for bytes that may not be UTF-8. Most names prove to be on the way; the others go to `validate`.
    ///
    /// ```
    /// # use uts39::{Form, KeyBuffer, Version};
    /// let mut buffer = KeyBuffer::new();
    /// assert!(buffer.skeleton_of_bytes(b"a\xFF", Version::latest(), Form::Visual, str::from_utf8).is_err());
    /// ```
    #[inline(always)]
    pub fn skeleton_of_bytes<'a, E>(
        &mut self,
        name: &'a [u8],
        version: Version,
        form: Form,
        validate: impl FnOnce(&'a [u8]) -> Result<&'a str, E>,
    ) -> Result<&str, E> {
        fast::write_key_of_bytes(name, version, form, &mut self.0, validate)?;
        Ok(self.as_str())
    }

    /// The first `N` bytes of the buffer, which start with the last key. Copying a fixed number takes no branch.
    #[inline(always)]
    pub fn padded<const N: usize>(&self) -> Option<&[MaybeUninit<u8>; N]> {
        // SAFETY: the buffer has room for `N` bytes, which need not be initialised.
        (self.0.len() <= N && N <= self.0.capacity()).then(|| unsafe { &*self.0.as_ptr().cast() })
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
