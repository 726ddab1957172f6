//! The sets that search a `str`.

use std::sync::Arc;

use super::{CompiledSet, SetMatches, set_methods};
use crate::RegexBuilder;

/// Many patterns, of which a search tells which match. It is cheap to clone, and threads can share it.
///
/// The text is read once for all the [linear](crate::Regex::is_linear) patterns of a level. Any other
/// pattern is searched for by itself, under a budget of its own. So is a linear one that mixes levels
/// or repeats a class over 4,096 times, and so are all of them while a text makes new states of their
/// automaton too fast for it to be of use.
///
/// ```
/// let rules = ucd_regex::RegexSet::new([r"\berror\b", r"(\w+) \1", r"\d+ ms"])?;
/// assert!(rules.matches("error after 30 ms")?.iter().eq([0, 2]));
/// assert!(!rules.is_match("all is well")?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct RegexSet(Arc<CompiledSet>);

/// A [`RegexSet`] whose patterns are all linear, so that its searches cannot fail. Its methods have the
/// signatures of the `regex` crate.
///
/// ```
/// let scripts = ucd_regex::LinearRegexSet::new([r"\p{Latin}", r"\p{Greek}", r"\p{Han}"])?;
/// assert!(scripts.matches("πr²").iter().eq([0, 1]));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct LinearRegexSet(Arc<CompiledSet>);

/// Sets the options and limits of every pattern of a [`RegexSet`]. The size limit is for all together.
///
/// ```
/// use ucd_regex::{RegexSetBuilder, Syntax};
///
/// let mut builder = RegexSetBuilder::new(["^get ", "^post "]);
/// let set = builder.syntax(Syntax::Rust).case_insensitive(true).build_linear()?;
/// assert!(set.matches("POST /").matched(1));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RegexSetBuilder {
    patterns: Vec<String>,
    options: RegexBuilder,
}

set_methods!(str);
