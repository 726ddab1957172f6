//! A perfect hash table from keys to numbers, which does not store the keys.
//!
//! A key's hash selects a bucket. Each bucket has a *pilot*, a seed that the generator chose so
//! that the bucket's keys land in free slots. An unknown key also lands in some slot, so the caller
//! must verify the answer.

use super::column::Column;
use super::loose::Key;

#[inline(always)]
const fn mix(value: u64) -> u64 {
    let product = value as u128 * 0x9E37_79B9_7F4A_7C15;
    (product >> 64) as u64 ^ product as u64
}

#[inline(always)]
const fn scale(hash: u64, count: u32) -> u32 {
    (((hash >> 32) * count as u64) >> 32) as u32
}

#[inline]
pub(crate) fn hash(key: &Key) -> u64 {
    mix(key.words().fold(0x243F_6A88_85A3_08D3, |hash, word| mix(hash ^ word)))
}

#[inline]
pub(crate) const fn hash_of_number(key: u64) -> u64 {
    mix(key)
}

#[inline]
pub(crate) const fn bucket(hash: u64, buckets: u32) -> u32 {
    scale(hash, buckets)
}

#[inline]
pub(crate) const fn slot(hash: u64, pilot: u32, slots: u32) -> u32 {
    scale(mix(hash ^ mix(pilot as u64)), slots)
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct PerfectHash<'a> {
    pilots: Column<'a>,
    slots: Column<'a>,
}

impl<'a> PerfectHash<'a> {
    pub(crate) fn write(pilots: &[u32], slots: &[u32], output: &mut impl Extend<u8>) {
        Column::write_narrow(pilots, output);
        Column::write_narrow(slots, output);
    }

    pub(crate) const fn read(bytes: &'a [u8]) -> Self {
        let (pilots, rest) = Column::read(bytes);
        Self { pilots, slots: Column::read(rest).0 }
    }

    /// Returns the number of `key` if it is in the table, and an arbitrary number if not.
    #[inline(always)]
    pub(crate) fn candidate(self, key: &Key) -> u32 {
        self.candidate_for_hash(hash(key))
    }

    #[inline(always)]
    pub(crate) fn candidate_for_hash(self, hash: u64) -> u32 {
        let pilot = self.pilots.get(bucket(hash, self.pilots.len()));
        self.slots.get(slot(hash, pilot, self.slots.len()))
    }
}
