//! Seeded strings that are hard on every step. The frozen digests are computed from them: never change them.

#![allow(dead_code, reason = "each test uses a part")]

pub mod imitations;
pub mod tailorings;

/// Ranges of characters, as pairs of the first and the last.
pub type Alphabet = &'static str;

const LATIN: Alphabet = "azAZ09iljjIIrrmn__-.\u{C0}\u{17F}\u{1E00}\u{1EFF}\u{130}\u{131}\u{1C4}\u{1CC}";
const EUROPEAN: Alphabet = "\u{386}\u{3FF}\u{400}\u{45F}\u{531}\u{587}\u{1F80}\u{1FFF}\u{10D0}\u{10F0}";
const MARKS: Alphabet =
    "\u{300}\u{36F}\u{307}\u{307}\u{323}\u{328}\u{340}\u{345}\u{34F}\u{34F}\u{20D0}\u{20E3}\u{1AB0}\u{1AEF}";
const HEBREW: Alphabet = "\u{5D0}\u{5EA}\u{5D0}\u{5EA}\u{591}\u{5C7}\u{5F0}\u{5F4}\u{FB1D}\u{FB4F}";
const ARABIC: Alphabet = "\u{621}\u{64A}\u{621}\u{64A}\u{64B}\u{65F}\u{670}\u{6D5}\u{200C}\u{200C}\u{FE70}\u{FEFC}\u{FDF0}\u{FDFF}\u{FC5B}\u{FC63}";
const DIGITS: Alphabet = "09\u{660}\u{66C}\u{6F0}\u{6F9}\u{966}\u{96F}+/#%::\u{B2}\u{BE}\u{7C0}\u{7C9}";
const BRACKETS: Alphabet = "()()[[]]{}<>\u{2329}\u{232A}\u{3008}\u{3009}\u{AB}\u{AB}\u{2208}\u{220D}";
const CONTROLS: Alphabet = "\u{202A}\u{202E}\u{2066}\u{2069}\u{200B}\u{200F}\u{61C}\u{61C}\u{AD}\u{AD}\u{FE0E}\u{FE0F}";
const BLANKS: Alphabet = "    \t\r\u{1}\u{1F}\u{85}\u{85}\u{A0}\u{A0}\u{2028}\u{2029}\u{2800}\u{2800}\u{3164}\u{3164}";
const INDIC: Alphabet =
    "\u{905}\u{916}\u{93A}\u{94D}\u{93C}\u{93E}\u{94D}\u{94D}\u{200C}\u{200D}\u{958}\u{95F}\u{930}\u{931}";
const SOUTHERN: Alphabet = "\u{985}\u{9E3}\u{B85}\u{BD7}\u{C85}\u{CD6}\u{D05}\u{D7F}\u{D4D}\u{D4D}\u{200D}\u{200D}\u{D85}\u{DDF}\u{F40}\u{F84}";
const THAI: Alphabet = "\u{E01}\u{E2E}\u{E30}\u{E3A}\u{E47}\u{E4E}\u{E33}\u{E33}\u{EB1}\u{EBC}";
const HANGUL: Alphabet = "\u{AC00}\u{D7A3}\u{1100}\u{11FF}\u{3131}\u{318E}\u{302E}\u{302F}";
const CJK: Alphabet =
    "\u{3041}\u{30FF}\u{3099}\u{309C}\u{4E00}\u{5FFF}\u{F900}\u{FAFF}\u{3105}\u{312F}\u{3005}\u{3007}\u{FF01}\u{FF9F}";
const SYMBOLS: Alphabet =
    "\u{1F300}\u{1F64F}\u{200D}\u{200D}\u{FE0F}\u{FE0F}\u{1D400}\u{1D7FF}\u{2100}\u{218F}\u{3300}\u{33FF}";
const ANYTHING: Alphabet = "\u{1}\u{7FF}\u{800}\u{33FF}\u{A000}\u{ABFF}\u{10000}\u{1FBFF}\u{E0000}\u{E01FF}";

const ALPHABETS: [Alphabet; 16] = [
    LATIN, EUROPEAN, MARKS, HEBREW, ARABIC, DIGITS, BRACKETS, CONTROLS, BLANKS, INDIC, SOUTHERN, THAI, HANGUL, CJK,
    SYMBOLS, ANYTHING,
];

/// SplitMix64, written out so that no dependency can change the sequence.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ mixed >> 31) % bound as u64) as usize
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub fn character(&mut self, alphabet: Alphabet) -> char {
        let bounds: Vec<u32> = alphabet.chars().map(u32::from).collect();
        let pair = 2 * self.below(bounds.len() / 2);
        let offset = self.below((bounds[pair + 1] - bounds[pair] + 1) as usize);
        char::from_u32(bounds[pair] + offset as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    /// Up to `longest` characters from up to four alphabets.
    pub fn string(&mut self, longest: usize) -> String {
        let alphabets: Vec<_> = (0..=self.below(4)).map(|_| self.pick(&ALPHABETS)).collect();
        let characters = (0..=self.below(longest)).map(|_| {
            let alphabet = self.pick(&alphabets);
            self.character(alphabet)
        });
        characters.collect()
    }
}

pub fn strings(seed: u64, count: usize) -> impl Iterator<Item = String> {
    let mut random = Random(seed);
    (0..count).map(move |index| random.string([3, 6, 12, 24][index % 4]))
}

pub fn every_character() -> impl Iterator<Item = String> {
    ('\0'..=char::MAX).map(String::from)
}

pub const PRESETS: [&str; 6] = ["general", "username", "display_name", "email", "domain", "c26"];
