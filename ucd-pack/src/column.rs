//! Fixed-width integer arrays, from which every layout is built.

use std::rc::Rc;

/// An array of integers with a fixed bit width. Cloning it does not copy the values.
///
/// ```
/// let column = ucd_pack::Column::new(&[1, 5, 2]);
/// assert_eq!((column.values(), column.width()), (&[1, 5, 2][..], 3));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Column {
    values: Rc<[u32]>,
    width: u8,
}

impl Column {
    /// Creates a column of the smallest width that fits `values`.
    pub fn new(values: &[u32]) -> Self {
        Self { values: values.into(), width: width_of(values) }
    }

    /// Returns the integers.
    pub fn values(&self) -> &[u32] {
        &self.values
    }

    /// Returns the width of each integer, in bits.
    pub fn width(&self) -> u8 {
        self.width
    }

    pub(crate) fn len(&self) -> usize {
        self.values.len()
    }

    pub(crate) fn widened(&self, width: u8) -> Self {
        debug_assert!(width >= self.width);
        Self { values: Rc::clone(&self.values), width }
    }
}

/// Returns the number of bits that the largest of `values` needs.
pub(crate) fn width_of(values: &[u32]) -> u8 {
    (u32::BITS - values.iter().fold(0, |all, value| all | value).leading_zeros()) as u8
}
