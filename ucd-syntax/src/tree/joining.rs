//! Finds the scalars that can share a cluster with another.
//!
//! Most cannot. Between two scalars that are not *joining* there is always a cluster boundary, unless
//! they are CR and LF, so on most text a cluster is a scalar and the two levels agree.

use std::sync::LazyLock;

use ucd_tables::CharSet;
use ucd_tables::enumerated::GraphemeClusterBreak;

use super::is_ascii;

/// The values of Grapheme_Cluster_Break that can join. Every rule of UAX #29 that joins two scalars, but for
/// CR LF, has one of these on one side.
const JOINING: [GraphemeClusterBreak; 8] = {
    use GraphemeClusterBreak::*;
    [Extend, Zwj, SpacingMark, Prepend, L, V, T, RegionalIndicator]
};

/// Returns the joining scalars: marks, joiners, Prepends, Hangul jamo, regional indicators and conjunct
/// linkers.
pub fn joining_scalars() -> &'static CharSet {
    static SET: LazyLock<CharSet> = LazyLock::new(|| {
        let classes = JOINING.map(GraphemeClusterBreak::class);
        // Before Unicode 15.1 there is no such property, and no rule for conjuncts.
        let classes = classes.into_iter().chain(crate::query::resolve("InCB=Linker").ok());
        classes.flat_map(|class| class.ranges()).collect()
    });
    &SET
}

/// Whether a cluster of several scalars could be made of members of `set` alone.
pub(crate) fn can_join(set: &CharSet) -> bool {
    set.contains('\r') && set.contains('\n')
        || !is_ascii(set) && !set.intersection(joining_scalars()).is_empty()
}
