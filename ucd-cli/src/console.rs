//! Standard output, standard error and the exit status.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::ops::Range;

use serde::Serialize;
use ucd_answers::{Failure, Remark, visible};

use crate::failure::{self, Outcome, Status, Stop};
use crate::json;
use crate::paint::{ERROR, NOTE, Painter, prepared};

/// The note under terminal output that differs from what a pipe would get.
const PLACEHOLDERS_SHOWN: &str =
    "invisible characters are shown as placeholders; send the output to a file to use it";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    Text,
    Json,
}

pub(crate) struct Console {
    out: BufWriter<Box<dyn Write>>,
    pub(crate) format: Format,
    pub(crate) painter: Painter,
    is_terminal: bool,
    /// Whether [`Self::text`] has printed a placeholder.
    has_placeholders: bool,
    status: Status,
}

impl Console {
    pub(crate) fn new(format: Format) -> Self {
        let out = io::stdout().lock();
        let painter = Painter::of(&out);
        Self {
            is_terminal: IsTerminal::is_terminal(&out),
            has_placeholders: false,
            out: BufWriter::new(prepared(out, painter)),
            format,
            painter,
            status: Status::Success,
        }
    }

    pub(crate) fn is_terminal(&self) -> bool {
        self.is_terminal
    }

    /// The worst status so far.
    pub(crate) fn status(&self) -> Status {
        self.status
    }

    pub(crate) fn worsen(&mut self, status: Status) {
        self.status = self.status.max(status);
    }

    pub(crate) fn json(&mut self, object: &impl Serialize) -> io::Result<()> {
        json::write_line(&mut self.out, object)
    }

    /// Prints a pattern. Some dialects have no escapes, so a terminal gets placeholders for control
    /// characters.
    pub(crate) fn pattern(&mut self, pattern: &str) -> io::Result<()> {
        let is_plain = || pattern.split('\n').all(|line| visible::text(line) == line);
        if !self.is_terminal() || is_plain() {
            return writeln!(self, "{pattern}");
        }
        writeln!(self, "{}", visible::text(pattern))?;
        self.flush()?;
        note(PLACEHOLDERS_SHOWN);
        Ok(())
    }

    /// Prints text that is the result itself. A file or a pipe gets it unchanged. A terminal gets whole
    /// lines, with placeholders for invisible and control characters other than tab.
    pub(crate) fn text(&mut self, text: &str) -> io::Result<()> {
        if !self.is_terminal {
            return self.out.write_all(text.as_bytes());
        }
        for line in text.lines() {
            let shown = line.split('\t').map(visible::text).collect::<Vec<_>>().join("\t");
            self.has_placeholders |= shown != line;
            writeln!(self, "{shown}")?;
        }
        Ok(())
    }

    /// Flushes the output after the last [`Self::text`], and notes if it had placeholders.
    pub(crate) fn end_text(&mut self) -> io::Result<()> {
        self.flush()?;
        if self.has_placeholders {
            note(PLACEHOLDERS_SHOWN);
        }
        Ok(())
    }

    /// Reports a failed query and carries on. Returns an error only if the output cannot be written.
    pub(crate) fn report(&mut self, outcome: Outcome) -> io::Result<()> {
        let failure = match outcome {
            Ok(()) => return Ok(()),
            Err(Stop::Output(error)) => return Err(error),
            Err(Stop::Failure(failure)) => failure,
        };
        let written = match (self.format, failure.input()) {
            (Format::Json, Some(input)) => {
                self.json(&json::FailedQuery { input, error: &failure::message(&failure) })
            }
            _ => Ok(()),
        };
        // On a terminal the two streams should appear in the order of the queries.
        let written = written.and_then(|()| self.flush());
        self.print_error(&failure);
        written
    }

    pub(crate) fn print_error(&mut self, failure: &Failure) {
        self.worsen(failure.cause().into());
        to_standard_error(|painter| failure::render(failure, painter, ERROR, "error:"));
    }

    pub(crate) fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

impl Write for Console {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.out.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

/// Prints a note to standard error.
pub(crate) fn note(message: &str) {
    to_standard_error(|painter| {
        format!("{} {}\n", painter.paint(NOTE, "note:"), visible::text(message))
    });
}

/// Prints warnings about parts of `input`.
pub(crate) fn warn(input: &str, warnings: &[Remark]) {
    for Remark { message, span } in warnings {
        point_at("warning:", &Failure::new(message).at(input, span.clone()));
    }
}

pub(crate) fn note_at(pattern: &str, message: &str, span: Range<usize>) {
    point_at("note:", &Failure::new(message).at(pattern, span));
}

fn point_at(label: &str, place: &Failure) {
    to_standard_error(|painter| failure::render(place, painter, NOTE, label));
}

fn to_standard_error(render: impl FnOnce(Painter) -> String) {
    let stream = io::stderr().lock();
    let painter = Painter::of(&stream);
    // There is nowhere left to report a failure to print.
    let _ = prepared(stream, painter).write_all(render(painter).as_bytes());
}
