//! Emits what a class needs to test a cluster.

use anyhow::Result;

use super::module::Module;
use crate::model::Database;

/// Emits the Prepend characters. They are few enough for a list, so a class need not link the
/// segmentation tables.
pub(super) fn emit(module: &mut Module, database: &Database) -> Result<()> {
    let class = database.values("Grapheme_Cluster_Break")?.class("Prepend")?;
    let members = (0u32..).zip(class).filter(|&(_, is_member)| is_member);
    let items = Vec::from_iter(members.map(|(member, _)| format!("{member:#x}")));
    module.array("PREPENDS", "u32", 4, &items);
    Ok(())
}
