//! §5.3: digits of more than one decimal system.

use crate::Version;
use crate::ucd::{Category, Ucd};
use std::collections::BTreeSet;

/// The zero of the system that a decimal digit belongs to.
pub(crate) fn zero_of(ucd: &Ucd, c: char) -> Option<char> {
    match ucd.of(c).category {
        Category::Digit(value) => char::from_u32(u32::from(c) - u32::from(value)),
        _ => None,
    }
}

/// The zero of each decimal system in use, in code point order.
pub fn number_systems(name: &str, version: Version) -> Vec<char> {
    let zeros: BTreeSet<_> = name.chars().filter_map(|c| zero_of(version.ucd(), c)).collect();
    zeros.into_iter().collect()
}

/// Whether more than one decimal system is in use.
pub fn has_mixed_numbers(name: &str, version: Version) -> bool {
    number_systems(name, version).len() > 1
}
