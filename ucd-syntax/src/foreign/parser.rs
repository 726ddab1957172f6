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

pub(super) use super::atom::Atom;
use super::flags::Flags;
use super::memo::ClassMemo;
use super::reader::Pass;
use crate::build::{Builder, GroupRef};
use crate::cursor::{Counts, Cursor, QUANTIFIERS};
use crate::error::Result;
use crate::out_of_line::out_of_line;
use crate::tree::{
    Backreference, Condition, Conditional, Direction, Directive, Enclosure, Expr, ExprKind,
    Lookaround, Repeat, StateTest, UnsetGroup,
};
use crate::unclosed::{Spacing, unclosed_bracket};
use crate::{Case, Error, Folding, Greed, Level};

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

    /// Consumes a quantifier with its suffix, if one comes next.
    fn quantifier(&self, parser: &mut Parser<'_>) -> Result<Option<Quantifier>> {
        parser.quantifier(Suffix::AfterTrivia)
    }

    /// Whether a quantifier may follow another, and then repeats that repetition.
    fn stacks_quantifiers(&self) -> bool {
        false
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

    /// Returns the rule by which a case-insensitive backreference compares characters.
    fn reference_folding(&self, flags: Flags) -> Folding {
        self.folding(flags)
    }

    /// Returns whether a case-insensitive literal of only this one character matches its other cases.
    fn folds_alone(&self, _code_point: u32) -> bool {
        true
    }

    /// Applies the syntax's rules to a repetition, whose operand starts at `start`.
    fn repeat(&self, _parser: &mut Parser<'_>, repeat: Repeat, _start: usize) -> Result<Repeat> {
        Ok(repeat)
    }

    /// Builds a lookbehind from its top-level `branches`, by the rules of the syntax.
    fn lookbehind(
        &self,
        _parser: &mut Parser<'_>,
        around: Lookaround,
        branches: Vec<Expr>,
        span: &Range<usize>,
    ) -> Result<Expr> {
        Ok(Expr::around(around, Expr::alternation(branches, span), span))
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

#[derive(Clone, Copy)]
pub(super) struct Quantifier {
    pub(super) counts: Counts,
    pub(super) greed: Greed,
}

/// Where the `?` or `+` that changes a quantifier's greed may stand.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Suffix {
    Adjacent,
    /// After any comments and ignored white space too.
    AfterTrivia,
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
    /// The side that the innermost lookaround looks at, or forwards outside any.
    pub(super) side: Direction,
    classes: ClassMemo<'p>,
}

impl<'p> Deref for Parser<'p> {
    type Target = Cursor<'p>;

    #[inline]
    fn deref(&self) -> &Cursor<'p> {
        &self.cursor
    }
}

impl DerefMut for Parser<'_> {
    #[inline]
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
    #[inline]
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
            side: Direction::Forward,
            classes: ClassMemo::default(),
        }
    }

    /// Parses the rest of the pattern.
    #[inline]
    pub(super) fn pattern(mut self) -> Result<Pass<'p>> {
        let start = self.at;
        let branches = self.branches(&GroupKind::Plain)?;
        self.expect_end()?;
        Ok((Expr::alternation(branches, &self.since(start)), self.builder))
    }

    /// Returns the rule for ignoring case at the cursor, or `None` if case matters.
    #[inline]
    pub(super) fn folding(&self) -> Option<Folding> {
        self.flags.has(Flags::IGNORE_CASE).then(|| self.grammar.folding(self.flags))
    }

    #[inline]
    pub(super) fn skip_trivia(&mut self) -> Result<()> {
        self.grammar.skip_trivia(self)
    }

    /// Builds a node for the class of `set`, which is written from `start` to the cursor.
    #[inline]
    pub(super) fn class_since(&mut self, set: CharSet, start: usize) -> Result<Expr> {
        self.builder.class(set, &self.cursor.since(start))
    }

    /// Builds the backreference that is written from `start` to the cursor.
    #[inline]
    pub(super) fn backreference(&mut self, target: GroupRef<'_>, start: usize) -> Result<Atom> {
        let groups = self.builder.read_groups(target, &self.cursor.since(start))?;
        Ok(Atom::Repeatable(self.reference_to(groups, None, start)))
    }

    /// Builds a backreference to the first of `groups` that has captured, at any `recursion_level`.
    #[inline]
    pub(super) fn reference_to(
        &self,
        groups: Arc<[usize]>,
        recursion_level: Option<i64>,
        start: usize,
    ) -> Expr {
        let reference = Backreference {
            groups,
            level: Level::Scalar,
            case: Case::under(self.folding()),
            folding: self
                .folding()
                .map_or(Folding::Simple, |_| self.grammar.reference_folding(self.flags)),
            recursion_level,
            unset: self.grammar.unset_group(),
        };
        self.builder.groups.backreference(reference, &self.since(start))
    }

    /// Returns the error for the `[` at `start`, which is never closed.
    #[inline]
    pub(super) fn unclosed_bracket(&self, start: usize) -> Error {
        unclosed_bracket(self.text, start, self.grammar.bracket_spacing(self.flags))
    }

    /// Opens a capturing group without a name.
    #[inline]
    pub(super) fn numbered_group(&mut self) -> GroupKind {
        GroupKind::Capture(self.builder.groups.numbering.open())
    }

    /// Opens a group with a name, which the grammar has found to be free.
    #[inline]
    pub(super) fn named_group(&mut self, name: &str, start: usize) -> GroupKind {
        let number = self.builder.groups.numbering.open();
        self.builder.groups.numbering.name(number, name);
        self.names.insert(name.into(), (number, start));
        GroupKind::Capture(number)
    }

    /// Parses the branches and the `)` of the group that opens at `start`, for a grammar that builds the
    /// node itself.
    #[inline]
    pub(super) fn body(&mut self, start: usize) -> Result<Vec<Expr>> {
        let branches = self.rest_of_group(start)?;
        self.descend(start).and_then(|()| self.close_group(start)).map(|()| branches)
    }

    /// Parses the branches up to the end of the enclosing group, as the body of the construct at `start`.
    #[inline]
    pub(super) fn rest_of_group(&mut self, start: usize) -> Result<Vec<Expr>> {
        let outer = self.flags;
        self.descend(start)?;
        let branches = self.branches(&GroupKind::Plain)?;
        self.ascend();
        self.flags = outer;
        Ok(branches)
    }

    #[inline]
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

    #[inline]
    fn sequence(&mut self) -> Result<Expr> {
        let (from, mut sequence) = (self.at, Sequence::default());
        loop {
            self.skip_trivia()?;
            if self.peek().is_none() || self.at_operator("|") || self.at_operator(")") {
                return self.end_sequence(sequence, from);
            }
            let (start, deepest_before) = (self.at, self.begin_operand());
            let atom = if self.at_operator("(") { self.group() } else { self.atom() }?;
            self.add(&mut sequence, atom, start)?;
            self.end_operand(deepest_before);
        }
    }

    #[inline]
    fn end_sequence(&mut self, mut sequence: Sequence, start: usize) -> Result<Expr> {
        out_of_line(move || {
            self.make_literals(&mut sequence)?;
            let parts = self.grammar.sequence(self, sequence.parts)?;
            Ok(Expr::concat(parts, &self.since(start)))
        })
    }

    #[inline]
    fn atom(&mut self) -> Result<Atom> {
        out_of_line(move || {
            if self.in_quote {
                return Ok(self.bump().map_or(Atom::Nothing, |c| Atom::Literal(c.into())));
            }
            let start = self.at;
            if self.eat_from(QUANTIFIERS).is_some() {
                return Err(self.nothing_to_repeat(start));
            }
            let (text, flags) = (self.text, self.flags);
            if let Some((atom, end)) = self.classes.recall(text, start, flags) {
                self.at = end;
                return Ok(atom);
            }
            let atom = self.grammar.atom(self)?;
            self.classes.remember(&text[start..], self.cursor.at - start, flags, &atom);
            Ok(atom)
        })
    }

    /// Adds the atom that was read from `start`, with its quantifier if one follows.
    #[inline]
    fn add(&mut self, sequence: &mut Sequence, mut atom: Atom, start: usize) -> Result<()> {
        out_of_line(move || {
            // In Go, a change of flags can stand between an atom and its quantifier.
            let (span, folding) = (self.since(start), self.folding());
            self.builder.budget.spend(1, &span)?;
            if let Atom::Several(mut atoms) = atom {
                atom = atoms.pop().unwrap_or(Atom::Nothing);
                for earlier in atoms {
                    self.add_alone(sequence, earlier, folding, &span)?;
                }
            }
            self.skip_trivia()?;
            let quantifier_start = self.at;
            let Some(quantifier) = self.grammar.quantifier(self)? else {
                return self.add_alone(sequence, atom, folding, &span);
            };
            self.make_literals(sequence)?;
            let body = match atom {
                Atom::Literal(code_point) => {
                    let folding = folding.filter(|_| self.grammar.folds_alone(code_point));
                    self.builder.literal(code_point, folding, &span)?
                }
                Atom::Repeatable(body) => body,
                _ => return Err(self.nothing_to_repeat(quantifier_start)),
            };
            sequence.parts.push(self.repeated(body, quantifier, start)?);
            Ok(())
        })
    }

    /// Applies `quantifier` to the `body` at `start`, and then any that the syntax lets follow it.
    #[inline]
    fn repeated(
        &mut self,
        mut body: Expr,
        mut quantifier: Quantifier,
        start: usize,
    ) -> Result<Expr> {
        loop {
            let Quantifier { counts: (min, max), greed } = quantifier;
            let repeat = self.grammar.repeat(self, Repeat::new(body, min, max, greed), start)?;
            body = self.builder.repeat(repeat, &(start..self.at))?;
            if !self.grammar.stacks_quantifiers() {
                return Ok(body);
            }
            self.skip_trivia()?;
            let Some(next) = self.grammar.quantifier(self)? else { return Ok(body) };
            self.wrap_operand(start)?;
            quantifier = next;
        }
    }

    #[inline]
    fn add_alone(
        &mut self,
        sequence: &mut Sequence,
        atom: Atom,
        folding: Option<Folding>,
        span: &Range<usize>,
    ) -> Result<()> {
        if let Atom::Literal(code_point) = atom {
            sequence.literals.push((code_point, folding, span.clone()));
            return Ok(());
        }
        self.make_literals(sequence)?;
        if let Atom::Repeatable(expr) | Atom::Fixed(expr) = atom {
            sequence.parts.push(expr);
        }
        Ok(())
    }

    #[inline]
    fn make_literals(&mut self, Sequence { parts, literals }: &mut Sequence) -> Result<()> {
        let is_alone = literals.len() == 1;
        for (code_point, folding, span) in literals.drain(..) {
            let folding = folding.filter(|_| !is_alone || self.grammar.folds_alone(code_point));
            parts.push(self.builder.literal(code_point, folding, &span)?);
        }
        Ok(())
    }

    /// Consumes a quantifier without its suffix, if one comes next.
    #[inline]
    pub(super) fn counts(&mut self) -> Result<Option<Counts>> {
        match self.peek() {
            _ if self.in_quote => Ok(None),
            Some('{') => self.grammar.counts(self),
            _ => Ok(self.eat_from(QUANTIFIERS)),
        }
    }

    /// Consumes a quantifier and any of the grammar's suffixes, if one comes next.
    #[inline]
    pub(super) fn quantifier(&mut self, place: Suffix) -> Result<Option<Quantifier>> {
        let start = self.at;
        let Some(counts) = self.counts()? else { return Ok(None) };
        self.check_counts(counts, start)?;
        let end = self.at;
        if place == Suffix::AfterTrivia {
            self.skip_trivia()?;
        }
        let suffix = if self.in_quote { None } else { self.cursor.eat_from(self.grammar.greeds()) };
        if suffix.is_none() {
            (self.at, self.in_quote) = (end, false);
        }
        let greed = match (suffix, self.flags.has(Flags::SWAP_GREED)) {
            (None, false) | (Some(Greed::Lazy), true) => Greed::Greedy,
            (None, true) => Greed::Lazy,
            (Some(greed), _) => greed,
        };
        Ok(Some(Quantifier { counts, greed }))
    }

    /// Parses the construct that starts with the `(` at the cursor.
    #[inline]
    pub(super) fn group(&mut self) -> Result<Atom> {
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
        let outer_side = self.side;
        if let GroupKind::Around(around) = kind {
            self.side = around.side;
        }
        self.builder.groups.lookaround_depth += looks_around;
        let branches = self.branches(&kind)?;
        self.builder.groups.lookaround_depth -= looks_around;
        (self.flags, self.side) = (outer, outer_side);
        self.end_group(kind, test, branches, start)
    }

    #[inline]
    fn end_group(
        &mut self,
        kind: GroupKind,
        test: Option<Atom>,
        branches: Vec<Expr>,
        start: usize,
    ) -> Result<Atom> {
        out_of_line(move || {
            let inside = start + 1..self.at;
            self.close_group(start)?;
            let span = &self.since(start);
            let body = |branches| Expr::alternation(branches, &inside);
            let atomic = |body| Expr::atomic(body, span);
            let script_run = |body| Expr::script_run(Level::Scalar, body, span);
            Ok(Atom::Repeatable(match kind {
                GroupKind::Plain | GroupKind::BranchReset => body(branches),
                GroupKind::Capture(number) => {
                    self.builder.groups.capture(number, body(branches), span)
                }
                GroupKind::Atomic => atomic(body(branches)),
                GroupKind::ScriptRun => script_run(body(branches)),
                GroupKind::AtomicScriptRun => script_run(atomic(body(branches))),
                GroupKind::Around(around) => {
                    let expr = match around.side {
                        Direction::Forward => Expr::around(around, body(branches), span),
                        Direction::Backward => {
                            self.grammar.lookbehind(self, around, branches, span)?
                        }
                    };
                    if !self.grammar.repeats_lookaround(self.flags, around.side) {
                        return Ok(Atom::Fixed(expr));
                    }
                    expr
                }
                GroupKind::ScanCapture(groups) => {
                    let parts = vec![
                        Expr::directive(Directive::EnterCapture(groups), span),
                        body(branches),
                    ];
                    // Unlike other assertions, a scan can be backtracked into.
                    let ahead = Lookaround { atomic: false, ..Lookaround::new(Direction::Forward) };
                    let scan = Expr::around(ahead, Expr::concat(parts, span), span);
                    Expr::enclosed(Enclosure::Range, scan, span)
                }
                GroupKind::Define if branches.len() > 1 => {
                    return Err(self.error(
                        start,
                        "`(?(DEFINE)…)` has only one branch; group the alternatives",
                    ));
                }
                GroupKind::Define => {
                    conditional(Condition::State(StateTest::Constant(false)), branches, span)?
                }
                GroupKind::IfState(test) => conditional(Condition::State(test), branches, span)?,
                GroupKind::IfMatches(callout) => {
                    let Some(Atom::Repeatable(
                        test @ Expr {
                            kind: ExprKind::Around(Lookaround { atomic: true, .. }, _),
                            ..
                        },
                    )) = test
                    else {
                        return Err(self.error(start, "this cannot be a condition; use a group's number or name, or an atomic lookaround"));
                    };
                    let conditional = conditional(Condition::Matches(test), branches, span)?;
                    Expr::concat(
                        callout.map(|it| *it).into_iter().chain([conditional]).collect(),
                        span,
                    )
                }
            }))
        })
    }
}

/// Builds a conditional from its one or two `branches`.
#[inline]
pub(super) fn conditional(
    condition: Condition,
    branches: Vec<Expr>,
    span: &Range<usize>,
) -> Result<Expr> {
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
#[inline]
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
