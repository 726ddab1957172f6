//! The one hook of a composed pattern, which serves its fallible transforms and the hooks of its parts.
//!
//! Each is written as a callout whose code is its index in a list, as in `(?{0}[filter_map])`.

use std::ops::Range;
use std::sync::Arc;

use ucd_engine::{CalloutState, Hook};
use ucd_syntax::{Callout, GroupNames};

use super::source::{Renumbered, Source, Transform};
use crate::callout::UserHook;
use crate::{CalloutAction, Captures};

/// What answers one callout.
#[derive(Debug)]
pub(super) enum Handler {
    /// A fallible transform, the captures that it is given, and where its part lies in the text.
    Transform { transform: Transform, inputs: Arc<[Source]>, part: Range<usize> },
    /// The hook of an existing pattern, which is shown its own callout and its own groups.
    Part { hook: Hook, written: Callout, groups: Arc<Renumbered> },
}

/// The callout that leads to the transform at `index`.
pub(super) fn of_transform(index: usize) -> Callout {
    contents(index, "filter_map", None)
}

/// The callout that leads to the hook at `index`, and is made whenever `written` would be.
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
        // Any other is from a part that has no hook, where it does nothing.
        let Callout::Contents { program, .. } = state.callout else {
            return CalloutAction::Continue;
        };
        let handler = program.parse().ok().and_then(|index: usize| handlers.get(index));
        handler.map_or(CalloutAction::Stop, |handler| handler.answer(state, names))
    }))
}

impl Handler {
    fn answer(&self, state: CalloutState<'_>, names: &Arc<GroupNames>) -> CalloutAction {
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
