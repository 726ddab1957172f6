//! Compiles a semantic tree, and searches text with it.
//!
//! This crate is a part of `ucd-regex` and moves in lockstep with it. Only what that crate
//! re-exports is stable, so depend on that crate and not on this one.
//!
//! Each folder imports only those above it in this list. docs/architecture.md follows a pattern
//! through them, and has a glossary.
//!
//! | Folder | Job |
//! |---|---|
//! | `passes` | simplifies the semantic tree, and finds what its matches must hold |
//! | `text` | the text under search: its characters and boundaries, and scans over it |
//! | `program` | the instructions that every matcher runs, and their compiler |
//! | `prefilter` | skips the text where no match can start |
//! | `threads` | follows all choices at once: the closure, and the Pike VM |
//! | `dfa` | caches that closure as a lazy DFA, which finds where a match lies |
//! | `backtrack` | follows one choice at a time: groups, and all that is not regular |
//! | `strategy` | chooses among them |

mod backtrack;
mod collections;
mod dfa;
mod error;
mod groups;
mod hook;
mod limits;
mod passes;
mod prefilter;
mod program;
mod request;
mod strategy;
mod text;
mod threads;

pub use error::{SearchError, SearchErrorKind};
pub use groups::Groups;
pub use hook::{CalloutAction, CalloutState, Hook};
pub use limits::Limits;
pub use request::Goal;
pub use strategy::{Engine, EngineSet, Plan, Searcher, Series, Strategy, compile_wildcard};
pub use text::utf8::Text;
