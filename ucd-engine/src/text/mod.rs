//! The text being searched: its characters and boundaries, and the scans that skip over it.

mod ascii_words;
#[cfg(target_arch = "x86_64")]
mod avx2;
mod boundaries;
mod byte_set;
mod fingerprint;
mod haystack;
mod marks;
mod masks;
mod scalar_set;
#[cfg(test)]
mod tests;
pub(crate) mod utf8;

pub(crate) use byte_set::ByteSet;
pub(crate) use fingerprint::Fingerprint;
pub(crate) use haystack::{Haystack, is_joining};
pub(crate) use marks::is_nonspacing_mark;
pub(crate) use scalar_set::ScalarSet;
