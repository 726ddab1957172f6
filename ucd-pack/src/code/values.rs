//! Encodings of values: direct or as indices into a palette, and one or several to a word.

use std::collections::BTreeSet;

use super::lookup::{Array, Expr};
use crate::column::{Column, width_of};
use crate::trie::in_whole_blocks;

/// Values encoded as symbols, which are either the values themselves or indices into a palette.
pub(super) struct Coded {
    pub(super) symbols: Vec<u32>,
    /// The value of each symbol. Absent if the symbols are the values.
    palette: Option<Array>,
}

impl Coded {
    /// Lists the encodings of `values`: direct and, if its symbols are narrower, with a palette.
    pub(super) fn each(values: &[u32]) -> Vec<Self> {
        let plain = Self { symbols: values.to_vec(), palette: None };
        let palette = distinct(values.iter().copied());
        if stored_width(&[palette.len() as u32 - 1]) == stored_width(&palette) {
            return vec![plain];
        }
        let symbols =
            values.iter().map(|value| palette.partition_point(|less| less < value) as u32);
        vec![plain, Self::with_palette(symbols.collect(), &palette)]
    }

    pub(super) fn with_palette(symbols: Vec<u32>, palette: &[u32]) -> Self {
        Self { symbols, palette: Some(Array::new("palette", &Column::new(palette))) }
    }

    /// Builds the expression that turns `symbol` back into its value.
    pub(super) fn decode(&self, symbol: Expr) -> Expr {
        match &self.palette {
            Some(palette) => palette.at(symbol),
            None => symbol,
        }
    }
}

/// Returns `values` sorted and without duplicates.
pub(super) fn distinct(values: impl Iterator<Item = u32>) -> Vec<u32> {
    let mut previous = None;
    let changes = values.filter(|&value| previous.replace(value) != Some(value));
    Vec::from_iter(BTreeSet::from_iter(changes))
}

/// Returns the bit width for `values`, rounded up to a power of two so that no value straddles two
/// words.
fn stored_width(values: &[u32]) -> u8 {
    width_of(values).next_power_of_two()
}

/// Symbols packed `1 << bits` to a word, from its lowest bit up.
pub(super) struct Words {
    pub(super) words: Vec<u32>,
    pub(super) bits: u32,
    width: u8,
}

impl Words {
    /// Lists the packings of `symbols`: one to a word and, if they are narrow enough, several to a
    /// byte or to 32 bits.
    pub(super) fn each(symbols: &[u32]) -> Vec<Self> {
        let word_widths: &[u8] = if stored_width(symbols) < 8 { &[1, 8, 32] } else { &[1] };
        word_widths.iter().map(|&word_width| Self::new(symbols, word_width)).collect()
    }

    pub(super) fn in_bytes(symbols: &[u32]) -> Self {
        Self::new(symbols, 8)
    }

    /// Puts in each word as many symbols as fit in `word_width` bits, and at least one.
    fn new(symbols: &[u32], word_width: u8) -> Self {
        let width = stored_width(symbols);
        let bits = (word_width / width).max(1).ilog2();
        let word = |group: &[u32]| {
            group.iter().zip(0..).fold(0, |word, (symbol, place)| word | symbol << (place * width))
        };
        let words = in_whole_blocks(symbols, bits as u8).chunks(1 << bits).map(word).collect();
        Self { words, bits, width }
    }

    /// Builds the expression that extracts the symbol at `index` from its `word`.
    pub(super) fn extract(&self, word: Expr, index: Expr) -> Expr {
        if self.bits == 0 {
            return word;
        }
        let place = (index & mask(self.bits)) << self.width.ilog2();
        (word >> place) & mask(self.width.into())
    }
}

/// The number whose low `bits` bits are set.
pub(super) fn mask(bits: u32) -> u32 {
    (1 << bits) - 1
}
