//! The constructs of PCRE2 that depend on its newline convention.

use std::ops::Range;

use ucd_tables::CharSet;

use crate::build::Builder;
use crate::build::lines::{Newline, line_look, outside_crlf};
use crate::error::Result;
use crate::foreign::flags::Flags;
use crate::foreign::parser::Parser;
use crate::tree::{Condition, Conditional, Direction, Expr, Look, StateTest};

/// Returns the newline convention in force, which in PCRE2 is LF unless a leading option changes it.
#[inline]
fn newline(builder: &Builder<'_>) -> Newline {
    builder.leading.newline.unwrap_or(Newline::Lf)
}

/// Builds `\N`, which is also `.` without the `s` flag.
#[inline]
pub(super) fn content(builder: &mut Builder<'_>, span: &Range<usize>) -> Result<Expr> {
    let newline = newline(builder);
    if newline != Newline::CrLf {
        return builder.class(newline.scalars().complement(), span);
    }
    let other = builder.class(Newline::Cr.scalars().complement(), span)?;
    let lone_cr = outside_crlf(builder.class(Newline::Cr.scalars(), span)?, span);
    Ok(Expr::alternation(vec![other, lone_cr], span))
}

/// Builds `^`. Under `m`, no line starts after a line end that closes the text. Where CR alone is a line
/// end, a line does start inside CR LF.
#[inline]
pub(super) fn caret(parser: &mut Parser<'_>, span: &Range<usize>) -> Result<Expr> {
    if !parser.flags.has(Flags::MULTI_LINE) {
        return Ok(Expr::look(Look::TextStart, span));
    }
    let (newline, builder) = (newline(&parser.builder), &mut parser.builder);
    let line_start = line_look(
        Look::LineStart(builder.line_ends(newline.scalars(), false, span)?),
        newline,
        span,
    );
    builder.unless_past_last_line(line_start, span)
}

#[inline]
pub(super) fn dollar(parser: &mut Parser<'_>, span: &Range<usize>) -> Result<Expr> {
    if !parser.flags.has(Flags::MULTI_LINE) {
        return last_line_end(&mut parser.builder, span);
    }
    let newline = newline(&parser.builder);
    Ok(line_look(
        Look::LineEnd(parser.builder.line_ends(newline.scalars(), false, span)?),
        newline,
        span,
    ))
}

/// Builds `\Z`. Where LF alone is a line end, it holds inside a final CR LF as well as before it.
#[inline]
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

#[inline]
fn inside_crlf(builder: &mut Builder<'_>, span: &Range<usize>) -> Result<Expr> {
    let cr = builder.neighbor(CharSet::from_iter(['\r']), Direction::Backward, false, span)?;
    let lf = builder.neighbor(CharSet::from_iter(['\n']), Direction::Forward, false, span)?;
    Ok(Expr::concat(vec![cr, lf], span))
}

/// Keeps a match from starting inside CR LF. PCRE2 skips that position if CR LF is one line end, unless the
/// pattern has a literal CR or LF.
#[inline]
pub(super) fn without_starts_in_crlf(
    root: Expr,
    _: Flags,
    builder: &mut Builder<'_>,
) -> Result<Expr> {
    if !newline(builder).joins_crlf()
        || builder.notes.spells_line_end
        || root.is_anchored_at_start()
    {
        return Ok(root);
    }
    let (whole, span) = (root.span.clone(), &(0..0));
    let began_inside =
        Expr::concat(vec![inside_crlf(builder, span)?, Expr::look(Look::SearchStart, span)], span);
    let mut test =
        Expr::alternation(vec![Expr::look(Look::NotInsideLineEnd, span), began_inside], span);
    if builder.groups.uses_mut(0).is_called {
        let condition = Condition::State(StateTest::InAnyCall);
        test = Conditional { condition, yes: Expr::empty(span), no: test }.into_expr(span);
    }
    Ok(Expr::concat(vec![test, root], &whole))
}

/// Skips the rest of a `#` comment, and the line end that closes it.
#[inline]
pub(super) fn skip_line(parser: &mut Parser<'_>) {
    let newline = newline(&parser.builder);
    let ends = newline.scalars();
    while !(newline.joins_crlf() && parser.eat("\r\n"))
        && parser.bump().is_some_and(|c| !ends.contains(c))
    {}
}
