//! `cargo xtask regen`.

use std::io::Write;
use std::path::Path;

use anyhow::{Context, Error, Result, bail};

use crate::command::Outcome;
use crate::emit;
use crate::files::{self, UcdFile};
use crate::lock::{self, Lock};
use crate::model::Database;
use crate::output::Changes;
use crate::source::{self, Caching, Fetched, Source};
use crate::version::Version;

#[derive(Debug, clap::Args)]
pub(crate) struct Options {
    /// Generate this version, and pin it
    #[arg(long, value_name = "VERSION")]
    unicode: Option<Version>,
    /// Write nothing; name every stale file, and exit with 1 if there is one
    #[arg(long)]
    check: bool,
    /// Pin the files as they now are, though they differ from the lock
    #[arg(long, conflicts_with = "check")]
    relock: bool,
    #[command(flatten)]
    source: source::Options,
}

pub(crate) fn run(root: &Path, options: &Options, report: &mut dyn Write) -> Result<Outcome> {
    let lock = lock_to_follow(root, options)?;
    let caching = match options {
        Options { check: true, .. } => Caching::ReadOnly,
        Options { relock: true, .. } => Caching::Refresh,
        _ => Caching::Keep,
    };
    let source = options.source.open(root, lock.version)?;
    let fetched = fetch(&source, &lock, caching)?;
    let distrust = |_: &Error| source.distrust(&fetched, &lock, caching);
    let database = Database::read(lock.version, &fetched.documents).inspect_err(distrust)?;
    fetched.check_lock()?;

    let mut output = emit::emit(&database).inspect_err(distrust)?;
    output.files.insert(lock::FILE_NAME.to_owned(), fetched.lock.render());
    let changes = Changes::find(root, &output.files)?;
    let stale = changes.paths();
    if options.check {
        let verdict: String = stale.iter().map(|path| format!("stale: {path}\n")).collect();
        if stale.is_empty() {
            writeln!(report, "Unicode {}: every generated file is current", lock.version)?;
            return Ok(Outcome::Passed);
        }
        // A closed pipe must not turn the failure into a quiet success.
        let _ = writeln!(report, "{verdict}Run `cargo xtask regen` to bring them up to date.");
        return Ok(Outcome::Failed);
    }

    changes.apply()?;
    for table in &output.tables {
        writeln!(report, "{:>8} bytes  {:<52} {}", table.bytes, table.name, table.layout)?;
    }
    writeln!(
        report,
        "{:>8} bytes  in all",
        output.tables.iter().map(|table| table.bytes).sum::<usize>()
    )?;
    for property in &database.left_out {
        writeln!(report, "left out: {}, which this source lacks", property.names.long())?;
    }
    if database.prototypes.is_none() {
        writeln!(report, "left out: the skeleton, since this source lacks confusables.txt")?;
    }
    if database.variation_sequences.is_none() {
        let file = files::EMOJI_VARIATIONS.base_name();
        writeln!(
            report,
            "left out: the narrowing of emoji by U+FE0E, since this source lacks {file}"
        )?;
    }
    writeln!(report, "Unicode {}; files changed: {}", lock.version, stale.len())?;
    Ok(Outcome::Passed)
}

/// Fetches the data files. A file that an older lock does not list is added only if it is
/// available, so that such a lock keeps working with the cache or mirror that was made for it.
fn fetch(source: &Source, lock: &Lock, caching: Caching) -> Result<Fetched> {
    let is_optional =
        |&file: &UcdFile| files::LATER_FILES.contains(&file) && lock.goes_without(file);
    let (optional, required): (Vec<_>, Vec<_>) =
        files::all_data_files().into_iter().partition(is_optional);
    let mut fetched = source.fetch(required, lock, caching)?;
    for file in optional {
        source.add_if_available(&mut fetched, file, caching);
    }
    Ok(fetched)
}

/// The committed lock, or an empty one if the run is to pin anew.
fn lock_to_follow(root: &Path, options: &Options) -> Result<Lock> {
    let committed = Lock::load(root)?;
    let wanted = match (options.unicode, options.source.folder_version()?) {
        (Some(asked), Some(found)) if asked != found => {
            bail!("--unicode asks for {asked}, but the --from folder has {found}; drop one of them")
        }
        (asked, found) => asked.or(found).or(committed.as_ref().map(|lock| lock.version)),
    };
    let version = wanted.with_context(|| {
        format!(
            "there is no {}; choose a version with --unicode, such as --unicode 18.0.0",
            lock::FILE_NAME
        )
    })?;
    let still_holds = |lock: &Lock| lock.version == version && !options.relock;
    Ok(committed.filter(still_holds).unwrap_or_else(|| Lock::empty(version)))
}
