//! The sets that search a `str`.

use std::sync::Arc;

use super::{CompiledSet, SetMatches, set_methods};
use crate::RegexBuilder;

/// A set of patterns that are searched for together, to find which of them match.
///
/// A set is cheap to clone, and threads can share it. A search returns a [`SearchError`](crate::SearchError)
/// if any pattern exceeds its budget.
///
/// The [linear](crate::Regex::is_linear) patterns of each [`Level`](crate::Level) share one pass over the
/// text. Any other pattern gets a search and a budget of its own. So does a linear pattern that mixes levels
/// or repeats a class more than 4,096 times, and so do all patterns while a text makes the shared lazy DFA
/// build states too fast to pay off.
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

/// A builder for a [`RegexSet`]. Its options apply to every pattern, and its size limit to all of them
/// together.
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
