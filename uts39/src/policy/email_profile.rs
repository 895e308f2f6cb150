//! §3.3: e-mail addresses, as `local@domain` or `"Name" <local@domain>`.

use super::check::{Check, Span};
use super::display_name::DIRECTION_MARKS;
use super::problem::Fault;
use crate::normalize::{nfc, nfkc};
use crate::optional_detection::marks::{MarkFault, mark_faults};
use crate::ucd::{Category, Flags, IdentifierTypes, Ucd};

impl Check<'_> {
    pub fn email(&mut self, text: Span) {
        let (has_name, has_brackets) = (text.chars[0] == '"', text.chars.last() == Some(&'>'));
        let address = if self.policy.bare && (has_name || has_brackets) {
            return self.report_whole(Fault::EmailSyntax("give the address alone, with no name, quotes or < and >"));
        } else if has_name {
            let Some((name, address)) = split_display_part(text) else {
                return self.report_whole(Fault::EmailSyntax("after a name in quotes comes the address in < and >"));
            };
            self.denied(name);
            self.quoted_string_part(name);
            address
        } else if has_brackets {
            return self.report_whole(Fault::EmailSyntax("before < and > comes a name in double quotes"));
        } else {
            text
        };
        let Some(at) = address.chars.iter().rposition(|&c| c == '@') else {
            return self.report_whole(Fault::EmailSyntax("it has no @"));
        };
        self.local_part(address.part(0..at));
        self.domain(address.part(at + 1..address.chars.len()));
    }

    pub fn local_part(&mut self, local: Span) {
        let ucd = self.ucd;
        let Some(&first) = local.chars.first() else {
            return self.report_whole(Fault::EmailSyntax("it has nothing before the @"));
        };
        let is_atext = |c: char| c.is_ascii_alphanumeric() || "!#$%&'*+-/=?^_`{|}~".contains(c);
        let is_permitted = |c: char| if c.is_ascii() { is_atext(c) || c == '.' } else { ucd.of(c).is_allowed() };
        self.characters(local, IdentifierTypes::ALLOWED, is_permitted);
        self.well_formed(local, |c| if c.is_ascii() { is_permitted(c) } else { !is_control(ucd, c) });
        self.denied(local);
        self.scripts(local);
        self.numbers(local);
        self.normalized(local, "NFKC", nfkc);
        if !first.is_ascii() && !ucd.of(first).has(Flags::XID_START) {
            self.report(Fault::InvalidStart, local, 0);
        }
        for (index, _) in local.indexed().filter(|&(_, c)| c == '.') {
            if index == 0 || index + 1 == local.chars.len() || local.chars[index - 1] == '.' {
                self.report(Fault::EmailSyntax("must stand between other characters"), local, index);
            }
        }
    }

    fn quoted_string_part(&mut self, name: Span) {
        self.normalized(name, "NFC", nfc);
        for (index, c) in name.indexed() {
            if self.ucd.of(c).has(Flags::BIDI_CONTROL) && !DIRECTION_MARKS.contains(&c) {
                self.report(Fault::Invisible, name, index);
            } else if is_control(self.ucd, c) {
                self.report(Fault::Restricted, name, index);
            }
        }
        for (index, fault) in mark_faults(self.ucd, name.chars) {
            if fault != MarkFault::Hidden {
                self.report(Fault::Mark(fault), name, index);
            }
        }
    }
}

fn is_control(ucd: &Ucd, c: char) -> bool {
    matches!(ucd.of(c).category, Category::Control | Category::LineBreak)
}

/// What is between the quotes, and what is between the angle brackets.
fn split_display_part(text: Span) -> Option<(Span, Span)> {
    let mut close = 1;
    while *text.chars.get(close)? != '"' {
        close += if text.chars[close] == '\\' { 2 } else { 1 };
    }
    let open = (close + 1..text.chars.len()).find(|&index| text.chars[index] != ' ')?;
    let is_bracketed = text.chars[open] == '<' && text.chars.last() == Some(&'>');
    is_bracketed.then(|| (text.part(1..close), text.part(open + 1..text.chars.len() - 1)))
}
