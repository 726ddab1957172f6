//! Tests the `security` module against naive implementations of UTS #39.

mod restriction;
mod skeleton;

use anyhow::Result;

use crate::reader::Source;
use crate::report::Check;

pub(crate) fn check(source: &Source) -> Result<Vec<Check>> {
    let mut checks = skeleton::check(source)?;
    checks.push(restriction::check(source)?);
    Ok(checks)
}
