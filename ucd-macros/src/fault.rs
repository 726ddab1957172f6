//! A compile error that points into a string literal.
//!
//! On stable Rust a macro can point only at a whole token. So the message itself quotes the line of
//! the pattern that is at fault, with carets under the place.

use std::fmt::Display;
use std::ops::Range;

use syn::LitStr;
use ucd_tables::width;
use ucd_tables::{GeneralCategory, grapheme};

/// How many grapheme clusters are shown of the faulty text, and on each side of it.
const CONTEXT: usize = 40;

pub(crate) struct Fault {
    pub(crate) span: Range<usize>,
    pub(crate) message: String,
}

impl Fault {
    pub(crate) fn new(span: Range<usize>, message: impl Display) -> Self {
        Self { span, message: message.to_string() }
    }

    /// Converts this into a compile error on `string`. `self.span` indexes the string's value, not its source
    /// text.
    pub(crate) fn in_string(self, string: &LitStr) -> syn::Error {
        let [before, fault, after] = line_around(&string.value(), self.span).map(visible);
        let (indent, carets) =
            (" ".repeat(width::of(&before)), "^".repeat(width::of(&fault).max(1)));
        let message = format!("{}\n  {before}{fault}{after}\n  {indent}{carets}", self.message);
        syn::Error::new(string.span(), message)
    }
}

/// Splits the line on which `span` starts into the text before, in and after it, each abridged.
fn line_around(text: &str, span: Range<usize>) -> [String; 3] {
    // A newline at the start of the span is shown. Any other ends the excerpt.
    let start = text[..span.start].rfind('\n').map_or(0, |line_end| line_end + 1);
    let mut later = text[span.start..].match_indices('\n').map(|(offset, _)| span.start + offset);
    let end = later.find(|&offset| offset > span.start || span.is_empty()).unwrap_or(text.len());
    let fault_end = span.end.min(end);
    let before = Vec::from_iter(grapheme::segments(text[start..span.start].trim_start()));
    let before = match before.len().checked_sub(CONTEXT + 1) {
        Some(last_hidden) => format!("…{}", before[last_hidden + 1..].concat()),
        None => before.concat(),
    };
    [before, abridged(&text[span.start..fault_end]), abridged(&text[fault_end..end])]
}

fn abridged(text: &str) -> String {
    let start = String::from_iter(grapheme::segments(text).take(CONTEXT));
    if start.len() < text.len() { start + "…" } else { start }
}

/// Escapes the characters that rustc would drop or replace in its output, which would misalign the carets.
fn visible(text: String) -> String {
    use GeneralCategory::{Control, Format, LineSeparator, ParagraphSeparator};
    let mut shown = String::new();
    for c in text.chars() {
        match GeneralCategory::of(c) {
            _ if c == '\t' => shown.push(' '),
            Control | Format | LineSeparator | ParagraphSeparator => {
                shown.extend(c.escape_default())
            }
            _ => shown.push(c),
        }
    }
    shown
}
