//! Finds the matches of a pattern that is one repeated class, such as `\w+`, at cluster level.
//!
//! The tables' vector code finds runs of scalars, and only their ends are checked against clusters.

use std::ops::Range;
use std::sync::Arc;

use super::element::Element;
use super::haystack::Haystack;
use ucd_syntax::Greed;
use ucd_syntax::Level;
use ucd_syntax::tree::{ExprKind, Tree};

/// The most runs that are found ahead of need.
const MOST_RUNS: usize = 256;

/// The class of a pattern that can be searched for in this way.
pub(super) fn repeated_class(tree: &Tree, classes: &[Arc<Element>]) -> Option<Arc<Element>> {
    let ExprKind::Repeat(repeat) = &tree.root.kind else { return None };
    let ExprKind::Class(element) = &repeat.body.kind else { return None };
    let element = &classes[element.index()];
    let is_plus = (repeat.min, repeat.max) == (1, None) && repeat.greed != Greed::Lazy;
    (is_plus && tree.start_level == Level::Cluster && element.goes_by_first_scalar())
        .then(|| Arc::clone(element))
}

/// The next runs of scalars in one text, whose searches must move forwards.
#[derive(Debug, Default)]
pub(super) struct Runs {
    found: Vec<Range<usize>>,
    taken: usize,
}

impl Runs {
    #[inline]
    pub(super) fn clear(&mut self) {
        self.found.clear();
        self.taken = 0;
    }

    #[inline(always)]
    pub(super) fn search(
        &mut self,
        element: &Element,
        haystack: &mut Haystack<'_>,
        mut from: usize,
    ) -> Option<Range<usize>> {
        loop {
            if self.taken == self.found.len() {
                self.refill(element, haystack.text, from)?;
            }
            let run = self.found[self.taken].clone();
            self.taken += 1;
            if run.end <= from {
                continue;
            }
            let mut start = run.start.max(from);
            if !haystack.between_clusters(start) {
                start = haystack.finish_cluster(start);
            }
            if start < run.end {
                return Some(
                    start..if haystack.between_clusters(run.end) {
                        run.end
                    } else {
                        element.run(haystack, start)
                    },
                );
            }
            from = start;
        }
    }

    /// Finds twice as many runs as last time, so a caller who stops early has not paid for many.
    fn refill(&mut self, element: &Element, text: &str, from: usize) -> Option<()> {
        let from = ucd_syntax::text::round_up(text, from)?;
        let wanted = (self.found.len() * 2).clamp(1, MOST_RUNS);
        self.clear();
        let runs = element.possible.table()?.runs(&text[from..]);
        self.found.extend(runs.take(wanted).map(|run| from + run.start..from + run.end));
        (!self.found.is_empty()).then_some(())
    }
}
