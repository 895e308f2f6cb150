//! §4: whether and how names can be taken for one another.

mod diff;
mod existence;
mod pieces;
pub(crate) mod spellings;
mod tile_sets;
mod tiling;

pub use diff::{Difference, Piece, confusable_diff};
pub use existence::{
    has_mixed_script_confusable, has_single_script_confusable, has_whole_script_confusable, whole_script_confusables,
};

use crate::mixed_script::resolved_set;
use crate::skeleton::table::{FINAL_JAMO, FIRST_SYLLABLE, OPEN_SYLLABLES};
use crate::ucd::Flags;
use crate::{Form, KeyBuffer, Version, skeleton};
use unicode_bidi::BidiClass;

/// How the scripts of two look-alikes relate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConfusableClass {
    /// They have a script in common.
    SingleScript,
    /// They have none in common, and at least one of them mixes scripts.
    MixedScript,
    /// They have none in common, and each is in one script. The standard counts these as mixed-script too.
    WholeScript,
}

impl ConfusableClass {
    /// The name that SQL uses.
    pub fn name(self) -> &'static str {
        match self {
            Self::SingleScript => "single_script",
            Self::MixedScript => "mixed_script",
            Self::WholeScript => "whole_script",
        }
    }
}

/// Whether two names have the same key in any of the forms.
pub fn is_confusable(a: &str, b: &str, version: Version, forms: &[Form]) -> bool {
    // Most pairs differ from their first letter on.
    if forms == [Form::Standard]
        && let (Some(first_a), Some(first_b)) = (opening_letter(a, version), opening_letter(b, version))
        && first_a != first_b
    {
        return false;
    }
    let (mut key_a, mut key_b) = (KeyBuffer::new(), KeyBuffer::new());
    forms.iter().any(|&form| key_a.skeleton(a, version, form) == key_b.skeleton(b, version, form))
}

/// The name's first character, if no step moves or changes it, so that it opens the standard key too.
#[inline]
fn opening_letter(name: &str, version: Version) -> Option<char> {
    const CHANGES: Flags = Flags(Flags::DECOMPOSES.0 | Flags::IGNORABLE.0 | Flags::HAS_PROTOTYPE.0);
    name.chars().next().filter(|&c| {
        let properties = version.ucd().of(c);
        properties.bidi_class == BidiClass::L && properties.combining_class == 0 && !properties.has(CHANGES)
    })
}

/// The most specific class of two names, or `None` if their standard keys differ.
pub fn confusable_class(a: &str, b: &str, version: Version) -> Option<ConfusableClass> {
    let (scripts_a, scripts_b) = (resolved_set(version.ucd(), a), resolved_set(version.ucd(), b));
    is_confusable(a, b, version, &[Form::Standard]).then_some(if scripts_a.intersects(scripts_b) {
        ConfusableClass::SingleScript
    } else if scripts_a.is_empty() || scripts_b.is_empty() {
        ConfusableClass::MixedScript
    } else {
        ConfusableClass::WholeScript
    })
}

/// Every single character with the same standard key as `text`, in code point order.
pub fn confusable_characters(text: &str, version: Version) -> Vec<char> {
    let ucd = version.ucd();
    let key = skeleton(text, version, Form::Standard);
    let Some(anchor) = spellings::anchor_of(ucd, &key.chars().collect::<Vec<_>>()) else {
        return ('\0'..=char::MAX).filter(|&c| ucd.of(c).has(Flags::IGNORABLE)).collect();
    };
    let mut buffer = KeyBuffer::new();
    let mut key_of = |c: char| buffer.skeleton(c.encode_utf8(&mut [0; 4]), version, Form::Standard).to_owned();
    let mut candidates = vec![anchor];
    let groups = version.data().spellings.anchored_at(anchor);
    candidates.extend(groups.flat_map(|(_, group)| group).map(|spelling| spelling.source));
    for open in (FIRST_SYLLABLE..).step_by(FINAL_JAMO).take(OPEN_SYLLABLES) {
        if char::from_u32(open).is_some_and(|syllable| key.starts_with(&key_of(syllable))) {
            candidates.extend((open..).take(FINAL_JAMO).filter_map(char::from_u32));
        }
    }
    candidates.retain(|&c| key_of(c) == key);
    candidates.sort_unstable();
    candidates.dedup();
    candidates
}
