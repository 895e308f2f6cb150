//! The shortcut of namespaces, for a name that the verdict would have nothing against.
//!
//! It only reads, and remembers nothing of what it read. The SQL that calls it writes the keys, so rights, triggers and
//! races are the executor's business. Here `None` always means doubt, and the SQL then decides as if it had not asked.
//! The plain twin is `is_ordinary` in `sql/namespaces/3_writing/25_ordinary_names.sql`.

mod guarded;
mod rules;
mod table;

use crate::boundary::{Bytes, Call, Output, Result};
use pgrx::pg_sys::{self, Datum};
use rules::Rules;
use std::ffi::CStr;
use table::{Key, Snapshot, Table};
use uts39::Form;

/// A longer name may crowd the row of its key: see `is_crowded`.
const LONGEST_NAME: usize = 255;

/// `confusables_internal.ordinary_name`.
struct OrdinaryName {
    generation: i32,
    keys: Vec<String>,
    hold: pg_sys::Interval,
    may_be_flagged: bool,
}

sql_functions! {
    fn name_to_take(name: Option<Bytes>, scope: Option<Datum>, call: &Call) {
        Ok(name.zip(scope).and_then(|(name, scope)| to_take(call, short(name)?, scope)))
    }

    fn name_to_give_up(name: Option<Bytes>, scope: Option<Datum>, next_name: Option<Bytes>, call: &Call) {
        Ok(name.zip(scope).and_then(|(name, scope)| to_give_up(call, short(name)?, scope, next_name)))
    }
}

fn short(name: Bytes<'_>) -> Option<&str> {
    (name.0.len() <= LONGEST_NAME).then(|| str::from_utf8(name.0).ok())?
}

fn to_take(call: &Call, name: &str, scope: Datum) -> Option<OrdinaryName> {
    let rules = Rules::in_force(call)?;
    require_ordinary(&rules, name, scope)?;
    OrdinaryName::of(&rules, name, false)
}

fn to_give_up(call: &Call, name: &str, scope: Datum, next_name: Option<Bytes>) -> Option<OrdinaryName> {
    let rules = Rules::in_force(call)?;
    require(!rules.is_attaching)?;
    // A name that may only change its case or its scope has to be remembered: see `change_request`.
    if let Some(next_name) = next_name {
        let caseless = |name| uts39::skeleton(name, rules.version, Form::Caseless);
        require(caseless(name) != caseless(short(next_name)?))?;
    }
    let may_be_flagged = Table::with(c"flagged", |flagged| Some(!flagged.has_no_pages()))?;
    // With a hold, any name is remembered.
    if !rules.has_hold() {
        require_ordinary(&rules, name, scope)?;
    }
    OrdinaryName::of(&rules, name, may_be_flagged)
}

/// Locks the lists in the order in which the SQL reads them, since that goes on where a lock is not free.
fn require_ordinary(rules: &Rules, name: &str, scope: Datum) -> Option<()> {
    require(rules.policy.is_none_or(|policy| policy.accepts(name, rules.version)))?;
    let shapes = [rules.key(name, Form::Caseless)?, rules.key(name, Form::Loose)?];
    require_unlisted(c"reserved_keys", c"key", &shapes.each_ref().map(String::as_str))?;
    require_unlisted(c"permitted", c"name", &[name])?;
    guarded::require_no_imitation(rules, name, scope)
}

fn require_unlisted(table: &CStr, column: &CStr, texts: &[&str]) -> Option<()> {
    Table::with(table, |table| {
        Snapshot::with(|snapshot| {
            if table.has_no_pages() {
                return Some(());
            }
            table.scan(column, Key::TEXT, snapshot, |scan| {
                require(texts.iter().all(|text| scan.find_texts(text, text).next_row().is_none()))
            })
        })
    })
}

fn require(is_sure: bool) -> Option<()> {
    is_sure.then_some(())
}

impl OrdinaryName {
    fn of(rules: &Rules, name: &str, may_be_flagged: bool) -> Option<Self> {
        let keys = rules.forms.as_slice().iter().map(|&form| rules.key(name, form)).collect::<Option<Vec<_>>>()?;
        require(!keys.is_empty())?;
        Some(Self { generation: rules.generation, keys, hold: rules.hold, may_be_flagged })
    }
}

impl Output for OrdinaryName {
    fn into_datum(self, call: &Call) -> Result<Option<Datum>> {
        let keys = self.keys.into_datum(call)?.unwrap_or(Datum::null());
        let mut values = [self.generation.into(), keys, (&raw const self.hold).into(), self.may_be_flagged.into()];
        // SAFETY: the install script declares the result with these four columns, and the tuple copies their values.
        unsafe {
            let shape = pg_sys::lookup_rowtype_tupdesc(pg_sys::get_func_rettype((*call.info().flinfo).fn_oid), -1);
            let tuple = pg_sys::heap_form_tuple(shape, values.as_mut_ptr(), [false; 4].as_mut_ptr());
            pg_sys::DecrTupleDescRefCount(shape);
            Ok(Some(pg_sys::HeapTupleHeaderGetDatum((*tuple).t_data)))
        }
    }
}
