//! The small pieces of PCRE2's syntax that need only a cursor.

use crate::cursor::{Counts, Cursor};

/// The highest count of a quantifier, the highest number of a group, and the longest lookbehind.
pub(super) const LARGEST: u32 = 65_535;

/// Skips the spaces and tabs that may stand inside braces.
#[inline]
pub(super) fn skip_blanks(cursor: &mut Cursor<'_>) {
    cursor.take_while(|c| matches!(c, ' ' | '\t'));
}

/// Skips a `\Q` or a `\E`, and returns whether there was one. A `\E` needs no `\Q` before it.
#[inline]
pub(super) fn skip_quote_mark(cursor: &mut Cursor<'_>) -> bool {
    let opens = cursor.eat_operator(r"\Q");
    let closes = !opens && cursor.eat(r"\E");
    cursor.in_quote = (cursor.in_quote || opens) && !closes;
    opens || closes
}

/// Consumes `{n}`, `{n,}`, `{,m}` or `{n,m}`, if one comes next.
#[inline]
pub(super) fn counts(cursor: &mut Cursor<'_>) -> Option<Counts> {
    let number = |cursor: &mut Cursor<'_>| {
        skip_blanks(cursor);
        cursor.decimal().inspect(|_| skip_blanks(cursor))
    };
    cursor.attempt(|cursor| {
        let min = cursor.eat("{").then(|| number(cursor))?;
        let max = if cursor.eat(",") { number(cursor) } else { min };
        (min.or(max).is_some() && cursor.eat("}")).then_some((min.unwrap_or(0), max))
    })
}
