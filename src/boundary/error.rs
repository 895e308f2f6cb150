//! Errors with all the fields that clients read.

use super::c_string;
use pgrx::PgSqlErrorCode;
use pgrx::pg_sys::{self, Datum, Oid};
use std::ffi::{c_char, c_int};
use std::fmt::Display;
use std::ptr::null;

pub type Result<T> = std::result::Result<T, Error>;

pub struct Error(Box<Fields>);

struct Fields {
    code: PgSqlErrorCode,
    message: String,
    detail: Option<String>,
    hint: Option<String>,
    constraint: Option<(Oid, String)>,
}

/// An error in PostgreSQL's memory. Absent fields are null.
pub struct Staged {
    code: c_int,
    message: *const c_char,
    detail: *const c_char,
    hint: *const c_char,
    names: [(u8, *const c_char); 3],
}

// pgrx's own bindings would turn the jump out of these into a panic.
unsafe extern "C-unwind" {
    #[cfg(feature = "pg15")]
    fn errstart(level: c_int, domain: *const c_char) -> bool;
    #[cfg(feature = "pg15")]
    fn errfinish(file: *const c_char, line: c_int, function: *const c_char);
    #[cfg(not(feature = "pg15"))]
    fn errsave_start(context: *mut pg_sys::Node, domain: *const c_char) -> bool;
    #[cfg(not(feature = "pg15"))]
    fn errsave_finish(context: *mut pg_sys::Node, file: *const c_char, line: c_int, function: *const c_char);
    fn errcode(code: c_int) -> c_int;
    fn errmsg_internal(format: *const c_char, ...) -> c_int;
    fn errdetail_internal(format: *const c_char, ...) -> c_int;
    fn errhint(format: *const c_char, ...) -> c_int;
    fn err_generic_string(field: c_int, value: *const c_char) -> c_int;
}

impl Error {
    #[cold]
    pub fn new(code: PgSqlErrorCode, message: impl Display) -> Self {
        Self(Box::new(Fields { code, message: message.to_string(), detail: None, hint: None, constraint: None }))
    }

    pub fn detail(mut self, detail: impl Display) -> Self {
        self.0.detail = Some(detail.to_string());
        self
    }

    pub fn hint(mut self, hint: impl Display) -> Self {
        self.0.hint = Some(hint.to_string());
        self
    }

    pub fn constraint(mut self, table: Oid, name: &str) -> Self {
        self.0.constraint = Some((table, name.to_owned()));
        self
    }

    #[cold]
    pub(super) fn stage(self) -> *const Staged {
        let optional = |text: Option<&String>| text.map_or(null(), |text| c_string(&[text]).cast_const());
        let Fields { code, message, detail, hint, constraint } = &*self.0;
        // SAFETY: the lookups return null for an unknown OID, and the allocation fits a Staged.
        unsafe {
            let (schema, table) = constraint.as_ref().map_or((null(), null()), |&(table, _)| {
                let schema = pg_sys::get_namespace_name(pg_sys::get_rel_namespace(table));
                (schema.cast_const(), pg_sys::get_rel_name(table).cast_const())
            });
            let staged = pg_sys::palloc(size_of::<Staged>()).cast::<Staged>();
            staged.write(Staged {
                code: *code as c_int,
                message: c_string(&[message]),
                detail: optional(detail.as_ref()),
                hint: optional(hint.as_ref()),
                names: [
                    (pg_sys::PG_DIAG_SCHEMA_NAME, schema),
                    (pg_sys::PG_DIAG_TABLE_NAME, table),
                    (pg_sys::PG_DIAG_CONSTRAINT_NAME, optional(constraint.as_ref().map(|(_, name)| name))),
                ],
            });
            staged
        }
    }
}

impl Staged {
    /// Returns only if `context` asks for a soft error.
    ///
    /// # Safety
    /// No Rust frame between here and PostgreSQL may own anything.
    #[cold]
    pub(super) unsafe fn raise(&self, _context: *mut pg_sys::Node) -> Datum {
        let (file, function) = (c"error.rs".as_ptr(), c"pg_confusables".as_ptr());
        // SAFETY: this is what the ereport and errsave macros expand to.
        unsafe {
            #[cfg(feature = "pg15")]
            if errstart(pgrx::PgLogLevel::ERROR as c_int, null()) {
                self.fill();
                errfinish(file, 0, function);
            }
            #[cfg(not(feature = "pg15"))]
            if errsave_start(_context, null()) {
                self.fill();
                errsave_finish(_context, file, 0, function);
            }
        }
        Datum::null()
    }

    /// # Safety
    /// An error must have been started.
    unsafe fn fill(&self) {
        // SAFETY: the strings end with NUL, and none serves as a format.
        unsafe {
            errcode(self.code);
            errmsg_internal(c"%s".as_ptr(), self.message);
            if !self.detail.is_null() {
                errdetail_internal(c"%s".as_ptr(), self.detail);
            }
            if !self.hint.is_null() {
                errhint(c"%s".as_ptr(), self.hint);
            }
            for (field, name) in self.names.into_iter().filter(|(_, name)| !name.is_null()) {
                err_generic_string(field.into(), name);
            }
        }
    }
}
