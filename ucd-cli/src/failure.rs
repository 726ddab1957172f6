//! Errors, their exit statuses, and how they are displayed.

use std::io;
use std::process::ExitCode;

use anstyle::Style;
use ucd_answers::visible::{self, start_of};
use ucd_answers::{Cause, Failure};
use ucd_tables::width;

use crate::paint::Painter;

/// How many characters of a long query are shown on each side of the fault, and of the fault.
const CONTEXT: usize = 48;
/// Messages quote their input, which can be a megabyte long.
const MESSAGE_CHARACTERS: usize = 600;

/// The exit status, in order of severity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
    Success = 0,
    NothingFound = 1,
    BadInput = 2,
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(status as u8)
    }
}

pub(crate) type Outcome = Result<(), Stop>;

#[derive(Debug)]
pub(crate) enum Stop {
    Failure(Failure),
    /// Standard output cannot be written.
    Output(io::Error),
}

impl From<Failure> for Stop {
    fn from(failure: Failure) -> Self {
        Self::Failure(failure)
    }
}

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

impl From<Cause> for Status {
    fn from(cause: Cause) -> Self {
        if cause == Cause::NothingFound { Self::NothingFound } else { Self::BadInput }
    }
}

/// The message of a failure, with the option that lifts any limit that caused it.
pub(crate) fn message(failure: &Failure) -> String {
    let remedy = match failure.cause() {
        Cause::StepLimit => " with --step-limit",
        Cause::MemoryLimit => " with --memory-limit",
        Cause::ResultLimit => "; use `--lines`, or shorter lines",
        Cause::BadInput | Cause::NothingFound => "",
    };
    format!("{}{remedy}", failure.message())
}

pub(crate) fn render(failure: &Failure, painter: Painter, style: Style, label: &str) -> String {
    let message = start_of(&message(failure), MESSAGE_CHARACTERS);
    let mut text = format!("{} {message}\n", painter.paint(style, label));
    if let Some([before, fault, after]) = excerpt(failure) {
        let carets = painter.paint(style, "^".repeat(width::of(&fault).max(1)));
        text += &format!("  {before}{fault}{after}\n  {:1$}{carets}\n", "", width::of(&before));
    }
    text
}

/// The printable text of the query before, in and after the faulty span, each abridged.
fn excerpt(failure: &Failure) -> Option<[String; 3]> {
    let (input, span) = (failure.input()?, failure.span()?);
    let (before, after) = (input.get(..span.start)?, input.get(span.end..)?);
    let before = match before.char_indices().rev().nth(CONTEXT) {
        Some((cut, _)) => format!("…{}", visible::text(&before[cut..])),
        None => visible::text(before).into_owned(),
    };
    let parts = [before, start_of(input.get(span)?, CONTEXT), start_of(after, CONTEXT)];
    (!input.is_empty()).then_some(parts)
}
