//! What a reader makes of a name: words of plain letters.

use super::letters::{blurred, is_han, weight};
use crate::generated::SIMPLIFIED;
use crate::interrupt::checkpoint_at;
use crate::normalize::{Chars, nfd};
use crate::skeleton::loose::sheds_marks;
use crate::skeleton::table::MAX_GROWTH;
use crate::ucd::{Flags, Ucd};
use crate::{Form, KeyBuffer, KeyTooLong, Tailoring, Version};
use smallvec::SmallVec;
use std::ops::Range;

const ALEF: char = '\u{627}';

/// A tailoring's limit holds for each piece of a name, so their sum needs one of its own.
const MOST_GROWTH: usize = 1_000_000;

/// Places between letters, in order.
pub type Places = SmallVec<[usize; 8]>;

#[derive(Clone, PartialEq, Eq)]
pub struct Reading {
    /// As in a key: in display order, with `rn` for `m`. Also, `vv` stands for `w`, and digits are still digits.
    pub letters: Chars,
    /// Where words start or end.
    pub breaks: Places,
    /// How many letters and digits were written. Marks do not count.
    pub count: usize,
    /// The same, with each Han character and Hangul syllable as two.
    pub size: usize,
}

impl Reading {
    /// As the name is spelt, and as it is seen. Only the second takes `I` for `l`, `$` for `s`, and a capital for the
    /// start of a word.
    pub fn both(name: &str, version: Version, tailoring: &Tailoring) -> Result<[Self; 2], KeyTooLong> {
        let text: Chars = name.chars().collect();
        let text = if name.is_ascii() { text } else { without_optional_marks(&nfd(version.ucd(), &text)) };
        let spelt = Self::new(&text, Form::Caseless, version, tailoring)?;
        let is_seen_alike = tailoring.is_empty() && name.bytes().all(|c| matches!(c, b'a'..=b'z' | b'0'..=b'9' | b'_'));
        let seen = if is_seen_alike { spelt.clone() } else { Self::new(&text, Form::Visual, version, tailoring)? };
        Ok([spelt, seen])
    }

    fn new(text: &[char], form: Form, version: Version, tailoring: &Tailoring) -> Result<Self, KeyTooLong> {
        let (ucd, mut buffer) = (version.ucd(), KeyBuffer::new());
        let mut reading = Self { letters: Chars::new(), breaks: Places::from_elem(0, 1), count: 0, size: 0 };
        let written = without_symbols(text, form, version);
        let mut spelling = String::with_capacity(written.len());
        for (index, piece) in written.chunk_by(|&a, &b| stay_together(a, b, form)).enumerate() {
            checkpoint_at(index);
            spelling.clear();
            spelling.extend(piece);
            let key: Chars = buffer.tailored_skeleton(&spelling, version, form, tailoring)?.chars().collect();
            reading.append(&key, piece[0].is_ascii_digit(), version, tailoring);
            if reading.letters.len() > 4 * MAX_GROWTH * text.len() + MOST_GROWTH {
                return Err(KeyTooLong);
            }
        }
        reading.measure(ucd, &written);
        if reading.letters.is_empty() {
            reading.letters.extend(text.iter().copied().filter(|&c| is_picture(ucd, c)));
            reading.end_word();
        }
        Ok(reading)
    }

    /// Adds the key of one piece of a name, made plain but for what the tailoring keeps distinct.
    fn append(&mut self, key: &[char], is_number: bool, version: Version, tailoring: &Tailoring) {
        let ucd = version.ucd();
        let is_right_to_left = key.iter().any(|&c| ucd.of(c).is_right_to_left());
        let mut base = ' ';
        for (index, (&c, is_kept)) in key.iter().zip(tailoring.kept(key, version)).enumerate() {
            checkpoint_at(index);
            if is_kept {
                base = ' ';
                if c == ' ' {
                    self.end_word()
                } else {
                    self.letters.push(c)
                }
                continue;
            }
            for_each_plain_letter(c, version, |c| {
                let is_mark = ucd.of(c).category.is_nonspacing();
                base = if is_mark { base } else { c };
                match c {
                    _ if is_mark && sheds_marks(ucd, base, is_right_to_left) => {}
                    // The apostrophe is the key of Hebrew yod.
                    '\'' if !is_right_to_left => self.end_word(),
                    ' ' | '-' | '_' | '.' | '·' | '(' | ')' => self.end_word(),
                    // The key of a number has letters for these.
                    'o' if is_number => self.letters.push('0'),
                    'l' if is_number => self.letters.push('1'),
                    '@' => self.letters.push('a'),
                    '$' => self.letters.push('s'),
                    '!' => self.letters.push('l'),
                    'm' => self.letters.extend(['r', 'n']),
                    'w' => self.letters.extend(['v', 'v']),
                    _ => self.letters.push(c),
                }
            });
        }
        self.end_word();
    }

    fn end_word(&mut self) {
        if self.breaks.last() != Some(&self.letters.len()) {
            self.breaks.push(self.letters.len());
        }
    }

    /// Letters are counted as they were written, where `m` is one and `rn` two. A tailoring may have left fewer.
    fn measure(&mut self, ucd: &Ucd, written: &[char]) {
        for &c in written {
            let is_vowel_or_final = matches!(c, '\u{1160}'..='\u{11FF}');
            if c != ' ' && !is_vowel_or_final && !ucd.of(c).category.is_mark() && !ucd.of(c).has(Flags::IGNORABLE) {
                self.count += 1;
                self.size += if is_han(c) || matches!(c, '\u{1100}'..='\u{115F}') { 2 } else { 1 };
            }
        }
        self.count = self.count.min(self.letters.len());
        self.size = self.size.min(self.letters.iter().copied().map(weight).sum());
    }

    pub fn words(&self) -> impl Iterator<Item = Range<usize>> {
        self.breaks.windows(2).map(|pair| pair[0]..pair[1])
    }

    pub fn breaks_at(&self, place: usize) -> bool {
        self.breaks.binary_search(&place).is_ok()
    }

    /// The letters, with the words in an order that does not depend on the one they had.
    pub fn sorted(&self) -> Chars {
        let mut words: SmallVec<[_; 8]> = self.words().map(|word| &self.letters[word]).collect();
        let blurred = |word: &[char]| word.iter().copied().map(blurred).collect::<String>();
        let mut step = 0..;
        words.sort_by_cached_key(|&word| {
            checkpoint_at(step.next().unwrap_or(0));
            (blurred(word), word)
        });
        words.into_iter().flatten().copied().collect()
    }
}

/// Arabic and Hebrew are mostly written without vowel marks, and alef often without its hamza.
fn without_optional_marks(text: &[char]) -> Chars {
    let mut result = Chars::with_capacity(text.len());
    for &c in text {
        match c {
            '\u{591}'..='\u{5BD}' | '\u{5BF}' | '\u{5C1}' | '\u{5C2}' | '\u{5C4}' | '\u{5C5}' | '\u{5C7}' => {}
            '\u{640}' | '\u{64B}'..='\u{652}' | '\u{670}' => {}
            '\u{653}'..='\u{655}' if result.last() == Some(&ALEF) => {}
            _ => result.push(c),
        }
    }
    result
}

/// Brackets, punctuation, symbols and emoji become spaces. To the eye, those that look like letters are letters.
fn without_symbols(text: &[char], form: Form, version: Version) -> Chars {
    let looks_like_letters = |c: char| {
        let mut buffer = KeyBuffer::new();
        let key = buffer.skeleton(c.encode_utf8(&mut [0; 4]), version, Form::Loose);
        c == '!' || !key.is_empty() && key.bytes().all(|byte| byte.is_ascii_alphanumeric())
    };
    let stays = |c| {
        let properties = version.ucd().of(c);
        properties.category.is_letter_or_digit()
            || properties.category.is_mark()
            || properties.has(Flags::IGNORABLE)
            || form == Form::Visual && looks_like_letters(c)
    };
    let replace = |(index, &c)| {
        checkpoint_at(index);
        if stays(c) { c } else { ' ' }
    };
    text.iter().enumerate().map(replace).collect()
}

/// A key hides where numbers and capitals were, so the name is cut there first.
fn stay_together(before: char, after: char, form: Form) -> bool {
    let starts_word = form == Form::Visual && before.is_ascii_lowercase() && after.is_ascii_uppercase();
    before.is_ascii_digit() == after.is_ascii_digit() && !starts_word
}

/// The variants of the form `loose` become ASCII, and traditional Han simplified.
fn for_each_plain_letter(c: char, version: Version, mut emit: impl FnMut(char)) {
    let variants = version.data().tables.variants;
    if c.is_ascii() {
        emit(c);
    } else if let Ok(found) = variants.binary_search_by_key(&c, |variant| variant.0) {
        variants[found].1.chars().for_each(emit);
    } else {
        emit(SIMPLIFIED.binary_search_by_key(&c, |pair| pair.0).map_or(c, |found| SIMPLIFIED[found].1));
    }
}

/// A name with no letters is read by its emoji, without their skin tones.
fn is_picture(ucd: &Ucd, c: char) -> bool {
    let properties = ucd.of(c);
    !c.is_ascii()
        && (properties.has(Flags::EMOJI) || properties.has(Flags::PICTOGRAPHIC))
        && !properties.has(Flags::EMOJI_MODIFIER)
}
