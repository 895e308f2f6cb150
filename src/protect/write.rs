//! The row that a trigger is called for.

use super::exemption_indexes::{ExemptionIndex, ExemptionIndexes};
use crate::boundary::{Call, Error, Result, detoasted};
use pgrx::PgSqlErrorCode::*;
use pgrx::pg_sys::ffi::pg_guard_ffi_boundary;
use pgrx::pg_sys::{self, AttrNumber, Datum, HeapTuple, Relation, TupleTableSlot};
use std::ffi::c_int;

unsafe extern "C-unwind" {
    // pgrx has no binding for it.
    fn datum_image_eq(a: Datum, b: Datum, by_value: bool, length: c_int) -> bool;
}

/// A row that is being inserted or updated.
pub struct Write<'a> {
    pub table: Relation,
    pub old: Option<HeapTuple>,
    pub old_slot: Option<*mut TupleTableSlot>,
    pub new: HeapTuple,
    pub new_slot: *mut TupleTableSlot,
    pub exemptions: &'a ExemptionIndexes,
}

impl<'a> Write<'a> {
    pub fn of(call: &'a Call, timing: u32) -> Result<Self> {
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
            let old_slot = old.map(|_| data.tg_trigslot);
            Ok(Self { table: data.tg_relation, old, old_slot, new, new_slot, exemptions })
        }
    }

    pub fn value(&self, row: HeapTuple, column: AttrNumber) -> Option<Datum> {
        let mut is_null = false;
        // SAFETY: the row is the table's, and the column comes from one of its indexes.
        let value = unsafe { pg_sys::heap_getattr(row, column.into(), (*self.table).rd_att, &mut is_null) };
        (!is_null).then_some(value)
    }

    pub fn text(&self, row: HeapTuple, column: AttrNumber) -> Option<&'a [u8]> {
        // SAFETY: the index passes the column as text without converting it.
        self.value(row, column).map(|value| unsafe { detoasted(value) })
    }

    pub fn attribute(&self, column: AttrNumber) -> pg_sys::FormData_pg_attribute {
        // SAFETY: the table is open.
        let columns = unsafe { pgrx::PgTupleDesc::from_pg_unchecked((*self.table).rd_att) };
        columns.get(column as usize - 1).copied().unwrap_or_default()
    }

    pub fn changes(&self, column: AttrNumber) -> bool {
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

    pub fn is_exempt(&self, row: HeapTuple, index: &ExemptionIndex) -> bool {
        self.text(row, index.exempt_column).is_some_and(|exempt| self.text(row, index.name_column) == Some(exempt))
    }

    pub fn was_exempt(&self, index: &ExemptionIndex) -> bool {
        self.old.is_some_and(|old| self.is_exempt(old, index))
    }

    pub fn set(&mut self, column: AttrNumber, value: Option<Datum>) {
        let (mut column, mut is_null, mut value) = (column.into(), value.is_none(), value.unwrap_or(Datum::null()));
        // SAFETY: the column is the table's, and takes text.
        self.new = unsafe {
            pg_sys::heap_modify_tuple_by_cols(self.new, (*self.table).rd_att, 1, &mut column, &mut value, &mut is_null)
        };
    }
}
