//! Runs the programs that the engine checks need.

use std::process::Command;

use anyhow::{Context, Result, ensure};

/// Returns the standard output. A program that is missing or that fails is an error.
pub(super) fn output(command: &mut Command) -> Result<Vec<u8>> {
    let program = command.get_program().display().to_string();
    let output = command.output().with_context(|| {
        format!("cannot run `{program}`; --engines needs it on PATH, and .ci/install installs it")
    })?;
    ensure!(
        output.status.success(),
        "`{program}` failed ({}):\n{}",
        output.status,
        String::from_utf8_lossy(&output.stderr)
    );
    Ok(output.stdout)
}
