//! .NET's brackets, and the escapes that may stand in them. Every set here is one of UTF-16 code units.

use std::ops::Range;

use ucd_tables::{BuiltinClass, CategoryGroup, CharSet, Class, GeneralCategory};

use crate::error::Result;
use crate::foreign::escapes::{Member, c_escape};
use crate::foreign::parser::Parser;
use crate::foreign::sets::{self, negated_if};
use crate::foreign::{properties, surrogates};
use crate::out_of_line::out_of_line;
use crate::tree::{Expr, Union};

/// The categories of `\w`.
const WORD: [Class; 4] = [
    CategoryGroup::Letter.class(),
    GeneralCategory::NonspacingMark.class(),
    GeneralCategory::DecimalNumber.class(),
    GeneralCategory::ConnectorPunctuation.class(),
];
/// The characters that `\b` and names take besides those of `\w`.
const JOINERS: [char; 2] = ['\u{200C}', '\u{200D}'];

#[inline]
pub(super) fn is_name_character(c: char) -> bool {
    c <= '\u{FFFF}' && WORD.iter().any(|class| class.contains(c)) || JOINERS.contains(&c)
}

/// Returns the word characters of `\b`.
#[inline]
pub(super) fn boundary_word(parser: &mut Parser<'_>, span: &Range<usize>) -> Result<CharSet> {
    let word = parser.builder.tables(&WORD, false, span)?.union(&JOINERS.into_iter().collect());
    Ok(word.intersection(&CharSet::from_iter([0..=0xFFFF_u32])))
}

/// Builds a node for the class of `units`, which is written from `start` to the cursor.
#[inline]
pub(super) fn of_units(parser: &mut Parser<'_>, units: &CharSet, start: usize) -> Result<Expr> {
    let span = parser.since(start);
    let set = surrogates::with_whole_pairs(units, &mut parser.builder, &span)?;
    parser.class_since(set, start)
}

/// Parses the rest of the escape at `start`, whose `letter` has been consumed.
#[inline]
pub(super) fn escape(parser: &mut Parser<'_>, letter: char, start: usize) -> Result<Member> {
    if let Some((class, negated)) = sets::shorthand(letter) {
        let classes = if class == BuiltinClass::Word { &WORD[..] } else { &[class.class()] };
        let span = parser.since(start);
        return parser.builder.tables(classes, negated, &span).map(Member::Set);
    }
    let (code_point, form) = match letter {
        'p' | 'P' => return property(parser, start).map(Member::Set),
        'x' => (parser.hex(2), r"`\xHH`"),
        'u' => (parser.hex(4), r"`\uHHHH`"),
        'c' => (
            parser.caret_control().filter(|&it| it < 0x20),
            r"`\c` and a letter, or one of `@[\]^_`",
        ),
        '0'..='7' => {
            parser.at -= 1;
            return Ok(Member::CodePoint(parser.digits(8, 3).unwrap_or(0) & 0xFF));
        }
        'b' => return Ok(Member::CodePoint(0x8)),
        'e' => return Ok(Member::CodePoint(0x1B)),
        _ if is_name_character(letter) => {
            return c_escape(letter)
                .map(Member::CodePoint)
                .ok_or_else(|| parser.unknown_escape(start));
        }
        _ => return Ok(Member::CodePoint(letter.into())),
    };
    parser.well_formed(code_point, form, start)
}

/// Parses the rest of `\p{…}`. Where case is ignored, a block takes the other cases of its members,
/// and a category of cased letters takes all three.
#[inline]
fn property(parser: &mut Parser<'_>, start: usize) -> Result<CharSet> {
    if !parser.looking_at("{") {
        return Err(parser.error(start, r"expected a property in braces, as in `\p{L}`"));
    }
    let (query, folding) = (parser.query(start)?, parser.folding());
    if folding.is_some() && matches!(query.text, "Lu" | "Ll" | "Lt") {
        return parser.builder.queried(CategoryGroup::CasedLetter.class(), &query);
    }
    let set = properties::DOTNET.members(parser, &query)?;
    parser.builder.closed(set, folding.filter(|_| query.text.starts_with("Is")), &query.span)
}

/// Parses the rest of the class that opens at `start`. It may end with a subtraction: `[a-z-[aeiou]]`.
#[inline]
pub(super) fn bracket(parser: &mut Parser<'_>, start: usize) -> Result<CharSet> {
    parser.descend(start)?;
    let negated = parser.eat("^");
    let (first_member, mut members, mut subtracted) =
        (parser.at, Members::default(), CharSet::new());
    while parser.at == first_member || !parser.eat("]") {
        let from = parser.at;
        if from == first_member || !parser.eat("-[") {
            members.add_next(parser, start)?;
            continue;
        }
        subtracted = bracket(parser, from + 1)?;
        if parser.peek().is_some_and(|c| c != ']') {
            return Err(
                parser.error(from, "a subtraction must come last in its brackets; move it there")
            );
        }
    }
    parser.ascend();
    let (span, folding) = (parser.since(start), parser.folding());
    members.classes.add(&parser.builder.closed(members.listed.into_set(), folding, &span)?);
    parser
        .builder
        .paid(negated_if(negated, members.classes.into_set()).difference(&subtracted), &span)
}

#[derive(Default)]
struct Members {
    /// The characters and ranges, which take their other cases.
    listed: Union,
    classes: Union,
}

impl Members {
    /// Adds the character, the range or the class at the cursor, in the brackets that open at `bracket`.
    #[inline]
    fn add_next(&mut self, parser: &mut Parser<'_>, bracket: usize) -> Result<()> {
        out_of_line(move || {
            let start = parser.at;
            let mut first = match next(parser, bracket)? {
                Member::CodePoint(first) => first,
                Member::Set(set) => {
                    self.classes.add(&set);
                    return Ok(());
                }
            };
            loop {
                // Only the second half of a surrogate pair can start a range, and only the first can end one.
                if let Some([high, low]) = surrogates::split(first) {
                    self.listed.add_range(high..=high);
                    first = low;
                }
                let is_escaped_hyphen = &parser.text[parser.since(start)] == r"\-";
                if is_escaped_hyphen
                    || parser.looking_at("-]")
                    || parser.looking_at("-[")
                    || !parser.eat("-")
                {
                    self.listed.add_range(first..=first);
                    return Ok(());
                }
                let Member::CodePoint(last) = next(parser, bracket)? else {
                    return Err(parser.class_in_range(start));
                };
                let halves = surrogates::split(last);
                self.listed.add_range(sets::range(
                    first,
                    halves.map_or(last, |[high, _]| high),
                    parser.since(start),
                )?);
                let Some([_, low]) = halves else { return Ok(()) };
                first = low;
            }
        })
    }
}

#[inline]
fn next(parser: &mut Parser<'_>, bracket: usize) -> Result<Member> {
    let start = parser.at;
    match parser.bump().ok_or_else(|| parser.unclosed_bracket(bracket))? {
        '\\' => parser.escaped(start).and_then(|letter| escape(parser, letter, start)),
        c => Ok(Member::CodePoint(c.into())),
    }
}
