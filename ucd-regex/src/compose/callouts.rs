//! The callout hook of a composed pattern.
//!
//! A regex has one hook, but a composed pattern may need many: one for each `filter_map`, and those of the
//! regexes embedded in it. Each becomes a [`Handler`] in a list, and is written as a callout whose code is
//! its index, as in `(?{0}[filter_map])`. The hook dispatches on that index.

use std::ops::Range;
use std::sync::Arc;

use ucd_engine::{CalloutState, Hook};
use ucd_syntax::{Callout, GroupNames};

use super::source::{Renumbered, Source, Transform};
use crate::callout::UserHook;
use crate::{CalloutAction, Captures};

/// The target of one callout.
#[derive(Debug)]
pub(super) enum Handler {
    /// A `filter_map`, the captures that it reads, and the span of its part in the pattern text.
    Transform { transform: Transform, inputs: Arc<[Source]>, part: Range<usize> },
    /// The hook of an embedded regex, which sees its callout as written and its groups under their own
    /// numbers.
    Part { hook: Hook, written: Callout, groups: Arc<Renumbered> },
}

/// The callout that dispatches to the `filter_map` at `index`.
pub(super) fn of_transform(index: usize) -> Callout {
    contents(index, "filter_map", None)
}

/// The callout that dispatches to the hook at `index`, and fires in the same direction as `written`.
pub(super) fn in_place_of(written: &Callout, index: usize) -> Callout {
    let direction =
        if let Callout::Contents { direction, .. } = written { *direction } else { None };
    contents(index, "hook", direction)
}

fn contents(index: usize, tag: &str, direction: Option<char>) -> Callout {
    Callout::Contents { program: index.to_string(), braces: 1, tag: Some(tag.into()), direction }
}

/// The hook for these handlers, if there are any.
pub(super) fn hook(handlers: Vec<Handler>) -> Option<UserHook> {
    if handlers.is_empty() {
        return None;
    }
    Some(UserHook::from_state(move |state, names| {
        // Any other callout comes from an embedded regex without a hook, where it does nothing.
        let Callout::Contents { program, .. } = state.callout else {
            return CalloutAction::Continue;
        };
        let handler = program.parse().ok().and_then(|index: usize| handlers.get(index));
        handler.map_or(CalloutAction::Stop, |handler| handler.call(state, names))
    }))
}

impl Handler {
    fn call(&self, state: CalloutState<'_>, names: &Arc<GroupNames>) -> CalloutAction {
        match self {
            Self::Transform { transform, inputs, .. } => {
                match transform.accepts(inputs, &Captures::so_far(&state, names)) {
                    true => CalloutAction::Continue,
                    false => CalloutAction::Fail,
                }
            }
            Self::Part { hook, written, groups } => {
                let groups = state.groups.select(&groups.numbers);
                hook.call(CalloutState { callout: written, groups, ..state })
            }
        }
    }
}
