//! The nodes of the semantic tree.

use std::ops::Range;
use std::sync::Arc;

use super::{ClassId, Direction, Directive, Enclosure, Look, Shape};
use crate::{Case, Folding, Greed, Level};

/// One part of a pattern.
#[derive(Debug)]
pub struct Expr {
    /// What it is.
    pub kind: ExprKind,
    /// The bytes of the pattern that it came from. The characters of a literal share one span.
    pub span: Range<usize>,
    /// What is known of it without running it.
    pub shape: Shape,
}

/// What an [`Expr`] is.
#[derive(Debug)]
pub enum ExprKind {
    /// One scalar, exactly.
    Char(char),
    /// One character of a class. At cluster level or under `(?i)`, a literal character is one too.
    Class(ClassId),
    /// A test of the position.
    Look(Look),
    /// Parts in sequence. With none, it matches the empty text.
    Concat(Vec<Expr>),
    /// Two or more branches, in order of preference.
    Alternation(Vec<Expr>),
    /// A quantified part.
    Repeat(Box<Repeat>),
    /// A capturing group, and its number.
    Capture(usize, Box<Expr>),
    /// A part that is never backtracked into once it has matched.
    Atomic(Box<Expr>),
    /// Lookahead or lookbehind.
    Around(Lookaround, Box<Expr>),
    /// A part whose text must be a script run.
    ScriptRun(Level, Box<Expr>),
    /// The text that a group captured, again.
    Backreference(Arc<Backreference>),
    /// Runs the body of the group with this number.
    Call(usize),
    /// `(?(condition)yes|no)`
    Conditional(Box<Conditional>),
    /// `\K`: the match is reported as starting here.
    ResetStart,
    /// A verb, a callout or a change of range.
    Directive(Directive),
    /// A part that has an effect when it ends.
    Enclosed(Box<Enclosure>, Box<Expr>),
}

/// A node that consumes exactly one character.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Step {
    /// As [`ExprKind::Char`].
    Char(char),
    /// As [`ExprKind::Class`].
    Class(ClassId),
}

impl Step {
    /// Whether it takes a scalar or a cluster.
    pub fn level(self) -> Level {
        match self {
            Self::Char(_) => Level::Scalar,
            Self::Class(class) => class.level(),
        }
    }
}

/// A quantified part.
#[derive(Debug)]
pub struct Repeat {
    /// What is repeated.
    pub body: Expr,
    /// The fewest iterations.
    pub min: u32,
    /// The most, if there is a bound.
    pub max: Option<u32>,
    /// Which number is tried first, after `(?U)` is applied.
    pub greed: Greed,
    /// What happens when an iteration consumes nothing.
    pub empty_iteration: EmptyIteration,
    /// Whether each iteration begins by unsetting the groups in the body, as in ECMAScript.
    pub clears_groups: bool,
    /// Whether it is greedy, and yet known to match just as if it were possessive.
    pub never_yields: bool,
}

impl Repeat {
    /// A repetition under the rules of the native syntax.
    pub fn new(body: Expr, min: u32, max: Option<u32>, greed: Greed) -> Self {
        let empty_iteration = EmptyIteration::EndsLoop;
        Self { body, min, max, greed, empty_iteration, clears_groups: false, never_yields: false }
    }

    /// It as a node.
    pub fn into_expr(self, span: &Range<usize>) -> Expr {
        Expr::new(ExprKind::Repeat(Box::new(self)), span)
    }
}

/// What an iteration that consumes nothing does to its loop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EmptyIteration {
    /// In a loop without a bound it counts, with its captures, and is the last: `(a*)*` leaves group 1
    /// empty after `aa`. A counted repetition is just so many copies of its body.
    EndsLoop,
    /// It is the last in a counted repetition too, even one that has not reached its minimum: Java.
    EndsAnyLoop,
    /// It fails, unless it is one of the required iterations: ECMAScript.
    Fails,
    /// A path ends when it comes to a place in the pattern that an earlier one reached at the same
    /// position, as in an automaton: the regex crate. Only a linear pattern may have it.
    Pruned,
}

/// Where a lookaround looks, and how.
#[derive(Clone, Copy, Debug)]
pub struct Lookaround {
    /// The side of the position on which its body must match.
    pub side: Direction,
    /// The way that its body is read. A lookbehind that is read forwards tries each branch from each
    /// start in turn, the nearest first, which shows in what its groups capture.
    pub reading: Direction,
    /// Whether the body must fail instead.
    pub negated: bool,
    /// The level whose boundaries a lookbehind may start at.
    pub level: Level,
    /// Whether it is never backtracked into. One that is negated always is atomic.
    pub atomic: bool,
    /// Whether a lookbehind that is read forwards tries the furthest start first, as in PCRE2.
    pub longest_first: bool,
}

impl Lookaround {
    /// One that is positive and atomic, at scalar level, and read away from the position.
    pub fn new(side: Direction) -> Self {
        let level = Level::Scalar;
        Self { side, reading: side, negated: false, level, atomic: true, longest_first: false }
    }

    /// The same, made to mean what `body` does when it is read forwards. Backwards is the quicker way
    /// through a lookbehind, and is kept where it makes no difference.
    pub(crate) fn as_if_read_forwards(self, body: Shape) -> Self {
        let shows = body.directional || body.mixes_levels() || !self.atomic;
        Self { reading: if shows { Direction::Forward } else { self.side }, ..self }
    }
}

/// A reference to captured text.
#[derive(Debug)]
pub struct Backreference {
    /// The first of these that has captured is the one compared.
    pub groups: Arc<[usize]>,
    /// Whether scalars or clusters are compared.
    pub level: Level,
    /// Whether case is folded.
    pub case: Case,
    /// How it is folded, if it is. At cluster level that is always [`Folding::Simple`].
    pub folding: Folding,
    /// `\k<name+1>`: the capture meant is the latest that was made so many calls deeper than this.
    pub recursion_level: Option<i64>,
    /// What happens if none of the groups has captured.
    pub unset: UnsetGroup,
}

/// What a backreference does when its group has not captured.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnsetGroup {
    /// It fails.
    Fails,
    /// It matches the empty text, as in ECMAScript.
    MatchesEmpty,
}

/// `(?(condition)yes|no)`
#[derive(Debug)]
pub struct Conditional {
    /// What decides.
    pub condition: Condition,
    /// The branch for when it holds.
    pub yes: Expr,
    /// The branch for when it does not.
    pub no: Expr,
}

impl Conditional {
    /// It as a node. When the body of a negative condition matches, its captures are kept, as in Perl
    /// and PCRE2, so such a condition becomes a positive one with the branches swapped.
    #[inline(never)]
    pub(crate) fn into_expr(mut self, span: &Range<usize>) -> Expr {
        if let Condition::Matches(Expr { kind: ExprKind::Around(lookaround, _), .. }) =
            &mut self.condition
            && std::mem::take(&mut lookaround.negated)
        {
            std::mem::swap(&mut self.yes, &mut self.no);
        }
        Expr::new(ExprKind::Conditional(Box::new(self)), span)
    }
}

/// What decides a [`Conditional`].
#[derive(Debug)]
pub enum Condition {
    /// Something that the matcher knows.
    State(StateTest),
    /// Whether this matches here. It consumes nothing, and its captures are kept if it matches.
    Matches(Expr),
}

/// A condition that the state of the matcher settles.
#[derive(Clone, Debug)]
pub enum StateTest {
    /// Always the same: `(?(DEFINE)…)` is never true.
    Constant(bool),
    /// One of these groups has captured.
    AnyCaptured(Arc<[usize]>),
    /// One of them has captured so many calls deeper than this.
    CapturedAtLevel(Arc<[usize]>, i64),
    /// A call is under way.
    InAnyCall,
    /// The latest call is to one of these groups, which are sorted.
    InCallTo(Arc<[usize]>),
}

impl StateTest {
    /// The release of PCRE2 that `(?(VERSION…)…)` sees, in every syntax that has it.
    pub(crate) const PCRE2_VERSION: (u32, u32) = (10, 47);
}

impl Expr {
    /// Works out the shape from those of the children.
    pub fn new(kind: ExprKind, span: &Range<usize>) -> Self {
        Self { shape: Shape::of(&kind), kind, span: span.clone() }
    }

    /// What matches the empty text.
    pub fn empty(span: &Range<usize>) -> Self {
        Self::new(ExprKind::Concat(Vec::new()), span)
    }

    /// An assertion as a node.
    pub fn look(look: Look, span: &Range<usize>) -> Self {
        Self::new(ExprKind::Look(look), span)
    }

    /// A lookahead or a lookbehind as a node.
    pub fn around(lookaround: Lookaround, body: Self, span: &Range<usize>) -> Self {
        Self::new(ExprKind::Around(lookaround, Box::new(body)), span)
    }

    /// `parts` in sequence. A part that stands alone is not wrapped.
    pub fn concat(parts: Vec<Self>, span: &Range<usize>) -> Self {
        <[_; 1]>::try_from(parts)
            .map_or_else(|parts| Self::new(ExprKind::Concat(parts), span), |[only]| only)
    }

    /// A choice among one or more `branches`. A branch that stands alone is not wrapped.
    pub fn alternation(branches: Vec<Self>, span: &Range<usize>) -> Self {
        <[_; 1]>::try_from(branches)
            .map_or_else(|branches| Self::new(ExprKind::Alternation(branches), span), |[only]| only)
    }

    /// The parts of a concatenation, or else this node alone.
    pub fn parts(&self) -> &[Self] {
        match &self.kind {
            ExprKind::Concat(parts) => parts,
            _ => std::slice::from_ref(self),
        }
    }

    /// As [`parts`](Self::parts), by value.
    pub fn into_parts(self) -> Vec<Self> {
        match self.kind {
            ExprKind::Concat(parts) => parts,
            _ => vec![self],
        }
    }

    /// This node, if it is one character.
    pub fn as_step(&self) -> Option<Step> {
        match self.kind {
            ExprKind::Char(c) => Some(Step::Char(c)),
            ExprKind::Class(class) => Some(Step::Class(class)),
            _ => None,
        }
    }

    /// Lets `visit` rewrite each node that lies directly below this one.
    pub fn for_each_child(&mut self, mut visit: impl FnMut(&mut Self)) {
        match &mut self.kind {
            ExprKind::Concat(children) | ExprKind::Alternation(children) => {
                children.iter_mut().for_each(visit);
            }
            ExprKind::Repeat(repeat) => visit(&mut repeat.body),
            ExprKind::Capture(_, body)
            | ExprKind::Atomic(body)
            | ExprKind::Around(_, body)
            | ExprKind::Enclosed(_, body)
            | ExprKind::ScriptRun(_, body) => visit(body),
            ExprKind::Conditional(conditional) => {
                if let Condition::Matches(test) = &mut conditional.condition {
                    visit(test);
                }
                visit(&mut conditional.yes);
                visit(&mut conditional.no);
            }
            _ => {}
        }
    }

    /// The branches of an alternation, or else this node alone.
    pub fn branches(&self) -> &[Self] {
        match &self.kind {
            ExprKind::Alternation(branches) => branches,
            _ => std::slice::from_ref(self),
        }
    }

    /// This node and all below it, each before its children.
    pub fn descendants(&self) -> impl Iterator<Item = &Self> {
        let mut unvisited = vec![self];
        std::iter::from_fn(move || {
            let expr = unvisited.pop()?;
            match &expr.kind {
                ExprKind::Concat(children) | ExprKind::Alternation(children) => {
                    unvisited.extend(children.iter().rev());
                }
                ExprKind::Repeat(repeat) => unvisited.push(&repeat.body),
                ExprKind::Capture(_, body)
                | ExprKind::Atomic(body)
                | ExprKind::Around(_, body)
                | ExprKind::Enclosed(_, body)
                | ExprKind::ScriptRun(_, body) => unvisited.push(body),
                ExprKind::Conditional(conditional) => {
                    unvisited.extend([&conditional.no, &conditional.yes]);
                    if let Condition::Matches(test) = &conditional.condition {
                        unvisited.push(test);
                    }
                }
                _ => {}
            }
            Some(expr)
        })
    }

    /// Whether every match ends where the text does.
    pub fn is_anchored_at_end(&self) -> bool {
        match &self.kind {
            ExprKind::Look(look) => *look == Look::TextEnd,
            ExprKind::Concat(parts) => parts.last().is_some_and(Self::is_anchored_at_end),
            ExprKind::Alternation(branches) => branches.iter().all(Self::is_anchored_at_end),
            ExprKind::Capture(_, body) => body.is_anchored_at_end(),
            _ => false,
        }
    }

    /// Whether every match starts where the search does.
    pub fn is_anchored_at_start(&self) -> bool {
        match &self.kind {
            ExprKind::Look(look) => matches!(look, Look::TextStart | Look::SearchStart),
            ExprKind::Concat(parts) => parts.first().is_some_and(Self::is_anchored_at_start),
            ExprKind::Alternation(branches) => branches.iter().all(Self::is_anchored_at_start),
            ExprKind::Capture(_, body) => body.is_anchored_at_start(),
            _ => false,
        }
    }
}
