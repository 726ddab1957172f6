//! Searches `&[u8]` that need not be valid UTF-8, with the same API as the crate root.
//!
//! On valid UTF-8 the results are the same as for a `str`. Each invalid sequence (a *maximal subpart*, which
//! `String::from_utf8_lossy` replaces with one U+FFFD) is one character that no class matches, not even `.`
//! or `[^a]`. Boundaries treat it as U+FFFD, and no class matches a grapheme cluster that contains one.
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
mod scanner;
mod set;

pub use self::regex::{LinearRegex, Regex, RegexBuilder};
pub use self::replace::{NoExpand, Replacer};
pub use self::scanner::{Scan, Scanner};
pub use self::set::{LinearRegexSet, RegexSet, RegexSetBuilder};
pub use crate::{CaptureLocations, ReplacerRef, SetMatches};

/// A single match in a byte string.
pub type Match<'t> = crate::Match<'t, [u8]>;
/// The capture groups of one match in a byte string.
pub type Captures<'t> = crate::Captures<'t, [u8]>;
/// The state of a search of bytes when it reaches a callout.
pub type Callout<'a> = crate::Callout<'a, [u8]>;
/// The iterator of [`Regex::find_iter`].
pub type Matches<'r, 't> = crate::Matches<'r, 't, [u8]>;
/// The iterator of [`Regex::captures_iter`].
pub type CaptureMatches<'r, 't> = crate::CaptureMatches<'r, 't, [u8]>;
/// The iterator of [`Regex::split`] and [`Regex::splitn`].
pub type Split<'r, 't> = crate::Split<'r, 't, [u8]>;
/// The iterator of [`Regex::split_with_delimiters`].
pub type SplitWithDelimiters<'r, 't> = crate::SplitWithDelimiters<'r, 't, [u8]>;
