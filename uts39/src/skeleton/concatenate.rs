//! The hot loops: a key as the concatenation of its characters' finished keys.
//!
//! Each function returns the flags of all the characters, or `None` if it cannot give their key.

use super::table::{CHUNK, Entry, FINAL_JAMO, FIRST_SYLLABLE, FIRST_WIDE, Jamo, MAX_GROWTH, ROW_AFTER, Table};
use smallvec::SmallVec;

pub type Bytes = SmallVec<[u8; 2048]>;

/// Appends keys without checking for room. Every character of the text that it was made for may be written once.
struct Writer<'a> {
    output: &'a mut Bytes,
    start: *mut u8,
    len: usize,
    flags: u32,
    /// The flags and `trail` of the last character.
    last: (u32, u8),
    interacts: bool,
}

impl<'a> Writer<'a> {
    #[inline(always)]
    fn new(output: &'a mut Bytes, text: &[u8]) -> Self {
        output.clear();
        let room = text.len().saturating_mul(MAX_GROWTH).saturating_add(CHUNK);
        if room > output.capacity() {
            output.reserve_exact(room);
        }
        Self { start: output.as_mut_ptr(), output, len: 0, flags: 0, last: (Entry::MAY_SHED, 0), interacts: false }
    }

    #[inline(always)]
    fn write<const N: usize>(&mut self, chunk: &[u8; N], len: u8) {
        const { assert!(N <= CHUNK) };
        debug_assert!(self.len + N <= self.output.capacity() && usize::from(len) <= N);
        // SAFETY: what has been written is at most MAX_GROWTH times the text, and `new` reserved CHUNK more.
        unsafe { self.start.add(self.len).cast::<[u8; N]>().write_unaligned(*chunk) };
        self.len += usize::from(len);
    }

    #[inline(always)]
    fn write_jamo(&mut self, jamo: &Jamo) {
        // One 16-byte copy is cheaper than 15 bytes in pieces.
        // SAFETY: a Jamo is 16 initialised bytes, and its `bytes` come first.
        self.write(unsafe { &*std::ptr::from_ref(jamo).cast::<[u8; 16]>() }, jamo.len);
    }

    #[inline(always)]
    fn push(&mut self, table: &Table, character: Character) {
        let Character { entry, code, own_bytes, .. } = character;
        self.flags |= entry.flags;
        self.interacts |= self.last.1 > entry.lead;
        self.interacts |= (self.last.0 & Entry::BINDS_NEXT) >> 1 & entry.flags != 0;
        self.last = (entry.flags, entry.trail);
        if entry.flags & (Entry::LONG | Entry::HANGUL) == 0 {
            self.write(&(entry.bytes ^ u64::from(own_bytes)).to_le_bytes(), entry.len);
        } else if entry.flags & Entry::HANGUL != 0 {
            let syllable = (code - FIRST_SYLLABLE) as usize;
            self.write_jamo(&table.open_syllables[syllable / FINAL_JAMO]);
            self.write_jamo(&table.final_jamo[syllable % FINAL_JAMO]);
        } else if let Some(chunk) = table.long_keys[entry.bytes as usize..].first_chunk::<CHUNK>() {
            self.write(chunk, entry.len);
        }
    }

    #[inline(always)]
    fn push_all(&mut self, table: &Table, text: &str) {
        let mut index = 0;
        while index < text.len() {
            // SAFETY: `index` is in the text, and moves from one character's start to the next.
            let character = unsafe { Character::at(table, text, index) };
            index += character.len;
            self.push(table, character);
        }
    }

    #[inline(always)]
    fn push_ascii(&mut self, table: &Table, text: &[u8]) -> bool {
        for &byte in text {
            let entry = &table.by_byte[usize::from(byte)];
            self.flags |= entry.flags;
            self.write(&entry.bytes.to_le_bytes(), entry.len);
        }
        self.flags & Entry::NOT_SIMPLE == 0
    }

    /// Takes the text a byte at a time, and says whether it was UTF-8 and every character simple.
    #[inline(always)]
    fn push_bytes(&mut self, table: &Table, text: &[u8]) -> bool {
        let (mut row, mut misplaced) = (0, 0);
        for &byte in text {
            // Only 0x80 to 0xBF may follow a byte with a row. Without one, they lead to entries that are NOT_SIMPLE.
            let place = if row == 0 { byte } else { byte & 0x3F | 0x80 };
            // SAFETY: any byte is in the table's first part, and 0x80 to 0xBF stay in any row.
            let entry = unsafe { table.by_byte.get_unchecked(row + usize::from(place)) };
            (row, misplaced) = (usize::from(ROW_AFTER[usize::from(byte)]), misplaced | (place ^ byte));
            self.flags |= entry.flags;
            self.write(&entry.bytes.to_le_bytes(), entry.len);
        }
        self.flags & Entry::NOT_SIMPLE == 0 && row == 0 && misplaced == 0
    }

    /// The same in half the steps, if every character has two bytes and the `required` flags.
    #[inline(always)]
    fn push_pairs<'t>(&mut self, table: &Table, pairs: impl Iterator<Item = &'t [u8; 2]>, required: u32) -> bool {
        for &[first, second] in pairs {
            let row = usize::from(ROW_AFTER[usize::from(first)]);
            // SAFETY: 0x80 to 0xBF stay in any row. Without a row, they lead to entries that are NOT_SIMPLE.
            let entry = unsafe { table.by_byte.get_unchecked(row + usize::from(second & 0x3F | 0x80)) };
            if second & 0xC0 != 0x80 || entry.flags & (Entry::NOT_SIMPLE | required) != required {
                return false;
            }
            self.flags |= entry.flags;
            self.write(&entry.bytes.to_le_bytes(), entry.len);
        }
        true
    }

    /// Likewise for characters of three bytes. With a fixed step, each is read without waiting for the one before.
    #[inline(always)]
    fn push_triples(&mut self, table: &Table, triples: &[[u8; 3]]) -> bool {
        for &[first, second, third] in triples {
            let own_bytes = u32::from_le_bytes([first, second, third, 0]);
            let code = u32::from(first & 0x0F) << 12 | u32::from(second & 0x3F) << 6 | u32::from(third & 0x3F);
            match char::from_u32(code).filter(|_| own_bytes & 0xC0_C0F0 == 0x80_80E0) {
                Some(c @ FIRST_WIDE..) => {
                    self.push(table, Character { entry: table.wide.get(c), code, own_bytes, len: 3 })
                }
                Some('\u{800}'..) => self.push(table, Character::narrow(table, code, 3)),
                _ => return false,
            }
        }
        true
    }

    #[inline(always)]
    fn finish(self) -> Option<u32> {
        // SAFETY: `write` initialised this many bytes.
        unsafe { self.output.set_len(self.len) };
        (!self.interacts).then_some(self.flags)
    }
}

#[derive(Clone, Copy)]
struct Character {
    entry: &'static Entry,
    code: u32,
    /// What `entry.bytes` is XORed with.
    own_bytes: u32,
    len: usize,
}

impl Character {
    /// # Safety
    /// A character of `text` must start at `index`.
    #[inline(always)]
    unsafe fn at(table: &Table, text: &str, index: usize) -> Self {
        // SAFETY: the text is UTF-8, so as many bytes follow as the first one announces.
        let byte = |offset: usize| u32::from(unsafe { *text.as_bytes().get_unchecked(index + offset) });
        let first = byte(0);
        let (code, own_bytes, len) = match first {
            ..0x80 => return Self::narrow(table, first, 1),
            0x80..0xE0 => return Self::narrow(table, (first & 0x1F) << 6 | byte(1) & 0x3F, 2),
            0xE0 => return Self::narrow(table, (byte(1) & 0x3F) << 6 | byte(2) & 0x3F, 3),
            0xE1..0xF0 => ((first & 0x0F) << 12 | (byte(1) & 0x3F) << 6 | byte(2) & 0x3F, 0, 3),
            _ => (
                (first & 0x07) << 18 | (byte(1) & 0x3F) << 12 | (byte(2) & 0x3F) << 6 | byte(3) & 0x3F,
                byte(3) << 24,
                4,
            ),
        };
        let own_bytes = own_bytes | first | byte(1) << 8 | byte(2) << 16;
        // SAFETY: the code was decoded from a `str`.
        Self { entry: table.wide.get(unsafe { char::from_u32_unchecked(code) }), code, own_bytes, len }
    }

    #[inline(always)]
    fn narrow(table: &Table, code: u32, len: usize) -> Self {
        Self { entry: &table.narrow[code as usize], code, own_bytes: 0, len }
    }
}

/// [`forwards`] or [`backwards`] for the usual name, whose characters are alike in length. The bytes may be anything:
/// a result says that they are UTF-8.
#[inline(always)]
pub fn uniform(table: &Table, text: &[u8], is_backwards: bool, output: &mut Bytes) -> Option<u32> {
    let mut writer = Writer::new(output, text);
    let is_written = match (text.first()?, text.as_chunks()) {
        (_, (pairs, rest)) if is_backwards => {
            rest.is_empty() && writer.push_pairs(table, pairs.iter().rev(), Entry::RIGHT_TO_LEFT)
        }
        // Greek, Cyrillic and Armenian.
        (0xCE..0xD7, (pairs, [])) => writer.push_pairs(table, pairs.iter(), 0),
        (..0x80, _) if is_short_ascii(text) => writer.push_ascii(table, text),
        (..0xE0, _) => writer.push_bytes(table, text),
        _ => matches!(text.as_chunks(), (triples, []) if writer.push_triples(table, triples)),
    };
    if is_written { writer.finish() } else { None }
}

/// Four loads that overlap cover 4 to 16 bytes, without a loop whose end would be mispredicted.
#[inline(always)]
fn is_short_ascii(text: &[u8]) -> bool {
    let Some(last @ ..=12) = text.len().checked_sub(4) else { return false };
    let word =
        |start: usize| text[start.min(last)..].first_chunk().map_or(u32::MAX, |&bytes| u32::from_ne_bytes(bytes));
    (word(0) | word(4) | word(8) | word(12)) & 0x8080_8080 == 0
}

/// The characters' keys in the order of the text.
pub fn forwards(table: &Table, text: &str, output: &mut Bytes) -> Option<u32> {
    let mut writer = Writer::new(output, text.as_bytes());
    writer.push_all(table, text);
    writer.finish()
}

/// The keys of a purely right-to-left name, which every kind of paragraph shows from its last cluster to its first.
pub fn backwards(table: &Table, text: &str, output: &mut Bytes) -> Option<u32> {
    let mut writer = Writer::new(output, text.as_bytes());
    let (mut start, mut cluster_end) = (text.len(), text.len());
    // A neutral at either end would take the paragraph's direction.
    let (mut acceptable, mut base) = (Entry::RIGHT_TO_LEFT, 0);
    while start > 0 {
        start -= 1;
        while !text.is_char_boundary(start) {
            start -= 1;
        }
        // SAFETY: `start` is a boundary before the end.
        let character = unsafe { Character::at(table, text, start) };
        base = character.entry.flags;
        if base & acceptable != 0 {
            writer.push(table, character);
            if start + character.len < cluster_end {
                writer.push_all(table, &text[start + character.len..cluster_end]);
            }
            (cluster_end, acceptable) = (start, Entry::RIGHT_TO_LEFT | Entry::NEUTRAL);
        } else if base & Entry::MARK == 0 {
            return None;
        }
    }
    writer.finish().filter(|_| base & Entry::RIGHT_TO_LEFT != 0)
}
