//! ECMAScript's two kinds of bracket, and the escapes that may stand in them.
//!
//! Every set that leaves this module is closed under case, where case is ignored. With `v` that is done
//! to each operand before it is negated. Otherwise `\P{Lu}` is negated first, and so takes every letter.

use ucd_tables::engine::Engine;
use ucd_tables::{BuiltinClass, CharSet, GeneralCategory};

use super::mode::{TERMINATORS, has_named_references, is_unicode};
use crate::Case;
use crate::error::Result;
use crate::foreign::escapes::{self, control_escape};
use crate::foreign::flags::Flags;
use crate::foreign::parser::Parser;
use crate::foreign::sets::{self, negated_if};
use crate::foreign::surrogates;
use crate::out_of_line::out_of_line;
use crate::tree::Union;

/// The characters that may be escaped to stand for themselves, with `u` or `v`.
const SYNTAX_CHARACTERS: &str = r"^$\.*+?()[]{}|/";
/// Under `v`, the characters that must be escaped in brackets. The next two list those that may be escaped,
/// and those that must not be doubled.
const SET_SYNTAX: &str = "()[]{}/-|";
const SET_PUNCTUATORS: &str = "&-!#%,:;<=>@`~";
const DOUBLE_PUNCTUATORS: &str = "&!#$%*+,.:;<=>?@^`~";

pub(super) type Member = escapes::Member<Operand>;

pub(super) struct Operand {
    pub(super) set: CharSet,
    /// Whether the operand's syntax allows strings, even if the set has none.
    may_hold_strings: bool,
}

impl From<CharSet> for Operand {
    #[inline]
    fn from(set: CharSet) -> Self {
        Self { may_hold_strings: set.has_strings(), set }
    }
}

/// Returns `\w`. With `i` and either `u` or `v`, that includes the two scalars that fold into ASCII.
#[inline]
pub(super) fn word(parser: &Parser<'_>) -> CharSet {
    let word = sets::ascii(BuiltinClass::Word);
    parser.folding().map_or(word.clone(), |folding| folding.closure(&word))
}

/// Parses the rest of a `\u` escape that may be `{hex}` or a surrogate pair.
#[inline]
pub(super) fn unicode_escape(parser: &mut Parser<'_>) -> Option<u32> {
    parser.braced_hex().or_else(|| parser.utf16_escape())
}

/// Parses the escape at `start`, which is one that means the same inside and outside brackets.
#[inline]
pub(super) fn escape(parser: &mut Parser<'_>, start: usize) -> Result<Member> {
    let (letter, is_unicode) = (parser.escaped(start)?, is_unicode(parser.flags));
    if let Some((class, negated)) = sets::shorthand(letter) {
        let set = match class {
            BuiltinClass::Word => word(parser),
            BuiltinClass::Space => {
                let others = TERMINATORS.chars().chain("\t\u{B}\u{C}\u{FEFF}".chars());
                CharSet::from(GeneralCategory::SpaceSeparator.class()).union(&others.collect())
            }
            _ => sets::ascii(class),
        };
        return Ok(Member::Set(negated_if(negated, set).into()));
    }
    let code_point = match letter {
        'p' | 'P' if is_unicode => {
            return property(parser, start).map(|set| Member::Set(set.into()));
        }
        'v' => Some(0xB),
        'c' if parser.peek().is_some_and(|c| c.is_ascii_alphabetic()) => {
            parser.bump().map(|c| c as u32 % 32)
        }
        // The backslash stands for itself, and the `c` is read again.
        'c' if !is_unicode => {
            parser.at -= 1;
            Some('\\'.into())
        }
        '0' if !parser.peek().is_some_and(|c| c.is_ascii_digit()) => Some(0),
        '0'..='7' if !is_unicode => {
            parser.at -= 1;
            parser.digits(8, if letter <= '3' { 3 } else { 2 })
        }
        'x' => parser.hex(2),
        'u' if is_unicode => unicode_escape(parser),
        'u' => parser.hex(4),
        'k' if has_named_references(parser) => {
            return Err(parser.error(start, r"`\k` cannot stand in brackets; write `k`"));
        }
        _ => control_escape(letter),
    };
    let itself = (!is_unicode || SYNTAX_CHARACTERS.contains(letter)).then_some(letter.into());
    code_point.or(itself).map(Member::CodePoint).ok_or_else(|| parser.unknown_escape(start))
}

#[inline]
fn property(parser: &mut Parser<'_>, start: usize) -> Result<CharSet> {
    if !parser.looking_at("{") {
        return Err(parser.error(start, r"expected a property in braces, as in `\p{L}`"));
    }
    let (query, folding) = (parser.query(start)?, parser.folding());
    if !parser.flags.has(Flags::UNICODE_SETS) {
        let set = parser.builder.property(Engine::EcmaScript, Case::Sensitive, &query)?;
        return parser.builder.closed(set, folding, &query.span);
    }
    let set = parser.builder.property(Engine::EcmaScriptUnicodeSets, Case::Sensitive, &query)?;
    parser.builder.closed_before_negation(set, query.negated, folding, &query.span)
}

/// Parses the rest of the class that opens at `start`, without the `v` flag.
#[inline]
pub(super) fn bracket(parser: &mut Parser<'_>, start: usize) -> Result<CharSet> {
    let (negated, mut union) = (parser.eat("^"), Union::default());
    // The second half of an astral character that was written whole, under Annex B.
    let mut low = None;
    while low.is_some() || !parser.eat("]") {
        let from = parser.at;
        let first = member(parser, &mut low, start)?;
        let is_range = low.is_none() && !parser.looking_at("-]") && parser.eat("-");
        let last = is_range.then(|| member(parser, &mut low, start)).transpose()?;
        match (first, last) {
            (Member::CodePoint(first), Some(Member::CodePoint(last))) => {
                union.add_range(sets::range(first, last, parser.since(from))?)
            }
            (_, Some(_)) if is_unicode(parser.flags) => {
                return Err(parser
                    .error(from, r"a class cannot be an end of a range; write `\-` for a hyphen"));
            }
            (first, last) => {
                let hyphen = is_range.then_some(Member::CodePoint('-'.into()));
                [Some(first), hyphen, last].into_iter().flatten().for_each(|member| match member {
                    Member::CodePoint(code_point) => union.add_range(code_point..=code_point),
                    Member::Set(operand) => union.add(&operand.set),
                });
            }
        }
    }
    let (folding, span) = (parser.folding(), parser.since(start));
    Ok(negated_if(negated, parser.builder.closed(union.into_set(), folding, &span)?))
}

#[inline]
fn member(parser: &mut Parser<'_>, low: &mut Option<u32>, bracket: usize) -> Result<Member> {
    if let Some(low) = low.take() {
        return Ok(Member::CodePoint(low));
    }
    let (start, is_unicode) = (parser.at, is_unicode(parser.flags));
    let is_odd_control = |rest: &str| {
        rest.strip_prefix('c')
            .is_some_and(|it| it.starts_with(|c: char| c.is_ascii_digit() || c == '_'))
    };
    let code_point = match parser.bump().ok_or_else(|| parser.unclosed_bracket(bracket))? {
        '\\' if parser.eat("b") => 0x8,
        '\\' if parser.eat("-") => '-'.into(),
        '\\' if !is_unicode && is_odd_control(parser.rest()) => {
            parser.bump();
            parser.bump().map_or(0, |c| c as u32 % 32)
        }
        '\\' => match escape(parser, start)? {
            Member::CodePoint(code_point) => code_point,
            set => return Ok(set),
        },
        c => c.into(),
    };
    let halves = surrogates::split(code_point).filter(|_| !is_unicode);
    *low = halves.map(|[_, low]| low);
    Ok(Member::CodePoint(halves.map_or(code_point, |[high, _]| high)))
}

/// Parses the rest of the class that opens at `start`, under `v`: a union, or operands with one kind of
/// operator between them.
#[inline]
pub(super) fn set_expression(parser: &mut Parser<'_>, start: usize) -> Result<Operand> {
    parser.descend(start)?;
    let negated = parser.eat("^");
    let (mut union, mut may_hold_strings, mut is_first) = (Union::default(), false, true);
    while !parser.eat("]") {
        let from = parser.at;
        let mut left = operand(parser, start)?;
        let operator =
            ["&&", "--"].into_iter().find(|operator| is_first && parser.looking_at(operator));
        if let Some(operator) = operator {
            while !parser.looking_at("]") {
                take_operator(parser, operator, start)?;
                let right = operand(parser, start)?;
                left = Member::Set(combine(parser, left, operator, right, from)?);
            }
        }
        let member = with_any_range(parser, left, from, start)?;
        union.add(&member.set);
        may_hold_strings |= member.may_hold_strings;
        is_first = false;
    }
    parser.ascend();
    if negated && may_hold_strings {
        return Err(parser.error(
            start,
            "a class that may hold strings cannot be negated; subtract it from another",
        ));
    }
    let set = parser.builder.paid(negated_if(negated, union.into_set()), &(start..parser.at))?;
    Ok(Operand { set, may_hold_strings })
}

#[inline]
fn take_operator(parser: &mut Parser<'_>, operator: &str, bracket: usize) -> Result<()> {
    out_of_line(move || {
        match parser.peek() {
        None => Err(parser.unclosed_bracket(bracket)),
        _ if !parser.looking_at("&&&") && parser.eat(operator) => Ok(()),
        _ => Err(parser.error_here(format_args!("expected `{operator}` or `]`; put a union, a range or another operator in brackets of its own"))),
    }
    })
}

#[inline]
fn combine(
    parser: &mut Parser<'_>,
    left: Member,
    operator: &str,
    right: Member,
    start: usize,
) -> Result<Operand> {
    out_of_line(move || {
        let (left, right) = (as_operand(parser, left), as_operand(parser, right));
        let (set, may_hold_strings) = match operator {
            "&&" => {
                (left.set.intersection(&right.set), left.may_hold_strings && right.may_hold_strings)
            }
            _ => (left.set.difference(&right.set), left.may_hold_strings),
        };
        Ok(Operand { set: parser.builder.paid(set, &(start..parser.at))?, may_hold_strings })
    })
}

#[inline]
fn as_operand(parser: &Parser<'_>, member: Member) -> Operand {
    match member {
        Member::Set(operand) => operand,
        Member::CodePoint(code_point) => match char::from_u32(code_point).zip(parser.folding()) {
            Some((c, folding)) => CharSet::from_iter(folding.equivalents(c)).into(),
            None => CharSet::from_iter([code_point..=code_point]).into(),
        },
    }
}

/// Returns `member`, which starts at `start`, or the range that it begins if a `-` follows.
#[inline]
fn with_any_range(
    parser: &mut Parser<'_>,
    member: Member,
    start: usize,
    bracket: usize,
) -> Result<Operand> {
    out_of_line(move || match member {
        Member::CodePoint(first) if parser.eat("-") => {
            let last = set_character(parser, bracket)?;
            let (span, folding) = (parser.since(start), parser.folding());
            let set = CharSet::from_iter([sets::range(first, last, span.clone())?]);
            parser.builder.closed(set, folding, &span).map(Operand::from)
        }
        _ => Ok(as_operand(parser, member)),
    })
}

#[inline]
fn operand(parser: &mut Parser<'_>, bracket: usize) -> Result<Member> {
    let start = parser.at;
    if parser.eat("[") {
        set_expression(parser, start).map(Member::Set)
    } else if parser.eat(r"\q{") {
        strings(parser, start, bracket).map(|set| Member::Set(set.into()))
    } else {
        set_member(parser, bracket)
    }
}

/// Parses the rest of the `\q{…}` that opens at `start`.
#[inline]
fn strings(parser: &mut Parser<'_>, start: usize, bracket: usize) -> Result<CharSet> {
    out_of_line(move || {
        let mut union = Union::default();
        loop {
            let mut code_points = Vec::new();
            while !matches!(parser.peek(), Some('|' | '}')) {
                code_points.push(set_character(parser, bracket)?);
            }
            match code_points[..] {
                [only] => union.add_range(only..=only),
                // A string with a lone surrogate matches no UTF-8 text.
                _ => code_points
                    .into_iter()
                    .map(char::from_u32)
                    .collect::<Option<_>>()
                    .into_iter()
                    .for_each(|text| union.add_str(text)),
            }
            if parser.bump() == Some('}') {
                let (folding, span) = (parser.folding(), parser.since(start));
                return parser.builder.closed(union.into_set(), folding, &span);
            }
        }
    })
}

#[inline]
fn set_character(parser: &mut Parser<'_>, bracket: usize) -> Result<u32> {
    let start = parser.at;
    match set_member(parser, bracket)? {
        Member::CodePoint(code_point) => Ok(code_point),
        Member::Set(_) => {
            Err(parser
                .error(start, "a class cannot stand in a range or a string; write one character"))
        }
    }
}

#[inline]
fn set_member(parser: &mut Parser<'_>, bracket: usize) -> Result<Member> {
    out_of_line(move || {
        let start = parser.at;
        let c = match parser.bump().ok_or_else(|| parser.unclosed_bracket(bracket))? {
            '\\' if parser.eat("b") => '\u{8}',
            '\\' if parser.peek().is_some_and(|c| SET_PUNCTUATORS.contains(c)) => {
                parser.escaped(start)?
            }
            '\\' => return escape(parser, start),
            c if SET_SYNTAX.contains(c)
                || DOUBLE_PUNCTUATORS.contains(c) && parser.peek() == Some(c) =>
            {
                let message = format!(
                    r"with `v`, `{c}` cannot stand here; write `\{c}` for the character, and put the operands of an operator in brackets"
                );
                return Err(parser.error(start, message));
            }
            c => c,
        };
        Ok(Member::CodePoint(c.into()))
    })
}
