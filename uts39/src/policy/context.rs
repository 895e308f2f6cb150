//! Scripts judged over a whole set of names (N2932, section 11).

use super::check::Check;
use super::problem::{Fault, Finding};
use super::scripts::Mix;
use super::{Policy, Problem};
use crate::Version;
use crate::interrupt::checkpoint_at;
use crate::ucd::ScriptSet;

/// The scripts that the accepted names of one file, module or directory have used so far.
#[derive(Clone, Debug)]
pub struct ScriptContext<'a> {
    policy: &'a Policy,
    version: Version,
    mix: Mix,
    /// The augmented sets of the letters so far.
    seen: ScriptSet,
    /// Their own scripts.
    written: ScriptSet,
}

impl<'a> ScriptContext<'a> {
    /// A context without names.
    pub fn new(policy: &'a Policy, version: Version) -> Self {
        Self { policy, version, mix: Mix::EMPTY, seen: ScriptSet::EMPTY, written: ScriptSet::EMPTY }
    }

    /// The name's own problems, or else its conflict with earlier names. Only a name without any joins the context.
    pub fn add(&mut self, name: &str) -> Vec<Problem> {
        let (ucd, policy) = (self.version.ucd(), self.policy);
        let check = Check::run(ucd, policy, name, self.seen);
        if !check.is_clean() {
            return check.into_problems(name).collect();
        }
        let decoded = policy.has_domain().then(|| super::domain_to_unicode(name));
        let name = decoded.as_deref().unwrap_or(name);
        // Some presets let the words or labels of one name differ. Such a name has no one mixture to share.
        if !Mix::of(ucd, policy, name.chars()).is_within(ucd, policy) {
            return Vec::new();
        }
        let mut next = self.clone();
        for (index, c) in name.chars().enumerate() {
            checkpoint_at(index);
            next.mix = next.mix.with(ucd, policy, c);
            if !next.mix.is_within(ucd, policy) {
                let greek = next.mix.is_latin_with_greek(policy) && super::c26::is_confusable_greek(ucd, c);
                let fault = if greek { Fault::ConfusableGreek } else { Fault::MixedWithEarlier(next.written) };
                return vec![Finding { fault, at: Some((index, c)) }.explain(ucd, name)];
            }
            if !ucd.of(c).script.is_common_or_inherited() {
                next.seen = next.seen | ucd.scripts(c);
                next.written = next.written | ScriptSet::of(&[ucd.of(c).script]);
            } else if next.written.is_empty() && ucd.scripts(c) != ScriptSet::ALL {
                next.written = ucd.scripts(c);
            }
        }
        *self = next;
        Vec::new()
    }
}
