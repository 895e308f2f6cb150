//! The appeals that `confusables_exempt` has left in a setting of the session.
//!
//! Each is a word: the table's OID, and in hexadecimal the column, the name and the scope's values, each with a colon.
//! Anyone can change the setting, so an appeal counts only in a write by the table's owner.

use super::exemption_indexes::ExemptionIndex;
use super::write::Write;
use crate::boundary::{c_string, list_cells};
use pgrx::pg_sys::{self, AttrNumber, ffi::pg_guard_ffi_boundary};
use std::ffi::CStr;

const SETTING: &CStr = c"pg_confusables.appeal";

unsafe extern "C-unwind" {
    // pgrx has no binding for it.
    fn get_partition_ancestors(table: pg_sys::Oid) -> *mut pg_sys::List;
}

fn pending() -> Vec<String> {
    // SAFETY: the result is null or a C string, and is copied at once.
    let setting =
        unsafe { pg_sys::GetConfigOption(SETTING.as_ptr(), true, false).as_ref().map(|text| CStr::from_ptr(text)) };
    setting.unwrap_or_default().to_string_lossy().split_whitespace().map(str::to_owned).collect()
}

fn field(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).chain([":".to_owned()]).collect()
}

fn printed(write: &Write, column: AttrNumber) -> String {
    let Some(value) = write.value(write.new, column) else { return field(b"") };
    let (mut function, mut is_varlena) = (pg_sys::Oid::INVALID, false);
    // SAFETY: the value is of the column's type, whose output function returns a C string.
    unsafe {
        pg_sys::getTypeOutputInfo(write.attribute(column).atttypid, &mut function, &mut is_varlena);
        field(CStr::from_ptr(pg_sys::OidOutputFunctionCall(function, value)).to_bytes())
    }
}

/// An appeal for the row's name and for its values of these scope columns.
pub fn find(write: &Write, index: &ExemptionIndex, scope: &[AttrNumber]) -> Option<String> {
    let appeals = Some(pending()).filter(|appeals| !appeals.is_empty())?;
    let column = write.attribute(index.name_column).attname;
    let mut fields =
        field(pgrx::name_data_to_str(&column).as_bytes()) + &field(write.text(write.new, index.name_column)?);
    fields.extend(scope.iter().map(|&column| printed(write, column)));
    // SAFETY: the table is open, and the list holds OIDs.
    let tables: Vec<_> = unsafe {
        let table = (*write.table).rd_id;
        let ancestors = list_cells(pg_guard_ffi_boundary(|| get_partition_ancestors(table)));
        ancestors.iter().map(|cell| cell.oid_value).chain([table]).collect()
    };
    appeals
        .into_iter()
        .find(|appeal| tables.iter().any(|table| appeal.starts_with(&format!("{}:{fields}", table.to_u32()))))
}

pub fn use_up(used: &[String]) {
    let rest: Vec<_> = pending().into_iter().filter(|appeal| !used.contains(appeal)).collect();
    let (context, source) = (pg_sys::GucContext::PGC_USERSET, pg_sys::GucSource::PGC_S_SESSION);
    // SAFETY: both are C strings.
    unsafe { pg_sys::SetConfigOption(SETTING.as_ptr(), c_string(&[&rest.join(" ")]), context, source) };
}
