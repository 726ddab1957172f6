//! The nodes of the semantic tree.

use std::ops::Range;
use std::sync::Arc;

use super::{ClassId, Direction, Directive, Enclosure, Look, Shape};
use crate::{Case, Folding, Greed, Level};

/// One node of the semantic tree.
#[derive(Clone, Debug)]
pub struct Expr {
    /// The construct, with any nodes inside it.
    pub kind: ExprKind,
    /// The byte range of the pattern that the node came from. The characters of a literal share one span.
    pub span: Range<usize>,
    /// The lengths that the node can match, and the kinds of construct in it.
    pub shape: Shape,
}

/// The construct that an [`Expr`] holds.
#[derive(Clone, Debug)]
pub enum ExprKind {
    /// One scalar, exactly.
    Char(char),
    /// One character of a class. At cluster level or under `(?i)`, a literal character is one too.
    Class(ClassId),
    /// A zero-width assertion.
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
    /// A backreference.
    Backreference(Arc<Backreference>),
    /// A subroutine call to the group with this number.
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
    /// Returns whether the step consumes a cluster, a scalar or a byte.
    pub fn level(self) -> Level {
        match self {
            Self::Char(_) => Level::Scalar,
            Self::Class(class) => class.level(),
        }
    }
}

/// A quantified part.
#[derive(Clone, Debug)]
pub struct Repeat {
    /// The node that is repeated.
    pub body: Expr,
    /// The minimum number of iterations.
    pub min: u32,
    /// The maximum number of iterations, or `None` if there is no bound.
    pub max: Option<u32>,
    /// Whether the repetition is greedy, lazy or possessive, after `(?U)` is applied.
    pub greed: Greed,
    /// The rule for an iteration that consumes nothing.
    pub empty_iteration: EmptyIteration,
    /// Whether each iteration begins by unsetting the groups in the body, as in ECMAScript.
    pub clears_groups: bool,
    /// Whether the repetition is greedy, but known to match just as it would if it were possessive.
    pub never_yields: bool,
}

impl Repeat {
    /// Creates a repetition under the rules of the native syntax.
    pub fn new(body: Expr, min: u32, max: Option<u32>, greed: Greed) -> Self {
        let empty_iteration = EmptyIteration::EndsLoop;
        Self { body, min, max, greed, empty_iteration, clears_groups: false, never_yields: false }
    }
}

/// The effect on its loop of an iteration that consumes nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EmptyIteration {
    /// The iteration counts, with its captures, and ends an unbounded loop: `(a*)*` leaves group 1 empty
    /// after `aa`. A counted repetition is just so many copies of its body.
    EndsLoop,
    /// The iteration ends any loop, even a counted one that has not reached its minimum. This is Java's
    /// rule.
    EndsAnyLoop,
    /// The iteration ends any loop that has reached its minimum with it. This is .NET's rule.
    EndsSatisfiedLoop,
    /// The iteration ends any loop, unless it is one of the required ones. This is Python's rule.
    EndsIfOptional,
    /// The iteration fails, unless it is one of the required ones. This is ECMAScript's rule.
    Fails,
    /// A path ends when it comes to a state that an earlier path reached at the same position, as in an NFA
    /// simulation. This is the regex crate's rule, and only a linear pattern may have it.
    Pruned,
}

/// The properties of a lookahead or a lookbehind.
#[derive(Clone, Copy, Debug)]
pub struct Lookaround {
    /// The side of the position on which its body must match.
    pub side: Direction,
    /// The direction in which the body is matched. A lookbehind that is read forwards tries each branch from
    /// each start in turn, the nearest first, which shows in what its groups capture.
    pub reading: Direction,
    /// Whether the body must fail instead.
    pub negated: bool,
    /// The level whose boundaries a lookbehind may start at.
    pub level: Level,
    /// Whether the matcher never backtracks into the body. A negative lookaround is always atomic.
    pub atomic: bool,
    /// Whether a lookbehind that is read forwards tries the furthest start first, as in PCRE2.
    pub longest_first: bool,
}

impl Lookaround {
    /// Creates a positive, atomic lookaround at scalar level, whose body is read away from the position.
    pub fn new(side: Direction) -> Self {
        let level = Level::Scalar;
        Self { side, reading: side, negated: false, level, atomic: true, longest_first: false }
    }

    /// Returns this lookaround with the meaning that `body` has when it is read forwards. Backwards is the
    /// quicker way through a lookbehind, and is kept where it makes no difference.
    pub(crate) fn as_if_read_forwards(self, body: Shape) -> Self {
        let shows = body.directional || body.mixes_levels() || !self.atomic;
        Self { reading: if shows { Direction::Forward } else { self.side }, ..self }
    }
}

/// A reference to captured text.
#[derive(Debug)]
pub struct Backreference {
    /// The groups that the reference names. The first that has captured is compared.
    pub groups: Arc<[usize]>,
    /// Whether scalars or clusters are compared.
    pub level: Level,
    /// Whether case is folded.
    pub case: Case,
    /// The rule for ignoring case, if `case` is folded. At cluster level it is always [`Folding::Simple`].
    pub folding: Folding,
    /// `\k<name+1>`: the capture meant is the latest that was made so many calls deeper than this.
    pub recursion_level: Option<i64>,
    /// The rule for when none of the groups has captured.
    pub unset: UnsetGroup,
}

/// The behaviour of a backreference whose group has not captured.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnsetGroup {
    /// The backreference fails.
    Fails,
    /// The backreference matches the empty text, as in ECMAScript.
    MatchesEmpty,
}

/// `(?(condition)yes|no)`
#[derive(Clone, Debug)]
pub struct Conditional {
    /// The condition that chooses the branch.
    pub condition: Condition,
    /// The branch that is taken if the condition holds.
    pub yes: Expr,
    /// The branch that is taken otherwise.
    pub no: Expr,
}

/// The condition of a [`Conditional`].
#[derive(Clone, Debug)]
pub enum Condition {
    /// A test of the matcher's state.
    State(StateTest),
    /// A pattern that must match here. It consumes nothing, and its captures are kept if it matches.
    Matches(Expr),
}

/// A condition on the state of the matcher.
#[derive(Clone, Debug)]
pub enum StateTest {
    /// A fixed answer: `(?(DEFINE)…)` is never true.
    Constant(bool),
    /// One of these groups has captured.
    AnyCaptured(Arc<[usize]>),
    /// One of these groups has captured at the given recursion level, relative to the current one.
    CapturedAtLevel(Arc<[usize]>, i64),
    /// The matcher is inside a subroutine call.
    InAnyCall,
    /// The latest call is to one of these groups, which are sorted.
    InCallTo(Arc<[usize]>),
}

impl StateTest {
    /// The release of PCRE2 that `(?(VERSION…)…)` sees, in every syntax that has it.
    const PCRE2_VERSION: (u32, u32) = (10, 47);

    /// Creates the test of `(?(VERSION=…)…)`, or with `or_later` that of `(?(VERSION>=…)…)`.
    pub(crate) fn version(version: (u32, u32), or_later: bool) -> Self {
        Self::Constant(Self::PCRE2_VERSION == version || or_later && Self::PCRE2_VERSION > version)
    }
}

impl Expr {
    /// Returns the parts of a concatenation. Any other node is its own only part.
    pub fn parts(&self) -> &[Self] {
        match &self.kind {
            ExprKind::Concat(parts) => parts,
            _ => std::slice::from_ref(self),
        }
    }

    /// Converts the node into its [`parts`](Self::parts).
    pub fn into_parts(self) -> Vec<Self> {
        match self.kind {
            ExprKind::Concat(parts) => parts,
            _ => vec![self],
        }
    }

    /// Returns this node as a [`Step`], if it consumes exactly one character.
    pub fn as_step(&self) -> Option<Step> {
        match self.kind {
            ExprKind::Char(c) => Some(Step::Char(c)),
            ExprKind::Class(class) => Some(Step::Class(class)),
            _ => None,
        }
    }

    /// Lets `visit` rewrite each node that lies directly below this one.
    pub fn for_each_child(&mut self, mut visit: impl FnMut(&mut Self)) {
        self.visit_children(&mut visit);
    }

    fn visit_children(&mut self, visit: &mut dyn FnMut(&mut Self)) {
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

    /// Returns the branches of an alternation. Any other node is its own only branch.
    pub fn branches(&self) -> &[Self] {
        match &self.kind {
            ExprKind::Alternation(branches) => branches,
            _ => std::slice::from_ref(self),
        }
    }

    /// Returns this node and all the nodes below it, in pre-order.
    pub fn descendants(&self) -> impl Iterator<Item = &Self> {
        let mut unvisited = vec![self];
        std::iter::from_fn(move || Self::next_descendant(&mut unvisited))
    }

    // Apart from the closure, which every crate that walks a tree would compile again.
    #[inline(never)]
    fn next_descendant<'a>(unvisited: &mut Vec<&'a Self>) -> Option<&'a Self> {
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
    }

    /// Returns the node that a call to each of `count` groups runs, starting with group 0, which is this one.
    pub(crate) fn group_bodies(&self, count: usize) -> Vec<&Self> {
        let mut first = vec![None::<&Self>; count];
        for expr in self.descendants() {
            if let ExprKind::Capture(number, body) = &expr.kind
                && first[*number].is_none_or(|other| body.span.start < other.span.start)
            {
                first[*number] = Some(body);
            }
        }
        first.into_iter().map(|body| body.unwrap_or(self)).collect()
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
