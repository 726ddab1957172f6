//! PCRE2's escapes, and the numbers and names by which it refers to groups.

use std::ops::Range;

use ucd_tables::engine::Engine;
use ucd_tables::{BuiltinClass, CategoryGroup, CharSet, GeneralCategory};

use super::{LARGEST, counts, line, skip_blanks};
use crate::foreign::cursor::perl_escape;
use crate::foreign::groups::Target;
use crate::foreign::parser::Atom;
use crate::foreign::sets::{self, negated_if};
use crate::foreign::{Flags, Parser, Result};
use crate::leading::Newline;
use crate::tree::{Expr, Look, UnsetGroup};
use crate::{Case, Error, ErrorKind};

/// The longest name of a group, in bytes.
const LONGEST_NAME: usize = 128;

pub(super) enum Escape {
    CodePoint(u32),
    Set(CharSet),
}

/// What follows the backslash at `start`.
pub(super) fn outside_brackets(parser: &mut Parser<'_, '_, '_>, start: usize) -> Result<Atom> {
    // A number is a reference if it is below 10, cannot be octal, or is that of an earlier group.
    let number = parser.attempt(|parser| {
        let first = parser.peek().filter(|&c| c != '0')?;
        let number = parser.decimal()? as usize;
        (number < 10 || first >= '8' || number <= parser.builder.groups.last).then_some(number)
    });
    if let Some(number) = number {
        return backreference(parser, Target::Number(number), start);
    }
    let letter = parser.escaped(start)?;
    let span = &parser.since(start);
    Ok(match letter {
        'A' => Atom::Fixed(Expr::look(Look::TextStart, span)),
        'G' => Atom::Fixed(Expr::look(Look::SearchStart, span)),
        'z' => Atom::Fixed(Expr::look(Look::TextEnd, span)),
        'Z' => Atom::Fixed(line::last_line_end(parser.builder, span)?),
        'K' => Atom::Fixed(parser.builder.groups.reset_start(span)?),
        'b' | 'B' => {
            let word = shorthand(parser, BuiltinClass::Word, false, span)?;
            Atom::Fixed(parser.builder.word_boundary(word, letter == 'B', span)?)
        }
        'R' => {
            Atom::Repeatable(parser.builder.line_break(parser.builder.leading.line_break, span)?)
        }
        'X' => Atom::Repeatable(parser.builder.any_cluster(span)?),
        'N' if !parser.looking_at("{") || at_counts(parser) => {
            Atom::Repeatable(line::content(parser.builder, span)?)
        }
        'C' if parser.flags.has(Flags::FOR_BYTES) => {
            Atom::Repeatable(parser.builder.byte_class(CharSet::new().complement(), span)?)
        }
        'C' => return Err(Error::splits_scalar(span, r"a single code unit, `\C`,", "`(?s:.)`")),
        'g' | 'k' => return reference(parser, letter, start),
        _ => match anywhere(parser, letter, start)? {
            Escape::CodePoint(code_point) => Atom::Literal(code_point),
            Escape::Set(set) => Atom::Repeatable(parser.builder.class(set, &(start..parser.at))?),
        },
    })
}

fn at_counts(parser: &mut Parser<'_, '_, '_>) -> bool {
    let start = parser.at;
    counts(parser).inspect(|_| parser.at = start).is_some()
}

/// What follows the backslash at `start`.
pub(super) fn inside_brackets(parser: &mut Parser<'_, '_, '_>, start: usize) -> Result<Escape> {
    match parser.escaped(start)? {
        'b' => Ok(Escape::CodePoint(0x8)),
        letter @ ('8' | '9' | 'g' | 'k') => Ok(Escape::CodePoint(letter.into())),
        letter => anywhere(parser, letter, start),
    }
}

/// One of PCRE2's own properties, by a name that is known to exist.
pub(super) fn known_class(
    parser: &mut Parser<'_, '_, '_>,
    name: &str,
    negated: bool,
    span: &Range<usize>,
) -> Result<CharSet> {
    let class = Engine::Pcre2
        .resolve(name)
        .map_err(|cause| Error::new(ErrorKind::Property, span.clone(), cause))?;
    parser.builder.table(class, negated, span)
}

/// `\d`, `\s` or `\w`.
pub(super) fn shorthand(
    parser: &mut Parser<'_, '_, '_>,
    class: BuiltinClass,
    negated: bool,
    span: &Range<usize>,
) -> Result<CharSet> {
    let (name, ascii_only) = match class {
        BuiltinClass::Digit => ("Nd", Flags::ASCII_DIGIT),
        BuiltinClass::Space => ("Xsp", Flags::ASCII_SPACE),
        _ => ("Xwd", Flags::ASCII_WORD),
    };
    match parser.flags.has(Flags::UNICODE_CLASSES) && !parser.flags.has(ascii_only) {
        true => known_class(parser, name, negated, span),
        false => Ok(negated_if(negated, sets::ascii(class))),
    }
}

/// What follows `letter`, if it means the same inside brackets and outside them.
fn anywhere(parser: &mut Parser<'_, '_, '_>, letter: char, start: usize) -> Result<Escape> {
    if let Some((class, negated)) = sets::shorthand(letter) {
        return shorthand(parser, class, negated, &parser.since(start)).map(Escape::Set);
    }
    let (code_point, form) = match letter {
        'h' | 'H' => return Ok(Escape::Set(negated_if(letter == 'H', sets::horizontal_space()))),
        'v' | 'V' => return Ok(Escape::Set(negated_if(letter == 'V', Newline::Any.scalars()))),
        'p' | 'P' => {
            let (query, case) =
                (parser.query(start)?, parser.folding().map_or(Case::Sensitive, |_| Case::Folded));
            return parser.builder.property(Engine::Pcre2, case, &query).map(Escape::Set);
        }
        '0'..='7' => {
            parser.at -= 1;
            return Ok(Escape::CodePoint(parser.digits(8, 3).unwrap_or(0)));
        }
        'o' => (braced(parser, "", 8), r"`\o{…}` with the octal number of a scalar"),
        'x' if parser.looking_at("{") => {
            (braced(parser, "", 16), r"`\x{…}` with the hex number of a scalar")
        }
        'x' => (parser.digits(16, 2), r"`\x` and one or two hex digits"),
        'N' => (
            braced(parser, "U+", 16),
            r"`\N{U+…}` with the hex number of a scalar, as PCRE2 has no names",
        ),
        'c' => {
            let printable = parser.bump().filter(|c| matches!(c, ' '..='~'));
            (
                printable.map(|c| u32::from(c.to_ascii_uppercase()) ^ 0x40),
                r"`\c` and a printable ASCII character",
            )
        }
        _ => {
            return perl_escape(letter)
                .map(Escape::CodePoint)
                .ok_or_else(|| parser.unknown_escape(start));
        }
    };
    code_point
        .map(Escape::CodePoint)
        .ok_or_else(|| parser.error(start, format_args!("this escape is malformed; write {form}")))
}

/// A scalar, as `prefix` and a number in braces.
fn braced(parser: &mut Parser<'_, '_, '_>, prefix: &str, radix: u32) -> Option<u32> {
    parser.eat("{").then(|| skip_blanks(parser))?;
    let value = parser.eat(prefix).then(|| parser.digits(radix, usize::MAX))??;
    skip_blanks(parser);
    (parser.eat("}") && char::from_u32(value).is_some()).then_some(value)
}

/// What follows the `\g` or `\k` at `start`.
fn reference(parser: &mut Parser<'_, '_, '_>, letter: char, start: usize) -> Result<Atom> {
    let closer = parser.eat_from(&[("{", "}"), ("<", ">"), ("'", "'")]);
    let skip_any_blanks = |parser: &mut Parser<'_, '_, '_>| {
        closer.filter(|&it| it == "}").map(|_| skip_blanks(parser))
    };
    skip_any_blanks(parser);
    let target = match (if letter == 'g' { group_number(parser)? } else { None }, closer) {
        (Some(number), _) => Target::Number(number),
        (None, Some(_)) => Target::Name(group_name(parser)?),
        (None, None) => {
            return Err(parser.error(start, r"expected a group, as in `\g{1}` or `\k<name>`"));
        }
    };
    skip_any_blanks(parser);
    parser.expect(closer.unwrap_or(""))?;
    match (letter, closer) {
        ('g', Some(">" | "'")) => {
            parser.builder.groups.call(target, &(start..parser.at)).map(Atom::Repeatable)
        }
        _ => backreference(parser, target, start),
    }
}

pub(super) fn backreference(
    parser: &mut Parser<'_, '_, '_>,
    target: Target<'_>,
    start: usize,
) -> Result<Atom> {
    let (span, folding) = (parser.since(start), parser.folding());
    parser.builder.backreference(target, folding, UnsetGroup::Fails, &span).map(Atom::Repeatable)
}

/// Takes the number of a group, which a sign makes relative to the groups opened so far.
pub(super) fn group_number(parser: &mut Parser<'_, '_, '_>) -> Result<Option<usize>> {
    let (start, last) = (parser.at, parser.builder.groups.last);
    let signed = parser
        .attempt(|parser| Some((parser.eat_from(&[("+", '+'), ("-", '-')]), parser.decimal()?)));
    let Some((sign, number)) = signed else { return Ok(None) };
    let number = match (sign, number.min(LARGEST + 1) as usize) {
        (None, number) => Some(number),
        (_, 0) => None,
        (Some('+'), offset) => Some(last + offset),
        (_, offset) => last.checked_sub(offset - 1).filter(|&number| number > 0),
    };
    let message = "this relative number is that of no group; `-1` is the group opened last, and `+1` the next";
    number.map(Some).ok_or_else(|| Error::new(ErrorKind::Reference, parser.since(start), message))
}

pub(super) fn group_name<'p>(parser: &mut Parser<'p, '_, '_>) -> Result<&'p str> {
    let start = parser.at;
    let is_digit = |c| GeneralCategory::of(c) == GeneralCategory::DecimalNumber;
    let name =
        parser.take_while(|c| c == '_' || is_digit(c) || CategoryGroup::Letter.class().contains(c));
    if name.is_empty() || name.starts_with(is_digit) || name.len() > LONGEST_NAME {
        return Err(parser.error(
            start,
            "expected a name: up to 128 bytes of letters, digits and `_`, the first no digit",
        ));
    }
    Ok(name)
}
