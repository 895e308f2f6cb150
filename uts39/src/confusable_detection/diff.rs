//! Where two look-alikes differ.

use crate::interrupt::checkpoint_at;
use crate::normalize::Chars;
use crate::{Form, KeyTooLong, Tailoring, Version};
use std::ops::Range;

/// Some characters of a name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    /// Where they start, counting code points from 1. For an empty piece, where the other name's would go.
    pub position: usize,
    /// The characters.
    pub text: String,
}

/// Pieces of two names that look the same but are not.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    /// The piece of the first name.
    pub a: Piece,
    /// The piece of the second name.
    pub b: Piece,
}

/// The smallest pieces in which two names with the same standard key differ, in the order of the first name.
///
/// Equal pieces are listed if they are stored in another order. Names with different keys give nothing.
pub fn confusable_diff(a: &str, b: &str, version: Version) -> Vec<Difference> {
    // Only rules can make a key too long.
    Tailoring::default().confusable_diff(a, b, version, Form::Standard).unwrap_or_default()
}

impl Tailoring {
    /// [`confusable_diff`] for the key of any form. [`Tailoring::default`] gives that of the plain key.
    pub fn confusable_diff(
        &self,
        a: &str,
        b: &str,
        version: Version,
        form: Form,
    ) -> Result<Vec<Difference>, KeyTooLong> {
        let trace = |name| TracedName::new(name, |text| self.trace(text, version, form));
        let (a, b) = (trace(a)?, trace(b)?);
        Ok(if a.key == b.key { differences(&a, &b) } else { Vec::new() })
    }
}

fn differences(a: &TracedName, b: &TracedName) -> Vec<Difference> {
    let mut parts = shared_parts(a, b);
    parts.sort_by_key(|part| part.first_in_a);
    let mut order_in_b: Vec<_> = parts.iter().map(|part| part.first_in_b).collect();
    order_in_b.sort_unstable();

    let opening =
        difference((a, &Vec::from_iter(a.traceless_from(0))), (b, &Vec::from_iter(b.traceless_from(0))), false);
    let others = parts.iter().zip(order_in_b).enumerate().filter_map(|(index, (part, expected))| {
        checkpoint_at(index);
        difference((a, &a.sources(&part.key)), (b, &b.sources(&part.key)), part.first_in_b != expected)
    });
    opening.into_iter().chain(others).collect()
}

/// A stretch of the key that comes from whole characters in both names, and the first of them in each.
struct Part {
    key: Range<usize>,
    first_in_a: u32,
    first_in_b: u32,
}

/// Cuts the key wherever no character of either name has traces on both sides.
fn shared_parts(a: &TracedName, b: &TracedName) -> Vec<Part> {
    let mut parts = Vec::new();
    let (mut start, mut end, mut first_in_a, mut first_in_b) = (0, 0, u32::MAX, u32::MAX);
    for (index, (&in_a, &in_b)) in a.origins.iter().zip(&b.origins).enumerate() {
        checkpoint_at(index);
        end = end.max(a.key_end[in_a as usize]).max(b.key_end[in_b as usize]);
        (first_in_a, first_in_b) = (first_in_a.min(in_a), first_in_b.min(in_b));
        if end == index + 1 {
            parts.push(Part { key: start..end, first_in_a, first_in_b });
            (start, first_in_a, first_in_b) = (end, u32::MAX, u32::MAX);
        }
    }
    parts
}

/// Some characters of a name, by their indexes.
type Side<'a> = (&'a TracedName, &'a [usize]);

/// What is left of two sides after the start that they share, which is none if they have `moved`.
fn difference((a, in_a): Side, (b, in_b): Side, moved: bool) -> Option<Difference> {
    // The marks of another part can stand between two characters in one name and not in the other.
    let is_shared = |&(&x, &y): &(&usize, &usize)| a.chars[x] == b.chars[y] && x - in_a[0] == y - in_b[0];
    let shared = if moved { 0 } else { in_a.iter().zip(in_b).take_while(is_shared).count() };
    (shared < in_a.len().max(in_b.len())).then(|| Difference { a: a.piece(in_a, shared), b: b.piece(in_b, shared) })
}

struct TracedName {
    chars: Vec<char>,
    key: String,
    /// For each character of the key, the index of the one that gave it.
    origins: Vec<u32>,
    /// Where each character's last trace in the key ends; 0 if it leaves none.
    key_end: Vec<usize>,
}

impl TracedName {
    fn new(
        name: &str,
        key_of: impl Fn(&[(u32, char)]) -> Result<Chars<(u32, char)>, KeyTooLong>,
    ) -> Result<Self, KeyTooLong> {
        let (origins, key): (Vec<_>, String) = key_of(&Vec::from_iter((0..).zip(name.chars())))?.into_iter().unzip();
        let chars: Vec<char> = name.chars().collect();
        let mut key_end = vec![0; chars.len()];
        for (index, &origin) in origins.iter().enumerate() {
            key_end[origin as usize] = index + 1;
        }
        Ok(Self { chars, key, origins, key_end })
    }

    /// A character leaves no trace if the form drops it, or replaces it together with the one before.
    fn traceless_from(&self, start: usize) -> impl Iterator<Item = usize> {
        (start..self.chars.len()).take_while(|&index| self.key_end[index] == 0)
    }

    /// The characters that give a part of the key, with the traceless ones after each.
    fn sources(&self, part: &Range<usize>) -> Vec<usize> {
        let mut traced = self.origins[part.clone()].to_vec();
        traced.sort_unstable();
        traced.dedup();
        let with_traceless = |index: usize| std::iter::once(index).chain(self.traceless_from(index + 1));
        traced.into_iter().flat_map(|index| with_traceless(index as usize)).collect()
    }

    fn piece(&self, indexes: &[usize], skipped: usize) -> Piece {
        let start = indexes.get(skipped).copied().unwrap_or(indexes.last().map_or(0, |last| last + 1));
        Piece { position: start + 1, text: indexes[skipped..].iter().map(|&index| self.chars[index]).collect() }
    }
}
