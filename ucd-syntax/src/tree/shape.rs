//! Static analysis of an expression, worked out from the leaves up.

use crate::Level;

/// The lengths and constructs of an expression, as it was written. A pass that rewrites a node keeps
/// its shape, so that `Regex::is_linear` never depends on how clever the passes are.
#[derive(Clone, Copy, Debug, Default)]
pub struct Shape {
    /// The fewest characters, whether scalars or clusters, that the expression consumes.
    pub shortest: u32,
    /// The most characters that the expression consumes, or [`UNBOUNDED`](Self::UNBOUNDED).
    pub longest: u32,
    /// Whether any part consumes a scalar, or less.
    pub takes_scalars: bool,
    /// Whether any part may consume a byte that is not a whole scalar.
    pub takes_bytes: bool,
    /// Whether any part consumes a cluster.
    pub takes_clusters: bool,
    /// Whether the expression has a construct that is outside the linear-time guarantee.
    pub backtracks: bool,
    /// Whether matching the expression from right to left could give another result.
    pub directional: bool,
    /// Whether the expression can observe or steer the matcher, as a verb does, so that no optimization is
    /// safe.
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

    pub(crate) fn with_length_of(self, other: Self) -> Self {
        Self { shortest: other.shortest, longest: other.longest, ..self }
    }

    pub(crate) fn steering(self) -> Self {
        Self { runs_as_written: true, ..self.irregular() }
    }

    pub(super) fn one(level: Level) -> Self {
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

    pub(super) fn or(self, other: Self) -> Self {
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

    pub(super) fn then(self, next: Self) -> Self {
        let shortest = self.shortest.saturating_add(next.shortest);
        Self { shortest, longest: self.longest.saturating_add(next.longest), ..self.or(next) }
    }

    pub(crate) fn irregular(self) -> Self {
        Self { backtracks: true, directional: true, ..self }
    }

    /// Returns whether the expression consumes both scalars and clusters.
    pub fn mixes_levels(self) -> bool {
        self.takes_scalars && self.takes_clusters
    }
}
