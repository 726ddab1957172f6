//! The command line, and the jobs that it selects.

use std::path::PathBuf;

use anyhow::{Context, Result};
use clap::Parser;
use ucd_bench::recipe::Goal;
use ucd_bench::report::{Detail, Row};
use ucd_bench::task::{self, Case, Task};

use crate::cases::AT_SCALAR_LEVEL;

/// The cap on a job's ratio, so that a few pathological cases of a peer cannot dominate a row.
const HIGHEST_RATIO: f64 = 10.0;

/// `cargo xtask bench` documents these, and passes them on.
#[derive(Parser)]
pub struct Options {
    #[arg(long)]
    pub jobs: Option<PathBuf>,
    #[arg(long)]
    pub patterns: Option<PathBuf>,
    #[arg(long, requires = "samples")]
    pub grammars: Option<PathBuf>,
    #[arg(long)]
    pub samples: Option<PathBuf>,
    #[arg(long)]
    pub corpus: Option<PathBuf>,
    #[arg(long)]
    pub json: bool,
    #[arg(long, value_delimiter = ',')]
    pub only: Vec<String>,
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u8).range(1..))]
    runs: u8,
}

/// A subject of a row, which `--only` can pick by its name.
pub trait Named {
    fn name(&self) -> &str;
}

impl Options {
    /// Returns whether `--only` picks a job. `jobs-scalar/08` picks the jobs of that row whose names
    /// start with `08`.
    pub fn picks(&self, id: &str, name: &str) -> bool {
        let path = format!("{id}/{name}");
        let names =
            |only: &String| only.strip_suffix('$').map_or(path.starts_with(only), |it| it == id);
        self.only.is_empty() || self.only.iter().any(names)
    }

    /// Times the cases of each subject that is picked. Returns `None` if none is.
    pub fn time<'s, S: Named + 's>(
        &self,
        Goal { id, peer, target, floor }: Goal,
        subjects: impl IntoIterator<Item = &'s S>,
        cases: impl Fn(&'s S) -> Result<Vec<Case<'s>>>,
    ) -> Result<Option<Row>> {
        let mut task = Task { id, peer, target, floor, cases: Vec::new() };
        for subject in subjects.into_iter().filter(|it| self.picks(id, it.name())) {
            let name = subject.name();
            task.cases.extend(cases(subject).with_context(|| format!("{id} on {name}"))?);
        }
        if task.cases.is_empty() {
            return Ok(None);
        }
        let row = task::measure(&[task], self.runs.into()).pop();
        Ok(row.map(|row| Row { ratio: capped_mean(&row.details), ..row }))
    }
}

/// The geometric mean of the capped ratios. A row with cases at each level counts by the lower level.
fn capped_mean(details: &[Detail]) -> f64 {
    let (scalar, others): (Vec<_>, Vec<_>) =
        details.iter().partition(|detail| detail.name.ends_with(AT_SCALAR_LEVEL));
    let mean = |details: Vec<&Detail>| {
        let logarithms = details.iter().map(|detail| detail.ratio.min(HIGHEST_RATIO).ln());
        (logarithms.sum::<f64>() / details.len() as f64).exp()
    };
    [scalar, others].into_iter().filter(|it| !it.is_empty()).map(mean).fold(f64::INFINITY, f64::min)
}
