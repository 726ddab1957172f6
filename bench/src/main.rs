//! Speed and size beside the peer crates. docs/performance.md gives the method.

mod chart;
mod corpus;
mod growth;
mod lookups;
mod matcher;
mod names;
mod programs;
mod report;
mod resolving;
mod scanning;
mod task;

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use clap::Parser;

use corpus::Corpus;
use report::Row;

/// `cargo xtask bench` documents these, and passes them on.
#[derive(Parser)]
struct Options {
    #[arg(long)]
    corpus: Option<PathBuf>,
    #[arg(long)]
    json: bool,
    #[arg(long, value_delimiter = ',')]
    only: Vec<String>,
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u8).range(1..))]
    runs: u8,
    #[arg(long)]
    chart: Option<PathBuf>,
}

fn run(options: &Options) -> Result<bool> {
    let corpus = options.corpus.as_deref().map_or_else(Corpus::seeded, Corpus::read)?;
    let is_wanted = |id: &str| {
        options.only.is_empty() || options.only.iter().any(|start| id.starts_with(start))
    };
    let groups = [
        lookups::tasks,
        scanning::run_tasks,
        resolving::tasks,
        scanning::text_tasks,
        names::tasks,
        matcher::tasks,
    ];
    let mut tasks = Vec::new();
    for group in groups {
        tasks.extend(group(&corpus)?.into_iter().filter(|task| is_wanted(task.id)));
    }
    let runs = options.runs.into();
    let mut rows = task::measure(&tasks, runs);
    if let Some(path) = &options.chart {
        std::fs::write(path, chart::draw(&rows))
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    let growth = Vec::from_iter(growth::tasks().into_iter().filter(|task| is_wanted(task.id)));
    rows.extend(task::measure(&growth, runs));
    rows.extend(programs::measure(&is_wanted, runs)?);
    ensure!(
        !rows.is_empty(),
        "no task id starts with {}; run without --only to see them all",
        options.only.join(" or ")
    );

    let text = if options.json { report::json(&rows) } else { report::table(&rows) };
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(rows.iter().all(Row::meets_target)),
    }
}

fn main() -> ExitCode {
    match run(&Options::parse()) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => {
            eprintln!("some targets were missed");
            ExitCode::from(1)
        }
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::from(2)
        }
    }
}
