//! The check constraint of a protected column.

use super::Reserved;
use crate::boundary::{Argument, Bytes, CText, Call, Result};
use crate::identifiers::violation;
use pgrx::pg_sys::Oid;
use uts39::{Policy, Quoted, Version};

/// The code and message that refuse a name, from the arguments of `check_name`.
#[inline(always)]
fn find_refusal(call: &Call, has_options: bool) -> Result<Option<(&'static str, String)>> {
    if call.datum(0).is_none() || holds_exemption(Argument::read(call, 0)?, Argument::read(call, 1)?) {
        return Ok(None);
    }
    let (name, version) = (<&str>::read(call, 0)?, Version::read(call, 2)?);
    if let Some(problem) = Option::<&Policy>::read(call, 3)?.and_then(|policy| policy.first_problem(name, version)) {
        return Ok(Some((problem.code, problem.message)));
    }
    let is_reserved = Reserved::has_one_like(call, has_options, name)?;
    Ok(is_reserved.then(|| ("reserved", format!("{} is too much like a reserved name", Quoted(name)))))
}

/// The last two arguments are the constraint's name and the table.
#[inline(always)]
fn require_no_refusal(call: &Call, has_options: bool) -> Result<bool> {
    let Some((code, message)) = find_refusal(call, has_options)? else { return Ok(true) };
    let first = if has_options { 9 } else { 5 };
    let (constraint, table) = (CText::read(call, first)?, Option::<Oid>::read(call, first + 1)?);
    Err(violation(code, &message).constraint(table.unwrap_or(Oid::INVALID), constraint.0))
}

/// Bytes are compared, whatever the column's type and collation take for equal.
#[inline(always)]
fn holds_exemption(name: Option<Bytes>, exempt: Option<Bytes>) -> bool {
    name.zip(exempt).is_some_and(|(name, exempt)| name.0 == exempt.0)
}

sql_functions! {
    fn check(call: &Call) {
        require_no_refusal(call, false)
    }

    fn check_with_options(call: &Call) {
        require_no_refusal(call, true)
    }

    fn refusal(call: &Call) {
        Ok(find_refusal(call, false)?.map(|(_, message)| message))
    }

    fn refusal_with_options(call: &Call) {
        Ok(find_refusal(call, true)?.map(|(_, message)| message))
    }

    fn shown(name: &str) {
        Ok(Quoted(name).to_string())
    }

    fn is_exempt(name: Option<Bytes>, exempt: Option<Bytes>) {
        Ok(holds_exemption(name, exempt))
    }

    /// The predicate of an index that the guard probes while a plan runs. It holds every named row.
    fn is_watched(call: &Call) {
        Ok(call.datum(0).is_some())
    }
}
