//! The syntax of PCRE2 10.47, with `PCRE2_UTF`.

mod class;
mod escape;
mod group;
mod line;
mod tokens;

use std::ops::Range;

use ucd_tables::CharSet;

use self::tokens::{LARGEST, counts, skip_quote_mark};
use super::flags::Flags;
use super::parser::{Atom, Grammar, Opening, Parser};
use super::reader::{ForeignReader, Pass};
use crate::build::Builder;
use crate::cursor::{Counts, Cursor};
use crate::error::Result;
use crate::out_of_line::out_of_line;
use crate::terms::LEADING_OPTIONS;
use crate::tree::{Expr, Lookaround, Shape};
use crate::unclosed::Spacing;
use crate::{Error, Folding, Syntax};

pub(super) const READER: ForeignReader = ForeignReader {
    syntax: Syntax::Pcre2,
    letters: &[
        ("i", Flags::IGNORE_CASE),
        ("m", Flags::MULTI_LINE),
        ("s", Flags::DOT_ALL),
        ("xx", Flags::EXTENDED.with(Flags::EXTENDED_CLASSES)),
        ("x", Flags::EXTENDED),
        ("n", Flags::NAMED_CAPTURES_ONLY),
        ("J", Flags::DUPLICATE_NAMES),
        ("U", Flags::SWAP_GREED),
    ],
    read: |text, flags, builder| out_of_line(|| read(text, flags, builder)),
    anchor: line::without_starts_in_crlf,
};

/// The most characters that a branch of a lookbehind may take, if their number varies.
const LONGEST_VARYING_LOOKBEHIND: u32 = 255;

#[inline]
fn read<'p>(text: &'p str, flags: Flags, builder: Builder<'p>) -> Result<Pass<'p>> {
    let mut parser = Parser::new(text, flags, &Pcre2, builder);
    while let Some((name, limit, flag)) = parser.attempt(leading_option) {
        parser.flags = parser.flags.with(flag);
        parser.builder.leading.apply(name, limit);
    }
    if parser.flags.has(Flags::TURKISH_CASE) && parser.flags.has(Flags::RESTRICTED_CASE) {
        return Err(parser.error(
            0,
            "`(*TURKISH_CASING)` and `(*CASELESS_RESTRICT)` exclude each other; keep one",
        ));
    }
    parser.pattern()
}

/// Consumes a leading option, and returns its name, any limit that it gives, and the flag that it sets.
#[inline]
fn leading_option<'p>(cursor: &mut Cursor<'p>) -> Option<(&'p str, Option<u32>, Flags)> {
    cursor.eat("(*").then_some(())?;
    let name = match cursor.take_while(|c| c.is_ascii_uppercase() || matches!(c, '_' | '8')) {
        "UTF8" => "UTF",
        "LIMIT_RECURSION" => "LIMIT_DEPTH",
        name => name,
    };
    let limit = match name.starts_with("LIMIT_") {
        true => Some(cursor.eat("=").then(|| cursor.decimal())?.filter(|&it| it < u32::MAX)?),
        false => None,
    };
    cursor.eat(")").then_some(())?;
    let flag = match name {
        "UCP" => Flags::UNICODE_CLASSES,
        "CASELESS_RESTRICT" => Flags::RESTRICTED_CASE,
        "TURKISH_CASING" => Flags::TURKISH_CASE,
        _ => LEADING_OPTIONS.contains(&name).then_some(Flags::NONE)?,
    };
    Some((name, limit, flag))
}

struct Pcre2;

impl Grammar for Pcre2 {
    #[inline]
    fn name(&self) -> &'static str {
        "PCRE2"
    }

    #[inline]
    fn atom(&self, parser: &mut Parser<'_>) -> Result<Atom> {
        let start = parser.at;
        if counts(parser).is_some() {
            return Err(parser.nothing_to_repeat(start));
        }
        let first = parser.bump().unwrap_or_default();
        let span = &parser.since(start);
        match first {
            '\\' => escape::outside_brackets(parser, start),
            '[' => class::atom(parser, start),
            '.' if parser.flags.has(Flags::DOT_ALL) => {
                parser.builder.class(CharSet::new().complement(), span).map(Atom::Repeatable)
            }
            '.' => line::content(&mut parser.builder, span).map(Atom::Repeatable),
            '^' => line::caret(parser, span).map(Atom::Fixed),
            '$' => line::dollar(parser, span).map(Atom::Fixed),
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
        match counts(parser) {
            Some((min, max)) if max.unwrap_or(0).max(min) > LARGEST => {
                Err(parser.error(start, "PCRE2 counts to 65535 at most; nest two repetitions"))
            }
            counts => Ok(counts),
        }
    }

    #[inline]
    fn skip_trivia(&self, parser: &mut Parser<'_>) -> Result<()> {
        loop {
            let start = parser.at;
            if parser.eat_operator("(?#") {
                parser.take_until(")", start)?;
            } else if !skip_quote_mark(parser)
                && !parser.in_quote
                && parser.flags.has(Flags::EXTENDED)
            {
                parser.take_while(|c| ucd_tables::binary::PATTERN_WHITE_SPACE.contains(c));
                if parser.eat("#") {
                    line::skip_line(parser);
                }
            }
            if parser.at == start {
                return Ok(());
            }
        }
    }

    #[inline]
    fn bracket_spacing(&self, flags: Flags) -> Option<Spacing> {
        flags.has(Flags::EXTENDED_CLASSES).then_some(Spacing::Blanks)
    }

    #[inline]
    fn folding(&self, flags: Flags) -> Folding {
        if flags.has(Flags::RESTRICTED_CASE) {
            Folding::Restricted
        } else if flags.has(Flags::TURKISH_CASE) {
            Folding::Turkish
        } else {
            Folding::Simple
        }
    }

    #[inline]
    fn lookbehind(
        &self,
        parser: &mut Parser<'_>,
        around: Lookaround,
        branches: Vec<Expr>,
        span: &Range<usize>,
    ) -> Result<Expr> {
        // Each top-level branch tries its own starts, so `(?<=(?:a|bc))` must not become `(?<=a|bc)`.
        let body = match <[_; 1]>::try_from(branches) {
            Ok([only]) => only.into_one_branch(),
            Err(branches) => Expr::alternation(branches, span),
        };
        let varies =
            body.branches().iter().any(|branch| branch.shape.shortest != branch.shape.longest);
        let Shape { longest, takes_clusters, .. } = body.shape;
        if takes_clusters || longest > if varies { LONGEST_VARYING_LOOKBEHIND } else { LARGEST } {
            // The lookbehind may refer to a group whose length only a later pass knows.
            let message = "PCRE2 needs a lookbehind of at most 255 characters, or 65535 if their number is fixed; bound it, or use the native syntax";
            parser
                .builder
                .groups
                .tentative_error
                .get_or_insert_with(|| Error::syntax(span.clone(), message));
        }
        let around = Lookaround { longest_first: true, ..around }.as_if_read_forwards(body.shape);
        Ok(Expr::around(around, body, span))
    }
}
