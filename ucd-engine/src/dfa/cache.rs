//! The part of the DFA that grows as one thread searches.

use ucd_syntax::tree::Direction;

use super::Dfa;
use super::alphabet::Alphabet;
use super::table::Table;

/// The most characters, and so the most matches, in a [batch](super::batch).
pub(super) const LONGEST_BATCH: usize = 256;
/// The part of its capacity that the full rows of one direction may take.
const DENSE_SHARE: usize = 4;

/// What it has learnt from the texts that one thread has searched.
pub(crate) struct Cache {
    pub(super) alphabet: Alphabet,
    pub(super) forward: Table,
    pub(super) backward: Table,
    pub(super) spans: Box<[[usize; 2]; LONGEST_BATCH]>,
    /// The bytes that have been read since the tables were last emptied.
    pub(super) bytes_read: usize,
    /// After it has given up, how many bytes another matcher is to search before it tries again.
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
