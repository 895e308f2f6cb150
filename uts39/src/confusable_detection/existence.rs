//! §4.1 and §4.2: whether a name has a look-alike of some class, among all strings.
//!
//! Invisible characters lend no script to a look-alike and do not make it another string. If they did, every name
//! would have a look-alike of nearly every class.

use super::tiling::{Tile, Tilings, all_tilings};
use crate::Version;
use crate::interrupt::checkpoint_at;
use crate::mixed_script::resolved_set;
use crate::normalize::{Chars, nfd};
use crate::ucd::{Flags, ScriptSet, Ucd};
use smallvec::{SmallVec, smallvec};

/// Whether another string, not canonically equivalent, looks the same and has a script in common with the name.
pub fn has_single_script_confusable(name: &str, version: Version) -> bool {
    /// The scripts that can spell the name itself, and those that can spell something else.
    #[derive(Clone)]
    struct Spelt {
        same: ScriptSet,
        different: ScriptSet,
    }

    impl Tilings for Spelt {
        fn none() -> Self {
            Self { same: ScriptSet::EMPTY, different: ScriptSet::EMPTY }
        }

        fn add(&mut self, before: &Self, tile: Tile) {
            self.different = self.different | (before.different & tile.scripts);
            let continued = if tile.differs { &mut self.different } else { &mut self.same };
            *continued = *continued | (before.same & tile.scripts);
        }
    }

    let own = resolved_set(version.ucd(), name);
    let spelt = all_tilings(name, version, Spelt { same: own, different: ScriptSet::EMPTY });
    let has_invisibles = name.chars().any(|c| version.ucd().of(c).has(Flags::IGNORABLE));
    !spelt.different.is_empty() || (!spelt.same.is_empty() && (has_invisibles || can_swap_marks(version.ucd(), name)))
}

/// Whether the name has two marks whose order counts in it, but not in its key. A tiling cannot see that.
fn can_swap_marks(ucd: &Ucd, name: &str) -> bool {
    let class = |c: char| ucd.of(c).combining_class;
    // The class of each kind of character in the current run, and the lowest and highest of its key.
    let mut run = SmallVec::<[(u8, u8, u8); 4]>::new();
    for (index, &c) in nfd(ucd, &name.chars().collect::<Chars>()).iter().enumerate() {
        checkpoint_at(index);
        let classes = ucd.prototype(c).unwrap_or(std::slice::from_ref(&c)).iter().map(|&c| class(c));
        let (own, lowest, highest) = (class(c), classes.clone().min().unwrap_or(0), classes.max().unwrap_or(0));
        if lowest == 0 {
            run.clear();
        } else if !run.contains(&(own, lowest, highest)) {
            let keeps_order = |other: u8| own == other || own == 0 || other == 0;
            if run.iter().any(|&(other, low, high)| keeps_order(other) && (high < lowest || highest < low)) {
                return true;
            }
            run.push((own, lowest, highest));
        }
    }
    false
}

/// Whether some string looks the same and has no script in common with the name. A mixed name is its own example.
pub fn has_mixed_script_confusable(name: &str, version: Version) -> bool {
    /// What each tiling has left of the name's scripts. A set with a subset beside it is of no further use.
    #[derive(Clone)]
    struct Shared(SmallVec<[ScriptSet; 2]>);

    impl Tilings for Shared {
        fn none() -> Self {
            Self(SmallVec::new())
        }

        fn add(&mut self, before: &Self, tile: Tile) {
            for shared in before.0.iter().map(|&shared| shared & tile.scripts) {
                if !self.0.iter().any(|&known| (known - shared).is_empty()) {
                    self.0.retain(|known| !(shared - *known).is_empty());
                    self.0.push(shared);
                }
            }
        }
    }

    let own = resolved_set(version.ucd(), name);
    own.is_empty() || all_tilings(name, version, Shared(smallvec![own])).0.contains(&ScriptSet::EMPTY)
}

/// Whether the name is in one script, and a string in one other script looks the same.
pub fn has_whole_script_confusable(name: &str, version: Version) -> bool {
    /// For each remainder of the name's scripts, the other scripts that can spell a tiling which leaves it.
    #[derive(Clone)]
    struct Foreign(SmallVec<[(ScriptSet, ScriptSet); 2]>);

    impl Tilings for Foreign {
        fn none() -> Self {
            Self(SmallVec::new())
        }

        fn add(&mut self, before: &Self, tile: Tile) {
            let continued = before.0.iter().map(|&(own, others)| (own & tile.scripts, others & tile.scripts));
            for (own, others) in continued.filter(|(_, others)| !others.is_empty()) {
                match self.0.iter_mut().find(|known| known.0 == own) {
                    Some(known) => known.1 = known.1 | others,
                    None => self.0.push((own, others)),
                }
            }
        }
    }

    let own = resolved_set(version.ucd(), name);
    let start = Foreign(smallvec![(own, ScriptSet::ALL - own)]);
    !own.is_empty() && all_tilings(name, version, start).0.iter().any(|(shared, _)| shared.is_empty())
}

/// The scripts, other than the name's own, in which a look-alike can be written: sorted four-letter codes.
pub fn whole_script_confusables(name: &str, version: Version) -> Vec<&'static str> {
    /// Whether a tiling is neutral, belonging to all scripts, and the union of the others' resolved sets.
    #[derive(Clone)]
    struct Union {
        neutral: bool,
        scripts: ScriptSet,
    }

    impl Tilings for Union {
        fn none() -> Self {
            Self { neutral: false, scripts: ScriptSet::EMPTY }
        }

        fn add(&mut self, before: &Self, tile: Tile) {
            self.scripts = self.scripts | (before.scripts & tile.scripts);
            if before.neutral && tile.scripts == ScriptSet::ALL {
                self.neutral = true;
            } else if before.neutral {
                self.scripts = self.scripts | tile.scripts;
            }
        }
    }

    let union = all_tilings(name, version, Union { neutral: true, scripts: ScriptSet::EMPTY });
    (union.scripts - resolved_set(version.ucd(), name)).codes()
}
