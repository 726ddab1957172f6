//! The rules by which engines compare a backreference when they ignore case.

use std::collections::HashMap;

use ucd_tables::engine::Canonicalize;
use ucd_tables::{CharSet, case};

use super::known::named;
use ucd_syntax::tree::Backreference;
use ucd_syntax::{Case, Folding};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum CaseRule {
    Sensitive,
    /// That of a syntax which we read.
    Folded(Folding),
    /// Python's.
    Lowercase,
    /// Something like folding, which is trusted for no cased character.
    Other,
}

impl CaseRule {
    pub(super) fn of(reference: &Backreference) -> Self {
        match reference.case {
            Case::Sensitive => Self::Sensitive,
            Case::Folded => Self::Folded(reference.folding),
        }
    }

    /// What the characters that it equates have in common.
    fn key(self, c: char) -> char {
        match self {
            Self::Sensitive => c,
            Self::Folded(folding) => folding.key(c),
            Self::Other => case::simple_fold(c),
            Self::Lowercase => case::simple_lowercase(c),
        }
    }

    /// Each character that the rule equates with others, and all of those, itself included.
    fn equivalents(self) -> HashMap<char, Vec<char>> {
        let cased = || named("Cased").char_ranges().flatten();
        let mut by_key = HashMap::<char, Vec<char>>::new();
        cased().for_each(|c| by_key.entry(self.key(c)).or_default().push(c));
        let entries = cased().map(|c| (c, by_key[&self.key(c)].clone()));
        entries.filter(|(_, all)| all.len() > 1).collect()
    }

    /// The characters that one rule equates with something that the other does not.
    pub(super) fn disagreements(self, other: Self) -> CharSet {
        let (ours, theirs) = (self.equivalents(), other.equivalents());
        let differs = |c: &char| other == Self::Other || ours.get(c) != theirs.get(c);
        ours.keys().chain(theirs.keys()).copied().filter(differs).collect()
    }

    /// Whether JavaScript's `i` flag, whose rule this must be, leaves `c` as it is.
    pub(super) fn is_alone(self, c: char) -> bool {
        self.canonicalize().equivalents(c).count() == 1
    }

    /// What `set` matches under JavaScript's `i` flag, whose rule this must be.
    pub(super) fn closure(self, set: &CharSet) -> CharSet {
        self.canonicalize().closure(set)
    }

    fn canonicalize(self) -> Canonicalize {
        if self == Self::Folded(Folding::Uppercase) {
            Canonicalize::Legacy
        } else {
            Canonicalize::Unicode
        }
    }
}
