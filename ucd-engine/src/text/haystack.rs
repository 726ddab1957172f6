//! The text under search, as clusters, and a count of the work done on it.
//!
//! Whether a place is a boundary can depend on text far before it, as in a long row of flags. Asking
//! afresh at each place would then take quadratic time, so such answers are kept in a [`Window`].

use std::ops::Range;

use ucd_tables::enumerated::GraphemeClusterBreak;
use ucd_tables::grapheme;

use super::ascii_words;
use super::boundaries::Window;
use ucd_syntax::Level;
use ucd_syntax::text::{char_at, char_before};
use ucd_syntax::tree::Segmentation;

/// The longest run of marks or flags that is read again for each question about a boundary.
const SHORT_CONTEXT: usize = 8;

#[derive(Debug)]
pub(crate) struct Haystack<'t> {
    pub(crate) text: &'t str,
    /// Where `\G` matches.
    pub(crate) origin: usize,
    /// Steps taken so far: one for each instruction, and one for each byte that a step reads.
    pub(crate) work: u64,
    /// Whether the matcher can stand inside a cluster.
    splits_clusters: bool,
    /// Part or all of the last cluster measured, up to its end.
    last_cluster: Range<usize>,
    windows: Option<Box<[Window; 3]>>,
}

impl<'t> Haystack<'t> {
    #[inline]
    pub(crate) fn new(text: &'t str, splits_clusters: bool) -> Self {
        Self { text, origin: 0, work: 0, splits_clusters, last_cluster: 0..0, windows: None }
    }

    #[inline(always)]
    pub(crate) fn byte(&self, at: usize) -> Option<u8> {
        self.text.as_bytes().get(at).copied()
    }

    #[inline(always)]
    pub(crate) fn spend(&mut self, steps: usize) {
        self.work += steps as u64;
    }

    #[inline]
    pub(crate) fn is_boundary(&mut self, segmentation: Segmentation, at: usize) -> bool {
        match segmentation {
            _ if at == 0 || at == self.text.len() => !self.text.is_empty(),
            Segmentation::Cluster => self.between_clusters(at),
            Segmentation::Word => ascii_words::is_boundary(self.text.as_bytes(), at)
                .unwrap_or_else(|| self.in_window(segmentation, at)),
            Segmentation::Sentence => self.in_window(segmentation, at),
        }
    }

    #[inline]
    fn in_window(&mut self, segmentation: Segmentation, at: usize) -> bool {
        self.windows.get_or_insert_default()[segmentation as usize].is_boundary(
            self.text,
            segmentation,
            at,
        )
    }

    /// Whether `at` is inside no cluster. Unlike a boundary, that holds in empty text.
    #[inline(always)]
    pub(crate) fn between_clusters(&mut self, at: usize) -> bool {
        match (self.byte(at.wrapping_sub(1)), self.byte(at)) {
            (Some(before), Some(after)) if (before | after).is_ascii() => {
                (before, after) != (b'\r', b'\n')
            }
            // No rule that reads further back than one scalar is about ASCII.
            (Some(before), Some(after)) if (before & after).is_ascii() => breaks(self.text, at),
            (Some(_), Some(_)) => self.between_wide_clusters(at),
            _ => true,
        }
    }

    fn between_wide_clusters(&mut self, at: usize) -> bool {
        use GraphemeClusterBreak::{Extend, RegionalIndicator, Zwj};
        let mut context =
            self.text[..at].chars().rev().take(SHORT_CONTEXT).map(GraphemeClusterBreak::of);
        if at > SHORT_CONTEXT
            && context.all(|class| matches!(class, Extend | Zwj | RegionalIndicator))
        {
            self.in_window(Segmentation::Cluster, at)
        } else {
            grapheme::is_boundary(self.text, at)
        }
    }

    /// As [`between_clusters`](Self::between_clusters), for a place that the matcher has reached.
    #[inline(always)]
    pub(crate) fn stands_between_clusters(&mut self, at: usize) -> bool {
        !self.splits_clusters || self.between_clusters(at)
    }

    /// Whether `at`, a place that the matcher has reached, is inside no character of `level`.
    #[inline(always)]
    pub(crate) fn stands_between(&mut self, level: Level, at: usize) -> bool {
        level == Level::Scalar || self.stands_between_clusters(at)
    }

    /// Whether the byte at `at` is plainly a whole cluster, or the last of one.
    #[inline(always)]
    pub(crate) fn is_lone_ascii(&self, at: usize, byte: u8) -> bool {
        byte != b'\r' && (byte | self.byte(at + 1).unwrap_or(0)).is_ascii()
    }

    /// The first cluster boundary after `at`, a place before the end that the matcher has reached.
    #[inline]
    pub(crate) fn cluster_end(&mut self, at: usize) -> usize {
        if !self.last_cluster.contains(&at) {
            let end = if self.stands_between_clusters(at) {
                at + grapheme::first(&self.text[at..]).map_or(0, str::len)
            } else {
                self.finish_cluster(at)
            };
            self.spend(end - at);
            self.last_cluster = at..end;
        }
        self.last_cluster.end
    }

    /// The first cluster boundary after `at`, which is inside a cluster.
    pub(crate) fn finish_cluster(&mut self, mut at: usize) -> usize {
        while let Some(c) = char_at(self.text, at) {
            at += c.len_utf8();
            if self.last_cluster.contains(&at) && at > self.last_cluster.start {
                return self.last_cluster.end;
            }
            if self.between_clusters(at) {
                break;
            }
        }
        at
    }

    /// The last boundary of `level` before `at`, but not before `floor`.
    #[inline(always)]
    pub(crate) fn previous(&mut self, level: Level, mut at: usize, floor: usize) -> usize {
        while at > floor {
            at -= char_before(self.text, at).map_or(1, char::len_utf8);
            self.spend(1);
            if level == Level::Scalar || self.between_clusters(at) {
                break;
            }
        }
        at
    }
}

/// Kept out of line, so that the ASCII path around it stays small.
#[inline(never)]
fn breaks(text: &str, at: usize) -> bool {
    grapheme::is_boundary(text, at)
}
