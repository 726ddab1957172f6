//! Finds cluster boundaries in scalars that arrive one at a time.

use super::grapheme_rules::Graphemes;
use super::machine::{Rules, START};
use crate::layout::code_point::CodePoint;

/// Finds the boundaries of grapheme clusters in scalars that arrive one at a time, as a terminal's
/// do. It takes two bytes and holds none of the text.
///
/// ```
/// use ucd_tables::grapheme::Stream;
///
/// let mut stream = Stream::new();
/// let ended = ['e', '\u{301}', '🇬', '🇷', '🇫'].map(|scalar| stream.push(scalar));
/// assert_eq!(ended, [false, false, true, false, true]);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Stream {
    /// `None` before the first scalar.
    state: Option<u8>,
}

impl Stream {
    /// The state at the start of a text.
    #[inline]
    pub const fn new() -> Self {
        Self { state: None }
    }

    /// Takes the next scalar, and says whether a cluster ended before it. None ends before the first.
    #[inline]
    pub fn push(&mut self, scalar: char) -> bool {
        let class = Graphemes::class(CodePoint::of(scalar));
        let step = Graphemes::MACHINE.step(self.state.unwrap_or(START), class);
        self.state.replace(step.state()).is_some() & step.breaks()
    }
}
