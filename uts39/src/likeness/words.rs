//! A target as a word of a name, and the terms by which an index finds it. Hooks are stored, so all this is frozen
//! with its version.

use super::letters::{I_FOR_L, L_FOR_I, Pair, StandIns, blurred};
use super::reading::Reading;
use super::rules::{I_FOR_L_FROM, STUMBLES_FROM};
use super::spelling::continues_letter;
use crate::interrupt::checkpoint_at;
use crate::normalize::Chars;
use crate::{KeyTooLong, Tailoring, Version};
use std::collections::{BTreeMap, BTreeSet};

/// Of a longer target only this many letters are sought, and the word need not end there. That keeps the time linear.
const LONGEST_WORD: usize = 60;

/// How many letters a term keeps.
const LONGEST_TERM: usize = 6;

/// Opens each term. No term of [`super::terms`] starts with it.
const WORD: char = '_';

/// These have one key, so a word may be `alike` though nothing else stands for a digit.
const LETTERS_FOR_DIGITS: [Pair; 2] = [['o', '0'], ['l', '1']];

/// Whether a word of the name, or a run of its words, reads as the target. From five letters on, any letter may repeat.
///
/// ```
/// use uts39::{Tailoring, Version, has_word};
///
/// let has = |name, target| has_word(name, target, Version::latest(), &Tailoring::default());
/// assert!(has("TheM0d", "mod")? && has("admiiin_sam", "admin")? && has("我是客服", "客服")?);
/// assert!(!has("modern", "mod")? && !has("mood", "mod")?);
/// # Ok::<(), uts39::KeyTooLong>(())
/// ```
pub fn has_word(name: &str, target: &str, version: Version, tailoring: &Tailoring) -> Result<bool, KeyTooLong> {
    let [spelt, seen] = &readings(name, version, tailoring)?;
    let targets = readings(target, version, tailoring)?.map(|target| Word::new(&target, version, tailoring));
    // Only to the eye does a capital start a word, and that word may still be spelt as the target: `TheApi` has `API`.
    Ok(targets[0].is_in(spelt) || targets.iter().any(|target| target.is_in(seen)))
}

/// The terms under which to store a target of [`has_word`], in order. There are none if it has no letters.
pub fn word_hooks(target: &str, version: Version, tailoring: &Tailoring) -> Result<Vec<String>, KeyTooLong> {
    let hook = |Reading { letters, .. }| match letters.len() {
        0 => None,
        1..=LONGEST_WORD => Some(term(&extended(&[], &letters))),
        _ => Some(term(&[])),
    };
    let hooks = BTreeSet::from_iter(readings(target, version, tailoring)?.into_iter().filter_map(hook));
    Ok(Vec::from_iter(hooks))
}

/// The terms that a name looks up, in order. One is among the [`word_hooks`] of each target that it has as a word.
pub fn word_probes(name: &str, version: Version, tailoring: &Tailoring) -> Result<Vec<String>, KeyTooLong> {
    let mut probes = BTreeSet::new();
    let [spelt, seen] = &readings(name, version, tailoring)?;
    for reading in [spelt].into_iter().chain((seen != spelt).then_some(seen)) {
        // The runs that end with the last word. Each is an ending of the longest, so they are few.
        let mut runs: Vec<Chars> = Vec::new();
        for (index, word) in reading.words().enumerate() {
            checkpoint_at(index);
            runs.retain(|run| run.len() < LONGEST_TERM);
            runs.push(Chars::new());
            runs.iter_mut().for_each(|run| *run = extended(run, &reading.letters[word.clone()]));
            runs.dedup();
            probes.extend(runs.iter().map(|run| term(run)));
        }
        if reading.letters.len() >= LONGEST_WORD {
            probes.insert(term(&[]));
        }
    }
    Ok(Vec::from_iter(probes))
}

/// Adds letters to a term, in a way that stretching does not change: blurred, once each, and `rn` as `n`.
fn extended(start: &[char], letters: &[char]) -> Chars {
    let mut result = Chars::from_slice(start);
    // Callers join a term to other text with U+0001.
    for c in letters.iter().copied().filter(|c| !matches!(c, 'r' | '\u{1}')).map(blurred) {
        if result.len() < LONGEST_TERM && result.last() != Some(&c) {
            result.push(c);
        }
    }
    result
}

fn term(letters: &[char]) -> String {
    [WORD].iter().chain(letters).collect()
}

/// Both readings, where each letter of a script without spaces is a word.
fn readings(name: &str, version: Version, tailoring: &Tailoring) -> Result<[Reading; 2], KeyTooLong> {
    let (mut spaced, mut follows_unspaced) = (String::with_capacity(name.len()), false);
    for (index, c) in name.chars().enumerate() {
        checkpoint_at(index);
        if !continues_letter(version.ucd(), c) {
            if follows_unspaced || is_unspaced(c) {
                spaced.push(' ');
            }
            follows_unspaced = is_unspaced(c);
        }
        spaced.push(c);
    }
    Reading::both(&spaced, version, tailoring)
}

/// Hangul, Han, kana, Bopomofo, Yi, and the scripts of Southeast Asia.
fn is_unspaced(c: char) -> bool {
    matches!(c,
        '\u{E00}'..='\u{EFF}' | '\u{1000}'..='\u{109F}' | '\u{1100}'..='\u{11FF}' | '\u{1780}'..='\u{17FF}'
        | '\u{1950}'..='\u{1AAF}' | '\u{1B00}'..='\u{1B7F}' | '\u{3005}'..='\u{A4CF}' | '\u{A960}'..='\u{A9FF}'
        | '\u{AA60}'..='\u{AADF}' | '\u{AC00}'..='\u{D7FF}' | '\u{F900}'..='\u{FAFF}' | '\u{FF66}'..='\u{FFDC}'
        | '\u{1AFF0}'..='\u{1B16F}' | '\u{20000}'..='\u{3FFFF}')
}

/// One reading of a target. Each number is a set of its letters, with the lowest bit for the first.
#[derive(Default)]
struct Word {
    /// What each letter of a name may stand for.
    meanings: BTreeMap<char, u64>,
    /// Those that may repeat. A digit may not, since that makes another number.
    stretchy: u64,
    /// The `n` of each `rn` that may repeat, as an `m` does.
    ends_of_m: u64,
    last: u64,
    is_cut: bool,
}

impl Word {
    fn new(target: &Reading, version: Version, tailoring: &Tailoring) -> Self {
        let mut more = Vec::from_iter(LETTERS_FOR_DIGITS.into_iter().chain([L_FOR_I]));
        more.extend((target.size >= I_FOR_L_FROM).then_some(I_FOR_L));
        let stand_ins = StandIns::new(&more, version, tailoring);
        let mut word = Self { is_cut: target.letters.len() > LONGEST_WORD, ..Self::default() };
        for (place, &c) in target.letters.iter().take(LONGEST_WORD).enumerate() {
            let bit = 1 << place;
            stand_ins.spellings_of(c).for_each(|spelling| *word.meanings.entry(spelling).or_default() |= bit);
            if target.size >= STUMBLES_FROM && !c.is_ascii_digit() {
                word.stretchy |= bit;
                word.ends_of_m |= if target.letters[..=place].ends_with(&['r', 'n']) { bit } else { 0 };
            }
            word.last = bit;
        }
        word
    }

    /// Follows every run of words at once. `reached` has the letters of the target up to which some run has read.
    fn is_in(&self, name: &Reading) -> bool {
        let mut reached = 0;
        for word in name.words() {
            for place in word.clone() {
                checkpoint_at(place);
                let repeated = reached & self.stretchy | (reached & self.ends_of_m) >> 1;
                let next = reached << 1 | repeated | u64::from(place == word.start);
                reached = next & self.meanings.get(&name.letters[place]).unwrap_or(&0);
                if reached & self.last != 0 && (self.is_cut || place + 1 == word.end) {
                    return true;
                }
            }
        }
        false
    }
}
