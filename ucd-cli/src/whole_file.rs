//! Replaces a file whole or not at all.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{fs, iter};

/// Linux follows no more links than this.
const MOST_LINKS: usize = 40;

/// Writes `contents` beside the file, and then renames that over it. The file keeps its
/// permissions, and a link to it stays a link.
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
    let folder = target.parent().unwrap_or(Path::new(""));
    // Opened in the usual way, a new file gets the usual permissions.
    let mut draft = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
    if let Some(metadata) = existing {
        draft.as_file().set_permissions(metadata.permissions())?;
    }
    draft.as_file_mut().write_all(contents)?;
    draft.as_file().sync_all()?;
    draft.persist(&target).map(drop).map_err(|failure| failure.error)
}

/// Follows `path` through any links, to a file that may not exist yet.
fn behind_links(path: &Path) -> PathBuf {
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    iter::successors(Some(path.to_owned()), follow).take(MOST_LINKS + 1).last().unwrap_or_default()
}
