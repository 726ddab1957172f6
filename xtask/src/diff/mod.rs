//! `cargo xtask diff`: what a new version of Unicode changes.

mod changes;
mod report;

use std::io::Write;
use std::path::Path;

use anyhow::{Result, bail};

use crate::command::Outcome;
use crate::files;
use crate::lock::Lock;
use crate::model::{Aliases, Database, EMOJI_SETS};
use crate::progress::warn;
use crate::source::{self, Caching};
use crate::version::Version;

#[derive(Debug, clap::Args)]
pub(crate) struct Options {
    /// The version to start from, such as 17.0.0
    old: Version,
    /// The version to compare it with
    new: Version,
    /// Show only this property, under any of its names
    #[arg(long, value_name = "P")]
    property: Option<String>,
    /// Print JSON Lines
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    source: source::Options,
}

pub(crate) fn run(root: &Path, options: &Options, output: &mut dyn Write) -> Result<Outcome> {
    if let Some(found) =
        options.source.folder_version()?.filter(|found| ![options.old, options.new].contains(found))
    {
        bail!(
            "the --from folder has Unicode {found}, which is neither {} nor {}",
            options.old,
            options.new
        );
    }
    let read = |version| {
        let fetched = options.source.open(root, version)?.fetch(
            files::data_files(),
            &Lock::empty(version),
            Caching::ReadOnly,
        )?;
        Database::read(version, &fetched.documents)
    };
    let (old, new) = (read(options.old)?, read(options.new)?);
    let only = options.property.as_deref().map(|name| long_name(name, [&old, &new])).transpose()?;
    for (lacking, other) in [(&old, &new), (&new, &old)] {
        for name in other.properties.iter().map(|property| property.row.name) {
            if lacking.lacks_file_of(name) && only.is_none_or(|only| only == name) {
                warn(format_args!(
                    "{name} is not compared: the source of {} lacks its file",
                    lacking.version
                ));
            }
        }
    }
    let changes = changes::between(&old, &new, only)?;
    if options.json {
        report::json(&changes, output)?;
    } else {
        report::text(&changes, &old, &new, only, output)?;
    }
    Ok(Outcome::Passed)
}

fn long_name(name: &str, databases: [&Database; 2]) -> Result<&'static str> {
    let property = databases
        .iter()
        .find_map(|database| database.property(name))
        .map(|property| property.row.name);
    match property.or_else(|| EMOJI_SETS.into_iter().find(|&set| Aliases::new([set]).matches(name)))
    {
        Some(long) => Ok(long),
        None => bail!("neither version has a property `{name}`; docs/properties.md lists them"),
    }
}
