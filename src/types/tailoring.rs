//! `skeleton_tailoring`: a varlena with the SHA-256 of the canonical text, and then that text.
//!
//! The digest finds a decoded tailoring without reading up to a megabyte on every call. It is never taken from input,
//! so no role can make another's calls use its rules.

use crate::boundary::{
    Argument, Bytes, CText, Call, Error, Message, Recent, Result, Varlena, c_string, detoasted, detoasted_start,
};
use pgrx::PgSqlErrorCode::{self, *};
use pgrx::pg_sys::{self, Datum, Oid};
use std::cell::UnsafeCell;
use std::rc::Rc;
use uts39::{InvalidTailoring, KeyTooLong, Tailoring};

const DIGEST_BYTES: usize = 32;

/// Tells tailorings apart. As an argument, it reads no more of one than that.
#[derive(Clone, Copy, PartialEq)]
pub struct TailoringDigest([u8; DIGEST_BYTES]);

type Decoded = (TailoringDigest, Rc<Tailoring>);

thread_local! {
    static RECENT: Recent<TailoringDigest, Rc<Tailoring>> = const { Recent::new() };
}

/// The tailoring of a call site's last call.
#[derive(Default)]
pub struct CachedTailoring(UnsafeCell<Option<Decoded>>);

impl Argument<'_> for TailoringDigest {
    #[inline(always)]
    unsafe fn from_datum(_: &Call, datum: Datum) -> Result<Self> {
        // SAFETY: a tailoring is a varlena.
        Ok(Self(*split(unsafe { detoasted_start(datum, DIGEST_BYTES) })?.0))
    }
}

impl<'a> Argument<'a> for &'a Tailoring {
    #[inline(always)]
    unsafe fn from_datum(call: &'a Call, datum: Datum) -> Result<Self> {
        // SAFETY: the datum is a tailoring. No function takes two, so the last call's reference is gone.
        let (digest, cached) =
            unsafe { (TailoringDigest::from_datum(call, datum)?, &mut *call.site().tailoring.0.get()) };
        if cached.as_ref().is_some_and(|(known, _)| *known != digest) {
            *cached = None;
        }
        match cached {
            Some((_, tailoring)) => Ok(tailoring),
            // SAFETY: as above.
            None => Ok(&cached.insert(decode(digest, || unsafe { detoasted(datum) })?).1),
        }
    }
}

#[cold]
fn decode<'a>(digest: TailoringDigest, stored: impl FnOnce() -> &'a [u8]) -> Result<Decoded> {
    let compute = |_: &_| parse(split(stored())?.1, ERRCODE_DATA_CORRUPTED).map(Rc::new);
    Ok((digest, RECENT.with(|recent| recent.get_or_compute(digest, compute))?))
}

#[inline(always)]
fn split(stored: &[u8]) -> Result<(&[u8; DIGEST_BYTES], &[u8])> {
    stored.split_first_chunk().ok_or_else(|| Error::new(ERRCODE_DATA_CORRUPTED, "a stored tailoring is cut short"))
}

fn parse(text: &[u8], code: PgSqlErrorCode) -> Result<Tailoring> {
    let text = str::from_utf8(text).map_err(|_| Error::new(code, "invalid skeleton tailoring: it is not UTF-8"))?;
    text.parse().map_err(|reason| {
        let code = if matches!(reason, InvalidTailoring::TooLarge(_)) { ERRCODE_PROGRAM_LIMIT_EXCEEDED } else { code };
        Error::new(code, format!("invalid skeleton tailoring: {reason}"))
    })
}

fn store(tailoring: &Tailoring) -> Varlena {
    let text = tailoring.to_string();
    let bytes = Varlena::of(&[text.as_bytes()]).0;
    // SAFETY: sha256 takes a bytea and returns one.
    let digest = unsafe { detoasted(pg_sys::OidFunctionCall1Coll(pg_sys::F_SHA256.into(), Oid::INVALID, bytes)) };
    Varlena::of(&[digest, text.as_bytes()])
}

impl From<KeyTooLong> for Error {
    fn from(reason: KeyTooLong) -> Self {
        Self::new(ERRCODE_PROGRAM_LIMIT_EXCEEDED, reason)
    }
}

sql_functions! {
    fn tailoring_in(text: CText) {
        Ok(store(&parse(text.0.as_bytes(), ERRCODE_INVALID_TEXT_REPRESENTATION)?))
    }

    fn tailoring_out(stored: Bytes) {
        Ok(c_string(&[&String::from_utf8_lossy(split(stored.0)?.1)]))
    }

    fn tailoring_recv(message: Message) {
        Ok(store(&parse(message.0, ERRCODE_INVALID_BINARY_REPRESENTATION)?))
    }

    fn tailoring_send(stored: Bytes) {
        Ok(Varlena::of(&[split(stored.0)?.1]))
    }
}
