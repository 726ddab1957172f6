//! Moves through the text of a pattern.

use std::fmt::Display;
use std::ops::Range;

use super::flags::{Flags, Letters};
use super::sets::Query;
use super::{Parser, Result};
use crate::Error;
use crate::unclosed::unclosed_bracket;

impl<'p> Parser<'p, '_, '_> {
    pub(super) fn rest(&self) -> &'p str {
        &self.text[self.at..]
    }

    pub(super) fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    pub(super) fn bump(&mut self) -> Option<char> {
        self.peek().inspect(|c| self.at += c.len_utf8())
    }

    pub(super) fn looking_at(&self, text: &str) -> bool {
        self.rest().starts_with(text)
    }

    pub(super) fn eat(&mut self, text: &str) -> bool {
        let found = self.looking_at(text);
        self.at += if found { text.len() } else { 0 };
        found
    }

    /// Whether `text` comes next with its special meaning, which it lacks inside `\Q…\E`.
    pub(super) fn at_operator(&self, text: &str) -> bool {
        !self.in_quote && self.looking_at(text)
    }

    pub(super) fn eat_operator(&mut self, text: &str) -> bool {
        !self.in_quote && self.eat(text)
    }

    /// Takes the first spelling of `table` that comes next, and gives its value.
    pub(super) fn eat_from<T: Copy>(&mut self, table: &[(&str, T)]) -> Option<T> {
        table.iter().find(|(spelling, _)| self.eat(spelling)).map(|&(_, value)| value)
    }

    pub(super) fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'p str {
        let rest = self.rest();
        let taken = &rest[..rest.find(|c| !wanted(c)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    /// Takes the text before `closer`, and that too, for the construct at `start`.
    pub(super) fn take_until(&mut self, closer: &str, start: usize) -> Result<&'p str> {
        let Some((taken, _)) = self.rest().split_once(closer) else {
            return Err(self.error(start, format_args!("this is never closed; add `{closer}`")));
        };
        self.at += taken.len() + closer.len();
        Ok(taken)
    }

    pub(super) fn expect(&mut self, text: &str) -> Result<()> {
        if self.eat(text) {
            Ok(())
        } else {
            Err(self.error_here(format_args!("expected `{text}` here")))
        }
    }

    /// Runs `read`, and puts the cursor back if it finds nothing.
    pub(super) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let start = self.at;
        read(self).or_else(|| {
            self.at = start;
            None
        })
    }

    /// Takes from one to `most` digits. A value that does not fit becomes [`u32::MAX`].
    pub(super) fn digits(&mut self, radix: u32, most: usize) -> Option<u32> {
        let digits = self.rest().chars().take(most).map_while(|c| c.to_digit(radix));
        let (count, value) = digits.fold((0, 0u32), |(count, value), digit| {
            (count + 1, value.saturating_mul(radix).saturating_add(digit))
        });
        self.at += count;
        (count > 0).then_some(value)
    }

    pub(super) fn decimal(&mut self) -> Option<u32> {
        self.digits(10, usize::MAX)
    }

    /// Takes exactly `count` hex digits, or nothing.
    pub(super) fn hex(&mut self, count: usize) -> Option<u32> {
        let end = self.at + count;
        self.attempt(|this| this.digits(16, count).filter(|_| this.at == end))
    }

    /// Takes `{hex}` if it is a code point, or else nothing.
    pub(super) fn braced_hex(&mut self) -> Option<u32> {
        self.attempt(|this| {
            this.eat("{").then_some(())?;
            this.digits(16, usize::MAX).filter(|&value| value <= char::MAX.into() && this.eat("}"))
        })
    }

    /// `unit`, or if it is a high surrogate and the `\uXXXX` of a low one comes next, what they encode.
    pub(super) fn with_low_surrogate(&mut self, unit: u32) -> u32 {
        let joined = self.attempt(|this| {
            let low = this.eat(r"\u").then(|| this.hex(4))??;
            let pair = char::decode_utf16([unit as u16, low as u16]).next()?.ok();
            pair.filter(|c| c.len_utf16() == 2)
        });
        joined.map_or(unit, u32::from)
    }

    /// Takes `{n}`, `{n,}` or `{n,m}`, or else nothing.
    pub(super) fn plain_counts(&mut self) -> Option<(u32, Option<u32>)> {
        self.attempt(|this| {
            let min = this.eat("{").then(|| this.decimal())??;
            let max = if this.eat(",") { this.decimal() } else { Some(min) };
            this.eat("}").then_some((min, max))
        })
    }

    /// Takes any number of the flags of `letters`.
    pub(super) fn flags_from(&mut self, letters: Letters) -> Flags {
        std::iter::from_fn(|| self.eat_from(letters)).fold(Flags::NONE, Flags::with)
    }

    /// Takes the `{name}` or the one letter that follows the `\p` or `\P` at `start`.
    pub(super) fn query(&mut self, start: usize) -> Result<Query<'p>> {
        let (negated, from) = (self.text[start..].starts_with(r"\P"), self.at);
        let (text, offset) = match self.bump() {
            Some('{') => (self.take_until("}", start)?, from + 1),
            Some(c) if c.is_ascii_alphabetic() => (&self.text[from..self.at], from),
            _ => return Err(self.error(start, r"expected a property, as in `\p{L}`")),
        };
        Ok(Query { text, offset: Some(offset), negated, span: self.since(start) })
    }

    /// Takes the character after the backslash at `start`.
    pub(super) fn escaped(&mut self, start: usize) -> Result<char> {
        self.bump().ok_or_else(|| {
            self.error(start, r"a pattern cannot end with a backslash; write `\\` to match one")
        })
    }

    pub(super) fn since(&self, start: usize) -> Range<usize> {
        start..self.at
    }

    /// An error in the text from `start` to the cursor.
    pub(super) fn error(&self, start: usize, message: impl Display) -> Error {
        Error::syntax(self.since(start), message)
    }

    /// An error in the next character.
    pub(super) fn error_here(&self, message: impl Display) -> Error {
        Error::syntax(self.at..self.at + self.peek().map_or(0, char::len_utf8), message)
    }

    /// The error for the `[` at `start`.
    pub(super) fn unclosed_bracket(&self, start: usize) -> Error {
        unclosed_bracket(self.text, start, self.grammar.bracket_spacing(self.flags))
    }

    pub(super) fn unknown_escape(&self, start: usize) -> Error {
        let (escape, name) = (&self.text[self.since(start)], self.grammar.name());
        self.error(start, format_args!(r"`{escape}` means nothing here in {name}; drop the backslash, or write `\\` to match one"))
    }
}

/// What Perl's heirs mean by a backslash and `letter` alone: a control character or, if it is no
/// ASCII letter or digit, itself.
pub(super) fn perl_escape(letter: char) -> Option<u32> {
    match letter {
        'a' => Some(0x7),
        'e' => Some(0x1B),
        _ if letter.is_ascii_alphanumeric() => control_escape(letter),
        _ => Some(letter.into()),
    }
}

/// The control character that most syntaxes mean by a backslash and `letter`.
pub(super) fn control_escape(letter: char) -> Option<u32> {
    Some(match letter {
        't' => 0x9,
        'n' => 0xA,
        'f' => 0xC,
        'r' => 0xD,
        _ => return None,
    })
}
