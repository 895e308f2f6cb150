//! §5.4, 1: the languages whose letters can spell a name.

use crate::Version;
use crate::interrupt::checkpoint;
use crate::normalize::{Chars, nfc};
use crate::skeleton::plain::fold_case;
use crate::ucd::Ucd;
use icu_locale::provider::LocaleExemplarCharactersMainV1;
use icu_provider::{DataProvider, DataRequest, IterableDataProvider};
use std::collections::BTreeSet;
use std::sync::LazyLock;

struct Cldr;

// The provider that icu_locale brings cannot list its locales.
const _: () = {
    mod icu {
        pub use {icu_collections as collections, icu_locale as locale};
    }
    use icu_locale_data::*;
    make_provider!(Cldr);
    impl_locale_exemplar_characters_main_v1!(Cldr, ITER);
};

static ALPHABETS: LazyLock<Vec<(String, Alphabet)>> = LazyLock::new(|| {
    let locales = IterableDataProvider::<LocaleExemplarCharactersMainV1>::iter_ids(&Cldr).unwrap_or_default();
    let alphabets = locales.iter().filter(|id| !id.locale.is_unknown()).filter_map(|id| {
        let request = DataRequest { id: id.as_borrowed(), ..Default::default() };
        let response = DataProvider::<LocaleExemplarCharactersMainV1>::load(&Cldr, request).ok()?;
        let exemplars = &response.payload.get_static()?.0;
        let in_sequences = exemplars.strings().iter().flat_map(str::chars).collect();
        Some((id.locale.to_string(), Alphabet { letters: exemplars.code_points(), in_sequences }))
    });
    let mut alphabets: Vec<_> = alphabets.collect();
    alphabets.sort_by(|a, b| a.0.cmp(&b.0));
    alphabets
});

struct Alphabet {
    letters: &'static icu_collections::codepointinvlist::CodePointInversionList<'static>,
    /// The characters of exemplars such as `ch`, or a letter with a mark that does not compose.
    in_sequences: BTreeSet<char>,
}

impl Alphabet {
    /// Exemplars are lower case, except for the Turkish `İ`. Folding to several letters would make `ß` English.
    fn has(&self, ucd: &Ucd, letter: char) -> bool {
        let has = |c: char| self.letters.contains(c) || self.in_sequences.contains(&c);
        let small = match (letter, &*nfc(ucd, &fold_case(ucd, &[letter]))) {
            ('ẞ', _) => 'ß',
            (_, &[folded]) => folded,
            _ => letter,
        };
        has(letter) || has(small)
    }
}

/// The CLDR locales whose main exemplars include every letter and mark of a name, in any case, sorted.
///
/// This follows the CLDR release that the library was built with, so it is not frozen.
pub fn exemplar_locales(name: &str) -> Vec<&'static str> {
    let ucd = Version::latest().ucd();
    let composed = nfc(ucd, &name.chars().collect::<Chars>());
    let is_spelt = |c: &char| ucd.of(*c).category.is_letter() || ucd.of(*c).category.is_mark();
    let letters: BTreeSet<char> = composed.into_iter().filter(is_spelt).collect();
    let covers = |alphabet: &Alphabet| {
        checkpoint();
        letters.iter().all(|&letter| alphabet.has(ucd, letter))
    };
    ALPHABETS.iter().filter(|(_, alphabet)| covers(alphabet)).map(|(locale, _)| locale.as_str()).collect()
}
