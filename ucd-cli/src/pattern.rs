//! Compiles the pattern of `match` or `replace`, and words what goes wrong with a pattern.

use std::path::Path;

use ucd_regex::{Error, ErrorKind, Regex, RegexBuilder, SearchError, SearchErrorKind};

use crate::arguments::MatchOptions;
use crate::console;
use crate::failure::Failure;
use crate::input::Input;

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

/// It passes on the parser's warnings.
pub(crate) fn compile(pattern: &str, options: &MatchOptions) -> Result<Regex, Failure> {
    let regex = builder(pattern, options).build().map_err(|error| refusal(pattern, &error))?;
    console::warn(pattern, regex.warnings());
    Ok(regex)
}

pub(crate) fn refusal(pattern: &str, error: &Error) -> Failure {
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

/// For when nothing matched. Those who know `grep` and `sed` put a file where we take a text.
pub(crate) fn note_if_text_names_file(input: Input<'_>) {
    if let Input::Argument(text) = input
        && Path::new(text).is_file()
    {
        console::note(&format!(
            "`{text}` was taken as the text itself; to read the file of that name, write \
             `--file {text}`"
        ));
    }
}
