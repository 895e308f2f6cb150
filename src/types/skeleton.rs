//! `skeleton`: a varlena with the bytes of [`Skeleton`]. Comparing and hashing are `bytea`'s.

use crate::boundary::{Argument, Bytes, CText, Call, Error, Message, Output, Result, Varlena, c_string, detoasted};
use pgrx::PgSqlErrorCode::*;
use pgrx::pg_sys::Datum;
use uts39::{MalformedSkeleton, Quoted, Skeleton};

impl<'a> Argument<'a> for Skeleton<'a> {
    unsafe fn from_datum(_: &'a Call, datum: Datum) -> Result<Self> {
        // SAFETY: a skeleton is a varlena.
        Self::from_bytes(unsafe { detoasted(datum) })
            .map_err(|reason| Error::new(ERRCODE_DATA_CORRUPTED, format!("cannot read a stored skeleton: {reason}")))
    }
}

impl Output for Skeleton<'_> {
    #[inline(always)]
    fn into_datum(self, call: &Call) -> Result<Option<Datum>> {
        Varlena::of(&[&self.tag(), self.key.as_bytes()]).into_datum(call)
    }
}

fn invalid_text(text: &str, reason: MalformedSkeleton) -> Error {
    let error = Error::new(ERRCODE_INVALID_TEXT_REPRESENTATION, format!("invalid skeleton {}: {reason}", Quoted(text)));
    match reason {
        MalformedSkeleton::NoTag => error.hint("To get the key of a name, use to_skeleton(name, version)."),
        _ => error,
    }
}

sql_functions! {
    fn skeleton_in(text: CText) {
        Skeleton::parse(text.0).map_err(|reason| invalid_text(text.0, reason))
    }

    fn skeleton_out(skeleton: Skeleton) {
        Ok(c_string(&[&Skeleton { key: "", ..skeleton }.to_string().as_str(), &skeleton.key]))
    }

    fn skeleton_recv(message: Message) {
        Skeleton::from_bytes(message.0)
            .map_err(|reason| Error::new(ERRCODE_INVALID_BINARY_REPRESENTATION, format!("invalid skeleton: {reason}")))
    }

    fn skeleton_send(bytes: Bytes) {
        Ok(Varlena::of(&[bytes.0]))
    }
}
