//! §4.1 and §4.2: whether a name has a look-alike of some class, among all strings or those that a policy admits.
//!
//! Invisible characters lend no script to a look-alike and do not make it another string. If they did, every name
//! would have a look-alike of nearly every class.

use super::tile_sets::Tile;
use super::tiling::all_tilings;
use crate::interrupt::checkpoint_at;
use crate::mixed_script::resolved_set;
use crate::normalize::{Chars, nfd};
use crate::policy::Admission;
use crate::ucd::{Flags, ScriptSet, Ucd};
use crate::{Policy, Version};
use smallvec::SmallVec;

/// Whether another string, not canonically equivalent, looks the same and has a script in common with the name.
pub fn has_single_script_confusable(name: &str, version: Version) -> bool {
    LookAlikes::of(name, version, None).has_single_script()
}

/// Whether some string looks the same and has no script in common with the name. A mixed name is its own example.
pub fn has_mixed_script_confusable(name: &str, version: Version) -> bool {
    LookAlikes::of(name, version, None).has_mixed_script()
}

/// Whether the name is in one script, and a string in one other script looks the same.
pub fn has_whole_script_confusable(name: &str, version: Version) -> bool {
    LookAlikes::of(name, version, None).has_whole_script()
}

/// The scripts, other than the name's own, in which a look-alike can be written: sorted four-letter codes.
pub fn whole_script_confusables(name: &str, version: Version) -> Vec<&'static str> {
    LookAlikes::of(name, version, None).whole_scripts()
}

/// The same questions, about the look-alikes that keep to this policy's characters, scripts and restriction level.
///
/// Its other rules, such as those on length, marks and number systems, rule no look-alike out.
impl Policy {
    /// [`has_single_script_confusable`] under this policy.
    pub fn has_single_script_confusable(&self, name: &str, version: Version) -> bool {
        LookAlikes::of(name, version, Some(self)).has_single_script()
    }

    /// [`has_mixed_script_confusable`] under this policy.
    pub fn has_mixed_script_confusable(&self, name: &str, version: Version) -> bool {
        LookAlikes::of(name, version, Some(self)).has_mixed_script()
    }

    /// [`has_whole_script_confusable`] under this policy.
    pub fn has_whole_script_confusable(&self, name: &str, version: Version) -> bool {
        LookAlikes::of(name, version, Some(self)).has_whole_script()
    }

    /// [`whole_script_confusables`] under this policy.
    pub fn whole_script_confusables(&self, name: &str, version: Version) -> Vec<&'static str> {
        LookAlikes::of(name, version, Some(self)).whole_scripts()
    }
}

/// The standard's set Q: the strings that are confusable with a name.
struct LookAlikes<'a> {
    name: &'a str,
    version: Version,
    policy: Option<&'a Policy>,
    /// The name's resolved script set.
    own: ScriptSet,
}

/// The empty string, for the questions that the name itself may answer.
const ANY_STRING: Tile = Tile { is_original: false, ..Tile::NEUTRAL };

impl<'a> LookAlikes<'a> {
    fn of(name: &'a str, version: Version, policy: Option<&'a Policy>) -> Self {
        let policy = policy.filter(|policy| !policy.has_free_text(name));
        Self { name, version, policy, own: resolved_set(version.ucd(), name) }
    }

    /// `tile_of` gets the scripts of each character that the policy admits, and on what terms it does.
    fn all(&self, start: Tile, tile_of: impl Fn(ScriptSet, Admission) -> Tile) -> Vec<Tile> {
        let ucd = self.version.ucd();
        all_tilings(self.name, self.version, start, &|c| {
            let admission = self.policy.map_or(Some(Admission::FREE), |policy| policy.admission(ucd, c));
            admission.map_or(Tile { hosts: ScriptSet::EMPTY, ..ANY_STRING }, |terms| tile_of(ucd.scripts(c), terms))
        })
    }

    fn has_single_script(&self) -> bool {
        let ucd = self.version.ucd();
        let start = Tile { hosts: self.own, ..Tile::NEUTRAL };
        let strings = self.all(start, |scripts, _| Tile { hosts: scripts & self.own, ..ANY_STRING });
        let has_invisibles = || self.name.chars().any(|c| ucd.of(c).has(Flags::IGNORABLE));
        strings.iter().any(|string| !string.is_original || has_invisibles() || can_swap_marks(ucd, self.name))
    }

    fn has_mixed_script(&self) -> bool {
        let tile_of = |scripts, Admission { hosts, ends_word }| Tile {
            remainder: scripts & self.own,
            hosts,
            ends_word,
            is_original: false,
        };
        let start = Tile { remainder: self.own, ..ANY_STRING };
        self.all(start, tile_of).iter().any(|string| string.remainder.is_empty())
    }

    fn has_whole_script(&self) -> bool {
        let tile_of = |scripts, _| Tile { remainder: scripts & self.own, hosts: scripts - self.own, ..ANY_STRING };
        !self.own.is_empty() && self.all(ANY_STRING, tile_of).iter().any(|string| string.remainder.is_empty())
    }

    /// A string whose characters belong to all scripts names none, so it is given a remainder.
    fn whole_scripts(&self) -> Vec<&'static str> {
        let remainder = |scripts| if scripts == ScriptSet::ALL { scripts } else { ScriptSet::EMPTY };
        let tile_of = |scripts, _| Tile { remainder: remainder(scripts), hosts: scripts - self.own, ..ANY_STRING };
        let naming = self.all(ANY_STRING, tile_of).into_iter().filter(|string| string.remainder.is_empty());
        naming.fold(ScriptSet::EMPTY, |all, string| all | string.hosts).codes()
    }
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
