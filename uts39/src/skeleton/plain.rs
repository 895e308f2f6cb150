//! The definition of every key, step by step. The fast tables are computed from it and tested against it.

use super::bidi::{Direction, display_order};
use super::form::Form;
use super::loose::{Variants, loosen, nothing_kept};
use crate::interrupt::checkpoint_at;
use crate::normalize::{Carrier, Chars, characters, flat_map, nfd, nfkd};
use crate::ucd::{Category, Flags, Ucd};

pub const DOT_ABOVE: char = '\u{307}';
pub const BRAILLE_BLANK: char = '\u{2800}';
pub const SETTLING_ROUNDS: usize = 3;

pub fn skeleton<T: Carrier>(ucd: &Ucd, variants: Variants, text: &[T], form: Form) -> Chars<T> {
    let key = |text, form| skeleton(ucd, variants, text, form);
    match form {
        Form::Standard => bidi_skeleton(ucd, Direction::LeftToRight, text),
        Form::Rtl => bidi_skeleton(ucd, Direction::RightToLeft, text),
        Form::FirstStrong => bidi_skeleton(ucd, Direction::FirstStrong, text),
        Form::Internal => internal_skeleton(ucd, text),
        Form::Caseless => skeleton(ucd, variants, &fold(ucd, &respell(ucd, text)), Form::Visual),
        Form::Visual => tidy(ucd, &settle(ucd, key(text, Form::Standard))),
        Form::Strict => flat_map(&key(text, Form::Visual), |c, emit| emit(if c == 'i' { 'l' } else { c })),
        Form::Loose => loosen(ucd, variants, key(text, Form::Strict), nothing_kept),
    }
}

/// §4, `internalSkeleton`.
pub fn internal_skeleton<T: Carrier>(ucd: &Ucd, text: &[T]) -> Chars<T> {
    let mut text = nfd(ucd, text);
    text = remove_ignorables(ucd, &text);
    text = prototypes(ucd, &text);
    nfd(ucd, &text)
}

/// §4, `bidiSkeleton`.
pub fn bidi_skeleton<T: Carrier>(ucd: &Ucd, direction: Direction, text: &[T]) -> Chars<T> {
    internal_skeleton(ucd, &display_order(ucd, direction, text))
}

pub fn remove_ignorables<T: Carrier>(ucd: &Ucd, text: &[T]) -> Chars<T> {
    flat_map(text, |c, emit| {
        if !ucd.of(c).has(Flags::IGNORABLE) {
            emit(c);
        }
    })
}

pub fn prototypes<T: Carrier>(ucd: &Ucd, text: &[T]) -> Chars<T> {
    flat_map(text, |c, emit| ucd.prototype(c).unwrap_or(&[c]).iter().copied().for_each(emit))
}

pub fn fold_case<T: Carrier>(ucd: &Ucd, text: &[T]) -> Chars<T> {
    flat_map(text, |c, emit| ucd.case_folding(c).unwrap_or(&[c]).iter().copied().for_each(emit))
}

/// Removes case and compatibility differences.
pub fn fold<T: Carrier>(ucd: &Ucd, text: &[T]) -> Chars<T> {
    let mut text = nfd(ucd, text);
    text = remove_ignorables(ucd, &text);
    for _ in 0..2 {
        text = fold_case(ucd, &text);
        text = nfkd(ucd, &text);
    }
    text
}

/// A prototype can be a capital, and a folded capital can have a prototype, so the two take turns.
pub fn settle<T: Carrier>(ucd: &Ucd, text: Chars<T>) -> Chars<T> {
    repeat_until_settled(text, |text| internal_skeleton(ucd, &fold(ucd, text)))
}

pub fn repeat_until_settled<T: Carrier>(mut text: Chars<T>, round: impl Fn(&[T]) -> Chars<T>) -> Chars<T> {
    for _ in 0..SETTLING_ROUNDS {
        let next = round(&text);
        if characters(&next).eq(characters(&text)) {
            break;
        }
        text = next;
    }
    text
}

/// §5.4, 3: one spelling for Indic sequences that are drawn alike.
pub fn respell<T: Carrier>(ucd: &Ucd, text: &[T]) -> Chars<T> {
    let text = nfd(ucd, text);
    let mut result = Chars::with_capacity(text.len());
    let mut rest = text.as_slice();
    while let Some(&item) = rest.first() {
        checkpoint_at(result.len());
        let first = item.char();
        let candidates = if ucd.of(first).has(Flags::STARTS_RESPELLING) {
            &ucd.respellings[ucd.respellings.partition_point(|rule| rule.0[0] < first)..]
        } else {
            &[]
        };
        let longest = candidates
            .iter()
            .take_while(|rule| rule.0[0] == first)
            .filter(|rule| characters(rest).take(rule.discouraged().len()).eq(characters(rule.discouraged())))
            .max_by_key(|rule| rule.discouraged().len());
        result.extend(longest.map_or(&[first][..], |rule| rule.preferred()).iter().map(|&c| item.with(c)));
        rest = &rest[longest.map_or(1, |rule| rule.discouraged().len())..];
    }
    result
}

/// Every blank becomes a space, and the remaining controls go.
pub fn unify_blanks<T: Carrier>(ucd: &Ucd, text: &[T]) -> Chars<T> {
    flat_map(text, |c, emit| {
        if ucd.of(c).has(Flags::WHITE_SPACE) || c == BRAILLE_BLANK {
            emit(' ');
        } else if ucd.of(c).category != Category::Control {
            emit(c);
        }
    })
}

/// Removes what a reader cannot see: spare blanks, controls, and a dot on a letter that has one.
pub fn tidy<T: Carrier>(ucd: &Ucd, text: &[T]) -> Chars<T> {
    let mut result = Chars::<T>::with_capacity(text.len());
    for item in unify_blanks(ucd, text) {
        let last = result.last().map_or(' ', |last| last.char());
        if !matches!((last, item.char()), (' ', ' ') | ('i' | 'j', DOT_ABOVE)) {
            result.push(item);
        }
    }
    if result.last().is_some_and(|last| last.char() == ' ') {
        result.pop();
    }
    result
}
