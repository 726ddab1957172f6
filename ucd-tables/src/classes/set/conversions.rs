//! Conversions to and from `CharSet`.

use alloc::collections::BTreeSet;
use core::ops::RangeInclusive;

use super::CharSet;
use super::edges::{self, Edges};
use crate::Class;
use crate::classes::class::Ranges;

/// Copies a class into a set. An emoji property of strings contributes its strings too.
impl From<Class> for CharSet {
    #[inline]
    fn from(class: Class) -> Self {
        let edges = Edges::from_sorted(
            Ranges::new(class).into_vec(|range| [*range.start(), range.end() + 1]),
        );
        #[cfg(feature = "emoji")]
        if let Some(emoji) = class.emoji_set() {
            return Self {
                edges,
                strings: emoji.strings().map(|text| text.as_str().into()).collect(),
            };
        }
        Self { edges, strings: BTreeSet::new() }
    }
}

impl Extend<RangeInclusive<u32>> for CharSet {
    #[inline]
    fn extend<I: IntoIterator<Item = RangeInclusive<u32>>>(&mut self, ranges: I) {
        let added = Edges::from_any(ranges.into_iter().filter_map(edges::span).collect());
        self.edges = self.edges.combine(&added, |left, right| left | right);
    }
}

/// Adds ranges of characters. A range that spans the surrogates does not add them.
impl Extend<RangeInclusive<char>> for CharSet {
    #[inline]
    fn extend<I: IntoIterator<Item = RangeInclusive<char>>>(&mut self, ranges: I) {
        let ranges = ranges.into_iter().filter(|range| !range.is_empty());
        let ranges = ranges.map(|range| u32::from(*range.start())..=u32::from(*range.end()));
        self.extend(ranges.flat_map(crate::classes::ranges::around_surrogates));
    }
}

impl Extend<char> for CharSet {
    #[inline]
    fn extend<I: IntoIterator<Item = char>>(&mut self, characters: I) {
        self.extend(characters.into_iter().map(|character| character..=character));
    }
}

macro_rules! collect_by_extending {
    ($($item:ty),*) => {$(
        impl FromIterator<$item> for CharSet {
            fn from_iter<I: IntoIterator<Item = $item>>(items: I) -> Self {
                let mut set = Self::new();
                set.extend(items);
                set
            }
        }
    )*};
}

collect_by_extending!(char, RangeInclusive<char>, RangeInclusive<u32>);

#[cfg(feature = "regex-syntax")]
mod with_regex_syntax {
    use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

    use super::{CharSet, Class, RangeInclusive};

    #[inline]
    fn class_of(ranges: impl Iterator<Item = RangeInclusive<char>>) -> ClassUnicode {
        let mut ranges = ranges.peekable();
        ClassUnicode::new(core::iter::from_fn(|| {
            let (first, last) = ranges.next()?.into_inner();
            // regex-syntax treats these two as adjacent, and its `negate` needs them in one range.
            let across = ranges.next_if(|next| last == '\u{D7FF}' && *next.start() == '\u{E000}');
            Some(ClassUnicodeRange::new(first, across.map_or(last, |next| *next.end())))
        }))
    }

    /// Converts the set without its strings and surrogates, which `ClassUnicode` cannot hold.
    impl From<&CharSet> for ClassUnicode {
        #[inline]
        fn from(set: &CharSet) -> Self {
            class_of(set.char_ranges())
        }
    }

    /// Converts the class without its strings and surrogates, which `ClassUnicode` cannot hold.
    impl From<Class> for ClassUnicode {
        #[inline]
        fn from(class: Class) -> Self {
            class_of(class.char_ranges())
        }
    }

    impl From<&ClassUnicode> for CharSet {
        #[inline]
        fn from(class: &ClassUnicode) -> Self {
            class.iter().map(|range| range.start()..=range.end()).collect()
        }
    }
}
