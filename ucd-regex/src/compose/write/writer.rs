//! The state of the walk, and its result.

use std::collections::HashSet;
use std::ops::Range;

use ucd_syntax::ast::Options;
use ucd_syntax::embed::Translate;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::lower::Grafts;

use super::bindings::Bindings;
use crate::compose::callouts::Handler;
use crate::compose::node::{LARGEST, TOO_LONG};
use crate::compose::source::Source;
use crate::compose::{BuildError, Greed, Limits};
use crate::{Error, ErrorKind};

pub(super) type Result<T = ()> = std::result::Result<T, BuildError>;

/// The pattern text, and what compiling and searching need besides.
#[derive(Default)]
pub(in crate::compose) struct Written {
    pub(in crate::compose) text: String,
    pub(in crate::compose) grafts: Grafts,
    pub(in crate::compose) handlers: Vec<Handler>,
    /// The source of each capture, in order.
    pub(in crate::compose) sources: Vec<Source>,
    /// Where each part lies in the text, inner ones first.
    pub(super) parts: Vec<Range<usize>>,
}

impl Written {
    /// The text of the smallest part that holds `span`.
    pub(in crate::compose) fn part_at(&self, span: Range<usize>) -> &str {
        let part = self.parts.iter().find(|part| part.start <= span.start && span.end <= part.end);
        part.map_or(&self.text, |part| &self.text[part.clone()])
    }

    /// Converts an error at a span of the text into an error that quotes the part there.
    pub(in crate::compose) fn blame(&self, error: &Error) -> BuildError {
        BuildError::about(self.part_at(error.span()), error)
    }
}

/// The options that apply at the current position.
#[derive(Clone, Copy)]
pub(super) struct InForce {
    pub(super) options: Options,
    /// No inline flag expresses this, so each quantifier spells it out.
    pub(super) default_greed: Greed,
}

/// The literal text written last, which a following literal could join in one grapheme cluster.
#[derive(Default)]
pub(super) struct Run {
    pub(super) text: String,
    /// Where it ends in the pattern.
    pub(super) end: usize,
}

/// How tightly a piece of pattern text binds. A piece that binds less tightly than its place requires is
/// wrapped in `(?:…)`.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Precedence {
    Choice,
    Sequence,
    Atom,
}

pub(super) struct Writer<'n> {
    pub(super) out: Written,
    pub(super) in_force: InForce,
    /// How many groups have opened.
    pub(super) groups: usize,
    pub(super) names: HashSet<&'n str>,
    pub(super) bindings: Bindings,
    pub(super) run: Run,
    /// The size budget for parsing embedded regexes.
    pub(super) budget: SizeBudget,
    /// The translator. It is passed in, so that only a program which composes has it compiled.
    pub(super) to_native: Translate,
}

impl Writer<'_> {
    pub(super) fn new(limits: Limits, to_native: Translate) -> Self {
        Self {
            out: Written::default(),
            in_force: InForce { options: Options::default(), default_greed: Greed::Greedy },
            groups: 0,
            names: HashSet::new(),
            bindings: Bindings::default(),
            run: Run::default(),
            budget: SizeBudget::new(limits.0.size),
            to_native,
        }
    }

    pub(super) fn put(&mut self, text: &str) {
        self.out.text.push_str(text);
    }

    /// The error for the part that has been written since `start`.
    pub(super) fn error(&self, start: usize, kind: ErrorKind, message: &str) -> BuildError {
        BuildError::new(kind, &self.out.text[start..], message)
    }

    /// Fails once the text is too long. Shared subtrees let a small tree expand to gigabytes.
    pub(super) fn check_length(&self) -> Result {
        match self.out.text.len() > LARGEST {
            true => Err(self.error(0, ErrorKind::Limit, TOO_LONG)),
            false => Ok(()),
        }
    }
}
