//! Generates branch-free lookups: a plain array, or a trie of two or three stages.

use super::cost::{Cost, Frontier};
use super::lookup::{Array, Expr, Piece, Statement};
use super::values::{Coded, Words, mask};
use crate::column::Column;
use crate::trie::{Search, Shape, Stage};

/// The arguments that a piece covers.
#[derive(Clone, Copy)]
pub(super) struct Span {
    /// The exclusive upper bound. If it exceeds the number of values, the argument is clamped to
    /// the last value.
    pub(super) end: u32,
    /// How often the piece is run.
    pub(super) weight: u64,
}

/// Adds to `frontier` a candidate piece for each trie shape and each encoding of `values`.
pub(super) fn offer(values: &[u32], span: Span, frontier: &mut Frontier) {
    let (prelude, index) = if values.len() < span.end as usize {
        let last = values.len() as u32 - 1;
        (Statement::clamp("clamped", Expr::Argument, last), Expr::Variable("clamped"))
    } else {
        (Vec::new(), Expr::Argument)
    };
    for coded in Coded::each(values) {
        for packed in Words::each(&coded.symbols) {
            let mut consider = |statements: Vec<Statement>, word: Expr| {
                let piece = Piece {
                    end: span.end,
                    statements: [prelude.clone(), statements].concat(),
                    value: coded.decode(packed.extract(word, index.clone())),
                };
                frontier.consider(Cost::of(&piece, span.weight), piece);
            };
            let word_index = index.clone() >> packed.bits;
            let plain = Array::new("values", &Column::new(&packed.words));
            consider(Vec::new(), plain.at(word_index.clone()));
            search(packed.bits).for_each(&packed.words, |shape| {
                let (statements, word) = descend(&shape, &word_index);
                consider(statements, word);
            });
        }
    }
}

/// Returns the trie shapes to search when a word packs `1 << word_bits` values. A leaf has 8 to 512
/// values.
fn search(word_bits: u32) -> Search {
    let word_bits = word_bits as u8;
    Search {
        leaf_bits: 3u8.saturating_sub(word_bits)..10 - word_bits,
        finest_scale: 0,
        least_bits_below_a_top: 0,
        middle_bits: 2..7,
    }
}

/// Returns the statements that find the leaf for `index`, and the expression that reads the word
/// from that leaf.
fn descend(shape: &Shape<'_>, index: &Expr) -> (Vec<Statement>, Expr) {
    let read = |role, stage: &Stage, block, index: Expr| {
        let offset = Expr::Variable(block) << u32::from(stage.scale);
        Array::new(role, &stage.entries).at(offset + (index & mask(stage.bits.into())))
    };
    let leaf_index = index.clone() >> u32::from(shape.leaves.bits);
    let top = Array::new("top", shape.top);
    let statements = match shape.middle {
        None => vec![Statement::Let("leaf", top.at(leaf_index))],
        Some(middle) => vec![
            Statement::Let("block", top.at(leaf_index.clone() >> u32::from(middle.bits))),
            Statement::Let("leaf", read("middle", middle, "block", leaf_index)),
        ],
    };
    (statements, read("leaves", shape.leaves, "leaf", index.clone()))
}
