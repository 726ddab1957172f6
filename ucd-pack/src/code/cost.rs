//! What a lookup costs, in bytes and in time.
//!
//! Time is counted in operations, of which a processor does about four a cycle, and is averaged
//! over the arguments by how often each is asked for.

use std::collections::BTreeMap;
use std::ops::Range;

use super::lookup::{Array, Expr, Operator, Piece, Statement};

/// The operations that a lookup takes whatever its layout: fetching its argument, testing that
/// against a bound, and using its result.
pub(super) const CALL: u64 = 3;
/// The operations that a branch costs each time that it takes its rarer side. A misprediction
/// costs three times that, but most arguments are near the one before.
pub(super) const RARE_BRANCH: u64 = 20;
/// The bytes of machine code for one operation, and the bytes that align one array.
const CODE_BYTES: usize = 3;
const PADDING_BYTES: usize = 8;

/// What to make a lookup good at. Neither goal gives up the other altogether.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// A lookup may take 4½ times the bytes of the smallest, or 512 if that is more. Within that,
    /// 1% of the time is worth 4% of the bytes.
    Speed,
    /// 1% of the bytes is worth 16% of the time.
    Size,
}

impl Goal {
    /// The bytes that a lookup may take, given those of the smallest.
    pub(super) fn budget(self, least: usize) -> usize {
        match self {
            Self::Speed => (least * 9 / 2).max(512),
            Self::Size => usize::MAX,
        }
    }

    /// Lower is better.
    pub(super) fn score(self, cost: Cost) -> f64 {
        let (bytes, time) = (cost.bytes as f64, cost.time as f64);
        let (favoured, power, other) = match self {
            Self::Speed => (time, 4, bytes),
            Self::Size => (bytes, 16, time),
        };
        // Multiplication rounds alike on every machine, which `powi` does not promise.
        (0..power).fold(other, |product, _| product * favoured)
    }
}

/// How often each argument is asked for.
#[derive(Clone, Copy, Debug)]
pub struct Usage<'a> {
    /// Adjacent ranges of arguments from 0, each as its end and its share of the lookups in
    /// thousandths, which is spread evenly over it. A lookup may change its layout at each end.
    pub shares: &'a [(u32, u32)],
}

impl Usage<'_> {
    /// The weight of all the arguments together.
    pub(super) const WHOLE: u64 = 1000 << 24;

    /// The weight of the arguments in `range`.
    pub(super) fn weight(self, range: Range<u32>) -> u64 {
        self.below(range.end) - self.below(range.start)
    }

    fn below(self, bound: u32) -> u64 {
        let (mut start, mut weight) = (0, 0);
        for &(end, share) in self.shares {
            let covered = bound.clamp(start, end) - start;
            weight += (u64::from(share) << 24) * u64::from(covered) / u64::from(end - start);
            start = end;
        }
        weight
    }

    /// The time that mispredictions of the test `argument < range.end` take, where the arguments
    /// below `range` have been dealt with.
    pub(super) fn branch(self, range: Range<u32>) -> u64 {
        RARE_BRANCH * self.weight(range.clone()).min(self.weight(range.end..u32::MAX))
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cost {
    /// Of the arrays and the code.
    pub(super) bytes: usize,
    /// Operations, times the weight of the arguments that take them.
    pub(super) time: u64,
}

impl Cost {
    /// The cost of `piece`, if arguments of this `weight` run each of its statements once.
    pub(super) fn of(piece: &Piece, weight: u64) -> Self {
        let is_test =
            |statement: &&Statement| matches!(statement, Statement::If(..) | Statement::While(..));
        let mut operations = 2 * piece.statements.iter().filter(is_test).count();
        piece.walk(&mut |expr| operations += operations_of(expr));
        let data = piece.arrays().into_iter().map(Array::bytes).map(|bytes| bytes + PADDING_BYTES);
        let code = CODE_BYTES * (CALL as usize + operations + piece.statements.len());
        Self { bytes: data.sum::<usize>() + code, time: weight * operations as u64 }
    }

    pub(super) fn plus(self, other: Self) -> Self {
        Self { bytes: self.bytes + other.bytes, time: self.time + other.time }
    }
}

/// The operations of `expr` itself, without those of its operands.
fn operations_of(expr: &Expr) -> usize {
    match expr {
        Expr::Argument | Expr::Constant(_) | Expr::Variable(_) => 0,
        Expr::Load(..) => 2,
        // A shift of a word by a variable takes its count modulo 32 for nothing.
        Expr::Binary(_, Operator::ShiftRight, count) => usize::from(
            !matches!(&**count, Expr::Binary(_, _, mask) if **mask == Expr::Constant(31)),
        ),
        Expr::Binary(..) => 1,
    }
}

/// The smallest piece of each time.
#[derive(Default)]
pub(super) struct Frontier(BTreeMap<u64, (Cost, Piece)>);

impl Frontier {
    pub(super) fn consider(&mut self, cost: Cost, piece: Piece) {
        let as_fast = self.0.range(..=cost.time).next_back();
        if as_fast.is_none_or(|(_, (known, _))| cost.bytes < known.bytes) {
            self.0.retain(|&time, (known, _)| time < cost.time || known.bytes < cost.bytes);
            self.0.insert(cost.time, (cost, piece));
        }
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &(Cost, Piece)> {
        self.0.values()
    }
}
