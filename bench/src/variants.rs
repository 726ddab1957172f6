//! The rows that need ucd-tables built in another way.
//!
//! One program can hold only one build of a crate. So the benchmark builds the `variant` program
//! once for each way, which times us beside the peers in its own process and prints the rows.

use anyhow::{Context, Result};
use serde_json::json;

use crate::recipe::{Goal, Recipe};
use crate::report::{Detail, Row};
use crate::scanning;

/// The rows for the build without our vector code.
pub const SCALAR: &[Recipe] = &[
    Goal::new("runs-scalar", "finl_unicode", 1.0).on(scanning::running_text_beside_loop),
    Goal::new("scalar-resampled", "finl_unicode", 1.0).on(scanning::resampled_text_beside_loop),
];

/// The rows for the build with the `compact` feature.
#[cfg(feature = "tables")]
pub const COMPACT: &[Recipe] = {
    use crate::{lookups, segmenting};
    &[
        Goal::new("gc-compact", "ICU4X", 1.0).on(lookups::category_beside_icu),
        Goal::new("script-compact", "ICU4X", 1.0).on(lookups::script),
        Goal::new("scx-compact", "ICU4X", 0.9).on(lookups::script_extensions),
        Goal::new("xid-compact", "unicode-ident", 0.8).on(lookups::identifier),
        Goal::new("runs-compact", "finl_unicode", 1.0).on(scanning::running_text_beside_loop),
        Goal::new("graphemes-compact", "ICU4X", 1.0).on(segmenting::running_graphemes_beside_icu),
        Goal::new("words-compact", "ICU4X", 1.0).on(segmenting::running_words),
    ]
};

/// Encodes a row's measurements as one line.
pub fn encode(row: &Row) -> String {
    let cases = Vec::from_iter(row.details.iter().map(|case| (&case.name, case.ratio)));
    json!([row.ratio, row.ours, row.theirs, cases]).to_string()
}

/// The row of `goal` for which [`encode`] gave `line`.
pub fn decode(goal: Goal, line: &str) -> Result<Row> {
    let Goal { id: task, peer, target, floor } = goal;
    let (ratio, ours, theirs, cases): (_, _, _, Vec<_>) = serde_json::from_str(line)
        .with_context(|| format!("cannot read the figures of {task} in `{line}`"))?;
    let details = cases.into_iter().map(|(name, ratio)| Detail { name, ratio }).collect();
    Ok(Row { task, peer, ratio, target, floor, ours, theirs, details })
}
