//! Reads the value of a capture from the groups of a match.

use std::any::Any;
use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

use ucd_syntax::GroupNames;

use crate::{Captures, Match};

/// Where to read one capture. It is `pub` only because hidden trait methods mention it; users cannot name it.
#[derive(Clone, Debug)]
pub struct Source {
    /// The group around the part that captures.
    pub(super) group: usize,
    pub(super) reading: Reading,
}

#[derive(Clone, Debug)]
pub(super) enum Reading {
    /// The text of the group.
    Span,
    /// The groups of the embedded regex inside the group.
    OwnGroups(Arc<Renumbered>),
    /// A transform, and the captures that it is given.
    Transformed(Transform, Arc<[Source]>),
    /// The captures of each part of a sequence, one after another.
    Items(Arc<[Source]>),
    /// The capture of whichever branch of a `choice` matched. Each branch comes with the group around it.
    Branches(Arc<[(usize, Source)]>),
}

/// The groups of an embedded regex within the composed pattern.
#[derive(Debug)]
pub(super) struct Renumbered {
    /// The number in the composed pattern of each of its groups, from its group 1.
    pub(super) numbers: Vec<usize>,
    pub(super) names: Arc<GroupNames>,
}

impl Source {
    /// Follows choices down to the branch that matched. Returns `None` if the capture is unset.
    #[inline]
    fn resolve<'t>(&self, groups: &Captures<'t>) -> Option<(Match<'t>, &Reading)> {
        let mut source = self;
        loop {
            let span = groups.get(source.group)?;
            let Reading::Branches(branches) = &source.reading else {
                return Some((span, &source.reading));
            };
            // Inside a repetition, several branches may have captured. The latest has the span of the whole
            // choice.
            let is_last = |group| groups.get(group).is_some_and(|it| it.range() == span.range());
            source = &branches.iter().find(|(group, _)| is_last(*group))?.1;
        }
    }

    #[inline]
    pub(super) fn span<'t>(&self, groups: &Captures<'t>) -> Option<Match<'t>> {
        self.resolve(groups).map(|(span, _)| span)
    }

    pub(super) fn own_groups<'t>(&self, groups: &Captures<'t>) -> Option<Captures<'t>> {
        let (whole, Reading::OwnGroups(own)) = self.resolve(groups)? else { return None };
        Some(groups.of_part(whole, &own.numbers, &own.names))
    }

    pub(super) fn items(&self, groups: &Captures<'_>) -> Option<&[Source]> {
        let (_, Reading::Items(items)) = self.resolve(groups)? else { return None };
        Some(items)
    }

    pub(super) fn value<T: 'static>(&self, groups: &Captures<'_>) -> Option<T> {
        let (_, Reading::Transformed(transform, inputs)) = self.resolve(groups)? else {
            return None;
        };
        let function: &dyn Any = &*transform.function;
        let value = function.downcast_ref::<Function<T>>()?.0(inputs, groups);
        Some(
            value.expect(
                "a `filter_map` closure must return the same result every time it is called",
            ),
        )
    }
}

/// The closure of a `map` or `filter_map`, with its types erased.
#[derive(Clone)]
pub(super) struct Transform {
    function: Arc<dyn Accepts>,
    pub(super) outcome: Outcome,
}

/// Whether a transform can reject what it is given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Outcome {
    Certain,
    MayReject,
}

impl Transform {
    pub(super) fn new<T: 'static>(
        outcome: Outcome,
        function: impl Fn(&[Source], &Captures<'_>) -> Option<T> + Send + Sync + 'static,
    ) -> Self {
        Self { function: Arc::new(Function(Box::new(function))), outcome }
    }

    pub(super) fn accepts(&self, inputs: &[Source], groups: &Captures<'_>) -> bool {
        self.function.accepts(inputs, groups)
    }
}

// A pattern only stores the closure, so a panic in it cannot leave the pattern half changed.
impl UnwindSafe for Transform {}
impl RefUnwindSafe for Transform {}

impl fmt::Debug for Transform {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.outcome.fmt(f)
    }
}

/// Lets the matcher run a [`Function`] as a predicate without knowing its `T`.
trait Accepts: Any + Send + Sync {
    fn accepts(&self, inputs: &[Source], groups: &Captures<'_>) -> bool;
}

struct Function<T>(Box<Apply<T>>);

type Apply<T> = dyn Fn(&[Source], &Captures<'_>) -> Option<T> + Send + Sync;

impl<T: 'static> Accepts for Function<T> {
    fn accepts(&self, inputs: &[Source], groups: &Captures<'_>) -> bool {
        self.0(inputs, groups).is_some()
    }
}
