//! One sort for the lists that are built while a pattern is compiled.
//!
//! The standard sort is compiled again for each element type and comparison, at several kilobytes each.
//! None of these lists is hot, so they share one instance that sorts indexes.

use std::cmp::Ordering;

/// Sorts `items`, and keeps equal ones in order.
///
/// ```
/// for len in 0..60 {
///     let mut ours = Vec::from_iter((0..len).map(|index| ((index * 37 + len) % 11, index)));
///     let mut expected = ours.clone();
///     expected.sort_by_key(|pair| pair.0);
///     ucd_syntax::sort::sort_by(&mut ours, |left, right| left.0.cmp(&right.0));
///     assert_eq!(ours, expected);
/// }
/// ```
pub fn sort_by<T>(items: &mut [T], compare: fn(&T, &T) -> Ordering) {
    let mut order =
        sorted_indexes(items.len(), &|left, right| compare(&items[left], &items[right]));
    // Each cycle of the permutation is followed once. An item that is in place points to itself.
    for start in 0..order.len() {
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut order[place], place);
            if source == start {
                break;
            }
            items.swap(place, source);
            place = source;
        }
    }
}

#[inline(never)]
fn sorted_indexes(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indexes = Vec::from_iter(0..len);
    indexes.sort_unstable_by(|&left, &right| compare(left, right).then(left.cmp(&right)));
    indexes
}
