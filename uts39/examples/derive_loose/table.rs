//! Finds the key characters that are variants of ASCII letters and digits.

use std::collections::BTreeMap;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;
use uts39::{Form, KeyBuffer, Version, character_name};

const BY_EYE: &str = include_str!("../../data/loose/by_eye.txt");

/// The words of a name that leave a letter recognisable. TURNED, REVERSED and the like are not among them.
const STYLES: &str = "AFRICAN BAR BARRED BLACKLETTER CAPITAL CIRCLED CROSSED DINGBAT DOTLESS DOUBLE INDICATOR LATIN \
    LENIS LETTER LIGATURE NEGATIVE OPEN OUTLINED REGIONAL SANS-SERIF SCRIPT SMALL SQUARED STRETCHED SYMBOL";
const DIGITS: [&str; 10] = ["ZERO", "ONE", "TWO", "THREE", "FOUR", "FIVE", "SIX", "SEVEN", "EIGHT", "NINE"];

/// The text of `data/loose/VERSION.txt`.
pub fn derive(version: Version) -> String {
    let mut buffer = KeyBuffer::new();
    let mut key_character = |c: char| {
        let key = buffer.skeleton(&c.to_string(), version, Form::Strict);
        let mut bases = key.chars().filter(|&c| !is_combining_mark(c));
        bases.next().filter(|base| !base.is_ascii() && bases.next().is_none())
    };
    let by_rule = |c: char| Some((c, decomposed(c).or_else(|| named(&character_name(c, version)))?));
    let is_assigned = |&c: &char| uts39::identifier_types(c, version) != ["Not_Character"];
    let mut by_rule: Vec<_> = ('\u{80}'..'\u{20000}').filter(is_assigned).filter_map(by_rule).collect();
    // Where two letters claim a key character, the drawing decides, then its own name, then the lower code point.
    by_rule.sort_by_key(|&(c, _)| key_character(c) != Some(c));

    let mut variants = BTreeMap::new();
    for (c, letters) in by_eye().chain(by_rule) {
        if let Some(source) = key_character(c) {
            variants.entry(source).or_insert((letters, c));
        }
    }
    let line = |(source, (letters, c)): (char, (String, char))| {
        let reason = if c == source { String::new() } else { format!(", the key of {c}") };
        format!("{:04X};{letters} # {source} {}{reason}\n", u32::from(source), character_name(source, version))
    };
    let lines: String = variants.into_iter().map(line).collect();
    format!("# The variants of the form loose under Unicode {version}, written by the example derive_loose.\n{lines}")
}

pub fn by_eye() -> impl Iterator<Item = (char, String)> {
    let lines = BY_EYE.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(' '));
    lines.flat_map(|(letters, alike)| alike.chars().filter(|&c| c != ' ').map(|c| (c, letters.to_owned())))
}

fn decomposed(c: char) -> Option<String> {
    let parts: String = c.nfkd().filter(|&c| !is_combining_mark(c)).collect();
    matches!(parts.as_bytes(), [byte] if byte.is_ascii_alphanumeric()).then(|| parts.to_ascii_lowercase())
}

/// What `LATIN SMALL LETTER K WITH HOOK` or `NEGATIVE CIRCLED DIGIT ZERO` is named as.
fn named(name: &str) -> Option<String> {
    let (head, addition) = name.split_once(" WITH ").unwrap_or((name, ""));
    let words: Vec<_> = head.split(' ').filter(|word| !STYLES.split(' ').any(|style| style == *word)).collect();
    let is_latin = (head.contains("LATIN ") || head.starts_with("REGIONAL ")) && !addition.contains("LETTER");
    match words[..] {
        [letters] if is_latin && (letters.len() == 1 || ["AE", "OE"].contains(&letters)) => {
            Some(letters.to_ascii_lowercase())
        }
        ["DIGIT", digit] => DIGITS.iter().position(|known| *known == digit).map(|value| value.to_string()),
        _ => None,
    }
}
