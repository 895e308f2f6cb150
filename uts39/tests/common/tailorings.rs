//! Seeded tailorings, each with names that its rules bear on. Frozen digests are computed from them: never change them.

use super::{Alphabet, Random};
use unicode_normalization::UnicodeNormalization;
use uts39::Tailoring;

/// Characters that some step treats in a way of its own, each as a range of one.
const PIVOTS: Alphabet = "mmMMrrnniiIIlloo0011vvww55  --__''..(())ßßẞẞññÑÑİİææÆÆøøⅿⅿΜΜɱɱᴍᴍ🅸🅸⒨⒨ееёёЁЁййьь’’\"\"……\
    ווןןייااأأةةהה∉∉∈∈∋∋각각가가国国國國ᾳᾳ\u{345}\u{345}\u{301}\u{301}\u{303}\u{303}\u{307}\u{308}\u{323}\u{323}\u{338}\u{338}\
    \u{200C}\u{200D}\u{202E}\u{202E}\u{A0}\u{A0}\u{905}\u{906}\u{93E}\u{93E}\u{958}\u{958}\u{302E}\u{302E}";

/// A tailoring and some names. Those that contradict themselves are left out.
pub fn tailorings(seed: u64, count: usize, names: usize) -> impl Iterator<Item = (Tailoring, Vec<String>)> {
    let mut random = Random(seed);
    (0..count).filter_map(move |_| {
        let mut pool: Vec<char> = (0..8).map(|_| random.character(PIVOTS)).collect();
        pool.extend(random.string(8).chars());
        let mut text = |shortest: usize, choices: usize| -> String {
            (0..shortest + random.below(choices)).map(|_| random.pick(&pool)).collect()
        };
        let distinct: Vec<_> = text(0, 3).chars().map(String::from).collect();
        let same: Vec<Vec<_>> = text(0, 3).chars().map(|_| text(2, 2).chars().map(|_| text(1, 2)).collect()).collect();
        let written = serde_json::json!({"distinct": distinct, "same": same, "ignore": text(0, 2)});
        let names = (0..names).map(|index| match (index % 4, text(1, 6)) {
            (0, name) => name.nfd().collect(),
            (1, name) => name.to_uppercase(),
            (_, name) => name,
        });
        Some((written.to_string().parse().ok()?, names.collect()))
    })
}
