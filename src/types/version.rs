//! `uts39_version`: two bytes, the major and the minor number, so that it sorts as a `smallint`.

use crate::boundary::{Argument, CText, Call, Error, Message, Output, Result, Rows, Varlena, c_string};
use pgrx::PgSqlErrorCode::*;
use pgrx::pg_sys::Datum;
use uts39::Version;

impl Argument<'_> for Version {
    #[inline(always)]
    unsafe fn from_datum(_: &Call, datum: Datum) -> Result<Self> {
        let [major, minor] = (datum.value() as u16).to_be_bytes();
        Self::from_number(major, minor).map_err(|unknown| Error::new(ERRCODE_INVALID_PARAMETER_VALUE, unknown))
    }
}

impl Output for Version {
    fn into_datum(self, _: &Call) -> Result<Option<Datum>> {
        Ok(Some(datum(self)))
    }
}

fn datum(version: Version) -> Datum {
    i16::from_be_bytes(version.number().into()).into()
}

// As a default argument it runs for every row. It cannot fail, so it needs no guard.
export_function!(latest, |_call| { datum(Version::latest()) });

sql_functions! {
    fn version_in(text: CText) {
        text.0.parse::<Version>().map_err(|unknown| Error::new(ERRCODE_INVALID_TEXT_REPRESENTATION, unknown))
    }

    fn version_out(version: Version) {
        Ok(c_string(&[&version.to_string()]))
    }

    fn version_recv(message: Message) {
        let &[major, minor] = message.0 else {
            return Err(Error::new(ERRCODE_INVALID_BINARY_REPRESENTATION, "a uts39_version must have two bytes"));
        };
        Version::from_number(major, minor).map_err(|unknown| Error::new(ERRCODE_INVALID_BINARY_REPRESENTATION, unknown))
    }

    fn version_send(version: Version) {
        Ok(Varlena::of(&[&<[u8; 2]>::from(version.number())]))
    }

    fn versions(call: &Call) {
        let mut rows = Rows::new(call);
        Version::all().try_for_each(|version| add_row!(rows, version))?;
        Ok(rows)
    }
}
