//! Puts a [`Graft`] in the place of its placeholder, with the class ids and group numbers of that place.

use std::ops::Range;
use std::sync::Arc;

use super::{Graft, Lowering};
use crate::Level;
use crate::build::ClassKey;
use crate::error::Result;
use crate::text::only_char;
use crate::tree::{
    Backreference, ClassDef, ClassId, Condition, Direction, Directive, Enclosure, Expr, ExprKind,
    Lookaround, Origin, Shape, StateTest, Tree,
};

impl Lowering<'_> {
    /// Lowers the graft whose placeholder is at `span`.
    #[inline(never)]
    pub(super) fn graft(&mut self, span: &Range<usize>) -> Result<Expr> {
        match self.grafts.remove(&span.start) {
            Some(Graft::Pattern { tree, numbers }) => self.graft_pattern(*tree, &numbers, span),
            Some(Graft::Predicate { callout, groups }) => {
                groups.for_each(|number| self.builder.groups.uses_mut(number).is_read = true);
                let callout = Expr::directive(Directive::Callout(callout.into()), span);
                let callout = Expr { shape: Shape::default().irregular(), ..callout };
                // The passes know that a lookahead consumes nothing, and look past it.
                Ok(Expr::around(Lookaround::new(Direction::Forward), callout, span))
            }
            None => Ok(Expr::empty(span)),
        }
    }

    fn graft_pattern(
        &mut self,
        tree: Tree,
        numbers: &[usize],
        span: &Range<usize>,
    ) -> Result<Expr> {
        let Tree { mut root, classes, groups, splits_clusters, astral_departures, .. } = tree;
        if root.descendants().any(|expr| matches!(expr.kind, ExprKind::ResetStart)) {
            self.builder.groups.check_may_reset(span)?;
        }
        self.builder.splits_clusters |= splits_clusters;
        self.builder.astral_departures.extend(astral_departures.first().map(|_| span.clone()));
        let classes = classes.into_iter().enumerate();
        let classes: Vec<_> =
            classes.map(|(index, class)| self.adopt(index, class, span)).collect::<Result<_>>()?;
        if groups[0].is_called {
            root = Expr::new(ExprKind::Capture(0, Box::new(root)), span);
        }
        for (&number, uses) in numbers.iter().zip(groups).filter(|(number, _)| **number > 0) {
            *self.builder.groups.uses_mut(number) = uses;
        }
        Relabelling { classes: &classes, numbers, span }.visit(&mut root);
        Ok(root)
    }

    /// Adds a class of a graft to this tree. A literal must get the id that it has in the rest of the
    /// pattern, since prefix factoring takes literals with different ids to be different characters.
    fn adopt(&mut self, index: usize, class: ClassDef, span: &Range<usize>) -> Result<ClassId> {
        let literal = match (&class.origin, class.level()) {
            (Origin::Literal { key, case }, Level::Cluster) => {
                Some(ClassKey::Cluster(key.clone(), *case))
            }
            (Origin::Literal { key, case }, _) => {
                only_char(key).map(|c| ClassKey::Scalar(c, *case))
            }
            _ => None,
        };
        let key = literal.unwrap_or(ClassKey::Grafted { start: span.start, index });
        self.intern(key, span, |_| Ok(class))
    }
}

/// Gives the nodes of a graft the class ids, group numbers and span that they have in their new place.
struct Relabelling<'a> {
    classes: &'a [ClassId],
    numbers: &'a [usize],
    span: &'a Range<usize>,
}

impl Relabelling<'_> {
    fn visit(&self, expr: &mut Expr) {
        self.relabel(expr);
        expr.for_each_child(|child| self.visit(child));
    }

    #[inline(never)]
    fn relabel(&self, expr: &mut Expr) {
        expr.span = self.span.clone();
        match &mut expr.kind {
            ExprKind::Class(class) => *class = self.classes[class.index()],
            ExprKind::Look(look) => {
                look.class_mut().into_iter().for_each(|class| *class = self.classes[class.index()]);
            }
            ExprKind::Capture(number, _) | ExprKind::Call(number) => {
                *number = self.numbers[*number]
            }
            ExprKind::Backreference(reference) => {
                let groups = self.renumbered(&reference.groups);
                *reference = Arc::new(Backreference { groups, ..**reference });
            }
            ExprKind::Conditional(conditional) => {
                if let Condition::State(
                    StateTest::AnyCaptured(groups)
                    | StateTest::CapturedAtLevel(groups, _)
                    | StateTest::InCallTo(groups),
                ) = &mut conditional.condition
                {
                    *groups = self.renumbered(groups);
                }
            }
            ExprKind::Directive(Directive::EnterCapture(groups)) => {
                *groups = self.renumbered(groups);
            }
            ExprKind::Enclosed(enclosure, _) => match &mut **enclosure {
                Enclosure::Balance { popped, capture } => {
                    *popped = self.renumbered(popped);
                    *capture = capture.map(|number| self.numbers[number]);
                }
                Enclosure::Return(groups) => *groups = self.renumbered(groups),
                Enclosure::Range => {}
            },
            _ => {}
        }
    }

    fn renumbered(&self, groups: &[usize]) -> Arc<[usize]> {
        groups.iter().map(|&number| self.numbers[number]).collect()
    }
}
