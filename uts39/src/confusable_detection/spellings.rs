//! The skeleton mapping in reverse: the characters that give a piece of a key.

/// A character whose key is not itself. Hangul syllables are left out: their jamo spell the same.
#[derive(Clone, Copy, Debug)]
pub struct Spelling {
    /// The first starter of the key, or its first mark if it has none.
    pub anchor: char,
    pub source: char,
    /// Where the key starts and ends in [`Spellings::keys`]. Equal keys share a range.
    pub key: (u16, u16),
}

pub struct Spellings {
    /// Sorted by anchor, then by key.
    pub entries: &'static [Spelling],
    pub keys: &'static [char],
}

impl Spellings {
    /// The keys with this anchor, each with the characters that give it.
    pub fn anchored_at(&self, anchor: char) -> impl Iterator<Item = (&'static [char], &'static [Spelling])> {
        let keys = self.keys;
        let entries = &self.entries[self.entries.partition_point(|entry| entry.anchor < anchor)..];
        entries[..entries.partition_point(|entry| entry.anchor == anchor)]
            .chunk_by(|a, b| a.key == b.key)
            .map(move |group| (&keys[group[0].key.0.into()..group[0].key.1.into()], group))
    }
}

pub fn anchor_of(ucd: &crate::ucd::Ucd, key: &[char]) -> Option<char> {
    key.iter().find(|&&c| ucd.of(c).combining_class == 0).or(key.first()).copied()
}
