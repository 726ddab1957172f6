//! Replaces a file atomically.

use std::fs::{self, File, Metadata};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, BufWriter, Write};
use std::iter;
use std::path::{Path, PathBuf};

/// Linux follows no more links than this.
const MOST_LINKS: usize = 40;

/// Writes `contents` to `path` by way of a [`Draft`].
pub(crate) fn write(path: &Path, contents: &[u8]) -> io::Result<()> {
    // A device or a pipe cannot be replaced, and a folder gets the system's own error.
    if fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
        return fs::write(path, contents);
    }
    let mut draft = Draft::of(path)?;
    draft.write_all(contents)?;
    draft.commit()
}

/// The new contents of a file, in a temporary file beside it, which is deleted unless it is committed.
///
/// The file keeps its permissions, and a symbolic link to it stays a link.
#[derive(Debug)]
pub(crate) struct Draft {
    // It is declared before `path`, so that it is closed before that is deleted.
    file: BufWriter<File>,
    path: Temporary,
    target: PathBuf,
}

/// A path that is deleted when it is dropped.
#[derive(Debug)]
struct Temporary(PathBuf);

impl Drop for Temporary {
    fn drop(&mut self) {
        // After a commit there is nothing to delete. Otherwise an earlier error is the one to report.
        let _ = fs::remove_file(&self.0);
    }
}

impl Draft {
    pub(crate) fn of(path: &Path) -> io::Result<Self> {
        // Renaming would succeed even where the file may not be written.
        let existing = match File::options().write(true).open(path) {
            Ok(file) => Some(file.metadata()?),
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        let target = behind_links(path);
        // `RandomState` has random keys, so another process cannot predict the name.
        let name = format!(".ucd-{:016x}.tmp", RandomState::new().hash_one(()));
        let path = target.parent().unwrap_or(Path::new("")).join(name);
        let file = BufWriter::new(File::create_new(&path)?);
        let draft = Self { file, path: Temporary(path), target };
        existing.map_or(Ok(()), |metadata| copy_access(&metadata, draft.file.get_ref()))?;
        Ok(draft)
    }

    /// Puts the draft on the disk, and renames it over the file.
    pub(crate) fn commit(self) -> io::Result<()> {
        self.file.into_inner()?.sync_all()?;
        fs::rename(&self.path.0, &self.target)
    }
}

impl Write for Draft {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file.flush()
    }
}

fn copy_access(original: &Metadata, draft: &File) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only root may give a file away, and others only to their own groups. Failing that, the file
        // becomes the writer's, as it does with any editor that saves by renaming.
        let _ = fchown(draft, None, Some(original.gid()));
        let _ = fchown(draft, Some(original.uid()), None);
    }
    draft.set_permissions(original.permissions())
}

/// Follows `path` through any links, to a file that may not exist yet.
fn behind_links(path: &Path) -> PathBuf {
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    iter::successors(Some(path.to_owned()), follow).take(MOST_LINKS + 1).last().unwrap_or_default()
}
