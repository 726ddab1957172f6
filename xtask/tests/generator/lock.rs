//! The lock file.

use crate::checkout::{Checkout, Source, TABLES_17, TABLES_18};
use crate::server::Server;
use crate::synthetic::Ucd;

const FORMAT_1: &str = include_str!("fixtures/format-1.lock");

#[test]
fn a_lock_in_format_1_is_followed() {
    let (checkout, ucd) = (Checkout::empty(), Ucd::new(17));
    // An editor on Windows may add a byte-order mark and CRLF.
    checkout.write("ucd.lock", &format!("\u{FEFF}{}", FORMAT_1.replace('\n', "\r\n")));
    let changed = Source::mirror(&[&ucd.edited("Blocks.txt", "00C0", "00C1")]);
    checkout.run("regen", &changed).fails_with(&["Blocks.txt", "do not match"]);
    checkout.run("regen", &Source::mirror(&[&ucd, &Ucd::new(18)])).passes();
    checkout.assert_has_files(&TABLES_17);
    assert!(TABLES_17["ucd.lock"].lines().any(|line| line == "format = 1"));
}

#[test]
fn a_lock_that_cannot_be_read_is_rejected_and_kept() {
    let source = Source::mirror(&[&Ucd::new(18)]);
    let locks = [
        ("format = 2\n[unicode]\nshape = \"unknown\"\n", "it has format 2"),
        ("unicode = \"18.0.0\"\n[sha256]\n", "missing field `format`"),
        ("format = 1\nunicode = \"latest\"\n[sha256]\n", "`latest` is not a Unicode version"),
        ("<<<<<<< HEAD\n", "line 1"),
    ];
    for (lock, phrase) in locks {
        let checkout = Checkout::empty();
        checkout.write("ucd.lock", lock);
        checkout.run("regen --unicode 18.0.0", &source).fails_with(&["ucd.lock", phrase]);
        assert_eq!(Vec::from_iter(checkout.files().into_values()), [lock]);
    }
}

#[test]
fn without_a_lock_a_version_must_be_chosen() {
    let (checkout, source) = (Checkout::empty(), Source::mirror(&[&Ucd::new(18)]));
    checkout.run("regen", &source).fails_with(&["there is no ucd.lock", "--unicode"]);
    checkout.run("regen --unicode 14.0.0", &source).fails_with(&["too old", "15.0.0"]);
}

#[test]
fn changed_records_stop_a_run_until_they_are_pinned() {
    let checkout = Checkout::with(&TABLES_18);
    let server = Server::start(&Ucd::new(18).edited("Scripts.txt", "0041", "0040"));
    let source = Source::server(&server);
    checkout.run("regen", &source).fails_with(&["ucd/Scripts.txt", "SHA-256", "--relock"]);
    checkout.assert_has_files(&TABLES_18);

    checkout.run("regen --relock", &source).passes();
    let files = checkout.files();
    let changed = Vec::from_iter(files.keys().filter(|&path| files[path] != TABLES_18[path]));
    assert!(changed.contains(&&"generated/src/scripts.rs".to_owned()), "{changed:?}");
    let pins = files["ucd.lock"].lines().filter(|&line| !TABLES_18["ucd.lock"].contains(line));
    assert_eq!(Vec::from_iter(pins.map(|line| line.split('"').nth(1))), [Some("Scripts.txt")]);
}

#[test]
fn a_mismatch_names_its_line_once_the_cache_has_the_pinned_file() {
    let (checkout, ucd) = (Checkout::with(&TABLES_18), Ucd::new(18));
    checkout.run("regen", &Source::mirror(&[&ucd])).passes();
    let bad = ucd
        .edited("Scripts.txt", "0041", "0040")
        .edited("Blocks.txt", "# EOF", "00C1 ; Small_Block\n# EOF")
        .edited("PropList.txt", "0061..0062 ; Dash\n", "");
    checkout.run("regen", &Source::mirror(&[&bad])).fails_with(&[
        &bad.place_of("Scripts.txt", "0040"),
        &bad.place_of("Blocks.txt", "00C1"),
        &bad.place_of("PropList.txt", "EOF"),
    ]);
    checkout.assert_has_files(&TABLES_18);
}

#[test]
fn what_the_lock_ignores_does_not_change_the_tables() {
    let mut ucd = Ucd::new(18).edited("Scripts.txt", "0041", "\n# A later remark.\n0041");
    ucd.files.values_mut().for_each(|text| *text = text.replace(';', " \t;  "));
    let checkout = Checkout::with(&TABLES_18);
    checkout.run("regen --check", &Source::unpacked(&ucd)).passes();
}

/// The files that the first release did not read, each with what `regen` leaves out without it.
const LATER_FILES: [(&str, &str, &str); 2] = [
    ("security", "confusables.txt", "the skeleton"),
    ("emoji", "emoji-variation-sequences.txt", "the narrowing of emoji by U+FE0E"),
];

/// A checkout whose lock does not list `files`.
fn checkout_without(files: &[&str]) -> Checkout {
    let checkout = Checkout::with(&TABLES_18);
    let is_kept = |line: &&str| !files.iter().any(|file| line.contains(file));
    let lines = TABLES_18["ucd.lock"].lines().filter(is_kept);
    checkout.write("ucd.lock", &String::from_iter(lines.flat_map(|line| [line, "\n"])));
    checkout
}

#[test]
fn an_earlier_lock_gains_the_later_files() {
    let checkout = checkout_without(&LATER_FILES.map(|(_, file, _)| file));
    checkout.run("regen", &Source::mirror(&[&Ucd::new(18)])).passes();
    checkout.assert_has_files(&TABLES_18);
}

#[test]
fn an_earlier_lock_still_works_from_a_cache_or_mirror_without_the_later_files() {
    for (folder, file, loss) in LATER_FILES {
        let (checkout, ucd) = (checkout_without(&[file]), Ucd::new(18));
        let old_mirror = Source::mirror(&[&ucd.without(&format!("{folder}/{file}"))]);
        let empty_server = Server::start(&ucd.without(""));
        // The first run fills the cache, and the second has nothing else.
        for source in [&old_mirror, &Source::server(&empty_server)] {
            let run = checkout.run("regen", source).passes();
            assert_eq!(
                run.listed("left out: "),
                [format!("{loss}, since this source lacks {file}")]
            );
            assert!(run.errors.contains(&format!("going on without {file}")), "{}", run.errors);
            let drops_items =
                checkout.files()["generated/src/typed.rs"].contains("=> { $($without)* }");
            assert_eq!(drops_items, folder == "security");
        }
        // Once the file is pinned, its absence is a fault like that of any other.
        Checkout::with(&TABLES_18)
            .run("regen", &old_mirror)
            .fails_with(&[&format!("{file} is missing")]);
    }
}
