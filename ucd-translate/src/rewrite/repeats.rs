//! Rewrites repetitions and atomic groups.
//!
//! A lookahead is never backtracked into, so a target without `(?>X)` gets `(?=(X))\1`. A target
//! without lookahead accepts only the atomic groups that make no difference.

use ucd_syntax::out_of_line::out_of_line;
use ucd_syntax::tree::{Direction, EmptyIteration, Expr, Repeat};
use ucd_syntax::{Error, ErrorKind, Greed};

use super::place::Frame;
use super::rewriter::Rewriter;
use super::source::members;
use crate::Difference;
use crate::pattern::{Group, Quantifier, Term, WrittenSet};
use crate::targets::Feature;
use crate::util::{Result, Span, overlaps};

impl<'t> Rewriter<'t> {
    #[inline]
    pub(super) fn repeat(&mut self, repeat: &'t Repeat, span: &Span) -> Result<Term> {
        out_of_line(move || {
            let Repeat { body, min, max, greed, .. } = repeat;
            if *max == Some(0) && !self.keeps_dead_parts() {
                return Ok(Term::EMPTY);
            }
            let place = &mut self.place;
            let (frames, loops, order_mattered) =
                (place.frames.len(), place.loops.len(), place.order_matters);
            if *greed == Greed::Possessive {
                place.order_matters = true;
                place.frames.push(Frame::Atomic);
            }
            if max.is_none_or(|max| max > 1) {
                place.frames.push(Frame::Loop(body));
                place.loops.push(repeat);
            }
            let body = if *min == 0 { self.skippable(None, body) } else { self.term(body) };
            self.place.frames.truncate(frames);
            self.place.loops.truncate(loops);
            let term = self.quantify(body?, repeat, span);
            self.place.order_matters = order_mattered;
            term
        })
    }

    #[inline]
    fn quantify(&mut self, body: Term, repeat: &Repeat, span: &Span) -> Result<Term> {
        out_of_line(move || {
            let (&Repeat { min, max, greed, .. }, order_matters) =
                (repeat, self.place.order_matters);
            let (dialect, limit) = (self.target.dialect, self.target.limits.count);
            if max.unwrap_or(min) > limit {
                let message = format!("{dialect} counts only up to {limit}; use a smaller count");
                return Err(Error::new(ErrorKind::Limit, span.clone(), message));
            }
            if body.is_nothing() && !self.tree.root.shape.runs_as_written {
                return Ok(if min == 0 { Term::EMPTY } else { body });
            }
            let mut count = Quantifier::greedy(min, max);
            // Even a call that never runs puts its group one recursion level deeper.
            if max == Some(0)
                && self.captures.has_history
                && body.any(&|it| matches!(it, Term::Call(..)))
            {
                return Ok(Term::Repeat(Box::new(body), count));
            }
            let ours = Some(match (repeat.empty_iteration, min, max) {
                // These rules differ from PCRE2's only in a count, and in a required iteration.
                (EmptyIteration::EndsSatisfiedLoop, _, None)
                | (EmptyIteration::EndsIfOptional, 0, None) => EmptyIteration::EndsLoop,
                (EmptyIteration::EndsSatisfiedLoop | EmptyIteration::EndsIfOptional, ..)
                    if max == Some(min) =>
                {
                    EmptyIteration::EndsLoop
                }
                (rule, ..) => rule,
            });
            let theirs = self.target.empty_iteration;
            let empty_ends_loop = ours == theirs && ours == Some(EmptyIteration::EndsLoop);
            if max.is_none() && repeat.body.shape.longest == 0 && empty_ends_loop {
                // The first optional iteration is the last. With a bound, PCRE2 can tell its length.
                count.max = Some(min.max(1));
            }
            if greed == Greed::Lazy && order_matters && !count.is_exact() {
                if self.target.spelling.is_minimal {
                    let fix = "use a greedy one, on a class that stops where the match should";
                    return Err(self.unsupported(span, "a lazy quantifier", fix));
                }
                count.greed = Greed::Lazy;
            }
            if !order_matters && body.can_always_be_empty() {
                // This matches the same texts, and libxml2 does not count an empty iteration.
                count.min = 0;
            }
            // Java stops at an empty iteration, even if the next one is required and could not be empty.
            let may_stop_short = min > 1 && !body.can_always_be_empty();
            let rules_matter = repeat.body.shape.shortest == 0 && (order_matters || may_stop_short);
            let term = match (count.min, count.max) {
                _ if !rules_matter || ours == theirs || body.is_empty() => body.repeated(count),
                (_, Some(0)) | (1, Some(1)) => body.repeated(count),
                // With one iteration, only JavaScript's rule shows: an empty iteration fails. It does
                // not apply to an alternation.
                (0, Some(1)) if theirs == Some(EmptyIteration::Fails) => match count.greed {
                    Greed::Lazy => Term::EMPTY.or(body),
                    _ => body.or(Term::EMPTY),
                },
                (0, Some(1)) if ours != Some(EmptyIteration::Fails) => body.repeated(count),
                _ => {
                    self.report.warn(Difference::EmptyIteration, span);
                    body.repeated(count)
                }
            };
            if greed == Greed::Possessive { self.atomic(term, span) } else { Ok(term) }
        })
    }

    #[inline]
    pub(super) fn atomic_group(&mut self, body: &'t Expr, span: &Span) -> Result<Term> {
        out_of_line(move || {
            let order_mattered = std::mem::replace(&mut self.place.order_matters, true);
            let body = self.within(Frame::Atomic, body);
            self.place.order_matters = order_mattered;
            self.atomic(body?, span)
        })
    }

    /// Makes `body` atomic, by the cheapest means that the target has.
    #[inline]
    pub(super) fn atomic(&mut self, body: Term, span: &Span) -> Result<Term> {
        out_of_line(move || {
            let can_backtrack = |term: &Term| match term {
                Term::Call(..) | Term::Effect(_) => true,
                Term::Group(Group::Mode(_) | Group::Assertion(_), _) => true,
                _ => term.branches(),
            };
            if !body.any(&can_backtrack) {
                return Ok(body);
            }
            let (target, run) =
                (self.target, body.as_run().filter(|it| it.1.greed == Greed::Greedy));
            let is_backward = self.place.reading.target == Direction::Backward;
            match run {
                _ if self.place.reading.source == Direction::Backward && is_backward => {
                    Ok(self.atomic_backwards(body))
                }
                Some((set, count)) if is_backward => Ok(longest_run(Term::Set(set.clone()), count)),
                // This body has a fixed length: with any other, its lookbehind is matched forwards.
                None if is_backward => Ok(body),
                Some((set, count)) if target.has(Feature::Possessive) => Ok(Term::Set(set.clone())
                    .repeated(Quantifier { greed: Greed::Possessive, ..count })),
                _ if target.has(Feature::AtomicGroup) => Ok(body.inside(Group::Atomic)),
                _ if target.has(Feature::Lookahead) && target.has(Feature::Backreference) => {
                    let id = self.captures.add_group();
                    Ok(body.captured(id).ahead().then(Term::Reference(id)))
                }
                _ if body.fixed_length().is_some() => Ok(body),
                _ if self.never_backtracks(run.map(|(set, _)| &**set)) => Ok(body),
                _ => {
                    let fix =
                        "use a plain group or quantifier, if backtracking into it does no harm";
                    Err(self.unsupported(
                        span,
                        "an atomic group or a possessive quantifier here",
                        fix,
                    ))
                }
            }
        })
    }

    /// Makes `body` atomic where both engines match from right to left, which mirrors the emulation.
    #[inline]
    fn atomic_backwards(&mut self, body: Term) -> Term {
        if self.target.has(Feature::AtomicGroup) {
            return body.inside(Group::Atomic);
        }
        let id = self.captures.add_group();
        Term::Reference(id).then(body.captured(id).behind())
    }

    /// Returns whether what follows the current node can gain nothing by backtracking into it. `run`
    /// is the set that the node repeats, if that is all it does.
    #[inline]
    fn never_backtracks(&mut self, run: Option<&WrittenSet>) -> bool {
        let after = self.place.neighbors(Direction::Forward);
        let ends_match = after.are_outside_match() && !after.text_edge && !after.asserts;
        let Some(run) = run else { return ends_match };
        // A character that the run gives back is of no use to a set that cannot match it.
        let is_disjoint = |expr: &&Expr| {
            members(self.tree, expr).is_some_and(|set| !overlaps(&set, &run.members))
        };
        let cannot_fail = after.match_edge && !after.asserts && !after.text_edge && !after.unknown;
        ends_match || (after.are_known() || cannot_fail) && after.sets.iter().all(is_disjoint)
    }
}

/// Writes `x{m,n}+` as `x{n}|x{m,n-1}(?!x)`, which means the same when matched from right to left.
#[inline]
fn longest_run(set: Term, Quantifier { min, max, .. }: Quantifier) -> Term {
    let stopped = set.clone().between(min, max.map(|max| max - 1)).then(set.clone().not_ahead());
    if let Some(max) = max { set.times(max).or(stopped) } else { stopped }
}
