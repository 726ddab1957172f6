//! The rules by which engines compare the text of a case-insensitive backreference.

use ucd_syntax::tree::Backreference;
use ucd_syntax::{Case, Folding};
use ucd_tables::engine::Canonicalize;
use ucd_tables::{CharSet, case};

use crate::util::{chars_set, property, sorted_indexes};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum CaseRule {
    Sensitive,
    /// The rule of one of the source syntaxes.
    Folded(Folding),
    /// A rule that resembles case folding, but is not known exactly for any cased character.
    Other,
}

impl CaseRule {
    pub(crate) fn of(reference: &Backreference) -> Self {
        match reference.case {
            Case::Sensitive => Self::Sensitive,
            Case::Folded => Self::Folded(reference.folding),
        }
    }

    /// Returns the key of `c`. Two characters compare equal if their keys do.
    fn key(self, c: char) -> char {
        match self {
            Self::Sensitive => c,
            Self::Folded(folding) => folding.key(c),
            Self::Other => case::simple_fold(c),
        }
    }

    /// Partitions `cased` into its equivalence classes, sorted by key.
    fn classes(self, cased: &[char]) -> Vec<(char, Vec<char>)> {
        let mut classes: Vec<(char, Vec<char>)> = Vec::new();
        for index in sorted_indexes(cased.len(), &|index| [self.key(cased[index]) as usize, 0, 0]) {
            let (c, key) = (cased[index], self.key(cased[index]));
            match classes.last_mut() {
                Some((last, members)) if *last == key => members.push(c),
                _ => classes.push((key, vec![c])),
            }
        }
        classes
    }

    /// Returns the characters whose equivalents differ between the two rules.
    pub(crate) fn disagreements(self, other: Self) -> CharSet {
        let cased = Vec::from_iter(property("Cased").char_ranges().flatten());
        let (ours, theirs) = (self.classes(&cased), other.classes(&cased));
        let mut differing = Vec::new();
        for (classes, rule, others) in [(&ours, other, &theirs), (&theirs, self, &ours)] {
            for (_, members) in classes.iter().filter(|class| class.1.len() > 1) {
                let key = rule.key(members[0]);
                let (_, counterpart) = &others[others.partition_point(|class| class.0 < key)];
                if other == Self::Other || counterpart != members {
                    differing.extend_from_slice(members);
                }
            }
        }
        chars_set(&differing)
    }

    /// Converts the rule of JavaScript's `i` flag into the standard's Canonicalize operation.
    pub(crate) fn js_flag(self) -> Canonicalize {
        match self {
            Self::Folded(Folding::Uppercase) => Canonicalize::Legacy,
            _ => Canonicalize::Unicode,
        }
    }
}
