//! The queries that a driver makes of a table, and the format in which it prints the answers.
//!
//! First come the results for [`arguments`], as a line `argument result` wherever the result changes,
//! and then an empty line. The rest is one answer a line: each name, each test of a set, and a constant.

use std::collections::HashSet;
use std::str::Lines;

use anyhow::{Context, Result};
use ucd_emit::{Kind, Summary};

use super::cases::{Answer, Case, Constant};

/// The bound below which every number is queried. It includes a few past the last code point.
pub(super) const DENSE: u32 = 0x11_0100;
/// Further arguments, which a table that drops or misreads high bits would take for letters.
pub(super) const SPARSE: [u32; 6] =
    [0x12_0041, 0x20_0041, 0x100_0041, 0x7FFF_FFFF, 0x8000_0041, u32::MAX];

fn arguments() -> impl Iterator<Item = u32> {
    (0..DENSE).chain(SPARSE)
}

pub(super) struct Probe<'a> {
    pub(super) table: &'a Summary,
    pub(super) has_names: bool,
    /// For a property whose values are sets, a code point with each set. Each is tested for every member.
    pub(super) sets: Vec<u32>,
    pub(super) constant: Option<&'a Constant>,
}

impl<'a> Probe<'a> {
    pub(super) fn new(case: &'a Case, table: &'a Summary) -> Self {
        let mut seen = HashSet::new();
        let is_new =
            |&point: &u32| matches!((case.answer)(point), Answer::Value(set) if seen.insert(set));
        Self {
            table,
            has_names: matches!(table.kind(), Kind::Enumerated | Kind::Set),
            sets: if table.kind() == Kind::Set {
                arguments().filter(is_new).collect()
            } else {
                Vec::new()
            },
            constant: case.constant.as_ref(),
        }
    }
}

pub(super) struct Output<'a>(Lines<'a>);

impl<'a> Output<'a> {
    pub(super) fn new(printed: &'a str) -> Self {
        Self(printed.lines())
    }

    /// Reads each argument with its result.
    pub(super) fn results(&mut self) -> Result<impl Iterator<Item = (u32, u32)> + use<>> {
        let change = |line: &str| {
            let (argument, result) = line.split_once(' ')?;
            Some((argument.parse::<u32>().ok()?, result.parse::<u32>().ok()?))
        };
        let changes = self
            .0
            .by_ref()
            .take_while(|line| !line.is_empty())
            .map(change)
            .collect::<Option<Vec<_>>>();
        let changes = changes
            .filter(|changes| !changes.is_empty())
            .context("the driver printed no results")?;
        let (mut changes, mut result) = (changes.into_iter().peekable(), 0);
        Ok(arguments().map(move |argument| {
            result = changes.next_if(|&(at, _)| at == argument).map_or(result, |(_, next)| next);
            (argument, result)
        }))
    }

    pub(super) fn lines(&mut self, count: usize) -> Result<Vec<&'a str>> {
        (0..count).map(|_| self.0.next().context("the driver stopped short")).collect()
    }
}
