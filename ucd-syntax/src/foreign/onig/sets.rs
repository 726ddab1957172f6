//! The members of the shorthand classes, POSIX classes and properties of Oniguruma and Ruby.

use std::ops::Range;

use ucd_tables::{BuiltinClass, CategoryGroup, CharSet, Class};

use super::Onig;
use crate::error::Result;
use crate::foreign::flags::Flags;
use crate::foreign::parser::Parser;
use crate::foreign::properties::{self, squeezed};
use crate::foreign::sets::{self, negated_if};
use crate::members::members_of;

/// The numbers of Latin-1 that are not digits. Outside brackets they are word characters, as there both
/// engines look Latin-1 up in a table of its own.
const LATIN_1_NUMBERS: &str = "²³¹¼½¾";

/// Whether a class stands inside brackets.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    Alone,
    InBrackets,
}

/// The members of a class that has a name.
pub(super) struct Named {
    pub(super) set: CharSet,
    /// Whether Ruby, where it ignores case, lets a member bring in a case from the other side of U+0080.
    pub(super) folds_across_ascii: bool,
}

/// Returns the flag that makes `class` ASCII, besides that for all POSIX classes.
#[inline]
fn own_ascii_flag(class: BuiltinClass) -> Flags {
    match class {
        BuiltinClass::Digit => Flags::ASCII_DIGIT,
        BuiltinClass::Space => Flags::ASCII_SPACE,
        BuiltinClass::Word => Flags::ASCII_WORD,
        _ => Flags::NONE,
    }
}

impl Onig {
    /// Returns the class that `letter` names after the backslash at `start`, if it names one.
    #[inline]
    pub(super) fn class_escape(
        self,
        parser: &mut Parser<'_>,
        letter: char,
        place: Place,
        start: usize,
    ) -> Result<Option<Named>> {
        let (class, negated) = match letter {
            'p' | 'P' if parser.looking_at("{") => {
                return self.property(parser, place, start).map(Some);
            }
            'h' | 'H' => (BuiltinClass::Xdigit, letter == 'H'),
            _ => match sets::shorthand(letter) {
                Some(shorthand) => shorthand,
                None => return Ok(None),
            },
        };
        let is_ascii = parser.flags.has(own_ascii_flag(class).with(Flags::ASCII_POSIX));
        let set = self.builtin(parser, class, is_ascii, place, &parser.since(start))?;
        Ok(Some(Named {
            set: negated_if(negated, set),
            folds_across_ascii: class != BuiltinClass::Word,
        }))
    }

    /// Returns the word characters of `\b`.
    #[inline]
    pub(super) fn boundary_word(
        self,
        parser: &mut Parser<'_>,
        span: &Range<usize>,
    ) -> Result<CharSet> {
        let is_ascii = self.is_posix_ascii(parser.flags, BuiltinClass::Word);
        self.builtin(parser, BuiltinClass::Word, is_ascii, Place::Alone, span)
    }

    /// Returns the members of `[:name:]`, which is written from `start` to the cursor.
    #[inline]
    pub(super) fn posix(self, parser: &mut Parser<'_>, name: &str, start: usize) -> Result<Named> {
        if name == "ascii" {
            return Ok(Named { set: Class::ASCII.into(), folds_across_ascii: false });
        }
        let class =
            BuiltinClass::from_posix_name(name).ok_or_else(|| parser.unknown_posix_class(start))?;
        let is_ascii = self.is_posix_ascii(parser.flags, class);
        let set = self.builtin(parser, class, is_ascii, Place::InBrackets, &parser.since(start))?;
        Ok(Named { set, folds_across_ascii: class != BuiltinClass::Word && !is_ascii })
    }

    #[inline]
    fn is_posix_ascii(self, flags: Flags, class: BuiltinClass) -> bool {
        flags.has(Flags::ASCII_POSIX) || self == Self::Oniguruma && flags.has(own_ascii_flag(class))
    }

    /// Parses the rest of the `\p{…}` at `start`.
    #[inline]
    fn property(self, parser: &mut Parser<'_>, place: Place, start: usize) -> Result<Named> {
        let query = parser.query(start)?.with_caret_applied();
        let name = squeezed(query.text);
        let class = match (self, name.as_str()) {
            (Self::Oniguruma, "posixpunct") | (Self::Ruby, "xposixpunct") => {
                Some(BuiltinClass::Punct)
            }
            // This is an alias of the category P, which has no symbols.
            (_, "punct") => None,
            (_, name) => BuiltinClass::from_posix_name(name),
        };
        let set = match (self, class) {
            (Self::Oniguruma, None) => properties::ONIGURUMA.members(parser, &query)?,
            (Self::Ruby, None) => properties::RUBY.members(parser, &query)?,
            (_, Some(class)) => {
                // In Ruby no flag changes a property, nor does its place.
                let is_ascii = self == Self::Oniguruma && self.is_posix_ascii(parser.flags, class);
                let place = if self == Self::Ruby { Place::InBrackets } else { place };
                negated_if(
                    query.negated,
                    self.builtin(parser, class, is_ascii, place, &query.span)?,
                )
            }
        };
        let folds_across_ascii = name != "ascii";
        // Oniguruma adds no other cases to a property outside brackets.
        let folds = self == Self::Ruby && place == Place::Alone && folds_across_ascii;
        let folding = parser.folding().filter(|_| folds);
        let set =
            parser.builder.closed_before_negation(set, query.negated, folding, &query.span)?;
        Ok(Named { set, folds_across_ascii })
    }

    #[inline]
    fn builtin(
        self,
        parser: &mut Parser<'_>,
        class: BuiltinClass,
        is_ascii: bool,
        place: Place,
        span: &Range<usize>,
    ) -> Result<CharSet> {
        if is_ascii || class == BuiltinClass::Xdigit {
            return Ok(sets::ascii(class));
        }
        let classes: &[Class] = match (self, class) {
            (Self::Oniguruma, BuiltinClass::Punct) => {
                &[CategoryGroup::Punctuation.class(), CategoryGroup::Symbol.class()]
            }
            _ => &[class.class()],
        };
        let mut set = parser.builder.tables(classes, false, span)?;
        match class {
            BuiltinClass::Punct => set = set.union(&sets::ascii(class)),
            BuiltinClass::Word if self == Self::Oniguruma => {
                set = set.difference(&members_of(ucd_tables::binary::JOIN_CONTROL.class()));
            }
            _ => {}
        }
        if class == BuiltinClass::Word && place == Place::Alone {
            set = set.union(&LATIN_1_NUMBERS.chars().collect());
        }
        Ok(set)
    }
}
