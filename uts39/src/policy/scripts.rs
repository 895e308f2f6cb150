//! Holds a name to a policy's level and list of scripts, and finds the characters to blame.

use super::c26::{is_confusable_greek, mixes_freely};
use super::check::{Check, Span};
use super::problem::Fault;
use super::{Policy, Preset};
use crate::RestrictionLevel;
use crate::interrupt::checkpoint_at;
use crate::restriction_level::ScriptMix;
use crate::ucd::{Script, ScriptSet, Ucd};

/// The scripts of some text, as a policy judges them.
#[derive(Clone, Copy, Debug)]
pub struct Mix {
    scripts: ScriptMix,
    has_confusable_greek: bool,
}

impl Mix {
    pub const EMPTY: Self = Self { scripts: ScriptMix::EMPTY, has_confusable_greek: false };

    pub fn of(ucd: &Ucd, policy: &Policy, text: impl Iterator<Item = char>) -> Self {
        text.enumerate().fold(Self::EMPTY, |mix, (index, c)| {
            checkpoint_at(index);
            mix.with(ucd, policy, c)
        })
    }

    pub fn with(self, ucd: &Ucd, policy: &Policy, c: char) -> Self {
        let is_c26 = policy.preset == Preset::C26;
        if is_c26 && mixes_freely(ucd, c) {
            return Self { scripts: ScriptMix { only_ascii: false, ..self.scripts }, ..self };
        }
        let has_confusable_greek = self.has_confusable_greek || (is_c26 && is_confusable_greek(ucd, c));
        Self { scripts: self.scripts.with(ucd, c), has_confusable_greek }
    }

    pub fn is_within(self, ucd: &Ucd, policy: &Policy) -> bool {
        self.scripts.level(ucd) <= policy.level || (self.is_latin_with_greek(policy) && !self.has_confusable_greek)
    }

    /// Whether it is the mixture that `c26` takes, unless some of the Greek looks Latin.
    pub fn is_latin_with_greek(self, policy: &Policy) -> bool {
        policy.preset == Preset::C26
            && policy.level == RestrictionLevel::ModeratelyRestrictive
            && self.scripts.beside_latin.contains(Script::GREEK)
    }
}

impl Check<'_> {
    pub fn scripts(&mut self, span: Span) {
        let (ucd, policy) = (self.ucd, self.policy);
        if let Some(listed) = policy.scripts {
            let is_foreign = |c| ucd.scripts(c) != ScriptSet::ALL && !ucd.scripts(c).intersects(listed);
            for (index, _) in span.indexed().filter(|&(_, c)| is_foreign(c) && !policy.allows(c)) {
                self.report(Fault::ScriptNotAllowed, span, index);
            }
        }
        if policy.level == RestrictionLevel::AsciiOnly {
            span.indexed().filter(|(_, c)| !c.is_ascii()).for_each(|(at, _)| self.report(Fault::NotAscii, span, at));
        } else if policy.level < RestrictionLevel::MinimallyRestrictive {
            let mix = Mix::of(ucd, policy, span.chars.iter().copied());
            if mix.is_within(ucd, policy) {
                return;
            }
            if mix.is_latin_with_greek(policy) {
                let culprits = span.indexed().filter(|&(_, c)| is_confusable_greek(ucd, c));
                culprits.for_each(|(index, _)| self.report(Fault::ConfusableGreek, span, index));
            } else {
                self.blame_minority(span);
            }
        }
    }

    /// Starts from the script of most letters, and reports each character that would break the level.
    fn blame_minority(&mut self, span: Span) {
        let (ucd, policy) = (self.ucd, self.policy);
        let (seed, main) = most_typical(ucd, span.chars);
        let fits_main = |&&c: &&char| ucd.scripts(c).contains(main);
        let alone = span.chars.iter().filter(fits_main).count() + 1 == span.chars.len();
        let mut mix = Mix::EMPTY.with(ucd, policy, seed);
        for (index, c) in span.indexed() {
            checkpoint_at(index);
            let extended = mix.with(ucd, policy, c);
            if extended.is_within(ucd, policy) {
                mix = extended;
            } else {
                self.report(Fault::MixedScript { main, alone }, span, index);
            }
        }
    }
}

/// The first character of the commonest script, and that script.
fn most_typical(ucd: &Ucd, chars: &[char]) -> (char, Script) {
    let script_of = |c: char| match (ucd.of(c).script, ucd.scripts(c)) {
        (_, ScriptSet::ALL) => None,
        (script, _) if !script.is_common_or_inherited() => Some((script, 2)),
        (_, extensions) => extensions.iter().next().map(|script| (script, 0)),
    };
    let mut weights = [0_u32; 256];
    for (script, weight) in chars.iter().filter_map(|&c| script_of(c)) {
        weights[usize::from(script.0)] += weight;
    }
    let candidates = chars.iter().rev().filter_map(|&c| Some((c, script_of(c)?)));
    let best = candidates.max_by_key(|&(_, (script, weight))| (weight, weights[usize::from(script.0)]));
    best.map_or((' ', Script::COMMON), |(c, (script, _))| (c, script))
}
