//! The state of the walk over the source tree, and the errors that the walk returns.

use std::collections::HashMap;

use ucd_syntax::tree::{Expr, Tree};
use ucd_syntax::{Error, ErrorKind};

use super::captures::Captures;
use super::place::Place;
use super::plan::{Calls, Plan};
use crate::passes::Workarounds;
use crate::pattern::{GroupId, Term};
use crate::report::Report;
use crate::sets::SetWriter;
use crate::targets::{Feature, Flavor};
use crate::texts::Texts;
use crate::util::{Result, Span};

pub(super) struct Rewriter<'t> {
    pub(super) tree: &'t Tree,
    pub(super) target: &'static Flavor,
    pub(super) plan: Plan,
    pub(super) place: Place<'t>,
    pub(super) captures: Captures<'t>,
    pub(super) sets: SetWriter,
    pub(super) needs: Needs,
    pub(super) report: Report,
}

/// What the terms built so far need from the rest of the pattern.
#[derive(Default)]
pub(super) struct Needs {
    /// JavaScript's `y` flag, for a leading `\G`.
    pub(super) sticky_flag: bool,
    /// The planned `i` flag, because a backreference was written.
    pub(super) case_flag: bool,
    /// The group of the probe that goes before each of these nodes. `line_ends` explains probes.
    pub(super) probes: HashMap<*const Expr, GroupId>,
    /// The group of the probe that goes before the whole pattern.
    pub(super) leading_probe: Option<GroupId>,
    /// The groups that are called, each with the id of the copy that must be defined for that.
    pub(super) definitions: Vec<(usize, GroupId)>,
    /// The groups that the walk has written only to be called.
    pub(super) subroutines: Vec<Term>,
}

impl<'t> Rewriter<'t> {
    #[inline]
    pub(super) fn new(tree: &'t Tree, target: &'static Flavor, plan: Plan, texts: Texts) -> Self {
        let (place, mut captures) =
            (Place::new(plan.extent, plan.order_matters), Captures::new(tree));
        captures.keeps_calls = captures.has_calls && plan.calls == Calls::Kept;
        let sets = SetWriter::new(target, plan.sets, texts, plan.ignore_case);
        let (needs, report) = Default::default();
        Self { tree, target, plan, place, captures, sets, needs, report }
    }

    #[inline]
    pub(super) fn workarounds(&mut self) -> Workarounds<'_> {
        let Self { tree, target, captures, report, .. } = self;
        Workarounds { tree, target, group_spans: &captures.spans, report }
    }

    /// Returns an error about `what` unless the target has `feature`.
    #[inline]
    pub(super) fn need(&self, feature: Feature, span: &Span, what: &str, fix: &str) -> Result<()> {
        if self.target.has(feature) { Ok(()) } else { Err(self.unsupported(span, what, fix)) }
    }

    #[inline]
    pub(super) fn unsupported(&self, span: &Span, what: &str, fix: &str) -> Error {
        let message = format!("{} cannot express {what}; {fix}", self.target.dialect);
        Error::new(ErrorKind::Unsupported, span.clone(), message)
    }
}

/// Returns the error for a construct that only the native engine has: it works on grapheme clusters.
#[inline]
pub(super) fn cluster_level(span: &Span) -> Error {
    let message = "other engines cannot match by grapheme clusters or at Unicode text boundaries; \
                   start a native pattern with `(?u-w)`, and use no `\\y` or `\\b{…}`";
    Error::new(ErrorKind::Unsupported, span.clone(), message)
}
