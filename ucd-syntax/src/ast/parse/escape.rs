//! Parses what follows a backslash.

use ucd_tables::{CategoryGroup, names};

use super::{Parser, Result};
use crate::ast::{Anchor, Literal, NodeKind, Shorthand, spelling};
use crate::{Error, ErrorKind, WarningKind};

/// The longest unknown name that gets suggestions. They are slow to find, and pointless for text far longer
/// than any name.
const LONGEST_NAME_QUOTED: usize = 200;

impl Parser<'_> {
    /// Parses an escape outside brackets.
    pub(super) fn escape(&mut self) -> Result<NodeKind> {
        let start = self.at;
        if self.eat(r"\Q") {
            let quoted = self.quoted();
            if quoted.is_empty() {
                return Err(self
                    .error(start, r"the pattern ends with a `\Q` that quotes nothing; remove it"));
            }
            self.at += quoted.len();
            self.eat(r"\E");
            self.check_quote_lines(start..self.at)?;
            return Ok(NodeKind::Literal(Literal::Quote(quoted.into())));
        }
        // In brackets no engine takes these for anything but the characters.
        if self.looking_at(r"\<") || self.looking_at(r"\>") {
            self.warn(start..start + 2, WarningKind::WordEdgeEscape);
        }
        match self.outer_escape()? {
            Some(kind) => Ok(kind),
            None => self.common_escape(),
        }
    }

    /// Parses an escape inside brackets.
    pub(super) fn member_escape(&mut self) -> Result<NodeKind> {
        let start = self.at;
        if self.eat(r"\b") {
            return Ok(NodeKind::Literal(Literal::CodePoint(8)));
        }
        if self.outer_escape()?.is_some() {
            let written = &self.text[start..self.at];
            let remedy = match written.as_bytes() {
                [_, b'1'..=b'9', ..] => r"an octal escape starts with `\0`",
                b"\\R" => r"use `\v`, or move it outside",
                _ => "move it outside",
            };
            return Err(
                self.error(start, format_args!("`{written}` cannot stand in brackets; {remedy}"))
            );
        }
        self.common_escape()
    }

    /// Parses an escape that is valid only outside brackets, if one comes next.
    fn outer_escape(&mut self) -> Result<Option<NodeKind>> {
        let start = self.at;
        if let Some(anchor) = self.eat_from(spelling::ANCHORS) {
            let names_a_kind = |rest: &str| rest.starts_with(|c: char| c.is_ascii_alphabetic());
            if matches!(anchor, Anchor::Word | Anchor::NotWord)
                && self.rest().strip_prefix('{').is_some_and(names_a_kind)
            {
                self.take_until("}", start)?;
                return Err(
                    self.error(start, r"unknown kind of boundary; use `\b{g}`, `\b{w}`, `\b{s}`, `\b{lb}`, `\b{start}` or `\b{end}`")
                );
            }
            return Ok(Some(NodeKind::Anchor(anchor)));
        }
        if self.looking_at(r"\N{") {
            self.at += 2;
            let quantified = self.counts()?.is_some();
            self.at = start;
            if !quantified {
                return Ok(None);
            }
        }
        match self.simple_atom() {
            Some(atom) => Ok(Some(atom)),
            None => self.reference_escape(),
        }
    }

    /// Parses an escape that means the same inside and outside brackets.
    fn common_escape(&mut self) -> Result<NodeKind> {
        let start = self.at;
        self.bump();
        if let Some((class, negated)) = self.eat_from(spelling::SHORTHANDS) {
            return Ok(NodeKind::Shorthand(Shorthand { class, negated }));
        }
        if let Some(control) = self.eat_from(spelling::CONTROLS) {
            return Ok(NodeKind::Literal(Literal::Char(control)));
        }
        if let Some(line_feed) = self.escaped_line_end() {
            return Ok(NodeKind::Literal(line_feed));
        }
        let letter = self.escaped(start)?;
        Ok(NodeKind::Literal(match letter {
            'p' | 'P' => return self.escaped_property(start),
            'N' => self.named(start)?,
            'u' if self.eat("{") => self.scalar_sequence(start)?,
            'x' if self.eat("{") => self.braced_code_point(start, 16)?,
            'o' if self.eat("{") => self.braced_code_point(start, 8)?,
            'o' => {
                return Err(
                    self.error(start, r"`\o` needs octal digits in braces, as in `\o{101}`")
                );
            }
            'u' => self.counted_code_point(start, 16, 4, 4)?,
            'U' => self.counted_code_point(start, 16, 8, 8)?,
            'x' => self.counted_code_point(start, 16, 0, 2)?,
            '0' => self.counted_code_point(start, 8, 0, 3)?,
            'c' => Literal::CodePoint(self.caret_control().ok_or_else(|| {
                self.error(start, r"`\c` needs a printable ASCII character, as in `\cA`")
            })?),
            other => {
                if CategoryGroup::Letter.class().contains(other) {
                    self.warn(start..self.at, WarningKind::UnknownEscape);
                }
                Literal::Char(other)
            }
        }))
    }

    fn counted_code_point(
        &mut self,
        start: usize,
        radix: u32,
        fewest: usize,
        most: usize,
    ) -> Result<Literal> {
        let count = self.rest().chars().take(most).take_while(|c| c.is_digit(radix)).count();
        let digits = &self.rest()[..count];
        self.at += count;
        if count < fewest {
            let message = format!(
                r"this escape needs exactly {fewest} hexadecimal digits; `\u{{…}}` takes any number"
            );
            return Err(self.error(start, message));
        }
        self.code_point(start, if count == 0 { "0" } else { digits }, radix).map(Literal::CodePoint)
    }

    fn braced_code_point(&mut self, start: usize, radix: u32) -> Result<Literal> {
        let digits = self.take_until("}", start)?;
        self.code_point(start, digits.trim_ascii(), radix).map(Literal::CodePoint)
    }

    fn scalar_sequence(&mut self, start: usize) -> Result<Literal> {
        let numbers = self.take_until("}", start)?.trim_ascii();
        if !numbers.contains(|c: char| c.is_ascii_whitespace()) {
            return self.code_point(start, numbers, 16).map(Literal::CodePoint);
        }
        let scalar = |digits| {
            char::from_u32(self.code_point(start, digits, 16)?).ok_or_else(|| {
                self.error(
                    start,
                    "a sequence cannot hold a surrogate; write the scalar that the pair encodes",
                )
            })
        };
        Ok(Literal::Sequence(numbers.split_ascii_whitespace().map(scalar).collect::<Result<_>>()?))
    }

    fn code_point(&self, start: usize, digits: &str, radix: u32) -> Result<u32> {
        if digits.is_empty() || !digits.chars().all(|c| c.is_digit(radix)) {
            let base = if radix == 8 { "octal" } else { "hexadecimal" };
            return Err(
                self.error(start, format_args!("expected only {base} digits between the braces"))
            );
        }
        u32::from_str_radix(digits, radix)
            .ok()
            .filter(|&code_point| code_point <= u32::from(char::MAX))
            .ok_or_else(|| self.error(start, "this is not a code point; the last is U+10FFFF"))
    }

    fn named(&mut self, start: usize) -> Result<Literal> {
        self.expect("{")?;
        let name_start = self.at;
        let name = self.take_until("}", start)?;
        let named = names::lookup(name).map_err(|cause| {
            let span = name_start..name_start + name.len();
            if name.len() > LONGEST_NAME_QUOTED {
                return Error::new(
                    ErrorKind::Name,
                    span,
                    "no character has so long a name; is a `}` missing?",
                );
            }
            Error::new(ErrorKind::Name, span, cause)
        })?;
        Ok(match named.as_code_point() {
            Some(code_point) if name.contains('+') || named.as_char().is_none() => {
                Literal::CodePoint(code_point)
            }
            _ => Literal::Named {
                name: name.into(),
                text: named.code_points().filter_map(char::from_u32).collect(),
            },
        })
    }
}
