//! Canonical ordering: sorts each run of marks by combining class, without a buffer.
//!
//! A run is first read ahead, on a clone of the source, to see whether it is already sorted. If
//! not, it is read again for each of its classes, from the lowest, and each pass yields the marks
//! of that class.

use core::iter;

use super::decompose::Part;

#[derive(Clone)]
pub(super) struct Ordered<I> {
    source: I,
    /// How many marks at the front of `source` are known to be in order.
    in_order: usize,
    sort: Option<Sort<I>>,
}

/// The state of the passes over one unsorted run of marks.
#[derive(Clone)]
struct Sort<I> {
    first: Part,
    /// The source as it was after `first`.
    others: I,
    other_count: usize,
    /// How many of the others this pass has yet to read.
    unread: usize,
    class: u8,
    /// The lowest class above `class` that this pass has seen.
    next_class: Option<u8>,
}

impl<I: Iterator<Item = Part> + Clone> Ordered<I> {
    pub(super) fn new(source: I) -> Self {
        Self { source, in_order: 0, sort: None }
    }

    /// Returns the source, or `None` in the middle of a run of marks.
    pub(super) fn settled_source(&self) -> Option<&I> {
        (self.in_order == 0 && self.sort.is_none()).then_some(&self.source)
    }

    fn start_run(&mut self, first: Part) -> Option<Part> {
        let others = || self.source.clone().map(Part::class).take_while(|&class| class != 0);
        let other_count = others().count();
        if other_count == 0 || iter::once(first.class()).chain(others()).is_sorted() {
            self.in_order = other_count;
            return Some(first);
        }
        let next_class = others().chain([first.class()]).min();
        self.sort = Some(Sort {
            first,
            others: self.source.clone(),
            other_count,
            unread: 0,
            class: 0,
            next_class,
        });
        self.next_sorted()
    }

    /// Returns the next mark of the run in sorted order. After the last it returns `None`, and
    /// `source` is then past the run.
    #[cold]
    fn next_sorted(&mut self) -> Option<Part> {
        let sort = self.sort.as_mut()?;
        loop {
            let mark = if sort.unread > 0 {
                sort.unread -= 1;
                self.source.next()?
            } else if let Some(class) = sort.next_class.take() {
                (sort.class, sort.unread, self.source) =
                    (class, sort.other_count, sort.others.clone());
                sort.first
            } else {
                self.sort = None;
                return None;
            };
            if mark.class() == sort.class {
                return Some(mark);
            }
            if mark.class() > sort.class && sort.next_class.is_none_or(|next| mark.class() < next) {
                sort.next_class = Some(mark.class());
            }
        }
    }
}

impl<I: Iterator<Item = Part> + Clone> Iterator for Ordered<I> {
    type Item = Part;

    #[inline]
    fn next(&mut self) -> Option<Part> {
        if self.sort.is_some()
            && let Some(mark) = self.next_sorted()
        {
            return Some(mark);
        }
        let part = self.source.next()?;
        if self.in_order > 0 {
            self.in_order -= 1;
        } else if part.class() != 0 {
            return self.start_run(part);
        }
        Some(part)
    }
}
