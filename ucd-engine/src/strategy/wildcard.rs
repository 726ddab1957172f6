//! Runs the pattern of a wildcard, such as `\p{name=/ARROW$/}`, for ucd-syntax.

use ucd_syntax::Error;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::{Finder, Tree};

use super::policy::{Policy, Prefiltering};
use super::{Engine, Searcher};
use crate::{Goal, Limits};

/// Compiles the pattern of a wildcard.
///
/// The pattern runs on up to a million property values of a few bytes each. It gets only the
/// backtracker, so that every step counts against one budget.
pub fn compile_wildcard(tree: Tree, budget: &mut SizeBudget) -> Result<Box<dyn Finder>, Error> {
    let policy = Policy { prefilter: Prefiltering::Never, ..Policy::AS_WRITTEN };
    let engine = Engine::build(tree, policy, Limits::default(), None, budget)?;
    Ok(Box::new(Wildcard(engine)))
}

struct Wildcard(Engine);

impl Finder for Wildcard {
    fn finds(&self, value: &str, steps: &mut u64) -> Option<bool> {
        let mut searcher = Searcher::with_steps(&self.0, value.into(), *steps);
        // `search_at` would inline a second copy of the DFA's loops, which a wildcard never runs.
        let found = searcher.search_without_dfa(0, Goal::Existence).ok()?.is_some();
        *steps = searcher.steps_left();
        Some(found)
    }
}
