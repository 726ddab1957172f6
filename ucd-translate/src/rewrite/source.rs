//! Queries on the source's semantic tree.

use std::borrow::Cow;

use ucd_syntax::Level;
use ucd_syntax::tree::{ClassId, Directive, Expr, ExprKind, Lookaround, Tree};
use ucd_tables::CharSet;

use crate::util::chars_set;

/// Returns the first node in or below `expr` that passes `test`.
#[inline]
pub(super) fn find<'t>(expr: &'t Expr, test: &mut dyn FnMut(&'t Expr) -> bool) -> Option<&'t Expr> {
    expr.descendants().find(|expr| test(expr))
}

/// Calls `visit` on `expr` and on all below it, each before its children.
#[inline]
pub(super) fn visit<'t>(expr: &'t Expr, visit: &mut dyn FnMut(&'t Expr)) {
    expr.descendants().for_each(visit);
}

#[inline]
pub(super) fn any(expr: &Expr, test: &dyn Fn(&Expr) -> bool) -> bool {
    find(expr, &mut |expr| test(expr)).is_some()
}

/// Returns whether the kind of `$expr`, or of any node below it, matches the pattern.
macro_rules! contains {
    ($expr:expr, $($pattern:tt)+) => {
        super::source::any($expr, &|expr| matches!(&expr.kind, $($pattern)+))
    };
}
pub(super) use contains;

/// Returns the characters that `expr` matches, if it matches exactly one scalar value.
#[inline]
pub(super) fn members<'t>(tree: &'t Tree, expr: &Expr) -> Option<Cow<'t, CharSet>> {
    match expr.kind {
        ExprKind::Char(c) => Some(Cow::Owned(chars_set(&[c]))),
        ExprKind::Class(id) if id.level() == Level::Scalar => {
            Some(Cow::Borrowed(scalars(tree, id)))
        }
        _ => None,
    }
}

#[inline]
pub(super) fn scalars(tree: &Tree, class: ClassId) -> &CharSet {
    tree.classes[class.index()].first_scalars()
}

/// Returns whether `test` holds for any class of the tree that matches scalar values.
#[inline]
pub(super) fn any_class(tree: &Tree, test: &dyn Fn(&CharSet) -> bool) -> bool {
    tree.classes.iter().any(|class| class.level() == Level::Scalar && test(class.first_scalars()))
}

#[inline]
pub(super) fn varies_in_length(expr: &Expr) -> bool {
    expr.shape.shortest != expr.shape.longest
}

/// Returns whether the order in which a lookbehind tries its start positions can change more than
/// its captures, because it has a verb or is not atomic.
#[inline]
pub(super) fn order_has_effects(around: Lookaround, body: &Expr) -> bool {
    let has_effect = |expr: &Expr| match &expr.kind {
        ExprKind::Directive(directive) => !matches!(directive, Directive::Fail),
        ExprKind::Around(around, _) => !around.atomic,
        kind => matches!(kind, ExprKind::Enclosed(..)),
    };
    !around.atomic || body.shape.runs_as_written && any(body, &has_effect)
}

/// Oniguruma's absent stopper, `(?~|absent)`: from here on, the text ends where `absent` would match.
#[derive(Clone, Copy)]
pub(super) struct Stopper<'t> {
    pub(super) absent: &'t Expr,
    pub(super) level: Level,
}

impl<'t> Stopper<'t> {
    /// Recognizes a stopper, which the tree stores as `(?=(?:(?!absent)\O)*` EndRange `)`.
    #[inline]
    pub(super) fn of(expr: &'t Expr) -> Option<Self> {
        let ExprKind::Around(_, body) = &expr.kind else { return None };
        let [scan, end] = body.parts() else { return None };
        let ExprKind::Directive(Directive::EndRange) = &end.kind else { return None };
        let ExprKind::Repeat(scan) = &scan.kind else { return None };
        let [not_here, any] = scan.body.parts() else { return None };
        let ExprKind::Around(_, absent) = &not_here.kind else { return None };
        Some(Self { absent, level: any.as_step()?.level() })
    }
}
