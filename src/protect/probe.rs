//! Looks for a row's key in an index as a unique index would: past row-level security and the transaction's
//! snapshot, and waiting for writers that have not finished.

use super::exemption_indexes::{ExemptionIndex, OpenIndex};
use super::write::Write;
use crate::boundary::check_for_interrupts;
use pgrx::pg_sys::{self, Datum, Relation, ScanKeyData, TransactionId, TupleTableSlot};

const MOST_KEYS: usize = pg_sys::INDEX_MAX_KEYS as usize;

enum Outcome {
    Clash,
    Free,
    WaitFor(TransactionId),
}

/// Whether `open` holds another row with the key of the one that has been written.
///
/// # Safety
/// Both indexes must be of the written table, and have the same key columns.
pub unsafe fn finds_clash(write: &Write, index: &ExemptionIndex, open: &OpenIndex, holds_row: bool) -> bool {
    let (table, row, executor) = (write.table, write.new_slot, write.exemptions.executor);
    // SAFETY: the caller's promise is passed on.
    unsafe {
        let Some(mut keys) = scan_keys(index, row, executor) else { return false };
        loop {
            check_for_interrupts();
            // Counting needs no row identity, which a later trigger's update would have changed.
            match scan(table, open, &mut keys, usize::from(holds_row)) {
                Outcome::Clash => return true,
                Outcome::Free => return false,
                Outcome::WaitFor(writer) => {
                    pg_sys::XactLockTableWait(writer, table, std::ptr::null_mut(), pg_sys::XLTW_Oper::XLTW_None);
                }
            }
        }
    }
}

/// `None` if part of the key is null, which clashes with nothing.
///
/// # Safety
/// `row` must be of the index's table.
unsafe fn scan_keys(
    index: &ExemptionIndex,
    row: *mut TupleTableSlot,
    executor: *mut pg_sys::EState,
) -> Option<Vec<ScanKeyData>> {
    let (mut values, mut nulls) = ([Datum::null(); MOST_KEYS], [false; MOST_KEYS]);
    // SAFETY: the arrays have a place for each column of any index.
    unsafe {
        let context = match (*executor).es_per_tuple_exprcontext {
            context if context.is_null() => pg_sys::MakePerTupleExprContext(executor),
            context => context,
        };
        pg_sys::MemoryContextReset((*context).ecxt_per_tuple_memory);
        (*context).ecxt_scantuple = row;
        pg_sys::FormIndexDatum(index.info, row, executor, values.as_mut_ptr(), nulls.as_mut_ptr());
    }
    let key = |(equality, sk_argument): (&ScanKeyData, Datum)| ScanKeyData { sk_argument, ..*equality };
    (!nulls.contains(&true)).then(|| index.equalities.iter().zip(values).map(key).collect())
}

/// # Safety
/// `table` must be the index's, open and locked, and `keys` must be for its columns.
unsafe fn scan(table: Relation, index: &OpenIndex, keys: &mut [ScanKeyData], own_entries: usize) -> Outcome {
    let mut snapshot =
        pg_sys::SnapshotData { snapshot_type: pg_sys::SnapshotType::SNAPSHOT_DIRTY, ..Default::default() };
    let (snapshot, count) = (&raw mut snapshot, keys.len() as i32);
    // SAFETY: the scan and the slot end before the snapshot and the keys do.
    unsafe {
        let found = pg_sys::table_slot_create(table, std::ptr::null_mut());
        #[cfg(not(feature = "pg18"))]
        let scan = pg_sys::index_beginscan(table, index.0, snapshot, count, 0);
        #[cfg(feature = "pg18")]
        let scan = pg_sys::index_beginscan(table, index.0, snapshot, std::ptr::null_mut(), count, 0);
        pg_sys::index_rescan(scan, keys.as_mut_ptr(), count, std::ptr::null_mut(), 0);
        let (mut outcome, mut settled) = (Outcome::Free, 0);
        while pg_sys::index_getnext_slot(scan, pg_sys::ScanDirection::ForwardScanDirection, found) {
            // A dirty snapshot reports here who is still inserting or deleting the row.
            match [(*snapshot).xmin, (*snapshot).xmax].into_iter().find(|&writer| writer != TransactionId::INVALID) {
                Some(writer) => outcome = Outcome::WaitFor(writer),
                None => settled += 1,
            }
            if settled > own_entries {
                outcome = Outcome::Clash;
                break;
            }
        }
        pg_sys::index_endscan(scan);
        pg_sys::ExecDropSingleTupleTableSlot(found);
        outcome
    }
}
