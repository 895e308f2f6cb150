//! Untrusted text inside messages.

use crate::Version;
use crate::general_security_profile::is_invisible;
use crate::ucd::{Category, Ucd};
use std::fmt::{self, Write};

/// Displays text in double quotes, with invisible characters as `<U+XXXX>`, and cut short if it is long.
#[derive(Clone, Copy, Debug)]
pub struct Quoted<'a>(pub &'a str);

const SHOWN_CHARACTERS: usize = 64;

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_quoted(Version::latest().ucd(), self.0, f)
    }
}

/// [`Quoted`] as one version sees it, so that the messages of a version never change.
pub(crate) fn quoted(ucd: &Ucd, text: &str) -> impl fmt::Display {
    fmt::from_fn(move |f| write_quoted(ucd, text, f))
}

/// Displays another library's message, which may repeat untrusted text.
pub(crate) struct Visible<'a>(pub &'a str);

impl fmt::Display for Visible<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().take(4 * SHOWN_CHARACTERS).try_for_each(|c| write_visibly(Version::latest().ucd(), c, f))
    }
}

fn write_quoted(ucd: &Ucd, text: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    f.write_char('"')?;
    let mut chars = text.chars();
    for c in chars.by_ref().take(SHOWN_CHARACTERS) {
        if matches!(c, '"' | '\\') {
            f.write_char('\\')?;
        }
        write_visibly(ucd, c, f)?;
    }
    f.write_str(if chars.next().is_some() { "…\"" } else { "\"" })
}

fn write_visibly(ucd: &Ucd, c: char, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    use Category::{Control, LineBreak, PrivateUse, Space, Unassigned};
    let unseen = matches!(ucd.of(c).category, Control | LineBreak | PrivateUse | Space | Unassigned);
    if c != ' ' && (unseen || is_invisible(ucd, c)) { write!(f, "<{}>", CodePoint(c)) } else { f.write_char(c) }
}

/// Displays a character as `U+0430`.
#[derive(Clone, Copy, Debug)]
pub struct CodePoint(pub char);

impl fmt::Display for CodePoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "U+{:04X}", u32::from(self.0))
    }
}

fn known_name(ucd: &Ucd, c: char) -> Option<unicode_names2::Name> {
    unicode_names2::name(c).filter(|_| ucd.of(c).category != Category::Unassigned)
}

/// A character's name, or its code point if no name is known.
pub fn character_name(c: char, version: Version) -> String {
    known_name(version.ucd(), c).map_or_else(|| CodePoint(c).to_string(), |name| name.to_string())
}

/// Displays `U+0430 CYRILLIC SMALL LETTER A at position 2` for the character at `index`.
pub(crate) fn located(ucd: &Ucd, index: usize, c: char) -> impl fmt::Display {
    fmt::from_fn(move |f| match known_name(ucd, c) {
        Some(name) => write!(f, "{} {name} at position {}", CodePoint(c), index + 1),
        None => write!(f, "{} at position {}", CodePoint(c), index + 1),
    })
}
