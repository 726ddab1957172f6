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
    /// Run only these suites, such as `translations`. An unknown name lists them all
    #[arg(long, value_name = "SUITE,…")]
    only: Option<String>,
    /// Draw the random patterns of the engine checks from each of these seeds
    #[arg(long, value_name = "NUMBER,…")]
    seed: Option<String>,
    #[command(flatten)]
    source: source::Options,
}

pub(crate) fn run(root: &Path, options: &Options) -> Result<Outcome> {
    let lock = Lock::load(root)?
        .context("no version is pinned; run `cargo xtask regen --unicode VERSION`")?;
    let found = options.source.folder_version()?.unwrap_or(lock.version);
    ensure!(
        found == lock.version,
        "the tables are of Unicode {} but the folder has {found}; run `cargo xtask regen --from DIR` first",
        lock.version
    );
    let wanted = files::all_data_files().into_iter().filter(|&file| lock.digest(file).is_some());
    let source = options.source.open(root, lock.version)?;
    // An older lock file comes with a cache or a mirror that lacks the line breaking tests.
    let is_earlier = lock.goes_without(files::EMOJI_VARIATIONS);
    let tests =
        files::TEST_FILES.into_iter().chain((!is_earlier).then_some(files::LINE_BREAK_TEST));
    let mut fetched = source.fetch(wanted.chain(tests), &lock, Caching::Keep)?;
    if is_earlier {
        source.add_if_available(&mut fetched, files::LINE_BREAK_TEST, Caching::Keep);
    }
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
    let only = options.only.as_ref().map(|suites| format!("--only={suites}"));
    let seed = options.seed.as_ref().map(|seeds| format!("--seed={seeds}"));
    run_checker(cmd!(
        shell,
        "{cargo} run --quiet --profile conformance --package ucd-conformance {features...} -- --data {data} {engines...} {only...} {seed...}"
    ))
}
