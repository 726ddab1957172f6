//! Java's brackets, and the escapes that may stand in them.

use std::ops::{Range, RangeInclusive};

use ucd_tables::engine::Engine;
use ucd_tables::{BuiltinClass, CharSet, case};

use crate::error::Result;
use crate::folding::with_other_cases;
use crate::foreign::escapes::Member;
use crate::foreign::flags::Flags;
use crate::foreign::parser::Parser;
use crate::foreign::sets::{self, negated_if};
use crate::out_of_line::out_of_line;
use crate::tree::Union;
use crate::{Case, Error, ErrorKind, Folding};

/// Whether the upper case of a code point has a lower case other than itself. If not, Java compares it
/// exactly unless it is a part of a longer literal, so that `ß` alone does not take `ẞ`.
#[inline]
pub(super) fn has_two_cases(code_point: u32) -> bool {
    let upper = case::simple_uppercase_u32(code_point);
    case::simple_lowercase_u32(upper) != upper
}

#[inline]
pub(super) fn builtin(
    parser: &mut Parser<'_>,
    class: BuiltinClass,
    negated: bool,
    span: &Range<usize>,
) -> Result<CharSet> {
    match parser.flags.has(Flags::UNICODE_CLASSES) {
        true => parser.builder.table(class.class(), negated, span),
        false => Ok(negated_if(negated, sets::ascii(class))),
    }
}

/// Parses the rest of the escape at `start`, whose `letter` has been consumed.
#[inline]
pub(super) fn escape(parser: &mut Parser<'_>, letter: char, start: usize) -> Result<Member> {
    if let Some((class, negated)) = sets::shorthand(letter) {
        return builtin(parser, class, negated, &parser.since(start)).map(Member::Set);
    }
    let (code_point, form) = match letter {
        'p' | 'P' => {
            let query = parser.query(start)?;
            let engine = if parser.flags.has(Flags::UNICODE_CLASSES) {
                Engine::JavaUnicodeClasses
            } else {
                Engine::Java
            };
            let case = Case::under(parser.folding());
            return parser.builder.property(engine, case, &query).map(Member::Set);
        }
        'N' => return named(parser, start).map(Member::CodePoint),
        '0' => {
            let most = if matches!(parser.peek(), Some('0'..='3')) { 3 } else { 2 };
            (parser.digits(8, most), r"`\0` and an octal number up to 377")
        }
        'x' => (parser.hex(2).or_else(|| parser.braced_hex()), r"`\xHH`, or `\x{H…}` up to 10FFFF"),
        'u' => (parser.utf16_escape(), r"`\uHHHH`"),
        'c' => (parser.bump().map(|c| u32::from(c) ^ 0x40), r"`\c` and a character"),
        _ => return parser.perl_escape(letter, start),
    };
    parser.well_formed(code_point, form, start)
}

#[inline]
fn named(parser: &mut Parser<'_>, start: usize) -> Result<u32> {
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

/// Parses the rest of the class that opens at `start`: unions, with `&&` between them.
#[inline]
pub(super) fn bracket(parser: &mut Parser<'_>, start: usize) -> Result<CharSet> {
    parser.descend(start)?;
    let negated = parser.eat("^");
    let (mut left, mut union) = (None::<CharSet>, Union::default());
    // The kinds of member that the current operand has so far.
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

/// Returns the error for a stray `&&` or `&`. What Java makes of one depends on how it happens to store the
/// members before it.
#[inline]
fn accidental(span: Range<usize>) -> Error {
    Error::unsupported(
        span,
        "an `&&` with nothing after it, or a further `&` where its operand should start or end,",
        r"write `\&` for the character",
    )
}

/// Adds a character, a range or a class that is written as an escape.
#[inline]
fn member(parser: &mut Parser<'_>, union: &mut Union, bracket: usize) -> Result<()> {
    out_of_line(move || {
        let start = parser.at;
        let first = match end_of_range(parser, bracket)? {
            Member::CodePoint(first) => first,
            // As in old releases, where it had no other meaning, `\v` is U+000B at an end of a range.
            Member::Set(_) if parser.text[start..].starts_with(r"\v-") => 0xB,
            Member::Set(set) => {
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
            true => Member::CodePoint(0xB),
            false => end_of_range(parser, bracket)?,
        };
        let Member::CodePoint(last) = last else {
            return Err(parser.class_in_range(start));
        };
        let range = sets::range(first, last, parser.since(start))?;
        union.add(&range_with_cases(parser, range, start)?);
        Ok(())
    })
}

#[inline]
fn end_of_range(parser: &mut Parser<'_>, bracket: usize) -> Result<Member> {
    let start = parser.at;
    match parser.bump().ok_or_else(|| parser.unclosed_bracket(bracket))? {
        '\\' if !parser.in_quote => {
            parser.escaped(start).and_then(|letter| escape(parser, letter, start))
        }
        c => Ok(Member::CodePoint(c.into())),
    }
}

/// Returns `range` with its other cases. Under `u`, a range matches a character if it holds that character,
/// its upper case, or the lower case of its upper case.
#[inline]
fn range_with_cases(
    parser: &mut Parser<'_>,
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
