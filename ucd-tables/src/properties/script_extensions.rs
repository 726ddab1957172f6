//! Script_Extensions, as a set for each code point and a class for each script.

use core::fmt;

use ucd_generated::scripts::SCRIPT_EXTENSIONS;

use crate::Script;
use crate::classes::class::Class;
use crate::layout::code_point::CodePoint;
use crate::properties::stored::{in_matrix, matrix, matrix_place, stored, table_of};

const MATRIX: (usize, &[u8]) = matrix(&SCRIPT_EXTENSIONS);
/// The size in bytes of a set that has one bit for each script.
pub(crate) const SET_BYTES: usize = MATRIX.1.len() / MATRIX.0;

/// `Script_Extensions` (`scx`): every script in which one character is commonly used.
///
/// For most characters the set is just their [`Script`]. Where Unicode lists extensions, they
/// replace it: the Script of `ー` is Common, but its set does not contain Common.
///
/// ```
/// use ucd_tables::{Script, ScriptExtensions};
/// assert!(ScriptExtensions::of('ー').iter().eq([Script::Hiragana, Script::Katakana]));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ScriptExtensions(u16);

impl ScriptExtensions {
    /// Returns the scripts in which `character` is used. There is at least one.
    ///
    /// ```
    /// use ucd_tables::{Script, ScriptExtensions};
    /// assert!(ScriptExtensions::of('λ').iter().eq([Script::Greek]));
    /// ```
    #[inline(always)]
    pub const fn of(character: char) -> Self {
        Self::read(CodePoint::of(character))
    }

    /// Returns the scripts in which any code point is used, or `None` above U+10FFFF.
    ///
    /// ```
    /// use ucd_tables::{Script, ScriptExtensions};
    /// assert!(ScriptExtensions::of_u32(0xD800).unwrap().contains(Script::Unknown));
    /// ```
    #[inline(always)]
    pub const fn of_u32(code_point: u32) -> Option<Self> {
        match CodePoint::new(code_point) {
            Some(code_point) => Some(Self::read(code_point)),
            None => None,
        }
    }

    #[cfg(not(feature = "compact"))]
    #[inline(always)]
    const fn read(code_point: CodePoint) -> Self {
        Self(table_of!(scripts::SCRIPT_EXTENSIONS).get(code_point) as u16)
    }

    /// Few characters have a set other than their own script, so only the differences are stored.
    #[cfg(feature = "compact")]
    #[inline(always)]
    const fn read(code_point: CodePoint) -> Self {
        use crate::layout::table::Table;
        let flips = const { Table::read(&ucd_generated::scripts::SCRIPT_EXTENSIONS_FLIPS) };
        Self((table_of!(scripts::SCRIPT).get(code_point) ^ flips.get(code_point)) as u16)
    }

    /// Returns whether `script` is in the set.
    ///
    /// ```
    /// use ucd_tables::{Script, ScriptExtensions};
    /// assert!(ScriptExtensions::of('।').contains(Script::Bengali));
    /// ```
    #[inline(always)]
    #[allow(unsafe_code)]
    pub const fn contains(self, script: Script) -> bool {
        let place = matrix_place(MATRIX.0, script as u16, self.0 as u32);
        // SAFETY: the matrix has a row for every eight scripts, and a column for every set. Saying
        // so drops a bounds check, which is a sixth of the work.
        unsafe { core::hint::assert_unchecked(place < MATRIX.1.len()) };
        in_matrix(MATRIX, script as u16, self.0 as u32)
    }

    /// Returns an iterator over the scripts, ordered by short name.
    ///
    /// ```
    /// let scripts = ucd_tables::ScriptExtensions::of('ー');
    /// assert!(scripts.iter().map(|script| script.short_name()).eq(["Hira", "Kana"]));
    /// ```
    #[inline]
    pub fn iter(self) -> impl Iterator<Item = Script> + Clone {
        Script::ALL.iter().copied().filter(move |&script| self.contains(script))
    }

    /// Returns the class of code points used in `script`, which is what a bare `\p{Greek}` matches.
    ///
    /// ```
    /// use ucd_tables::{Script, ScriptExtensions};
    /// assert!(ScriptExtensions::class(Script::Katakana).contains('ー'));
    /// assert!(!Script::Katakana.class().contains('ー'));
    /// ```
    #[inline]
    pub const fn class(script: Script) -> Class {
        Class::of_value(stored!(scripts::SCRIPT_EXTENSIONS), script as u16)
    }

    /// Returns the set of only `script`. The generator gives it the same number as the script.
    #[inline]
    pub(crate) const fn only(script: Script) -> Self {
        Self(script as u16)
    }

    /// Returns the set as `SET_BYTES` bytes, with one bit for each script.
    #[inline]
    pub(crate) fn bits(self) -> impl Iterator<Item = &'static u8> {
        MATRIX.1[self.0.into()..].iter().step_by(MATRIX.0)
    }
}

impl fmt::Debug for ScriptExtensions {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self.iter()).finish()
    }
}
