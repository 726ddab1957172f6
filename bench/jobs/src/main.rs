//! The matcher on whole jobs: a pattern, a text and a way of searching it.
//! docs/matcher-performance.md gives the method.

mod binary;
mod cases;
mod job;
mod kinds;
#[cfg(not(target_family = "wasm"))]
mod native;
mod options;
mod recorded;
mod rows;
mod sets;
mod spelt;

use std::process::ExitCode;

use anyhow::{Result, ensure};
use clap::Parser;
use ucd_bench::report;

use options::Options;

fn run(options: &Options) -> Result<bool> {
    let rows = [
        rows::measure,
        #[cfg(not(target_family = "wasm"))]
        native::measure,
    ];
    let rows = rows.iter().map(|measure| measure(options)).collect::<Result<Vec<_>>>()?;
    let rows = Vec::from_iter(rows.into_iter().flatten());
    ensure!(
        !rows.is_empty(),
        "no task with any jobs starts with {}; run without --only to see them all",
        options.only.join(" or ")
    );
    report::print(&rows, if options.json { report::json } else { report::table })
}

fn main() -> ExitCode {
    report::exit_code(run(&Options::parse()))
}
