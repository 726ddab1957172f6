//! The escapes and comments that several syntaxes have in common.

use ucd_tables::CharSet;

use super::flags::Flags;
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

/// The comments in which a backslash keeps the next character from ending the comment.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum InComments {
    NoEscapes,
    /// Only `(?#…)`.
    EscapesInGroups,
    /// `(?#…)`, and `#` under `x`.
    EscapesInBoth,
}

impl<'p> Parser<'p> {
    /// Consumes the `{name}` or the one letter that follows the `\p` or `\P` at `start`.
    #[inline]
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
    #[inline]
    pub(super) fn member_atom(&mut self, member: Member, start: usize) -> Result<Atom> {
        match member {
            Member::CodePoint(code_point) => Ok(Atom::Literal(code_point)),
            Member::Set(set) => self.class_since(set, start).map(Atom::Repeatable),
        }
    }

    /// Returns what PCRE2 and Java mean by the backslash at `start` and `letter` alone: `\h`, `\v`, a
    /// control character, or the character itself if that is no ASCII letter or digit.
    #[inline]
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
    #[inline]
    pub(super) fn well_formed(
        &self,
        code_point: Option<u32>,
        form: &str,
        start: usize,
    ) -> Result<Member> {
        let error = || self.error(start, format_args!("this escape is malformed; write {form}"));
        code_point.map(Member::CodePoint).ok_or_else(error)
    }

    /// Skips any `(?#…)` comments and, under `x`, any of `blanks` and `#` comments, which end at LF.
    #[inline]
    pub(super) fn skip_comments(&mut self, blanks: &str, escapes: InComments) -> Result<()> {
        loop {
            let start = self.at;
            if self.eat("(?#") {
                let is_closed = self.skip_past(')', escapes != InComments::NoEscapes);
                if !is_closed {
                    return Err(self.error(start, "this comment is never closed; add `)`"));
                }
            } else if self.flags.has(Flags::EXTENDED) {
                self.take_while(|c| blanks.contains(c));
                if self.eat("#") {
                    self.skip_past('\n', escapes == InComments::EscapesInBoth);
                }
            }
            if self.at == start {
                return Ok(());
            }
        }
    }

    /// Consumes up to and including `closer`, or else the rest. Returns whether there was one.
    #[inline]
    fn skip_past(&mut self, closer: char, skips_escaped: bool) -> bool {
        while let Some(c) = self.bump() {
            if c == closer {
                return true;
            }
            if c == '\\' && skips_escaped {
                self.bump();
            }
        }
        false
    }

    /// Returns the error for the range at `start`, which has a class at one end.
    #[inline]
    pub(super) fn class_in_range(&self, start: usize) -> Error {
        self.error(start, r"a class cannot be an end of a range; write `\-` for a hyphen")
    }

    #[inline]
    pub(super) fn unknown_posix_class(&self, start: usize) -> Error {
        self.error(start, "unknown POSIX class; they are alnum, alpha, ascii, blank, cntrl, digit, graph, lower, print, punct, space, upper, word and xdigit")
    }

    #[inline]
    pub(super) fn unknown_escape(&self, start: usize) -> Error {
        let (escape, name) = (&self.text[self.since(start)], self.grammar.name());
        self.error(start, format_args!(r"`{escape}` means nothing here in {name}; drop the backslash, or write `\\` to match one"))
    }
}

/// Returns the control character that C means by a backslash and `letter`, other than `\b`.
#[inline]
pub(super) fn c_escape(letter: char) -> Option<u32> {
    match letter {
        'a' => Some(0x7),
        'v' => Some(0xB),
        _ => control_escape(letter),
    }
}

/// Returns the control character that most syntaxes mean by a backslash and `letter`.
#[inline]
pub(super) fn control_escape(letter: char) -> Option<u32> {
    Some(match letter {
        't' => 0x9,
        'n' => 0xA,
        'f' => 0xC,
        'r' => 0xD,
        _ => return None,
    })
}
