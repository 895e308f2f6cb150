//! Normalization as one Unicode version defines it.
//!
//! Decompositions never change once assigned, so the newest ones serve every version. The version's own
//! properties say which characters have any, which leaves later characters alone.

use crate::interrupt::checkpoint_at;
use crate::ucd::{Category, Flags, Ucd};
use smallvec::SmallVec;
use unicode_normalization::char::{decompose_canonical, decompose_compatible};

/// Text between two steps of an algorithm. An ordinary name stays on the stack.
pub type Chars<T = char> = SmallVec<[T; 64]>;

/// A character, possibly with something that follows it through every mapping.
pub trait Carrier: Copy {
    fn char(self) -> char;
    fn with(self, c: char) -> Self;
}

impl Carrier for char {
    fn char(self) -> char {
        self
    }

    fn with(self, c: char) -> Self {
        c
    }
}

/// A character and where it came from.
impl<Origin: Copy> Carrier for (Origin, char) {
    fn char(self) -> char {
        self.1
    }

    fn with(self, c: char) -> Self {
        (self.0, c)
    }
}

pub fn characters<T: Carrier>(text: &[T]) -> impl Iterator<Item = char> {
    text.iter().map(|item| item.char())
}

/// Replaces each character by those that `replace` emits for it.
pub fn flat_map<T: Carrier>(text: &[T], replace: impl Fn(char, &mut dyn FnMut(char))) -> Chars<T> {
    let mut result = Chars::with_capacity(text.len());
    for (index, &item) in text.iter().enumerate() {
        checkpoint_at(index);
        replace(item.char(), &mut |c| result.push(item.with(c)));
    }
    result
}

pub fn nfd<T: Carrier>(ucd: &Ucd, text: &[T]) -> Chars<T> {
    decompose(ucd, text, |c, emit| decompose_canonical(c, emit))
}

pub fn nfkd<T: Carrier>(ucd: &Ucd, text: &[T]) -> Chars<T> {
    decompose(ucd, text, |c, emit| decompose_compatible(c, emit))
}

pub fn nfc<T: Carrier>(ucd: &Ucd, text: &[T]) -> Chars<T> {
    recompose(ucd, &nfd(ucd, text))
}

pub fn nfkc<T: Carrier>(ucd: &Ucd, text: &[T]) -> Chars<T> {
    recompose(ucd, &nfkd(ucd, text))
}

/// A cheap test that most text in NFC passes, and no other. Allowed characters survive normalization.
pub fn is_surely_nfc(ucd: &Ucd, text: &[char]) -> bool {
    let (mut last, mut last_class) = ('\0', 0);
    text.iter().all(|&c| {
        let (properties, class) = (ucd.of(c), ucd.of(c).combining_class);
        let is_ordered = class == 0 || class >= last_class;
        let survives = !properties.has(Flags::DECOMPOSES) || properties.is_allowed();
        // A starter can compose only with the character just before it.
        let stays_apart = !properties.has(Flags::COMPOSES_BACKWARD) || (class == 0 && compose(ucd, last, c).is_none());
        (last, last_class) = (c, class);
        is_ordered && survives && stays_apart
    })
}

/// The primary composite of two characters.
pub fn compose(ucd: &Ucd, first: char, second: char) -> Option<char> {
    if !ucd.of(second).has(Flags::COMPOSES_BACKWARD) {
        return None;
    }
    unicode_normalization::char::compose(first, second).filter(|&c| ucd.of(c).category != Category::Unassigned)
}

fn decompose<T: Carrier>(ucd: &Ucd, text: &[T], split: impl Fn(char, &mut dyn FnMut(char))) -> Chars<T> {
    let mut result = flat_map(text, |c, emit| if ucd.of(c).has(Flags::DECOMPOSES) { split(c, emit) } else { emit(c) });
    let class = |item: &T| ucd.of(item.char()).combining_class;
    for (index, marks) in result.split_mut(|item| class(item) == 0).enumerate() {
        checkpoint_at(index);
        marks.sort_by_key(class);
    }
    result
}

fn recompose<T: Carrier>(ucd: &Ucd, decomposed: &[T]) -> Chars<T> {
    let mut result = Chars::<T>::with_capacity(decomposed.len());
    let mut last_starter: Option<usize> = None;
    let mut last_class = 0;
    for (index, &item) in decomposed.iter().enumerate() {
        checkpoint_at(index);
        let class = ucd.of(item.char()).combining_class;
        if let Some(starter) = last_starter
            && (last_class == 0 || last_class < class)
            && let Some(composite) = compose(ucd, result[starter].char(), item.char())
        {
            result[starter] = result[starter].with(composite);
            continue;
        }
        if class == 0 {
            last_starter = Some(result.len());
        }
        last_class = class;
        result.push(item);
    }
    result
}
