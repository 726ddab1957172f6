//! Parses the groups of Oniguruma and Ruby, and their other constructs in parentheses.

use std::ops::Range;

use ucd_tables::CharSet;

use super::reference::CLOSERS;
use super::{ASCII_SHORTHANDS, LETTERS, Onig, is_assertion};
use crate::build::absent::Scan;
use crate::error::Result;
use crate::foreign::flags::{Flags, Letters};
use crate::foreign::parser::{Atom, GroupKind, Opening, Parser, common_opening, conditional};
use crate::out_of_line::out_of_line;
use crate::tree::{Condition, Direction, Directive, Enclosure, Expr, ExprKind, Lookaround, Repeat};
use crate::{Error, Greed};

const ONIGURUMA_ASCII: Letters = &[
    ("W", Flags::ASCII_WORD),
    ("D", Flags::ASCII_DIGIT),
    ("S", Flags::ASCII_SPACE),
    ("P", Flags::ASCII_POSIX),
];

/// The options that can only be turned on, each with the flags that it turns on and off.
type Modes = &'static [(&'static str, (Flags, Flags))];

const ONIGURUMA_MODES: Modes =
    &[("y{g}", (Flags::NONE, Flags::WORD_SEGMENTS)), ("y{w}", (Flags::WORD_SEGMENTS, Flags::NONE))];
const RUBY_MODES: Modes = &[
    ("a", (ASCII_SHORTHANDS.with(Flags::ASCII_POSIX), Flags::NONE)),
    ("d", (ASCII_SHORTHANDS, Flags::ASCII_POSIX)),
    ("u", (Flags::NONE, ASCII_SHORTHANDS.with(Flags::ASCII_POSIX))),
];
/// Oniguruma's options that may stand only at the start of a pattern.
const WHOLE_OPTIONS: Letters = &[("I", Flags::ASCII_CASE), ("C", Flags::NAMED_CAPTURES_ONLY)];

impl Onig {
    /// Parses the opening of the construct whose `(` is at `start`.
    #[inline]
    pub(super) fn group_opening(self, parser: &mut Parser<'_>, start: usize) -> Result<Opening> {
        let whole = |expr| Opening::Whole(Atom::Repeatable(expr));
        Ok(Opening::Group(if let Some(kind) = common_opening(parser) {
            kind
        } else if self == Self::Oniguruma && (parser.looking_at("*") || parser.looking_at("?{")) {
            return callout(parser, start).map(whole);
        } else if !parser.eat("?") {
            if parser.flags.has(Flags::NAMED_CAPTURES_ONLY) {
                GroupKind::Plain
            } else {
                parser.numbered_group()
            }
        } else if parser.eat(">") {
            GroupKind::Atomic
        } else if let Some(closer) = parser.eat_from(CLOSERS) {
            let name = self.name(parser, closer)?;
            parser.named_group(name, start)
        } else if parser.eat("~") {
            return self.absent(parser, start).map(whole);
        } else if parser.eat("(") {
            return self.conditional(parser, start).map(whole);
        } else {
            return self.options(parser, start).map(whole);
        }))
    }

    /// Parses `(?i:…)` or `(?i)`. The second is a group too, which reaches to the end of the one around it:
    /// `a(?i)b|c` is `a(?i:b|c)`.
    #[inline]
    fn options(self, parser: &mut Parser<'_>, start: usize) -> Result<Expr> {
        let outer = parser.flags;
        self.change_flags(parser, start)?;
        let branches = if parser.eat(":") {
            parser.body(start)?
        } else {
            parser.bump();
            parser.rest_of_group(start)?
        };
        parser.flags = outer;
        let span = &parser.since(start);
        let body = Expr::alternation(branches, span);
        // Unlike `(?:…)`, this group hides what is inside it from a quantifier and from a lookbehind.
        let must_hide = is_assertion(&body, parser.text) || body.branches().len() > 1;
        Ok(if must_hide { Expr::new(ExprKind::Concat(vec![body]), span) } else { body })
    }

    /// Consumes and applies the letters of an option group, up to its `:` or `)`.
    #[inline]
    fn change_flags(self, parser: &mut Parser<'_>, start: usize) -> Result<()> {
        out_of_line(move || {
            let (from, mut turns_on) = (parser.at, true);
            let (toggles, modes, known): (Letters, _, _) = match self {
                Self::Oniguruma => (
                    ONIGURUMA_ASCII,
                    ONIGURUMA_MODES,
                    "i m x W D S P y{g} y{w}, and at the start I and C",
                ),
                Self::Ruby => (&[], RUBY_MODES, "i m x a d u"),
            };
            while parser.at == from || !matches!(parser.peek(), Some(':' | ')')) {
                let is_first = self == Self::Oniguruma && turns_on && start == 0;
                let (on, off) = if parser.eat("-") {
                    turns_on = false;
                    continue;
                } else if let Some(flag) =
                    parser.eat_from(LETTERS).or_else(|| parser.eat_from(toggles))
                {
                    if turns_on { (flag, Flags::NONE) } else { (Flags::NONE, flag) }
                } else if let Some(mode) = turns_on.then(|| parser.eat_from(modes)).flatten() {
                    mode
                } else if let Some(flag) =
                    is_first.then(|| parser.eat_from(WHOLE_OPTIONS)).flatten()
                {
                    (flag, Flags::NONE)
                } else if is_first && parser.eat("L") {
                    let span = parser.at - 1..parser.at;
                    return Err(Error::unsupported(
                        span,
                        "the option `L`, which finds the longest match,",
                        "put longer alternatives first",
                    ));
                } else {
                    let engine = parser.grammar.name();
                    return Err(parser.error_here(format_args!(
                        "unknown option or kind of group; {engine}'s options are {known}"
                    )));
                };
                parser.flags = parser.flags.with(on).without(off);
            }
            Ok(())
        })
    }

    /// Parses the rest of the conditional at `start`, from after the `(` of its condition.
    #[inline]
    fn conditional(self, parser: &mut Parser<'_>, start: usize) -> Result<Expr> {
        let condition = match self.group_test(parser, start + 2)? {
            Some(test) => Condition::State(test),
            None if self == Self::Ruby => {
                return Err(parser.error(start, "in Ruby a condition is a group's number or `<name>`; use lookahead in an alternation"));
            }
            None => {
                parser.descend(start)?;
                let test = Expr::alternation(parser.body(start + 2)?, &parser.since(start + 2));
                parser.ascend();
                Condition::Matches(test)
            }
        };
        let has_no_body = parser.looking_at(")");
        let branches = parser.body(start)?;
        self.join_conditional(parser, condition, branches, has_no_body, start)
    }

    #[inline]
    fn join_conditional(
        self,
        parser: &mut Parser<'_>,
        mut condition: Condition,
        mut branches: Vec<Expr>,
        has_no_body: bool,
        start: usize,
    ) -> Result<Expr> {
        out_of_line(move || {
            let span = &parser.since(start);
            if self == Self::Ruby {
                return conditional(condition, branches, span);
            }
            match &mut condition {
                Condition::State(_) if has_no_body => branches.push(parser.builder.nothing(span)?),
                Condition::State(_) => {}
                Condition::Matches(_) if has_no_body => {
                    return Err(parser.error(
                        start,
                        "this conditional has no branch; add one, or use lookahead",
                    ));
                }
                // A condition that is a pattern consumes its text, so the first branch matches it again.
                Condition::Matches(test) => {
                    parser
                        .builder
                        .budget
                        .spend(test.descendants().count() * size_of::<Expr>(), span)?;
                    let then = branches.remove(0);
                    branches.insert(
                        0,
                        Expr::concat(vec![Expr::atomic(test.clone(), span), then], span),
                    );
                    *test = Expr::around(Lookaround::new(Direction::Forward), test.clone(), span);
                }
            }
            if branches.len() > 2 {
                let otherwise = Expr::alternation(branches.split_off(1), span);
                branches.push(otherwise);
            }
            conditional(condition, branches, span)
        })
    }

    /// Parses the rest of the absent function at `start`, from after its `~`.
    #[inline]
    fn absent(self, parser: &mut Parser<'_>, start: usize) -> Result<Expr> {
        let has_bar = self == Self::Oniguruma && parser.eat("|");
        if has_bar && parser.eat(")") {
            return Ok(Expr::directive(Directive::ClearRange, &parser.since(start)));
        }
        parser.builder.groups.lookaround_depth += 1;
        let branches = parser.body(start)?;
        parser.builder.groups.lookaround_depth -= 1;
        self.join_absent(parser, branches, has_bar, &parser.since(start))
    }

    #[inline]
    fn join_absent(
        self,
        parser: &mut Parser<'_>,
        mut branches: Vec<Expr>,
        has_bar: bool,
        span: &Range<usize>,
    ) -> Result<Expr> {
        out_of_line(move || {
            let any = parser.builder.class(CharSet::new().complement(), span)?;
            let within = if has_bar { branches.split_off(1) } else { Vec::new() };
            let scan = Scan { absent: Expr::alternation(branches, span), any };
            Ok(match self {
                Self::Ruby => without_a_match(parser, scan, span)?,
                Self::Oniguruma if !has_bar => scan.repeater(span),
                Self::Oniguruma if within.is_empty() => scan.stopper(span),
                Self::Oniguruma => scan.expression(Expr::alternation(within, span), span),
            })
        })
    }
}

/// Builds Ruby's `(?~absent)`, which takes the longest text that holds no whole match of `absent`. So it
/// stops one character before the end of a match, where Oniguruma's stops at the start.
#[inline]
fn without_a_match(parser: &mut Parser<'_>, scan: Scan, span: &Range<usize>) -> Result<Expr> {
    let (shape, any) = (scan.absent.shape, scan.any.clone());
    if shape.shortest == shape.longest && shape.shortest > 0 {
        let into_match =
            Repeat::new(any, 0, Some(shape.shortest - 1), Greed::Greedy).into_expr(span);
        return Ok(Expr::concat(vec![scan.repeater(span), into_match], span));
    }
    let has_group = scan.absent.descendants().any(|it| matches!(it.kind, ExprKind::Capture(..)));
    // The first pass does not know the length of a reference.
    if has_group || shape.shortest == 0 && !parser.builder.groups.needs_another_pass {
        let construct =
            "an absent operator of varying length that has a group, or can match the empty text,";
        return Err(Error::unsupported(
            span.clone(),
            construct,
            "use `(?:…)`, and make it take a character",
        ));
    }
    // Before each character, a match of `absent` there moves the end of the range to its last character.
    let end_here =
        Expr::concat(vec![Expr::directive(Directive::EndRange, span), any.clone()], span);
    let end_before = Expr::around(Lookaround::new(Direction::Backward), end_here, span);
    let narrow = Expr::around(
        Lookaround::new(Direction::Forward),
        Expr::concat(vec![scan.absent, end_before], span),
        span,
    );
    let step = Expr::concat(
        vec![Repeat::new(narrow, 0, Some(1), Greed::Possessive).into_expr(span), any],
        span,
    );
    Ok(Expr::enclosed(
        Enclosure::Range,
        Repeat::new(step, 0, None, Greed::Greedy).into_expr(span),
        span,
    ))
}

/// Parses the rest of the callout at `start`. Only `(*FAIL)` can be run.
#[inline]
fn callout(parser: &mut Parser<'_>, start: usize) -> Result<Expr> {
    out_of_line(move || {
        if parser.eat("*FAIL)") {
            return Ok(Expr::directive(Directive::Fail, &parser.since(start)));
        }
        parser.take_until(")", start)?;
        Err(Error::unsupported(
            parser.since(start),
            "a callout other than `(*FAIL)`",
            "do its work in code, after the match",
        ))
    })
}
