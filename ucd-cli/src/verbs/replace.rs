//! `ucd replace`: prints a text with every match of a pattern replaced.

mod template;

use serde::Serialize;
use ucd_regex::Regex;

use crate::arguments::{Operands, ReplaceArguments};
use crate::console::{Console, Format};
use crate::failure::{Failure, Outcome};
use crate::input::{self, Input, Line, Lines};
use crate::pattern;

/// The longest result of one text or line. It is held until it is complete, so that a search which
/// exceeds its budget prints no half of one.
const RESULT_MEBIBYTES: usize = 1024;

#[derive(Debug, Serialize)]
struct Answer<'a> {
    text: &'a str,
}

#[derive(Debug)]
struct Substitution<'a> {
    pattern: &'a str,
    regex: Regex,
    template: &'a str,
    /// No fewer than the references to groups in the template.
    dollars: usize,
    has_matched: bool,
}

pub(crate) fn run(arguments: &ReplaceArguments, console: &mut Console) -> Outcome {
    let (operands, template) = &arguments.operands()?;
    let Operands { pattern, inputs } = operands;
    let (input, options) = (inputs[0], &arguments.options);
    let regex = pattern::compile(pattern, options)?;
    template::warn_of_slips(template, &regex);
    let dollars = template.matches('$').count();
    let mut substitution = Substitution { pattern, regex, template, dollars, has_matched: false };
    if options.lines {
        substitution.in_lines(input, input.lines(&options.decoding)?, console)?;
    } else {
        let text = &substitution.apply(&input.whole(&options.decoding)?)?;
        match console.format {
            Format::Json => console.json(&Answer { text }),
            Format::Text => console.text(text),
        }?;
    }
    console.end_text()?;
    if !substitution.has_matched {
        pattern::note_likely_slips(operands, options);
    }
    Ok(())
}

impl Substitution<'_> {
    /// It stops at a line that it cannot rewrite, since output with a line left out would look whole.
    fn in_lines(&mut self, input: Input, mut lines: Lines, console: &mut Console) -> Outcome {
        while let Some(Line { number, text, end, fault }) = lines.next(console)? {
            if let Some(failure) = fault {
                return Err(failure.within(format_args!("stopped at line {number}")).into());
            }
            let mut text = self.apply(text).map_err(|failure| {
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

    /// As `Regex::replace_all`, but a result that is too large is an error, and not the end of us.
    fn apply(&mut self, text: &str) -> Result<String, Failure> {
        let make_room = |result: &mut String, more| {
            input::make_room(result, more, RESULT_MEBIBYTES).map_err(|excess| {
                Failure::new(format!("the result {excess}; use `--lines`, or shorter lines"))
            })
        };
        let (mut result, mut copied) = (String::new(), 0);
        for captures in self.regex.captures_iter(text) {
            let captures = captures.map_err(|error| pattern::over_budget(self.pattern, &error))?;
            let found = captures.get_match().range();
            let longest = captures.iter().flatten().map(|group| group.range().len()).max();
            let groups = longest.unwrap_or(0).saturating_mul(self.dollars);
            let before = &text[copied..found.start];
            make_room(&mut result, groups.saturating_add(before.len() + self.template.len()))?;
            result.push_str(before);
            captures.expand(self.template, &mut result);
            copied = found.end;
            self.has_matched = true;
        }
        make_room(&mut result, text.len() - copied)?;
        Ok(result + &text[copied..])
    }
}
