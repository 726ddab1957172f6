//! Colours, and when to use them.

use std::env;
use std::fmt::{self, Display};
use std::io::Write;

use anstream::stream::RawStream;
use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};

pub(crate) const HEADING: Style = Style::new().bold();
pub(crate) const ACCENT: Style = AnsiColor::Cyan.on_default();
pub(crate) const NOTE: Style = AnsiColor::Yellow.on_default().bold();
pub(crate) const ERROR: Style = AnsiColor::Red.on_default().bold();

/// Applies styles, if its stream takes them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Painter {
    in_color: bool,
}

impl Painter {
    pub(crate) fn of(stream: &impl RawStream) -> Self {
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
pub(crate) fn prepared<S>(stream: S, painter: Painter) -> Box<dyn Write>
where
    S: RawStream + anstream::stream::AsLockedWrite + 'static,
{
    if painter.in_color { Box::new(AutoStream::always(stream)) } else { Box::new(stream) }
}
