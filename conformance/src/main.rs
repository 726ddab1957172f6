//! Tests the built crates against Unicode's data files and, on request, against real regex engines.
//!
//! The files are read here by a reader that shares no code with the generator, so that one
//! misreading cannot hide on both sides.

mod aliases;
mod boundaries;
mod case;
mod classes;
mod column;
mod composite;
mod corpora;
mod emitted;
mod emoji;
mod engines;
mod expected;
mod matcher;
mod names;
mod node_faults;
mod normalization;
mod parallel;
mod pcre2;
mod plain_nfd;
mod programs;
mod properties;
mod ranges;
mod reader;
mod replacing;
mod report;
mod runner;
mod security;
mod syntaxes;
mod typed;
mod width;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Result, ensure};
use clap::Parser;
use clap::builder::PossibleValuesParser;
use ucd_tables::UNICODE_VERSION;

use crate::reader::Source;
use crate::report::{Check, Report};

/// A group of checks that `--only` can name.
struct Suite(&'static str, fn(&Source, &Arguments) -> Result<Vec<Check>>);

const DATA_SUITES: &[Suite] = &[
    Suite("properties", |source, _| properties::check(source)),
    Suite("composite", |source, _| composite::check(source)),
    Suite("case", |source, _| case::check(source)),
    Suite("names", |source, _| names::check(source)),
    Suite("boundaries", |source, _| boundaries::check(source)),
    Suite("normalization", |source, _| normalization::check(source)),
    Suite("security", |source, _| security::check(source)),
    Suite("emoji", |source, _| emoji::check(source)),
    Suite("width", |source, _| width::check(source)),
];

const ENGINE_SUITES: &[Suite] = &[
    Suite("emit", |source, _| emitted::check(source)),
    Suite("exports", |_, _| engines::check_exports()),
    Suite("engine-names", |source, _| engines::check_names(source)),
    Suite("targets", |_, _| engines::translations::check_targets()),
    Suite("shares", |_, _| Ok(vec![engines::translations::shares::check()?])),
    Suite("translations", |_, arguments| engines::translations::check(&arguments.seed)),
    Suite("matcher", |_, arguments| Ok(matcher::check(&arguments.seed))),
    Suite("syntaxes", |_, arguments| syntaxes::check(&arguments.seed)),
    Suite("syntax-names", |source, _| syntaxes::names::check(source)),
    Suite("templates", |_, arguments| replacing::check(&arguments.seed)),
    Suite("corpora", |_, arguments| corpora::check(arguments.corpora.as_deref())),
    Suite("width-peers", |source, _| width::check_peers(source)),
];

/// Tests the built crates against Unicode's data files. Exits with 1 if a check fails, and with 2
/// if one cannot run.
#[derive(Parser)]
struct Arguments {
    /// An unpacked UCD of the version that the tables were generated from
    #[arg(long, value_name = "DIR")]
    data: PathBuf,
    /// Also run exported classes and patterns in real regex engines
    #[arg(long)]
    engines: bool,
    /// Run only these suites
    #[arg(long, value_name = "SUITE", value_delimiter = ',', value_parser = suite_names())]
    only: Vec<String>,
    /// Draw the random patterns of the engine checks from each of these seeds
    #[arg(long, value_name = "NUMBER", value_delimiter = ',', default_value = "0")]
    seed: Vec<u64>,
    /// A folder of patterns from real software, for the suite `corpora`
    #[arg(long, value_name = "DIR", env = "UCD_CORPORA")]
    corpora: Option<PathBuf>,
}

fn suite_names() -> PossibleValuesParser {
    PossibleValuesParser::new(DATA_SUITES.iter().chain(ENGINE_SUITES).map(|Suite(name, _)| name))
}

fn main() -> ExitCode {
    match run(Arguments::parse()) {
        Ok(report) if report.passed() => ExitCode::SUCCESS,
        Ok(_) => ExitCode::from(1),
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::from(2)
        }
    }
}

fn run(arguments: Arguments) -> Result<Report> {
    let source = Source::new(arguments.data.clone());
    let version = source.version()?;
    ensure!(
        version == UNICODE_VERSION.to_string(),
        "the files are of Unicode {version} and the tables of {UNICODE_VERSION}; \
         run `cargo xtask regen` on these files, or point --data at the others"
    );
    println!("Unicode {version}");

    let is_named = |Suite(name, _): &&Suite| arguments.only.iter().any(|only| only == name);
    let has_engines = arguments.engines || ENGINE_SUITES.iter().any(|suite| is_named(&suite));
    if has_engines {
        pcre2::load()?;
    }
    let suites = DATA_SUITES.iter().chain(if has_engines { ENGINE_SUITES } else { &[] });
    let mut report = Report::default();
    for Suite(name, run) in suites.filter(|suite| arguments.only.is_empty() || is_named(suite)) {
        if *name == "corpora" && arguments.only.is_empty() && arguments.corpora.is_none() {
            println!("not run: the suite `corpora`, since UCD_CORPORA names no folder of patterns");
            continue;
        }
        for check in run(&source, &arguments)? {
            report.print(&check);
        }
    }
    report.print_total();
    Ok(report)
}
