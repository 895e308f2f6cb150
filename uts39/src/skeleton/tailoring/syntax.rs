//! Reads and prints tailorings.
//!
//! A tailoring belongs to no version, so the oldest one's data judges it. What reads today reads the same for ever.

use super::Tailoring;
use super::distinct::{decomposed, lowered};
use super::replacements::Replacements;
use crate::generated::VERSIONS;
use crate::interrupt::checkpoint_at;
use crate::message::{Quoted, Visible};
use crate::normalize::{Chars, nfc};
use crate::ucd::Ucd;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::str::FromStr;

const MOST_BYTES: usize = 1 << 20;
const MOST_STRINGS: usize = 20_000;
/// Of `distinct`, and of `ignore`.
const MOST_CHARACTERS: usize = 1_000;
/// In code points of NFC.
const LONGEST_STRING: usize = 32;

/// Why text is not a [`Tailoring`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InvalidTailoring {
    /// It is over a limit. The text says which.
    TooLarge(String),
    /// It is not JSON, has an unknown key or an unfit value, or contradicts itself. The text says where.
    Malformed(String),
}

use InvalidTailoring::{Malformed, TooLarge};

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Written {
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub distinct: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub same: Vec<Vec<String>>,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub ignore: String,
}

fn oldest() -> &'static Ucd {
    &VERSIONS[0].ucd
}

impl Written {
    fn read(text: &str) -> Result<Self, InvalidTailoring> {
        if !text.trim_ascii().starts_with('{') {
            return Err(Malformed(format!("{} is not a JSON object", Quoted(text))));
        }
        let written: Self =
            serde_json::from_str(text).map_err(|error| Malformed(Visible(&error.to_string()).to_string()))?;
        within(written.distinct.len(), MOST_CHARACTERS, "distinct", "characters")?;
        within(written.same.iter().map(Vec::len).sum(), MOST_STRINGS, "same", "strings")?;
        within(written.ignore.chars().count(), MOST_CHARACTERS, "ignore", "characters")?;
        Ok(written)
    }

    /// Everything is in NFC and in code point order, without repeats. Groups with the same first become one.
    fn canonical(&self) -> Result<Self, InvalidTailoring> {
        let distinct = self.distinct.iter().map(|text| distinct_character(text));
        let ignore = self.ignore.chars().map(|c| {
            let composed = composed(&c.to_string(), "ignore")?;
            Ok(composed.parse().unwrap_or(c))
        });
        let mut groups = BTreeMap::<_, BTreeSet<_>>::new();
        for (index, group) in self.same.iter().enumerate() {
            checkpoint_at(index);
            let [first, others @ ..] = &group[..] else { return Err(Malformed("same has an empty group".into())) };
            let first = composed(first, "same")?;
            if others.is_empty() {
                return Err(Malformed(format!("the group of {} in same has no second string", Quoted(&first))));
            }
            for other in others {
                let other = composed(other, "same")?;
                if other != first {
                    groups.entry(first.clone()).or_default().insert(other);
                }
            }
        }
        Ok(Self {
            distinct: distinct.collect::<Result<BTreeSet<_>, _>>()?.into_iter().collect(),
            same: groups.into_iter().map(|(first, others)| [first].into_iter().chain(others).collect()).collect(),
            ignore: ignore.collect::<Result<BTreeSet<char>, _>>()?.into_iter().collect(),
        })
    }

    /// Case does not count here, since some forms are blind to it.
    fn check_agreement(&self) -> Result<(), InvalidTailoring> {
        let distinct: BTreeSet<_> = self.distinct.iter().map(|text| caseless(text)).collect();
        let ignored = Replacements::new(self.ignore.chars().map(|c| (caseless(&c.to_string()), vec![c])));
        let check_not_ignored = |text: &str, key: &str| {
            let spelling = caseless(text);
            let found = (0..spelling.len()).find_map(|start| ignored.longest(spelling[start..].iter().copied()));
            let Some(c) = found.map(|(_, c)| String::from_iter(c)) else { return Ok(()) };
            Err(Malformed(format!("{} in {key} contradicts {} in ignore", Quoted(text), Quoted(&c))))
        };
        self.distinct.iter().try_for_each(|text| check_not_ignored(text, "distinct"))?;
        let (mut exact, mut in_any_case) = (BTreeMap::new(), BTreeMap::new());
        let strings = self.same.iter().flat_map(|group| group.iter().map(|text| (text, &group[0])));
        for (index, (text, first)) in strings.enumerate() {
            checkpoint_at(index);
            check_not_ignored(text, "same")?;
            if distinct.contains(&caseless(text)) {
                return Err(Malformed(format!("{} is in both distinct and same", Quoted(text))));
            }
            let earlier = exact.insert(text, first);
            let in_other_case = in_any_case.insert(caseless(text), first);
            if let Some(other) = earlier.or(in_other_case.filter(|other| caseless(other) != caseless(first))) {
                let [text, other, first] = [text, other, first].map(|text| Quoted(text));
                return Err(Malformed(format!("{text} is in two groups of same, those of {other} and {first}")));
            }
        }
        Ok(())
    }
}

fn within(count: usize, most: usize, what: impl fmt::Display, unit: &str) -> Result<(), InvalidTailoring> {
    if count <= most { Ok(()) } else { Err(TooLarge(format!("{what} may have at most {most} {unit}, not {count}"))) }
}

fn caseless(text: &str) -> Vec<char> {
    lowered(oldest(), &decomposed(oldest(), text)).to_vec()
}

fn composed(text: &str, key: &str) -> Result<String, InvalidTailoring> {
    if text.is_empty() || text.contains('\0') {
        return Err(Malformed(format!("{key} has {}", if text.is_empty() { "an empty string" } else { "U+0000" })));
    }
    let composed = nfc(oldest(), &text.chars().collect::<Chars>());
    within(composed.len(), LONGEST_STRING, format_args!("{} in {key}", Quoted(text)), "characters")?;
    Ok(composed.into_iter().collect())
}

/// One character, with any marks on it, in lower case.
fn distinct_character(text: &str) -> Result<String, InvalidTailoring> {
    let character = composed(&String::from_iter(caseless(text)), "distinct")?;
    if !character.chars().skip(1).all(|c| oldest().of(c).category.is_mark()) {
        return Err(Malformed(format!("{} in distinct is not one character", Quoted(text))));
    }
    Ok(character)
}

impl FromStr for Tailoring {
    type Err = InvalidTailoring;

    fn from_str(text: &str) -> Result<Self, InvalidTailoring> {
        within(text.len(), MOST_BYTES, "a tailoring", "bytes")?;
        let tailoring = Self { written: Written::read(text)?.canonical()?, ..Self::default() };
        tailoring.written.check_agreement()?;
        // NFC can be longer, and whatever is printed must read back.
        within(tailoring.to_string().len(), MOST_BYTES, "a tailoring", "bytes").map(|()| tailoring)
    }
}

impl fmt::Display for Tailoring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&serde_json::to_string(&self.written).map_err(|_| fmt::Error)?)
    }
}

impl fmt::Display for InvalidTailoring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (TooLarge(reason) | Malformed(reason)) = self;
        f.write_str(reason)
    }
}

impl std::error::Error for InvalidTailoring {}
