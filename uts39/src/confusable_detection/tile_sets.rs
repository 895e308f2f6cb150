//! What a question remembers about many strings at once, and how that changes with one more character.

use crate::ucd::ScriptSet;
use std::collections::BTreeMap;

/// A character, or a string of them, reduced to what a question asks about.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tile {
    /// What it leaves of a set of scripts that a look-alike is to get rid of.
    pub remainder: ScriptSet,
    /// The scripts under which it counts. A string needs one that all its characters have.
    pub hosts: ScriptSet,
    /// Whether it is what the name itself has there, canonical equivalents aside.
    pub is_original: bool,
    /// Whether the characters after it may have other hosts than those before.
    pub ends_word: bool,
}

impl Tile {
    /// Changes nothing about a string that it continues.
    pub const NEUTRAL: Self =
        Self { remainder: ScriptSet::ALL, hosts: ScriptSet::ALL, is_original: true, ends_word: false };

    fn then(self, next: Self) -> Self {
        Self {
            remainder: self.remainder & next.remainder,
            hosts: if next.ends_word { ScriptSet::ALL } else { self.hosts & next.hosts },
            is_original: self.is_original && next.is_original,
            ends_word: false,
        }
    }

    /// Whether, under a host that both have, it makes a look-alike wherever the other does.
    fn outdoes(self, other: Self) -> bool {
        (self.remainder - other.remainder).is_empty()
            && self.is_original <= other.is_original
            && self.ends_word == other.ends_word
    }
}

/// A set of tiles in [`TileSets`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct SetId(u32);

impl SetId {
    pub const EMPTY: Self = Self(0);
    /// Only [`Tile::NEUTRAL`].
    pub const NEUTRAL: Self = Self(1);
}

/// However long a name is, it leads to few different sets. So they are numbered, and each step is computed once.
pub struct TileSets {
    sets: Vec<Vec<Tile>>,
    ids: BTreeMap<Vec<Tile>, SetId>,
    steps: BTreeMap<(SetId, SetId, SetId), SetId>,
}

impl TileSets {
    pub fn new() -> Self {
        let mut sets = Self { sets: Vec::new(), ids: BTreeMap::new(), steps: BTreeMap::new() };
        sets.of([]);
        sets.of([Tile::NEUTRAL]);
        sets
    }

    pub fn of(&mut self, tiles: impl IntoIterator<Item = Tile>) -> SetId {
        let mut set = Vec::new();
        tiles.into_iter().for_each(|tile| insert(&mut set, tile));
        set.sort_unstable();
        *self.ids.entry(set).or_insert_with_key(|set| {
            self.sets.push(set.clone());
            SetId(self.sets.len() as u32 - 1)
        })
    }

    pub fn tiles(&self, set: SetId) -> &[Tile] {
        &self.sets[set.0 as usize]
    }

    /// The strings of `known`, and those of `before` continued by each tile of `next`.
    pub fn add(&mut self, known: SetId, before: SetId, next: SetId) -> SetId {
        if before == SetId::EMPTY || next == SetId::EMPTY {
            return known;
        }
        if known == SetId::EMPTY && next == SetId::NEUTRAL {
            return before;
        }
        if let Some(&sum) = self.steps.get(&(known, before, next)) {
            return sum;
        }
        let mut tiles = self.tiles(known).to_vec();
        for string in self.tiles(before) {
            tiles.extend(self.tiles(next).iter().map(|&tile| string.then(tile)));
        }
        let sum = self.of(tiles);
        self.steps.insert((known, before, next), sum);
        sum
    }
}

/// Keeps each host only with the tiles that no other outdoes.
fn insert(set: &mut Vec<Tile>, mut new: Tile) {
    new.hosts = set.iter().filter(|known| known.outdoes(new)).fold(new.hosts, |hosts, known| hosts - known.hosts);
    if new.hosts.is_empty() {
        return;
    }
    if let Some(twin) = set.iter().position(|&known| known.outdoes(new) && new.outdoes(known)) {
        new.hosts = new.hosts | set.swap_remove(twin).hosts;
    }
    set.iter_mut().filter(|known| new.outdoes(**known)).for_each(|known| known.hosts = known.hosts - new.hosts);
    set.retain(|known| !known.hosts.is_empty());
    set.push(new);
}
