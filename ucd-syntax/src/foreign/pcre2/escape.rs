//! PCRE2's escapes, and the numbers and names by which it refers to groups.

use std::ops::Range;

use ucd_tables::engine::Engine;
use ucd_tables::{BuiltinClass, CategoryGroup, CharSet, GeneralCategory};

use super::line;
use super::tokens::{LARGEST, counts, skip_blanks};
use crate::build::GroupRef;
use crate::error::Result;
use crate::foreign::escapes::Member;
use crate::foreign::flags::Flags;
use crate::foreign::parser::{Atom, Parser};
use crate::foreign::sets::{self, negated_if};
use crate::tree::{Expr, Look};
use crate::{Case, Error, ErrorKind};

/// The longest name of a group, in bytes.
const LONGEST_NAME: usize = 128;

/// Parses the escape at `start`, outside brackets.
#[inline]
pub(super) fn outside_brackets(parser: &mut Parser<'_>, start: usize) -> Result<Atom> {
    // A number is a reference if it is below 10, cannot be octal, or is that of an earlier group.
    let opened = parser.builder.groups.numbering.last;
    let number = parser.attempt(|parser| {
        let first = parser.peek().filter(|&c| c != '0')?;
        let number = parser.decimal()? as usize;
        (number < 10 || first >= '8' || number <= opened).then_some(number)
    });
    if let Some(number) = number {
        return parser.backreference(GroupRef::Number(number), start);
    }
    let letter = parser.escaped(start)?;
    let span = &parser.since(start);
    Ok(match letter {
        'A' => Atom::Fixed(Expr::look(Look::TextStart, span)),
        'G' => Atom::Fixed(Expr::look(Look::SearchStart, span)),
        'z' => Atom::Fixed(Expr::look(Look::TextEnd, span)),
        'Z' => Atom::Fixed(line::last_line_end(&mut parser.builder, span)?),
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
            Atom::Repeatable(line::content(&mut parser.builder, span)?)
        }
        'C' if parser.flags.has(Flags::FOR_BYTES) => {
            Atom::Repeatable(parser.builder.one_byte_of(CharSet::new().complement(), span)?)
        }
        'C' => return Err(Error::splits_scalar(span, r"a single code unit, `\C`,", "`(?s:.)`")),
        'g' | 'k' => return reference(parser, letter, start),
        _ => {
            let member = anywhere(parser, letter, start)?;
            parser.member_atom(member, start)?
        }
    })
}

#[inline]
fn at_counts(parser: &mut Parser<'_>) -> bool {
    let start = parser.at;
    counts(parser).inspect(|_| parser.at = start).is_some()
}

/// Parses the escape at `start`, inside brackets.
#[inline]
pub(super) fn inside_brackets(parser: &mut Parser<'_>, start: usize) -> Result<Member> {
    match parser.escaped(start)? {
        'b' => Ok(Member::CodePoint(0x8)),
        letter @ ('8' | '9' | 'g' | 'k') => Ok(Member::CodePoint(letter.into())),
        letter => anywhere(parser, letter, start),
    }
}

/// Returns the members of a PCRE2 property whose `name` is known to exist.
#[inline]
pub(super) fn known_class(
    parser: &mut Parser<'_>,
    name: &str,
    negated: bool,
    span: &Range<usize>,
) -> Result<CharSet> {
    let class = Engine::Pcre2
        .resolve(name)
        .map_err(|cause| Error::new(ErrorKind::Property, span.clone(), cause))?;
    parser.builder.table(class, negated, span)
}

/// Returns the members of `\d`, `\s` or `\w` under the flags in force.
#[inline]
pub(super) fn shorthand(
    parser: &mut Parser<'_>,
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

/// Parses the rest of an escape that means the same inside and outside brackets.
#[inline]
fn anywhere(parser: &mut Parser<'_>, letter: char, start: usize) -> Result<Member> {
    if let Some((class, negated)) = sets::shorthand(letter) {
        return shorthand(parser, class, negated, &parser.since(start)).map(Member::Set);
    }
    let (code_point, form) = match letter {
        'p' | 'P' => {
            let (query, case) = (parser.query(start)?, Case::under(parser.folding()));
            return parser.builder.property(Engine::Pcre2, case, &query).map(Member::Set);
        }
        '0'..='7' => {
            parser.at -= 1;
            return Ok(Member::CodePoint(parser.digits(8, 3).unwrap_or(0)));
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
        'c' => (parser.caret_control(), r"`\c` and a printable ASCII character"),
        _ => return parser.perl_escape(letter, start),
    };
    parser.well_formed(code_point, form, start)
}

/// Consumes braces that hold `prefix` and the number of a scalar.
#[inline]
fn braced(parser: &mut Parser<'_>, prefix: &str, radix: u32) -> Option<u32> {
    parser.eat("{").then(|| skip_blanks(parser))?;
    let value = parser.eat(prefix).then(|| parser.digits(radix, usize::MAX))??;
    skip_blanks(parser);
    (parser.eat("}") && char::from_u32(value).is_some()).then_some(value)
}

/// Parses the rest of the `\g` or `\k` reference at `start`.
#[inline]
fn reference(parser: &mut Parser<'_>, letter: char, start: usize) -> Result<Atom> {
    let closer = parser.eat_from(&[("{", "}"), ("<", ">"), ("'", "'")]);
    let skip_any_blanks =
        |parser: &mut Parser<'_>| closer.filter(|&it| it == "}").map(|_| skip_blanks(parser));
    skip_any_blanks(parser);
    let target = match (if letter == 'g' { group_number(parser)? } else { None }, closer) {
        (Some(number), _) => GroupRef::Number(number),
        (None, Some(_)) => GroupRef::Name(group_name(parser)?),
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
        _ => parser.backreference(target, start),
    }
}

/// Consumes a group number. A sign makes it relative to the groups opened so far.
#[inline]
pub(super) fn group_number(parser: &mut Parser<'_>) -> Result<Option<usize>> {
    let start = parser.at;
    let signed =
        parser.attempt(|cursor| Some((cursor.eat_from(&[("+", 1), ("-", -1)]), cursor.decimal()?)));
    let Some((sign, number)) = signed else { return Ok(None) };
    let number = number.min(LARGEST + 1);
    let Some(sign) = sign else { return Ok(Some(number as usize)) };
    parser
        .builder
        .groups
        .numbering
        .relative(sign * i64::from(number), parser.since(start))
        .map(Some)
}

#[inline]
pub(super) fn group_name<'p>(parser: &mut Parser<'p>) -> Result<&'p str> {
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
