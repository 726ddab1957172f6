//! Chooses the matchers for a pattern, and runs them.
//!
//! The choice is made once, from the pattern alone, by [`engine`]. [`searcher`] follows it, and
//! [`Engine::plan`] reports it.
//!
//! | Pattern | The match is found by | Its groups are found by |
//! |---|---|---|
//! | only a few literals | a literal search | the backtracker, run at the match |
//! | regular, at one level | the prefilter, then the DFA | the backtracker, run at the match |
//! | with verbs, callouts or other control constructs | the backtracker, from every start | the same run |
//! | any other | the prefilter, then the backtracker | the same run |
//!
//! Lookarounds and possessive loops over a single class count as regular.
//!
//! A matcher can fall back to another in the middle of a search. The DFA falls back to the
//! backtracker when its cache keeps filling. The backtracker falls back to the Pike VM when it is
//! too slow, if the pattern is linear. Otherwise it memoizes its failures if it can, and returns an
//! error if it exceeds its budget.

mod engine;
mod plan;
mod policy;
mod scanner;
mod scratch;
mod searcher;
mod series;
mod set;
mod succession;
#[cfg(test)]
mod tests;
mod wildcard;

pub use engine::Engine;
pub use plan::Plan;
pub use policy::Strategy;
pub use scanner::{EngineScan, EngineScanner, First};
pub use searcher::Searcher;
pub use series::Series;
pub use set::{EngineSet, EngineSetBuilder};
pub use succession::{AfterEmpty, Succession};
pub use wildcard::compile_wildcard;
