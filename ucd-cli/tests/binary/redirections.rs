//! No verb reads a file that is also its standard output.

use std::fs::{self, File};
use std::path::Path;
use std::process::Stdio;

use crate::run::{command, ucd, verbs};

/// A command line for each way to read a file. `F` is the file, and `-` or no text is standard input.
const READERS: &[&str] = &[
    "char --file F",
    "char",
    "set -",
    "name -",
    "split --file F",
    "split",
    "width -",
    "match a --file F",
    "match a --lines --file F",
    "match a --file -",
    "match --pattern-file F a",
    "match --pattern-file - a",
    "replace a b --file F",
    "replace a b --lines --file F",
    "replace a b --lines --json",
    "replace --pattern-file F b a",
    "translate --from js --to java --pattern-file F",
    "convert --to nfc --file F",
    "convert --to nfc",
    "audit -",
    "emit --lang c values=@F",
];

/// Runs `line` with `F` standing for `input`, which is its standard input too if it has no `F`.
/// Gives the status and the errors.
fn redirected(line: &str, input: &Path, output: File) -> (Option<i32>, String) {
    let words = Vec::from_iter(line.split(' ').map(|it| it.replace('F', input.to_str().unwrap())));
    let stdin = if line.contains('F') { Stdio::null() } else { File::open(input).unwrap().into() };
    let run = command(&[]).args(words).stdin(stdin).stdout(output).output().unwrap();
    (run.status.code(), String::from_utf8(run.stderr).unwrap())
}

#[test]
fn the_list_has_every_verb_that_reads() {
    for (verb, _) in verbs() {
        let help = ucd(&[&verb, "--help"]).text();
        let reads = ["<PATH>", "@FILE", "standard input"].iter().any(|sign| help.contains(sign));
        let is_listed = READERS.iter().any(|line| line.split(' ').next() == Some(&verb));
        assert_eq!(is_listed, reads, "{verb}");
    }
}

#[test]
fn appending_to_the_input_is_rejected_under_any_of_its_names() {
    let folder = tempfile::tempdir().unwrap();
    let [file, link] = ["file", "link"].map(|name| folder.path().join(name));
    fs::write(&file, "a\n").unwrap();
    fs::hard_link(&file, &link).unwrap();
    for (line, input) in READERS.iter().flat_map(|line| [(line, &file), (line, &link)]) {
        let (status, errors) =
            redirected(line, input, File::options().append(true).open(&file).unwrap());
        assert_eq!(status, Some(2), "{line}");
        assert!(errors.contains("is the same file as standard output;"), "{line}: {errors}");
        assert_eq!(fs::read_to_string(&file).unwrap(), "a\n", "{line}");
    }
}

#[test]
fn an_input_that_the_shell_has_emptied_is_reported() {
    let file = tempfile::NamedTempFile::new().unwrap();
    for line in READERS {
        let (status, errors) = redirected(line, file.path(), File::create(&file).unwrap());
        assert_eq!(status, Some(2), "{line}");
        assert!(errors.contains("is now empty"), "{line}: {errors}");
    }
}

#[test]
fn another_file_may_be_the_output() {
    let [input, output] = [(); 2].map(|()| tempfile::NamedTempFile::new().unwrap());
    fs::write(&input, "a\n").unwrap();
    for line in ["replace a b --file F", "replace a b"] {
        let run = redirected(line, input.path(), File::create(&output).unwrap());
        assert_eq!(run, (Some(0), String::new()));
        assert_eq!(fs::read_to_string(&output).unwrap(), "b\n");
    }
}

#[test]
#[cfg(unix)]
fn a_device_may_be_both_input_and_output() {
    let null = Path::new("/dev/null");
    for line in ["split --file F", "split"] {
        assert_eq!(redirected(line, null, File::create(null).unwrap()), (Some(0), String::new()));
    }
}
