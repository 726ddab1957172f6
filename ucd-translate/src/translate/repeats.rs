//! Rewrites repetitions and atomic groups.
//!
//! A lookahead never gives back what it matched, so a target without `(?>X)` gets `(?=(X))\1`. A
//! target without lookahead only gets the atomic groups that make no difference.

use super::neighbors::Frame;
use super::node::{Group, Node, Quantifier};
use super::rewrite::{Result, Rewriter, Span, members};
use super::target::Feature;
use super::translation::Difference;
use ucd_syntax::tree::{Direction, EmptyIteration, Expr, Repeat};
use ucd_syntax::{Error, ErrorKind, Greed};

impl<'t> Rewriter<'t> {
    #[inline(never)]
    pub(super) fn repeat(&mut self, repeat: &'t Repeat, span: &Span) -> Result<Node> {
        if repeat.max == Some(0) && !self.keeps_dead_parts() {
            return Ok(Node::EMPTY);
        }
        let (depth, order_showed) = (self.context.frames.len(), self.order_shows);
        self.order_shows |= repeat.greed == Greed::Possessive;
        let is_loop = repeat.max.is_none_or(|max| max > 1);
        self.context.frames.extend((repeat.greed == Greed::Possessive).then_some(Frame::Commit));
        self.context.frames.extend(is_loop.then_some(Frame::Loop(&repeat.body)));
        self.loops.extend(is_loop.then_some(repeat));
        let body = match repeat.min {
            0 => self.tentatively(|this| this.node(&repeat.body)),
            _ => self.node(&repeat.body),
        };
        self.loops.truncate(self.loops.len() - usize::from(is_loop));
        self.context.frames.truncate(depth);
        let node = self.quantify(body?, repeat, span);
        self.order_shows = order_showed;
        node
    }

    #[inline(never)]
    fn quantify(&mut self, body: Node, repeat: &Repeat, span: &Span) -> Result<Node> {
        let &Repeat { min, max, greed, .. } = repeat;
        let (dialect, limit) = (self.target.dialect, self.target.limits.count);
        if max.unwrap_or(min) > limit {
            let message = format!("{dialect} counts only up to {limit}; use a smaller count");
            return Err(Error::new(ErrorKind::Limit, span.clone(), message));
        }
        let mut quantifier = Quantifier::greedy(min, max);
        let rules = [Some(repeat.empty_iteration), self.target.empty_iteration];
        if max.is_none()
            && repeat.body.shape.longest == 0
            && rules == [Some(EmptyIteration::EndsLoop); 2]
        {
            // The first optional iteration is the last. With a bound, PCRE2 can tell its length.
            quantifier.max = Some(min.max(1));
        }
        if greed == Greed::Lazy && self.order_shows && !quantifier.is_exact() {
            if self.target.syntax.is_minimal() {
                let remedy = "use a greedy one, of a class that stops where the match should";
                return Err(self.refuse(span, "a lazy quantifier", remedy));
            }
            quantifier.greed = Greed::Lazy;
        }
        if !self.order_shows && body.can_always_be_empty() {
            // The texts are the same, and libxml2 does not count an empty iteration.
            quantifier.min = 0;
        }
        // Java stops at an empty iteration, even where the next is required and could not be empty.
        let may_stop_short = min > 1 && !body.can_always_be_empty();
        let node = if repeat.body.shape.shortest == 0 && (self.order_shows || may_stop_short) {
            self.repeat_nullable(body, quantifier, repeat, span)
        } else {
            body.repeated(quantifier)
        };
        if greed == Greed::Possessive { self.atomic(node, span) } else { Ok(node) }
    }

    /// Repeats a body that can match the empty text.
    fn repeat_nullable(
        &mut self,
        body: Node,
        quantifier: Quantifier,
        repeat: &Repeat,
        span: &Span,
    ) -> Node {
        let (ours, theirs) = (Some(repeat.empty_iteration), self.target.empty_iteration);
        let is_same = match (quantifier.min, quantifier.max) {
            _ if ours == theirs || body.is_empty() => true,
            (_, Some(0)) | (1, Some(1)) => true,
            // Only the rule that refuses an empty iteration can show in a single one.
            (0, Some(1)) if theirs == Some(EmptyIteration::Fails) => {
                return match quantifier.greed {
                    Greed::Lazy => Node::choice([Node::EMPTY, body]),
                    _ => Node::choice([body, Node::EMPTY]),
                };
            }
            (0, Some(1)) => ours != Some(EmptyIteration::Fails),
            _ => false,
        };
        if !is_same {
            self.warn(Difference::EmptyIteration, span);
        }
        body.repeated(quantifier)
    }

    #[inline(never)]
    pub(super) fn atomic_group(&mut self, body: &'t Expr, span: &Span) -> Result<Node> {
        let order_showed = std::mem::replace(&mut self.order_shows, true);
        let body = self.within(Frame::Commit, body);
        self.order_shows = order_showed;
        self.atomic(body?, span)
    }

    #[inline(never)]
    pub(super) fn atomic(&mut self, body: Node, span: &Span) -> Result<Node> {
        let has_choice = |node: &Node| match node {
            Node::Repeat(_, quantifier) => !quantifier.is_exact(),
            node => matches!(
                node,
                Node::Choice(_)
                    | Node::Call(..)
                    | Node::Directive(_)
                    | Node::Group(Group::Mode(_) | Group::Assertion(_), _)
            ),
        };
        if !body.descendants().any(has_choice) {
            return Ok(body);
        }
        let run = match &body {
            Node::Repeat(step, quantifier) if quantifier.greed == Greed::Greedy => {
                Some((&**step, *quantifier)).filter(|_| matches!(**step, Node::Step(_)))
            }
            _ => None,
        };
        if self.reading.target == Direction::Backward {
            // Any body but these two has had its lookbehind read forwards.
            return Ok(run.map_or_else(|| body.clone(), |(step, count)| longest_run(step, count)));
        }
        if let Some((step, count)) = run.filter(|_| self.target.has(Feature::Possessive)) {
            return Ok(step.clone().repeated(Quantifier { greed: Greed::Possessive, ..count }));
        }
        if self.target.has(Feature::AtomicGroup) {
            return Ok(body.inside(Group::Atomic));
        }
        if self.target.has(Feature::Lookahead) && self.target.has(Feature::Backreference) {
            let slot = self.new_slot();
            return Ok(Node::sequence([body.captured(slot).ahead(), Node::Reference(slot)]));
        }
        if body.fixed_length().is_some() || self.never_backtracks_into(run.map(|(step, _)| step)) {
            return Ok(body);
        }
        let remedy = "use a plain group or quantifier if giving characters back does no harm";
        Err(self.refuse(span, "an atomic group or a possessive quantifier here", remedy))
    }

    /// Whether what follows the part at hand can gain nothing by backtracking into it. `run` is the
    /// step that the part repeats, if that is all it does.
    fn never_backtracks_into(&mut self, run: Option<&Node>) -> bool {
        let after = self.context.neighbors(Direction::Forward);
        let ends_match = after.are_outside_match() && !after.text_edge && !after.asserts;
        let Some(Node::Step(run)) = run else { return ends_match };
        let is_apart = |step: &&Expr| {
            members(self.tree, step).is_some_and(|set| set.intersection(&run.set).is_empty())
        };
        let cannot_fail = after.match_edge && !after.asserts && !after.text_edge && !after.unknown;
        ends_match || (after.are_known() || cannot_fail) && after.steps.iter().all(is_apart)
    }
}

/// `x{m,n}+` in a form that means the same when it is read from right to left.
fn longest_run(step: &Node, Quantifier { min, max, .. }: Quantifier) -> Node {
    let run = |min, max| step.clone().repeated(Quantifier::greedy(min, max));
    let stopped = Node::sequence([run(min, max.map(|max| max - 1)), step.clone().not_ahead()]);
    Node::choice(max.map(|max| run(max, Some(max))).into_iter().chain([stopped]))
}
