//! Progress and warnings, on standard error.

use std::fmt::Display;
use std::io::{self, Write};

/// Prints a line to standard error. Unlike `eprintln!`, this does not panic on a closed pipe.
pub(crate) fn note(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}

pub(crate) fn warn(message: impl Display) {
    note(format_args!("warning: {message}"));
}
