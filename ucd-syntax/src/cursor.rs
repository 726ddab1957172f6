//! The cursor with which every parser moves through a pattern, and the errors that they all report.

use std::fmt::Display;
use std::ops::Range;

use crate::error::Result;
use crate::{Error, ErrorKind, Verb, limits};

/// The smallest and, if there is a bound, the largest number of iterations of a quantifier.
pub(crate) type Counts = (u32, Option<u32>);

/// The quantifiers that are one character.
pub(crate) const QUANTIFIERS: &[(&str, Counts)] =
    &[("*", (0, None)), ("+", (1, None)), ("?", (0, Some(1)))];

/// The opening and closing delimiters of the text in a callout such as `(?C"text")`.
const CALLOUT_DELIMITERS: &[(&str, &str)] = &[
    ("`", "`"),
    ("'", "'"),
    ("\"", "\""),
    ("^", "^"),
    ("%", "%"),
    ("#", "#"),
    ("$", "$"),
    ("{", "}"),
];

/// A position in a pattern. Each parser holds one, and dereferences to it.
///
/// Where a method takes a `start`, that is the offset at which the construct being parsed began, and
/// an error covers the text from there to the cursor.
pub(crate) struct Cursor<'p> {
    pub(crate) text: &'p str,
    /// The offset of the next character.
    pub(crate) at: usize,
    /// Whether the cursor is between `\Q` and `\E`.
    pub(crate) in_quote: bool,
    /// The number of open groups and brackets.
    depth: usize,
    /// The greatest depth of the tree inside the current operand of a quantifier.
    deepest: usize,
}

impl<'p> Cursor<'p> {
    pub(crate) fn new(text: &'p str, at: usize) -> Self {
        Self { text, at, in_quote: false, depth: 0, deepest: 0 }
    }

    pub(crate) fn rest(&self) -> &'p str {
        &self.text[self.at..]
    }

    /// Returns the span from `start` to the cursor.
    pub(crate) fn since(&self, start: usize) -> Range<usize> {
        start..self.at
    }

    pub(crate) fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    /// Consumes and returns the next character.
    pub(crate) fn bump(&mut self) -> Option<char> {
        self.peek().inspect(|c| self.at += c.len_utf8())
    }

    pub(crate) fn looking_at(&self, prefix: &str) -> bool {
        // Most prefixes are one or two bytes, and a call to compare memory would cost more than they do.
        let mut rest = self.text.as_bytes()[self.at..].iter();
        prefix.as_bytes().iter().all(|byte| rest.next() == Some(byte))
    }

    /// Consumes `prefix` if it comes next, and returns whether it did.
    pub(crate) fn eat(&mut self, prefix: &str) -> bool {
        let found = self.looking_at(prefix);
        self.at += if found { prefix.len() } else { 0 };
        found
    }

    /// Returns whether `operator` comes next with its special meaning, which it lacks inside `\Q…\E`.
    pub(crate) fn at_operator(&self, operator: &str) -> bool {
        !self.in_quote && self.looking_at(operator)
    }

    /// Consumes `operator` if it comes next outside `\Q…\E`.
    pub(crate) fn eat_operator(&mut self, operator: &str) -> bool {
        !self.in_quote && self.eat(operator)
    }

    /// Consumes the first spelling of `table` that comes next, and returns its value.
    pub(crate) fn eat_from<T: Clone>(&mut self, table: &[(&str, T)]) -> Option<T> {
        table.iter().find(|(spelling, _)| self.eat(spelling)).map(|(_, value)| value.clone())
    }

    pub(crate) fn expect(&mut self, wanted: &str) -> Result<()> {
        if self.eat(wanted) {
            return Ok(());
        }
        Err(self.error_here(format_args!("expected `{wanted}` here")))
    }

    pub(crate) fn take_while(&mut self, mut is_wanted: impl FnMut(char) -> bool) -> &'p str {
        self.take_while_dyn(&mut is_wanted)
    }

    // Not generic, so that the loop is compiled once and not for each of dozens of callers.
    fn take_while_dyn(&mut self, is_wanted: &mut dyn FnMut(char) -> bool) -> &'p str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !is_wanted(c)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    /// Consumes up to and including `closer`, and returns the text before it.
    pub(crate) fn take_until(&mut self, closer: &str, start: usize) -> Result<&'p str> {
        let Some((taken, _)) = self.rest().split_once(closer) else {
            return Err(self.error(start, format_args!("this is never closed; add `{closer}`")));
        };
        self.at += taken.len() + closer.len();
        Ok(taken)
    }

    /// Runs `parse`, and moves the cursor back if it returns `None`.
    pub(crate) fn attempt<T>(&mut self, parse: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let start = self.at;
        let parsed = parse(self);
        if parsed.is_none() {
            self.at = start;
        }
        parsed
    }

    /// Consumes from one to `most` digits. A value that does not fit becomes [`u32::MAX`].
    pub(crate) fn digits(&mut self, radix: u32, most: usize) -> Option<u32> {
        let (start, mut value) = (self.at, 0u32);
        while self.at - start < most
            && let Some(digit) = self.peek().and_then(|c| c.to_digit(radix))
        {
            value = value.saturating_mul(radix).saturating_add(digit);
            self.at += 1;
        }
        (self.at > start).then_some(value)
    }

    pub(crate) fn decimal(&mut self) -> Option<u32> {
        self.digits(10, usize::MAX)
    }

    /// Consumes exactly `count` hex digits, or else nothing.
    pub(crate) fn hex(&mut self, count: usize) -> Option<u32> {
        let end = self.at + count;
        self.attempt(|this| this.digits(16, count).filter(|_| this.at == end))
    }

    /// Consumes `{hex}` if it is a code point, or else nothing.
    pub(crate) fn braced_hex(&mut self) -> Option<u32> {
        self.attempt(|this| {
            this.eat("{").then_some(())?;
            this.digits(16, usize::MAX).filter(|&value| value <= char::MAX.into() && this.eat("}"))
        })
    }

    /// Consumes the four hex digits of a `\u`. If they are a high surrogate and the `\uXXXX` of a low one
    /// follows, consumes that too, and returns the scalar that the pair encodes.
    pub(crate) fn utf16_escape(&mut self) -> Option<u32> {
        let unit = self.hex(4)?;
        let joined = self.attempt(|this| {
            let low = this.eat(r"\u").then(|| this.hex(4))??;
            let pair = char::decode_utf16([unit as u16, low as u16]).next()?.ok();
            pair.filter(|c| c.len_utf16() == 2)
        });
        Some(joined.map_or(unit, u32::from))
    }

    /// Consumes the printable ASCII character after Perl's `\c`, and returns the control that it names.
    pub(crate) fn caret_control(&mut self) -> Option<u32> {
        let printable = self.bump().filter(|c| matches!(c, ' '..='~'))?;
        Some(u32::from(printable.to_ascii_uppercase()) ^ 0x40)
    }

    /// Consumes the character after the backslash at `start`.
    pub(crate) fn escaped(&mut self, start: usize) -> Result<char> {
        self.bump().ok_or_else(|| {
            self.error(start, r"the pattern ends with a backslash; write `\\` for the character")
        })
    }

    /// Consumes `{n}`, `{n,}` or `{n,m}`, or else nothing.
    pub(crate) fn plain_counts(&mut self) -> Option<Counts> {
        self.attempt(|this| {
            let min = this.eat("{").then(|| this.decimal())??;
            let max = if this.eat(",") { this.decimal() } else { Some(min) };
            this.eat("}").then_some((min, max))
        })
    }

    /// Returns an error if the quantifier at `start` has its `counts` in the wrong order.
    pub(crate) fn check_counts(&self, (min, max): Counts, start: usize) -> Result<()> {
        if max.is_none_or(|max| min <= max) {
            return Ok(());
        }
        Err(self
            .error(start, "the bounds of this quantifier are out of order; put the smaller first"))
    }

    /// Consumes the rest of a `verb`, which is `)` or `:name)`, and returns the name.
    pub(crate) fn verb_name(&mut self, verb: Verb, start: usize) -> Result<Option<&'p str>> {
        let name = match self.eat(":") {
            true => self.take_until(")", start)?,
            false => self.expect(")").map(|()| "")?,
        };
        if verb == Verb::Mark && name.is_empty() {
            return Err(self.error(start, "a mark needs a name, as in `(*MARK:name)`"));
        }
        Ok(Some(name).filter(|name| !name.is_empty()))
    }

    /// Consumes the delimited text of a callout such as `(?C"text")`, if there is one.
    pub(crate) fn callout_text(&mut self, start: usize) -> Result<Option<String>> {
        let Some(closer) = self.eat_from(CALLOUT_DELIMITERS) else { return Ok(None) };
        let mut text = self.take_until(closer, start)?.to_owned();
        // A doubled delimiter stands for itself.
        while self.eat(closer) {
            text += closer;
            text += self.take_until(closer, start)?;
        }
        Ok(Some(text))
    }

    /// Enters the group or bracket that opens at `start`, unless that passes the limit on nesting.
    pub(crate) fn descend(&mut self, start: usize) -> Result<()> {
        self.depth += 1;
        self.deepest = self.deepest.max(self.depth);
        self.check_depth(start)
    }

    /// Starts to measure the depth of an operand. Pass the result to [`Self::end_operand`].
    pub(crate) fn begin_operand(&mut self) -> usize {
        std::mem::replace(&mut self.deepest, self.depth)
    }

    /// Counts a quantifier that repeats a repetition, at `start`, as a group around its operand.
    pub(crate) fn wrap_operand(&mut self, start: usize) -> Result<()> {
        self.deepest += 1;
        self.check_depth(start)
    }

    pub(crate) fn end_operand(&mut self, deepest_before: usize) {
        self.deepest = self.deepest.max(deepest_before);
    }

    fn check_depth(&self, start: usize) -> Result<()> {
        if self.deepest <= limits::NESTING {
            return Ok(());
        }
        let message = format!(
            "groups and brackets nest more than {} deep; flatten the pattern",
            limits::NESTING
        );
        let end = start + self.text[start..].chars().next().map_or(0, char::len_utf8);
        Err(Error::new(ErrorKind::Limit, start..end, message))
    }

    /// Leaves the group or bracket that was entered last.
    pub(crate) fn ascend(&mut self) {
        self.depth -= 1;
    }

    /// Consumes the `)` of the group that opens at `start`, and leaves the group.
    pub(crate) fn close_group(&mut self, start: usize) -> Result<()> {
        self.ascend();
        if self.eat(")") {
            return Ok(());
        }
        Err(Error::syntax(start..start + 1, r"this `(` is never closed; add `)`, or write `\(`"))
    }

    /// Returns an error unless the outermost alternation has reached the end of the pattern.
    pub(crate) fn expect_end(&self) -> Result<()> {
        if self.at == self.text.len() {
            return Ok(());
        }
        Err(self.error_here(r"this `)` closes no group; write `\)` for the character"))
    }

    /// Returns a syntax error about the text from `start` to the cursor.
    pub(crate) fn error(&self, start: usize, message: impl Display) -> Error {
        Error::syntax(self.since(start), message)
    }

    /// Returns a syntax error about the next character.
    #[inline(never)]
    pub(crate) fn error_here(&self, message: impl Display) -> Error {
        Error::syntax(self.at..self.at + self.peek().map_or(0, char::len_utf8), message)
    }

    /// Returns the error for the quantifier at `start`, which has no operand.
    pub(crate) fn nothing_to_repeat(&self, start: usize) -> Error {
        self.error(
            start,
            "this quantifier has nothing to repeat; escape it, or put what it repeats in a group such as `(?:…)`",
        )
    }
}
