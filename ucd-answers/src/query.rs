//! Reads a class as a person types it, where `Greek` is short for `\p{Greek}`.

use std::ops::Range;

use ucd_regex::{CharClass, ErrorKind, Syntax};

use crate::pattern::Notation;
use crate::{Failure, Remark};

const OPENING: &str = r"\p{";

/// A class that has been read.
#[derive(Debug)]
pub struct Query<'a> {
    /// The class as it was typed.
    pub input: &'a str,
    /// The class, evaluated.
    pub class: CharClass,
    /// What was parsed, which the spans of `class` refer to.
    pub(crate) pattern: String,
    /// The parser's warnings, with their places in the input.
    pub warnings: Vec<Remark>,
}

impl<'a> Query<'a> {
    /// Reads a class, or the name of a property.
    pub fn parse(input: &'a str, Notation { syntax, flags }: Notation) -> Result<Self, Failure> {
        let start = input.len() - input.trim_ascii_start().len();
        let body_start = start + options_length(&input[start..]);
        let (options, body) = (&input[start..body_start], &input[body_start..]);
        let is_short = syntax != Syntax::Literal
            && !body.trim_ascii_start().starts_with(['[', '\\', '(', '.', '#']);
        if body.trim_ascii().is_empty() {
            let message = r"expected a class, such as Greek, \p{Lu} or [a-z]";
            return Err(Failure::new(message).at(input, input.len()..input.len()));
        }
        let pattern = match is_short {
            true => format!("{options}{OPENING}{body}}}"),
            false => format!("{options}{}", without_trailing_blanks(body)),
        };
        let in_input = |at: usize| match is_short && at > options.len() {
            true => (start + at).saturating_sub(OPENING.len()).clamp(body_start, input.len()),
            false => start + at,
        };
        match CharClass::with_syntax(&pattern, syntax, flags) {
            Ok(class) => {
                let mut warnings = Remark::of_warnings(class.warnings());
                for Remark { span, .. } in &mut warnings {
                    *span = in_input(span.start)..in_input(span.end);
                }
                Ok(Self { input, class, pattern, warnings })
            }
            Err(error) if error.kind() == ErrorKind::Flag => Err(Failure::new(error).of(input)),
            Err(_) if is_short && looks_like_characters(body) => {
                let message =
                    r"not a property; characters go in brackets, as in [é] or [\x{41}-\x{5A}]";
                Err(Failure::new(message).at(input, body_start..input.len()))
            }
            Err(error) => {
                let Range { start, end } = error.span();
                Err(Failure::new(error.message()).at(input, in_input(start)..in_input(end)))
            }
        }
    }
}

fn looks_like_characters(body: &str) -> bool {
    body.starts_with("U+") || !body.contains(|c: char| c.is_ascii_alphabetic())
}

/// The length of the leading inline flags, such as `(?i)`. A group such as `(?i:\w)` contains the class, and
/// does not count.
fn options_length(text: &str) -> usize {
    let mut rest = text;
    while let Some((letters, after)) = rest.strip_prefix("(?").and_then(|it| it.split_once(')'))
        && (letters.starts_with('#') || !letters.contains(':'))
    {
        rest = after;
    }
    text.len() - rest.len()
}

/// Trims trailing whitespace, which lines in files often have, unless it is escaped.
fn without_trailing_blanks(text: &str) -> &str {
    let trimmed = text.trim_ascii_end();
    if trimmed.ends_with('\\') { text } else { trimmed }
}
