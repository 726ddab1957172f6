//! Starts `ucd` and collects what it printed.

use std::io::Write;
use std::process::{Command, Stdio};
use std::thread;

use serde_json::Value;

#[derive(Debug, PartialEq)]
pub(crate) struct Run {
    pub(crate) status: i32,
    pub(crate) out: String,
    pub(crate) errors: String,
}

pub(crate) fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ucd"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub(crate) fn ucd(arguments: &[&str]) -> Run {
    piped(arguments, b"")
}

/// Each verb but `help`, with the sentence that `ucd --help` has for it.
pub(crate) fn verbs() -> Vec<(String, String)> {
    let help = ucd(&["--help"]).text();
    let list = help.split_once("Commands:\n").unwrap().1.split_once("\n  help ").unwrap().0;
    // A sentence that is wrapped goes on under its own start.
    let list = list.replace("\n   ", " ");
    let verbs = Vec::from_iter(list.lines().map(|line| {
        let mut words = line.split_whitespace();
        (words.next().unwrap().to_owned(), Vec::from_iter(words).join(" "))
    }));
    assert!(verbs.len() >= 14, "{verbs:?}");
    verbs
}

pub(crate) fn piped(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    finish(command(arguments), input.as_ref())
}

pub(crate) fn finish(mut command: Command, input: &[u8]) -> Run {
    let mut child = command.spawn().unwrap();
    let mut pipe = child.stdin.take().unwrap();
    let output = thread::scope(|scope| {
        // `ucd` may exit with an error before it has read all the input.
        scope.spawn(move || drop(pipe.write_all(input)));
        child.wait_with_output().unwrap()
    });
    Run {
        status: output.status.code().expect("a signal ended it"),
        out: String::from_utf8(output.stdout).unwrap(),
        errors: String::from_utf8(output.stderr).unwrap(),
    }
}

impl Run {
    /// The output of a run that succeeded and had nothing to complain of.
    #[track_caller]
    pub(crate) fn text(self) -> String {
        assert_eq!((self.status, self.errors.as_str()), (0, ""));
        self.out
    }

    pub(crate) fn objects(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    #[track_caller]
    pub(crate) fn object(self) -> Value {
        serde_json::from_str(&self.text()).unwrap()
    }

    #[track_caller]
    pub(crate) fn assert_fails(&self, status: i32, reason: &str) {
        assert_eq!((self.status, self.out.as_str()), (status, ""), "{}", self.errors);
        assert!(self.errors.contains(reason), "{}", self.errors);
    }
}
