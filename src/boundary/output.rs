//! Turns results into datums.

use super::{Call, Result};
use pgrx::pg_sys::{self, Datum};
use std::ffi::{c_char, c_int, c_void};
use std::mem::MaybeUninit;

unsafe extern "C" {
    // With a valid size and MCXT_ALLOC_NO_OOM it cannot raise an error, so it needs none of pgrx's guarding.
    fn palloc_extended(size: usize, flags: c_int) -> *mut c_void;
}

pub trait Output: Sized {
    /// `None` is SQL's null.
    fn into_datum(self, call: &Call) -> Result<Option<Datum>>;

    #[inline(always)]
    fn into_result(self, call: &Call) -> Result<Datum> {
        Ok(self.into_datum(call)?.unwrap_or_else(|| {
            // SAFETY: the call is in progress, and nothing else refers to this field.
            unsafe { (*call.0).isnull = true };
            Datum::null()
        }))
    }
}

impl<T: Output> Output for Option<T> {
    fn into_datum(self, call: &Call) -> Result<Option<Datum>> {
        self.map_or(Ok(None), |value| value.into_datum(call))
    }
}

impl Output for Datum {
    #[inline(always)]
    fn into_datum(self, _: &Call) -> Result<Option<Datum>> {
        Ok(Some(self))
    }
}

impl Output for bool {
    #[inline(always)]
    fn into_datum(self, _: &Call) -> Result<Option<Datum>> {
        Ok(Some(self.into()))
    }
}

/// `integer`. Positions in text of at most 1 MiB fit.
impl Output for usize {
    fn into_datum(self, _: &Call) -> Result<Option<Datum>> {
        Ok(Some((self as i32).into()))
    }
}

/// `cstring`.
impl Output for *mut c_char {
    fn into_datum(self, _: &Call) -> Result<Option<Datum>> {
        Ok(Some(self.into()))
    }
}

impl Output for &str {
    fn into_datum(self, call: &Call) -> Result<Option<Datum>> {
        Varlena::of(&[self.as_bytes()]).into_datum(call)
    }
}

impl Output for String {
    fn into_datum(self, call: &Call) -> Result<Option<Datum>> {
        self.as_str().into_datum(call)
    }
}

/// `text[]`.
impl<T: AsRef<str>> Output for Vec<T> {
    fn into_datum(self, _: &Call) -> Result<Option<Datum>> {
        let mut items: Vec<_> = self.iter().map(|text| Varlena::of(&[text.as_ref().as_bytes()]).0).collect();
        let (count, alignment) = (items.len() as c_int, pg_sys::TYPALIGN_INT as _);
        // SAFETY: the items are text, and these are its length, passing and alignment.
        let array =
            unsafe { pg_sys::construct_array(items.as_mut_ptr(), count, pg_sys::TEXTOID, -1, false, alignment) };
        Ok(Some(array.into()))
    }
}

/// A value of variable length in the current memory context.
pub struct Varlena(pub Datum);

impl Varlena {
    #[inline(always)]
    pub fn of(parts: &[&[u8]]) -> Self {
        let (start, size) = concatenate(pg_sys::VARHDRSZ, parts, 0);
        // SAFETY: the allocation opens with room for the header, and palloc takes no size that the header cannot.
        unsafe { pgrx::set_varsize_4b(start.cast(), size as i32) };
        Self(start.into())
    }

    /// `head` and then the first `length` bytes of `padded`. For a short value, a fixed size is cheaper to copy.
    ///
    /// # Safety
    /// That many bytes of `padded` must be initialised.
    #[inline(always)]
    pub unsafe fn of_padded<const N: usize>(head: [u8; 2], padded: &[MaybeUninit<u8>; N], length: usize) -> Self {
        let (start, size) = concatenate(pg_sys::VARHDRSZ, &[&head], N);
        // SAFETY: the allocation has room for the header, the head and all of `padded`.
        unsafe {
            start.add(size - N).cast::<[MaybeUninit<u8>; N]>().write(*padded);
            pgrx::set_varsize_4b(start.cast(), (size - N + length) as i32);
        }
        Self(start.into())
    }
}

impl Output for Varlena {
    #[inline(always)]
    fn into_datum(self, _: &Call) -> Result<Option<Datum>> {
        Ok(Some(self.0))
    }
}

pub fn c_string<const N: usize>(parts: &[&impl AsRef<str>; N]) -> *mut c_char {
    let (start, size) = concatenate(0, &parts.map(|part| part.as_ref().as_bytes()), 1);
    // SAFETY: the last byte was reserved for this.
    unsafe { start.add(size - 1).write(0) };
    start.cast()
}

/// Allocates the parts with some room before and after them, and gives the whole size.
#[inline(always)]
fn concatenate(before: usize, parts: &[&[u8]], after: usize) -> (*mut u8, usize) {
    const SURELY_VALID: usize = 1 << 20;
    let size = before + parts.iter().map(|part| part.len()).sum::<usize>() + after;
    // SAFETY: the guarded palloc returns `size` bytes or raises an error; the parts fit in them.
    unsafe {
        let quick = (size < SURELY_VALID).then(|| palloc_extended(size, pg_sys::MCXT_ALLOC_NO_OOM as c_int));
        let start = quick.filter(|start| !start.is_null()).unwrap_or_else(|| pg_sys::palloc(size)).cast::<u8>();
        let mut end = start.add(before);
        for part in parts {
            end.copy_from_nonoverlapping(part.as_ptr(), part.len());
            end = end.add(part.len());
        }
        (start, size)
    }
}
