//! The answer of `width`: the columns that a text takes in a terminal.

use serde::Serialize;
use ucd_tables::width::{self, Ambiguous};

/// A text with its width.
#[derive(Debug, Serialize)]
pub struct Measured<'a> {
    input: &'a str,
    /// The number of columns.
    pub width: usize,
}

impl<'a> Measured<'a> {
    /// Measures `input`.
    pub fn of(input: &'a str, ambiguous: Ambiguous) -> Self {
        Self { input, width: width::of_with(input, ambiguous) }
    }
}
