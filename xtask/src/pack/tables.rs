//! Writes the packer's tries and runs in the format that `ucd-tables` reads.

use ucd_pack::stored::{self, Format, Stage};

use super::Packed;
use crate::layout::column::Column;
use crate::layout::runs::Runs;
use crate::layout::trie::{ColumnPlan, StagePlan, Trie, TriePlan};

const FORMAT: Format = Format {
    trie_header: Trie::HEADER,
    stage_header: Trie::STAGE_HEADER,
    column_bytes: Column::size,
    max_width: Column::MAX_WIDTH,
};

/// Writes [`stored::Runs`]. A table whose ranges can be listed needs its runs anyway, so a rarely
/// used one has no other lookup table.
pub(crate) fn smallest_runs(values: &[u32]) -> Packed {
    let stored::Runs { index, chunks, lengths, values } =
        stored::Runs::of(values, Runs::BUCKET_BITS);
    let mut bytes = Vec::new();
    Runs::write(&index, &chunks, &lengths, values.values(), &mut bytes);
    let layout = format!("{} runs in {} chunks", lengths.len(), chunks.len());
    Packed { bytes, layout }
}

/// Writes [`Format::fastest`].
pub(crate) fn fastest(values: &[u32], budget: usize) -> Packed {
    write(&FORMAT.fastest(values, budget))
}

/// Writes [`Format::fastest_on_average`].
pub(crate) fn fastest_on_average(values: &[u32], budget: usize) -> Packed {
    write(&FORMAT.fastest_on_average(values, budget))
}

/// Writes [`Format::small`].
pub(crate) fn small(values: &[u32], budget: usize) -> Packed {
    write(&FORMAT.small(values, budget))
}

fn write(trie: &stored::Trie) -> Packed {
    let plan = TriePlan {
        head: column_plan(&trie.head),
        top: column_plan(&trie.top),
        middle: trie.middle.as_ref().map(stage_plan),
        leaves: stage_plan(&trie.leaves),
    };
    let mut bytes = Vec::new();
    Trie::write(plan, &mut bytes);
    let stages = trie.middle.iter().chain([&trie.leaves]);
    let blocks = Vec::from_iter(stages.map(|stage| (1 << stage.bits).to_string()));
    let head = match trie.head.values().len() {
        0 => String::new(),
        length => format!(" behind a head of {length}"),
    };
    let layout = format!(
        "{}-stage trie{head}, blocks of {}, {} operations",
        blocks.len() + 1,
        blocks.join(" and "),
        trie.operations()
    );
    Packed { bytes, layout }
}

fn column_plan(column: &ucd_pack::Column) -> ColumnPlan<'_> {
    ColumnPlan { width: column.width(), values: column.values() }
}

fn stage_plan(stage: &Stage) -> StagePlan<'_> {
    StagePlan { bits: stage.bits, scale: stage.scale, entries: column_plan(&stage.entries) }
}
