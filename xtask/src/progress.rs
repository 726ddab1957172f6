//! Progress and warnings, on standard error.

use std::fmt::Display;
use std::io::{self, Write};

/// Unlike `eprintln!`, this lets the work go on when nobody reads the other end of the pipe.
pub(crate) fn note(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}

pub(crate) fn warn(message: impl Display) {
    note(format_args!("warning: {message}"));
}
