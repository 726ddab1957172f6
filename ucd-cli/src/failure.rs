//! Errors, their exit statuses, and how they are displayed.

use std::fmt::Display;
use std::io;
use std::ops::Range;
use std::process::ExitCode;

use anstyle::Style;
use ucd_tables::width;

use crate::paint::Painter;
use crate::visible::{self, start_of};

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

#[derive(Debug)]
pub(crate) struct Failure {
    message: String,
    status: Status,
    input: Option<String>,
    span: Option<Range<usize>>,
}

impl Failure {
    pub(crate) fn new(message: impl Display) -> Self {
        Self { message: message.to_string(), status: Status::BadInput, input: None, span: None }
    }

    /// Names the query that failed.
    pub(crate) fn of(self, input: &str) -> Self {
        Self { input: Some(input.to_owned()), ..self }
    }

    /// Names the query that failed, and the bytes of it that are at fault.
    pub(crate) fn at(self, input: &str, span: Range<usize>) -> Self {
        Self { span: Some(span), ..self.of(input) }
    }

    /// Puts a place, such as a file or a line, before the message.
    pub(crate) fn within(self, place: impl Display) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }

    pub(crate) fn with_status(self, status: Status) -> Self {
        Self { status, ..self }
    }

    pub(crate) fn message(&self) -> &str {
        &self.message
    }

    pub(crate) fn status(&self) -> Status {
        self.status
    }

    pub(crate) fn input(&self) -> Option<&str> {
        self.input.as_deref()
    }

    pub(crate) fn render(&self, painter: Painter, style: Style, label: &str) -> String {
        let message = start_of(&self.message, MESSAGE_CHARACTERS);
        let mut text = format!("{} {message}\n", painter.paint(style, label));
        if let Some([before, fault, after]) = self.excerpt() {
            let carets = painter.paint(style, "^".repeat(width::of(&fault).max(1)));
            text += &format!("  {before}{fault}{after}\n  {:1$}{carets}\n", "", width::of(&before));
        }
        text
    }

    /// The printable text of the query before, in and after the faulty span, each abridged.
    fn excerpt(&self) -> Option<[String; 3]> {
        let (input, span) = (self.input()?, self.span.clone()?);
        let (before, after) = (input.get(..span.start)?, input.get(span.end..)?);
        let before = match before.char_indices().rev().nth(CONTEXT) {
            Some((cut, _)) => format!("…{}", visible::text(&before[cut..])),
            None => visible::text(before).into_owned(),
        };
        let parts = [before, start_of(input.get(span)?, CONTEXT), start_of(after, CONTEXT)];
        (!input.is_empty()).then_some(parts)
    }
}
