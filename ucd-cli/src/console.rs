//! Standard output, standard error and the exit status.

use std::collections::HashSet;
use std::env;
use std::fmt::{self, Display};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::ops::Range;

use anstream::stream::RawStream;
use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};
use serde::Serialize;
use ucd_regex::syntax::Warning;

use crate::failure::{Failure, Outcome, Status, Stop};
use crate::{json, visible};

pub(crate) const HEADING: Style = Style::new().bold();
pub(crate) const ACCENT: Style = AnsiColor::Cyan.on_default();
pub(crate) const NOTE: Style = AnsiColor::Yellow.on_default().bold();
const ERROR: Style = AnsiColor::Red.on_default().bold();

/// The note under output that a pipe would get as it is.
const STAND_INS_SHOWN: &str =
    "this shows stand-ins for invisible characters; send it to a file to use it";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    Text,
    Json,
}

/// Applies styles, if its stream takes them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Painter {
    in_color: bool,
}

impl Painter {
    fn of(stream: &impl RawStream) -> Self {
        Self { in_color: wants_color(stream) }
    }

    pub(crate) fn paint<T: Display>(self, style: Style, text: T) -> Painted<T> {
        Painted { style: if self.in_color { style } else { Style::new() }, text }
    }
}

#[derive(Debug)]
pub(crate) struct Painted<T> {
    style: Style,
    text: T,
}

impl<T: Display> Display for Painted<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { style, text } = self;
        write!(formatter, "{style}{text}{style:#}")
    }
}

/// Only a terminal gets colour, even under `CLICOLOR_FORCE`.
pub(crate) fn wants_color(stream: &impl RawStream) -> bool {
    stream.is_terminal()
        && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
        && AutoStream::choice(stream) != ColorChoice::Never
}

/// Wraps a stream that will be sent colour, since a Windows console must be told to expect it.
fn prepared<S>(stream: S, painter: Painter) -> Box<dyn Write>
where
    S: RawStream + anstream::stream::AsLockedWrite + 'static,
{
    if painter.in_color { Box::new(AutoStream::always(stream)) } else { Box::new(stream) }
}

pub(crate) struct Console {
    out: BufWriter<Box<dyn Write>>,
    pub(crate) format: Format,
    pub(crate) painter: Painter,
    is_terminal: bool,
    /// Whether [`Self::text`] has shown any.
    has_stand_ins: bool,
    status: Status,
}

impl Console {
    pub(crate) fn new(format: Format) -> Self {
        let out = io::stdout().lock();
        let painter = Painter::of(&out);
        Self {
            is_terminal: IsTerminal::is_terminal(&out),
            has_stand_ins: false,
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

    /// Some dialects have no escapes, so their patterns can hold what a terminal would obey.
    pub(crate) fn pattern(&mut self, pattern: &str) -> io::Result<()> {
        let is_plain = || pattern.split('\n').all(|line| visible::text(line) == line);
        if !self.is_terminal() || is_plain() {
            return writeln!(self, "{pattern}");
        }
        writeln!(self, "{}", visible::text(pattern))?;
        self.flush()?;
        note(STAND_INS_SHOWN);
        Ok(())
    }

    /// Prints text that is the answer itself. A file or a pipe gets it as it is. A terminal gets whole
    /// lines, and stand-ins for all that it would hide or obey but the tab.
    pub(crate) fn text(&mut self, text: &str) -> io::Result<()> {
        if !self.is_terminal {
            return self.out.write_all(text.as_bytes());
        }
        for line in text.lines() {
            let shown = line.split('\t').map(visible::text).collect::<Vec<_>>().join("\t");
            self.has_stand_ins |= shown != line;
            writeln!(self, "{shown}")?;
        }
        Ok(())
    }

    /// Follows the last call of [`Self::text`].
    pub(crate) fn end_text(&mut self) -> io::Result<()> {
        self.flush()?;
        if self.has_stand_ins {
            note(STAND_INS_SHOWN);
        }
        Ok(())
    }

    /// Reports the failure of a query, if it failed, so that the next one can be answered.
    pub(crate) fn settle(&mut self, outcome: Outcome) -> io::Result<()> {
        let failure = match outcome {
            Ok(()) => return Ok(()),
            Err(Stop::Output(error)) => return Err(error),
            Err(Stop::Failure(failure)) => failure,
        };
        let written = match (self.format, failure.input()) {
            (Format::Json, Some(input)) => {
                self.json(&json::Refusal { input, error: failure.message() })
            }
            _ => Ok(()),
        };
        // On a terminal the two streams should appear in the order of the queries.
        let written = written.and_then(|()| self.flush());
        self.complain(&failure);
        written
    }

    pub(crate) fn complain(&mut self, failure: &Failure) {
        self.worsen(failure.status());
        to_standard_error(|painter| failure.render(painter, ERROR, "error:"));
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

/// Tells the person something that is no part of the answer.
pub(crate) fn note(message: &str) {
    to_standard_error(|painter| {
        format!("{} {}\n", painter.paint(NOTE, "note:"), visible::text(message))
    });
}

/// Passes on the parser's advice, once for each kind.
pub(crate) fn warn(pattern: &str, warnings: &[Warning]) {
    let mut given = HashSet::new();
    for warning in warnings.iter().filter(|warning| given.insert(warning.message())) {
        warn_at(pattern, warning.message(), warning.span());
    }
}

pub(crate) fn warn_at(pattern: &str, message: &str, span: Range<usize>) {
    let place = Failure::new(message).at(pattern, span);
    to_standard_error(|painter| place.render(painter, NOTE, "warning:"));
}

fn to_standard_error(render: impl FnOnce(Painter) -> String) {
    let stream = io::stderr().lock();
    let painter = Painter::of(&stream);
    // There is nowhere left to report a failure to print.
    let _ = prepared(stream, painter).write_all(render(painter).as_bytes());
}
