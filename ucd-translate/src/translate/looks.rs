//! Rewrites assertions.
//!
//! Each is dropped if its [neighbors](super::neighbors) settle it, is written as the target's own if
//! that has the same sets, and is otherwise built from lookaround.
//!
//! Java's `$` does not hold between a final CR and LF, which takes lookbehind to see. For a target
//! without, a *probe* looks ahead from wherever that CR can be consumed, and captures the LF. The `$`
//! then fails if the rest of the text is what a probe holds.

use std::collections::BTreeMap;

use ucd_tables::CharSet;

use super::Extent;
use super::known::Known;
use super::neighbors::Neighbors;
use super::node::{Group, InsidePair, Node, Quantifier, Slot};
use super::rewrite::{Result, Rewriter, Span, cluster_level, members, scalars};
use super::target::{Answer, Assertion, Feature, Lookbehind, Target};
use super::translation::Difference;
use ucd_syntax::Level;
use ucd_syntax::tree::Direction::{Backward, Forward};
use ucd_syntax::tree::{ClassId, Direction, Expr, ExprKind, LineEnds, Look, Tree};

/// The groups that capture a final LF if a CR stands before it.
#[derive(Debug, Default)]
pub(super) struct LineEndProbes {
    /// Each looks from one step that can consume the CR.
    on_steps: BTreeMap<*const Expr, Slot>,
    /// It looks through all the text from the start of the match, where the others will not do.
    leading: Option<Slot>,
}

impl LineEndProbes {
    pub(super) fn are_on_steps(&self) -> bool {
        !self.on_steps.is_empty()
    }
}

/// Whether the pattern has line anchors, and JavaScript's `m` gives them all their meaning.
pub(super) fn suit_multi_line_flag(tree: &Tree, target: &Target) -> bool {
    let js_line_ends = Known::JsLineEnd.set();
    let mut verdicts = tree.root.descendants().filter_map(|expr| match expr.kind {
        ExprKind::Look(Look::LineStart(ends) | Look::LineEnd(ends)) => {
            Some(!ends.joins_crlf && *scalars(tree, ends.scalars) == js_line_ends)
        }
        ExprKind::Look(Look::TextStart) => Some(false),
        _ => None,
    });
    target.has(Feature::MultiLineFlag) && verdicts.next() == Some(true) && verdicts.all(|it| it)
}

impl<'t> Rewriter<'t> {
    #[inline(never)]
    pub(super) fn look(&mut self, look: Look, span: &Span) -> Result<Node> {
        match look {
            Look::TextStart => self.text_edge(Backward, span),
            Look::TextEnd => self.text_edge(Forward, span),
            Look::SearchStart => self.search_start(span),
            Look::LineStart(ends) => self.line_start(ends, span),
            Look::LineEnd(ends) => self.line_end(ends, span),
            Look::LastLineEnd(ends) => self.last_line_end(ends, span),
            Look::NotInsideLineEnd => self.not_inside_crlf(span),
            Look::SimpleWord { word, negated } if word.level() == Level::Scalar => {
                self.word_boundary(word, negated, span)
            }
            Look::WordWithMarks { word, negated } => {
                self.word_boundary_with_marks(word, negated, span)
            }
            Look::Neighbor { class, side, negated } if class.level() == Level::Scalar => {
                match self.is_beside(scalars(self.tree, class), side) {
                    Some(is_there) => Ok(self.constant_look(is_there != negated)),
                    None => self.neighbor(class, side, negated, span),
                }
            }
            _ => Err(cluster_level(span)),
        }
    }

    /// Two parts in sequence that have a shorter form together, or the only one that the target has.
    #[inline(never)]
    pub(super) fn pair(&mut self, first: &'t Expr, second: &Expr) -> Option<Result<Node>> {
        match (&first.kind, &second.kind) {
            // These forms look ahead, which stops at the end of the range.
            (_, ExprKind::Look(_)) if self.has_stopper => None,
            (ExprKind::Look(first), ExprKind::Look(second)) => {
                self.word_edge(*first, *second).map(Ok)
            }
            (_, ExprKind::Look(Look::NotInsideLineEnd)) => self.whole_line_end(first),
            (ExprKind::Directive(mark), ExprKind::Directive(verb)) => {
                self.named_verb(mark, verb, &first.span)
            }
            _ => None,
        }
    }

    pub(super) fn text_start(&self) -> Node {
        Node::Assertion(self.target.text_start, InsidePair::Fails)
    }

    pub(super) fn text_end(&self) -> Node {
        match self.flags.multi_line {
            true => Node::NOTHING_AHEAD,
            false => Node::Assertion(self.target.text_end, InsidePair::Fails),
        }
    }

    fn constant_look(&mut self, holds: bool) -> Node {
        if holds { Node::EMPTY } else { self.failure() }
    }

    fn text_edge(&mut self, side: Direction, span: &Span) -> Result<Node> {
        let beyond = self.context.neighbors(side);
        let is_lookahead = side == Forward && self.target.has(Feature::Lookahead);
        let is_inside = self.target.has(Feature::AnchorsOnlyAtEnds)
            && !is_lookahead
            && !beyond.are_outside_match();
        if beyond.are_text_edge() {
            Ok(Node::EMPTY)
        } else if !is_inside && self.target.answer != Answer::WholeText {
            Ok(if side == Backward { self.text_start() } else { self.text_end() })
        } else if beyond.are_characters() {
            Ok(self.nothing())
        } else {
            Err(self.refuse(span, "an anchor inside a pattern", "move it to the start or the end"))
        }
    }

    fn search_start(&mut self, span: &Span) -> Result<Node> {
        if self.extent == Extent::Whole {
            return self.text_edge(Backward, span);
        }
        if self.target.has(Feature::SearchStart) {
            return Ok(Node::Assertion(r"\G", InsidePair::Fails));
        }
        self.require(Feature::StickyFlag, span, r"`\G` or `y`", r"write `\A`, and cut the text")?;
        if self.tree.root.is_anchored_at_start()
            && self.context.neighbors(Backward).are_outside_match()
        {
            self.flags.sticky = true;
            return Ok(Node::EMPTY);
        }
        Err(self.refuse(span, r"`\G` here", "put it at the very start, before any alternatives"))
    }

    /// The target's own spelling of `assertion` about the characters of `class`.
    fn own(&mut self, assertion: Assertion, class: ClassId) -> Option<Node> {
        let set = scalars(self.tree, class);
        let mut listed = self.target.assertions.iter().filter(|(it, ..)| *it == assertion);
        let (_, _, text) = listed.find(|(_, known, _)| self.writer.is(set, *known))?;
        let holds = matches!(assertion, Assertion::NotWordBoundary | Assertion::NoWord(_));
        Some(Node::Assertion(text, if holds { InsidePair::Holds } else { InsidePair::Fails }))
    }

    /// Whether a character of `class` stands on that side, if the pattern settles it.
    pub(super) fn is_beside(&mut self, class: &CharSet, side: Direction) -> Option<bool> {
        let (tree, beside) = (self.tree, self.context.neighbors(side));
        let sets = || beside.steps.iter().filter_map(|step| members(tree, step));
        if !beside.are_known() {
            None
        } else if sets().all(|set| set.intersection(class).is_empty()) {
            Some(false)
        } else {
            (!beside.text_edge && sets().all(|set| set.difference(class).is_empty()))
                .then_some(true)
        }
    }

    fn need_lookahead(&self, span: &Span) -> Result<()> {
        let remedy = r"match the character beside it, or write `\z` for the end of the text";
        self.require(Feature::Lookahead, span, "lookaround, which this assertion needs", remedy)
    }

    pub(super) fn neighbor(
        &mut self,
        class: ClassId,
        side: Direction,
        negated: bool,
        span: &Span,
    ) -> Result<Node> {
        if let Some(own) = self.own(Assertion::NoWord(side), class).filter(|_| negated) {
            return Ok(own);
        }
        self.need_lookahead(span)?;
        let (step, group) = (self.class(class, span)?, Group::Around { side, negated });
        if side == Forward { Ok(step.inside(group)) } else { self.lookbehind(step, group, span) }
    }

    pub(super) fn word_boundary(
        &mut self,
        word: ClassId,
        negated: bool,
        span: &Span,
    ) -> Result<Node> {
        let assertion = if negated { Assertion::NotWordBoundary } else { Assertion::WordBoundary };
        if let Some(own) = self.own(assertion, word) {
            return Ok(own);
        }
        // A boundary has no word on one side just if it has one on the other.
        let across = |this: &mut Self, side, other_is_word: bool| {
            this.neighbor(word, side, other_is_word != negated, span)
        };
        let members = scalars(self.tree, word);
        match (self.is_beside(members, Backward), self.is_beside(members, Forward)) {
            (Some(before), Some(after)) => Ok(self.constant_look((before != after) != negated)),
            (Some(before), None) => across(self, Forward, before),
            (None, Some(after)) => across(self, Backward, after),
            (None, None) => {
                let mut branch = |before: bool| {
                    let behind = self.neighbor(word, Backward, !before, span)?;
                    Ok(Node::sequence([behind, across(self, Forward, before)?]))
                };
                let branches: Result<_> = branch(true).and_then(|it| Ok([it, branch(false)?]));
                Ok(Node::choice(branches?))
            }
        }
    }

    /// `\<` or `\>` by way of the target's own `\b`, which takes no lookbehind.
    fn word_edge(&mut self, first: Look, second: Look) -> Option<Node> {
        let (word, inside) = [(first, second), (second, first)].into_iter().find_map(|pair| {
            let (Look::Neighbor { class, side, negated: false }, other) = pair else { return None };
            let outside = if side == Forward { Backward } else { Forward };
            let completes = other == Look::SimpleWord { word: class, negated: false }
                || other == Look::Neighbor { class, side: outside, negated: true };
            (completes && class.level() == Level::Scalar).then_some((class, side))
        })?;
        let boundary = self.own(Assertion::WordBoundary, word)?;
        let half = match inside {
            _ if self.target.has(Feature::Lookahead) => {
                self.neighbor(word, Forward, inside == Backward, &self.tree.span).ok()
            }
            Forward => self.own(Assertion::NoWord(Backward), word),
            Backward => self.own(Assertion::NoWord(Forward), word),
        };
        Some(Node::sequence([boundary, half?]))
    }

    /// Whether that side is sure to be the edge of the text, or one of `ends` that is no CR or LF
    /// which the other could join.
    fn is_at_line_edge(&mut self, ends: LineEnds, side: Direction) -> bool {
        let (tree, beside) = (self.tree, self.context.neighbors(side));
        let half = if side == Backward { '\r' } else { '\n' };
        let ends_line = |set: &CharSet| {
            set.difference(scalars(tree, ends.scalars)).is_empty()
                && !(ends.joins_crlf && set.contains(half))
        };
        beside.are_known()
            && beside.steps.iter().all(|step| members(tree, step).is_some_and(|it| ends_line(&it)))
    }

    fn line_start(&mut self, ends: LineEnds, span: &Span) -> Result<Node> {
        let joins_crlf = ends.joins_crlf;
        if self.is_at_line_edge(ends, Backward) {
            return Ok(Node::EMPTY);
        }
        if self.flags.multi_line {
            return Ok(Node::Assertion("^", InsidePair::Fails));
        }
        if let Some(own) = self.own(Assertion::LineStart { joins_crlf }, ends.scalars) {
            return Ok(own);
        }
        let after_end = self.neighbor(ends.scalars, Backward, false, span)?;
        let guard = if joins_crlf { self.not_inside_crlf(span)? } else { Node::EMPTY };
        Ok(Node::sequence([Node::choice([self.text_start(), after_end]), guard]))
    }

    fn line_end(&mut self, ends: LineEnds, span: &Span) -> Result<Node> {
        let joins_crlf = ends.joins_crlf;
        if self.is_at_line_edge(ends, Forward) {
            return Ok(Node::EMPTY);
        }
        if self.flags.multi_line {
            return Ok(Node::Assertion("$", InsidePair::Fails));
        }
        if let Some(own) = self.own(Assertion::LineEnd { joins_crlf }, ends.scalars) {
            return Ok(own);
        }
        self.need_lookahead(span)?;
        let before_end = Node::choice([self.class(ends.scalars, span)?, self.text_end()]).ahead();
        let guard = if joins_crlf { self.not_inside_crlf(span)? } else { Node::EMPTY };
        Ok(Node::sequence([before_end, guard]))
    }

    fn last_line_end(&mut self, ends: LineEnds, span: &Span) -> Result<Node> {
        let joins_crlf = ends.joins_crlf;
        if self.context.neighbors(Forward).are_text_edge() {
            return Ok(Node::EMPTY);
        }
        if let Some(own) = self.own(Assertion::LastLineEnd { joins_crlf }, ends.scalars) {
            return Ok(own);
        }
        self.need_lookahead(span)?;
        let crlf = joins_crlf.then(|| self.crlf());
        let end = Node::choice(crlf.into_iter().chain([self.class(ends.scalars, span)?]));
        let to_end = Node::sequence([end.repeated(Quantifier::OPTIONAL), self.text_end()]).ahead();
        let guard = match self.target.lookbehind {
            _ if !joins_crlf => Node::EMPTY,
            Lookbehind::None => self.not_inside_final_crlf(span)?,
            _ => self.not_inside_crlf(span)?,
        };
        Ok(Node::sequence([to_end, guard]))
    }

    fn crlf(&mut self) -> Node {
        Node::sequence(['\r', '\n'].map(|c| self.literal(c)))
    }

    /// Those of the steps and backreferences that can consume `c`.
    fn consuming(&mut self, beside: &Neighbors<'t>, c: char) -> Vec<&'t Expr> {
        let (tree, only) = (self.tree, CharSet::from_iter([c]));
        let mut all: Vec<_> = beside.steps.iter().chain(&beside.references).copied().collect();
        all.retain(|expr| match &expr.kind {
            ExprKind::Backreference(reference) => self.captures.may_hold(tree, reference, &only),
            _ => members(tree, expr).is_some_and(|set| set.contains(c)),
        });
        all
    }

    fn not_inside_crlf(&mut self, span: &Span) -> Result<Node> {
        for (side, half) in [(Backward, '\r'), (Forward, '\n')] {
            let beside = self.context.neighbors(side);
            if !beside.unknown && !beside.match_edge && self.consuming(&beside, half).is_empty() {
                return Ok(Node::EMPTY);
            }
        }
        self.need_lookahead(span)?;
        let (cr, group) = (self.literal('\r'), Group::Around { side: Backward, negated: false });
        let after_cr = self.lookbehind(cr, group, span)?;
        Ok(Node::sequence([after_cr, self.literal('\n')]).not_ahead())
    }

    /// A step that does not stop between CR and LF, as the second branch of `\R` is.
    fn whole_line_end(&mut self, step: &'t Expr) -> Option<Result<Node>> {
        let set = members(self.tree, step).filter(|set| set.contains('\r'))?;
        if self.target.has(Feature::Lookahead) {
            let guard = self.crlf().not_ahead();
            return Some(self.node(step).map(|step| Node::sequence([guard, step])));
        }
        let line_start = (Assertion::LineStart { joins_crlf: true }, Known::CrOrLf);
        let (.., text) = self.target.assertions.iter().find(|it| (it.0, it.1) == line_start)?;
        let cr = Node::sequence([self.literal('\r'), Node::Assertion(text, InsidePair::Fails)]);
        Some(Ok(Node::choice([self.set(&set.difference(&CharSet::from_iter(['\r']))), cr])))
    }

    fn not_inside_final_crlf(&mut self, span: &Span) -> Result<Node> {
        let (before, after) = (self.context.neighbors(Backward), self.context.neighbors(Forward));
        let consumers = self.consuming(&before, '\r');
        // A match that starts before the LF loses to one that starts before the CR, unless something
        // can tell the two places apart.
        let needs_lf = !after.match_edge && !self.consuming(&after, '\n').is_empty();
        let tells_apart = before.asserts
            || before.commits && !consumers.is_empty()
            || after.unknown
            || after.asserts
            || after.commits
            || needs_lf;
        let is_refuted = after.are_characters() && self.consuming(&after, '\n').is_empty();
        if is_refuted {
            return Ok(Node::EMPTY);
        }
        if (before.match_edge || before.unknown) && tells_apart && self.extent == Extent::Search {
            self.warn(Difference::StartInsideLineEnd, span);
        }
        let is_step = |expr: &&Expr| members(self.tree, expr).is_some();
        // A new iteration would clear a probe on a step, and a call would copy it.
        let suits_steps =
            self.loops.is_empty() && !self.captures.has_calls() && consumers.iter().all(is_step);
        let mut slots = Vec::new();
        if before.unknown || !consumers.is_empty() && !suits_steps {
            let slot = self.probes.leading.unwrap_or_else(|| self.new_slot());
            slots.push(*self.probes.leading.insert(slot));
        } else {
            for step in consumers {
                let slot = self.new_slot();
                slots.push(*self.probes.on_steps.entry(step).or_insert(slot));
            }
        }
        self.spend(slots.len(), span)?;
        if slots.is_empty() {
            return Ok(Node::EMPTY);
        }
        let construct = "this assertion where a CR can stand before it";
        self.require(
            Feature::Backreference,
            span,
            construct,
            r"write `\z` for the end of the text",
        )?;
        let held = Node::choice(slots.into_iter().map(Node::Reference));
        Ok(Node::sequence([self.text_end().not_ahead(), held, self.text_end()]).not_ahead())
    }

    /// Captures a final LF in `slot` if `way` and a CR lead to it, and holds either way.
    fn probe(&mut self, way: Node, slot: Slot) -> Node {
        let lf = self.literal('\n').captured(slot);
        let found = Node::sequence([way, self.literal('\r'), lf, self.text_end()]);
        found.repeated(Quantifier::OPTIONAL).ahead()
    }

    pub(super) fn probe_before(&mut self, step: &Expr) -> Node {
        let slot = self.probes.on_steps.get(&std::ptr::from_ref(step)).copied();
        slot.map_or(Node::EMPTY, |slot| self.probe(Node::EMPTY, slot))
    }

    pub(super) fn leading_probe(&mut self) -> Node {
        self.probes.leading.map_or(Node::EMPTY, |slot| {
            let any_text = self.anything().repeated(Quantifier::ANY_NUMBER);
            self.probe(any_text, slot)
        })
    }
}
