//! The check constraint of a protected column.

use crate::boundary::{Argument, Bytes, CText, Call, Result, TextArray, check_for_interrupts};
use crate::identifiers::violation;
use pgrx::pg_sys::Oid;
use std::collections::HashSet;
use uts39::{Form, KeyBuffer, Policy, Quoted, Version};

const RESERVED_FORMS: [Form; 2] = [Form::Caseless, Form::Strict];
const MOST_RESERVED: usize = 10_000;

/// The keys of the reserved names, for each of [`RESERVED_FORMS`].
pub struct Reserved([HashSet<String>; 2]);

impl Reserved {
    fn new(names: TextArray, version: Version) -> Result<Self> {
        let names = names.unpack(MOST_RESERVED, 1)?;
        check_for_interrupts();
        Ok(Self(RESERVED_FORMS.map(|form| names.iter().map(|name| uts39::skeleton(name, version, form)).collect())))
    }

    #[inline(always)]
    fn is_like(&self, name: &str, version: Version) -> bool {
        let matches =
            |(keys, form): (&HashSet<String>, Form)| keys.contains(KeyBuffer::new().skeleton(name, version, form));
        !self.0[0].is_empty() && self.0.iter().zip(RESERVED_FORMS).any(matches)
    }
}

/// The code and message that refuse a name. It reads the first five arguments of `confusables_check`.
#[inline(always)]
fn find_refusal(call: &Call) -> Result<Option<(&'static str, String)>> {
    const VERSION: usize = 2;
    const RESERVED: usize = 4;
    if call.datum(0).is_none() || holds_exemption(Argument::read(call, 0)?, Argument::read(call, 1)?) {
        return Ok(None);
    }
    let (name, version) = (<&str>::read(call, 0)?, Version::read(call, VERSION)?);
    if let Some(problem) = Option::<&Policy>::read(call, 3)?.and_then(|policy| policy.first_problem(name, version)) {
        return Ok(Some((problem.code, problem.message)));
    }
    let known = &call.site().reserved;
    let is_reserved = match (known.get(), Option::<TextArray>::read(call, RESERVED)?) {
        (Some(reserved), _) => reserved.is_like(name, version),
        (None, None) => false,
        (None, Some(names)) => {
            let reserved = Reserved::new(names, version)?;
            let is_fixed = call.is_constant(VERSION) && call.is_constant(RESERVED);
            if is_fixed {
                known.get_or_init(|| reserved).is_like(name, version)
            } else {
                reserved.is_like(name, version)
            }
        }
    };
    Ok(is_reserved.then(|| ("reserved", format!("{} is too much like a reserved name", Quoted(name)))))
}

/// Bytes are compared, whatever the column's type and collation take for equal.
#[inline(always)]
fn holds_exemption(name: Option<Bytes>, exempt: Option<Bytes>) -> bool {
    name.zip(exempt).is_some_and(|(name, exempt)| name.0 == exempt.0)
}

sql_functions! {
    fn check(call: &Call) {
        let Some((code, message)) = find_refusal(call)? else { return Ok(true) };
        let (constraint, table) = (CText::read(call, 5)?, Option::<Oid>::read(call, 6)?);
        Err(violation(code, &message).constraint(table.unwrap_or(Oid::INVALID), constraint.0))
    }

    fn refusal(call: &Call) {
        Ok(find_refusal(call)?.map(|(_, message)| message))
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
