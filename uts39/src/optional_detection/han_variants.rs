//! Simplified and traditional Chinese in one name (§5.4 of version 7.0 of the standard).

use crate::generated::{SIMPLIFIED_ONLY, TRADITIONAL_ONLY, VERSIONS};
use crate::ucd::ScriptSet;

/// Whether a name has a simplified-only and a traditional-only character. Kana mark it as Japanese, which
/// mixes the two freely. The answer always comes from the data of Unicode 17.0.
pub fn mixes_han_variants(name: &str) -> bool {
    let has_any = |sorted: &[char]| name.chars().any(|c| sorted.binary_search(&c).is_ok());
    let has_kana = name.chars().any(|c| ScriptSet::KANA.contains(VERSIONS[0].ucd.of(c).script));
    !has_kana && has_any(&SIMPLIFIED_ONLY) && has_any(&TRADITIONAL_ONLY)
}
