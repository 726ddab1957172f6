//! Works out what can stand on either side of a place in a pattern.
//!
//! In `\bcat\b` a word character follows the first boundary, so that one only has to look behind,
//! and the second only ahead. In `^a+\z`, tested against a whole text, neither anchor has anything
//! left to say. That keeps a translation short, and spares a target constructs that it lacks.
//!
//! The rewriter keeps a stack of [`Frame`]s, one for each node around its place. We walk outwards
//! along them and collect the steps that can come first, until one of them is sure to consume.

use ucd_syntax::Greed;
use ucd_syntax::tree::{Direction, Expr, ExprKind, Look};

/// The most nodes that all the questions about one pattern may visit, which keeps them from taking
/// time in the square of its length. After that, every answer is *unknown*.
const VISITS: usize = 1 << 21;

#[derive(Clone, Copy, Debug)]
pub(super) enum Frame<'t> {
    /// The place is this one of some parts in sequence.
    Part(&'t [Expr], usize),
    /// It is inside this body, which can follow itself.
    Loop(&'t Expr),
    /// What comes later does not decide how it matches, as in a lookahead or an atomic group.
    Commit,
    /// It is run from elsewhere, as a lookbehind or a called group is.
    Apart,
}

/// All that can be next to a place, on one side.
#[derive(Debug, Default)]
pub(super) struct Neighbors<'t> {
    /// The nodes that can consume the character there.
    pub(super) steps: Vec<&'t Expr>,
    /// The backreferences that can.
    pub(super) references: Vec<&'t Expr>,
    /// The text can end there.
    pub(super) text_edge: bool,
    /// The match can end there, with any character beyond.
    pub(super) match_edge: bool,
    /// Something else can be there.
    pub(super) unknown: bool,
    /// An assertion can lie on the way.
    pub(super) asserts: bool,
    /// An atomic part can.
    pub(super) commits: bool,
}

impl Neighbors<'_> {
    /// Whether the steps and the edge of the text are all that there is.
    pub(super) fn are_known(&self) -> bool {
        !self.unknown && !self.match_edge && self.references.is_empty()
    }

    pub(super) fn are_text_edge(&self) -> bool {
        self.are_known() && self.steps.is_empty()
    }

    pub(super) fn are_characters(&self) -> bool {
        self.are_known() && !self.text_edge
    }

    /// Whether the match has nothing on that side.
    pub(super) fn are_outside_match(&self) -> bool {
        !self.unknown && self.steps.is_empty() && self.references.is_empty()
    }
}

#[derive(Debug)]
pub(super) struct Context<'t> {
    pub(super) frames: Vec<Frame<'t>>,
    /// Whether the edges of the match are those of the text.
    is_whole: bool,
    visits_left: usize,
}

impl<'t> Context<'t> {
    pub(super) fn of_search() -> Self {
        Self { frames: Vec::new(), is_whole: false, visits_left: VISITS }
    }

    pub(super) fn of_whole_text() -> Self {
        Self { is_whole: true, ..Self::of_search() }
    }

    pub(super) fn neighbors(&mut self, side: Direction) -> Neighbors<'t> {
        let mut walk = Walk { side, found: Neighbors::default(), visits_left: self.visits_left };
        let reaches_edge = self.frames.iter().rev().all(|frame| walk.leaves(*frame));
        walk.found.text_edge |= reaches_edge && self.is_whole;
        walk.found.match_edge = reaches_edge && !self.is_whole;
        self.visits_left = walk.visits_left;
        walk.found
    }
}

struct Walk<'t> {
    side: Direction,
    found: Neighbors<'t>,
    visits_left: usize,
}

impl<'t> Walk<'t> {
    /// Collects what the frame can put beside the place, and tells whether that can be nothing.
    fn leaves(&mut self, frame: Frame<'t>) -> bool {
        match (frame, self.side) {
            (Frame::Part(parts, index), Direction::Forward) => self.passes_all(&parts[index + 1..]),
            (Frame::Part(parts, index), Direction::Backward) => self.passes_all(&parts[..index]),
            (Frame::Loop(body), _) => {
                self.passes(body);
                true
            }
            (Frame::Commit, Direction::Backward) => true,
            (Frame::Commit | Frame::Apart, _) => self.give_up(),
        }
    }

    fn passes_all(&mut self, parts: &'t [Expr]) -> bool {
        match self.side {
            Direction::Forward => parts.iter().all(|part| self.passes(part)),
            Direction::Backward => parts.iter().rev().all(|part| self.passes(part)),
        }
    }

    /// Collects what `expr` can consume first, and tells whether it can consume nothing.
    fn passes(&mut self, expr: &'t Expr) -> bool {
        let Some(left) = self.visits_left.checked_sub(1) else { return self.give_up() };
        self.visits_left = left;
        match (&expr.kind, self.side) {
            (ExprKind::Char(_) | ExprKind::Class(_), _) if !expr.shape.takes_clusters => {
                self.found.steps.push(expr);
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
                self.found.commits |= repeat.greed == Greed::Possessive;
                repeat.max == Some(0) || self.passes(&repeat.body) || repeat.min == 0
            }
            (ExprKind::Capture(_, body), _) => self.passes(body),
            (ExprKind::Atomic(body), _) => {
                self.found.commits = true;
                self.passes(body)
            }
            _ => self.give_up(),
        }
    }

    fn give_up(&mut self) -> bool {
        self.found.unknown = true;
        false
    }
}
