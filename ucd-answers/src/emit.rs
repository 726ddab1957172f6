//! The answer of `emit`: lookup tables as a source file.

use serde::Serialize;
use ucd_emit::{Resolver, Source, Summary, Table};

use crate::Failure;

/// A source file, and what each of its tables is.
#[derive(Debug, Serialize)]
pub struct Emitted<'a> {
    source: &'a str,
    tables: Vec<EmittedTable<'a>>,
}

#[derive(Debug, Serialize)]
struct EmittedTable<'a> {
    name: &'a str,
    kind: &'static str,
    bytes: usize,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    values: &'a [String],
}

impl<'a> Emitted<'a> {
    /// Describes a source file.
    pub fn of(source: &'a Source) -> Self {
        let describe = |summary: &'a Summary| EmittedTable {
            name: summary.name(),
            kind: summary.kind().name(),
            bytes: summary.bytes(),
            values: summary.values(),
        };
        Self { source: source.text(), tables: source.tables().iter().map(describe).collect() }
    }
}

/// Reads the table `NAME=WHAT`. A failure names the class at fault, or else the whole table.
pub fn table(
    name: &str,
    what: &str,
    resolver: &mut impl Resolver<Error = Failure>,
) -> Result<Table, Failure> {
    Table::with_resolver(name, what, resolver).map_err(|failure| match failure.input() {
        Some(_) => failure,
        None => failure.of(&format!("{name}={what}")),
    })
}
