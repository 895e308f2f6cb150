//! The full check of one name, and the rules that several presets share.

use super::problem::{Fault, Finding, Problem};
use super::summary::EVERYDAY_LETTERS;
use super::{Policy, Preset};
use crate::RestrictionLevel;
use crate::general_security_profile::{is_invisible, restricted_indexes};
use crate::joining_controls::{is_joiner, stray_joiners};
use crate::mixed_number::zero_of;
use crate::normalize::{Chars, nfc};
use crate::optional_detection::marks::mark_faults;
use crate::ucd::{IdentifierTypes, ScriptSet, Ucd};
use smallvec::SmallVec;

const MOST_FINDINGS: usize = 1000;

/// A part of a name.
#[derive(Clone, Copy)]
pub struct Span<'a> {
    pub chars: &'a [char],
    start: usize,
    /// The characters are not the name's own, so all of them are reported at the start.
    decoded: bool,
}

impl<'a> Span<'a> {
    pub fn whole(chars: &'a [char]) -> Self {
        Self { chars, start: 0, decoded: false }
    }

    pub fn part(self, range: std::ops::Range<usize>) -> Self {
        Self { start: self.start + range.start, chars: &self.chars[range], ..self }
    }

    pub fn split(self, is_separator: impl FnMut(&char) -> bool) -> impl Iterator<Item = Self> {
        self.chars.split(is_separator).scan(0, move |start, piece| {
            let range = *start..*start + piece.len();
            *start = range.end + 1;
            Some(self.part(range))
        })
    }

    pub fn decoded_as(self, chars: &[char]) -> Span<'_> {
        Span { chars, start: self.start, decoded: true }
    }

    fn position(self, index: usize) -> usize {
        self.start + if self.decoded { 0 } else { index }
    }

    pub fn indexed(self) -> impl Iterator<Item = (usize, char)> {
        self.chars.iter().copied().enumerate()
    }
}

pub struct Check<'a> {
    pub ucd: &'static Ucd,
    pub policy: &'a Policy,
    findings: SmallVec<[Finding; 2]>,
    /// Counts the findings beyond the limit too.
    pub count: usize,
    outside_profile: bool,
}

impl<'a> Check<'a> {
    pub fn new(ucd: &'static Ucd, policy: &'a Policy) -> Self {
        Self { ucd, policy, findings: SmallVec::new(), count: 0, outside_profile: false }
    }

    /// `seen` holds the scripts of earlier names, which only `c26` looks at.
    pub fn run(ucd: &'static Ucd, policy: &'a Policy, name: &str, seen: ScriptSet) -> Self {
        let mut check = Self::new(ucd, policy);
        let chars: Chars = name.chars().collect();
        let name = Span::whole(&chars);
        check.length(chars.len());
        if !chars.is_empty() {
            if !policy.has_domain() {
                check.denied(name);
            }
            match policy.preset {
                Preset::General => check.general(name, |_| false),
                Preset::Username => check.username(name),
                Preset::DisplayName => check.display_name(name),
                Preset::Email => check.email(name),
                Preset::Domain => check.domain(name),
                Preset::C26 => check.c26(name, seen),
            }
        }
        check
    }

    pub fn is_clean(&self) -> bool {
        self.count == 0
    }

    pub fn is_outside_profile(&self) -> bool {
        self.outside_profile
    }

    pub fn faults(&self) -> impl Iterator<Item = Fault> {
        self.findings.iter().map(|finding| finding.fault)
    }

    pub fn into_problems(mut self, name: &str) -> impl Iterator<Item = Problem> {
        self.findings.sort_by_key(|finding| finding.at.map_or(usize::MAX, |(index, _)| index));
        self.findings.into_iter().map(move |finding| finding.explain(self.ucd, name))
    }

    pub fn report(&mut self, fault: Fault, span: Span, index: usize) {
        self.add(Finding { fault, at: Some((span.position(index), span.chars[index])) });
    }

    pub fn report_whole(&mut self, fault: Fault) {
        self.add(Finding { fault, at: None });
    }

    fn add(&mut self, finding: Finding) {
        self.count += 1;
        self.outside_profile |= finding.fault.is_outside_profile();
        if self.count <= MOST_FINDINGS {
            self.findings.push(finding);
        }
    }

    /// §3.1 and §5.2, with the characters that a preset adds to the Allowed ones.
    pub fn general(&mut self, span: Span, is_added: impl Fn(char) -> bool) {
        let ucd = self.ucd;
        self.characters(span, IdentifierTypes::ALLOWED, |c| ucd.of(c).is_allowed() || is_added(c));
        self.scripts(span);
    }

    fn username(&mut self, name: Span) {
        self.general(name, |c| EVERYDAY_LETTERS.contains(&c));
        self.numbers(name);
        self.marks(name);
        if self.ucd.of(name.chars[0]).category.is_mark() {
            self.report(Fault::LeadingMark, name, 0);
        }
        if !name.chars.iter().any(|&c| self.ucd.of(c).category.is_letter_or_digit()) {
            self.report_whole(Fault::NoLetterOrDigit);
        }
    }

    fn length(&mut self, length: usize) {
        if length < self.policy.min_length {
            self.report_whole(if length == 0 { Fault::Empty } else { Fault::TooShort(self.policy.min_length) });
        } else if length > self.policy.max_length {
            self.report_whole(Fault::TooLong(self.policy.max_length));
        }
    }

    /// Denied characters are looked for in NFC, so that every spelling gets one verdict.
    pub fn denied(&mut self, span: Span) {
        let (ucd, policy) = (self.ucd, self.policy);
        if policy.deny.is_empty() {
            return;
        }
        let typed: Chars<_> = span.indexed().collect();
        let never_in_nfc = typed.iter().copied().filter(|&(_, c)| policy.denies(c) && *nfc(ucd, &[c]) != [c]);
        for (index, c) in nfc(ucd, &typed).into_iter().filter(|&(_, c)| policy.denies(c)).chain(never_in_nfc) {
            self.add(Finding { fault: Fault::Denied, at: Some((span.position(index), c)) });
        }
    }

    /// At the level `unrestricted` there is no profile, but syntax still holds (§5.2).
    pub fn well_formed(&mut self, span: Span, fits_syntax: impl Fn(char) -> bool) {
        let policy = self.policy;
        if policy.level == RestrictionLevel::Unrestricted {
            let misfits = span.indexed().filter(|&(_, c)| !fits_syntax(c) && !policy.allows(c));
            misfits.for_each(|(index, _)| self.report(Fault::Restricted, span, index));
        }
    }

    /// Whether the policy adds the character to a preset whose own types are `types`.
    pub fn is_added(&self, c: char, types: IdentifierTypes) -> bool {
        let (policy, own) = (self.policy, self.ucd.of(c).types);
        let by_type = !own.is_subset(types) && own.is_subset(types.union(policy.allow_types));
        by_type || policy.allows(c) || policy.level == RestrictionLevel::Unrestricted
    }

    pub fn characters(&mut self, span: Span, types: IdentifierTypes, in_preset: impl Fn(char) -> bool) {
        let (ucd, joiners) = (self.ucd, self.policy.joiners);
        let permitted = |c| in_preset(c) || (joiners && is_joiner(c)) || self.is_added(c, types);
        for index in restricted_indexes(ucd, span.chars, permitted) {
            let fault = if is_invisible(ucd, span.chars[index]) { Fault::Invisible } else { Fault::Restricted };
            self.report(fault, span, index);
        }
        if joiners {
            for index in stray_joiners(ucd, span.chars) {
                if !self.is_added(span.chars[index], types) {
                    self.report(Fault::StrayJoiner, span, index);
                }
            }
        }
    }

    /// §5.3.
    pub fn numbers(&mut self, span: Span) {
        let ucd = self.ucd;
        let mut zeros = span.indexed().filter_map(|(index, c)| Some((index, zero_of(ucd, c)?)));
        if let Some((_, first)) = zeros.next()
            && let Some((index, _)) = zeros.find(|&(_, zero)| zero != first)
        {
            self.report(Fault::MixedNumbers, span, index);
        }
    }

    pub fn marks(&mut self, span: Span) {
        for (index, fault) in mark_faults(self.ucd, span.chars) {
            self.report(Fault::Mark(fault), span, index);
        }
    }

    pub fn normalized(&mut self, span: Span, form: &'static str, normalize: fn(&Ucd, &[char]) -> Chars) {
        let normal = normalize(self.ucd, span.chars);
        if *normal != *span.chars {
            let same = normal.iter().zip(span.chars).take_while(|(a, b)| a == b).count();
            self.report(Fault::NotNormalized(form), span, same.min(span.chars.len() - 1));
        }
    }
}
