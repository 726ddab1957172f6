//! Python's escapes, inside and outside brackets.

use std::ops::Range;

use ucd_tables::{BuiltinClass, CategoryGroup, CharSet, names};

use super::group;
use crate::cursor::Cursor;
use crate::error::Result;
use crate::foreign::bracket::Position;
use crate::foreign::escapes::{Member, c_escape};
use crate::foreign::flags::Flags;
use crate::foreign::parser::{Atom, Parser};
use crate::foreign::sets::{self, negated_if};
use crate::tree::{Expr, Look};
use crate::{Error, ErrorKind};

/// Parses the escape at `start`, outside brackets.
#[inline]
pub(super) fn outside_brackets(parser: &mut Parser<'_>, start: usize) -> Result<Atom> {
    if let Some(look) =
        parser.eat_from(&[("A", Look::TextStart), ("Z", Look::TextEnd), ("z", Look::TextEnd)])
    {
        return Ok(Atom::Fixed(Expr::look(look, &parser.since(start))));
    }
    if let Some(negated) = parser.eat_from(&[("b", false), ("B", true)]) {
        let span = &parser.since(start);
        let word = shorthand(parser, BuiltinClass::Word, span)?;
        return parser.builder.word_boundary(word, negated, span).map(Atom::Fixed);
    }
    if let Some(number) = parser.attempt(group_number) {
        return group::backreference(parser, number as usize, start);
    }
    let member = anywhere(parser, start)?;
    parser.member_atom(member, start)
}

/// Parses the one or two digits of a backreference. A zero, or three octal digits, start an octal escape.
#[inline]
fn group_number(cursor: &mut Cursor<'_>) -> Option<u32> {
    let is_octal = matches!(
        cursor.rest().as_bytes(),
        [b'0', ..] | [b'0'..=b'7', b'0'..=b'7', b'0'..=b'7', ..]
    );
    cursor.digits(10, 2).filter(|_| !is_octal)
}

/// Parses one member of a class.
#[inline]
pub(super) fn member(parser: &mut Parser<'_>, position: Position) -> Result<Member> {
    let start = parser.at;
    let member = match parser.bump().unwrap_or_default() {
        '\\' if parser.eat("b") => Member::CodePoint(0x8),
        '\\' => anywhere(parser, start)?,
        c => Member::CodePoint(c.into()),
    };
    let starts_range =
        position == Position::First && parser.looking_at("-") && !parser.looking_at("-]");
    if starts_range && matches!(member, Member::Set(_)) {
        return Err(parser.class_in_range(start));
    }
    Ok(member)
}

/// Returns `\d`, `\s` or `\w`, which are the `isdecimal`, `isspace` and `isalnum` of `str`.
#[inline]
fn shorthand(parser: &mut Parser<'_>, class: BuiltinClass, span: &Range<usize>) -> Result<CharSet> {
    let (classes, others): (&[_], _) = match class {
        _ if parser.flags.has(Flags::ASCII) => return Ok(sets::ascii(class)),
        BuiltinClass::Word => {
            (&[CategoryGroup::Letter.class(), CategoryGroup::Number.class()], "_")
        }
        BuiltinClass::Space => (&[BuiltinClass::Space.class()], "\u{1C}\u{1D}\u{1E}\u{1F}"),
        _ => (&[BuiltinClass::Digit.class()], ""),
    };
    Ok(parser.builder.tables(classes, false, span)?.union(&others.chars().collect()))
}

/// Parses the escape at `start`, which is one that means the same inside and outside brackets.
#[inline]
fn anywhere(parser: &mut Parser<'_>, start: usize) -> Result<Member> {
    let letter = parser.escaped(start)?;
    if let Some((class, negated)) = sets::shorthand(letter) {
        return Ok(Member::Set(negated_if(
            negated,
            shorthand(parser, class, &parser.since(start))?,
        )));
    }
    let (code_point, form) = match letter {
        'x' => (parser.hex(2), r"`\xHH`"),
        'u' => (parser.hex(4), r"`\uHHHH`"),
        'U' => {
            (parser.hex(8).filter(|&it| it <= char::MAX.into()), r"`\UHHHHHHHH`, up to 0010FFFF")
        }
        'N' => return named(parser, start),
        '0'..='7' => {
            parser.at -= 1;
            (parser.digits(8, 3).filter(|&it| it <= 0xFF), "an octal number up to 377")
        }
        'p' | 'P' => {
            return Err(parser.error(
                start,
                r"Python's `re` has no `\p{…}`; list the characters, or use another syntax",
            ));
        }
        _ if letter.is_ascii_alphanumeric() => {
            return c_escape(letter)
                .map(Member::CodePoint)
                .ok_or_else(|| parser.unknown_escape(start));
        }
        _ => return Ok(Member::CodePoint(letter.into())),
    };
    parser.well_formed(code_point, form, start)
}

/// Parses the rest of `\N{…}`, which takes a name or an alias in any case.
#[inline]
fn named(parser: &mut Parser<'_>, start: usize) -> Result<Member> {
    parser.expect("{")?;
    let name = parser.take_until("}", start)?;
    let is_exact = |&c: &char| {
        let mut known =
            names::name(c).into_iter().chain(names::aliases(c).map(|alias| alias.name()));
        known.any(|known| known.eq_ignore_ascii_case(name))
    };
    let found = names::lookup(name).ok().and_then(|named| named.as_char()).filter(is_exact);
    found.map(|c| Member::CodePoint(c.into())).ok_or_else(|| {
        let message = r"no character has this name; write it as Unicode does, or use `\U…`";
        Error::new(ErrorKind::Name, parser.since(start), message)
    })
}
