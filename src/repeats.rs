//! Lets an audit pass over the rows whose key no other row has.

use crate::boundary::{Bytes, Call, Error, Rows};
use pgrx::PgSqlErrorCode::ERRCODE_OUT_OF_MEMORY;
use pgrx::pg_sys::Datum;

sql_functions! {
    /// The integers that occur more than once among some, each in the four bytes of `int4send`.
    fn repeated(packed: Bytes, call: &Call) {
        let (packed, mut numbers) = (packed.0.as_chunks().0, Vec::new());
        numbers.try_reserve_exact(packed.len()).map_err(|_| Error::new(ERRCODE_OUT_OF_MEMORY, "out of memory"))?;
        numbers.extend(packed.iter().copied().map(i32::from_be_bytes));
        numbers.sort_unstable();
        let mut rows = Rows::new(call);
        for run in numbers.chunk_by(i32::eq).filter(|run| run.len() > 1) {
            add_row!(rows, Datum::from(run[0]))?;
        }
        Ok(rows)
    }
}
