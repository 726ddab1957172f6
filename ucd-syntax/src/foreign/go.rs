//! The syntax of Go's `regexp`, which is that of RE2.

use ucd_tables::{BuiltinClass, CharSet};

use super::bracket::{self, Position};
use super::escapes::{Member, c_escape};
use super::flags::{Flags, Letters};
use super::parser::{Atom, Grammar, GroupKind, Opening, Parser, Quantifier, Suffix};
use super::properties;
use super::reader::ForeignReader;
use super::sets::{self, negated_if};
use crate::cursor::{Counts, Cursor, QUANTIFIERS};
use crate::error::Result;
use crate::out_of_line::out_of_line;
use crate::tree::{EmptyIteration, Expr, ExprKind, Look, Repeat};
use crate::{Greed, Syntax};

pub(super) const READER: ForeignReader = ForeignReader {
    syntax: Syntax::Go,
    letters: LETTERS,
    read: |text, flags, builder| out_of_line(|| Parser::new(text, flags, &Go, builder).pattern()),
    anchor: |root, _, _| Ok(root),
};

const LETTERS: Letters = &[
    ("i", Flags::IGNORE_CASE),
    ("m", Flags::MULTI_LINE),
    ("s", Flags::DOT_ALL),
    ("U", Flags::SWAP_GREED),
];

/// The most copies of a part that nested counts may ask for together.
const MOST_COPIES: u32 = 1000;

struct Go;

impl Grammar for Go {
    #[inline]
    fn name(&self) -> &'static str {
        "Go"
    }

    #[inline]
    fn atom(&self, parser: &mut Parser<'_>) -> Result<Atom> {
        let start = parser.at;
        if parser.attempt(counts).is_some() {
            return Err(parser.nothing_to_repeat(start));
        }
        let first = parser.bump().unwrap_or_default();
        let span = &parser.since(start);
        Ok(Atom::Repeatable(match first {
            '\\' => return escape(parser, start),
            '[' => {
                let set = bracket::flat(parser, start, member)?;
                parser.class_since(set, start)?
            }
            '.' => parser.lf_dot(start)?,
            '^' => parser.lf_caret(span)?,
            '$' if parser.flags.has(Flags::MULTI_LINE) => parser.lf_dollar(span)?,
            '$' => Expr::look(Look::TextEnd, span),
            c => return Ok(Atom::Literal(c.into())),
        }))
    }

    #[inline]
    fn opening(&self, parser: &mut Parser<'_>, start: usize) -> Result<Opening> {
        if !parser.eat("?") {
            return Ok(Opening::Group(parser.numbered_group()));
        }
        if parser.eat_from(&[("=", ()), ("!", ()), ("<=", ()), ("<!", ())]).is_some() {
            return Err(parser
                .error(start, "Go has no lookaround; match that text too, and capture the rest"));
        }
        if parser.eat("P<") || parser.eat("<") {
            let name = parser.take_while(|c| c.is_ascii_alphanumeric() || c == '_');
            if name.is_empty() || !parser.eat(">") {
                return Err(parser.error_here(
                    "expected a name and `>`; in Go a name has ASCII letters, digits and `_`",
                ));
            }
            return Ok(Opening::Group(parser.named_group(name, start)));
        }
        let flags = parser.flags;
        let changed = parser.attempt(|cursor| changed_flags(cursor, flags, ":"));
        parser.flags = changed.ok_or_else(|| {
            parser.error(start, "unknown flag or kind of group; Go's flags are i m s U")
        })?;
        Ok(Opening::Group(GroupKind::Plain))
    }

    #[inline]
    fn counts(&self, parser: &mut Parser<'_>) -> Result<Option<Counts>> {
        Ok(parser.attempt(counts))
    }

    #[inline]
    fn quantifier(&self, parser: &mut Parser<'_>) -> Result<Option<Quantifier>> {
        let start = parser.at;
        let Some(quantifier) = parser.quantifier(Suffix::Adjacent)? else { return Ok(None) };
        if parser.eat_from(QUANTIFIERS).or_else(|| parser.attempt(counts)).is_some() {
            return Err(parser.error(
                start,
                "in Go a quantifier cannot follow another; put the first in `(?:…)`",
            ));
        }
        Ok(Some(quantifier))
    }

    /// Only across a change of flags or an empty quote, as in `a*(?i)+`.
    #[inline]
    fn stacks_quantifiers(&self) -> bool {
        true
    }

    #[inline]
    fn greeds(&self) -> &'static [(&'static str, Greed)] {
        &[("?", Greed::Lazy)]
    }

    /// A change of flags counts as trivia, since a quantifier after it repeats the atom before it.
    #[inline]
    fn skip_trivia(&self, parser: &mut Parser<'_>) -> Result<()> {
        loop {
            let (flags, in_quote) = (parser.flags, parser.in_quote);
            let change = |cursor: &mut Cursor<'_>| {
                cursor.eat_operator("(?").then(|| changed_flags(cursor, flags, ")"))?
            };
            if parser.eat(if in_quote { r"\E" } else { r"\Q" }) {
                parser.in_quote = !in_quote;
            } else if let Some(changed) = parser.attempt(change) {
                parser.flags = changed;
            } else {
                return Ok(());
            }
        }
    }

    #[inline]
    fn repeat(&self, parser: &mut Parser<'_>, repeat: Repeat, start: usize) -> Result<Repeat> {
        let count = repeat.max.unwrap_or(repeat.min);
        if count > 1 && count.saturating_mul(copies(&repeat.body)) > MOST_COPIES {
            return Err(parser.error(
                start,
                "Go counts to 1000 at most, with nested counts multiplied; use smaller ones",
            ));
        }
        Ok(Repeat { empty_iteration: EmptyIteration::Pruned, ..repeat })
    }
}

/// Returns the largest product of nested counts in `expr`.
#[inline]
fn copies(expr: &Expr) -> u32 {
    match &expr.kind {
        ExprKind::Repeat(repeat) if repeat.max == Some(0) => 1,
        ExprKind::Repeat(repeat) => {
            repeat.max.unwrap_or(repeat.min).max(1).saturating_mul(copies(&repeat.body))
        }
        ExprKind::Concat(parts) | ExprKind::Alternation(parts) => {
            parts.iter().map(copies).max().unwrap_or(1)
        }
        ExprKind::Capture(_, body) => copies(body),
        _ => 1,
    }
}

/// Parses `{n}`, `{n,}` or `{n,m}`. With a leading zero, those are plain text.
#[inline]
fn counts(cursor: &mut Cursor<'_>) -> Option<Counts> {
    let start = cursor.at;
    let counts = cursor.plain_counts()?;
    let mut numbers = cursor.text[start + 1..cursor.at - 1].split(',');
    numbers.all(|number| number.len() < 2 || !number.starts_with('0')).then_some(counts)
}

/// Parses a change such as `i-s` and the `closer` after it, and returns `flags` with that change.
#[inline]
fn changed_flags(cursor: &mut Cursor<'_>, flags: Flags, closer: &str) -> Option<Flags> {
    let on = Flags::eat(cursor, LETTERS);
    let off = match cursor.eat("-") {
        true => Some(Flags::eat(cursor, LETTERS)).filter(|&off| off != Flags::NONE)?,
        false => Flags::NONE,
    };
    cursor.eat(closer).then_some(flags.with(on).without(off))
}

/// Parses the escape at `start`, outside brackets.
#[inline]
fn escape(parser: &mut Parser<'_>, start: usize) -> Result<Atom> {
    if let Some(look) = parser.eat_from(&[("A", Look::TextStart), ("z", Look::TextEnd)]) {
        return Ok(Atom::Repeatable(Expr::look(look, &parser.since(start))));
    }
    if let Some(negated) = parser.eat_from(&[("b", false), ("B", true)]) {
        let (word, span) = (sets::ascii(BuiltinClass::Word), parser.since(start));
        return parser.builder.word_boundary(word, negated, &span).map(Atom::Repeatable);
    }
    let member = member_escape(parser, start)?;
    parser.member_atom(member, start)
}

#[inline]
fn member(parser: &mut Parser<'_>, position: Position) -> Result<Member> {
    let start = parser.at;
    if position == Position::First && parser.looking_at("[:") && parser.rest()[2..].contains(":]") {
        parser.at += 2;
        let negated = parser.eat("^");
        let set = match parser.take_until(":]", start)? {
            "ascii" => ucd_tables::Class::ASCII.into(),
            name => sets::ascii(
                BuiltinClass::from_posix_name(name)
                    .ok_or_else(|| parser.unknown_posix_class(start))?,
            ),
        };
        return class(parser, negated_if(negated, set), negated, start);
    }
    match parser.bump().unwrap_or_default() {
        '\\' => member_escape(parser, start),
        c => Ok(Member::CodePoint(c.into())),
    }
}

/// Returns the class `set`, which may have been `negated`. Go adds the other cases before it negates.
#[inline]
fn class(parser: &mut Parser<'_>, set: CharSet, negated: bool, start: usize) -> Result<Member> {
    let (span, folding) = (parser.since(start), parser.folding());
    parser.builder.closed_before_negation(set, negated, folding, &span).map(Member::Set)
}

/// Parses the escape at `start`, which is one that means the same inside and outside brackets.
#[inline]
fn member_escape(parser: &mut Parser<'_>, start: usize) -> Result<Member> {
    let letter = parser.escaped(start)?;
    if let Some((builtin, negated)) = sets::shorthand(letter) {
        let set = match builtin {
            BuiltinClass::Space => "\t\n\u{C}\r ".chars().collect(),
            _ => sets::ascii(builtin),
        };
        return class(parser, negated_if(negated, set), negated, start);
    }
    let code_point = match letter {
        'p' | 'P' => {
            let query = parser.query(start)?.with_caret_applied();
            let set = properties::GO.members(parser, &query)?;
            return class(parser, set, query.negated, start);
        }
        'x' => {
            let code_point = parser.hex(2).or_else(|| parser.braced_hex());
            return parser.well_formed(code_point, r"`\xHH`, or `\x{H…}` up to 10FFFF", start);
        }
        '0'..='7' if letter == '0' || matches!(parser.peek(), Some('0'..='7')) => {
            parser.at -= 1;
            parser.digits(8, 3)
        }
        '1'..='9' => {
            return Err(
                parser.error(start, "Go has no backreferences; compare the two texts in code")
            );
        }
        _ if letter.is_ascii() && !letter.is_ascii_alphanumeric() => Some(letter.into()),
        _ => c_escape(letter),
    };
    code_point.map(Member::CodePoint).ok_or_else(|| parser.unknown_escape(start))
}
