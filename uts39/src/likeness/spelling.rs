//! Words as they are spelt, whatever their case. No look-alike counts here.

use crate::Version;
use crate::interrupt::checkpoint_at;
use crate::normalize::{Chars, nfd};
use crate::skeleton::plain::fold_case;
use crate::ucd::Ucd;
use std::collections::BTreeSet;

/// A word with more characters than this, once folded, is not sought. That keeps the time linear.
const LONGEST_WORD: usize = 64;

/// A text without regard to case or normalization: NFD and full case folding, by Unicode 17.0. It never changes.
///
/// ```
/// assert_eq!(uts39::folded_spelling("Straße"), uts39::folded_spelling("STRASSE"));
/// assert_ne!(uts39::folded_spelling("badm1nton"), uts39::folded_spelling("badminton"));
/// ```
pub fn folded_spelling(word: &str) -> String {
    folded(&Chars::from_iter(word.chars())).into_iter().collect()
}

/// The name with a space for each of the words in it, from the left and the longest first. They are found by their
/// [`folded_spelling`], as whole letters, and only if that has at most 64 characters.
///
/// ```
/// assert_eq!(uts39::without_words("BadmintonClub", &["badminton"]), " Club");
/// assert_eq!(uts39::without_words("Cafe\u{301}", &["cafe"]), "Cafe\u{301}");
/// ```
pub fn without_words(name: &str, words: &[&str]) -> String {
    let mut sought = BTreeSet::new();
    for (index, word) in words.iter().enumerate() {
        checkpoint_at(index);
        let word = folded(&Chars::from_iter(word.chars()));
        sought.extend((word.len() <= LONGEST_WORD).then(|| word.to_vec()));
    }
    let sought = Vec::from_iter(sought);
    let name = Chars::from_iter(name.chars());
    let letters = Vec::from_iter(name.chunk_by(|_, &next| continues_letter(ucd(), next)));
    let fold = |(index, letter): (usize, &&[char])| {
        checkpoint_at(index);
        folded(letter).to_vec()
    };
    let spellings = Vec::from_iter(letters.iter().enumerate().map(fold));
    let (mut result, mut resumption) = (String::new(), 0);
    for (place, letter) in letters.into_iter().enumerate() {
        checkpoint_at(place);
        if place >= resumption {
            let length = longest_opening(&spellings[place..], &sought);
            result.extend(if length == 0 { letter } else { &[' '] });
            resumption = place + length;
        }
    }
    result
}

/// How many of the letters the longest word takes that they open with. The words are sorted.
fn longest_opening(letters: &[Vec<char>], mut words: &[Vec<char>]) -> usize {
    let (mut longest, mut place) = (0, 0);
    for (count, letter) in (1..).zip(letters) {
        for c in letter {
            words = &words[words.partition_point(|word| word.get(place) < Some(c))..];
            words = &words[..words.partition_point(|word| word.get(place) == Some(c))];
            place += 1;
        }
        match words.first() {
            None => break,
            Some(shortest) if shortest.len() == place => longest = count,
            Some(_) => {}
        }
    }
    longest
}

/// Whether a character belongs to the one before it: a mark, the rest of a Hangul syllable, or a halfwidth voicing.
pub fn continues_letter(ucd: &Ucd, c: char) -> bool {
    ucd.of(c).category.is_mark()
        || matches!(c, '\u{1160}'..='\u{11FF}' | '\u{D7B0}'..='\u{D7FF}' | '\u{FF9E}' | '\u{FF9F}')
}

fn folded(text: &[char]) -> Chars {
    nfd(ucd(), &fold_case(ucd(), &nfd(ucd(), text)))
}

fn ucd() -> &'static Ucd {
    Version::OLDEST.ucd()
}
