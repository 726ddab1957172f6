//! Writes JSON Lines that are as safe to show as the text output.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::Formatter;
use ucd_tables::{GeneralCategory, binary};

/// The object printed for a query that failed.
#[derive(Debug, Serialize)]
pub(crate) struct FailedQuery<'a> {
    pub(crate) input: &'a str,
    pub(crate) error: &'a str,
}

pub(crate) fn write_line(out: &mut impl Write, object: &impl Serialize) -> io::Result<()> {
    object.serialize(&mut serde_json::Serializer::with_formatter(&mut *out, Escaping))?;
    out.write_all(b"\n")
}

/// A formatter that also escapes what JSON allows raw but is unsafe to print: C1 and bidi controls, U+2028
/// and U+2029.
struct Escaping;

impl Formatter for Escaping {
    fn write_string_fragment<W: Write + ?Sized>(
        &mut self,
        out: &mut W,
        text: &str,
    ) -> io::Result<()> {
        let mut written = 0;
        for (at, found) in text.match_indices(needs_escape) {
            out.write_all(&text.as_bytes()[written..at])?;
            found.encode_utf16().try_for_each(|unit| write!(out, "\\u{unit:04x}"))?;
            written = at + found.len();
        }
        out.write_all(&text.as_bytes()[written..])
    }
}

fn needs_escape(c: char) -> bool {
    use GeneralCategory::{Control, LineSeparator, ParagraphSeparator};
    c > '~'
        && (matches!(GeneralCategory::of(c), Control | LineSeparator | ParagraphSeparator)
            || binary::BIDI_CONTROL.contains(c))
}
