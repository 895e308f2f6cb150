//! The preset for names that are shown but not typed: any visible text whose words keep to one script.

use super::check::{Check, Span};
use super::problem::Fault;
use crate::general_security_profile::is_invisible;
use crate::interrupt::checkpoint_at;
use crate::joining_controls::{ZWJ, is_joiner, stray_joiners};
use crate::ucd::{Category, Flags, IdentifierTypes, Script, Ucd};

pub const DIRECTION_MARKS: [char; 3] = ['\u{200E}', '\u{200F}', '\u{61C}'];
const TEXT_STYLE: char = '\u{FE0E}';
const EMOJI_STYLE: char = '\u{FE0F}';
const KEYCAP: char = '\u{20E3}';
const BLACK_FLAG: char = '\u{1F3F4}';
const CANCEL_TAG: char = '\u{E007F}';
/// A region and its subdivision.
const MOST_TAGS: usize = 7;

impl Check<'_> {
    pub fn display_name(&mut self, name: Span) {
        let ucd = self.ucd;
        let strays = stray_joiners(ucd, name.chars);
        let is_right_to_left = |&c: &char| ucd.of(c).is_right_to_left() && ucd.of(c).category.is_letter();
        let is_bidirectional = name.chars.iter().any(is_right_to_left);
        for (index, c) in name.indexed() {
            checkpoint_at(index);
            let (before, after) = (&name.chars[..index], &name.chars[index + 1..]);
            let fault = match ucd.of(c).category {
                Category::Control | Category::LineBreak | Category::PrivateUse | Category::Unassigned => {
                    Fault::Restricted
                }
                _ if !is_invisible(ucd, c) || serves_a_symbol(ucd, before, c, after) => continue,
                _ if is_joiner(c) && self.policy.joiners && strays.binary_search(&index).is_err() => continue,
                _ if is_joiner(c) && self.policy.joiners => Fault::StrayJoiner,
                _ if is_bidirectional && is_lone_direction_mark(before, c) => continue,
                _ => Fault::Invisible,
            };
            if !self.is_added(c, IdentifierTypes(0)) {
                self.report(fault, name, index);
            }
        }
        self.marks(name);
        for (count, word) in name.split(|&c| separates_words(ucd, c)).enumerate() {
            checkpoint_at(count);
            self.scripts(word);
        }
        if !name.chars.iter().any(|&c| draws_itself(ucd, c)) {
            self.report_whole(Fault::NothingVisible);
        }
    }
}

/// A space too thin to notice would let a word of two scripts pass for two words.
pub fn separates_words(ucd: &Ucd, c: char) -> bool {
    let is_thin = matches!(c, '\u{2006}' | '\u{2009}' | '\u{200A}' | '\u{202F}');
    (ucd.of(c).has(Flags::WHITE_SPACE) && !is_thin)
        || ucd.of(c).category == Category::DashOrBracket
        || "/,&+".contains(c)
}

fn draws_itself(ucd: &Ucd, c: char) -> bool {
    let properties = ucd.of(c);
    let is_blank = properties.has(Flags::WHITE_SPACE) || properties.category == Category::Control;
    !is_blank && !properties.category.is_mark() && !is_invisible(ucd, c)
}

fn is_lone_direction_mark(before: &[char], c: char) -> bool {
    DIRECTION_MARKS.contains(&c) && !before.last().is_some_and(|last| DIRECTION_MARKS.contains(last))
}

/// Whether an invisible character is part of an emoji, or picks a variant of the character before it.
fn serves_a_symbol(ucd: &Ucd, before: &[char], c: char, after: &[char]) -> bool {
    let Some(&last) = before.last() else { return false };
    let is_picture = |c: &char| ucd.of(*c).has(Flags::PICTOGRAPHIC);
    match c {
        TEXT_STYLE | EMOJI_STYLE => {
            ucd.of(last).has(Flags::EMOJI) && (!last.is_ascii() || after.first() == Some(&KEYCAP))
        }
        ZWJ => {
            let decorates = |c: &&char| **c == EMOJI_STYLE || ucd.of(**c).has(Flags::EMOJI_MODIFIER);
            before.iter().rev().take(3).find(|c| !decorates(c)).is_some_and(is_picture)
                && after.first().is_some_and(is_picture)
        }
        CANCEL_TAG => is_tag(&last) && opens_flag(before),
        _ if is_tag(&c) => opens_flag(before) && after.iter().take(MOST_TAGS).find(|c| !is_tag(c)) == Some(&CANCEL_TAG),
        _ if ucd.of(c).has(Flags::VARIATION_SELECTOR) => {
            let base = if ucd.of(c).script == Script::MONGOLIAN { Script::MONGOLIAN } else { Script::HAN };
            ucd.of(last).script == base && ucd.of(last).category.is_letter()
        }
        _ => false,
    }
}

/// The tag digits and small letters.
fn is_tag(c: &char) -> bool {
    matches!(c, '\u{E0030}'..='\u{E0039}' | '\u{E0061}'..='\u{E007A}')
}

fn opens_flag(before: &[char]) -> bool {
    before.iter().rev().take(MOST_TAGS + 1).find(|c| !is_tag(c)) == Some(&BLACK_FLAG)
}
