//! Finds which control constructs a pattern uses.

use ucd_syntax::tree::{Condition, Directive, ExprKind, Retreat, StateTest, Tree};

/// Which constructs a pattern has. Each changes how the rest of it is compiled.
#[derive(Clone, Copy, Default)]
pub(super) struct Uses {
    pub(super) accept: bool,
    pub(super) retreats: bool,
    pub(super) then: bool,
    pub(super) ranges: bool,
    /// Whether assertions see the end of the range as the end of the text.
    pub(super) scans_captures: bool,
    pub(super) levels: bool,
}

impl Uses {
    pub(super) fn of(tree: &Tree) -> Self {
        let mut uses = Self::default();
        for expr in tree.root.descendants() {
            match &expr.kind {
                ExprKind::Directive(Directive::Retreat(retreat)) => {
                    uses.retreats = true;
                    uses.then |= *retreat == Retreat::Then;
                }
                ExprKind::Directive(Directive::Accept) => uses.accept = true,
                ExprKind::Directive(Directive::EndRange) => uses.ranges = true,
                ExprKind::Directive(Directive::EnterCapture(_)) => {
                    (uses.ranges, uses.scans_captures) = (true, true);
                }
                ExprKind::Backreference(it) => uses.levels |= it.recursion_level.is_some(),
                ExprKind::Conditional(it) => {
                    uses.levels |=
                        matches!(it.condition, Condition::State(StateTest::CapturedAtLevel(..)));
                }
                _ => {}
            }
        }
        uses
    }
}
