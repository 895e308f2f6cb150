//! Computes what the quick `username` check knows about each character.

use crate::emit::{leak_array, trie};
use crate::marks::{EUROPEAN, is_dot_on, mark_faults};
use crate::normalize::nfd;
use crate::summary::{EVERYDAY_LETTERS, Summaries, Summary};
use crate::ucd::{Category, Flags, Script, ScriptSet, Ucd};

pub fn compute(ucd: &Ucd) -> Summaries {
    let common_scripts = ucd.recommended_scripts | ScriptSet::WRITING_SYSTEMS;
    assert!(common_scripts.iter().count() <= Summary::SCRIPTS.count_ones() as usize, "too many recommended scripts");
    let script_bits: Vec<_> = ucd.script_sets.iter().map(|&set| script_bits(set, common_scripts)).collect();
    let mut is_part_of_permitted = vec![false; 0x11_0000];
    for c in ('\0'..=char::MAX).filter(|&c| is_permitted(ucd, c)) {
        nfd(ucd, &[c]).into_iter().for_each(|part| is_part_of_permitted[part as usize] = true);
    }
    let by_character = trie(|c| {
        let is_hopeless = |c: &char| !is_part_of_permitted[*c as usize];
        Summary(match c {
            '\u{200C}' | '\u{200D}' => Summary::NEUTRAL.0 & !(Summary::NO_JOINER | Summary::ASCII | Summary::BASIC),
            _ if is_permitted(ucd, c) => script_bits[usize::from(ucd.of(c).script_set)] | permitted_bits(ucd, c),
            _ if !ucd.of(c).has(Flags::DECOMPOSES) && is_hopeless(&c) => Summary::BASIC,
            _ if nfd(ucd, &[c]).iter().any(is_hopeless) => Summary::BASIC,
            _ => script_bits[usize::from(ucd.of(c).script_set)] | Summary::MAY_BE_PERMITTED | Summary::BASIC,
        })
    });
    let of = |c| *by_character.get(c);
    let high_bytes = (0x80..0x100).map(|byte| match byte {
        0xC2..=0xDF => Summary::NEUTRAL,
        _ => Summary(Summary::MAY_BE_PERMITTED),
    });
    let by_byte = leak_array(('\0'..'\u{80}').map(of).chain(high_bytes).chain(('\u{80}'..'\u{800}').map(of)));
    Summaries { by_byte, by_character }
}

fn is_permitted(ucd: &Ucd, c: char) -> bool {
    ucd.of(c).is_allowed() || EVERYDAY_LETTERS.contains(&c)
}

fn script_bits(set: ScriptSet, common_scripts: ScriptSet) -> u64 {
    let own =
        (0..).zip(common_scripts.iter()).fold(0, |bits, (bit, script)| bits | u64::from(set.contains(script)) << bit);
    let with_latin = ScriptSet::WRITING_SYSTEMS
        .iter()
        .fold(0, |bits, system| bits << 1 | u64::from(set.contains(system) || set.contains(Script::LATIN)));
    let rare = if (set - common_scripts).is_empty() { 0 } else { Summary::RARE_SCRIPT };
    own | rare | with_latin << Summary::WITH_LATIN.trailing_zeros()
}

fn permitted_bits(ucd: &Ucd, c: char) -> u64 {
    let category = ucd.of(c).category;
    let parts = nfd(ucd, &[c]);
    let is_nonspacing = |c: &&char| ucd.of(**c).category.is_nonspacing();
    let opens_with_mark = is_nonspacing(&&parts[0]);
    let closing_marks = parts.iter().rev().take_while(is_nonspacing).count();
    let is_simple = mark_faults(ucd, &[c]).is_empty()
        && !is_dot_on(ucd, c, ucd.scripts(c) & EUROPEAN)
        && (c.is_ascii() || !matches!(category, Category::Digit(_)))
        && parts.iter().all(|part| is_nonspacing(&part) || ucd.of(*part).combining_class == 0);
    // A weight of 2 lets no further mark pass, and none come before.
    let weight = if parts.len() > 1 && (closing_marks > 0 || opens_with_mark) { 2 } else { closing_marks as u64 };
    let bits = [
        (Summary::MAY_BE_PERMITTED | Summary::NO_JOINER, true),
        (Summary::SIMPLE, is_simple),
        (Summary::ASCII, c.is_ascii()),
        (Summary::NO_LETTER_OR_DIGIT, !category.is_letter_or_digit()),
        (Summary::BASIC, !category.is_mark()),
        (Summary::MARK, category.is_mark()),
        (Summary::CONTINUES_MARKS, opens_with_mark),
        (weight << Summary::WEIGHT_SHIFT, true),
    ];
    bits.iter().filter(|(_, holds)| *holds).fold(0, |all, (bit, _)| all | bit)
}
