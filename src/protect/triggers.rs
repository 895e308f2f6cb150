//! The two triggers of a table with exempt rows.

use super::appeal;
use super::exemption_indexes::{ExemptionIndex, OpenIndex};
use super::probe::finds_clash;
use super::write::Write;
use crate::boundary::{Call, Error, Result};
use pgrx::PgSqlErrorCode::*;
use pgrx::pg_sys::{self, AttrNumber, Datum};

fn key_columns(index: &ExemptionIndex) -> impl Iterator<Item = AttrNumber> {
    index.scope.iter().copied().chain([index.name_column])
}

fn require_owner(write: &Write) -> Result<()> {
    // SAFETY: the table is open.
    if unsafe { pg_sys::has_privs_of_role(pg_sys::GetUserId(), (*(*write.table).rd_rel).relowner) } {
        return Ok(());
    }
    Err(Error::new(ERRCODE_INSUFFICIENT_PRIVILEGE, "only the owner of a table can exempt a name in it"))
}

/// An exempt row is not in the unique index, so that one must be probed for it too.
fn require_no_clash(write: &Write, index: &ExemptionIndex, is_exempt: bool) -> Result<()> {
    // SAFETY: the row and the indexes are the table's, which is open and locked. A twin has the same columns.
    unsafe {
        let (table, own) = (write.table, OpenIndex::new(index.oid));
        let clashes = finds_clash(write, index, &own, is_exempt || index.holds_all)
            || (is_exempt && index.unique_twin(table).is_some_and(|twin| finds_clash(write, index, &twin, false)));
        if !clashes {
            return Ok(());
        }
        let constraint = index.unique_twin(table).unwrap_or(own).name();
        let message = format!("duplicate key value violates unique constraint \"{constraint}\"");
        let error =
            Error::new(ERRCODE_UNIQUE_VIOLATION, message).detail("A name that looks like this one already exists.");
        Err(error.constraint((*table).rd_id, &constraint))
    }
}

sql_functions! {
    /// Before a write: a row that is new, renamed or moved is exempt only by appeal.
    fn track_exemptions(call: &Call) {
        let mut write = Write::of(call, pg_sys::TRIGGER_EVENT_BEFORE)?;
        for index in &write.exemptions.indexes {
            // Generated columns and later triggers can still change the scope, so the guard has the last word.
            let moves = key_columns(index).any(|column| write.attribute(column).attgenerated == 0 && write.changes(column));
            if moves && appeal::find(&write, index, &[]).is_some() {
                write.set(index.exempt_column, write.value(write.new, index.name_column));
            } else if moves || !(write.was_exempt(index) || write.changes(index.exempt_column)) {
                write.set(index.exempt_column, None);
            }
        }
        Ok(Datum::from(write.new))
    }

    /// After a write: refuses a look-alike of an exempt row, and an exemption that the owner did not make.
    fn guard_exemptions(call: &Call) {
        let write = Write::of(call, pg_sys::TRIGGER_EVENT_AFTER)?;
        let mut used = Vec::new();
        for index in &write.exemptions.indexes {
            let (is_exempt, was_exempt) = (write.is_exempt(write.new, index), write.was_exempt(index));
            let moves = key_columns(index).any(|column| write.changes(column));
            let appeal = (is_exempt && moves).then(|| appeal::find(&write, index, &index.scope)).flatten();
            if is_exempt && (!was_exempt || write.changes(index.name_column) || appeal.is_some()) {
                require_owner(&write)?;
            }
            if index.is_valid && appeal.is_none() && (moves || (was_exempt && !is_exempt)) {
                require_no_clash(&write, index, is_exempt)?;
            }
            used.extend(appeal);
        }
        if !used.is_empty() {
            appeal::use_up(&used);
        }
        Ok(Datum::null())
    }
}
