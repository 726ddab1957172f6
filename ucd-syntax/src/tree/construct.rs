//! Creates nodes, and works out the [`Shape`] of each from the shapes of its children.

use std::ops::Range;
use std::sync::Arc;

use super::{ClassId, Condition, Conditional, Directive, Enclosure, Expr, ExprKind, Look};
use super::{Lookaround, Repeat, Retreat, Shape, StateTest};
use crate::{Greed, Level, Verb};

impl Expr {
    /// Creates a node, whose shape is worked out from the shapes of its children.
    pub fn new(kind: ExprKind, span: &Range<usize>) -> Self {
        Self { shape: Shape::of(&kind), kind, span: span.clone() }
    }

    /// Creates a node that matches the empty text.
    pub fn empty(span: &Range<usize>) -> Self {
        Self::new(ExprKind::Concat(Vec::new()), span)
    }

    /// Creates an assertion.
    pub fn look(look: Look, span: &Range<usize>) -> Self {
        Self::new(ExprKind::Look(look), span)
    }

    /// Creates a lookahead or a lookbehind.
    pub fn around(lookaround: Lookaround, body: Self, span: &Range<usize>) -> Self {
        Self::new(ExprKind::Around(lookaround, Box::new(body)), span)
    }

    /// Creates a concatenation. A single part is returned as it is.
    pub fn concat(parts: Vec<Self>, span: &Range<usize>) -> Self {
        <[_; 1]>::try_from(parts)
            .map_or_else(|parts| Self::new(ExprKind::Concat(parts), span), |[only]| only)
    }

    /// Creates an alternation of one or more `branches`. A single branch is returned as it is.
    pub fn alternation(branches: Vec<Self>, span: &Range<usize>) -> Self {
        <[_; 1]>::try_from(branches)
            .map_or_else(|branches| Self::new(ExprKind::Alternation(branches), span), |[only]| only)
    }

    /// Wraps an alternation in a concatenation, so that its branches are not taken for those of the
    /// node around it.
    pub(crate) fn into_one_branch(self) -> Self {
        let (ExprKind::Alternation(_), span) = (&self.kind, &self.span.clone()) else {
            return self;
        };
        Self::new(ExprKind::Concat(vec![self]), span)
    }

    /// Creates a node that takes one character of `class`.
    pub fn class(class: ClassId, span: &Range<usize>) -> Self {
        Self::new(ExprKind::Class(class), span)
    }

    /// Creates an atomic group.
    pub(crate) fn atomic(body: Self, span: &Range<usize>) -> Self {
        Self::new(ExprKind::Atomic(Box::new(body)), span)
    }

    /// Creates a group whose text must be a script run.
    pub(crate) fn script_run(level: Level, body: Self, span: &Range<usize>) -> Self {
        Self::new(ExprKind::ScriptRun(level, Box::new(body)), span)
    }

    /// Creates the node for a directive.
    pub(crate) fn directive(directive: Directive, span: &Range<usize>) -> Self {
        Self::new(ExprKind::Directive(directive), span)
    }

    /// Creates the nodes for `(*VERB)` or `(*VERB:name)`.
    pub(crate) fn verb(verb: Verb, name: Option<&str>, span: &Range<usize>) -> Self {
        let mut name = name.map(Arc::from);
        let action = match verb {
            Verb::Mark => None,
            Verb::Accept => Some(Directive::Accept),
            Verb::Fail => Some(Directive::Fail),
            Verb::Commit => Some(Directive::Retreat(Retreat::Commit)),
            Verb::Prune => Some(Directive::Retreat(Retreat::Prune)),
            Verb::Then => Some(Directive::Retreat(Retreat::Then)),
            Verb::Skip => {
                Some(Directive::Retreat(name.take().map_or(Retreat::Skip, Retreat::SkipTo)))
            }
        };
        let is_target = matches!(verb, Verb::Mark | Verb::Accept | Verb::Fail);
        let mark = name.map(|name| Directive::Mark { name, is_target });
        Self::concat(
            mark.into_iter().chain(action).map(|it| Self::directive(it, span)).collect(),
            span,
        )
    }

    /// Creates a node that matches `body`, and then has the effect that `enclosure` describes.
    pub(crate) fn enclosed(enclosure: Enclosure, body: Self, span: &Range<usize>) -> Self {
        Self::new(ExprKind::Enclosed(Box::new(enclosure), Box::new(body)), span)
    }
}

impl Repeat {
    /// Converts the repetition into a node.
    pub fn into_expr(self, span: &Range<usize>) -> Expr {
        Expr::new(ExprKind::Repeat(Box::new(self)), span)
    }
}

impl Conditional {
    /// Converts the conditional into a node. A negative condition becomes a positive one with the branches
    /// swapped, because Perl and PCRE2 keep its captures when its body matches.
    #[inline(never)]
    pub(crate) fn into_expr(mut self, span: &Range<usize>) -> Expr {
        if let Condition::Matches(Expr { kind: ExprKind::Around(lookaround, _), .. }) =
            &mut self.condition
            && std::mem::take(&mut lookaround.negated)
        {
            std::mem::swap(&mut self.yes, &mut self.no);
        }
        Expr::new(ExprKind::Conditional(Box::new(self)), span)
    }
}

impl Shape {
    fn of(kind: &ExprKind) -> Self {
        match kind {
            ExprKind::Char(_) => Self::one(Level::Scalar),
            ExprKind::Class(class) => Self::one(class.level()),
            ExprKind::Look(_) => Self::default(),
            ExprKind::Concat(parts) => Self::of_sequence(parts),
            ExprKind::Alternation(branches) => {
                branches.iter().map(|branch| branch.shape).reduce(Self::or).unwrap_or_default()
            }
            ExprKind::Repeat(repeat) => {
                let body = match repeat.greed {
                    Greed::Possessive => repeat.body.shape.irregular(),
                    Greed::Greedy | Greed::Lazy => repeat.body.shape,
                };
                let longest = body.longest.saturating_mul(repeat.max.unwrap_or(Self::UNBOUNDED));
                Self { shortest: body.shortest.saturating_mul(repeat.min), longest, ..body }
            }
            ExprKind::Capture(_, body) => Self { directional: true, ..body.shape },
            ExprKind::Atomic(body) | ExprKind::ScriptRun(_, body) => body.shape.irregular(),
            ExprKind::Around(around, _) if !around.atomic => Self::default().steering(),
            ExprKind::Around(_, body) => {
                let Self { directional, runs_as_written, .. } = body.shape;
                Self { backtracks: true, directional, runs_as_written, ..Self::default() }
            }
            ExprKind::Directive(_) => Self::default().steering(),
            ExprKind::Enclosed(_, body) => body.shape.steering(),
            ExprKind::Backreference(it) if it.recursion_level.is_some() => Self::UNKNOWN.steering(),
            ExprKind::Backreference(_) | ExprKind::Call(_) => Self::UNKNOWN,
            ExprKind::Conditional(conditional) => {
                let shape = conditional.yes.shape.or(conditional.no.shape).irregular();
                match &conditional.condition {
                    Condition::Matches(test) if test.shape.runs_as_written => shape.steering(),
                    Condition::State(StateTest::CapturedAtLevel(..)) => shape.steering(),
                    // Only the second branch is ever taken, whatever groups the first defines.
                    Condition::State(StateTest::Constant(false)) => {
                        shape.with_length_of(conditional.no.shape)
                    }
                    _ => shape,
                }
            }
            ExprKind::ResetStart => Self { directional: true, ..Self::default() },
        }
    }

    fn of_sequence(parts: &[Expr]) -> Self {
        let sum =
            |parts: &[Expr]| parts.iter().map(|it| it.shape).fold(Self::default(), Self::then);
        let ends = |part: &Expr| {
            matches!(part.kind, ExprKind::Directive(Directive::Accept | Directive::Fail))
        };
        match parts.iter().position(ends) {
            Some(end) => sum(parts).with_length_of(sum(&parts[..end])),
            None => sum(parts),
        }
    }
}
