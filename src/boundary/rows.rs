//! Results of several rows, which spill to disk beyond `work_mem`.

use super::{Call, Output, Result, check_for_interrupts};
use pgrx::PgMemoryContexts;
use pgrx::pg_sys::{self, Datum};

pub struct Rows<'a> {
    call: &'a Call,
    result: *mut pg_sys::ReturnSetInfo,
    /// Holds one row's values. It goes with its parent.
    scratch: pg_sys::MemoryContext,
}

impl<'a> Rows<'a> {
    pub fn new(call: &'a Call) -> Self {
        // SAFETY: the first call raises an error unless the caller takes a set, and then `resultinfo` describes it.
        unsafe {
            pg_sys::InitMaterializedSRF(call.0, pg_sys::MAT_SRF_USE_EXPECTED_DESC);
            let (parent, name) = (PgMemoryContexts::CurrentMemoryContext.value(), c"pg_confusables row".as_ptr());
            let scratch = pg_sys::AllocSetContextCreateInternal(parent, name, 0, 8192, 8192);
            Self { call, result: call.info().resultinfo.cast(), scratch }
        }
    }

    /// `columns` must give the columns that the install script declares.
    pub fn add<const N: usize>(&mut self, columns: impl FnOnce(&Call) -> [Result<Option<Datum>>; N]) -> Result<()> {
        check_for_interrupts();
        let (mut values, mut nulls) = ([Datum::null(); N], [true; N]);
        // SAFETY: the store copies the values before their memory is reset.
        unsafe {
            let outer = pg_sys::MemoryContextSwitchTo(self.scratch);
            let columns = columns(self.call);
            pg_sys::MemoryContextSwitchTo(outer);
            for (index, column) in columns.into_iter().enumerate() {
                if let Some(value) = column? {
                    (values[index], nulls[index]) = (value, false);
                }
            }
            let result = &*self.result;
            pg_sys::tuplestore_putvalues(result.setResult, result.setDesc, values.as_mut_ptr(), nulls.as_mut_ptr());
            pg_sys::MemoryContextReset(self.scratch);
        }
        Ok(())
    }
}

impl Output for Rows<'_> {
    fn into_datum(self, _: &Call) -> Result<Option<Datum>> {
        Ok(Some(Datum::null()))
    }
}

macro_rules! add_row {
    ($rows:expr, $($column:expr),+ $(,)?) => {
        $rows.add(|call| [$($crate::boundary::Output::into_datum($column, call)),+])
    };
}
