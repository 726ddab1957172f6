//! `cargo xtask conformance`: gathers the raw files and hands them to the conformance crate.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use crate::command::{Outcome, cargo, run_checker};
use crate::files;
use crate::lock::Lock;
use crate::source::{self, Caching};

#[derive(Debug, clap::Args)]
pub(crate) struct Options {
    /// Also compare with real regex engines, which `.ci/install` installs
    #[arg(long)]
    engines: bool,
    /// Check the layouts of the `compact` feature
    #[arg(long)]
    compact: bool,
    #[command(flatten)]
    source: source::Options,
}

pub(crate) fn run(root: &Path, options: &Options) -> Result<Outcome> {
    let lock = Lock::load(root)?
        .context("no version is pinned; run `cargo xtask regen --unicode VERSION`")?;
    let found = options.source.folder_version()?.unwrap_or(lock.version);
    ensure!(
        found == lock.version,
        "the tables are of Unicode {} but the folder holds {found}; run `cargo xtask regen --from DIR` first",
        lock.version
    );
    let wanted = files::all_data_files().into_iter().filter(|&file| lock.digest(file).is_some());
    let source = options.source.open(root, lock.version)?;
    let fetched = source.fetch(wanted.chain(files::TEST_FILES), &lock, Caching::Keep)?;
    fetched.check_lock()?;

    let shell = Shell::new()?;
    let staging = shell.create_temp_dir()?;
    let data = staging.path();
    for (file, document) in &fetched.documents {
        shell.write_file(data.join(file.0), &document.text)?;
    }
    shell.change_dir(root);
    let cargo = cargo();
    let features = options.compact.then_some("--features=compact");
    let engines = options.engines.then_some("--engines");
    run_checker(cmd!(
        shell,
        "{cargo} run --quiet --profile conformance --package ucd-conformance {features...} -- --data {data} {engines...}"
    ))
}
