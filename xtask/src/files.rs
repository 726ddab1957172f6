//! The files that we read, and where each version keeps them.

use std::collections::BTreeSet;
use std::fmt;

use crate::catalog::PROPERTIES;
use crate::version::Version;

/// A data file, named by its path in an unpacked UCD.
#[derive(Clone, Copy, Debug, Hash, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct UcdFile(pub(crate) &'static str);

pub(crate) const CASE_FOLDING: UcdFile = UcdFile("CaseFolding.txt");
pub(crate) const CONFUSABLES: UcdFile = UcdFile("security/confusables.txt");
pub(crate) const EMOJI_SEQUENCES: UcdFile = UcdFile("emoji/emoji-sequences.txt");
pub(crate) const EMOJI_TEST: UcdFile = UcdFile("emoji/emoji-test.txt");
pub(crate) const EMOJI_VARIATIONS: UcdFile = UcdFile("emoji/emoji-variation-sequences.txt");
pub(crate) const EMOJI_ZWJ_SEQUENCES: UcdFile = UcdFile("emoji/emoji-zwj-sequences.txt");
pub(crate) const IDENTIFIER_STATUS: UcdFile = UcdFile("security/IdentifierStatus.txt");
pub(crate) const IDENTIFIER_TYPE: UcdFile = UcdFile("security/IdentifierType.txt");
pub(crate) const JAMO: UcdFile = UcdFile("Jamo.txt");
pub(crate) const NAMES: UcdFile = UcdFile("extracted/DerivedName.txt");
pub(crate) const NAME_ALIASES: UcdFile = UcdFile("NameAliases.txt");
pub(crate) const NAMED_SEQUENCES: UcdFile = UcdFile("NamedSequences.txt");
pub(crate) const NUMERIC_VALUES: UcdFile = UcdFile("extracted/DerivedNumericValues.txt");
pub(crate) const PROP_LIST: UcdFile = UcdFile("PropList.txt");
pub(crate) const PROPERTY_ALIASES: UcdFile = UcdFile("PropertyAliases.txt");
pub(crate) const SCRIPT_EXTENSIONS: UcdFile = UcdFile("ScriptExtensions.txt");
pub(crate) const SPECIAL_CASING: UcdFile = UcdFile("SpecialCasing.txt");
pub(crate) const UNICODE_DATA: UcdFile = UcdFile("UnicodeData.txt");
pub(crate) const VALUE_ALIASES: UcdFile = UcdFile("PropertyValueAliases.txt");

/// A test file that the cache or mirror of an earlier release lacks.
pub(crate) const LINE_BREAK_TEST: UcdFile = UcdFile("auxiliary/LineBreakTest.txt");

/// The files that only the conformance run reads: Unicode's own tests, and a second source for two
/// properties.
pub(crate) const TEST_FILES: [UcdFile; 7] = [
    UcdFile("extracted/DerivedEastAsianWidth.txt"),
    UcdFile("extracted/DerivedLineBreak.txt"),
    UcdFile("NormalizationTest.txt"),
    UcdFile("auxiliary/GraphemeBreakTest.txt"),
    UcdFile("auxiliary/SentenceBreakTest.txt"),
    UcdFile("auxiliary/WordBreakTest.txt"),
    EMOJI_TEST,
];

/// The data files that the lock of an earlier release may not list.
pub(crate) const LATER_FILES: [UcdFile; 2] = [CONFUSABLES, EMOJI_VARIATIONS];

/// Every file that the tables are made from.
pub(crate) fn all_data_files() -> BTreeSet<UcdFile> {
    data_files().into_iter().chain(LATER_FILES).collect()
}

/// The files that give the properties and the names.
pub(crate) fn data_files() -> BTreeSet<UcdFile> {
    let others =
        [PROPERTY_ALIASES, VALUE_ALIASES, NAMED_SEQUENCES, EMOJI_SEQUENCES, EMOJI_ZWJ_SEQUENCES];
    PROPERTIES.iter().map(|row| row.format.file()).chain(others).collect()
}

impl UcdFile {
    pub(crate) fn base_name(self) -> &'static str {
        self.0.rsplit('/').next().unwrap_or(self.0)
    }

    /// Whether the file belongs to UTS #39, which an unpacked UCD need not include.
    pub(crate) fn is_security(self) -> bool {
        matches!(self, CONFUSABLES | IDENTIFIER_STATUS | IDENTIFIER_TYPE)
    }

    /// The path below `https://www.unicode.org/Public`, which was rearranged for 17.0.
    pub(crate) fn site_path(self, version: Version) -> String {
        let (Version { major, minor, .. }, name) = (version, self.base_name());
        let is_emoji = matches!(self, EMOJI_SEQUENCES | EMOJI_ZWJ_SEQUENCES | EMOJI_TEST);
        if !is_emoji && !self.is_security() {
            format!("{version}/ucd/{self}")
        } else if major >= 17 {
            format!("{version}/{self}")
        } else if is_emoji {
            format!("emoji/{major}.{minor}/{name}")
        } else {
            format!("security/{version}/{name}")
        }
    }
}

impl fmt::Display for UcdFile {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0)
    }
}
