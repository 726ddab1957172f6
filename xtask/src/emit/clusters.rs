//! Emits what a class needs to test a cluster.

use anyhow::Result;

use super::module::Module;
use crate::model::Database;

/// The Prepends are so few that a list serves, and spares a class the tables of segmentation.
pub(super) fn emit(module: &mut Module, database: &Database) -> Result<()> {
    let class = database.values("Grapheme_Cluster_Break")?.class("Prepend")?;
    let members = (0u32..).zip(class).filter(|&(_, is_member)| is_member);
    let items = Vec::from_iter(members.map(|(member, _)| format!("{member:#x}")));
    module.array("PREPENDS", "u32", 4, &items);
    Ok(())
}
