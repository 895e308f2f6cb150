//! Packs tables and writes them as Rust expressions.

use crate::skeleton::table::{Table, Tables};
use crate::spellings::Spellings;
use crate::summary::Summaries;
use crate::ucd::{Mapping, Trie, Ucd};
use std::collections::BTreeMap;
use std::fmt::Debug;

pub fn leak_array<T, const N: usize>(items: impl IntoIterator<Item = T>) -> &'static [T; N] {
    (&*Vec::from_iter(items).leak()).try_into().unwrap()
}

/// Numbers distinct values in the order in which they first occur.
pub struct Interner<T> {
    pub values: Vec<T>,
    indexes: BTreeMap<String, u16>,
    last: usize,
}

impl<T: Debug + PartialEq> Interner<T> {
    pub fn new() -> Self {
        Self { values: Vec::new(), indexes: BTreeMap::new(), last: 0 }
    }

    pub fn index(&mut self, value: T) -> u16 {
        if self.values.get(self.last) != Some(&value) {
            let next = u16::try_from(self.values.len()).unwrap();
            self.last = usize::from(*self.indexes.entry(format!("{value:?}")).or_insert(next));
            if self.last == self.values.len() {
                self.values.push(value);
            }
        }
        self.last as u16
    }
}

pub fn trie<T: Debug + PartialEq>(mut value_of: impl FnMut(char) -> T) -> Trie<T> {
    let (mut values, mut blocks) = (Interner::new(), Interner::new());
    let block_of = (0..0x11_0000).step_by(64).map(|start| {
        let index = |offset| char::from_u32(start + offset as u32).map_or(0, |c| values.index(value_of(c)));
        blocks.index(std::array::from_fn(index))
    });
    Trie { block_of: leak_array(block_of), blocks: blocks.values.leak(), values: values.values.leak() }
}

pub trait Source {
    fn source(&self) -> String;
}

/// Writes a structure whose `slices` are references to data that `Debug` prints as Rust.
macro_rules! source {
    ($type:ident $(<$parameter:ident>)?, slices: [$($slice:ident),*], parts: [$($part:ident),*], copies: [$($copy:ident),*]) => {
        impl $(<$parameter: Debug>)? Source for $type $(<$parameter>)? {
            fn source(&self) -> String {
                let fields = [
                    $(format!("{}: &{:?}", stringify!($slice), self.$slice),)*
                    $(format!("{}: {}", stringify!($part), self.$part.source()),)*
                    $(format!("{}: {:?}", stringify!($copy), self.$copy),)*
                ];
                format!("{} {{\n{}\n}}", stringify!($type), fields.join(",\n"))
            }
        }
    };
}

source!(Trie<T>, slices: [block_of, blocks, values], parts: [], copies: []);
source!(Mapping, slices: [sources, targets], parts: [], copies: []);
source!(Table, slices: [narrow, long_keys, open_syllables, final_jamo, by_byte], parts: [wide], copies: []);
source!(Tables, slices: [variants], parts: [internal, visual, caseless, loose], copies: []);
source!(Spellings, slices: [entries, keys], parts: [], copies: []);
source!(Summaries, slices: [by_byte], parts: [by_character], copies: []);
source!(
    Ucd,
    slices: [script_sets, brackets, respellings],
    parts: [properties, prototypes, case_foldings, mirrors],
    copies: [number, recommended_scripts]
);
