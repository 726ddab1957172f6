//! Finds the places where a match may start.

use std::sync::Arc;

use regex_automata::util::prefilter::Prefilter;
use regex_automata::{MatchKind, Span};
use regex_syntax::hir::{Dot, Hir, HirKind, Repetition};
use ucd_tables::CharSet;

use super::element::Element;
use super::haystack::Haystack;
use super::lookup::Lookup;
use super::program::{Instruction, Program};
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::text::char_at;
use ucd_syntax::tree::{Direction, Expr, ExprKind, Lookaround, Tree};
use ucd_syntax::{Error, Level};

/// How many parts of a pattern are read for its literal prefixes.
const PREFIX_PARTS: usize = 64;
/// How many parts of one sequence.
const PREFIX_LENGTH: usize = 8;
/// The largest class that is taken to be rare in text.
const RARE_SCALARS: u32 = 1000;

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
    /// The text of a leading lookbehind, and its length.
    After(Prefilter, usize),
    /// A leading run of this element ends at one of these scalars, which are likely to be rarer.
    RunBefore(Arc<Element>, Box<Lookup>),
    Scalars(Box<Lookup>),
}

impl Starts {
    pub(super) fn new(
        tree: &Tree,
        program: &Program,
        budget: &mut SizeBudget,
    ) -> Result<Self, Error> {
        let anchored = tree.root.is_anchored_at_start();
        let prefixes = || {
            Prefilter::from_hir_prefix(
                MatchKind::LeftmostFirst,
                &outline(program, &tree.root, &mut { PREFIX_PARTS }),
            )
        };
        let filter = if anchored {
            Filter::None
        } else if let Some(prefilter) = prefixes().filter(Prefilter::is_fast) {
            Filter::Prefixes(prefilter)
        } else if let Some(after) = after_lookbehind(program, &tree.root) {
            after
        } else if let Some((element, set)) = run_before_rarity(program, tree.start_level) {
            Filter::RunBefore(element, Box::new(Lookup::new(set, budget, &tree.span)?))
        } else if let Some(set) = super::first::scalars(program, 0) {
            Filter::Scalars(Box::new(Lookup::new(set, budget, &tree.span)?))
        } else {
            Filter::None
        };
        Ok(Self { filter, level: tree.start_level, anchored })
    }

    /// The first place at or after byte `from`.
    #[inline(always)]
    pub(super) fn next(&self, haystack: &mut Haystack<'_>, mut from: usize) -> Option<usize> {
        let text = haystack.text;
        loop {
            from = ucd_syntax::text::round_up(text, from)?;
            let at = match &self.filter {
                Filter::None => from,
                Filter::Prefixes(prefilter) => {
                    prefilter.find(text.as_bytes(), Span { start: from, end: text.len() })?.start
                }
                Filter::After(prefilter, length) => {
                    prefilter
                        .find(
                            text.as_bytes(),
                            Span { start: from.saturating_sub(*length), end: text.len() },
                        )?
                        .end
                }
                Filter::RunBefore(element, set) => {
                    start_of_run_before(element, set, haystack, from)?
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

/// The filter for a pattern that begins by looking behind for literal text.
fn after_lookbehind(program: &Program, root: &Expr) -> Option<Filter> {
    let ExprKind::Concat(parts) = &root.kind else { return None };
    let ExprKind::Around(Lookaround { side: Direction::Backward, negated: false, .. }, body) =
        &parts.first()?.kind
    else {
        return None;
    };
    let HirKind::Literal(literal) = outline(program, body, &mut { PREFIX_PARTS }).into_kind()
    else {
        return None;
    };
    Some(Filter::After(Prefilter::new(MatchKind::LeftmostFirst, &[&literal.0])?, literal.0.len()))
}

/// The element of a leading run and what must follow it, as in `\w+@`, if that is neither a space
/// nor a large class.
fn run_before_rarity(program: &Program, level: Level) -> Option<(Arc<Element>, CharSet)> {
    let run = program.instructions.iter().find_map(|instruction| match instruction {
        Instruction::Run(run) if run.leads => Some(run),
        _ => None,
    })?;
    let set = super::first::scalars(program, run.next)?;
    let is_rare = set.count() <= RARE_SCALARS
        && !set.contains(' ')
        && set.intersection(run.element.possible.set()).is_empty();
    // A narrow run, as in `\d+,`, is the better thing to look for.
    let is_wide =
        run.element.possible.set().count() > RARE_SCALARS || run.element.possible.contains('e');
    (run.element.level() == level && is_rare && is_wide).then(|| (Arc::clone(&run.element), set))
}

/// The start of the run that reaches the first member of `set`, but not before `from`.
fn start_of_run_before(
    element: &Element,
    set: &Lookup,
    haystack: &mut Haystack<'_>,
    from: usize,
) -> Option<usize> {
    if haystack.last_run.contains(&from) {
        return Some(from);
    }
    let end = Some(set.skip_others(haystack.text, from)).filter(|&at| at < haystack.text.len())?;
    let mut at = end;
    while at > from {
        let before = haystack.previous(element.level(), at, from);
        if !char_at(haystack.text, before).is_some_and(|c| element.possible.contains(c)) {
            break;
        }
        at = before;
    }
    haystack.last_run = at..end;
    Some(at)
}

/// A regular expression that matches all that `expr` does, and is close to it at the start.
fn outline(program: &Program, expr: &Expr, parts: &mut usize) -> Hir {
    let Some(left) = parts.checked_sub(1) else { return anything() };
    *parts = left;
    match &expr.kind {
        ExprKind::Char(c) => Hir::literal(c.to_string().into_bytes()),
        ExprKind::Class(element) => element_outline(&program.classes[element.index()]),
        ExprKind::Look(_) | ExprKind::Around(..) | ExprKind::ResetStart => Hir::empty(),
        ExprKind::Capture(_, body) => outline(program, body, parts),
        ExprKind::Atomic(body) | ExprKind::ScriptRun(_, body) => outline(program, body, parts),
        ExprKind::Concat(all) => {
            let head = all.iter().take(PREFIX_LENGTH).map(|part| outline(program, part, parts));
            Hir::concat(head.chain((all.len() > PREFIX_LENGTH).then(anything)).collect())
        }
        ExprKind::Alternation(branches) if branches.len() <= *parts => {
            let share = *parts / branches.len();
            *parts -= branches.len();
            Hir::alternation(
                branches.iter().map(|branch| outline(program, branch, &mut { share })).collect(),
            )
        }
        ExprKind::Repeat(repeat) => {
            let sub = Box::new(outline(program, &repeat.body, parts));
            Hir::repetition(Repetition { min: repeat.min, max: repeat.max, greedy: true, sub })
        }
        _ => anything(),
    }
}

fn element_outline(element: &Element) -> Hir {
    if let Some(spellings) =
        element.literal.as_ref().and_then(|(key, case)| ucd_syntax::tree::spellings(key, *case))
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
