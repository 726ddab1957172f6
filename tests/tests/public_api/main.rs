//! Compares the public API, as read from the source, with the listings in `api/`.
//!
//! After a deliberate change, `UPDATE_API=1 cargo test -p ucd-tests --test public_api` rewrites them.
//! Lines may come, but one that goes or changes breaks someone's program.

mod imports;
mod layers;
mod listing;
mod modules;
mod signatures;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{env, fs};

use modules::{Macros, Module};

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn features(folder: &Path) -> Vec<String> {
    let manifest: toml::Table =
        fs::read_to_string(folder.join("Cargo.toml")).unwrap().parse().unwrap();
    let features = manifest.get("features").and_then(toml::Value::as_table).into_iter().flatten();
    features.map(|(name, _)| format!("feature {name}")).collect()
}

fn read_crate(src: &Path, macros: &mut Macros) -> Module {
    macros.gather(src);
    let root = if src.join("lib.rs").exists() { "lib.rs" } else { "main.rs" };
    Module::read(&src.join(root), macros)
}

/// `parts` are the crates whose items `package` re-exports as its own.
fn assert_listed(package: &str, parts: &[&str]) {
    let folder = root().join(package);
    let mut macros = Macros::default();
    Module::read(&root().join("generated/src/typed.rs"), &mut macros);
    let mut lines = features(&folder);
    let mut read = |name: &str| read_crate(&root().join(name).join("src"), &mut macros);
    let crates = [package].into_iter().chain(parts.iter().copied());
    let crates = crates.map(|name| (name.replace('-', "_"), read(name)));
    lines.extend(listing::of(&package.replace('-', "_"), crates.collect()));

    let file = root().join(format!("api/{package}.txt"));
    if env::var_os("UPDATE_API").is_some() {
        fs::write(&file, lines.join("\n") + "\n").unwrap();
    }
    let committed = fs::read_to_string(&file).unwrap();
    let before: BTreeSet<&str> = committed.lines().collect();
    let now: BTreeSet<&str> = lines.iter().map(String::as_str).collect();
    let gone = before.difference(&now).map(|line| format!("- {line}\n"));
    let changes: String =
        gone.chain(now.difference(&before).map(|line| format!("+ {line}\n"))).collect();
    assert!(changes.is_empty(), "{package} changed; if you meant it, set UPDATE_API=1:\n{changes}");
}

#[test]
fn ucd_tables_is_as_listed() {
    assert_listed("ucd-tables", &[]);
}

#[test]
fn ucd_regex_is_as_listed() {
    assert_listed("ucd-regex", &["ucd-syntax", "ucd-translate", "ucd-engine"]);
}

#[test]
fn ucd_emit_is_as_listed() {
    assert_listed("ucd-emit", &[]);
}

#[test]
fn a_listing_has_all_that_a_caller_can_reach_and_no_more() {
    let source = "
        mod inner {
            #[derive(Clone)] pub struct Shown { pub open: u8, closed: u8 }
            pub struct Unreached;
            impl Unreached { pub fn lost() {} }
            mod more { use super::Shown; impl Shown { pub fn get(mut self, x: u8) {} fn own() {} } }
        }
        #[cfg(unix)] pub use self::inner::Shown;
        pub use below::Lent;
        macro_rules! make { ($($name:ident)*) => { $(pub const $name: u8 = 1;)* }; }
        pub mod outer { make!(A); pub(crate) fn internal() {} }
        pub struct Early;
        impl Early { later!(u8); #[doc(hidden)] pub fn secret() {} }
        macro_rules! later { ($kind:ty) => { pub fn make(_: $kind) -> $crate::Early {} }; }
        #[cfg(windows)] mod private { #[macro_export] macro_rules! offered { () => {}; } }
        #[doc(hidden)] pub mod internals { pub fn help() {} }
        pub trait Kind { type Of<'a>: Clone; #[doc(hidden)] fn build(); }
    ";
    let below = "
        mod own { pub struct Lent; impl crate::Lent { pub fn take() {} } }
        pub use own::Lent;
        pub struct Kept;
    ";
    let folder = tempfile::tempdir().unwrap();
    let crates = [("top", source), ("below", below)].map(|(name, source)| {
        fs::write(folder.path().join("lib.rs"), source).unwrap();
        (name.to_owned(), read_crate(folder.path(), &mut Macros::default()))
    });
    let lines = listing::of("top", crates.into());
    let expected = [
        "Early: impl Early { pub fn make(_: u8) -> crate::Early; }",
        "Early: pub struct Early",
        "Kind: pub trait Kind {}",
        "Kind: type Of<'a>: Clone;",
        "Lent: impl crate::Lent { pub fn take(); }",
        "Lent: pub struct Lent",
        "Shown: #[cfg(unix)] #[derive(Clone)] pub struct Shown { .. }",
        "Shown: #[cfg(unix)] impl Shown { pub fn get(self, x: u8); }",
        "Shown: #[cfg(unix)] pub open: u8",
        "offered!: #[cfg(windows)] macro_rules! offered",
        "outer: pub mod outer",
        "outer::A: pub const A: u8",
    ];
    assert_eq!(Vec::from_iter(lines), expected);
}
