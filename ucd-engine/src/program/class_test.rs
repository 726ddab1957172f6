//! Tests one character of the text against a class.
//!
//! At scalar level that is a lookup. At cluster level the full test normalizes the cluster, so
//! three cheaper tests come first: a table for an ASCII byte that is clearly a whole cluster; the
//! scalars that begin no member; and the scalars that begin only members, as `a` does for `\w`.

use std::hash::Hash;
use std::ops::Range;
use std::sync::Arc;

use ucd_syntax::limits::{REMAINDER_BYTES, SizeBudget};
use ucd_syntax::tree::{ClassDef, Cluster, ClusterTest, Members};
use ucd_syntax::{Error, Level};

use crate::text::utf8::{char_at, char_before};
use crate::text::{ByteSet, Haystack, ScalarSet};

/// A class, compiled for matching.
#[derive(Clone)]
pub(crate) struct ClassTest {
    /// The bytes that are members as one-byte characters. At cluster level CR is left out, because
    /// the byte after it can be ASCII and still join it.
    lone_bytes: [bool; 256],
    /// The highest byte that can be a character by itself: 0xFF at byte level, and otherwise 0x7F.
    highest_lone_byte: u8,
    /// Whether each member is one byte.
    pub(crate) is_bytewise: bool,
    /// The complement of `lone_bytes`, for the vector scan that finds the end of a run.
    run_ends: ByteSet,
    /// The bytes that a member can begin with.
    pub(crate) first_bytes: ByteSet,
    /// The scalars that a member can begin with. At scalar level that is the whole test.
    pub(crate) possible: ScalarSet,
    clusters: Option<Arc<ClusterMembers>>,
}

/// The extra data of a class at cluster level.
struct ClusterMembers {
    /// The scalars that begin only members.
    certain: ScalarSet,
    test: ClusterTest,
    /// The steps that one run of `test` is charged.
    weight: usize,
}

impl ClassTest {
    pub(super) fn new(
        class: ClassDef,
        budget: &mut SizeBudget,
        span: &Range<usize>,
    ) -> Result<Self, Error> {
        budget.spend(size_of::<Self>(), span)?;
        let class_level = class.level();
        let (is_bytewise, mut lone_bytes) = (class.is_bytewise(), [false; 256]);
        let (possible, clusters) = match class.members {
            Members::Bytes { bytes, first_scalars } => {
                for (byte, is_member) in lone_bytes.iter_mut().enumerate().skip(0x80) {
                    *is_member = bytes.contains(char::from(byte as u8));
                }
                (first_scalars, None)
            }
            Members::Scalars(set) => (set, None),
            Members::Clusters(test, bounds) => {
                let weight = test.weight();
                budget.spend(size_of::<ClusterMembers>() + weight * 128, span)?;
                let certain = ScalarSet::new(bounds.certain, budget, span)?;
                (bounds.possible, Some(Arc::new(ClusterMembers { certain, test, weight })))
            }
        };
        // A class with bytes past ASCII reads single bytes, and never decodes a scalar.
        let has_high_bytes = class_level == Level::Byte;
        let highest_lone_byte = if has_high_bytes { u8::MAX } else { 0x7F };
        let mut first_bytes = if has_high_bytes {
            ByteSet::default()
        } else {
            ByteSet::first_bytes(possible.char_ranges())
        };
        let possible = ScalarSet::new(possible, budget, span)?;
        let mut run_ends = ByteSet::ALL;
        for byte in 0..=highest_lone_byte {
            let is_member = &mut lone_bytes[usize::from(byte)];
            if byte.is_ascii() && possible.contains(byte.into()) {
                *is_member =
                    clusters.as_ref().is_none_or(|it| byte != b'\r' && it.takes_alone(byte));
            }
            if *is_member {
                first_bytes.insert(byte);
                run_ends.remove(byte);
            }
        }
        Ok(Self {
            lone_bytes,
            highest_lone_byte,
            is_bytewise,
            run_ends,
            first_bytes,
            possible,
            clusters,
        })
    }

    /// Returns a key that is equal for two classes only if they match the same characters.
    pub(super) fn identity(&self) -> impl Eq + Hash {
        (&self.lone_bytes, self.possible.ranges(), self.clusters.as_ref().map(|it| &it.test))
    }

    /// Returns whether `byte`, which is at `at`, is a whole character by a quick test.
    #[inline(always)]
    fn stands_alone(&self, haystack: &Haystack<'_>, at: usize, byte: u8) -> bool {
        if self.clusters.is_some() {
            haystack.is_lone_ascii(at, byte)
        } else {
            byte <= self.highest_lone_byte
        }
    }

    /// Returns whether the character at `at` is a one-byte member. `false` is inconclusive.
    #[inline(always)]
    pub(crate) fn takes_byte(&self, haystack: &Haystack<'_>, at: usize) -> bool {
        let is_member = |&byte: &u8| self.lone_bytes[usize::from(byte)];
        haystack
            .byte(at)
            .filter(is_member)
            .is_some_and(|byte| self.stands_alone(haystack, at, byte))
    }

    /// Returns the end of the character that starts at `at`, if it is a member.
    #[inline(always)]
    pub(crate) fn step(&self, haystack: &mut Haystack<'_>, at: usize) -> Option<usize> {
        let byte = haystack.byte(at)?;
        if self.stands_alone(haystack, at, byte) {
            return self.lone_bytes[usize::from(byte)].then_some(at + 1);
        }
        let first = char_at(haystack.text, at).filter(|&c| self.possible.contains(c))?;
        match &self.clusters {
            None => Some(at + first.len_utf8()),
            Some(clusters) => clusters.step(haystack, at, first),
        }
    }

    /// Returns the start of the character that ends at `at`, if it is a member.
    pub(crate) fn step_back(&self, haystack: &mut Haystack<'_>, at: usize) -> Option<usize> {
        if self.is_bytewise {
            return at.checked_sub(1).filter(|&at| self.takes_byte(haystack, at));
        }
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

    /// Returns the end of the consecutive members that begin at `start`.
    #[inline(always)]
    pub(crate) fn run(&self, haystack: &mut Haystack<'_>, start: usize) -> usize {
        let at = self.skip_lone_bytes(haystack.text, start);
        match haystack.byte(at) {
            Some(byte) if !self.stands_alone(haystack, at, byte) => {
                self.finish_run(haystack, start, at)
            }
            _ => at,
        }
    }

    #[inline(always)]
    fn skip_lone_bytes(&self, bytes: &[u8], at: usize) -> usize {
        // Many runs are always empty or one long, as between fields. Any other is best measured by a
        // vector, since a loop would mispredict its end.
        let is_member =
            |at: usize| bytes.get(at).is_some_and(|&byte| self.lone_bytes[usize::from(byte)]);
        match (is_member(at), is_member(at + 1)) {
            (true, true) => self.run_ends.find(bytes, at + 2),
            (first, _) => at + usize::from(first),
        }
    }

    /// Continues a run that began at `start`, and whose one-byte members ended at `at`.
    fn finish_run(&self, haystack: &mut Haystack<'_>, mut start: usize, mut at: usize) -> usize {
        let Some(clusters) = &self.clusters else {
            return self.possible.skip_members(haystack.text, at);
        };
        loop {
            // The last byte did not stand alone after all, if a mark follows it.
            if at > start && !haystack.between_clusters(at) {
                at -= 1;
            }
            // Every cluster that starts among these scalars is a member, so only the last is measured.
            let end = clusters.certain.skip_members(haystack.text, at);
            if end > at {
                at = match haystack.between_clusters(end) {
                    true => end,
                    false
                        if char_before(haystack.text, end)
                            .is_some_and(|c| haystack.could_join_ill_formed(c)) =>
                    {
                        haystack.previous(Level::Cluster, end, at)
                    }
                    false => haystack.finish_cluster(end),
                };
            }
            let Some(next) = self.step(haystack, at) else { return at };
            (start, at) = (next, self.skip_lone_bytes(haystack.text, next));
        }
    }
}

impl ClusterMembers {
    fn takes_alone(&self, byte: u8) -> bool {
        let c = char::from(byte);
        self.certain.contains(c) || self.test.passes(&Cluster::whole(c.encode_utf8(&mut [0; 4])))
    }

    fn step(&self, haystack: &mut Haystack<'_>, at: usize, first: char) -> Option<usize> {
        let end = haystack.cluster_end(at);
        if self.certain.contains(first) && !haystack.could_join_ill_formed(first) {
            return Some(end);
        }
        let text = haystack.well_formed(at..end)?;
        let cluster = if text.len() > REMAINDER_BYTES && !haystack.stands_between_clusters(at) {
            haystack.spend(self.weight + REMAINDER_BYTES);
            Cluster::remainder(text)
        } else {
            haystack.spend(self.weight + text.len());
            Cluster::whole(text)
        };
        self.test.passes(&cluster).then_some(end)
    }
}
