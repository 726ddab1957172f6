//! Parses PCRE2's groups, and its other constructs in parentheses.

use std::sync::Arc;

use super::class;
use super::escape::{group_name, group_number};
use crate::build::GroupRef;
use crate::error::Result;
use crate::foreign::flags::{Flags, Letters};
use crate::foreign::parser::{Atom, GroupKind, Opening, Parser, common_opening};
use crate::tree::{Direction, Directive, Enclosure, Expr, Lookaround, StateTest};
use crate::{Callout, Verb};

/// The highest number of a callout, and the longest name of a mark in bytes.
const LARGEST_BYTE: usize = 255;

const ASCII_POSIX: Flags = Flags::ASCII_POSIX.with(Flags::ASCII_POSIX_DIGIT);
const EXTENDED: Flags = Flags::EXTENDED.with(Flags::EXTENDED_CLASSES);
const INLINE: Letters = &[
    ("i", Flags::IGNORE_CASE),
    ("m", Flags::MULTI_LINE),
    ("s", Flags::DOT_ALL),
    ("xx", EXTENDED),
    ("x", Flags::EXTENDED),
    ("n", Flags::NAMED_CAPTURES_ONLY),
    ("J", Flags::DUPLICATE_NAMES),
    ("U", Flags::SWAP_GREED),
    ("r", Flags::RESTRICTED_CASE),
    ("aD", Flags::ASCII_DIGIT),
    ("aS", Flags::ASCII_SPACE),
    ("aW", Flags::ASCII_WORD),
    ("aT", Flags::ASCII_POSIX_DIGIT),
    ("aP", ASCII_POSIX),
    ("a", ASCII_POSIX.with(Flags::ASCII_DIGIT).with(Flags::ASCII_SPACE).with(Flags::ASCII_WORD)),
];
/// The flags that `(?^)` turns off.
const RESET: Flags = EXTENDED
    .with(Flags::IGNORE_CASE)
    .with(Flags::MULTI_LINE)
    .with(Flags::DOT_ALL)
    .with(Flags::NAMED_CAPTURES_ONLY)
    .with(Flags::RESTRICTED_CASE);

/// Parses the opening of the construct whose `(` is at `start`.
#[inline]
pub(super) fn opening(parser: &mut Parser<'_>, start: usize) -> Result<Opening> {
    if let Some(atom) = without_body(parser, start)? {
        return Ok(Opening::Whole(atom));
    }
    Ok(Opening::Group(if let Some(kind) = common_opening(parser) {
        kind
    } else if let Some(side) =
        parser.eat_from(&[("?*", Direction::Forward), ("?<*", Direction::Backward)])
    {
        GroupKind::Around(Lookaround { atomic: false, ..Lookaround::new(side) })
    } else if let Some(closer) = parser.eat_from(&[("?P<", ">"), ("?<", ">"), ("?'", "'")]) {
        named(parser, closer, start)?
    } else if parser.eat("?>") {
        GroupKind::Atomic
    } else if parser.eat("?|") {
        GroupKind::BranchReset
    } else if parser.looking_at("?(") {
        parser.bump();
        condition(parser)?
    } else if parser.eat("?") {
        change_flags(parser);
        if parser.eat(")") {
            return Ok(Opening::Whole(Atom::Nothing));
        }
        if !parser.eat(":") {
            return Err(parser.error_here(
                "unknown flag or kind of group; PCRE2's flags are i m s x xx n J U r a",
            ));
        }
        GroupKind::Plain
    } else if parser.eat("*") {
        spelt_out(parser, start)?
    } else if parser.flags.has(Flags::NAMED_CAPTURES_ONLY) {
        GroupKind::Plain
    } else {
        parser.numbered_group()
    }))
}

/// Parses a reference, a verb, a callout or a set expression, if one comes next.
#[inline]
fn without_body(parser: &mut Parser<'_>, start: usize) -> Result<Option<Atom>> {
    if parser.eat("?[") {
        return class::set_expression(parser, start).map(Some);
    }
    if parser.eat("?C") {
        return callout(parser, start).map(|callout| Some(Atom::Fixed(callout)));
    }
    if parser.eat("?P=") {
        let name = group_name(parser)?;
        parser.expect(")")?;
        return parser.backreference(GroupRef::Name(name), start).map(Some);
    }
    if parser.looking_at("*") && !parser.rest()[1..].starts_with(|c: char| c.is_ascii_lowercase()) {
        return verb(parser, start).map(Some);
    }
    let target = if parser.eat("?R") {
        GroupRef::Number(0)
    } else if parser.eat("?&") || parser.eat("?P>") {
        GroupRef::Name(group_name(parser)?)
    } else {
        let number = if parser.eat("?") { group_number(parser)? } else { None };
        let Some(number) = number else {
            parser.at = start + 1;
            return Ok(None);
        };
        GroupRef::Number(number)
    };
    let returned = parser.looking_at("(").then(|| group_list(parser)).transpose()?;
    parser.expect(")")?;
    let span = &parser.since(start);
    let call = parser.builder.groups.call(target, span)?;
    Ok(Some(Atom::Repeatable(match returned {
        Some(groups) => Expr::enclosed(Enclosure::Return(groups), call, span),
        None => call,
    })))
}

#[inline]
fn verb(parser: &mut Parser<'_>, start: usize) -> Result<Atom> {
    parser.bump();
    let spelling = parser.take_while(|c| c.is_ascii_alphanumeric() || c == '_');
    let Some(&(_, verb)) = Verb::NAMES.iter().find(|(known, _)| *known == spelling) else {
        let message = "unknown verb; the verbs are ACCEPT, FAIL, MARK, COMMIT, PRUNE, SKIP and THEN, and an option may stand only at the very start";
        return Err(parser.error(start, message));
    };
    let name = parser.verb_name(verb, start)?;
    if name.is_some_and(|name| name.len() > LARGEST_BYTE) {
        return Err(parser.error(start, "the name of a mark has at most 255 bytes; shorten it"));
    }
    let expr = Expr::verb(verb, name, &parser.since(start));
    Ok(if verb == Verb::Accept { Atom::Repeatable(expr) } else { Atom::Fixed(expr) })
}

/// Parses the rest of the callout whose `(?C` is at `start`.
#[inline]
fn callout(parser: &mut Parser<'_>, start: usize) -> Result<Expr> {
    let callout = match parser.callout_text(start)? {
        Some(text) => Callout::Text(text),
        None => match parser.decimal().unwrap_or(0) {
            number if number as usize <= LARGEST_BYTE => Callout::Number(number),
            _ => {
                return Err(parser.error(
                    start,
                    r#"the number of a callout is 255 at most; use a text, as in `(?C"name")`"#,
                ));
            }
        },
    };
    parser.expect(")")?;
    Ok(Expr::directive(Directive::Callout(callout.into()), &parser.since(start)))
}

#[inline]
fn named(parser: &mut Parser<'_>, closer: &str, start: usize) -> Result<GroupKind> {
    let from = parser.at;
    let (name, span) = (group_name(parser)?, parser.since(from));
    parser.expect(closer)?;
    let is_taken = parser.names.contains_key(name) && !parser.flags.has(Flags::DUPLICATE_NAMES);
    let number = parser.builder.groups.numbering.open_named(name, || is_taken, span)?;
    parser.names.insert(name.into(), (number, start));
    Ok(GroupKind::Capture(number))
}

#[inline]
fn change_flags(parser: &mut Parser<'_>) {
    let resets = parser.eat("^");
    let on = Flags::eat(parser, INLINE);
    let mut off = if !resets && parser.eat("-") { Flags::eat(parser, INLINE) } else { Flags::NONE };
    // To turn `x` on or off is to turn `xx` off.
    if on.has(Flags::EXTENDED) && !on.has(Flags::EXTENDED_CLASSES) || off.has(Flags::EXTENDED) {
        off = off.with(Flags::EXTENDED_CLASSES);
    }
    parser.flags =
        parser.flags.without(if resets { RESET } else { Flags::NONE }).with(on).without(off);
}

/// Parses the name of a group such as `(*atomic:`, from after its `(*`.
#[inline]
fn spelt_out(parser: &mut Parser<'_>, start: usize) -> Result<GroupKind> {
    let (ahead, behind) =
        (Lookaround::new(Direction::Forward), Lookaround::new(Direction::Backward));
    let name = parser.take_while(|c| c.is_ascii_alphanumeric() || c == '_');
    let name = if parser.eat(":") { name } else { "" };
    Ok(GroupKind::Around(match name {
        "atomic" => return Ok(GroupKind::Atomic),
        "sr" | "script_run" => return Ok(GroupKind::ScriptRun),
        "asr" | "atomic_script_run" => return Ok(GroupKind::AtomicScriptRun),
        "scs" | "scan_substring" => return group_list(parser).map(GroupKind::ScanCapture),
        "pla" | "positive_lookahead" => ahead,
        "plb" | "positive_lookbehind" => behind,
        "nla" | "negative_lookahead" => Lookaround { negated: true, ..ahead },
        "nlb" | "negative_lookbehind" => Lookaround { negated: true, ..behind },
        "napla" | "non_atomic_positive_lookahead" => Lookaround { atomic: false, ..ahead },
        "naplb" | "non_atomic_positive_lookbehind" => Lookaround { atomic: false, ..behind },
        _ => {
            return Err(parser.error(
                start,
                "unknown kind of group; the kinds include `(*atomic:`, `(*pla:` and `(*sr:`",
            ));
        }
    }))
}

/// Consumes a group number, `<name>` or `'name'`, if one comes next.
#[inline]
fn delimited_target<'p>(parser: &mut Parser<'p>) -> Result<Option<GroupRef<'p>>> {
    let Some(closer) = parser.eat_from(&[("<", ">"), ("'", "'")]) else {
        return Ok(group_number(parser)?.map(GroupRef::Number));
    };
    let name = group_name(parser)?;
    parser.expect(closer).map(|()| Some(GroupRef::Name(name)))
}

/// Parses a list such as `(1,<name>)`: the groups that a scan reads or a call returns.
#[inline]
fn group_list(parser: &mut Parser<'_>) -> Result<Arc<[usize]>> {
    parser.expect("(")?;
    let mut groups = Vec::new();
    loop {
        let start = parser.at;
        let target = delimited_target(parser)?
            .ok_or_else(|| parser.error_here("expected a group's number or `<name>` here"))?;
        groups.extend(&*parser.builder.read_groups(target, &(start..parser.at))?);
        if !parser.eat(",") {
            return parser.expect(")").map(|()| groups.into());
        }
    }
}

/// Parses the condition whose `(` is at the cursor.
#[inline]
fn condition(parser: &mut Parser<'_>) -> Result<GroupKind> {
    let start = parser.at;
    if parser.looking_at("(?") || parser.looking_at("(*") {
        parser.skip_trivia()?;
        let from = parser.at;
        let callout = parser.eat_operator("(?C").then(|| callout(parser, from)).transpose()?;
        parser.skip_trivia()?;
        if !["(?=", "(?!", "(?<=", "(?<!", "(*"].iter().any(|opening| parser.at_operator(opening)) {
            return Err(parser.error_here("expected a lookaround here, as the condition"));
        }
        return Ok(GroupKind::IfMatches(callout.map(Box::new)));
    }
    parser.bump();
    if parser.eat("DEFINE)") {
        return Ok(GroupKind::Define);
    }
    let test = if let Some(target) = delimited_target(parser)? {
        StateTest::AnyCaptured(parser.builder.read_groups(target, &(start..parser.at))?)
    } else if let Some(or_later) = parser.eat_from(&[("VERSION>=", true), ("VERSION=", false)]) {
        let version = version(parser)
            .ok_or_else(|| parser.error(start, "expected a version such as 10.47"))?;
        StateTest::version(version, or_later)
    } else if parser.eat("R&") {
        let name = group_name(parser)?;
        StateTest::InCallTo(
            parser.builder.groups.resolve(GroupRef::Name(name), &(start..parser.at))?,
        )
    } else {
        bare_condition(parser, start)?
    };
    parser.expect(")").map(|()| GroupKind::IfState(test))
}

/// Parses a version. The minor number is a plain integer, so 10.5 comes before 10.47.
#[inline]
fn version(parser: &mut Parser<'_>) -> Option<(u32, u32)> {
    let number = |parser: &mut Parser<'_>| parser.decimal().filter(|&it| it <= 1000);
    Some((number(parser)?, if parser.eat(".") { number(parser)? } else { 0 }))
}

/// Parses a condition that is a bare name. `R` and `R1` test for a subroutine call, unless a group has that
/// name.
#[inline]
fn bare_condition(parser: &mut Parser<'_>, start: usize) -> Result<StateTest> {
    let name = group_name(parser)?;
    let span = &parser.since(start);
    let is_name =
        parser.builder.groups.all_names().is_some_and(|names| names.numbers(name).is_some());
    let digits = name
        .strip_prefix('R')
        .filter(|it| !is_name && it.bytes().all(|byte| byte.is_ascii_digit()));
    Ok(match digits.map(|digits| digits.trim_start_matches('0')) {
        None => StateTest::AnyCaptured(parser.builder.read_groups(GroupRef::Name(name), span)?),
        Some("") => StateTest::InAnyCall,
        Some(digits) => {
            let target = GroupRef::Number(digits.parse().unwrap_or(usize::MAX));
            StateTest::InCallTo(parser.builder.groups.resolve(target, span)?)
        }
    })
}
