//! PCRE2's brackets, its POSIX classes, and the set expressions of `(?[…])`.
//!
//! Where case is ignored, characters and ranges take their other cases, and classes do not.

use std::ops::Range;

use ucd_tables::{BuiltinClass, CharSet};

use super::escape::{self, known_class};
use super::tokens::{skip_blanks, skip_quote_mark};
use crate::Error;
use crate::error::Result;
use crate::foreign::escapes::Member;
use crate::foreign::flags::Flags;
use crate::foreign::parser::{Atom, Parser};
use crate::foreign::sets::{self, negated_if};
use crate::out_of_line::out_of_line;
use crate::tree::{Direction, Union};

/// Parses the construct that starts with the `[` at `start`: a class, `[[:<:]]` or `[[:>:]]`.
#[inline]
pub(super) fn atom(parser: &mut Parser<'_>, start: usize) -> Result<Atom> {
    if let Some(side) =
        parser.eat_from(&[("[:<:]]", Direction::Forward), ("[:>:]]", Direction::Backward)])
    {
        let span = &parser.since(start);
        let word = escape::shorthand(parser, BuiltinClass::Word, false, span)?;
        let boundary = parser.builder.word_boundary(word.clone(), false, span)?;
        let neighbor = parser.builder.neighbor(word, side, false, span)?;
        return Ok(Atom::Several(vec![Atom::Fixed(boundary), Atom::Repeatable(neighbor)]));
    }
    if let Some(length) = posix_length(&parser.text[start..]) {
        return Err(Error::syntax(
            start..start + length,
            "a POSIX class stands only in brackets, as in `[[:alpha:]]`",
        ));
    }
    let set = bracket(parser, start)?;
    parser.class_since(set, start).map(Atom::Repeatable)
}

/// Returns the length of the `[:name:]`, `[.name.]` or `[=name=]` that `text` starts with.
#[inline]
fn posix_length(text: &str) -> Option<usize> {
    let [b'[', mark @ (b':' | b'.' | b'='), rest @ ..] = text.as_bytes() else { return None };
    let mut at = 0;
    loop {
        match *rest.get(at..)?.first_chunk()? {
            [b'\\', b']' | b'\\'] => at += 2,
            [b']', _] => return None,
            [b'[', next] if next == *mark => return None,
            [own, b']'] if own == *mark => return Some(at + 4),
            _ => at += 1,
        }
    }
}

#[inline]
fn skip_trivia(parser: &mut Parser<'_>) {
    loop {
        if parser.flags.has(Flags::EXTENDED_CLASSES) && !parser.in_quote {
            skip_blanks(parser);
        }
        if !skip_quote_mark(parser) {
            return;
        }
    }
}

/// Parses the rest of the class that opens at `start`.
#[inline]
fn bracket(parser: &mut Parser<'_>, start: usize) -> Result<CharSet> {
    skip_trivia(parser);
    let negated = parser.eat_operator("^");
    skip_trivia(parser);
    let (mut characters, mut classes) = (Union::default(), Union::default());
    loop {
        let from = parser.at;
        let first = member(parser, start)?;
        skip_trivia(parser);
        let has_hyphen = parser.eat_operator("-");
        skip_trivia(parser);
        let is_range = has_hyphen && !parser.at_operator("]");
        let last = is_range.then(|| member(parser, start)).transpose()?;
        match (first, last) {
            (Member::CodePoint(only), None) => characters.add_range(only..=only),
            (Member::Set(set), None) => classes.add(&set),
            (Member::CodePoint(first), Some(Member::CodePoint(last))) => {
                characters.add_range(sets::range(first, last, parser.since(from))?)
            }
            _ => {
                return Err(parser
                    .error(from, r"a class cannot be an end of a range; write `\-` for a hyphen"));
            }
        }
        if has_hyphen && !is_range {
            characters.add(&CharSet::from_iter(['-']));
        }
        skip_trivia(parser);
        if parser.eat_operator("]") {
            let (folding, span) = (parser.folding(), parser.since(start));
            classes.add(&parser.builder.closed(characters.into_set(), folding, &span)?);
            return parser.builder.paid(negated_if(negated, classes.into_set()), &span);
        }
    }
}

#[inline]
fn member(parser: &mut Parser<'_>, bracket: usize) -> Result<Member> {
    let start = parser.at;
    if let Some(length) = posix_length(parser.rest()).filter(|_| !parser.in_quote) {
        parser.at += length;
        return posix(parser, &(start..parser.at)).map(Member::Set);
    }
    let member = match parser.bump().ok_or_else(|| parser.unclosed_bracket(bracket))? {
        '\\' if !parser.in_quote => escape::inside_brackets(parser, start)?,
        c => Member::CodePoint(c.into()),
    };
    parser.builder.notes.spells_line_end |= matches!(member, Member::CodePoint(0xA | 0xD));
    Ok(member)
}

#[inline]
fn posix(parser: &mut Parser<'_>, span: &Range<usize>) -> Result<CharSet> {
    use BuiltinClass::*;
    let (text, flags) = (&parser.text[span.clone()], parser.flags);
    let name = &text[2..text.len() - 2];
    let (name, negated) = name.strip_prefix('^').map_or((name, false), |name| (name, true));
    let class = match BuiltinClass::from_posix_name(name) {
        _ if !text.starts_with("[:") => {
            return Err(Error::syntax(
                span.clone(),
                "PCRE2 has no collating elements; write the characters",
            ));
        }
        _ if name == "ascii" => return Ok(negated_if(negated, ucd_tables::Class::ASCII.into())),
        Some(class) if name.bytes().all(|byte| byte.is_ascii_lowercase()) => class,
        _ => {
            return Err(Error::syntax(
                span.clone(),
                r"unknown POSIX class; write one such as `[:alpha:]`, or a property as `\p{…}`",
            ));
        }
    };
    let is_restricted = flags.has(Flags::ASCII_POSIX)
        || flags.has(Flags::ASCII_POSIX_DIGIT) && matches!(class, Digit | Xdigit);
    if is_restricted || !flags.has(Flags::UNICODE_CLASSES) {
        let is_widened = flags.has(Flags::IGNORE_CASE) && matches!(class, Lower | Upper);
        return Ok(negated_if(negated, sets::ascii(if is_widened { Alpha } else { class })));
    }
    let mut known = |name| known_class(parser, name, false, span);
    let set = match class {
        Alpha => known("L")?,
        Lower => known("Ll")?,
        Upper => known("Lu")?,
        Alnum => known("Xan")?,
        Cntrl => known("Cc")?,
        Digit => known("Nd")?,
        Space => known("Xps")?,
        Word => known("Xwd")?,
        Punct => known("P")?.union(&sets::ascii(Punct)),
        Xdigit => known("Hex_Digit")?,
        Graph | Print => {
            let isolates = CharSet::from_iter(['\u{61C}'..='\u{61C}', '\u{2066}'..='\u{2069}']);
            let invisible =
                known("C")?.difference(&known("Cf")?).union(&isolates).union(&known("Z")?);
            match class {
                Print => invisible.difference(&known("Zs")?),
                _ => invisible.union(&CharSet::from_iter(['\u{180E}'])),
            }
            .complement()
        }
        _ => sets::horizontal_space(),
    };
    Ok(negated_if(negated, set))
}

/// Parses the rest of the `(?[…])` that opens at `start`.
#[inline]
pub(super) fn set_expression(parser: &mut Parser<'_>, start: usize) -> Result<Atom> {
    let outer = parser.flags;
    parser.flags = outer.with(Flags::EXTENDED_CLASSES);
    let set = sum(parser, start)?;
    parser.flags = outer;
    parser.expect("])")?;
    parser.class_since(set, start).map(Atom::Repeatable)
}

/// Parses intersections with `+`, `|`, `-` or `^` between them. `&` binds more tightly than those.
#[inline]
fn sum(parser: &mut Parser<'_>, start: usize) -> Result<CharSet> {
    type Operator = fn(&CharSet, &CharSet) -> CharSet;
    const OPERATORS: &[(&str, Operator)] = &[
        ("+", CharSet::union),
        ("|", CharSet::union),
        ("-", CharSet::difference),
        ("^", CharSet::symmetric_difference),
    ];
    parser.descend(start)?;
    let (mut total, mut operator) = (CharSet::new(), Some::<Operator>(CharSet::union));
    while let Some(combine) = operator {
        let mut product = operand(parser, start)?;
        while parser.eat_operator("&") {
            let right = operand(parser, start)?;
            product = parser.builder.paid(product.intersection(&right), &(start..parser.at))?;
        }
        total = parser.builder.paid(combine(&total, &product), &(start..parser.at))?;
        operator = parser.eat_from(OPERATORS);
    }
    parser.ascend();
    Ok(total)
}

#[inline]
fn operand(parser: &mut Parser<'_>, outer: usize) -> Result<CharSet> {
    let mut negated = false;
    skip_trivia(parser);
    while parser.eat_operator("!") {
        negated = !negated;
        skip_trivia(parser);
    }
    let start = parser.at;
    let set = match parser.eat_operator("(") {
        true => sum(parser, start).and_then(|set| parser.expect(")").map(|()| set))?,
        false => simple_operand(parser, outer)?,
    };
    skip_trivia(parser);
    if parser.in_quote {
        return Err(not_an_operand(parser));
    }
    Ok(negated_if(negated, set))
}

#[inline]
fn simple_operand(parser: &mut Parser<'_>, outer: usize) -> Result<CharSet> {
    out_of_line(move || {
        let start = parser.at;
        if posix_length(parser.rest()).is_none() && parser.eat_operator("[") {
            return bracket(parser, start);
        }
        if !parser.at_operator("[") && !parser.at_operator(r"\") {
            return Err(not_an_operand(parser));
        }
        match member(parser, outer)? {
            Member::Set(set) => Ok(set),
            Member::CodePoint(only) => {
                let (folding, span) = (parser.folding(), parser.since(start));
                parser.builder.closed(CharSet::from_iter([only..=only]), folding, &span)
            }
        }
    })
}

#[inline]
fn not_an_operand(parser: &Parser<'_>) -> Error {
    parser.error_here("in `(?[…])` an operand is an escape, a class or in parentheses; put characters in brackets")
}
