//! Gets the files of one Unicode version from the site, a mirror, a folder or the cache.

mod address;
mod cache;
mod download;
mod failure;
mod folder;
mod gzip;
mod inspect;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail, ensure};

use crate::files::UcdFile;
use crate::lock::{self, Lock};
use crate::progress;
use crate::reader::Document;
use crate::version::Version;
use cache::Cache;
pub(crate) use download::Site;
pub(crate) use inspect::check as inspect;

const UNICODE_SITE: &str = "https://www.unicode.org/Public";
/// The size limit of a file: ten times the largest that we read.
const MAX_FILE_BYTES: u64 = 32 << 20;

#[derive(Debug, clap::Args)]
#[group(id = "source")]
pub(crate) struct Options {
    /// A copy of the Public folder of unicode.org
    #[arg(long, env = "UCD_MIRROR", hide_env_values = true, value_name = "URL|DIR")]
    mirror: Option<String>,
    /// One unpacked UCD, such as /usr/share/unicode; it takes the place of any mirror
    #[arg(long, value_name = "DIR")]
    from: Option<PathBuf>,
    /// Where downloads are kept [default: target/ucd-cache]
    #[arg(long, env = "UCD_CACHE", value_name = "DIR")]
    cache: Option<PathBuf>,
    /// How long a server may take to connect, or stay silent [default: 4 and 20]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
}

fn seconds(text: &str) -> Result<Duration> {
    let seconds = text.parse().ok().filter(|seconds| (0.001..=3600.0).contains(seconds));
    seconds.map(Duration::from_secs_f64).context("give a number from 0.001 to 3600")
}

#[derive(Debug)]
enum Origin {
    Site(Site),
    MirrorFolder(PathBuf),
    Unpacked(PathBuf),
}

#[derive(Debug)]
pub(crate) struct Source {
    origin: Origin,
    cache: Cache,
}

/// Fetched files, each of which looks complete and of the right version.
#[derive(Debug)]
pub(crate) struct Fetched {
    pub(crate) documents: BTreeMap<UcdFile, Document>,
    /// A lock that pins exactly these files.
    pub(crate) lock: Lock,
    mismatches: Vec<String>,
}

/// Whether fetching may add to the cache.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Caching {
    Keep,
    ReadOnly,
    /// Fetch everything anew, and keep it.
    Refresh,
}

impl Options {
    /// The version of the folder given with `--from`.
    pub(crate) fn folder_version(&self) -> Result<Option<Version>> {
        self.from.as_deref().map(folder::version).transpose()
    }

    /// The source of `version`: the `--from` folder if it holds that one, or else the mirror.
    pub(crate) fn open(&self, root: &Path, version: Version) -> Result<Source> {
        ensure!(
            version >= Version::OLDEST,
            "Unicode {version} is too old; the generator reads {} and later",
            Version::OLDEST
        );
        let mirror =
            self.mirror.as_deref().filter(|mirror| !mirror.is_empty()).unwrap_or(UNICODE_SITE);
        let origin = match &self.from {
            Some(from) if folder::version(from)? == version => Origin::Unpacked(from.clone()),
            _ if mirror.contains("://") => Origin::Site(Site::new(mirror, self.timeout)?),
            _ if Path::new(mirror).is_dir() => Origin::MirrorFolder(mirror.into()),
            _ => bail!(
                "the mirror `{}` is neither a folder nor an http:// or https:// URL",
                address::redacted(mirror)
            ),
        };
        let cache = self.cache.clone().unwrap_or_else(|| root.join("target/ucd-cache"));
        Ok(Source { origin, cache: Cache::new(&cache, version, mirror) })
    }
}

impl Source {
    /// Fetches `files` in the version of `lock`. A mismatch with the lock is reported later, by
    /// [`Fetched::check_lock`], so that a parser can first name the line that is wrong.
    pub(crate) fn fetch(
        &self,
        files: impl IntoIterator<Item = UcdFile>,
        lock: &Lock,
        caching: Caching,
    ) -> Result<Fetched> {
        let mut fetched = Fetched {
            documents: BTreeMap::new(),
            lock: Lock::empty(lock.version),
            mismatches: Vec::new(),
        };
        for file in files {
            let pinned = lock.digest(file);
            let cached = match self.origin {
                Origin::Site(_) if caching != Caching::Refresh => self.cache.load(file, pinned),
                _ => None,
            };
            let is_new = cached.is_none();
            let document = if is_new { self.read(file, lock.version)? } else { cached };
            let Some(document) = document else { continue };
            let digest = lock::digest_of_records(&document);
            if pinned != Some(&digest) {
                inspect::check(file, &document, lock.version)?;
            }
            if pinned.is_some_and(|pinned| pinned != digest) {
                fetched.mismatches.push(mismatch(&document, self.cache.load(file, pinned)));
            } else {
                if is_new && self.fills_cache(caching) {
                    self.cache.store(file, &document)?;
                }
                fetched.lock.pin(file, digest);
            }
            fetched.documents.insert(file, document);
        }
        Ok(fetched)
    }

    /// Adds and pins a file that the lock of an earlier release does not list, or says why not.
    pub(crate) fn add_if_available(&self, fetched: &mut Fetched, file: UcdFile, caching: Caching) {
        match self.fetch([file], &Lock::empty(fetched.lock.version), caching) {
            Ok(added) => {
                for (file, document) in added.documents {
                    fetched.lock.pin(file, lock::digest_of_records(&document));
                    fetched.documents.insert(file, document);
                }
            }
            Err(error) => progress::note(format_args!(
                "going on without {}, which {} does not list: {error:#}",
                file.base_name(),
                lock::FILE_NAME
            )),
        }
    }

    /// Removes the cached files that `lock` does not pin, after they proved unusable.
    pub(crate) fn distrust(&self, fetched: &Fetched, lock: &Lock, caching: Caching) {
        if !self.fills_cache(caching) {
            return;
        }
        let files = fetched.documents.keys().copied();
        files.filter(|&file| lock.digest(file).is_none()).for_each(|file| self.cache.remove(file));
    }

    fn fills_cache(&self, caching: Caching) -> bool {
        caching != Caching::ReadOnly && !matches!(self.origin, Origin::Unpacked(_))
    }

    /// Reads one file. Returns `None` for an optional file that this origin lacks.
    fn read(&self, file: UcdFile, version: Version) -> Result<Option<Document>> {
        match &self.origin {
            Origin::Site(site) => site.download(&file.site_path(version), &advice).map(Some),
            Origin::Unpacked(folder) => folder::read_unpacked(folder, file, version),
            Origin::MirrorFolder(folder) => {
                let path = folder.join(file.site_path(version));
                let missing = || {
                    anyhow!(
                        "{} is missing. A mirror has the layout of {UNICODE_SITE} and must contain \
                         Unicode {version}; for one unpacked UCD, use --from DIR",
                        path.display()
                    )
                };
                folder::read(&path)?.ok_or_else(missing).map(Some)
            }
        }
    }
}

/// Appends to the `remedy` for a failed download the options that avoid downloading.
fn advice(remedy: &str) -> String {
    format!(
        "{remedy}. To work without that site, name a copy of it with --mirror URL|DIR or \
         UCD_MIRROR, or an unpacked UCD with --from DIR"
    )
}

impl Fetched {
    pub(crate) fn check_lock(&self) -> Result<()> {
        ensure!(
            self.mismatches.is_empty(),
            "{}\nUse another mirror or, if you trust the change, run `cargo xtask regen --relock`",
            self.mismatches.join("\n")
        );
        Ok(())
    }
}

/// Describes a mismatch with the lock. A digest cannot say which line differs, but a `good` cached
/// copy can.
fn mismatch(document: &Document, good: Option<Document>) -> String {
    let message = format!("the records do not match their SHA-256 in {}", lock::FILE_NAME);
    let line = good.map(|good| {
        let mut expected = good.records().map(|record| record.canonical());
        let stray = document.records().find(|record| expected.next() != Some(record.canonical()));
        // If no record differs, the last ones are missing.
        stray.map_or_else(|| document.text.lines().count(), |record| record.line)
    });
    match line {
        Some(line) => format!("{}:{line}: {message}, starting here", document.place),
        None => format!("{}: {message}", document.place),
    }
}
