//! Sorting and a map, for the code that runs when a pattern is compiled.
//!
//! Each element type that is sorted and each type of map makes the compiler generate and optimize
//! the whole algorithm again. Code that is not hot shares these instead, which keeps the build short.

use foldhash::HashMap;

/// Sorts `numbers`, and removes duplicates.
#[inline(never)]
pub(crate) fn sort_and_dedup(numbers: &mut Vec<u32>) {
    numbers.sort_unstable();
    numbers.dedup();
}

/// A hash map from numbers to numbers.
#[derive(Default)]
pub(crate) struct NumberMap(HashMap<u64, usize>);

impl NumberMap {
    #[inline(never)]
    pub(crate) fn get(&self, key: u64) -> Option<usize> {
        self.0.get(&key).copied()
    }

    #[inline(never)]
    pub(crate) fn insert(&mut self, key: u64, value: usize) {
        self.0.insert(key, value);
    }
}
