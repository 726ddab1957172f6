//! What is known of an expression without running it, worked out from the leaves up.

use super::{Condition, Directive, Expr, ExprKind, StateTest};
use crate::{Greed, Level};

/// The lengths and constructs of an expression, as it was written. A pass that rewrites a node keeps
/// its shape, so that `Regex::is_linear` never depends on how clever the passes are.
#[derive(Clone, Copy, Debug, Default)]
pub struct Shape {
    /// The fewest characters that it consumes, whether scalars or clusters.
    pub shortest: u32,
    /// The most, or [`UNBOUNDED`](Self::UNBOUNDED).
    pub longest: u32,
    /// Whether any part consumes a scalar, or less.
    pub takes_scalars: bool,
    /// Whether any part may consume a byte that is not a whole scalar.
    pub takes_bytes: bool,
    /// Whether any part consumes a cluster.
    pub takes_clusters: bool,
    /// Whether it has a construct that is outside the linear-time guarantee.
    pub backtracks: bool,
    /// Whether reading it from right to left could give another result.
    pub directional: bool,
    /// Whether it can observe or steer the matcher, as a verb does, so that no shortcut is safe.
    pub runs_as_written: bool,
}

impl Shape {
    /// The [`longest`](Self::longest) of an expression that has no bound.
    pub const UNBOUNDED: u32 = u32::MAX;

    /// The shape of a reference to a group of which nothing is known.
    pub(crate) const UNKNOWN: Self = Self {
        shortest: 0,
        longest: Self::UNBOUNDED,
        takes_scalars: true,
        takes_bytes: true,
        takes_clusters: true,
        backtracks: true,
        directional: true,
        runs_as_written: false,
    };

    pub(super) fn of(kind: &ExprKind) -> Self {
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

    pub(crate) fn with_length_of(self, other: Self) -> Self {
        Self { shortest: other.shortest, longest: other.longest, ..self }
    }

    pub(crate) fn steering(self) -> Self {
        Self { runs_as_written: true, ..self.irregular() }
    }

    fn one(level: Level) -> Self {
        let takes_scalars = level != Level::Cluster;
        Self {
            shortest: 1,
            longest: 1,
            takes_scalars,
            takes_bytes: level == Level::Byte,
            takes_clusters: !takes_scalars,
            ..Self::default()
        }
    }

    fn or(self, other: Self) -> Self {
        Self {
            shortest: self.shortest.min(other.shortest),
            longest: self.longest.max(other.longest),
            takes_scalars: self.takes_scalars || other.takes_scalars,
            takes_bytes: self.takes_bytes || other.takes_bytes,
            takes_clusters: self.takes_clusters || other.takes_clusters,
            backtracks: self.backtracks || other.backtracks,
            directional: self.directional || other.directional,
            runs_as_written: self.runs_as_written || other.runs_as_written,
        }
    }

    fn then(self, next: Self) -> Self {
        let shortest = self.shortest.saturating_add(next.shortest);
        Self { shortest, longest: self.longest.saturating_add(next.longest), ..self.or(next) }
    }

    pub(crate) fn irregular(self) -> Self {
        Self { backtracks: true, directional: true, ..self }
    }

    /// Whether it consumes both scalars and clusters.
    pub fn mixes_levels(self) -> bool {
        self.takes_scalars && self.takes_clusters
    }
}
