//! Rules out most names without reading them: an imitation has all the target's letters, or all but one.

use super::letters::blurred;
use super::reading::Reading;
use super::rules::{ALL_SLIPS_FROM, EDITS_FROM, Model};
use crate::interrupt::checkpoint_at;
use crate::normalize::nfd;
use crate::ucd::Flags;
use crate::{Tailoring, Version};
use std::sync::OnceLock;

const BLOCK: usize = 32;

/// Characters beyond this are rare, and could give any letter.
const TABULATED: usize = 0x10000;

/// Letters as bits, with a second set for those that occur twice. Several letters may share a bit.
#[derive(Clone, Copy, Default)]
struct Bag {
    once: u64,
    twice: u64,
}

impl Bag {
    const EVERYTHING: Self = Self { once: u64::MAX, twice: u64::MAX };

    /// Marks come and go with their neighbours, and so does the apostrophe. `r` and `v` are left out, since one slip
    /// can take a whole `rn` or `vv`.
    fn of(letters: &[char], version: Version) -> Self {
        letters.iter().fold(Self::default(), |bag, &c| {
            let once = match blurred(c) {
                'r' | 'v' => 0,
                c @ 'a'..='z' => 1 << (c as u32 - 'a' as u32),
                _ if version.ucd().of(c).category.is_letter() => 1 << (26 + c as u32 % 38),
                _ => 0,
            };
            bag.plus(Self { once, twice: 0 })
        })
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self { once: self.once | other.once, twice: self.twice | other.twice | self.once & other.once }
    }

    fn or(self, other: Self) -> Self {
        Self { once: self.once | other.once, twice: self.twice | other.twice }
    }
}

/// What a name must have to come near one reading of a target.
pub struct Needs {
    letters: Bag,
    /// A name of up to this many ASCII letters may lack one. So may any name with other characters, unless it is zero.
    may_lack_up_to: usize,
}

impl Needs {
    pub fn of(model: &Model) -> Self {
        let may_lack_up_to = match model.reading.count {
            ALL_SLIPS_FROM.. => usize::MAX,
            EDITS_FROM.. => model.reading.letters.len() + 2,
            _ => 0,
        };
        Self { letters: Bag::of(&model.reading.letters, model.version), may_lack_up_to }
    }
}

/// True only if neither reading of the name, under no tailoring, has any likeness to the target's.
#[inline]
pub fn lacks_letters(name: &str, version: Version, needs: &[Needs; 2]) -> bool {
    let (blocks, mut bag, mut ascii_letters) = (blocks_of(version), Bag::default(), 0);
    for (index, c) in name.chars().enumerate() {
        checkpoint_at(index);
        let Some(block) = blocks.get(c as usize / BLOCK) else { return false };
        bag = bag.plus(block.get_or_init(|| block_around(c, version))[c as usize % BLOCK]);
        ascii_letters += usize::from(c.is_ascii_alphabetic());
    }
    needs.iter().all(|needs| {
        let lacking = (needs.letters.once & !bag.once).count_ones() + (needs.letters.twice & !bag.twice).count_ones();
        lacking > u32::from(needs.may_lack_up_to > 0 && ascii_letters <= needs.may_lack_up_to)
    })
}

type Blocks = Box<[OnceLock<Box<[Bag; BLOCK]>>]>;

/// The bag of each character, worked out when one of its block first occurs.
#[inline]
fn blocks_of(version: Version) -> &'static Blocks {
    static ALL: OnceLock<Box<[Blocks]>> = OnceLock::new();
    let empty = |_| (0..TABULATED / BLOCK).map(|_| OnceLock::new()).collect();
    &ALL.get_or_init(|| Version::all().map(empty).collect())[Version::all().filter(|&other| other < version).count()]
}

#[cold]
fn block_around(c: char, version: Version) -> Box<[Bag; BLOCK]> {
    let first = c as usize / BLOCK * BLOCK;
    let bag = |offset| char::from_u32((first + offset) as u32).map_or(Bag::EVERYTHING, |c| most_letters(c, version));
    Box::new(std::array::from_fn(bag))
}

/// All the letters that a character can give, whatever its neighbours make of it.
fn most_letters(c: char, version: Version) -> Bag {
    let ucd = version.ucd();
    let read = |text: &[char]| {
        let readings = Reading::both(&String::from_iter(text), version, &Tailoring::default());
        let bags = readings.map(|both| both.map(|reading| Bag::of(&reading.letters, version)));
        bags.map_or(Bag::EVERYTHING, |[spelt, seen]| spelt.or(seen))
    };
    nfd(ucd, &[c]).into_iter().fold(Bag::default(), |bag, part| {
        let rules = if ucd.of(part).has(Flags::STARTS_RESPELLING) { ucd.respellings } else { &[] };
        let respelt = rules.iter().filter(|rule| rule.0[0] == part).map(|rule| read(rule.preferred()));
        let mirrored = ucd.mirror(part).map(|mirror| read(&[mirror]));
        bag.plus(respelt.chain(mirrored).fold(read(&[part]), Bag::or))
    })
}
