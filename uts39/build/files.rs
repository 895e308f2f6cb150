//! Reads the text tables of `data/`.

use crate::skeleton::loose::Variants;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

pub struct Folder {
    pub number: (u8, u8),
    path: PathBuf,
}

impl Folder {
    /// The versions, oldest first.
    pub fn all(data: &Path) -> Vec<Self> {
        let versions = std::fs::read_dir(data).unwrap().filter_map(|entry| {
            let path = entry.unwrap().path();
            let (major, minor) = path.file_name()?.to_str()?.split_once('.')?;
            Some(Self { number: (major.parse().ok()?, minor.parse().ok()?), path })
        });
        let mut versions: Vec<_> = versions.collect();
        versions.sort_by_key(|folder| folder.number);
        assert!(versions.iter().all(|folder| folder.number.1 < 16), "a skeleton's tag has four bits for the minor");
        versions
    }

    pub fn rows(&self, table: &str) -> Vec<(String, String)> {
        let path = self.path.join(format!("{table}.txt"));
        let text = std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
        let rows = text.lines().filter(|line| !line.starts_with('#')).map(|line| line.split_once(';').unwrap());
        rows.map(|(left, right)| (left.to_owned(), right.to_owned())).collect()
    }

    /// The table of the form `loose`. It is derived from the version's keys, so a new version is built once without.
    pub fn variants(&self) -> Variants {
        let path = self.path.with_file_name(format!("loose/{}.{}.txt", self.number.0, self.number.1));
        let Ok(text) = std::fs::read_to_string(&path) else {
            println!("cargo::warning={} is missing: run the example derive_loose", path.display());
            return &[];
        };
        let rows = text.leak().lines().filter_map(|line| line.split('#').next()?.trim().split_once(';'));
        Vec::from_iter(rows.map(|(source, letters)| (char::from_u32(code(source)).unwrap(), letters))).leak()
    }

    /// A table of ranges. Surrogates are left out.
    pub fn values(&self, table: &str) -> Vec<(RangeInclusive<char>, String)> {
        let ranges = self.rows(table).into_iter().filter_map(|(range, value)| {
            let (first, last) = range.split_once("..").unwrap_or((&range, &range));
            let first = char::from_u32(code(first)).unwrap_or('\u{E000}');
            let last = char::from_u32(code(last)).unwrap_or('\u{D7FF}');
            (first <= last).then_some((first..=last, value))
        });
        ranges.collect()
    }

    /// A table from sequences to sequences.
    pub fn sequences(&self, table: &str) -> Vec<(Vec<char>, Vec<char>)> {
        let sequence = |text: &str| text.split(' ').map(|hex| char::from_u32(code(hex)).unwrap()).collect();
        self.rows(table).iter().map(|(source, target)| (sequence(source), sequence(target))).collect()
    }
}

fn code(hex: &str) -> u32 {
    u32::from_str_radix(hex, 16).unwrap()
}
