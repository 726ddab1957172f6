//! Tests one character of the text against a class.
//!
//! At scalar level that is a lookup. At cluster level the full test normalizes the cluster, so
//! three cheaper tests come first: a table for an ASCII byte that is clearly a whole cluster; the
//! scalars that begin no member; and the scalars that begin only members, as `a` does for `\w`.

use std::sync::OnceLock;

use ucd_syntax::limits::REMAINDER_BYTES;
use ucd_syntax::tree::{ClassDef, Cluster, ClusterTest, Members, Origin};
use ucd_syntax::{Case, Level};

use crate::text::utf8::{char_at, char_before};
use crate::text::{ByteSet, Haystack, Lookup, ScalarSet};

/// A class, compiled for matching. Programs [share](Self::shared) it.
pub(crate) struct ClassTest {
    /// The bytes that are members as one-byte characters. At cluster level CR is left out, because
    /// the byte after it can be ASCII and still join it.
    lone_bytes: [bool; 256],
    /// The highest byte that can be a character by itself: 0xFF at byte level, and otherwise 0x7F.
    highest_lone_byte: u8,
    /// Whether each member is one byte.
    pub(crate) is_bytewise: bool,
    /// The complement of `lone_bytes`, for the vector scan that finds the end of a run.
    pub(crate) run_ends: ByteSet,
    /// The bytes that a member can begin with.
    pub(crate) first_bytes: ByteSet,
    /// The scalars that a member can begin with. At scalar level that is the whole test.
    pub(crate) possible: ScalarSet,
    pub(crate) clusters: Option<Box<ClusterMembers>>,
    /// The bytes of each member, if there are only a few. The prefilter fills this in.
    pub(crate) spellings: OnceLock<Option<Vec<Vec<u8>>>>,
}

/// The extra data of a class at cluster level.
pub(crate) struct ClusterMembers {
    /// The scalars that begin only members.
    pub(super) certain: ScalarSet,
    pub(crate) test: ClusterTest,
    /// The key and the case of the literal that the class stands for, if it does for one.
    pub(crate) literal: Option<(String, Case)>,
    /// The steps that one run of `test` is charged.
    weight: usize,
}

impl ClassTest {
    pub(super) fn new(class: ClassDef, lookup: Lookup) -> Self {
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
                let (certain, weight) = (ScalarSet::new(bounds.certain, lookup), test.weight());
                let literal = match class.origin {
                    Origin::Literal { key, case } => Some((key, case)),
                    Origin::Properties(_) => None,
                };
                (bounds.possible, Some(Box::new(ClusterMembers { certain, test, literal, weight })))
            }
        };
        // A class with bytes past ASCII reads single bytes, and never decodes a scalar.
        let has_high_bytes = class_level == Level::Byte;
        let highest_lone_byte = if has_high_bytes { u8::MAX } else { 0x7F };
        let mut first_bytes =
            if has_high_bytes { ByteSet::default() } else { ByteSet::first_bytes(&possible) };
        let possible = ScalarSet::new(possible, lookup);
        let mut run_ends = ByteSet::ALL;
        for byte in 0..=highest_lone_byte {
            let is_member = &mut lone_bytes[usize::from(byte)];
            if byte.is_ascii() && possible.contains(byte.into()) {
                *is_member =
                    clusters.as_ref().is_none_or(|it| byte != b'\r' && it.passes_alone(byte));
            }
            if *is_member {
                first_bytes.insert(byte);
                run_ends.remove(byte);
            }
        }
        Self {
            lone_bytes,
            highest_lone_byte,
            is_bytewise,
            run_ends,
            first_bytes,
            possible,
            clusters,
            spellings: OnceLock::new(),
        }
    }

    /// Returns whether this is a class of bytes, some of which are not ASCII.
    pub(crate) fn has_high_bytes(&self) -> bool {
        !self.highest_lone_byte.is_ascii()
    }

    /// Returns whether all the clusters that begin with `first` are members, or none is.
    pub(crate) fn is_decided_by(&self, first: char) -> bool {
        (self.clusters.as_ref())
            .is_none_or(|it| it.certain.contains(first) || !self.possible.contains(first))
    }

    /// Returns whether `byte` is a member, where it is a whole character.
    #[inline(always)]
    pub(crate) fn takes_alone(&self, byte: u8) -> bool {
        self.lone_bytes[usize::from(byte)]
    }

    /// Returns whether a member starts at `at`, or `None` unless the text plainly ends there or has a
    /// character of one byte.
    #[inline(always)]
    pub(crate) fn is_member_at(&self, text: &[u8], at: usize) -> Option<bool> {
        let Some(&byte) = text.get(at) else { return Some(false) };
        let is_whole = match self.clusters {
            Some(_) => byte != b'\r' && (byte | text.get(at + 1).copied().unwrap_or(0)).is_ascii(),
            None => byte <= self.highest_lone_byte,
        };
        is_whole.then_some(self.takes_alone(byte))
    }

    /// Returns whether a member ends at `at`, or `None` unless the text plainly starts there or has a
    /// character of one byte before it.
    #[inline(always)]
    pub(crate) fn is_member_before(&self, text: &[u8], at: usize) -> Option<bool> {
        let Some(last) = at.checked_sub(1) else { return Some(false) };
        // No ASCII character but CR forms a cluster with the ASCII after it.
        let before = text.get(last.wrapping_sub(1)).copied().unwrap_or(0);
        let may_be_joined = self.clusters.is_some() && (before == b'\r' || !before.is_ascii());
        self.is_member_at(text, last).filter(|_| !may_be_joined)
    }

    /// Returns the end of the character that starts at `at`, if it is a member.
    #[inline(always)]
    pub(crate) fn step(&self, haystack: &mut Haystack<'_>, at: usize) -> Option<usize> {
        match self.is_member_at(haystack.text, at) {
            Some(is_member) => is_member.then_some(at + 1),
            None => self.step_over_wide(haystack, at),
        }
    }

    #[inline(never)]
    fn step_over_wide(&self, haystack: &mut Haystack<'_>, at: usize) -> Option<usize> {
        let first = char_at(haystack.text, at).filter(|&c| self.possible.contains(c))?;
        match &self.clusters {
            None => Some(at + first.len_utf8()),
            Some(clusters) => clusters.step(haystack, at, first),
        }
    }

    /// Returns the start of the character that ends at `at`, if it is a member.
    #[inline(always)]
    pub(crate) fn step_back(&self, haystack: &mut Haystack<'_>, at: usize) -> Option<usize> {
        match self.is_member_before(haystack.text, at) {
            Some(is_member) => is_member.then(|| at - 1),
            None => self.step_back_over_wide(haystack, at),
        }
    }

    #[inline(never)]
    fn step_back_over_wide(&self, haystack: &mut Haystack<'_>, at: usize) -> Option<usize> {
        if self.clusters.is_none() {
            return char_before(haystack.text, at)
                .filter(|&c| self.possible.contains(c))
                .map(|c| at - c.len_utf8());
        }
        if !haystack.stands_between_clusters(at) {
            return None;
        }
        let start = haystack.previous(Level::Cluster, at, 0);
        self.step(haystack, start).map(|_| start)
    }

    /// Returns the end of the consecutive members that begin at `start`, and counts the steps.
    #[inline(always)]
    pub(crate) fn run(&self, haystack: &mut Haystack<'_>, start: usize) -> usize {
        let at = self.skip_lone_bytes(haystack.text, start);
        haystack.spend_on_scan(at - start);
        if self.is_member_at(haystack.text, at).is_some() {
            return at;
        }
        let end = self.finish_run(haystack, start, at);
        haystack.spend(end.saturating_sub(at));
        end
    }

    #[inline(always)]
    pub(crate) fn skip_lone_bytes(&self, bytes: &[u8], at: usize) -> usize {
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
    fn passes_alone(&self, byte: u8) -> bool {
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
