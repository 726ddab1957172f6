//! The command line.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::Result;

use crate::{bench, conformance, diff, regen, site};

/// Generates, checks and measures the Unicode tables.
#[derive(Debug, clap::Parser)]
#[command(name = "xtask", bin_name = "cargo xtask")]
pub struct Command {
    /// The checkout to work on [default: this one]
    #[arg(long, global = true, value_name = "DIR")]
    root: Option<PathBuf>,
    #[command(subcommand)]
    task: Task,
}

#[derive(Debug, clap::Subcommand)]
enum Task {
    /// Rewrite generated/ from the pinned version of the Unicode Character Database
    Regen(regen::Options),
    /// Test the built crates against the pinned version's data files and test files
    Conformance(conformance::Options),
    /// Show what changes between two versions of Unicode
    Diff(diff::Options),
    /// Measure speed and size against other crates
    Bench(bench::Options),
    /// Build the web page in target/site, and the npm package in web/package
    Site(site::Options),
}

/// The result of a task that ran to its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// Exit status 0.
    Passed,
    /// A check found something: exit status 1.
    Failed,
}

impl Command {
    /// Runs the task and writes its results to `report`. Progress goes to standard error.
    pub fn run(self, report: &mut dyn Write) -> Result<Outcome> {
        // Cargo's run-time value stays right when a built checkout is moved or copied.
        let package = std::env::var_os("CARGO_MANIFEST_DIR")
            .map_or_else(|| PathBuf::from(env!("CARGO_MANIFEST_DIR")), PathBuf::from);
        let root = self.root.as_deref().or(package.parent()).unwrap_or(Path::new("."));
        match self.task {
            Task::Regen(options) => regen::run(root, &options, report),
            Task::Conformance(options) => conformance::run(root, &options),
            Task::Diff(options) => diff::run(root, &options, report),
            Task::Bench(options) => bench::run(root, &options, report),
            Task::Site(options) => site::run(root, &options, report),
        }
    }
}

/// Runs a program whose exit status 1 means that its checks failed.
pub(crate) fn run_checker(program: xshell::Cmd<'_>) -> Result<Outcome> {
    let description = program.to_string();
    let status = std::process::Command::from(program).status()?;
    match status.code() {
        Some(0) => Ok(Outcome::Passed),
        Some(1) => Ok(Outcome::Failed),
        _ => anyhow::bail!("`{description}` ended with {status}"),
    }
}

/// The cargo that started this program.
pub(crate) fn cargo() -> PathBuf {
    std::env::var_os("CARGO").map_or_else(|| "cargo".into(), PathBuf::from)
}
