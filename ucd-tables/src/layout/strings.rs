//! A list of strings, stored as their concatenation and offsets so that it needs no pointers.

use super::column::Column;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Strings<'a> {
    text: &'a str,
    /// Where each string starts, and then where the last one ends.
    offsets: Column<'a>,
}

impl<'a> Strings<'a> {
    #[inline]
    pub(crate) const fn read((text, offsets): (&'a str, &'a [u8])) -> Self {
        Self { text, offsets: Column::read(offsets).0 }
    }

    #[inline]
    pub(crate) const fn len(self) -> u32 {
        self.offsets.len() - 1
    }

    #[inline]
    pub(crate) const fn get(self, index: u32) -> &'a str {
        let (start, end) = (self.offsets.get(index), self.offsets.get(index + 1));
        self.text.split_at(end as usize).0.split_at(start as usize).1
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = &'a str> + Clone {
        (0..self.len()).map(move |index| self.get(index))
    }
}
