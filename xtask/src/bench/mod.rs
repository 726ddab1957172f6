//! `cargo xtask bench`: runs one of the benchmark crates, each of which is a workspace of its own.

mod inputs;

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::Result;
use xshell::{Cmd, Shell};

use crate::command::{Outcome, cargo, run_checker};
use crate::site::Web;
use inputs::Inputs;

const TIMING_FLAGS: [&str; 9] =
    ["corpus", "jobs", "patterns", "grammars", "web", "json", "only", "runs", "chart"];

#[derive(Debug, clap::Args)]
pub(crate) struct Options {
    /// A folder of UTF-8 .txt files [default: seeded text made from the tables]
    #[arg(long, value_name = "DIR")]
    corpus: Option<PathBuf>,
    /// Time the matcher instead, on the jobs.jsonl of this folder and on jobs of our own
    #[arg(long, value_name = "DIR", conflicts_with = "chart")]
    jobs: Option<PathBuf>,
    /// Time the matcher on --jobs as a wasm32 program with simd128, under node
    #[arg(long, requires = "jobs", conflicts_with_all = ["patterns", "grammars"])]
    wasm: bool,
    /// Time the matcher instead, on the uap.jsonl, grok.jsonl and textmate.jsonl of this folder
    #[arg(long, value_name = "DIR", conflicts_with = "chart")]
    patterns: Option<PathBuf>,
    /// Time the matcher instead, on the TextMate grammars of this folder
    #[arg(long, value_name = "DIR", requires = "samples", conflicts_with = "chart")]
    grammars: Option<PathBuf>,
    /// The source code for --grammars, as JSON Lines with the keys `grammar` and `text`
    #[arg(long, value_name = "FILE", requires = "grammars")]
    samples: Option<PathBuf>,
    /// Time the page instead, and the npm package on any --jobs and --grammars
    #[arg(long, conflicts_with_all = ["corpus", "patterns", "wasm", "chart"])]
    web: bool,
    /// Print JSON Lines
    #[arg(long)]
    json: bool,
    /// Run only the tasks whose ids start with one of these; one that ends in `$` names that id alone
    #[arg(long, value_name = "TASK,…")]
    only: Option<String>,
    /// Report the median of this many runs
    #[arg(long, value_name = "N", default_value_t = 5, value_parser = clap::value_parser!(u8).range(1..))]
    runs: u8,
    /// Draw the speed ratios into this SVG file
    #[arg(long, value_name = "FILE")]
    chart: Option<PathBuf>,
    /// List the public inputs of the documented figures, with their sources, and time nothing
    #[arg(long, conflicts_with_all = TIMING_FLAGS, conflicts_with = "fetch_corpus")]
    inputs: bool,
    /// Download the corpus of the documented figures into this folder, and time nothing
    #[arg(long, value_name = "DIR", conflicts_with_all = TIMING_FLAGS)]
    fetch_corpus: Option<PathBuf>,
}

pub(crate) fn run(root: &Path, options: &Options, report: &mut dyn Write) -> Result<Outcome> {
    if options.inputs {
        return Inputs::load(root)?.list(report);
    }
    if let Some(folder) = &options.fetch_corpus {
        return Inputs::load(root)?.fetch_corpus(folder, report);
    }
    let (shell, web) = (Shell::new()?, options.web.then(|| Web::prepare(root)).transpose()?);
    let program = match &web {
        Some(web) => built_for_web(web)?,
        None => benchmark_crate(&shell, root, options),
    };
    let (json, runs) = (options.json.then_some("--json"), options.runs.to_string());
    let mut program = program.args(["--", "--runs", &runs]).args(json);
    for (flag, path) in [
        ("--corpus", &options.corpus),
        ("--chart", &options.chart),
        ("--jobs", &options.jobs),
        ("--patterns", &options.patterns),
        ("--grammars", &options.grammars),
        ("--samples", &options.samples),
    ] {
        if let Some(path) = path {
            program = program.arg(flag).arg(std::path::absolute(path)?);
        }
    }
    run_checker(program.args(options.only.iter().flat_map(|tasks| ["--only", tasks])))
}

fn built_for_web(web: &Web) -> Result<Cmd<'_>> {
    web.build_package()?;
    web.build_page()?;
    web.build_peer()?;
    Ok(web.npm(&["run", "--silent", "bench"]))
}

fn benchmark_crate<'a>(shell: &'a Shell, root: &Path, options: &Options) -> Cmd<'a> {
    let is_for_matcher =
        [&options.jobs, &options.patterns, &options.grammars].iter().any(|it| it.is_some());
    let manifest =
        root.join(if is_for_matcher { "bench/jobs" } else { "bench" }).join("Cargo.toml");
    let cargo = match options.wasm {
        true => (shell.cmd(root.join(".ci/cross")).args(["cargo", "wasm32"]))
            .env("RUSTFLAGS", "-Ctarget-feature=+simd128")
            .env("UCD_WASI_ROOT", "/"),
        false => shell.cmd(cargo()),
    };
    cargo.args(["run", "--quiet", "--release", "--manifest-path"]).arg(manifest)
}
