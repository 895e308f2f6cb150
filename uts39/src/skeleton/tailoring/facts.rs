//! What the rules do with one character, found by running their definition on it.

use super::distinct::lower;
use super::plain::{Rules, as_ignored, spelled};
use crate::normalize::{Chars, nfd};
use crate::skeleton::bidi::may_reorder;
use crate::skeleton::loose::{loosen, nothing_kept, replace_variants};
use crate::skeleton::table::tidying_flags;
use crate::skeleton::{Form, plain};
use crate::ucd::{Flags, Ucd};
use std::collections::BTreeSet;
use unicode_bidi::BidiClass;

#[derive(Clone, Copy)]
pub struct Facts {
    /// The first `len` are its key, with any spaces at its ends.
    pub key: [u8; 16],
    pub len: u8,
    pub flags: u16,
    /// The flags of a table's entry that tidying reads.
    pub tidying: u32,
}

impl Facts {
    /// `ignore` or `same` changes it.
    pub const REWRITTEN: u16 = 1;
    pub const IGNORED: u16 = 1 << 1;
    /// A rule's string may go on after it.
    pub const PRECEDES: u16 = 1 << 2;
    /// A rule's string may go on with it.
    pub const FOLLOWS: u16 = Self::PRECEDES << 1;
    /// Its key may depend on its neighbours, or is too long.
    pub const INTERACTS: u16 = 1 << 4;
    /// It may change the order of a left-to-right paragraph.
    pub const REORDERS: u16 = 1 << 5;
    /// It is more than right-to-left letters with their marks.
    pub const NOT_RIGHT_TO_LEFT: u16 = 1 << 6;
    /// Reordering and then taking NFD may differ from the reverse.
    pub const ORDER_MATTERS: u16 = 1 << 7;
    /// At some step it may be, or begin, a distinct character.
    pub const DISTINCT: u16 = 1 << 8;
    /// Under `loose`, it has a mark that would stay beside a character with `KEY_RIGHT_TO_LEFT`.
    pub const MARK_MAY_STAY: u16 = 1 << 9;
    pub const KEY_RIGHT_TO_LEFT: u16 = 1 << 10;
    /// Under `loose`, its key has a `v`.
    pub const MAY_JOIN: u16 = 1 << 11;
}

/// What is worked out once from the rules, to judge characters by.
pub struct Examiner {
    preceding: BTreeSet<char>,
    following: BTreeSet<char>,
    /// A distinct character goes on with a starter, as Hangul syllables do.
    distinct_spans_starters: bool,
}

impl Examiner {
    pub fn new(rules: &Rules) -> Self {
        let (preceding, following) = rules.ignored.joints().chain(rules.same_in_name.joints()).unzip();
        let is_starter = |(_, after)| rules.distinct.ucd.of(after).combining_class == 0;
        Self { preceding, following, distinct_spans_starters: rules.distinct.spellings.joints().any(is_starter) }
    }

    #[cold]
    pub fn facts(&self, rules: &Rules, c: char) -> Facts {
        let (distinct, ucd, form) = (&rules.distinct, rules.distinct.ucd, rules.form);
        let spelling = spelled(distinct, form, &[c]);
        // One character cannot grow past the limit.
        let rewritten = rules.rewrite_name(&[c], |part| rules.looks_ignored(part)).unwrap_or_default();
        let (displayed, stages) = stages(rules, &rewritten);
        let key: String = distinct.skeleton(&rewritten, form, tidy_within).iter().collect();
        let is_loose = form == Form::Loose;
        let loosened_beside_alef = || {
            let strict = [&distinct.skeleton(&rewritten, Form::Strict, tidy_within)[..], &['א']].concat();
            loosen(ucd, distinct.variants, strict.into(), |text| distinct.kept(text))
        };
        let joins = is_loose && stages.last().is_some_and(|last| last.contains(&'(') || key.contains(' '));
        let mut bytes = [0; 16];
        let fits = bytes.get_mut(..key.len()).map(|room| room.copy_from_slice(key.as_bytes())).is_some();

        let is_among = |set: &BTreeSet<char>| {
            spelling.iter().any(|&part| set.contains(&part) || set.contains(&as_ignored(distinct, form, part)))
        };
        let opens = |text: &Chars| text.first().is_some_and(|&first| !ucd.of(first).category.is_mark());
        let is_respelled = form == Form::Caseless && rewritten.iter().any(|&c| ucd.of(c).has(Flags::STARTS_RESPELLING));
        let stands_alone = opens(&spelling) && (rewritten.is_empty() || stages.iter().all(opens));
        let is_right_to_left = |&c: &char| ucd.of(c).is_right_to_left() || is_plain_mark(ucd, c);
        let flags = [
            (rules.rewrites_names() && rewritten != spelling, Facts::REWRITTEN),
            (rewritten.is_empty(), Facts::IGNORED),
            (is_among(&self.preceding), Facts::PRECEDES),
            (is_among(&self.following), Facts::FOLLOWS),
            (!fits || !stands_alone || joins || is_respelled || self.distinct_spans_starters, Facts::INTERACTS),
            (displayed.iter().any(|&c| may_reorder(ucd.of(c))), Facts::REORDERS),
            (!displayed.iter().all(is_right_to_left), Facts::NOT_RIGHT_TO_LEFT),
            (is_loose && loosened_beside_alef().len() != key.chars().count() + 1, Facts::MARK_MAY_STAY),
            (key.chars().any(|c| ucd.of(c).is_right_to_left()), Facts::KEY_RIGHT_TO_LEFT),
            (is_loose && key.contains('v'), Facts::MAY_JOIN),
            (order_matters(ucd, c), Facts::ORDER_MATTERS),
            (!distinct.spellings.is_empty() && meets_distinct(rules, &rewritten, c), Facts::DISTINCT),
        ];
        let flags = flags.iter().filter(|flag| flag.0).map(|flag| flag.1).sum();
        Facts { key: bytes, len: if fits { key.len() as u8 } else { 0 }, flags, tidying: tidying_flags(&key) }
    }
}

/// [`plain::tidy`] for a piece from the middle of a name.
fn tidy_within(ucd: &Ucd, text: &[char]) -> Chars {
    let tidied = plain::tidy(ucd, &[&['x'], text, &['x']].concat());
    tidied[1..tidied.len() - 1].into()
}

/// The text as the bidi algorithm sees it, and as each step that looks for distinct characters does.
fn stages(rules: &Rules, text: &[char]) -> (Chars, Vec<Chars>) {
    let ucd = rules.distinct.ucd;
    if rules.form != Form::Caseless {
        return (text.into(), later_stages(rules, text));
    }
    let respelled = nfd(ucd, &plain::respell(ucd, text));
    let folded = rules.distinct.fold(&respelled);
    let stages = [vec![respelled], later_stages(rules, &folded)].concat();
    (folded, stages)
}

fn later_stages(rules: &Rules, displayed: &[char]) -> Vec<Chars> {
    let distinct = &rules.distinct;
    let mut stages = vec![nfd(distinct.ucd, displayed)];
    let mut take = |step: &dyn Fn(&[char]) -> Chars| stages.push(step(&stages[stages.len() - 1]));
    take(&|text| distinct.internal_skeleton(text));
    if rules.form.settles() {
        for _ in 0..plain::SETTLING_ROUNDS {
            take(&|text| distinct.fold(text));
            take(&|text| distinct.internal_skeleton(text));
        }
        take(&|text| plain::unify_blanks(distinct.ucd, text));
    }
    if rules.form >= Form::Strict {
        take(&|text| distinct.strict(text));
        take(&|text| replace_variants(distinct.variants, text, &nothing_kept(text)));
    }
    stages
}

/// It also follows what the character could become among others: respelled, mirrored, or not rewritten.
fn meets_distinct(rules: &Rules, rewritten: &[char], c: char) -> bool {
    let (distinct, ucd) = (&rules.distinct, rules.distinct.ucd);
    let mut texts = vec![rewritten.into(), Chars::from_slice(&[c])];
    if rules.form == Form::Caseless {
        let parts = nfd(ucd, &[c]);
        let respellings = ucd.respellings.iter().filter(|rule| parts.contains(&rule.0[0]));
        texts.extend(respellings.map(|rule| rule.preferred().into()));
    }
    let meets = |&c: &char| {
        let goes_along = |prototype| distinct.sequences.covers(&nfd(ucd, prototype), |c| c).contains(&true);
        distinct.spellings.may_start(lower(ucd, c)) || ucd.prototype(c).is_some_and(goes_along)
    };
    let keeps_vs_apart = rules.form == Form::Loose && ['v', 'w'].iter().any(meets);
    keeps_vs_apart
        || texts.iter().any(|text| {
            let (displayed, stages) = stages(rules, text);
            let mirrored: Chars = displayed.iter().filter_map(|&c| ucd.mirror(c)).collect();
            stages.iter().chain(&later_stages(rules, &mirrored)).flatten().any(meets)
        })
}

fn is_plain_mark(ucd: &Ucd, c: char) -> bool {
    ucd.of(c).category.is_mark() && ucd.of(c).bidi_class == BidiClass::NSM
}

fn order_matters(ucd: &Ucd, c: char) -> bool {
    let parts = nfd(ucd, &[c]);
    let role = |c| (ucd.of(c).bidi_class, ucd.of(c).category.is_mark(), ucd.mirror(c));
    role(parts[0]) != role(c)
        || !parts[1..].iter().all(|&part| is_plain_mark(ucd, part))
        || ucd.of(parts[0]).combining_class != 0 && !is_plain_mark(ucd, c)
}
