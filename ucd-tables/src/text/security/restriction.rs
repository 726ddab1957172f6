//! Restriction levels (UTS #39, section 5.2).

#![allow(dead_code, reason = "tables without IdentifierStatus.txt cannot find a level")]

use core::fmt;

use super::{ScriptSet, WritingSystem};
use crate::Script;

/// A restriction level of UTS #39, which measures how much an identifier mixes scripts.
///
/// Levels are ordered from the strictest, so a policy can test `level <= limit`.
///
/// ```
/// use ucd_tables::security::RestrictionLevel;
/// assert!(RestrictionLevel::of("λόγος") <= RestrictionLevel::HighlyRestrictive);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum RestrictionLevel {
    /// Every character is ASCII.
    AsciiOnly,
    /// All characters belong to one script or [`WritingSystem`].
    SingleScript,
    /// The text mixes Latin with Japanese, with Korean, or with Han and Bopomofo.
    HighlyRestrictive,
    /// The text mixes Latin with one Recommended script (UAX #31, table 5) other than Cyrillic and
    /// Greek.
    ModeratelyRestrictive,
    /// The text mixes scripts in any other way.
    MinimallyRestrictive,
    /// Some character is not allowed in identifiers.
    Unrestricted,
}

ucd_generated::if_identifier_status! {{
    impl RestrictionLevel {
        /// Returns the strictest level that `text` meets.
        ///
        /// The level is `Unrestricted` unless every character of the text, or of its NFC form, has
        /// Identifier_Status=Allowed. Whitespace and most punctuation are not allowed.
        ///
        /// ```
        /// use ucd_tables::security::RestrictionLevel;
        ///
        /// assert_eq!(RestrictionLevel::of("user_1"), RestrictionLevel::AsciiOnly);
        /// assert_eq!(RestrictionLevel::of("user 1"), RestrictionLevel::Unrestricted);
        /// assert_eq!(RestrictionLevel::of("idを"), RestrictionLevel::HighlyRestrictive);
        /// ```
        #[inline]
        pub fn of(text: &str) -> Self {
            if text.chars().all(is_allowed) || crate::normalization::nfc(text).all(is_allowed) {
                Self::of_allowed(text, is_recommended)
            } else {
                Self::Unrestricted
            }
        }
    }

    #[inline]
    fn is_allowed(character: char) -> bool {
        use crate::enumerated::IdentifierStatus;
        IdentifierStatus::of(character) == IdentifierStatus::Allowed
    }

    /// Returns whether `script` is Recommended in UAX #31.
    ///
    /// No data file lists those scripts, but only a Recommended script has allowed characters of
    /// its own. Grantha, for example, has allowed marks, but shares them all with Tamil.
    #[inline]
    fn is_recommended(script: Script) -> bool {
        let is_its_alone = |one| crate::ScriptExtensions::of(one).iter().eq([script]);
        script.class().char_ranges().flatten().any(|one| is_allowed(one) && is_its_alone(one))
    }
} else {}}

impl RestrictionLevel {
    /// Returns the level's name, such as `Highly_Restrictive`, which `Display` also prints.
    ///
    /// ```
    /// assert_eq!(ucd_tables::security::RestrictionLevel::AsciiOnly.name(), "ASCII_Only");
    /// ```
    #[inline]
    pub const fn name(self) -> &'static str {
        match self {
            Self::AsciiOnly => "ASCII_Only",
            Self::SingleScript => "Single_Script",
            Self::HighlyRestrictive => "Highly_Restrictive",
            Self::ModeratelyRestrictive => "Moderately_Restrictive",
            Self::MinimallyRestrictive => "Minimally_Restrictive",
            Self::Unrestricted => "Unrestricted",
        }
    }

    #[inline]
    fn of_allowed(text: &str, is_recommended: impl Fn(Script) -> bool) -> Self {
        use WritingSystem::{HanWithBopomofo, Japanese, Korean};
        if text.is_ascii() {
            return Self::AsciiOnly;
        }
        if !ScriptSet::resolved(text).is_empty() {
            return Self::SingleScript;
        }
        let beside_latin = (text.chars().map(ScriptSet::of))
            .filter(|set| !set.contains(Script::Latin))
            .fold(ScriptSet::ALL, ScriptSet::intersection);
        let is_unlike_latin = |script: &Script| !matches!(script, Script::Cyrillic | Script::Greek);
        if beside_latin.systems().any(|one| matches!(one, HanWithBopomofo | Japanese | Korean)) {
            Self::HighlyRestrictive
        } else if beside_latin.scripts().filter(is_unlike_latin).any(is_recommended) {
            Self::ModeratelyRestrictive
        } else {
            Self::MinimallyRestrictive
        }
    }
}

impl fmt::Display for RestrictionLevel {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}
