//! Measures the output of `ucd emit` beside its peers. docs/emit.md gives the method.

mod c;
mod rust;
mod scripts;
mod subject;
mod workshop;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;
use ucd_bench::corpus::Corpus;
use ucd_bench::report;

use crate::subject::{Subject, Texts};
use crate::workshop::Workshop;

/// The tables that the targets are set on.
const DOZEN: [&str; 12] = [
    "XID_Continue",
    "L+M+Nd+Pc",
    "gc",
    "scf",
    "XID_Start",
    "Emoji",
    "Han",
    "sc",
    "ea",
    "GCB",
    "ccc",
    "suc",
];

/// Measures the output of `ucd emit` beside its peers. It needs cc, size, go, node, python3 and
/// packtab 1.9.0 on PATH. Exits with 1 if a target is missed.
#[derive(Parser)]
struct Arguments {
    /// A folder of UTF-8 .txt files [default: seeded text made from the tables]
    #[arg(long, value_name = "DIR")]
    corpus: Option<PathBuf>,
    /// The properties or classes to measure, where + joins classes [default: a dozen]
    #[arg(value_name = "WHAT")]
    tables: Vec<String>,
    /// Measure only these languages
    #[arg(long, value_name = "LANG,…", value_delimiter = ',', value_parser = ["c", "rust", "go", "js", "python"])]
    only: Vec<String>,
    /// Report the median of this many runs
    #[arg(long, value_name = "N", default_value_t = 3, value_parser = clap::value_parser!(u8).range(1..))]
    runs: u8,
    /// Print JSON Lines
    #[arg(long)]
    json: bool,
}

fn main() -> ExitCode {
    report::exit_code(run(&Arguments::parse()))
}

fn run(arguments: &Arguments) -> Result<bool> {
    let texts = Texts::of(&Corpus::load(arguments.corpus.as_deref())?);
    let mut names = Vec::from_iter(arguments.tables.iter().map(String::as_str));
    if names.is_empty() {
        names.extend(DOZEN);
    }
    let workshop = Workshop::new()?;
    let subjects =
        names.iter().map(|name| Subject::new(name, &workshop)).collect::<Result<Vec<_>>>()?;
    let classes = Vec::from_iter(subjects.iter().filter(|subject| subject.is_class()));
    let is_wanted =
        |language| arguments.only.is_empty() || arguments.only.iter().any(|only| only == language);

    let (mut rows, runs) = (Vec::new(), arguments.runs.into());
    if is_wanted("c") {
        rows.extend(c::rows(&workshop, &subjects, &texts, runs)?);
    }
    // The other peers support only classes.
    if is_wanted("rust") && !classes.is_empty() {
        rows.extend(rust::rows(&workshop, &classes, &texts, runs)?);
    }
    for script in scripts::ALL
        .iter()
        .filter(|script| is_wanted(script.language.name()) && !classes.is_empty())
    {
        rows.push(script.row(&workshop, &classes, &texts)?);
    }
    report::print(&rows, if arguments.json { report::json } else { report::table })
}
