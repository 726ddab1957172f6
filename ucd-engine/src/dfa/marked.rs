//! Runs the DFA over text in which many clusters have several scalars, such as Hindi.
//!
//! To most patterns, a cluster is whatever its first scalar is: `\w` takes a letter with any marks on
//! it. So the text need not be segmented and looked up cluster by cluster. Instead the
//! [`decoder`](super::decoder) reads it byte by byte beside the DFA, and gives a symbol for each byte.
//!
//! The loop has no branch that depends on the text, which matters since no predictor can tell where the
//! marks are. It stops before a cluster that its first scalar does not decide.

use ucd_syntax::Level;

use super::alphabet::Symbol;
use super::cursor::{Cursor, NO_MATCH};
use super::decoder::{Decoder, Edges, Node, ROOT};
use super::flags::Flags;
use super::table::{Row, Transition, look_up};
use super::{Cache, Dfa};
use crate::prefilter::boundary_from;
use crate::program::Program;
use crate::text::{Haystack, utf8};

/// After a cluster of several scalars, this many bytes are read with the decoder.
const MARKED_STRETCH: usize = 2048;

/// Takes transitions for the bytes of `text` from the cursor, until one has a flag in `stops`. Returns the
/// node of the decoder there. Each position that it records is that of the last byte of a scalar.
#[inline(never)]
fn run(
    edges: &Edges,
    transitions: &[Transition],
    text: &[u8],
    mut node: Node,
    cursor: &mut Cursor,
    stops: Flags,
) -> Node {
    let mut own = *cursor;
    while let Some(&byte) = text.get(own.at)
        && let edge = edges.get(node, byte)
        && let Some(transition) = look_up(transitions, own.row, Symbol::from(edge.symbol))
        && !transition.flags.has_any(stops)
    {
        own.take(transition, 1);
        node = edge.next;
    }
    *cursor = own;
    node
}

impl Cache {
    /// Returns whether the decoder can help this DFA.
    #[inline]
    pub(super) fn can_decode(&self, dfa: &Dfa) -> bool {
        !self.alphabet.needs_before.reads_whole_cluster()
            && !self.alphabet.needs_after.reads_whole_cluster()
            && match &self.decoder {
                Some(decoder) => !decoder.stops_often(),
                None => dfa.capacity > size_of::<Decoder>() * 4,
            }
    }

    /// Notes that the text has a cluster of several scalars at `at`. Where there is one there are more.
    pub(super) fn note_marks(&mut self, haystack: &mut Haystack<'_>, at: usize) {
        self.decoder.get_or_insert_with(Decoder::new);
        haystack.marked_until = at + MARKED_STRETCH;
    }

    /// Works out the decoder's edge from `node` on `byte`, unless it is known. If it was new, returns
    /// what has become of `row`, since a new symbol widens the rows.
    pub(super) fn learn_edge(
        &mut self,
        program: &Program,
        node: Node,
        byte: u8,
        row: Row,
    ) -> Option<Row> {
        let Self { alphabet, decoder, forward, backward, .. } = self;
        decoder.as_mut()?.learn(node, byte, alphabet, program).then_some(())?;
        let state = forward.state_at(row);
        forward.fit(alphabet);
        backward.fit(alphabet);
        Some(forward.row(state))
    }

    /// Takes transitions from `cursor`, to the end of the marked stretch or until one has a flag in `stops`.
    /// Leaves the cursor between two clusters.
    #[inline(never)]
    pub(super) fn read_marked(
        &mut self,
        program: &Program,
        haystack: &mut Haystack<'_>,
        cursor: &mut Cursor,
        stops: Flags,
    ) {
        let (whole, mut node) = (haystack.text, ROOT);
        let text = &whole[..haystack.marked_until.min(whole.len())];
        while let Some(decoder) = &self.decoder {
            node = run(&decoder.edges, &self.forward.transitions, text, node, cursor, stops);
            let Some(&byte) = text.get(cursor.at) else { break };
            let Some(row) = self.learn_edge(program, node, byte, cursor.row) else { break };
            cursor.row = row;
        }
        cursor.start = utf8::round_down(whole, cursor.start);
        if cursor.end != NO_MATCH {
            cursor.end = utf8::round_down(whole, cursor.end);
        }
        // The rest of an unfinished cluster would give nothing but fillers.
        let at = cursor.at - self.decoder.as_ref().map_or(0, |decoder| decoder.pending(node));
        cursor.at = boundary_from(haystack, Level::Cluster, at).unwrap_or(at);
    }
}
