//! Evaluates assertions.

use ucd_syntax::tree::{Direction, LineEnds, Look};

use super::Program;
use crate::text::Haystack;

impl Program {
    /// Returns whether `look` holds at `at`. Every matcher calls this, so each assertion is defined
    /// once.
    #[inline]
    pub(crate) fn holds(&self, look: Look, haystack: &mut Haystack<'_>, at: usize) -> bool {
        let length = haystack.text.len();
        let inside_crlf = |haystack: &Haystack<'_>, at: usize| {
            haystack.byte(at) == Some(b'\n') && haystack.byte(at.wrapping_sub(1)) == Some(b'\r')
        };
        // Returns the end of the line terminator that starts at `at`, if one does.
        let line_end = |haystack: &mut Haystack<'_>, LineEnds { scalars, joins_crlf }| {
            let end = self.class(scalars).step(haystack, at)?;
            let is_split = |at| joins_crlf && inside_crlf(haystack, at);
            (!is_split(at)).then(|| end + usize::from(is_split(end)))
        };
        match look {
            Look::TextStart => at == 0,
            Look::TextEnd => at == length,
            Look::SearchStart => at == haystack.origin,
            Look::LineStart(LineEnds { scalars, joins_crlf }) => {
                at == 0
                    || self.class(scalars).step_back(haystack, at).is_some()
                        && !(joins_crlf && inside_crlf(haystack, at))
            }
            Look::LineEnd(ends) => at == length || line_end(haystack, ends).is_some(),
            Look::LastLineEnd(ends) => line_end(haystack, ends).unwrap_or(at) == length,
            Look::NotInsideLineEnd => !inside_crlf(haystack, at),
            Look::NotInsideCluster => haystack.between_clusters(at),
            Look::Boundary { segmentation, negated } => {
                haystack.is_boundary(segmentation, at) != negated
            }
            Look::SimpleWord { word, negated } => {
                let between = haystack.stands_between(word.level(), at);
                let word = self.class(word);
                (between
                    && word.step_back(haystack, at).is_some() != word.step(haystack, at).is_some())
                    != negated
            }
            Look::WordWithMarks { word, negated } => {
                let between = haystack.stands_between(word.level(), at);
                let (word, [mark_before, mark_after]) =
                    (self.class(word), haystack.carried_marks(at));
                let before = mark_before || word.step_back(haystack, at).is_some();
                let after = mark_after || word.step(haystack, at).is_some();
                (between && before != after) != negated
            }
            Look::Neighbor { class, side, negated } => {
                let found = match side {
                    Direction::Forward => self.class(class).step(haystack, at),
                    Direction::Backward => self.class(class).step_back(haystack, at),
                };
                found.is_some() != negated
            }
        }
    }
}
