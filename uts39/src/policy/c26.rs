//! The profile for C identifiers that WG14 paper N2932 proposes (its sections 5 and 8 to 10).

use super::check::{Check, Span};
use super::problem::Fault;
use crate::normalize::{nfc, nfd};
use crate::ucd::{Category, Flags, IdentifierTypes, Script, ScriptSet, Ucd};

/// Appendix F: Greek that mathematics needs, though it looks Latin.
const TOLERATED_GREEK: [char; 10] =
    ['\u{37A}', '\u{3B1}', '\u{398}', '\u{3B5}', '\u{3B7}', '\u{3B8}', '\u{3B9}', '\u{3D1}', '\u{3F1}', '\u{3F4}'];

/// Appendix F refuses these, though their Latin twins have since left the profile.
const LISTED_GREEK: [char; 2] = ['χ', 'ω'];

impl Check<'_> {
    pub fn c26(&mut self, name: Span, seen: ScriptSet) {
        let ucd = self.ucd;
        self.characters(name, IdentifierTypes::C26, |c| continues_identifier(ucd, c));
        self.well_formed(name, |c| c == '$' || ucd.of(c).has(Flags::XID_CONTINUE));
        let first = name.chars[0];
        let is_continuation = ucd.of(first).has(Flags::XID_CONTINUE) && !ucd.of(first).has(Flags::XID_START);
        if is_continuation && first != '_' {
            self.report(Fault::InvalidStart, name, 0);
        }
        self.normalized(name, "NFC", nfc);
        self.marks(name);
        let before = self.count;
        self.scripts(name);
        if self.count == before {
            self.shared_characters(name, seen);
        }
    }

    /// Section 8: a character that a few scripts share must follow one of them, and a mark must sit on one.
    fn shared_characters(&mut self, name: Span, mut seen: ScriptSet) {
        let ucd = self.ucd;
        let mut base = ScriptSet::EMPTY;
        for (index, c) in name.indexed() {
            let (properties, scripts) = (ucd.of(c), ucd.scripts(c));
            let is_shared = properties.script.is_common_or_inherited();
            let host = if properties.category.is_mark() { base } else { seen };
            let has_several = (scripts - ScriptSet::WRITING_SYSTEMS).iter().nth(1).is_some();
            let needs_host = properties.category.is_mark() || (is_shared && has_several);
            if needs_host && scripts != ScriptSet::ALL && !mixes_freely(ucd, c) && !scripts.intersects(host) {
                self.report(Fault::UnexpectedScript, name, index);
            }
            if !is_shared {
                seen = seen | scripts;
            }
            if !properties.category.is_mark() {
                base = if scripts == ScriptSet::ALL { ScriptSet::EMPTY } else { scripts };
            }
        }
    }
}

fn continues_identifier(ucd: &Ucd, c: char) -> bool {
    let properties = ucd.of(c);
    // The click letters look like operators, and the full-width forms like ASCII.
    let is_excluded = matches!(c, '\u{1C0}'..='\u{1C3}' | '\u{FF00}'..='\u{FFEF}');
    let in_profile =
        properties.types.is_subset(IdentifierTypes::C26) && ucd.scripts(c).intersects(ucd.recommended_scripts);
    c == '$' || (properties.has(Flags::XID_CONTINUE) && in_profile && !is_excluded)
}

/// Modifier letters of no script of their own go with any, except those that only kana use.
pub fn mixes_freely(ucd: &Ucd, c: char) -> bool {
    let only_kana = (ucd.scripts(c) - ScriptSet::KANA - ScriptSet::WRITING_SYSTEMS).is_empty();
    ucd.of(c).category == Category::ModifierLetter && ucd.of(c).script.is_common_or_inherited() && !only_kana
}

/// Whether a Greek letter, accents aside, has a Latin prototype or is that of a Latin letter in the profile.
pub fn is_confusable_greek(ucd: &Ucd, c: char) -> bool {
    if ucd.of(c).script != Script::GREEK {
        return false;
    }
    let base = nfd(ucd, &[c])[0];
    let is_latin = |c: &char| ucd.of(*c).script == Script::LATIN;
    let key = ucd.prototype(base).unwrap_or(std::slice::from_ref(&base));
    let has_twin = key.iter().any(is_latin) || ucd.of(base).has(Flags::PROTOTYPE_OF_LATIN);
    LISTED_GREEK.contains(&base) || (has_twin && !TOLERATED_GREEK.contains(&base))
}
