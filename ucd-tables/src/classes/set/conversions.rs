//! Conversions to and from `CharSet`.

use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::CharSet;
use super::edges::{self, Edges, Span};
use super::strings::Strings;
use crate::Class;
use crate::classes::class::Ranges;
use crate::support::out_of_line;

/// Copies a class into a set. An emoji property of strings contributes its strings too.
impl From<Class> for CharSet {
    #[inline]
    fn from(class: Class) -> Self {
        out_of_line(|| {
            let spans = Ranges::new(class).into_vec(|range| [*range.start(), range.end() + 1]);
            let strings = Strings::EMPTY;
            #[cfg(feature = "emoji")]
            let strings = class.emoji_set().map_or(strings, |emoji| {
                let mut strings = Strings::EMPTY;
                emoji.strings().for_each(|text| strings.insert(&text));
                strings
            });
            Self { edges: Edges::from_sorted(spans), strings }
        })
    }
}

impl Extend<RangeInclusive<u32>> for CharSet {
    #[inline]
    fn extend<I: IntoIterator<Item = RangeInclusive<u32>>>(&mut self, ranges: I) {
        // Plain loops, since each of these is compiled again for every type of iterator.
        let mut spans = Vec::new();
        for range in ranges {
            if let Some(span) = edges::span(range) {
                spans.push(span);
            }
        }
        self.edges = self.edges.with_spans(spans);
    }
}

/// Adds ranges of characters. A range that spans the surrogates does not add them.
impl Extend<RangeInclusive<char>> for CharSet {
    #[inline]
    fn extend<I: IntoIterator<Item = RangeInclusive<char>>>(&mut self, ranges: I) {
        let mut spans = Vec::new();
        for range in ranges {
            push_scalars(range, &mut spans);
        }
        self.edges = self.edges.with_spans(spans);
    }
}

/// Adds the spans of `range`, less any surrogates that it runs across.
#[inline]
fn push_scalars(range: RangeInclusive<char>, spans: &mut Vec<Span>) {
    if !range.is_empty() {
        let code_points = u32::from(*range.start())..=u32::from(*range.end());
        spans
            .extend(crate::classes::ranges::around_surrogates(code_points).filter_map(edges::span));
    }
}

impl Extend<char> for CharSet {
    #[inline]
    fn extend<I: IntoIterator<Item = char>>(&mut self, characters: I) {
        let mut spans = Vec::new();
        for character in characters {
            spans.push([character.into(), u32::from(character) + 1]);
        }
        self.edges = self.edges.with_spans(spans);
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
