//! Finds which of many patterns match a text.

mod compiled;
mod matches;
mod regex_set;

pub(crate) use self::compiled::{CompiledSet, set_basics, set_methods};
pub use self::matches::{SetMatches, SetMatchesIter};
pub use self::regex_set::{LinearRegexSet, RegexSet, RegexSetBuilder};
