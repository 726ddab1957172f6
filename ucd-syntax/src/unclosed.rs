//! Explains a `[` that is never closed, which is often one whose `]` was read as something else.

use crate::Error;

/// The text that a syntax ignores inside brackets under its `x` flag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Spacing {
    Blanks,
    BlanksAndComments,
}

/// Returns the error for the unclosed `[` at `start` of `pattern`.
pub(crate) fn unclosed_bracket(pattern: &str, start: usize, spacing: Option<Spacing>) -> Error {
    let inside = &pattern[start + 1..];
    let inside = inside.strip_prefix('^').unwrap_or(inside);
    let members = inside.split_once(']').map(|(members, _)| members);
    let message = match (members, spacing) {
        (Some(""), _) => {
            r"this `[` is never closed, since a `]` that comes first is a member; add another `]`, or write `\[`"
        }
        (Some(members), Some(_)) if members.trim().is_empty() => {
            r"these brackets have no member, since the `x` flag ignores white space in brackets too; write `\x20` for a space"
        }
        (Some(members), Some(Spacing::BlanksAndComments)) if ends_in_comment(members) => {
            r"the `]` of these brackets lies in a comment, since under the `x` flag a `#` starts one in brackets too; write `\#`"
        }
        _ => r"this `[` is never closed; add `]`, or write `\[`",
    };
    Error::syntax(start..start + 1, message)
}

fn ends_in_comment(members: &str) -> bool {
    let last_line = members.rsplit('\n').next().unwrap_or_default();
    last_line.replace(r"\\", "").replace(r"\#", "").contains('#')
}
