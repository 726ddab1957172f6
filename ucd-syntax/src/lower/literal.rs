//! Lowers literal text and the strings of a class. Adjacent literals are joined into clusters before a
//! quantifier binds.

use std::ops::Range;

use ucd_tables::{CharSet, case, grapheme};

use super::Lowering;
use crate::ast::{Flag, Literal, Node, NodeKind, Repetition};
use crate::build::ClassKey;
use crate::error::Result;
use crate::sort::sort_by;
use crate::tree::{ClassDef, ClassId, ClusterTest, Expr, ExprKind, Look, Origin};
use crate::{Case, Error, Greed, Level};

/// The longest common prefix, in characters, that is factored out of a class's strings. This bounds the
/// depth of the result.
const FACTORED: usize = 6;

/// Returns the literal that `item` is, and its quantifier if it has one.
fn as_literal(item: &Node) -> Option<(&Literal, Option<&Repetition>)> {
    match &item.kind {
        NodeKind::Literal(literal) => Some((literal, None)),
        NodeKind::Repetition(repetition) => match &repetition.operand.kind {
            NodeKind::Literal(literal) => Some((literal, Some(repetition))),
            _ => None,
        },
        _ => None,
    }
}

/// Whether `items` starts with `\r?\n`, `\r\n?` or the like, where the quantifier is meant for one
/// half of CR LF.
fn starts_with_line_end_idiom(items: &[Node]) -> bool {
    let [first, second, ..] = items else { return false };
    let Some(((cr, cr_quantifier), (lf, lf_quantifier))) =
        as_literal(first).zip(as_literal(second))
    else {
        return false;
    };
    (cr.code_point(), lf.code_point()) == (Some(0xD), Some(0xA))
        && (cr_quantifier.is_some()
            || lf_quantifier
                .is_some_and(|quantifier| (quantifier.min, quantifier.max) == (0, Some(1))))
}

impl Lowering<'_> {
    /// Lowers the literals that `items` starts with, up to the first quantifier, and returns their number.
    #[inline(never)]
    pub(super) fn literals(&mut self, items: &[Node], parts: &mut Vec<Expr>) -> Result<usize> {
        let at_idiom =
            |items| self.options.level() == Level::Cluster && starts_with_line_end_idiom(items);
        if at_idiom(items) {
            return self.line_end_idiom(&items[..2], parts).map(|()| 2);
        }
        if let Some((literal, quantifier)) = items.first().and_then(as_literal)
            && let Some(number) = self.high_byte(literal)
        {
            let (byte, span) = (self.byte_literal(number, &items[0].span)?, &items[0].span);
            parts.push(match quantifier {
                Some(quantifier) => self.repeat(byte, quantifier, span)?,
                None => byte,
            });
            return Ok(1);
        }
        let (mut text, mut taken, mut quantified) = (String::new(), 0, None);
        while let Some((literal, quantifier)) = items.get(taken).and_then(as_literal)
            && quantified.is_none()
            && !at_idiom(&items[taken..])
            && self.high_byte(literal).is_none()
        {
            let Some(own) = literal.text() else {
                let message = "UTF-8 text holds no surrogates; write the scalar that the pair encodes, as in `\\u{1F600}`";
                return Err(Error::syntax(items[taken].span.clone(), message));
            };
            // A quantifier repeats only the last character of a `\Q…\E`, but all of a `\u{61 62}`.
            let unrepeated = if matches!(literal, Literal::Quote(_)) {
                own.char_indices().next_back().map_or(0, |(at, _)| at)
            } else {
                0
            };
            quantified = quantifier.map(|quantifier| (quantifier, text.len() + unrepeated));
            text += &own;
            taken += 1;
        }
        let Some(last) = items[..taken].last() else { return Ok(0) };
        let span = items[0].span.start..last.span.end;
        let (mut end, mut repeated) = (0, Vec::new());
        for character in self.characters(&text) {
            end += character.len();
            let is_repeated = quantified.is_some_and(|(_, from)| end > from);
            if is_repeated { &mut repeated } else { &mut *parts }
                .push(self.character(character, &span)?);
        }
        if let Some((quantifier, _)) = quantified {
            parts.push(self.repeat(Expr::concat(repeated, &last.span), quantifier, &last.span)?);
        }
        Ok(taken)
    }

    fn line_end_idiom(&mut self, pair: &[Node], parts: &mut Vec<Expr>) -> Result<()> {
        let span = pair[0].span.start..pair[1].span.end;
        let counts = [&pair[0], &pair[1]].map(|item| match &item.kind {
            NodeKind::Repetition(repetition) => (repetition.min, repetition.max),
            _ => (1, Some(1)),
        });
        let is_possessive = |item: &Node| matches!(&item.kind, NodeKind::Repetition(it) if it.greed == Greed::Possessive);
        // The two usual forms are one cluster, which keeps the pattern at one level.
        let alone = match counts {
            [(0, Some(1)), (1, Some(1))] => Some('\n'),
            [(1, Some(1)), (0, Some(1))] => Some('\r'),
            _ => None,
        };
        if let Some(c) = alone.filter(|_| !pair.iter().any(is_possessive)) {
            let id = self.intern(ClassKey::LineEnd(c), &span, |this| {
                let test = ClusterTest::Stored { set: CharSet::from_iter([c]), line_end: true };
                let members = this.builder.clusters(test, &span)?;
                Ok(ClassDef::unnamed(members))
            })?;
            parts.push(Expr::class(id, &span));
            return Ok(());
        }
        // CR and LF join nothing but each other, so they can be matched as scalars.
        let outer = (self.options, self.builder.splits_clusters);
        self.options.set(Flag::ScalarLevel, true);
        parts.push(self.sequence(pair, &span)?);
        (self.options, self.builder.splits_clusters) = outer;
        parts.push(Expr::new(ExprKind::Look(Look::NotInsideLineEnd), &span));
        Ok(())
    }

    fn characters<'t>(&self, text: &'t str) -> Vec<&'t str> {
        match self.options.level() {
            Level::Cluster => grapheme::segments(text).collect(),
            Level::Scalar | Level::Byte => text.split_inclusive(|_| true).collect(),
        }
    }

    fn character(&mut self, character: &str, span: &Range<usize>) -> Result<Expr> {
        let (level, case) = (self.options.level(), self.options.case());
        let scalar = crate::text::only_char(character).filter(|_| level == Level::Scalar);
        if let Some(c) = scalar.filter(|_| self.is_bytewise()) {
            return self.bytewise_character(c, span);
        }
        if let Some(c) = scalar
            && (case == Case::Sensitive || case::equivalents(c).count() == 1)
        {
            return Ok(Expr::new(ExprKind::Char(c), span));
        }
        let build = |this: &mut Self| match scalar {
            Some(c) => this.builder.scalar_class(c, case, span),
            None => this.cluster_class(character, case, span),
        };
        let id = if let &[byte] = character.as_bytes() {
            let index = (level as usize * 2 + case as usize) * 128 + usize::from(byte);
            self.ascii_literals.resize(4 * 128, None);
            let id = self.ascii_literals[index].map_or_else(|| build(self), Ok)?;
            *self.ascii_literals[index].insert(id)
        } else {
            build(self)?
        };
        Ok(Expr::class(id, span))
    }

    fn cluster_class(&mut self, cluster: &str, case: Case, span: &Range<usize>) -> Result<ClassId> {
        self.intern(ClassKey::Cluster(case.key(cluster), case), span, |this| {
            let test = this.class_reader().literal_test(cluster, span)?;
            let origin = Origin::Literal { key: case.key(cluster), case };
            Ok(ClassDef { members: this.builder.clusters(test, span)?, origin })
        })
    }

    /// Builds the alternation of a class's `strings` and its `one` character, longest first.
    pub(super) fn with_strings(
        &mut self,
        one: Expr,
        strings: &[String],
        span: &Range<usize>,
    ) -> Result<Expr> {
        let mut long: Vec<_> = strings
            .iter()
            .map(|string| self.characters(string))
            .filter(|string| !string.is_empty())
            .collect();
        self.builder
            .budget
            .spend(long.iter().map(Vec::len).sum::<usize>() * size_of::<Expr>(), span)?;
        // Clusters that are spelt differently may be equivalent, so only scalars are factored.
        let depth = if self.options.level() == Level::Scalar { FACTORED } else { 0 };
        sort_by(&mut long, Ord::cmp);
        let mut branches = self.factored(long.iter().map(Vec::as_slice).collect(), depth, span)?;
        branches.push(one);
        branches.extend(strings.iter().any(String::is_empty).then(|| Expr::empty(span)));
        Ok(Expr::alternation(branches, span))
    }

    /// Builds the branches for sorted `strings`, longest first, with common prefixes of up to `depth`
    /// characters factored out.
    fn factored(
        &mut self,
        mut strings: Vec<&[&str]>,
        depth: usize,
        span: &Range<usize>,
    ) -> Result<Vec<Expr>> {
        let mut branches = Vec::new();
        if depth == 0 || strings.len() == 1 {
            sort_by(&mut strings, |left, right| right.len().cmp(&left.len()));
            for string in strings {
                branches.push(Expr::concat(
                    string
                        .iter()
                        .map(|character| self.character(character, span))
                        .collect::<Result<_>>()?,
                    span,
                ));
            }
            return Ok(branches);
        }
        // In reverse, so that the string that ends here comes last.
        for alike in strings.chunk_by(|a, b| a.first() == b.first()).rev() {
            let Some(first) = alike[0].first() else {
                branches.push(Expr::empty(span));
                continue;
            };
            let rest =
                self.factored(alike.iter().map(|string| &string[1..]).collect(), depth - 1, span)?;
            branches.push(Expr::concat(
                vec![self.character(first, span)?, Expr::alternation(rest, span)],
                span,
            ));
        }
        Ok(branches)
    }
}
