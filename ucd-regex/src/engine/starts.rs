//! Finds the places where a match may start.

use regex_automata::util::prefilter::Prefilter;
use regex_automata::{MatchKind, Span};
use regex_syntax::hir::{Dot, Hir, Repetition};

use super::element::Element;
use super::haystack::Haystack;
use super::lookup::Lookup;
use super::program::Program;
use crate::limits::Allowance;
use crate::lower::{Expr, ExprKind, Lowered};
use crate::{Error, Level};

/// How many parts of a pattern are read for its literal prefixes.
const PREFIX_PARTS: usize = 64;
/// How many parts of one sequence.
const PREFIX_LENGTH: usize = 8;

#[derive(Debug)]
pub(super) struct Starts {
    filter: Filter,
    pub(super) level: Level,
    pub(super) anchored: bool,
}

#[derive(Debug)]
enum Filter {
    None,
    Prefixes(Prefilter),
    Scalars(Box<Lookup>),
}

impl Starts {
    pub(super) fn new(
        lowered: &Lowered,
        program: &Program,
        allowance: &mut Allowance,
    ) -> Result<Self, Error> {
        let anchored = lowered.root.is_anchored();
        let prefixes = || {
            Prefilter::from_hir_prefix(
                MatchKind::LeftmostFirst,
                &outline(&lowered.root, &mut { PREFIX_PARTS }),
            )
        };
        let filter = if anchored {
            Filter::None
        } else if let Some(prefilter) = prefixes().filter(Prefilter::is_fast) {
            Filter::Prefixes(prefilter)
        } else if let Some(set) = super::first::scalars(program) {
            Filter::Scalars(Box::new(Lookup::new(set, allowance, &lowered.span)?))
        } else {
            Filter::None
        };
        Ok(Self { filter, level: lowered.start_level, anchored })
    }

    /// The first place at or after byte `from`.
    #[inline(always)]
    pub(super) fn next(&self, haystack: &mut Haystack<'_>, mut from: usize) -> Option<usize> {
        let text = haystack.text;
        loop {
            from = crate::text::round_up(text, from)?;
            let at = match &self.filter {
                Filter::None => from,
                Filter::Prefixes(prefilter) => {
                    prefilter.find(text.as_bytes(), Span { start: from, end: text.len() })?.start
                }
                Filter::Scalars(set) => {
                    Some(set.skip_others(text, from)).filter(|&at| at < text.len())?
                }
            };
            if self.level == Level::Scalar || haystack.between_clusters(at) {
                return Some(at);
            }
            from = at + 1;
        }
    }
}

/// A regular expression that matches all that `expr` does, and is close to it at the start.
fn outline(expr: &Expr, parts: &mut usize) -> Hir {
    let Some(left) = parts.checked_sub(1) else { return anything() };
    *parts = left;
    match &expr.kind {
        ExprKind::Char(c) => Hir::literal(c.to_string().into_bytes()),
        ExprKind::Element(element) => element_outline(element),
        ExprKind::Look(_) | ExprKind::Around(..) | ExprKind::ResetStart => Hir::empty(),
        ExprKind::Capture(_, body) => outline(body, parts),
        ExprKind::Atomic(body) | ExprKind::ScriptRun(_, body) => outline(body, parts),
        ExprKind::Concat(all) => {
            let head = all.iter().take(PREFIX_LENGTH).map(|part| outline(part, parts));
            Hir::concat(head.chain((all.len() > PREFIX_LENGTH).then(anything)).collect())
        }
        ExprKind::Alternation(branches) if branches.len() <= *parts => {
            let share = *parts / branches.len();
            *parts -= branches.len();
            Hir::alternation(
                branches.iter().map(|branch| outline(branch, &mut { share })).collect(),
            )
        }
        ExprKind::Repeat(repeat) => {
            let sub = Box::new(outline(&repeat.body, parts));
            Hir::repetition(Repetition { min: repeat.min, max: repeat.max, greedy: true, sub })
        }
        _ => anything(),
    }
}

fn element_outline(element: &Element) -> Hir {
    if let Some(spellings) =
        element.literal.as_ref().and_then(|(key, case)| crate::class::spellings(key, *case))
    {
        return Hir::alternation(
            spellings.into_iter().map(|text| Hir::literal(text.into_bytes())).collect(),
        );
    }
    let first = super::delegate::class(element.possible.set());
    if element.level() == Level::Scalar { first } else { Hir::concat(vec![first, anything()]) }
}

fn anything() -> Hir {
    Hir::repetition(Repetition {
        min: 0,
        max: None,
        greedy: true,
        sub: Box::new(Hir::dot(Dot::AnyChar)),
    })
}
