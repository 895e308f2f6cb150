//! Turns `data/` into Rust statics. The key tables are computed by the library's own plain implementation.

#![allow(dead_code, reason = "the library's modules are included whole")]
#![allow(clippy::expect_used, clippy::panic, clippy::unwrap_used, reason = "bad data must stop the build")]

mod emit;
mod files;
mod keys;
mod loose_keys;
mod properties;
mod reverse;
mod summaries;

#[path = "../src/interrupt.rs"]
mod interrupt;
#[path = "../src/optional_detection/marks.rs"]
mod marks;
#[path = "../src/normalize.rs"]
mod normalize;
#[path = "../src/skeleton"]
mod skeleton {
    pub mod bidi;
    pub mod form;
    pub mod loose;
    pub mod plain;
    pub mod table;
}
#[path = "../src/confusable_detection/spellings.rs"]
mod spellings;
#[path = "../src/policy/summary.rs"]
mod summary;
#[path = "../src/ucd/mod.rs"]
mod ucd;

use emit::Source;
use files::Folder;
use std::path::Path;

const IMPORTS: &str = "
use crate::confusable_detection::spellings::{Spelling, Spellings};
use crate::policy::summary::{Summaries, Summary};
use crate::skeleton::table::{Entry, Jamo, Table, Tables};
use crate::ucd::{Category::*, *};
use crate::version::VersionData;
use unicode_bidi::BidiClass::*;
";

fn main() {
    println!("cargo::rerun-if-changed=data");
    let folders = Folder::all(Path::new("data"));
    let scripts = properties::all_scripts(&folders);
    let versions: Vec<_> = folders.iter().map(|folder| version(folder, &scripts)).collect();

    let mut code = String::from(IMPORTS);
    code += &format!("pub static SCRIPTS: [(&str, &str); {}] = {scripts:?};\n", scripts.len());
    code += &format!("pub static VERSIONS: [VersionData; {}] = [{}];\n", versions.len(), versions.join(",\n"));
    for (name, variant) in [("SIMPLIFIED_ONLY", "Simplified"), ("TRADITIONAL_ONLY", "Traditional")] {
        let values = folders[0].values("han_variants");
        let chars: Vec<_> = values.into_iter().filter(|(_, value)| value == variant).flat_map(|row| row.0).collect();
        code += &format!("pub static {name}: [char; {}] = {chars:?};\n", chars.len());
    }
    let pairs: Vec<_> = folders[0].sequences("han_simplified").iter().map(|(from, to)| (from[0], to[0])).collect();
    code += &format!("pub static SIMPLIFIED: [(char, char); {}] = {pairs:?};\n", pairs.len());
    std::fs::write(Path::new(&std::env::var_os("OUT_DIR").unwrap()).join("generated.rs"), code).unwrap();
}

fn version(folder: &Folder, scripts: &[(String, String)]) -> String {
    let ucd = properties::read(folder, scripts);
    format!(
        "VersionData {{ ucd: {}, tables: {}, spellings: {}, summaries: {} }}",
        ucd.source(),
        keys::tables(&ucd, folder.variants()).source(),
        reverse::spellings(&ucd).source(),
        summaries::compute(&ucd).source(),
    )
}
