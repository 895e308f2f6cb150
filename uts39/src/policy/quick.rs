//! Judges most names under `username` in one pass. Whatever it is unsure of goes to the full check.

use super::summary::{Summaries, Summary};
use super::{Policy, Preset};
use crate::joining_controls::stray_joiners;
use crate::normalize::{Chars, compose};
use crate::skeleton::table::ROW_AFTER;
use crate::ucd::Ucd;
use crate::{RestrictionLevel, Version};

#[inline]
pub fn verdict(policy: &Policy, name: &str, version: Version) -> Option<bool> {
    if policy.preset != Preset::Username || name.is_empty() {
        return None;
    }
    let mut summary = summarize(&version.data().summaries, name);
    if !summary.has(Summary::SIMPLE) {
        if !summary.has(Summary::MAY_BE_PERMITTED) {
            return (!policy.widens_profile()).then_some(false);
        }
        summary = summarize_decomposed(name, version, summary)?;
    }
    if summary.has(Summary::NO_LETTER_OR_DIGIT) || !has_fitting_length(policy, name) || !is_within(policy, summary)? {
        return Some(false);
    }
    if policy.scripts.is_some() || !policy.deny.is_empty() {
        let has_latin = policy.scripts.is_none_or(|scripts| scripts.contains(crate::ucd::Script::LATIN));
        return (summary.has(Summary::ASCII) && has_latin).then(|| !name.chars().any(|c| policy.denies(c)));
    }
    if summary.has(Summary::NO_JOINER) || (policy.joiners && has_no_stray_joiner(version.ucd(), name)) {
        return Some(true);
    }
    (!policy.widens_profile()).then_some(false)
}

#[inline(never)]
fn has_no_stray_joiner(ucd: &Ucd, name: &str) -> bool {
    stray_joiners(ucd, &composites(ucd, name).collect::<Chars>()).is_empty()
}

/// An equivalent spelling with neighbours composed. It is nearly always the NFC, and far cheaper.
#[inline(always)]
fn composites(ucd: &Ucd, name: &str) -> impl Iterator<Item = char> {
    let mut chars = name.chars();
    let mut upcoming = chars.next();
    std::iter::from_fn(move || {
        let mut c = upcoming?;
        loop {
            upcoming = chars.next();
            let Some(composite) = upcoming.and_then(|part| compose(ucd, c, part)) else { return Some(c) };
            c = composite;
        }
    })
}

#[inline(always)]
fn has_fitting_length(policy: &Policy, name: &str) -> bool {
    let lengths = policy.min_length..=policy.max_length;
    (lengths.contains(&name.len()) && policy.min_length <= 1) || lengths.contains(&name.chars().count())
}

#[inline(always)]
fn is_within(policy: &Policy, summary: Summary) -> Option<bool> {
    let (fitting, undecided) = match policy.level {
        RestrictionLevel::HighlyRestrictive => (Summary::SCRIPTS | Summary::WITH_LATIN, Summary::RARE_SCRIPT),
        RestrictionLevel::AsciiOnly => (Summary::ASCII, 0),
        RestrictionLevel::SingleScript => (Summary::SCRIPTS, Summary::RARE_SCRIPT),
        RestrictionLevel::ModeratelyRestrictive => (Summary::SCRIPTS | Summary::WITH_LATIN, u64::MAX),
        // Another script's dot can hide on a letter.
        RestrictionLevel::MinimallyRestrictive | RestrictionLevel::Unrestricted => {
            (Summary::SCRIPTS | Summary::BASIC, u64::MAX)
        }
    };
    (summary.has(fitting) || !summary.has(undecided)).then_some(summary.has(fitting))
}

#[inline(always)]
fn summarize(summaries: &Summaries, name: &str) -> Summary {
    if name.as_bytes().first().is_none_or(|&first| first < 0xE0) {
        let (mut all, mut row) = (Summary::NEUTRAL, 0);
        for &byte in name.as_bytes() {
            // SAFETY: in UTF-8 a byte with a row is followed by one from 0x80 to 0xBF, which stays in that row.
            all.0 &= unsafe { summaries.by_byte.get_unchecked(row + usize::from(byte)) }.0;
            row = usize::from(ROW_AFTER[usize::from(byte)]);
        }
        if all.has(Summary::BASIC) {
            return all;
        }
    }
    summarize_with_marks(summaries, name.chars())
}

/// Jamo and some marks are permitted only as parts. The rules on characters and marks hold for any equivalent
/// spelling, so they are asked of the composed one. Scripts are those of the name as it is `typed`.
#[inline(never)]
fn summarize_decomposed(name: &str, version: Version, typed: Summary) -> Option<Summary> {
    let composed = summarize_with_marks(&version.data().summaries, composites(version.ucd(), name));
    composed
        .has(Summary::SIMPLE)
        .then_some(Summary(composed.0 & !Summary::ABOUT_SCRIPTS | typed.0 & Summary::ABOUT_SCRIPTS))
}

#[inline(always)]
fn summarize_with_marks(summaries: &Summaries, chars: impl Iterator<Item = char>) -> Summary {
    let mut all = Summary::NEUTRAL;
    let (mut previous, mut weight, mut suspect) = ('\0', 0, false);
    let mut forbidden = Summary::MARK;
    for c in chars {
        let summary = *summaries.by_character.get(c);
        all.0 &= summary.0;
        let continues = summary.has(Summary::CONTINUES_MARKS);
        weight = (weight & 3) * u64::from(continues) + (summary.0 >> Summary::WEIGHT_SHIFT);
        suspect |= (weight > 2) | (continues & (c == previous)) | summary.has(forbidden);
        (previous, forbidden) = (c, 0);
    }
    Summary(all.0 & !(Summary::SIMPLE * u64::from(suspect)))
}
