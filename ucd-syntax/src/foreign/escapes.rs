//! The escapes that several syntaxes have in common.

use ucd_tables::CharSet;

use super::parser::{Atom, Parser};
use super::sets::{Query, horizontal_space, negated_if};
use crate::Error;
use crate::build::lines::Newline;
use crate::error::Result;

/// A member of a class, or an escape that could be one.
pub(super) enum Member<Set = CharSet> {
    CodePoint(u32),
    Set(Set),
}

impl<'p> Parser<'p> {
    /// Consumes the `{name}` or the one letter that follows the `\p` or `\P` at `start`.
    pub(super) fn query(&mut self, start: usize) -> Result<Query<'p>> {
        let (negated, from) = (self.text[start..].starts_with(r"\P"), self.at);
        let (text, offset) = match self.bump() {
            Some('{') => (self.take_until("}", start)?, from + 1),
            Some(c) if c.is_ascii_alphabetic() => (&self.text[from..self.at], from),
            _ => return Err(self.error(start, r"expected a property, as in `\p{L}`")),
        };
        Ok(Query { text, offset: Some(offset), negated, span: self.since(start) })
    }

    /// Turns the escape at `start`, which stands outside brackets, into an atom.
    pub(super) fn member_atom(&mut self, member: Member, start: usize) -> Result<Atom> {
        match member {
            Member::CodePoint(code_point) => Ok(Atom::Literal(code_point)),
            Member::Set(set) => self.class_since(set, start).map(Atom::Repeatable),
        }
    }

    /// Returns what PCRE2 and Java mean by the backslash at `start` and `letter` alone: `\h`, `\v`, a
    /// control character, or the character itself if that is no ASCII letter or digit.
    pub(super) fn perl_escape(&self, letter: char, start: usize) -> Result<Member> {
        let code_point = match letter {
            'h' | 'H' => return Ok(Member::Set(negated_if(letter == 'H', horizontal_space()))),
            'v' | 'V' => return Ok(Member::Set(negated_if(letter == 'V', Newline::Any.scalars()))),
            'a' => Some(0x7),
            'e' => Some(0x1B),
            _ if letter.is_ascii_alphanumeric() => control_escape(letter),
            _ => Some(letter.into()),
        };
        code_point.map(Member::CodePoint).ok_or_else(|| self.unknown_escape(start))
    }

    /// Returns the `code_point` of the escape at `start`, or an error that shows the right `form`.
    pub(super) fn well_formed(
        &self,
        code_point: Option<u32>,
        form: &str,
        start: usize,
    ) -> Result<Member> {
        let error = || self.error(start, format_args!("this escape is malformed; write {form}"));
        code_point.map(Member::CodePoint).ok_or_else(error)
    }

    pub(super) fn unknown_escape(&self, start: usize) -> Error {
        let (escape, name) = (&self.text[self.since(start)], self.grammar.name());
        self.error(start, format_args!(r"`{escape}` means nothing here in {name}; drop the backslash, or write `\\` to match one"))
    }
}

/// Returns the control character that most syntaxes mean by a backslash and `letter`.
pub(super) fn control_escape(letter: char) -> Option<u32> {
    Some(match letter {
        't' => 0x9,
        'n' => 0xA,
        'f' => 0xC,
        'r' => 0xD,
        _ => return None,
    })
}
