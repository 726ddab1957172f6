//! The strings of a set, stored so that the many sets which have none pay nothing for them.

use alloc::boxed::Box;
use alloc::collections::BTreeSet;
use alloc::string::String;
use core::hash::{Hash, Hasher};
use core::mem::ManuallyDrop;

use crate::support::out_of_line;

type Tree = BTreeSet<String>;

/// A sorted set of strings. The tree is there only if it is not empty.
///
/// The code that drops, clones or compares a B-tree is long, and would be repeated wherever a set is used.
/// `ManuallyDrop` and the implementations below keep it out of line.
#[derive(Default)]
pub(super) struct Strings(Option<ManuallyDrop<Box<Tree>>>);

impl Strings {
    pub(super) const EMPTY: Self = Self(None);

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    #[inline]
    pub(super) fn tree(&self) -> &Tree {
        static EMPTY: Tree = Tree::new();
        self.0.as_ref().map_or(&EMPTY, |tree| tree)
    }

    #[inline]
    pub(super) fn insert(&mut self, text: &str) {
        out_of_line(|| self.0.get_or_insert_default().insert(text.into()));
    }

    /// Returns the strings of either side for which `keeps(in_self, in_other)` holds.
    #[inline]
    pub(super) fn combine(&self, other: &Self, keeps: fn(bool, bool) -> bool) -> Self {
        let mut kept = Self::EMPTY;
        if !self.is_empty() || !other.is_empty() {
            out_of_line(|| {
                let (left, right) = (self.tree(), other.tree());
                for text in left.iter().chain(right) {
                    if keeps(left.contains(text), right.contains(text)) {
                        kept.insert(text);
                    }
                }
            });
        }
        kept
    }
}

impl Drop for Strings {
    #[inline]
    fn drop(&mut self) {
        if let Some(tree) = self.0.take() {
            out_of_line(|| drop(ManuallyDrop::into_inner(tree)));
        }
    }
}

impl Clone for Strings {
    #[inline]
    fn clone(&self) -> Self {
        if self.is_empty() { Self::EMPTY } else { out_of_line(|| Self(self.0.clone())) }
    }
}

impl PartialEq for Strings {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.is_empty() && other.is_empty() || out_of_line(|| self.tree() == other.tree())
    }
}

impl Eq for Strings {}

impl Hash for Strings {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.tree().hash(state);
    }
}
