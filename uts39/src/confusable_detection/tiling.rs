//! Visits all the strings with a name's skeleton at once, as the ways to tile that key with characters' keys.
//!
//! The strings are taken in display order and without invisible characters. Every tiling is a real look-alike:
//! an override and a grapheme joiner, which belong to no script, can pin any order of letters and marks.

use super::pieces::{Piece, Pieces, Traced, starts_with};
use super::tile_sets::{SetId, Tile, TileSets};
use crate::Version;
use crate::interrupt::{checkpoint, checkpoint_at};
use crate::normalize::{Chars, nfd};
use crate::skeleton::bidi::Direction;
use crate::skeleton::fast::put_in_display_order;
use crate::skeleton::plain::internal_skeleton;
use crate::ucd::{Flags, Ucd};
use smallvec::SmallVec;

/// Continues `start` in every way that spells the key of `name`. `tile_of` says what a character counts as.
pub fn all_tilings(name: &str, version: Version, start: Tile, tile_of: &dyn Fn(char) -> Tile) -> Vec<Tile> {
    let mut tiler = Tiler { ucd: version.ucd(), pieces: Pieces::new(version), sets: TileSets::new(), tile_of };
    let start = tiler.sets.of([start]);
    let end = tiler.tile_key(&key_of_name(version.ucd(), name), start);
    tiler.sets.tiles(end).to_vec()
}

/// A key can be 18 times as long as its name, so its steps are taken on a stretch of the name at a time.
fn key_of_name(ucd: &Ucd, name: &str) -> Vec<Traced> {
    const STRETCH: usize = 256;
    let mut displayed: Chars = name.chars().collect();
    put_in_display_order(ucd, Direction::LeftToRight, &mut displayed);
    let opens_with_starter = |text: Chars| text.first().is_some_and(|&c| ucd.of(c).combining_class == 0);
    let stops_marks = |c| opens_with_starter(nfd(ucd, &[c])) && opens_with_starter(internal_skeleton(ucd, &[c]));
    let (mut key, mut rest) = (Vec::new(), displayed.as_slice());
    while !rest.is_empty() {
        checkpoint();
        let end = (STRETCH..rest.len()).inspect(|&index| checkpoint_at(index)).find(|&index| stops_marks(rest[index]));
        let (stretch, after) = rest.split_at(end.unwrap_or(rest.len()));
        key.extend(traced_key(ucd, stretch));
        rest = after;
    }
    key
}

fn traced_key(ucd: &Ucd, text: &[char]) -> Chars<Traced> {
    internal_skeleton(ucd, &nfd(ucd, text).iter().map(|&c| (c, c)).collect::<Chars<_>>())
}

struct Tiler<'a> {
    ucd: &'static Ucd,
    pieces: Pieces,
    sets: TileSets,
    tile_of: &'a dyn Fn(char) -> Tile,
}

/// Tilings whose last tile has its body end at the same place, and brings the same marks along.
#[derive(Clone, Copy)]
struct Arrival {
    position: usize,
    marks: &'static [char],
    tilings: SetId,
}

type Arrivals = SmallVec<[Arrival; 8]>;

impl Tiler<'_> {
    fn class(&self, c: char) -> u8 {
        self.ucd.of(c).combining_class
    }

    /// Walks from one run of marks to the next. A run holds the trailing marks of the tile before it, tiles that
    /// are only marks, and the leading marks of the tile after it, all sorted by class.
    fn tile_key(&mut self, key: &[Traced], start: SetId) -> SetId {
        let mut pending = Arrivals::from_slice(&[Arrival { position: 0, marks: &[], tilings: start }]);
        let (mut arrivals, mut found) = (Arrivals::new(), Vec::new());
        while let Some(position) = take_earliest(&mut pending, &mut arrivals) {
            checkpoint();
            let (marks, rest) = self.split_marks(&key[position..]);
            let without_leading_marks = self.cross_marks(&arrivals, marks, &[]);
            if rest.is_empty() {
                return without_leading_marks;
            }
            self.pieces.find(rest, &mut found);
            for piece in found.drain(..) {
                let (body, after) = rest.split_at(piece.body_len);
                let next_marks = if piece.trailing_marks.is_empty() { &[] } else { self.split_marks(after).0 };
                let Some(trailing) = self.find_marks(next_marks, piece.trailing_marks, false) else { continue };
                let Some(leading) = self.find_marks(marks, piece.leading_marks, true) else { continue };
                let before = if leading.is_empty() {
                    without_leading_marks
                } else {
                    self.cross_marks(&arrivals, marks, &leading)
                };
                let tiles = self.tiles(&piece, before, || {
                    let ends = (leading.iter().map(|&at| marks[at]), trailing.iter().map(|&at| next_marks[at]));
                    ends.0.chain(body.iter().copied()).chain(ends.1).collect()
                });
                self.arrive(&mut pending, position + marks.len(), &piece, before, tiles);
            }
        }
        SetId::EMPTY
    }

    /// Continues the arrivals over a run of marks, except those at `reserved`.
    fn cross_marks(&mut self, arrivals: &[Arrival], marks: &[Traced], reserved: &[usize]) -> SetId {
        let mut result = SetId::EMPTY;
        for arrival in arrivals {
            let Some(taken) = self.find_marks(marks, arrival.marks, false) else { continue };
            if taken.iter().any(|index| reserved.contains(index)) {
                continue;
            }
            let mut crossed = arrival.tilings;
            if taken.len() + reserved.len() < marks.len() {
                let free = (0..marks.len()).filter(|index| !taken.contains(index) && !reserved.contains(index));
                crossed = self.tile_marks(&free.map(|index| marks[index]).collect::<Chars<_>>(), crossed);
            }
            result = self.sets.add(result, crossed, SetId::NEUTRAL);
        }
        result
    }

    fn tile_marks(&mut self, marks: &[Traced], start: SetId) -> SetId {
        let mut pending = Arrivals::from_slice(&[Arrival { position: 0, marks: &[], tilings: start }]);
        let (mut arrivals, mut found) = (Arrivals::new(), Vec::new());
        while let Some(position) = take_earliest(&mut pending, &mut arrivals) {
            checkpoint();
            let (rest, before) = (&marks[position..], arrivals[0].tilings);
            if rest.is_empty() {
                return before;
            }
            self.pieces.find(rest, &mut found);
            for piece in found.drain(..) {
                let tiles = self.tiles(&piece, before, || Chars::from_slice(&rest[..piece.body_len]));
                self.arrive(&mut pending, position, &piece, before, tiles);
            }
        }
        SetId::EMPTY
    }

    /// Continues `before` with the `tiles` of a piece whose body begins at `start`.
    fn arrive(&mut self, pending: &mut Arrivals, start: usize, piece: &Piece, before: SetId, tiles: SetId) {
        let (position, marks) = (start + piece.body_len, piece.trailing_marks);
        match pending.iter_mut().find(|known| known.position == position && known.marks == marks) {
            Some(known) => known.tilings = self.sets.add(known.tilings, before, tiles),
            None => match self.sets.add(SetId::EMPTY, before, tiles) {
                SetId::EMPTY => {}
                tilings => pending.push(Arrival { position, marks, tilings }),
            },
        }
    }

    /// The tiles of a piece. Which are original is worked out only while one of the strings `before` still is.
    fn tiles(&mut self, piece: &Piece, before: SetId, covered: impl FnOnce() -> Chars<Traced>) -> SetId {
        let (counting, as_others) = piece.tiles.get_or_init(|| {
            let tiles = piece.characters().map(|c| (c, Tile { is_original: false, ..(self.tile_of)(c) }));
            let counting: Vec<_> = tiles.filter(|(_, tile)| !tile.hosts.is_empty()).collect();
            let as_others = self.sets.of(counting.iter().map(|&(_, tile)| tile));
            (counting, as_others)
        });
        if counting.is_empty() || !self.sets.tiles(before).iter().any(|string| string.is_original) {
            return *as_others;
        }
        let (ucd, covered) = (self.ucd, covered());
        let is_original = |source: char| {
            let could_be = source == covered[0].0 || ucd.of(source).has(Flags::DECOMPOSES);
            could_be && nfd(ucd, &[source]).contains(&covered[0].0) && traced_key(ucd, &[source]) == covered
        };
        self.sets.of(counting.iter().map(|&(c, tile)| Tile { is_original: is_original(c), ..tile }))
    }

    fn split_marks<'a>(&self, key: &'a [Traced]) -> (&'a [Traced], &'a [Traced]) {
        key.split_at(key.iter().position(|&(_, c)| self.class(c) == 0).unwrap_or(key.len()))
    }

    /// Where a tile's marks lie in a run: they are the first of their classes, or the `last`.
    #[inline]
    fn find_marks(&self, run: &[Traced], marks: &[char], last: bool) -> Option<SmallVec<[usize; 4]>> {
        if marks.len() > run.len() {
            return None;
        }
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

/// Moves the arrivals at the first position from `pending` to `earliest`, and gives that position.
fn take_earliest(pending: &mut Arrivals, earliest: &mut Arrivals) -> Option<usize> {
    let position = pending.iter().map(|arrival| arrival.position).min()?;
    earliest.clear();
    earliest.extend(pending.iter().copied().filter(|arrival| arrival.position == position));
    pending.retain(|arrival| arrival.position != position);
    Some(position)
}
