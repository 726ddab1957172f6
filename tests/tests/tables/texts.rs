//! Random texts that are dense in the characters that the rules depend on.

use fastrand::Rng;
use ucd_tables::{Class, Property};

use crate::class;

/// Draws first a class, then one of its ranges, then a member, so that rare classes are common.
pub(crate) struct Texts {
    rng: Rng,
    classes: Vec<Vec<(char, char)>>,
}

impl Texts {
    /// Draws from each value of `properties` and from each of `queries`.
    pub(crate) fn new(seed: u64, properties: &[&str], queries: &[&str]) -> Self {
        let values = properties.iter().flat_map(|name| Property::from_name(name).unwrap().values());
        let classes = values.map(|value| value.class()).chain(queries.iter().copied().map(class));
        let ends = |class: Class| class.char_ranges().map(|range| range.into_inner()).collect();
        let classes = classes.map(ends).filter(|ranges: &Vec<_>| !ranges.is_empty()).collect();
        Self { rng: Rng::with_seed(seed), classes }
    }

    /// Up to `longest` characters, from a few classes so that they often meet and repeat.
    pub(crate) fn next(&mut self, longest: usize) -> String {
        let rng = &mut self.rng;
        let chosen: Vec<_> =
            (0..rng.usize(2..8)).map(|_| &self.classes[rng.usize(..self.classes.len())]).collect();
        let len = rng.usize(..=longest);
        let draw = |_| {
            let ranges = chosen[rng.usize(..chosen.len())];
            let (first, last) = ranges[rng.usize(..ranges.len())];
            rng.char(first..=last)
        };
        (0..len).map(draw).collect()
    }

    /// Text that normalization changes in every way that it can.
    pub(crate) fn for_normalization(seed: u64) -> Self {
        let queries = ["dt=Canonical", "NFC_QC=M", "NFC_QC=N", "ASCII", "ccc=230", "ccc=220", "Mn"];
        Self::new(seed, &["hst"], &[&queries[..], &["NFKC_QC=N", "CWKCF", "DI"]].concat())
    }
}
