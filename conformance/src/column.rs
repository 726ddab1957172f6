//! The value of one property at every code point.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use ucd_tables::NumericValue;
use ucd_tables::mapping::Mapping;

use crate::ranges::{self, Ranges};
use crate::reader::LAST_CODE_POINT;

/// A value as the files give it. Enumerated values go by their long names.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Expected {
    Binary(bool),
    Named(String),
    /// The members of a set, sorted.
    Set(Vec<String>),
    Number {
        numerator: i64,
        denominator: i64,
    },
    NotANumber,
    Mapped(String),
    MappedToItself,
    Unmapped,
    Text(String),
    List(Vec<String>),
}

impl Expected {
    pub(crate) fn is_set<'a>(&self, actual: impl Iterator<Item = &'a str>) -> bool {
        let mut actual: Vec<_> = actual.collect();
        actual.sort_unstable();
        matches!(self, Self::Set(names) if *names == actual)
    }

    pub(crate) fn is_number(&self, actual: Option<NumericValue>) -> bool {
        let number = |actual: NumericValue| Self::Number {
            numerator: actual.numerator(),
            denominator: actual.denominator().into(),
        };
        *self == actual.map_or(Self::NotANumber, number)
    }

    #[inline]
    pub(crate) fn is_mapping(&self, code_point: u32, actual: Option<Mapping>) -> bool {
        match (self, actual) {
            (Self::Mapped(text) | Self::Text(text), Some(actual)) => {
                actual.code_points().eq(text.chars().map(u32::from))
            }
            (Self::MappedToItself, Some(actual)) => actual.code_points().eq([code_point]),
            (Self::Text(text), None) => text.is_empty(),
            (Self::Unmapped, None) => true,
            _ => false,
        }
    }
}

#[derive(Debug)]
pub(crate) struct Column {
    values: Vec<Expected>,
    positions: HashMap<Expected, u32>,
    /// For each code point, the position of its value in `values`.
    cells: Vec<u32>,
}

impl Column {
    pub(crate) fn filled(default: Expected) -> Self {
        Self {
            positions: HashMap::from([(default.clone(), 0)]),
            values: vec![default],
            cells: vec![0; LAST_CODE_POINT as usize + 1],
        }
    }

    pub(crate) fn set(&mut self, range: RangeInclusive<u32>, value: Expected) {
        let position = *self.positions.entry(value).or_insert_with_key(|value| {
            self.values.push(value.clone());
            self.values.len() as u32 - 1
        });
        self.cells[*range.start() as usize..=*range.end() as usize].fill(position);
    }

    #[inline]
    pub(crate) fn get(&self, code_point: u32) -> &Expected {
        &self.values[self.cells[code_point as usize] as usize]
    }

    /// The text of a mapping or a name, or `None` where there is no mapping.
    pub(crate) fn text(&self, scalar: char) -> Option<String> {
        match self.get(scalar.into()) {
            Expected::Mapped(text) | Expected::Text(text) => Some(text.clone()),
            Expected::MappedToItself => Some(scalar.into()),
            _ => None,
        }
    }

    /// Each value that occurs, with the code points that have it.
    pub(crate) fn groups(&self) -> Groups<'_> {
        let mut members = vec![Ranges::new(); self.values.len()];
        let mut start = 0;
        for run in self.cells.chunk_by(|left, right| left == right) {
            let end = start + run.len() as u32;
            members[run[0] as usize].push(start..=end - 1);
            start = end;
        }
        Groups(self.values.iter().zip(members).filter(|(_, ranges)| !ranges.is_empty()).collect())
    }
}

#[derive(Debug)]
pub(crate) struct Groups<'a>(pub(crate) Vec<(&'a Expected, Ranges)>);

impl Groups<'_> {
    /// The code points whose value passes the test.
    pub(crate) fn select(&self, test: impl Fn(&Expected) -> bool) -> Ranges {
        let chosen = self.0.iter().filter(|(value, _)| test(value));
        ranges::union(chosen.flat_map(|(_, ranges)| ranges.iter().cloned()))
    }
}
