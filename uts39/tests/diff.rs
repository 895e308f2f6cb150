//! Whatever has the same key can be explained, and the explanation is whole and true.

mod common;

use common::{Random, strings};
use unicode_normalization::UnicodeNormalization;
use uts39::{Difference, Form, Piece, Tailoring, Version};

/// Spellings that some form or tailoring takes for one another.
const ALIKE: [&[&str]; 14] = [
    &["m", "rn", "M", "ⅿ", "r\u{200B}n"],
    &["l", "1", "I", "i", "|", "i\u{307}", "ɫ"],
    &["w", "vv", "VV", "v_v", "ѡ"],
    &["a", "а", "A", "4", "ä", "a\u{308}", "ᴀ"],
    &["ss", "ß", "ẞ", "5$"],
    &["d", "cl", "c1", "D"],
    &["е", "ё", "е\u{308}", "Ё", "e"],
    &["fi", "ﬁ", "FI"],
    &[" ", "  ", "\u{A0}", "\u{2800}\t"],
    &["-", "_", ".", "", "\u{2010}"],
    &["", "\u{AD}", "'", "\u{1}", "\u{200D}\u{FE0F}"],
    &["आ", "अा"],
    &["각", "각", "각"],
    &["国", "國"],
];

const TAILORINGS: [&str; 3] = [
    "{}",
    r#"{"same": [["d", "cl"], ["е", "ё"], ["-", "_", "."], ["国", "國"]], "ignore": "'"}"#,
    r#"{"distinct": ["m", "ä", "-", "w"]}"#,
];

/// Calls `check` with every form and tailoring, and returns the fewest pairs that any of them explained.
fn fewest_explained(pairs: &[(String, String)], check: impl Fn(&str, &str, &[Difference])) -> usize {
    let mut fewest = usize::MAX;
    for (text, &form) in TAILORINGS.iter().flat_map(|text| Form::ALL.iter().map(move |form| (text, form))) {
        let tailoring: Tailoring = text.parse().unwrap_or_else(|error| unreachable!("{error}"));
        let mut explained = 0;
        for ((a, b), version) in pairs.iter().zip(Vec::from_iter(Version::all()).into_iter().cycle()) {
            let differences = tailoring.confusable_diff(a, b, version, form).unwrap_or_default();
            let clash = a != b && tailoring.skeleton(a, version, form) == tailoring.skeleton(b, version, form);
            assert_eq!(!differences.is_empty(), clash, "{a:?} {b:?} {version} {form:?} {text}");
            if clash {
                check(a, b, &differences);
                explained += 1;
            }
        }
        fewest = fewest.min(explained);
    }
    fewest
}

#[test]
fn replacing_the_pieces_turns_one_name_into_the_other() {
    let mut random = Random(11);
    let pair = |_| {
        let spellings = (0..=random.below(6)).map(|_| {
            let group = random.pick(&ALIKE);
            let first = random.pick(group);
            (first, if random.below(3) == 0 { random.pick(group) } else { first })
        });
        spellings.unzip()
    };
    let pairs: Vec<(String, String)> = (0..8000).map(pair).collect();
    let explained = fewest_explained(&pairs, |a, b, differences| {
        let (chars, mut rebuilt, mut taken) = (Vec::from_iter(a.chars()), String::new(), 0);
        for difference in differences {
            assert_ne!(difference.a.text, difference.b.text, "{a:?} {b:?}");
            rebuilt.extend(&chars[taken..difference.a.position - 1]);
            assert_eq!(rebuilt.chars().count() + 1, difference.b.position, "{a:?} {b:?}");
            rebuilt += &difference.b.text;
            taken = difference.a.position - 1 + difference.a.text.chars().count();
            assert_eq!(String::from_iter(&chars[difference.a.position - 1..taken]), difference.a.text);
        }
        rebuilt.extend(&chars[taken..]);
        assert_eq!(rebuilt, b, "{a:?} {differences:?}");
    });
    assert!(explained > 300, "only {explained} pairs clash");
}

#[test]
fn one_changed_letter_is_one_piece() {
    let version = Version::latest();
    let plain = Tailoring::default();
    let mut found = 0;
    // In a right-to-left paragraph, the letters around a right-to-left one change places too.
    let forms = Form::ALL.iter().filter(|&&form| form != Form::Rtl);
    for (&form, c) in forms.flat_map(|form| ('\u{1}'..='\u{24FF}').map(move |c| (form, c))) {
        let (a, b) = (format!("k{c}k"), format!("k{}k", uts39::skeleton(&c.to_string(), version, form)));
        let differences = plain.confusable_diff(&a, &b, version, form).unwrap();
        assert!(differences.len() <= 1, "{a:?} {form:?} {differences:?}");
        assert!(differences.iter().all(|only| only.a.position > 1), "{a:?} {form:?} {differences:?}");
        found += differences.len();
    }
    assert!(found > 10_000, "only {found} pairs clash");
}

/// With marks and directions in play a piece need not be in one place, but nothing may be lost or made up.
#[test]
fn outside_the_pieces_two_names_have_the_same_characters() {
    let mut random = Random(12);
    let pairs = strings(13, 4000).map(|name| {
        let mut chars = Vec::from_iter(name.chars());
        let at = random.below(chars.len());
        let other = match random.below(7) {
            0 => name.nfd().collect(),
            1 => name.nfc().collect(),
            2 => name.nfkd().collect(),
            3 => name.to_uppercase(),
            4 => name.chars().rev().collect(),
            5 => uts39::skeleton(&name, Version::latest(), random.pick(Form::ALL)),
            _ => {
                chars.swap(at, at.saturating_sub(1));
                String::from_iter(chars)
            }
        };
        (name, other)
    });
    let rest = |name: &str, pieces: Vec<&Piece>| {
        let mut chars = Vec::from_iter(name.chars());
        for piece in &pieces {
            assert!(piece.text.chars().next().is_none_or(|first| chars[piece.position - 1] == first), "{name:?}");
        }
        for c in pieces.iter().flat_map(|piece| piece.text.chars()) {
            chars.swap_remove(chars.iter().position(|&own| own == c).unwrap());
        }
        chars.sort_unstable();
        chars
    };
    let explained = fewest_explained(&Vec::from_iter(pairs), |a, b, differences| {
        let (in_a, in_b) = differences.iter().map(|difference| (&difference.a, &difference.b)).unzip();
        assert_eq!(rest(a, in_a), rest(b, in_b), "{a:?} {b:?}");
    });
    assert!(explained > 500, "only {explained} pairs clash");
}
