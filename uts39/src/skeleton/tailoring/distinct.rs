//! The steps of [`plain`], for a site that lets some characters keep their own shape.

use super::replacements::Replacements;
use crate::Version;
use crate::interrupt::checkpoint_at;
use crate::normalize::{Carrier, Chars, flat_map, nfd};
use crate::skeleton::bidi::{Direction, display_order};
use crate::skeleton::loose::{Variants, loosen};
use crate::skeleton::{Form, plain};
use crate::ucd::Ucd;

/// Simple case folding, which gives one character for one. Marks stay, so that NFD does.
pub fn lower(ucd: &Ucd, c: char) -> char {
    match ucd.case_folding(c) {
        _ if c == 'ẞ' => 'ß',
        Some(&[folded]) if !ucd.of(c).category.is_mark() => folded,
        _ => c,
    }
}

pub fn lowered<T: Carrier>(ucd: &Ucd, text: &[T]) -> Chars<T> {
    flat_map(text, |c, emit| emit(lower(ucd, c)))
}

pub fn decomposed(ucd: &Ucd, text: &str) -> Chars {
    nfd(ucd, &text.chars().collect::<Chars>())
}

pub struct Distinct {
    pub ucd: &'static Ucd,
    pub variants: Variants,
    /// The characters, in NFD and lower case.
    pub spellings: Replacements,
    /// From each sequence that is the prototype of one of them, in either case, back to it.
    pub sequences: Replacements,
}

impl Distinct {
    pub fn new(written: &[String], version: Version) -> Self {
        let ucd = version.ucd();
        let spellings: Vec<_> = written.iter().map(|text| lowered(ucd, &decomposed(ucd, text)).to_vec()).collect();
        let alone: Vec<_> = spellings.iter().filter(|spelling| spelling.len() == 1).map(|single| single[0]).collect();
        let mapped = ucd.prototypes.sources.iter().filter(|(_, start, end)| end - start > 1 && !alone.is_empty());
        let own = mapped.map(|entry| entry.0).filter(|&c| alone.contains(&lower(ucd, c)));
        let sequences = own.map(|c| (nfd(ucd, &plain::prototypes(ucd, &[c])).to_vec(), vec![c]));
        Self {
            ucd,
            variants: version.data().tables.variants,
            sequences: Replacements::new(sequences),
            spellings: Replacements::new(spellings.into_iter().map(|spelling| (spelling, Vec::new()))),
        }
    }

    /// [`plain::skeleton`], with `tidy` for its step of that name.
    pub fn skeleton<T: Carrier>(&self, text: &[T], form: Form, tidy: fn(&Ucd, &[T]) -> Chars<T>) -> Chars<T> {
        let key = |text, form| self.skeleton(text, form, tidy);
        let displayed = |direction| self.internal_skeleton(&display_order(self.ucd, direction, text));
        match form {
            Form::Standard => displayed(Direction::LeftToRight),
            Form::Rtl => displayed(Direction::RightToLeft),
            Form::FirstStrong => displayed(Direction::FirstStrong),
            Form::Internal => self.internal_skeleton(text),
            Form::Caseless => self.skeleton(&self.fold(&plain::respell(self.ucd, text)), Form::Visual, tidy),
            Form::Visual => tidy(self.ucd, &self.settle(key(text, Form::Standard))),
            Form::Strict => self.strict(&key(text, Form::Visual)),
            Form::Loose => loosen(self.ucd, self.variants, key(text, Form::Strict), |text| self.kept(text)),
        }
    }

    /// Whether each character of a text in NFD is, or is part of, a distinct one.
    pub fn kept<T: Carrier>(&self, text: &[T]) -> Chars<bool> {
        self.spellings.covers(text, |c| lower(self.ucd, c))
    }

    /// Takes NFD, lets `step` change each stretch of distinct characters or of others, and takes NFD again.
    fn by_stretches<T: Carrier>(&self, text: &[T], step: impl Fn(&[T], bool) -> Chars<T>) -> Chars<T> {
        let text = nfd(self.ucd, text);
        let (mut result, mut rest) = (Chars::with_capacity(text.len()), &text[..]);
        for (index, run) in self.kept(&text).chunk_by(|a, b| a == b).enumerate() {
            checkpoint_at(index);
            let (stretch, after) = rest.split_at(run.len());
            result.extend(step(stretch, run[0]));
            rest = after;
        }
        drop(text);
        nfd(self.ucd, &result)
    }

    pub fn internal_skeleton<T: Carrier>(&self, text: &[T]) -> Chars<T> {
        let prototype = |c, emit: &mut dyn FnMut(char)| match self.ucd.prototype(c) {
            // Sequences only shrink, so this cannot fail.
            Some(prototype) => self.sequences.apply(&nfd(self.ucd, prototype)).into_iter().flatten().for_each(emit),
            None => emit(c),
        };
        self.by_stretches(text, |stretch, is_kept| {
            if is_kept { stretch.into() } else { flat_map(&plain::remove_ignorables(self.ucd, stretch), prototype) }
        })
    }

    pub fn fold<T: Carrier>(&self, text: &[T]) -> Chars<T> {
        self.by_stretches(
            text,
            |stretch, is_kept| {
                if is_kept { lowered(self.ucd, stretch) } else { plain::fold(self.ucd, stretch) }
            },
        )
    }

    pub fn settle<T: Carrier>(&self, text: Chars<T>) -> Chars<T> {
        plain::repeat_until_settled(text, |text| self.internal_skeleton(&self.fold(text)))
    }

    pub fn strict<T: Carrier>(&self, key: &[T]) -> Chars<T> {
        let replace = |(&item, is_kept): (&T, bool)| if item.char() == 'i' && !is_kept { item.with('l') } else { item };
        key.iter().zip(self.kept(key)).map(replace).collect()
    }
}
