//! Checks that neither the files nor the folders of a regex crate use one another in a circle.

use std::collections::BTreeSet;
use std::fs;

use crate::imports::{self, Imports};

const CRATES: [&str; 7] = [
    "ucd-syntax",
    "ucd-translate",
    "ucd-engine",
    "ucd-macros",
    "ucd-regex",
    "ucd-answers",
    "ucd-cli",
];

/// Files or folders of which each uses every other, directly or through the rest.
type Circle = BTreeSet<String>;

fn circles(imports: &Imports) -> BTreeSet<Circle> {
    let reach = |start: &String| {
        let (mut reached, mut pending) = (BTreeSet::new(), vec![start]);
        while let Some(next) = pending.pop() {
            let used = imports.get(next).into_iter().flatten();
            pending.extend(used.filter(|&other| reached.insert(other.clone())));
        }
        reached
    };
    let reached = Imports::from_iter(imports.keys().map(|start| (start.clone(), reach(start))));
    let through = |start: &String| {
        let leads_back = |other: &&String| reached.get(*other).is_some_and(|it| it.contains(start));
        Circle::from_iter(reached[start].iter().filter(leads_back).cloned())
    };
    imports.keys().map(through).filter(|circle| !circle.is_empty()).collect()
}

/// Returns the uses between the folders of `src/`. The files directly in it are left out.
fn between_folders(files: &Imports) -> Imports {
    let folder = |file: &String| Some(file.split_once('/')?.0.to_owned());
    let mut folders = Imports::new();
    for (own, used) in files.iter().filter_map(|(file, used)| Some((folder(file)?, used))) {
        let others = used.iter().filter_map(folder).filter(|other| *other != own);
        folders.entry(own.clone()).or_default().extend(others);
    }
    folders
}

#[test]
fn the_regex_crates_have_no_circle_of_files_or_folders() {
    let remedy = "move what both sides need into a file below them";
    for package in CRATES {
        let files = imports::between_files(&crate::root().join(package).join("src"));
        assert_eq!(circles(&files), BTreeSet::new(), "files of {package}; {remedy}");
        assert_eq!(circles(&between_folders(&files)), BTreeSet::new(), "folders of {package}");
    }
}

fn set(circles: &[&[&str]]) -> BTreeSet<Circle> {
    circles.iter().map(|files| files.iter().map(|&file| file.to_owned()).collect()).collect()
}

#[test]
fn circles_are_found_however_the_paths_are_spelt() {
    let src = tempfile::tempdir().unwrap();
    for (file, source) in [
        ("lib.rs", "mod a; mod b; mod c; pub use b::B;"),
        ("a/mod.rs", "mod x; mod y; mod z; pub(crate) use x::X; pub struct A(crate::B);"),
        ("a/x.rs", "pub struct X; fn f() { super::y::Y::new(); }"),
        ("a/y.rs", "pub struct Y; mod inner { fn f() { use crate::a::{A, X}; } }"),
        ("a/z.rs", "use super::X; // Nothing uses this file."),
        ("b/mod.rs", "use crate::{a::A, c::C}; pub struct B;"),
        ("c.rs", "pub struct C; /* crate::B */ #[cfg(test)] mod tests { use crate::B; }"),
    ] {
        let path = src.path().join(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, source).unwrap();
    }
    let files = imports::between_files(src.path());
    assert_eq!(circles(&files), set(&[&["a/mod.rs", "b/mod.rs"], &["a/x.rs", "a/y.rs"]]));
    assert_eq!(circles(&between_folders(&files)), set(&[&["a", "b"]]));
}
