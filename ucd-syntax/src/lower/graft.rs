//! Puts a ready-made tree in the place of a group, for what a composed pattern cannot say as text.
//!
//! The group is a *stand-in*: it is parsed, which reserves the numbers of its captures, and never
//! lowered. Grafting while lowering, and not afterwards, lets every node around the graft work out its
//! shape from what is really there.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use super::{Lowering, Result, Spelling, reset_in_lookaround};
use crate::text::only_char;
use crate::tree::{
    Backreference, Class, ClassId, Condition, Direction, Directive, EmptyIteration, Enclosure,
    Expr, ExprKind, Lookaround, Origin, Shape, StateTest, Tree,
};
use crate::{Callout, Error, ErrorKind, Level};

/// Each graft, by the byte at which its stand-in starts.
pub type Grafts = BTreeMap<usize, Graft>;

/// What a stand-in stands for.
#[derive(Debug)]
pub enum Graft {
    /// A pattern that was read on its own.
    Pattern {
        /// What it means.
        tree: Box<Tree>,
        /// The number that each of its groups has here, from group 0, which needs one only if it is
        /// called.
        numbers: Vec<usize>,
    },
    /// A callout whose answer depends on nothing but what some groups hold, and which has no effect.
    /// So, unlike other callouts, it leaves the matcher all its shortcuts.
    Predicate {
        /// What the hook is told.
        callout: Callout,
        /// The groups that it reads.
        groups: Range<usize>,
    },
}

impl Lowering<'_, '_> {
    /// Lowers the graft whose stand-in lies at `span`.
    #[inline(never)]
    pub(super) fn graft(&mut self, span: &Range<usize>) -> Result<Expr> {
        match self.grafts.remove(&span.start) {
            Some(Graft::Pattern { tree, numbers }) => self.graft_pattern(*tree, &numbers, span),
            Some(Graft::Predicate { callout, groups }) => {
                self.groups[groups].iter_mut().for_each(|group| group.uses.is_read = true);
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
        if self.lookaround_depth > 0
            && root.descendants().any(|expr| matches!(expr.kind, ExprKind::ResetStart))
        {
            return Err(reset_in_lookaround(span));
        }
        self.splits_clusters |= splits_clusters;
        self.astral_departures.extend(astral_departures.first().map(|_| span.clone()));
        let classes = classes.into_iter().enumerate();
        let classes: Vec<_> =
            classes.map(|(index, class)| self.adopt(index, class, span)).collect::<Result<_>>()?;
        if groups[0].is_called {
            root = Expr::new(ExprKind::Capture(0, Box::new(root)), span);
        }
        for (&number, uses) in numbers.iter().zip(groups).filter(|(number, _)| **number > 0) {
            self.groups[number].uses = uses;
        }
        Relabelling { classes: &classes, numbers, span }.visit(&mut root);
        Ok(root)
    }

    /// Factoring takes two literals with different ids to be different characters, so a literal must get
    /// the id that it has in the rest of the pattern.
    fn adopt(&mut self, index: usize, class: Class, span: &Range<usize>) -> Result<ClassId> {
        let literal = match (&class.origin, class.level()) {
            (Origin::Literal { key, case }, Level::Cluster) => {
                Some(Spelling::Cluster(key.clone(), *case))
            }
            (Origin::Literal { key, case }, _) => {
                only_char(key).map(|c| Spelling::Scalar(c, *case))
            }
            _ => None,
        };
        let spelling = literal.unwrap_or(Spelling::Grafted { start: span.start, index });
        self.intern(spelling, span, |_| Ok(class))
    }
}

/// Fails if a loop under the regex crate's rule for empty iterations has been grafted into a pattern
/// that only the backtracker can run, which lacks that rule.
pub(super) fn check_empty_iterations(root: &Expr) -> Result<()> {
    let needs_automaton = |expr: &&Expr| {
        matches!(&expr.kind, ExprKind::Repeat(repeat)
            if repeat.empty_iteration == EmptyIteration::Pruned
                && repeat.max.is_none()
                && repeat.body.shape.shortest == 0)
    };
    match root.descendants().find(needs_automaton) {
        Some(expr) if root.shape.backtracks => {
            let message = "this repeats something that can be empty, which keeps its meaning in the rust syntax only while the whole pattern is linear; make it take a character, or read it in another syntax";
            Err(Error::new(ErrorKind::Unsupported, expr.span.clone(), message))
        }
        _ => Ok(()),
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
