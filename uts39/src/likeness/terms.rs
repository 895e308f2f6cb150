//! Terms for an index of targets. A name is within reach of a target only if one of its probes equals one of the
//! target's hooks. Hooks are stored, so both are frozen with their version.

use super::letters::{blurred, weight};
use super::reading::Reading;
use super::rules::{ANYWHERE_FROM, EDITS_FROM, STUMBLES_FROM, WORDS_FROM, cores, parts};
use super::{FORMS, Likeness};
use crate::interrupt::checkpoint_at;
use crate::normalize::Chars;
use crate::{KeyBuffer, KeyTooLong, Tailoring, Version};
use std::collections::BTreeSet;

/// Texts that are one slip apart are at most that apart when both are cut to this many characters.
const LONGEST_TERM: usize = 48;

/// Opens a term that may be found anywhere in a name.
const STRETCH: char = '*';

/// The terms under which to store a target, in order. There are none if no name is within reach of it.
pub fn likeness_hooks(
    target: &str,
    reach: Likeness,
    version: Version,
    tailoring: &Tailoring,
) -> Result<Vec<String>, KeyTooLong> {
    let mut hooks = Terms::of_keys(target, version, tailoring)?;
    for reading in Reading::both(target, version, tailoring)? {
        if reach >= Likeness::Similar {
            hooks.add_outline(&reading.letters);
        }
        if reach >= Likeness::Slip && (reading.size >= STUMBLES_FROM || reading.count >= EDITS_FROM) {
            hooks.add_deletions(&reading.letters);
        }
        if reach >= Likeness::Padded && reading.size >= WORDS_FROM {
            hooks.add_outline(&reading.sorted());
        }
        if reach == Likeness::Contains
            && reading.size >= WORDS_FROM
            && let Some(rarest) = stretches(&reading.letters).max_by_key(|stretch| rarity(stretch))
        {
            hooks.add_stretch(rarest);
        }
    }
    Ok(hooks.sorted())
}

/// The terms that a name looks up, in order.
///
/// ```
/// use uts39::{Likeness, Tailoring, Version, likeness_hooks, likeness_probes};
///
/// let (version, tailoring) = (Version::latest(), Tailoring::default());
/// let hooks = likeness_hooks("paypal", Likeness::Padded, version, &tailoring)?;
/// assert!(likeness_probes("TheRealPayPa1", version, &tailoring)?.iter().any(|probe| hooks.contains(probe)));
/// # Ok::<(), uts39::KeyTooLong>(())
/// ```
pub fn likeness_probes(name: &str, version: Version, tailoring: &Tailoring) -> Result<Vec<String>, KeyTooLong> {
    let mut probes = Terms::of_keys(name, version, tailoring)?;
    let [spelt, seen] = &Reading::both(name, version, tailoring)?;
    for reading in [spelt].into_iter().chain((seen != spelt).then_some(seen)) {
        let letters = &reading.letters[..];
        probes.add_deletions(letters);
        parts(reading).filter(|part| part.len() < letters.len()).for_each(|part| probes.add_deletions(&letters[part]));
        cores(reading, true)
            .filter(|core| weighs_enough(&letters[core.clone()]))
            .for_each(|core| probes.add_outline(&letters[core]));
        if reading.breaks.len() > 2 {
            probes.add_outline(&reading.sorted());
        }
        stretches(letters).for_each(|stretch| probes.add_stretch(stretch));
        // A target that is too short to have a stretch counts only as a word.
        for &start in &reading.breaks {
            let word = opening(&letters[start..], WORDS_FROM);
            if let Some(word) = word.filter(|word| reading.breaks_at(start + word.len()))
                && opening(word, ANYWHERE_FROM).is_none()
            {
                probes.add_outline(word);
            }
        }
    }
    Ok(probes.sorted())
}

fn weighs_enough(letters: &[char]) -> bool {
    opening(letters, WORDS_FROM).is_some()
}

/// The shortest start of some letters that has this weight.
fn opening(letters: &[char], least: usize) -> Option<&[char]> {
    let mut sum = 0;
    let last = letters.iter().position(|&c| {
        sum += weight(c);
        sum >= least
    });
    Some(&letters[..=last?])
}

/// A name that has a target in it has all the target's stretches, so any one of them will do for a hook.
fn stretches(letters: &[char]) -> impl Iterator<Item = &[char]> {
    (0..letters.len()).filter_map(|start| opening(&letters[start..], ANYWHERE_FROM))
}

/// Digits tell the members of a family such as `shop_1`, `shop_2` apart.
fn rarity(stretch: &[char]) -> usize {
    let points = |&c: &char| match c {
        '0'..='9' => 2,
        'a' | 'e' | 'i' | 'l' | 'n' | 'o' | 'r' | 's' | 't' => 0,
        _ => 1,
    };
    stretch.iter().map(points).sum()
}

/// Without `r`, `v` and `w`, a slip is one edit whether or not `rn` and `vv` count as one letter. Without separators,
/// most keys have the outline of their reading, which saves a probe.
fn outline(letters: &[char]) -> String {
    let kept = letters.iter().filter(|c| !matches!(c, 'r' | 'v' | 'w' | ' ' | '-' | '_' | '.'));
    let mut result = String::with_capacity(letters.len().min(LONGEST_TERM));
    kept.take(LONGEST_TERM).for_each(|&c| result.push(if c == 'm' { 'n' } else { blurred(c) }));
    result
}

#[derive(Default)]
struct Terms {
    /// Each with its first bytes as a number, which orders most of them without a call.
    terms: BTreeSet<(u32, String)>,
    steps: usize,
}

impl Terms {
    fn of_keys(text: &str, version: Version, tailoring: &Tailoring) -> Result<Self, KeyTooLong> {
        let (mut terms, mut buffer) = (Self::default(), KeyBuffer::new());
        for form in FORMS {
            terms.add_outline(&buffer.tailored_skeleton(text, version, form, tailoring)?.chars().collect::<Chars>());
        }
        Ok(terms)
    }

    fn add(&mut self, term: String) {
        checkpoint_at(self.steps);
        self.steps += 1;
        let start = std::array::from_fn(|at| term.as_bytes().get(at).copied().unwrap_or(0));
        self.terms.insert((u32::from_be_bytes(start), term));
    }

    fn add_outline(&mut self, letters: &[char]) {
        if !letters.is_empty() {
            self.add(outline(letters));
        }
    }

    /// The outline, and what is left of it without each letter. Two texts that are one slip apart share one of these.
    fn add_deletions(&mut self, letters: &[char]) {
        if !letters.is_empty() {
            let whole = outline(letters);
            whole.char_indices().for_each(|(at, c)| self.add([&whole[..at], &whole[at + c.len_utf8()..]].concat()));
            self.add(whole);
        }
    }

    fn add_stretch(&mut self, stretch: &[char]) {
        let mut term = String::with_capacity(4 * ANYWHERE_FROM + 1);
        term.push(STRETCH);
        stretch.iter().for_each(|&c| term.push(blurred(c)));
        self.add(term);
    }

    fn sorted(self) -> Vec<String> {
        self.terms.into_iter().map(|(_, term)| term).collect()
    }
}
