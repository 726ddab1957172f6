//! Restriction levels (UTS #39, section 5.2).

#![allow(dead_code, reason = "tables without IdentifierStatus.txt cannot find a level")]

use core::fmt;

use super::{ScriptSet, WritingSystem};
use crate::Script;

/// How far an identifier mixes scripts. Levels are ordered from the strictest, so a policy is
/// `level <= limit`.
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
    /// One script or [`WritingSystem`] has them all.
    SingleScript,
    /// Latin with Japanese, Korean, or Han and Bopomofo.
    HighlyRestrictive,
    /// Latin with one other Recommended script (UAX #31, table 5) that is not Cyrillic or Greek.
    ModeratelyRestrictive,
    /// Any mixture of scripts.
    MinimallyRestrictive,
    /// Some character is not allowed in identifiers.
    Unrestricted,
}

ucd_generated::if_identifier_status! {{
    impl RestrictionLevel {
        /// The strictest level that `text` meets.
        ///
        /// It is `Unrestricted` unless every character, of the text as given or of its NFC form, has
        /// Identifier_Status=Allowed. That leaves out blanks and most punctuation.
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

    /// Whether `script` is Recommended in UAX #31. No data file lists those scripts, but identifiers
    /// allow no character that only other scripts use. Grantha, for one, has allowed marks, and shares
    /// every one of them with Tamil.
    #[inline]
    fn is_recommended(script: Script) -> bool {
        let is_its_alone = |one| crate::ScriptExtensions::of(one).iter().eq([script]);
        script.class().char_ranges().flatten().any(|one| is_allowed(one) && is_its_alone(one))
    }
} else {}}

impl RestrictionLevel {
    /// Its name, as in `Highly_Restrictive`. `Display` gives the same.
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
