//! Lowers byte level: `(?b)` and `\C`.
//!
//! Byte level is scalar level with other classes. A number up to FF is that byte, the built-in classes and
//! case folding know only ASCII, and a negated class has every other byte.

use std::ops::Range;

use ucd_tables::{CharSet, Class};

use super::Lowering;
use crate::ast::{Flag, Literal, Node, NodeKind};
use crate::error::Result;
use crate::tree::{Expr, ExprKind};
use crate::{Case, Error, Folding};

impl Lowering<'_> {
    pub(super) fn is_bytewise(&self) -> bool {
        self.options.has(Flag::ByteLevel)
    }

    /// Lowers `\C`.
    pub(super) fn any_byte(&mut self, span: &Range<usize>) -> Result<Expr> {
        if !self.options.is_for_bytes() {
            return Err(Error::splits_scalar(span, r"a single code unit, `\C`,", r"`\O`"));
        }
        self.builder.splits_clusters = true;
        self.builder.one_byte_of(Class::ANY.into(), span)
    }

    /// Returns the number of `literal`, if byte level is in force and it is written as a number above 7F.
    pub(super) fn high_byte(&self, literal: &Literal) -> Option<u32> {
        match *literal {
            Literal::CodePoint(number @ 0x80..) if self.is_bytewise() => Some(number),
            _ => None,
        }
    }

    pub(super) fn byte_literal(&mut self, number: u32, span: &Range<usize>) -> Result<Expr> {
        if number > 0xFF {
            return Err(not_a_byte(span));
        }
        self.builder.one_byte_of(CharSet::from_iter([number..=number]), span)
    }

    /// Lowers a character that is written as itself, which matches the bytes of its UTF-8.
    pub(super) fn bytewise_character(&mut self, c: char, span: &Range<usize>) -> Result<Expr> {
        if self.options.case() == Case::Folded && c.is_ascii_alphabetic() {
            return self.builder.one_byte_of(Folding::Ascii.equivalents(c).collect(), span);
        }
        Ok(Expr::new(ExprKind::Char(c), span))
    }

    pub(super) fn bytewise_class(&mut self, node: &Node) -> Result<Expr> {
        let mut unvisited = vec![node];
        while let Some(member) = unvisited.pop() {
            if let NodeKind::Bracket(bracket) = &member.kind {
                let operands = bracket.operations.iter().flat_map(|(_, members)| members);
                unvisited.extend(bracket.members.iter().chain(operands).rev());
            } else if !self.has_only_bytes(member) {
                return Err(not_a_byte(&member.span));
            }
        }
        let set = self.class_reader().set(node)?;
        self.builder.one_byte_of(set, &node.span)
    }

    fn has_only_bytes(&self, member: &Node) -> bool {
        let is_byte = |literal: &Literal| match *literal {
            Literal::CodePoint(number) => number <= 0xFF,
            _ => literal.code_point().is_some_and(|it| it < 0x80),
        };
        match &member.kind {
            NodeKind::Literal(literal) => is_byte(literal),
            NodeKind::Range(range) => is_byte(&range.first) && is_byte(&range.last),
            NodeKind::Property(property) => {
                let class = property.class.restricted(self.options.ascii_only());
                class.is_restricted()
                    || [Some(class), class.negated()].contains(&Some(Class::ASCII))
            }
            NodeKind::Wildcard(_) | NodeKind::Strings(_) => false,
            _ => true,
        }
    }
}

fn not_a_byte(span: &Range<usize>) -> Error {
    let message =
        r"under `(?b)` this must be one byte; write a number up to `\xFF`, or put it in `(?u:…)`";
    Error::syntax(span.clone(), message)
}
