//! A compiled pattern, which searches the current text.

use std::cell::RefCell;
use std::num::NonZeroUsize;

use ucd_answers::limits::{TEXT_MEBIBYTES, check_length};
use ucd_answers::matches::Found;
use ucd_answers::no_match::{self, Sample};
use ucd_answers::pattern::{Notation, Pattern, over_budget};
use ucd_answers::replace::{Replaced, Substitution};
use ucd_answers::{Failure, Remark};
use ucd_regex::template::TemplateSyntax;
use ucd_regex::{Captures, Regex, SearchError, Syntax};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::choice::{notation, one_of};
use crate::haystack;
use crate::reply::{Array, Problem, Reply, reply, reply_with, too_large, warnings};

/// Both offsets of a group that is unset.
pub(crate) const UNSET: i32 = -1;

/// What [`Matcher::offsets`] gives of each match.
#[wasm_bindgen]
#[derive(Clone, Copy, Debug)]
pub enum Detail {
    /// Its two ends.
    Ends,
    /// Its ends, and then those of each group.
    Groups,
}

/// What [`Matcher::offsets`] takes as one text to search.
#[wasm_bindgen]
#[derive(Clone, Copy, Debug)]
pub enum Scope {
    /// The whole text.
    Whole,
    /// Each line, without its LF, CR LF or CR.
    Line,
}

/// A compiled pattern.
#[wasm_bindgen]
#[derive(Debug)]
pub struct Matcher {
    pub(crate) regex: Regex,
    syntax: Syntax,
    flags: String,
}

#[wasm_bindgen]
impl Matcher {
    /// Compiles a pattern.
    #[wasm_bindgen(constructor)]
    pub fn new(
        source: &str,
        syntax: &str,
        flags: String,
        step_limit: Option<f64>,
        memory_limit: Option<f64>,
    ) -> Result<Self, Problem> {
        let notation = notation(syntax, &flags)?;
        let pattern = Pattern {
            source,
            notation,
            step_limit: step_limit.map(|steps| steps as u64),
            memory_limit: memory_limit.map(|bytes| bytes as usize),
        };
        Ok(Self { regex: pattern.compile()?, syntax: notation.syntax, flags })
    }

    /// Lists the name of each group from group 1, with the parser's warnings.
    pub fn describe(&self) -> Reply {
        let remarks = Remark::of_warnings(self.regex.warnings());
        let names = Vec::from_iter(self.regex.capture_names().skip(1));
        reply_with(&names, &warnings(self.regex.as_str(), &remarks))
    }

    /// Returns whether there is a match.
    pub fn test(&self) -> Result<bool, Problem> {
        Ok(self.regex.is_match(&haystack::current().text).map_err(|error| self.failure(&error))?)
    }

    /// Answers `ucd match`, with at most `limit` matches.
    pub fn matches(&self, limit: usize) -> Reply {
        let (haystack, error) = (haystack::current(), RefCell::new(None));
        let answer = reply(&Array(|| {
            let found = self.regex.captures_iter(&haystack.text).take(limit);
            let found = found.map_while(|it| it.map_err(|it| error.replace(Some(it))).ok());
            found.map(|captures| InUnits { regex: &self.regex, captures, haystack: &haystack })
        }));
        error.into_inner().map_or(answer, |error| Err(self.failure(&error).into()))
    }

    /// Returns the offsets of the first `limit` matches in each `scope`, counted from the start of the text.
    pub fn offsets(&self, detail: Detail, scope: Scope, limit: usize) -> Result<Vec<i32>, Problem> {
        let (haystack, regex, mut offsets) = (haystack::current(), &self.regex, Vec::new());
        let mut search = |start: usize, text: &str| {
            let in_units = |range: std::ops::Range<usize>| {
                [range.start, range.end].map(|at| haystack.index.to_units(start + at) as i32)
            };
            let has_room = |offsets: &[i32]| {
                check_length(size_of_val(offsets), TEXT_MEBIBYTES).map_err(too_large)
            };
            match detail {
                Detail::Ends => regex.find_iter(text).take(limit).try_for_each(|found| {
                    offsets.extend(in_units(found.map_err(|error| self.failure(&error))?.range()));
                    has_room(&offsets)
                }),
                Detail::Groups => regex.captures_iter(text).take(limit).try_for_each(|captures| {
                    for group in captures.map_err(|error| self.failure(&error))?.iter() {
                        offsets.extend(group.map_or([UNSET; 2], |found| in_units(found.range())));
                    }
                    has_room(&offsets)
                }),
            }
        };
        match scope {
            Scope::Whole => search(0, &haystack.text),
            Scope::Line => lines(&haystack.text).try_for_each(|(start, line)| search(start, line)),
        }?;
        Ok(offsets)
    }

    /// Answers `ucd replace`, for at most `limit` matches.
    pub fn replace(&self, replacement: &str, template: Option<String>, limit: usize) -> Reply {
        let read = |name| one_of("template", TemplateSyntax::ALL, TemplateSyntax::name, name);
        let (syntax, limit) =
            (template.as_deref().map(read).transpose()?, NonZeroUsize::new(limit));
        let mut substitution = Substitution::new(&self.regex, replacement, syntax, limit)?;
        let text = &substitution.apply(&haystack::current().text, "")?;
        reply_with(&Replaced { text }, &warnings(replacement, &substitution.warnings()))
    }

    /// Returns the likely reason why there is no match, if there is none and a reason is known.
    pub fn hint(&self) -> Result<Option<String>, Problem> {
        if self.test()? {
            return Ok(None);
        }
        let mut sample = Sample::default();
        sample.offer(&haystack::current().text, "");
        let notation = Notation { syntax: self.syntax, flags: &self.flags };
        Ok(no_match::hint(self.regex.as_str(), notation, &sample))
    }

    fn failure(&self, error: &SearchError) -> Failure {
        over_budget(self.regex.as_str(), error)
    }
}

/// A match that serializes with its offsets in code units.
struct InUnits<'a> {
    regex: &'a Regex,
    captures: Captures<'a>,
    haystack: &'a haystack::Haystack,
}

impl serde::Serialize for InUnits<'_> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let found = Found::of(self.regex, &self.captures);
        found.map_offsets(|offset| self.haystack.index.to_units(offset)).serialize(serializer)
    }
}

/// Returns each line with its offset. A final line end starts no further line.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut next = 0;
    std::iter::from_fn(move || {
        let (start, rest) = (next, text.get(next..).filter(|rest| !rest.is_empty())?);
        let (line, end) =
            rest.split_at(memchr::memchr2(b'\n', b'\r', rest.as_bytes()).unwrap_or(rest.len()));
        next += line.len() + if end.starts_with("\r\n") { 2 } else { 1 };
        Some((start, line))
    })
}
