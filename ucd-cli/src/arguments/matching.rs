//! The arguments of the verbs that run a pattern: `match` and `replace`.
//!
//! `--pattern-file` replaces the first positional argument, so the others move up by one. clap cannot express
//! that: it fills the positions in order, and [`Operands`] reassigns them.

use std::borrow::Cow;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, ValueHint};
use ucd_answers::Failure;
use ucd_answers::pattern::Pattern;
use ucd_regex::template::TemplateSyntax;

use super::choices::{NotationOptions, one_of};
use crate::input::{self, Decoding, Input};

#[derive(Debug, Args)]
pub(crate) struct MatchArguments {
    /// A pattern, which matches grapheme clusters unless it begins with (?u)
    #[arg(required_unless_present = "pattern_file")]
    pattern: Option<String>,
    /// The text to search [default: standard input]
    text: Option<String>,
    /// Read the text from a file; may be repeated
    #[arg(short, long, value_name = "PATH", value_hint = ValueHint::FilePath)]
    file: Vec<PathBuf>,
    /// Also say how the pattern is searched for, and what makes it backtrack
    #[arg(long)]
    pub(crate) explain: bool,
    #[command(flatten)]
    pub(crate) options: MatchOptions,
}

#[derive(Debug, Args)]
pub(crate) struct ReplaceArguments {
    /// A pattern, which matches grapheme clusters unless it begins with (?u)
    #[arg(required_unless_present = "pattern_file")]
    pattern: Option<String>,
    /// The replacement: $1, $name and ${name} are groups, and $$ is a dollar sign
    #[arg(required_unless_present = "pattern_file")]
    replacement: Option<String>,
    /// The text to rewrite [default: standard input]
    text: Option<String>,
    /// Read the text from a file; with --in-place, may be repeated
    #[arg(short, long, value_name = "PATH", value_hint = ValueHint::FilePath)]
    file: Vec<PathBuf>,
    /// Rewrite each --file instead of printing the result
    #[arg(long)]
    pub(crate) in_place: bool,
    /// Read REPLACEMENT, and treat empty matches, as this engine does
    #[arg(long, value_name = "NAME", ignore_case = true)]
    #[arg(value_parser = one_of(TemplateSyntax::ALL, TemplateSyntax::name))]
    pub(crate) template: Option<TemplateSyntax>,
    /// Replace only the first N matches of each text, or with --lines of each line
    #[arg(long, value_name = "N", value_parser = limit)]
    pub(crate) limit: Option<NonZeroUsize>,
    #[command(flatten)]
    pub(crate) options: MatchOptions,
}

#[derive(Debug, Args)]
pub(crate) struct MatchOptions {
    /// Search each line separately, without its line ending, and print results as lines arrive
    #[arg(short, long)]
    pub(crate) lines: bool,
    /// Read the pattern from a file, without its final newline, instead of PATTERN
    #[arg(long, value_name = "PATH", value_hint = ValueHint::FilePath)]
    pub(crate) pattern_file: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) notation: NotationOptions,
    #[command(flatten)]
    pub(crate) decoding: Decoding,
    /// The limit on backtracking steps [default: a billion, plus 200 per byte of text]
    #[arg(long, value_name = "STEPS")]
    pub(crate) step_limit: Option<u64>,
    /// The limit on backtracking memory [default: 256 MiB]
    #[arg(long, value_name = "BYTES")]
    pub(crate) memory_limit: Option<usize>,
}

#[derive(Debug)]
pub(crate) struct Operands<'a> {
    pub(crate) pattern: Cow<'a, str>,
    /// The texts to search. There is at least one.
    pub(crate) inputs: Vec<Input<'a>>,
}

impl MatchArguments {
    pub(crate) fn operands(&self) -> Result<Operands<'_>, Failure> {
        let given = [&self.pattern, &self.text].into_iter().flatten();
        self.options.operands(given.map(String::as_str).collect(), &self.file)
    }
}

impl ReplaceArguments {
    /// Returns the operands and the replacement.
    pub(crate) fn operands(&self) -> Result<(Operands<'_>, &str), Failure> {
        let given = [&self.pattern, &self.replacement, &self.text].into_iter().flatten();
        let mut given: Vec<&str> = given.map(String::as_str).collect();
        let place = usize::from(self.options.pattern_file.is_none());
        if place >= given.len() {
            return Err(Failure::new("REPLACEMENT is missing; give '' to delete the matches"));
        }
        let replacement = given.remove(place);
        let operands = self.options.operands(given, &self.file)?;
        let has_only_files = operands.inputs.iter().all(|input| matches!(input, Input::File(_)));
        let message = match self.in_place {
            false if operands.inputs.len() > 1 => {
                "`replace` prints one text; give one `--file`, or rewrite several with `--in-place`"
            }
            true if !has_only_files => "`--in-place` rewrites files; name each with `--file PATH`",
            true if self.options.decoding.lossy => {
                "`--in-place` cannot be used with `--lossy`, which would lose bytes; name the encoding \
                 instead: under `--encoding windows-1252` every byte is a character"
            }
            _ => return Ok((operands, replacement)),
        };
        Err(Failure::new(message))
    }
}

fn limit(given: &str) -> Result<NonZeroUsize, &'static str> {
    given.parse().map_err(|_| "not a number from 1 up; leave out --limit to replace every match")
}

impl MatchOptions {
    pub(crate) fn pattern<'a>(&'a self, source: &'a str) -> Pattern<'a> {
        let Self { step_limit, memory_limit, .. } = *self;
        Pattern { source, notation: self.notation.get(), step_limit, memory_limit }
    }

    /// `given` is the pattern, unless that is in a file, and then any text.
    fn operands<'a>(
        &self,
        mut given: Vec<&'a str>,
        files: &'a [PathBuf],
    ) -> Result<Operands<'a>, Failure> {
        let Some(path) = &self.pattern_file else {
            let pattern = given.remove(0).into();
            return Ok(Operands { pattern, inputs: self.inputs(&given, files)? });
        };
        let inputs = self.inputs(&given, files)?;
        if Input::at(path) == Input::Standard && inputs.contains(&Input::Standard) {
            let message = "standard input cannot be both the pattern and the text; give the text \
                           as an argument or with `--file`";
            return Err(Failure::new(message));
        }
        Ok(Operands { pattern: input::pattern_file(path)?.into(), inputs })
    }

    fn inputs<'a>(
        &self,
        texts: &[&'a str],
        files: &'a [PathBuf],
    ) -> Result<Vec<Input<'a>>, Failure> {
        let message = match (texts, files) {
            ([], []) => return Ok(vec![Input::Standard]),
            ([], _) => return Ok(files.iter().map(|path| Input::at(path)).collect()),
            ([text], []) if self.decoding.encoding.is_none() => {
                return Ok(vec![Input::Argument(text)]);
            }
            ([_], []) => {
                "TEXT cannot be used with `--encoding`; to read a file, write `--file PATH`"
            }
            ([_], _) => "TEXT cannot be used with `--file`; give one of them",
            _ => "PATTERN cannot be used with `--pattern-file`; give one of them",
        };
        Err(Failure::new(message))
    }
}
