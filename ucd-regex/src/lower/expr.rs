//! A pattern with its options applied, its classes evaluated and its references resolved.

use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use crate::Level;
use crate::engine::{Element, Look};
use crate::options::Case;
use crate::syntax::Greed;

#[derive(Debug)]
pub(crate) struct Expr {
    pub(crate) kind: ExprKind,
    pub(crate) shape: Shape,
}

#[derive(Debug)]
pub(crate) enum ExprKind {
    /// One scalar, exactly.
    Char(char),
    Element(Arc<Element>),
    Look(Look),
    Concat(Vec<Expr>),
    /// One or more branches.
    Alternation(Vec<Expr>),
    Repeat(Box<Repeat>),
    Capture(usize, Rc<Expr>),
    Atomic(Box<Expr>),
    Around(Lookaround, Box<Expr>),
    ScriptRun(Level, Box<Expr>),
    Backreference(Arc<Backreference>),
    Call(usize),
    /// The condition, and the branches for yes and no.
    Conditional(Box<(Condition, Expr, Expr)>),
    ResetStart,
}

#[derive(Debug)]
pub(crate) struct Repeat {
    pub(crate) body: Expr,
    pub(crate) min: u32,
    pub(crate) max: Option<u32>,
    pub(crate) greed: Greed,
    pub(crate) span: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Direction {
    Forward,
    Backward,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Lookaround {
    pub(crate) direction: Direction,
    pub(crate) negated: bool,
    pub(crate) level: Level,
}

#[derive(Debug)]
pub(crate) struct Backreference {
    /// The first of these that has captured is the one compared.
    pub(crate) groups: Arc<[usize]>,
    pub(crate) level: Level,
    pub(crate) case: Case,
}

#[derive(Debug)]
pub(crate) enum Condition {
    State(State),
    Matches(Expr),
}

/// A condition that the state of the matcher settles.
#[derive(Clone, Debug)]
pub(crate) enum State {
    Constant(bool),
    AnyCaptured(Arc<[usize]>),
    InAnyCall,
    InCallTo(Arc<[usize]>),
}

/// What is known of an expression without running it.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Shape {
    /// The fewest scalars and clusters that it consumes.
    pub(crate) shortest: u32,
    /// The most, or `u32::MAX` for no bound.
    pub(crate) longest: u32,
    pub(crate) takes_scalars: bool,
    pub(crate) takes_clusters: bool,
    /// Whether it has a construct that is outside the linear-time guarantee.
    pub(crate) backtracks: bool,
    /// Whether matching it from right to left could give another result.
    pub(crate) directional: bool,
}

impl Shape {
    /// The shape of a reference to a group of which nothing is known.
    pub(super) const UNKNOWN: Self = Self {
        shortest: 0,
        longest: u32::MAX,
        takes_scalars: true,
        takes_clusters: true,
        backtracks: true,
        directional: true,
    };

    fn one(level: Level) -> Self {
        let takes_scalars = level == Level::Scalar;
        Self {
            shortest: 1,
            longest: 1,
            takes_scalars,
            takes_clusters: !takes_scalars,
            ..Self::default()
        }
    }

    fn or(self, other: Self) -> Self {
        Self {
            shortest: self.shortest.min(other.shortest),
            longest: self.longest.max(other.longest),
            takes_scalars: self.takes_scalars || other.takes_scalars,
            takes_clusters: self.takes_clusters || other.takes_clusters,
            backtracks: self.backtracks || other.backtracks,
            directional: self.directional || other.directional,
        }
    }

    fn then(self, next: Self) -> Self {
        let (shortest, longest) = (
            self.shortest.saturating_add(next.shortest),
            self.longest.saturating_add(next.longest),
        );
        Self { shortest, longest, ..self.or(next) }
    }

    pub(super) fn irregular(self) -> Self {
        Self { backtracks: true, directional: true, ..self }
    }

    pub(crate) fn mixes_levels(self) -> bool {
        self.takes_scalars && self.takes_clusters
    }
}

impl Expr {
    pub(crate) fn new(kind: ExprKind) -> Self {
        let shape = match &kind {
            ExprKind::Char(_) => Shape::one(Level::Scalar),
            ExprKind::Element(element) => Shape::one(element.level()),
            ExprKind::Look(_) => Shape::default(),
            ExprKind::Concat(parts) => {
                parts.iter().map(|part| part.shape).fold(Shape::default(), Shape::then)
            }
            ExprKind::Alternation(branches) => {
                branches.iter().map(|branch| branch.shape).reduce(Shape::or).unwrap_or_default()
            }
            ExprKind::Repeat(repeat) => {
                let body = if repeat.greed == Greed::Possessive {
                    repeat.body.shape.irregular()
                } else {
                    repeat.body.shape
                };
                let longest = body.longest.saturating_mul(repeat.max.unwrap_or(u32::MAX));
                Shape { shortest: body.shortest.saturating_mul(repeat.min), longest, ..body }
            }
            ExprKind::Capture(_, body) => Shape { directional: true, ..body.shape },
            ExprKind::Atomic(body) | ExprKind::ScriptRun(_, body) => body.shape.irregular(),
            ExprKind::Around(_, body) => {
                Shape { backtracks: true, directional: body.shape.directional, ..Shape::default() }
            }
            ExprKind::Backreference(_) | ExprKind::Call(_) => Shape::UNKNOWN,
            ExprKind::Conditional(parts) => parts.1.shape.or(parts.2.shape).irregular(),
            ExprKind::ResetStart => Shape { directional: true, ..Shape::default() },
        };
        Self { kind, shape }
    }

    pub(super) fn empty() -> Self {
        Self::new(ExprKind::Concat(Vec::new()))
    }

    pub(super) fn concat(parts: Vec<Self>) -> Self {
        <[_; 1]>::try_from(parts)
            .map_or_else(|parts| Self::new(ExprKind::Concat(parts)), |[only]| only)
    }

    pub(super) fn alternation(branches: Vec<Self>) -> Self {
        <[_; 1]>::try_from(branches)
            .map_or_else(|branches| Self::new(ExprKind::Alternation(branches)), |[only]| only)
    }

    pub(super) fn element(element: Arc<Element>) -> Self {
        Self::new(ExprKind::Element(element))
    }

    pub(super) fn look(look: Look) -> Self {
        Self::new(ExprKind::Look(look))
    }

    /// Whether every match starts where the search does.
    pub(crate) fn is_anchored(&self) -> bool {
        match &self.kind {
            ExprKind::Look(look) => matches!(look, Look::TextStart | Look::SearchStart),
            ExprKind::Concat(parts) => parts.first().is_some_and(Self::is_anchored),
            ExprKind::Alternation(branches) => branches.iter().all(Self::is_anchored),
            ExprKind::Capture(_, body) => body.is_anchored(),
            _ => false,
        }
    }
}
