//! Measures emitted Rust against the tries that `ucd-generate --trie-set` writes.
//!
//! ucd-generate takes no class, so each trie is built here by the crate that it uses, and written
//! as it writes one.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};

use anyhow::Result;
use ucd_bench::report::Row;
use ucd_emit::{Emitter, Language, Optimize};
use ucd_trie::TrieSetOwned;
use xshell::cmd;

use crate::subject::{Aim, CODE_POINTS, Figures, Subject, Texts, list};
use crate::workshop::{Compiled, Workshop};

const PEER: &str = "ucd-generate, trie";

const MANIFEST: &str = r#"
[package]
name = "sum"
edition = "2024"
[lib]
crate-type = ["cdylib"]
path = "lib.rs"
[dependencies]
ucd-trie = "0.1.7"
[profile.release]
lto = true
[workspace]
"#;

/// Both sides are asked about a `char`, which is the peer's fastest way.
const SUM: &str = r#"
#[unsafe(no_mangle)]
extern "C" fn sum(text: *const char, length: usize) -> u32 {
    let text = unsafe { std::slice::from_raw_parts(text, length) };
    text.iter().map(|&character| u32::from(contains(character))).sum()
}
"#;

pub fn rows(
    workshop: &Workshop,
    classes: &[&Subject],
    texts: &Texts,
    runs: usize,
) -> Result<Vec<Row>> {
    let (mut compiled, mut bytes) = (Vec::new(), Vec::new());
    for class in classes {
        let ours = class.emit(Emitter::new(Language::Rust), Optimize::Speed)?;
        let (theirs, their_bytes) = trie(class)?;
        let ours =
            compile(workshop, &(ours + "fn contains(c: char) -> bool { lookup(c as u32) }"))?;
        compiled.push((class.name.as_str(), ours, compile(workshop, &theirs)?));
        bytes.push(Figures {
            table: &class.name,
            ours: class.bytes as f64,
            theirs: their_bytes as f64,
        });
    }
    let pairs = Vec::from_iter(compiled.iter().map(|(name, ours, theirs)| (*name, ours, theirs)));
    let aim = |task, target| Aim { task, peer: PEER, target };
    Ok(vec![
        aim("rust-speed", 1.0).time(&pairs, &texts.running, runs)?,
        aim("rust-speed-shuffled", 1.0).time(&pairs, &texts.shuffled, runs)?,
        // No target is set on these bytes, which are those of the arrays alone.
        aim("rust-speed-bytes", 0.0).row("B", &bytes),
    ])
}

/// The source of the class's trie, and the bytes of its arrays.
fn trie(class: &Subject) -> Result<(String, usize)> {
    let owned = TrieSetOwned::from_codepoints(
        (0..CODE_POINTS).filter(|&at| class.values[at as usize] == 1),
    )?;
    let trie = owned.as_slice();
    let words = [
        ("tree1_level1", trie.tree1_level1),
        ("tree2_level2", trie.tree2_level2),
        ("tree3_level3", trie.tree3_level3),
    ];
    let indices = [
        ("tree2_level1", trie.tree2_level1),
        ("tree3_level1", trie.tree3_level1),
        ("tree3_level2", trie.tree3_level2),
    ];
    let fields = words.map(|(name, array)| format!("{name}: &[{}],", list(array))).concat()
        + &indices.map(|(name, array)| format!("{name}: &[{}],", list(array))).concat();
    let bytes = words
        .map(|(_, array)| size_of_val(array))
        .into_iter()
        .chain(indices.map(|(_, array)| array.len()));
    let source = format!(
        "const TRIE: &ucd_trie::TrieSet = &ucd_trie::TrieSet {{ {fields} }};
        fn contains(c: char) -> bool {{ TRIE.contains_char(c) }}"
    );
    Ok((source, bytes.sum()))
}

fn compile(workshop: &Workshop, source: &str) -> Result<Compiled> {
    let folder = workshop.made((source, SUM, MANIFEST), |shell| {
        shell.write_file("Cargo.toml", MANIFEST)?;
        shell.write_file("lib.rs", [source, SUM].concat())?;
        Ok(cmd!(shell, "cargo build --quiet --release --target-dir .").quiet().run()?)
    })?;
    Compiled::load(&folder.join(format!("release/{DLL_PREFIX}sum{DLL_SUFFIX}")))
}
