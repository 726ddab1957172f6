//! Parses .NET's groups, and its references to them.
//!
//! The first pass gives every group a number of its own and keeps its name as written. The second knows
//! the [real numbers](super::numbering).

use std::sync::Arc;

use super::class::is_name_character;
use super::numbering::HIGHEST_GIVEN;
use crate::build::GroupRef;
use crate::cursor::Cursor;
use crate::error::Result;
use crate::foreign::flags::{Flags, Letters};
use crate::foreign::parser::{Atom, GroupKind, Opening, Parser, common_opening, conditional};
use crate::tree::{Condition, Enclosure, Expr, ExprKind, Lookaround, StateTest};
use crate::{Error, ErrorKind};

pub(super) const LETTERS: Letters = &[
    ("i", Flags::IGNORE_CASE),
    ("m", Flags::MULTI_LINE),
    ("n", Flags::NAMED_CAPTURES_ONLY),
    ("s", Flags::DOT_ALL),
    ("x", Flags::EXTENDED),
];

const CLOSERS: &[(&str, &str)] = &[("<", ">"), ("'", "'")];

/// Parses the opening of the construct whose `(` is at `start`.
#[inline]
pub(super) fn opening(parser: &mut Parser<'_>, start: usize) -> Result<Opening> {
    Ok(Opening::Group(if let Some(kind) = common_opening(parser) {
        kind
    } else if parser.looking_at("?)") || !parser.eat("?") {
        match parser.flags.has(Flags::NAMED_CAPTURES_ONLY) {
            true => GroupKind::Plain,
            false => parser.numbered_group(),
        }
    } else if parser.eat(">") {
        GroupKind::Atomic
    } else if let Some(closer) = parser.eat_from(CLOSERS) {
        return named(parser, closer, start);
    } else if parser.looking_at("(") {
        return condition(parser, start);
    } else {
        change_flags(parser);
        if parser.eat(")") {
            return Ok(Opening::Whole(Atom::Nothing));
        }
        if !parser.eat(":") {
            return Err(
                parser.error_here("unknown flag or kind of group; .NET's flags are i m n s x")
            );
        }
        GroupKind::Plain
    }))
}

/// Consumes and applies flags in either case. A `-` turns those after it off, and a `+` on again.
#[inline]
fn change_flags(parser: &mut Parser<'_>) {
    let mut turns_on = true;
    loop {
        let letter = parser.rest().get(..1).unwrap_or("");
        match LETTERS.iter().find(|(known, _)| known.eq_ignore_ascii_case(letter)) {
            Some(&(_, flag)) if turns_on => parser.flags = parser.flags.with(flag),
            Some(&(_, flag)) => parser.flags = parser.flags.without(flag),
            None if matches!(letter, "+" | "-") => turns_on = letter == "+",
            None => return,
        }
        parser.bump();
    }
}

/// Consumes the number or the name of a group, if one comes next.
#[inline]
fn target<'p>(cursor: &mut Cursor<'p>) -> Option<GroupRef<'p>> {
    match cursor.decimal() {
        Some(number) => Some(GroupRef::Number(number as usize)),
        None => Some(cursor.take_while(is_name_character))
            .filter(|it| !it.is_empty())
            .map(GroupRef::Name),
    }
}

/// Parses `name>`, or the `name-popped>` or `-popped>` of a balancing group.
#[inline]
fn named(parser: &mut Parser<'_>, closer: &str, start: usize) -> Result<Opening> {
    if parser.looking_at("0") {
        return Err(parser.error_here("a group's number cannot start with 0; count from 1"));
    }
    let capture = target(parser);
    let popped = parser.attempt(|cursor| cursor.eat("-").then(|| target(cursor))?);
    if capture.is_none() && popped.is_none() || !parser.eat(closer) {
        return Err(parser.error_here(format_args!(
            "expected a number or a name of word characters, and `{closer}`"
        )));
    }
    let capture = capture.map(|capture| open(parser, capture, start)).transpose()?;
    let Some(popped) = popped else {
        return Ok(Opening::Group(capture.map_or(GroupKind::Plain, GroupKind::Capture)));
    };
    let span = parser.since(start);
    let popped = parser.builder.read_groups(popped, &span)?;
    parser.builder.groups.balance(&popped);
    let branches = parser.body(start)?;
    let span = &parser.since(start);
    let group = Expr::enclosed(
        Enclosure::Balance { popped, capture },
        Expr::alternation(branches, span),
        span,
    );
    Ok(Opening::Whole(Atom::Repeatable(group)))
}

/// Opens the group at `start`, which is given a number or a name, and returns its number.
#[inline]
fn open(parser: &mut Parser<'_>, given: GroupRef<'_>, start: usize) -> Result<usize> {
    let span = parser.since(start);
    let name = match given {
        GroupRef::Number(0) => {
            return Err(parser.error(start, "group 0 is the whole match; count from 1"));
        }
        GroupRef::Number(number) if number > HIGHEST_GIVEN as usize => {
            let message =
                format!("a group can be given a number up to {HIGHEST_GIVEN}; use a name");
            return Err(Error::new(ErrorKind::Limit, span, message));
        }
        GroupRef::Number(number) => number.to_string(),
        GroupRef::Name(name) => name.into(),
    };
    let groups = &mut parser.builder.groups;
    if groups.known_names().is_some() {
        return Ok(groups.resolve(given, &span)?[0]);
    }
    let number = groups.numbering.open();
    groups.numbering.name(number, &name);
    Ok(number)
}

/// Returns whether the pattern has the group `target`. The first pass takes every group to exist.
#[inline]
fn exists(parser: &mut Parser<'_>, target: GroupRef<'_>) -> bool {
    parser.builder.groups.all_names().is_none_or(|names| match target {
        GroupRef::Number(number) => names.has(number),
        GroupRef::Name(name) => names.numbers(name).is_some(),
    })
}

/// Returns the groups that `target` means. Group 0 is valid, but has not captured while it is matched.
#[inline]
fn read(parser: &mut Parser<'_>, target: GroupRef<'_>, start: usize) -> Result<Arc<[usize]>> {
    let span = parser.since(start);
    if matches!(target, GroupRef::Number(0)) {
        Ok([].into())
    } else {
        parser.builder.read_groups(target, &span)
    }
}

/// Parses the condition whose `(` is at the cursor. A word that names no group is a pattern.
#[inline]
fn condition(parser: &mut Parser<'_>, start: usize) -> Result<Opening> {
    let from = parser.at;
    parser.bump();
    match target(parser) {
        Some(target @ GroupRef::Name(_)) if !parser.looking_at(")") || !exists(parser, target) => {}
        Some(target) => {
            parser.expect(")")?;
            let groups = read(parser, target, from)?;
            let test = if groups.is_empty() {
                StateTest::Constant(false)
            } else {
                StateTest::AnyCaptured(groups)
            };
            return Ok(Opening::Group(GroupKind::IfState(test)));
        }
        None => {}
    }
    parser.at = from;
    parser.descend(start)?;
    let test = pattern_condition(parser)?;
    parser.ascend();
    let branches = parser.body(start)?;
    let conditional = conditional(Condition::Matches(test), branches, &parser.since(start))?;
    Ok(Opening::Whole(Atom::Repeatable(conditional)))
}

/// Parses the group at the cursor as a lookaround. Plain parentheses capture nothing there.
#[inline]
fn pattern_condition(parser: &mut Parser<'_>) -> Result<Expr> {
    let start = parser.at;
    let test = if ["(?:", "(?=", "(?!", "(?>", "(?<=", "(?<!", "(?("]
        .iter()
        .any(|it| parser.looking_at(it))
    {
        let Atom::Repeatable(test) = parser.group()? else {
            return Err(parser.nothing_to_repeat(start));
        };
        test
    } else if parser.looking_at("(?") {
        return Err(parser.error_here(
            "this cannot be a condition; use a group's number or name, or a lookaround",
        ));
    } else {
        parser.bump();
        Expr::alternation(parser.body(start)?, &parser.since(start))
    };
    let span = &parser.since(start);
    // The positive lookaround that is the whole of a condition tests the same as its body would.
    let is_lookaround = matches!(test.kind, ExprKind::Around(Lookaround { negated: false, .. }, _));
    Ok(if is_lookaround { test } else { Expr::around(Lookaround::new(parser.side), test, span) })
}

/// Parses a backreference after the backslash at `start`, if that is what follows: `\1`, `\k<name>`, or
/// the older `\<name>`.
#[inline]
pub(super) fn backreference(parser: &mut Parser<'_>, start: usize) -> Result<Option<Atom>> {
    let has_k = parser.eat("k");
    let delimited = parser.attempt(|cursor| {
        let closer = cursor.eat_from(CLOSERS)?;
        target(cursor).filter(|_| cursor.eat(closer))
    });
    let target = if delimited.is_some() {
        delimited
    } else if has_k {
        return Err(parser.error(start, r"expected a group, as in `\k<name>` or `\k<1>`"));
    } else if matches!(parser.peek(), Some('1'..='9')) {
        // A number above 9 that no group has is an octal escape.
        let number = parser.decimal().unwrap_or(0) as usize;
        Some(GroupRef::Number(number)).filter(|&target| number <= 9 || exists(parser, target))
    } else {
        None
    };
    let Some(target) = target else {
        parser.at = start + 1;
        return Ok(None);
    };
    let groups = read(parser, target, start)?;
    Ok(Some(Atom::Repeatable(parser.reference_to(groups, None, start))))
}
