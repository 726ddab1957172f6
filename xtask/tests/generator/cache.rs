//! The download cache.

use std::fs;

use sha2::{Digest, Sha256};

use crate::checkout::{Checkout, Source, TABLES_17, TABLES_18};
use crate::server::{Fault, Server};
use crate::synthetic::Ucd;

const CACHE: &str = "target/ucd-cache/v1/18.0.0";
const PIN: &str = "regen --unicode 18.0.0";

fn names(requests: Vec<String>) -> Vec<String> {
    requests.iter().map(|path| path.rsplit('/').next().unwrap().to_owned()).collect()
}

/// Fills the cache with every file but the last two, without pinning any.
fn interrupted(checkout: &Checkout, server: &Server) {
    server.fail("IdentifierType.txt", &[Fault::Status(404)]);
    checkout.run(PIN, &Source::server(server)).fails_with(&["404"]);
    server.take_requests();
}

#[test]
fn damaged_files_are_named_and_fetched_again() {
    // The lock validates the cached files in one checkout, and their stamps do in the other.
    for checkout in [Checkout::with(&TABLES_18), Checkout::empty()] {
        let ucd = Ucd::new(18);
        let server = Server::start(&ucd);
        interrupted(&checkout, &server);
        let plausible = ucd.files["Scripts.txt"].replace("0041", "0040");
        checkout.write(&format!("{CACHE}/Scripts.txt"), &plausible);
        checkout.write(&format!("{CACHE}/Jamo.txt"), "");
        fs::write(checkout.path(CACHE).join("Blocks.txt"), b"\xFF\0\xFF").unwrap();

        let run = checkout.run(PIN, &Source::server(&server)).passes();
        let damaged = ["Blocks.txt", "Jamo.txt", "Scripts.txt"];
        for name in damaged {
            assert!(run.errors.contains(&format!("{name} is damaged")), "{}", run.errors);
        }
        assert_eq!(
            names(server.take_requests()),
            [&damaged[..], &["IdentifierType.txt", "confusables.txt"]].concat()
        );
        checkout.assert_has_files(&TABLES_18);
    }
}

#[test]
fn unpinned_files_of_another_mirror_are_not_used() {
    let (checkout, ucd) = (Checkout::empty(), Ucd::new(18));
    let [other, server] = [&ucd.edited("Scripts.txt", "0041", "0040"), &ucd].map(Server::start);
    interrupted(&checkout, &other);
    checkout.run(PIN, &Source::server(&server)).passes();
    checkout.assert_has_files(&TABLES_18);
}

#[test]
fn a_bad_download_does_not_outlive_its_repair() {
    let ucd = Ucd::new(18);
    // The model finds the first fault, and only the emitter the second.
    let faults = [
        (ucd.edited("Scripts.txt", "Latin", "Lost"), "unknown value `Lost`"),
        (ucd.edited("UnicodeData.txt", "0041 0300", "00C0 0300"), "never ends"),
    ];
    for (bad, phrase) in faults {
        let (checkout, server) = (Checkout::with(&TABLES_17), Server::start(&bad));
        checkout.run(PIN, &Source::server(&server)).fails_with(&[phrase]);
        checkout.assert_has_files(&TABLES_17);
        server.serve(&ucd);
        checkout.run(PIN, &Source::server(&server)).passes();
        checkout.assert_has_files(&TABLES_18);
    }
}

#[test]
fn a_bad_folder_leaves_the_cache_alone() {
    let (checkout, ucd) = (Checkout::empty(), Ucd::new(18));
    interrupted(&checkout, &Server::start(&ucd));
    let bad = Source::unpacked(&ucd.edited("Scripts.txt", "Latin", "Lost"));
    checkout.run("regen", &bad).fails_with(&["`Lost`"]);
    let cached = fs::read_to_string(checkout.path(CACHE).join("Scripts.txt")).unwrap();
    assert_eq!(cached, ucd.files["Scripts.txt"]);
}

#[test]
fn a_cache_that_cannot_be_written_is_named() {
    let (checkout, server) = (Checkout::with(&TABLES_17), Server::start(&Ucd::new(18)));
    checkout.write("target/ucd-cache", "a file, where a folder should be");
    checkout.run(PIN, &Source::server(&server)).fails_with(&["cannot write", "--cache DIR"]);
    checkout.assert_has_files(&TABLES_17);
}

/// Every later release must pass this as it stands: a new layout takes a new folder beside `v1`.
#[test]
fn a_cache_in_layout_1_is_read() {
    let sha256 = |text: &str| -> String {
        Sha256::digest(text).iter().map(|byte| format!("{byte:02x}")).collect()
    };
    let (checkout, ucd) = (Checkout::empty(), Ucd::new(18));
    let server = Server::start(&ucd);
    let mirror = sha256(&format!("{}/Public", server.address()));
    for (path, text) in &ucd.files {
        checkout.write(&format!("{CACHE}/{path}"), text);
        checkout.write(&format!("{CACHE}/{path}.stamp"), &format!("{} {mirror}\n", sha256(text)));
    }
    checkout.write("target/ucd-cache/v999/18.0.0/Blocks.txt", "a layout of the future");
    assert_eq!(checkout.run(PIN, &Source::server(&server)).passes().errors, "");
    assert_eq!(server.take_requests(), [""; 0]);
    checkout.assert_has_files(&TABLES_18);
}
