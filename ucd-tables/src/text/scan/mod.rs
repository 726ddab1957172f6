//! Finds the runs of a class in UTF-8 text.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx2;
mod masks;
#[cfg(test)]
mod tests;

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use crate::Class;
use crate::layout::code_point::CodePoint;
use crate::text::window::WIDTH;
use masks::{Masker, Path};

/// Most spans are a word long, and for those a mask would cost more than it saves.
const SHORT: usize = 48;

/// What is scanned for.
#[derive(Clone, Copy)]
pub(crate) enum Members<'a> {
    Class(Class),
    #[cfg(feature = "alloc")]
    Frozen(&'a crate::classes::set::Bitmap),
    #[cfg(not(feature = "alloc"))]
    #[expect(dead_code, reason = "it only keeps the lifetime in use")]
    Frozen(&'a core::convert::Infallible),
}

impl Members<'_> {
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

    /// The length of the start of `text` in which membership is always `inside`.
    #[inline(always)]
    fn steady(self, text: &str, inside: bool) -> usize {
        for (at, character) in text.char_indices() {
            if self.holds(CodePoint::of(character)) != inside {
                return at;
            }
            if at >= SHORT {
                return at + self.steady_for_long(&text[at..], inside);
            }
        }
        text.len()
    }

    #[inline(never)]
    fn steady_for_long(self, text: &str, inside: bool) -> usize {
        Runs { is_inside: inside, ..Runs::new(self, text) }.next_edge().unwrap_or(text.len())
    }

    #[inline]
    pub(crate) fn span(self, text: &str) -> usize {
        self.steady(text, true)
    }

    #[inline]
    pub(crate) fn find(self, text: &str) -> Option<Range<usize>> {
        let start = self.steady(text, false);
        (start < text.len()).then(|| start..start + self.span(&text[start..]))
    }
}

/// The byte ranges of a text that are longest runs of the members of a class.
///
/// It tests 64 bytes at a time: with AVX2 on an x86-64 processor that has it, and with scalar code
/// everywhere else. It is fastest for `L`, the POSIX classes of letters and graphic characters,
/// XID_Start, XID_Continue and any frozen set.
///
/// ```
/// let text = "λόγος, 言葉";
/// let letters = ucd_tables::CategoryGroup::Letter.class();
/// assert!(letters.runs(text).map(|run| &text[run]).eq(["λόγος", "言葉"]));
/// ```
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct Runs<'a> {
    masker: Masker<'a>,
    text: &'a str,
    /// Where the window after that of `edges` starts.
    next_window: usize,
    /// The bytes at which membership changes, of those not yet passed.
    edges: u64,
    /// Whether the last byte of the window belongs to a member.
    is_inside: bool,
}

impl<'a> Runs<'a> {
    #[inline]
    pub(crate) fn new(members: Members<'a>, text: &'a str) -> Self {
        Self::on_path(members, text, Path::for_text(text))
    }

    fn on_path(members: Members<'a>, text: &'a str, path: Path) -> Self {
        Self {
            masker: Masker::new(members, path),
            text,
            next_window: 0,
            edges: 0,
            is_inside: false,
        }
    }

    #[inline(always)]
    fn next_edge(&mut self) -> Option<usize> {
        while self.edges == 0 {
            if self.next_window >= self.text.len() {
                return None;
            }
            let inside = self.masker.members(self.text, self.next_window, self.is_inside);
            self.edges = inside ^ (inside << 1 | u64::from(self.is_inside));
            self.is_inside = inside >> (WIDTH - 1) != 0;
            self.next_window += WIDTH;
        }
        let edge = self.next_window - WIDTH + self.edges.trailing_zeros() as usize;
        self.edges &= self.edges - 1;
        Some(edge)
    }
}

impl Iterator for Runs<'_> {
    type Item = Range<usize>;

    #[inline(always)]
    fn next(&mut self) -> Option<Range<usize>> {
        Some(self.next_edge()?..self.next_edge().unwrap_or(self.text.len()))
    }
}

impl FusedIterator for Runs<'_> {}

impl fmt::Debug for Runs<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.clone()).finish()
    }
}
