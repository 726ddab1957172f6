//! Generates lookups that scan a run-length encoding, which is the smallest layout for most tables.
//!
//! Each run is stored as its length in one byte. The runs are grouped in chunks, and only a chunk
//! stores its start. The last run of a chunk has the length 0, for "to the end", so a run too long
//! for a byte costs nothing but a new chunk. Runs that start at 0, 65, 91, 5000 and 5004 become the
//! chunks `0, 5000` and the lengths `65, 26, 0, 4, 0`.
//!
//! A lookup gets a starting chunk from a small index, advances to the chunk that contains the
//! argument, and then subtracts lengths until it is inside a run. Chunks are shorter where lookups
//! are frequent. A table of few runs does better as a plain list of where each run ends.

use std::ops::Range;

use super::cost::{Cost, Frontier, RARE_BRANCH, Usage};
use super::lookup::Comparison::{LessOrEqual, NotEqual};
use super::lookup::{Array, Condition, Expr, Operator, Piece, Statement};
use super::run_values::RunValues;
use super::values::mask;
use crate::column::{Column, width_of};

/// The most iterations of either loop in one lookup.
const MOST_STEPS: usize = 48;
/// With more runs than this a trie is about as small, and the search would be slow.
const MOST_RUNS: usize = 1 << 16;
/// The operations of one loop iteration.
const STEP: u64 = 6;

/// Adds to `frontier` candidate pieces that scan the runs of `values`, for the arguments in
/// `range`.
pub(super) fn offer(values: &[u32], range: Range<u32>, usage: Usage<'_>, frontier: &mut Frontier) {
    for runs in RunValues::each(values).iter().filter(|runs| runs.starts.len() <= MOST_RUNS) {
        let scan = Scan { runs, range: range.clone(), usage };
        scan.offer_plain_list(frontier);
        // Try a range of prices for a chunk. At the lowest, any saving starts a new chunk. At the
        // highest, only a run that is too long does.
        for price in [12, 10, 9, 8, 7, 6, 4, 0].map(|shift| Usage::WHOLE >> shift) {
            scan.offer_chunks(&scan.cut(price), frontier);
        }
    }
}

struct Scan<'a> {
    runs: &'a RunValues,
    range: Range<u32>,
    usage: Usage<'a>,
}

/// The starting position of a linear scan over sorted bounds, and the expected time of the scan
/// from there.
struct Start {
    /// The statements that `position` depends on.
    prelude: Vec<Statement>,
    position: Expr,
    time: u64,
}

impl Scan<'_> {
    fn end_of(&self, run: usize) -> u32 {
        self.runs.starts.get(run + 1).copied().unwrap_or(self.range.end)
    }

    fn weight(&self, range: Range<u32>) -> u64 {
        self.usage.weight(range.start.max(self.range.start)..range.end.max(self.range.start))
    }

    fn offer_plain_list(&self, frontier: &mut Frontier) {
        let ends = Vec::from_iter((0..self.runs.starts.len()).map(|run| self.end_of(run)));
        let array = Array::new("ends", &Column::new(&ends));
        for start in self.starts(&ends) {
            let statements = vec![
                Statement::LetMutable("run", start.position),
                step_while("run", array.at(Expr::Variable("run"))),
            ];
            self.offer([start.prelude, statements].concat(), start.time, frontier);
        }
    }

    /// Adds the candidates for one division into chunks. `firsts` has the first run of each chunk.
    fn offer_chunks(&self, firsts: &[usize], frontier: &mut Frontier) {
        let (mut lengths, mut ends, mut time) = (Vec::new(), Vec::new(), 0);
        for (chunk, &first) in firsts.iter().enumerate() {
            let last = firsts.get(chunk + 1).map_or(self.runs.starts.len(), |&next| next) - 1;
            for run in first..=last {
                let range = self.runs.starts[run]..self.end_of(run);
                lengths.push(if run == last { 0 } else { range.len() as u32 });
                time += self.weight(range) * loop_cost(run - first);
            }
            ends.push(self.end_of(last));
        }
        let chunks = Chunks::new(&ends, firsts);
        let [chunk, run, rest] = ["chunk", "run", "rest"].map(Expr::Variable);
        let length = Array::new("lengths", &Column::new(&lengths)).at(run);
        let is_past = vec![
            Condition(length.clone(), NotEqual, 0.into()),
            Condition(length.clone(), LessOrEqual, rest),
        ];
        let next_run = vec![
            Statement::Update("rest", Operator::Subtract, length),
            Statement::Update("run", Operator::Add, 1.into()),
        ];
        for start in self.starts(&ends) {
            let statements = vec![
                Statement::LetMutable("chunk", start.position),
                step_while("chunk", chunks.start(chunk.clone() + 1)),
                Statement::LetMutable("run", chunks.first_run(chunk.clone())),
                Statement::LetMutable("rest", Expr::Argument - chunks.start(chunk.clone())),
                Statement::While(is_past.clone(), next_run.clone()),
            ];
            self.offer([start.prelude, statements].concat(), start.time + time, frontier);
        }
    }

    /// Adds one candidate. `statements` must leave the run's index in the variable `run`, and
    /// `time` is the expected time of their loops.
    fn offer(&self, mut statements: Vec<Statement>, time: u64, frontier: &mut Frontier) {
        statements.extend(self.runs.statements.iter().cloned());
        let piece = Piece { end: self.range.end, statements, value: self.runs.value.clone() };
        let cost = Cost::of(&piece, self.weight(self.range.clone()));
        frontier.consider(cost.plus(Cost { bytes: 0, time }), piece);
    }

    /// Divides the runs into chunks by dynamic programming, minimizing the expected loop iterations
    /// plus `price` for each chunk. Returns the first run of each chunk.
    fn cut(&self, price: u64) -> Vec<usize> {
        let starts = &self.runs.starts;
        let weights =
            Vec::from_iter((0..starts.len()).map(|run| self.weight(starts[run]..self.end_of(run))));
        // `best[i]` is the least cost of the runs from `i` on, and the run at which their second
        // chunk starts.
        let mut best = vec![(0, 0); starts.len() + 1];
        for first in (0..starts.len()).rev() {
            let (mut cost, mut least) = (price, (u64::MAX, 0));
            for last in (first..starts.len()).take(MOST_STEPS) {
                cost += weights[last] * (last - first) as u64;
                least = least.min((cost + best[last + 1].0, last + 1));
                // A run too long for a byte must be the last of its chunk.
                if self.end_of(last) - starts[last] > u8::MAX.into() {
                    break;
                }
            }
            best[first] = least;
        }
        let next = |&first: &usize| Some(best[first].1).filter(|&next| next < starts.len());
        std::iter::successors(Some(0), next).collect()
    }

    /// Lists the ways to start a scan for the first of `ends` above the argument: at 0, or from an
    /// index keyed by the argument's high bits. The index may be truncated, and its last bucket
    /// then covers the rest.
    fn starts(&self, ends: &[u32]) -> Vec<Start> {
        let mut starts = Vec::from_iter(self.start(ends, 0, 1));
        for shift in 6..=16 {
            let whole = ((self.range.end - 1) >> shift) + 1;
            let shorter = (2..12).map(|bits| 1 << bits).filter(|&buckets| buckets < whole);
            let sizes =
                shorter.chain([whole]).filter(|&buckets| buckets as usize <= 8 * ends.len());
            starts.extend(sizes.filter_map(|buckets| self.start(ends, shift, buckets)));
        }
        starts
    }

    /// Builds an index of `buckets` entries, each covering `1 << shift` arguments. Returns `None`
    /// if a scan could exceed [`MOST_STEPS`].
    fn start(&self, ends: &[u32], shift: u32, buckets: u32) -> Option<Start> {
        let (mut index, mut time, mut position) = (Vec::new(), 0, 0);
        for bucket in 0..buckets {
            let mut from = bucket << shift;
            let to = if bucket + 1 == buckets { self.range.end } else { from + (1 << shift) };
            let first = position;
            index.push(first as u32);
            // Simulate the scan for each range of arguments in the bucket, and add up its time.
            while from < to {
                if position - first > MOST_STEPS {
                    return None;
                }
                let end = ends[position];
                time += self.weight(from..end.min(to)) * loop_cost(position - first);
                position += usize::from(end <= to);
                from = end;
            }
        }
        let (index, bucket) = (Array::new("index", &Column::new(&index)), Expr::Argument >> shift);
        let (prelude, position) = if buckets == 1 {
            (Vec::new(), 0.into())
        } else if buckets << shift < self.range.end {
            (Statement::clamp("bucket", bucket, buckets - 1), index.at(Expr::Variable("bucket")))
        } else {
            (Vec::new(), index.at(bucket))
        };
        Some(Start { prelude, position, time })
    }
}

/// Returns the operations of `count` loop iterations. The loop's exit is mispredicted unless it
/// comes at once.
fn loop_cost(count: usize) -> u64 {
    if count == 0 { 0 } else { RARE_BRANCH + STEP * count as u64 }
}

/// Builds `while bound <= argument { variable += 1 }`.
fn step_while(variable: &'static str, bound: Expr) -> Statement {
    let step = Statement::Update(variable, Operator::Add, 1.into());
    Statement::While(vec![Condition(bound, LessOrEqual, Expr::Argument)], vec![step])
}

/// Where each chunk starts, and the number of its first run. An extra chunk marks the end.
enum Chunks {
    /// The start and the run packed in one word, with the run in the low `run_bits` bits.
    Joined {
        words: Array,
        run_bits: u32,
    },
    Apart {
        starts: Array,
        first_runs: Array,
    },
}

impl Chunks {
    fn new(ends: &[u32], first_runs: &[usize]) -> Self {
        let starts = [&[0], ends].concat();
        let first_runs = Vec::from_iter(first_runs.iter().map(|&run| run as u32));
        let run_bits = u32::from(width_of(&first_runs));
        if u32::from(width_of(&starts)) + run_bits > u32::BITS {
            let first_runs = Array::new("first_runs", &Column::new(&first_runs));
            return Self::Apart { starts: Array::new("starts", &Column::new(&starts)), first_runs };
        }
        let both = starts.iter().zip(first_runs.iter().chain([&0]));
        let words = Vec::from_iter(both.map(|(start, run)| start << run_bits | run));
        Self::Joined { words: Array::new("chunks", &Column::new(&words)), run_bits }
    }

    fn start(&self, chunk: Expr) -> Expr {
        match self {
            Self::Joined { words, run_bits } => words.at(chunk) >> *run_bits,
            Self::Apart { starts, .. } => starts.at(chunk),
        }
    }

    fn first_run(&self, chunk: Expr) -> Expr {
        match self {
            Self::Joined { words, run_bits } => words.at(chunk) & mask(*run_bits),
            Self::Apart { first_runs, .. } => first_runs.at(chunk),
        }
    }
}
