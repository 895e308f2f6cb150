//! The table `settings`, and the keys that its rules give a name.

use super::require;
use super::table::{Key, Row, Snapshot, Table, Type};
use crate::boundary::{Bytes, Call};
use crate::types::Forms;
use pgrx::pg_sys::{self, Datum, Oid};
use std::borrow::Cow;
use uts39::{Form, KeyBuffer, Policy, Tailoring, Version};

/// The one layout whose tables this knows.
const LAYOUT: i32 = 3;

/// `indexable_key` shortens a longer one.
const LONGEST_KEY: usize = 1000;

pub struct Rules<'a> {
    pub call: &'a Call,
    pub generation: i32,
    pub version: Version,
    printed_version: String,
    pub forms: Forms,
    pub policy: Option<&'a Policy>,
    pub tailoring: Cow<'a, Tailoring>,
    pub decodes_domains: bool,
    pub hold: pg_sys::Interval,
    /// Whether the old rows of some source are not yet counted.
    pub is_attaching: bool,
}

impl<'a> Rules<'a> {
    /// There must be no coming rules, since writers then keep two generations of keys.
    pub fn in_force(call: &'a Call) -> Option<Self> {
        require(!keeps_snapshot() && !has_citus())?;
        Table::with(c"settings", |settings| {
            Snapshot::with(|snapshot| {
                settings.scan(c"generation", Key::INTEGER, snapshot, |scan| {
                    let mut rows = scan.find_integers();
                    let rules = Self::read(call, &rows.next_row()?)?;
                    rows.next_row().is_none().then_some(rules)
                })
            })
        })
    }

    fn read(call: &'a Call, row: &Row) -> Option<Self> {
        let integer = Type::BuiltIn(pg_sys::INT4OID);
        // SAFETY: each value is read as its type. The policy and the tailoring are kept by the call site, and all else
        // that outlives the row is a copy. An array opens with the number of its dimensions.
        unsafe {
            require(row.get::<i32>(call, c"layout", integer)? == LAYOUT)?;
            require(row.get::<&str>(call, c"stage", Type::BuiltIn(pg_sys::TEXTOID))? == "in force")?;
            let attaching: Bytes = row.get(call, c"attaching", Type::BuiltIn(pg_sys::INT4ARRAYOID))?;
            let hold: Datum = row.get(call, c"hold", Type::BuiltIn(pg_sys::INTERVALOID))?;
            let tailoring: Option<&Tailoring> = row.get(call, c"tailoring", Type::Own(c"skeleton_tailoring"))?;
            let version: Version = row.get(call, c"version", Type::Own(c"uts39_version"))?;
            Some(Self {
                call,
                generation: row.get(call, c"generation", integer)?,
                version,
                printed_version: version.to_string(),
                forms: row.get(call, c"forms", Type::EnumArray)?,
                policy: row.get(call, c"policy", Type::Own(c"identifier_policy"))?,
                tailoring: tailoring.map(Cow::Borrowed).unwrap_or_default(),
                decodes_domains: row.get(call, c"decodes_domains", Type::BuiltIn(pg_sys::BOOLOID))?,
                hold: hold.cast_mut_ptr::<pg_sys::Interval>().read_unaligned(),
                is_attaching: !attaching.0.starts_with(&[0; 4]),
            })
        }
    }

    /// Compares as the type `interval` does, for which a month less 30 days is none.
    pub fn has_hold(&self) -> bool {
        let pg_sys::Interval { time, day, month } = self.hold;
        i128::from(time) + (i128::from(day) + 30 * i128::from(month)) * 86_400_000_000 != 0
    }

    /// As `decoded`.
    pub fn decoded<'b>(&self, name: &'b str) -> Cow<'b, str> {
        if self.decodes_domains { uts39::domain_to_unicode(name).into() } else { name.into() }
    }

    /// As `name_key`.
    pub fn key(&self, name: &str, form: Form) -> Option<String> {
        let (name, version, mut buffer) = (self.decoded(name), self.version, KeyBuffer::new());
        let key = buffer.tailored_skeleton(&name, version, form, &self.tailoring).ok()?;
        // This is how a skeleton is printed, in a fraction of the time.
        Some([&self.printed_version, ":", form.name(), ":", key].concat()).filter(|key| key.len() <= LONGEST_KEY)
    }
}

/// Such a transaction needs checks and predicate locks that only the SQL has.
fn keeps_snapshot() -> bool {
    // SAFETY: only this thread sets it.
    unsafe { pg_sys::XactIsoLevel >= pg_sys::XACT_REPEATABLE_READ as i32 }
}

/// The rows of a table that Citus distributes are not in that table, and only a query finds them.
fn has_citus() -> bool {
    let catalog = Oid::from(pg_sys::PG_CATALOG_NAMESPACE);
    // SAFETY: it takes any name.
    unsafe { pg_sys::get_relname_relid(c"pg_dist_partition".as_ptr(), catalog) != Oid::INVALID }
}
