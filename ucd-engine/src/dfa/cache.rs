//! The mutable part of the DFA. Each searching thread has its own.

use ucd_syntax::tree::Direction;

use super::Dfa;
use super::alphabet::Alphabet;
use super::table::Table;

/// The most characters, and so the most matches, in a [batch](super::batch).
pub(super) const LONGEST_BATCH: usize = 256;
/// The dense rows of each direction may take the capacity divided by this.
const DENSE_SHARE: usize = 4;

/// The symbols, states and transitions that the DFA has computed so far.
pub(crate) struct Cache {
    pub(super) alphabet: Alphabet,
    pub(super) forward: Table,
    pub(super) backward: Table,
    /// The start and end of each match in the latest batch.
    pub(super) spans: Box<[[usize; 2]; LONGEST_BATCH]>,
    /// The bytes that have been read since the tables were last cleared.
    pub(super) bytes_read: usize,
    /// The bytes that another matcher must search before the DFA, having given up, is tried again.
    pub(crate) cooldown: usize,
}

impl Cache {
    #[cold]
    pub(crate) fn new(dfa: &Dfa) -> Self {
        Self {
            alphabet: Alphabet::new(dfa),
            forward: Table::new(Direction::Forward, dfa.capacity / DENSE_SHARE),
            backward: Table::new(Direction::Backward, dfa.capacity / DENSE_SHARE),
            spans: Box::new([[0; 2]; LONGEST_BATCH]),
            bytes_read: 0,
            cooldown: 0,
        }
    }

    pub(super) fn bytes(&self) -> usize {
        self.alphabet.bytes() + self.forward.bytes() + self.backward.bytes()
    }
}
