//! The cost model of a trie lookup, in operations.
//!
//! A stage counts 4. Scaling a block offset adds 1, clamping to a truncated top stage adds 2, and
//! extracting a value from its bytes adds up to 4.
//!
//! A head is a plain array for the low indices, which then take one test and one read. The other
//! indices pay for the stages, and for a branch that was probably mispredicted. The model assumes
//! that a tenth of all lookups fall past the longest head, and a tenth more each time its length is
//! halved.

use std::ops::RangeInclusive;

/// The base-2 logarithms of the head lengths to try.
pub(super) const HEAD_BITS: RangeInclusive<u8> = 11..=13;

pub(super) const SCALING: u32 = 1;
pub(super) const CLAMPING: u32 = 2;
const STAGE: u32 = 4;
const TEST: u32 = 1;
const MISPREDICTION: u32 = 16;

/// The operations of ten typical lookups, which keeps their mean a whole number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Cost(u32);

/// The operations that read a stage whose entries have `width` bits.
pub(super) fn reading(width: u8) -> u32 {
    STAGE
        + match width {
            0 | 8 | 16 => 0,
            24 => 2,
            1 | 2 | 4 => 3,
            _ => 4,
        }
}

impl Cost {
    /// The cost of a trie without a head, whose stages take `operations`.
    pub(super) fn of_stages(operations: u32) -> Self {
        Self(10 * operations)
    }

    /// The cost of such a trie behind a head of `1 << bits` entries of `width` bits.
    pub(super) fn with_head(operations: u32, bits: u8, width: u8) -> Self {
        let past = u32::from(HEAD_BITS.end() - bits) + 1;
        Self(10 * TEST + (10 - past) * reading(width) + past * (MISPREDICTION + operations))
    }

    pub(super) fn operations(self) -> f64 {
        f64::from(self.0) / 10.0
    }
}
