//! Normalizes each lookaround that tests one character into a lookaround of one class.
//!
//! The DFA can run that form, because it looks only at the character next to a position. So `(?!x)`
//! gets a class for its `x`, and `(?<=^|\s)` becomes `^|(?<=\s)`.

use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::{
    ClassDef, ClassId, Direction, Expr, ExprKind, Look, Lookaround, Members, Origin, Tree,
};
use ucd_syntax::{Case, Level};
use ucd_tables::CharSet;

use crate::collections::NumberMap;

/// Roughly what compiling a class costs. This pass reserves that much first, so that a class which
/// it adds is never what exceeds the size limit.
const CLASS_BYTES: usize = 1024;

/// Normalizes the one-character lookarounds in `tree`, as far as `budget` allows.
pub(crate) fn normalize_lookarounds(tree: &mut Tree, budget: &mut SizeBudget) {
    Rewriter { classes: &mut tree.classes, indexes: NumberMap::default(), budget }
        .visit(&mut tree.root);
}

struct Rewriter<'a> {
    classes: &'a mut Vec<ClassDef>,
    /// For each scalar that has been given a class, the index of that class.
    indexes: NumberMap,
    budget: &'a mut SizeBudget,
}

impl Rewriter<'_> {
    fn visit(&mut self, expr: &mut Expr) {
        // An expression that does not backtrack contains no lookaround.
        if expr.shape.backtracks {
            expr.for_each_child(|child| self.visit(child));
            self.rewrite(expr);
        }
    }

    #[inline(never)]
    fn rewrite(&mut self, expr: &mut Expr) {
        let ExprKind::Around(around, body) = &mut expr.kind else { return };
        let around = *around;
        match &mut body.kind {
            ExprKind::Alternation(branches) if is_edge_or_step(around, branches) => {
                let branches = std::mem::take(branches).into_iter().map(|mut branch| {
                    if branch.as_step().is_none() {
                        return branch;
                    }
                    self.make_class(&mut branch);
                    Expr::new(ExprKind::Around(around, Box::new(branch)), &expr.span)
                });
                expr.kind = ExprKind::Alternation(branches.collect());
            }
            _ => self.make_class(body),
        }
    }

    /// Replaces a literal scalar with a class of that scalar.
    fn make_class(&mut self, expr: &mut Expr) {
        let ExprKind::Char(c) = expr.kind else { return };
        if self.indexes.get(c.into()).is_none() && self.budget.grant(CLASS_BYTES) {
            self.indexes.insert(c.into(), self.classes.len());
            let set = CharSet::from_iter(vec![u32::from(c)..=u32::from(c)]);
            let origin = Origin::Literal { key: c.into(), case: Case::Sensitive };
            self.classes.push(ClassDef { members: Members::Scalars(set), origin });
        }
        if let Some(index) = self.indexes.get(c.into()) {
            expr.kind = ExprKind::Class(ClassId::new(index, Level::Scalar));
        }
    }
}

/// Returns whether a positive lookaround is a choice between the edge of the text and one
/// character, like `(?=\z|\s)`. At most one of the two can hold, so the choice need not stay
/// atomic.
fn is_edge_or_step(around: Lookaround, branches: &[Expr]) -> bool {
    let edge = if around.side == Direction::Forward { Look::TextEnd } else { Look::TextStart };
    let is_edge = |expr: &Expr| matches!(expr.kind, ExprKind::Look(look) if look == edge);
    let [first, second] = branches else { return false };
    !around.negated
        && (is_edge(first) && second.as_step().is_some()
            || is_edge(second) && first.as_step().is_some())
}
