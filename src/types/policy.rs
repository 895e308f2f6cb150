//! `identifier_policy`: a varlena with the policy's text, in its canonical form.

use crate::boundary::{Argument, CText, Call, Error, Message, Result, c_string, detoasted};
use pgrx::PgSqlErrorCode::{self, *};
use pgrx::pg_sys::Datum;
use std::cell::UnsafeCell;
use uts39::{InvalidPolicy, Policy};

/// The policy of a call site's last call, with its text.
#[derive(Default)]
pub struct CachedPolicy(UnsafeCell<Option<(Box<[u8]>, Policy)>>);

impl<'a> Argument<'a> for &'a Policy {
    #[inline(always)]
    unsafe fn from_datum(call: &'a Call, datum: Datum) -> Result<Self> {
        // SAFETY: a policy is a varlena. No function takes two, so the last call's reference is gone.
        let (text, cached) = unsafe { (detoasted(datum), &mut *call.site().policy.0.get()) };
        if cached.as_ref().is_some_and(|(known, _)| **known != *text) {
            *cached = None;
        }
        match cached {
            Some((_, policy)) => Ok(policy),
            None => Ok(&cached.insert((text.into(), parse(text, ERRCODE_DATA_CORRUPTED)?)).1),
        }
    }
}

#[cold]
fn parse(text: &[u8], code: PgSqlErrorCode) -> Result<Policy> {
    let text = str::from_utf8(text).map_err(|_| Error::new(code, "invalid identifier policy: it is not UTF-8"))?;
    text.parse().map_err(|reason| {
        let code = if reason == InvalidPolicy::TooLong { ERRCODE_PROGRAM_LIMIT_EXCEEDED } else { code };
        Error::new(code, format!("invalid identifier policy: {reason}"))
    })
}

sql_functions! {
    fn policy_in(text: CText) {
        Ok(parse(text.0.as_bytes(), ERRCODE_INVALID_TEXT_REPRESENTATION)?.to_string())
    }

    fn policy_out(text: &str) {
        Ok(c_string(&[&text]))
    }

    fn policy_recv(message: Message) {
        Ok(parse(message.0, ERRCODE_INVALID_BINARY_REPRESENTATION)?.to_string())
    }

    fn policy_send(text: &str) {
        Ok(text)
    }
}
