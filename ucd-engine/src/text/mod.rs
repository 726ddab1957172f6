//! The text being searched: its characters and boundaries, and the scans that skip over it.

mod ascii_words;
mod boundaries;
mod byte_set;
mod fingerprint;
mod haystack;
mod marks;
mod probe;
mod runner;
mod scalar_set;
mod set_scan;
#[cfg(test)]
mod tests;
mod usual_spelling;
pub(crate) mod utf8;

pub(crate) use byte_set::ByteSet;
pub(crate) use fingerprint::{Fingerprint, Quick};
pub(crate) use haystack::{Haystack, is_joining};
pub(crate) use marks::is_nonspacing_mark;
pub(crate) use probe::{BUCKETS, COLUMNS, Mask, Probe};
pub(crate) use scalar_set::{Lookup, ScalarSet};
pub(crate) use usual_spelling::UsualSpelling;
