//! Walks the names that a search could match.

use std::ops::RangeInclusive;

use serde::Serialize;
use ucd_tables::{CategoryGroup, CharSet, names};

use super::rank::Words;

/// Where a name comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Kind {
    Name,
    Alias,
    Sequence,
    Emoji,
}

/// Calls `visit` with the text, the name and the kind of each candidate.
pub(super) fn for_each(words: &Words, mut visit: impl FnMut(&str, &str, Kind)) {
    let mut visit_scalar =
        |c: char, name: &str, kind| visit(c.encode_utf8(&mut [0; 4]), name, kind);
    let mut stored = Vec::new();
    for (c, name) in names::listed() {
        visit_scalar(c, &name, Kind::Name);
        stored.push(c);
    }
    let stored_or_unnamed = CharSet::from_iter(stored).union(&CategoryGroup::Other.class().into());
    let computed = stored_or_unnamed.complement();
    for c in computed.char_ranges().filter(|range| !rules_out(range, words)).flatten() {
        visit_scalar(c, &names::name(c).unwrap_or_default(), Kind::Name);
    }
    names::all_aliases().for_each(|(c, alias)| visit_scalar(c, &alias.name(), Kind::Alias));
    names::sequences().for_each(|(text, name)| visit(text, &name, Kind::Sequence));
    names::emoji().for_each(|(text, name)| visit(text, name, Kind::Emoji));
}

/// Whether no name in `range` can match. Most computed names are a prefix and a number, so one test of the
/// prefix skips thousands.
fn rules_out(range: &RangeInclusive<char>, words: &Words) -> bool {
    let (first, last) = (*range.start(), *range.end());
    let name = names::name(first).unwrap_or_default();
    let Some(prefix) = name.strip_suffix(&format!("-{:04X}", u32::from(first))) else {
        return false;
    };
    // Two prefixes could meet only where blocks do, which is at a multiple of 16.
    let mut samples = (first..=last).step_by(16).chain([last]);
    !words.may_match_numbered(prefix)
        && samples.all(|c| names::name(c).is_some_and(|name| name.starts_with(prefix)))
}
