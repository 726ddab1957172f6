//! Replaces a file atomically.

use std::hash::{BuildHasher, RandomState};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{fs, iter};

/// Linux follows no more links than this.
const MOST_LINKS: usize = 40;

/// Writes `contents` to a temporary file beside `path`, and renames that over it. The file keeps its
/// permissions, and a symbolic link to it stays a link.
pub(crate) fn write(path: &Path, contents: &[u8]) -> io::Result<()> {
    let existing = match fs::metadata(path) {
        // A device or a pipe cannot be replaced, and a folder gets the system's own error.
        Ok(metadata) if !metadata.is_file() => return fs::write(path, contents),
        // Renaming would succeed even where the file may not be written.
        Ok(metadata) => fs::File::options().write(true).open(path).map(|_| Some(metadata))?,
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let target = behind_links(path);
    let (draft_path, mut draft) = create_draft(&target)?;
    let written = existing
        .map_or(Ok(()), |metadata| draft.set_permissions(metadata.permissions()))
        .and_then(|()| draft.write_all(contents))
        .and_then(|()| draft.sync_all());
    drop(draft);
    written.and_then(|()| fs::rename(&draft_path, &target)).inspect_err(|_| {
        // The first error is the one to report.
        let _ = fs::remove_file(&draft_path);
    })
}

/// Creates a file with an unused name and the default permissions in the folder of `target`.
fn create_draft(target: &Path) -> io::Result<(PathBuf, fs::File)> {
    // `RandomState` has random keys, so another process cannot predict the name.
    let name = format!(".ucd-{:016x}.tmp", RandomState::new().hash_one(()));
    let path = target.parent().unwrap_or(Path::new("")).join(name);
    fs::File::create_new(&path).map(|file| (path, file))
}

/// Follows `path` through any links, to a file that may not exist yet.
fn behind_links(path: &Path) -> PathBuf {
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    iter::successors(Some(path.to_owned()), follow).take(MOST_LINKS + 1).last().unwrap_or_default()
}
