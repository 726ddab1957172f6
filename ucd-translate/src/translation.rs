//! The settings and the result of a translation.

use std::fmt;
use std::ops::Range;

use crate::targets::Fault;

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

    /// Returns the name of each named group of the source, with its number in the translation.
    ///
    /// The translated pattern has no names, unless it has a balancing group or a recursion level.
    /// A name that several groups share appears once for each, and means the first that captured.
    pub fn names(&self) -> impl Iterator<Item = (&str, usize)> {
        self.names
            .iter()
            .zip(&self.groups)
            .filter_map(|(name, number)| name.as_deref().zip(*number))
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
    /// The source is JavaScript without `u`, and can match half of a surrogate pair. The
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
                "without the `u` flag JavaScript can match half of a character above U+FFFF here, and \
                 the translation matches all of it; add `u` to the source"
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
            Difference::EngineFault => self.fault.map_or("", Fault::message),
        }
    }
}

impl fmt::Display for TranslationWarning {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        ucd_syntax::write_placed(formatter, &self.span, self.message())
    }
}
