//! The answers about all strings, against trying the strings one by one.

mod common;

use common::Random;
use std::collections::{BTreeMap, BTreeSet};
use unicode_normalization::UnicodeNormalization;
use uts39::{ConfusableClass, Form, Version, confusable_class, resolved_scripts, skeleton};

struct Characters {
    version: Version,
    /// The visible characters, by their keys.
    by_key: BTreeMap<String, Vec<char>>,
}

impl Characters {
    fn new(version: Version) -> Self {
        let mut by_key = BTreeMap::<_, Vec<_>>::new();
        for c in ('\0'..='\u{33FFF}').filter(|&c| uts39::identifier_types(c, version) != ["Not_Character"]) {
            by_key.entry(skeleton(&c.to_string(), version, Form::Standard)).or_default().push(c);
        }
        by_key.remove("");
        Self { version, by_key }
    }

    /// One character for each key and set of scripts, and all that could spell the name itself.
    fn pieces(&self, name: &str, key: &str) -> Vec<(char, &str)> {
        let own: BTreeSet<char> = name.nfd().collect();
        let mut pieces = Vec::new();
        for (piece, group) in self.by_key.iter().filter(|(piece, _)| without(key, piece).is_some()) {
            let mut kinds = BTreeSet::new();
            for &c in group {
                let is_own = c.nfd().all(|part| own.contains(&part));
                if is_own || kinds.insert(resolved_scripts(&c.to_string(), self.version)) {
                    pieces.push((c, piece.as_str()));
                }
            }
        }
        pieces
    }

    /// Every string that has the name's key, as it stands or with its order pinned by invisible characters.
    fn look_alikes(&self, name: &str) -> Vec<String> {
        let key = skeleton(name, self.version, Form::Standard);
        let pieces = self.pieces(name, &key);
        let (mut found, mut open) = (Vec::new(), vec![(String::new(), key.clone())]);
        while let Some((text, missing)) = open.pop() {
            if missing.is_empty() {
                let pinned = text.chars().flat_map(|c| ['\u{34F}', c]);
                let spellings = [text.clone(), std::iter::once('\u{202D}').chain(pinned).collect()];
                found.extend(spellings.into_iter().filter(|text| skeleton(text, self.version, Form::Standard) == key));
            }
            open.extend(pieces.iter().filter_map(|(c, piece)| Some((format!("{text}{c}"), without(&missing, piece)?))));
        }
        found
    }
}

/// What is left of `whole` without the characters of `part`, in any order.
fn without(whole: &str, part: &str) -> Option<String> {
    part.chars().try_fold(whole.to_owned(), |rest, c| rest.contains(c).then(|| rest.replacen(c, "", 1)))
}

fn short_names(version: Version) -> impl Iterator<Item = String> {
    let chosen =
        ["rn", "m", "ǉ", "vv", "é", "ệ", "1", "-", "ー", "口", "カ", "가", "ß", "й", "ﬁ", "ำ", "आ", "%", "ø", "ñ"];
    let alphabets =
        ["az", "AZ09", "аяaz", "αω", "\u{C0}\u{17F}", "az\u{300}\u{328}", "\u{905}\u{94D}", "\u{30A1}\u{30FC}"];
    let mut random = Random(7);
    let drawn = (0..400).map(move |_| {
        let alphabet = random.pick(&alphabets);
        (0..=random.below(3)).map(|_| random.character(alphabet)).collect::<String>()
    });
    let right_to_left = ('\u{5D0}'..='\u{5EA}').chain('\u{621}'..='\u{63A}').map(String::from);
    let names = chosen.into_iter().map(String::from).chain(drawn).chain(right_to_left);
    names.filter(move |name| skeleton(name, version, Form::Standard).chars().count() <= 3)
}

#[test]
fn existence_of_confusables() {
    for version in Version::all() {
        let characters = Characters::new(version);
        let mut outcomes = BTreeSet::new();
        for name in short_names(version) {
            let look_alikes = characters.look_alikes(&name);
            let class = |other: &String| confusable_class(&name, other, version).unwrap();
            let is_another = |other: &String| !other.replace(['\u{34F}', '\u{202D}'], "").nfd().eq(name.nfd());
            let single =
                look_alikes.iter().any(|other| class(other) == ConfusableClass::SingleScript && is_another(other));
            let mixed = look_alikes.iter().any(|other| class(other) != ConfusableClass::SingleScript);
            let whole = look_alikes.iter().any(|other| class(other) == ConfusableClass::WholeScript);
            let own = resolved_scripts(&name, version);
            let scripts = look_alikes.iter().flat_map(|other| resolved_scripts(other, version));
            let scripts: BTreeSet<_> =
                scripts.filter(|code| own != ["Zyyy"] && *code != "Zyyy" && !own.contains(code)).collect();

            let context = format!("{} {version}", name.escape_default());
            assert_eq!(uts39::has_single_script_confusable(&name, version), single, "{context}");
            assert_eq!(uts39::has_mixed_script_confusable(&name, version), mixed, "{context}");
            assert_eq!(uts39::has_whole_script_confusable(&name, version), whole, "{context}");
            assert_eq!(uts39::whole_script_confusables(&name, version), Vec::from_iter(scripts), "{context}");
            outcomes.insert((single, mixed, whole));
        }
        assert!(outcomes.len() >= 5, "the names are too much alike: {outcomes:?}");
    }
}

#[test]
fn characters_with_the_same_key() {
    for version in Version::all() {
        let characters = Characters::new(version);
        for group in characters.by_key.values().filter(|group| group.len() > 1).step_by(5) {
            assert_eq!(uts39::confusable_characters(&group[0].to_string(), version), *group);
        }
    }
}

#[test]
fn covers_are_minimal() {
    let version = Version::latest();
    for name in common::strings(8, 3000) {
        let sets: Vec<_> = name.chars().map(|c| resolved_scripts(&c.to_string(), version)).collect();
        let sets: BTreeSet<_> = sets.into_iter().filter(|set| *set != ["Zyyy"]).collect();
        let sets = Vec::from_iter(&sets);
        let cover = uts39::covering_scripts(&name, version);
        assert!(sets.iter().all(|set| set.iter().any(|script| cover.contains(script))), "{name}");
        assert!(sets.is_empty() || cover.len() > 6 || !can_cover(&sets, cover.len() - 1), "{name}");
    }
}

fn can_cover(sets: &[&Vec<&str>], size: usize) -> bool {
    let Some(first) = sets.iter().min_by_key(|set| set.len()) else { return true };
    let left_by = |script| sets.iter().copied().filter(|set| !set.contains(script)).collect::<Vec<_>>();
    size > 0 && first.iter().any(|script| can_cover(&left_by(script), size - 1))
}
