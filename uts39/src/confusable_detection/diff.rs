//! Where two look-alikes differ.

use crate::Version;
use crate::interrupt::checkpoint_at;
use crate::normalize::Chars;
use crate::skeleton::bidi::Direction;
use crate::skeleton::plain::bidi_skeleton;
use crate::ucd::Ucd;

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
    let (a, b) = (TracedName::new(version.ucd(), a), TracedName::new(version.ucd(), b));
    if !a.key.iter().map(|traced| traced.1).eq(b.key.iter().map(|traced| traced.1)) {
        return Vec::new();
    }
    // The first pair is whatever invisible characters open the names.
    let mut pairs = vec![(a.invisibles_from(0).collect::<Vec<_>>(), b.invisibles_from(0).collect::<Vec<_>>())];
    let (mut start, mut end) = (0, 0);
    for index in 0..a.key.len() {
        checkpoint_at(index);
        end = end.max(a.key_end[a.key[index].0]).max(b.key_end[b.key[index].0]);
        if end == index + 1 {
            pairs.push((a.sources(start..end), b.sources(start..end)));
            start = end;
        }
    }
    pairs.sort_by_key(|(in_a, _)| in_a.first().copied());
    let mut order_in_b: Vec<_> = pairs.iter().map(|(_, in_b)| in_b.first().copied()).collect();
    order_in_b.sort_unstable();

    let mut differences = Vec::new();
    for ((in_a, in_b), expected) in pairs.iter().zip(order_in_b) {
        let moved = in_b.first().copied() != expected;
        let common = in_a.iter().zip(in_b).take_while(|&(&x, &y)| !moved && a.chars[x] == b.chars[y]).count();
        if common < in_a.len().max(in_b.len()) {
            differences.push(Difference { a: a.piece(in_a, common), b: b.piece(in_b, common) });
        }
    }
    differences
}

struct TracedName {
    chars: Vec<char>,
    /// Each character of the key, after the index of the one that gave it.
    key: Chars<(usize, char)>,
    /// Where each character's last trace in the key ends; 0 if it leaves none.
    key_end: Vec<usize>,
}

impl TracedName {
    fn new(ucd: &Ucd, name: &str) -> Self {
        let chars: Vec<char> = name.chars().collect();
        let key = bidi_skeleton(ucd, Direction::LeftToRight, &name.chars().enumerate().collect::<Vec<_>>());
        let mut key_end = vec![0; chars.len()];
        for (index, &(source, _)) in key.iter().enumerate() {
            key_end[source] = index + 1;
        }
        Self { chars, key, key_end }
    }

    fn invisibles_from(&self, start: usize) -> impl Iterator<Item = usize> {
        (start..self.chars.len()).take_while(|&index| self.key_end[index] == 0)
    }

    /// The characters that give a part of the key, with the invisible ones after each.
    fn sources(&self, part: std::ops::Range<usize>) -> Vec<usize> {
        let mut visible: Vec<_> = self.key[part].iter().map(|traced| traced.0).collect();
        visible.sort_unstable();
        visible.dedup();
        visible.into_iter().flat_map(|index| std::iter::once(index).chain(self.invisibles_from(index + 1))).collect()
    }

    fn piece(&self, indexes: &[usize], skipped: usize) -> Piece {
        let start = indexes.get(skipped).copied().unwrap_or(indexes.last().map_or(0, |last| last + 1));
        Piece { position: start + 1, text: indexes[skipped..].iter().map(|&index| self.chars[index]).collect() }
    }
}
