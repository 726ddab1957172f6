//! Resolves references to groups, and records how each group is used.

use std::ops::Range;
use std::sync::Arc;

use crate::error::Result;
use crate::group_names::GroupNumbering;
use crate::tree::{Backreference, Expr, ExprKind, GroupUses, Shape, UnsetGroup};
use crate::{Error, ErrorKind, GroupNames, Level};

/// How a reference names its group.
#[derive(Clone, Copy)]
pub(crate) enum GroupRef<'a> {
    Number(usize),
    Name(&'a str),
}

/// The facts gathered about one capturing group.
#[derive(Clone, Default)]
struct Group {
    uses: GroupUses,
    /// The [`Shape`] of the group's body, once this pass has closed it. If a branch reset gives several
    /// groups this number, it is that of the first.
    shape: Option<Shape>,
    /// The shape that the previous pass found, which serves a reference that comes before the group.
    earlier_shape: Option<Shape>,
    /// The span of a `\K` inside the first body.
    reset: Option<Range<usize>>,
}

/// The groups of the pattern that is being built.
///
/// A reference can come before its group, so resolving one needs the names of all the groups. The native
/// parser has found them already. Other syntaxes go straight to the tree, so a pattern with a reference
/// is read again once its groups are known. It is read up to eight times if a lookbehind needs the
/// length of a later group.
pub(crate) struct Groups {
    /// Numbers the groups of this pass, if the reader has not numbered them itself.
    pub(crate) numbering: GroupNumbering,
    /// The number of lookarounds that enclose the node being built.
    pub(crate) lookaround_depth: usize,
    /// Whether this pass asked for the names of all the groups before they were known.
    pub(crate) needs_another_pass: bool,
    /// An error that another pass may clear, once it knows the length of a later group.
    pub(crate) tentative_error: Option<Error>,
    /// Whether a balancing group has been built. What it captures is not its body, and may replace
    /// what a plain group captured.
    pub(crate) has_balancing: bool,
    /// Whether the previous pass found a subroutine call.
    pub(crate) had_calls: bool,
    all_names: Option<Arc<GroupNames>>,
    by_number: Vec<Group>,
    calls_in_lookaround: bool,
    last_reset: Option<Range<usize>>,
}

impl Groups {
    /// Starts a pass over a pattern whose groups are `all_names`, if those are known.
    pub(crate) fn new(all_names: Option<Arc<GroupNames>>) -> Self {
        Self {
            numbering: GroupNumbering::new(),
            lookaround_depth: 0,
            needs_another_pass: false,
            tentative_error: None,
            has_balancing: false,
            had_calls: false,
            by_number: vec![Group::default(); all_names.as_ref().map_or(0, |it| it.count()) + 1],
            all_names,
            calls_in_lookaround: false,
            last_reset: None,
        }
    }

    /// Starts another pass, which knows the groups that this one found.
    pub(crate) fn for_next_pass(self) -> Self {
        let mut next = Self::new(Some(self.numbering.finish().into()));
        next.had_calls = self.by_number.iter().any(|group| group.uses.is_called);
        for (group, earlier) in next.by_number.iter_mut().zip(self.by_number) {
            group.earlier_shape = earlier.shape;
        }
        next
    }

    /// Returns the uses and the names of all the groups.
    pub(super) fn finish(mut self) -> Result<(Vec<GroupUses>, Arc<GroupNames>)> {
        self.by_number[0].reset = self.last_reset;
        for group in &self.by_number {
            if let Some(span) = &group.reset
                && group.uses.is_called
                && self.calls_in_lookaround
            {
                return Err(reset_in_lookaround(span));
            }
        }
        let names = self.all_names.unwrap_or_else(|| self.numbering.finish().into());
        Ok((self.by_number.iter().map(|group| group.uses).collect(), names))
    }

    /// Returns the names of all the groups. A pass that does not know them yet gets `None`, and is
    /// followed by another.
    pub(crate) fn all_names(&mut self) -> Option<&GroupNames> {
        self.needs_another_pass |= self.all_names.is_none();
        self.all_names.as_deref()
    }

    /// Returns the names of all the groups if an earlier pass has found them, and asks for no other pass.
    pub(crate) fn known_names(&self) -> Option<&GroupNames> {
        self.all_names.as_deref()
    }

    /// Returns whether this pass has come to the end of the group `number`.
    pub(crate) fn is_closed(&self, number: usize) -> bool {
        self.by_number.get(number).is_some_and(|group| group.shape.is_some())
    }

    /// Returns how each group is used so far, from group 0.
    pub(crate) fn all_uses_mut(&mut self) -> impl ExactSizeIterator<Item = &mut GroupUses> {
        self.by_number.iter_mut().map(|group| &mut group.uses)
    }

    pub(crate) fn uses_mut(&mut self, number: usize) -> &mut GroupUses {
        &mut self.by_number[number].uses
    }

    /// Records that a balancing group pops the captures of `popped`.
    pub(crate) fn balance(&mut self, popped: &[usize]) {
        self.keep_history(popped);
        self.has_balancing = true;
    }

    /// Records that the earlier captures of `groups` are needed.
    pub(crate) fn keep_history(&mut self, groups: &[usize]) {
        groups.iter().for_each(|&number| self.uses_mut(number).keeps_history = true);
    }

    /// Builds the capturing group `number`.
    pub(crate) fn capture(&mut self, number: usize, body: Expr, span: &Range<usize>) -> Expr {
        if self.by_number.len() <= number {
            self.by_number.resize(number + 1, Group::default());
        }
        let group = &mut self.by_number[number];
        if group.shape.is_none() {
            group.shape = Some(body.shape);
            group.reset = self.last_reset.clone().filter(|reset| span.contains(&reset.start));
        }
        Expr::new(ExprKind::Capture(number, Box::new(body)), span)
    }

    /// Returns the one or more groups that `target` means. A pass that does not know the names yet gets
    /// none.
    pub(crate) fn resolve(
        &mut self,
        target: GroupRef<'_>,
        span: &Range<usize>,
    ) -> Result<Arc<[usize]>> {
        let Some(names) = self.all_names() else { return Ok([].into()) };
        let message = match target {
            GroupRef::Number(number) if names.has(number) => return Ok([number].into()),
            GroupRef::Number(number) => format!(
                r"there is no group {number}, and the last is {}; refer to one that exists, or start an octal escape with `\0`",
                names.count()
            ),
            GroupRef::Name(name) => match names.numbers(name) {
                Some(numbers) => return Ok(numbers.into()),
                None => format!("no group is named `{name}`; define it with `(?<{name}>…)`"),
            },
        };
        Err(Error::new(ErrorKind::Reference, span.clone(), message))
    }

    /// Returns the shape of a reference to the group `number`, if this pass or the last has closed it.
    fn shape_of(&self, number: usize) -> Option<Shape> {
        let group = &self.by_number[number];
        group.shape.or(group.earlier_shape).map(Shape::irregular)
    }

    /// Builds a backreference. It has the shape of its group if it can match only what that one body did.
    pub(crate) fn backreference(&self, reference: Backreference, span: &Range<usize>) -> Expr {
        let shares_numbers = self.all_names.as_ref().is_some_and(|names| names.shares_numbers);
        let is_of_one_body = !shares_numbers
            && !self.has_balancing
            && reference.unset == UnsetGroup::Fails
            && reference.recursion_level.is_none();
        let has_same_level = |shape: &Shape| match reference.level {
            Level::Cluster => !shape.takes_scalars,
            Level::Scalar | Level::Byte => !shape.takes_clusters,
        };
        let shape = match *reference.groups {
            [number] if is_of_one_body => self.shape_of(number).filter(has_same_level),
            _ => None,
        };
        let expr = Expr::new(ExprKind::Backreference(reference.into()), span);
        Expr { shape: shape.unwrap_or(expr.shape), ..expr }
    }

    /// Builds a subroutine call to the first group that `target` means.
    pub(crate) fn call(&mut self, target: GroupRef<'_>, span: &Range<usize>) -> Result<Expr> {
        let number = self.resolve(target, span)?.first().copied().unwrap_or(0);
        self.uses_mut(number).is_called = true;
        self.calls_in_lookaround |= self.lookaround_depth > 0;
        let shape = self.shape_of(number).unwrap_or(Shape::UNKNOWN);
        Ok(Expr { kind: ExprKind::Call(number), span: span.clone(), shape })
    }

    /// Builds `\K`.
    pub(crate) fn reset_start(&mut self, span: &Range<usize>) -> Result<Expr> {
        self.check_may_reset(span)?;
        self.last_reset = Some(span.clone());
        Ok(Expr::new(ExprKind::ResetStart, span))
    }

    /// Returns an error inside a lookaround, where `\K` could put the start of a match after its end.
    pub(crate) fn check_may_reset(&self, span: &Range<usize>) -> Result<()> {
        if self.lookaround_depth > 0 { Err(reset_in_lookaround(span)) } else { Ok(()) }
    }
}

fn reset_in_lookaround(span: &Range<usize>) -> Error {
    Error::unsupported(
        span.clone(),
        r"`\K` in a lookaround, or in a called group when a lookaround makes a call,",
        "move it outside",
    )
}
