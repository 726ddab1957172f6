//! Augmented and resolved script sets (UTS #39, section 5.1).

use core::fmt;

use crate::properties::script_extensions::SET_BYTES;
use crate::{Script, ScriptExtensions, UNICODE_VERSION};

/// A writing system that combines Han with other scripts, and that UTS #39 counts as one script.
///
/// ```
/// use ucd_tables::security::{ScriptSet, WritingSystem};
/// assert!(ScriptSet::resolved("東京タワー").contains_system(WritingSystem::Japanese));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WritingSystem {
    /// `Hanb`: Han and Bopomofo.
    HanWithBopomofo,
    /// `Hntl`: Han and Latin. No character has it before Unicode 18.0.
    HanWithLatin,
    /// `Jpan`: Han, Hiragana and Katakana.
    Japanese,
    /// `Kore`: Han and Hangul.
    Korean,
}

impl WritingSystem {
    const ALL: [Self; 4] =
        [Self::HanWithBopomofo, Self::HanWithLatin, Self::Japanese, Self::Korean];

    /// Returns the writing system's ISO 15924 code.
    ///
    /// ```
    /// assert_eq!(ucd_tables::security::WritingSystem::Korean.short_name(), "Kore");
    /// ```
    #[inline]
    pub const fn short_name(self) -> &'static str {
        match self {
            Self::HanWithBopomofo => "Hanb",
            Self::HanWithLatin => "Hntl",
            Self::Japanese => "Jpan",
            Self::Korean => "Kore",
        }
    }

    #[inline]
    const fn scripts(self) -> &'static [Script] {
        match self {
            Self::HanWithBopomofo => &[Script::Han, Script::Bopomofo],
            Self::HanWithLatin if UNICODE_VERSION.major < 18 => &[],
            Self::HanWithLatin => &[Script::Han, Script::Latin],
            Self::Japanese => &[Script::Han, Script::Hiragana, Script::Katakana],
            Self::Korean => &[Script::Han, Script::Hangul],
        }
    }

    #[inline]
    const fn bit(self) -> u8 {
        1 << self as u8
    }
}

/// The set of scripts and [`WritingSystem`]s in which a character or a whole text can be written.
///
/// ```
/// use ucd_tables::Script;
/// use ucd_tables::security::ScriptSet;
///
/// assert!(ScriptSet::resolved("λόγος_2").scripts().eq([Script::Greek]));
/// assert!(ScriptSet::resolved("λoγος").is_empty());
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ScriptSet {
    scripts: [u8; SET_BYTES],
    systems: u8,
}

impl ScriptSet {
    /// The set of all scripts, which is the set of a Common or Inherited character.
    pub const ALL: Self = Self { scripts: [u8::MAX; SET_BYTES], systems: u8::MAX };

    /// Returns the *augmented script set* of `character`.
    ///
    /// That is its [`ScriptExtensions`] and the writing systems that use any of them, or
    /// [`ALL`](Self::ALL) if it is Common or Inherited.
    ///
    /// ```
    /// use ucd_tables::security::{ScriptSet, WritingSystem};
    /// assert!(ScriptSet::of('한').systems().eq([WritingSystem::Korean]));
    /// assert_eq!(ScriptSet::of('7'), ScriptSet::ALL);
    /// ```
    #[inline]
    pub fn of(character: char) -> Self {
        let extensions = ScriptExtensions::of(character);
        if extensions.contains(Script::Common) || extensions.contains(Script::Inherited) {
            return Self::ALL;
        }
        let mut set = Self { scripts: [0; SET_BYTES], systems: 0 };
        set.scripts.iter_mut().zip(extensions.bits()).for_each(|(byte, &bits)| *byte = bits);
        for system in WritingSystem::ALL {
            if system.scripts().iter().any(|&script| extensions.contains(script)) {
                set.systems |= system.bit();
            }
        }
        set
    }

    /// Returns the *resolved script set* of `text`: the intersection of the sets of its characters.
    ///
    /// ```
    /// use ucd_tables::security::ScriptSet;
    /// assert!(ScriptSet::resolved("a1").contains(ucd_tables::Script::Latin));
    /// ```
    #[inline]
    pub fn resolved(text: &str) -> Self {
        text.chars().map(Self::of).fold(Self::ALL, Self::intersection)
    }

    /// Returns the scripts and writing systems that are in both sets.
    ///
    /// ```
    /// use ucd_tables::security::ScriptSet;
    /// assert!(ScriptSet::of('a').intersection(ScriptSet::of('я')).is_empty());
    /// ```
    #[must_use]
    #[inline]
    pub fn intersection(mut self, other: Self) -> Self {
        self.scripts.iter_mut().zip(other.scripts).for_each(|(own, other)| *own &= other);
        Self { systems: self.systems & other.systems, ..self }
    }

    /// Returns whether the set has no script and no writing system.
    ///
    /// ```
    /// assert!(!ucd_tables::security::ScriptSet::resolved("ねこ猫").is_empty());
    /// ```
    #[inline]
    pub fn is_empty(self) -> bool {
        self.scripts == [0; SET_BYTES] && self.systems == 0
    }

    /// Returns whether `script` is in the set.
    ///
    /// ```
    /// assert!(ucd_tables::security::ScriptSet::ALL.contains(ucd_tables::Script::Thai));
    /// ```
    #[inline]
    pub const fn contains(self, script: Script) -> bool {
        self.scripts[script as usize / 8] >> (script as usize % 8) & 1 != 0
    }

    /// Returns whether `system` is in the set.
    ///
    /// ```
    /// use ucd_tables::security::{ScriptSet, WritingSystem};
    /// assert!(!ScriptSet::of('ね').contains_system(WritingSystem::Korean));
    /// ```
    #[inline]
    pub const fn contains_system(self, system: WritingSystem) -> bool {
        self.systems & system.bit() != 0
    }

    /// Returns the scripts in the set, ordered by short name.
    ///
    /// ```
    /// use ucd_tables::{Script, security::ScriptSet};
    /// assert!(ScriptSet::of('ー').scripts().eq([Script::Hiragana, Script::Katakana]));
    /// ```
    #[inline]
    pub fn scripts(self) -> impl Iterator<Item = Script> + Clone {
        Script::ALL.iter().copied().filter(move |&script| self.contains(script))
    }

    /// Returns the writing systems in the set, ordered by short name.
    ///
    /// ```
    /// use ucd_tables::security::{ScriptSet, WritingSystem};
    /// assert!(ScriptSet::of('ね').systems().eq([WritingSystem::Japanese]));
    /// ```
    #[inline]
    pub fn systems(self) -> impl Iterator<Item = WritingSystem> + Clone {
        WritingSystem::ALL.into_iter().filter(move |&system| self.contains_system(system))
    }
}

impl fmt::Debug for ScriptSet {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if *self == Self::ALL {
            return formatter.write_str("ALL");
        }
        formatter.debug_set().entries(self.scripts()).entries(self.systems()).finish()
    }
}

/// Returns whether `text` mixes scripts, so that no one script or writing system covers it.
///
/// This is true when its [resolved script set](ScriptSet::resolved) is empty.
///
/// ```
/// use ucd_tables::security::is_mixed_script;
/// assert!(is_mixed_script("p\u{430}ypal") && !is_mixed_script("東京タワー"));
/// ```
#[inline]
pub fn is_mixed_script(text: &str) -> bool {
    ScriptSet::resolved(text).is_empty()
}
