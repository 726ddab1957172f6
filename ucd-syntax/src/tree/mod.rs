//! The semantic tree: what a pattern means.
//!
//! Options are applied, classes evaluated and references resolved, so `(?i)k+` is a repetition of
//! the class that holds `k`, `K` and the Kelvin sign, and no node says that `i` was on. What a
//! printer or an error needs is kept: the span of each node, the names of groups, and the properties
//! that a class was made from.
//!
//! Whatever differs between syntaxes is data here: the set that ends a line ([`LineEnds`]), the set
//! that makes a word ([`Look::SimpleWord`]), the way that a lookbehind is read
//! ([`Lookaround::reading`]), and the rules for an [unset group](UnsetGroup) and an
//! [empty iteration](EmptyIteration). Whoever takes a tree never asks which syntax it came from.

mod as_written;
mod class;
mod cluster_test;
mod construct;
mod directive;
mod expr;
pub(crate) mod family;
mod joining;
mod look;
pub(crate) mod recursion;
mod sets;
mod settings;
mod shape;

use std::ops::Range;
use std::sync::Arc;

pub use class::{ClassDef, ClassId, Members, Origin};
pub use cluster_test::{Bounds, Cluster, ClusterTest, Keys};
pub use directive::{Directive, Enclosure, Retreat};
pub use expr::{
    Backreference, Condition, Conditional, EmptyIteration, Expr, ExprKind, Lookaround, Repeat,
    StateTest, Step, UnsetGroup,
};
pub use family::spellings;
pub(crate) use joining::can_join;
pub use joining::joining_scalars;
pub use look::{Direction, LineEnds, Look, Segmentation};
pub use sets::is_ascii;
pub(crate) use sets::{Union, union_of};
pub use settings::{EmptyMatch, Settings};
pub use shape::Shape;

use crate::limits::SizeBudget;
use crate::{Error, GroupNames, Level, Warning};

/// The semantic tree of a whole pattern.
#[derive(Clone, Debug)]
pub struct Tree {
    /// The root node.
    pub root: Expr,
    /// Each distinct class, at the index of its [`ClassId`].
    pub classes: Vec<ClassDef>,
    /// How each group is used, by number, from group 0.
    pub groups: Vec<GroupUses>,
    /// The names of the groups.
    pub names: Arc<GroupNames>,
    /// The level whose boundaries a match may start at.
    pub start_level: Level,
    /// Whether any part can stop inside a cluster.
    pub splits_clusters: bool,
    /// Warnings about constructs that may not mean what their author thinks.
    pub warnings: Vec<Warning>,
    /// The settings that the pattern's leading options give for a whole search.
    pub settings: Settings,
    /// In .NET, and in ECMAScript without `u` or `v`, the atoms that could take half of a surrogate pair there.
    /// Here they take all of an astral scalar, or nothing.
    pub astral_departures: Vec<Range<usize>>,
    /// The span of the whole pattern.
    pub span: Range<usize>,
}

impl Tree {
    /// Returns an error if the pattern has a callout that means nothing without a hook.
    pub fn check_needs_no_hook(&self) -> Result<(), Error> {
        let needs_hook = |expr: &&Expr| matches!(&expr.kind, ExprKind::Directive(Directive::Callout(it)) if it.needs_hook());
        let Some(callout) = self.root.descendants().find(needs_hook) else { return Ok(()) };
        let message = "a callout with a name or code needs a hook, and is never run as code; set one with `RegexBuilder::callout`, or remove it";
        Err(Error::new(crate::ErrorKind::Unsupported, callout.span.clone(), message))
    }

    /// Returns the span of a recursion that Oniguruma and Ruby would refuse as never ending, if there is one.
    pub fn endless_recursion(&self) -> Option<Range<usize>> {
        recursion::endless_recursion(&self.group_bodies())
    }

    /// Returns the node that a call to each group runs, starting with group 0.
    pub fn group_bodies(&self) -> Vec<&Expr> {
        self.root.group_bodies(self.groups.len())
    }
}

/// How the rest of the pattern uses a group.
#[derive(Clone, Copy, Debug, Default)]
pub struct GroupUses {
    /// Whether a backreference or a condition reads what it captured.
    pub is_read: bool,
    /// Whether a subroutine call runs the group. If several groups share its number, the first is the one
    /// run.
    pub is_called: bool,
    /// Whether a balancing group or a recursion level needs its earlier captures.
    pub keeps_history: bool,
    /// Whether calls follow Oniguruma's rule for the group: a call to it captures, what it captures inside
    /// any call stays, and it is unset while it is open.
    pub outlives_calls: bool,
}

/// Compiles the pattern of a wildcard, the `CAT` of `\p{name=/CAT/}`. The engine supplies it.
pub type Evaluator = fn(Tree, &mut SizeBudget) -> Result<Box<dyn Finder>, Error>;

/// A compiled pattern, as far as a wildcard needs one.
pub trait Finder {
    /// Returns whether the pattern matches anywhere in `value`. The work is subtracted from `steps`, and the
    /// result is `None` if they run out.
    fn finds(&self, value: &str, steps: &mut u64) -> Option<bool>;
}
