//! Packs a long table of integers into a trie or a list of runs.
//!
//! The packer knows nothing of Unicode or of any programming language. Integers go in, and the
//! cheapest layout under a stated cost model comes out, the same on every machine.
//!
//! The same search of tries serves two kinds of caller: [`stored`] chooses layouts for a reader
//! that already exists, and [`code`] describes the reader too.

mod blocks;
pub mod code;
mod column;
mod runs;
pub mod stored;
mod trie;

pub use column::Column;
pub use runs::{Run, runs_of};
