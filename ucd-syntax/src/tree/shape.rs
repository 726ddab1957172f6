//! What is known of an expression without running it, worked out from the leaves up.

use super::ExprKind;
use crate::{Greed, Level};

/// The lengths and constructs of an expression, as it was written. A pass that rewrites a node keeps
/// its shape, so that `Regex::is_linear` never depends on how clever the passes are.
#[derive(Clone, Copy, Debug, Default)]
pub struct Shape {
    /// The fewest characters that it consumes, whether scalars or clusters.
    pub shortest: u32,
    /// The most, or [`UNBOUNDED`](Self::UNBOUNDED).
    pub longest: u32,
    /// Whether any part consumes a scalar.
    pub takes_scalars: bool,
    /// Whether any part consumes a cluster.
    pub takes_clusters: bool,
    /// Whether it has a construct that is outside the linear-time guarantee.
    pub backtracks: bool,
    /// Whether reading it from right to left could give another result.
    pub directional: bool,
}

impl Shape {
    /// The [`longest`](Self::longest) of an expression that has no bound.
    pub const UNBOUNDED: u32 = u32::MAX;

    /// The shape of a reference to a group of which nothing is known.
    pub(crate) const UNKNOWN: Self = Self {
        shortest: 0,
        longest: Self::UNBOUNDED,
        takes_scalars: true,
        takes_clusters: true,
        backtracks: true,
        directional: true,
    };

    pub(super) fn of(kind: &ExprKind) -> Self {
        match kind {
            ExprKind::Char(_) => Self::one(Level::Scalar),
            ExprKind::Class(class) => Self::one(class.level()),
            ExprKind::Look(_) => Self::default(),
            ExprKind::Concat(parts) => {
                parts.iter().map(|part| part.shape).fold(Self::default(), Self::then)
            }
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
            ExprKind::Around(_, body) => {
                Self { backtracks: true, directional: body.shape.directional, ..Self::default() }
            }
            ExprKind::Backreference(_) | ExprKind::Call(_) => Self::UNKNOWN,
            ExprKind::Conditional(conditional) => {
                conditional.yes.shape.or(conditional.no.shape).irregular()
            }
            ExprKind::ResetStart => Self { directional: true, ..Self::default() },
        }
    }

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
