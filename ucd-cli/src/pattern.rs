//! Compiles the pattern of `match` or `replace`, and converts the library's errors.

use ucd_regex::{Error, ErrorKind, Regex, RegexBuilder, SearchError, SearchErrorKind};

use crate::arguments::MatchOptions;
use crate::console;
use crate::failure::Failure;

pub(crate) fn builder(pattern: &str, options: &MatchOptions) -> RegexBuilder {
    let mut builder = RegexBuilder::new(pattern);
    builder.syntax(options.notation.syntax).flags(&options.notation.flags);
    if let Some(steps) = options.step_limit {
        builder.step_limit(steps);
    }
    if let Some(bytes) = options.memory_limit {
        builder.memory_limit(bytes);
    }
    builder
}

/// Compiles the pattern, and prints the parser's warnings.
pub(crate) fn compile(pattern: &str, options: &MatchOptions) -> Result<Regex, Failure> {
    let regex = builder(pattern, options).build().map_err(|error| failure(pattern, &error))?;
    console::warn(pattern, regex.warnings());
    Ok(regex)
}

pub(crate) fn failure(pattern: &str, error: &Error) -> Failure {
    match error.kind() {
        ErrorKind::Flag => Failure::new(error).of(pattern),
        _ => Failure::new(error.message()).at(pattern, error.span()),
    }
}

pub(crate) fn over_budget(pattern: &str, error: &SearchError) -> Failure {
    let message = match error.kind() {
        SearchErrorKind::StepLimit => format!("{error} with --step-limit"),
        SearchErrorKind::MemoryLimit => format!("{error} with --memory-limit"),
        _ => error.to_string(),
    };
    Failure::new(message).of(pattern)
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
