//! Runs a statement as the owner of what it touches, the way PostgreSQL builds an index.
//!
//! Expressions and triggers are their owner's code, and must not run with the rights of a superuser who migrates.

use crate::boundary::{Argument, Bytes, Call, Error, Result, Rows, c_string, enter};
use pgrx::PgSqlErrorCode::{ERRCODE_INSUFFICIENT_PRIVILEGE, ERRCODE_UNDEFINED_TABLE};
use pgrx::pg_sys::{self, Datum, GucAction, GucContext, GucSource, Oid};
use std::ffi::{CStr, c_char, c_int, c_long};
use std::ptr::null_mut;

unsafe extern "C-unwind" {
    // pgrx's own binding would strip the statement's errors of their context and constraint.
    fn SPI_execute(statement: *const c_char, read_only: bool, limit: c_long) -> c_int;
    fn SPI_prepare_cursor(query: *const c_char, count: c_int, types: *mut Oid, options: c_int) -> pg_sys::SPIPlanPtr;
    fn SPI_execute_plan(
        plan: pg_sys::SPIPlanPtr,
        values: *mut Datum,
        nulls: *const c_char,
        read_only: bool,
        limit: c_long,
    ) -> c_int;
}

/// What to restore afterwards. After an error, the transaction's end does that.
#[derive(Default)]
struct Caller {
    user: Oid,
    context: c_int,
    settings: c_int,
}

export_function!(as_owner, |fcinfo| {
    let mut caller = Caller::default();
    // SAFETY: PostgreSQL made the call, and this frame owns nothing that an error could jump over.
    unsafe {
        let statement = enter(fcinfo, |call| {
            let (owner, statement) = (Oid::read(call, 0)?, text(call, 1)?);
            caller = Caller::start(text(call, 2)?);
            caller.become_owner(owner).map(|()| statement.into())
        });
        SPI_execute(statement.cast_mut_ptr(), false, 0);
        enter(fcinfo, |call| finish(call, &caller))
    }
});

// The query's names are looked up with the caller's rights, since the owner may have none on the extension's schema.
// Planning must wait for the owner: it evaluates what is constant in the table's indexes, checks and statistics.
export_function!(read_rows, |fcinfo| {
    let mut caller = Caller::default();
    // SAFETY: as for `as_owner`.
    unsafe {
        let query = enter(fcinfo, |call| {
            caller = Caller::start(c"pg_catalog, pg_temp".as_ptr());
            text(call, 1).map(Datum::from)
        });
        let plan = SPI_prepare_cursor(query.cast_mut_ptr(), 0, null_mut(), pg_sys::CURSOR_OPT_PARALLEL_OK as c_int);
        enter(fcinfo, |call| {
            let reader = reader_of(Oid::read(call, 0)?, caller.user)?;
            caller.become_owner(reader).map(|()| Datum::null())
        });
        SPI_execute_plan(plan, null_mut(), std::ptr::null(), true, 0);
        enter(fcinfo, |call| finish(call, &caller))
    }
});

fn text(call: &Call, position: usize) -> Result<*const c_char> {
    Bytes::read(call, position).map(|bytes| c_string(&[&String::from_utf8_lossy(bytes.0)]).cast_const())
}

pub fn owner_of(table: Oid) -> Result<Oid> {
    // SAFETY: the row is null or one of pg_class, and is read before it is released.
    unsafe {
        let row = pg_sys::SearchSysCache1(pg_sys::SysCacheIdentifier::RELOID as c_int, table.into());
        if row.is_null() {
            return Err(Error::new(ERRCODE_UNDEFINED_TABLE, format!("no table has the OID {}", table.to_u32())));
        }
        let owner = (*pg_sys::heap_tuple_get_struct::<pg_sys::FormData_pg_class>(row)).relowner;
        pg_sys::ReleaseSysCache(row);
        Ok(owner)
    }
}

/// The table's owner, if the caller may act as that role and would see the same rows.
fn reader_of(table: Oid, caller: Oid) -> Result<Oid> {
    let owner = owner_of(table)?;
    // SAFETY: both take any OID.
    let shows_all_rows = unsafe {
        b"rpm".contains(&(pg_sys::get_rel_relkind(table) as u8))
            && pg_sys::OidFunctionCall1Coll(pg_sys::F_ROW_SECURITY_ACTIVE_OID, Oid::INVALID, table.into()).value() == 0
    };
    Ok(if shows_all_rows && may_act_as(caller, owner) { owner } else { caller })
}

/// Inheriting is not enough: becoming a role also brings its attributes, such as SUPERUSER.
fn may_act_as(caller: Oid, owner: Oid) -> bool {
    #[cfg(feature = "pg15")]
    use pg_sys::is_member_of_role as can_set_role;
    #[cfg(not(feature = "pg15"))]
    use pg_sys::member_can_set_role as can_set_role;
    // SAFETY: both take any OIDs.
    unsafe { pg_sys::has_privs_of_role(caller, owner) && can_set_role(caller, owner) }
}

impl Caller {
    /// Sets the search path and connects to SPI.
    ///
    /// # Safety
    /// `search_path` must be a C string, and `finish` or an error must follow.
    unsafe fn start(search_path: *const c_char) -> Self {
        let mut caller = Self::default();
        let (who, source, action) = (GucContext::PGC_USERSET, GucSource::PGC_S_SESSION, GucAction::GUC_ACTION_SAVE);
        // SAFETY: `finish` undoes each step.
        unsafe {
            pg_sys::GetUserIdAndSecContext(&mut caller.user, &mut caller.context);
            caller.settings = pg_sys::NewGUCNestLevel();
            pg_sys::set_config_option(c"search_path".as_ptr(), search_path, who, source, action, true, 0, false);
            pg_sys::SPI_connect();
        }
        caller
    }

    fn become_owner(&self, owner: Oid) -> Result<()> {
        if !may_act_as(self.user, owner) {
            return Err(Error::new(
                ERRCODE_INSUFFICIENT_PRIVILEGE,
                "must have the privileges of the object's owner, and be able to SET ROLE to it",
            ));
        }
        // SAFETY: the caller has all of the owner's rights already, and `finish` undoes this.
        unsafe {
            // A caller who sees all rows goes on doing so under FORCE ROW LEVEL SECURITY.
            let mut context = if pg_sys::has_bypassrls_privilege(self.user) { pg_sys::SECURITY_NOFORCE_RLS } else { 0 };
            if owner != self.user {
                context |= pg_sys::SECURITY_LOCAL_USERID_CHANGE | pg_sys::SECURITY_RESTRICTED_OPERATION;
            }
            pg_sys::SetUserIdAndSecContext(owner, self.context | context as c_int);
        }
        Ok(())
    }
}

/// Returns the first column of the statement's rows, as text.
fn finish(call: &Call, caller: &Caller) -> Result<Datum> {
    // SAFETY: `start` connected to SPI, whose table is null or has `numvals` rows.
    unsafe {
        let table = pg_sys::SPI_tuptable;
        let mut rows = Rows::new(call);
        if let Some(table) = table.as_ref().filter(|table| (*table.tupdesc).natts > 0) {
            for index in 0..table.numvals as usize {
                let value = pg_sys::SPI_getvalue(*table.vals.add(index), table.tupdesc, 1);
                add_row!(rows, (!value.is_null()).then(|| CStr::from_ptr(value).to_string_lossy().into_owned()))?;
            }
        }
        pg_sys::SPI_finish();
        pg_sys::AtEOXact_GUC(false, caller.settings);
        pg_sys::SetUserIdAndSecContext(caller.user, caller.context);
    }
    Ok(Datum::null())
}
