//! Matches one character of the text: a scalar or a cluster.

use std::ops::Range;

use ucd_tables::CharSet;

use super::haystack::Haystack;
use super::lookup::{ByteSet, Lookup};
use ucd_syntax::Case;
use ucd_syntax::limits::{self, SizeBudget};
use ucd_syntax::text::{char_at, char_before};
use ucd_syntax::tree::{Class, Cluster, ClusterTest, Members, Origin};
use ucd_syntax::{Error, Level};

/// A class or a literal character, ready to match.
#[derive(Debug)]
pub(crate) struct Element {
    /// The scalars that a match can begin with. At scalar level that is the whole test.
    pub(super) possible: Lookup,
    pub(super) first_bytes: ByteSet,
    clusters: Option<Box<Clusters>>,
    /// The key of the literal cluster that this is.
    pub(super) literal: Option<(String, Case)>,
}

#[derive(Debug)]
struct Clusters {
    /// The answer for each cluster of one ASCII byte.
    ascii: [bool; 128],
    /// The scalars that begin only clusters that match.
    certain: Lookup,
    test: ClusterTest,
    weight: usize,
}

impl Element {
    pub(crate) fn new(
        class: &Class,
        budget: &mut SizeBudget,
        span: &Range<usize>,
    ) -> Result<Self, Error> {
        let (test, bounds) = match &class.members {
            Members::Scalars(set) => return Self::of_scalars(set.clone(), budget, span),
            Members::Clusters(test, bounds) => (test.clone(), bounds),
        };
        let weight = test.weight();
        budget.spend(size_of::<Clusters>() + weight * 128, span)?;
        let element = Self::of_scalars(bounds.possible.clone(), budget, span)?;
        let certain = Lookup::new(bounds.certain.clone(), budget, span)?;
        let ascii = std::array::from_fn(|byte| {
            let c = char::from(byte as u8);
            certain.contains(c)
                || element.possible.contains(c)
                    && test.passes(&Cluster::whole(c.encode_utf8(&mut [0; 4])))
        });
        let literal = match &class.origin {
            Origin::Literal { key, case } => Some((key.clone(), *case)),
            Origin::Properties(_) => None,
        };
        Ok(Self {
            clusters: Some(Box::new(Clusters { ascii, certain, test, weight })),
            literal,
            ..element
        })
    }

    fn of_scalars(
        set: CharSet,
        budget: &mut SizeBudget,
        span: &Range<usize>,
    ) -> Result<Self, Error> {
        budget.spend(size_of::<Self>(), span)?;
        let first_bytes = ByteSet::first_bytes(set.char_ranges());
        Ok(Self {
            possible: Lookup::new(set, budget, span)?,
            first_bytes,
            clusters: None,
            literal: None,
        })
    }

    #[inline(always)]
    pub(crate) fn level(&self) -> Level {
        if self.clusters.is_some() { Level::Cluster } else { Level::Scalar }
    }

    /// Whether it matches exactly the clusters whose first scalar is in a table.
    pub(super) fn goes_by_first_scalar(&self) -> bool {
        self.possible.table().is_some()
            && self
                .clusters
                .as_ref()
                .is_some_and(|clusters| clusters.certain.set() == self.possible.set())
    }

    /// The end of the character that starts at `at`, if it matches.
    #[inline(always)]
    pub(super) fn step(&self, haystack: &mut Haystack<'_>, at: usize) -> Option<usize> {
        let Some(clusters) = &self.clusters else {
            return char_at(haystack.text, at)
                .filter(|&c| self.possible.contains(c))
                .map(|c| at + c.len_utf8());
        };
        let byte = haystack.byte(at)?;
        if haystack.is_lone_ascii(at, byte) {
            return clusters.ascii[usize::from(byte & 0x7F)].then_some(at + 1);
        }
        let first = char_at(haystack.text, at).filter(|&c| self.possible.contains(c))?;
        clusters.step(haystack, at, first)
    }

    /// The start of the character that ends at `at`, if it matches.
    #[inline]
    pub(super) fn step_back(&self, haystack: &mut Haystack<'_>, at: usize) -> Option<usize> {
        if self.clusters.is_none() {
            return char_before(haystack.text, at)
                .filter(|&c| self.possible.contains(c))
                .map(|c| at - c.len_utf8());
        }
        if at == 0 || !haystack.stands_between_clusters(at) {
            return None;
        }
        let start = haystack.previous(Level::Cluster, at, 0);
        self.step(haystack, start).map(|_| start)
    }

    /// The end of as many matching characters as start at `start`.
    #[inline(always)]
    pub(super) fn run(&self, haystack: &mut Haystack<'_>, start: usize) -> usize {
        let Some(clusters) = &self.clusters else {
            return self.possible.skip_members(haystack.text, start);
        };
        let mut at = start;
        loop {
            // Every cluster that starts among these scalars matches, so only the last is measured.
            let end = clusters.certain.skip_members(haystack.text, at);
            if end > at {
                at =
                    if haystack.between_clusters(end) { end } else { haystack.finish_cluster(end) };
            }
            match self.step(haystack, at) {
                Some(next) => at = next,
                None => return at,
            }
        }
    }
}

impl Clusters {
    fn step(&self, haystack: &mut Haystack<'_>, at: usize, first: char) -> Option<usize> {
        let end = haystack.cluster_end(at);
        if self.certain.contains(first) {
            return Some(end);
        }
        let text = &haystack.text[at..end];
        let cluster =
            if text.len() > limits::REMAINDER_BYTES && !haystack.stands_between_clusters(at) {
                haystack.spend(self.weight + limits::REMAINDER_BYTES);
                Cluster::remainder(text)
            } else {
                haystack.spend(self.weight + text.len());
                Cluster::whole(text)
            };
        self.test.passes(&cluster).then_some(end)
    }
}
