//! Measures the rows that are asked for, and prints them.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use clap::Parser;
use ucd_bench::corpus::Corpus;
use ucd_bench::recipe::Selection;
use ucd_bench::report;
use ucd_bench::{
    builds, chart, cost, growth, layout, layouts, lookups, matcher, names, programs, resolving,
    scanning, segmenting, task, transforming, wasm,
};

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
    let (folder, runs) = (options.corpus.as_deref(), options.runs.into());
    let (corpus, selection) = (Corpus::load(folder)?, Selection(&options.only));
    corpus.notes.iter().for_each(|note| eprintln!("note: {note}"));
    let recipes = [
        lookups::RECIPES,
        scanning::RECIPES,
        resolving::RECIPES,
        segmenting::RECIPES,
        layout::RECIPES,
        transforming::RECIPES,
        names::RECIPES,
        wasm::RECIPES,
    ];
    let mut tasks = selection.prepare(&recipes.concat(), &corpus)?;
    if selection.touches("match-") {
        tasks.extend(matcher::tasks(&corpus)?.into_iter().filter(|task| selection.has(task.id)));
    }
    let mut rows = task::measure(&tasks, runs);
    rows.extend(builds::measure(&selection, folder, runs)?);
    if let Some(path) = &options.chart {
        std::fs::write(path, chart::draw(&rows))
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    rows.extend(task::measure(&selection.prepare(growth::RECIPES, &corpus)?, runs));
    rows.extend(layouts::measure(&selection, &corpus, runs)?);
    rows.extend(programs::measure(&selection, runs)?);
    rows.extend(cost::measure(&selection)?);
    ensure!(
        !rows.is_empty(),
        "no task id starts with {}; run without --only to see them all",
        options.only.join(" or ")
    );

    report::print(&rows, if options.json { report::json } else { report::table })
}

fn main() -> ExitCode {
    report::exit_code(run(&Options::parse()))
}
