//! Finds cluster boundaries in characters that arrive one at a time.

use super::grapheme_rules::Graphemes;
use super::machine::{Rules, START};
use crate::layout::code_point::CodePoint;

/// Finds grapheme cluster boundaries in characters that arrive one at a time, as in a terminal.
///
/// A stream is two bytes in size, and stores none of the text.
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
    /// Creates a stream at the start of a text.
    #[inline]
    pub const fn new() -> Self {
        Self { state: None }
    }

    /// Consumes the next character, and returns whether a cluster ended before it.
    ///
    /// Returns `false` for the first character of the text.
    #[inline]
    pub fn push(&mut self, scalar: char) -> bool {
        let class = Graphemes::class(CodePoint::of(scalar));
        let step = Graphemes::MACHINE.step(self.state.unwrap_or(START), class);
        self.state.replace(step.state()).is_some() & step.breaks()
    }
}
