//! Finds a table's exemptions through its indexes, so that the triggers need no names and survive any renaming.

use super::check::{is_exempt, is_watched};
use crate::boundary::{list_cells, list_items};
use crate::keys::{to_skeleton, to_tailored_skeleton};
use pgrx::pg_sys::{self, AttrNumber, Datum, FunctionCallInfo, NodeTag, Oid, Relation, ScanKeyData};
use std::ffi::CStr;

const LOCK: pg_sys::LOCKMODE = pg_sys::AccessShareLock as _;

/// An index of scope columns and a skeleton, whose predicate names the protected column and its exempt column.
pub struct ExemptionIndex {
    pub oid: Oid,
    pub name_column: AttrNumber,
    pub exempt_column: AttrNumber,
    pub scope: Vec<AttrNumber>,
    /// It holds all rows, not only the exempt ones.
    pub holds_all: bool,
    /// It is complete, so it can be probed.
    pub is_valid: bool,
    pub info: *mut pg_sys::IndexInfo,
    /// A scan key without its value for each column. Making one takes longer than a probe.
    pub equalities: Vec<ScanKeyData>,
}

/// Its pointers are into the memory context that was current when it was made.
pub struct ExemptionIndexes {
    pub indexes: Vec<ExemptionIndex>,
    /// For computing keys.
    pub executor: *mut pg_sys::EState,
}

/// An index that is open. Its lock stays until the transaction ends.
pub struct OpenIndex(pub Relation);

impl OpenIndex {
    pub fn new(oid: Oid) -> Self {
        // SAFETY: it raises an error unless the OID is an index's.
        Self(unsafe { pg_sys::index_open(oid, LOCK) })
    }

    pub fn name(&self) -> String {
        // SAFETY: the index is open, and a name ends with NUL.
        unsafe { CStr::from_ptr((*(*self.0).rd_rel).relname.data.as_ptr()) }.to_string_lossy().into_owned()
    }
}

impl Drop for OpenIndex {
    fn drop(&mut self) {
        // After an error, the transaction's end closes it.
        if !std::thread::panicking() {
            // SAFETY: `new` opened it.
            unsafe { pg_sys::index_close(self.0, pg_sys::NoLock as _) };
        }
    }
}

/// # Safety
/// `table` must be open and locked.
unsafe fn indexes_of(table: Relation) -> impl Iterator<Item = OpenIndex> {
    // SAFETY: the list is a copy, and holds OIDs.
    unsafe { list_cells(pg_sys::RelationGetIndexList(table)).iter().map(|cell| OpenIndex::new(cell.oid_value)) }
}

impl ExemptionIndexes {
    /// # Safety
    /// `table` must be open and locked.
    pub unsafe fn of(table: Relation) -> Self {
        // SAFETY: the caller's promise is passed on.
        unsafe {
            let indexes = indexes_of(table).filter_map(|index| ExemptionIndex::recognise(&index)).collect();
            Self { indexes, executor: pg_sys::CreateExecutorState() }
        }
    }
}

impl ExemptionIndex {
    fn recognise(index: &OpenIndex) -> Option<Self> {
        // SAFETY: the index is open, and each node is checked for its tag before it is read.
        unsafe {
            let (class, form) = (&*(*index.0).rd_rel, &*(*index.0).rd_index);
            if form.indisunique || class.relam != pg_sys::BTREE_AM_OID || form.indnatts != form.indnkeyatts {
                return None;
            }
            let predicate = only_item(pg_sys::RelationGetIndexPredicate(index.0))?;
            let holds_all = call_of(predicate, is_watched).is_some();
            let arguments = call_of(predicate, if holds_all { is_watched } else { is_exempt })?.args;
            let columns: Vec<_> = list_items(arguments).map(|argument| column_of(argument)).collect::<Option<_>>()?;
            let info = pg_sys::BuildIndexInfo(index.0);
            let key = only_item((*info).ii_Expressions)?;
            call_of(key, to_skeleton).or_else(|| call_of(key, to_tailored_skeleton))?;
            let keys = form.indkey.values.as_slice(form.indnkeyatts as usize);
            let (&[name_column, exempt_column], [scope @ .., 0]) = (&columns[..], keys) else { return None };
            let (oid, scope, is_valid) = (form.indexrelid, scope.to_vec(), form.indisvalid);
            let equalities = (0..keys.len()).map(|column| equality(index, column)).collect();
            Some(Self { oid, name_column, exempt_column, scope, holds_all, is_valid, info, equalities })
        }
    }

    /// The unique index of the other rows, under whose name a clash is reported.
    ///
    /// # Safety
    /// `table` must be the index's, open and locked.
    pub unsafe fn unique_twin(&self, table: Relation) -> Option<OpenIndex> {
        // SAFETY: the indexes are open while they are read.
        let is_twin = |other: &OpenIndex| unsafe {
            let form = &*(*other.0).rd_index;
            form.indisunique
                && form.indisvalid
                && form.indkey.values.as_slice(form.indnkeyatts as usize).strip_suffix(&[0]) == Some(&self.scope)
                && pg_sys::equal(
                    pg_sys::RelationGetIndexExpressions(other.0).cast(),
                    (*self.info).ii_Expressions.cast(),
                )
        };
        // SAFETY: the caller's promise is passed on.
        unsafe { indexes_of(table) }.find(is_twin)
    }
}

/// # Safety
/// The index must be a btree with such a key column, counted from zero.
unsafe fn equality(index: &OpenIndex, column: usize) -> ScanKeyData {
    let (mut key, strategy) = (ScanKeyData::default(), pg_sys::BTEqualStrategyNumber as u16);
    // SAFETY: the index is open, and its arrays have a place for each key column.
    unsafe {
        let (family, input) = (*(*index.0).rd_opfamily.add(column), *(*index.0).rd_opcintype.add(column));
        let equals = pg_sys::get_opcode(pg_sys::get_opfamily_member(family, input, input, strategy as i16));
        let (number, collation) = (column as i16 + 1, *(*index.0).rd_indcollation.add(column));
        pg_sys::ScanKeyEntryInitialize(&mut key, 0, number, strategy, Oid::INVALID, collation, equals, Datum::null());
    }
    key
}

/// Whether a value equals a scan key's, as the index compares them.
///
/// # Safety
/// Both must be of the type of the key's column.
pub unsafe fn is_equal(mut key: ScanKeyData, value: Datum) -> bool {
    // SAFETY: the key holds the equality of that type.
    unsafe { pg_sys::FunctionCall2Coll(&mut key.sk_func, key.sk_collation, key.sk_argument, value).value() as u8 != 0 }
}

/// # Safety
/// `list` must be null or a list of nodes.
unsafe fn only_item(list: *const pg_sys::List) -> Option<*mut pg_sys::Node> {
    // SAFETY: the caller's promise is passed on.
    unsafe { list_items(list).next().filter(|_| list_cells(list).len() == 1) }
}

/// The node, if it calls this function of ours. Nobody can plant an address, as they could a name.
///
/// # Safety
/// `node` must be a node that lives for `'a`.
unsafe fn call_of<'a>(
    node: *mut pg_sys::Node,
    function: unsafe extern "C-unwind" fn(FunctionCallInfo) -> Datum,
) -> Option<&'a pg_sys::FuncExpr> {
    // SAFETY: the tag is checked first.
    unsafe {
        let call = pgrx::is_a(node, NodeTag::T_FuncExpr).then(|| &*node.cast::<pg_sys::FuncExpr>())?;
        let mut info = pg_sys::FmgrInfo::default();
        pg_sys::fmgr_info(call.funcid, &mut info);
        std::ptr::fn_addr_eq(info.fn_addr?, function).then_some(call)
    }
}

/// The column that an expression reads, if it does no more than call it `text`.
///
/// # Safety
/// `node` must be a node.
unsafe fn column_of(node: *mut pg_sys::Node) -> Option<AttrNumber> {
    // SAFETY: the tag is checked first.
    unsafe {
        match (*node).type_ {
            NodeTag::T_RelabelType => column_of((*node.cast::<pg_sys::RelabelType>()).arg.cast()),
            NodeTag::T_Var => Some((*node.cast::<pg_sys::Var>()).varattno).filter(|&column| column > 0),
            _ => None,
        }
    }
}
