//! The answer of `name`: what `\N{…}` stands for.

use serde::Serialize;
use ucd_tables::names;

use crate::{Cause, Failure};

/// A name with the code points that have it.
#[derive(Debug, Serialize)]
pub struct Named<'a> {
    input: &'a str,
    /// One code point, or several for a named sequence.
    pub code_points: Vec<u32>,
}

/// Whether the failure for an unknown name suggests similar ones, which takes milliseconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Suggestions {
    /// It does.
    Give,
    /// It only quotes the name.
    Omit,
}

impl<'a> Named<'a> {
    /// Resolves a name, an alias, a named sequence or a label.
    pub fn look_up(input: &'a str, suggestions: Suggestions) -> Result<Self, Failure> {
        let named = names::lookup(input).map_err(|error| {
            let failure = match suggestions {
                Suggestions::Give => Failure::new(error),
                Suggestions::Omit => Failure::new(format!("unknown character name `{input}`")),
            };
            failure.at(input, 0..input.len()).because(Cause::NothingFound)
        })?;
        Ok(Self { input, code_points: named.code_points().collect() })
    }
}
