//! Runs the pattern of a wildcard, such as `\p{name=/ARROW$/}`, for ucd-syntax.

use ucd_syntax::Error;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::{Finder, Tree};

use super::policy::Policy;
use super::{Engine, Searcher};
use crate::{Goal, Limits, passes};

/// Compiles the pattern of a wildcard.
///
/// The pattern runs on up to a million property values of a few bytes each. It gets only the
/// backtracker, so that every step counts against one budget.
pub fn compile_wildcard(tree: Tree, budget: &mut SizeBudget) -> Result<Box<dyn Finder>, Error> {
    let (first_steps, span) = (passes::first_steps(&tree.root), tree.span.clone());
    let first_steps = first_steps.filter(|_| !tree.root.shape.runs_as_written);
    let mut engine = Engine::build(tree, Policy::AS_WRITTEN, Limits::default(), None, budget)?;
    if let Some(steps) = first_steps {
        engine.starts.begin_with(&steps, &engine.program, budget, &span)?;
    }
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
