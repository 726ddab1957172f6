//! The answer of `match`: one match with its groups.

use serde::Serialize;
use ucd_regex::{Captures, Match, Regex};

/// A match of a pattern.
#[derive(Debug, Serialize)]
pub struct Found<'a> {
    /// The whole match.
    #[serde(flatten)]
    pub whole: Span<'a>,
    /// The groups from group 1, with `None` for one that is unset.
    pub groups: Vec<Option<Group<'a>>>,
    /// The name that the last `(*MARK)` left.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mark: Option<&'a str>,
}

/// A group that is set.
#[derive(Debug, Serialize)]
pub struct Group<'a> {
    name: Option<&'a str>,
    /// What it captured.
    #[serde(flatten)]
    pub span: Span<'a>,
}

/// A part of the text that was searched.
#[derive(Debug, Serialize)]
pub struct Span<'a> {
    /// The offset at which it starts.
    pub start: usize,
    end: usize,
    /// The text of the part.
    pub text: &'a str,
}

impl<'a> From<Match<'a>> for Span<'a> {
    fn from(found: Match<'a>) -> Self {
        Self { start: found.start(), end: found.end(), text: found.as_str() }
    }
}

impl<'a> Found<'a> {
    /// Describes a match of `regex`.
    pub fn of(regex: &'a Regex, captures: &'a Captures<'_>) -> Self {
        let groups = regex.capture_names().zip(captures.iter()).skip(1);
        Self {
            whole: captures.get_match().into(),
            groups: groups.map(|(name, found)| Some(Group { name, span: found?.into() })).collect(),
            mark: captures.mark(),
        }
    }

    /// Converts each offset from bytes to another unit.
    pub fn map_offsets(mut self, convert: impl Fn(usize) -> usize) -> Self {
        let groups = self.groups.iter_mut().flatten().map(|group| &mut group.span);
        for span in groups.chain([&mut self.whole]) {
            (span.start, span.end) = (convert(span.start), convert(span.end));
        }
        self
    }
}
