//! Rewrites one line of the input.

use ucd_answers::Failure;

use crate::input::{Input, Line};

/// Runs `work` on the text of a line that decoded, and names the line in any failure.
pub(super) fn on_line<T>(
    Line { number, text, fault, .. }: Line,
    input: Input,
    work: impl FnOnce(&str) -> Result<T, Failure>,
) -> Result<T, Failure> {
    if let Some(failure) = fault {
        return Err(failure.within(format_args!("stopped at line {number}")));
    }
    work(text).map_err(|it| it.within(format_args!("stopped at line {number} of {}", input.name())))
}
