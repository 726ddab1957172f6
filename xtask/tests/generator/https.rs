//! Downloads over HTTPS, from loopback servers whose certificates the tests make.

use std::path::Path;
use std::process::Command;
use std::time::Duration;

use crate::authority::{Authority, Credentials};
use crate::checkout::{Checkout, GENERATOR, Run, Source, TABLES_18};
use crate::server::{Fault, Server};
use crate::synthetic::Ucd;

const FIRST: &str = "BidiBrackets.txt";
/// Missing where a test has seen enough after the first file.
const SECOND: &str = "BidiMirroring.txt";

fn regen(checkout: &Checkout, flags: &str, source: &Source, trusted: &Path) -> Run {
    let words = format!("regen --unicode 18{flags}");
    let mut command = checkout.command(Command::new(GENERATOR), &words, source);
    Run::of(command.env("SSL_CERT_FILE", trusted))
}

fn secure_server() -> (Authority, Server) {
    let authority = Authority::new("the mirror's");
    let server = Server::start_secure(&Ucd::new(18), authority.certify(Credentials::Valid));
    (authority, server)
}

#[test]
fn a_trusted_mirror_gives_the_tables() {
    let ((authority, server), checkout) = (secure_server(), Checkout::empty());
    let run = regen(&checkout, "", &Source::server(&server), authority.pem_file()).passes();
    assert!(run.errors.starts_with("downloaded https://"), "{}", run.errors);
    checkout.assert_has_files(&TABLES_18);
}

#[test]
fn a_bad_certificate_is_not_tried_again_and_has_its_own_remedy() {
    let [ours, other] = ["ours", "another"].map(Authority::new);
    // The verifier of macOS does not tell an expired certificate from an untrusted one.
    let remedy_for_expiry = if cfg!(target_os = "macos") { "SSL_CERT_FILE" } else { "clock" };
    for (issuer, credentials, remedy) in [
        (&other, Credentials::Valid, "SSL_CERT_FILE"),
        (&ours, Credentials::Expired, remedy_for_expiry),
        (&ours, Credentials::OfAnotherHost, "as its certificate does"),
    ] {
        let server = Server::start_secure(&Ucd::new(18), issuer.certify(credentials));
        let run = regen(&Checkout::empty(), "", &Source::server(&server), ours.pem_file());
        let errors = run.fails_with(&["certificate", "attempt 1", remedy]).errors;
        assert!(!errors.contains("--timeout"), "{errors}");
        assert_eq!(server.take_requests(), [""; 0]);
    }
}

#[test]
fn an_unusable_certificate_file_is_named() {
    let ((_, server), checkout) = (secure_server(), Checkout::empty());
    checkout.write("notes.txt", "no certificate\n");
    for name in ["notes.txt", "missing.pem"] {
        regen(&checkout, "", &Source::server(&server), &checkout.path(name)).fails_with(&[
            "SSL_CERT_FILE",
            name,
            "attempt 1",
        ]);
    }
    // Plain HTTP has no use for it.
    let plain = Server::start(&Ucd::new(18));
    plain.fail(SECOND, &[Fault::Status(404)]);
    regen(&checkout, "", &Source::server(&plain), &checkout.path("missing.pem"))
        .fails_with(&[SECOND, "404"]);
}

#[test]
fn a_redirect_may_lead_into_https_but_never_out_of_it() {
    let ((authority, secure), plain) = (secure_server(), Server::start(&Ucd::new(18)));
    let run = |first: &Server| {
        regen(&Checkout::empty(), "", &Source::server(first), authority.pem_file())
    };
    secure.fail(FIRST, &[plain.redirect_here()]);
    run(&secure).fails_with(&[FIRST, "from HTTPS to plain HTTP", &plain.address(), "attempt 1"]);
    assert_eq!(plain.take_requests(), [""; 0]);

    plain.fail(FIRST, &[secure.redirect_here()]);
    secure.fail(FIRST, &[plain.redirect_here()]);
    run(&plain).fails_with(&[FIRST, "from HTTPS to plain HTTP"]);

    plain.fail(FIRST, &[secure.redirect_here()]);
    plain.fail(SECOND, &[Fault::Status(404)]);
    run(&plain).fails_with(&[SECOND, "404"]);
}

/// One of the cases in `delays.rs`.
pub(crate) fn the_timeout_governs_connecting_too() {
    let (authority, server) = secure_server();
    let run =
        |flags| regen(&Checkout::empty(), flags, &Source::server(&server), authority.pem_file());
    // Longer than the four seconds that connecting has by default.
    server.delay_handshakes(&[Duration::from_millis(4300)]);
    server.fail(SECOND, &[Fault::Status(404)]);
    let errors = run(" --timeout 30").fails_with(&[SECOND, "404"]).errors;
    assert!(!errors.contains("trying again"), "{errors}");

    server.delay_handshakes(&[Duration::from_secs(5); 3]);
    run(" --timeout 0.2").fails_with(&[FIRST, "timed out", "--timeout", "attempt 3"]);
}
