//! Writes the tables that `src/lib.rs` includes.

use std::path::Path;
use std::{env, fs};

use ucd_emit::{Emitter, Language, Table};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=operators.txt");
    let tables = [
        Table::new("identifier", r"start:XID_Start,rest:\p{XID_Continue}")?,
        Table::new("fold", "scf")?,
        Table::new("operator", "@operators.txt")?,
    ];
    let source = Emitter::new(Language::Rust).emit(&tables)?;
    fs::write(Path::new(&env::var("OUT_DIR")?).join("unicode.rs"), source.text())?;
    Ok(())
}
