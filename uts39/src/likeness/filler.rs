//! What can be added to a name without making it another: words such as `official`, numbers and a plural.

use super::letters::{blurred, joined};
use super::reading::{Places, Reading};
use std::sync::LazyLock;

/// On each side of the target. It keeps the places few, however long the name.
const MOST_FILLERS: usize = 4;

const LIST: &str = include_str!("../../data/likeness/filler.txt");

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Before,
    After,
}

/// The blurred words in order, for each [`Side`]: as they are met on the way in from that end of a name.
static WORDS: LazyLock<[Vec<Vec<char>>; 2]> = LazyLock::new(|| {
    let readings = entries().flat_map(|(_, readings)| readings.split(';'));
    let letters = readings.map(|reading| reading.chars().map(blurred).collect::<Vec<_>>());
    // A tailoring can keep `m` and `w` whole.
    let forwards: Vec<_> = letters.flat_map(|word| [joined(&word).to_vec(), word]).collect();
    let backwards = forwards.iter().map(|word| word.iter().rev().copied().collect()).collect();
    [forwards, backwards].map(|mut words: Vec<Vec<char>>| {
        words.sort_unstable();
        words.dedup();
        words
    })
});

fn entries() -> impl Iterator<Item = (&'static str, &'static str)> {
    LIST.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(';'))
}

/// The places that have only filler before them, and those that have only filler after them.
pub fn margins(name: &Reading, with_numbers: bool) -> (Places, Places) {
    let mut ends = reachable(name, Side::After, with_numbers);
    for end in ends.clone() {
        match name.letters[..end] {
            [.., 's' | 'x' | 'h', 'e', 's'] => ends.extend([end - 1, end - 2]),
            [.., 's'] => ends.push(end - 1),
            _ => {}
        }
    }
    (reachable(name, Side::Before, with_numbers), ends)
}

/// The places that filler leads to from one end of a name.
fn reachable(name: &Reading, side: Side, with_numbers: bool) -> Places {
    let mut places = Places::from_elem(if side == Side::Before { 0 } else { name.letters.len() }, 1);
    let mut done = 0;
    for _ in 0..MOST_FILLERS {
        for index in std::mem::replace(&mut done, places.len())..done {
            let place = places[index];
            let number = with_numbers.then(|| number_at(name, place, side)).flatten();
            for length in words_at(name, place, side).chain(number) {
                let next = if side == Side::Before { place + length } else { place - length };
                if !places.contains(&next) {
                    places.push(next);
                }
            }
        }
    }
    places
}

/// The length of each filler word that goes inwards from a place.
fn words_at(name: &Reading, place: usize, side: Side) -> impl Iterator<Item = usize> {
    let letter = move |offset: usize| {
        let index = if side == Side::Before { Some(place + offset) } else { place.checked_sub(offset + 1) };
        name.letters.get(index?).copied().map(blurred)
    };
    let words = &WORDS[side as usize];
    words[words.partition_point(|word| Some(word[0]) < letter(0))..]
        .iter()
        .take_while(move |word| Some(word[0]) == letter(0))
        .filter(move |word| word.iter().enumerate().all(|(offset, &c)| letter(offset) == Some(c)))
        .map(Vec::len)
}

/// The length of the word that goes inwards from a place, if it is all digits.
fn number_at(name: &Reading, place: usize, side: Side) -> Option<usize> {
    let index = name.breaks.binary_search(&place).ok()?;
    let first = if side == Side::Before { index } else { index.checked_sub(1)? };
    let word = &name.letters[name.breaks[first]..*name.breaks.get(first + 1)?];
    word.iter().all(char::is_ascii_digit).then_some(word.len())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Tailoring, Version};

    /// The portable edition takes the readings from the list too.
    #[test]
    fn each_word_is_listed_with_its_readings() {
        let line = |word: &str| {
            let all = Version::all().flat_map(|version| Reading::both(word, version, &Tailoring::default()).unwrap());
            let mut readings: Vec<String> = all.map(|reading| reading.letters.iter().collect()).collect();
            readings.sort_unstable();
            readings.dedup();
            format!("{word};{}", readings.join(";"))
        };
        let wrong = entries().filter(|(word, readings)| line(word) != format!("{word};{readings}"));
        let wanted: Vec<_> = wrong.map(|(word, _)| line(word)).collect();
        assert!(wanted.is_empty(), "these lines should be:\n{}\n", wanted.join("\n"));
    }
}
