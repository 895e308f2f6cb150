//! Runs a statement as the owner of what it touches, the way PostgreSQL builds an index.
//!
//! Expressions and triggers are their owner's code, and must not run with the rights of a superuser who migrates.

use crate::boundary::{Argument, Bytes, Call, Error, Result, Rows, c_string, enter};
use pgrx::PgSqlErrorCode::ERRCODE_INSUFFICIENT_PRIVILEGE;
use pgrx::pg_sys::{self, Datum, GucAction, GucContext, GucSource, Oid};
use std::ffi::{CStr, c_char, c_int, c_long};

unsafe extern "C-unwind" {
    // pgrx's own binding would strip the statement's errors of their context and constraint.
    fn SPI_execute(statement: *const c_char, read_only: bool, limit: c_long) -> c_int;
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
        let statement = enter(fcinfo, |call| become_owner(call, &mut caller));
        SPI_execute(statement.cast_mut_ptr(), false, 0);
        enter(fcinfo, |call| finish(call, &caller))
    }
});

/// Inheriting is not enough: becoming a role also brings its attributes, such as SUPERUSER.
fn may_act_as(caller: Oid, owner: Oid) -> bool {
    #[cfg(feature = "pg15")]
    use pg_sys::is_member_of_role as can_set_role;
    #[cfg(not(feature = "pg15"))]
    use pg_sys::member_can_set_role as can_set_role;
    // SAFETY: both take any OIDs.
    unsafe { pg_sys::has_privs_of_role(caller, owner) && can_set_role(caller, owner) }
}

fn become_owner(call: &Call, caller: &mut Caller) -> Result<Datum> {
    let text = |position| Bytes::read(call, position).map(|bytes| c_string(&[&String::from_utf8_lossy(bytes.0)]));
    let (owner, statement, search_path) = (Oid::read(call, 0)?, text(1)?, text(2)?);
    // SAFETY: the caller has all of the owner's rights already, and `finish` undoes each step.
    unsafe {
        pg_sys::GetUserIdAndSecContext(&mut caller.user, &mut caller.context);
        if !may_act_as(caller.user, owner) {
            return Err(Error::new(
                ERRCODE_INSUFFICIENT_PRIVILEGE,
                "must have the privileges of the object's owner, and be able to SET ROLE to it",
            ));
        }
        // A caller who sees all rows goes on doing so under FORCE ROW LEVEL SECURITY.
        let mut context = if pg_sys::has_bypassrls_privilege(caller.user) { pg_sys::SECURITY_NOFORCE_RLS } else { 0 };
        if owner != caller.user {
            context |= pg_sys::SECURITY_LOCAL_USERID_CHANGE | pg_sys::SECURITY_RESTRICTED_OPERATION;
        }
        pg_sys::SetUserIdAndSecContext(owner, caller.context | context as c_int);
        caller.settings = pg_sys::NewGUCNestLevel();
        let (who, source, action) = (GucContext::PGC_USERSET, GucSource::PGC_S_SESSION, GucAction::GUC_ACTION_SAVE);
        pg_sys::set_config_option(c"search_path".as_ptr(), search_path, who, source, action, true, 0, false);
        pg_sys::SPI_connect();
    }
    Ok(statement.into())
}

/// Returns the first column of the statement's rows, as text.
fn finish(call: &Call, caller: &Caller) -> Result<Datum> {
    // SAFETY: `become_owner` connected to SPI, whose table is null or has `numvals` rows.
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
