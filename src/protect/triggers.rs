//! The two triggers of a table with exempt rows.

use super::appeal::{self, Stage};
use super::exemption_indexes::{ExemptionIndex, OpenIndex};
use super::granted::Granted;
use super::probe::Probe;
use super::write::Write;
use crate::boundary::{Call, Error, Result};
use pgrx::PgSqlErrorCode::*;
use pgrx::pg_sys::{self, AttrNumber, Datum};

fn key_columns(index: &ExemptionIndex) -> impl Iterator<Item = AttrNumber> {
    index.scope.iter().copied().chain([index.name_column])
}

/// Whether an exempt row's name changes in nothing but case. Both mappings must agree, or K could become a kelvin sign.
fn changes_case(write: &Write, index: &ExemptionIndex) -> bool {
    let name = |row| str::from_utf8(write.text(row, index.name_column)?).ok();
    let Some(old) = write.old.filter(|_| write.was_exempt(index)).and_then(name) else { return false };
    let Some(new) = name(write.new) else { return false };
    let is_same = |(a, b): (char, char)| a.to_lowercase().eq(b.to_lowercase()) && a.to_uppercase().eq(b.to_uppercase());
    old != new && old.chars().count() == new.chars().count() && old.chars().zip(new.chars()).all(is_same)
}

/// An exempt row is not in the unique index, so that one must be probed for it too. It comes first, since rows are
/// exempted out of it.
fn require_no_clash(write: &Write, index: &ExemptionIndex, is_exempt: bool, keeps_group: bool) -> Result<()> {
    // SAFETY: the row and the indexes are the table's, which is open and locked. A twin has the same columns.
    unsafe {
        let (table, own) = (write.table, OpenIndex::new(index.oid));
        let Some(mut probe) = Probe::new(write, index, keeps_group) else { return Ok(()) };
        let clashes = (is_exempt && index.unique_twin(table).is_some_and(|twin| probe.finds_clash(&twin, false)))
            || probe.finds_clash(&own, is_exempt || index.holds_all);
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

/// Before a write: a row that is new, renamed or moved is exempt only by appeal.
fn track(call: &Call, granted: Granted) -> Result<Datum> {
    let mut write = Write::of(call, pg_sys::TRIGGER_EVENT_BEFORE)?;
    for index in &write.exemptions.indexes {
        // Generated columns and later triggers can still change the scope, so the guard has the last word.
        let changes = |column| write.attribute(column).attgenerated == 0 && write.changes(column);
        let moves = key_columns(index).any(changes);
        let stays_exempt = || !index.scope.iter().copied().any(changes) && changes_case(&write, index);
        if moves && (stays_exempt() || appeal::find(granted, &write, index, Stage::Before).is_some()) {
            write.set(index.exempt_column, write.value(write.new, index.name_column));
        } else if moves || !(write.was_exempt(index) || write.changes(index.exempt_column)) {
            write.set(index.exempt_column, None);
        }
    }
    Ok(Datum::from(write.new))
}

/// After a write: refuses a look-alike of an exempt row, and an exemption that the owner did not make.
fn guard(call: &Call, granted: Granted) -> Result<Datum> {
    let write = Write::of(call, pg_sys::TRIGGER_EVENT_AFTER)?;
    let (mut used, mut lacks_appeal) = (Vec::new(), false);
    for index in &write.exemptions.indexes {
        let (is_exempt, was_exempt) = (write.is_exempt(write.new, index), write.was_exempt(index));
        let moves = key_columns(index).any(|column| write.changes(column));
        let appeal = (is_exempt && moves).then(|| appeal::find(granted, &write, index, Stage::After)).flatten();
        let is_recased = is_exempt && changes_case(&write, index);
        let is_exempt_renamed = is_exempt && !is_recased && write.changes(index.name_column);
        if (is_exempt && !was_exempt) || is_exempt_renamed || appeal.is_some() {
            // SAFETY: the table is open.
            appeal::require_owner(unsafe { (*(*write.table).rd_rel).relowner })?;
        }
        if index.is_valid && appeal.is_none() && (moves || (was_exempt && !is_exempt)) {
            require_no_clash(&write, index, is_exempt, is_recased)?;
        }
        let is_generated = || write.attribute(index.name_column).attgenerated != 0;
        lacks_appeal |= is_exempt_renamed && appeal.is_none() && !is_generated();
        used.extend(appeal);
    }
    if lacks_appeal {
        return Err(Error::new(ERRCODE_INSUFFICIENT_PRIVILEGE, "no appeal was granted for this name in this scope"));
    }
    if !used.is_empty() {
        appeal::use_up(granted, &used);
    }
    Ok(Datum::null())
}

sql_functions! {
    fn track_granted_exemptions(call: &Call) {
        track(call, Granted::Guarded)
    }

    fn guard_granted_exemptions(call: &Call) {
        guard(call, Granted::Guarded)
    }

    /// For a database that is still at 0.1.0.
    fn track_exemptions(call: &Call) {
        track(call, Granted::Open)
    }

    /// For a database that is still at 0.1.0.
    fn guard_exemptions(call: &Call) {
        guard(call, Granted::Open)
    }
}
