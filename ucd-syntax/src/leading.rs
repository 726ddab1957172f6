//! What the `(*…)` options that open a pattern mean, in the native syntax and in PCRE2's.

use std::ops::Range;

use ucd_tables::{BuiltinClass, CharSet};

use crate::tree::{Direction, EmptyMatch, Expr, ExprKind, Look, Lookaround, Settings};

/// The options that both syntaxes have. Those that begin with `LIMIT_` take a number.
pub(crate) const NAMES: &[&str] = &[
    "LIMIT_DEPTH",
    "LIMIT_HEAP",
    "LIMIT_MATCH",
    "CRLF",
    "CR",
    "ANYCRLF",
    "ANY",
    "LF",
    "NUL",
    "BSR_ANYCRLF",
    "BSR_UNICODE",
    "NOTEMPTY_ATSTART",
    "NOTEMPTY",
    "NO_AUTO_POSSESS",
    "NO_DOTSTAR_ANCHOR",
    "NO_JIT",
    "NO_START_OPT",
    "UTF",
    "UCP",
];

/// What a pattern's leading options have said.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct LeadingOptions {
    /// What ends a line, if not what the syntax has by default.
    pub(crate) newline: Option<Newline>,
    /// What `\R` takes.
    pub(crate) line_break: Newline,
    pub(crate) settings: Settings,
}

/// A convention for line ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Newline {
    Cr,
    Lf,
    Nul,
    /// The pair, and neither half alone.
    CrLf,
    /// The pair, or either half.
    AnyCrLf,
    /// The pair, or any of Unicode's line ends.
    #[default]
    Any,
}

impl LeadingOptions {
    /// Takes in one of [`NAMES`]. Those that turn a shortcut off change nothing, since no shortcut
    /// of ours can be observed.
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
    /// The scalars that end a line on their own.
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

/// CR LF, as two scalars.
pub(crate) fn crlf(span: &Range<usize>) -> Expr {
    Expr::concat(['\r', '\n'].map(|c| Expr::new(ExprKind::Char(c), span)).into(), span)
}

/// An assertion about lines. No set of scalars can stand for [`Newline::CrLf`], so under that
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
