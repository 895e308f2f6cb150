//! Chooses the cheapest way to a tailored key, from facts about characters that are found when they first occur.

use super::KeyTooLong;
use super::facts::{Examiner, Facts};
use super::plain::Rules;
use super::syntax::Written;
use crate::Version;
use crate::normalize::Chars;
use crate::skeleton::concatenate::Bytes;
use crate::skeleton::fast::{self, as_text, encode, finish_tidying, has_two_vs};
use crate::skeleton::{Form, plain};
use std::sync::OnceLock;

/// In bytes. Anything longer is no name, and takes the definition, with its checks on time and growth.
const LONGEST_NAME: usize = 1024;
const PAGE: usize = 256;
/// Enough for the first four planes, which hold every letter.
const PAGES: usize = 1024;

pub struct Prepared {
    pub rules: Rules,
    version: Version,
    examiner: Examiner,
    pages: [OnceLock<Box<[OnceLock<Facts>; PAGE]>>; PAGES],
}

impl Prepared {
    pub fn new(written: &Written, version: Version, form: Form) -> Self {
        let rules = Rules::new(written, version, form);
        Self { examiner: Examiner::new(&rules), rules, version, pages: [const { OnceLock::new() }; PAGES] }
    }

    /// Leaves the key in `key`, as UTF-8.
    pub fn write_key(&self, name: &str, key: &mut Bytes) -> Result<(), KeyTooLong> {
        if name.len() > LONGEST_NAME {
            encode(&self.rules.skeleton(&name.chars().collect::<Chars>())?, key);
            return Ok(());
        }
        const MARK_STAYS: u16 = Facts::MARK_MAY_STAY | Facts::KEY_RIGHT_TO_LEFT;
        let form = self.rules.form;
        let is_backwards = fast::opens_right_to_left(name.as_bytes(), form);
        let (flags, tidying) = self.concatenate(name, is_backwards, key);
        let keeps_order = form == Form::Internal || form != Form::Rtl && flags & Facts::REORDERS == 0;
        let interacts = flags & Facts::INTERACTS != 0 || flags & MARK_STAYS == MARK_STAYS;
        if interacts || !keeps_order && flags & Facts::NOT_RIGHT_TO_LEFT != 0 {
            return self.write_interacting(name, flags, keeps_order, key);
        }
        if is_backwards == keeps_order {
            self.concatenate(name, !keeps_order, key);
        }
        if flags & Facts::MAY_JOIN != 0 && has_two_vs(key) {
            return self.write_interacting(name, flags, keeps_order, key);
        }
        if form.settles() {
            finish_tidying(tidying, key);
        }
        self.rewrite_key(key)
    }

    /// Writes the characters' keys one after another, and gives all their flags of both kinds.
    #[inline(always)]
    fn concatenate(&self, name: &str, is_backwards: bool, key: &mut Bytes) -> (u16, u32) {
        key.clear();
        let (mut flags, mut tidying, mut last, mut joined) = (0, 0, 0, 0);
        let mut chars = name.chars();
        while let Some(c) = if is_backwards { chars.next_back() } else { chars.next() } {
            let facts = self.facts(c);
            key.reserve(facts.key.len());
            // SAFETY: there is room for the whole array, whose first `len` bytes are whole characters.
            unsafe {
                key.as_mut_ptr().add(key.len()).cast::<[u8; 16]>().write_unaligned(facts.key);
                key.set_len(key.len() + usize::from(facts.len));
            }
            let (before, after) = if is_backwards { (facts.flags, last) } else { (last, facts.flags) };
            joined |= (before & Facts::PRECEDES) << 1 & after;
            last = if facts.flags & Facts::IGNORED == 0 { facts.flags } else { last | facts.flags };
            (flags, tidying) = (flags | facts.flags, tidying | facts.tidying);
        }
        (if joined == 0 { flags } else { flags | Facts::INTERACTS }, tidying)
    }

    /// Takes by their definition only the steps that the flags say could change anything.
    #[inline(never)]
    fn write_interacting(&self, name: &str, flags: u16, keeps_order: bool, key: &mut Bytes) -> Result<(), KeyTooLong> {
        const JOINED: u16 = Facts::PRECEDES | Facts::FOLLOWS;
        let is_rewritten = flags & Facts::REWRITTEN != 0
            || flags & JOINED == JOINED
            || flags & Facts::ORDER_MATTERS != 0 && !keeps_order;
        let (mut rewritten, mut name, mut flags) = (Bytes::new(), name, flags);
        if is_rewritten {
            let looks_ignored = |c| self.facts(c).flags & Facts::IGNORED != 0 && self.rules.looks_ignored(c);
            let text = self.rules.rewrite_name(&name.chars().collect::<Chars>(), looks_ignored)?;
            flags = text.iter().fold(0, |flags, &c| flags | self.facts(c).flags);
            name = encode(&text, &mut rewritten);
        }
        if flags & Facts::DISTINCT == 0 {
            fast::write_key(name, self.version, self.rules.form, key);
            return self.rewrite_key(key);
        }
        let shapes = self.rules.distinct.skeleton(&name.chars().collect::<Chars>(), self.rules.form, plain::tidy);
        encode(&self.rules.rewrite_key(&shapes)?, key);
        Ok(())
    }

    #[inline(always)]
    fn rewrite_key(&self, key: &mut Bytes) -> Result<(), KeyTooLong> {
        // SAFETY: a key holds whole characters.
        if self.rules.same_in_key.occurs_in(unsafe { as_text(key) }) {
            encode(&self.rules.rewrite_key(&characters_of(key))?, key);
        }
        Ok(())
    }

    #[inline(always)]
    fn facts(&self, c: char) -> Facts {
        let find = || self.examiner.facts(&self.rules, c);
        let Some(page) = self.pages.get(c as usize / PAGE) else { return find() };
        *page.get_or_init(|| Box::new([const { OnceLock::new() }; PAGE]))[c as usize % PAGE].get_or_init(find)
    }
}

fn characters_of(key: &Bytes) -> Chars {
    // SAFETY: a key holds whole characters.
    unsafe { as_text(key) }.chars().collect()
}
