//! Checks that the folders of the regex crates import one another in no circle.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// For each folder of a crate's `src/`, the others that it names.
type Imports = BTreeMap<String, BTreeSet<String>>;

fn source_under(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| source_under(&entry.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(path).unwrap(),
    }
}

fn imports(src: &Path) -> Imports {
    let entries = fs::read_dir(src).unwrap().map(|entry| entry.unwrap().path());
    let folders = Vec::from_iter(entries.filter(|path| path.is_dir()));
    let name = |path: &Path| path.file_name().unwrap().to_str().unwrap().to_owned();
    let of = |folder: &Path| {
        let source = source_under(folder);
        let code =
            Vec::from_iter(source.lines().filter(|line| !line.trim_start().starts_with("//")));
        let is_named = |other: &String| {
            code.iter().any(|line| line.contains("crate::") && line.contains(&format!("{other}::")))
        };
        folders
            .iter()
            .filter(|other| *other != folder)
            .map(|other| name(other))
            .filter(is_named)
            .collect()
    };
    folders.iter().map(|folder| (name(folder), of(folder))).collect()
}

/// The folders that lie on a circle, or import one that does.
fn tangled(mut imports: Imports) -> Vec<String> {
    let is_free =
        |all: &Imports, own: &BTreeSet<String>| own.iter().all(|other| !all.contains_key(other));
    while let Some((free, _)) = imports.iter().find(|(_, own)| is_free(&imports, own)) {
        imports.remove(&free.clone());
    }
    imports.into_keys().collect()
}

#[test]
fn no_folders_of_the_regex_crates_import_each_other() {
    for package in ["ucd-syntax", "ucd-engine", "ucd-macros", "ucd-regex"] {
        assert_eq!(
            tangled(imports(&crate::root().join(package).join("src"))),
            [""; 0],
            "{package}"
        );
    }
}

#[test]
fn a_circle_is_found() {
    let src = tempfile::tempdir().unwrap();
    for (folder, source) in
        [("a", "use crate::b::B;"), ("b", "use crate::{C, a::A};"), ("c", "// crate::a::A")]
    {
        fs::create_dir(src.path().join(folder)).unwrap();
        fs::write(src.path().join(folder).join("mod.rs"), source).unwrap();
    }
    assert_eq!(tangled(imports(src.path())), ["a", "b"]);
}
