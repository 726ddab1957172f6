//! Holds the built crates against Unicode's raw files and, on request, against real regex engines.
//!
//! The files are read here by a reader that shares no code with the generator, so that one
//! misreading cannot hide on both sides.

mod aliases;
mod boundaries;
mod case;
mod classes;
mod column;
mod composite;
mod emoji;
mod engines;
mod expected;
mod matcher;
mod names;
mod normalization;
mod parallel;
mod plain_nfd;
mod properties;
mod ranges;
mod reader;
mod report;
mod security;
mod syntaxes;
mod typed;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Result, ensure};
use clap::Parser;
use ucd_tables::UNICODE_VERSION;

use crate::reader::Source;
use crate::report::{Check, Report};

type Suite = fn(&Source) -> Result<Vec<Check>>;

const DATA_SUITES: &[Suite] = &[
    properties::check,
    composite::check,
    case::check,
    names::check,
    boundaries::check,
    normalization::check,
    security::check,
    emoji::check,
];

const ENGINE_SUITES: &[Suite] = &[engines::check, matcher::check, syntaxes::check];

/// Holds the built crates against Unicode's raw files. Exits with 1 if a check fails, and with 2
/// if one cannot run.
#[derive(Parser)]
struct Arguments {
    /// An unpacked UCD of the version that the tables were generated from
    #[arg(long, value_name = "DIR")]
    data: PathBuf,
    /// Also run exported classes and patterns in real regex engines
    #[arg(long)]
    engines: bool,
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
    let source = Source::new(arguments.data);
    let version = source.version()?;
    ensure!(
        version == UNICODE_VERSION.to_string(),
        "the files are of Unicode {version} and the tables of {UNICODE_VERSION}; \
         run `cargo xtask regen` on these files, or point --data at the others"
    );
    println!("Unicode {version}");

    let engine_suites = if arguments.engines { ENGINE_SUITES } else { &[] };
    let mut report = Report::default();
    for suite in DATA_SUITES.iter().chain(engine_suites) {
        for check in suite(&source)? {
            report.print(&check);
        }
    }
    report.print_total();
    Ok(report)
}
