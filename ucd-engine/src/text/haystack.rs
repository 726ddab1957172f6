//! The text being searched, with cached boundaries and a count of the steps spent on it.
//!
//! Whether a position is a boundary can depend on text far before it, as in a long row of flags.
//! Computing that afresh at each position would take quadratic time, so such results are kept in a
//! [`BoundaryCache`].

use std::ops::Range;
use std::sync::LazyLock;

use ucd_syntax::Level;
use ucd_syntax::tree::{Segmentation, joining_scalars};
use ucd_tables::FrozenSet;
use ucd_tables::enumerated::GraphemeClusterBreak;
use ucd_tables::grapheme::bytes as grapheme;
use ucd_tables::line::bytes as line;

use super::ascii_words;
use super::boundaries::{BoundaryCache, Segments};
use super::marks::{MarkRun, is_nonspacing_mark};
use super::utf8::{self, Text};

/// A run of marks or flags shorter than this is simply read again for each boundary test.
const SHORT_CONTEXT: usize = 8;
/// A span up to this long is validated as UTF-8 each time, without a cache.
const SHORT_SPAN: usize = 128;
/// A vector scan passes over at least this many bytes in the time of one instruction.
const SCANNED_PER_STEP: usize = 16;

pub(crate) struct Haystack<'t> {
    pub(crate) text: &'t [u8],
    /// The text as a `str`, if it was given as one and so needs no validation.
    string: Option<&'t str>,
    /// Where `\G` matches.
    pub(crate) origin: usize,
    /// The backtracker and the Pike VM pass over a match that ends before this.
    pub(crate) least_end: usize,
    /// Steps taken so far: one for each instruction, and one for each byte that it reads singly.
    pub(crate) work: u64,
    /// Up to this position the DFA expects many clusters of several scalars.
    pub(crate) marked_until: usize,
    /// Whether the matcher can stand inside a cluster.
    splits_clusters: bool,
    /// Part or all of the last cluster measured, up to its end.
    last_cluster: Range<usize>,
    /// The start and text of the last long span that was found to be well-formed.
    last_checked: (usize, &'t str),
    /// Few searches need it, so it is allocated on first use.
    long_context: Option<Box<LongContext<'t>>>,
}

/// The caches for results that depend on text far from a position.
#[derive(Default)]
struct LongContext<'t> {
    /// One for each kind of [`Segments`].
    boundaries: [BoundaryCache; 3],
    /// Line breaking cannot restart at every break, so it needs a cursor instead of a cache.
    line_breaks: Option<line::Cursor<'t>>,
    marks: MarkRun,
}

impl<'t> Haystack<'t> {
    #[inline]
    pub(crate) fn new(text: Text<'t>, splits_clusters: bool) -> Self {
        let (text, string) = (text.as_bytes(), text.as_str());
        Self {
            text,
            string,
            origin: 0,
            least_end: 0,
            work: 0,
            marked_until: 0,
            splits_clusters,
            last_cluster: 0..0,
            last_checked: (0, ""),
            long_context: None,
        }
    }

    /// Returns the text as it was given.
    pub(crate) fn given(&self) -> Text<'t> {
        self.string.map_or(self.text.into(), Text::from)
    }

    #[inline(always)]
    pub(crate) fn byte(&self, at: usize) -> Option<u8> {
        self.text.get(at).copied()
    }

    /// Returns the text of `span`, if it is well-formed.
    #[inline]
    pub(crate) fn well_formed(&mut self, span: Range<usize>) -> Option<&'t str> {
        match self.string {
            Some(string) => string.get(span),
            None if span.len() <= SHORT_SPAN => std::str::from_utf8(&self.text[span]).ok(),
            None => self.well_formed_long(span),
        }
    }

    /// Validates a long span, with a cache. A huge cluster can be tested from each of its scalars,
    /// in either direction, so the cached span also extends as far again before `span`.
    #[cold]
    fn well_formed_long(&mut self, span: Range<usize>) -> Option<&'t str> {
        let (start, checked) = self.last_checked;
        let end = start + checked.len();
        if !(start..end).contains(&span.start)
            || span.end > end && utf8::char_at(self.text, end).is_some()
        {
            utf8::char_at(self.text, span.start)?;
            let before = utf8::chars_before(self.text, span.start).take(span.len());
            let start = span.start - before.map(char::len_utf8).sum::<usize>();
            self.last_checked = (start, self.text[start..span.end].utf8_chunks().next()?.valid());
        }
        let (start, checked) = self.last_checked;
        checked.get(span.start - start..span.end - start)
    }

    #[inline(always)]
    pub(crate) fn spend(&mut self, steps: usize) {
        self.work += steps as u64;
    }

    /// Counts the steps for `bytes` that a vector scan has passed over.
    #[inline(always)]
    pub(crate) fn spend_on_scan(&mut self, bytes: usize) {
        self.spend(bytes / SCANNED_PER_STEP);
    }

    #[inline]
    pub(crate) fn is_boundary(&mut self, segmentation: Segmentation, at: usize) -> bool {
        match segmentation {
            Segmentation::Line => self.is_line_break(at),
            _ if at == 0 || at == self.text.len() => !self.text.is_empty(),
            Segmentation::Cluster => self.between_clusters(at),
            Segmentation::Word => ascii_words::is_boundary(self.text, at)
                .unwrap_or_else(|| self.is_cached_boundary(Segments::Words, at)),
            Segmentation::Sentence => self.is_cached_boundary(Segments::Sentences, at),
        }
    }

    #[inline(never)]
    fn is_line_break(&mut self, at: usize) -> bool {
        let cursor = &mut self.long_context.get_or_insert_default().line_breaks;
        cursor.get_or_insert_with(|| line::cursor(self.text)).is_boundary(at)
    }

    #[inline]
    fn is_cached_boundary(&mut self, segments: Segments, at: usize) -> bool {
        let boundaries = &mut self.long_context.get_or_insert_default().boundaries;
        boundaries[segments as usize].is_boundary(self.text, segments, at)
    }

    /// Returns, for the scalars before and after `at`, whether each is a nonspacing mark on a
    /// letter or digit.
    #[inline]
    pub(crate) fn carried_marks(&mut self, at: usize) -> [bool; 2] {
        let bytes = [at.wrapping_sub(1), at].map(|at| self.byte(at).unwrap_or(0));
        if bytes.is_ascii() { [false; 2] } else { self.carried_wide_marks(at) }
    }

    #[inline(never)]
    fn carried_wide_marks(&mut self, at: usize) -> [bool; 2] {
        let neighbors = [utf8::char_before(self.text, at), utf8::char_at(self.text, at)];
        let are_marks = neighbors.map(|it| it.is_some_and(is_nonspacing_mark));
        if are_marks == [false; 2] {
            return are_marks;
        }
        let marks = &mut self.long_context.get_or_insert_default().marks;
        let (has_base, bytes_read) = marks.follows_base(self.text, at);
        self.spend(bytes_read);
        are_marks.map(|is_mark| is_mark && has_base)
    }

    /// Returns whether `at` is not inside a cluster. Unlike a boundary test, this is true in empty
    /// text.
    #[inline(always)]
    pub(crate) fn between_clusters(&mut self, at: usize) -> bool {
        match (self.byte(at.wrapping_sub(1)), self.byte(at)) {
            (Some(before), Some(after)) if (before | after).is_ascii() => {
                (before, after) != (b'\r', b'\n')
            }
            (Some(_), Some(_)) => self.between_wide_clusters(at),
            _ => true,
        }
    }

    /// The non-ASCII case of `between_clusters`, kept out of line so that the ASCII case stays
    /// small.
    #[inline(never)]
    fn between_wide_clusters(&mut self, at: usize) -> bool {
        use GraphemeClusterBreak::{Extend, Prepend, RegionalIndicator, Zwj};
        let neighbors = [utf8::char_before(self.text, at), utf8::char_at(self.text, at)];
        if neighbors.iter().all(|it| it.is_some_and(|c| !is_joining(c))) {
            return true;
        }
        // A word often ends in a mark, before a space. Only a Prepend joins the ASCII that follows it.
        if let [Some(before), Some(after)] = neighbors
            && matches!(after, ' '..='~')
        {
            return GraphemeClusterBreak::of(before) != Prepend;
        }
        let context = utf8::chars_before(self.text, at).map(GraphemeClusterBreak::of);
        let mut context = context.take_while(|it| matches!(it, Extend | Zwj | RegionalIndicator));
        if context.nth(SHORT_CONTEXT - 1).is_some() {
            self.is_cached_boundary(Segments::Clusters, at)
        } else {
            grapheme::is_boundary(self.text, at)
        }
    }

    /// Returns [`between_clusters`](Self::between_clusters) for a position that the matcher has
    /// reached. That needs no test if the pattern only consumes whole clusters.
    #[inline(always)]
    pub(crate) fn stands_between_clusters(&mut self, at: usize) -> bool {
        !self.splits_clusters || self.between_clusters(at)
    }

    /// Returns whether `at` is not inside a character of `level`.
    #[inline(always)]
    pub(crate) fn is_between(&mut self, level: Level, at: usize) -> bool {
        match level {
            Level::Cluster => self.between_clusters(at),
            Level::Byte => true,
            _ => utf8::round_down(self.text, at) == at,
        }
    }

    /// Returns [`is_between`](Self::is_between) for a position that the matcher has reached.
    #[inline(always)]
    pub(crate) fn stands_between(&mut self, level: Level, at: usize) -> bool {
        !self.splits_clusters || self.is_between(level, at)
    }

    /// Rounds `at` up to the start of a unit, except at byte level. Returns `None` past the end.
    #[inline(always)]
    pub(crate) fn round_up(&self, level: Level, at: usize) -> Option<usize> {
        match level {
            Level::Byte => (at <= self.text.len()).then_some(at),
            _ => utf8::round_up(self.text, at),
        }
    }

    /// Returns the first cluster boundary after `at`, a position before the end that the matcher
    /// has reached.
    #[inline]
    pub(crate) fn cluster_end(&mut self, at: usize) -> usize {
        if !self.last_cluster.contains(&at) {
            let end = if self.stands_between_clusters(at) {
                at + grapheme::first(&self.text[at..]).map_or(0, <[u8]>::len)
            } else {
                self.finish_cluster(at)
            };
            self.spend(end - at);
            self.last_cluster = at..end;
        }
        self.last_cluster.end
    }

    /// Returns whether an ill-formed unit could follow `c` in its cluster. Such a unit joins only a
    /// Prepend.
    #[inline]
    pub(crate) fn could_join_ill_formed(&self, c: char) -> bool {
        self.string.is_none() && GraphemeClusterBreak::of(c) == GraphemeClusterBreak::Prepend
    }

    /// Returns the first cluster boundary after `at`, which is inside a cluster.
    pub(crate) fn finish_cluster(&mut self, mut at: usize) -> usize {
        while at < self.text.len() {
            at = utf8::round_up(self.text, at + 1).unwrap_or(self.text.len());
            if self.last_cluster.contains(&at) && at > self.last_cluster.start {
                return self.last_cluster.end;
            }
            if self.between_clusters(at) {
                break;
            }
        }
        at
    }

    /// Returns the end of the character of `level` that starts at `at`, or `None` at the end of the text.
    #[inline]
    pub(crate) fn next(&mut self, level: Level, at: usize) -> Option<usize> {
        (at < self.text.len()).then(|| match level {
            Level::Byte => at + 1,
            Level::Cluster => self.cluster_end(at),
            _ => at + utf8::unit_length(self.text, at),
        })
    }

    /// Returns the last boundary of `level` before `at`, or `floor` if that is later.
    #[inline(always)]
    pub(crate) fn previous(&mut self, level: Level, mut at: usize, floor: usize) -> usize {
        while at > floor {
            at = if level == Level::Byte {
                at - 1
            } else {
                utf8::round_down(self.text, at - 1).max(floor)
            };
            self.spend(1);
            if level != Level::Cluster || self.between_clusters(at) {
                break;
            }
        }
        at
    }
}

/// Returns whether `c` can share a cluster with another scalar, other than as CR and LF do.
#[inline]
pub(crate) fn is_joining(c: char) -> bool {
    static TABLE: LazyLock<FrozenSet> = LazyLock::new(|| joining_scalars().clone().freeze());
    !c.is_ascii() && TABLE.contains(c)
}
