//! The options in force at one place in a pattern.

use std::ops::Range;

use ucd_tables::AsciiOnly;

use crate::ast::{Flag, OptionChange};
use crate::{Case, Error, Folding, Level};

/// The bit which says that the pattern searches bytes, and so may match a part of a scalar.
const FOR_BYTES: u32 = 1 << 31;
/// The bit for `(?xx)`. It matches as `(?x)` does, but silences the warning about white space in brackets.
const SPACED_BRACKETS: u32 = 1 << 30;

/// A set of [`Flag`]s, and the kind of text that the pattern is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Options(u32);

impl Default for Options {
    fn default() -> Self {
        Self(bit(Flag::DefaultWordBoundaries))
    }
}

fn bit(flag: Flag) -> u32 {
    1 << flag as u32
}

impl Options {
    /// The flag of each ASCII-only option.
    pub const ASCII_FLAGS: [(Flag, AsciiOnly); 4] = [
        (Flag::AsciiDigit, AsciiOnly::DIGIT),
        (Flag::AsciiSpace, AsciiOnly::SPACE),
        (Flag::AsciiWord, AsciiOnly::WORD),
        (Flag::AsciiPosix, AsciiOnly::POSIX),
    ];

    /// Returns these options for a pattern that searches bytes and not a `str`.
    #[must_use]
    pub fn for_bytes(self) -> Self {
        Self(self.0 | FOR_BYTES)
    }

    pub(crate) fn is_for_bytes(self) -> bool {
        self.0 & FOR_BYTES != 0
    }

    pub(crate) fn has(self, flag: Flag) -> bool {
        self.0 & bit(flag) != 0
    }

    pub(crate) fn expects_spaced_brackets(self) -> bool {
        self.0 & SPACED_BRACKETS != 0
    }

    /// Notes whether `x` is doubled in `letters`, the flags that are being turned on. An
    /// [`OptionChange`] does not keep that.
    pub(crate) fn note_spacing(&mut self, letters: &str) {
        if letters.contains("xx") {
            self.0 |= SPACED_BRACKETS;
        } else if letters.contains('x') {
            self.0 &= !SPACED_BRACKETS;
        }
    }

    /// Restricts exactly these built-in classes to ASCII.
    pub fn set_ascii_only(&mut self, classes: AsciiOnly) {
        for (flag, class) in Self::ASCII_FLAGS {
            self.set(flag, classes.contains(class));
        }
    }

    /// Turns one flag on or off.
    pub fn set(&mut self, flag: Flag, on: bool) {
        if matches!(flag, Flag::ClusterLevel | Flag::ScalarLevel) {
            self.0 &= !bit(Flag::ByteLevel);
        } else if flag == Flag::ByteLevel && on {
            self.0 |= bit(Flag::ScalarLevel);
        }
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
            self.0 = Self::default().0
                | self.0
                    & (bit(Flag::ScalarLevel) | bit(Flag::ByteLevel) | FOR_BYTES | SPACED_BRACKETS);
        }
        change.enable.iter().for_each(|&flag| self.set(flag, true));
        change.disable.iter().for_each(|&flag| self.set(flag, false));
    }

    /// Applies the change written at `span`. Returns an error if it asks for byte level in a pattern for a
    /// `str`.
    pub(crate) fn apply_supported(
        &mut self,
        change: &OptionChange,
        span: &Range<usize>,
    ) -> Result<(), Error> {
        self.apply(change);
        self.check_level(span)
    }

    /// Returns an error if the options ask for byte level in a pattern for a `str`.
    pub(crate) fn check_level(self, span: &Range<usize>) -> Result<(), Error> {
        if self.has(Flag::ByteLevel) && !self.is_for_bytes() {
            return Err(Error::splits_scalar(span, "byte mode, `(?b)`,", "`(?u)`"));
        }
        Ok(())
    }

    /// Returns the level in force. Byte level counts as scalar level, from which it differs only in its
    /// classes.
    pub(crate) fn level(self) -> Level {
        if self.has(Flag::ScalarLevel) { Level::Scalar } else { Level::Cluster }
    }

    pub(crate) fn case(self) -> Case {
        if self.has(Flag::CaseInsensitive) { Case::Folded } else { Case::Sensitive }
    }

    /// Returns the rule by which case is ignored, where it is.
    pub(crate) fn folding(self) -> Folding {
        if self.has(Flag::ByteLevel) { Folding::Ascii } else { Folding::Simple }
    }

    pub(crate) fn ascii_only(self) -> AsciiOnly {
        Self::ASCII_FLAGS
            .into_iter()
            .filter(|&(flag, _)| self.has(flag) || self.has(Flag::ByteLevel))
            .fold(AsciiOnly::NONE, |all, (_, one)| all | one)
    }
}
