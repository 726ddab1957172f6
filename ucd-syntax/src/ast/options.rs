//! The options in force at one place in a pattern.

use std::ops::Range;

use ucd_tables::AsciiOnly;

use crate::ast::{Flag, OptionChange};
use crate::{Case, Error, Level};

/// The flag of each ASCII-only option.
const ASCII_FLAGS: [(Flag, AsciiOnly); 4] = [
    (Flag::AsciiDigit, AsciiOnly::DIGIT),
    (Flag::AsciiSpace, AsciiOnly::SPACE),
    (Flag::AsciiWord, AsciiOnly::WORD),
    (Flag::AsciiPosix, AsciiOnly::POSIX),
];

/// A set of [`Flag`]s.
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
    pub(crate) fn has(self, flag: Flag) -> bool {
        self.0 & bit(flag) != 0
    }

    /// Restricts exactly these built-in classes to ASCII.
    pub fn set_ascii_only(&mut self, classes: AsciiOnly) {
        for (flag, class) in ASCII_FLAGS {
            self.set(flag, classes.contains(class));
        }
    }

    /// Turns one flag on or off.
    pub fn set(&mut self, flag: Flag, on: bool) {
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
