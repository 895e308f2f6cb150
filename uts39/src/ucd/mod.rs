//! The Unicode data of one version. The build script fills these structures and writes them out as statics.

pub mod properties;
pub mod script;

pub use properties::{Category, Flags, IdentifierTypes, Properties};
pub use script::{Script, ScriptSet};

/// A value for every code point, in blocks of 64 that are stored once however often they occur.
#[derive(Clone, Copy)]
pub struct Trie<T: 'static> {
    pub block_of: &'static [u16; 0x11_0000 / 64],
    pub blocks: &'static [[u16; 64]],
    pub values: &'static [T],
}

impl<T> Trie<T> {
    #[inline(always)]
    pub fn get(&self, c: char) -> &'static T {
        // SAFETY: the build numbers blocks and values as it stores them, so every index is in range.
        unsafe {
            let block = self.blocks.get_unchecked(usize::from(self.block_of[c as usize / 64]));
            self.values.get_unchecked(usize::from(block[c as usize % 64]))
        }
    }
}

/// A map from characters to strings.
pub struct Mapping {
    /// Sorted: a source, and where its target starts and ends in `targets`.
    pub sources: &'static [(char, u16, u16)],
    pub targets: &'static [char],
}

impl Mapping {
    fn get(&self, c: char) -> Option<&'static [char]> {
        let found = self.sources.binary_search_by_key(&c, |entry| entry.0).ok()?;
        let (_, start, end) = self.sources[found];
        Some(&self.targets[start.into()..end.into()])
    }
}

/// A sequence that should not be written and the one to write instead, in NFD and padded with NUL.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Respelling(pub [char; 6], pub [char; 6]);

impl Respelling {
    pub fn discouraged(&self) -> &[char] {
        unpadded(&self.0)
    }

    pub fn preferred(&self) -> &[char] {
        unpadded(&self.1)
    }
}

fn unpadded(chars: &[char]) -> &[char] {
    chars.split(|&c| c == '\0').next().unwrap_or_default()
}

pub struct Ucd {
    pub number: (u8, u8),
    pub properties: Trie<Properties>,
    pub script_sets: &'static [ScriptSet],
    pub recommended_scripts: ScriptSet,
    pub prototypes: Mapping,
    pub case_foldings: Mapping,
    pub mirrors: Mapping,
    /// Each bracket, with the canonical form of the opening one of its pair, and whether it opens.
    pub brackets: &'static [(char, char, bool)],
    pub respellings: &'static [Respelling],
}

impl Ucd {
    #[inline(always)]
    pub fn of(&self, c: char) -> &'static Properties {
        self.properties.get(c)
    }

    /// The augmented script set of §5.1.
    #[inline]
    pub fn scripts(&self, c: char) -> ScriptSet {
        self.script_sets[usize::from(self.of(c).script_set)]
    }

    pub fn prototype(&self, c: char) -> Option<&'static [char]> {
        self.of(c).has(Flags::HAS_PROTOTYPE).then(|| self.prototypes.get(c))?
    }

    pub fn case_folding(&self, c: char) -> Option<&'static [char]> {
        self.of(c).has(Flags::HAS_CASE_FOLDING).then(|| self.case_foldings.get(c))?
    }

    pub fn mirror(&self, c: char) -> Option<char> {
        self.of(c).has(Flags::HAS_MIRROR).then(|| self.mirrors.get(c)?.first().copied())?
    }
}
