//! Tracks where the walk is in the source, and works out what can be on either side of that place.
//!
//! In `\bcat\b` a word character follows the first boundary, so that one only has to look behind,
//! and the second only ahead. In `^a+\z`, matched against a whole text, both anchors are redundant.
//! Knowing this keeps a translation short, and avoids constructs that the target may lack.
//!
//! The walk keeps a stack of [`Frame`]s for the nodes around its place. A query goes outwards along
//! them and collects the nodes that can match the adjacent character, until one is sure to.

use ucd_syntax::Greed;
use ucd_syntax::tree::{Direction, Expr, ExprKind, Look, Repeat};

use crate::Extent;

/// The most nodes that all the queries about one pattern may visit, which keeps them from taking
/// quadratic time. After that, every answer is *unknown*.
const VISITS: usize = 1 << 21;

pub(super) struct Place<'t> {
    pub(super) frames: Vec<Frame<'t>>,
    /// The enclosing repetitions that can iterate more than once.
    pub(super) loops: Vec<&'t Repeat>,
    /// The groups whose calls are being inlined.
    pub(super) inlined: Vec<usize>,
    /// The enclosing capturing groups.
    pub(super) open: Vec<usize>,
    pub(super) reading: Reading,
    /// Whether the result depends on the order in which the alternatives here are tried.
    pub(super) order_matters: bool,
    extent: Extent,
    visits_left: usize,
}

#[derive(Clone, Copy)]
pub(super) enum Frame<'t> {
    /// The place is the part at this index of a sequence.
    Part(&'t [Expr], usize),
    /// The place is in the body of a loop, which can follow itself.
    Loop(&'t Expr),
    /// The place is in a lookahead or an atomic group, so what follows does not affect its match.
    Atomic,
    /// The place is in a lookbehind or a called group, so its surroundings are unknown.
    Detached,
}

/// The direction in which each engine matches the current node. They differ only in a lookbehind.
#[derive(Clone, Copy)]
pub(super) struct Reading {
    pub(super) source: Direction,
    pub(super) target: Direction,
}

pub(super) const FORWARD: Reading =
    Reading { source: Direction::Forward, target: Direction::Forward };

/// Everything that can be next to a place, on one side.
#[derive(Default)]
pub(super) struct Neighbors<'t> {
    /// The literals and classes that can match the adjacent character.
    pub(super) sets: Vec<&'t Expr>,
    /// The backreferences that can match the adjacent character.
    pub(super) references: Vec<&'t Expr>,
    /// Whether the text can end there.
    pub(super) text_edge: bool,
    /// Whether the match can end there, with any character beyond it.
    pub(super) match_edge: bool,
    /// Whether something that the query does not follow can be there.
    pub(super) unknown: bool,
    /// Whether an assertion can come before the adjacent character.
    pub(super) asserts: bool,
    /// Whether an atomic group or a possessive quantifier can.
    pub(super) has_atomic: bool,
}

impl Neighbors<'_> {
    /// Returns whether only `sets` and the edge of the text can be there.
    #[inline]
    pub(super) fn are_known(&self) -> bool {
        !self.unknown && !self.match_edge && self.references.is_empty()
    }

    /// Returns whether an assertion can come before the adjacent character, for all that is known.
    #[inline]
    pub(super) fn may_assert(&self) -> bool {
        self.asserts || self.unknown
    }

    #[inline]
    pub(super) fn are_text_edge(&self) -> bool {
        self.are_known() && self.sets.is_empty()
    }

    #[inline]
    pub(super) fn are_characters(&self) -> bool {
        self.are_known() && !self.text_edge
    }

    /// Returns whether the match consumes nothing on that side.
    #[inline]
    pub(super) fn are_outside_match(&self) -> bool {
        !self.unknown && self.sets.is_empty() && self.references.is_empty()
    }
}

impl<'t> Place<'t> {
    #[inline]
    pub(super) fn new(extent: Extent, order_matters: bool) -> Self {
        let (frames, loops, inlined, open) = Default::default();
        Self {
            frames,
            loops,
            inlined,
            open,
            reading: FORWARD,
            order_matters,
            extent,
            visits_left: VISITS,
        }
    }

    #[inline]
    pub(super) fn neighbors(&mut self, side: Direction) -> Neighbors<'t> {
        let mut query = Query { side, found: Neighbors::default(), visits_left: self.visits_left };
        let reaches_edge = self.frames.iter().rev().all(|frame| query.leaves(*frame));
        query.found.text_edge |= reaches_edge && self.extent == Extent::Whole;
        query.found.match_edge = reaches_edge && self.extent == Extent::Search;
        self.visits_left = query.visits_left;
        query.found
    }
}

struct Query<'t> {
    side: Direction,
    found: Neighbors<'t>,
    visits_left: usize,
}

impl<'t> Query<'t> {
    /// Collects what `frame` can put beside the place. Returns whether that can be nothing.
    #[inline]
    fn leaves(&mut self, frame: Frame<'t>) -> bool {
        match (frame, self.side) {
            (Frame::Part(parts, index), Direction::Forward) => self.passes_all(&parts[index + 1..]),
            (Frame::Part(parts, index), Direction::Backward) => self.passes_all(&parts[..index]),
            (Frame::Loop(body), _) => {
                self.passes(body);
                true
            }
            (Frame::Atomic, Direction::Backward) => true,
            (Frame::Atomic | Frame::Detached, _) => self.give_up(),
        }
    }

    #[inline]
    fn passes_all(&mut self, parts: &'t [Expr]) -> bool {
        match self.side {
            Direction::Forward => parts.iter().all(|part| self.passes(part)),
            Direction::Backward => parts.iter().rev().all(|part| self.passes(part)),
        }
    }

    /// Collects what `expr` can consume first, and returns whether it can consume nothing.
    #[inline]
    fn passes(&mut self, expr: &'t Expr) -> bool {
        let Some(left) = self.visits_left.checked_sub(1) else { return self.give_up() };
        self.visits_left = left;
        match (&expr.kind, self.side) {
            (ExprKind::Char(_) | ExprKind::Class(_), _) if !expr.shape.takes_clusters => {
                self.found.sets.push(expr);
                false
            }
            (ExprKind::Look(Look::TextStart), Direction::Backward)
            | (ExprKind::Look(Look::TextEnd), Direction::Forward) => {
                self.found.text_edge = true;
                false
            }
            (ExprKind::Look(_) | ExprKind::Around(..), _) if !expr.shape.runs_as_written => {
                self.found.asserts = true;
                true
            }
            (ExprKind::Backreference(_), _) => {
                self.found.references.push(expr);
                self.found.asserts = true;
                expr.shape.shortest == 0
            }
            (ExprKind::Concat(parts), _) => self.passes_all(parts),
            (ExprKind::Alternation(branches), _) => {
                branches.iter().fold(false, |any, branch| self.passes(branch) | any)
            }
            (ExprKind::Repeat(repeat), _) => {
                self.found.has_atomic |= repeat.greed == Greed::Possessive;
                repeat.max == Some(0) || self.passes(&repeat.body) || repeat.min == 0
            }
            (ExprKind::Capture(_, body), _) => self.passes(body),
            (ExprKind::Atomic(body), _) => {
                self.found.has_atomic = true;
                self.passes(body)
            }
            _ => self.give_up(),
        }
    }

    #[inline]
    fn give_up(&mut self) -> bool {
        self.found.unknown = true;
        false
    }
}
