//! `ucd match`: shows every match of a pattern in a text.

mod position;

use std::io::{self, Write};

use serde::Serialize;
use ucd_answers::matches::Found;
use ucd_answers::no_match::Sample;
use ucd_answers::pattern::over_budget;
use ucd_answers::visible;
use ucd_regex::Regex;

use self::position::Position;
use crate::arguments::{MatchArguments, MatchOptions, Operands};
use crate::console::{self, Console, Format};
use crate::failure::{Outcome, Status, Stop};
use crate::input::{Input, Line};
use crate::paint::ACCENT;
use crate::{no_match, pattern};

/// How many undecodable lines are reported. A file in the wrong encoding has an error on most lines.
const MOST_FAULTS_SHOWN: u64 = 10;

#[derive(Debug, Serialize)]
struct Answer<'a> {
    #[serde(flatten)]
    found: Found<'a>,
    #[serde(flatten)]
    origin: Origin<'a>,
}

/// Which text was searched, where there are several.
#[derive(Clone, Copy, Debug, Serialize)]
struct Origin<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<u64>,
}

#[derive(Debug)]
struct Search<'a> {
    pattern: &'a str,
    regex: &'a Regex,
    names: Vec<Option<&'a str>>,
    options: &'a MatchOptions,
    /// A sample of the input for `no_match`, or `None` once there has been a match.
    unmatched: Option<Sample>,
}

pub(crate) fn run(arguments: &MatchArguments, console: &mut Console) -> Outcome {
    let (operands, options) = (&arguments.operands()?, &arguments.options);
    let Operands { pattern, inputs } = operands;
    let regex = &pattern::compile(options.pattern(pattern))?;
    if arguments.explain {
        pattern::explain(regex);
    }
    let names = regex.capture_names().skip(1).collect();
    let mut search = Search { pattern, regex, names, options, unmatched: Some(Sample::default()) };
    for &input in inputs {
        let path = if input == Input::Standard { "-".into() } else { input.name() };
        let file = (inputs.len() > 1).then_some(&*path);
        let outcome = match options.lines {
            true => search.in_lines(input, file, console),
            false => search.in_whole(input, file, console),
        };
        console.report(match (outcome, file) {
            (Err(Stop::Failure(failure)), Some(file)) => Err(failure.of(file).into()),
            (outcome, _) => outcome,
        })?;
    }
    if let Some(sample) = search.unmatched.filter(|_| console.status() == Status::Success) {
        console.worsen(Status::NothingFound);
        no_match::note_reasons(operands, options, sample);
    }
    Ok(())
}

impl Search<'_> {
    fn in_whole(&mut self, input: Input, file: Option<&str>, console: &mut Console) -> Outcome {
        let text = input.whole(&self.options.decoding)?;
        match (self.in_text(&text, "", Origin { file, line: None }, console), file) {
            (Err(Stop::Failure(failure)), Some(file)) => Err(failure.within(file).into()),
            (outcome, _) => outcome,
        }
    }

    /// A line that does not decode, or exceeds the budget, is reported and does not stop the others.
    fn in_lines(&mut self, input: Input, file: Option<&str>, console: &mut Console) -> Outcome {
        let mut lines = input.lines(&self.options.decoding)?;
        let mut faults = 0;
        while let Some(Line { number, text, end, fault }) = lines.next(console)? {
            let failure = match fault {
                Some(failure) => {
                    faults += 1;
                    if faults > MOST_FAULTS_SHOWN {
                        continue;
                    }
                    failure.within(format_args!("line {number} is skipped")).of(text)
                }
                None => match self.in_text(text, end, Origin { file, line: Some(number) }, console)
                {
                    Ok(()) => continue,
                    Err(Stop::Failure(failure)) => {
                        failure.within(format_args!("line {number} of {}", input.name()))
                    }
                    Err(stop) => return Err(stop),
                },
            };
            console.report(Err(failure.into()))?;
        }
        if faults > MOST_FAULTS_SHOWN {
            console.flush()?;
            console::note(&format!("{faults} lines of {} were skipped in all", input.name()));
        }
        Ok(())
    }

    fn in_text(
        &mut self,
        text: &str,
        line_end: &'static str,
        origin: Origin,
        console: &mut Console,
    ) -> Outcome {
        let mut position = None;
        for captures in self.regex.captures_iter(text) {
            let captures = captures.map_err(|error| over_budget(self.pattern, &error))?;
            self.unmatched = None;
            let answer = Answer { found: Found::of(self.regex, &captures), origin };
            match console.format {
                Format::Json => console.json(&answer)?,
                Format::Text => {
                    let position = position.get_or_insert_with(|| Position::start_of(text));
                    position.move_to(answer.found.whole.start);
                    self.print(console, position, &answer)?;
                }
            }
        }
        if let Some(sample) = &mut self.unmatched {
            sample.offer(text, line_end);
        }
        Ok(())
    }

    fn print(&self, console: &mut Console, position: &Position, answer: &Answer) -> io::Result<()> {
        let Origin { file, line } = answer.origin;
        let file = file.map(|file| format!("{}:", visible::text(file))).unwrap_or_default();
        let place = format!("{}:{}", line.unwrap_or(position.line), position.column);
        let place = console.painter.paint(ACCENT, format!("{file}{place:6}"));
        writeln!(console, "{place}  {}", visible::quoted(answer.found.whole.text))?;
        for (number, (group, name)) in (1..).zip(answer.found.groups.iter().zip(&self.names)) {
            let name = name.map(|name| format!(" <{}>", visible::text(name))).unwrap_or_default();
            let text = group.as_ref().map_or("unset".into(), |it| visible::quoted(it.span.text));
            writeln!(console, "          group {number}{name}: {text}")?;
        }
        if let Some(mark) = answer.found.mark {
            writeln!(console, "          mark: {}", visible::quoted(mark))?;
        }
        Ok(())
    }
}
