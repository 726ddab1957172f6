//! The matcher on whole jobs: a pattern, a text and a way of searching it.
//! docs/matcher-performance.md gives the method.

mod cases;
mod grammar;
mod highlight;
mod job;
mod kinds;
mod regset;
mod sets;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use clap::Parser;
use ucd_bench::corpus::Corpus;
use ucd_bench::report::{self, Detail};
use ucd_bench::task::{self, Case, Task};
use ucd_regex::Level;

use job::{Job, Model};

/// The cap on a job's ratio, so that a few pathological cases of a peer cannot dominate a row.
const HIGHEST_RATIO: f64 = 10.0;

/// `cargo xtask bench` documents these, and passes them on.
#[derive(Parser)]
struct Options {
    #[arg(long)]
    jobs: Option<PathBuf>,
    #[arg(long, requires = "samples")]
    grammars: Option<PathBuf>,
    #[arg(long)]
    samples: Option<PathBuf>,
    #[arg(long)]
    corpus: Option<PathBuf>,
    #[arg(long)]
    json: bool,
    #[arg(long, value_delimiter = ',')]
    only: Vec<String>,
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u8).range(1..))]
    runs: u8,
}

type MakeCases = for<'j> fn(&'j Job) -> Result<Vec<Case<'j>>>;

/// A row of the report.
struct Plan<'j> {
    id: &'static str,
    peer: &'static str,
    target: f64,
    floor: Option<f64>,
    jobs: Vec<&'j Job>,
    cases: MakeCases,
}

fn plans<'j>(given: &'j [Job], own: &'j [Job], rules: &'j [Job]) -> [Plan<'j>; 9] {
    let (compiles, searches): (Vec<_>, Vec<_>) =
        given.iter().partition(|job| job.model == Model::Compile);
    let (tokenizers, searches): (Vec<_>, Vec<_>) =
        searches.into_iter().partition(|job| job.name.starts_with("tokenize/"));
    let scalar = |id, jobs| Plan {
        id,
        peer: "regex",
        target: 1.5,
        floor: Some(0.5),
        jobs,
        cases: |job| Ok(vec![cases::search(job, Level::Scalar)?]),
    };
    let cluster = |id, jobs| Plan {
        id,
        peer: "regex",
        target: 1.2,
        floor: Some(0.25),
        jobs,
        cases: |job| Ok(vec![cases::search(job, Level::Cluster)?]),
    };
    let as_bytes = |id, cases| Plan {
        id,
        peer: "ours on a str",
        target: 0.9,
        floor: None,
        jobs: searches.clone(),
        cases,
    };
    [
        scalar("jobs-scalar", searches.clone()),
        cluster("jobs-cluster", searches.clone()),
        Plan {
            id: "jobs-compile",
            peer: "regex",
            target: 1.0,
            floor: None,
            jobs: compiles,
            cases: cases::compile,
        },
        Plan {
            id: "jobs-tokenize",
            peer: "PCRE2's JIT",
            target: 1.2,
            floor: None,
            jobs: tokenizers,
            cases: |job| Ok(vec![cases::tokenize(job)?]),
        },
        scalar("kinds-scalar", own.iter().collect()),
        cluster("kinds-cluster", own.iter().collect()),
        as_bytes("bytes-scalar", |job| Ok(vec![cases::as_bytes(job, Level::Scalar)?])),
        as_bytes("bytes-cluster", |job| Ok(vec![cases::as_bytes(job, Level::Cluster)?])),
        Plan {
            id: "set-lines",
            peer: "regex",
            target: 1.0,
            floor: None,
            jobs: rules.iter().collect(),
            cases: sets::cases,
        },
    ]
}

/// The geometric mean of the capped ratios. A row with cases at each level counts by the lower level.
fn capped_mean(details: &[Detail]) -> f64 {
    let (scalar, others): (Vec<_>, Vec<_>) =
        details.iter().partition(|detail| detail.name.ends_with(cases::AT_SCALAR_LEVEL));
    let mean = |details: Vec<&Detail>| {
        let logarithms = details.iter().map(|detail| detail.ratio.min(HIGHEST_RATIO).ln());
        (logarithms.sum::<f64>() / details.len() as f64).exp()
    };
    [scalar, others].into_iter().filter(|it| !it.is_empty()).map(mean).fold(f64::INFINITY, f64::min)
}

fn run(options: &Options) -> Result<bool> {
    let given = options.jobs.as_deref().map(job::read).transpose()?.unwrap_or_default();
    let languages = match options.grammars.as_ref().zip(options.samples.as_ref()) {
        Some((grammars, samples)) => grammar::read(grammars, samples)?,
        None => Vec::new(),
    };
    let own = kinds::jobs(&Corpus::load(options.corpus.as_deref())?);
    let (rules, mut tasks) = (sets::jobs(), Vec::new());
    // `jobs-scalar/08` picks the jobs of that row whose names start with `08`.
    let is_wanted = |id: &str, name: &str| {
        let path = format!("{id}/{name}");
        let names =
            |only: &String| only.strip_suffix('$').map_or(path.starts_with(only), |it| it == id);
        options.only.is_empty() || options.only.iter().any(names)
    };
    let plans = plans(&given, &own, &rules).into_iter().filter(|_| options.jobs.is_some());
    for Plan { id, peer, target, floor, jobs, cases } in plans {
        let mut task = Task::new(id, peer, target, Vec::new());
        task.floor = floor;
        for job in jobs.into_iter().filter(|job| is_wanted(id, &job.name)) {
            task.cases.extend(cases(job).with_context(|| format!("{id} on {}", job.name))?);
        }
        tasks.extend((!task.cases.is_empty()).then_some(task));
    }
    for (id, target, case) in highlight::ROWS {
        let wanted = languages.iter().filter(|language| is_wanted(id, &language.name));
        let cases = wanted
            .map(|it| case(it).with_context(|| format!("{id} on {}", it.name)))
            .collect::<Result<Vec<_>>>()?;
        tasks.extend((!cases.is_empty()).then(|| Task::new(id, "OnigRegSet", target, cases)));
    }
    ensure!(
        !tasks.is_empty(),
        "no task with any jobs starts with {}; run without --only to see them all",
        options.only.join(" or ")
    );
    let mut rows = task::measure(&tasks, options.runs.into());
    rows.iter_mut().for_each(|row| row.ratio = capped_mean(&row.details));

    report::print(&rows, if options.json { report::json } else { report::table })
}

fn main() -> ExitCode {
    report::exit_code(run(&Options::parse()))
}
