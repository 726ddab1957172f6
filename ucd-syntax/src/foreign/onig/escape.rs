//! The escapes of Oniguruma and Ruby that stand for characters, and those that stand only outside brackets.
//!
//! `\xC3` and `\303` are bytes, not characters. Several in a row spell one character in UTF-8.

use ucd_tables::CharSet;

use super::Onig;
use super::sets::Place;
use crate::build::lines::Newline;
use crate::cursor::Cursor;
use crate::error::Result;
use crate::foreign::escapes::c_escape;
use crate::foreign::flags::Flags;
use crate::foreign::nodes;
use crate::foreign::parser::{Atom, Parser};
use crate::tree::{Expr, Look, Repeat, Segmentation};
use crate::{Error, Greed};

/// The highest number that Oniguruma takes for a character, though no text has one above U+10FFFF.
pub(super) const HIGHEST_CODE: u32 = 0x1F_FFFF;

/// What an escape, or a part of one, spells.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Spelt {
    Code(u32),
    /// A byte that starts no character in UTF-8. Oniguruma lets it stand in brackets, where it matches nothing.
    StrayByte(u8),
    /// The `-` of `[\x{41-5A}]`.
    Hyphen,
}

impl Onig {
    /// Parses the escape at `start`, outside brackets.
    #[inline]
    pub(super) fn escape(self, parser: &mut Parser<'_>, start: usize) -> Result<Atom> {
        if let Some(reference) = self.reference(parser, start)? {
            return Ok(Atom::Repeatable(reference));
        }
        let letter = parser.escaped(start)?;
        if let Some(class) = self.class_escape(parser, letter, Place::Alone, start)? {
            return parser.class_since(class.set, start).map(Atom::Repeatable);
        }
        if let Some(expr) = self.construct(parser, letter, start)? {
            return Ok(Atom::Repeatable(expr));
        }
        let mut literals = Vec::new();
        for spelt in self.characters(parser, letter, start)? {
            match spelt {
                Spelt::Code(code) if code <= char::MAX.into() => literals.push(Atom::Literal(code)),
                // No text has such a character, nor a surrogate.
                Spelt::Code(..=HIGHEST_CODE) => literals.push(Atom::Literal(0xD800)),
                _ => return Err(not_a_character(parser, start)),
            }
        }
        Ok(Atom::Several(literals))
    }

    /// Builds the assertion or other construct that `letter` names, if it names one.
    #[inline]
    fn construct(
        self,
        parser: &mut Parser<'_>,
        letter: char,
        start: usize,
    ) -> Result<Option<Expr>> {
        let (span, by_words) = (&parser.since(start), parser.flags.has(Flags::WORD_SEGMENTS));
        let segmentation = if by_words { Segmentation::Word } else { Segmentation::Cluster };
        let boundary = |negated| Expr::look(Look::Boundary { segmentation, negated }, span);
        let builder = &mut parser.builder;
        Ok(Some(match letter {
            'A' => Expr::look(Look::TextStart, span),
            'G' => Expr::look(Look::SearchStart, span),
            'z' => Expr::look(Look::TextEnd, span),
            'Z' => builder.lf_anchor(Look::LastLineEnd, span)?,
            'K' => builder.groups.reset_start(span)?,
            'b' | 'B' => {
                let word = self.boundary_word(parser, span)?;
                parser.builder.word_boundary(word, letter == 'B', span)?
            }
            'R' => builder.line_break(Newline::Any, span)?.into_one_branch(),
            'X' if by_words => {
                let any = builder.class(CharSet::new().complement(), span)?;
                let rest = Expr::concat(vec![boundary(true), any.clone()], span);
                Expr::concat(
                    vec![any, Repeat::new(rest, 0, None, Greed::Possessive).into_expr(span)],
                    span,
                )
            }
            'X' => builder.any_cluster(span)?,
            _ if self == Self::Ruby => return Ok(None),
            // To Oniguruma, even an empty text has a boundary.
            'y' => Expr::alternation(vec![boundary(false), nodes::text_is_empty(span)], span),
            'Y' => Expr::concat(vec![boundary(true), builder.not_at_end(span)?], span),
            'N' => builder.class(Newline::Lf.scalars().complement(), span)?,
            'O' => builder.class(CharSet::new().complement(), span)?,
            _ => return Ok(None),
        }))
    }

    /// Parses the rest of the escape at `start`, which spells one or more characters. A `letter` that
    /// means nothing else stands for itself.
    #[inline]
    pub(super) fn characters(
        self,
        parser: &mut Parser<'_>,
        letter: char,
        start: usize,
    ) -> Result<Vec<Spelt>> {
        let is_ruby = self == Self::Ruby;
        let code = match letter {
            'u' if is_ruby && parser.eat("{") => return ruby_list(parser, start),
            'x' | 'o' if !is_ruby && parser.looking_at("{") => {
                let radix = if letter == 'x' { 16 } else { 8 };
                if parser.rest()[1..].starts_with(|c: char| c.is_digit(radix)) {
                    return oniguruma_list(parser, radix, start);
                }
                letter.into()
            }
            'x' | 'u' if !is_ruby && parser.peek().is_none() => letter.into(),
            'u' => {
                let code = parser.hex(4).filter(|&it| !is_ruby || char::from_u32(it).is_some());
                code.ok_or_else(|| {
                    parser.error(start, r"this escape is malformed; write `\uHHHH`")
                })?
            }
            'c' | 'C' | 'M' if !is_ruby => {
                parser.at = start + 1;
                self.control(parser).ok_or_else(|| malformed_control(parser, start))?
            }
            'x' | '0'..='7' | 'c' | 'C' | 'M' => {
                parser.at = start;
                return Ok(vec![self.bytes(parser, start)?]);
            }
            _ => single_letter(letter),
        };
        Ok(vec![Spelt::Code(code)])
    }

    /// Parses as many escapes of bytes as make one character, from the one at `start`.
    #[inline]
    fn bytes(self, parser: &mut Parser<'_>, start: usize) -> Result<Spelt> {
        let Some(lead) = self.byte(parser) else {
            parser.at = parser.at.max(start + 2);
            let message =
                r"this escape is malformed; write `\xHH`, an octal number up to 377, or `\cX`";
            return Err(parser.error(start, message));
        };
        let length = match lead {
            0..=0x7F => return Ok(Spelt::Code(lead.into())),
            0xC2..=0xF4 => lead.leading_ones(),
            _ if self == Self::Oniguruma => return Ok(Spelt::StrayByte(lead)),
            _ => 1,
        };
        let mut bytes = vec![lead];
        bytes.extend((1..length).map_while(|_| self.byte(parser)));
        let character = std::str::from_utf8(&bytes).ok().and_then(|text| text.chars().next());
        character.map(|c| Spelt::Code(c.into())).ok_or_else(|| not_a_character(parser, start))
    }

    /// Consumes an escape of one byte, if one comes next.
    #[inline]
    fn byte(self, cursor: &mut Cursor<'_>) -> Option<u8> {
        cursor.attempt(|cursor| {
            cursor.eat(r"\").then_some(())?;
            let value = match cursor.peek()? {
                'x' => {
                    cursor.bump();
                    cursor.digits(16, 2).or((self == Self::Oniguruma).then_some(0))?
                }
                'c' | 'C' | 'M' if self == Self::Ruby => self.control(cursor)?,
                _ => cursor.digits(8, 3)?,
            };
            value.try_into().ok()
        })
    }

    /// Parses what follows the backslash of `\cX`, `\C-X` or `\M-X`, where X may be another such escape.
    #[inline]
    fn control(self, cursor: &mut Cursor<'_>) -> Option<u32> {
        let (mut has_control, mut has_meta) = (false, false);
        let code = loop {
            let is_meta = match cursor.eat_from(&[("c", false), ("C-", false), ("M-", true)]) {
                Some(is_meta) => is_meta,
                None if self == Self::Ruby && matches!(cursor.peek()?, 'x' | '0'..='7') => {
                    cursor.at -= 1;
                    break self.byte(cursor)?.into();
                }
                None => {
                    let letter = cursor.bump().filter(|c| !matches!(c, 'C' | 'M'))?;
                    let code = single_letter(letter);
                    let is_known = letter == '\\' || code != letter.into() && letter != 'b';
                    break Some(code).filter(|_| self == Self::Oniguruma || is_known)?;
                }
            };
            let is_repeated =
                std::mem::replace(if is_meta { &mut has_meta } else { &mut has_control }, true);
            match cursor
                .bump()
                .filter(|c| self == Self::Oniguruma || c.is_ascii() && !is_repeated)?
            {
                '\\' => {}
                '?' if !is_meta && self == Self::Oniguruma => {
                    has_control = is_repeated;
                    break 0x7F;
                }
                c => break c.into(),
            }
        };
        let code =
            if has_control { code & if self == Self::Ruby { 0x1F } else { 0x9F } } else { code };
        Some(if has_meta { code & 0xFF | 0x80 } else { code })
    }
}

/// Returns the control character that `letter` names after a backslash, or else the letter itself.
#[inline]
fn single_letter(letter: char) -> u32 {
    match letter {
        'b' => 0x8,
        'e' => 0x1B,
        _ => c_escape(letter).unwrap_or(letter.into()),
    }
}

/// Parses the rest of Ruby's `\u{41 42}`.
#[inline]
fn ruby_list(parser: &mut Parser<'_>, start: usize) -> Result<Vec<Spelt>> {
    let mut list = Vec::new();
    loop {
        parser.take_while(|c| matches!(c, ' ' | '\t'..='\r'));
        if !list.is_empty() && parser.eat("}") {
            return Ok(list);
        }
        let digits = parser.take_while(|c| c.is_ascii_hexdigit());
        let scalar = u32::from_str_radix(digits, 16)
            .ok()
            .filter(|&it| digits.len() <= 6 && char::from_u32(it).is_some());
        let form = r"this escape is malformed; write `\u{…}` with the hex numbers of scalars, and spaces between them";
        list.push(Spelt::Code(scalar.ok_or_else(|| parser.error(start, form))?));
    }
}

/// Parses the braces of Oniguruma's `\x{41 42}` or `\o{101}`. In brackets they may hold ranges.
#[inline]
fn oniguruma_list(parser: &mut Parser<'_>, radix: u32, start: usize) -> Result<Vec<Spelt>> {
    let (mut list, most_digits) = (Vec::new(), if radix == 16 { 8 } else { 11 });
    parser.bump();
    loop {
        let digits = parser.take_while(|c| c.is_digit(radix));
        let Some(code) =
            u32::from_str_radix(digits, radix).ok().filter(|_| digits.len() <= most_digits)
        else {
            let form = r"this escape is malformed; write `\x{…}` or `\o{…}` with numbers, and spaces between them";
            return Err(parser.error(start, form));
        };
        let ends_range = list.last() == Some(&Spelt::Hyphen);
        list.push(Spelt::Code(code));
        if parser.eat("}") {
            return Ok(list);
        }
        parser.take_while(|c| matches!(c, ' ' | '\n'));
        if !ends_range && parser.eat("-") {
            list.push(Spelt::Hyphen);
            parser.take_while(|c| matches!(c, ' ' | '\n'));
        }
    }
}

#[inline]
pub(super) fn not_a_character(parser: &Parser<'_>, start: usize) -> Error {
    parser.error(start, r"this spells no character, since `\xHH` and octal escapes are bytes of UTF-8; write `\u00HH`")
}

#[inline]
fn malformed_control(parser: &Parser<'_>, start: usize) -> Error {
    parser.error(start, r"this escape is malformed; write `\cX`, `\C-X` or `\M-X`")
}
