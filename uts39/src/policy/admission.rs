//! A policy's rules on characters and scripts, put so that they can be asked of one character at a time.

use super::c26::{is_confusable_greek, mixes_freely};
use super::check::{Check, Span};
use super::display_name::separates_words;
use super::problem::Fault;
use super::{Policy, Preset};
use crate::RestrictionLevel;
use crate::normalize::nfc;
use crate::restriction_level::companions_of_latin;
use crate::ucd::{Script, ScriptSet, Ucd};

/// The terms on which a character may stand in a name.
#[derive(Clone, Copy)]
pub struct Admission {
    /// A word is within the policy's restriction level if its characters have a host in common.
    pub hosts: ScriptSet,
    /// It parts words or labels, whose scripts are judged apart.
    pub ends_word: bool,
}

impl Admission {
    pub const FREE: Self = Self { hosts: ScriptSet::ALL, ends_word: false };
}

/// The host of the mixture that `c26` adds. No character has this bit alone, so it is free for the purpose.
const LATIN_WITH_GREEK: ScriptSet = ScriptSet::of(&[Script::COMMON]);

impl Policy {
    /// `None` if no name may hold the character.
    pub(crate) fn admission(&self, ucd: &'static Ucd, c: char) -> Option<Admission> {
        let ends_word = match self.preset {
            Preset::DisplayName => separates_words(ucd, c),
            Preset::Domain => c == '.',
            Preset::Email => c == '.' || c == '@',
            Preset::General | Preset::Username | Preset::C26 => false,
        };
        let hosts = if ends_word { ScriptSet::ALL } else { self.hosts(ucd, c) };
        let is_syntax = ends_word && self.has_domain();
        (is_syntax || (!hosts.is_empty() && self.has_in_profile(ucd, c))).then_some(Admission { hosts, ends_word })
    }

    /// Whether the name opens with a part that may hold nearly anything: the quoted name before an address.
    pub(crate) fn has_free_text(&self, name: &str) -> bool {
        self.preset == Preset::Email && !self.bare && name.starts_with('"')
    }

    fn has_in_profile(&self, ucd: &'static Ucd, c: char) -> bool {
        let checked_as = |part: fn(&mut Check, Span)| {
            let mut check = Check::new(ucd, self);
            part(&mut check, Span::whole(&[c]));
            check
        };
        let fits_local_part = || !checked_as(|check, c| check.local_part(c)).is_outside_profile();
        // A hyphen or a mark is no label on its own.
        let fits_label = || {
            (!c.is_ascii() || c.is_ascii_alphanumeric() || c == '-')
                && checked_as(|check, c| check.domain(c)).faults().all(|fault| matches!(fault, Fault::InvalidDomain(_)))
        };
        match self.preset {
            // These judge text in a normal form, where another character with the same key stands for this one.
            Preset::Domain | Preset::Email | Preset::C26 if *nfc(ucd, &[c]) != [c] => false,
            Preset::Domain => fits_label(),
            Preset::Email => fits_local_part() || fits_label(),
            _ => !Check::run(ucd, self, c.encode_utf8(&mut [0; 4]), ScriptSet::EMPTY).is_outside_profile(),
        }
    }

    /// §5.2 from the other side: a Latin character is at home in every script that may stand beside Latin.
    fn hosts(&self, ucd: &Ucd, c: char) -> ScriptSet {
        let (scripts, is_c26) = (ucd.scripts(c), self.preset == Preset::C26);
        let only_if = |holds: bool, hosts| if holds { hosts } else { ScriptSet::EMPTY };
        let is_latin = scripts.contains(Script::LATIN);
        match self.level {
            RestrictionLevel::AsciiOnly => only_if(c.is_ascii(), ScriptSet::ALL),
            RestrictionLevel::MinimallyRestrictive | RestrictionLevel::Unrestricted => ScriptSet::ALL,
            _ if is_c26 && mixes_freely(ucd, c) => ScriptSet::ALL,
            RestrictionLevel::SingleScript => scripts,
            RestrictionLevel::HighlyRestrictive => scripts | only_if(is_latin, ScriptSet::WRITING_SYSTEMS),
            RestrictionLevel::ModeratelyRestrictive => {
                let is_plain_greek = scripts.contains(Script::GREEK) && !is_confusable_greek(ucd, c);
                scripts
                    | only_if(is_latin, ScriptSet::WRITING_SYSTEMS | companions_of_latin(ucd))
                    | only_if(is_c26 && (is_latin || is_plain_greek), LATIN_WITH_GREEK)
            }
        }
    }
}
