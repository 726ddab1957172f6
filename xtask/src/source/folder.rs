//! Reads files from disk, wherever an unpacked UCD may keep them.

use std::fs::File;
use std::io::{ErrorKind, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use super::{MAX_FILE_BYTES, gzip, inspect};
use crate::files::{PROP_LIST, UcdFile};
use crate::reader::Document;
use crate::version::Version;

/// Reads a file. Returns `None` if it does not exist.
pub(super) fn read(path: &Path) -> Result<Option<Document>> {
    let place = path.display().to_string();
    let file = match File::open(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
        file => file.with_context(|| format!("cannot open {place}"))?,
    };
    let reader: Box<dyn Read> = match path.extension() {
        Some(extension) if extension == "bz2" => Box::new(bzip2::read::BzDecoder::new(file)),
        _ => Box::new(file),
    };
    let mut bytes = Vec::new();
    reader
        .take(MAX_FILE_BYTES + 1)
        .read_to_end(&mut bytes)
        .with_context(|| format!("cannot read {place}"))?;
    let bytes = gzip::unpacked(bytes).with_context(|| format!("cannot unpack {place}"))?;
    ensure!(
        bytes.len() as u64 <= MAX_FILE_BYTES,
        "{place} is larger than {MAX_FILE_BYTES} bytes, which no UCD file is"
    );
    Document::decode(place, &bytes).map(Some)
}

/// Finds the UCD in `folder`, or in its `ucd/` if this is a version's folder of the site.
fn ucd_folder(folder: &Path) -> PathBuf {
    let nested = folder.join("ucd");
    if nested.join(PROP_LIST.0).exists() { nested } else { folder.to_owned() }
}

pub(super) fn version(folder: &Path) -> Result<Version> {
    let path = ucd_folder(folder).join(PROP_LIST.0);
    let Some(document) = read(&path)? else {
        bail!(
            "{} is missing, so this is not an unpacked UCD; for a copy of the site, use --mirror",
            path.display()
        );
    };
    let unstated = || {
        document.error(1, "no version is stated; the file should open like `# PropList-18.0.0.txt`")
    };
    inspect::stated_version(PROP_LIST, &document).map(|(_, version)| version).ok_or_else(unstated)
}

pub(super) fn read_unpacked(
    folder: &Path,
    file: UcdFile,
    version: Version,
) -> Result<Option<Document>> {
    let ucd = ucd_folder(folder);
    let places = [
        ucd.join(file.0),
        ucd.join(format!("{file}.bz2")),
        ucd.join(file.base_name()),
        // On the site, emoji/ and security/ lie beside ucd/ or, before 17.0, further up.
        folder.join(file.0),
        ucd.join("../..").join(file.site_path(version)),
    ];
    for place in &places {
        if let Some(document) = read(place)? {
            return Ok(Some(document));
        }
    }
    ensure!(
        file.is_security(),
        "{} is missing; add it from Public/{} or use --mirror",
        places[0].display(),
        file.site_path(version)
    );
    Ok(None)
}
