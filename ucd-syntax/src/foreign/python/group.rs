//! Parses Python's groups, and its references to them.

use ucd_tables::binary::{XID_CONTINUE, XID_START};

use crate::build::GroupRef;
use crate::error::Result;
use crate::foreign::flags::{Flags, Letters};
use crate::foreign::parser::{Atom, GroupKind, Opening, Parser, common_opening};
use crate::tree::StateTest;
use crate::{Error, ErrorKind};

pub(super) const LETTERS: Letters = &[
    ("a", Flags::ASCII),
    ("i", Flags::IGNORE_CASE),
    ("m", Flags::MULTI_LINE),
    ("s", Flags::DOT_ALL),
    ("x", Flags::EXTENDED),
    ("u", Flags::UNICODE_CLASSES),
];

pub(super) const A_OR_U: &str = "the flags `a` and `u` exclude each other; keep one";

#[inline]
pub(super) fn has_a_and_u(flags: Flags) -> bool {
    flags.has(Flags::ASCII) && flags.has(Flags::UNICODE_CLASSES)
}

/// Parses the opening of the construct whose `(` is at `start`.
#[inline]
pub(super) fn opening(parser: &mut Parser<'_>, start: usize) -> Result<Opening> {
    Ok(Opening::Group(if let Some(kind) = common_opening(parser) {
        kind
    } else if parser.eat("?>") {
        GroupKind::Atomic
    } else if parser.eat("?P<") {
        let name = name(parser, ">")?;
        if parser.names.contains_key(name) {
            let span = parser.at - 1 - name.len()..parser.at - 1;
            return Err(Error::new(
                ErrorKind::Reference,
                span,
                "another group has this name; rename one",
            ));
        }
        parser.named_group(name, start)
    } else if parser.eat("?P=") {
        let number = earlier_group(parser, start)?;
        return backreference(parser, number, start).map(Opening::Whole);
    } else if parser.eat("?(") {
        let number = parser.attempt(|cursor| cursor.decimal().filter(|_| cursor.eat(")")));
        let number = number.map_or_else(|| earlier_group(parser, start), |it| Ok(it as usize))?;
        let span = parser.since(start);
        GroupKind::IfState(StateTest::AnyCaptured(
            parser.builder.read_groups(GroupRef::Number(number), &span)?,
        ))
    } else if parser.looking_at("?<") {
        return Err(
            parser.error(start, "Python writes a named group as `(?P<name>…)`; add the `P`")
        );
    } else if parser.eat("?") {
        scoped_flags(parser, start)?;
        GroupKind::Plain
    } else {
        parser.numbered_group()
    }))
}

/// Builds the backreference at `start`, whose group must have closed.
#[inline]
pub(super) fn backreference(parser: &mut Parser<'_>, number: usize, start: usize) -> Result<Atom> {
    if !parser.builder.groups.is_closed(number) {
        let message = format!(
            r"no group {number} closes before this reference, as Python needs; refer to an earlier one, or start an octal escape with `\0`"
        );
        return Err(Error::new(ErrorKind::Reference, parser.since(start), message));
    }
    parser.backreference(GroupRef::Number(number), start)
}

/// Consumes an identifier and the `closer` after it.
#[inline]
fn name<'p>(parser: &mut Parser<'p>, closer: &str) -> Result<&'p str> {
    let name = parser.take_while(|c| XID_CONTINUE.contains(c));
    if !name.starts_with(|c| c == '_' || XID_START.contains(c)) || !parser.eat(closer) {
        return Err(parser.error_here(format_args!(
            "expected a name that is a Python identifier, and `{closer}`"
        )));
    }
    Ok(name)
}

/// Consumes the name of a group that has opened and a `)`, and returns its number.
#[inline]
fn earlier_group(parser: &mut Parser<'_>, start: usize) -> Result<usize> {
    let name = name(parser, ")")?;
    parser.names.get(name).map(|&(number, _)| number).ok_or_else(|| {
        let message =
            format!("no earlier group is named `{name}`; define it first with `(?P<{name}>…)`");
        Error::new(ErrorKind::Reference, parser.since(start), message)
    })
}

/// Consumes and applies a change of flags such as `a-i:`, in the group that opens at `start`.
#[inline]
fn scoped_flags(parser: &mut Parser<'_>, start: usize) -> Result<()> {
    let kinds = Flags::ASCII.with(Flags::UNICODE_CLASSES);
    let on = Flags::eat(parser, LETTERS);
    let off = parser.eat("-").then(|| Flags::eat(parser, LETTERS));
    let message = match off {
        _ if has_a_and_u(on) => A_OR_U,
        None if on != Flags::NONE && parser.eat(")") => {
            "flags for the whole pattern must stand at its start; move them there, or write `(?i:…)`"
        }
        Some(off) if off.has(kinds.with(on)) => {
            "`a` and `u` cannot be turned off, nor a flag both on and off; remove one"
        }
        _ if off != Some(Flags::NONE) && parser.eat(":") => {
            let replaced = if on.has(kinds) { kinds } else { Flags::NONE };
            parser.flags =
                parser.flags.without(replaced).with(on).without(off.unwrap_or(Flags::NONE));
            return Ok(());
        }
        _ => "unknown flag or kind of group; Python's flags are a i m s x u",
    };
    Err(parser.error(start, message))
}
