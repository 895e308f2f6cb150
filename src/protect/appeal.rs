//! Grants appeals, and finds the one for a row.
//!
//! Each is a word: the table's OID, and in hexadecimal the column, the name and the scope's values, each with a colon.

use super::exemption_indexes::{ExemptionIndex, is_equal};
use super::granted::Granted;
use super::write::Write;
use crate::boundary::{Error, Names, Result, c_string, list_cells};
use pgrx::PgSqlErrorCode::ERRCODE_INSUFFICIENT_PRIVILEGE;
use pgrx::pg_sys::{self, Datum, Oid, ffi::pg_guard_ffi_boundary};
use std::ffi::CStr;

unsafe extern "C-unwind" {
    // pgrx has no binding for it.
    fn get_partition_ancestors(table: Oid) -> *mut pg_sys::List;
}

/// How much of a row is settled.
#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    /// Generated columns are still to be computed, and a later trigger may fill a null.
    Before,
    After,
}

pub fn require_owner(owner: Oid) -> Result<()> {
    // SAFETY: it takes any OIDs.
    if unsafe { pg_sys::has_privs_of_role(pg_sys::GetUserId(), owner) } {
        return Ok(());
    }
    Err(Error::new(ERRCODE_INSUFFICIENT_PRIVILEGE, "only the owner of a table can exempt a name in it"))
}

fn field(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).chain([":".to_owned()]).collect()
}

fn text_of(field: &str) -> Option<String> {
    let byte = |start| u8::from_str_radix(field.get(start..start + 2)?, 16).ok().filter(|&byte| byte != 0);
    String::from_utf8((0..field.len()).step_by(2).map(byte).collect::<Option<_>>()?).ok()
}

/// Compares as the index does: 7 is 7.00, and citext is blind to case. Empty text stands for null too.
fn scope_has(write: &Write, index: &ExemptionIndex, position: usize, text: &str) -> bool {
    let column = index.scope[position];
    let Some(value) = write.value(write.new, column) else { return text.is_empty() };
    let (mut function, mut parameter, mut is_varlena) = (Oid::INVALID, Oid::INVALID, false);
    // SAFETY: both values are of the column's type, for which the index has this equality.
    unsafe {
        let base = pg_sys::getBaseType(write.attribute(column).atttypid);
        if text.is_empty() {
            pg_sys::getTypeOutputInfo(base, &mut function, &mut is_varlena);
            return CStr::from_ptr(pg_sys::OidOutputFunctionCall(function, value)).is_empty();
        }
        pg_sys::getTypeInputInfo(base, &mut function, &mut parameter);
        let wanted = pg_sys::OidInputFunctionCall(function, c_string(&[&text]), parameter, -1);
        is_equal(pg_sys::ScanKeyData { sk_argument: value, ..index.equalities[position] }, wanted)
    }
}

fn covers_scope(write: &Write, index: &ExemptionIndex, stage: Stage, fields: &str) -> bool {
    let values: Option<Vec<_>> = fields.split_terminator(':').map(text_of).collect();
    let Some(values) = values.filter(|values| values.len() == index.scope.len()) else { return false };
    index.scope.iter().zip(values).enumerate().all(|(position, (&column, text))| {
        let is_open = write.attribute(column).attgenerated != 0 || write.value(write.new, column).is_none();
        (stage == Stage::Before && is_open) || scope_has(write, index, position, &text)
    })
}

/// An appeal for the row's name and scope.
pub fn find(granted: Granted, write: &Write, index: &ExemptionIndex, stage: Stage) -> Option<String> {
    let appeals = Some(granted.words()).filter(|appeals| !appeals.is_empty())?;
    let column = write.attribute(index.name_column).attname;
    let named = field(pgrx::name_data_to_str(&column).as_bytes()) + &field(write.text(write.new, index.name_column)?);
    // SAFETY: the table is open, and the list holds OIDs.
    let tables: Vec<_> = unsafe {
        let table = (*write.table).rd_id;
        let ancestors = list_cells(pg_guard_ffi_boundary(|| get_partition_ancestors(table)));
        ancestors.iter().map(|cell| cell.oid_value).chain([table]).collect()
    };
    appeals.into_iter().find(|appeal| {
        let mut scopes = tables.iter().filter_map(|table| appeal.strip_prefix(&format!("{}:{named}", table.to_u32())));
        scopes.any(|scope| covers_scope(write, index, stage, scope))
    })
}

pub fn use_up(granted: Granted, used: &[String]) {
    granted.keep_only(&granted.words().into_iter().filter(|appeal| !used.contains(appeal)).collect::<Vec<_>>());
}

sql_functions! {
    /// The fields are the column, the name and the scope's values.
    fn grant_appeal(table: Oid, fields: Names) {
        require_owner(super::as_owner::owner_of(table)?)?;
        let fields: String = fields.0.iter().map(|text| field(text.as_bytes())).collect();
        let (mut words, word) = (Granted::Guarded.words(), format!("{}:{fields}", table.to_u32()));
        if !words.contains(&word) {
            words.push(word);
        }
        Granted::Guarded.keep_only(&words);
        Ok(Datum::null())
    }
}
