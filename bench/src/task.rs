//! Times our code and a peer's in alternating rounds.

use std::hint::black_box;
use std::time::{Duration, Instant};

use anyhow::Result;

use crate::report::{Detail, Row};

const ROUNDS: usize = 9;
/// Short work is repeated until a round takes this long.
const LEAST_ROUND: Duration = Duration::from_micros(500);

/// One row of the report: the geometric mean of its cases.
pub struct Task<'a> {
    pub id: &'static str,
    pub peer: &'static str,
    pub target: f64,
    /// The lowest ratio that any single case may have.
    pub floor: Option<f64>,
    pub cases: Vec<Case<'a>>,
}

/// The amount of work in one call.
#[derive(Clone, Copy)]
pub enum Amount {
    /// Reported in nanoseconds for each.
    Items(usize),
    /// Reported in MB/s.
    Bytes(usize),
}

/// The code to time. Its result depends on all of its work, so that the compiler can drop none.
type Work<'a> = Box<dyn Fn() -> usize + 'a>;

pub struct Case<'a> {
    name: String,
    amount: Amount,
    ours: Work<'a>,
    /// The ways to call the peer, of which the fastest counts.
    theirs: Vec<Work<'a>>,
}

impl<'a> Task<'a> {
    pub fn new(id: &'static str, peer: &'static str, target: f64, cases: Vec<Case<'a>>) -> Self {
        Self { id, peer, target, floor: None, cases }
    }
}

impl<'a> Case<'a> {
    pub fn new(
        name: &str,
        amount: Amount,
        ours: impl Fn() -> usize + 'a,
        theirs: impl Fn() -> usize + 'a,
    ) -> Self {
        Self { name: name.to_owned(), amount, ours: Box::new(ours), theirs: vec![Box::new(theirs)] }
    }

    /// Adds another way of calling the peer.
    pub fn or_theirs(mut self, theirs: impl Fn() -> usize + 'a) -> Self {
        self.theirs.push(Box::new(theirs));
        self
    }

    /// The seconds that a call takes us and the peer.
    fn time(&self) -> (f64, f64) {
        let sides = Vec::from_iter([&self.ours].into_iter().chain(&self.theirs));
        let round = |work: &Work<'_>, calls: u32| {
            let start = Instant::now();
            (0..calls).for_each(|_| _ = black_box(black_box(work)()));
            start.elapsed()
        };
        let enough =
            |work| (0..24).map(|power| 1 << power).find(|&calls| round(work, calls) >= LEAST_ROUND);
        let calls = Vec::from_iter(sides.iter().map(|work| enough(work).unwrap_or(1 << 24)));
        let mut times = vec![Vec::new(); sides.len()];
        for _ in 0..ROUNDS {
            for ((times, work), &calls) in times.iter_mut().zip(&sides).zip(&calls) {
                times.push(round(work, calls).as_secs_f64() / f64::from(calls));
            }
        }
        let medians = Vec::from_iter(times.into_iter().map(median));
        (medians[0], medians[1..].iter().copied().fold(f64::INFINITY, f64::min))
    }
}

pub fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    let mut values = Vec::from_iter(values);
    values.sort_by(f64::total_cmp);
    (values[(values.len() - 1) / 2] + values[values.len() / 2]) / 2.0
}

pub fn geometric_mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len() as f64;
    (values.map(f64::ln).sum::<f64>() / count).exp()
}

/// Runs all the tasks `runs` times over, so that a slow minute spoils only one run of each.
pub fn measure(tasks: &[Task<'_>], runs: usize) -> Vec<Row> {
    let mut times = vec![Vec::new(); tasks.len()];
    for _ in 0..runs {
        for (times, task) in times.iter_mut().zip(tasks) {
            times.push(Vec::from_iter(task.cases.iter().map(Case::time)));
        }
    }
    tasks.iter().zip(times).map(|(task, times)| summarise(task, &times)).collect()
}

fn summarise(task: &Task<'_>, runs: &[Vec<(f64, f64)>]) -> Row {
    let ratio = |&(ours, theirs): &(f64, f64)| theirs / ours;
    let figure = |side: fn(&(f64, f64)) -> f64| {
        let rate = |(case, times): (&Case<'_>, _)| match case.amount {
            Amount::Items(count) => side(times) * 1e9 / count as f64,
            Amount::Bytes(count) => count as f64 / side(times) / 1e6,
        };
        let mean =
            median(runs.iter().map(|run| geometric_mean(task.cases.iter().zip(run).map(rate))));
        let precision = if mean < 10.0 { 2 } else { 0 };
        let unit = if matches!(task.cases[0].amount, Amount::Items(_)) { "ns" } else { "MB/s" };
        format!("{mean:.precision$} {unit}")
    };
    let detail = |(index, case): (usize, &Case<'_>)| Detail {
        name: case.name.clone(),
        ratio: median(runs.iter().map(|run| ratio(&run[index]))),
    };
    Row {
        task: task.id,
        peer: task.peer,
        ratio: median(runs.iter().map(|run| geometric_mean(run.iter().map(ratio)))),
        target: task.target,
        floor: task.floor,
        ours: figure(|times| times.0),
        theirs: figure(|times| times.1),
        details: task.cases.iter().enumerate().map(detail).collect(),
    }
}

/// Fails at the first item on which the two sides differ.
pub fn check_agreement<T: PartialEq + std::fmt::Debug>(
    ours: impl IntoIterator<Item = T>,
    theirs: impl IntoIterator<Item = T>,
) -> Result<()> {
    let (mut ours, mut theirs) = (ours.into_iter(), theirs.into_iter());
    loop {
        match (ours.next(), theirs.next()) {
            (None, None) => return Ok(()),
            (ours, theirs) => {
                anyhow::ensure!(ours == theirs, "we answer {ours:?} and the peer {theirs:?}")
            }
        }
    }
}
