//! The download cache.
//!
//! `v1/VERSION/FILE` holds a file's text, and `FILE.stamp` beside it the SHA-256 of that text and
//! of the mirror's address. A file is used if it matches the lock or, where the lock does not know
//! it, if its stamp shows it undamaged and from the same mirror.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::files::UcdFile;
use crate::lock::{digest_of_records, sha256};
use crate::output::Staged;
use crate::progress::warn;
use crate::reader::Document;
use crate::version::Version;

#[derive(Debug)]
pub(super) struct Cache {
    folder: PathBuf,
    /// The hash of the mirror's address, which itself may contain a password.
    mirror: String,
}

impl Cache {
    pub(super) fn new(folder: &Path, version: Version, mirror: &str) -> Self {
        let mirror = sha256(mirror.trim_end_matches('/').as_bytes());
        Self { folder: folder.join("v1").join(version.to_string()), mirror }
    }

    fn stamp_path(&self, file: UcdFile) -> PathBuf {
        self.folder.join(format!("{file}.stamp"))
    }

    fn stamp(&self, bytes: &[u8]) -> String {
        format!("{} {}\n", sha256(bytes), self.mirror)
    }

    pub(super) fn load(&self, file: UcdFile, pinned: Option<&str>) -> Option<Document> {
        let path = self.folder.join(file.0);
        let bytes = fs::read(&path).ok()?;
        let stamp = fs::read_to_string(self.stamp_path(file)).unwrap_or_default();
        let document = Document::decode(path.display().to_string(), &bytes).ok();
        let usable = document.filter(|document| match pinned {
            Some(pinned) => digest_of_records(document) == pinned,
            None => stamp == self.stamp(&bytes),
        });
        if usable.is_none() && !stamp.starts_with(&sha256(&bytes)) {
            warn(format_args!("the cached {} is damaged and will not be used", path.display()));
        }
        usable
    }

    pub(super) fn store(&self, file: UcdFile, document: &Document) -> Result<()> {
        let stamp = self.stamp(document.text.as_bytes());
        let parts = [(self.folder.join(file.0), &document.text), (self.stamp_path(file), &stamp)];
        for (path, text) in parts {
            if !fs::read(&path).is_ok_and(|old| old == text.as_bytes()) {
                Staged::new(path, text.as_bytes())
                    .and_then(Staged::commit)
                    .context("cannot fill the cache; name another folder with --cache DIR")?;
            }
        }
        Ok(())
    }

    pub(super) fn remove(&self, file: UcdFile) {
        // Ignore a failure: another error is already being returned, and matters more.
        let _ = fs::remove_file(self.folder.join(file.0));
    }
}
