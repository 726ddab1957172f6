//! The portable dialect. Anything outside its grammar is an error that says what to write instead.

use std::ops::Range;

use ucd_tables::CharSet;

use super::parser::{Atom, Grammar, GroupKind, Opening, Parser};
use super::reader::ForeignReader;
use super::sets::{self, negated_if};
use crate::cursor::Counts;
use crate::error::Result;
use crate::out_of_line::out_of_line;
use crate::tree::{Expr, Look, Union};
use crate::{Error, Greed, Syntax};

pub(super) const READER: ForeignReader = ForeignReader {
    syntax: Syntax::Portable,
    letters: &[],
    read: |text, flags, builder| {
        out_of_line(|| Parser::new(text, flags, &Portable, builder).pattern())
    },
    anchor: |root, _, _| {
        let span = root.span.clone();
        let edge = |look, at| Expr::look(look, &(at..at));
        Ok(Expr::concat(
            vec![edge(Look::TextStart, span.start), root, edge(Look::TextEnd, span.end)],
            &span,
        ))
    },
};

/// The characters that a backslash may escape.
const ESCAPABLE: &str = r".\?*+{}()|[]^$&-/";
/// The characters that must be escaped outside brackets, besides tab, LF and CR.
const RESERVED: &str = ".?*+{}()|[]^$&/";
const RESERVED_IN_BRACKETS: &str = ".-|[]^$&/";

struct Portable;

impl Grammar for Portable {
    #[inline]
    fn name(&self) -> &'static str {
        "the portable dialect"
    }

    #[inline]
    fn atom(&self, parser: &mut Parser<'_>) -> Result<Atom> {
        let start = parser.at;
        let set = if parser.eat(".") {
            CharSet::new().complement()
        } else if parser.eat("[") {
            bracket(parser, start)?
        } else {
            return character(parser, RESERVED).map(Atom::Literal);
        };
        parser.class_since(set, start).map(Atom::Repeatable)
    }

    #[inline]
    fn opening(&self, parser: &mut Parser<'_>, start: usize) -> Result<Opening> {
        if parser.eat("?") {
            return Err(parser.error(
                start,
                "the portable dialect has no `(?`; write plain parentheses, which capture nothing",
            ));
        }
        Ok(Opening::Group(GroupKind::Plain))
    }

    #[inline]
    fn counts(&self, parser: &mut Parser<'_>) -> Result<Option<Counts>> {
        let start = parser.at;
        let Some(counts) = parser.plain_counts() else {
            return Err(parser.error_here(r"expected `{n}`, `{n,}` or `{n,m}`; write `{0,m}` for at most m, and `\{` for the character"));
        };
        let mut numbers = parser.text[parser.since(start)].split(['{', ',', '}']);
        if numbers.any(|number| number.len() > 1 && number.starts_with('0')) {
            return Err(parser
                .error(start, "a count of the portable dialect has no leading zeros; drop them"));
        }
        Ok(Some(counts))
    }

    #[inline]
    fn greeds(&self) -> &'static [(&'static str, Greed)] {
        &[]
    }

    #[inline]
    fn sequence(&self, parser: &mut Parser<'_>, parts: Vec<Expr>) -> Result<Vec<Expr>> {
        if parts.is_empty() {
            let span: Range<usize> = parser.since(parser.at);
            return Err(Error::syntax(
                span,
                "a branch of the portable dialect cannot be empty; make the others optional with `(…)?`, or write `.{0}`",
            ));
        }
        Ok(parts)
    }
}

/// Parses one character, which must be escaped if it is among `reserved`.
#[inline]
fn character(parser: &mut Parser<'_>, reserved: &str) -> Result<u32> {
    let start = parser.at;
    let c = match parser.bump().unwrap_or_default() {
        '\\' => match parser.escaped(start)? {
            't' => '\t',
            'n' => '\n',
            'r' => '\r',
            c if ESCAPABLE.contains(c) => c,
            _ => return Err(parser.error(start, "the portable dialect has no such escape; write the character itself, or list a class's members in brackets")),
        },
        c @ ('^' | '$') => {
            return Err(parser.error(start, format_args!(r"the portable dialect has no anchors, as it matches whole texts; drop it, or write `\{c}` for the character")));
        }
        c @ ('\t' | '\n' | '\r') => {
            return Err(parser.error(start, format_args!("the portable dialect bans this character; write `{}`", c.escape_default())));
        }
        c if reserved.contains(c) => {
            return Err(parser.error(start, format_args!(r"the portable dialect reserves `{c}` here; write `\{c}` for the character")));
        }
        c => c,
    };
    Ok(c.into())
}

/// Parses the rest of the class that opens at `start`.
#[inline]
fn bracket(parser: &mut Parser<'_>, start: usize) -> Result<CharSet> {
    let (negated, mut members) = (parser.eat("^"), Union::default());
    let member = |parser: &mut Parser<'_>| match parser.peek() {
        Some(_) => character(parser, RESERVED_IN_BRACKETS),
        None => Err(parser.unclosed_bracket(start)),
    };
    loop {
        let from = parser.at;
        let first = member(parser)?;
        let last = if parser.eat("-") { member(parser)? } else { first };
        members.add_range(sets::range(first, last, parser.since(from))?);
        if parser.eat("]") {
            return Ok(negated_if(negated, members.into_set()));
        }
    }
}
