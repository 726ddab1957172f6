//! Java's brackets, and the escapes that may stand in them.

use std::ops::{Range, RangeInclusive};

use ucd_tables::engine::Engine;
use ucd_tables::{BuiltinClass, CharSet, case};

use crate::folding::with_other_cases;
use crate::foreign::cursor::perl_escape;
use crate::foreign::sets::{self, Union, negated_if};
use crate::foreign::{Flags, Parser, Result};
use crate::leading::Newline;
use crate::{Case, Error, ErrorKind, Folding};

pub(super) enum Escape {
    CodePoint(u32),
    Set(CharSet),
}

/// Whether the upper case of a code point has a lower case other than itself. If not, Java compares it
/// exactly unless it is a part of a longer literal, so that `ß` alone does not take `ẞ`.
pub(super) fn has_two_cases(code_point: u32) -> bool {
    let upper = case::simple_uppercase_u32(code_point);
    case::simple_lowercase_u32(upper) != upper
}

pub(super) fn builtin(
    parser: &mut Parser<'_, '_, '_>,
    class: BuiltinClass,
    negated: bool,
    span: &Range<usize>,
) -> Result<CharSet> {
    match parser.flags.has(Flags::UNICODE_CLASSES) {
        true => parser.builder.table(class.class(), negated, span),
        false => Ok(negated_if(negated, sets::ascii(class))),
    }
}

/// What follows `letter`, which follows the backslash at `start`.
pub(super) fn escape(
    parser: &mut Parser<'_, '_, '_>,
    letter: char,
    start: usize,
) -> Result<Escape> {
    if let Some((class, negated)) = sets::shorthand(letter) {
        return builtin(parser, class, negated, &parser.since(start)).map(Escape::Set);
    }
    let (code_point, form) = match letter {
        'h' | 'H' => return Ok(Escape::Set(negated_if(letter == 'H', sets::horizontal_space()))),
        'v' | 'V' => return Ok(Escape::Set(negated_if(letter == 'V', Newline::Any.scalars()))),
        'p' | 'P' => {
            let query = parser.query(start)?;
            let engine = if parser.flags.has(Flags::UNICODE_CLASSES) {
                Engine::JavaUnicodeClasses
            } else {
                Engine::Java
            };
            let case = parser.folding().map_or(Case::Sensitive, |_| Case::Folded);
            return parser.builder.property(engine, case, &query).map(Escape::Set);
        }
        'N' => return named(parser, start).map(Escape::CodePoint),
        '0' => {
            let most = if matches!(parser.peek(), Some('0'..='3')) { 3 } else { 2 };
            (parser.digits(8, most), r"`\0` and an octal number up to 377")
        }
        'x' => (parser.hex(2).or_else(|| parser.braced_hex()), r"`\xHH`, or `\x{H…}` up to 10FFFF"),
        'u' => (parser.hex(4).map(|unit| parser.with_low_surrogate(unit)), r"`\uHHHH`"),
        'c' => (parser.bump().map(|c| u32::from(c) ^ 0x40), r"`\c` and a character"),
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

fn named(parser: &mut Parser<'_, '_, '_>, start: usize) -> Result<u32> {
    parser.expect("{")?;
    let name = parser.take_until("}", start)?;
    super::names::code_point_of(name).ok_or_else(|| {
        Error::new(
            ErrorKind::Name,
            parser.since(start),
            r"no character has exactly this name; write it as Unicode does, or use `\x{…}`",
        )
    })
}

/// What follows the `[` at `start`: unions, with `&&` between them.
pub(super) fn bracket(parser: &mut Parser<'_, '_, '_>, start: usize) -> Result<CharSet> {
    parser.descend(start)?;
    let negated = parser.eat("^");
    let (mut left, mut union) = (None::<CharSet>, Union::default());
    // What the operand in hand has so far.
    let (mut has_brackets, mut has_others) = (false, false);
    let mut operator = None::<Range<usize>>;
    loop {
        parser.skip_trivia()?;
        let (from, is_empty) = (parser.at, !has_brackets && !has_others);
        let is_last = (!is_empty || operator.is_some()) && parser.eat_operator("]");
        if parser.at_operator("&")
            && !has_others
            && operator.is_some()
            && (is_empty || !parser.looking_at("&&"))
        {
            return Err(accidental(from..from + 1));
        } else if is_last || parser.eat_operator("&&") {
            if let Some(operator) = operator.replace(parser.since(from)).filter(|_| is_empty) {
                return Err(accidental(operator));
            }
            if !is_empty {
                let right = std::mem::take(&mut union).into_set();
                left = Some(parser.builder.paid(
                    left.map_or(right.clone(), |it| it.intersection(&right)),
                    &(start..from),
                )?);
            }
            (has_brackets, has_others) = (false, false);
        } else if parser.eat_operator("[") {
            union.add(&bracket(parser, from)?);
            has_brackets = true;
        } else {
            member(parser, &mut union, start)?;
            has_others = true;
        }
        if is_last {
            parser.ascend();
            return Ok(negated_if(negated, left.unwrap_or_default()));
        }
    }
}

/// What Java makes of these depends on how it happens to store the members before them.
fn accidental(span: Range<usize>) -> Error {
    Error::unsupported(
        span,
        "an `&&` with nothing after it, or a further `&` where its operand should start or end,",
        r"write `\&` for the character",
    )
}

/// Adds a character, a range or a class that is written as an escape.
#[inline(never)]
fn member(parser: &mut Parser<'_, '_, '_>, union: &mut Union, bracket: usize) -> Result<()> {
    let start = parser.at;
    let first = match end_of_range(parser, bracket)? {
        Escape::CodePoint(first) => first,
        // As in old releases, where it had no other meaning, `\v` is U+000B at an end of a range.
        Escape::Set(_) if parser.text[start..].starts_with(r"\v-") => 0xB,
        Escape::Set(set) => {
            union.add(&set);
            return Ok(());
        }
    };
    parser.skip_trivia()?;
    if !parser.at_operator("-") || parser.looking_at("-]") || parser.looking_at("-[") {
        match (char::from_u32(first), parser.folding()) {
            (Some(c), Some(folding)) if has_two_cases(first) => {
                union.add(&folding.equivalents(c).collect())
            }
            _ => union.add_range(first..=first),
        }
        return Ok(());
    }
    parser.bump();
    parser.skip_trivia()?;
    let last = match parser.eat_operator(r"\v") {
        true => Escape::CodePoint(0xB),
        false => end_of_range(parser, bracket)?,
    };
    let Escape::CodePoint(last) = last else {
        return Err(
            parser.error(start, r"a range cannot end with a class; write `\-` for a hyphen")
        );
    };
    let range = sets::range(first, last, parser.since(start))?;
    union.add(&range_with_cases(parser, range, start)?);
    Ok(())
}

fn end_of_range(parser: &mut Parser<'_, '_, '_>, bracket: usize) -> Result<Escape> {
    let start = parser.at;
    match parser.bump().ok_or_else(|| parser.unclosed_bracket(bracket))? {
        '\\' if !parser.in_quote => {
            parser.escaped(start).and_then(|letter| escape(parser, letter, start))
        }
        c => Ok(Escape::CodePoint(c.into())),
    }
}

/// With `u`, a range takes a character if it holds that, its upper case, or the lower case of that.
fn range_with_cases(
    parser: &mut Parser<'_, '_, '_>,
    range: RangeInclusive<u32>,
    start: usize,
) -> Result<CharSet> {
    let (set, span) = (CharSet::from_iter([range]), parser.since(start));
    match parser.folding() {
        Some(folding @ Folding::UpperThenLower) => {
            parser.builder.budget.spend_on_closure(&set, &span)?;
            Ok(with_other_cases(&set, |c| {
                set.contains(case::simple_uppercase(c)) || set.contains(folding.key(c))
            }))
        }
        folding => parser.builder.closed(set, folding, &span),
    }
}
