//! Parses the brackets of Python and Go, which hold only characters, ranges and classes.

use ucd_tables::CharSet;

use super::escapes::Member;
use super::parser::Parser;
use super::sets::{self, negated_if};
use crate::error::Result;
use crate::tree::Union;

/// Where in a class a member stands.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Position {
    /// Alone, or at the start of a range.
    First,
    RangeEnd,
}

/// Parses one member at the cursor, which is not at the end of the pattern. A class that it returns is
/// taken as it is, even where case is ignored.
pub(super) type ReadMember = fn(&mut Parser<'_>, Position) -> Result<Member>;

/// Parses the rest of the class that opens at `start`. A `]` that comes first is a member.
#[inline]
pub(super) fn flat(parser: &mut Parser<'_>, start: usize, read: ReadMember) -> Result<CharSet> {
    let negated = parser.eat("^");
    let (first_member, mut listed, mut classes) = (parser.at, Union::default(), Union::default());
    let next = |parser: &mut Parser<'_>, position| match parser.peek() {
        Some(_) => read(parser, position),
        None => Err(parser.unclosed_bracket(start)),
    };
    while parser.at == first_member || !parser.eat("]") {
        let from = parser.at;
        match next(parser, Position::First)? {
            Member::Set(set) => classes.add(&set),
            Member::CodePoint(first) if !parser.looking_at("-]") && parser.eat("-") => {
                let Member::CodePoint(last) = next(parser, Position::RangeEnd)? else {
                    return Err(parser.class_in_range(from));
                };
                listed.add_range(sets::range(first, last, parser.since(from))?);
            }
            Member::CodePoint(only) => listed.add_range(only..=only),
        }
    }
    let (span, folding) = (parser.since(start), parser.folding());
    classes.add(&parser.builder.closed(listed.into_set(), folding, &span)?);
    Ok(negated_if(negated, classes.into_set()))
}
