//! Reads arguments, refusing what is too long or not UTF-8 before any work is done.

use super::{Call, Error, Result};
use pgrx::PgSqlErrorCode::*;
use pgrx::pg_sys::{self, Datum, Oid};
use pgrx::varlena::{varatt_is_1b, varatt_is_1b_e, varatt_is_4b_c, vardata_any, varsize_1b, varsize_any_exhdr};
use std::ffi::{CStr, c_int};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

const MIB: usize = 1 << 20;

unsafe extern "C" {
    // It cannot fail, so it needs none of pgrx's guarding.
    safe fn GetDatabaseEncoding() -> c_int;
}

pub trait Argument<'a>: Sized {
    /// # Safety
    /// `datum` must be of the SQL type that `Self` stands for, and live as long as the call.
    unsafe fn from_datum(call: &'a Call, datum: Datum) -> Result<Self>;

    fn from_null(_: &'a Call) -> Result<Self> {
        Err(Error::new(ERRCODE_NULL_VALUE_NOT_ALLOWED, "an argument must not be null"))
    }

    #[inline(always)]
    fn read(call: &'a Call, position: usize) -> Result<Self> {
        match call.datum(position) {
            // SAFETY: the install script declares each function with the types that its Rust signature names.
            Some(datum) => unsafe { Self::from_datum(call, datum) },
            None => Self::from_null(call),
        }
    }
}

/// The call itself, as an extra last parameter.
impl<'a> Argument<'a> for &'a Call {
    unsafe fn from_datum(call: &'a Call, _: Datum) -> Result<Self> {
        Ok(call)
    }

    fn from_null(call: &'a Call) -> Result<Self> {
        Ok(call)
    }
}

impl<'a, T: Argument<'a>> Argument<'a> for Option<T> {
    #[inline(always)]
    unsafe fn from_datum(call: &'a Call, datum: Datum) -> Result<Self> {
        // SAFETY: the caller's promise is passed on.
        unsafe { T::from_datum(call, datum) }.map(Some)
    }

    fn from_null(_: &'a Call) -> Result<Self> {
        Ok(None)
    }
}

impl Argument<'_> for Oid {
    unsafe fn from_datum(_: &Call, datum: Datum) -> Result<Self> {
        Ok(Oid::from(datum.value() as u32))
    }
}

impl Argument<'_> for i32 {
    unsafe fn from_datum(_: &Call, datum: Datum) -> Result<Self> {
        Ok(datum.value() as i32)
    }
}

impl Argument<'_> for bool {
    unsafe fn from_datum(_: &Call, datum: Datum) -> Result<Self> {
        Ok(datum.value() != 0)
    }
}

/// A value of any type, unread.
impl Argument<'_> for Datum {
    unsafe fn from_datum(_: &Call, datum: Datum) -> Result<Self> {
        Ok(datum)
    }
}

/// `text` of at most 1 MiB.
impl<'a> Argument<'a> for &'a str {
    #[inline(always)]
    unsafe fn from_datum(call: &'a Call, datum: Datum) -> Result<Self> {
        // SAFETY: the caller's promise is passed on.
        validated(unsafe { Unvalidated::from_datum(call, datum) }?.0)
    }
}

/// The same, not yet known to be UTF-8.
pub struct Unvalidated<'a>(pub &'a [u8]);

impl<'a> Argument<'a> for Unvalidated<'a> {
    #[inline(always)]
    unsafe fn from_datum(_: &'a Call, datum: Datum) -> Result<Self> {
        // SAFETY: text is a varlena.
        let bytes = unsafe { limited(datum, MIB, "text") }?;
        check_encoding().map(|()| Self(bytes))
    }
}

/// The contents of a varlena of any size.
pub struct Bytes<'a>(pub &'a [u8]);

impl<'a> Argument<'a> for Bytes<'a> {
    #[inline(always)]
    unsafe fn from_datum(_: &'a Call, datum: Datum) -> Result<Self> {
        // SAFETY: the caller says that it is a varlena.
        Ok(Self(unsafe { detoasted(datum) }))
    }
}

/// `cstring` or `name`.
pub struct CText<'a>(pub &'a str);

impl<'a> Argument<'a> for CText<'a> {
    unsafe fn from_datum(_: &'a Call, datum: Datum) -> Result<Self> {
        check_encoding()?;
        // SAFETY: both types end with NUL.
        validated(unsafe { CStr::from_ptr(datum.cast_mut_ptr()) }.to_bytes()).map(Self)
    }
}

/// What is left of the buffer of a receive function. Reading it uses it up.
pub struct Message<'a>(pub &'a [u8]);

impl<'a> Argument<'a> for Message<'a> {
    unsafe fn from_datum(_: &'a Call, datum: Datum) -> Result<Self> {
        // SAFETY: a receive function gets a StringInfo, whose `data` has `len` bytes.
        unsafe {
            let buffer = &mut *datum.cast_mut_ptr::<pg_sys::StringInfoData>();
            let start = std::mem::replace(&mut buffer.cursor, buffer.len) as usize;
            Ok(Self(&std::slice::from_raw_parts(buffer.data.cast(), buffer.len as usize)[start..]))
        }
    }
}

/// `text[]` that has not been unpacked.
#[derive(Clone, Copy)]
pub struct TextArray<'a> {
    call: &'a Call,
    datum: Datum,
}

impl<'a> Argument<'a> for TextArray<'a> {
    #[inline(always)]
    unsafe fn from_datum(call: &'a Call, datum: Datum) -> Result<Self> {
        Ok(Self { call, datum })
    }
}

impl<'a> TextArray<'a> {
    /// The elements that are not null.
    pub fn unpack(self, most_elements: usize, most_mib: usize) -> Result<Vec<&'a str>> {
        let (mut values, mut nulls, mut count) = (std::ptr::null_mut(), std::ptr::null_mut(), 0);
        // SAFETY: the datum is an array of text, and `deconstruct_array` fills `count` places of both outputs.
        unsafe {
            within(pg_sys::toast_raw_datum_size(self.datum), most_mib * MIB, "array")?;
            let array = pg_sys::pg_detoast_datum(self.datum.cast_mut_ptr()).cast::<pg_sys::ArrayType>();
            if pg_sys::ArrayGetNItems((*array).ndim, array.add(1).cast()) as usize > most_elements {
                let message = format!("array has more than {most_elements} elements");
                return Err(Error::new(ERRCODE_PROGRAM_LIMIT_EXCEEDED, message));
            }
            let alignment = pg_sys::TYPALIGN_INT as _;
            pg_sys::deconstruct_array(
                array,
                pg_sys::TEXTOID,
                -1,
                false,
                alignment,
                &mut values,
                &mut nulls,
                &mut count,
            );
            let present = (0..count as usize).filter(|&index| !*nulls.add(index));
            present.map(|index| <&str>::from_datum(self.call, *values.add(index))).collect()
        }
    }
}

/// `text[]` of up to a million names and 16 MiB.
pub struct Names<'a>(pub Vec<&'a str>);

impl<'a> Argument<'a> for Names<'a> {
    unsafe fn from_datum(call: &'a Call, datum: Datum) -> Result<Self> {
        TextArray { call, datum }.unpack(1_000_000, 16).map(Self)
    }
}

/// # Safety
/// `datum` must be a varlena that lives for `'a`, as the current memory context must.
#[inline(always)]
pub unsafe fn detoasted<'a>(datum: Datum) -> &'a [u8] {
    let mut value = datum.cast_mut_ptr::<pg_sys::varlena>();
    // SAFETY: once it is neither external nor compressed, its header gives its size.
    unsafe {
        if is_toasted(value) {
            value = pg_sys::pg_detoast_datum_packed(value);
        }
        std::slice::from_raw_parts(vardata_any(value).cast(), varsize_any_exhdr(value))
    }
}

/// At least the first `length` bytes, if it has as many. Of a toasted value, little more is fetched.
///
/// # Safety
/// As for [`detoasted`].
#[inline(always)]
pub unsafe fn detoasted_start<'a>(datum: Datum, length: usize) -> &'a [u8] {
    let value = datum.cast_mut_ptr::<pg_sys::varlena>();
    // SAFETY: the caller's promise is passed on, and a slice is a varlena too.
    unsafe {
        detoasted(if is_toasted(value) {
            pg_sys::pg_detoast_datum_slice(value, 0, length as i32).into()
        } else {
            datum
        })
    }
}

/// # Safety
/// `value` must be a varlena.
#[inline(always)]
unsafe fn is_toasted(value: *const pg_sys::varlena) -> bool {
    // SAFETY: both read its first byte.
    unsafe { varatt_is_1b_e(value) || varatt_is_4b_c(value) }
}

/// # Safety
/// As for [`detoasted`].
#[inline(always)]
unsafe fn limited<'a>(datum: Datum, most: usize, what: &str) -> Result<&'a [u8]> {
    let value = datum.cast_mut_ptr::<pg_sys::varlena>();
    // SAFETY: the caller's promise is passed on, and a one-byte header counts itself.
    unsafe {
        if varatt_is_1b(value) && !varatt_is_1b_e(value) {
            return Ok(std::slice::from_raw_parts(value.cast::<u8>().add(1), varsize_1b(value) - 1));
        }
        if is_toasted(value) {
            within(pg_sys::toast_raw_datum_size(datum) - pg_sys::VARHDRSZ, most, what)?;
        }
        let bytes = detoasted(datum);
        within(bytes.len(), most, what).map(|()| bytes)
    }
}

#[inline(always)]
fn within(size: usize, most: usize, what: &str) -> Result<()> {
    if size <= most { Ok(()) } else { Err(too_long(size, most, what)) }
}

#[cold]
fn too_long(size: usize, most: usize, what: &str) -> Error {
    Error::new(ERRCODE_PROGRAM_LIMIT_EXCEEDED, format!("{what} is longer than {} MiB", most / MIB))
        .detail(format!("It has {size} bytes."))
}

/// A process serves one database, so it asks only until the answer is yes.
#[inline(always)]
fn check_encoding() -> Result<()> {
    static IS_UTF8: AtomicBool = AtomicBool::new(false);
    if !IS_UTF8.load(Relaxed) {
        if GetDatabaseEncoding() != pg_sys::pg_enc::PG_UTF8 as c_int {
            let message = "pg_confusables needs a database whose encoding is UTF8";
            return Err(Error::new(ERRCODE_FEATURE_NOT_SUPPORTED, message));
        }
        IS_UTF8.store(true, Relaxed);
    }
    Ok(())
}

/// Corrupt rows exist, and the hot loops trust their input.
#[inline(always)]
pub fn validated(bytes: &[u8]) -> Result<&str> {
    super::utf8::validate(bytes)
        .ok_or_else(|| Error::new(ERRCODE_CHARACTER_NOT_IN_REPERTOIRE, "text is not valid UTF-8"))
}
