//! The rules by which engines ignore case.

use ucd_tables::engine::Canonicalize;
use ucd_tables::{CharSet, case};

/// The letters that some rules join and simple case folding keeps apart.
const LETTERS_I: [char; 4] = ['I', 'i', '\u{130}', '\u{131}'];

/// A rule for ignoring case. Two scalars match if they have the same [`key`](Self::key).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Folding {
    /// Unicode's simple case folding.
    Simple,
    /// Only `A` to `Z` have another case: Java without `u`, and the regex crate under `(?-u)`.
    Ascii,
    /// The lower case of the upper case: Java with `u`.
    UpperThenLower,
    /// ECMAScript without `u` or `v`.
    Uppercase,
    /// Simple folding that never joins ASCII to anything else: PCRE2's `(?r)`.
    Restricted,
    /// Simple folding in which `i` goes with `İ`, and `ı` with `I`: PCRE2's `(*TURKISH_CASING)`.
    Turkish,
    /// Simple folding in which `i`, `I`, `İ` and `ı` are one letter: Python.
    JoinedI,
    /// The lower case: a backreference in Python.
    Lowercase,
    /// The lower case in the Basic Multilingual Plane, where `İ` has none: .NET's invariant culture.
    Invariant,
}

impl Folding {
    /// Returns the scalar that represents `c` and all of its other cases.
    pub fn key(self, c: char) -> char {
        match (self, c) {
            (Self::Ascii, _) => c.to_ascii_lowercase(),
            (Self::UpperThenLower, _) => case::simple_lowercase(case::simple_uppercase(c)),
            (Self::Uppercase, _) => Canonicalize::Legacy.of(c),
            (Self::Restricted, _) if !c.is_ascii() && case::simple_fold(c).is_ascii() => c,
            (Self::Turkish, 'I') => '\u{131}',
            (Self::Turkish, '\u{130}') => 'i',
            (Self::JoinedI, '\u{130}' | '\u{131}') => 'i',
            (Self::Invariant, '\u{130}' | '\u{10000}'..) => c,
            (Self::Lowercase | Self::Invariant, _) => case::simple_lowercase(c),
            (Self::Simple | Self::Restricted | Self::Turkish | Self::JoinedI, _) => {
                case::simple_fold(c)
            }
        }
    }

    /// Returns the scalars that match `c`, itself included. A scalar may occur twice.
    pub fn equivalents(self, c: char) -> impl Iterator<Item = char> {
        let key = self.key(c);
        case::equivalents(c).chain(LETTERS_I).filter(move |&other| self.key(other) == key)
    }

    /// Returns `set` together with the other cases of its code points.
    pub fn closure(self, set: &CharSet) -> CharSet {
        match self {
            Self::Simple => set.case_closed(),
            _ => with_other_cases(set, |c| self.equivalents(c).any(|other| set.contains(other))),
        }
    }
}

/// Returns `set` together with each other case of a member, under any rule, that `is_taken` accepts.
pub(crate) fn with_other_cases(set: &CharSet, is_taken: impl Fn(char) -> bool) -> CharSet {
    let others = set.case_closed().difference(set);
    let others = others.char_ranges().flatten().chain(LETTERS_I);
    set.union(&others.filter(|&c| is_taken(c)).collect())
}
