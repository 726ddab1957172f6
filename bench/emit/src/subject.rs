//! The tables that are measured, the texts that they are timed on, and the rows that compare them.

use anyhow::{Result, ensure};
use ucd_bench::corpus::Corpus;
use ucd_bench::report::{Detail, Row};
use ucd_bench::task::{self, Amount, Case, Task};
use ucd_emit::{Emitter, Kind, Language, Optimize, Resolver, Table};
use ucd_tables::{CharSet, Class};

use crate::workshop::{Compiled, Workshop};

pub const CODE_POINTS: u32 = 0x11_0000;

/// One table. Its function is called `lookup` in every language.
pub struct Subject {
    pub name: String,
    table: Table,
    pub kind: Kind,
    /// The bytes of its arrays, when optimized for speed.
    pub bytes: usize,
    /// The result for each code point, which is what each peer is given to store.
    pub values: Vec<u32>,
}

impl Subject {
    pub fn new(name: &str, workshop: &Workshop) -> Result<Self> {
        let table = Table::with_resolver("lookup", name, &mut Unions)?;
        let source = Emitter::new(Language::C).emit(std::slice::from_ref(&table))?;
        let (summary, compiled) = (&source.tables()[0], workshop.compile_c(source.text())?);
        let values = (0..CODE_POINTS).map(|code_point| compiled.sum(&[code_point])).collect();
        Ok(Self {
            name: name.to_owned(),
            table,
            kind: summary.kind(),
            bytes: summary.bytes(),
            values,
        })
    }

    pub fn is_class(&self) -> bool {
        self.kind == Kind::Class
    }

    pub fn emit(&self, emitter: Emitter, optimize: Optimize) -> Result<String> {
        Ok(emitter.optimize(optimize).emit(std::slice::from_ref(&self.table))?.text().to_owned())
    }

    /// The code points at which the value changes. For a class, the first starts a range.
    pub fn boundaries(&self) -> Vec<u32> {
        let value =
            |code_point: u32| self.values.get(code_point as usize).map_or(0, |&value| value);
        (0..=CODE_POINTS).filter(|&at| value(at) != at.checked_sub(1).map_or(0, value)).collect()
    }
}

/// Reads `L+Nd` as a union, which needs no regex crate.
struct Unions;

impl Resolver for Unions {
    type Error = anyhow::Error;

    fn class(&mut self, class: &str) -> Result<CharSet> {
        let add = |all: CharSet, query| Ok(all.union(&Class::resolve(query)?.into()));
        class.split('+').try_fold(CharSet::default(), add)
    }

    fn file(&mut self, path: &str) -> Result<String> {
        Ok(std::fs::read_to_string(path)?)
    }
}

/// The code points of each text of the corpus.
pub struct Texts {
    /// The texts in their own order. A branch predictor can learn much of a short text.
    pub running: Vec<Vec<u32>>,
    /// Characters drawn at random from each text, too many for a predictor to learn.
    pub shuffled: Vec<Vec<u32>>,
}

impl Texts {
    pub fn of(corpus: &Corpus) -> Self {
        let code_points = |text: &str| Vec::from_iter(text.chars().map(u32::from));
        Self {
            running: corpus.texts.iter().map(|sample| code_points(&sample.original)).collect(),
            shuffled: corpus.texts.iter().map(|sample| code_points(&sample.text)).collect(),
        }
    }
}

/// What a row compares, and the ratio that it should reach.
#[derive(Clone, Copy)]
pub struct Aim {
    pub task: &'static str,
    pub peer: &'static str,
    pub target: f64,
}

/// Our figure and the peer's on one table. Lower is better.
pub struct Figures<'a> {
    pub table: &'a str,
    pub ours: f64,
    pub theirs: f64,
}

impl Aim {
    /// Makes the row of the geometric means of `figures`, which are in `unit`.
    pub fn row(self, unit: &str, figures: &[Figures<'_>]) -> Row {
        let ours = geometric_mean(figures.iter().map(|figures| figures.ours));
        let theirs = geometric_mean(figures.iter().map(|figures| figures.theirs));
        let shown = |figure: f64| format!("{figure:.*} {unit}", if figure < 100.0 { 2 } else { 0 });
        let detail = |figures: &Figures<'_>| Detail {
            name: figures.table.to_owned(),
            ratio: figures.theirs / figures.ours,
        };
        Row {
            task: self.task,
            peer: self.peer,
            ratio: theirs / ours,
            target: self.target,
            floor: None,
            ours: shown(ours),
            theirs: shown(theirs),
            details: figures.iter().map(detail).collect(),
        }
    }

    /// Times each table's two lookups, ours and then the peer's, on every text.
    pub fn time(
        self,
        pairs: &[(&str, &Compiled, &Compiled)],
        texts: &[Vec<u32>],
        runs: usize,
    ) -> Result<Row> {
        let mut cases = Vec::new();
        for &(table, ours, theirs) in pairs {
            for text in texts {
                ensure!(
                    ours.sum(text) == theirs.sum(text),
                    "{} disagrees with us on {table}",
                    self.peer
                );
                let (ours, theirs) =
                    (move || ours.sum(text) as usize, move || theirs.sum(text) as usize);
                cases.push(Case::new(table, Amount::Items(text.len()), ours, theirs));
            }
        }
        let row =
            task::measure(&[Task::new(self.task, self.peer, self.target, cases)], runs).remove(0);
        let of_table = |cases: &[Detail]| Detail {
            name: cases[0].name.clone(),
            ratio: geometric_mean(cases.iter().map(|case| case.ratio)),
        };
        Ok(Row { details: row.details.chunks(texts.len()).map(of_table).collect(), ..row })
    }
}

pub fn geometric_mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len() as f64;
    (values.map(f64::ln).sum::<f64>() / count).exp()
}

/// Joins numbers for an array's initializer.
pub fn list<T: ToString>(numbers: impl IntoIterator<Item = T>) -> String {
    Vec::from_iter(numbers.into_iter().map(|number| number.to_string())).join(", ")
}
