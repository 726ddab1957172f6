//! Builds the assertions and other nodes that the syntaxes of other engines have in common.

use std::ops::Range;

use ucd_tables::CharSet;

use super::flags::Flags;
use super::parser::Parser;
use crate::build::Builder;
use crate::build::lines::{self, Newline};
use crate::error::Result;
use crate::tree::{Direction, Expr, LineEnds, Look};

/// Builds `\A\z`.
#[inline]
pub(super) fn text_is_empty(span: &Range<usize>) -> Expr {
    Expr::concat([Look::TextStart, Look::TextEnd].map(|look| Expr::look(look, span)).into(), span)
}

impl Builder<'_> {
    #[inline]
    pub(super) fn line_ends(
        &mut self,
        scalars: CharSet,
        joins_crlf: bool,
        span: &Range<usize>,
    ) -> Result<LineEnds> {
        Ok(LineEnds { scalars: self.class_id(scalars, span)?, joins_crlf })
    }

    /// Builds an assertion that the character on one `side` is in `set`, or with `negated` that it is not.
    #[inline]
    pub(super) fn neighbor(
        &mut self,
        set: CharSet,
        side: Direction,
        negated: bool,
        span: &Range<usize>,
    ) -> Result<Expr> {
        Ok(Expr::look(Look::Neighbor { class: self.class_id(set, span)?, side, negated }, span))
    }

    /// Builds an assertion that holds everywhere but at the end of the text.
    #[inline]
    pub(super) fn not_at_end(&mut self, span: &Range<usize>) -> Result<Expr> {
        self.neighbor(CharSet::new().complement(), Direction::Forward, false, span)
    }

    /// Keeps `line_start` from holding after a line end that closes the text.
    #[inline]
    pub(super) fn unless_past_last_line(
        &mut self,
        line_start: Expr,
        span: &Range<usize>,
    ) -> Result<Expr> {
        // The branches exclude each other, so that nothing after them is tried twice.
        let branches = vec![self.not_at_end(span)?, text_is_empty(span)];
        Ok(Expr::concat(vec![line_start, Expr::alternation(branches, span)], span))
    }

    /// Builds the line anchor that `look` makes, for a syntax in which only LF ends a line.
    #[inline]
    pub(super) fn lf_anchor(
        &mut self,
        look: fn(LineEnds) -> Look,
        span: &Range<usize>,
    ) -> Result<Expr> {
        Ok(Expr::look(look(self.line_ends(Newline::Lf.scalars(), false, span)?), span))
    }

    /// Builds `\b`, or with `negated` `\B`, for the given `word` characters.
    #[inline]
    pub(super) fn word_boundary(
        &mut self,
        word: CharSet,
        negated: bool,
        span: &Range<usize>,
    ) -> Result<Expr> {
        Ok(Expr::look(Look::SimpleWord { word: self.class_id(word, span)?, negated }, span))
    }

    /// Builds a `\R` that never backtracks from CR LF to CR alone.
    #[inline]
    pub(super) fn line_break(&mut self, newline: Newline, span: &Range<usize>) -> Result<Expr> {
        Ok(lines::line_break(self.class(newline.scalars(), span)?, span))
    }

    /// Builds a node that never matches.
    #[inline]
    pub(super) fn nothing(&mut self, span: &Range<usize>) -> Result<Expr> {
        self.class(CharSet::new(), span)
    }
}

impl Parser<'_> {
    /// Builds the `.` at `start`, for a syntax in which only LF ends a line.
    #[inline]
    pub(super) fn lf_dot(&mut self, start: usize) -> Result<Expr> {
        let line_ends =
            if self.flags.has(Flags::DOT_ALL) { CharSet::new() } else { Newline::Lf.scalars() };
        self.class_since(line_ends.complement(), start)
    }

    /// Builds `^` as Perl's heirs do: the start of the text, and under `m` the place after each LF too.
    #[inline]
    pub(super) fn lf_caret(&mut self, span: &Range<usize>) -> Result<Expr> {
        match self.flags.has(Flags::MULTI_LINE) {
            true => self.builder.lf_anchor(Look::LineStart, span),
            false => Ok(Expr::look(Look::TextStart, span)),
        }
    }

    /// Builds `$` as Perl's heirs do: the end of the text, and the place before a final LF or, under `m`,
    /// before any.
    #[inline]
    pub(super) fn lf_dollar(&mut self, span: &Range<usize>) -> Result<Expr> {
        let look =
            if self.flags.has(Flags::MULTI_LINE) { Look::LineEnd } else { Look::LastLineEnd };
        self.builder.lf_anchor(look, span)
    }
}
