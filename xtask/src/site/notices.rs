//! Gathers the licence notices of other people's crates that are compiled into the wasm module.

use std::collections::HashSet;
use std::path::PathBuf;

use anyhow::{Context, Result};
use serde::Deserialize;
use xshell::{Shell, cmd};

use super::tools::WASM_TARGET;
use crate::command::cargo;

/// Where a crate offers a choice, the first of these that it has is taken.
const LICENCE_FILES: [&str; 4] = ["LICENSE-MIT", "LICENSE-MIT.txt", "LICENSE", "LICENSE-APACHE"];

#[derive(Deserialize)]
struct Metadata {
    packages: Vec<Package>,
}

#[derive(Deserialize)]
struct Package {
    name: String,
    version: String,
    manifest_path: PathBuf,
    /// `None` for a crate of this checkout.
    source: Option<String>,
}

pub(super) fn of_crates(shell: &Shell) -> Result<String> {
    let cargo = cargo();
    let tree = cmd!(shell, "{cargo} tree --locked --package ucd-wasm --target {WASM_TARGET}");
    let tree = tree.args(["--edges=normal,no-proc-macro", "--prefix=none"]).read()?;
    let linked = HashSet::<&str>::from_iter(tree.lines().map(|line| line.trim_end_matches(" (*)")));
    let metadata = cmd!(shell, "{cargo} metadata --locked --format-version=1").read()?;

    let mut notices = String::from("The wasm module contains these Rust crates.\n");
    for package in serde_json::from_str::<Metadata>(&metadata)?.packages {
        let title = format!("{} v{}", package.name, package.version);
        if package.source.is_some() && linked.contains(title.as_str()) {
            let read =
                |file: &&str| shell.read_file(package.manifest_path.with_file_name(file)).ok();
            let text = LICENCE_FILES.iter().find_map(read);
            let text = text.with_context(|| format!("{title} has none of {LICENCE_FILES:?}"))?;
            notices += &format!("\n## {title}\n\n{}\n", text.trim());
        }
    }
    Ok(notices)
}
