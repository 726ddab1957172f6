//! The syntax of the `re` module of CPython 3.14, on `str`.

mod escape;
mod group;

use std::ops::Range;

use self::group::{A_OR_U, LETTERS, has_a_and_u};
use super::bracket;
use super::escapes::InComments;
use super::flags::Flags;
use super::parser::{Atom, Grammar, Opening, Parser, Quantifier, Suffix};
use super::reader::{ForeignReader, Pass};
use crate::build::Builder;
use crate::cursor::{Counts, Cursor};
use crate::error::Result;
use crate::out_of_line::out_of_line;
use crate::tree::{Condition, EmptyIteration, Expr, ExprKind, Lookaround, Repeat, StateTest};
use crate::{Error, ErrorKind, Folding, Greed, Syntax};

pub(super) const READER: ForeignReader = ForeignReader {
    syntax: Syntax::Python,
    letters: LETTERS,
    read: |text, flags, builder| out_of_line(|| read(text, flags, builder)),
    anchor: |root, _, _| Ok(root),
};

#[inline]
fn read<'p>(text: &'p str, flags: Flags, builder: Builder<'p>) -> Result<Pass<'p>> {
    if has_a_and_u(flags) {
        return Err(Error::new(ErrorKind::Flag, 0..0, A_OR_U));
    }
    let mut parser = Parser::new(text, flags, &Python, builder);
    loop {
        parser.skip_trivia()?;
        let start = parser.at;
        let Some(global) = parser.attempt(global_flags) else { return parser.pattern() };
        parser.flags = parser.flags.with(global);
        if has_a_and_u(parser.flags) {
            return Err(parser.error(start, A_OR_U));
        }
    }
}

/// Parses a group such as `(?im)`, which may stand only at the start of a pattern.
#[inline]
fn global_flags(cursor: &mut Cursor<'_>) -> Option<Flags> {
    let flags = cursor.eat("(?").then(|| Flags::eat(cursor, LETTERS))?;
    (flags != Flags::NONE && cursor.eat(")")).then_some(flags)
}

struct Python;

impl Grammar for Python {
    #[inline]
    fn name(&self) -> &'static str {
        "Python"
    }

    #[inline]
    fn atom(&self, parser: &mut Parser<'_>) -> Result<Atom> {
        let start = parser.at;
        if parser.attempt(counts).is_some() {
            return Err(parser.nothing_to_repeat(start));
        }
        let first = parser.bump().unwrap_or_default();
        let span = &parser.since(start);
        match first {
            '\\' => escape::outside_brackets(parser, start),
            '[' => {
                let set = bracket::flat(parser, start, escape::member)?;
                parser.class_since(set, start).map(Atom::Repeatable)
            }
            '.' => parser.lf_dot(start).map(Atom::Repeatable),
            '^' => parser.lf_caret(span).map(Atom::Fixed),
            '$' => parser.lf_dollar(span).map(Atom::Fixed),
            c => Ok(Atom::Literal(c.into())),
        }
    }

    #[inline]
    fn opening(&self, parser: &mut Parser<'_>, start: usize) -> Result<Opening> {
        group::opening(parser, start)
    }

    #[inline]
    fn counts(&self, parser: &mut Parser<'_>) -> Result<Option<Counts>> {
        let start = parser.at;
        match parser.attempt(counts) {
            Some((min, max)) if min == u32::MAX || max == Some(u32::MAX) => {
                Err(parser.error(start, "this count is too large for Python; leave the bound out"))
            }
            counts => Ok(counts),
        }
    }

    #[inline]
    fn quantifier(&self, parser: &mut Parser<'_>) -> Result<Option<Quantifier>> {
        parser.quantifier(Suffix::Adjacent)
    }

    #[inline]
    fn skip_trivia(&self, parser: &mut Parser<'_>) -> Result<()> {
        parser.skip_comments(" \t\n\u{B}\u{C}\r", InComments::EscapesInBoth)
    }

    #[inline]
    fn folding(&self, flags: Flags) -> Folding {
        if flags.has(Flags::ASCII) { Folding::Ascii } else { Folding::JoinedI }
    }

    #[inline]
    fn reference_folding(&self, flags: Flags) -> Folding {
        if flags.has(Flags::ASCII) { Folding::Ascii } else { Folding::Lowercase }
    }

    #[inline]
    fn repeat(&self, _: &mut Parser<'_>, mut repeat: Repeat, _: usize) -> Result<Repeat> {
        // Python never backtracks into an iteration of a possessive loop, even to reach the minimum.
        if repeat.greed == Greed::Possessive && repeat.min > 1 && repeat.body.as_step().is_none() {
            let span = repeat.body.span.clone();
            repeat.body = Expr::atomic(repeat.body, &span);
        }
        Ok(Repeat { empty_iteration: EmptyIteration::EndsIfOptional, ..repeat })
    }

    #[inline]
    fn lookbehind(
        &self,
        parser: &mut Parser<'_>,
        around: Lookaround,
        branches: Vec<Expr>,
        span: &Range<usize>,
    ) -> Result<Expr> {
        let body = Expr::alternation(branches, span);
        let groups = &mut parser.builder.groups;
        // The first pass resolves no reference, and so knows neither its group nor its length.
        if !groups.needs_another_pass {
            let own = body.descendants().find_map(|expr| match expr.kind {
                ExprKind::Capture(number, _) => Some(number),
                _ => None,
            });
            let is_later =
                |&number: &usize| own.is_some_and(|own| number >= own) || !groups.is_closed(number);
            if body.descendants().any(|expr| groups_read(expr).iter().any(is_later)) {
                let message = "in Python a lookbehind can refer only to a group that closes before it; move the group";
                return Err(Error::new(ErrorKind::Reference, span.clone(), message));
            }
            if body.shape.shortest != body.shape.longest {
                let message = "Python needs a lookbehind of one fixed length; write one for each length, as in `(?:(?<=a)|(?<=bc))`";
                return Err(Error::syntax(span.clone(), message));
            }
        }
        Ok(Expr::around(around.as_if_read_forwards(body.shape), body, span))
    }
}

/// Returns the groups whose captures `expr` itself reads.
#[inline]
fn groups_read(expr: &Expr) -> &[usize] {
    match &expr.kind {
        ExprKind::Backreference(reference) => &reference.groups,
        ExprKind::Conditional(conditional) => match &conditional.condition {
            Condition::State(StateTest::AnyCaptured(groups)) => groups,
            _ => &[],
        },
        _ => &[],
    }
}

/// Parses a quantifier in braces. Either bound may be left out of `{n,m}`, or both.
#[inline]
fn counts(cursor: &mut Cursor<'_>) -> Option<Counts> {
    let min = cursor.eat("{").then(|| cursor.decimal())?;
    let max = if cursor.eat(",") { cursor.decimal() } else { Some(min?) };
    cursor.eat("}").then_some((min.unwrap_or(0), max))
}
