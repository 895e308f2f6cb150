//! Computes each character's finished key, and what the hot loops must know to join it to its neighbours'.

use crate::emit::{leak_array, trie};
use crate::loose_keys::{UNKNOWN_BASE, is_inert_when_loose, loosened};
use crate::normalize::{Chars, nfd, nfkd};
use crate::skeleton::bidi::may_reorder;
use crate::skeleton::form::Form;
use crate::skeleton::loose::Variants;
use crate::skeleton::plain::{
    BRAILLE_BLANK, SETTLING_ROUNDS, fold_case, prototypes, remove_ignorables, respell, unify_blanks,
};
use crate::skeleton::table::{
    CHUNK, Entry, FINAL_JAMO, FIRST_SYLLABLE, FIRST_WIDE, Jamo, MAX_GROWTH, OPEN_SYLLABLES, ROWS, Table, Tables,
    tidying_flags,
};
use crate::ucd::{Category, Flags, Ucd};
use std::collections::BTreeSet;
use unicode_bidi::BidiClass;

pub const SYLLABLES: std::ops::RangeInclusive<char> = '\u{AC00}'..='\u{D7A3}';

pub fn tables(ucd: &Ucd, variants: Variants) -> Tables {
    let table = |form| Builder::new(ucd, variants, form).build();
    Tables {
        internal: table(Form::Internal),
        visual: table(Form::Visual),
        caseless: table(Form::Caseless),
        loose: table(Form::Loose),
        variants,
    }
}

/// Whether any step of any form replaces or removes the character when it stands alone.
pub fn may_change(ucd: &Ucd, c: char) -> bool {
    const CHANGES: Flags = Flags(
        Flags::IGNORABLE.0
            | Flags::WHITE_SPACE.0
            | Flags::HAS_PROTOTYPE.0
            | Flags::HAS_CASE_FOLDING.0
            | Flags::DECOMPOSES.0,
    );
    ucd.of(c).has(CHANGES) || ucd.of(c).category == Category::Control || c == BRAILLE_BLANK
}

/// One character on its way through the steps of a form.
struct Trace<'a> {
    ucd: &'a Ucd,
    text: Chars,
    /// The text at the moment when the bidi algorithm sees it.
    displayed: Chars,
    lead: u8,
    trail: u8,
}

impl<'a> Trace<'a> {
    fn new(ucd: &'a Ucd, c: char, form: Form) -> Self {
        let mut trace = Self { ucd, text: Chars::from_slice(&[c]), displayed: Chars::new(), lead: 255, trail: 0 };
        if form == Form::Caseless {
            trace.normalize(nfd);
            trace.apply(respell);
            trace.fold();
        }
        trace.displayed = trace.text.clone();
        trace.internal_skeleton();
        if form != Form::Internal {
            for _ in 0..SETTLING_ROUNDS {
                trace.fold();
                trace.internal_skeleton();
            }
            trace.apply(unify_blanks);
        }
        trace
    }

    fn apply(&mut self, step: impl Fn(&Ucd, &[char]) -> Chars) {
        self.text = step(self.ucd, &self.text);
    }

    fn normalize(&mut self, step: impl Fn(&Ucd, &[char]) -> Chars) {
        self.apply(step);
        let class = |&c: &char| self.ucd.of(c).combining_class;
        self.lead = self.lead.min(self.text.first().map(class).filter(|&class| class != 0).unwrap_or(255));
        // Where a character vanishes, any mark after it may have to pass one before it.
        self.trail = self.trail.max(self.text.last().map_or(255, class));
    }

    fn fold(&mut self) {
        self.normalize(nfd);
        self.apply(remove_ignorables);
        for _ in 0..2 {
            self.apply(fold_case);
            self.normalize(nfkd);
        }
    }

    fn internal_skeleton(&mut self) {
        self.normalize(nfd);
        self.apply(remove_ignorables);
        self.apply(prototypes);
        self.normalize(nfd);
    }
}

struct Builder<'a> {
    ucd: &'a Ucd,
    variants: Variants,
    form: Form,
    long_keys: Vec<u8>,
    /// Where the last character of a respelled sequence can begin: what comes just before, and all that is left.
    cuts: BTreeSet<(char, &'static [char])>,
    in_respellings: BTreeSet<char>,
}

impl<'a> Builder<'a> {
    fn new(ucd: &'a Ucd, variants: Variants, form: Form) -> Self {
        let rules = if form == Form::Caseless { ucd.respellings } else { &[] };
        let sequences = || rules.iter().map(|rule| rule.discouraged());
        let composites: Vec<_> = ('\0'..'\u{20000}')
            .filter(|&c| !rules.is_empty() && ucd.of(c).has(Flags::DECOMPOSES) && !SYLLABLES.contains(&c))
            .map(|c| nfd(ucd, &[c]))
            .collect();
        let opens_a_character = |end: &[char]| end.len() == 1 || composites.iter().any(|parts| parts.starts_with(end));
        let cuts = sequences().flat_map(|whole| (1..whole.len()).map(|cut| (whole[cut - 1], &whole[cut..])));
        let cuts = cuts.filter(|(_, end)| opens_a_character(end)).collect();
        Self {
            ucd,
            variants,
            form,
            long_keys: Vec::new(),
            cuts,
            in_respellings: sequences().flatten().copied().collect(),
        }
    }

    fn build(mut self) -> Table {
        let narrow: &[Entry; FIRST_WIDE as usize] = leak_array(('\0'..FIRST_WIDE).map(|c| self.entry(c)));
        let wide = trie(|c| self.entry(c.max(FIRST_WIDE)));
        let syllables = (FIRST_SYLLABLE..).step_by(FINAL_JAMO).take(OPEN_SYLLABLES);
        let open_syllables = leak_array(syllables.map(|code| self.jamo(char::from_u32(code).unwrap())));
        let finals = ('\u{11A8}'..='\u{11C2}').map(|c| self.jamo(c));
        let final_jamo = leak_array([Jamo { bytes: [0; 15], len: 0 }].into_iter().chain(finals));
        self.long_keys.extend([0; CHUNK]);
        Table { narrow, wide, long_keys: self.long_keys.leak(), open_syllables, final_jamo, by_byte: by_byte(narrow) }
    }

    fn entry(&mut self, c: char) -> Entry {
        if SYLLABLES.contains(&c) {
            return Entry { bytes: 0, flags: Entry::HANGUL | self.if_loose(UNKNOWN_BASE), len: 0, lead: 255, trail: 0 };
        }
        let class = self.ucd.of(c).combining_class;
        let is_inert = class == 0 && !may_change(self.ucd, c) && !self.in_respellings.contains(&c);
        if c >= FIRST_WIDE && is_inert && (self.form != Form::Loose || is_inert_when_loose(self.ucd, self.variants, c))
        {
            let direction = if self.ucd.of(c).is_right_to_left() { Entry::HAS_RIGHT_TO_LEFT } else { 0 };
            let flags = self.bidi_flags(&[c]) | self.if_loose(Entry::MAY_BEAR | direction);
            return Entry { bytes: 0, flags, len: c.len_utf8() as u8, lead: 255, trail: 0 };
        }
        let trace = Trace::new(self.ucd, c, self.form);
        let (key, key_flags) = self.finish(c, &trace);
        assert!(key.len() <= CHUNK.min(MAX_GROWTH * c.len_utf8()), "the key of {c:?} is too long");
        let mut flags = self.bidi_flags(&trace.displayed) | self.respelling_flags(c) | key_flags;
        let bytes = if key.len() > 8 {
            flags |= Entry::LONG;
            self.long_keys.extend(key.bytes());
            (self.long_keys.len() - key.len()) as u64
        } else {
            little_endian(&key) ^ if c >= FIRST_WIDE { little_endian(&c.to_string()) } else { 0 }
        };
        Entry { bytes, flags, len: key.len() as u8, lead: trace.lead, trail: trace.trail }
    }

    /// The character's key, and the flags for the steps that are left.
    fn finish(&self, c: char, trace: &Trace) -> (String, u32) {
        if self.form == Form::Loose {
            return loosened(self.ucd, self.variants, c, &trace.text);
        }
        let key: String = trace.text.iter().collect();
        let flags = tidying_flags(&key);
        (key, flags)
    }

    fn if_loose(&self, flags: u32) -> u32 {
        if self.form == Form::Loose { flags } else { 0 }
    }

    fn jamo(&self, c: char) -> Jamo {
        let trace = Trace::new(self.ucd, c, self.form);
        let (key, flags) = self.finish(c, &trace);
        // Marks after a syllable always interact, so the direction can count only for one inside it.
        assert!(!trace.text.iter().any(|&part| self.ucd.of(part).category.is_mark()), "{c:?} has a mark");
        let harmless = Entry::HAS_I_OR_J | UNKNOWN_BASE | Entry::NEEDS_LEFT_TO_RIGHT;
        assert!((trace.lead, trace.trail, flags & !harmless) == (255, 0, 0), "{c:?} interacts");
        assert!(self.bidi_flags(&trace.displayed) == 0 && !key.ends_with(['i', 'j']), "{c:?} interacts");
        let mut bytes = [0; 15];
        bytes[..key.len()].copy_from_slice(key.as_bytes());
        Jamo { bytes, len: key.len() as u8 }
    }

    fn bidi_flags(&self, displayed: &[char]) -> u32 {
        use BidiClass::{BN, CS, ES, ET, NSM, ON, WS};
        let is_mark = |&c: &char| self.ucd.of(c).category.is_mark() && self.ucd.of(c).bidi_class == NSM;
        let reorders = if displayed.iter().any(|&c| may_reorder(self.ucd.of(c))) { Entry::REORDERS } else { 0 };
        let Some((first, rest)) = displayed.split_first() else { return Entry::MARK };
        let base = self.ucd.of(*first);
        let is_plain_base = !base.category.is_mark() && !base.has(Flags::HAS_MIRROR) && !base.has(Flags::BRACKET);
        let role = match base.bidi_class {
            _ if !rest.iter().all(is_mark) => 0,
            _ if is_mark(first) => Entry::MARK,
            _ if is_plain_base && base.is_right_to_left() => Entry::RIGHT_TO_LEFT,
            ON | WS | CS | ES | ET | BN if is_plain_base => Entry::NEUTRAL,
            _ => 0,
        };
        reorders | role
    }

    fn respelling_flags(&self, c: char) -> u32 {
        let decomposed = nfd(self.ucd, &[c]);
        let ends = self.cuts.iter().any(|(_, after)| decomposed.starts_with(after));
        let precedes = self.cuts.iter().any(|(before, _)| decomposed.last() == Some(before));
        (if ends { Entry::ENDS_RESPELLING } else { 0 }) | if precedes { Entry::PRECEDES_RESPELLING } else { 0 }
    }
}

fn little_endian(text: &str) -> u64 {
    text.bytes().rev().fold(0, |bytes, byte| bytes << 8 | u64::from(byte))
}

fn by_byte<const N: usize>(narrow: &[Entry]) -> &'static [Entry; N] {
    let empty = |flags| Entry { bytes: 0, flags, len: 0, lead: 255, trail: 0 };
    let simple = |entry: &Entry| {
        if entry.lead == 255 && entry.flags & (Entry::LONG | Entry::KEEPS_MARK | Entry::DROPS_MARK) == 0 {
            *entry
        } else {
            empty(Entry::NOT_SIMPLE)
        }
    };
    let opens_row = |byte| (0xC2..0xC2 + ROWS).contains(&byte);
    let high_bytes = (0x80..0x100).map(|byte| empty(if opens_row(byte) { 0 } else { Entry::NOT_SIMPLE }));
    let rows = narrow[0x80..0x800].iter().map(simple);
    leak_array(narrow[..0x80].iter().map(simple).chain(high_bytes).chain(rows))
}
