//! Brings the lookarounds that test one character to one form: a lookaround of a class.
//!
//! An automaton can run that form, as it looks no further than the character next to a position. So
//! `(?!x)` gets a class for its `x`, and `(?<=^|\s)` becomes `^|(?<=\s)`.

use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::{
    Class, ClassId, Direction, Expr, ExprKind, Look, Lookaround, Members, Origin, Tree,
};
use ucd_syntax::{Case, Level};
use ucd_tables::CharSet;

use crate::collections::NumberMap;

/// About what the engine charges for a class. One that is made here must not be what takes a pattern
/// over the size limit.
const CLASS_BYTES: usize = 1024;

pub(crate) fn normalize_lookarounds(tree: &mut Tree, budget: &mut SizeBudget) {
    Rewriter { classes: &mut tree.classes, indexes: NumberMap::default(), budget }
        .visit(&mut tree.root);
}

struct Rewriter<'a> {
    classes: &'a mut Vec<Class>,
    /// For each scalar that has been given a class, the index of that class.
    indexes: NumberMap,
    budget: &'a mut SizeBudget,
}

impl Rewriter<'_> {
    fn visit(&mut self, expr: &mut Expr) {
        // Only such an expression can have a lookaround in it.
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

    fn make_class(&mut self, expr: &mut Expr) {
        let ExprKind::Char(c) = expr.kind else { return };
        if self.indexes.get(c.into()).is_none() && self.budget.grant(CLASS_BYTES) {
            self.indexes.insert(c.into(), self.classes.len());
            let set = CharSet::from_iter(vec![u32::from(c)..=u32::from(c)]);
            let origin = Origin::Literal { key: c.into(), case: Case::Sensitive };
            self.classes.push(Class { members: Members::Scalars(set), origin });
        }
        if let Some(index) = self.indexes.get(c.into()) {
            expr.kind = ExprKind::Class(ClassId::new(index, Level::Scalar));
        }
    }
}

/// Whether a positive lookaround asks for the end of the text on its side, or else one character. Only
/// one of the two can hold, so nothing changes if the choice between them is no longer atomic.
fn is_edge_or_step(around: Lookaround, branches: &[Expr]) -> bool {
    let edge = if around.side == Direction::Forward { Look::TextEnd } else { Look::TextStart };
    let is_edge = |expr: &Expr| matches!(expr.kind, ExprKind::Look(look) if look == edge);
    let [first, second] = branches else { return false };
    !around.negated
        && (is_edge(first) && second.as_step().is_some()
            || is_edge(second) && first.as_step().is_some())
}
