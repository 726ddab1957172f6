//! `ucd match`: shows every match of a pattern in a text.

use std::io::{self, Write};

use serde::Serialize;
use ucd_regex::{ErrorKind, Match, Regex, RegexBuilder, SearchError, SearchErrorKind};
use ucd_tables::grapheme;

use crate::arguments::MatchArguments;
use crate::console::{self, ACCENT, Console, Format};
use crate::failure::{Failure, Outcome, Status};
use crate::{input, visible};

#[derive(Debug, Serialize)]
struct Answer<'a> {
    #[serde(flatten)]
    whole: Span<'a>,
    groups: Vec<Option<Group<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    mark: Option<&'a str>,
}

#[derive(Debug, Serialize)]
struct Group<'a> {
    name: Option<&'a str>,
    #[serde(flatten)]
    span: Span<'a>,
}

#[derive(Debug, Serialize)]
struct Span<'a> {
    start: usize,
    end: usize,
    text: &'a str,
}

impl<'a> From<Match<'a>> for Span<'a> {
    fn from(found: Match<'a>) -> Self {
        Self { start: found.start(), end: found.end(), text: found.as_str() }
    }
}

pub(crate) fn run(arguments: &MatchArguments, console: &mut Console) -> Outcome {
    let regex = compile(arguments)?;
    console::warn(&arguments.pattern, regex.warnings());
    let text = input::text(arguments.text.as_deref(), &arguments.source)?;
    let names: Vec<Option<&str>> = regex.capture_names().skip(1).collect();
    let mut position = Position::start_of(&text);
    let mut status = Status::NothingFound;
    for captures in regex.captures_iter(&text) {
        let captures = captures.map_err(|error| over_budget(&error).of(&arguments.pattern))?;
        let groups = names.iter().zip(captures.iter().skip(1));
        let answer = Answer {
            whole: captures.get_match().into(),
            groups: groups
                .map(|(&name, found)| Some(Group { name, span: found?.into() }))
                .collect(),
            mark: captures.mark(),
        };
        status = Status::Success;
        match console.format {
            Format::Json => console.json(&answer)?,
            Format::Text => {
                position.move_to(&text, answer.whole.start);
                print(console, &position, &answer, &names)?;
            }
        }
    }
    console.worsen(status);
    Ok(())
}

fn compile(arguments: &MatchArguments) -> Result<Regex, Failure> {
    let mut builder = RegexBuilder::new(&arguments.pattern);
    builder.syntax(arguments.notation.syntax).flags(&arguments.notation.flags);
    if let Some(steps) = arguments.step_limit {
        builder.step_limit(steps);
    }
    if let Some(bytes) = arguments.memory_limit {
        builder.memory_limit(bytes);
    }
    builder.build().map_err(|error| match error.kind() {
        ErrorKind::Flag => Failure::new(error).of(&arguments.pattern),
        _ => Failure::new(error.message()).at(&arguments.pattern, error.span()),
    })
}

fn over_budget(error: &SearchError) -> Failure {
    Failure::new(match error.kind() {
        SearchErrorKind::StepLimit => format!("{error} with --step-limit"),
        SearchErrorKind::MemoryLimit => format!("{error} with --memory-limit"),
        _ => error.to_string(),
    })
}

fn print(
    console: &mut Console,
    position: &Position,
    answer: &Answer,
    names: &[Option<&str>],
) -> io::Result<()> {
    let place = format!("{}:{}", position.line + 1, position.column + 1);
    let place = console.painter.paint(ACCENT, format!("{place:6}"));
    writeln!(console, "{place}  {}", visible::quoted(answer.whole.text))?;
    for (number, (group, name)) in (1..).zip(answer.groups.iter().zip(names)) {
        let name = name.map(|name| format!(" <{}>", visible::text(name))).unwrap_or_default();
        let text = group.as_ref().map_or("unset".into(), |group| visible::quoted(group.span.text));
        writeln!(console, "          group {number}{name}: {text}")?;
    }
    if let Some(mark) = answer.mark {
        writeln!(console, "          mark: {}", visible::quoted(mark))?;
    }
    Ok(())
}

/// A place in the text, counted from zero. Lines end in LF, CR LF or CR. Columns are grapheme
/// clusters, so that they are the same in every normal form.
#[derive(Debug)]
struct Position<'a> {
    /// The cluster at this place, which is empty at the end of the text.
    cluster: &'a str,
    offset: usize,
    line: usize,
    column: usize,
}

impl<'a> Position<'a> {
    fn start_of(text: &'a str) -> Self {
        Self { cluster: grapheme::first(text).unwrap_or(""), offset: 0, line: 0, column: 0 }
    }

    /// Takes time for the distance only, so that all the matches cost one pass.
    fn move_to(&mut self, text: &'a str, offset: usize) {
        if offset < self.offset {
            *self = Self::start_of(text);
        }
        while !self.cluster.is_empty() && self.offset + self.cluster.len() <= offset {
            (self.line, self.column) = match self.cluster {
                "\n" | "\r\n" | "\r" => (self.line + 1, 0),
                _ => (self.line, self.column + 1),
            };
            self.offset += self.cluster.len();
            self.cluster = grapheme::first(&text[self.offset..]).unwrap_or("");
        }
    }
}
