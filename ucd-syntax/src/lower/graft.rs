//! Grafts: ready-made trees that replace a group, for what a composed pattern cannot say as text.
//!
//! The group is a placeholder. It is parsed, which reserves the numbers of its captures, but never lowered.
//! Grafting happens during lowering, and not afterwards, so that every node around the graft works out its
//! shape from what is really there.

use std::collections::HashMap;
use std::ops::Range;

use crate::error::Result;
use crate::tree::{EmptyIteration, Expr, ExprKind, Tree};
use crate::{Callout, Error, ErrorKind};

/// The grafts of a pattern, by the offset at which each one's placeholder starts.
pub type Grafts = HashMap<usize, Graft>;

/// The replacement for one placeholder group.
#[derive(Debug)]
pub enum Graft {
    /// A pattern that was read on its own.
    Pattern {
        /// The semantic tree of the pattern.
        tree: Box<Tree>,
        /// The new number of each of the tree's groups, starting with group 0, which needs one only if it is
        /// called.
        numbers: Vec<usize>,
    },
    /// A callout with no side effect, whose answer depends only on what some groups captured. Unlike other
    /// callouts, it does not turn the matcher's optimizations off.
    Predicate {
        /// The callout that is passed to the hook.
        callout: Callout,
        /// The groups whose captures decide the answer.
        groups: Range<usize>,
    },
}

/// Returns an error if a loop under the regex crate's rule for empty iterations has been grafted into a
/// pattern that only the backtracker can run. The backtracker lacks that rule.
pub(super) fn check_empty_iterations(root: &Expr) -> Result<()> {
    let needs_automaton = |expr: &&Expr| {
        matches!(&expr.kind, ExprKind::Repeat(repeat)
            if repeat.empty_iteration == EmptyIteration::Pruned
                && repeat.max.is_none()
                && repeat.body.shape.shortest == 0)
    };
    match root.descendants().find(needs_automaton) {
        Some(expr) if root.shape.backtracks => {
            let message = "this repeats something that can be empty, which keeps its meaning in the rust syntax only while the whole pattern is linear; make it take a character, or read it in another syntax";
            Err(Error::new(ErrorKind::Unsupported, expr.span.clone(), message))
        }
        _ => Ok(()),
    }
}
