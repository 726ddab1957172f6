//! Writes files atomically, so that a failure or a kill never leaves one half written.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

/// The folder in which every source file is ours, so that an unexpected one is stale.
pub(crate) const GENERATED: &str = "generated/src";

/// The suffix of a file that is still being written.
const PARTIAL: &str = ".partial";

/// The files of a run, by their paths below the root.
pub(crate) type Files = BTreeMap<String, String>;

/// How the checkout differs from what a run produced.
#[derive(Debug)]
pub(crate) struct Changes<'a> {
    root: &'a Path,
    outdated: Vec<(&'a str, &'a str)>,
    stray: BTreeSet<String>,
}

impl<'a> Changes<'a> {
    pub(crate) fn find(root: &'a Path, files: &'a Files) -> Result<Self> {
        let is_current = |path: &str, text: &str| {
            fs::read_to_string(root.join(path)).is_ok_and(|old| old.replace("\r\n", "\n") == text)
        };
        let wanted = files.iter().map(|(path, text)| (path.as_str(), text.as_str()));
        let outdated = wanted.filter(|(path, text)| !is_current(path, text)).collect();
        let mut stray = BTreeSet::new();
        match fs::read_dir(root.join(GENERATED)) {
            Err(error) if error.kind() == ErrorKind::NotFound => {}
            entries => {
                for entry in entries.with_context(|| format!("cannot list {GENERATED}"))? {
                    let name = entry?.file_name().to_string_lossy().into_owned();
                    let path = format!("{GENERATED}/{name}");
                    if !files.contains_key(&path) && !is_litter(&name) {
                        stray.insert(path);
                    }
                }
            }
        }
        // A killed run may have left these, also beside the files outside that folder.
        let partials = files.keys().map(|path| format!("{path}{PARTIAL}"));
        stray.extend(partials.filter(|path| root.join(path).exists()));
        Ok(Self { root, outdated, stray })
    }

    pub(crate) fn paths(&self) -> Vec<&str> {
        let outdated = self.outdated.iter().map(|&(path, _)| path);
        outdated.chain(self.stray.iter().map(String::as_str)).collect()
    }

    /// Writes every file under a temporary name before it renames any, so a full disk changes
    /// nothing.
    pub(crate) fn apply(&self) -> Result<()> {
        let stage =
            |&(path, text): &(&str, &str)| Staged::new(self.root.join(path), text.as_bytes());
        let staged: Result<Vec<_>> = self.outdated.iter().map(stage).collect();
        let staged = staged.context("the old tables were left as they were")?;
        let finish = || -> Result<()> {
            staged.into_iter().try_for_each(Staged::commit)?;
            for path in self.stray.iter().map(|path| self.root.join(path)) {
                let removal =
                    if path.is_dir() { fs::remove_dir_all(&path) } else { fs::remove_file(&path) };
                match removal {
                    Err(error) if error.kind() == ErrorKind::NotFound => {}
                    removal => {
                        removal.with_context(|| format!("cannot remove {}", path.display()))?
                    }
                }
            }
            Ok(())
        };
        finish().context("generated/ is only partly updated; remove the cause and run regen again")
    }
}

/// Whether a file manager or an editor left this file, which is then neither stale nor ours to remove.
fn is_litter(name: &str) -> bool {
    const FOLDER_SETTINGS: [&str; 3] = ["desktop.ini", "Thumbs.db", "Icon\r"];
    name.starts_with(['.', '#'])
        || name.ends_with('~')
        || FOLDER_SETTINGS.iter().any(|known| known.eq_ignore_ascii_case(name))
}

/// A file written beside its destination, and removed again unless it is committed.
#[derive(Debug)]
pub(crate) struct Staged {
    temporary: PathBuf,
    destination: PathBuf,
}

impl Staged {
    pub(crate) fn new(destination: PathBuf, bytes: &[u8]) -> Result<Self> {
        // A fixed name lets the next run reuse what a killed one left behind.
        let mut temporary = destination.clone().into_os_string();
        temporary.push(PARTIAL);
        let staged = Self { temporary: temporary.into(), destination };
        let write = || {
            staged.destination.parent().map_or(Ok(()), fs::create_dir_all)?;
            let mut file = fs::File::create(&staged.temporary)?;
            file.write_all(bytes)?;
            file.sync_data()
        };
        write().with_context(|| format!("cannot write {}", staged.temporary.display()))?;
        Ok(staged)
    }

    pub(crate) fn commit(self) -> Result<()> {
        fs::rename(&self.temporary, &self.destination)
            .with_context(|| format!("cannot replace {}", self.destination.display()))
    }
}

impl Drop for Staged {
    fn drop(&mut self) {
        // After a commit there is nothing left to remove, and after a failure that error matters more.
        let _ = fs::remove_file(&self.temporary);
    }
}
