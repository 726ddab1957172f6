//! The functions of UTS #39 that are missing if the tables were generated without its data files.

use std::borrow::Cow;

use ucd_tables::security::RestrictionLevel;

use crate::Failure;

/// A function that returns the skeleton of a text.
pub(crate) type Skeleton = fn(&str) -> Cow<'_, str>;

pub(crate) fn skeleton() -> Result<Skeleton, Failure> {
    let found = ucd_generated::if_confusables! {{
        Some(ucd_tables::security::to_skeleton as Skeleton)
    } else {
        None
    }};
    present(found, "the skeleton", "confusables.txt")
}

pub(crate) fn restriction_level() -> Result<fn(&str) -> RestrictionLevel, Failure> {
    let found = ucd_generated::if_identifier_status! {{
        Some(RestrictionLevel::of as fn(&str) -> _)
    } else {
        None
    }};
    present(found, "the restriction level", "IdentifierStatus.txt")
}

fn present<T>(found: Option<T>, what: &str, file: &str) -> Result<T, Failure> {
    found.ok_or_else(|| {
        Failure::new(format!(
            "{what} needs {file}, which the source of these tables lacked; run `cargo xtask regen` \
             on a source that has it, and build ucd again"
        ))
    })
}
