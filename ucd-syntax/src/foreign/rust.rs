//! The syntax of the regex crate. regex-syntax parses it, and its syntax tree is given our sets here.

use std::ops::Range;

use regex_syntax::ast::{
    self, AssertionKind, Ast, ClassSet, ClassSetItem, RepetitionKind, RepetitionRange,
};
use ucd_tables::engine::Engine;
use ucd_tables::{BuiltinClass, CharSet};

use super::atom::Atom;
use super::flags::Flags;
use super::memo::ClassMemo;
use super::reader::{ForeignReader, Pass};
use super::sets::{self, Query, negated_if};
use crate::build::Builder;
use crate::build::lines::Newline;
use crate::error::Result;
use crate::out_of_line::out_of_line;
use crate::tree::{Direction, EmptyIteration, Expr, Look, Repeat, Union, is_ascii};
use crate::unclosed::{Spacing, unclosed_bracket};
use crate::{Case, Error, ErrorKind, Folding, Greed, Level, Syntax, limits};

pub(super) const READER: ForeignReader = ForeignReader {
    syntax: Syntax::Rust,
    letters: &[
        ("i", Flags::IGNORE_CASE),
        ("m", Flags::MULTI_LINE),
        ("s", Flags::DOT_ALL),
        ("x", Flags::EXTENDED),
        ("U", Flags::SWAP_GREED),
        ("R", Flags::CRLF),
    ],
    read: |text, flags, builder| out_of_line(|| read(text, flags, builder)),
    anchor: |root, _, _| Ok(root),
};

#[inline]
fn read<'p>(text: &'p str, flags: Flags, builder: Builder<'p>) -> Result<Pass<'p>> {
    let mut parser = ast::parse::ParserBuilder::new();
    parser.nest_limit(limits::NESTING as u32).ignore_whitespace(flags.has(Flags::EXTENDED));
    let ast = parser.build().parse(text).map_err(|error| parse_error(text, &error))?;
    let flags =
        if flags.has(Flags::BYTE_LEVEL) { flags } else { flags.with(Flags::UNICODE_CLASSES) };
    let mut walk = AstWalk { text, flags, builder, classes: ClassMemo::default() };
    Ok((walk.expr(&ast)?, walk.builder))
}

#[inline]
fn parse_error(text: &str, error: &ast::Error) -> Error {
    use ast::ErrorKind::*;
    let start = error.span().start.offset;
    if *error.kind() == ClassUnclosed && text.as_bytes().get(start) == Some(&b'[') {
        // The parser does not tell whether `x` was on, but without it these brackets would have closed.
        let closes = text[start..]
            .split_once(']')
            .is_some_and(|(inside, _)| !inside.ends_with('\\') && !inside[1..].contains('['));
        return unclosed_bracket(text, start, closes.then_some(Spacing::BlanksAndComments));
    }
    let (kind, remedy) = match error.kind() {
        NestLimitExceeded(_) | CaptureLimitExceeded => (ErrorKind::Limit, "flatten the pattern"),
        GroupNameDuplicate { .. } => (ErrorKind::Reference, "rename one"),
        UnsupportedBackreference | UnsupportedLookAround => {
            (ErrorKind::Syntax, "the native and pcre2 syntaxes have it")
        }
        _ => (ErrorKind::Syntax, "correct it, or escape what is meant as a character"),
    };
    let Range { start, end } = span_of(error.span());
    let [start, end] = [start, end].map(|at| crate::text::prefix(text, at).len());
    Error::new(
        kind,
        start..end.max(start),
        format_args!("{} in the regex crate; {remedy}", error.kind()),
    )
}

#[inline]
fn span_of(span: &ast::Span) -> Range<usize> {
    span.start.offset..span.end.offset
}

/// Turns the syntax tree of regex-syntax into nodes of ours.
struct AstWalk<'p> {
    text: &'p str,
    flags: Flags,
    builder: Builder<'p>,
    classes: ClassMemo<'p>,
}

impl AstWalk<'_> {
    #[inline]
    fn is_unicode(&self) -> bool {
        self.flags.has(Flags::UNICODE_CLASSES)
    }

    #[inline]
    fn folding(&self) -> Option<Folding> {
        let folding = if self.is_unicode() { Folding::Simple } else { Folding::Ascii };
        self.flags.has(Flags::IGNORE_CASE).then_some(folding)
    }

    #[inline]
    fn newline(&self) -> Newline {
        if self.flags.has(Flags::CRLF) { Newline::AnyCrLf } else { Newline::Lf }
    }

    #[inline]
    fn expr(&mut self, ast: &Ast) -> Result<Expr> {
        let span = &span_of(ast.span());
        match ast {
            Ast::Concat(concat) => {
                let mut parts = Vec::new();
                for part in &concat.asts {
                    let expr = self.expr(part)?;
                    parts.extend((!matches!(part, Ast::Flags(_))).then_some(expr));
                }
                Ok(Expr::concat(parts, span))
            }
            Ast::Alternation(alternation) => {
                let branches = alternation.asts.iter().map(|branch| self.expr(branch));
                Ok(Expr::alternation(branches.collect::<Result<_>>()?, span))
            }
            Ast::Group(group) => {
                let outer = self.flags;
                let number = self.open(&group.kind);
                let body = self.expr(&group.ast)?;
                self.flags = outer;
                Ok(match number {
                    Some(number) => self.builder.groups.capture(number, body, span),
                    None => body,
                })
            }
            Ast::Repetition(repetition) => {
                let body = self.expr(&repetition.ast)?;
                self.repeat(repetition, body, span)
            }
            _ => self.remembered_leaf(ast, span),
        }
    }

    /// Returns the node of a leaf, which for a class that has occurred before is the same one.
    #[inline]
    fn remembered_leaf(&mut self, ast: &Ast, span: &Range<usize>) -> Result<Expr> {
        out_of_line(move || {
            let (text, flags) = (self.text, self.flags);
            if let Some((Atom::Repeatable(expr), end)) =
                self.classes.recall(text, span.start, flags)
                && end == span.end
            {
                return Ok(expr);
            }
            let expr = self.leaf(ast, span)?;
            self.classes.remember(
                &text[span.start..],
                span.len(),
                flags,
                &Atom::Repeatable(expr.clone()),
            );
            Ok(expr)
        })
    }

    /// Opens a group, and returns its number if it captures.
    #[inline]
    fn open(&mut self, kind: &ast::GroupKind) -> Option<usize> {
        out_of_line(move || {
            if let ast::GroupKind::NonCapturing(flags) = kind {
                self.apply(flags);
                return None;
            }
            let number = self.builder.groups.numbering.open();
            if let ast::GroupKind::CaptureName { name, .. } = kind {
                self.builder.groups.numbering.name(number, &name.name);
            }
            Some(number)
        })
    }

    #[inline]
    fn apply(&mut self, change: &ast::Flags) {
        for (theirs, ours) in [
            (ast::Flag::CaseInsensitive, Flags::IGNORE_CASE),
            (ast::Flag::MultiLine, Flags::MULTI_LINE),
            (ast::Flag::DotMatchesNewLine, Flags::DOT_ALL),
            (ast::Flag::SwapGreed, Flags::SWAP_GREED),
            (ast::Flag::Unicode, Flags::UNICODE_CLASSES),
            (ast::Flag::CRLF, Flags::CRLF),
            (ast::Flag::IgnoreWhitespace, Flags::EXTENDED),
        ] {
            self.flags = match change.flag_state(theirs) {
                Some(true) => self.flags.with(ours),
                Some(false) => self.flags.without(ours),
                None => self.flags,
            };
        }
    }

    #[inline]
    fn repeat(
        &mut self,
        repetition: &ast::Repetition,
        body: Expr,
        span: &Range<usize>,
    ) -> Result<Expr> {
        out_of_line(move || {
            let (mut min, mut max) = match repetition.op.kind {
                RepetitionKind::ZeroOrOne => (0, Some(1)),
                RepetitionKind::ZeroOrMore => (0, None),
                RepetitionKind::OneOrMore => (1, None),
                RepetitionKind::Range(RepetitionRange::Exactly(count)) => (count, Some(count)),
                RepetitionKind::Range(RepetitionRange::AtLeast(min)) => (min, None),
                RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => (min, Some(max)),
            };
            // The crate repeats what can only be empty at most once, so any count fits its size limit.
            if body.shape.longest == 0 {
                (min, max) = (min.min(1), Some(max.map_or(1, |max| max.min(1))));
            }
            let is_greedy = repetition.greedy != self.flags.has(Flags::SWAP_GREED);
            let repeat =
                Repeat::new(body, min, max, if is_greedy { Greed::Greedy } else { Greed::Lazy });
            self.builder.repeat(Repeat { empty_iteration: EmptyIteration::Pruned, ..repeat }, span)
        })
    }

    #[inline]
    fn leaf(&mut self, ast: &Ast, span: &Range<usize>) -> Result<Expr> {
        out_of_line(move || {
            let set = match ast {
                Ast::Literal(literal)
                    if !self.is_unicode() && literal.byte().is_some_and(|it| !it.is_ascii()) =>
                {
                    CharSet::from_iter([literal.c])
                }
                Ast::Literal(literal) => {
                    return self.builder.literal(literal.c.into(), self.folding(), span);
                }
                Ast::Assertion(assertion) => return self.assertion(&assertion.kind, span),
                Ast::Dot(_) if self.flags.has(Flags::DOT_ALL) => CharSet::new().complement(),
                Ast::Dot(_) => self.newline().scalars().complement(),
                Ast::ClassUnicode(class) => self.property(class)?,
                Ast::ClassPerl(class) => self.shorthand(class)?,
                Ast::ClassBracketed(class) => self.bracket(class)?,
                Ast::Flags(change) => {
                    self.apply(&change.flags);
                    return Ok(Expr::empty(span));
                }
                _ => return Ok(Expr::empty(span)),
            };
            let set = self.checked(set, span)?;
            if self.is_unicode() || is_ascii(&set) {
                return self.builder.class(set, span);
            }
            self.builder.start_level = Level::Byte;
            self.builder.one_byte_of(set, span)
        })
    }

    /// Checks a class under `(?-u)`, where it holds bytes. A pattern for a `str` may match only the ASCII
    /// ones.
    #[inline]
    fn checked(&self, set: CharSet, span: &Range<usize>) -> Result<CharSet> {
        if self.is_unicode() || is_ascii(&set) {
            Ok(set)
        } else if self.flags.has(Flags::FOR_BYTES) {
            Ok(set.intersection(&CharSet::from_iter([0..=0xFF_u32])))
        } else {
            Err(Error::splits_scalar(span, "under `(?-u)` this", "it in `(?u:…)`"))
        }
    }

    /// Returns a literal member of a class. Under `(?-u)` it must be a byte.
    #[inline]
    fn member(&self, literal: &ast::Literal) -> Result<char> {
        if self.is_unicode() || literal.c.is_ascii() || literal.byte().is_some() {
            return Ok(literal.c);
        }
        let message =
            r"under `(?-u)` a class holds bytes; write one as `\xFF`, or put the class in `(?u:…)`";
        Err(Error::syntax(span_of(&literal.span), message))
    }

    /// Adapts an `assertion` that needs a non-word character on these `sides` to a search of bytes. Under
    /// `(?-u)` it can hold inside a scalar. Otherwise it fails beside ill-formed UTF-8.
    #[inline]
    fn in_bytes(
        &mut self,
        assertion: Expr,
        sides: &[Direction],
        span: &Range<usize>,
    ) -> Result<Expr> {
        if !self.flags.has(Flags::FOR_BYTES) {
            return Ok(assertion);
        }
        if !self.is_unicode() {
            self.builder.start_level = Level::Byte;
            return Ok(assertion);
        }
        let mut parts = vec![assertion];
        for &side in sides {
            let edge = if side == Direction::Forward { Look::TextEnd } else { Look::TextStart };
            let scalar = self.builder.neighbor(CharSet::new().complement(), side, false, span)?;
            parts.push(Expr::alternation(vec![scalar, Expr::look(edge, span)], span));
        }
        Ok(Expr::concat(parts, span))
    }

    #[inline]
    fn assertion(&mut self, kind: &AssertionKind, span: &Range<usize>) -> Result<Expr> {
        use AssertionKind::*;
        let (is_multi_line, newline) = (self.flags.has(Flags::MULTI_LINE), self.newline());
        // Whether a word character must stand before the position and after it, where that matters.
        let sides = match kind {
            StartLine | EndLine if is_multi_line => {
                let ends = self.builder.line_ends(newline.scalars(), newline.joins_crlf(), span)?;
                return Ok(Expr::look(
                    if *kind == StartLine { Look::LineStart(ends) } else { Look::LineEnd(ends) },
                    span,
                ));
            }
            StartLine | StartText => return Ok(Expr::look(Look::TextStart, span)),
            EndLine | EndText => return Ok(Expr::look(Look::TextEnd, span)),
            WordBoundary => {
                let word = self.builtin(BuiltinClass::Word, false, span)?;
                return self.builder.word_boundary(word, false, span);
            }
            NotWordBoundary => {
                let word = self.builtin(BuiltinClass::Word, false, span)?;
                let assertion = self.builder.word_boundary(word, true, span)?;
                return self.in_bytes(assertion, &[Direction::Backward, Direction::Forward], span);
            }
            WordBoundaryStart | WordBoundaryStartAngle => [Some(false), Some(true)],
            WordBoundaryEnd | WordBoundaryEndAngle => [Some(true), Some(false)],
            WordBoundaryStartHalf => [Some(false), None],
            WordBoundaryEndHalf => [None, Some(false)],
        };
        let mut parts = Vec::new();
        for (side, is_word) in [Direction::Backward, Direction::Forward].into_iter().zip(sides) {
            if let Some(is_word) = is_word {
                let word = self.builtin(BuiltinClass::Word, false, span)?;
                let neighbor = self.builder.neighbor(word, side, !is_word, span)?;
                let is_half = sides.contains(&None);
                parts.push(if is_half {
                    self.in_bytes(neighbor, &[side], span)?
                } else {
                    neighbor
                });
            }
        }
        Ok(Expr::concat(parts, span))
    }

    #[inline]
    fn builtin(
        &mut self,
        class: BuiltinClass,
        negated: bool,
        span: &Range<usize>,
    ) -> Result<CharSet> {
        match self.is_unicode() {
            true => self.builder.table(class.class(), negated, span),
            false => self.checked(negated_if(negated, sets::ascii(class)), span),
        }
    }

    #[inline]
    fn shorthand(&mut self, class: &ast::ClassPerl) -> Result<CharSet> {
        let builtin = match class.kind {
            ast::ClassPerlKind::Digit => BuiltinClass::Digit,
            ast::ClassPerlKind::Space => BuiltinClass::Space,
            ast::ClassPerlKind::Word => BuiltinClass::Word,
        };
        self.builtin(builtin, class.negated, &span_of(&class.span))
    }

    #[inline]
    fn property(&mut self, class: &ast::ClassUnicode) -> Result<CharSet> {
        out_of_line(move || {
            let span = span_of(&class.span);
            if !self.is_unicode() {
                return Err(Error::syntax(span, "a property needs Unicode; write it in `(?u:…)`"));
            }
            let text = match &class.kind {
                ast::ClassUnicodeKind::OneLetter(letter) => letter.to_string(),
                ast::ClassUnicodeKind::Named(name) => name.clone(),
                ast::ClassUnicodeKind::NamedValue { name, value, .. } => format!("{name}={value}"),
            };
            let offset = self.text[span.clone()].rfind(&text).map(|at| span.start + at);
            let query = Query { text: &text, offset, negated: class.is_negated(), span };
            let set = self.builder.property(Engine::Rust, Case::Sensitive, &query)?;
            // Case is closed over before the negation.
            let closed =
                self.builder.closed(negated_if(query.negated, set), self.folding(), &query.span)?;
            Ok(negated_if(query.negated, closed))
        })
    }

    #[inline]
    fn bracket(&mut self, class: &ast::ClassBracketed) -> Result<CharSet> {
        let set = self.class_set(&class.kind)?;
        self.checked(negated_if(class.negated, set), &span_of(&class.span))
    }

    /// Evaluates the inside of a class. The result is closed under case.
    #[inline]
    fn class_set(&mut self, set: &ClassSet) -> Result<CharSet> {
        let span = &span_of(set.span());
        match set {
            ClassSet::Item(item) => {
                let mut union = Union::default();
                self.item(item, &mut union)?;
                self.builder.closed(union.into_set(), self.folding(), span)
            }
            ClassSet::BinaryOp(operation) => {
                let (left, right) =
                    (self.class_set(&operation.lhs)?, self.class_set(&operation.rhs)?);
                let result = match operation.kind {
                    ast::ClassSetBinaryOpKind::Intersection => left.intersection(&right),
                    ast::ClassSetBinaryOpKind::Difference => left.difference(&right),
                    ast::ClassSetBinaryOpKind::SymmetricDifference => {
                        left.symmetric_difference(&right)
                    }
                };
                self.builder.paid(result, span)
            }
        }
    }

    #[inline]
    fn item(&mut self, item: &ClassSetItem, union: &mut Union) -> Result<()> {
        let span = &span_of(item.span());
        let set = match item {
            ClassSetItem::Empty(_) => return Ok(()),
            ClassSetItem::Union(items) => {
                return items.items.iter().try_for_each(|item| self.item(item, union));
            }
            ClassSetItem::Literal(literal) => CharSet::from_iter([self.member(literal)?]),
            ClassSetItem::Range(range) => {
                CharSet::from_iter([self.member(&range.start)?..=self.member(&range.end)?])
            }
            ClassSetItem::Ascii(class) => self.posix(class)?,
            ClassSetItem::Unicode(class) => self.property(class)?,
            ClassSetItem::Perl(class) => self.shorthand(class)?,
            ClassSetItem::Bracketed(class) => self.bracket(class)?,
        };
        let set = self.checked(set, span)?;
        union.add(&self.builder.paid(set, span)?);
        Ok(())
    }

    #[inline]
    fn posix(&mut self, class: &ast::ClassAscii) -> Result<CharSet> {
        out_of_line(move || {
            let span = span_of(&class.span);
            let name = self.text[span.clone()].trim_matches(['[', ':', '^', ']']);
            let set = BuiltinClass::from_posix_name(name)
                .map_or(ucd_tables::Class::ASCII.into(), sets::ascii);
            Ok(negated_if(class.negated, self.builder.closed(set, self.folding(), &span)?))
        })
    }
}
