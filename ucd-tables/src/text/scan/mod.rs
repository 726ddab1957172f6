//! Finds the runs of a set in a text.
//!
//! The text is read in windows of 64 code units. `kernel` (or `in_turn`, without a shuffle
//! instruction) marks the members in a window, and `masker` extends each mark over all the code
//! units of its character. A run starts or ends wherever that mask changes. `sieve` uses the same
//! kernel for conversions.

mod in_turn;
mod kernel;
mod masker;
pub(crate) mod sieve;
#[cfg(test)]
mod tests;

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use super::encoding::Encoded;
use super::window::WIDTH;
use crate::Class;
use crate::layout::code_point::CodePoint;
use masker::{AnyForm, Form, Masker};

/// Most spans are a word long, and for those a mask would cost more than it saves.
const SHORT: usize = 48;

/// The set that a scan looks for.
#[derive(Clone, Copy)]
pub(crate) enum Members<'a> {
    Class(Class),
    #[cfg(feature = "alloc")]
    Frozen(&'a crate::classes::set::Bitmap),
    #[cfg(not(feature = "alloc"))]
    #[expect(dead_code, reason = "it only keeps the lifetime in use")]
    Frozen(&'a core::convert::Infallible),
}

impl<'a> Searchable for Members<'a> {
    type Form = AnyForm<'a>;

    #[inline(always)]
    fn holds(&self, code_point: CodePoint) -> bool {
        match self {
            Self::Class(class) => class.holds(code_point),
            #[cfg(feature = "alloc")]
            Self::Frozen(bitmap) => bitmap.holds(code_point),
            #[cfg(not(feature = "alloc"))]
            Self::Frozen(never) => match **never {},
        }
    }
}

#[cfg(feature = "alloc")]
impl Searchable for &crate::classes::set::Bitmap {
    type Form = Self;

    #[inline(always)]
    fn holds(&self, code_point: CodePoint) -> bool {
        crate::classes::set::Bitmap::holds(self, code_point)
    }
}

/// A set whose first run in a text can be found.
pub(crate) trait Searchable: Copy {
    type Form: Form + From<Self>;

    fn holds(&self, code_point: CodePoint) -> bool;

    /// Returns the length of the prefix of `text` whose characters are all members (if `inside`) or
    /// all non-members.
    #[inline(always)]
    fn steady<T: Encoded + ?Sized>(self, text: &T, inside: bool) -> usize {
        for character in text.characters() {
            if character.code_point.is_some_and(|code_point| self.holds(code_point)) != inside {
                return character.start;
            }
            if character.start >= SHORT {
                return character.start + self.steady_for_long(&text[character.start..], inside);
            }
        }
        text.len()
    }

    #[inline(never)]
    fn steady_for_long<T: Encoded + ?Sized>(self, text: &T, inside: bool) -> usize {
        let scan = Scan::new(Self::Form::from(self), text);
        Scan { is_inside: inside, ..scan }.next_edge().unwrap_or(text.len())
    }

    #[inline]
    fn span<T: Encoded + ?Sized>(self, text: &T) -> usize {
        self.steady(text, true)
    }

    #[inline]
    fn find<T: Encoded + ?Sized>(self, text: &T) -> Option<Range<usize>> {
        let start = self.steady(text, false);
        (start < text.len()).then(|| start..start + self.span(&text[start..]))
    }
}

/// The runs of a set in any kind of text.
struct Scan<'a, T: ?Sized, F = AnyForm<'a>> {
    masker: Masker<F>,
    text: &'a T,
    /// The places in the last window at which membership changes, of those not yet passed.
    edges: u64,
    /// Whether the last code unit of that window belongs to a member.
    is_inside: bool,
}

impl<T: ?Sized> Clone for Scan<'_, T> {
    #[inline]
    fn clone(&self) -> Self {
        Self { masker: self.masker.clone(), ..*self }
    }
}

impl<'a, T: Encoded + ?Sized, F: Form> Scan<'a, T, F> {
    #[inline]
    fn new(form: F, text: &'a T) -> Self {
        Self { masker: Masker::new(form, text.len()), text, edges: 0, is_inside: false }
    }

    #[inline(always)]
    fn next_edge(&mut self) -> Option<usize> {
        while self.edges == 0 {
            if self.masker.position.start >= self.text.len() {
                return None;
            }
            let inside = self.masker.next(self.text, self.is_inside);
            self.edges = inside ^ (inside << 1 | u64::from(self.is_inside));
            self.is_inside = inside >> (WIDTH - 1) != 0;
        }
        let edge = self.masker.position.start - WIDTH + self.edges.trailing_zeros() as usize;
        self.edges &= self.edges - 1;
        Some(edge)
    }

    #[inline(always)]
    fn next_run(&mut self) -> Option<Range<usize>> {
        let after_start = self.edges & self.edges.wrapping_sub(1);
        if after_start != 0 {
            let window = self.masker.position.start - WIDTH;
            let (start, end) = (self.edges.trailing_zeros(), after_start.trailing_zeros());
            self.edges = after_start & (after_start - 1);
            return Some(window + start as usize..window + end as usize);
        }
        Some(self.next_edge()?..self.next_edge().unwrap_or(self.text.len()))
    }
}

macro_rules! define_runs {
    ($(#[$doc:meta])* $name:ident, $text:ty) => {
        $(#[$doc])*
        #[derive(Clone)]
        #[must_use = "iterators are lazy"]
        pub struct $name<'a>(Scan<'a, $text>);

        impl<'a> $name<'a> {
            #[inline]
            pub(crate) fn new(members: Members<'a>, text: &'a $text) -> Self {
                Self(Scan::new(members.into(), text))
            }
        }

        impl Iterator for $name<'_> {
            type Item = Range<usize>;

            #[inline(always)]
            fn next(&mut self) -> Option<Range<usize>> {
                self.0.next_run()
            }
        }

        impl FusedIterator for $name<'_> {}

        impl fmt::Debug for $name<'_> {
            #[inline]
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.debug_list().entries(self.clone()).finish()
            }
        }
    };
}

define_runs! {
    /// An iterator over the byte ranges of the maximal runs of a class's members in a `str`.
    ///
    /// [`Class::runs`] creates it. It tests 64 bytes at a time, with AVX2 on x86-64 processors that
    /// have it, NEON on aarch64, and simd128 on wasm32 if that is enabled. Elsewhere it uses scalar
    /// code. It is fastest for `L`, the POSIX classes of letters and graphic characters, XID_Start,
    /// XID_Continue and any frozen set.
    ///
    /// ```
    /// let text = "λόγος, 言葉";
    /// let letters = ucd_tables::CategoryGroup::Letter.class();
    /// assert!(letters.runs(text).map(|run| &text[run]).eq(["λόγος", "言葉"]));
    /// ```
    Runs, str
}

define_runs! {
    /// An iterator over the runs of a class's members in bytes that may be invalid UTF-8.
    ///
    /// Invalid bytes are in no class, not even a negated one. In all else it works as [`Runs`]
    /// does.
    ///
    /// ```
    /// assert!(ucd_tables::Class::ANY.runs_bytes(b"caf\xE9 au lait").eq([0..3, 4..12]));
    /// ```
    ByteRuns, [u8]
}

define_runs! {
    /// An iterator over the runs of a class's members in UTF-16, as ranges of code units.
    ///
    /// A lone surrogate is tested as that code point. In all else it works as [`Runs`] does.
    ///
    /// ```
    /// let surrogates = ucd_tables::GeneralCategory::Surrogate.class();
    /// assert!(surrogates.runs_utf16(&[0xD83D, 0xDE00, 0xD83D]).eq([2..3]));
    /// ```
    Utf16Runs, [u16]
}
