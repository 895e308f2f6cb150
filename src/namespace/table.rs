//! Reads a table of a namespace by its primary key, where that gives what a query of the caller's would.
//!
//! Any role can call us with tables of its own on the search path, so a table's kind, grants, key and column types are
//! checked first. What is opened here is closed when its closure returns. After an error, the end of the
//! (sub)transaction does that.
//!
//! Nothing here waits for a lock, since the error of a deadlock would lose its queries on the way through Rust. The SQL
//! does the waiting.

use super::require;
use crate::boundary::{Argument, Call, Varlena, begin_index_scan, check_for_interrupts, detoasted};
use pgrx::pg_sys::{self, Datum, Oid, SysCacheIdentifier::TYPEOID};
use std::ffi::{CStr, c_int};
use std::ptr::null_mut;

const READ_LOCK: pg_sys::LOCKMODE = pg_sys::AccessShareLock as _;
const KEEP_LOCK: pg_sys::LOCKMODE = pg_sys::NoLock as _;
const MOST_COLUMNS: usize = pg_sys::INDEX_MAX_KEYS as usize;
const FORWARD: pg_sys::ScanDirection::Type = pg_sys::ScanDirection::ForwardScanDirection;

pub struct Snapshot(pg_sys::Snapshot);

impl Snapshot {
    /// What a statement that began now would see. Lock the tables first, so that no later TRUNCATE empties them.
    pub fn with<T>(read: impl FnOnce(&Self) -> T) -> T {
        // SAFETY: this is what SPI does for each statement of a volatile function.
        unsafe {
            pg_sys::CommandCounterIncrement();
            let snapshot = Self(pg_sys::RegisterSnapshot(pg_sys::GetTransactionSnapshot()));
            let result = read(&snapshot);
            pg_sys::UnregisterSnapshot(snapshot.0);
            result
        }
    }
}

/// The type of the first column of a primary key.
pub struct Key {
    oid: Oid,
    collation: Oid,
    /// The functions of `>=` and `<=`.
    bounds: [u32; 2],
}

impl Key {
    pub const INTEGER: Self =
        Self { oid: pg_sys::INT4OID, collation: Oid::INVALID, bounds: [pg_sys::F_INT4GE, pg_sys::F_INT4LE] };
    pub const TEXT: Self = Self {
        oid: pg_sys::TEXTOID,
        collation: pg_sys::C_COLLATION_OID,
        bounds: [pg_sys::F_TEXT_GE, pg_sys::F_TEXT_LE],
    };
    pub const UUID: Self =
        Self { oid: pg_sys::UUIDOID, collation: Oid::INVALID, bounds: [pg_sys::F_UUID_GE, pg_sys::F_UUID_LE] };
}

pub struct Table(pg_sys::Relation);

impl Table {
    /// Finds a table on the search path, and locks it until the transaction ends, as a query does.
    pub fn with<T>(name: &CStr, read: impl FnOnce(&Self) -> Option<T>) -> Option<T> {
        // SAFETY: the name is only read, and the relation is locked before it is opened.
        unsafe {
            let name = pg_sys::makeRangeVar(null_mut(), name.as_ptr().cast_mut(), -1);
            let if_free = pg_sys::RVROption::RVR_MISSING_OK | pg_sys::RVROption::RVR_SKIP_LOCKED;
            let oid = pg_sys::RangeVarGetRelidExtended(name, READ_LOCK, if_free, None, null_mut());
            require(oid != Oid::INVALID)?;
            let table = Self(pg_sys::relation_open(oid, KEEP_LOCK));
            let is_readable = table.shows_its_own_rows();
            let result = require(is_readable).and_then(|()| read(&table));
            // A role that may not read the table keeps no lock on it.
            pg_sys::relation_close(table.0, if is_readable { KEEP_LOCK } else { READ_LOCK });
            result
        }
    }

    /// Whether a query by the current role would return the rows that are stored in this table, no more and no fewer.
    fn shows_its_own_rows(&self) -> bool {
        // SAFETY: the relation is open, and the checks take any OID.
        unsafe {
            let (oid, class) = ((*self.0).rd_id, *(*self.0).rd_rel);
            class.relkind as u8 == pg_sys::RELKIND_RELATION
                && class.relpersistence as u8 == pg_sys::RELPERSISTENCE_PERMANENT
                && class.relam == pg_sys::HEAP_TABLE_AM_OID
                && !class.relhassubclass
                && pg_sys::pg_class_aclcheck(oid, pg_sys::GetUserId(), pg_sys::ACL_SELECT as _)
                    == pg_sys::AclResult::ACLCHECK_OK
                && !(class.relrowsecurity
                    && pg_sys::check_enable_rls(oid, Oid::INVALID, true)
                        == pg_sys::CheckEnableRlsResult::RLS_ENABLED as c_int)
        }
    }

    /// Such a table has no rows for any snapshot that was taken before.
    pub fn has_no_pages(&self) -> bool {
        // SAFETY: the relation is an open heap.
        unsafe { pg_sys::RelationGetNumberOfBlocksInFork(self.0, pg_sys::ForkNumber::MAIN_FORKNUM) == 0 }
    }

    /// The number and the type of a column.
    fn column(&self, name: &CStr) -> Option<(c_int, Oid)> {
        // SAFETY: the relation is open. Neither function needs a connection to SPI.
        unsafe {
            let number = pg_sys::SPI_fnumber((*self.0).rd_att, name.as_ptr());
            (number > 0).then(|| (number, pg_sys::SPI_gettypeid((*self.0).rd_att, number)))
        }
    }

    /// Scans the primary key, which must start with this column.
    pub fn scan<T>(
        &self,
        column: &CStr,
        key: Key,
        snapshot: &Snapshot,
        read: impl FnOnce(&mut Scan) -> Option<T>,
    ) -> Option<T> {
        let (number, _) = self.column(column).filter(|&(_, oid)| oid == key.oid)?;
        // SAFETY: listing the indexes sets `rd_pkindex`. An index has a first column, and that of a primary key is
        // ordered by its type's default operators.
        unsafe {
            pg_sys::RelationGetIndexList(self.0);
            let oid = (*self.0).rd_pkindex;
            require(oid != Oid::INVALID && pg_sys::ConditionalLockRelationOid(oid, READ_LOCK))?;
            let index = pg_sys::index_open(oid, KEEP_LOCK);
            let definition = &*(*index).rd_index;
            let is_usable = (*(*index).rd_rel).relam == pg_sys::BTREE_AM_OID
                && definition.indisvalid
                && !definition.indcheckxmin
                && c_int::from(*definition.indkey.values.as_ptr()) == number
                && *(*index).rd_opcintype == key.oid
                && *(*index).rd_indcollation == key.collation;
            let result = require(is_usable).and_then(|()| self.scan_index(index, &key, snapshot, read));
            pg_sys::index_close(index, KEEP_LOCK);
            result
        }
    }

    /// # Safety
    /// `index` must be an open btree of this table, whose first column is as `key` says.
    unsafe fn scan_index<T>(
        &self,
        index: pg_sys::Relation,
        key: &Key,
        snapshot: &Snapshot,
        read: impl FnOnce(&mut Scan) -> T,
    ) -> T {
        let mut bounds = [pg_sys::ScanKeyData::default(); 2];
        let strategies = [pg_sys::BTGreaterEqualStrategyNumber, pg_sys::BTLessEqualStrategyNumber];
        // SAFETY: the scan and the slot end before the snapshot and the relations do.
        unsafe {
            for ((bound, strategy), function) in bounds.iter_mut().zip(strategies).zip(key.bounds) {
                let (strategy, function) = (strategy as _, function.into());
                pg_sys::ScanKeyEntryInitialize(bound, 0, 1, strategy, key.oid, key.collation, function, Datum::null());
            }
            let scan = begin_index_scan(self.0, index, snapshot.0, 2);
            (*scan).xs_want_itup = true;
            let slot = pg_sys::table_slot_create(self.0, null_mut());
            let result = read(&mut Scan { table: self, key: key.oid, scan, slot, bounds });
            pg_sys::ExecDropSingleTupleTableSlot(slot);
            pg_sys::index_endscan(scan);
            result
        }
    }
}

pub struct Scan<'a> {
    table: &'a Table,
    key: Oid,
    scan: pg_sys::IndexScanDesc,
    slot: *mut pg_sys::TupleTableSlot,
    bounds: [pg_sys::ScanKeyData; 2],
}

/// A scan that has been told what to find. It may not be read past its end.
pub struct Range<'a>(&'a Scan<'a>);

impl Scan<'_> {
    pub fn find_texts(&mut self, first: &str, last: &str) -> Range<'_> {
        self.find(pg_sys::TEXTOID, [first, last].map(|text| Varlena::of(&[text.as_bytes()]).0))
    }

    pub fn find_uuid<'a>(&'a mut self, uuid: &'a [u8; 16]) -> Range<'a> {
        self.find(pg_sys::UUIDOID, [uuid.as_ptr().into(); 2])
    }

    pub fn find_integers(&mut self) -> Range<'_> {
        self.find(pg_sys::INT4OID, [i32::MIN.into(), i32::MAX.into()])
    }

    fn find(&mut self, of_type: Oid, values: [Datum; 2]) -> Range<'_> {
        debug_assert_eq!(of_type, self.key);
        check_for_interrupts();
        self.bounds.iter_mut().zip(values).for_each(|(bound, value)| bound.sk_argument = value);
        // SAFETY: the scan has two keys, and the values outlast the range.
        unsafe { pg_sys::index_rescan(self.scan, self.bounds.as_mut_ptr(), 2, null_mut(), 0) };
        Range(self)
    }
}

impl Range<'_> {
    /// Whether the index has no entry here, not even of a row that the snapshot cannot see.
    pub fn finds_no_entry(self) -> bool {
        // SAFETY: the scan has been started.
        unsafe { pg_sys::index_getnext_tid(self.0.scan, FORWARD).is_null() }
    }

    /// Reads the first column of the first entry, whether or not the snapshot can see its row.
    pub fn first_text<T>(self, read: impl FnOnce(&[u8]) -> T) -> Option<T> {
        let Scan { scan, key, .. } = *self.0;
        let (mut values, mut nulls) = ([Datum::null(); MOST_COLUMNS], [true; MOST_COLUMNS]);
        // SAFETY: a btree returns the entry that was asked for, and the arrays have a place for each of its columns.
        unsafe {
            require(!pg_sys::index_getnext_tid(scan, FORWARD).is_null())?;
            pg_sys::index_deform_tuple((*scan).xs_itup, (*scan).xs_itupdesc, values.as_mut_ptr(), nulls.as_mut_ptr());
            Some(read(if key == pg_sys::TEXTOID && !nulls[0] { detoasted(values[0]) } else { &[] }))
        }
    }

    pub fn next_row(&mut self) -> Option<Row<'_>> {
        let Scan { table, scan, slot, .. } = *self.0;
        // SAFETY: the scan has been started. The slot keeps the tuple's page pinned until the next call.
        unsafe {
            require(pg_sys::index_getnext_slot(scan, FORWARD, slot))?;
            Some(Row { table, tuple: pg_sys::ExecFetchSlotHeapTuple(slot, false, null_mut()) })
        }
    }
}

/// What the type of a column must be.
#[derive(Clone, Copy)]
pub enum Type {
    BuiltIn(Oid),
    /// A base type of the extension, by its name.
    Own(&'static CStr),
    /// Its labels are checked when they are read.
    Enum,
    EnumArray,
}

impl Type {
    fn is(self, oid: Oid, call: &Call) -> bool {
        // SAFETY: the look-ups take any OID, and the row of pg_type is copied before it is released.
        unsafe {
            match self {
                Self::BuiltIn(wanted) => oid == wanted,
                Self::Enum => pg_sys::type_is_enum(oid),
                Self::EnumArray => pg_sys::type_is_enum(pg_sys::get_element_type(oid)),
                Self::Own(name) => {
                    let row = pg_sys::SearchSysCache1(TYPEOID as c_int, oid.into());
                    if row.is_null() {
                        return false;
                    }
                    let found = *pg_sys::heap_tuple_get_struct::<pg_sys::FormData_pg_type>(row);
                    pg_sys::ReleaseSysCache(row);
                    // Anyone can make a type of that name, but nobody else has functions in our internal schema.
                    CStr::from_ptr(found.typname.data.as_ptr()) == name
                        && pg_sys::get_func_namespace(found.typinput)
                            == pg_sys::get_func_namespace((*call.info().flinfo).fn_oid)
                }
            }
        }
    }
}

pub struct Row<'a> {
    table: &'a Table,
    tuple: pg_sys::HeapTuple,
}

impl Row<'_> {
    /// Reads a column as if it were an argument of the call.
    ///
    /// # Safety
    /// `T` must stand for the type `wanted`. If it points into the value, it must not outlive this row.
    pub unsafe fn get<'a, T: Argument<'a>>(&self, call: &'a Call, column: &CStr, wanted: Type) -> Option<T> {
        let (number, oid) = self.table.column(column)?;
        let mut is_null = false;
        // SAFETY: the tuple is of this table, and the value is only read once its type is known.
        unsafe {
            let value = pg_sys::SPI_getbinval(self.tuple, (*self.table.0).rd_att, number, &mut is_null);
            if is_null {
                return T::from_null(call).ok();
            }
            require(wanted.is(oid, call))?;
            T::from_datum(call, value).ok()
        }
    }
}
