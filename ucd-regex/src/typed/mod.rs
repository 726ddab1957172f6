//! The types behind [`regex!`](crate::regex!): regexes whose capture groups are the fields of a struct.
//!
//! The macro returns a [`LinearRegex`] if the pattern is linear, and a [`Regex`] otherwise. Each dereferences
//! to the untyped regex of the same name, and shadows its `captures` methods with ones that return the
//! struct.
//!
//! You need to name these types only in a signature:
//!
//! ```
//! use ucd_regex::{regex, typed};
//!
//! regex! { static TIME: Time = r"(?<hour>\d\d):(?<minute>\d\d)"; }
//!
//! fn last<'t, F: typed::Fields>(regex: &typed::LinearRegex<F>, text: &'t str) -> Option<F::Captures<'t>> {
//!     regex.captures_iter(text).last()
//! }
//!
//! let time: Time<'_> = last(&TIME, "from 09:30 to 17:45").unwrap();
//! assert_eq!(time.hour, "17");
//! ```

#[doc(hidden)]
pub mod expansion;
mod literal;
mod regex;

pub use self::regex::{Fields, LinearRegex, Regex};
