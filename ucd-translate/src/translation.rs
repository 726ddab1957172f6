//! The settings and the result of a translation.

use std::fmt;
use std::ops::Range;

use ucd_tables::CharSet;

use crate::Dialect;
use crate::targets::Fault;

/// The settings of a translation.
#[derive(Clone, Debug)]
pub struct Request {
    /// The target.
    pub dialect: Dialect,
    /// Where the translation may match.
    pub extent: Extent,
    /// How it writes sets.
    pub sets: Sets,
    /// Whether its groups have names.
    pub names: Names,
    /// The only characters that the caller's texts hold, if the caller has promised that.
    pub texts: Option<CharSet>,
}

impl Request {
    /// Creates the default request for `dialect`.
    pub fn new(dialect: Dialect) -> Self {
        Self {
            dialect,
            extent: Extent::Search,
            sets: Sets::Named,
            names: Names::Dropped,
            texts: None,
        }
    }
}

/// What becomes of the names of groups.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Names {
    /// The groups have only numbers.
    Dropped,
    /// Each group keeps its name, if the target has names.
    Kept,
}

/// Where a translated pattern may match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// Wherever the source does.
    Search,
    /// Only on the whole text.
    Whole,
}

/// How a translation writes sets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sets {
    /// With the target's property names and shorthands, where it has them.
    Named,
    /// As lists of code points.
    Expanded,
}

/// A translated pattern, with its flags, its group numbers and any warnings.
///
/// `Translator::translate` returns one, and has an example. `Display` prints the pattern alone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Translation {
    pub(crate) pattern: String,
    pub(crate) flags: String,
    pub(crate) groups: Vec<Option<usize>>,
    /// For each group of the source, from group 1, the numbers of all its copies if it has several.
    pub(crate) copies: Vec<Vec<usize>>,
    /// The names of the source's groups, from group 1.
    pub(crate) names: Vec<Option<String>>,
    pub(crate) warnings: Vec<TranslationWarning>,
}

impl Translation {
    /// Returns the text of the pattern.
    pub fn pattern(&self) -> &str {
        &self.pattern
    }

    /// Returns the flags to compile the pattern with, such as `"iu"`. Only JavaScript has any.
    pub fn flags(&self) -> &str {
        &self.flags
    }

    /// Returns the number that each group of the source has in the translation, from group 1.
    ///
    /// The numbers differ if the translator had to add groups. Each is `None` in the dialects that
    /// report no groups: `portable`, `posix` and `xsd`.
    pub fn groups(&self) -> &[Option<usize>] {
        &self.groups
    }

    /// Returns the numbers of all the groups that stand for the source's group `number`, which counts from
    /// 1. The first of them that has captured holds what the source's group would.
    ///
    /// There is just one, that of [`groups`](Self::groups), unless the translation warns of a
    /// [`SharedGroup`](Difference::SharedGroup). There is none if the source or the dialect has no such group.
    pub fn copies(&self, number: usize) -> &[usize] {
        let index = number.wrapping_sub(1);
        match (self.copies.get(index), self.groups.get(index)) {
            (Some(copies), _) if !copies.is_empty() => copies,
            (_, group) => group.map_or(&[], Option::as_slice),
        }
    }

    /// Returns the name of each named group of the source, with its number in the translation.
    ///
    /// The translated pattern has no names, unless `Translator::keep_names` asks for them, or a balancing
    /// group or a recursion level needs them. A name that several groups or [copies](Self::copies) share
    /// appears once for each, and means the first that captured.
    pub fn names(&self) -> impl Iterator<Item = (&str, usize)> {
        let named =
            self.names.iter().zip(1..).filter_map(|(name, group)| Some((name.as_deref()?, group)));
        named.flat_map(|(name, group)| self.copies(group).iter().map(move |&number| (name, number)))
    }

    /// Returns the places where the target may match differently from the source, in order. If
    /// there are none, the translation is exact.
    pub fn warnings(&self) -> &[TranslationWarning] {
        &self.warnings
    }
}

impl fmt::Display for Translation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.pattern)
    }
}

/// A part of a pattern that the target may match differently, however it is written.
///
/// `Display` prints one line: the position, the difference and a way to avoid it. `Translator` has
/// an example.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TranslationWarning {
    pub(crate) span: Range<usize>,
    pub(crate) difference: Difference,
    /// The bug, if the difference is an [`EngineFault`](Difference::EngineFault).
    pub(crate) fault: Option<Fault>,
}

/// The kind of a [`TranslationWarning`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Difference {
    /// The engines differ on what a group keeps from an earlier or failed iteration: `(?:(a)|b)*`.
    GroupInRepetition,
    /// The engines try the lengths of a lookbehind in different orders: `(?<=(a|ba))c`.
    GroupInLookbehind,
    /// The engines differ on what an iteration that matches the empty string does: `(?:|a)*`.
    EmptyIteration,
    /// A backreference to an unset group fails in one engine, and matches in the other: `(a)?\1`.
    UnsetGroup,
    /// A backreference ignores case by a rule that the target lacks: `(a)(?i)\1`.
    CaseRule,
    /// The source is .NET, or JavaScript without `u`, and can match half of a surrogate pair. The
    /// translation matches the whole character.
    AstralCharacter,
    /// The target has no lookbehind, so a match that starts between CR and LF cannot see the CR.
    StartInsideLineEnd,
    /// The source has a `(*LIMIT_…)` option, so it may give up on a search that the target completes.
    SearchLimit,
    /// Java's `\b` counts the nonspacing marks after a letter as part of the word. The target cannot
    /// look back to that letter, so the translation counts no mark.
    MarkAtWordBoundary,
    /// The target engine has a known bug in this construct, and no other spelling avoids it. The
    /// [message](TranslationWarning::message) describes the bug.
    EngineFault,
    /// One group of the source captures in several places, and the target needs a group for each:
    /// .NET's `(?<n>a)|(?<n>b)`. [`Translation::copies`] lists them.
    SharedGroup,
    /// Oniguruma and Ruby keep what a recursive call captures, and the target undoes it: `(a\g<1>?b)`.
    GroupInCall,
}

impl TranslationWarning {
    /// Returns the kind of difference.
    pub fn difference(&self) -> Difference {
        self.difference
    }

    /// Returns the byte range of the source pattern that the warning is about.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// Returns the difference and a way to avoid it. The wording may change in any release.
    pub fn message(&self) -> &str {
        match self.difference {
            Difference::GroupInRepetition => {
                "this group is inside a repetition, and the engines differ on what it keeps from an \
                 earlier or abandoned iteration; use `(?:…)` if it is not needed"
            }
            Difference::GroupInLookbehind => {
                "this lookbehind has a group and varies in length, and the engines try its lengths \
                 in different orders; give it a fixed length"
            }
            Difference::EmptyIteration => {
                "the body of this repetition can match the empty string, and the engines treat such \
                 an iteration differently; make it match at least one character"
            }
            Difference::UnsetGroup => {
                "the group may be unset here, and then this backreference fails in one engine and \
                 matches the empty string in the other; make the group always match, as in `(a?)`"
            }
            Difference::CaseRule => {
                "the target cannot ignore case in this backreference as the source does, so some \
                 letters compare differently; compare the groups in code"
            }
            Difference::AstralCharacter => {
                "the source's engine can match half of a character above U+FFFF here, and the \
                 translation matches all of it; in JavaScript add `u`, or promise texts without \
                 such characters (--texts)"
            }
            Difference::StartInsideLineEnd => {
                "without lookbehind this also matches if the match starts between a final CR and \
                 LF; skip such a match, or write `\\z` for the end of the text"
            }
            Difference::SearchLimit => {
                "the target has no `(*LIMIT_…)`, so it keeps searching where the source would give \
                 up; set a limit through the target's own API"
            }
            Difference::MarkAtWordBoundary => {
                "Java counts a nonspacing mark after a letter as a part of the word, and the target \
                 cannot see that here, so the two differ beside such a mark; write `(?<!\\w)` or \
                 `(?!\\w)` if marks do not matter"
            }
            Difference::SharedGroup => {
                "this group captures in several places, and the translation has a group for each; read \
                 the first of its copies that is set, or give each place its own group"
            }
            Difference::GroupInCall => {
                "the source keeps what this call captures, and the target undoes that when the call \
                 returns; use only the whole match, or groups outside the recursion"
            }
            Difference::EngineFault => self.fault.map_or("", Fault::message),
        }
    }
}

impl fmt::Display for TranslationWarning {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        ucd_syntax::write_placed(formatter, &self.span, self.message())
    }
}
