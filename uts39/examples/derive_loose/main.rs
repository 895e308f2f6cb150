//! Writes the table of the form `loose` for each version in `data/` that has none yet.

mod table;

use std::path::Path;
use uts39::Version;

fn main() -> std::io::Result<()> {
    for version in Version::all() {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("data/loose/{version}.txt"));
        if !path.exists() {
            std::fs::write(&path, table::derive(version))?;
            println!("wrote {}", path.display());
        }
    }
    Ok(())
}
