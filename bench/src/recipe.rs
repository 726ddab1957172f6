//! A task before its cases are made, so that one which is not asked for costs nothing.

use anyhow::{Context, Result};

use crate::corpus::Corpus;
use crate::task::{Case, Task};

/// A row's name and target.
#[derive(Clone, Copy)]
pub struct Goal {
    pub id: &'static str,
    pub peer: &'static str,
    pub target: f64,
    /// The lowest ratio that any single case may have.
    pub floor: Option<f64>,
}

/// Makes the cases of a task, and checks that both sides agree on each.
pub type Cases = for<'a> fn(&'a Corpus) -> Result<Vec<Case<'a>>>;

#[derive(Clone, Copy)]
pub struct Recipe {
    pub goal: Goal,
    cases: Cases,
}

impl Goal {
    pub const fn new(id: &'static str, peer: &'static str, target: f64) -> Self {
        Self { id, peer, target, floor: None }
    }

    pub const fn none_below(self, floor: f64) -> Self {
        Self { floor: Some(floor), ..self }
    }

    pub const fn on(self, cases: Cases) -> Recipe {
        Recipe { goal: self, cases }
    }
}

impl Recipe {
    pub fn prepare<'a>(&self, corpus: &'a Corpus) -> Result<Task<'a>> {
        let Goal { id, peer, target, floor } = self.goal;
        Ok(Task { id, peer, target, floor, cases: (self.cases)(corpus).context(id)? })
    }
}

/// The tasks that `--only` asks for, or all if it is empty. Each text is the start of an id, or a
/// whole one and then `$`.
pub struct Selection<'a>(pub &'a [String]);

impl Selection<'_> {
    pub fn has(&self, id: &str) -> bool {
        let names = |text: &String| id.starts_with(text) || text.strip_suffix('$') == Some(id);
        self.0.is_empty() || self.0.iter().any(names)
    }

    /// Whether the selection can include a task whose id starts with `family`.
    pub fn touches(&self, family: &str) -> bool {
        self.has(family) || self.0.iter().any(|start| start.starts_with(family))
    }

    pub fn prepare<'a>(&self, recipes: &[Recipe], corpus: &'a Corpus) -> Result<Vec<Task<'a>>> {
        let wanted = recipes.iter().filter(|recipe| self.has(recipe.goal.id));
        wanted.map(|recipe| recipe.prepare(corpus)).collect()
    }
}
