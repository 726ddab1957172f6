//! A scratch checkout, and runs of the generator in it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use tempfile::TempDir;

use crate::server::Server;
use crate::synthetic::{self, Files, Ucd};

pub(crate) const GENERATOR: &str = env!("CARGO_BIN_EXE_xtask");
pub(crate) const PROXY_VARIABLES: [&str; 6] =
    ["HTTP_PROXY", "HTTPS_PROXY", "ALL_PROXY", "http_proxy", "https_proxy", "all_proxy"];

/// The files that a clean run writes, which the tests compare every other run with.
pub(crate) static TABLES_17: LazyLock<Files> = LazyLock::new(|| tables_of(17));
pub(crate) static TABLES_18: LazyLock<Files> = LazyLock::new(|| tables_of(18));

fn tables_of(major: u8) -> Files {
    let checkout = Checkout::empty();
    checkout.run("regen", &Source::unpacked(&Ucd::new(major))).passes();
    checkout.files()
}

/// Where a run gets its files. Every run has one, so none can reach the real site.
#[derive(Debug)]
pub(crate) enum Source {
    Address(String),
    Mirror(TempDir),
    Unpacked(TempDir),
}

fn folder_of(files: &Files) -> TempDir {
    let folder = TempDir::new().unwrap();
    synthetic::write(folder.path(), files);
    folder
}

impl Source {
    pub(crate) fn server(server: &Server) -> Self {
        Self::Address(format!("{}/Public", server.address()))
    }

    pub(crate) fn mirror(versions: &[&Ucd]) -> Self {
        Self::Mirror(folder_of(&versions.iter().flat_map(|ucd| ucd.site()).collect()))
    }

    pub(crate) fn unpacked(ucd: &Ucd) -> Self {
        Self::Unpacked(folder_of(&ucd.files))
    }

    pub(crate) fn arguments(&self) -> [&str; 2] {
        match self {
            Self::Address(address) => ["--mirror", address],
            Self::Mirror(folder) => ["--mirror", folder.path().to_str().unwrap()],
            Self::Unpacked(folder) => ["--from", folder.path().to_str().unwrap()],
        }
    }
}

#[derive(Debug)]
pub(crate) struct Checkout(TempDir);

impl Checkout {
    pub(crate) fn empty() -> Self {
        Self::with(&Files::new())
    }

    pub(crate) fn with(files: &Files) -> Self {
        Self(folder_of(files))
    }

    pub(crate) fn path(&self, path: &str) -> PathBuf {
        self.0.path().join(path)
    }

    pub(crate) fn write(&self, path: &str, text: &str) {
        synthetic::write(self.0.path(), &Files::from([(path.to_owned(), text.to_owned())]));
    }

    /// Reads every file but those of the cache.
    pub(crate) fn files(&self) -> Files {
        let mut files = Files::new();
        collect(self.0.path(), "", &mut files);
        files.retain(|path, _| !path.starts_with("target/"));
        files
    }

    #[track_caller]
    pub(crate) fn assert_has_files(&self, expected: &Files) {
        let actual = self.files();
        let paths = actual.keys().chain(expected.keys());
        let wrong = Vec::from_iter(paths.filter(|&path| actual.get(path) != expected.get(path)));
        assert!(wrong.is_empty(), "these differ: {wrong:?}");
    }

    /// Makes `program`, which is the generator or starts it, run `words` here.
    pub(crate) fn command(&self, mut program: Command, words: &str, source: &Source) -> Command {
        program.args(words.split(' ')).args(source.arguments()).arg("--root").arg(self.0.path());
        for variable in PROXY_VARIABLES.into_iter().chain(["NO_PROXY", "no_proxy", "UCD_CACHE"]) {
            program.env_remove(variable);
        }
        // Should the generator ever overlook its source, it fails here and stays off the network.
        program.env("UCD_MIRROR", self.path("no such mirror"));
        program
    }

    pub(crate) fn run(&self, words: &str, source: &Source) -> Run {
        Run::of(&mut self.command(Command::new(GENERATOR), words, source))
    }
}

fn collect(folder: &Path, prefix: &str, files: &mut Files) {
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let path = format!("{prefix}{}", entry.file_name().to_str().unwrap());
        if entry.path().is_dir() {
            collect(&entry.path(), &format!("{path}/"), files);
        } else {
            files.insert(path, String::from_utf8_lossy(&fs::read(entry.path()).unwrap()).into());
        }
    }
}

#[derive(Debug)]
pub(crate) struct Run {
    pub(crate) status: Option<i32>,
    pub(crate) output: String,
    pub(crate) errors: String,
}

impl Run {
    pub(crate) fn of(command: &mut Command) -> Self {
        let result = command.output().unwrap();
        let [output, errors] =
            [result.stdout, result.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self { status: result.status.code(), output, errors }
    }

    #[track_caller]
    pub(crate) fn passes(self) -> Self {
        assert_eq!(self.status, Some(0), "{}{}", self.output, self.errors);
        self
    }

    /// Asserts status 2, and an error that holds each of `phrases`.
    #[track_caller]
    pub(crate) fn fails_with(self, phrases: &[&str]) -> Self {
        assert_eq!(self.status, Some(2), "expected {phrases:?}, got: {}", self.errors);
        let error = &self.errors[self.errors.find("error: ").unwrap()..];
        for phrase in phrases {
            assert!(error.contains(phrase), "`{phrase}` is not in: {error}");
        }
        self
    }

    /// The lines of output that start with `prefix`, without it and sorted.
    pub(crate) fn listed(&self, prefix: &str) -> Vec<&str> {
        let mut lines = Vec::from_iter(self.output.lines().filter_map(|l| l.strip_prefix(prefix)));
        lines.sort_unstable();
        lines
    }
}
