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
use std::ops::{Deref, DerefMut, Range};
use std::sync::Arc;

use ucd_tables::CharSet;

use super::flags::{Flags, Letters};
use super::reader::Pass;
use crate::build::{Builder, GroupRef};
use crate::cursor::{Counts, Cursor, QUANTIFIERS};
use crate::error::Result;
use crate::tree::{
    Condition, Conditional, Direction, Directive, Enclosure, Expr, ExprKind, Lookaround, Repeat,
    StateTest, UnsetGroup,
};
use crate::unclosed::{Spacing, unclosed_bracket};
use crate::{Error, Folding, Greed, Level};

/// The parts of parsing that differ between syntaxes.
pub(super) trait Grammar: Sync {
    /// Returns the name of the syntax, for error messages.
    fn name(&self) -> &'static str;

    /// Parses one atom that is not a group. The cursor is not at `|`, `)`, `*`, `+` or `?`.
    fn atom(&self, parser: &mut Parser<'_>) -> Result<Atom>;

    /// Parses the opening of the group at `start`, from after its `(` up to its body, if it has one.
    fn opening(&self, parser: &mut Parser<'_>, start: usize) -> Result<Opening>;

    /// Consumes a quantifier in braces, if one comes next.
    fn counts(&self, parser: &mut Parser<'_>) -> Result<Option<Counts>> {
        Ok(parser.plain_counts())
    }

    /// Returns the suffixes that a quantifier may have.
    fn greeds(&self) -> &'static [(&'static str, Greed)] {
        &[("?", Greed::Lazy), ("+", Greed::Possessive)]
    }

    /// Skips comments, ignored white space, and the `\Q` and `\E` of quotes.
    fn skip_trivia(&self, _parser: &mut Parser<'_>) -> Result<()> {
        Ok(())
    }

    /// Returns what these flags make the syntax ignore inside brackets, if anything.
    fn bracket_spacing(&self, _flags: Flags) -> Option<Spacing> {
        None
    }

    /// Returns the rule by which case-insensitive matching compares characters.
    fn folding(&self, _flags: Flags) -> Folding {
        Folding::Simple
    }

    /// Returns whether a case-insensitive literal of only this one character matches its other cases.
    fn folds_alone(&self, _code_point: u32) -> bool {
        true
    }

    /// Applies the syntax's rules to a repetition, whose operand starts at `start`.
    fn repeat(&self, _parser: &mut Parser<'_>, repeat: Repeat, _start: usize) -> Result<Repeat> {
        Ok(repeat)
    }

    /// Builds a lookbehind by the rules of the syntax.
    fn lookbehind(
        &self,
        _parser: &mut Parser<'_>,
        around: Lookaround,
        body: Expr,
        span: &Range<usize>,
    ) -> Expr {
        Expr::around(around, body, span)
    }

    /// Returns what a backreference does when its group has not captured.
    fn unset_group(&self) -> UnsetGroup {
        UnsetGroup::Fails
    }

    /// Whether a lookaround may have a quantifier.
    fn repeats_lookaround(&self, _flags: Flags, _side: Direction) -> bool {
        true
    }

    /// Checks or rewrites the parts of a sequence, once all of them are parsed.
    fn sequence(&self, _parser: &mut Parser<'_>, parts: Vec<Expr>) -> Result<Vec<Expr>> {
        Ok(parts)
    }
}

/// One item of a sequence, before any quantifier is applied.
pub(super) enum Atom {
    Literal(u32),
    Repeatable(Expr),
    /// A node that may not have a quantifier.
    Fixed(Expr),
    /// A change of flags, which builds no node and may not have a quantifier.
    Nothing,
    /// Two atoms that are written as one, such as a surrogate pair. A quantifier applies to the second.
    Pair(Box<[Atom; 2]>),
}

/// The construct that an opening parenthesis begins.
pub(super) enum Opening {
    /// A construct with no body, which has been consumed whole. Any flags that it has changed stay changed.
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

pub(super) struct Parser<'p> {
    cursor: Cursor<'p>,
    pub(super) flags: Flags,
    pub(super) grammar: &'static dyn Grammar,
    pub(super) builder: Builder<'p>,
    /// The number and the place of the latest group of each name.
    pub(super) names: HashMap<String, (usize, usize)>,
    /// The span of the finished branches of each open alternation.
    pub(super) earlier_branches: Vec<Range<usize>>,
}

impl<'p> Deref for Parser<'p> {
    type Target = Cursor<'p>;

    fn deref(&self) -> &Cursor<'p> {
        &self.cursor
    }
}

impl DerefMut for Parser<'_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.cursor
    }
}

/// A sequence that is being read.
#[derive(Default)]
struct Sequence {
    parts: Vec<Expr>,
    /// The pending literals at the end of the sequence. They are built together, as Java folds a lone one
    /// differently.
    literals: Vec<(u32, Option<Folding>, Range<usize>)>,
}

impl<'p> Parser<'p> {
    pub(super) fn new(
        text: &'p str,
        flags: Flags,
        grammar: &'static dyn Grammar,
        builder: Builder<'p>,
    ) -> Self {
        Self {
            cursor: Cursor::new(text, 0),
            flags,
            grammar,
            builder,
            names: HashMap::new(),
            earlier_branches: Vec::new(),
        }
    }

    /// Parses the rest of the pattern.
    pub(super) fn pattern(mut self) -> Result<Pass<'p>> {
        let start = self.at;
        let branches = self.branches(&GroupKind::Plain)?;
        self.expect_end()?;
        Ok((Expr::alternation(branches, &self.since(start)), self.builder))
    }

    /// Returns the rule for ignoring case at the cursor, or `None` if case matters.
    pub(super) fn folding(&self) -> Option<Folding> {
        self.flags.has(Flags::IGNORE_CASE).then(|| self.grammar.folding(self.flags))
    }

    pub(super) fn skip_trivia(&mut self) -> Result<()> {
        self.grammar.skip_trivia(self)
    }

    /// Consumes any number of the flags in `letters`.
    pub(super) fn flags_from(&mut self, letters: Letters) -> Flags {
        std::iter::from_fn(|| self.eat_from(letters)).fold(Flags::NONE, Flags::with)
    }

    /// Builds a node for the class of `set`, which is written from `start` to the cursor.
    pub(super) fn class_since(&mut self, set: CharSet, start: usize) -> Result<Expr> {
        self.builder.class(set, &self.cursor.since(start))
    }

    /// Builds the backreference that is written from `start` to the cursor.
    pub(super) fn backreference(&mut self, target: GroupRef<'_>, start: usize) -> Result<Atom> {
        let (span, folding, unset) =
            (self.since(start), self.folding(), self.grammar.unset_group());
        self.builder.backreference(target, folding, unset, &span).map(Atom::Repeatable)
    }

    /// Returns the error for the `[` at `start`, which is never closed.
    pub(super) fn unclosed_bracket(&self, start: usize) -> Error {
        unclosed_bracket(self.text, start, self.grammar.bracket_spacing(self.flags))
    }

    /// Opens a capturing group without a name.
    pub(super) fn numbered_group(&mut self) -> GroupKind {
        GroupKind::Capture(self.builder.groups.numbering.open())
    }

    /// Opens a group with a name, which the grammar has found to be free.
    pub(super) fn named_group(&mut self, name: &str, start: usize) -> GroupKind {
        let number = self.builder.groups.numbering.open();
        self.builder.groups.numbering.name(number, name);
        self.names.insert(name.into(), (number, start));
        GroupKind::Capture(number)
    }

    fn branches(&mut self, kind: &GroupKind) -> Result<Vec<Expr>> {
        let (start, first_group) = (self.at, self.builder.groups.numbering.last);
        let (mut branches, mut last_group) = (Vec::new(), first_group);
        loop {
            self.earlier_branches.push(self.cursor.since(start));
            branches.push(self.sequence()?);
            self.earlier_branches.pop();
            last_group = last_group.max(self.builder.groups.numbering.last);
            if !self.eat("|") {
                self.builder.groups.numbering.last = last_group;
                return Ok(branches);
            }
            if matches!(kind, GroupKind::BranchReset) {
                self.builder.groups.numbering.last = first_group;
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
        self.check_counts((min, max), start)?;
        let end = self.at;
        self.skip_trivia()?;
        let suffix = if self.in_quote { None } else { self.cursor.eat_from(self.grammar.greeds()) };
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

    /// Parses the construct that starts with the `(` at the cursor.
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
        self.flags = outer;
        self.end_group(kind, test, branches, start)
    }

    #[inline(never)]
    fn end_group(
        &mut self,
        kind: GroupKind,
        test: Option<Atom>,
        branches: Vec<Expr>,
        start: usize,
    ) -> Result<Atom> {
        let inside = start + 1..self.at;
        self.close_group(start)?;
        let span = &self.since(start);
        let body = |branches| Expr::alternation(branches, &inside);
        let atomic = |body| Expr::atomic(body, span);
        let script_run = |body| Expr::script_run(Level::Scalar, body, span);
        Ok(Atom::Repeatable(match kind {
            GroupKind::Plain | GroupKind::BranchReset => body(branches),
            GroupKind::Capture(number) => self.builder.groups.capture(number, body(branches), span),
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

/// Joins the branches of a lookbehind. Each top-level branch tries its own starts, so `(?<=(?:a|bc))` must
/// not become `(?<=a|bc)`.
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

/// Consumes the `?:` or lookaround opening after a `(`. Every syntax that has these spells them alike.
pub(super) fn common_opening(parser: &mut Parser<'_>) -> Option<GroupKind> {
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
