//! Downloads, and every way in which they fail.

use std::process::Command;

use crate::checkout::{Checkout, GENERATOR, PROXY_VARIABLES, Run, Source, TABLES_17, TABLES_18};
use crate::server::{Fault, Server, gzip};
use crate::synthetic::Ucd;

/// The first file that a run asks for.
const FIRST: &str = "BidiBrackets.txt";

/// Runs an upgrade that `faults` must stop, and gives the number of requests that it made.
#[track_caller]
pub(crate) fn requests_until_failure(flags: &str, faults: &[Fault], phrases: &[&str]) -> usize {
    let (checkout, server) = (Checkout::with(&TABLES_17), Server::start(&Ucd::new(18)));
    server.fail(FIRST, faults);
    let run = checkout.run(&format!("regen --unicode 18.0.0{flags}"), &Source::server(&server));
    run.fails_with(phrases).fails_with(&["/Public/18.0.0/ucd/BidiBrackets.txt"]);
    checkout.assert_has_files(&TABLES_17);
    assert!(!checkout.path("target").exists(), "nothing of a failed download may be kept");
    server.take_requests().len()
}

#[test]
fn a_second_run_is_offline() {
    let (checkout, ucd) = (Checkout::empty(), Ucd::new(18));
    let server = Server::start(&ucd);
    let source = Source::server(&server);
    let run = checkout.run("regen --unicode 18.0.0", &source).passes();
    assert_eq!(run.errors.matches("downloaded http://").count(), ucd.files.len());
    checkout.assert_has_files(&TABLES_18);

    drop(server);
    std::fs::remove_dir_all(checkout.path("generated")).unwrap();
    assert_eq!(checkout.run("regen", &source).passes().errors, "");
    checkout.assert_has_files(&TABLES_18);
}

#[test]
fn each_version_is_asked_for_in_its_own_layout() {
    let layouts = [
        (16, ["emoji/16.0/emoji-sequences.txt", "security/16.0.0/IdentifierType.txt"]),
        (17, ["17.0.0/emoji/emoji-sequences.txt", "17.0.0/security/IdentifierType.txt"]),
    ];
    for (major, paths) in layouts {
        let server = Server::start(&Ucd::new(major));
        // A final slash on the address makes no difference.
        let source = Source::Address(format!("{}/Public/", server.address()));
        Checkout::empty().run(&format!("regen --unicode {major}.0.0"), &source).passes();
        let requests = server.take_requests();
        for path in paths.into_iter().chain([&*format!("{major}.0.0/ucd/emoji/emoji-data.txt")]) {
            assert!(requests.contains(&format!("/Public/{path}")), "{path} in {requests:?}");
        }
    }
}

#[test]
fn transient_failures_are_tried_again() {
    let (checkout, server) = (Checkout::empty(), Server::start(&Ucd::new(18)));
    server.fail("Blocks.txt", &[Fault::Status(500)]);
    server.fail("Scripts.txt", &[Fault::Cut, Fault::Status(429)]);
    let run = checkout.run("regen --unicode 18.0.0", &Source::server(&server)).passes();
    assert_eq!(run.errors.matches("trying again").count(), 3, "{}", run.errors);
    assert!(run.errors.contains("Blocks.txt: the server answered 500"), "{}", run.errors);
    checkout.assert_has_files(&TABLES_18);
}

#[test]
fn a_missing_file_is_not_asked_for_twice() {
    assert_eq!(requests_until_failure("", &[Fault::Status(404)], &["404", "--mirror"]), 1);
}

#[test]
fn a_cut_that_http_cannot_see_is_caught() {
    requests_until_failure("", &[Fault::UnannouncedCut], &["truncated"]);
}

#[test]
fn an_error_page_is_not_taken_for_data() {
    requests_until_failure("", &[Fault::Html], &[".txt:1:", "HTML page"]);
}

#[test]
fn a_download_has_a_size_cap() {
    for fault in [Fault::AnnouncedGiant, Fault::EndlessBody, Fault::GiantGzip] {
        assert_eq!(requests_until_failure("", &[fault], &["larger than 33554432 bytes"]), 1);
    }
}

#[test]
fn an_unreachable_mirror_fails_quickly_and_names_the_ways_out() {
    let (checkout, closed) = (Checkout::with(&TABLES_18), Server::start(&Ucd::new(18)));
    let source = Source::server(&closed);
    drop(closed);
    let run = checkout.run("regen", &source);
    // Three attempts at the first file, and none at any other.
    assert_eq!(run.errors.matches("trying again").count(), 2, "{}", run.errors);
    run.fails_with(&[FIRST, "attempt 3", "--mirror", "UCD_MIRROR", "--from"]);
    checkout.assert_has_files(&TABLES_18);
}

#[test]
fn a_loopback_mirror_bypasses_the_proxy() {
    let [server, proxy] = [(); 2].map(|()| Server::start(&Ucd::new(18)));
    // The second file is missing, which spares each run the rest of its work.
    for host in ["127.0.0.1", "localhost"] {
        server.fail("BidiMirroring.txt", &[Fault::Status(404)]);
        let source = Source::Address(server.address().replace("127.0.0.1", host) + "/Public");
        let checkout = Checkout::empty();
        let mut command = checkout.command(Command::new(GENERATOR), "regen --unicode 18", &source);
        let run = Run::of(command.envs(PROXY_VARIABLES.map(|name| (name, proxy.address()))));
        run.fails_with(&["BidiMirroring.txt", "404"]);
        assert_eq!((server.take_requests().len(), proxy.take_requests().len()), (2, 0));
    }
}

#[test]
fn a_retry_after_past_the_cap_ends_the_run() {
    for header in [
        "Retry-After: 61\r\n",
        "Retry-After: 99999999999999999999999\r\n",
        "Retry-After: Fri, 31 Dec 9999 23:59:59 GMT\r\n",
    ] {
        let phrases = ["Retry-After", "60 s at most", "later"];
        assert_eq!(requests_until_failure("", &[Fault::Headers(503, header)], &phrases), 1);
    }
}

#[test]
fn gzip_is_unpacked_whether_or_not_it_is_announced() {
    let (checkout, server) = (Checkout::empty(), Server::start(&Ucd::new(18)));
    server.fail("Blocks.txt", &[Fault::Gzip("Content-Encoding: gzip\r\n")]);
    server.fail("Scripts.txt", &[Fault::CutGzip, Fault::Gzip("")]);
    let run = checkout.run("regen --unicode 18", &Source::server(&server)).passes();
    assert!(run.errors.contains("Scripts.txt: the transfer broke off"), "{}", run.errors);
    checkout.assert_has_files(&TABLES_18);
}

#[test]
fn a_copy_of_a_site_that_sends_gzip_is_read() {
    let (checkout, source) = (Checkout::empty(), Source::mirror(&[&Ucd::new(18)]));
    let path = format!("{}/18.0.0/ucd/Blocks.txt", source.arguments()[1]);
    std::fs::write(&path, gzip(&*std::fs::read(&path).unwrap())).unwrap();
    checkout.run("regen --unicode 18", &source).passes();
    checkout.assert_has_files(&TABLES_18);
}

#[test]
fn another_encoding_is_named() {
    let fault = Fault::Headers(200, "Content-Encoding: br\r\n");
    assert_eq!(requests_until_failure("", &[fault], &["Content-Encoding \"br\"", "gzip"]), 1);
}

#[test]
fn a_redirect_that_leads_nowhere_is_not_tried_again() {
    let to_itself = [Fault::Headers(302, "Location: BidiBrackets.txt\r\n"); 40];
    assert_eq!(requests_until_failure("", &to_itself, &["in a loop", "attempt 1"]), 11);
    let to_ftp = Fault::Headers(301, "Location: ftp://127.0.0.1/Public\r\n");
    assert_eq!(requests_until_failure("", &[to_ftp], &["redirect to ftp://", "attempt 1"]), 1);
    assert_eq!(requests_until_failure("", &[Fault::Status(302)], &["302", "attempt 1"]), 1);
}

#[test]
fn only_a_slow_server_gets_the_advice_to_wait_longer() {
    let server = Server::start(&Ucd::new(18));
    for (status, remedy) in [(401, "password"), (404, "this version exists"), (500, "later")] {
        server.fail(FIRST, &[Fault::Status(status); 3]);
        let run = Checkout::empty().run("regen --unicode 18", &Source::server(&server));
        let errors = run.fails_with(&[remedy]).errors;
        assert!(!errors.contains("--timeout"), "{errors}");
    }
}

#[test]
fn a_password_or_a_token_is_never_shown() {
    let server = Server::start(&Ucd::new(18));
    let host = server.address().replace("http://", "");
    for address in [
        format!("http://user:secret@{host}/Public"),
        format!("http://secret@{host}/Public"),
        format!("http://{host}/Public?to=a@b&token=secret"),
        format!("ftp://user:secret@{host}"),
        format!("http://user:secret@{host}x"),
        format!("secret@{host}/Public"),
        format!("http://{host}#secret@{host}/Public"),
        format!("http://{host}?secret@{host}/Public"),
        format!("http://{host}/secret@{host}/Public"),
    ] {
        server.fail("Blocks.txt", &[Fault::Cut, Fault::Status(403)]);
        let run = Checkout::empty().run("regen --unicode 18", &Source::Address(address));
        let errors = run.fails_with(&["mirror"]).errors;
        assert!(!errors.contains("secret"), "{errors}");
    }
    let with_query = format!("/Public/18.0.0/ucd/{FIRST}?to=a@b&token=secret");
    assert!(server.take_requests().contains(&with_query));

    let mut help = Command::new(GENERATOR);
    help.args(["regen", "--help"]).env("UCD_MIRROR", format!("http://secret@{host}"));
    let help = Run::of(&mut help).passes().output;
    assert!(help.contains("UCD_MIRROR") && !help.contains("secret"), "{help}");
}

#[test]
fn closed_pipes_do_not_stop_a_run() {
    let (checkout, server) = (Checkout::empty(), Server::start(&Ucd::new(18)));
    let closed = std::io::pipe().unwrap().1;
    let source = Source::server(&server);
    let mut command = checkout.command(Command::new(GENERATOR), "regen --unicode 18", &source);
    Run::of(command.stdout(closed.try_clone().unwrap()).stderr(closed)).passes();
    checkout.assert_has_files(&TABLES_18);
}
