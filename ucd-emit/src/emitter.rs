//! The entry point: packs each table, and prints the file.

use crate::error::Error;
use crate::head;
use crate::options::{Language, Optimize};
use crate::packed::Packed;
use crate::print::{self, Request};
use crate::source::{Source, Summary};
use crate::table::Table;

const DEFAULT_PACKAGE: &str = "tables";

/// A builder that generates a source file from a list of [`Table`]s.
///
/// ```
/// use ucd_emit::{Emitter, Language, Table};
///
/// let tables = [Table::new("IsGreek", "sc=Greek")?];
/// let source = Emitter::new(Language::Go).package("lexer").emit(&tables)?;
/// assert!(source.text().contains("package lexer\n"));
/// assert!(source.text().contains("func IsGreek(r rune) bool {"));
/// # Ok::<(), ucd_emit::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Emitter {
    language: Language,
    optimize: Optimize,
    package: Option<String>,
}

impl Emitter {
    /// Creates an emitter for `language` that optimizes for speed.
    pub fn new(language: Language) -> Self {
        Self { language, optimize: Optimize::default(), package: None }
    }

    /// Sets whether the tables are optimized for speed or for size.
    pub fn optimize(self, optimize: Optimize) -> Self {
        Self { optimize, ..self }
    }

    /// Sets the package name of a Go file. The default is `tables`.
    pub fn package(self, name: &str) -> Self {
        Self { package: Some(name.to_owned()), ..self }
    }

    /// Generates a source file with one lookup function for each of `tables`, in order.
    ///
    /// # Errors
    /// Returns an error if `tables` is empty, if a name is reserved in the language, if two names
    /// clash, or if a package is set for a language other than Go.
    pub fn emit(&self, tables: &[Table]) -> Result<Source, Error> {
        if tables.is_empty() {
            return Err(Error::new(
                "there is no table to write; ask for one, such as is_start=XID_Start",
            ));
        }
        if self.package.is_some() && self.language != Language::Go {
            return Err(Error::new("only a Go file has a package; leave the package out"));
        }
        let packed = Vec::from_iter(tables.iter().map(|table| Packed::new(table, self.optimize)));
        let request = Request {
            head: &head::lines(&self.arguments(tables)),
            package: self.package.as_deref().unwrap_or(DEFAULT_PACKAGE),
            tables: &packed,
        };
        let text = print::file(self.language, &request)?;
        Ok(Source { text, tables: packed.iter().map(Summary::of).collect() })
    }

    /// Returns the arguments with which `ucd emit` writes the same file.
    fn arguments(&self, tables: &[Table]) -> Vec<String> {
        let mut options = vec!["--lang", self.language.name()];
        if let Some(package) = &self.package {
            options.extend(["--package", package]);
        }
        if self.optimize != Optimize::default() {
            options.extend(["--optimize", self.optimize.name()]);
        }
        options.into_iter().map(str::to_owned).chain(tables.iter().map(Table::argument)).collect()
    }
}
