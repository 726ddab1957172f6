//! Lowers groups, conditionals and references to groups.

use std::ops::Range;
use std::sync::Arc;

use super::{Lowering, Result};
use crate::ast::{self, GroupKind, Node, Reference, Target};
use crate::tree::{
    Backreference, Condition, Conditional, Direction, Enclosure, Expr, ExprKind, Lookaround, Shape,
    StateTest, UnsetGroup,
};
use crate::{Error, ErrorKind, Folding, Level};

impl Lowering<'_, '_> {
    pub(super) fn group(
        &mut self,
        kind: &GroupKind,
        body: &Node,
        span: &Range<usize>,
    ) -> Result<Expr> {
        match kind {
            GroupKind::Options(change) => self.options.apply_supported(change, span)?,
            GroupKind::AbsentRepeater => return self.absent_repeater(body, span),
            GroupKind::AbsentRange => return self.absent_range(body, span),
            _ => {}
        }
        let (level, depth) = (self.options.level(), usize::from(lookaround(kind).is_some()));
        self.lookaround_depth += depth;
        let body = self.node(body)?;
        self.lookaround_depth -= depth;
        self.enclose(kind, body, level, span)
    }

    #[inline(never)]
    fn enclose(
        &mut self,
        kind: &GroupKind,
        body: Expr,
        level: Level,
        span: &Range<usize>,
    ) -> Result<Expr> {
        let body = Box::new(body);
        let kind = match (kind, lookaround(kind)) {
            (_, Some(around)) => ExprKind::Around(
                Lookaround { level, ..around }.as_if_read_forwards(body.shape),
                body,
            ),
            (&GroupKind::Capture { number, .. }, _) => {
                let group = &mut self.groups[number];
                if group.shape.is_none() {
                    group.shape = Some(body.shape);
                    group.reset =
                        self.last_reset.clone().filter(|reset| span.contains(&reset.start));
                }
                ExprKind::Capture(number, body)
            }
            (GroupKind::Atomic, _) => ExprKind::Atomic(body),
            (GroupKind::ScriptRun, _) => ExprKind::ScriptRun(level, body),
            (GroupKind::AtomicScriptRun, _) => {
                ExprKind::ScriptRun(level, Box::new(Expr::new(ExprKind::Atomic(body), span)))
            }
            (GroupKind::Balancing { number, prior, .. }, _) => {
                let prior =
                    Reference { target: Target::Name(prior.clone()), recursion_level: None };
                let popped = self.read_groups(&prior, span)?;
                popped.iter().for_each(|&number| self.groups[number].uses.keeps_history = true);
                // What it captures is not its body, and may replace what a plain group captured.
                self.shares_numbers = true;
                ExprKind::Enclosed(Box::new(Enclosure::Balance { popped, capture: *number }), body)
            }
            _ => return Ok(*body),
        };
        Ok(Expr::new(kind, span))
    }

    #[inline(never)]
    pub(super) fn conditional(
        &mut self,
        conditional: &ast::Conditional,
        span: &Range<usize>,
    ) -> Result<Expr> {
        let condition = self.condition(&conditional.condition, span)?;
        let yes = self.node(&conditional.yes)?;
        let no =
            conditional.no.as_ref().map_or_else(|| Ok(Expr::empty(span)), |no| self.node(no))?;
        Ok(Conditional { condition, yes, no }.into_expr(span))
    }

    #[inline(never)]
    fn condition(&mut self, condition: &ast::Condition, span: &Range<usize>) -> Result<Condition> {
        Ok(Condition::State(match condition {
            ast::Condition::Matches(group) => {
                self.lookaround_depth += 1;
                let test = self.operand(group)?;
                self.lookaround_depth -= 1;
                return Ok(Condition::Matches(test));
            }
            ast::Condition::Captured(reference) => {
                let groups = self.read_groups(reference, span)?;
                match reference.recursion_level {
                    Some(level) => StateTest::CapturedAtLevel(groups, level),
                    None => StateTest::AnyCaptured(groups),
                }
            }
            ast::Condition::InCall(reference) => {
                StateTest::InCallTo(self.called_groups(reference, span)?)
            }
            ast::Condition::InAnyCall => StateTest::InAnyCall,
            ast::Condition::Define => StateTest::Constant(false),
            &ast::Condition::Version { major, minor, or_later } => {
                let order = StateTest::PCRE2_VERSION.cmp(&(major, minor));
                StateTest::Constant(if or_later { order.is_ge() } else { order.is_eq() })
            }
        }))
    }

    pub(super) fn backreference(
        &mut self,
        reference: &Reference,
        span: &Range<usize>,
    ) -> Result<Expr> {
        let (groups, level) = (self.read_groups(reference, span)?, self.options.level());
        let same_level = |shape: &Shape| {
            if level == Level::Scalar { !shape.takes_clusters } else { !shape.takes_scalars }
        };
        let shape = match *groups {
            [number] if !self.shares_numbers => self.shape_of(number).filter(same_level),
            _ => None,
        };
        let kind = ExprKind::Backreference(Arc::new(Backreference {
            groups,
            level,
            case: self.options.case(),
            folding: if self.is_bytewise() { Folding::Ascii } else { Folding::Simple },
            recursion_level: reference.recursion_level,
            unset: UnsetGroup::Fails,
        }));
        let expr = Expr::new(kind, span);
        let shape = shape.filter(|_| reference.recursion_level.is_none());
        Ok(Expr { shape: shape.unwrap_or(expr.shape), ..expr })
    }

    pub(super) fn call(&mut self, reference: &Reference, span: &Range<usize>) -> Result<Expr> {
        let number = self.called_groups(reference, span)?[0];
        self.groups[number].uses.is_called = true;
        self.calls_in_lookaround |= self.lookaround_depth > 0;
        Ok(Expr {
            kind: ExprKind::Call(number),
            span: span.clone(),
            shape: self.shape_of(number).unwrap_or(Shape::UNKNOWN),
        })
    }

    pub(super) fn reset_start(&mut self, span: &Range<usize>) -> Result<Expr> {
        if self.lookaround_depth > 0 {
            return Err(reset_in_lookaround(span));
        }
        self.last_reset = Some(span.clone());
        Ok(Expr::new(ExprKind::ResetStart, span))
    }

    pub(super) fn check_called_resets(&self) -> Result<()> {
        let mut called =
            self.groups.iter().filter(|group| group.uses.is_called && self.calls_in_lookaround);
        called
            .find_map(|group| group.reset.as_ref())
            .map_or(Ok(()), |span| Err(reset_in_lookaround(span)))
    }

    /// The shape of a reference to a group, if that group has closed.
    fn shape_of(&self, number: usize) -> Option<Shape> {
        self.groups[number].shape.map(Shape::irregular)
    }

    fn read_groups(&mut self, reference: &Reference, span: &Range<usize>) -> Result<Arc<[usize]>> {
        let groups = self.resolve(reference, span)?;
        if groups[0] == 0 {
            let message =
                r"group 0 has not captured while it is being matched; groups count from 1";
            return Err(Error::new(ErrorKind::Reference, span.clone(), message));
        }
        self.budget.spend(size_of_val(&*groups), span)?;
        for &number in &*groups {
            self.groups[number].uses.is_read = true;
            self.groups[number].uses.keeps_history |= reference.recursion_level.is_some();
        }
        Ok(groups)
    }

    fn called_groups(&self, reference: &Reference, span: &Range<usize>) -> Result<Arc<[usize]>> {
        if reference.recursion_level.is_some() {
            let message = "a recursion level chooses among captures, so a call has none; remove it";
            return Err(Error::new(ErrorKind::Reference, span.clone(), message));
        }
        self.resolve(reference, span)
    }

    /// The one or more groups that a reference means.
    fn resolve(&self, reference: &Reference, span: &Range<usize>) -> Result<Arc<[usize]>> {
        let message = match &reference.target {
            &(Target::Number(number) | Target::Relative { number, .. })
                if number < self.groups.len() =>
            {
                return Ok([number].into());
            }
            Target::Number(number) | Target::Relative { number, .. } => {
                let count = self.groups.len() - 1;
                format!(
                    r"there is no group {number}, as the pattern has {count}; an octal escape starts with `\0`"
                )
            }
            Target::Name(name) => match self.names.numbers(name) {
                Some(numbers) => return Ok(Arc::clone(numbers)),
                None => format!("no group is named `{name}`; define it with `(?<{name}>…)`"),
            },
        };
        Err(Error::new(ErrorKind::Reference, span.clone(), message))
    }
}

fn lookaround(kind: &GroupKind) -> Option<Lookaround> {
    let (ahead, behind) =
        (Lookaround::new(Direction::Forward), Lookaround::new(Direction::Backward));
    Some(match kind {
        GroupKind::Lookahead => ahead,
        GroupKind::NegativeLookahead => Lookaround { negated: true, ..ahead },
        GroupKind::NonAtomicLookahead => Lookaround { atomic: false, ..ahead },
        GroupKind::Lookbehind => behind,
        GroupKind::NegativeLookbehind => Lookaround { negated: true, ..behind },
        // Only PCRE2 has it, so it tries its starts in that engine's order.
        GroupKind::NonAtomicLookbehind => {
            Lookaround { atomic: false, longest_first: true, ..behind }
        }
        _ => return None,
    })
}

/// There it could put the start of a match after its end.
pub(crate) fn reset_in_lookaround(span: &Range<usize>) -> Error {
    Error::unsupported(
        span.clone(),
        r"`\K` in a lookaround, or in a called group when a lookaround makes a call,",
        "move it outside",
    )
}
