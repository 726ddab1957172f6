//! Reads a pattern or a class, and prints what there is to say about it.

use ucd_answers::pattern::{Notation, Pattern};
use ucd_answers::{Failure, Query, Remark};
use ucd_regex::Regex;

use crate::console;

/// Compiles the pattern, and prints the parser's warnings.
pub(crate) fn compile(pattern: Pattern) -> Result<Regex, Failure> {
    let regex = pattern.compile()?;
    console::warn(pattern.source, &Remark::of_warnings(regex.warnings()));
    Ok(regex)
}

/// Evaluates the class, and prints the parser's warnings.
pub(crate) fn query<'a>(class: &'a str, notation: Notation) -> Result<Query<'a>, Failure> {
    Query::parse(class, notation).inspect(|query| console::warn(class, &query.warnings))
}

/// Says on standard error how `regex` is searched for.
pub(crate) fn explain(regex: &Regex) {
    let explanation = regex.explain();
    console::note(&format!("the search runs: {explanation}"));
    match explanation.backtracks_at() {
        None => console::note("it takes linear time, so it needs no budget"),
        Some(span) => {
            console::note_at(regex.as_str(), "this makes it not linear, so it has a budget", span)
        }
    }
}
