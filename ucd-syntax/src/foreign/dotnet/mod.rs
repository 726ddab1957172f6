//! The syntax of .NET 10's `Regex`, with the invariant culture.

mod class;
mod group;
mod numbering;

use std::ops::Range;

use super::escapes::{InComments, Member};
use super::flags::Flags;
use super::parser::{Atom, Grammar, Opening, Parser};
use super::reader::{ForeignReader, Pass};
use super::surrogates;
use crate::build::{Builder, Groups};
use crate::cursor::Counts;
use crate::error::Result;
use crate::out_of_line::out_of_line;
use crate::tree::{EmptyIteration, Expr, Look, Repeat};
use crate::{Folding, Greed, Syntax};

pub(super) const READER: ForeignReader = ForeignReader {
    syntax: Syntax::Dotnet,
    letters: group::LETTERS,
    read: |text, flags, builder| out_of_line(|| read(text, flags, builder)),
    anchor: |root, _, builder| {
        surrogates::note_departures(&root, builder);
        Ok(numbering::allow_nesting(root, builder))
    },
};

/// The largest count, which stands for no bound.
const UNBOUNDED: u32 = i32::MAX as u32;

/// Reads the pattern once to list its groups, and again if they need other numbers or are referred to.
#[inline]
fn read<'p>(text: &'p str, flags: Flags, builder: Builder<'p>) -> Result<Pass<'p>> {
    let (root, builder) = Parser::new(text, flags, &Dotnet, builder).pattern()?;
    let (groups, written) = (&builder.groups, builder.groups.numbering.names());
    if !groups.needs_another_pass && written.iter().all(Option::is_none) {
        return Ok((root, builder));
    }
    let groups = Groups::new(Some(numbering::assign(written, groups.has_balancing).into()));
    Parser::new(text, flags, &Dotnet, builder.restarted(groups)).pattern()
}

struct Dotnet;

impl Grammar for Dotnet {
    #[inline]
    fn name(&self) -> &'static str {
        ".NET"
    }

    #[inline]
    fn atom(&self, parser: &mut Parser<'_>) -> Result<Atom> {
        let start = parser.at;
        if parser.plain_counts().is_some() {
            return Err(parser.nothing_to_repeat(start));
        }
        let first = parser.bump().unwrap_or_default();
        let span = &parser.since(start);
        Ok(Atom::Repeatable(match first {
            '\\' => return escape(parser, start),
            '[' => {
                let units = class::bracket(parser, start)?;
                class::of_units(parser, &units, start)?
            }
            '.' => parser.lf_dot(start)?,
            '^' => parser.lf_caret(span)?,
            '$' => parser.lf_dollar(span)?,
            c => return Ok(surrogates::literal(c.into())),
        }))
    }

    #[inline]
    fn opening(&self, parser: &mut Parser<'_>, start: usize) -> Result<Opening> {
        group::opening(parser, start)
    }

    #[inline]
    fn counts(&self, parser: &mut Parser<'_>) -> Result<Option<Counts>> {
        let start = parser.at;
        let Some((min, max)) = parser.plain_counts() else { return Ok(None) };
        if max.unwrap_or(0).max(min) > UNBOUNDED {
            return Err(
                parser.error(start, "this count does not fit an `int`; leave the bound out")
            );
        }
        Ok(Some((min, max.filter(|&max| max < UNBOUNDED))))
    }

    #[inline]
    fn greeds(&self) -> &'static [(&'static str, Greed)] {
        &[("?", Greed::Lazy)]
    }

    #[inline]
    fn skip_trivia(&self, parser: &mut Parser<'_>) -> Result<()> {
        parser.skip_comments(" \t\n\u{C}\r", InComments::NoEscapes)
    }

    #[inline]
    fn folding(&self, _: Flags) -> Folding {
        Folding::Invariant
    }

    #[inline]
    fn repeat(&self, _: &mut Parser<'_>, repeat: Repeat, _: usize) -> Result<Repeat> {
        Ok(Repeat { empty_iteration: EmptyIteration::EndsSatisfiedLoop, ..repeat })
    }

    #[inline]
    fn sequence(&self, parser: &mut Parser<'_>, parts: Vec<Expr>) -> Result<Vec<Expr>> {
        surrogates::join_pairs(parts, &mut parser.builder)
    }
}

/// Parses the escape at `start`, outside brackets.
#[inline]
fn escape(parser: &mut Parser<'_>, start: usize) -> Result<Atom> {
    if let Some(reference) = group::backreference(parser, start)? {
        return Ok(reference);
    }
    let letter = parser.escaped(start)?;
    let span: &Range<usize> = &parser.since(start);
    Ok(Atom::Repeatable(match letter {
        'A' => Expr::look(Look::TextStart, span),
        'G' => Expr::look(Look::SearchStart, span),
        'z' => Expr::look(Look::TextEnd, span),
        'Z' => parser.builder.lf_anchor(Look::LastLineEnd, span)?,
        'b' | 'B' => {
            let word = class::boundary_word(parser, span)?;
            parser.builder.word_boundary(word, letter == 'B', span)?
        }
        _ => match class::escape(parser, letter, start)? {
            Member::CodePoint(code_point) => return Ok(surrogates::literal(code_point)),
            Member::Set(units) => class::of_units(parser, &units, start)?,
        },
    }))
}
