//! Tests of a position.

use std::sync::Arc;

use ucd_tables::{AsciiOnly, newline};

use super::boundaries::Segmentation;
use super::element::Element;
use super::haystack::Haystack;
use crate::Level;

#[derive(Clone, Debug)]
pub(crate) enum Look {
    TextStart,
    TextEnd,
    SearchStart,
    LineStart,
    LineEnd,
    /// The end of the text, or the place before a line end that closes it.
    LastLineEnd,
    /// Anywhere but between CR and LF.
    NotInsideLineEnd,
    /// Anywhere but inside a cluster.
    NotInsideCluster,
    Boundary {
        segmentation: Segmentation,
        negated: bool,
    },
    /// Between a `word` character and anything else.
    SimpleWord {
        word: Arc<Element>,
        negated: bool,
    },
}

impl Look {
    #[inline]
    pub(super) fn holds(&self, haystack: &mut Haystack<'_>, at: usize) -> bool {
        let text = haystack.text;
        let inside_line_end =
            || haystack.byte(at) == Some(b'\n') && haystack.byte(at.wrapping_sub(1)) == Some(b'\r');
        let line_end =
            || newline::len_at_start(&text[at..], AsciiOnly::NONE).filter(|_| !inside_line_end());
        match self {
            Self::TextStart => at == 0,
            Self::TextEnd => at == text.len(),
            Self::SearchStart => at == haystack.origin,
            Self::LineStart => {
                at == 0
                    || newline::len_at_end(&text[..at], AsciiOnly::NONE).is_some()
                        && !inside_line_end()
            }
            Self::LineEnd => at == text.len() || line_end().is_some(),
            Self::LastLineEnd => at + line_end().unwrap_or(0) == text.len(),
            Self::NotInsideLineEnd => !inside_line_end(),
            Self::NotInsideCluster => haystack.between_clusters(at),
            Self::Boundary { segmentation, negated } => {
                haystack.is_boundary(*segmentation, at) != *negated
            }
            Self::SimpleWord { word, negated } => {
                let between = word.level() == Level::Scalar || haystack.stands_between_clusters(at);
                (between
                    && word.step_back(haystack, at).is_some() != word.step(haystack, at).is_some())
                    != *negated
            }
        }
    }
}
