//! A regex engine that matches Unicode text the way people read it.
//!
//! By default a character is a grapheme cluster, canonically equivalent spellings match each other, and `\b`
//! is the word boundary of UAX #29. The `(?u)` flag switches to Unicode scalar values (`char`s), which is
//! what most engines match. These docs call the two modes *cluster level* and *scalar level*. All Unicode
//! data comes from [`ucd_tables`].
//!
//! **Coming from another engine?** Name its [`Syntax`], and your patterns keep their meaning:
//!
//! ```
//! use ucd_regex::{Regex, RegexBuilder, Syntax};
//!
//! let letters = RegexBuilder::new(r"\p{L}+").syntax(Syntax::Pcre2).build()?; // or Rust, Oniguruma, Python…
//! assert_eq!(letters.find("हिंदी")?.unwrap().as_str(), "ह");
//! // `Regex::new` compiles the same pattern, but a letter then takes its vowel signs along.
//! assert_eq!(Regex::new(r"\p{L}+")?.find("हिंदी")?.unwrap().as_str(), "हिंदी");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! For fancy-regex, which has no `Syntax`, the line is `Regex::new(&format!("(*LF)(?u-w){pattern}"))`.
//!
//! In this crate's own syntax:
//!
//! ```
//! use ucd_regex::Regex;
//!
//! let first = |pattern, text| Regex::new(pattern).unwrap().find(text).unwrap().map(|m| m.as_str());
//! assert_eq!(first("Caf.", "Cafe\u{301}"), Some("Cafe\u{301}"));
//! assert_eq!(first("é", "Cafe\u{301}"), Some("e\u{301}"));
//! assert_eq!(first("(?u)Caf.", "Cafe\u{301}"), Some("Cafe"));
//! assert_eq!(first(r"c.+?\b", "I can't go"), Some("can't"));
//! assert_eq!(first(r"\p{RGI_Emoji}", "a 👨\u{200D}👩\u{200D}👧!"), Some("👨\u{200D}👩\u{200D}👧"));
//! ```
//!
//! - [`Regex`] and [`RegexBuilder`] follow the API of the `regex` crate. The syntax is close to PCRE2's, with
//!   lookaround, backreferences, recursion and the set operators of UTS #18.
//! - [`LinearRegex`] accepts only patterns that need no backtracking, so its searches return no `Result`.
//! - [`bytes`] searches text that may be invalid UTF-8, and [`RegexSet`] searches for many patterns at once.
//! - [`Scanner`] finds which of many patterns matches first from a position, as a lexer asks.
//! - `regex!`, behind the `macros` feature, checks a pattern at compile time and turns its groups into
//!   fields. [`compose`] builds a pattern from Rust values.
//! - [`Syntax`] parses a pattern the way PCRE2, Oniguruma, Ruby, Python, Go, .NET, Java, JavaScript or the
//!   `regex` crate does, and [`template`] replaces the way four of them do.
//! - [`CharClass`] evaluates a character class to a set, and [`export`] writes a class or a pattern for
//!   another engine.
//! - [`syntax`] exposes the syntax tree.
//!
//! A [linear](Regex::is_linear) pattern finds its first match in time proportional to the length of the text.
//! Any other pattern backtracks under a *budget*: a limit on [steps](RegexBuilder::step_limit) and one on
//! [memory](RegexBuilder::memory_limit). A search that exceeds its budget returns a [`SearchError`], never a
//! wrong answer.

#![cfg_attr(docsrs, feature(doc_cfg))]

mod builder;
pub mod bytes;
mod callout;
mod captures;
mod class;
mod compiled;
pub mod compose;
mod escape;
mod explanation;
pub mod export;
mod haystack;
mod iter;
pub mod linear;
mod locations;
mod methods;
mod regex;
mod replace;
mod scanner;
mod set;
pub mod syntax;
pub mod template;
#[cfg(feature = "macros")]
pub mod typed;

pub use builder::RegexBuilder;
pub use callout::Callout;
pub use captures::{Captures, Match};
pub use class::CharClass;
pub use escape::escape;
pub use explanation::Explanation;
pub use haystack::Haystack;
pub use iter::{CaptureMatches, Matches, Split, SplitWithDelimiters};
pub use linear::LinearRegex;
pub use locations::CaptureLocations;
pub use regex::Regex;
pub use replace::{NoExpand, Replacer, ReplacerRef};
pub use scanner::{Scan, Scanner, SearchAnchor};
pub use set::{LinearRegexSet, RegexSet, RegexSetBuilder, SetMatches, SetMatchesIter};
/// The answer that a [callout hook](RegexBuilder::callout) gives.
///
/// ```
/// use ucd_regex::{CalloutAction, RegexBuilder};
///
/// let regex = RegexBuilder::new("a(?C)|ab").callout(|_| CalloutAction::Fail).build()?;
/// assert_eq!(regex.find("ab")?.unwrap().as_str(), "ab");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
pub use ucd_engine::CalloutAction;
/// The error of a search that did not finish.
///
/// ```
/// use ucd_regex::{RegexBuilder, SearchErrorKind};
///
/// let regex = RegexBuilder::new(r"(a+)+\1[^a]").step_limit(10_000).build()?;
/// let error = regex.is_match(&format!("--{}", "a".repeat(40))).unwrap_err();
/// assert_eq!((error.kind(), error.offset()), (SearchErrorKind::StepLimit, 2));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
///
pub use ucd_engine::SearchError;
/// The reason for a [`SearchError`].
///
/// ```
/// use ucd_regex::{RegexBuilder, SearchErrorKind};
///
/// let endless = RegexBuilder::new("(?R)").memory_limit(1 << 16).build()?;
/// assert_eq!(endless.is_match("").unwrap_err().kind(), SearchErrorKind::MemoryLimit);
/// # Ok::<(), ucd_regex::Error>(())
/// ```
///
pub use ucd_engine::SearchErrorKind;
pub use ucd_syntax::{Error, ErrorKind, Level, ParseSyntaxError, Syntax};
/// The Unicode tables, whose types appear in this crate's API.
pub use ucd_tables;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
