//! The options in force at one place in a pattern.

use std::ops::Range;

use ucd_tables::{AsciiOnly, normalization};

use crate::Error;
use crate::syntax::{Flag, OptionChange};

/// What counts as one character.
///
/// ```
/// use ucd_regex::{Level, RegexBuilder};
///
/// let first = |level| RegexBuilder::new(".").level(level).build().unwrap().find("e\u{301}");
/// assert_eq!(first(Level::Cluster)?.unwrap().as_str(), "e\u{301}");
/// assert_eq!(first(Level::Scalar)?.unwrap().as_str(), "e");
/// # Ok::<(), ucd_regex::SearchError>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Level {
    /// An extended grapheme cluster, compared under canonical equivalence: `(?X)`.
    #[default]
    Cluster,
    /// A Unicode scalar value, compared as stored: `(?u)`.
    Scalar,
}

/// Whether a comparison folds case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Case {
    Sensitive,
    Folded,
}

impl Case {
    /// What texts have in common when they are equal at cluster level.
    pub(crate) fn key(self, text: &str) -> String {
        match self {
            Self::Sensitive => normalization::nfd(text).collect(),
            Self::Folded => normalization::caseless_nfd(text).collect(),
        }
    }
}

/// The flag of each ASCII-only option.
pub(crate) const ASCII_FLAGS: [(Flag, AsciiOnly); 4] = [
    (Flag::AsciiDigit, AsciiOnly::DIGIT),
    (Flag::AsciiSpace, AsciiOnly::SPACE),
    (Flag::AsciiWord, AsciiOnly::WORD),
    (Flag::AsciiPosix, AsciiOnly::POSIX),
];

/// A set of [`Flag`]s.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Options(u32);

impl Default for Options {
    fn default() -> Self {
        Self(bit(Flag::DefaultWordBoundaries))
    }
}

fn bit(flag: Flag) -> u32 {
    1 << flag as u32
}

impl Options {
    pub(crate) fn has(self, flag: Flag) -> bool {
        self.0 & bit(flag) != 0
    }

    pub(crate) fn set(&mut self, flag: Flag, on: bool) {
        // Each pair of exclusive flags is kept as the bit of the one that is not the default.
        let (flag, on) = match flag {
            Flag::ClusterLevel => (Flag::ScalarLevel, !on),
            Flag::ClusterSegments => (Flag::WordSegments, !on),
            _ => (flag, on),
        };
        self.0 = if on { self.0 | bit(flag) } else { self.0 & !bit(flag) };
    }

    pub(crate) fn apply(&mut self, change: &OptionChange) {
        if change.reset {
            self.0 = Self::default().0 | self.0 & bit(Flag::ScalarLevel);
        }
        change.enable.iter().for_each(|&flag| self.set(flag, true));
        change.disable.iter().for_each(|&flag| self.set(flag, false));
    }

    /// Applies the change written at `span`, unless it asks for what no matcher here does.
    pub(crate) fn apply_supported(
        &mut self,
        change: &OptionChange,
        span: &Range<usize>,
    ) -> Result<(), Error> {
        if change.enable.contains(&Flag::ByteLevel) {
            return Err(Error::unsupported(
                span.clone(),
                "byte mode, `(?b)`,",
                "use `(?u)` to match scalars",
            ));
        }
        self.apply(change);
        Ok(())
    }

    pub(crate) fn level(self) -> Level {
        if self.has(Flag::ScalarLevel) { Level::Scalar } else { Level::Cluster }
    }

    pub(crate) fn case(self) -> Case {
        if self.has(Flag::CaseInsensitive) { Case::Folded } else { Case::Sensitive }
    }

    pub(crate) fn ascii_only(self) -> AsciiOnly {
        ASCII_FLAGS
            .into_iter()
            .filter(|&(flag, _)| self.has(flag))
            .fold(AsciiOnly::NONE, |all, (_, one)| all | one)
    }
}
