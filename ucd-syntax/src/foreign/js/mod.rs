//! The syntax of ECMAScript 2025, with Annex B where there is neither `u` nor `v`.

mod class;
mod mode;

use std::ops::Range;

use ucd_tables::{CharSet, binary};

use self::class::Member;
use self::mode::{TERMINATORS, has_named_references, is_unicode};
use super::flags::{Flags, Letters};
use super::parser::{Atom, Grammar, GroupKind, Opening, Parser, common_opening};
use super::reader::{ForeignReader, Pass};
use super::surrogates;
use crate::build::{Builder, GroupRef};
use crate::error::Result;
use crate::out_of_line::out_of_line;
use crate::tree::{Direction, EmptyIteration, Expr, Look, Repeat, UnsetGroup};
use crate::{Error, ErrorKind, Folding, Greed, Syntax};

pub(super) const READER: ForeignReader = ForeignReader {
    syntax: Syntax::Js,
    letters: &[
        ("i", Flags::IGNORE_CASE),
        ("m", Flags::MULTI_LINE),
        ("s", Flags::DOT_ALL),
        ("u", Flags::CODE_POINTS),
        ("v", Flags::UNICODE_SETS),
        ("y", Flags::STICKY),
        ("g", Flags::NONE),
        ("d", Flags::NONE),
    ],
    read: |text, flags, builder| out_of_line(|| read(text, flags, builder)),
    anchor,
};

const MODIFIERS: Letters =
    &[("i", Flags::IGNORE_CASE), ("m", Flags::MULTI_LINE), ("s", Flags::DOT_ALL)];

#[inline]
fn read<'p>(text: &'p str, flags: Flags, builder: Builder<'p>) -> Result<Pass<'p>> {
    if flags.has(Flags::CODE_POINTS) && flags.has(Flags::UNICODE_SETS) {
        return Err(Error::new(
            ErrorKind::Flag,
            0..0,
            "the flags `u` and `v` exclude each other; keep one",
        ));
    }
    Parser::new(text, flags, &Js, builder).pattern()
}

#[inline]
fn anchor(root: Expr, flags: Flags, builder: &mut Builder<'_>) -> Result<Expr> {
    if !is_unicode(flags) {
        surrogates::note_departures(&root, builder);
    }
    if !flags.has(Flags::STICKY) {
        return Ok(root);
    }
    let span = root.span.clone();
    Ok(Expr::concat(vec![Expr::look(Look::SearchStart, &(0..0)), root], &span))
}

struct Js;

impl Grammar for Js {
    #[inline]
    fn name(&self) -> &'static str {
        "ECMAScript with `u` or `v`"
    }

    #[inline]
    fn atom(&self, parser: &mut Parser<'_>) -> Result<Atom> {
        let (start, flags) = (parser.at, parser.flags);
        if parser.plain_counts().is_some() {
            return Err(parser.nothing_to_repeat(start));
        }
        let first = parser.bump().unwrap_or_default();
        let span = &parser.since(start);
        let set = match first {
            '\\' => return escape(parser, start),
            '^' | '$' if flags.has(Flags::MULTI_LINE) => {
                let ends = parser.builder.line_ends(TERMINATORS.chars().collect(), false, span)?;
                let look = if first == '^' { Look::LineStart(ends) } else { Look::LineEnd(ends) };
                return Ok(Atom::Fixed(Expr::look(look, span)));
            }
            '^' => return Ok(Atom::Fixed(Expr::look(Look::TextStart, span))),
            '$' => return Ok(Atom::Fixed(Expr::look(Look::TextEnd, span))),
            '.' if flags.has(Flags::DOT_ALL) => CharSet::new().complement(),
            '.' => CharSet::from_iter(TERMINATORS.chars()).complement(),
            '[' if flags.has(Flags::UNICODE_SETS) => class::set_expression(parser, start)?.set,
            '[' => class::bracket(parser, start)?,
            '{' | '}' | ']' if is_unicode(flags) => {
                return Err(parser.error(
                    start,
                    format_args!(
                        r"with `u` or `v`, a lone `{first}` is an error; write `\{first}`"
                    ),
                ));
            }
            c => return Ok(literal(c.into(), flags)),
        };
        class_atom(parser, set, start)
    }

    #[inline]
    fn opening(&self, parser: &mut Parser<'_>, start: usize) -> Result<Opening> {
        Ok(Opening::Group(if let Some(kind) = common_opening(parser) {
            kind
        } else if parser.eat("?<") {
            let (name, span) = group_name(parser)?;
            if parser
                .names
                .get(&name)
                .is_some_and(|&(_, other)| !is_in_earlier_branch(parser, other))
            {
                let message =
                    "another group that can take part in the same match has this name; rename one";
                return Err(Error::new(ErrorKind::Reference, span, message));
            }
            parser.named_group(&name, start)
        } else if parser.eat("?") {
            modifiers(parser, start)?;
            GroupKind::Plain
        } else {
            parser.numbered_group()
        }))
    }

    #[inline]
    fn greeds(&self) -> &'static [(&'static str, Greed)] {
        &[("?", Greed::Lazy)]
    }

    #[inline]
    fn folding(&self, flags: Flags) -> Folding {
        if is_unicode(flags) { Folding::Simple } else { Folding::Uppercase }
    }

    #[inline]
    fn repeat(&self, _: &mut Parser<'_>, repeat: Repeat, _: usize) -> Result<Repeat> {
        let clears_groups = repeat.max != Some(1) && repeat.body.shape.directional;
        // No text is so long that such a bound could be reached.
        let max = repeat.max.filter(|&max| max < i32::MAX as u32);
        Ok(Repeat { empty_iteration: EmptyIteration::Fails, clears_groups, max, ..repeat })
    }

    #[inline]
    fn unset_group(&self) -> UnsetGroup {
        UnsetGroup::MatchesEmpty
    }

    #[inline]
    fn repeats_lookaround(&self, flags: Flags, side: Direction) -> bool {
        side == Direction::Forward && !is_unicode(flags)
    }

    #[inline]
    fn sequence(&self, parser: &mut Parser<'_>, parts: Vec<Expr>) -> Result<Vec<Expr>> {
        if is_unicode(parser.flags) {
            Ok(parts)
        } else {
            surrogates::join_pairs(parts, &mut parser.builder)
        }
    }
}

#[inline]
fn literal(code_point: u32, flags: Flags) -> Atom {
    if is_unicode(flags) { Atom::Literal(code_point) } else { surrogates::literal(code_point) }
}

#[inline]
fn class_atom(parser: &mut Parser<'_>, mut set: CharSet, start: usize) -> Result<Atom> {
    let (span, folding) = (&parser.since(start), parser.folding());
    if !is_unicode(parser.flags) {
        set = surrogates::with_whole_pairs(&set, &mut parser.builder, span)?;
    }
    parser.builder.class_with_strings(set, folding, span).map(Atom::Repeatable)
}

/// Returns whether the offset `place` and the cursor lie in different branches of one alternation.
#[inline]
fn is_in_earlier_branch(parser: &Parser<'_>, place: usize) -> bool {
    parser.earlier_branches.iter().any(|branches| branches.contains(&place))
}

/// Consumes and applies the modifiers, such as `i-m:`, of the group that opens at `start`.
#[inline]
fn modifiers(parser: &mut Parser<'_>, start: usize) -> Result<()> {
    let from = parser.at;
    let on = Flags::eat(parser, MODIFIERS);
    let off = if parser.eat("-") { Flags::eat(parser, MODIFIERS) } else { Flags::NONE };
    let letters = &parser.text[parser.since(from)];
    let is_repeated = MODIFIERS.iter().any(|(letter, _)| letters.matches(letter).count() > 1);
    if on.with(off) == Flags::NONE || is_repeated || !parser.eat(":") {
        let message = "ECMAScript has no such group; flags are changed by `(?i:…)` or `(?m-s:…)`, with each of i, m and s at most once";
        return Err(parser.error(start, message));
    }
    parser.flags = parser.flags.with(on).without(off);
    Ok(())
}

/// Consumes a group name, which may hold escapes, and the `>` after it.
#[inline]
fn group_name(parser: &mut Parser<'_>) -> Result<(String, Range<usize>)> {
    let (start, mut name) = (parser.at, String::new());
    while name.is_empty() || !parser.eat(">") {
        let from = parser.at;
        let c = match parser.eat(r"\u") {
            true => class::unicode_escape(parser).and_then(char::from_u32),
            false => parser.bump(),
        };
        let is_allowed = |&c: &char| match c {
            '$' | '_' => true,
            _ if name.is_empty() => binary::ID_START.contains(c),
            _ => binary::ID_CONTINUE.contains(c) || matches!(c, '\u{200C}' | '\u{200D}'),
        };
        let c = c
            .filter(is_allowed)
            .ok_or_else(|| parser.error(from, "expected an identifier and `>` here"))?;
        name.push(c);
    }
    Ok((name, start..parser.at - 1))
}

/// Parses the escape at `start`, outside brackets.
#[inline]
fn escape(parser: &mut Parser<'_>, start: usize) -> Result<Atom> {
    if let Some(negated) = parser.eat_from(&[("b", false), ("B", true)]) {
        let word = class::word(parser);
        return parser.builder.word_boundary(word, negated, &(start..parser.at)).map(Atom::Fixed);
    }
    if parser.looking_at("k") && has_named_references(parser) {
        parser.bump();
        parser.expect("<")?;
        let (name, _) = group_name(parser)?;
        return parser.backreference(GroupRef::Name(&name), start);
    }
    // Under Annex B, a number that no group has is octal.
    if !parser.looking_at("0")
        && let Some(number) = parser.decimal().map(|number| number as usize)
    {
        let exists = parser.builder.groups.all_names().is_none_or(|names| number <= names.count());
        if exists || is_unicode(parser.flags) {
            return parser.backreference(GroupRef::Number(number), start);
        }
        parser.at = start + 1;
    }
    match class::escape(parser, start)? {
        Member::CodePoint(code_point) => Ok(literal(code_point, parser.flags)),
        Member::Set(operand) => class_atom(parser, operand.set, start),
    }
}
