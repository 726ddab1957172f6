//! Turns byte offsets into lines and columns.

use ucd_tables::grapheme;

/// A place in a text, counted from 1. Lines end in LF, CR LF or CR. Columns are grapheme clusters,
/// so that they are the same in every normal form.
#[derive(Debug)]
pub(super) struct Position<'a> {
    text: &'a str,
    /// The cluster at this place, which is empty at the end of the text.
    cluster: &'a str,
    offset: usize,
    pub(super) line: u64,
    pub(super) column: usize,
}

impl<'a> Position<'a> {
    pub(super) fn start_of(text: &'a str) -> Self {
        Self { text, cluster: grapheme::first(text).unwrap_or(""), offset: 0, line: 1, column: 1 }
    }

    /// Advances to `offset`. The time is proportional to the distance, so all the matches cost one pass.
    pub(super) fn move_to(&mut self, offset: usize) {
        if offset < self.offset {
            *self = Self::start_of(self.text);
        }
        while !self.cluster.is_empty() && self.offset + self.cluster.len() <= offset {
            (self.line, self.column) = match self.cluster {
                "\n" | "\r\n" | "\r" => (self.line + 1, 1),
                _ => (self.line, self.column + 1),
            };
            self.offset += self.cluster.len();
            self.cluster = grapheme::first(&self.text[self.offset..]).unwrap_or("");
        }
    }
}
