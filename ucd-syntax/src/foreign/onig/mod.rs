//! The syntaxes of Oniguruma 6.9.10, and of Onigmo, the fork of it that Ruby 4 has.

mod class;
mod escape;
mod group;
mod lookbehind;
mod recursion;
mod reference;
mod sets;

use std::ops::Range;

use super::escapes::InComments;
use super::flags::{Flags, Letters};
use super::parser::{Atom, Grammar, Opening, Parser, Quantifier};
use super::reader::{ForeignReader, Pass};
use crate::build::{Builder, Groups};
use crate::cursor::Counts;
use crate::error::Result;
use crate::out_of_line::out_of_line;
use crate::tree::{Expr, ExprKind, Look, Lookaround, Repeat};
use crate::{Error, Folding, Greed, Syntax};

pub(super) const ONIGURUMA: ForeignReader = ForeignReader {
    syntax: Syntax::Oniguruma,
    letters: LETTERS,
    read: |text, flags, builder| {
        out_of_line(|| Parser::new(text, flags, &Onig::Oniguruma, builder).pattern())
    },
    anchor: recursion::finish,
};

pub(super) const RUBY: ForeignReader = ForeignReader {
    syntax: Syntax::Ruby,
    letters: LETTERS,
    read: |text, flags, builder| out_of_line(|| read_ruby(text, flags, builder)),
    anchor: recursion::finish,
};

const LETTERS: Letters =
    &[("i", Flags::IGNORE_CASE), ("m", Flags::DOT_ALL), ("x", Flags::EXTENDED)];

/// The flags that make `\d`, `\s` and `\w` ASCII, as they are in Ruby by default.
const ASCII_SHORTHANDS: Flags = Flags::ASCII_DIGIT.with(Flags::ASCII_SPACE).with(Flags::ASCII_WORD);

const LARGEST_COUNT: u32 = 100_000;

/// Reads a Ruby pattern. If it turns out to have a named group, it is read again, since then no other
/// group captures.
#[inline]
fn read_ruby<'p>(text: &'p str, flags: Flags, mut builder: Builder<'p>) -> Result<Pass<'p>> {
    let flags = flags.with(ASCII_SHORTHANDS);
    if builder.groups.known_names().is_none_or(|names| names.is_empty()) {
        let (root, read) = Parser::new(text, flags, &Onig::Ruby, builder).pattern()?;
        if read.groups.numbering.names().iter().all(Option::is_none) {
            return Ok((root, read));
        }
        builder = read.restarted(Groups::new(None));
    }
    Parser::new(text, flags.with(Flags::NAMED_CAPTURES_ONLY), &Onig::Ruby, builder).pattern()
}

/// One of the two engines.
#[derive(Clone, Copy, PartialEq)]
enum Onig {
    Oniguruma,
    Ruby,
}

impl Grammar for Onig {
    #[inline]
    fn name(&self) -> &'static str {
        match self {
            Self::Oniguruma => "Oniguruma",
            Self::Ruby => "Ruby",
        }
    }

    #[inline]
    fn atom(&self, parser: &mut Parser<'_>) -> Result<Atom> {
        let start = parser.at;
        if self.counts(parser)?.is_some() {
            return Err(parser.nothing_to_repeat(start));
        }
        let first = parser.bump().unwrap_or_default();
        let span = &parser.since(start);
        Ok(Atom::Repeatable(match first {
            '\\' => return self.escape(parser, start),
            '[' => self.bracket(parser, start)?,
            '.' => parser.lf_dot(start)?,
            '^' => {
                let line_start = parser.builder.lf_anchor(Look::LineStart, span)?;
                parser.builder.unless_past_last_line(line_start, span)?
            }
            '$' => parser.builder.lf_anchor(Look::LineEnd, span)?,
            c => return Ok(Atom::Literal(c.into())),
        }))
    }

    #[inline]
    fn opening(&self, parser: &mut Parser<'_>, start: usize) -> Result<Opening> {
        self.group_opening(parser, start)
    }

    #[inline]
    fn counts(&self, parser: &mut Parser<'_>) -> Result<Option<Counts>> {
        let start = parser.at;
        // A number that is too large is an error even in braces that turn out to be plain text.
        let mut largest = 0;
        let counts = parser.attempt(|cursor| {
            let min = cursor.eat("{").then(|| cursor.decimal())?;
            let max = if cursor.eat(",") { cursor.decimal() } else { min };
            largest = min.max(max)?;
            cursor.eat("}").then_some((min.unwrap_or(0), max))
        });
        if largest > LARGEST_COUNT {
            let span = start..parser.at.max(start + 1);
            return Err(Error::syntax(span, "a count is 100000 at most; nest two repetitions"));
        }
        Ok(counts)
    }

    /// Only `*`, `+` and `?` can be made possessive, and `{n}` cannot be made lazy. In each other case the
    /// suffix is a quantifier of its own.
    #[inline]
    fn quantifier(&self, parser: &mut Parser<'_>) -> Result<Option<Quantifier>> {
        let start = parser.at;
        let Some((min, max)) = parser.counts()? else { return Ok(None) };
        if let Some(max) = max.filter(|&max| max < min && *self == Self::Oniguruma) {
            return Ok(Some(Quantifier { counts: (max, Some(min)), greed: Greed::Possessive }));
        }
        parser.check_counts((min, max), start)?;
        let written = &parser.text[parser.since(start)];
        let is_braced = written.starts_with('{');
        let greed = if (!is_braced || written.contains(',')) && parser.eat("?") {
            Greed::Lazy
        } else if !is_braced && parser.eat("+") {
            Greed::Possessive
        } else {
            Greed::Greedy
        };
        Ok(Some(Quantifier { counts: (min, max), greed }))
    }

    #[inline]
    fn stacks_quantifiers(&self) -> bool {
        true
    }

    #[inline]
    fn skip_trivia(&self, parser: &mut Parser<'_>) -> Result<()> {
        parser.skip_comments(" \t\n\u{C}\r", InComments::EscapesInGroups)
    }

    #[inline]
    fn folding(&self, flags: Flags) -> Folding {
        if flags.has(Flags::ASCII_CASE) { Folding::Ascii } else { Folding::Simple }
    }

    #[inline]
    fn repeat(&self, parser: &mut Parser<'_>, repeat: Repeat, start: usize) -> Result<Repeat> {
        if *self == Self::Oniguruma && is_assertion(&repeat.body, parser.text) {
            let message = "Oniguruma cannot repeat an assertion, or alternatives of which one is; write `(?:…|)` for an optional one";
            return Err(parser.error(start, message));
        }
        Ok(repeat)
    }

    #[inline]
    fn lookbehind(
        &self,
        parser: &mut Parser<'_>,
        around: Lookaround,
        branches: Vec<Expr>,
        span: &Range<usize>,
    ) -> Result<Expr> {
        self.build_lookbehind(parser, around, Expr::alternation(branches, span), span)
    }
}

/// Returns whether `expr`, which was read from `pattern`, is an assertion or has one as a branch.
#[inline]
fn is_assertion(expr: &Expr, pattern: &str) -> bool {
    match &expr.kind {
        ExprKind::Look(_)
        | ExprKind::Around(..)
        | ExprKind::ResetStart
        | ExprKind::Directive(_) => true,
        ExprKind::Alternation(branches) => branches.iter().any(|it| is_assertion(it, pattern)),
        ExprKind::Concat(parts) => {
            parts.len() > 1 && matches!(&pattern[expr.span.clone()], "^" | r"\Y")
        }
        ExprKind::Enclosed(..) => pattern[expr.span.clone()].starts_with("(?<"),
        _ => false,
    }
}
