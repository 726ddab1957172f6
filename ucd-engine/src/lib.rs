//! The matching engine of `ucd-regex`: compiles a pattern's semantic tree, and searches text with
//! it.
//!
//! This crate is released in lockstep with `ucd-regex`. Only what that crate re-exports is stable,
//! so depend on `ucd-regex` instead.
//!
//! [`Engine::new`] compiles a pattern. A [`Searcher`] finds one match, a [`Series`] finds them all,
//! an [`EngineSet`] tells which of many patterns match, and an [`EngineScanner`] which matches first.
//!
//! ```
//! use ucd_engine::{Engine, Goal, Limits, Searcher, compile_wildcard};
//! use ucd_syntax::read::{self, Notation};
//! use ucd_syntax::{Syntax, limits::SizeBudget};
//!
//! let limits = Limits::default();
//! let budget = &mut SizeBudget::new(limits.size);
//! let notation = Notation::new(Syntax::Native, "");
//! let tree = read::pattern(r"\w+@example", notation, budget, compile_wildcard)?;
//! let engine = Engine::new(tree, limits, None, budget)?;
//!
//! let found = Searcher::new(&engine, "to: ann@example.org").search_at(0, Goal::Span)?;
//! assert_eq!(found, Some(4..15));
//! assert_eq!(
//!     engine.plan().to_string(),
//!     "fingerprint prefilter, DFA over clusters, backtracker or Pike VM"
//! );
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Source layout
//!
//! Each folder imports only those above it in this table. docs/architecture.md follows a pattern
//! through them, and has a glossary.
//!
//! | Folder | Job |
//! |---|---|
//! | `passes` | optimizes the semantic tree |
//! | `text` | reads characters and boundaries, and scans for bytes |
//! | `program` | the instructions that every matcher runs, and their compiler |
//! | `prefilter` | finds what every match contains, and skips the text where none can start |
//! | `threads` | the NFA simulation: the epsilon closure, and the Pike VM |
//! | `dfa` | the lazy DFA, which finds where a match lies |
//! | `backtrack` | the backtracker, for capture groups and everything that is not regular |
//! | `strategy` | chooses among the matchers, and runs them |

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
pub use strategy::{
    AfterEmpty, Engine, EngineScan, EngineScanner, EngineSet, EngineSetBuilder, First, Plan,
    Searcher, Series, Strategy, Succession, compile_wildcard,
};
pub use text::utf8::Text;
