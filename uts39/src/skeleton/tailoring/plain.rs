//! The definition of a tailored key.
//!
//! `same` acts twice. In the name, it makes each string count as its group's first, wherever it stands. In the key, it
//! does so for their look-alikes, which would otherwise stop clashing with them.

use super::KeyTooLong;
use super::distinct::{Distinct, decomposed, lower, lowered};
use super::replacements::Replacements;
use super::syntax::Written;
use crate::Version;
use crate::interrupt::{checkpoint, checkpoint_at};
use crate::normalize::{Carrier, Chars, nfd};
use crate::skeleton::{Form, plain};
use crate::ucd::Category;
use std::collections::BTreeMap;

/// A tailoring as one version and form read it.
pub struct Rules {
    pub form: Form,
    pub distinct: Distinct,
    pub ignored: Replacements,
    /// The shape of each ignored character, and whether a letter has it.
    ignored_shapes: BTreeMap<Chars, bool>,
    pub same_in_name: Replacements,
    pub same_in_key: Replacements,
}

impl Rules {
    pub fn new(written: &Written, version: Version, form: Form) -> Self {
        let (ucd, distinct) = (version.ucd(), Distinct::new(&written.distinct, version));
        let spelling = |text: &str| spelled(&distinct, form, &text.chars().collect::<Chars>()).to_vec();
        let ignored = |c| nfd(ucd, &[c]).into_iter().map(|part| as_ignored(&distinct, form, part)).collect();
        let mut ignored_shapes = BTreeMap::new();
        for c in written.ignore.chars() {
            *ignored_shapes.entry(shape(&distinct, form, &spelling(&c.to_string()))).or_default() |=
                ucd.of(c).category == Category::Letter;
        }
        ignored_shapes.remove(&Chars::new());
        let in_name =
            written.same.iter().flat_map(|group| group.iter().map(|text| (spelling(text), spelling(&group[0]))));
        // Untrimmed, so that a space has a key.
        let key = |text: &String| distinct.skeleton(&decomposed(ucd, text), form, plain::unify_blanks).to_vec();
        let in_key = written.same.iter().flat_map(|group| join_keys(group.iter().map(key)));
        Self {
            form,
            ignored: Replacements::new(written.ignore.chars().map(|c| (ignored(c), Vec::new()))),
            ignored_shapes,
            same_in_name: Replacements::new(in_name),
            same_in_key: Replacements::new(in_key),
            distinct,
        }
    }

    pub fn skeleton<T: Carrier>(&self, text: &[T]) -> Result<Chars<T>, KeyTooLong> {
        let mut text = self.rewrite_name(text, |c| self.looks_ignored(c))?;
        text = self.distinct.skeleton(&text, self.form, plain::tidy);
        self.rewrite_key(&text)
    }

    pub fn rewrites_names(&self) -> bool {
        !self.ignored.is_empty() || !self.same_in_name.is_empty()
    }

    /// `looks_ignored` is [`Self::looks_ignored`], or something quicker that agrees with it.
    pub fn rewrite_name<T: Carrier>(
        &self,
        text: &[T],
        looks_ignored: impl Fn(char) -> bool,
    ) -> Result<Chars<T>, KeyTooLong> {
        if !self.rewrites_names() {
            return Ok(text.into());
        }
        let text = self.remove_ignored(&spelled(&self.distinct, self.form, text), looks_ignored);
        self.same_in_name.apply(&nfd(self.distinct.ucd, &text))
    }

    pub fn remove_ignored<T: Carrier>(&self, text: &[T], looks_ignored: impl Fn(char) -> bool) -> Chars<T> {
        let ignored = self.ignored.covers(text, |c| as_ignored(&self.distinct, self.form, c));
        let mut result = Chars::with_capacity(text.len());
        for (index, (&item, is_ignored)) in text.iter().zip(ignored).enumerate() {
            checkpoint_at(index);
            if !is_ignored && !looks_ignored(item.char()) {
                result.push(item);
            }
        }
        result
    }

    pub fn rewrite_key<T: Carrier>(&self, key: &[T]) -> Result<Chars<T>, KeyTooLong> {
        let key = self.same_in_key.apply(key)?;
        Ok(if self.form.settles() && !self.same_in_key.is_empty() { plain::tidy(self.distinct.ucd, &key) } else { key })
    }

    /// A letter goes only for looking like a letter: to ignore `'` and `0` is not to ignore Hebrew yod and `o`.
    pub fn looks_ignored(&self, c: char) -> bool {
        let is_letter = self.distinct.ucd.of(c).category == Category::Letter;
        !self.ignored_shapes.is_empty()
            && self
                .ignored_shapes
                .get(&shape(&self.distinct, self.form, &[c]))
                .is_some_and(|&of_letter| of_letter || !is_letter)
    }
}

/// The spelling in which names and rules are compared.
pub fn spelled<T: Carrier>(distinct: &Distinct, form: Form, text: &[T]) -> Chars<T> {
    let text = nfd(distinct.ucd, text);
    if form == Form::Caseless { lowered(distinct.ucd, &text) } else { text }
}

/// A character is ignored in either case under every form that settles.
pub fn as_ignored(distinct: &Distinct, form: Form, c: char) -> char {
    if form.settles() { lower(distinct.ucd, c) } else { c }
}

/// What one character looks like: its `internal` key, which the forms that settle also settle.
fn shape(distinct: &Distinct, form: Form, character: &[char]) -> Chars {
    let key = distinct.internal_skeleton(character);
    if form.settles() { plain::unify_blanks(distinct.ucd, &distinct.settle(key)) } else { key }
}

/// Maps the keys of a group to the first. If that holds another, as `ue` does the `loose` key of `ü`, replacing would
/// never make them equal, and so they are mapped to the shortest that it holds.
fn join_keys(keys: impl Iterator<Item = Vec<char>>) -> Vec<(Vec<char>, Vec<char>)> {
    let keys: Vec<_> = keys.inspect(|_| checkpoint()).filter(|key| !key.is_empty()).collect();
    let held = keys.iter().filter(|key| keys[0].windows(key.len()).any(|part| part == *key));
    let Some(target) = held.min_by_key(|key| key.len()) else { return Vec::new() };
    keys.iter().filter(|key| *key != target).map(|key| (key.clone(), target.clone())).collect()
}
