//! A lazy DFA over characters, which finds where a match lies with one table lookup for each.
//!
//! A *state* is a list of [threads](crate::threads). Running the closure on it at some character gives
//! the next state, and that is stored in a [`table`], to be looked up whenever the same state meets the
//! same kind of character. Only the states that a text reaches are ever built.
//!
//! It differs from a DFA over bytes, such as that of regex-automata, in three ways.
//!
//! - **It reads whole characters**, of any level, and each stands for a *symbol*: all the
//!   characters that the pattern cannot tell apart ([`alphabet`]). So `\p{L}{100}` has a hundred
//!   states, where bytes would need tens of thousands, and cluster level is the same machine.
//! - **It runs assertions.** Most depend only on the characters on either side, so a state holds what
//!   matters of the one behind it, and the symbol says the rest ([`context`]). Where that is not
//!   enough, as for `\b` in `can't`, the table holds a *question*, which is put to the text.
//! - **It mostly knows where a match began.** A state records which of its threads are the oldest,
//!   and a transition says when all earlier threads have died ([`state`]). Only when a younger thread
//!   wins is the mirrored program run backwards from the end.
//!
//! [`scan`] drives it to one match, [`batch`] through many, and [`collect`] through the patterns
//! of a set.
//!
//! Its memory is bounded. When that is full the tables are emptied, and if they filled too fast to have
//! been of use, the search is handed to the backtracker.

mod alphabet;
mod automaton;
mod batch;
mod cache;
mod collect;
mod context;
mod flags;
mod scan;
mod state;
mod table;

pub(crate) use automaton::Dfa;
pub(crate) use batch::Batches;
pub(crate) use cache::Cache;
pub(crate) use scan::{Outcome, Scan};
