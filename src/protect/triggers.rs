//! The two triggers of a table with exempt rows.

use super::exemption_indexes::{ExemptionIndex, ExemptionIndexes};
use super::probe::finds_clash;
use crate::boundary::{Call, Error, Result, detoasted};
use pgrx::PgSqlErrorCode::*;
use pgrx::pg_sys::ffi::pg_guard_ffi_boundary;
use pgrx::pg_sys::{self, AttrNumber, Datum, HeapTuple, Relation, TupleTableSlot};
use std::ffi::{CStr, c_int};

// pgrx has no bindings for these.
unsafe extern "C-unwind" {
    fn datum_image_eq(a: Datum, b: Datum, by_value: bool, length: c_int) -> bool;
    fn get_partition_ancestors(table: pg_sys::Oid) -> *mut pg_sys::List;
}

/// `confusables_exempt` leaves the table's OID, the column's name and the name to let in here, on three lines.
const APPEAL_SETTING: &CStr = c"pg_confusables.appeal";

/// A row that is being inserted or updated.
struct Write<'a> {
    table: Relation,
    old: Option<HeapTuple>,
    new: HeapTuple,
    new_slot: *mut TupleTableSlot,
    exemptions: &'a ExemptionIndexes,
}

impl<'a> Write<'a> {
    fn of(call: &'a Call, timing: u32) -> Result<Self> {
        let misused = || {
            Error::new(
                ERRCODE_E_R_I_E_TRIGGER_PROTOCOL_VIOLATED,
                "this trigger is not as confusables_protect creates it",
            )
        };
        // SAFETY: the context is read only if it is a TriggerData, whose table is open and locked.
        unsafe {
            let context = call.info().context;
            let data =
                pgrx::is_a(context, pg_sys::NodeTag::T_TriggerData).then(|| &*context.cast::<pg_sys::TriggerData>());
            let kind = |data: &&pg_sys::TriggerData| {
                data.tg_event & (pg_sys::TRIGGER_EVENT_ROW | pg_sys::TRIGGER_EVENT_TIMINGMASK)
            };
            let data = data.filter(|data| kind(data) == pg_sys::TRIGGER_EVENT_ROW | timing).ok_or_else(misused)?;
            let (old, new, new_slot) = match data.tg_event & pg_sys::TRIGGER_EVENT_OPMASK {
                pg_sys::TRIGGER_EVENT_INSERT => (None, data.tg_trigtuple, data.tg_trigslot),
                pg_sys::TRIGGER_EVENT_UPDATE => (Some(data.tg_trigtuple), data.tg_newtuple, data.tg_newslot),
                _ => return Err(misused()),
            };
            let exemptions = call.site().exemption_indexes.get_or_init(|| {
                let outer = pg_sys::MemoryContextSwitchTo((*call.info().flinfo).fn_mcxt);
                let exemptions = ExemptionIndexes::of(data.tg_relation);
                pg_sys::MemoryContextSwitchTo(outer);
                exemptions
            });
            Ok(Self { table: data.tg_relation, old, new, new_slot, exemptions })
        }
    }

    fn value(&self, row: HeapTuple, column: AttrNumber) -> Option<Datum> {
        let mut is_null = false;
        // SAFETY: the row is the table's, and the column comes from one of its indexes.
        let value = unsafe { pg_sys::heap_getattr(row, column.into(), (*self.table).rd_att, &mut is_null) };
        (!is_null).then_some(value)
    }

    fn text(&self, row: HeapTuple, column: AttrNumber) -> Option<&'a [u8]> {
        // SAFETY: the index passes the column as text without converting it.
        self.value(row, column).map(|value| unsafe { detoasted(value) })
    }

    fn attribute(&self, column: AttrNumber) -> pg_sys::FormData_pg_attribute {
        // SAFETY: the table is open.
        let columns = unsafe { pgrx::PgTupleDesc::from_pg_unchecked((*self.table).rd_att) };
        columns.get(column as usize - 1).copied().unwrap_or_default()
    }

    fn changes(&self, column: AttrNumber) -> bool {
        let Some(old) = self.old else { return true };
        let attribute = self.attribute(column);
        match (self.value(old, column), self.value(self.new, column)) {
            // SAFETY: both are values of this column.
            (Some(old), Some(new)) => unsafe {
                !pg_guard_ffi_boundary(|| datum_image_eq(old, new, attribute.attbyval, attribute.attlen.into()))
            },
            (old, new) => old.is_some() != new.is_some(),
        }
    }

    fn is_exempt(&self, row: HeapTuple, index: &ExemptionIndex) -> bool {
        self.text(row, index.exempt_column).is_some_and(|exempt| self.text(row, index.name_column) == Some(exempt))
    }

    fn was_exempt(&self, index: &ExemptionIndex) -> bool {
        self.old.is_some_and(|old| self.is_exempt(old, index))
    }

    fn set(&mut self, column: AttrNumber, value: Option<Datum>) {
        let (mut column, mut is_null, mut value) = (column.into(), value.is_none(), value.unwrap_or(Datum::null()));
        // SAFETY: the column is the table's, and takes text.
        self.new = unsafe {
            pg_sys::heap_modify_tuple_by_cols(self.new, (*self.table).rd_att, 1, &mut column, &mut value, &mut is_null)
        };
    }

    /// Uses up the session's appeal if it is for this row's name.
    fn takes_appeal(&self, index: &ExemptionIndex) -> bool {
        // SAFETY: the table is open, and the setting is read before it is changed.
        unsafe {
            let appeal = pg_sys::GetConfigOption(APPEAL_SETTING.as_ptr(), true, false);
            let Some(name) = self.text(self.new, index.name_column).filter(|_| !appeal.is_null()) else { return false };
            let column = self.attribute(index.name_column).attname;
            let ancestors = pg_guard_ffi_boundary(|| get_partition_ancestors((*self.table).rd_id));
            let tables = crate::boundary::list_cells(ancestors).iter().map(|cell| cell.oid_value);
            let is_granted = tables.chain([(*self.table).rd_id]).any(|table| {
                let place = format!("{}\n{}\n", table.to_u32(), CStr::from_ptr(column.data.as_ptr()).to_string_lossy());
                CStr::from_ptr(appeal).to_bytes().strip_prefix(place.as_bytes()) == Some(name)
            });
            if is_granted {
                let (context, source) = (pg_sys::GucContext::PGC_USERSET, pg_sys::GucSource::PGC_S_SESSION);
                pg_sys::SetConfigOption(APPEAL_SETTING.as_ptr(), c"".as_ptr(), context, source);
            }
            is_granted
        }
    }

    fn require_owner(&self) -> Result<()> {
        // SAFETY: the table is open.
        if unsafe { pg_sys::has_privs_of_role(pg_sys::GetUserId(), (*(*self.table).rd_rel).relowner) } {
            return Ok(());
        }
        Err(Error::new(ERRCODE_INSUFFICIENT_PRIVILEGE, "only the owner of a table can exempt a name in it"))
    }

    fn require_no_clash(&self, index: &ExemptionIndex) -> Result<()> {
        // SAFETY: the row and the index are the table's, which is open and locked.
        unsafe {
            if !finds_clash(self.table, index, self.new_slot, self.exemptions.executor) {
                return Ok(());
            }
            let constraint = index.constraint_name(self.table);
            let message = format!("duplicate key value violates unique constraint \"{constraint}\"");
            let error =
                Error::new(ERRCODE_UNIQUE_VIOLATION, message).detail("A name that looks like this one already exists.");
            Err(error.constraint((*self.table).rd_id, &constraint))
        }
    }
}

fn key_columns(index: &ExemptionIndex) -> impl Iterator<Item = AttrNumber> {
    index.scope.iter().copied().chain([index.name_column])
}

sql_functions! {
    /// Before a write: ends the exemption of a row that is renamed or moves, and grants an appeal.
    fn track_exemptions(call: &Call) {
        let mut write = Write::of(call, pg_sys::TRIGGER_EVENT_BEFORE)?;
        let mut granted = Vec::new();
        for index in &write.exemptions.indexes {
            // Generated columns are not computed yet.
            let moves = key_columns(index).any(|column| write.attribute(column).attgenerated == 0 && write.changes(column));
            if granted.contains(&index.exempt_column) {
                continue;
            } else if moves && write.takes_appeal(index) {
                write.set(index.exempt_column, write.value(write.new, index.name_column));
                granted.push(index.exempt_column);
            } else if (moves || !write.was_exempt(index)) && !write.changes(index.exempt_column) {
                write.set(index.exempt_column, None);
            }
        }
        Ok(Datum::from(write.new))
    }

    /// After a write: refuses a look-alike of an exempt row, and an exemption that the owner did not make.
    fn guard_exemptions(call: &Call) {
        let write = Write::of(call, pg_sys::TRIGGER_EVENT_AFTER)?;
        for index in &write.exemptions.indexes {
            let is_exempt = write.is_exempt(write.new, index);
            if write.was_exempt(index) == is_exempt && !key_columns(index).any(|column| write.changes(column)) {
                continue;
            } else if is_exempt {
                write.require_owner()?;
            } else if index.is_valid {
                write.require_no_clash(index)?;
            }
        }
        Ok(Datum::null())
    }
}
