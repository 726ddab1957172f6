//! Reads a class as it is typed on the command line, where `Greek` is short for `\p{Greek}`.

use std::ops::Range;

use ucd_regex::{CharClass, ErrorKind, Syntax};

use crate::arguments::Notation;
use crate::console;
use crate::failure::Failure;

const OPENING: &str = r"\p{";

#[derive(Debug)]
pub(crate) struct Query {
    pub(crate) class: CharClass,
    /// What was parsed, which the spans of `class` refer to.
    pub(crate) pattern: String,
}

impl Query {
    pub(crate) fn parse(
        input: &str,
        Notation { syntax, flags }: &Notation,
    ) -> Result<Self, Failure> {
        let start = input.len() - input.trim_ascii_start().len();
        let body_start = start + options_length(&input[start..]);
        let (options, body) = (&input[start..body_start], &input[body_start..]);
        let is_short = *syntax != Syntax::Literal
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
        match CharClass::with_syntax(&pattern, *syntax, flags) {
            Ok(class) => {
                console::warn(&pattern, class.warnings());
                Ok(Self { class, pattern })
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
