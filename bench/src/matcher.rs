//! The matcher beside other regex engines.

use anyhow::Result;

use crate::corpus::Corpus;
use crate::task::Task;

pub fn tasks(_corpus: &Corpus) -> Result<Vec<Task<'_>>> {
    Ok(Vec::new())
}
