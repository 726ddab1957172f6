//! Finds recursion that can consume nothing, such as `(a|(?1)b)`.
//!
//! Such a call comes back to the same group at the same place, so a search that takes it goes round
//! until its budget is spent. This is left recursion, and is found as in a grammar: work out which
//! groups can match the empty text, draw an edge from each group to those that it can enter before
//! it has consumed anything, and look for cycles.

use std::ops::Range;

use super::{Condition, Directive, Expr, ExprKind, StateTest};

/// The limit on rounds that propagate, along calls, which groups can match the empty text or can end. A
/// longer chain of groups only loses its warning or its error.
const ROUNDS: usize = 8;

/// An edge of the call graph: the group `from` can enter `to` before it has consumed anything.
struct Edge {
    from: usize,
    to: usize,
    /// The span of the call, or `None` if `to` is simply nested in `from`.
    call: Option<Range<usize>>,
}

/// Returns the spans of the calls that lie on a cycle. `bodies` has the body of each group, starting with
/// group 0.
pub(crate) fn empty_recursions(bodies: &[&Expr]) -> Vec<Range<usize>> {
    let mut walk = Walk { can_be_empty: vec![false; bodies.len()], edges: Vec::new(), group: 0 };
    for _ in 0..ROUNDS {
        walk.edges.clear();
        let mut learnt = false;
        // Backwards, so that a group comes before those that enclose it.
        for (group, body) in bodies.iter().enumerate().rev() {
            walk.group = group;
            let empty = walk.enter(body);
            learnt |= std::mem::replace(&mut walk.can_be_empty[group], empty) != empty;
        }
        if !learnt {
            break;
        }
    }
    let mut edges = walk.edges;
    drop_dead_ends(&mut edges, bodies.len(), |edge| (edge.from, edge.to));
    drop_dead_ends(&mut edges, bodies.len(), |edge| (edge.to, edge.from));
    edges.into_iter().filter_map(|edge| edge.call).collect()
}

struct Walk {
    can_be_empty: Vec<bool>,
    edges: Vec<Edge>,
    /// The group whose body is being walked.
    group: usize,
}

impl Walk {
    /// Records the groups that `expr` can enter at its start, and returns whether it can match the empty
    /// text.
    fn enter(&mut self, expr: &Expr) -> bool {
        match &expr.kind {
            ExprKind::Char(_) | ExprKind::Class(_) => false,
            ExprKind::Directive(Directive::Fail) => false,
            ExprKind::Look(_) | ExprKind::ResetStart | ExprKind::Directive(_) => true,
            ExprKind::Backreference(reference) => {
                reference.groups.iter().any(|&group| self.can_be_empty[group])
            }
            ExprKind::Concat(parts) => parts.iter().all(|part| self.enter(part)),
            ExprKind::Alternation(branches) => {
                branches.iter().fold(false, |empty, branch| self.enter(branch) | empty)
            }
            ExprKind::Repeat(repeat) => {
                repeat.max == Some(0) || self.enter(&repeat.body) || repeat.min == 0
            }
            ExprKind::Atomic(body) | ExprKind::ScriptRun(_, body) | ExprKind::Enclosed(_, body) => {
                self.enter(body)
            }
            ExprKind::Around(_, body) => {
                self.enter(body);
                true
            }
            &ExprKind::Capture(to, _) => self.reach(to, None),
            &ExprKind::Call(to) => self.reach(to, Some(expr.span.clone())),
            ExprKind::Conditional(conditional) => match &conditional.condition {
                Condition::State(StateTest::Constant(false)) => self.enter(&conditional.no),
                condition => {
                    if let Condition::Matches(test) = condition {
                        self.enter(test);
                    }
                    self.enter(&conditional.yes) | self.enter(&conditional.no)
                }
            },
        }
    }

    fn reach(&mut self, to: usize, call: Option<Range<usize>>) -> bool {
        self.edges.push(Edge { from: self.group, to, call });
        self.can_be_empty[to]
    }
}

/// Removes the edges that lead to no cycle, when each is followed from its first end to its second.
fn drop_dead_ends(edges: &mut Vec<Edge>, groups: usize, ends: fn(&Edge) -> (usize, usize)) {
    let (mut ways_out, mut sources) = (vec![0usize; groups], vec![Vec::new(); groups]);
    for (from, to) in edges.iter().map(ends) {
        ways_out[from] += 1;
        sources[to].push(from);
    }
    let mut dead_ends = Vec::from_iter((0..groups).filter(|&group| ways_out[group] == 0));
    while let Some(dead_end) = dead_ends.pop() {
        for &source in &sources[dead_end] {
            ways_out[source] -= 1;
            dead_ends.extend((ways_out[source] == 0).then_some(source));
        }
    }
    edges.retain(|edge| ways_out[ends(edge).1] > 0);
}

/// Returns the span of a recursion that Oniguruma and Ruby refuse as never ending: one that can come back
/// without having consumed anything, or one that every path takes.
pub(crate) fn endless_recursion(bodies: &[&Expr]) -> Option<Range<usize>> {
    let on_every_path = || endless_group(bodies).map(|body| body.span.clone());
    empty_recursions(bodies).into_iter().next().or_else(on_every_path)
}

/// Returns the body of a group that calls itself on every path, if there is one.
fn endless_group<'t>(bodies: &[&'t Expr]) -> Option<&'t Expr> {
    let mut ends = vec![false; bodies.len()];
    for _ in 0..ROUNDS {
        let mut learnt = false;
        // Backwards, so that a group comes before those that enclose it.
        for (number, body) in bodies.iter().enumerate().rev() {
            if !ends[number] && can_end(body, &ends) {
                (ends[number], learnt) = (true, true);
            }
        }
        if !learnt {
            return ends.iter().rposition(|ends| !ends).map(|number| bodies[number]);
        }
    }
    None
}

/// Returns whether some path through `expr` enters only groups that `ends` marks.
fn can_end(expr: &Expr, ends: &[bool]) -> bool {
    match &expr.kind {
        &ExprKind::Capture(number, _) | &ExprKind::Call(number) => ends[number],
        ExprKind::Concat(parts) => parts.iter().all(|part| can_end(part, ends)),
        ExprKind::Alternation(branches) => branches.iter().any(|branch| can_end(branch, ends)),
        ExprKind::Repeat(repeat) => repeat.min == 0 || can_end(&repeat.body, ends),
        ExprKind::Atomic(body) | ExprKind::Around(_, body) | ExprKind::Enclosed(_, body) => {
            can_end(body, ends)
        }
        ExprKind::Conditional(it) => can_end(&it.yes, ends) || can_end(&it.no, ends),
        _ => true,
    }
}
