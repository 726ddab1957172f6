//! The test that a class applies to one cluster, and what a cluster's first scalar decides about it.

use std::cell::OnceCell;
use std::ops::Range;
use std::sync::LazyLock;

use ucd_tables::enumerated::GraphemeClusterBreak;
use ucd_tables::{CharSet, normalization};

use super::{family, union_of};
use crate::Case;
use crate::Error;
use crate::SetOperator;
use crate::limits::SizeBudget;
use crate::sort::sort_by;
use crate::text::only_char;

static PREPENDS: LazyLock<CharSet> = LazyLock::new(|| GraphemeClusterBreak::Prepend.class().into());

/// A test of one cluster. Set operators combine tests and not sets, because their operands look at different
/// parts of a cluster.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum ClusterTest {
    /// One of the sets holds the first scalar of the NFC form. If that is a Prepend, which joins
    /// whatever follows it, the same set must hold each leading Prepend and the scalar after them.
    Leading(Vec<CharSet>),
    /// The NFC form starts with a member, even if that is a Prepend. `\p{Cf}` finds a Prepend this way.
    First(CharSet),
    /// Every scalar of the NFC form is a member.
    Every(CharSet),
    /// The NFC form is one member.
    Sole(CharSet),
    /// The stored text is one member, or is CR LF if `line_end` is set.
    Stored {
        /// ASCII scalars.
        set: CharSet,
        /// Whether CR LF passes.
        line_end: bool,
    },
    /// The cluster is canonically equivalent to one in a list.
    Keyed(Keys),
    /// The inner test fails.
    Not(Box<ClusterTest>),
    /// One of the tests passes.
    Any(Vec<ClusterTest>),
    /// A test, and then operators with their right operands, applied from left to right.
    Chain(Box<ClusterTest>, Vec<(SetOperator, ClusterTest)>),
}

/// Whole clusters, each as its [`Case::key`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Keys {
    sorted: Vec<String>,
    most_scalars: usize,
    case: Case,
}

impl Keys {
    pub(crate) fn new(mut sorted: Vec<String>, case: Case) -> Self {
        sort_by(&mut sorted, Ord::cmp);
        sorted.dedup();
        Self {
            most_scalars: sorted.iter().map(|key| key.chars().count()).max().unwrap_or(0),
            sorted,
            case,
        }
    }

    fn contains(&self, cluster: &str) -> bool {
        // Decomposing never lowers the number of scalars, so a long cluster need not be read.
        cluster.chars().nth(self.most_scalars).is_none()
            && self.sorted.binary_search(&self.case.key(cluster)).is_ok()
    }
}

/// A cluster under test, which is normalised at most once.
#[derive(Debug)]
pub struct Cluster<'t> {
    stored: &'t str,
    /// The part of `stored` that is normalised.
    head: &'t str,
    /// The first scalar of the NFC form, and whether it is the only one.
    composed: OnceCell<(char, bool)>,
}

impl<'t> Cluster<'t> {
    /// Wraps a whole cluster.
    pub fn whole(stored: &'t str) -> Self {
        Self { stored, head: stored, composed: OnceCell::new() }
    }

    /// Wraps the rest of a cluster that scalar-level matching has entered. Only its start is normalised:
    /// there is such a rest at each scalar, so normalising all of it would take quadratic time.
    pub fn remainder(stored: &'t str) -> Self {
        Self {
            head: crate::text::prefix(stored, crate::limits::REMAINDER_BYTES),
            ..Self::whole(stored)
        }
    }

    fn scalars(&self) -> impl Iterator<Item = char> {
        normalization::nfc(self.head)
    }

    fn leads_with(&self, set: &CharSet) -> bool {
        let is_prepend = |c| GraphemeClusterBreak::of(c) == GraphemeClusterBreak::Prepend;
        let (first, is_alone) = self.composed();
        if is_alone || !is_prepend(first) {
            return set.contains(first);
        }
        self.scalars().find(|&c| !is_prepend(c) || !set.contains(c)).is_none_or(|c| set.contains(c))
    }

    fn composed(&self) -> (char, bool) {
        *self.composed.get_or_init(|| {
            let ends = |scalars: &mut dyn Iterator<Item = char>| {
                (scalars.next().unwrap_or_default(), scalars.next().is_none())
            };
            match normalization::quick_check_nfc(self.head) {
                normalization::QuickCheck::Yes => ends(&mut self.head.chars()),
                _ => ends(&mut normalization::nfc(self.head)),
            }
        })
    }
}

/// The result of a [`ClusterTest`], as far as the first scalar of a cluster decides it.
#[derive(Clone, Debug)]
pub struct Bounds {
    /// Every cluster that starts with one of these passes.
    pub certain: CharSet,
    /// No cluster passes unless it starts with one of these.
    pub possible: CharSet,
}

impl Bounds {
    fn negated(&self) -> Self {
        Self { certain: self.possible.complement(), possible: self.certain.complement() }
    }

    fn and(&self, other: &Self) -> Self {
        Self {
            certain: self.certain.intersection(&other.certain),
            possible: self.possible.intersection(&other.possible),
        }
    }

    fn any(parts: &[Self]) -> Self {
        Self {
            certain: union_of(parts.iter().map(|part| &part.certain)),
            possible: union_of(parts.iter().map(|part| &part.possible)),
        }
    }
}

impl ClusterTest {
    pub(crate) fn negated(self) -> Self {
        Self::Not(Box::new(self))
    }

    /// Whether `cluster` passes.
    pub fn passes(&self, cluster: &Cluster<'_>) -> bool {
        match self {
            Self::Leading(sets) => sets.iter().any(|set| cluster.leads_with(set)),
            Self::First(set) => set.contains(cluster.composed().0),
            Self::Every(set) => {
                let (first, is_alone) = cluster.composed();
                set.contains(first) && (is_alone || cluster.scalars().all(|c| set.contains(c)))
            }
            Self::Sole(set) => matches!(cluster.composed(), (c, true) if set.contains(c)),
            Self::Stored { set, line_end } => only_char(cluster.stored)
                .map_or(*line_end && cluster.stored == "\r\n", |c| set.contains(c)),
            Self::Keyed(keys) => keys.contains(cluster.stored),
            Self::Not(test) => !test.passes(cluster),
            Self::Any(tests) => tests.iter().any(|test| test.passes(cluster)),
            Self::Chain(first, operations) => {
                operations.iter().fold(first.passes(cluster), |left, (operator, right)| {
                    match operator {
                        SetOperator::Intersection => left && right.passes(cluster),
                        SetOperator::Difference => left && !right.passes(cluster),
                        SetOperator::SymmetricDifference => left != right.passes(cluster),
                    }
                })
            }
        }
    }

    /// Returns the number of simple tests that this test is made of.
    pub fn weight(&self) -> usize {
        1 + match self {
            Self::Leading(sets) => sets.len() - 1,
            Self::Not(test) => test.weight(),
            Self::Any(tests) => tests.iter().map(Self::weight).sum(),
            Self::Chain(first, operations) => {
                first.weight() + operations.iter().map(|(_, test)| test.weight()).sum::<usize>()
            }
            _ => 0,
        }
    }

    pub(crate) fn bounds(
        &self,
        budget: &mut SizeBudget,
        span: &Range<usize>,
    ) -> Result<Bounds, Error> {
        let bounds = match self {
            Self::Not(test) => test.bounds(budget, span)?.negated(),
            Self::Any(tests) => {
                let mut parts = Vec::new();
                for test in tests {
                    parts.push(test.bounds(budget, span)?);
                }
                Bounds::any(&parts)
            }
            Self::Chain(first, operations) => {
                let mut left = first.bounds(budget, span)?;
                for (operator, right) in operations {
                    left = combine(&left, *operator, &right.bounds(budget, span)?);
                    budget.spend_on_set(&left.possible, span)?;
                    budget.spend_on_set(&left.certain, span)?;
                }
                left
            }
            Self::Leading(sets) => {
                budget.spend_on_lookup(span)?;
                let Bounds { mut certain, possible } = by_first_scalar(&union_of(sets));
                // Unless a set holds everything, what follows a Prepend may not be in it.
                if sets.iter().all(|set| set.count() <= u32::from(char::MAX)) {
                    certain = certain.difference(&PREPENDS);
                }
                Bounds { certain, possible }
            }
            Self::First(set) => {
                budget.spend_on_lookup(span)?;
                by_first_scalar(set)
            }
            Self::Sole(set) => at_most(family::spread_of_lone(set)),
            Self::Every(set) => at_most(family::spread(set)),
            Self::Stored { set, line_end } => {
                at_most(set.union(&CharSet::from_iter(line_end.then_some('\r'))))
            }
            Self::Keyed(keys) => {
                let firsts = keys.sorted.iter().filter_map(|key| key.chars().next()).collect();
                at_most(family::spread_under(&firsts, keys.case))
            }
        };
        budget.spend_on_set(&bounds.possible, span)?;
        budget.spend_on_set(&bounds.certain, span)?;
        Ok(bounds)
    }
}

/// Returns the bounds of a test of the first scalar in NFC. The first stored scalar decides it, unless its
/// [`family`] has members both in and outside `set`.
fn by_first_scalar(set: &CharSet) -> Bounds {
    let divided = family::divided_by(set);
    Bounds { certain: set.difference(&divided), possible: set.union(&divided) }
}

fn at_most(possible: CharSet) -> Bounds {
    Bounds { certain: CharSet::new(), possible }
}

#[inline(never)]
fn combine(left: &Bounds, operator: SetOperator, right: &Bounds) -> Bounds {
    match operator {
        SetOperator::Intersection => left.and(right),
        SetOperator::Difference => left.and(&right.negated()),
        SetOperator::SymmetricDifference => {
            Bounds::any(&[left.and(&right.negated()), right.and(&left.negated())])
        }
    }
}
