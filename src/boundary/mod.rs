//! Calls from PostgreSQL into Rust.
//!
//! Functions return their errors, which are raised once no Rust value is left to drop. Raised as panics, they would
//! lose their constraint and table, and could not be soft.

mod argument;
mod error;
mod output;
mod recent;
#[macro_use]
mod rows;
mod site;
mod utf8;

pub use argument::{
    Argument, Bytes, CText, Message, Names, TextArray, Unvalidated, detoasted, detoasted_start, validated,
};
pub use error::{Error, Result};
pub use output::{Output, Varlena, c_string};
pub use recent::Recent;
pub use rows::Rows;

use pgrx::pg_sys::{self, Datum, FunctionCallInfo};

/// Exports functions under PostgreSQL's calling convention, as `confusables_` and their name.
///
/// A released symbol is never renamed or removed: `pg_upgrade` keeps the old definitions.
macro_rules! sql_functions {
    ($($(#[$meta:meta])* fn $name:ident($($argument:ident: $type:ty),* $(,)?) $body:block)*) => {$(
        export_function!($(#[$meta])* $name, |fcinfo| {
            let body = |call: &$crate::boundary::Call| {
                let mut _positions = 0..;
                $(let $argument: $type = $crate::boundary::Argument::read(call, _positions.next().unwrap_or(0))?;)*
                let compute = || -> $crate::boundary::Result<_> { $body };
                $crate::boundary::Output::into_result(compute()?, call)
            };
            // SAFETY: PostgreSQL made the call, with the argument types that the install script declares.
            unsafe { $crate::boundary::enter(fcinfo, body) }
        });
    )*};
}

macro_rules! export_function {
    ($(#[$meta:meta])* $name:ident, |$fcinfo:ident| $body:block) => {
        $(#[$meta])*
        #[unsafe(export_name = concat!("confusables_", stringify!($name)))]
        pub unsafe extern "C-unwind" fn $name($fcinfo: pgrx::pg_sys::FunctionCallInfo) -> pgrx::pg_sys::Datum $body

        const _: () = {
            #[unsafe(export_name = concat!("pg_finfo_confusables_", stringify!($name)))]
            extern "C" fn info() -> &'static pgrx::pg_sys::Pg_finfo_record {
                &pgrx::pg_sys::Pg_finfo_record { api_version: 1 }
            }
        };
    };
}

/// A call in progress.
pub struct Call(FunctionCallInfo);

impl Call {
    pub fn info(&self) -> &pg_sys::FunctionCallInfoBaseData {
        // SAFETY: PostgreSQL keeps it for as long as the call lasts.
        unsafe { &*self.0 }
    }

    #[inline(always)]
    pub fn datum(&self, position: usize) -> Option<Datum> {
        // SAFETY: `nargs` arguments follow the header.
        let argument = unsafe { (*self.0).args.as_slice((*self.0).nargs as usize) }.get(position)?;
        (!argument.isnull).then_some(argument.value)
    }

    /// Whether an argument is a constant of the expression, and so the same on every call.
    pub fn is_constant(&self, position: usize) -> bool {
        // SAFETY: each node is checked for its tag before it is read, and a FuncExpr has a node for each argument.
        unsafe {
            let expression = (*self.info().flinfo).fn_expr;
            pgrx::is_a(expression, pg_sys::NodeTag::T_FuncExpr)
                && list_items::<pg_sys::Node>((*expression.cast::<pg_sys::FuncExpr>()).args)
                    .nth(position)
                    .is_some_and(|argument| pgrx::is_a(argument, pg_sys::NodeTag::T_Const))
        }
    }
}

/// # Safety
/// `fcinfo` must be that of the running function.
#[inline(always)]
pub unsafe fn enter(fcinfo: FunctionCallInfo, body: impl FnOnce(&Call) -> Result<Datum>) -> Datum {
    // SAFETY: this frame and its caller own nothing, so an error may jump over them.
    unsafe {
        match pg_sys::panic::pgrx_extern_c_guard(|| body(&Call(fcinfo)).map_err(Error::stage)) {
            Ok(datum) => datum,
            Err(error) => (*error).raise((*fcinfo).context),
        }
    }
}

pub fn check_for_interrupts() {
    pgrx::check_for_interrupts!();
}

/// `index_beginscan`, whose arguments differ between servers.
///
/// # Safety
/// The relations must be open, and the snapshot in use, until the scan ends.
pub unsafe fn begin_index_scan(
    table: pg_sys::Relation,
    index: pg_sys::Relation,
    snapshot: pg_sys::Snapshot,
    keys: i32,
) -> pg_sys::IndexScanDesc {
    // SAFETY: the caller's promise is passed on.
    unsafe {
        #[cfg(not(any(feature = "pg18", feature = "pg19")))]
        return pg_sys::index_beginscan(table, index, snapshot, keys, 0);
        #[cfg(feature = "pg18")]
        return pg_sys::index_beginscan(table, index, snapshot, std::ptr::null_mut(), keys, 0);
        #[cfg(feature = "pg19")]
        return pg_sys::index_beginscan(table, index, snapshot, std::ptr::null_mut(), keys, 0, 0);
    }
}

/// # Safety
/// `list` must be null or a list that outlives the result.
pub unsafe fn list_cells<'a>(list: *const pg_sys::List) -> &'a [pg_sys::ListCell] {
    // SAFETY: a list has `length` cells.
    unsafe { list.as_ref().map_or(&[], |list| std::slice::from_raw_parts(list.elements, list.length as usize)) }
}

/// # Safety
/// `list` must be null or a list of pointers that outlives the result.
pub unsafe fn list_items<T>(list: *const pg_sys::List) -> impl Iterator<Item = *mut T> {
    // SAFETY: the caller says that the cells hold pointers.
    unsafe { list_cells(list).iter().map(|cell| cell.ptr_value.cast()) }
}
