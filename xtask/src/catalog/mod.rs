//! The catalog: a row for each property and class that the generator produces.

mod classes;
mod properties;

pub(crate) use classes::{CLASSES, ClassRow, Term};
pub(crate) use properties::PROPERTIES;

use crate::files::{self, UcdFile};
use crate::version::Version;

/// The byte budget of a hot set, which is one that gets a constant-time table.
pub(crate) const BIT_TABLE: usize = 9_000;
/// The byte budget of a small table for a set with hundreds of ranges.
pub(crate) const SMALL_BIT_TABLE: usize = 4_700;
/// The byte budget of a small table for a set with few ranges.
const SPARSE_TABLE: usize = 300;

/// A group of data, which is a Cargo feature and a generated module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Feature {
    /// Always compiled.
    Basic,
    Age,
    Bidi,
    Blocks,
    Case,
    Emoji,
    EngineClasses,
    Identifiers,
    Layout,
    LineBreak,
    Miscellaneous,
    Names,
    Normalization,
    Numeric,
    Scripts,
    Security,
    Segmentation,
    Width,
}

impl Feature {
    pub(crate) fn module(self) -> String {
        match self {
            Self::EngineClasses => "engine_classes".to_owned(),
            Self::LineBreak => "line_break".to_owned(),
            _ => format!("{self:?}").to_lowercase(),
        }
    }

    pub(crate) fn cargo_name(self) -> Option<String> {
        (self != Self::Basic).then(|| self.module().replace('_', "-"))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extent {
    Simple,
    Full,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LetterCase {
    Lower,
    Title,
    Upper,
}

/// The type of a property, and the shape of the records that give it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    /// Binary: `range ; property`.
    Flagged(UcdFile),
    /// Binary: `range`.
    Members(UcdFile),
    /// Enumerated, with the value in the field of this index.
    Valued(UcdFile, usize),
    /// Enumerated: `range ; property ; value`.
    Keyed(UcdFile),
    /// `range ; value value …`.
    Sets(UcdFile),
    /// Records like those of `Sets`, with the values and defaults of Script.
    ScriptSets,
    Numbers,
    /// `range ; code points`.
    Mapped(UcdFile),
    /// `range ; property ; code points`.
    KeyedMapping(UcdFile),
    Folding(Extent),
    Casing(LetterCase, Extent),
    Decomposition,
    CharacterName,
    NameAliases,
    OldName,
    Comment,
    JamoName,
}

impl Format {
    pub(crate) fn file(self) -> UcdFile {
        match self {
            Self::Flagged(file)
            | Self::Members(file)
            | Self::Valued(file, _)
            | Self::Keyed(file)
            | Self::Sets(file)
            | Self::Mapped(file)
            | Self::KeyedMapping(file) => file,
            Self::ScriptSets => files::SCRIPT_EXTENSIONS,
            Self::Numbers => files::NUMERIC_VALUES,
            Self::Folding(_) => files::CASE_FOLDING,
            Self::Casing(_, Extent::Full) => files::SPECIAL_CASING,
            Self::Casing(..) | Self::Decomposition | Self::OldName | Self::Comment => {
                files::UNICODE_DATA
            }
            Self::CharacterName => files::NAMES,
            Self::NameAliases => files::NAME_ALIASES,
            Self::JamoName => files::JAMO,
        }
    }

    /// Whether the second field of a record names the property.
    pub(crate) fn is_keyed(self) -> bool {
        matches!(self, Self::Flagged(_) | Self::Keyed(_) | Self::KeyedMapping(_))
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Row {
    pub(crate) name: &'static str,
    pub(crate) feature: Feature,
    pub(crate) format: Format,
    pub(crate) summary: &'static str,
    /// For a hot property, the bytes that its constant-time table may take.
    pub(crate) budget: Option<usize>,
    /// The bytes that a small constant-time table may take, which every build has.
    pub(crate) small_budget: Option<usize>,
    /// The byte budget of a larger and faster table, which only the typed lookup links.
    pub(crate) direct_budget: Option<usize>,
    /// The mapping that this one is stored as differences from.
    pub(crate) base: Option<&'static str>,
    /// Whether each value's ranges are stored ready to copy, rather than filtered from the runs.
    pub(crate) has_lists: bool,
    /// The value that matches only a cluster of one scalar.
    pub(crate) single: Option<&'static str>,
    pub(crate) since: Version,
    /// The property's aliases, for versions whose PropertyAliases.txt lacks them.
    pub(crate) aliases: &'static [&'static str],
    /// The values, if PropertyValueAliases.txt never has them.
    pub(crate) values: &'static [&'static str],
}

const fn row(name: &'static str, feature: Feature, format: Format, summary: &'static str) -> Row {
    let since = Version::OLDEST;
    Row {
        name,
        feature,
        format,
        summary,
        budget: None,
        small_budget: None,
        direct_budget: None,
        base: None,
        has_lists: false,
        single: None,
        since,
        aliases: &[],
        values: &[],
    }
}

impl Row {
    /// Adds a constant-time table of at most `budget` bytes, which lookups read in place of a
    /// search of the runs. A program that resolves properties by name links every such table.
    /// `compact` leaves it out.
    const fn hot(self, budget: usize) -> Self {
        Self { budget: Some(budget), ..self }
    }

    /// Adds a constant-time table of at most `budget` bytes to every build. It takes one read for a low
    /// code point and three for another, which on real text is nearly as fast as any larger layout.
    const fn small(self, budget: usize) -> Self {
        Self { small_budget: Some(budget), ..self }
    }

    /// Adds a larger and faster table for the typed lookup alone, such as `GeneralCategory::of`, so that
    /// a program that only resolves by name does not pay for it. `compact` leaves it out.
    const fn direct(self, budget: usize) -> Self {
        Self { direct_budget: Some(budget), ..self }
    }

    /// Stores a mapping as its differences from the mapping named `base`.
    const fn over(self, base: &'static str) -> Self {
        Self { base: Some(base), ..self }
    }

    /// Stores the ranges of each value, so that a class is listed by copying them and not by
    /// filtering all the runs. `compact` leaves them out.
    const fn listed(self) -> Self {
        Self { has_lists: true, ..self }
    }

    /// Names the value whose class matches only a cluster of one scalar.
    const fn single(self, value: &'static str) -> Self {
        Self { single: Some(value), ..self }
    }

    /// Marks a property as new in this version. `aliases` are its names, which older files lack.
    const fn since(self, major: u8, minor: u8, aliases: &'static [&'static str]) -> Self {
        Self { since: Version::new(major, minor), aliases, ..self }
    }

    /// Supplies the names and values of a property that the UCD's alias files do not list.
    const fn unlisted(
        self,
        aliases: &'static [&'static str],
        values: &'static [&'static str],
    ) -> Self {
        Self { aliases, values, ..self }
    }
}
