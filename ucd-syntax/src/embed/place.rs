//! The place in a larger pattern at which a part is embedded.

use crate::ast::Options;
use crate::{Callout, Greed};

/// The context in which a part is embedded.
pub struct Place<'a> {
    /// The options in force around the part.
    pub options: Options,
    /// The greed that the part's plain quantifiers get.
    pub default_greed: Greed,
    /// The number of capturing groups that open before the part.
    pub groups_before: usize,
    /// Returns the replacement for each of the part's callouts.
    pub relay: &'a mut dyn FnMut(&Callout) -> Callout,
}

impl std::fmt::Debug for Place<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Place").field("groups_before", &self.groups_before).finish_non_exhaustive()
    }
}
