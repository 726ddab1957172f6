//! Finds the matches to replace in one text, and what replaces each, within a limit on the result.

use std::num::NonZeroUsize;
use std::ops::{Range, RangeInclusive};

use ucd_regex::template::{self as foreign, ReplaceError, TemplateError};
use ucd_regex::{Captures, Regex, SearchError};

use super::slips;
use super::template::Template;
use crate::arguments::ReplaceArguments;
use crate::failure::Failure;
use crate::input::{Input, Line};
use crate::no_match::Sample;
use crate::{input, pattern};

/// The longest result for one text or line. It is buffered, so that a search that exceeds its budget prints
/// no partial result.
const RESULT_MEBIBYTES: usize = 1024;
/// Once a result exceeds both this size and `UNMEASURED_GROWTH` times its text, its final length is computed
/// before going on. That costs a second search, but fails much sooner than writing up to the limit would.
const UNMEASURED_BYTES: usize = 1 << 20;
const UNMEASURED_GROWTH: usize = 4;

#[derive(Debug)]
enum Replacement<'a> {
    Own(Regex, Template<'a>),
    /// In the language that `--template` names.
    Foreign(foreign::Template),
}

#[derive(Debug)]
pub(super) struct Substitution<'a> {
    pattern: &'a str,
    source: &'a str,
    replacement: Replacement<'a>,
    limit: usize,
    /// A sample of the input for `no_match`, or `None` once there has been a match.
    pub(super) unmatched: Option<Sample>,
}

impl<'a> Substitution<'a> {
    pub(super) fn new(
        pattern: &'a str,
        source: &'a str,
        arguments: &ReplaceArguments,
    ) -> Result<Self, Failure> {
        let regex = pattern::compile(pattern, &arguments.options)?;
        let replacement = match arguments.template {
            Some(syntax) => foreign::Template::new(&regex, source, syntax)
                .map(Replacement::Foreign)
                .map_err(|error| faulty(source, &error))?,
            None => {
                let template = Template::parse(source);
                slips::warn(&template, &regex);
                Replacement::Own(regex, template)
            }
        };
        let limit = arguments.limit.map_or(usize::MAX, NonZeroUsize::get);
        Ok(Self { pattern, source, replacement, limit, unmatched: Some(Sample::default()) })
    }

    /// Works like `Regex::replacen`, but returns an error instead of running out of memory.
    pub(super) fn apply(&mut self, text: &str, line_end: &'static str) -> Result<String, Failure> {
        let (mut result, mut copied) = (String::new(), 0);
        self.for_each_edit(text, line_end, |span, new| {
            make_room(&mut result, span.start - copied + new.len())?;
            result.extend([&text[copied..span.start], new]);
            copied = span.end;
            Ok(())
        })?;
        make_room(&mut result, text.len() - copied)?;
        Ok(result + &text[copied..])
    }

    /// Calls `edit` with the span of each match, and the text that replaces it.
    pub(super) fn for_each_edit(
        &mut self,
        text: &str,
        line_end: &'static str,
        mut edit: impl FnMut(Range<usize>, &str) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let mut measure_beyond = Some(UNMEASURED_BYTES.max(text.len() * UNMEASURED_GROWTH));
        let (mut new, mut written, mut has_matched) = (String::new(), 0, false);
        self.for_each_match(text, |captures| {
            if measure_beyond.take_if(|bytes| written > *bytes).is_some() {
                self.measure(text)?;
            }
            new.clear();
            make_room(&mut new, *self.size_hint(captures).end())?;
            self.expand(captures, &mut new)?;
            (written, has_matched) = (written + new.len(), true);
            edit(captures.get_match().range(), &new)
        })?;
        self.unmatched.take_if(|_| has_matched);
        if let Some(sample) = &mut self.unmatched {
            sample.offer(text, line_end);
        }
        Ok(())
    }

    fn for_each_match(
        &self,
        text: &str,
        mut visit: impl FnMut(&Captures) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let visit = |found: Result<Captures, SearchError>| {
            visit(&found.map_err(|error| pattern::over_budget(self.pattern, &error))?)
        };
        match &self.replacement {
            Replacement::Own(regex, _) => {
                regex.captures_iter(text).take(self.limit).try_for_each(visit)
            }
            Replacement::Foreign(it) => it.captures_iter(text).take(self.limit).try_for_each(visit),
        }
    }

    fn size_hint(&self, captures: &Captures) -> RangeInclusive<usize> {
        match &self.replacement {
            Replacement::Own(_, template) => {
                let length = template.length(captures);
                length..=length
            }
            Replacement::Foreign(template) => template.size_hint(captures),
        }
    }

    fn expand(&self, captures: &Captures, out: &mut String) -> Result<(), Failure> {
        match &self.replacement {
            Replacement::Own(_, template) => template.expand(captures, out),
            Replacement::Foreign(template) => match template.expand(captures, out) {
                Err(ReplaceError::UnsetGroup(error)) => return Err(faulty(self.source, &error)),
                other => other.map_err(Failure::new)?,
            },
        }
        Ok(())
    }

    /// Fails if the result for `text` would be too large, without writing any of it.
    fn measure(&self, text: &str) -> Result<(), Failure> {
        let (mut length, mut copied) = (0_usize, 0);
        self.for_each_match(text, |captures| {
            let found = captures.get_match().range();
            length =
                (length + found.start - copied).saturating_add(*self.size_hint(captures).start());
            copied = found.end;
            input::check_length(length, RESULT_MEBIBYTES).map_err(too_large)
        })?;
        input::check_length(length + text.len() - copied, RESULT_MEBIBYTES).map_err(too_large)
    }
}

fn make_room(text: &mut String, more: usize) -> Result<(), Failure> {
    input::make_room(text, more, RESULT_MEBIBYTES).map_err(too_large)
}

fn too_large(excess: String) -> Failure {
    Failure::new(format!("the result {excess}; use `--lines`, or shorter lines"))
}

fn faulty(replacement: &str, error: &TemplateError) -> Failure {
    Failure::new(error.message()).at(replacement, error.span())
}

/// Runs `work` on the text of a line that decoded, and names the line in any failure.
pub(super) fn on_line<T>(
    Line { number, text, fault, .. }: Line,
    input: Input,
    work: impl FnOnce(&str) -> Result<T, Failure>,
) -> Result<T, Failure> {
    if let Some(failure) = fault {
        return Err(failure.within(format_args!("stopped at line {number}")));
    }
    work(text).map_err(|it| it.within(format_args!("stopped at line {number} of {}", input.name())))
}
