//! Looks for a row's key in an index as a unique index would: past row-level security and the transaction's
//! snapshot, and waiting for writers that have not finished.

use super::exemption_indexes::{ExemptionIndex, OpenIndex, is_equal};
use super::write::Write;
use crate::boundary::{begin_index_scan, check_for_interrupts};
use pgrx::pg_sys::{self, Datum, ScanKeyData, Snapshot, TransactionId, TupleTableSlot};

const MOST_KEYS: usize = pg_sys::INDEX_MAX_KEYS as usize;

pub struct Probe<'a> {
    write: &'a Write<'a>,
    index: &'a ExemptionIndex,
    keys: Vec<ScanKeyData>,
    /// If set, only a row with exactly this name is a clash.
    only_name: Option<&'a [u8]>,
}

/// What a scan has met.
#[derive(Default)]
struct Seen {
    entries: usize,
    /// Rows that nobody else is inserting or deleting.
    settled: usize,
    writer: Option<TransactionId>,
}

impl<'a> Probe<'a> {
    /// `None` if part of the key is null, which clashes with nothing. With `keeps_group`, an update that leaves the
    /// key as it was may stay beside its look-alikes.
    pub fn new(write: &'a Write<'a>, index: &'a ExemptionIndex, keeps_group: bool) -> Option<Self> {
        // SAFETY: the rows are of the index's table, and each equality takes two values of its column.
        unsafe {
            let executor = write.exemptions.executor;
            let context = match (*executor).es_per_tuple_exprcontext {
                context if context.is_null() => pg_sys::MakePerTupleExprContext(executor),
                context => context,
            };
            pg_sys::MemoryContextReset((*context).ecxt_per_tuple_memory);
            let keys_of = |row| {
                (*context).ecxt_scantuple = row;
                scan_keys(index, row, executor)
            };
            let keys = keys_of(write.new_slot)?;
            let old_keys = write.old_slot.filter(|_| keeps_group).and_then(keys_of);
            let stays =
                old_keys.is_some_and(|old| old.into_iter().zip(&keys).all(|(old, new)| is_equal(old, new.sk_argument)));
            let only_name = stays.then(|| write.text(write.new, index.name_column)).flatten();
            Some(Self { write, index, keys, only_name })
        }
    }

    /// Whether `open` holds another row with the key of the one that has been written.
    ///
    /// # Safety
    /// `open` must be of the written table, and have the key columns of this probe's index.
    pub unsafe fn finds_clash(&mut self, open: &OpenIndex, holds_row: bool) -> bool {
        // Counting needs no row identity, which a later trigger's update would have changed.
        let own = usize::from(holds_row);
        // SAFETY: the caller's promise is passed on.
        unsafe {
            loop {
                check_for_interrupts();
                let mut dirty =
                    pg_sys::SnapshotData { snapshot_type: pg_sys::SnapshotType::SNAPSHOT_DIRTY, ..Default::default() };
                let seen = self.scan(open, &mut dirty, own);
                match seen.writer {
                    _ if seen.settled > own => return true,
                    Some(writer) => {
                        let (table, reason) = (self.write.table, pg_sys::XLTW_Oper::XLTW_None);
                        pg_sys::XactLockTableWait(writer, table, std::ptr::null_mut(), reason);
                    }
                    // An entry without a row may be the old version of one whose update has just been committed.
                    None => return seen.entries > seen.settled && self.committed_rows(open, own) > own,
                }
            }
        }
    }

    /// A dirty scan can miss both versions of a row that is updated meanwhile. A new snapshot sees exactly one.
    ///
    /// # Safety
    /// As for [`Self::finds_clash`].
    unsafe fn committed_rows(&mut self, open: &OpenIndex, own: usize) -> usize {
        // SAFETY: the snapshot is a copy, and is active while it is used.
        unsafe {
            pg_sys::PushCopiedSnapshot(pg_sys::GetLatestSnapshot());
            let snapshot = pg_sys::GetActiveSnapshot();
            // Like the dirty one, it sees all that this transaction has done, the running statement included.
            (*snapshot).curcid = pg_sys::CommandId::MAX;
            let seen = self.scan(open, snapshot, own);
            pg_sys::PopActiveSnapshot();
            seen.settled
        }
    }

    /// Stops once it has more than `enough` rows.
    ///
    /// # Safety
    /// As for [`Self::finds_clash`].
    unsafe fn scan(&mut self, open: &OpenIndex, snapshot: Snapshot, enough: usize) -> Seen {
        let (table, count, mut seen) = (self.write.table, self.keys.len() as i32, Seen::default());
        // SAFETY: the scan and the slot end before the snapshot and the keys do.
        unsafe {
            let row = pg_sys::table_slot_create(table, std::ptr::null_mut());
            let scan = begin_index_scan(table, open.0, snapshot, count);
            pg_sys::index_rescan(scan, self.keys.as_mut_ptr(), count, std::ptr::null_mut(), 0);
            // A dirty snapshot reports here who is still inserting or deleting the row.
            let is_dirty = (*snapshot).snapshot_type == pg_sys::SnapshotType::SNAPSHOT_DIRTY;
            let writer = || [(*snapshot).xmin, (*snapshot).xmax].into_iter().find(|&id| id != TransactionId::INVALID);
            let forward = pg_sys::ScanDirection::ForwardScanDirection;
            while seen.settled <= enough && !pg_sys::index_getnext_tid(scan, forward).is_null() {
                seen.entries += 1;
                // An entry can lead to several versions of its row.
                while pg_sys::index_fetch_heap(scan, row) {
                    match writer().filter(|_| is_dirty) {
                        Some(writer) => seen.writer = Some(writer),
                        None => seen.settled += usize::from(self.counts(row)),
                    }
                    if !(*scan).xs_heap_continue {
                        break;
                    }
                }
            }
            pg_sys::index_endscan(scan);
            pg_sys::ExecDropSingleTupleTableSlot(row);
        }
        seen
    }

    /// # Safety
    /// `row` must hold a row of the table.
    unsafe fn counts(&self, row: *mut TupleTableSlot) -> bool {
        self.only_name.is_none_or(|name| {
            // SAFETY: the slot is filled, and the tuple is read before the scan moves on.
            let tuple = unsafe { pg_sys::ExecFetchSlotHeapTuple(row, false, std::ptr::null_mut()) };
            self.write.text(tuple, self.index.name_column) == Some(name)
        })
    }
}

/// `None` if part of the key is null.
///
/// # Safety
/// `row` must be of the index's table, and the executor's scan tuple.
unsafe fn scan_keys(
    index: &ExemptionIndex,
    row: *mut TupleTableSlot,
    executor: *mut pg_sys::EState,
) -> Option<Vec<ScanKeyData>> {
    let (mut values, mut nulls) = ([Datum::null(); MOST_KEYS], [false; MOST_KEYS]);
    // SAFETY: the arrays have a place for each column of any index.
    unsafe { pg_sys::FormIndexDatum(index.info, row, executor, values.as_mut_ptr(), nulls.as_mut_ptr()) };
    let key = |(equality, sk_argument): (&ScanKeyData, Datum)| ScanKeyData { sk_argument, ..*equality };
    (!nulls.contains(&true)).then(|| index.equalities.iter().zip(values).map(key).collect())
}
