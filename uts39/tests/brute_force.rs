//! The answers about all strings, against trying the strings one by one.

mod common;

use common::Random;
use std::collections::{BTreeMap, BTreeSet};
use unicode_normalization::UnicodeNormalization;
use uts39::{ConfusableClass, Form, Policy, Version, confusable_class, resolved_scripts, skeleton};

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

    fn only(&self, is_kept: impl Fn(char) -> bool) -> Self {
        let kept = |group: &[char]| group.iter().copied().filter(|&c| is_kept(c)).collect::<Vec<_>>();
        let by_key = self.by_key.iter().map(|(key, group)| (key.clone(), kept(group)));
        Self { version: self.version, by_key: by_key.filter(|(_, group)| !group.is_empty()).collect() }
    }

    /// One character for each key and set of scripts, and all that could spell the name itself.
    fn pieces(&self, name: &str, key: &str) -> Vec<(char, &str)> {
        let own: BTreeSet<char> = name.nfd().collect();
        let mut pieces = Vec::new();
        for (piece, group) in self.by_key.iter().filter(|(piece, _)| without(key, piece).is_some()) {
            let mut kinds = BTreeSet::new();
            for &c in group {
                let is_own = c.nfd().all(|part| own.contains(&part));
                if is_own || kinds.insert((resolved_scripts(&c.to_string(), self.version), c.is_ascii())) {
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

/// Whether there is a single-script, a mixed-script and a whole-script look-alike, and the scripts of the last kind.
type Answers = ([bool; 3], Vec<&'static str>);

fn unpinned(text: &str) -> String {
    text.replace(['\u{34F}', '\u{202D}'], "")
}

/// §4.1 and §4.2 to the letter, with `look_alikes` as the set Q.
fn answers<'a>(name: &str, look_alikes: impl Iterator<Item = &'a String>, version: Version) -> Answers {
    let own = resolved_scripts(name, version);
    let (mut single, mut mixed, mut whole, mut scripts) = (false, false, false, BTreeSet::new());
    for other in look_alikes {
        let class = confusable_class(name, other, version);
        single |= class == Some(ConfusableClass::SingleScript) && !unpinned(other).nfd().eq(name.nfd());
        mixed |= class != Some(ConfusableClass::SingleScript);
        whole |= class == Some(ConfusableClass::WholeScript);
        scripts.extend(resolved_scripts(other, version));
    }
    scripts.retain(|code| own != ["Zyyy"] && *code != "Zyyy" && !own.contains(code));
    ([single, mixed, whole], Vec::from_iter(scripts))
}

#[test]
fn existence_of_confusables() {
    for version in Version::all() {
        let characters = Characters::new(version);
        let mut outcomes = BTreeSet::new();
        for name in short_names(version) {
            let tests = [
                uts39::has_single_script_confusable,
                uts39::has_mixed_script_confusable,
                uts39::has_whole_script_confusable,
            ];
            let ours = (tests.map(|test| test(&name, version)), uts39::whole_script_confusables(&name, version));
            let expected = answers(&name, characters.look_alikes(&name).iter(), version);
            assert_eq!(ours, expected, "{} {version}", name.escape_default());
            outcomes.insert(ours.0);
        }
        assert!(outcomes.len() >= 5, "the names are too much alike: {outcomes:?}");
    }
}

fn answers_under(policy: &Policy, name: &str, version: Version) -> Answers {
    let tests = [
        Policy::has_single_script_confusable,
        Policy::has_mixed_script_confusable,
        Policy::has_whole_script_confusable,
    ];
    (tests.map(|test| test(policy, name, version)), policy.whole_script_confusables(name, version))
}

/// Every look-alike that a policy accepts counts, and none that has a problem with its characters or scripts.
#[test]
fn existence_under_a_policy() {
    let policies = [
        "general",
        "username",
        "display_name",
        "domain",
        "c26",
        r#"{"level": "ascii_only"}"#,
        r#"{"level": "single_script", "allow": "|ǀ", "deny": "0о"}"#,
        r#"{"level": "moderately_restrictive", "scripts": ["Latin", "Hebrew", "Greek", "Han"]}"#,
    ];
    let version = Version::latest();
    let all = Characters::new(version);
    let mut outcomes = BTreeSet::new();
    for policy in policies.map(|text| text.parse::<Policy>().unwrap()) {
        let has = |text: &str, codes: &[&str]| policy.problems(text, version).iter().any(|p| codes.contains(&p.code));
        let of_characters =
            ["restricted_character", "invisible", "denied_character", "script_not_allowed", "not_ascii"];
        let characters = all.only(|c| !has(&c.to_string(), &of_characters));
        let of_words = ["a.a", "o-o", "a a", "각", "이", "が", "ー一"].map(String::from);
        for name in short_names(version).step_by(2).chain(of_words) {
            let look_alikes = characters.look_alikes(&name);
            let least = answers(&name, look_alikes.iter().filter(|other| policy.accepts(other, version)), version);
            // The rule of `c26` on where shared characters stand has the same code as that on levels.
            let keeps_level = |other: &&String| {
                let problems = policy.problems(&unpinned(other), version);
                let is_mixed = |p: &uts39::Problem| p.code == "mixed_script" && !p.message.contains("must follow");
                !problems.iter().any(|p| is_mixed(p) || p.code == "confusable_greek")
            };
            let most = answers(&name, look_alikes.iter().filter(keeps_level), version);
            let ours = answers_under(&policy, &name, version);
            let is_within = |a: &Answers, b: &Answers| {
                a.0.iter().zip(b.0).all(|(&a, b)| a <= b) && a.1.iter().all(|script| b.1.contains(script))
            };
            let context = format!("{} {policy}: {least:?} {ours:?} {most:?}", name.escape_default());
            assert!(is_within(&least, &ours) && is_within(&ours, &most), "{context}");
            outcomes.insert(ours.0);
        }
    }
    assert!(outcomes.len() >= 6, "the names are too much alike: {outcomes:?}");
}

/// The jamo of a key are not Allowed, and its syllables are. A mixed name finds any look-alike that is admitted.
#[test]
fn every_syllable_can_be_spelt_under_a_policy() {
    let policy: Policy = r#"{"base": "general", "scripts": ["Hangul", "Latin"]}"#.parse().unwrap();
    for (version, c) in Version::all().flat_map(|version| ('가'..='힣').map(move |c| (version, c))) {
        let name = format!("a{c}");
        assert!(!policy.accepts(&name, version) || policy.has_mixed_script_confusable(&name, version), "{c}");
    }
}

/// The key of a long name is computed in stretches, whose ends must not show.
#[test]
fn a_long_start_changes_no_answer() {
    let version = Version::latest();
    for (index, name) in common::strings(9, 1500).enumerate() {
        let answers = |start: usize| {
            let name = "3".repeat(start) + &name;
            (uts39::has_single_script_confusable(&name, version), uts39::whole_script_confusables(&name, version))
        };
        assert_eq!(answers(8), answers(256 - index % 12), "{}", name.escape_default());
    }
}

/// Each name is paired with its key, which is its look-alike wherever a shortcut could take it for something else.
#[test]
fn names_are_confusable_when_their_keys_are_equal() {
    for version in Version::all() {
        let key = |name: &str| skeleton(name, version, Form::Standard);
        let before_others = ('\0'..='\u{1FFFF}').flat_map(|c| [format!("{c}\u{334}k"), format!("{c}\u{5E1}")]);
        for name in common::every_character().chain(before_others).chain(common::strings(10, 30_000)) {
            let other = key(&name);
            let verdict = uts39::is_confusable(&name, &other, version, &[Form::Standard]);
            assert_eq!(verdict, key(&other) == other, "{}", name.escape_default());
        }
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
