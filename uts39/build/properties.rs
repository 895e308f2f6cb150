//! Assembles one version's character properties.

use crate::emit::{Interner, trie};
use crate::files::Folder;
use crate::normalize::nfd;
use crate::ucd::{Category, Flags, IdentifierTypes, Mapping, Properties, Respelling, Script, ScriptSet, Ucd};
use std::collections::BTreeMap;
use unicode_bidi::BidiClass;
use unicode_normalization::char::{canonical_combining_class, decompose_compatible};
use unicode_normalization::{IsNormalized, is_nfc_quick};

type Scripts = [(String, String)];

/// Codes that are no character's script, so `unicode-script` has none of them.
const MIXTURES: [(&str, &str); 4] =
    [("Hanb", "Han with Bopomofo"), ("Hrkt", "Katakana Or Hiragana"), ("Jpan", "Japanese"), ("Kore", "Korean")];

/// The code and name of every script of every version.
pub fn all_scripts(folders: &[Folder]) -> Vec<(String, String)> {
    let codes = folders.iter().flat_map(|folder| folder.rows("script")).map(|(_, code)| code);
    let known = codes.chain(["Zzzz".to_owned()]).map(|code| {
        let script = unicode_script::Script::from_short_name(&code);
        (code.clone(), script.unwrap_or_else(|| panic!("unicode-script is too old for {code}")).full_name())
    });
    let mut names: BTreeMap<_, _> = known.chain(MIXTURES.map(|(code, name)| (code.to_owned(), name))).collect();
    let named = Script::NAMED.map(|code| names.remove_entry(code).unwrap());
    let scripts: Vec<_> = named.into_iter().chain(names).map(|(code, name)| (code, name.replace('_', " "))).collect();
    assert!(scripts.len() < 256, "a ScriptSet has 256 bits");
    scripts
}

pub fn read(folder: &Folder, scripts: &Scripts) -> Ucd {
    let mut all = Characters(vec![unassigned(scripts); 0x11_0000]);
    all.read_categories(folder);
    all.set(folder, "bidi_class", bidi_class, |properties, class| properties.bidi_class = class);
    all.set(folder, "identifier_type", identifier_types, |properties, types| properties.types = types);
    all.set(folder, "binary_properties", binary_property, |properties, flag| properties.flags.0 |= flag.0);
    all.set(folder, "joining_type", joining_type, |properties, flags| properties.flags.0 |= flags.0);
    let script_sets = all.read_scripts(folder, scripts);
    let prototypes = all.read_mapping(folder, "prototypes", Flags::HAS_PROTOTYPE);
    for (source, target) in folder.sequences("prototypes") {
        let source = all.0[source[0] as usize];
        let is_valid = source.types.is_subset(IdentifierTypes::C26);
        if target.len() == 1 && source.script == Script::LATIN && source.category.is_letter() && is_valid {
            all.flag(target[0], Flags::PROTOTYPE_OF_LATIN);
        }
    }
    let case_foldings = all.read_mapping(folder, "case_folding", Flags::HAS_CASE_FOLDING);
    let mirrors = all.read_mapping(folder, "mirroring", Flags::HAS_MIRROR);
    let recommended_type = identifier_types("Recommended");
    let recommended = all.0.iter().filter(|properties| properties.types == recommended_type);
    let recommended_scripts = recommended.map(|p| p.script).filter(|script| !script.is_common_or_inherited()).collect();
    let mut ucd = Ucd {
        number: folder.number,
        properties: trie(|c| all.0[c as usize]),
        script_sets,
        recommended_scripts,
        prototypes,
        case_foldings,
        mirrors,
        brackets: &[],
        respellings: &[],
    };
    // These two are stored in NFD, which takes the properties read so far.
    ucd.brackets = brackets(folder, &ucd);
    ucd.respellings = respellings(folder, &ucd);
    ucd.brackets.iter().for_each(|bracket| all.flag(bracket.0, Flags::BRACKET));
    ucd.respellings.iter().for_each(|rule| all.flag(rule.0[0], Flags::STARTS_RESPELLING));
    Ucd { properties: trie(|c| all.0[c as usize]), ..ucd }
}

struct Characters(Vec<Properties>);

impl Characters {
    fn flag(&mut self, c: char, flag: Flags) {
        self.0[c as usize].flags.0 |= flag.0;
    }

    fn set<T: Copy>(
        &mut self,
        folder: &Folder,
        table: &str,
        mut parse: impl FnMut(&str) -> T,
        store: impl Fn(&mut Properties, T),
    ) {
        for (range, value) in folder.values(table) {
            let value = parse(&value);
            range.for_each(|c| store(&mut self.0[c as usize], value));
        }
    }

    /// Only assigned characters take normalization data from the newest tables.
    fn read_categories(&mut self, folder: &Folder) {
        for (range, value) in folder.values("general_category").into_iter().filter(|row| row.1 != "Cn") {
            for (offset, c) in range.enumerate() {
                let properties = &mut self.0[c as usize];
                properties.category = category(&value, offset);
                properties.combining_class = canonical_combining_class(c);
                decompose_compatible(c, |part| {
                    if part != c {
                        self.flag(c, Flags::DECOMPOSES);
                    }
                });
                if is_nfc_quick(std::iter::once(c)) == IsNormalized::Maybe {
                    self.flag(c, Flags::COMPOSES_BACKWARD);
                }
            }
        }
    }

    fn read_scripts(&mut self, folder: &Folder, scripts: &Scripts) -> &'static [ScriptSet] {
        let mut sets = Interner::new();
        let mut set_of = |codes: &str| sets.index(augmented(codes, scripts));
        assert_eq!(set_of("Zzzz"), unassigned(scripts).script_set);
        let parse = |code: &str| (script(code, scripts), set_of(code));
        self.set(folder, "script", parse, |properties, value| (properties.script, properties.script_set) = value);
        self.set(folder, "script_extensions", set_of, |properties, set| properties.script_set = set);
        sets.values.leak()
    }

    fn read_mapping(&mut self, folder: &Folder, table: &str, flag: Flags) -> Mapping {
        let (mut sources, mut targets) = (Vec::new(), Vec::new());
        for (source, target) in folder.sequences(table) {
            let [source] = source[..] else { panic!("{table}: a source of several characters") };
            self.flag(source, flag);
            let start = targets.len().try_into().unwrap();
            targets.extend(target);
            sources.push((source, start, targets.len().try_into().unwrap()));
        }
        sources.sort_unstable();
        Mapping { sources: sources.leak(), targets: targets.leak() }
    }
}

fn unassigned(scripts: &Scripts) -> Properties {
    Properties {
        category: Category::Unassigned,
        bidi_class: BidiClass::L,
        combining_class: 0,
        script: script("Zzzz", scripts),
        script_set: 0,
        types: identifier_types("Not_Character"),
        flags: Flags::default(),
    }
}

fn brackets(folder: &Folder, ucd: &Ucd) -> &'static [(char, char, bool)] {
    let pairs = folder.sequences("brackets").into_iter().flat_map(|(open, close)| {
        let canonical = nfd(ucd, &open)[0];
        [(open[0], canonical, true), (close[0], canonical, false)]
    });
    let mut brackets: Vec<_> = pairs.collect();
    brackets.sort_unstable();
    brackets.leak()
}

fn respellings(folder: &Folder, ucd: &Ucd) -> &'static [Respelling] {
    let padded = |sequence: &[char]| {
        let (mut padded, decomposed) = (['\0'; 6], nfd(ucd, sequence));
        padded[..decomposed.len()].copy_from_slice(&decomposed);
        padded
    };
    let rules = folder.sequences("respellings");
    let mut rules: Vec<_> = rules.iter().map(|(from, to)| Respelling(padded(from), padded(to))).collect();
    rules.sort_unstable();
    rules.dedup();
    rules.leak()
}

fn script(code: &str, scripts: &Scripts) -> Script {
    Script(scripts.iter().position(|known| known.0 == code).unwrap_or_else(|| panic!("script {code}")) as u8)
}

/// §5.1.
fn augmented(codes: &str, scripts: &Scripts) -> ScriptSet {
    if codes == "Zyyy" || codes == "Zinh" {
        return ScriptSet::ALL;
    }
    let with_writing_systems = codes.split(' ').flat_map(|code| match code {
        "Hani" => vec![code, "Hanb", "Jpan", "Kore"],
        "Hira" | "Kana" => vec![code, "Jpan"],
        "Hang" => vec![code, "Kore"],
        "Bopo" => vec![code, "Hanb"],
        _ => vec![code],
    });
    with_writing_systems.map(|code| script(code, scripts)).collect()
}

/// Decimal digits come in runs of ten from zero, so the offset in a range gives the value.
fn category(value: &str, offset: usize) -> Category {
    match value {
        "Lu" | "Ll" | "Lt" | "Lo" => Category::Letter,
        "Lm" => Category::ModifierLetter,
        "Mn" => Category::NonspacingMark,
        "Me" => Category::EnclosingMark,
        "Mc" => Category::SpacingMark,
        "Nd" => Category::Digit((offset % 10) as u8),
        "Pd" | "Ps" | "Pe" => Category::DashOrBracket,
        "Zs" => Category::Space,
        "Zl" | "Zp" => Category::LineBreak,
        "Cc" => Category::Control,
        "Cf" => Category::Format,
        "Co" => Category::PrivateUse,
        _ => Category::Other,
    }
}

fn bidi_class(value: &str) -> BidiClass {
    use BidiClass::*;
    let all = [AL, AN, B, BN, CS, EN, ES, ET, FSI, L, LRE, LRI, LRO, NSM, ON, PDF, PDI, R, RLE, RLI, RLO, S, WS];
    all.into_iter().find(|class| format!("{class:?}") == value).unwrap_or_else(|| panic!("bidi class {value}"))
}

fn identifier_types(value: &str) -> IdentifierTypes {
    let types = value.split(' ').map(|name| IdentifierTypes::named(name).unwrap_or_else(|| panic!("type {name}")));
    types.reduce(IdentifierTypes::union).unwrap()
}

fn binary_property(value: &str) -> Flags {
    match value {
        "Default_Ignorable_Code_Point" => Flags::IGNORABLE,
        "XID_Start" => Flags::XID_START,
        "XID_Continue" => Flags::XID_CONTINUE,
        "Bidi_Control" => Flags::BIDI_CONTROL,
        "Soft_Dotted" => Flags::SOFT_DOTTED,
        "Variation_Selector" => Flags::VARIATION_SELECTOR,
        "White_Space" => Flags::WHITE_SPACE,
        "Emoji" => Flags::EMOJI,
        "Emoji_Modifier" => Flags::EMOJI_MODIFIER,
        "Extended_Pictographic" => Flags::PICTOGRAPHIC,
        "Vowel_Dependent" => Flags::DEPENDENT_VOWEL,
        _ => panic!("binary property {value}"),
    }
}

fn joining_type(value: &str) -> Flags {
    match value {
        "D" => Flags(Flags::JOINS_LEFT.0 | Flags::JOINS_RIGHT.0),
        "L" => Flags::JOINS_LEFT,
        "R" => Flags::JOINS_RIGHT,
        "T" => Flags::TRANSPARENT,
        _ => Flags::default(),
    }
}
