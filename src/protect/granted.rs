//! The appeals that owners have granted in this session.
//!
//! They are kept in a setting, so that a rollback takes back both a grant and its use. Only this module can give that
//! setting a value.

use crate::boundary::c_string;
use pgrx::pg_sys::{self, GucContext, GucSource};
use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr::{null, null_mut};
use std::sync::atomic::{AtomicBool, AtomicPtr, Ordering::Relaxed};

const GUARDED: &CStr = c"pg_confusables.granted_appeals";
/// The triggers' WHEN clause reads this copy, which anyone can set.
const OPEN: &CStr = c"pg_confusables.appeal";

static VALUE: AtomicPtr<c_char> = AtomicPtr::new(null_mut());
static IS_WRITING: AtomicBool = AtomicBool::new(false);

/// Where the triggers look for appeals.
#[derive(Clone, Copy)]
pub enum Granted {
    Guarded,
    /// The SQL of 0.1.0 knows only the open setting.
    Open,
}

pub fn define_setting() {
    let flags = pg_sys::GUC_NO_SHOW_ALL | pg_sys::GUC_SUPERUSER_ONLY | pg_sys::GUC_DISALLOW_IN_FILE;
    // SAFETY: the strings and the variable are static.
    unsafe {
        pg_sys::DefineCustomStringVariable(
            GUARDED.as_ptr(),
            c"The appeals that confusables_exempt has granted in this session.".as_ptr(),
            null(),
            VALUE.as_ptr(),
            c"".as_ptr(),
            GucContext::PGC_SUSET,
            flags as c_int,
            Some(is_permitted),
            None,
            None,
        );
    }
}

/// A parallel worker copies its leader's value. A value from before the library was loaded comes through here too.
unsafe extern "C-unwind" fn is_permitted(value: *mut *mut c_char, _: *mut *mut c_void, _: GucSource::Type) -> bool {
    // SAFETY: PostgreSQL passes a pointer to null or to a C string.
    unsafe {
        IS_WRITING.swap(false, Relaxed) || (*value).is_null() || **value == 0 || pg_sys::InitializingParallelWorker
    }
}

impl Granted {
    pub fn words(self) -> Vec<String> {
        // SAFETY: either is null or a C string, and is copied at once.
        let setting = unsafe {
            let setting = match self {
                Self::Guarded => VALUE.load(Relaxed).cast_const(),
                Self::Open => pg_sys::GetConfigOption(OPEN.as_ptr(), true, false),
            };
            setting.as_ref().map(|text| CStr::from_ptr(text))
        };
        setting.unwrap_or_default().to_string_lossy().split_whitespace().map(str::to_owned).collect()
    }

    pub fn keep_only(self, words: &[String]) {
        let value = c_string(&[&words.join(" ")]);
        // SAFETY: names and value are C strings.
        let set = |name: &CStr, context| unsafe {
            pg_sys::SetConfigOption(name.as_ptr(), value, context, GucSource::PGC_S_SESSION);
        };
        // Where settings cannot change, this fails before the guarded one is unlocked.
        set(OPEN, GucContext::PGC_USERSET);
        if let Self::Guarded = self {
            IS_WRITING.store(true, Relaxed);
            set(GUARDED, GucContext::PGC_SUSET);
        }
    }
}
