//! Rules for names: the presets, and the changes that a user can make to one.

mod admission;
mod c26;
mod check;
mod context;
mod display_name;
mod email_profile;
mod idn_profile;
mod problem;
mod quick;
mod scripts;
pub(crate) mod summary;
mod syntax;

pub(crate) use admission::Admission;
pub use context::ScriptContext;
pub use idn_profile::domain_to_unicode;
pub use problem::Problem;
pub use syntax::InvalidPolicy;

use crate::restriction_level::ScriptMix;
use crate::ucd::{IdentifierTypes, ScriptSet};
use crate::{RestrictionLevel, Version};
use check::Check;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Preset {
    General,
    #[default]
    Username,
    DisplayName,
    Email,
    Domain,
    C26,
}

/// Which names are acceptable. For a given version its verdicts never change.
///
/// It is parsed from the name of a preset (`general`, `username`, `display_name`, `email`, `domain`, `c26`), or from
/// a JSON object that changes one: `{"base": "username", "level": "single_script", "max_length": 30}`. The other
/// keys are `scripts`, `allow`, `deny`, `allow_types`, `joiners`, `min_length` and `bare`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Policy {
    preset: Preset,
    level: RestrictionLevel,
    scripts: Option<ScriptSet>,
    /// Sorted, as is `deny`.
    allow: Vec<char>,
    deny: Vec<char>,
    allow_types: IdentifierTypes,
    joiners: bool,
    min_length: usize,
    max_length: usize,
    /// An e-mail address may have no name before it.
    bare: bool,
    /// What `Display` prints.
    text: String,
}

impl Policy {
    /// Whether the name has no problems.
    #[inline]
    pub fn accepts(&self, name: &str, version: Version) -> bool {
        quick::verdict(self, name, version).unwrap_or_else(|| self.check(name, version).is_clean())
    }

    /// What is wrong with the name, in the order of its characters; at most a thousand things.
    pub fn problems(&self, name: &str, version: Version) -> Vec<Problem> {
        self.check(name, version).into_problems(name).collect()
    }

    /// The first of [`problems`](Self::problems).
    #[inline]
    pub fn first_problem(&self, name: &str, version: Version) -> Option<Problem> {
        if quick::verdict(self, name, version) == Some(true) {
            return None;
        }
        self.check(name, version).into_problems(name).next()
    }

    /// §5.2, with the characters that this policy permits as the identifier profile.
    pub fn restriction_level(&self, name: &str, version: Version) -> RestrictionLevel {
        if self.check(name, version).is_outside_profile() {
            return RestrictionLevel::Unrestricted;
        }
        ScriptMix::of(version.ucd(), name.chars()).level(version.ucd())
    }

    #[inline(never)]
    fn check(&self, name: &str, version: Version) -> Check<'_> {
        Check::run(version.ucd(), self, name, ScriptSet::EMPTY)
    }

    fn allows(&self, c: char) -> bool {
        self.allow.binary_search(&c).is_ok()
    }

    fn denies(&self, c: char) -> bool {
        self.deny.binary_search(&c).is_ok()
    }

    /// A domain is judged by what its labels stand for, not by their Punycode.
    fn has_domain(&self) -> bool {
        matches!(self.preset, Preset::Domain | Preset::Email)
    }

    fn widens_profile(&self) -> bool {
        !self.allow.is_empty() || self.allow_types.0 != 0 || self.level == RestrictionLevel::Unrestricted
    }
}
