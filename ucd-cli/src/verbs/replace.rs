//! `ucd replace`: prints a text with every match of a pattern replaced.

mod slips;
mod template;

use serde::Serialize;
use ucd_regex::Regex;

use self::template::Template;
use crate::arguments::{Operands, ReplaceArguments};
use crate::console::{Console, Format};
use crate::failure::{Failure, Outcome};
use crate::input::{self, Input, Line, Lines};
use crate::no_match::{self, Sample};
use crate::pattern;

/// The longest result for one text or line. It is buffered, so that a search that exceeds its budget prints
/// no partial result.
const RESULT_MEBIBYTES: usize = 1024;
/// Once a result exceeds both this size and `UNMEASURED_GROWTH` times its text, its final length is computed
/// before going on. That costs a second search, but fails much sooner than writing up to the limit would.
const UNMEASURED_BYTES: usize = 1 << 20;
const UNMEASURED_GROWTH: usize = 4;

#[derive(Debug, Serialize)]
struct Answer<'a> {
    text: &'a str,
}

#[derive(Debug)]
struct Substitution<'a> {
    pattern: &'a str,
    regex: Regex,
    template: Template<'a>,
    /// A sample of the input for `no_match`, or `None` once there has been a match.
    unmatched: Option<Sample>,
}

pub(crate) fn run(arguments: &ReplaceArguments, console: &mut Console) -> Outcome {
    let (operands, template) = &arguments.operands()?;
    let Operands { pattern, inputs } = operands;
    let (input, options) = (inputs[0], &arguments.options);
    let regex = pattern::compile(pattern, options)?;
    let template = Template::parse(template);
    slips::warn(&template, &regex);
    let unmatched = Some(Sample::default());
    let mut substitution = Substitution { pattern, regex, template, unmatched };
    if options.lines {
        substitution.in_lines(input, input.lines(&options.decoding)?, console)?;
    } else {
        let text = &substitution.apply(&input.whole(&options.decoding)?, "")?;
        match console.format {
            Format::Json => console.json(&Answer { text }),
            Format::Text => console.text(text),
        }?;
    }
    console.end_text()?;
    if let Some(sample) = substitution.unmatched {
        no_match::note_reasons(operands, options, sample);
    }
    Ok(())
}

impl Substitution<'_> {
    /// Rewrites line by line, and stops at the first failure, since output with a line missing would look
    /// complete.
    fn in_lines(&mut self, input: Input, mut lines: Lines, console: &mut Console) -> Outcome {
        while let Some(Line { number, text, end, fault }) = lines.next(console)? {
            if let Some(failure) = fault {
                return Err(failure.within(format_args!("stopped at line {number}")).into());
            }
            let mut text = self.apply(text, end).map_err(|failure| {
                failure.within(format_args!("stopped at line {number} of {}", input.name()))
            })?;
            match console.format {
                Format::Json => {
                    text.extend([end, lines.rest_of_line_end(console)?]);
                    console.json(&Answer { text: &text })?;
                }
                Format::Text if console.is_terminal() => console.text(&(text + "\n"))?,
                Format::Text => {
                    console.text(&(text + end))?;
                    let rest = lines.rest_of_line_end(console)?;
                    console.text(rest)?;
                }
            }
        }
        Ok(())
    }

    /// Works like `Regex::replace_all`, but returns an error instead of running out of memory.
    fn apply(&mut self, text: &str, line_end: &'static str) -> Result<String, Failure> {
        let make_room = |result: &mut String, more| {
            input::make_room(result, more, RESULT_MEBIBYTES).map_err(too_large)
        };
        let mut measure_beyond = Some(UNMEASURED_BYTES.max(text.len() * UNMEASURED_GROWTH));
        let (mut result, mut copied) = (String::new(), 0);
        for captures in self.regex.captures_iter(text) {
            let captures = captures.map_err(|error| pattern::over_budget(self.pattern, &error))?;
            if measure_beyond.take_if(|bytes| result.len() > *bytes).is_some() {
                self.measure(text)?;
            }
            let found = captures.get_match().range();
            let before = &text[copied..found.start];
            make_room(&mut result, self.template.length(&captures).saturating_add(before.len()))?;
            result.push_str(before);
            self.template.expand(&captures, &mut result);
            copied = found.end;
            self.unmatched = None;
        }
        if let Some(sample) = &mut self.unmatched {
            sample.offer(text, line_end);
        }
        make_room(&mut result, text.len() - copied)?;
        Ok(result + &text[copied..])
    }

    /// Fails if the result for `text` would be too large, without writing any of it.
    fn measure(&self, text: &str) -> Result<(), Failure> {
        let (mut length, mut copied) = (0_usize, 0);
        for captures in self.regex.captures_iter(text) {
            let captures = captures.map_err(|error| pattern::over_budget(self.pattern, &error))?;
            let found = captures.get_match().range();
            length =
                (length + found.start - copied).saturating_add(self.template.length(&captures));
            input::check_length(length, RESULT_MEBIBYTES).map_err(too_large)?;
            copied = found.end;
        }
        input::check_length(length + text.len() - copied, RESULT_MEBIBYTES).map_err(too_large)
    }
}

fn too_large(excess: String) -> Failure {
    Failure::new(format!("the result {excess}; use `--lines`, or shorter lines"))
}
