//! What [`regex!`](crate::regex!) makes: a regex whose captures are a struct.
//!
//! The macro gives a [`LinearRegex`] where it can, and a [`Regex`] otherwise. Each dereferences to the
//! plain type of the same name, and so has all of its methods. Those that give captures are replaced
//! here with ones that give the struct.
//!
//! The types need naming only in a signature:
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
