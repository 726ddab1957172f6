//! The lock file, which pins a Unicode version and the records of each of its files.

use std::collections::BTreeMap;
use std::io::ErrorKind;
use std::path::Path;

use anyhow::{Context, Result, bail};
use sha2::{Digest, Sha256};

use crate::files::UcdFile;
use crate::reader::Document;
use crate::version::Version;

pub(crate) const FILE_NAME: &str = "ucd.lock";
const FORMAT: u32 = 1;

#[derive(Clone, Debug)]
pub(crate) struct Lock {
    pub(crate) version: Version,
    digests: BTreeMap<String, String>,
}

#[derive(serde::Deserialize)]
struct Header {
    format: u32,
}

#[derive(serde::Deserialize)]
struct Body {
    unicode: String,
    sha256: BTreeMap<String, String>,
}

impl Lock {
    pub(crate) fn empty(version: Version) -> Self {
        Self { version, digests: BTreeMap::new() }
    }

    pub(crate) fn load(root: &Path) -> Result<Option<Self>> {
        let path = root.join(FILE_NAME);
        let text = match std::fs::read_to_string(&path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            text => text.map_err(Into::into),
        };
        text.and_then(|text| Self::parse(&text)).map(Some).with_context(|| {
            format!(
                "cannot read {} (restore it from version control, or delete it and run \
                 `cargo xtask regen --unicode VERSION`)",
                path.display()
            )
        })
    }

    fn parse(text: &str) -> Result<Self> {
        let Header { format } = toml::from_str(text)?;
        if format != FORMAT {
            bail!(
                "it has format {format} and this generator reads format {FORMAT}; update the checkout"
            );
        }
        let body: Body = toml::from_str(text)?;
        Ok(Self { version: body.unicode.parse()?, digests: body.sha256 })
    }

    pub(crate) fn digest(&self, file: UcdFile) -> Option<&str> {
        self.digests.get(file.0).map(String::as_str)
    }

    /// Whether the lock pins some files, but not this one.
    pub(crate) fn goes_without(&self, file: UcdFile) -> bool {
        !self.digests.is_empty() && self.digest(file).is_none()
    }

    pub(crate) fn pin(&mut self, file: UcdFile, digest: String) {
        self.digests.insert(file.0.to_owned(), digest);
    }

    pub(crate) fn render(&self) -> String {
        let digests: String =
            self.digests.iter().map(|(file, digest)| format!("{file:?} = {digest:?}\n")).collect();
        format!(
            "# Written by `cargo xtask regen`. A digest covers a file's data and @missing lines,\n\
             # not its comments, padding or line ends.\n\
             format = {FORMAT}\nunicode = \"{}\"\n\n[sha256]\n{digests}",
            self.version
        )
    }
}

/// Hashes a file's records without its comments, which Unicode edits after a release.
pub(crate) fn digest_of_records(document: &Document) -> String {
    sha256(document.records().map(|record| record.canonical()).collect::<String>().as_bytes())
}

pub(crate) fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}
