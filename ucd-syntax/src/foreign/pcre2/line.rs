//! What depends on PCRE2's convention for line ends.

use std::ops::Range;

use ucd_tables::CharSet;

use super::newline;
use crate::foreign::{Builder, Flags, Parser, Result};
use crate::leading::{Newline, line_look};
use crate::tree::{Condition, Conditional, Direction, Expr, Look, StateTest};

/// `\N`, and `.` without `s`.
pub(super) fn content(builder: &mut Builder<'_>, span: &Range<usize>) -> Result<Expr> {
    let newline = newline(builder);
    if newline != Newline::CrLf {
        return builder.class(newline.scalars().complement(), span);
    }
    let other = builder.class(Newline::Cr.scalars().complement(), span)?;
    let cr = builder.class(Newline::Cr.scalars(), span)?;
    let lone_cr = Expr::concat(vec![cr, Expr::look(Look::NotInsideLineEnd, span)], span);
    Ok(Expr::alternation(vec![other, lone_cr], span))
}

/// Under `m`, no line starts after a line end that closes the text. Where CR alone is a line end, one
/// does start inside CR LF.
pub(super) fn caret(parser: &mut Parser<'_, '_, '_>, span: &Range<usize>) -> Result<Expr> {
    let text_start = Expr::look(Look::TextStart, span);
    if !parser.flags.has(Flags::MULTI_LINE) {
        return Ok(text_start);
    }
    let (newline, builder) = (newline(parser.builder), &mut *parser.builder);
    let line_start = line_look(
        Look::LineStart(builder.line_ends(newline.scalars(), false, span)?),
        newline,
        span,
    );
    // The branches exclude each other, so that nothing after them is tried twice.
    let is_empty = Expr::concat(vec![text_start, Expr::look(Look::TextEnd, span)], span);
    let has_line = Expr::alternation(vec![builder.not_at_end(span)?, is_empty], span);
    Ok(Expr::concat(vec![line_start, has_line], span))
}

pub(super) fn dollar(parser: &mut Parser<'_, '_, '_>, span: &Range<usize>) -> Result<Expr> {
    if !parser.flags.has(Flags::MULTI_LINE) {
        return last_line_end(parser.builder, span);
    }
    let newline = newline(parser.builder);
    Ok(line_look(
        Look::LineEnd(parser.builder.line_ends(newline.scalars(), false, span)?),
        newline,
        span,
    ))
}

/// `\Z`. Where LF alone is a line end, it holds inside a final CR LF as well as before it.
pub(super) fn last_line_end(builder: &mut Builder<'_>, span: &Range<usize>) -> Result<Expr> {
    let newline = newline(builder);
    let mut look = |joins_crlf| -> Result<Expr> {
        let ends = builder.line_ends(newline.scalars(), joins_crlf, span)?;
        Ok(line_look(Look::LastLineEnd(ends), newline, span))
    };
    if !matches!(newline, Newline::Any | Newline::AnyCrLf) {
        return look(false);
    }
    let (around_pair, before_last) = (look(true)?, look(false)?);
    let inside_pair = Expr::concat(vec![before_last, inside_crlf(builder, span)?], span);
    Ok(Expr::alternation(vec![around_pair, inside_pair], span))
}

fn inside_crlf(builder: &mut Builder<'_>, span: &Range<usize>) -> Result<Expr> {
    let cr = builder.neighbor(CharSet::from_iter(['\r']), Direction::Backward, false, span)?;
    let lf = builder.neighbor(CharSet::from_iter(['\n']), Direction::Forward, false, span)?;
    Ok(Expr::concat(vec![cr, lf], span))
}

/// Where CR LF is one line end, a search does not move on to a start inside it, unless the pattern
/// spells out one of the two.
pub(super) fn without_starts_in_crlf(
    root: Expr,
    _: Flags,
    builder: &mut Builder<'_>,
) -> Result<Expr> {
    if !newline(builder).joins_crlf() || builder.spells_line_end || root.is_anchored_at_start() {
        return Ok(root);
    }
    let (whole, span) = (root.span.clone(), &(0..0));
    let began_inside =
        Expr::concat(vec![inside_crlf(builder, span)?, Expr::look(Look::SearchStart, span)], span);
    let mut test =
        Expr::alternation(vec![Expr::look(Look::NotInsideLineEnd, span), began_inside], span);
    if builder.groups.is_whole_called() {
        let condition = Condition::State(StateTest::InAnyCall);
        test = Conditional { condition, yes: Expr::empty(span), no: test }.into_expr(span);
    }
    Ok(Expr::concat(vec![test, root], &whole))
}

/// Passes over the rest of a `#` comment, and the line end that closes it.
pub(super) fn skip_line(parser: &mut Parser<'_, '_, '_>) {
    let newline = newline(parser.builder);
    let ends = newline.scalars();
    while !(newline.joins_crlf() && parser.eat("\r\n"))
        && parser.bump().is_some_and(|c| !ends.contains(c))
    {}
}
