//! Unpacked UCDs, as `--from` reads them.

use std::fs;
use std::path::Path;

use crate::checkout::{Checkout, Source, TABLES_17, TABLES_18};
use crate::synthetic::{AFTER_15, Ucd};

#[test]
fn crlf_and_byte_order_marks_give_identical_tables() {
    let mut ucd = Ucd::new(18);
    for text in ucd.files.values_mut() {
        *text = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    }
    // The folder's version takes the place of the pinned one.
    let checkout = Checkout::with(&TABLES_17);
    checkout.run("regen", &Source::unpacked(&ucd)).passes();
    checkout.assert_has_files(&TABLES_18);
}

#[test]
fn a_folder_of_the_site_is_read_under_any_name() {
    let mut ucd = Ucd::new(18);
    let moved = ucd.site().into_iter().map(|(path, text)| (path.replace("18.0.0/", ""), text));
    ucd.files = moved.collect();
    Checkout::with(&TABLES_18).run("regen --check", &Source::unpacked(&ucd)).passes();
}

#[test]
fn bytes_that_are_not_text_are_rejected() {
    let (checkout, source) = (Checkout::empty(), Source::unpacked(&Ucd::new(18)));
    let cases: [(&[u8], &str); 3] = [
        (b"\xFF\xFE#\0", "Blocks.txt:1: the file is UTF-16"),
        (b"# Blocks-18.0.0.txt\n# \xA9 2026\n", "Blocks.txt:2: this is not UTF-8"),
        (&vec![b'#'; (32 << 20) + 1], "Blocks.txt is larger than 33554432 bytes"),
    ];
    for (bytes, phrase) in cases {
        fs::write(Path::new(source.arguments()[1]).join("Blocks.txt"), bytes).unwrap();
        checkout.run("regen", &source).fails_with(&[phrase]);
    }
}

#[test]
fn what_an_old_folder_lacks_is_reported_as_left_out() {
    let checkout = Checkout::with(&TABLES_18);
    let run = checkout.run("regen", &Source::unpacked(&Ucd::new(15).without("security"))).passes();
    let mut absent = [&AFTER_15[..], &["Identifier_Status", "Identifier_Type"]].concat();
    absent.sort_unstable();
    let reports = [&absent[..], &["the skeleton"]].concat();
    let reported = run.listed("left out: ").into_iter().map(|line| line.split(',').next().unwrap());
    assert_eq!(Vec::from_iter(reported), reports);
    let files = checkout.files();
    assert!(files["ucd.lock"].contains("unicode = \"15.0.0\""));
    assert_eq!(files["generated/src/catalog.rs"].matches("Data::LeftOut").count(), absent.len());
}

#[test]
fn the_lock_pins_only_what_the_tables_were_made_from() {
    let checkout = Checkout::with(&TABLES_18);
    let run = checkout.run("regen", &Source::unpacked(&Ucd::new(18).without("security"))).passes();
    assert_eq!(run.listed("left out: ").len(), 3);
    assert!(TABLES_18["ucd.lock"].contains("security/"));
    assert!(!checkout.files()["ucd.lock"].contains("security/"));
}

#[test]
fn nothing_else_may_be_absent() {
    let (checkout, ucd) = (Checkout::with(&TABLES_17), Ucd::new(18));
    let rowless = ucd.edited("PropList.txt", "0041 ; Modifier_Combining_Mark", "");
    let cases = [
        (ucd.without("emoji/emoji-data"), "emoji-data.txt is missing"),
        (ucd.without("PropList"), "this is not an unpacked UCD"),
        (rowless, "there is no data for Modifier_Combining_Mark"),
    ];
    for (ucd, phrase) in cases {
        checkout.run("regen", &Source::unpacked(&ucd)).fails_with(&[phrase]);
    }
    checkout.run("regen --unicode 17.0.0", &Source::unpacked(&ucd)).fails_with(&["has 18.0.0"]);
    checkout.assert_has_files(&TABLES_17);
}
