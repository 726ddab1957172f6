//! Measures what it costs to depend on ucd-regex, and to run the README's first command.

use std::path::Path;
use std::time::Instant;

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

use crate::builds;
use crate::recipe::Selection;
use crate::report::Row;

const FIRST_COMMAND_SECONDS: f64 = 60.0;

/// One program, built from clean.
struct Build {
    seconds: f64,
    bytes: u64,
    /// What the program printed.
    answer: String,
}

/// Builds `program` of `bench/cost`. With one job at a time, the time that passes is processor time.
fn build(shell: &Shell, program: &str, dependency: &str) -> Result<Build> {
    let (cargo, folder) = (builds::cargo(), shell.create_temp_dir()?);
    let (target, start) = (folder.path(), Instant::now());
    cmd!(shell, "{cargo} build --quiet --release --jobs 1 --target-dir {target}")
        .args(["--bin", program, "--features", dependency])
        .quiet()
        .run()?;
    let seconds = start.elapsed().as_secs_f64();
    let path = target.join("release").join(program).with_extension(std::env::consts::EXE_EXTENSION);
    let answer = cmd!(shell, "{path}").args([r"(\p{Greek}+) \1", "to λόγος λόγος"]).read()?;
    Ok(Build { seconds, bytes: path.metadata()?.len(), answer })
}

fn dependency_rows() -> Result<[Row; 2]> {
    let shell = shell_in(&builds::folder().join("cost"))?;
    let (ours, peer) = (build(&shell, "ours", "ucd-regex")?, build(&shell, "peer", "fancy-regex")?);
    ensure!(ours.answer == peer.answer, "we find {}, and the peer {}", ours.answer, peer.answer);
    let seconds = [&ours, &peer].map(|build| format!("{:.1} s", build.seconds));
    let bytes = [&ours, &peer].map(|build| format!("{} B", build.bytes));
    let size_ratio = 1.25 * peer.bytes as f64 / ours.bytes as f64;
    Ok([
        Row::within_budget("cost-build", "fancy-regex", 2.0 * peer.seconds / ours.seconds, seconds),
        Row::within_budget("cost-size", "fancy-regex", size_ratio, bytes),
    ])
}

fn first_command_row() -> Result<Row> {
    let shell = shell_in(&builds::folder().join(".."))?;
    let (cargo, folder) = (builds::cargo(), shell.create_temp_dir()?);
    let (target, start) = (folder.path(), Instant::now());
    cmd!(shell, "{cargo} run --quiet --profile quick --jobs 2 --target-dir {target} -p ucd-cli")
        .args(["--", "set", r"\p{is-Greek}", "--count"])
        .read()?;
    let seconds = start.elapsed().as_secs_f64();
    let figures = [seconds, FIRST_COMMAND_SECONDS].map(|seconds| format!("{seconds:.1} s"));
    Ok(Row::within_budget(
        "cost-first-command",
        "a minute",
        FIRST_COMMAND_SECONDS / seconds,
        figures,
    ))
}

/// Opens a shell in a workspace, and fetches its dependencies so that no download is timed.
fn shell_in(workspace: &Path) -> Result<Shell> {
    let (shell, cargo) = (Shell::new()?, builds::cargo());
    shell.change_dir(workspace);
    cmd!(shell, "{cargo} fetch --quiet").quiet().run()?;
    Ok(shell)
}

/// Measures the rows of `selection`, once each, since a build takes long and its time varies little.
pub fn measure(selection: &Selection<'_>) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    if selection.has("cost-build") || selection.has("cost-size") {
        rows.extend(dependency_rows()?.into_iter().filter(|row| selection.has(row.task)));
    }
    if selection.has("cost-first-command") {
        rows.push(first_command_row()?);
    }
    Ok(rows)
}
