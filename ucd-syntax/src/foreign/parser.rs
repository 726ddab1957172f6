//! The recursive descent that the foreign syntaxes share.
//!
//! ```text
//! alternation = sequence ("|" sequence)*
//! sequence    = (atom quantifier?)*
//! atom        = opening alternation ")" | whatever else the grammar reads
//! ```
//!
//! Only `group`, `branches` and `sequence` recurse, and they keep their frames small, so that the
//! deepest nesting allowed fits on a small stack.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use super::{Builder, Flags, Result};
use crate::tree::{
    Condition, Conditional, Direction, Directive, Enclosure, Expr, ExprKind, Lookaround, Repeat,
    StateTest,
};
use crate::unclosed::Spacing;
use crate::{Error, ErrorKind, Folding, Greed, Level, limits};

/// What one syntax decides for itself.
pub(super) trait Grammar: Sync {
    /// What messages call it.
    fn name(&self) -> &'static str;

    /// Reads what is not a group, a `|` or a `)`, and does not begin with `*`, `+` or `?`.
    fn atom(&self, parser: &mut Parser<'_, '_, '_>) -> Result<Atom>;

    /// Reads what follows the `(` at `start`, up to the body if there is one.
    fn opening(&self, parser: &mut Parser<'_, '_, '_>, start: usize) -> Result<Opening>;

    /// Takes the counts in braces that come next, or else nothing.
    fn counts(&self, parser: &mut Parser<'_, '_, '_>) -> Result<Option<(u32, Option<u32>)>> {
        Ok(parser.plain_counts())
    }

    /// What may follow a quantifier.
    fn greeds(&self) -> &'static [(&'static str, Greed)] {
        &[("?", Greed::Lazy), ("+", Greed::Possessive)]
    }

    /// Passes over comments, blanks that mean nothing, and the `\Q` and `\E` of quotes.
    fn skip_trivia(&self, _parser: &mut Parser<'_, '_, '_>) -> Result<()> {
        Ok(())
    }

    /// What is ignored inside brackets under these flags, if anything.
    fn bracket_spacing(&self, _flags: Flags) -> Option<Spacing> {
        None
    }

    /// How case is ignored, where it is.
    fn folding(&self, _flags: Flags) -> Folding {
        Folding::Simple
    }

    /// Whether a literal with no other beside it takes its other cases, where case is ignored.
    fn folds_alone(&self, _code_point: u32) -> bool {
        true
    }

    /// Gives a repetition the rules of the syntax. Its operand is written from `start`.
    fn repeat(
        &self,
        _parser: &mut Parser<'_, '_, '_>,
        repeat: Repeat,
        _start: usize,
    ) -> Result<Repeat> {
        Ok(repeat)
    }

    /// Makes a lookbehind by the rules of the syntax.
    fn lookbehind(
        &self,
        _parser: &mut Parser<'_, '_, '_>,
        around: Lookaround,
        body: Expr,
        span: &Range<usize>,
    ) -> Expr {
        Expr::around(around, body, span)
    }

    /// Whether a lookaround may have a quantifier.
    fn repeats_lookaround(&self, _flags: Flags, _side: Direction) -> bool {
        true
    }

    /// Looks over the parts of a sequence once they are all read.
    fn sequence(&self, _parser: &mut Parser<'_, '_, '_>, parts: Vec<Expr>) -> Result<Vec<Expr>> {
        Ok(parts)
    }
}

/// What a quantifier would apply to.
pub(super) enum Atom {
    Literal(u32),
    Repeatable(Expr),
    /// One that may have no quantifier.
    Fixed(Expr),
    /// A change of flags, which may have none either.
    Nothing,
    /// Two that are written as one. A quantifier applies to the second.
    Pair(Box<[Atom; 2]>),
}

/// What an opening parenthesis turned out to begin.
pub(super) enum Opening {
    /// A construct with no body, now taken whole. Any flags that it has changed stay so.
    Whole(Atom),
    Group(GroupKind),
}

pub(super) enum GroupKind {
    Plain,
    Capture(usize),
    BranchReset,
    Atomic,
    Around(Lookaround),
    ScriptRun,
    AtomicScriptRun,
    /// `(*scs:(1)…)`
    ScanCapture(Arc<[usize]>),
    /// `(?(1)…)`
    IfState(StateTest),
    /// `(?(DEFINE)…)`
    Define,
    /// `(?(?=…)…)`, with the cursor at the lookaround, and any callout that stands before that.
    IfMatches(Option<Box<Expr>>),
}

pub(super) struct Parser<'p, 'a, 'b> {
    pub(super) text: &'p str,
    pub(super) at: usize,
    pub(super) flags: Flags,
    /// Whether the cursor is between `\Q` and `\E`.
    pub(super) in_quote: bool,
    pub(super) grammar: &'static dyn Grammar,
    pub(super) builder: &'a mut Builder<'b>,
    /// The number and the place of the latest group of each name.
    pub(super) names: HashMap<String, (usize, usize)>,
    /// For each open alternation, from its start to that of the branch in hand.
    pub(super) earlier_branches: Vec<Range<usize>>,
    depth: usize,
}

/// A sequence that is being read.
#[derive(Default)]
struct Sequence {
    parts: Vec<Expr>,
    /// The literals at its end, which are made together.
    literals: Vec<(u32, Option<Folding>, Range<usize>)>,
}

impl<'p, 'a, 'b> Parser<'p, 'a, 'b> {
    pub(super) fn new(
        text: &'p str,
        flags: Flags,
        grammar: &'static dyn Grammar,
        builder: &'a mut Builder<'b>,
    ) -> Self {
        Self {
            text,
            at: 0,
            flags,
            in_quote: false,
            grammar,
            builder,
            names: HashMap::new(),
            earlier_branches: Vec::new(),
            depth: 0,
        }
    }

    /// Reads all that is left of the text.
    pub(super) fn pattern(&mut self) -> Result<Expr> {
        let start = self.at;
        let branches = self.branches(&GroupKind::Plain)?;
        if self.at < self.text.len() {
            return Err(self.error_here(r"this `)` closes no group; write `\)` for the character"));
        }
        Ok(Expr::alternation(branches, &self.since(start)))
    }

    /// How case is ignored here, if it is.
    pub(super) fn folding(&self) -> Option<Folding> {
        self.flags.has(Flags::IGNORE_CASE).then(|| self.grammar.folding(self.flags))
    }

    pub(super) fn skip_trivia(&mut self) -> Result<()> {
        self.grammar.skip_trivia(self)
    }

    /// Enters the group or the bracket that opens at `start`.
    pub(super) fn descend(&mut self, start: usize) -> Result<()> {
        self.depth += 1;
        if self.depth <= limits::NESTING {
            return Ok(());
        }
        let message = format!(
            "groups and brackets are nested more than {} deep; flatten the pattern",
            limits::NESTING
        );
        Err(Error::new(ErrorKind::Limit, start..start + 1, message))
    }

    pub(super) fn ascend(&mut self) {
        self.depth -= 1;
    }

    /// Opens a group with a name, which the grammar has found to be free.
    pub(super) fn named_group(&mut self, name: &str, start: usize) -> GroupKind {
        let number = self.builder.groups.open();
        *self.builder.groups.name_mut(number) = Some(name.into());
        self.names.insert(name.into(), (number, start));
        GroupKind::Capture(number)
    }

    fn branches(&mut self, kind: &GroupKind) -> Result<Vec<Expr>> {
        let (start, first_group) = (self.at, self.builder.groups.last);
        let (mut branches, mut last_group) = (Vec::new(), first_group);
        loop {
            self.earlier_branches.push(self.since(start));
            branches.push(self.sequence()?);
            self.earlier_branches.pop();
            last_group = last_group.max(self.builder.groups.last);
            if !self.eat("|") {
                self.builder.groups.last = last_group;
                return Ok(branches);
            }
            if matches!(kind, GroupKind::BranchReset) {
                self.builder.groups.last = first_group;
            }
        }
    }

    fn sequence(&mut self) -> Result<Expr> {
        let (from, mut sequence) = (self.at, Sequence::default());
        loop {
            self.skip_trivia()?;
            if self.peek().is_none() || self.at_operator("|") || self.at_operator(")") {
                return self.end_sequence(sequence, from);
            }
            let start = self.at;
            let atom = if self.at_operator("(") { self.group() } else { self.atom() }?;
            self.add(&mut sequence, atom, start)?;
        }
    }

    #[inline(never)]
    fn end_sequence(&mut self, mut sequence: Sequence, start: usize) -> Result<Expr> {
        self.make_literals(&mut sequence)?;
        let parts = self.grammar.sequence(self, sequence.parts)?;
        Ok(Expr::concat(parts, &self.since(start)))
    }

    #[inline(never)]
    fn atom(&mut self) -> Result<Atom> {
        if self.in_quote {
            return Ok(self.bump().map_or(Atom::Nothing, |c| Atom::Literal(c.into())));
        }
        let start = self.at;
        if self.eat_from(QUANTIFIERS).is_some() {
            return Err(self.nothing_to_repeat(start));
        }
        self.grammar.atom(self)
    }

    pub(super) fn nothing_to_repeat(&self, start: usize) -> Error {
        let message = "this quantifier follows nothing that it can repeat; put what it is for in a group, or escape it";
        self.error(start, message)
    }

    /// Adds the atom that was read from `start`, with its quantifier if one follows.
    #[inline(never)]
    fn add(&mut self, sequence: &mut Sequence, mut atom: Atom, start: usize) -> Result<()> {
        let span = self.since(start);
        self.builder.budget.spend(1, &span)?;
        if let Atom::Pair(pair) = atom {
            let [first, second] = *pair;
            self.add_alone(sequence, first, &span)?;
            atom = second;
        }
        self.skip_trivia()?;
        let quantifier_start = self.at;
        let Some((min, max, greed)) = self.quantifier()? else {
            return self.add_alone(sequence, atom, &span);
        };
        self.make_literals(sequence)?;
        let body = match atom {
            Atom::Literal(code_point) => {
                let folding = self.folding().filter(|_| self.grammar.folds_alone(code_point));
                self.builder.literal(code_point, folding, &span)?
            }
            Atom::Repeatable(body) => body,
            _ => return Err(self.nothing_to_repeat(quantifier_start)),
        };
        let repeat = self.grammar.repeat(self, Repeat::new(body, min, max, greed), start)?;
        sequence.parts.push(self.builder.repeat(repeat, &(start..self.at))?);
        Ok(())
    }

    fn add_alone(
        &mut self,
        sequence: &mut Sequence,
        atom: Atom,
        span: &Range<usize>,
    ) -> Result<()> {
        if let Atom::Literal(code_point) = atom {
            sequence.literals.push((code_point, self.folding(), span.clone()));
            return Ok(());
        }
        self.make_literals(sequence)?;
        if let Atom::Repeatable(expr) | Atom::Fixed(expr) = atom {
            sequence.parts.push(expr);
        }
        Ok(())
    }

    fn make_literals(&mut self, Sequence { parts, literals }: &mut Sequence) -> Result<()> {
        let is_alone = literals.len() == 1;
        for (code_point, folding, span) in literals.drain(..) {
            let folding = folding.filter(|_| !is_alone || self.grammar.folds_alone(code_point));
            parts.push(self.builder.literal(code_point, folding, &span)?);
        }
        Ok(())
    }

    fn quantifier(&mut self) -> Result<Option<(u32, Option<u32>, Greed)>> {
        let start = self.at;
        let counts = match self.peek() {
            _ if self.in_quote => None,
            Some('{') => self.grammar.counts(self)?,
            _ => self.eat_from(QUANTIFIERS),
        };
        let Some((min, max)) = counts else { return Ok(None) };
        if max.is_some_and(|max| max < min) {
            return Err(self.error(start, "the first count is more than the second; swap them"));
        }
        let end = self.at;
        self.skip_trivia()?;
        let suffix = if self.in_quote { None } else { self.eat_from(self.grammar.greeds()) };
        if suffix.is_none() {
            (self.at, self.in_quote) = (end, false);
        }
        let greed = match (suffix, self.flags.has(Flags::SWAP_GREED)) {
            (None, false) | (Some(Greed::Lazy), true) => Greed::Greedy,
            (None, true) => Greed::Lazy,
            (Some(greed), _) => greed,
        };
        Ok(Some((min, max, greed)))
    }

    /// Whatever starts with the `(` at the cursor.
    fn group(&mut self) -> Result<Atom> {
        let (start, outer) = (self.at, self.flags);
        self.at += 1;
        let kind = match self.grammar.opening(self, start)? {
            Opening::Whole(atom) => return Ok(atom),
            Opening::Group(kind) => kind,
        };
        self.descend(start)?;
        let test = match kind {
            GroupKind::IfMatches(_) => Some(self.group()?),
            _ => None,
        };
        let looks_around =
            usize::from(matches!(kind, GroupKind::Around(_) | GroupKind::ScanCapture(_)));
        self.builder.groups.lookaround_depth += looks_around;
        let branches = self.branches(&kind)?;
        self.builder.groups.lookaround_depth -= looks_around;
        self.ascend();
        self.flags = outer;
        self.close_group(kind, test, branches, start)
    }

    #[inline(never)]
    fn close_group(
        &mut self,
        kind: GroupKind,
        test: Option<Atom>,
        branches: Vec<Expr>,
        start: usize,
    ) -> Result<Atom> {
        let inside = start + 1..self.at;
        if !self.eat(")") {
            return Err(Error::syntax(
                start..start + 1,
                r"this `(` is never closed; add `)`, or write `\(`",
            ));
        }
        let span = &self.since(start);
        let body = |branches| Expr::alternation(branches, &inside);
        let atomic = |body| Expr::new(ExprKind::Atomic(Box::new(body)), span);
        let script_run = |body| Expr::new(ExprKind::ScriptRun(Level::Scalar, Box::new(body)), span);
        Ok(Atom::Repeatable(match kind {
            GroupKind::Plain | GroupKind::BranchReset => body(branches),
            GroupKind::Capture(number) => self.builder.groups.close(number, body(branches), span),
            GroupKind::Atomic => atomic(body(branches)),
            GroupKind::ScriptRun => script_run(body(branches)),
            GroupKind::AtomicScriptRun => script_run(atomic(body(branches))),
            GroupKind::Around(around) => {
                let expr = match around.side {
                    Direction::Forward => Expr::around(around, body(branches), span),
                    Direction::Backward => self.grammar.lookbehind(
                        self,
                        around,
                        lookbehind_body(branches, &inside),
                        span,
                    ),
                };
                if !self.grammar.repeats_lookaround(self.flags, around.side) {
                    return Ok(Atom::Fixed(expr));
                }
                expr
            }
            GroupKind::ScanCapture(groups) => {
                let parts =
                    vec![Expr::directive(Directive::EnterCapture(groups), span), body(branches)];
                // Unlike other assertions, a scan can be backtracked into.
                let ahead = Lookaround { atomic: false, ..Lookaround::new(Direction::Forward) };
                let scan = Expr::around(ahead, Expr::concat(parts, span), span);
                Expr::enclosed(Enclosure::Range, scan, span)
            }
            GroupKind::Define if branches.len() > 1 => {
                return Err(
                    self.error(start, "`(?(DEFINE)…)` has only one branch; group the alternatives")
                );
            }
            GroupKind::Define => {
                conditional(Condition::State(StateTest::Constant(false)), branches, span)?
            }
            GroupKind::IfState(test) => conditional(Condition::State(test), branches, span)?,
            GroupKind::IfMatches(callout) => {
                let Some(Atom::Repeatable(
                    test @ Expr {
                        kind: ExprKind::Around(Lookaround { atomic: true, .. }, _), ..
                    },
                )) = test
                else {
                    return Err(self.error(start, "this cannot be a condition; use a group's number or name, or an atomic lookaround"));
                };
                let conditional = conditional(Condition::Matches(test), branches, span)?;
                Expr::concat(callout.map(|it| *it).into_iter().chain([conditional]).collect(), span)
            }
        }))
    }
}

const QUANTIFIERS: &[(&str, (u32, Option<u32>))] =
    &[("*", (0, None)), ("+", (1, None)), ("?", (0, Some(1)))];

/// Each branch of a lookbehind has starts of its own, but not each branch of a group that is all of it.
fn lookbehind_body(branches: Vec<Expr>, span: &Range<usize>) -> Expr {
    match &branches[..] {
        [Expr { kind: ExprKind::Alternation(_), .. }] => {
            Expr::new(ExprKind::Concat(branches), span)
        }
        _ => Expr::alternation(branches, span),
    }
}

fn conditional(condition: Condition, branches: Vec<Expr>, span: &Range<usize>) -> Result<Expr> {
    let mut branches = branches.into_iter();
    let [yes, no] = [(); 2].map(|()| branches.next().unwrap_or_else(|| Expr::empty(span)));
    if branches.next().is_some() {
        return Err(Error::syntax(
            span.clone(),
            "a conditional has at most two branches; group the others",
        ));
    }
    Ok(Conditional { condition, yes, no }.into_expr(span))
}

/// The openings that are spelt alike wherever they exist, after their `(`.
pub(super) fn common_opening(parser: &mut Parser<'_, '_, '_>) -> Option<GroupKind> {
    if parser.eat("?:") {
        return Some(GroupKind::Plain);
    }
    let (side, negated) = parser.eat_from(&[
        ("?=", (Direction::Forward, false)),
        ("?!", (Direction::Forward, true)),
        ("?<=", (Direction::Backward, false)),
        ("?<!", (Direction::Backward, true)),
    ])?;
    Some(GroupKind::Around(Lookaround { negated, ..Lookaround::new(side) }))
}
