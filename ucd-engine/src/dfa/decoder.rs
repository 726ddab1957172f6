//! The automaton that turns the bytes of a text into symbols for the [`marked`](super::marked) loop.
//!
//! A node is a state of the rules of UAX #29, together with the first bytes of a scalar. The byte that
//! completes a cluster's first scalar gives that scalar's symbol, and every other byte gives [`FILLER`].
//! An edge is worked out when a text first takes it.

use ucd_tables::enumerated::GraphemeClusterBreak;
use ucd_tables::internal::GraphemeState;

use super::alphabet::{Alphabet, FILLER, UNLISTED};
use crate::program::Program;

const MOST_NODES: usize = 64;
/// The decoder is left alone once it has met this many ways to stop, since it would stop too often.
const MOST_STOPS: usize = 8;

/// The index of a node.
pub(super) type Node = u8;
/// The node at a boundary between clusters.
pub(super) const ROOT: Node = 0;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Edge {
    pub(super) next: Node,
    /// A symbol. [`UNLISTED`] stops the loop.
    pub(super) symbol: u8,
}

/// An edge that has not been worked out yet, and one at which the loop must stop.
const UNKNOWN: Edge = Edge { next: 0, symbol: UNLISTED as u8 };
const STOP: Edge = Edge { next: 1, ..UNKNOWN };

/// For each byte, the edge from each node.
pub(super) struct Edges([[Edge; MOST_NODES]; 256]);

impl Edges {
    #[inline(always)]
    pub(super) fn get(&self, node: Node, byte: u8) -> Edge {
        self.0[usize::from(byte)][usize::from(node) % MOST_NODES]
    }
}

pub(super) struct Decoder {
    pub(super) edges: Edges,
    /// For each node, the state of the rules and the bytes of the unfinished scalar.
    nodes: Vec<(GraphemeState, Vec<u8>)>,
    stops: usize,
}

impl Decoder {
    #[cold]
    #[inline(never)]
    pub(super) fn new() -> Box<Self> {
        let (edges, root) =
            (Edges([[UNKNOWN; MOST_NODES]; 256]), (GraphemeState::START, Vec::new()));
        Box::new(Self { edges, nodes: vec![root], stops: 0 })
    }

    #[inline]
    pub(super) fn stops_often(&self) -> bool {
        self.stops >= MOST_STOPS
    }

    /// Returns how many bytes of an unfinished scalar have been read at `node`.
    pub(super) fn pending(&self, node: Node) -> usize {
        self.nodes[usize::from(node)].1.len()
    }

    /// Works out the edge from `node` on `byte`, unless it is known. Returns whether it was new.
    pub(super) fn learn(
        &mut self,
        node: Node,
        byte: u8,
        alphabet: &mut Alphabet,
        program: &Program,
    ) -> bool {
        let is_new = self.edges.get(node, byte) == UNKNOWN;
        if is_new {
            let edge = self.edge(node, byte, alphabet, program);
            self.stops += usize::from(edge.is_none());
            self.edges.0[usize::from(byte)][usize::from(node)] = edge.unwrap_or(STOP);
        }
        is_new
    }

    /// Returns a node, which is added if it is new and there is room.
    fn node(&mut self, rules: GraphemeState, pending: &[u8]) -> Option<Node> {
        let known = self.nodes.iter().position(|(own, bytes)| *own == rules && bytes == pending);
        let index = Some(known.unwrap_or(self.nodes.len())).filter(|&index| index < MOST_NODES)?;
        self.nodes.extend(known.is_none().then(|| (rules, pending.into())));
        Some(index as Node)
    }

    /// Returns the edge from `node` on `byte`, or `None` if the loop must stop there.
    fn edge(
        &mut self,
        node: Node,
        byte: u8,
        alphabet: &mut Alphabet,
        program: &Program,
    ) -> Option<Edge> {
        let (rules, mut bytes) = self.nodes[usize::from(node)].clone();
        bytes.push(byte);
        let c = match str::from_utf8(&bytes) {
            Ok(scalar) => scalar.chars().next()?,
            Err(error) if error.error_len().is_none() => {
                return Some(Edge { next: self.node(rules, &bytes)?, symbol: FILLER as u8 });
            }
            Err(_) => return None,
        };
        let (rules, has_joined) = rules.after(c);
        // CR LF has a symbol of its own, and a Prepend can join bytes that are ill-formed.
        let decides = || {
            !matches!(
                GraphemeClusterBreak::of(c),
                GraphemeClusterBreak::Cr | GraphemeClusterBreak::Prepend
            ) && program.classes.iter().all(|class| class.is_decided_by(c))
        };
        let symbol = match has_joined {
            true => FILLER,
            false => decides().then(|| alphabet.symbol_of(&bytes, program))?,
        };
        Some(Edge { next: self.node(rules, &[])?, symbol: symbol.try_into().ok()? })
    }
}
