//! Rewrites the constructs that narrow the text: absent functions, and PCRE2's `(*scs:…)`.
//!
//! The tree holds them taken apart, as a lookahead with a directive inside (see `lower::absent`). No
//! engine can write those parts, so the shapes are recognised and written whole again. `(?~…)` needs
//! none of this: it is a plain loop with a lookahead.

use super::neighbors::Frame;
use super::node::{Group, Node, Slot};
use super::rewrite::{Result, Rewriter, Span, cluster_level};
use super::target::Feature;
use ucd_syntax::Level;
use ucd_syntax::tree::{Directive, Expr, ExprKind};

/// `(?~|absent)`: from here on, nothing may be consumed from the first match of `absent` on.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stopper<'t> {
    absent: &'t Expr,
    level: Level,
}

impl<'t> Stopper<'t> {
    pub(super) fn of(expr: &'t Expr) -> Option<Self> {
        let ExprKind::Around(_, body) = &expr.kind else { return None };
        let [scan, end] = body.parts() else { return None };
        let (ExprKind::Repeat(scan), ExprKind::Directive(Directive::EndRange)) =
            (&scan.kind, &end.kind)
        else {
            return None;
        };
        let [not_here, any] = scan.body.parts() else { return None };
        let ExprKind::Around(_, absent) = &not_here.kind else { return None };
        Some(Self { absent, level: any.as_step()?.level() })
    }
}

/// The groups and the body of `(*scs:(groups)body)`, given what its range encloses.
fn scan_of(enclosed: &Expr) -> Option<(&[usize], &Expr)> {
    let ExprKind::Around(_, scan) = &enclosed.kind else { return None };
    match scan.parts() {
        [Expr { kind: ExprKind::Directive(Directive::EnterCapture(groups)), .. }, body] => {
            Some((groups, body))
        }
        _ => None,
    }
}

impl<'t> Rewriter<'t> {
    /// `enclosed` runs in a range that is put back after it.
    pub(super) fn range(&mut self, enclosed: &'t Expr, span: &Span) -> Result<Node> {
        if let Some((groups, body)) = scan_of(enclosed) {
            let remedy = "match the group's text with a second pattern";
            self.require(Feature::Scan, span, "a scan of a group", remedy)?;
            let list = Node::GroupList(groups.iter().copied().map(Slot).collect());
            let body = self.within(Frame::Apart, body)?;
            return Ok(Node::sequence([list, body]).inside(Group::Assertion("(*scs:")));
        }
        let (stopper, body) = match enclosed.parts() {
            [stopper, body] => Stopper::of(stopper).zip(Some(body)),
            _ => None,
        }
        .ok_or_else(|| self.refuse(span, "this change of range", "do without it"))?;
        let absent = self.absent(stopper, span)?;
        Ok(Node::Choice(vec![absent, self.within(Frame::Apart, body)?]).inside(Group::Mode("(?~|")))
    }

    #[inline(never)]
    pub(super) fn stopper(&mut self, stopper: Stopper<'t>, span: &Span) -> Result<Node> {
        // With nothing in it, it would clear the range.
        let absent = Some(self.absent(stopper, span)?).filter(|absent| !absent.is_empty());
        let absent = absent.unwrap_or(Node::EMPTY_GROUP);
        Ok(Node::Choice(vec![absent]).inside(Group::Assertion("(?~|")))
    }

    pub(super) fn clear_range(&self, span: &Span) -> Result<Node> {
        self.require_absent(span).map(|()| Node::Directive("(?~|)".to_owned()))
    }

    /// An assertion sees past the range, so the lookahead that stands in for one must too. `(?~||…)`
    /// serves to put the range back afterwards.
    #[inline(never)]
    pub(super) fn past_range(&self, assertion: Node) -> Node {
        let looks_around = |node: &Node| matches!(node, Node::Group(Group::Around { .. }, _));
        if !self.has_stopper || !assertion.descendants().any(looks_around) {
            return assertion;
        }
        let unbounded = Node::sequence([Node::Directive("(?~|)".to_owned()), assertion]);
        Node::Choice(vec![Node::EMPTY, unbounded]).inside(Group::Mode("(?~|"))
    }

    fn absent(&mut self, Stopper { absent, level }: Stopper<'t>, span: &Span) -> Result<Node> {
        self.require_absent(span)?;
        if level == Level::Cluster {
            return Err(cluster_level(span));
        }
        self.tentatively(|this| this.within(Frame::Apart, absent))
    }

    fn require_absent(&self, span: &Span) -> Result<()> {
        self.require(Feature::Absent, span, "this absent function", "use `(?~…)` or lookahead")
    }
}
