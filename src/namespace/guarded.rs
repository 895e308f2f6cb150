//! Makes sure that a name imitates no guarded one. It follows `probes_of` and `imitations`, but knows no excuses.

use super::require;
use super::rules::Rules;
use super::table::{Key, Row, Scan, Snapshot, Table, Type};
use crate::boundary::{Varlena, detoasted};
use pgrx::pg_sys::{self, Datum, Oid};
use std::collections::BTreeSet;
use std::ffi::CStr;
use uts39::{Likeness, Target};

const WORDS_MARKER: &str = "\u{1}words";

/// That and every scope's tag lie between these.
const MARKERS: [&str; 2] = ["\u{1}", "\u{2}"];

/// The values of `guarded.id`.
type Entries = BTreeSet<[u8; 16]>;

pub fn require_no_imitation(rules: &Rules, name: &str, scope: Datum) -> Option<()> {
    // One snapshot reads both tables, since a list that is reloaded between two would have other ids.
    Table::with(c"guarded", |guarded| {
        Table::with(c"guarded_keys", |hooks| {
            Snapshot::with(|snapshot| {
                if hooks.has_no_pages() {
                    return Some(());
                }
                let name = rules.decoded(name);
                let parts = guarded_parts(&name, rules.decodes_domains);
                let entries = hooks.scan(c"hook", Key::TEXT, snapshot, |scan| {
                    let probes = probes_of(rules, &parts, scope, scan)?;
                    hooked_entries(rules, &probes, scan)
                })?;
                if entries.is_empty() {
                    return Some(());
                }
                guarded.scan(c"id", Key::UUID, snapshot, |scan| {
                    entries.iter().try_for_each(|id| {
                        let mut rows = scan.find_uuid(id);
                        require_unlike(rules, &parts, &rows.next_row()?)?;
                        require(rows.next_row().is_none())
                    })
                })
            })
        })
    })
}

fn guarded_parts(name: &str, is_address: bool) -> Vec<&str> {
    if !is_address {
        return vec![name];
    }
    let (local, domain) = name.rsplit_once('@').unwrap_or(("", name));
    [name, local, domain].into_iter().chain(domain.split('.')).filter(|part| !part.is_empty()).collect()
}

/// In the order of the index.
fn probes_of(rules: &Rules, parts: &[&str], scope: Datum, hooks: &mut Scan) -> Option<Vec<String>> {
    let has_markers = !hooks.find_texts(MARKERS[0], MARKERS[1]).finds_no_entry();
    let has_words = has_markers && !hooks.find_texts(WORDS_MARKER, WORDS_MARKER).finds_no_entry();
    let mut probes = Vec::new();
    for part in parts {
        probes.append(&mut uts39::likeness_probes(part, rules.version, &rules.tailoring).ok()?);
        if has_words {
            probes.append(&mut uts39::word_probes(part, rules.version, &rules.tailoring).ok()?);
        }
    }
    if has_markers {
        let tag = scope_tag(scope)?;
        if !hooks.find_texts(&tag, &tag).finds_no_entry() {
            probes.append(&mut probes.iter().map(|probe| [probe.as_str(), &tag].concat()).collect());
        }
    }
    probes.sort();
    Some(probes)
}

fn scope_tag(scope: Datum) -> Option<String> {
    // SAFETY: the scope is an array, and sha256 takes a bytea and returns one.
    let digest = unsafe {
        let text = CStr::from_ptr(pg_sys::OidOutputFunctionCall(pg_sys::F_ARRAY_OUT.into(), scope)).to_bytes();
        // Otherwise it has unusual bounds.
        require(text.starts_with(b"{"))?;
        detoasted(pg_sys::OidFunctionCall1Coll(pg_sys::F_SHA256.into(), Oid::INVALID, Varlena::of(&[text]).0))
    };
    Some(format!("\u{1}{:016x}", u64::from_be_bytes(*digest.first_chunk()?)))
}

fn hooked_entries(rules: &Rules, probes: &[String], hooks: &mut Scan) -> Option<Entries> {
    let mut entries = Entries::new();
    for mut run in probes.chunk_by(|a, b| opening(a) == opening(b)) {
        // The next hook rules out all the probes before it.
        while let (Some(first), Some(last)) = (run.first(), run.last())
            && let Some(place) = hooks
                .find_texts(first, last)
                .first_text(|hook| run.binary_search_by(|probe| probe.as_bytes().cmp(hook)))
        {
            if let Ok(place) = place {
                let mut rows = hooks.find_texts(&run[place], &run[place]);
                while let Some(row) = rows.next_row() {
                    // SAFETY: a uuid is a pointer to 16 bytes.
                    entries.insert(unsafe {
                        *row.get::<Datum>(rules.call, c"entry", Type::BuiltIn(pg_sys::UUIDOID))?.cast_mut_ptr()
                    });
                }
            }
            run = run.get(place.map_or_else(|later| later.max(1), |found| found + 1)..)?;
        }
    }
    Some(entries)
}

/// Most probes are one text without one of its letters, and start alike, so one look at the index serves many. That
/// reads all the hooks in between, up to a page of them. How probes are grouped changes only the time.
fn opening(probe: &str) -> &[u8] {
    let length = if probe.starts_with(|c: char| c.is_ascii() && !c.is_ascii_alphabetic()) { 1 } else { 3 };
    &probe.as_bytes()[..length.min(probe.len())]
}

/// Whether `severity` is 0 for each part.
fn require_unlike(rules: &Rules, parts: &[&str], entry: &Row) -> Option<()> {
    let (call, version, tailoring) = (rules.call, rules.version, &*rules.tailoring);
    // SAFETY: each value is read as its type, and the name is not kept.
    let (name, reach, review, as_word) = unsafe {
        (
            rules.decoded(entry.get(call, c"name", Type::BuiltIn(pg_sys::TEXTOID))?),
            entry.get::<Likeness>(call, c"reach", Type::Enum)?,
            entry.get::<Option<Likeness>>(call, c"review", Type::Enum)?,
            entry.get::<bool>(call, c"as_word", Type::BuiltIn(pg_sys::BOOLOID))?,
        )
    };
    let (target, furthest) = (Target::new(&name, version, tailoring).ok()?, reach.max(review.unwrap_or(reach)));
    parts.iter().try_for_each(|part| {
        require(target.likeness_of(part, tailoring).ok()?.is_none_or(|likeness| likeness > furthest))?;
        require(!(as_word && uts39::has_word(part, &name, version, tailoring).ok()?))
    })
}
