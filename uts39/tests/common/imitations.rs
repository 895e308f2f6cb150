//! Seeded names that are a few changes from their targets. Frozen digests are computed from them: never change them.

use super::Random;

const WORDS: &str = "all api pop3 root mail news web3 admin wavvy modern paypal million swarm support electron \
    metamask myetherwallet python-dateutil Ivy_League ImperialMail naïve Müller поддержка Иван διαχειριστής \
    محمد أحمد الإدارة מנהל שָׁלוֹם राम प्रबंधक ผู้ดูแล 관리자 민수 管理员 中国 臺灣銀行客服 さくら 👽 ❤️ 2024 --- rv";
const ADDITIONS: &str = "official the real my support team login com www s es 1 007 2024 x refunds поддержка 官方 دعم";
const JOINTS: [&str; 10] = ["", "", "", "_", " ", "-", ".", "★", "(", "'"];
const LETTERS: &str = "aeilmnrvwsIM01345@$!|é\u{301}\u{64E}\u{654}\u{200B}\u{1F3FB}员ᴀⓐ";
const STAND_INS: &str = "o0 l1 i1 il li lI z2 e3 a4 a@ s5 s$ t7 b8 g9 mrn wvv aа eé 员員 国國";

impl Random {
    fn word_of(&mut self, list: &'static str) -> &'static str {
        self.pick(&Vec::from_iter(list.split(' ')))
    }

    fn changed(&mut self, name: &str) -> String {
        let letters = Vec::from_iter(name.chars());
        let (head, tail) = letters.split_at(self.below(letters.len() + 1));
        let part = |skip, take| String::from_iter(tail.iter().skip(skip).take(take));
        let (head, first, second) = (String::from_iter(head), part(0, 1), part(1, 1));
        let (tail, rest) = (part(0, usize::MAX), part(1, usize::MAX));
        let (letter, joint) = (self.pick(&Vec::from_iter(LETTERS.chars())), self.pick(&JOINTS));
        let stand_ins = Vec::from_iter(STAND_INS.split(' ').filter_map(|pair| pair.strip_prefix(&first)));
        match self.below(12) {
            0 => format!("{head}{letter}{tail}"),
            1 => format!("{head}{letter}{rest}"),
            2 => format!("{head}{rest}"),
            3 => format!("{head}{first}{tail}"),
            4 => format!("{head}{second}{first}{}", part(2, usize::MAX)),
            5 => format!("{head}{}{rest}", first.to_uppercase()),
            6 if !stand_ins.is_empty() => format!("{head}{}{rest}", self.pick(&stand_ins)),
            6 | 7 => format!("{head}{joint}{tail}"),
            8 => format!("{tail}_{head}"),
            9 => format!("{}{joint}{name}", self.word_of(ADDITIONS)),
            _ => format!("{name}{joint}{}", self.word_of(ADDITIONS)),
        }
    }

    /// A name that is up to three changes from this one.
    pub fn imitation(&mut self, target: &str) -> String {
        (0..=self.below(3)).fold(target.to_owned(), |name, _| self.changed(&name))
    }
}

/// Pairs of a name and its target.
pub fn imitations(seed: u64, count: usize) -> impl Iterator<Item = (String, String)> {
    let mut random = Random(seed);
    (0..count).map(move |index| {
        let word = random.word_of(WORDS);
        let target = match index % 8 {
            0..3 => word.to_owned(),
            3..5 => random.imitation(word),
            5 if index % 64 == 5 => word.repeat(8),
            _ => random.string(12),
        };
        (random.imitation(&target), target)
    })
}

/// Tailorings that bear on the letters which likeness treats in a way of its own.
pub const TAILORINGS: [&str; 3] = [
    r#"{"distinct": ["m", "w", "1", "3", "é"]}"#,
    r#"{"same": [["d", "cl"], ["-", "_"], ["and", "&"]], "ignore": "."}"#,
    r#"{"distinct": ["i", "員"], "same": [["ph", "f"]], "ignore": "e"}"#,
];
