//! Finds the loops that gain nothing by giving characters back. PCRE2 calls this
//! auto-possessification.
//!
//! In `\w+@`, a shorter run of `\w` is followed by a word character, where `@` cannot match. So
//! once `@` has failed after the longest run, trying shorter ones is wasted, and the backtracker
//! need not push a frame for them. In general, a greedy loop over one class never yields if nothing
//! that can follow it begins with a scalar that the class can begin with.
//!
//! The walk passes down what follows the current node. That is unknown at the end of an atomic
//! group or a lookaround, where a shorter run would be kept for good, and at the end of a called
//! group.

use ucd_syntax::Greed;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::{ClassDef, ClassId, Direction, Expr, ExprKind, GroupUses, Step, Tree};
use ucd_tables::CharSet;

use super::firsts::{Firsts, Width};
use crate::collections::NumberMap;

/// How many nodes are visited to learn what follows one loop.
const FUEL: usize = 48;

/// Sets `never_yields` on each loop in `tree` that can be shown to be possessive in effect.
pub(crate) fn mark_possessive_loops(tree: &mut Tree, budget: &mut SizeBudget) {
    let mut pass = Analysis {
        classes: &tree.classes,
        groups: &tree.groups,
        budget,
        disjoint: NumberMap::default(),
    };
    pass.visit(&mut tree.root, &Follow::Unknown);
}

/// What is matched after a node.
enum Follow<'a> {
    Unknown,
    /// The rest of a sequence, and then what follows that.
    Parts(&'a [Expr], &'a Follow<'a>),
    /// Either another iteration, which begins with one of these steps, or what follows the loop.
    Iteration(&'a [Step], &'a Follow<'a>),
}

struct Analysis<'a> {
    classes: &'a [ClassDef],
    groups: &'a [GroupUses],
    budget: &'a mut SizeBudget,
    /// For each pair of classes that has been compared, 1 if they are disjoint and 0 if not.
    disjoint: NumberMap,
}

impl Analysis<'_> {
    fn visit(&mut self, expr: &mut Expr, follow: &Follow<'_>) {
        match &mut expr.kind {
            ExprKind::Concat(parts) => {
                let mut rest = &mut parts[..];
                while let [part, after @ ..] = rest {
                    self.visit(part, &Follow::Parts(after, follow));
                    rest = after;
                }
            }
            ExprKind::Alternation(branches) => {
                branches.iter_mut().for_each(|branch| self.visit(branch, follow));
            }
            ExprKind::Capture(number, body) if !self.groups[*number].is_called => {
                self.visit(body, follow);
            }
            ExprKind::Repeat(repeat) => match repeat.body.kind {
                ExprKind::Class(class) => {
                    repeat.never_yields =
                        repeat.greed == Greed::Greedy && self.excludes(class, follow).is_some();
                }
                _ if repeat.greed == Greed::Possessive => {
                    self.visit(&mut repeat.body, &Follow::Unknown);
                }
                _ if repeat.max == Some(1) => self.visit(&mut repeat.body, follow),
                _ => match steps_of(&repeat.body) {
                    Some(again) => self.visit(&mut repeat.body, &Follow::Iteration(&again, follow)),
                    None => self.visit(&mut repeat.body, &Follow::Unknown),
                },
            },
            ExprKind::Around(around, _) if around.reading == Direction::Backward => {}
            _ => {
                expr.for_each_child(|child| self.visit(child, &Follow::Unknown));
                unwrap_atomic_loop(expr);
            }
        }
    }

    /// Returns `Some` if `follow` cannot match at any character of `class`.
    #[inline(never)]
    fn excludes(&mut self, class: ClassId, mut follow: &Follow<'_>) -> Option<()> {
        let mut firsts = Firsts::with_fuel(FUEL);
        // Collect the FIRST set of what follows, moving outwards until something must consume.
        loop {
            follow = match follow {
                Follow::Unknown => return None,
                Follow::Parts(parts, _) if firsts.add(parts)? == Width::Consumes => break,
                Follow::Parts(_, outer) => outer,
                Follow::Iteration(steps, outer) => {
                    firsts.steps.extend_from_slice(steps);
                    outer
                }
            };
        }
        firsts.steps.into_iter().all(|step| self.are_disjoint(class, step)).then_some(())
    }

    fn are_disjoint(&mut self, class: ClassId, step: Step) -> bool {
        let own = self.classes[class.index()].first_scalars();
        match step {
            Step::Char(c) => !own.contains(c),
            Step::Class(other) => {
                let pair = (class.index() as u64) << 32 | other.index() as u64;
                if let Some(known) = self.disjoint.get(pair) {
                    return known == 1;
                }
                let other = self.classes[other.index()].first_scalars();
                let are_disjoint = self.budget.grant(own.ranges().len() + other.ranges().len())
                    && !overlap(own, other);
                self.disjoint.insert(pair, are_disjoint.into());
                are_disjoint
            }
        }
    }
}

/// Returns whether two sets share a code point, without building their intersection.
fn overlap(left: &CharSet, right: &CharSet) -> bool {
    let mut others = right.ranges().peekable();
    left.ranges().any(|range| {
        while others.next_if(|other| other.end() < range.start()).is_some() {}
        others.peek().is_some_and(|other| other.start() <= range.end())
    })
}

#[inline(never)]
fn steps_of(body: &Expr) -> Option<Vec<Step>> {
    let mut firsts = Firsts::with_fuel(FUEL);
    firsts.add(body.parts()).map(|_| firsts.steps)
}

/// Rewrites `(?>\s+)` as `\s++`, which the DFA can run.
#[inline(never)]
fn unwrap_atomic_loop(expr: &mut Expr) {
    if let ExprKind::Atomic(body) = &mut expr.kind
        && let ExprKind::Repeat(repeat) = &mut body.kind
        && matches!(repeat.body.kind, ExprKind::Class(_))
        && repeat.greed != Greed::Lazy
    {
        repeat.greed = Greed::Possessive;
        expr.kind = std::mem::replace(&mut body.kind, ExprKind::Concat(Vec::new()));
    }
}
