//! The pieces that a key can be cut into: the keys of single characters, looked up once for each name.

use super::spellings::Spelling;
use super::tile_sets::{SetId, Tile};
use crate::Version;
use crate::normalize::{Chars, compose};
use crate::skeleton::plain::internal_skeleton;
use crate::ucd::{Flags, Ucd};
use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::rc::Rc;

/// A character of a key, after the decomposed character that it came from.
pub type Traced = (char, char);

const LEADING_JAMO: RangeInclusive<char> = '\u{1100}'..='\u{1112}';
const VOWEL_JAMO: RangeInclusive<char> = '\u{1161}'..='\u{1175}';
const FINAL_JAMO: RangeInclusive<char> = '\u{11A8}'..='\u{11C2}';

/// A key that some characters share. Its body reaches from its first starter to its last, or is all marks.
#[derive(Default)]
pub struct Piece {
    pub leading_marks: &'static [char],
    /// The body without its first character, which is the anchor.
    tail: &'static [char],
    pub body_len: usize,
    pub trailing_marks: &'static [char],
    /// A character that [`Spelling`]s leave out: the anchor itself, or a Hangul syllable.
    unlisted: Option<char>,
    listed: &'static [Spelling],
    /// Those of its characters that count for the question, and the set of them as other than the name's own.
    pub tiles: OnceCell<(Vec<(char, Tile)>, SetId)>,
}

impl Piece {
    fn of_spellings(ucd: &Ucd, key: &'static [char], listed: &'static [Spelling]) -> Self {
        let is_starter = |&c: &char| ucd.of(c).combining_class == 0;
        let start = key.iter().position(is_starter).unwrap_or(0);
        let end = key.iter().rposition(is_starter).map_or(key.len(), |last| last + 1);
        let (leading_marks, tail, trailing_marks) = (&key[..start], &key[start + 1..end], &key[end..]);
        Self { leading_marks, tail, body_len: end - start, trailing_marks, listed, ..Self::default() }
    }

    fn of_character(c: char, body_len: usize) -> Self {
        Self { body_len, unlisted: Some(c), ..Self::default() }
    }

    pub fn characters(&self) -> impl Iterator<Item = char> {
        self.unlisted.into_iter().chain(self.listed.iter().map(|spelling| spelling.source))
    }
}

/// The pieces with one anchor.
struct Anchored {
    pieces: Vec<Rc<Piece>>,
    /// So many come first that have no mark right after the anchor. Most of the others are accented letters.
    unmarked: usize,
    opens_syllables: bool,
}

impl Anchored {
    fn at(version: Version, anchor: char) -> Self {
        let ucd = version.ucd();
        let is_own_key = ucd.prototype(anchor).is_none() && !ucd.of(anchor).has(Flags::IGNORABLE);
        let others =
            version.data().spellings.anchored_at(anchor).map(|(key, group)| Piece::of_spellings(ucd, key, group));
        let all = is_own_key.then(|| Piece::of_character(anchor, 1)).into_iter().chain(others);
        let (mut pieces, marked): (Vec<_>, Vec<_>) = all.map(Rc::new).partition(|piece| {
            piece.tail.iter().chain(piece.trailing_marks).next().is_none_or(|&c| ucd.of(c).combining_class == 0)
        });
        let unmarked = pieces.len();
        pieces.extend(marked);
        let opens_syllables = pieces.iter().flat_map(|piece| piece.characters()).any(|c| LEADING_JAMO.contains(&c));
        Self { pieces, unmarked, opens_syllables }
    }
}

/// The pieces that a name's key has needed so far.
pub struct Pieces {
    version: Version,
    by_anchor: BTreeMap<char, Anchored>,
    syllables: BTreeMap<char, Rc<Piece>>,
    /// The three kinds of jamo, with their keys.
    jamo: OnceCell<[Vec<(char, Chars)>; 3]>,
}

impl Pieces {
    pub fn new(version: Version) -> Self {
        Self { version, by_anchor: BTreeMap::new(), syllables: BTreeMap::new(), jamo: OnceCell::new() }
    }

    /// Appends the pieces whose body opens `key`, less some whose marks do not follow.
    pub fn find(&mut self, key: &[Traced], found: &mut Vec<Rc<Piece>>) {
        let Some((&(_, anchor), rest)) = key.split_first() else { return };
        let anchored = self.by_anchor.entry(anchor).or_insert_with(|| Anchored::at(self.version, anchor));
        let is_marked = rest.first().is_some_and(|&(_, next)| self.version.ucd().of(next).combining_class != 0);
        let candidates = &anchored.pieces[..if is_marked { anchored.pieces.len() } else { anchored.unmarked }];
        found.extend(candidates.iter().filter(|piece| starts_with(rest, piece.tail)).cloned());
        if anchored.opens_syllables {
            self.find_syllables(key, found);
        }
    }

    /// Appends the Hangul syllables whose key opens `key`. Jamo spell the same, but most policies refuse them alone.
    fn find_syllables(&mut self, key: &[Traced], found: &mut Vec<Rc<Piece>>) {
        let ucd = self.version.ucd();
        let [leading, vowels, finals] = self.jamo.get_or_init(|| {
            [LEADING_JAMO, VOWEL_JAMO, FINAL_JAMO].map(|kind| kind.map(|c| (c, internal_skeleton(ucd, &[c]))).collect())
        });
        let continued = |(start, len): (char, usize), (jamo, own): &(char, Chars)| {
            starts_with(&key[len..], own).then(|| Some((compose(ucd, start, *jamo)?, len + own.len())))?
        };
        for (first, own) in leading.iter().filter(|(_, own)| starts_with(key, own)) {
            for open in vowels.iter().filter_map(|vowel| continued((*first, own.len()), vowel)) {
                for (syllable, len) in finals.iter().filter_map(|last| continued(open, last)).chain([open]) {
                    let piece = self.syllables.entry(syllable);
                    found.push(piece.or_insert_with(|| Rc::new(Piece::of_character(syllable, len))).clone());
                }
            }
        }
    }
}

pub fn starts_with(key: &[Traced], piece: &[char]) -> bool {
    piece.len() <= key.len() && piece.iter().zip(key).all(|(&c, traced)| c == traced.1)
}
