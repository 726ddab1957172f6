//! Newline conventions, and the leading `(*…)` options of PCRE2 and the native syntax that choose them.

use std::ops::Range;

use ucd_tables::{BuiltinClass, CharSet};

use crate::tree::{Direction, EmptyMatch, Expr, ExprKind, Look, Lookaround, Settings};

/// The combined effect of a pattern's leading options.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct LeadingOptions {
    /// The newline convention, if it is not the syntax's default.
    pub(crate) newline: Option<Newline>,
    /// The line ends that `\R` matches.
    pub(crate) line_break: Newline,
    pub(crate) settings: Settings,
}

/// A convention for line ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Newline {
    Cr,
    Lf,
    Nul,
    /// CR LF, and neither half alone.
    CrLf,
    /// CR LF, CR or LF.
    AnyCrLf,
    /// CR LF, or any of Unicode's line ends.
    #[default]
    Any,
}

impl LeadingOptions {
    /// Applies the leading option `name`. An option that turns an optimization off changes nothing, since
    /// no optimization of ours can be observed.
    pub(crate) fn apply(&mut self, name: &str, limit: Option<u32>) {
        let settings = &mut self.settings;
        let lower = |old: &mut Option<u32>| *old = limit.into_iter().chain(*old).min();
        match name {
            "CR" => self.newline = Some(Newline::Cr),
            "LF" => self.newline = Some(Newline::Lf),
            "NUL" => self.newline = Some(Newline::Nul),
            "CRLF" => self.newline = Some(Newline::CrLf),
            "ANYCRLF" => self.newline = Some(Newline::AnyCrLf),
            "ANY" => self.newline = Some(Newline::Any),
            "BSR_ANYCRLF" => self.line_break = Newline::AnyCrLf,
            "BSR_UNICODE" => self.line_break = Newline::Any,
            "NOTEMPTY" => settings.empty_match = EmptyMatch::Refused,
            "NOTEMPTY_ATSTART" if settings.empty_match == EmptyMatch::Allowed => {
                settings.empty_match = EmptyMatch::RefusedAtStart;
            }
            "LIMIT_MATCH" => lower(&mut settings.step_limit),
            "LIMIT_HEAP" => lower(&mut settings.heap_limit),
            "LIMIT_DEPTH" => lower(&mut settings.depth_limit),
            _ => {}
        }
    }
}

impl Newline {
    /// Returns the scalars that end a line on their own.
    pub(crate) fn scalars(self) -> CharSet {
        match self {
            Self::Cr => CharSet::from_iter(['\r']),
            Self::Lf => CharSet::from_iter(['\n']),
            Self::Nul => CharSet::from_iter(['\0']),
            Self::CrLf => CharSet::new(),
            Self::AnyCrLf => CharSet::from_iter(['\r', '\n']),
            Self::Any => BuiltinClass::VerticalSpace.class().into(),
        }
    }

    /// Whether CR LF is one line end.
    pub(crate) fn joins_crlf(self) -> bool {
        matches!(self, Self::CrLf | Self::AnyCrLf | Self::Any)
    }
}

/// Builds a node that matches CR LF as two scalars.
pub(crate) fn crlf(span: &Range<usize>) -> Expr {
    Expr::concat(['\r', '\n'].map(|c| Expr::new(ExprKind::Char(c), span)).into(), span)
}

/// Builds a `\R` at scalar level, from the class `one` of single line ends. It takes CR LF whole, and
/// never gives back the LF.
pub(crate) fn line_break(one: Expr, span: &Range<usize>) -> Expr {
    Expr::alternation(vec![crlf(span), outside_crlf(one, span)], span)
}

/// Builds `one`, followed by a test that it has not stopped between CR and LF.
pub(crate) fn outside_crlf(one: Expr, span: &Range<usize>) -> Expr {
    Expr::concat(vec![one, Expr::look(Look::NotInsideLineEnd, span)], span)
}

/// Builds an assertion about lines. No set of scalars can stand for [`Newline::CrLf`], so under that
/// convention each becomes a lookaround.
pub(crate) fn line_look(look: Look, newline: Newline, span: &Range<usize>) -> Expr {
    let (edge, side, pair) = match look {
        _ if newline != Newline::CrLf => return Expr::look(look, span),
        Look::LineStart(_) => (Look::TextStart, Direction::Backward, crlf(span)),
        Look::LastLineEnd(_) => {
            let last = Expr::concat(vec![crlf(span), Expr::look(Look::TextEnd, span)], span);
            (Look::TextEnd, Direction::Forward, last)
        }
        _ => (Look::TextEnd, Direction::Forward, crlf(span)),
    };
    Expr::alternation(
        vec![Expr::look(edge, span), Expr::around(Lookaround::new(side), pair, span)],
        span,
    )
}
