//! The syntax of `java.util.regex`.

mod class;
mod names;
mod repeat;

use std::ops::Range;

use ucd_tables::{BuiltinClass, CharSet};

use super::flags::{Flags, Letters};
use super::parser::{Atom, Grammar, GroupKind, Opening, Parser, common_opening};
use super::reader::ForeignReader;
use crate::build::GroupRef;
use crate::build::lines::{self, Newline};
use crate::cursor::Counts;
use crate::error::Result;
use crate::out_of_line::out_of_line;
use crate::tree::{Expr, LineEnds, Look, Lookaround, Repeat, Segmentation};
use crate::unclosed::Spacing;
use crate::{Error, ErrorKind, Folding, Syntax};

pub(super) const READER: ForeignReader = ForeignReader {
    syntax: Syntax::Java,
    letters: LETTERS,
    read: |text, flags, builder| out_of_line(|| Parser::new(text, flags, &Java, builder).pattern()),
    anchor: |root, _, _| Ok(root),
};

const LETTERS: Letters = &[
    ("i", Flags::IGNORE_CASE),
    ("d", Flags::UNIX_LINES),
    ("m", Flags::MULTI_LINE),
    ("s", Flags::DOT_ALL),
    ("u", Flags::UNICODE_CASE),
    ("x", Flags::EXTENDED),
    ("U", Flags::UNICODE_CLASSES.with(Flags::UNICODE_CASE)),
];

struct Java;

impl Grammar for Java {
    #[inline]
    fn name(&self) -> &'static str {
        "Java"
    }

    #[inline]
    fn atom(&self, parser: &mut Parser<'_>) -> Result<Atom> {
        let start = parser.at;
        // Counts that follow nothing, or other counts, repeat the empty text.
        if parser.looking_at("{") {
            return Ok(Atom::Repeatable(Expr::empty(&parser.since(start))));
        }
        let first = parser.bump().unwrap_or_default();
        let (span, is_multi_line) = (&parser.since(start), parser.flags.has(Flags::MULTI_LINE));
        Ok(Atom::Repeatable(match first {
            '\\' => return escape(parser, start),
            '[' => {
                let set = class::bracket(parser, start)?;
                parser.class_since(set, start)?
            }
            '.' if parser.flags.has(Flags::DOT_ALL) => {
                parser.builder.class(CharSet::new().complement(), span)?
            }
            '.' => parser
                .builder
                .class(terminators(parser.flags).collect::<CharSet>().complement(), span)?,
            // No line starts at the end of the text, even of an empty one.
            '^' if is_multi_line => {
                let line_start = Expr::look(Look::LineStart(line_ends(parser, span)?), span);
                Expr::concat(vec![line_start, parser.builder.not_at_end(span)?], span)
            }
            '^' => Expr::look(Look::TextStart, span),
            '$' if is_multi_line => Expr::look(Look::LineEnd(line_ends(parser, span)?), span),
            '$' => Expr::look(Look::LastLineEnd(line_ends(parser, span)?), span),
            c => return Ok(Atom::Literal(c.into())),
        }))
    }

    #[inline]
    fn opening(&self, parser: &mut Parser<'_>, start: usize) -> Result<Opening> {
        parser.skip_trivia()?;
        if !parser.at_operator("?") {
            return Ok(Opening::Group(parser.numbered_group()));
        }
        Ok(Opening::Group(if let Some(kind) = common_opening(parser) {
            kind
        } else if parser.eat("?>") {
            GroupKind::Atomic
        } else if parser.eat("?<") {
            let (name, span) = group_name(parser)?;
            if parser.names.contains_key(&name) {
                return Err(Error::new(
                    ErrorKind::Reference,
                    span,
                    "another group has this name; rename one",
                ));
            }
            parser.named_group(&name, start)
        } else {
            parser.bump();
            let on = inline_flags(parser)?;
            parser.flags = parser.flags.with(on);
            if parser.eat_operator("-") {
                let off = inline_flags(parser)?;
                parser.flags = parser.flags.without(off);
            }
            if parser.eat_operator(")") {
                // Counts that follow repeat the empty text.
                let nothing = Expr::empty(&parser.since(start));
                parser.skip_trivia()?;
                let is_counted = parser.at_operator("{");
                return Ok(Opening::Whole(if is_counted {
                    Atom::Repeatable(nothing)
                } else {
                    Atom::Nothing
                }));
            }
            if parser.at_operator("c") {
                let span = parser.at..parser.at + 1;
                return Err(Error::unsupported(
                    span,
                    "the flag CANON_EQ",
                    "use the native syntax, which compares canonically",
                ));
            }
            if !parser.eat_operator(":") {
                return Err(parser
                    .error_here("unknown flag or kind of group; Java's flags are i d m s u x U"));
            }
            GroupKind::Plain
        }))
    }

    #[inline]
    fn counts(&self, parser: &mut Parser<'_>) -> Result<Option<Counts>> {
        let start = parser.at;
        parser.bump();
        // Under `x`, blanks may stand anywhere after the first digit.
        let number = |parser: &mut Parser<'_>| -> Result<Option<u32>> {
            let mut value = None::<u32>;
            while let Some(digit) = (!parser.in_quote).then(|| parser.digits(10, 1)).flatten() {
                value = Some(value.unwrap_or(0).saturating_mul(10).saturating_add(digit));
                parser.skip_trivia()?;
            }
            Ok(value)
        };
        let min = number(parser)?;
        let max = if parser.eat_operator(",") {
            parser.skip_trivia().and_then(|()| number(parser))?
        } else {
            min
        };
        match min.filter(|_| parser.eat_operator("}")) {
            Some(min) if max.unwrap_or(min) <= i32::MAX as u32 => Ok(Some((min, max.filter(|&max| max < i32::MAX as u32)))),
            _ => Err(parser.error(start, r"expected `{n}`, `{n,}` or `{n,m}`, with counts that fit an `int`; write `\{` for the character")),
        }
    }

    #[inline]
    fn skip_trivia(&self, parser: &mut Parser<'_>) -> Result<()> {
        loop {
            let (start, flags) = (parser.at, parser.flags);
            let quote_mark = if parser.in_quote { r"\E" } else { r"\Q" };
            if parser.eat(quote_mark) {
                parser.in_quote = !parser.in_quote;
            } else if flags.has(Flags::EXTENDED) && !parser.in_quote {
                parser.take_while(|c| matches!(c, ' ' | '\t'..='\r'));
                if parser.eat("#") {
                    parser.take_while(|c| c != '\0' && terminators(flags).all(|end| c != end));
                }
            }
            if parser.at == start {
                return Ok(());
            }
        }
    }

    #[inline]
    fn bracket_spacing(&self, flags: Flags) -> Option<Spacing> {
        flags.has(Flags::EXTENDED).then_some(Spacing::BlanksAndComments)
    }

    #[inline]
    fn folding(&self, flags: Flags) -> Folding {
        if flags.has(Flags::UNICODE_CASE) { Folding::UpperThenLower } else { Folding::Ascii }
    }

    #[inline]
    fn folds_alone(&self, code_point: u32) -> bool {
        class::has_two_cases(code_point)
    }

    #[inline]
    fn repeat(&self, parser: &mut Parser<'_>, repeat: Repeat, start: usize) -> Result<Repeat> {
        repeat::with_rules(parser, repeat, start)
    }

    /// Java tries every branch from the nearest start before it goes on to the next start.
    #[inline]
    fn lookbehind(
        &self,
        _: &mut Parser<'_>,
        around: Lookaround,
        branches: Vec<Expr>,
        span: &Range<usize>,
    ) -> Result<Expr> {
        let body = Expr::alternation(branches, span).into_one_branch();
        Ok(Expr::around(around.as_if_read_forwards(body.shape), body, span))
    }
}

#[inline]
fn terminators(flags: Flags) -> impl Iterator<Item = char> {
    if flags.has(Flags::UNIX_LINES) { "\n" } else { "\n\r\u{85}\u{2028}\u{2029}" }.chars()
}

#[inline]
fn line_ends(parser: &mut Parser<'_>, span: &Range<usize>) -> Result<LineEnds> {
    let joins_crlf = !parser.flags.has(Flags::UNIX_LINES);
    parser.builder.line_ends(terminators(parser.flags).collect(), joins_crlf, span)
}

#[inline]
fn inline_flags(parser: &mut Parser<'_>) -> Result<Flags> {
    let mut flags = Flags::NONE;
    loop {
        parser.skip_trivia()?;
        match if parser.in_quote { Flags::NONE } else { Flags::eat(parser, LETTERS) } {
            Flags::NONE => return Ok(flags),
            more => flags = flags.with(more),
        }
    }
}

/// Consumes a group name and the `>` after it.
#[inline]
fn group_name(parser: &mut Parser<'_>) -> Result<(String, Range<usize>)> {
    let start = parser.at;
    let name = parser.take_while(|c| c.is_ascii_alphanumeric());
    if !name.starts_with(|c: char| c.is_ascii_alphabetic()) || !parser.eat(">") {
        return Err(parser.error_here("expected a name and `>`; in Java a name is an ASCII letter, and then letters or digits"));
    }
    Ok((name.into(), start..start + name.len()))
}

/// Parses the escape at `start`, outside brackets.
#[inline]
fn escape(parser: &mut Parser<'_>, start: usize) -> Result<Atom> {
    let letter = parser.escaped(start)?;
    let span = &parser.since(start);
    Ok(Atom::Repeatable(match letter {
        'A' => Expr::look(Look::TextStart, span),
        'G' => Expr::look(Look::SearchStart, span),
        'z' => Expr::look(Look::TextEnd, span),
        'Z' => Expr::look(Look::LastLineEnd(line_ends(parser, span)?), span),
        'b' if parser.eat("{g}") => {
            let look = Look::Boundary { segmentation: Segmentation::Cluster, negated: false };
            Expr::look(look, &parser.since(start))
        }
        'b' | 'B' => {
            let word = class::builtin(parser, BuiltinClass::Word, false, span)?;
            let (word, negated) = (parser.builder.class_id(word, span)?, letter == 'B');
            // Under `U` every mark is a word character anyway.
            match parser.flags.has(Flags::UNICODE_CLASSES) {
                true => Expr::look(Look::SimpleWord { word, negated }, span),
                false => Expr::look(Look::WordWithMarks { word, negated }, span),
            }
        }
        // Unless `\R` is repeated, it can backtrack from CR LF to CR alone.
        'R' => {
            let one = parser.builder.class(Newline::Any.scalars(), span)?;
            Expr::alternation(vec![lines::crlf(span), one], span)
        }
        'X' => parser.builder.any_cluster(span)?,
        'k' => {
            parser.expect("<")?;
            let (name, span) = group_name(parser)?;
            let Some(&(number, _)) = parser.names.get(&name) else {
                let message = format!(
                    "no earlier group is named `{name}`; define it first with `(?<{name}>…)`"
                );
                return Err(Error::new(ErrorKind::Reference, span, message));
            };
            return backreference(parser, number, start);
        }
        '1'..='9' => {
            // A further digit counts if that makes the number of a group that has been opened.
            let (mut number, opened) =
                (letter as usize - '0' as usize, parser.builder.groups.numbering.last);
            while let Some(longer) = parser.attempt(|it| {
                Some(number * 10 + it.digits(10, 1)? as usize).filter(|&it| it <= opened)
            }) {
                number = longer;
            }
            return backreference(parser, number, start);
        }
        _ => {
            let member = class::escape(parser, letter, start)?;
            return parser.member_atom(member, start);
        }
    }))
}

#[inline]
fn backreference(parser: &mut Parser<'_>, number: usize, start: usize) -> Result<Atom> {
    // A reference to a group that does not exist is no error, and never matches.
    if parser.builder.groups.all_names().is_some_and(|names| number > names.count()) {
        return parser.class_since(CharSet::new(), start).map(Atom::Repeatable);
    }
    parser.backreference(GroupRef::Number(number), start)
}
