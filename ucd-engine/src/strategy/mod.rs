//! Compiles a pattern, and chooses the matchers that will run it.
//!
//! The choice is made once, from the pattern alone, and [`searcher`] follows it:
//!
//! | The pattern | Is found by | Its groups by |
//! |---|---|---|
//! | a few literals, and nothing else | the prefilter alone | the backtracker, at the match |
//! | regular, at one level; lookaround and possessive loops of one class count as regular | the prefilter, then the DFA | the same |
//! | has verbs, callouts or their kin | the backtracker alone, from every start | the same run |
//! | any other | the prefilter, then the backtracker | the same run |
//!
//! A matcher that finds a text too hard hands over. The DFA does so to the backtracker, when its tables
//! keep filling. The backtracker does so to the Pike VM, if the pattern is linear; if not, it has
//! nobody to hand to, and remembers its failures or runs out of budget.

mod engine;
mod plan;
mod policy;
mod scratch;
mod searcher;
mod series;
mod set;
#[cfg(test)]
mod tests;
mod wildcard;

pub use engine::Engine;
pub use plan::Plan;
pub use policy::Strategy;
pub use searcher::Searcher;
pub use series::Series;
pub use set::EngineSet;
pub use wildcard::compile_wildcard;
