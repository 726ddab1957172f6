//! Passes over a finished term. They see what the target engine will see, not the source.

mod caseless;
mod libxml2;
mod names;
mod workarounds;

pub(crate) use caseless::Shortener;
pub(crate) use names::{GroupNames, Namer, Unnameable, invent_names};
pub(crate) use workarounds::Workarounds;
