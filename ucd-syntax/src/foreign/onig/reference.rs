//! Parses the backreferences, calls and conditions by which Oniguruma and Ruby refer to groups.

use std::sync::Arc;

use ucd_tables::BuiltinClass;

use super::Onig;
use crate::build::GroupRef;
use crate::cursor::Cursor;
use crate::error::Result;
use crate::foreign::flags::Flags;
use crate::foreign::parser::Parser;
use crate::tree::{Expr, StateTest};
use crate::{Error, ErrorKind};

pub(super) const CLOSERS: &[(&str, &str)] = &[("<", ">"), ("'", "'")];

/// The highest number after a backslash that can be a backreference.
const HIGHEST_BARE: u32 = 1000;

/// A group as a reference names it, and the recursion level of `\k<name+1>`.
type Target<'p> = (GroupRef<'p>, Option<i64>);

impl Onig {
    /// Parses a backreference or a call after the backslash at `start`, if that is what follows.
    #[inline]
    pub(super) fn reference(self, parser: &mut Parser<'_>, start: usize) -> Result<Option<Expr>> {
        // A number is a reference if it is below 10, or that of an earlier group.
        let opened = parser.builder.groups.numbering.last;
        let number = parser.attempt(|cursor| {
            let number = (!cursor.looking_at("0")).then(|| cursor.decimal())??;
            (number < 10 || number <= HIGHEST_BARE && number as usize <= opened)
                .then_some(number as usize)
        });
        let mut delimited = |letter| {
            parser.attempt(|cursor| cursor.eat(letter).then(|| cursor.eat_from(CLOSERS))?)
        };
        let target = if let Some(number) = number {
            (GroupRef::Number(number), None)
        } else if let Some(closer) = delimited("g") {
            return self.call(parser, closer, start).map(Some);
        } else if let Some(closer) = delimited("k") {
            self.target(parser, closer, start)?
        } else {
            return Ok(None);
        };
        let (groups, span) = (self.read(parser, target, start)?, &parser.since(start));
        Ok(Some(match (&*groups, target.1) {
            ([], _) if !parser.builder.groups.needs_another_pass => parser.builder.nothing(span)?,
            // The last group of the name whose text matches is taken, and no other is tried after it.
            ([_, _, ..], None) => {
                let each =
                    groups.iter().rev().map(|&it| parser.reference_to([it].into(), None, start));
                Expr::atomic(Expr::alternation(each.collect(), span), span)
            }
            (_, level) => parser.reference_to(groups, level, start),
        }))
    }

    /// Parses the `1)`, `<name>)` or `'name')` of the condition at `start`, if one comes next.
    #[inline]
    pub(super) fn group_test(
        self,
        parser: &mut Parser<'_>,
        start: usize,
    ) -> Result<Option<StateTest>> {
        let from = parser.at;
        let target = if let Some(closer) = parser.eat_from(CLOSERS) {
            let target = self.target(parser, closer, start)?;
            parser.expect(")").map(|()| target)?
        } else if let Ok(target @ (GroupRef::Number(_), _)) = self.target(parser, ")", start) {
            target
        } else {
            parser.at = from;
            return Ok(None);
        };
        let mut groups = self.read(parser, target, start)?;
        if self == Self::Ruby && groups.len() > 1 {
            groups = groups[..1].into();
        }
        Ok(Some(match target.1 {
            _ if groups.is_empty() => StateTest::Constant(false),
            Some(level) => StateTest::CapturedAtLevel(groups, level),
            None => StateTest::AnyCaptured(groups),
        }))
    }

    /// Consumes the name of a new group, and the `closer` after it.
    #[inline]
    pub(super) fn name<'p>(self, parser: &mut Parser<'p>, closer: &str) -> Result<&'p str> {
        let name = parser.take_while(|c| c != ')' && !closer.contains(c));
        if !self.can_start_name(name) || !parser.eat(closer) {
            return Err(parser.error_here(format_args!(
                "expected a name that starts with a letter or `_`, and `{closer}`"
            )));
        }
        Ok(name)
    }

    #[inline]
    fn can_start_name(self, name: &str) -> bool {
        name.starts_with(|c| match self {
            Self::Oniguruma => BuiltinClass::Word.contains(c) && !c.is_ascii_digit(),
            Self::Ruby => c != '-' && !BuiltinClass::Digit.contains(c),
        })
    }

    /// Parses the group and the level of the backreference or the condition at `start`, up to `closer`.
    #[inline]
    fn target<'p>(self, parser: &mut Parser<'p>, closer: &str, start: usize) -> Result<Target<'p>> {
        // Ruby has no references to a later group by its offset.
        let number =
            if self == Self::Ruby && parser.looking_at("+") { None } else { number(parser)? };
        let group = number.map(GroupRef::Number).or_else(|| {
            let name = parser.take_while(|c| match self {
                Self::Oniguruma => BuiltinClass::Word.contains(c),
                Self::Ruby => !"+-)".contains(c) && !closer.contains(c),
            });
            self.can_start_name(name).then_some(GroupRef::Name(name))
        });
        let level = parser.attempt(signed);
        match group.filter(|_| parser.eat(closer)) {
            Some(group) => Ok((group, level)),
            None => Err(parser.error(
                start,
                format_args!(
                    "expected a group's number or name, any level such as `+1`, and `{closer}`"
                ),
            )),
        }
    }

    /// Returns the groups whose captures `target` can see. A name means those before the reference.
    #[inline]
    fn read(
        self,
        parser: &mut Parser<'_>,
        (group, level): Target<'_>,
        start: usize,
    ) -> Result<Arc<[usize]>> {
        let span = parser.since(start);
        self.check_number_is_allowed(parser, group, start)?;
        if let GroupRef::Name(name) = group
            && !parser.names.contains_key(name)
        {
            let message =
                format!("no earlier group is named `{name}`; define it first with `(?<{name}>…)`");
            return Err(Error::new(ErrorKind::Reference, span, message));
        }
        let mut found = parser.builder.read_groups(group, &span)?.to_vec();
        let (may_call, groups) = (parser.builder.groups.had_calls, &mut parser.builder.groups);
        // A group is unset while it is open, unless a call sets it meanwhile.
        found.retain(|&number| match number <= groups.numbering.last {
            true => may_call || level.is_some() || groups.is_closed(number),
            false => matches!(group, GroupRef::Number(_)),
        });
        if level.is_some() {
            groups.keep_history(&found);
        }
        Ok(found.into())
    }

    /// Parses the rest of the call at `start`.
    #[inline]
    fn call(self, parser: &mut Parser<'_>, closer: &str, start: usize) -> Result<Expr> {
        let group = match number(parser)? {
            Some(number) => parser.expect(closer).map(|()| GroupRef::Number(number))?,
            None => GroupRef::Name(self.name(parser, closer)?),
        };
        if !matches!(group, GroupRef::Number(0)) {
            self.check_number_is_allowed(parser, group, start)?;
        }
        let span = parser.since(start);
        if parser.builder.groups.resolve(group, &span)?.len() > 1 {
            let message =
                "several groups have this name, so it cannot be called; rename the one to call";
            return Err(Error::new(ErrorKind::Reference, span, message));
        }
        parser.builder.groups.call(group, &span)
    }

    #[inline]
    fn check_number_is_allowed(
        self,
        parser: &Parser<'_>,
        group: GroupRef<'_>,
        start: usize,
    ) -> Result<()> {
        if self == Self::Ruby
            && parser.flags.has(Flags::NAMED_CAPTURES_ONLY)
            && matches!(group, GroupRef::Number(_))
        {
            let message = r"in Ruby a pattern with named groups cannot refer to one by number; write `\k<name>` or `\g<name>`";
            return Err(Error::new(ErrorKind::Reference, parser.since(start), message));
        }
        Ok(())
    }
}

/// Consumes the number of a group, which with a sign is relative to the groups opened so far.
#[inline]
fn number(parser: &mut Parser<'_>) -> Result<Option<usize>> {
    let start = parser.at;
    match parser.attempt(signed) {
        Some(offset) => {
            parser.builder.groups.numbering.relative(offset, parser.since(start)).map(Some)
        }
        None => Ok(parser.decimal().map(|number| number as usize)),
    }
}

#[inline]
fn signed(cursor: &mut Cursor<'_>) -> Option<i64> {
    Some(cursor.eat_from(&[("+", 1), ("-", -1)])? * i64::from(cursor.decimal()?))
}
