//! Rewrites what reads the earlier captures of a group: balancing groups and recursion levels.
//!
//! A balancing group can only be written with names, so a pattern that has either keeps them.

use std::collections::HashSet;

use super::node::{AtLevel, Group, Node, Slot};
use super::rewrite::{Result, Rewriter, Span};
use super::target::{Feature, Target};
use ucd_syntax::tree::{Expr, Tree};

/// The name under which each of the source's groups is written, from group 0.
#[derive(Debug, Default)]
pub(super) struct Names(Vec<Option<String>>);

impl Names {
    pub(super) fn of(tree: &Tree, target: &Target) -> Self {
        // A target without history is not refused if the construct never runs, as under `{0}`. It
        // must then get plain numbered groups, since it may spell names otherwise or lack them.
        if !has_history(tree) || !target.has(Feature::History) {
            return Self::default();
        }
        let are_ascii = tree.names.iter().flatten().all(str::is_ascii);
        let spell = |name: &str| match are_ascii {
            true => Some(name.to_owned()),
            false => tree.names.numbers(name).map(|numbers| format!("g{}", numbers[0])),
        };
        Self(tree.names.iter().map(|name| spell(name?)).collect())
    }

    pub(super) fn get(&self, Slot(group): Slot) -> Option<&str> {
        self.0.get(group)?.as_deref()
    }

    pub(super) fn are_shared(&self) -> bool {
        let mut seen = HashSet::new();
        !self.0.iter().flatten().all(|name| seen.insert(name))
    }
}

pub(super) fn has_history(tree: &Tree) -> bool {
    tree.groups.iter().any(|group| group.keeps_history)
}

impl<'t> Rewriter<'t> {
    /// `popped` are all the groups of one name.
    pub(super) fn balance(
        &mut self,
        popped: &[usize],
        capture: Option<usize>,
        body: &'t Expr,
        span: &Span,
    ) -> Result<Node> {
        let remedy = "use recursion, or count in code";
        self.require(Feature::History, span, "a balancing group", remedy)?;
        let group = Group::Balance { capture: capture.map(Slot), popped: Slot(popped[0]) };
        Ok(self.node(body)?.inside(group))
    }

    /// `groups` are one group, or all those of one name.
    pub(super) fn at_level(&self, groups: &[usize], level: i64, span: &Span) -> Result<AtLevel> {
        self.require(Feature::History, span, "a recursion level", "compare the texts in code")?;
        Ok(AtLevel { group: Slot(groups[0]), with_namesakes: groups.len() > 1, level })
    }
}
