//! What can be wrong with a name, and how to tell the person who typed it.

use crate::message::{located, quoted};
use crate::optional_detection::marks::{MOST_MARKS, MarkFault};
use crate::ucd::{Category, Script, ScriptSet, Ucd};

/// One reason why a policy refuses a name.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Problem {
    /// A stable word, such as `mixed_script`.
    pub code: &'static str,
    /// Which character is at fault, counting code points from 1. Inside an `xn--` label, where the label starts.
    pub position: Option<usize>,
    /// The character at fault.
    pub character: Option<char>,
    /// A sentence for the person who typed the name. It never holds an invisible character.
    pub message: String,
}

#[derive(Clone, Copy, Debug)]
pub enum Fault {
    Restricted,
    Invisible,
    StrayJoiner,
    Denied,
    ScriptNotAllowed,
    NotAscii,
    /// Most of the name is in `main`; `alone` if all but this character is.
    MixedScript {
        main: Script,
        alone: bool,
    },
    /// The character's script has not been seen before it.
    UnexpectedScript,
    /// Earlier names of a set are in these scripts.
    MixedWithEarlier(ScriptSet),
    ConfusableGreek,
    MixedNumbers,
    Mark(MarkFault),
    LeadingMark,
    InvalidStart,
    NotNormalized(&'static str),
    Empty,
    NothingVisible,
    NoLetterOrDigit,
    TooShort(usize),
    TooLong(usize),
    EmailSyntax(&'static str),
    InvalidDomain(&'static str),
}

#[derive(Clone, Copy, Debug)]
pub struct Finding {
    pub fault: Fault,
    /// The index in the name, and the character.
    pub at: Option<(usize, char)>,
}

impl Fault {
    fn code(self) -> &'static str {
        match self {
            Self::Restricted => "restricted_character",
            Self::Invisible | Self::StrayJoiner => "invisible",
            Self::Denied => "denied_character",
            Self::ScriptNotAllowed => "script_not_allowed",
            Self::NotAscii => "not_ascii",
            Self::MixedScript { .. } | Self::UnexpectedScript | Self::MixedWithEarlier(_) => "mixed_script",
            Self::ConfusableGreek => "confusable_greek",
            Self::MixedNumbers => "mixed_numbers",
            Self::Mark(MarkFault::Repeated) => "repeated_mark",
            Self::Mark(MarkFault::TooMany) => "too_many_marks",
            Self::Mark(MarkFault::Hidden) => "hidden_mark",
            Self::LeadingMark => "leading_mark",
            Self::InvalidStart => "invalid_start",
            Self::NotNormalized(_) => "not_normalized",
            Self::Empty | Self::NothingVisible => "empty",
            Self::NoLetterOrDigit => "no_letter_or_digit",
            Self::TooShort(_) => "too_short",
            Self::TooLong(_) => "too_long",
            Self::EmailSyntax(_) => "email_syntax",
            Self::InvalidDomain(_) => "invalid_domain",
        }
    }

    /// Whether §5.2 calls a name with this fault unrestricted.
    pub fn is_outside_profile(self) -> bool {
        use Fault::{Denied, EmailSyntax, InvalidDomain, Invisible, Restricted, ScriptNotAllowed, StrayJoiner};
        matches!(
            self,
            Restricted | Invisible | StrayJoiner | Denied | ScriptNotAllowed | EmailSyntax(_) | InvalidDomain(_)
        )
    }
}

impl Finding {
    pub fn explain(self, ucd: &Ucd, name: &str) -> Problem {
        Problem {
            code: self.fault.code(),
            position: self.at.map(|(index, _)| index + 1),
            character: self.at.map(|(_, c)| c),
            message: format!("{} {}", quoted(ucd, name), self.predicate(ucd)),
        }
    }

    fn predicate(self, ucd: &Ucd) -> String {
        let (index, c) = self.at.unwrap_or_default();
        let (it, script) = (located(ucd, index, c), script_of(ucd, c));
        match self.fault {
            Fault::Restricted => format!("has a character that is not allowed: {it}{}", why_restricted(ucd, c)),
            Fault::Invisible => format!("has an invisible character: {it}"),
            Fault::StrayJoiner => format!("has an invisible character: {it} is not allowed in that place"),
            Fault::Denied => format!("has a character that is not allowed here: {it}"),
            Fault::ScriptNotAllowed => format!("uses a script that is not allowed here: {it} is {script}"),
            Fault::NotAscii => format!("must be ASCII, but has {it}"),
            Fault::MixedScript { main, alone } => {
                let rest = if alone { "the rest" } else { "much of the rest" };
                format!("mixes scripts: {it} is {script}, {rest} is {}", main.name())
            }
            Fault::UnexpectedScript => format!("mixes scripts: {it} must follow {script}"),
            Fault::MixedWithEarlier(earlier) => {
                format!("mixes scripts with earlier names: {it} is {script}, they are {}", names(earlier, " and "))
            }
            Fault::ConfusableGreek => format!("mixes Latin with Greek that looks like it: {it}"),
            Fault::MixedNumbers => format!("mixes number systems: {it} is not of the same kind as the first digit"),
            Fault::Mark(MarkFault::Repeated) => format!("has the same mark twice: {it}"),
            Fault::Mark(MarkFault::TooMany) => format!("has more than {MOST_MARKS} marks in a row: {it}"),
            Fault::Mark(MarkFault::Hidden) => format!("has a mark that its letter hides: {it}"),
            Fault::LeadingMark => format!("starts with a mark: {it}"),
            Fault::InvalidStart => format!("cannot start with {it}"),
            Fault::NotNormalized(form) => format!("is not in normalization form {form}: {it} would change"),
            Fault::Empty => "is empty".to_owned(),
            Fault::NothingVisible => "has nothing visible".to_owned(),
            Fault::NoLetterOrDigit => "has no letter or digit".to_owned(),
            Fault::TooShort(least) => format!("is too short: it needs at least {least} characters"),
            Fault::TooLong(most) => format!("is too long: it may have at most {most} characters"),
            Fault::EmailSyntax(reason) if self.at.is_some() => format!("is not an e-mail address: {it} {reason}"),
            Fault::EmailSyntax(reason) => format!("is not an e-mail address: {reason}"),
            Fault::InvalidDomain(reason) => format!("has no valid domain name: {reason}"),
        }
    }
}

fn why_restricted(ucd: &Ucd, c: char) -> &'static str {
    match (ucd.of(c).category, ucd.of(c).types.names().next()) {
        (Category::Unassigned, _) => " is not assigned in this version of Unicode",
        (Category::Control | Category::LineBreak, _) => " is a control character",
        (Category::PrivateUse, _) => " is for private use",
        (_, Some("Deprecated" | "Obsolete")) => " is no longer in use",
        (_, Some("Not_NFKC")) => " is a variant of other characters",
        (_, Some("Not_XID")) => " is not a letter or digit",
        (_, Some("Exclusion" | "Limited_Use")) => " is from a script with little use in names",
        (_, Some("Technical" | "Uncommon_Use")) => " is not in everyday use",
        _ => "",
    }
}

fn script_of(ucd: &Ucd, c: char) -> String {
    match (ucd.of(c).script, ucd.scripts(c)) {
        (own, extensions) if !own.is_common_or_inherited() || extensions == ScriptSet::ALL => own.name().to_owned(),
        (_, extensions) if extensions.intersects(ucd.recommended_scripts) => {
            names(extensions & ucd.recommended_scripts, " or ")
        }
        (_, extensions) => names(extensions, " or "),
    }
}

fn names(scripts: ScriptSet, separator: &str) -> String {
    (scripts - ScriptSet::WRITING_SYSTEMS).iter().map(Script::name).collect::<Vec<_>>().join(separator)
}
