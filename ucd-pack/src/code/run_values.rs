//! Divides a table into runs, and stores the value of each.
//!
//! If two values alternate from run to run, no values are stored: the parity of the run's index
//! gives its value.
//!
//! If two values alternate from index to index, as in `7, 2, 7, 2, 7`, the whole stretch can be one
//! run. The palette then begins with such pairs, and a symbol among them is XORed with the lowest
//! bit of the argument.

use std::collections::BTreeMap;

use super::lookup::{Array, Comparison, Condition, Expr, Operator, Statement};
use super::values::{Coded, Words, distinct};
use crate::column::Column;
use crate::runs::{Run, runs_of};

/// The shortest stretch of alternating values that is worth merging.
const LEAST_STRETCH: usize = 4;

/// The runs of a table, and the code that computes a run's value from the variable `run`.
pub(super) struct RunValues {
    /// The first index of each run.
    pub(super) starts: Vec<u32>,
    pub(super) statements: Vec<Statement>,
    pub(super) value: Expr,
}

impl RunValues {
    /// Lists the ways to store `values`, which must not all be equal.
    pub(super) fn each(values: &[u32]) -> Vec<Self> {
        let runs = runs_of(values);
        let starts = Vec::from_iter(runs.iter().map(|run| run.first));
        let of_runs = Vec::from_iter(runs.iter().map(|run| run.value));
        let plain = |value| Self { starts: starts.clone(), statements: Vec::new(), value };

        let mut all = Vec::from_iter(Self::with_pairs(&runs));
        let parity = Expr::Variable("run") & 1;
        match distinct(of_runs.iter().copied())[..] {
            [0, 1] => all.push(plain(parity ^ of_runs[0])),
            [_, _] => {
                all.push(plain(Coded::with_palette(Vec::new(), &of_runs[..2]).decode(parity)))
            }
            _ => {
                let codings = Coded::each(&of_runs).into_iter();
                all.extend(codings.map(|coded| plain(coded.decode(symbol_of_run(&coded.symbols)))));
            }
        }
        all
    }

    /// Makes one run of each stretch of alternating values, if there is such a stretch.
    fn with_pairs(runs: &[Run]) -> Option<Self> {
        // Each new run as its start, and its values at even and at odd indices.
        let (mut merged, mut rest) = (Vec::new(), runs);
        while let [first, ..] = rest {
            let alternates = |&(at, run): &(usize, &Run)| {
                run.first == run.last && run.value == rest[at % 2].value
            };
            let stretch = rest.iter().enumerate().take_while(alternates).count();
            let (taken, other) =
                if stretch < LEAST_STRETCH { (1, first) } else { (stretch, &rest[1]) };
            let mut values = [first.value, other.value];
            values.rotate_left(first.first as usize % 2);
            merged.push((first.first, values));
            rest = &rest[taken..];
        }

        // Put the alternating pairs first in the palette, each at an even index, so that XOR with 1
        // swaps its two values.
        let (mut palette, mut symbols) = (Vec::new(), BTreeMap::new());
        for &(_, [even, odd]) in merged.iter().filter(|(_, [even, odd])| even != odd) {
            if !symbols.contains_key(&[even, odd]) {
                symbols.extend([[even, odd], [odd, even]].into_iter().zip(palette.len() as u32..));
                palette.extend([even, odd]);
            }
        }
        let paired = Some(palette.len() as u32).filter(|&count| count > 0)?;
        let symbol = |&(_, values): &(u32, [u32; 2])| {
            *symbols.entry(values).or_insert_with(|| {
                palette.push(values[0]);
                palette.len() as u32 - 1
            })
        };
        let coded = Coded::with_palette(merged.iter().map(symbol).collect(), &palette);

        let is_pair = Condition(Expr::Variable("symbol"), Comparison::Less, paired.into());
        let flip = Statement::Update("symbol", Operator::Xor, Expr::Argument & 1);
        Some(Self {
            starts: merged.iter().map(|&(start, _)| start).collect(),
            statements: vec![
                Statement::LetMutable("symbol", symbol_of_run(&coded.symbols)),
                Statement::If(vec![is_pair], vec![flip]),
            ],
            value: coded.decode(Expr::Variable("symbol")),
        })
    }
}

/// Reads the symbol of the run whose number is in `run`.
fn symbol_of_run(symbols: &[u32]) -> Expr {
    let (run, packed) = (Expr::Variable("run"), Words::in_bytes(symbols));
    let word = Array::new("values", &Column::new(&packed.words)).at(run.clone() >> packed.bits);
    packed.extract(word, run)
}
