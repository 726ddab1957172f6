//! Compresses a long table of integers into a multi-stage lookup table (a trie) or a run-length
//! encoding.
//!
//! The packer knows nothing of Unicode or of any programming language. Integers go in, and the
//! cheapest layout under a stated cost model comes out, the same on every machine.
//!
//! [`stored`] chooses a layout for a fixed reader, such as that of `ucd-tables`. [`code`] also
//! generates the code that reads the layout, for `ucd-emit`. Both search the same trie shapes.

mod blocks;
pub mod code;
mod column;
mod runs;
pub mod stored;
mod trie;

pub use column::Column;
pub use runs::{Run, runs_of};
