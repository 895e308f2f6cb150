//! Visits all the strings with a name's skeleton at once, as the ways to tile that key with characters' keys.
//!
//! The strings are taken in display order and without invisible characters. Every tiling is a real look-alike:
//! an override and a grapheme joiner, which belong to no script, can pin any order of letters and marks.

use super::spellings::Spellings;
use crate::Version;
use crate::interrupt::checkpoint;
use crate::normalize::{Chars, nfd};
use crate::skeleton::bidi::Direction;
use crate::skeleton::fast::put_in_display_order;
use crate::skeleton::plain::internal_skeleton;
use crate::ucd::{Flags, ScriptSet, Ucd};
use smallvec::SmallVec;
use std::collections::BTreeMap;

/// A character of a key, after the decomposed character that it came from.
type Traced = (char, char);

/// A character that can stand for a piece of the key.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tile {
    pub scripts: ScriptSet,
    /// Whether the name itself has something else there, canonical equivalents aside.
    pub differs: bool,
}

/// What a question needs to remember about a set of partial tilings. Its size must not grow with the name.
pub trait Tilings: Clone {
    /// The empty set.
    fn none() -> Self;
    /// Adds the tilings of `before`, each continued by `tile`.
    fn add(&mut self, before: &Self, tile: Tile);
}

/// Continues the empty tiling, `start`, in every way that spells the key of `name`.
pub fn all_tilings<T: Tilings>(name: &str, version: Version, start: T) -> T {
    let tiler = Tiler { ucd: version.ucd(), spellings: &version.data().spellings };
    let mut displayed: Chars = name.chars().collect();
    put_in_display_order(tiler.ucd, Direction::LeftToRight, &mut displayed);
    tiler.tile_key(&tiler.traced_key(&displayed), start)
}

struct Tiler {
    ucd: &'static Ucd,
    spellings: &'static Spellings,
}

/// Tilings whose last tile ends at the same starter, by the marks after it that the tile brings along.
type Arrivals<T> = Vec<(&'static [char], T)>;

impl Tiler {
    fn class(&self, c: char) -> u8 {
        self.ucd.of(c).combining_class
    }

    fn traced_key(&self, text: &[char]) -> Chars<Traced> {
        internal_skeleton(self.ucd, &nfd(self.ucd, text).iter().map(|&c| (c, c)).collect::<Chars<_>>())
    }

    /// Walks from one run of marks to the next. A run holds the trailing marks of the tile before it, tiles that
    /// are only marks, and the leading marks of the tile after it, all sorted by class.
    fn tile_key<T: Tilings>(&self, key: &[Traced], start: T) -> T {
        let mut pending: BTreeMap<usize, Arrivals<T>> = BTreeMap::from([(0, vec![(&[][..], start)])]);
        while let Some((position, arrivals)) = pending.pop_first() {
            checkpoint();
            let (marks, rest) = self.split_marks(&key[position..]);
            let without_leading_marks = self.cross_marks(&arrivals, marks, &[]);
            let Some(&(_, starter)) = rest.first() else { return without_leading_marks };
            self.for_each_piece(starter, |piece, sources| {
                let (leading, body, trailing) = self.split_piece(piece.unwrap_or_default());
                let body_len = body.len().max(1);
                if !starts_with(rest, body) {
                    return;
                }
                let (next_marks, _) = self.split_marks(&rest[body_len..]);
                let Some(trailing_at) = self.find_marks(next_marks, trailing, false) else { return };
                let Some(leading_at) = self.find_marks(marks, leading, true) else { return };
                let mut covered: Chars<Traced> = leading_at.iter().map(|&index| marks[index]).collect();
                covered.extend_from_slice(&rest[..body_len]);
                covered.extend(trailing_at.iter().map(|&index| next_marks[index]));

                let crossed = (!leading.is_empty()).then(|| self.cross_marks(&arrivals, marks, &leading_at));
                let ends = pending.entry(position + marks.len() + body_len).or_default();
                let slot = ends.iter().position(|(marks, _)| *marks == trailing).unwrap_or_else(|| {
                    ends.push((trailing, T::none()));
                    ends.len() - 1
                });
                for tile in self.tiles(sources, &covered) {
                    ends[slot].1.add(crossed.as_ref().unwrap_or(&without_leading_marks), tile);
                }
            });
        }
        T::none()
    }

    /// Continues the arrivals over a run of marks, except those at `reserved`.
    fn cross_marks<T: Tilings>(&self, arrivals: &Arrivals<T>, marks: &[Traced], reserved: &[usize]) -> T {
        let mut result = T::none();
        for (trailing, tilings) in arrivals {
            let Some(taken) = self.find_marks(marks, trailing, false) else { continue };
            if taken.iter().any(|index| reserved.contains(index)) {
                continue;
            }
            let free = (0..marks.len()).filter(|index| !taken.contains(index) && !reserved.contains(index));
            let free: Chars<Traced> = free.map(|index| marks[index]).collect();
            result.add(&self.tile_marks(&free, tilings), Tile { scripts: ScriptSet::ALL, differs: false });
        }
        result
    }

    fn tile_marks<T: Tilings>(&self, marks: &[Traced], start: &T) -> T {
        if marks.is_empty() {
            return start.clone();
        }
        let mut pending = BTreeMap::from([(0, start.clone())]);
        while let Some((position, before)) = pending.pop_first() {
            checkpoint();
            let rest = &marks[position..];
            let Some(&(_, mark)) = rest.first() else { return before };
            self.for_each_piece(mark, |piece, sources| {
                let len = piece.map_or(1, <[_]>::len);
                if piece.is_none_or(|piece| starts_with(rest, piece)) {
                    let after = pending.entry(position + len).or_insert_with(T::none);
                    self.tiles(sources, &rest[..len]).into_iter().for_each(|tile| after.add(&before, tile));
                }
            });
        }
        T::none()
    }

    /// Visits each key with this anchor and the characters that give it. `None` is the anchor standing for itself.
    fn for_each_piece(
        &self,
        anchor: char,
        mut visit: impl FnMut(Option<&'static [char]>, &mut dyn Iterator<Item = char>),
    ) {
        if self.ucd.prototype(anchor).is_none() && !self.ucd.of(anchor).has(Flags::IGNORABLE) {
            visit(None, &mut std::iter::once(anchor));
        }
        for (piece, group) in self.spellings.anchored_at(anchor) {
            visit(Some(piece), &mut group.iter().map(|spelling| spelling.source));
        }
    }

    /// The distinct tiles among characters whose key is `covered`.
    fn tiles(&self, sources: &mut dyn Iterator<Item = char>, covered: &[Traced]) -> SmallVec<[Tile; 8]> {
        let is_original = |source: char| {
            let could_be = source == covered[0].0 || self.ucd.of(source).has(Flags::DECOMPOSES);
            could_be && nfd(self.ucd, &[source]).contains(&covered[0].0) && *self.traced_key(&[source]) == *covered
        };
        let mut tiles = SmallVec::<[Tile; 8]>::new();
        for tile in sources.map(|source| Tile { scripts: self.ucd.scripts(source), differs: !is_original(source) }) {
            if !tiles.contains(&tile) {
                tiles.push(tile);
            }
        }
        tiles
    }

    /// The leading marks, everything from the first starter to the last, and the trailing marks.
    fn split_piece<'a>(&self, piece: &'a [char]) -> (&'a [char], &'a [char], &'a [char]) {
        let is_starter = |&c: &char| self.class(c) == 0;
        let start = piece.iter().position(is_starter).unwrap_or(0);
        let end = piece.iter().rposition(is_starter).map_or(0, |last| last + 1);
        (&piece[..start], &piece[start..end], &piece[end..])
    }

    fn split_marks<'a>(&self, key: &'a [Traced]) -> (&'a [Traced], &'a [Traced]) {
        key.split_at(key.iter().position(|&(_, c)| self.class(c) == 0).unwrap_or(key.len()))
    }

    /// Where a tile's marks lie in a run: they are the first of their classes, or the `last`.
    fn find_marks(&self, run: &[Traced], marks: &[char], last: bool) -> Option<SmallVec<[usize; 4]>> {
        let mut found = SmallVec::new();
        for wanted in marks.chunk_by(|&a, &b| self.class(a) == self.class(b)) {
            let class = self.class(wanted[0]);
            let start = if last {
                run.partition_point(|&(_, c)| self.class(c) <= class).checked_sub(wanted.len())?
            } else {
                run.partition_point(|&(_, c)| self.class(c) < class)
            };
            if !starts_with(&run[start..], wanted) {
                return None;
            }
            found.extend(start..start + wanted.len());
        }
        Some(found)
    }
}

fn starts_with(key: &[Traced], piece: &[char]) -> bool {
    key.iter().map(|traced| &traced.1).take(piece.len()).eq(piece)
}
