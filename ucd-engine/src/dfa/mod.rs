//! A lazy DFA over characters, which finds where a match lies with one table lookup for each.
//!
//! A *state* is a list of [threads](crate::threads). Running the closure on it at some character
//! gives the next state, and that is stored in a [`table`], to be looked up whenever the same state
//! meets the same kind of character. Only the states that a text reaches are ever built.
//!
//! It differs from a DFA over bytes, such as that of regex-automata, in three ways.
//!
//! - **It reads whole characters**, of any level, and maps each to a *symbol*: an equivalence class
//!   of characters that the pattern cannot tell apart ([`alphabet`]). So `\p{L}{100}` has a hundred
//!   states, where bytes would need tens of thousands, and cluster level is the same machine.
//! - **It runs assertions.** Most depend only on the characters on either side, so a state records
//!   what matters about the previous character, and the symbol says the rest ([`context`]). Where
//!   that is not enough, as for `\b` in `can't`, the assertion is *deferred*: the table says to
//!   evaluate it on the text, and has a transition for each result.
//! - **It usually knows where a match began.** A state records which of its threads are the oldest,
//!   and a transition says when all earlier threads have died ([`state`]). Only when a younger
//!   thread wins is the reverse program run backwards from the end of the match.
//!
//! [`scan`] finds one match, [`batch`] finds many short ones, and [`collect`] finds the members of
//! a set that match.
//!
//! The [`Cache`] has a fixed capacity. When it is full the tables are cleared. If they filled too
//! fast to pay off, the DFA gives up, and the backtracker takes over for a *cooldown* of some
//! bytes.

mod alphabet;
mod automaton;
mod batch;
mod cache;
mod collect;
mod context;
mod cursor;
mod decoder;
mod flags;
mod inner;
mod marked;
mod scan;
mod state;
mod table;

pub(crate) use automaton::Dfa;
pub(crate) use batch::Batches;
pub(crate) use cache::Cache;
pub(crate) use scan::{Outcome, Scan};
