//! The result of a translation.

use std::fmt;
use std::ops::Range;

use super::fault::Fault;

/// A pattern for another engine, and what its caller must know. It displays as the pattern.
///
/// ```
/// use ucd_regex::RegexBuilder;
/// use ucd_regex::export::{Dialect, Translator};
///
/// let source = RegexBuilder::new(r"(?u)(?>a+)(?<x>b)");
/// let js = Translator::new(Dialect::Js).translate(&source)?;
/// assert_eq!((js.pattern(), js.flags()), (r"(?=(a+))\1(b)", "u"));
/// assert_eq!(js.groups(), [Some(2)]);
/// assert_eq!(js.names().collect::<Vec<_>>(), [("x", 2)]);
/// assert!(js.warnings().is_empty());
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Translation {
    pub(super) pattern: String,
    pub(super) flags: String,
    pub(super) groups: Vec<Option<usize>>,
    /// Of the source's groups, from group 1.
    pub(super) names: Vec<Option<String>>,
    pub(super) warnings: Vec<TranslationWarning>,
}

impl Translation {
    /// The text of the pattern.
    pub fn pattern(&self) -> &str {
        &self.pattern
    }

    /// What the target needs outside the pattern. It is empty but for JavaScript.
    pub fn flags(&self) -> &str {
        &self.flags
    }

    /// The target's number for each group of the source, from group 1. It is `None` in the dialects
    /// that report no groups: `portable`, `posix` and `xsd`.
    pub fn groups(&self) -> &[Option<usize>] {
        &self.groups
    }

    /// The name and the target's number of each named group, in the source's order. The pattern
    /// itself has none, unless it has a balancing group or a recursion level. A name that several groups
    /// share comes once for each, and means the first of them that captured.
    pub fn names(&self) -> impl Iterator<Item = (&str, usize)> {
        self.names
            .iter()
            .zip(&self.groups)
            .filter_map(|(name, number)| name.as_deref().zip(*number))
    }

    /// Where the target may answer otherwise than the source, in order. With none, the translation is
    /// exact.
    pub fn warnings(&self) -> &[TranslationWarning] {
        &self.warnings
    }
}

impl fmt::Display for Translation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.pattern)
    }
}

/// A part of a pattern on which two engines may differ, however it is written. It displays as one
/// line: the place, the difference and a way round it.
///
/// ```
/// use ucd_regex::RegexBuilder;
/// use ucd_regex::export::{Dialect, Difference, Translator};
///
/// let pattern = r"(?u)(?:(a)|b)+";
/// let js = Translator::new(Dialect::Js).translate(&RegexBuilder::new(pattern))?;
/// let [warning] = js.warnings() else { panic!() };
/// assert_eq!(warning.difference(), Difference::GroupInRepetition);
/// assert_eq!(&pattern[warning.span()], "(a)");
/// assert!(warning.message().starts_with("this group is inside a repetition"));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TranslationWarning {
    pub(super) span: Range<usize>,
    pub(super) difference: Difference,
    /// What an [`EngineFault`](Difference::EngineFault) is.
    pub(super) fault: Option<Fault>,
}

/// What a [`TranslationWarning`] is about. Its example shows one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Difference {
    /// Engines differ on what a group keeps from an earlier or an abandoned iteration.
    GroupInRepetition,
    /// They try the lengths of a lookbehind in different orders.
    GroupInLookbehind,
    /// They differ on whether an iteration that consumes nothing counts, and on what follows it.
    EmptyIteration,
    /// A backreference to an unset group fails in one, and matches the empty text in the other.
    UnsetGroup,
    /// A backreference ignores case by a rule that the target lacks.
    CaseRule,
    /// JavaScript without `u` can take half of an astral character, and the translation takes it all.
    AstralCharacter,
    /// Without lookbehind, a match that starts between CR and LF cannot see the CR.
    StartInsideLineEnd,
    /// The source has a `(*LIMIT_…)` option, so it may give up on a search that the target completes.
    SearchLimit,
    /// Java's `\b` counts the nonspacing marks after a letter as a part of the word. Seeing that letter
    /// takes lookaround that the target lacks, so the translation counts no mark.
    MarkAtWordBoundary,
    /// The target's engine is known to get this construct wrong on some texts, and it has no other
    /// spelling. The [message](TranslationWarning::message) names the fault.
    EngineFault,
}

impl TranslationWarning {
    /// What it is about.
    pub fn difference(&self) -> Difference {
        self.difference
    }

    /// The bytes of the source that it is about.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// The difference and a way round it, without the place. Its wording may change in any release.
    pub fn message(&self) -> &str {
        match self.difference {
            Difference::GroupInRepetition => {
                "this group is inside a repetition, and the engines differ on what it keeps from an \
                 earlier or abandoned iteration; use `(?:…)` if it is not needed"
            }
            Difference::GroupInLookbehind => {
                "this lookbehind has a group and varies in length, and the engines try its lengths \
                 in different orders; give it one length"
            }
            Difference::EmptyIteration => {
                "this can repeat without consuming anything, and the engines differ on such an \
                 iteration; make its body take at least one character"
            }
            Difference::UnsetGroup => {
                "this group may be unset here, and then one engine fails where the other matches \
                 nothing; make the group always take part, as in `(a?)`"
            }
            Difference::CaseRule => {
                "the target cannot ignore case in this backreference as the source does, so some \
                 letters compare otherwise; compare the groups in code"
            }
            Difference::AstralCharacter => {
                "without the `u` flag JavaScript can take half of a character past U+FFFF here, and \
                 the translation takes all of it; add `u` to the source"
            }
            Difference::StartInsideLineEnd => {
                "without lookbehind this also holds for a match that starts between a final CR and \
                 LF; skip such a match, or write `\\z` for the end of the text"
            }
            Difference::SearchLimit => {
                "the target has no `(*LIMIT_…)`, so it goes on where the source would give up; bound \
                 the search by the target's own means"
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
