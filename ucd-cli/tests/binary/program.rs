//! What all the verbs share: help, version, completions and the output stream.

use std::io::Read;

use ucd_tables::UNICODE_VERSION;

use crate::run::{command, finish, ucd, verbs};

#[test]
fn the_version_includes_that_of_unicode() {
    assert!(ucd(&["--version"]).text().ends_with(&format!("(Unicode {UNICODE_VERSION})\n")));
}

#[test]
fn bad_usage_is_status_2() {
    ucd(&[]).assert_fails(2, "Usage");
    ucd(&["chr"]).assert_fails(2, "char");
    ucd(&["set"]).assert_fails(2, "<CLASS>");
}

#[test]
fn help_completions_and_the_man_page_cover_every_verb() {
    let man = ucd(&["man"]).text();
    assert!(man.contains(".TH ucd 1") && man.contains(r"\-\-encoding"));
    let verbs = Vec::from_iter(verbs().into_iter().map(|(verb, _)| verb));
    for verb in &verbs {
        assert!(ucd(&[verb, "--help"]).text().contains(&format!("Examples:\n  ucd {verb}")));
        assert!(man.contains(&format!(".SH \"UCD {}\"", verb.to_uppercase())), "{verb}");
    }
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = ucd(&["completions", shell]).text();
        assert!(verbs.iter().all(|verb| script.contains(verb)), "{shell}");
        assert!(script.contains("step-limit"), "{shell}");
    }
}

#[test]
fn the_help_of_each_verb_opens_with_its_own_sentence() {
    let man = ucd(&["man"]).text().replace("\\*(Aq", "'").replace('\\', "");
    for (verb, sentence) in verbs() {
        for arguments in [[&verb, "--help"], [&verb, "-h"], ["help", &verb]] {
            let help = ucd(&arguments).text();
            let opening = help.split_once("\n\n").unwrap().0.replace('\n', " ");
            assert_eq!(opening, sentence, "{arguments:?}");
        }
        let section = format!("\"UCD {}\"\n{}\n", verb.to_uppercase(), sentence.replace('\\', ""));
        assert!(man.contains(&section), "the man page lacks {section}");
    }
}

#[test]
fn a_closed_pipe_is_a_quiet_exit() {
    for arguments in [&["set", "Any", "--list"][..], &["char", "U+0..U+10FFFF", "--json"]] {
        let mut child = command(arguments).spawn().unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    let mut command = command(&["char", "a"]);
    command.stdout(std::fs::File::create("/dev/full").unwrap());
    finish(command, b"").assert_fails(2, "cannot write the output");
}

#[test]
fn a_pipe_never_gets_colour() {
    for arguments in [&["char", "a"][..], &["set", "sc=Greak"], &["--help"], &["chr"]] {
        let mut command = command(arguments);
        command.env("CLICOLOR_FORCE", "1");
        let run = finish(command, b"");
        assert!(!(run.out + &run.errors).contains('\x1B'), "{arguments:?}");
    }
}
