//! Lowers groups, conditionals and references to groups.

use std::ops::Range;
use std::sync::Arc;

use super::Lowering;
use crate::ast::{self, GroupKind, Node, Reference, Target};
use crate::build::GroupRef;
use crate::error::Result;
use crate::tree::{
    Backreference, Condition, Conditional, Direction, Enclosure, Expr, Lookaround, StateTest,
    UnsetGroup,
};
use crate::{Error, ErrorKind, Level};

impl Lowering<'_> {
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
        self.builder.groups.lookaround_depth += depth;
        let body = self.node(body)?;
        self.builder.groups.lookaround_depth -= depth;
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
        Ok(match (kind, lookaround(kind)) {
            (_, Some(around)) => {
                let around = Lookaround { level, ..around }.as_if_read_forwards(body.shape);
                Expr::around(around, body, span)
            }
            (&GroupKind::Capture { number, .. }, _) => {
                self.builder.groups.capture(number, body, span)
            }
            (GroupKind::Atomic, _) => Expr::atomic(body, span),
            (GroupKind::ScriptRun, _) => Expr::script_run(level, body, span),
            (GroupKind::AtomicScriptRun, _) => {
                Expr::script_run(level, Expr::atomic(body, span), span)
            }
            (GroupKind::Balancing { number, prior, .. }, _) => {
                let popped = self.builder.read_groups(GroupRef::Name(prior), span)?;
                self.builder.groups.balance(&popped);
                Expr::enclosed(Enclosure::Balance { popped, capture: *number }, body, span)
            }
            _ => body,
        })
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
                self.builder.groups.lookaround_depth += 1;
                let test = self.operand(group)?;
                self.builder.groups.lookaround_depth -= 1;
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
                StateTest::InCallTo(self.builder.groups.resolve(callee(reference, span)?, span)?)
            }
            ast::Condition::InAnyCall => StateTest::InAnyCall,
            ast::Condition::Define => StateTest::Constant(false),
            &ast::Condition::Version { major, minor, or_later } => {
                StateTest::version((major, minor), or_later)
            }
        }))
    }

    pub(super) fn backreference(
        &mut self,
        reference: &Reference,
        span: &Range<usize>,
    ) -> Result<Expr> {
        let reference = Backreference {
            groups: self.read_groups(reference, span)?,
            level: self.options.level(),
            case: self.options.case(),
            folding: self.options.folding(),
            recursion_level: reference.recursion_level,
            unset: UnsetGroup::Fails,
        };
        Ok(self.builder.groups.backreference(reference, span))
    }

    pub(super) fn call(&mut self, reference: &Reference, span: &Range<usize>) -> Result<Expr> {
        self.builder.groups.call(callee(reference, span)?, span)
    }

    fn read_groups(&mut self, reference: &Reference, span: &Range<usize>) -> Result<Arc<[usize]>> {
        let groups = self.builder.read_groups(group_ref(reference), span)?;
        if reference.recursion_level.is_some() {
            self.builder.groups.keep_history(&groups);
        }
        Ok(groups)
    }
}

fn group_ref(reference: &Reference) -> GroupRef<'_> {
    match &reference.target {
        &(Target::Number(number) | Target::Relative { number, .. }) => GroupRef::Number(number),
        Target::Name(name) => GroupRef::Name(name),
    }
}

/// Returns the group that a call, or a condition about calls, names.
fn callee<'a>(reference: &'a Reference, span: &Range<usize>) -> Result<GroupRef<'a>> {
    if reference.recursion_level.is_some() {
        let message = "a recursion level chooses among captures, so a call has none; remove it";
        return Err(Error::new(ErrorKind::Reference, span.clone(), message));
    }
    Ok(group_ref(reference))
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
