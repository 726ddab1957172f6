//! Searches `&[u8]`, which need not be UTF-8, with the API of the crate's root.
//!
//! On well-formed text every answer is that of the root's types. Elsewhere, each maximal ill-formed
//! subpart is one character that is in no class, not even `.` or `[^a]`. Boundaries take it for U+FFFD,
//! and a cluster that holds one is in no class either.
//!
//! To match such bytes, use `\C` for any byte, `(?b)` for byte level, or `(?-u)` in the
//! [`Rust`](crate::Syntax::Rust) syntax.
//!
//! ```
//! use ucd_regex::bytes::LinearRegex;
//!
//! let line = b"user=zo\xC3\xAB host=caf\xE9.example";
//! let first = |pattern| LinearRegex::new(pattern).unwrap().find(line).unwrap().as_bytes();
//! assert_eq!(first(r"user=\w+"), "user=zoë".as_bytes());
//! assert_eq!(first(r"host=\S+"), b"host=caf");
//! assert_eq!(first(r"host=(?b)\S+"), b"host=caf\xE9.example");
//! ```

mod regex;
mod replace;
mod set;

pub use self::regex::{LinearRegex, Regex, RegexBuilder};
pub use self::replace::{NoExpand, Replacer};
pub use self::set::{LinearRegexSet, RegexSet, RegexSetBuilder};
pub use crate::{CaptureLocations, ReplacerRef, SetMatches};

/// A part of the searched bytes.
pub type Match<'t> = crate::Match<'t, [u8]>;
/// The groups of one match.
pub type Captures<'t> = crate::Captures<'t, [u8]>;
/// A callout that a search has reached.
pub type Callout<'a> = crate::Callout<'a, [u8]>;
/// The iterator of [`Regex::find_iter`].
pub type Matches<'r, 't> = crate::Matches<'r, 't, [u8]>;
/// The iterator of [`Regex::captures_iter`].
pub type CaptureMatches<'r, 't> = crate::CaptureMatches<'r, 't, [u8]>;
/// The iterator of [`Regex::split`] and [`Regex::splitn`].
pub type Split<'r, 't> = crate::Split<'r, 't, [u8]>;
/// The iterator of [`Regex::split_with_delimiters`].
pub type SplitWithDelimiters<'r, 't> = crate::SplitWithDelimiters<'r, 't, [u8]>;
