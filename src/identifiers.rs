//! Verdicts under a policy.

use crate::boundary::{Call, Error, Names, Rows, check_for_interrupts};
use pgrx::PgSqlErrorCode::ERRCODE_CHECK_VIOLATION;
use uts39::{CodePoint, Policy, Problem, ScriptContext, Version};

pub fn violation(code: &str, message: &str) -> Error {
    Error::new(ERRCODE_CHECK_VIOLATION, message).detail(format!("The rule is {code}."))
}

sql_functions! {
    fn is_valid_identifier(name: &str, version: Version, policy: &Policy) {
        Ok(policy.accepts(name, version))
    }

    fn assert_identifier(name: &str, version: Version, policy: &Policy) {
        policy.first_problem(name, version).map_or(Ok(true), |problem| Err(violation(problem.code, &problem.message)))
    }

    fn restriction_level_of(name: &str, version: Version, policy: &Policy) {
        Ok(policy.restriction_level(name, version))
    }

    fn identifier_problems(name: &str, version: Version, policy: &Policy, call: &Call) {
        let mut rows = Rows::new(call);
        for Problem { code, position, character, message, .. } in policy.problems(name, version) {
            add_row!(rows, code, position, character.map(|c| CodePoint(c).to_string()), message)?;
        }
        Ok(rows)
    }

    fn identifier_context_problems(names: Names, version: Version, policy: &Policy, call: &Call) {
        let (mut rows, mut context) = (Rows::new(call), ScriptContext::new(policy, version));
        for name in names.0 {
            check_for_interrupts();
            // Each row repeats the name, so one a rule keeps the result linear.
            let mut codes = Vec::new();
            for Problem { code, message, .. } in context.add(name) {
                if !codes.contains(&code) {
                    codes.push(code);
                    add_row!(rows, name, code, message)?;
                }
            }
        }
        Ok(rows)
    }
}
