//! Writing the tables, checking them, and recovering from a write that did not finish.

use std::fs;

use crate::checkout::{Checkout, Source, TABLES_17, TABLES_18};
use crate::synthetic::Ucd;

#[test]
fn a_run_over_current_tables_touches_nothing() {
    let checkout = Checkout::with(&TABLES_18);
    let modified = |path: &String| checkout.path(path).metadata().unwrap().modified().unwrap();
    let times = || Vec::from_iter(TABLES_18.keys().map(modified));
    let before = times();
    let run = checkout.run("regen", &Source::mirror(&[&Ucd::new(18)])).passes();
    assert!(run.output.ends_with("Unicode 18.0.0; files changed: 0\n"), "{}", run.output);
    assert_eq!(times(), before);

    let sizes =
        run.output.lines().filter_map(|line| line.trim().split_once(" bytes ")?.0.parse().ok());
    let sizes: Vec<usize> = sizes.collect();
    let (total, tables) = sizes.split_last().unwrap();
    assert!(tables.len() > 120 && tables.iter().sum::<usize>() == *total, "{}", run.output);
}

#[test]
fn every_source_file_is_marked_and_carries_the_notice() {
    let sources = Vec::from_iter(TABLES_18.iter().filter(|(path, _)| path.ends_with(".rs")));
    assert!(!sources.is_empty());
    for (path, text) in sources {
        assert!(text.starts_with("// @generated") && text.contains("© Unicode, Inc."), "{path}");
    }
}

#[test]
fn check_names_every_stale_file_and_writes_nothing() {
    let (checkout, source) = (Checkout::with(&TABLES_18), Source::mirror(&[&Ucd::new(18)]));
    let mut stale =
        ["docs/properties.md", "generated/src/age.rs", "generated/src/stray.rs"].to_vec();
    stale.iter().for_each(|path| checkout.write(path, "edited\n"));
    stale.push("generated/src/typed.rs");
    fs::remove_file(checkout.path(stale[3])).unwrap();
    // Line ends are the checkout's business.
    let converted = "generated/src/case.rs";
    checkout.write(converted, &TABLES_18[converted].replace('\n', "\r\n"));

    let before = checkout.files();
    let run = checkout.run("regen --check", &source);
    assert_eq!((run.status, run.listed("stale: ")), (Some(1), stale));
    checkout.assert_has_files(&before);
    assert!(!checkout.path("target").exists());
}

#[test]
fn what_file_managers_and_editors_leave_is_neither_stale_nor_removed() {
    let (checkout, source) = (Checkout::with(&TABLES_18), Source::mirror(&[&Ucd::new(18)]));
    for name in [".DS_Store", "._age.rs", ".age.rs.swp", "age.rs~", "#age.rs#", "Thumbs.db"] {
        checkout.write(&format!("generated/src/{name}"), "litter");
    }
    let before = checkout.files();
    checkout.run("regen --check", &source).passes();
    checkout.run("regen", &source).passes();
    checkout.assert_has_files(&before);
}

#[test]
fn broken_tables_are_replaced() {
    let checkout = Checkout::with(&TABLES_18);
    checkout.write("generated/src/lib.rs", "<<<<<<< not Rust");
    checkout.write("generated/src/stray/deep.rs", "");
    fs::write(checkout.path("generated/src/basic.rs"), b"\xFF\xFE").unwrap();
    checkout.run("regen", &Source::mirror(&[&Ucd::new(18)])).passes();
    checkout.assert_has_files(&TABLES_18);
}

#[test]
fn a_kill_between_two_renames_is_repaired() {
    // The first half of an upgrade is in place, and the rest lies beside its destinations.
    let checkout = Checkout::with(&TABLES_17);
    for (index, (path, text)) in TABLES_18.iter().enumerate() {
        let suffix = if index < TABLES_18.len() / 2 { "" } else { ".partial" };
        checkout.write(&format!("{path}{suffix}"), text);
    }
    checkout.run("regen", &Source::mirror(&[&Ucd::new(17)])).passes();
    checkout.assert_has_files(&TABLES_17);
}

/// A limit on the size of files stops a write at a known point, even for root.
#[cfg(unix)]
mod size_limit {
    use std::process::Command;

    use super::*;
    use crate::checkout::{GENERATOR, Run};

    fn upgrade(checkout: &Checkout, prelude: &str) -> Run {
        let mut shell = Command::new("sh");
        let script = format!("{prelude}; ulimit -c 0; ulimit -f 40; exec \"$0\" \"$@\"");
        shell.args(["-c", &script, GENERATOR]);
        Run::of(&mut checkout.command(shell, "regen", &Source::unpacked(&Ucd::new(18))))
    }

    #[test]
    fn a_failed_write_leaves_the_old_tables() {
        let checkout = Checkout::with(&TABLES_17);
        upgrade(&checkout, "trap '' XFSZ").fails_with(&["cannot write", "left as they were"]);
        checkout.assert_has_files(&TABLES_17);
    }

    #[test]
    fn a_kill_during_a_write_leaves_the_old_tables_and_is_repaired() {
        let checkout = Checkout::with(&TABLES_17);
        assert_eq!(upgrade(&checkout, "trap - XFSZ").status, None, "the signal should end the run");
        let mut files = checkout.files();
        assert!(files.len() > TABLES_17.len(), "the kill should leave partial files");
        files.retain(|path, _| !path.ends_with(".partial"));
        assert!(files == *TABLES_17);

        checkout.run("regen", &Source::unpacked(&Ucd::new(18))).passes();
        checkout.assert_has_files(&TABLES_18);
    }
}
