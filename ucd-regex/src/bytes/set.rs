//! Finds which of many patterns match some bytes.

use std::sync::Arc;

use crate::set::{CompiledSet, set_methods};
use crate::{RegexBuilder, SetMatches};

/// A [`crate::RegexSet`] that searches bytes.
///
/// ```
/// let kinds = ucd_regex::bytes::RegexSet::new([r"(?b)^\x89PNG", r"(?b)^\xFF\xD8\xFF"])?;
/// assert!(kinds.matches(b"\xFF\xD8\xFF\xE0")?.iter().eq([1]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct RegexSet(Arc<CompiledSet>);

/// A [`crate::LinearRegexSet`] that searches bytes.
///
/// ```
/// assert!(ucd_regex::bytes::LinearRegexSet::new(["é", "x"])?.is_match(b"\xFFe\xCC\x81"));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct LinearRegexSet(Arc<CompiledSet>);

/// A [`crate::RegexSetBuilder`] for bytes.
///
/// ```
/// let mut builder = ucd_regex::bytes::RegexSetBuilder::new([r"\xFF", "^..$"]);
/// assert!(builder.level(ucd_regex::Level::Byte).build_linear()?.matches(b"a\xFF").matched_all());
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RegexSetBuilder {
    patterns: Vec<String>,
    options: RegexBuilder,
}

set_methods!([u8]);
