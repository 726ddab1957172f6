//! The answers that the `ucd` command and the npm package share.
//!
//! This is an internal crate. Each verb of `ucd` has a module here, with a type that serializes as the verb's
//! JSON. Nothing reads a file, prints or starts a thread, so all of it runs in a browser. Offsets are bytes
//! of UTF-8, and a caller that counts in another unit converts them with `map_offsets`.

pub mod audit;
pub mod character;
pub mod convert;
pub mod emit;
mod failure;
pub mod limits;
pub mod matches;
pub mod members;
pub mod name;
pub mod no_match;
pub mod notes;
pub mod pattern;
pub mod props;
mod query;
pub mod replace;
pub mod search;
mod security;
pub mod set;
pub mod split;
pub mod translate;
pub mod visible;
pub mod width;

pub use failure::{Cause, Failure, Remark};
pub use query::Query;
