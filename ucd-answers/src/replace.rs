//! The answer of `replace`: a text with its matches replaced, within a limit on the result.

mod slips;
mod template;

use std::num::NonZeroUsize;
use std::ops::{Range, RangeInclusive};

use serde::Serialize;
use ucd_regex::template::{self as foreign, ReplaceError, TemplateError, TemplateSyntax};
use ucd_regex::{Captures, Regex, SearchError};

use self::template::Template;
use crate::limits::{self, check_length};
use crate::no_match::Sample;
use crate::{Cause, Failure, Remark, pattern};

/// The longest result for one text or line. It is buffered, so that a search that exceeds its budget prints
/// no partial result.
const RESULT_MEBIBYTES: usize = 1024;
/// Once a result exceeds both this size and `UNMEASURED_GROWTH` times its text, its final length is computed
/// before going on. That costs a second search, but fails much sooner than writing up to the limit would.
const UNMEASURED_BYTES: usize = 1 << 20;
const UNMEASURED_GROWTH: usize = 4;

#[derive(Debug)]
enum Replacement<'a> {
    Own(Template<'a>),
    /// In the language that `--template` names.
    Foreign(foreign::Template),
}

/// A text after a substitution.
#[derive(Debug, Serialize)]
pub struct Replaced<'a> {
    /// The new text.
    pub text: &'a str,
}

/// A pattern, and what replaces its matches.
#[derive(Debug)]
pub struct Substitution<'a> {
    regex: &'a Regex,
    source: &'a str,
    replacement: Replacement<'a>,
    limit: usize,
    /// A sample of the input for `no_match`, or `None` once there has been a match.
    pub unmatched: Option<Sample>,
}

impl<'a> Substitution<'a> {
    /// Reads the replacement `source`, in our own syntax unless another is given. Only the first `limit`
    /// matches of each text are replaced.
    pub fn new(
        regex: &'a Regex,
        source: &'a str,
        syntax: Option<TemplateSyntax>,
        limit: Option<NonZeroUsize>,
    ) -> Result<Self, Failure> {
        let replacement = match syntax {
            Some(syntax) => foreign::Template::new(regex, source, syntax)
                .map(Replacement::Foreign)
                .map_err(|error| faulty(source, &error))?,
            None => Replacement::Own(Template::parse(source)),
        };
        let limit = limit.map_or(usize::MAX, NonZeroUsize::get);
        Ok(Self { regex, source, replacement, limit, unmatched: Some(Sample::default()) })
    }

    /// Returns warnings about the parts of the replacement that are probably mistakes.
    pub fn warnings(&self) -> Vec<Remark> {
        match &self.replacement {
            Replacement::Own(template) => slips::find(template, self.regex),
            Replacement::Foreign(_) => Vec::new(),
        }
    }

    /// Works like `Regex::replacen`, but returns an error instead of running out of memory.
    pub fn apply(&mut self, text: &str, line_end: &'static str) -> Result<String, Failure> {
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
    pub fn for_each_edit(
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
            visit(&found.map_err(|error| pattern::over_budget(self.regex.as_str(), &error))?)
        };
        match &self.replacement {
            Replacement::Own(_) => {
                self.regex.captures_iter(text).take(self.limit).try_for_each(visit)
            }
            Replacement::Foreign(it) => it.captures_iter(text).take(self.limit).try_for_each(visit),
        }
    }

    fn size_hint(&self, captures: &Captures) -> RangeInclusive<usize> {
        match &self.replacement {
            Replacement::Own(template) => {
                let length = template.length(captures);
                length..=length
            }
            Replacement::Foreign(template) => template.size_hint(captures),
        }
    }

    fn expand(&self, captures: &Captures, out: &mut String) -> Result<(), Failure> {
        match &self.replacement {
            Replacement::Own(template) => template.expand(captures, out),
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
            check_length(length, RESULT_MEBIBYTES).map_err(too_large)
        })?;
        check_length(length + text.len() - copied, RESULT_MEBIBYTES).map_err(too_large)
    }
}

fn make_room(text: &mut String, more: usize) -> Result<(), Failure> {
    limits::make_room(text, more, RESULT_MEBIBYTES).map_err(too_large)
}

fn too_large(excess: String) -> Failure {
    Failure::new(format!("the result {excess}")).because(Cause::ResultLimit)
}

fn faulty(replacement: &str, error: &TemplateError) -> Failure {
    Failure::new(error.message()).at(replacement, error.span())
}
