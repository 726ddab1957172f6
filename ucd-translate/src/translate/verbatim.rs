//! Writes a lookbehind as it stands, for the two targets whose way through one is known exactly.
//!
//! PCRE2 and our own engine take each outermost branch in turn, and run it forwards from each start
//! that its length allows. PCRE2 begins with the furthest start. We begin with the nearest, but with
//! the furthest in a non-atomic lookbehind, so `(?=(?<*…))` has PCRE2's order here.
//!
//! That order shows in groups, in verbs and callouts, and when a lookbehind is backtracked into. Such
//! a body is not split by length, as `lookbehind` would, and needs no warning.

use super::fault::Fault;
use super::lookbehind::SHORT;
use super::neighbors::Frame;
use super::node::{Group, Node};
use super::rewrite::{Reading, Result, Rewriter, Span};
use super::target::{Feature, Lookbehind};
use ucd_syntax::Level;
use ucd_syntax::tree::{Direction, Directive, Expr, ExprKind, Lookaround};

/// Whether the order of its starts can change more than its groups.
pub(super) fn is_steered(around: Lookaround, body: &Expr) -> bool {
    let steers = |expr: &Expr| match &expr.kind {
        ExprKind::Directive(directive) => !matches!(directive, Directive::Fail),
        ExprKind::Around(around, _) => !around.atomic,
        kind => matches!(kind, ExprKind::Enclosed(..)),
    };
    !around.atomic || body.shape.runs_as_written && body.descendants().any(steers)
}

fn varies(branch: &Expr) -> bool {
    branch.shape.shortest != branch.shape.longest
}

impl<'t> Rewriter<'t> {
    /// Whether the lookbehind has to stay as it is, and can.
    pub(super) fn keeps_lookbehind(&self, around: Lookaround, body: &Expr) -> bool {
        let has =
            |is_wanted: fn(&ExprKind) -> bool| body.descendants().any(|it| is_wanted(&it.kind));
        let is_known = self.target.has(Feature::Verbs)
            && (around.side, around.reading) == (Direction::Backward, Direction::Forward)
            && around.level == Level::Scalar;
        if !is_known {
            return false;
        }
        let order_shows = is_steered(around, body)
            || !around.negated && has(|kind| matches!(kind, ExprKind::Capture(..)));
        if self.target.lookbehind != Lookbehind::Short {
            return order_shows && self.keeps_clusters(body);
        }
        // Only the tree knows how long these are.
        let refers = has(|kind| matches!(kind, ExprKind::Backreference(_) | ExprKind::Call(_)));
        let has_one_length = !body.branches().iter().any(varies);
        let longest = if has_one_length { self.target.limits.count } else { SHORT };
        let is_in_order = around.longest_first || has_one_length || !order_shows;
        (order_shows || refers)
            && is_in_order
            && body.shape.longest <= longest
            && !body.shape.takes_clusters
    }

    #[inline(never)]
    pub(super) fn verbatim_lookbehind(
        &mut self,
        around: Lookaround,
        body: &'t Expr,
        span: &Span,
    ) -> Result<Node> {
        let outer = std::mem::replace(&mut self.reading, Reading::FORWARD);
        let branches = body.branches().iter().map(|branch| self.outermost_branch(branch));
        let branches: Result<Vec<Node>> = branches.collect();
        self.reading = outer;
        let branches = branches?;
        let has_order = body.branches().iter().any(varies);
        let is_pcre2 = self.target.lookbehind == Lookbehind::Short;
        let body = match self.captures.are_shared_by(&branches) {
            // To PCRE2 a branch reset is one branch, of all their lengths.
            true if is_pcre2 => return Err(self.unfit_lookbehind(span)),
            true => Node::Choice(branches).inside(Group::BranchReset),
            false => Node::Choice(branches),
        };
        if has_order && is_pcre2 {
            self.check_varying_lookbehind(&body, span);
        }
        // Backtracking into it moves the end of the text again, for all that follows.
        if has_order && !around.atomic && self.target.suffers(Fault::LookaheadInVaryingLookbehind) {
            self.warn_of_fault(Fault::LookaheadInVaryingLookbehind, span);
        }
        let Lookaround { side, negated, .. } = around;
        if around.atomic && (is_pcre2 || !has_order || !around.longest_first) {
            return Ok(body.inside(Group::Around { side, negated }));
        }
        let non_atomic = body.inside(Group::Assertion("(?<*"));
        Ok(match (around.atomic, negated) {
            (false, _) => non_atomic,
            (true, false) => non_atomic.ahead(),
            (true, true) => non_atomic.not_ahead(),
        })
    }

    fn outermost_branch(&mut self, branch: &'t Expr) -> Result<Node> {
        let node = self.tentatively(|this| this.within(Frame::Apart, branch))?;
        // Our engine sees through a group that is all of a lookbehind, to the branches inside it.
        let is_seen_through = self.target.lookbehind != Lookbehind::Short
            && matches!(node, Node::Choice(_) | Node::Group(Group::BranchReset, _))
            && varies(branch);
        Ok(Node::sequence([node].into_iter().chain(is_seen_through.then_some(Node::EMPTY_GROUP))))
    }
}
