//! Likeness, words, and the terms by which an index finds them.

use crate::boundary::{Call, Names};
use std::cell::Cell;
use uts39::{Likeness, Tailoring, Target, Version};

const TAILORING_POSITION: usize = 3;

/// The target of a call site's last call, as it was given and as it was read.
#[derive(Default)]
pub struct CachedTarget(Cell<Option<Box<(String, Version, Target)>>>);

sql_functions! {
    fn likeness_of(name: &str, target: &str, version: Version, tailoring: &Tailoring, call: &Call) {
        // Otherwise the next call may have another tailoring, which would read the same target in another way.
        if !tailoring.is_empty() && !call.is_constant(TAILORING_POSITION) {
            return Ok(uts39::likeness_of(name, target, version, tailoring)?);
        }
        let cache = &call.site().target.0;
        let cached = match cache.take() {
            Some(cached) if cached.0 == target && cached.1 == version => cached,
            _ => Box::new((target.to_owned(), version, Target::new(target, version, tailoring)?)),
        };
        let likeness = cached.2.likeness_of(name, tailoring);
        cache.set(Some(cached));
        Ok(likeness?)
    }

    fn likeness_hooks(target: &str, reach: Likeness, version: Version, tailoring: &Tailoring) {
        Ok(uts39::likeness_hooks(target, reach, version, tailoring)?)
    }

    fn likeness_probes(name: &str, version: Version, tailoring: &Tailoring) {
        Ok(uts39::likeness_probes(name, version, tailoring)?)
    }

    fn has_word(name: &str, target: &str, version: Version, tailoring: &Tailoring) {
        Ok(uts39::has_word(name, target, version, tailoring)?)
    }

    fn word_hooks(target: &str, version: Version, tailoring: &Tailoring) {
        Ok(uts39::word_hooks(target, version, tailoring)?)
    }

    fn word_probes(name: &str, version: Version, tailoring: &Tailoring) {
        Ok(uts39::word_probes(name, version, tailoring)?)
    }

    fn folded_spelling(word: &str) {
        Ok(uts39::folded_spelling(word))
    }

    fn without_words(name: &str, words: Names) {
        Ok(uts39::without_words(name, &words.0))
    }
}
