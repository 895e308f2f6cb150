//! Writes `data/stable/`: what this crate takes from its dependencies, as text for the portable edition.

use std::path::Path;
use std::{fs, io};
use unicode_normalization::char::{canonical_combining_class, compose, decompose_canonical, decompose_compatible};
use unicode_normalization::{IsNormalized, is_nfc_quick};

/// Their decompositions and compositions are arithmetic.
const SYLLABLES: std::ops::RangeInclusive<char> = '\u{AC00}'..='\u{D7A3}';

fn main() -> io::Result<()> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("data/stable");
    let write = |table: &str, origin: &str, lines: Vec<String>| {
        let head = format!("# From the crate {origin}. (c) Unicode, Inc.; see ../LICENSE.");
        fs::write(folder.join(table).with_extension("txt"), format!("{head}\n{}\n", lines.join("\n")))
    };
    let class = |c| Some(canonical_combining_class(c)).filter(|&class| class != 0).map(|class| class.to_string());
    let name = |c| unicode_names2::name(c).map(|name| name.to_string().replace(&format!("-{}", hex(&[c])), "-*"));
    write("combining_class", "unicode-normalization", ranges(class))?;
    write("canonical", "unicode-normalization", mapping(|c| vec![c], canonical))?;
    write("compatible", "unicode-normalization", mapping(canonical, compatible))?;
    write("compositions", "unicode-normalization", compositions())?;
    write("names", "unicode_names2", ranges(name))
}

fn hex(text: &[char]) -> String {
    text.iter().map(|&c| format!("{:04X}", u32::from(c))).collect::<Vec<_>>().join(" ")
}

fn canonical(c: char) -> Vec<char> {
    let mut parts = Vec::new();
    decompose_canonical(c, |part| parts.push(part));
    parts
}

fn compatible(c: char) -> Vec<char> {
    let mut parts = Vec::new();
    decompose_compatible(c, |part| parts.push(part));
    parts
}

fn characters() -> impl Iterator<Item = char> {
    ('\0'..=char::MAX).filter(|c| !SYLLABLES.contains(c))
}

fn mapping(default: fn(char) -> Vec<char>, value: fn(char) -> Vec<char>) -> Vec<String> {
    characters().filter(|&c| value(c) != default(c)).map(|c| format!("{};{}", hex(&[c]), hex(&value(c)))).collect()
}

fn compositions() -> Vec<String> {
    let seconds: Vec<_> = characters().filter(|&c| is_nfc_quick([c].into_iter()) == IsNormalized::Maybe).collect();
    let pairs = characters().flat_map(|first| seconds.iter().map(move |&second| [first, second]));
    let composed = pairs.filter_map(|pair| Some((pair, compose(pair[0], pair[1])?)));
    composed.filter(|(_, c)| !SYLLABLES.contains(c)).map(|(pair, c)| format!("{};{}", hex(&pair), hex(&[c]))).collect()
}

fn ranges(value: impl Fn(char) -> Option<String>) -> Vec<String> {
    let values: Vec<_> = ('\0'..=char::MAX).map(|c| (c, value(c))).collect();
    let lines = values.chunk_by(|a, b| a.1 == b.1).filter_map(|run| match run {
        [(first, Some(value)), .., (last, _)] => Some(format!("{}..{};{value}", hex(&[*first]), hex(&[*last]))),
        [(only, Some(value))] => Some(format!("{};{value}", hex(&[*only]))),
        _ => None,
    });
    lines.collect()
}
