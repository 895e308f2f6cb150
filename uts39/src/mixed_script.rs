//! §5.1: the scripts of a string.

use crate::Version;
use crate::generated::SCRIPTS;
use crate::interrupt::checkpoint;
use crate::ucd::{Script, ScriptSet, Ucd};
use std::collections::BTreeSet;

impl Script {
    /// The script with this code or name. Case, spaces, hyphens and underscores do not count.
    pub(crate) fn named(text: &str) -> Option<Self> {
        fn letters(text: &str) -> impl Iterator<Item = u8> {
            text.bytes().filter(|byte| !b" -_".contains(byte)).map(|byte| byte.to_ascii_lowercase())
        }
        let wanted: Vec<_> = letters(text).collect();
        let is_wanted = |known| letters(known).eq(wanted.iter().copied());
        let index = SCRIPTS.iter().position(|&(code, name)| is_wanted(code) || is_wanted(name))?;
        Some(Self(index as u8))
    }

    pub(crate) fn code(self) -> &'static str {
        SCRIPTS[usize::from(self.0)].0
    }

    pub(crate) fn name(self) -> &'static str {
        SCRIPTS[usize::from(self.0)].1
    }
}

impl ScriptSet {
    /// The four-letter codes, sorted. The set of all scripts is `Zyyy`.
    pub(crate) fn codes(self) -> Vec<&'static str> {
        if self == Self::ALL {
            return vec![Script::COMMON.code()];
        }
        let mut codes: Vec<_> = self.iter().map(Script::code).collect();
        codes.sort_unstable();
        codes
    }
}

pub(crate) fn resolved_set(ucd: &Ucd, text: &str) -> ScriptSet {
    text.chars().fold(ScriptSet::ALL, |set, c| set & ucd.scripts(c))
}

/// A character's Script_Extensions, as sorted four-letter codes.
pub fn character_scripts(c: char, version: Version) -> Vec<&'static str> {
    let ucd = version.ucd();
    match ucd.scripts(c) {
        ScriptSet::ALL => vec![ucd.of(c).script.code()],
        augmented => (augmented - ScriptSet::WRITING_SYSTEMS).codes(),
    }
}

/// The scripts that every character belongs to, as sorted four-letter codes. `Zyyy` stands for all scripts.
pub fn resolved_scripts(name: &str, version: Version) -> Vec<&'static str> {
    resolved_set(version.ucd(), name).codes()
}

/// Whether no one script or writing system has all the characters.
pub fn is_mixed_script(name: &str, version: Version) -> bool {
    resolved_set(version.ucd(), name).is_empty()
}

/// A smallest set of scripts that has every character; `Zyyy` if any script would do.
pub fn covering_scripts(name: &str, version: Version) -> Vec<&'static str> {
    let ucd = version.ucd();
    let sets: BTreeSet<_> = name.chars().map(|c| ucd.of(c).script_set).collect();
    let sets = sets.into_iter().map(|index| ucd.script_sets[usize::from(index)]);
    let sets: Vec<_> = sets.filter(|&set| set != ScriptSet::ALL).collect();
    if sets.is_empty() {
        return ScriptSet::ALL.codes();
    }
    // Among scripts that serve equally, a reader expects the ones in which letters were written.
    let written: ScriptSet = name.chars().map(|c| ucd.of(c).script).collect();
    let mut preferred: Vec<_> = sets.iter().fold(ScriptSet::EMPTY, |all, &set| all | set).iter().collect();
    preferred
        .sort_by_key(|&script| (!written.contains(script), !ucd.recommended_scripts.contains(script), script.code()));
    minimal_cover(&sets, &preferred).codes()
}

/// Exact. Dropping the scripts that another can stand in for leaves very little to branch on.
fn minimal_cover(sets: &[ScriptSet], candidates: &[Script]) -> ScriptSet {
    checkpoint();
    let mut useful = candidates.to_vec();
    for &script in candidates.iter().rev() {
        let stand_ins = sets.iter().filter(|set| set.contains(script)).fold(ScriptSet::ALL, |all, &set| all & set);
        if useful.iter().any(|&other| other != script && stand_ins.contains(other)) {
            useful.retain(|&other| other != script);
        }
    }
    let choices = |set: &ScriptSet| useful.iter().copied().filter(|&script| set.contains(script)).collect::<Vec<_>>();
    let narrowest = sets.iter().map(choices).min_by_key(Vec::len).unwrap_or_default();
    let covers = narrowest.into_iter().map(|script| {
        let uncovered: Vec<_> = sets.iter().copied().filter(|set| !set.contains(script)).collect();
        minimal_cover(&uncovered, &useful) | ScriptSet::of(&[script])
    });
    covers.min_by_key(|cover| cover.iter().count()).unwrap_or(ScriptSet::EMPTY)
}
