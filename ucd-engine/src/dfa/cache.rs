//! The mutable part of the DFA. Each searching thread has its own.

use ucd_syntax::tree::Direction;

use super::Dfa;
use super::alphabet::Alphabet;
use super::decoder::Decoder;
use super::table::Table;
use crate::program::Program;

/// The most characters, and so the most matches, in a [batch](super::batch).
pub(super) const LONGEST_BATCH: usize = 256;
/// The dense rows may take the capacity divided by this, for reading forwards and backwards.
const DENSE_SHARES: [usize; 2] = [2, 4];

/// The symbols, states and transitions that the DFA has computed so far.
pub(crate) struct Cache {
    pub(super) alphabet: Alphabet,
    pub(super) decoder: Option<Box<Decoder>>,
    pub(super) forward: Table,
    pub(super) backward: Table,
    /// The start and end of each match in the latest batch.
    pub(super) spans: Option<Box<[[usize; 2]; LONGEST_BATCH]>>,
    /// The bytes that have been read since the tables were last cleared.
    pub(super) bytes_read: usize,
    /// The bytes that another matcher must search before the DFA, having given up, is tried again.
    pub(crate) cooldown: usize,
}

impl Cache {
    #[cold]
    #[inline(never)]
    pub(crate) fn new(dfa: &Dfa, program: &Program) -> Box<Self> {
        Box::new(Self {
            alphabet: Alphabet::new(dfa.level, program),
            decoder: None,
            forward: Table::new(Direction::Forward, dfa.capacity / DENSE_SHARES[0]),
            backward: Table::new(Direction::Backward, dfa.capacity / DENSE_SHARES[1]),
            spans: None,
            bytes_read: 0,
            cooldown: 0,
        })
    }

    pub(super) fn bytes(&self) -> usize {
        self.alphabet.bytes()
            + self.decoder.as_deref().map_or(0, size_of_val)
            + self.forward.bytes()
            + self.backward.bytes()
    }
}
