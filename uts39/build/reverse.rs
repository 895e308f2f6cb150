//! Inverts the skeleton mapping.

use crate::keys::{SYLLABLES, may_change};
use crate::skeleton::plain::internal_skeleton;
use crate::spellings::{Spelling, Spellings, anchor_of};
use crate::ucd::Ucd;
use std::collections::BTreeMap;

pub fn spellings(ucd: &Ucd) -> Spellings {
    let mut sources = BTreeMap::<_, Vec<char>>::new();
    for c in ('\0'..=char::MAX).filter(|c| may_change(ucd, *c) && !SYLLABLES.contains(c)) {
        let key = internal_skeleton(ucd, &[c]);
        if let Some(anchor) = anchor_of(ucd, &key).filter(|_| *key != [c]) {
            sources.entry((anchor, key)).or_default().push(c);
        }
    }
    let (mut entries, mut keys) = (Vec::new(), Vec::new());
    for ((anchor, key), sources) in sources {
        let start = keys.len().try_into().unwrap();
        keys.extend(key);
        let key = (start, keys.len().try_into().unwrap());
        entries.extend(sources.into_iter().map(|source| Spelling { anchor, source, key }));
    }
    Spellings { entries: entries.leak(), keys: keys.leak() }
}
