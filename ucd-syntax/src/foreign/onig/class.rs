//! The brackets of Oniguruma and Ruby, which nest and have `&&`.
//!
//! Where case is ignored, only the outermost brackets take the other cases of their members, and they do so
//! before their own negation. So `(?i)[^[^k]]` matches nothing: the inner class has `K`, which brings in `k`.

use std::collections::VecDeque;

use ucd_tables::{BuiltinClass, CharSet};

use super::Onig;
use super::escape::{HIGHEST_CODE, Spelt, not_a_character};
use super::sets::{Named, Place};
use crate::Folding;
use crate::error::Result;
use crate::foreign::parser::Parser;
use crate::foreign::sets::{self, negated_if};
use crate::out_of_line::out_of_line;
use crate::tree::{Expr, Union};

/// The longest text between `[:` and `:]` that Ruby takes for the name of a POSIX class.
const LONGEST_POSIX_NAME: usize = 20;

/// The members of a class, before any other cases are added.
struct Members {
    all: CharSet,
    /// Those that may bring in a case from the other side of U+0080, as `k` does the Kelvin sign. Ruby
    /// leaves out those of `\w` and `[:ascii:]`. It is kept only where that can show.
    crossing: Option<CharSet>,
}

enum Token {
    Character(Spelt),
    Hyphen,
    Class(Named),
    Open,
    And,
    Close,
}

/// One operand of `&&`, as far as it has been read.
#[derive(Default)]
struct Operand {
    /// The members that may bring in a case from the other side of U+0080.
    crossing: Union,
    others: Union,
    /// What came last, if a `-` after it could make a range.
    last: Option<RangeStart>,
}

enum RangeStart {
    /// A character, and its offset in the pattern.
    Character(Spelt, usize),
    Class,
}

impl Onig {
    /// Parses the rest of the outermost class, which opens at `start`.
    #[inline]
    pub(super) fn bracket(self, parser: &mut Parser<'_>, start: usize) -> Result<Expr> {
        let negated = parser.eat("^");
        let Members { all, crossing } = self.members(parser, start)?;
        let (span, folding) = (&parser.since(start), parser.folding());
        let set = match crossing {
            None => parser.builder.closed(all, folding, span)?,
            Some(crossing) => {
                let across = parser.builder.closed(crossing.intersection(&all), folding, span)?;
                parser.builder.closed(all, Some(Folding::Restricted), span)?.union(&across)
            }
        };
        parser.class_since(negated_if(negated, set), start)
    }

    /// Parses the members and the `]` of the class that opens at `start`.
    #[inline]
    fn members(self, parser: &mut Parser<'_>, start: usize) -> Result<Members> {
        parser.descend(start)?;
        let (mut left, mut operand, mut queue) =
            (None::<Members>, Operand::default(), VecDeque::new());
        // A `]` that comes first is a member.
        if parser.eat("]") {
            queue.push_back(Spelt::Code(']'.into()));
        }
        loop {
            let from = parser.at;
            match self.token(parser, &mut queue, start)? {
                Token::Character(spelt) => operand.add(spelt, parser, from)?,
                Token::Hyphen => self.hyphen(parser, &mut operand, &mut queue, start)?,
                Token::Class(class) => operand.add_class(&class),
                Token::Open => {
                    let negated = parser.eat("^");
                    operand.add_nested(self.members(parser, from)?, negated);
                }
                token @ (Token::And | Token::Close) => {
                    let keeps_crossing = self == Self::Ruby && parser.folding().is_some();
                    let members = std::mem::take(&mut operand).intersect(left, keeps_crossing);
                    parser.builder.budget.spend_on_set(&members.all, &(start..from))?;
                    if matches!(token, Token::Close) {
                        parser.ascend();
                        return Ok(members);
                    }
                    left = Some(members);
                }
            }
        }
    }

    /// Reads what follows a `-`, and adds the range that it makes, or else the `-` itself.
    #[inline]
    fn hyphen(
        self,
        parser: &mut Parser<'_>,
        operand: &mut Operand,
        queue: &mut VecDeque<Spelt>,
        bracket: usize,
    ) -> Result<()> {
        out_of_line(move || {
            let (hyphen, from) = (Spelt::Code('-'.into()), parser.at - 1);
            let ends_operand =
                queue.is_empty() && (parser.looking_at("]") || parser.looking_at("&&"));
            let (first, start) = match operand.last.take() {
                Some(RangeStart::Character(first, start)) if !ends_operand => (first, start),
                Some(RangeStart::Class) if !ends_operand => return Err(parser.class_in_range(from)),
                _ => return operand.add(hyphen, parser, from),
            };
            let end = parser.at;
            let last = match self.token(parser, queue, bracket)? {
                Token::Character(last) => last,
                Token::Hyphen => hyphen,
                // Oniguruma forgets the `-` of `[a-[b]]`.
                Token::Open if self == Self::Oniguruma => {
                    parser.at = end;
                    return Ok(());
                }
                _ => return Err(parser.class_in_range(start)),
            };
            let number = |spelt| match spelt {
                Spelt::StrayByte(byte) => byte.into(),
                Spelt::Code(code) => code,
                Spelt::Hyphen => '-'.into(),
            };
            let range = sets::range(number(first), number(last), parser.since(start))?;
            // A range of single bytes matches no character that has several.
            let limit =
                if matches!(last, Spelt::StrayByte(_)) && !matches!(first, Spelt::Code(0x80..)) {
                    0x7F
                } else {
                    char::MAX.into()
                };
            if *range.start() <= limit {
                operand.crossing.add_range(*range.start()..=limit.min(*range.end()));
            }
            Ok(())
        })
    }

    /// Returns the next token of the class that opens at `bracket`. `queue` has the rest of an escape that
    /// spells several characters.
    #[inline]
    fn token(
        self,
        parser: &mut Parser<'_>,
        queue: &mut VecDeque<Spelt>,
        bracket: usize,
    ) -> Result<Token> {
        out_of_line(move || {
            let start = parser.at;
            if queue.is_empty() {
                match parser.bump().ok_or_else(|| parser.unclosed_bracket(bracket))? {
                    ']' => return Ok(Token::Close),
                    '-' => return Ok(Token::Hyphen),
                    '&' if parser.eat("&") => return Ok(Token::And),
                    '[' => return self.posix_or_open(parser, start),
                    '\\' => {
                        let letter = parser.escaped(start)?;
                        if let Some(class) =
                            self.class_escape(parser, letter, Place::InBrackets, start)?
                        {
                            return Ok(Token::Class(class));
                        }
                        queue.extend(self.characters(parser, letter, start)?);
                    }
                    c => return Ok(Token::Character(Spelt::Code(c.into()))),
                }
            }
            Ok(queue
                .pop_front()
                .filter(|&it| it != Spelt::Hyphen)
                .map_or(Token::Hyphen, Token::Character))
        })
    }

    /// Parses a POSIX class after the `[` at `start`, if one is there.
    #[inline]
    fn posix_or_open(self, parser: &mut Parser<'_>, start: usize) -> Result<Token> {
        let posix = parser.attempt(|cursor| {
            let negated = cursor.eat(":").then(|| cursor.eat("^"))?;
            let name = cursor.take_while(|c| match self {
                Self::Oniguruma => BuiltinClass::Alpha.contains(c),
                Self::Ruby => !matches!(c, ':' | ']'),
            });
            let fits = match self {
                Self::Oniguruma => negated || !name.is_empty(),
                Self::Ruby => name.chars().count() <= LONGEST_POSIX_NAME,
            };
            (fits && cursor.eat(":]")).then_some((name, negated))
        });
        if let Some((name, negated)) = posix {
            let class = self.posix(parser, name, start)?;
            return Ok(Token::Class(Named { set: negated_if(negated, class.set), ..class }));
        }
        // To Ruby, the `[` of what only resembles a POSIX class is a member.
        let is_member =
            self == Self::Ruby && parser.looking_at(":") && resembles_posix(&parser.rest()[1..]);
        Ok(if is_member { Token::Character(Spelt::Code('['.into())) } else { Token::Open })
    }
}

/// Returns whether the first `]` of `rest` that is not escaped has a `:` before it.
#[inline]
fn resembles_posix(rest: &str) -> bool {
    let (mut characters, mut after_colon) = (rest.chars(), false);
    while let Some(c) = characters.next() {
        match c {
            ']' => return after_colon,
            '\\' => _ = characters.next(),
            _ => {}
        }
        after_colon = c == ':';
    }
    false
}

impl Operand {
    /// Adds the character that is written from `start`, which may go on to start a range.
    #[inline]
    fn add(&mut self, spelt: Spelt, parser: &Parser<'_>, start: usize) -> Result<()> {
        match spelt {
            Spelt::Code(code) if code > HIGHEST_CODE => return Err(not_a_character(parser, start)),
            Spelt::Code(code) if code <= char::MAX.into() => self.crossing.add_range(code..=code),
            _ => {}
        }
        self.last = Some(RangeStart::Character(spelt, start));
        Ok(())
    }

    #[inline]
    fn add_class(&mut self, class: &Named) {
        if class.folds_across_ascii { &mut self.crossing } else { &mut self.others }
            .add(&class.set);
        self.last = Some(RangeStart::Class);
    }

    #[inline]
    fn add_nested(&mut self, Members { all, crossing }: Members, negated: bool) {
        out_of_line(move || {
            let all = negated_if(negated, all);
            crossing
                .into_iter()
                .for_each(|it| self.crossing.add(&negated_if(negated, it).intersection(&all)));
            self.others.add(&all);
            self.last = None;
        })
    }

    /// Returns the members that this operand shares with those to the `left` of its `&&`, if it has one.
    #[inline]
    fn intersect(self, left: Option<Members>, keeps_crossing: bool) -> Members {
        out_of_line(move || {
            let crossing = self.crossing.into_set();
            let all = self.others.into_set().union(&crossing);
            let crossing = keeps_crossing.then_some(crossing);
            let Some(left) = left else { return Members { all, crossing } };
            let crossing = crossing.zip(left.crossing).map(|(own, other)| own.intersection(&other));
            Members { all: all.intersection(&left.all), crossing }
        })
    }
}
