//! The contents of a table: a number for every code point, and the names of those numbers.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use ucd_tables::CharSet;

use crate::identifier::Words;

/// The number of code points.
pub(crate) const CODE_POINTS: u32 = 0x11_0000;

/// The kind of value that a table's lookup function returns.
///
/// ```
/// assert_eq!(ucd_emit::Kind::Enumerated.name(), "enumerated");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// A boolean: whether the code point is in a class, such as `XID_Start`.
    Class,
    /// A value of an enumeration, such as General_Category.
    Enumerated,
    /// A set of values, as for Script_Extensions. Each single member has a constant, and so does
    /// each set of several.
    Set,
    /// A number, such as a width or a combining class.
    Number,
    /// Another code point, such as the simple case folding.
    Mapping,
    /// A bit mask, with one bit for each of up to 32 classes.
    Masks,
}

impl Kind {
    /// Returns the name that `ucd emit --json` prints, such as `class`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Class => "class",
            Self::Enumerated => "enumerated",
            Self::Set => "set",
            Self::Number => "number",
            Self::Mapping => "mapping",
            Self::Masks => "masks",
        }
    }
}

/// A named value, for which the generated file declares a constant.
#[derive(Clone, Debug)]
pub(crate) struct Constant {
    pub(crate) name: String,
    /// The words of the constant's identifier.
    pub(crate) words: Words,
    pub(crate) number: u32,
}

impl Constant {
    pub(super) fn new(name: &str, number: u32) -> Self {
        Self { name: name.to_owned(), words: Words::of_value(name), number }
    }
}

#[derive(Clone)]
pub(crate) struct Content {
    pub(crate) kind: Kind,
    /// What the result is called in generated comments, such as "General_Category". It never
    /// contains user input.
    pub(crate) subject: String,
    /// The result for each code point.
    pub(crate) values: Vec<u32>,
    /// The result past U+10FFFF, unless this is a mapping.
    pub(crate) otherwise: u32,
    /// The named values, sorted by number.
    pub(crate) constants: Vec<Constant>,
    /// A `(set, member)` pair of value numbers for each member of each set of several.
    pub(crate) members: Vec<(u32, u32)>,
}

impl Content {
    /// Makes a table without constants, which gives 0 past U+10FFFF.
    pub(super) fn new(kind: Kind, subject: &str, values: Vec<u32>) -> Self {
        let subject = subject.to_owned();
        Self { kind, subject, values, otherwise: 0, constants: Vec::new(), members: Vec::new() }
    }

    pub(super) fn of_class(set: &CharSet) -> Self {
        Self::new(Kind::Class, "class", bits_of([set]))
    }

    pub(super) fn of_masks(classes: &[(&str, CharSet)]) -> Self {
        let values = bits_of(classes.iter().map(|(_, set)| set));
        let constant = |(bit, (label, _)): (usize, &(&str, _))| Constant {
            words: Words::of_identifier(label),
            ..Constant::new(label, 1 << bit)
        };
        let constants = classes.iter().enumerate().map(constant).collect();
        Self { constants, ..Self::new(Kind::Masks, "classes", values) }
    }

    /// Returns the names that [`Summary::values`](crate::Summary::values) lists. A number without a
    /// name is named by its digits.
    pub(crate) fn value_names(&self) -> Vec<String> {
        if self.kind != Kind::Number {
            return self.constants.iter().map(|constant| constant.name.clone()).collect();
        }
        let named = BTreeMap::from_iter(
            self.constants.iter().map(|constant| (constant.number, &constant.name)),
        );
        let name =
            |number| named.get(&number).map_or_else(|| number.to_string(), |&name| name.clone());
        match self.values.iter().chain(named.keys()).chain([&self.otherwise]).max() {
            Some(&most @ ..=255) => (0..=most).map(name).collect(),
            _ => Vec::new(),
        }
    }
}

/// Returns a mask for each code point, with a bit for each of `sets` that contains it.
fn bits_of<'a>(sets: impl IntoIterator<Item = &'a CharSet>) -> Vec<u32> {
    let mut values = vec![0; CODE_POINTS as usize];
    for (bit, set) in sets.into_iter().enumerate() {
        for range in set.ranges() {
            values[indices(&range)].iter_mut().for_each(|value| *value |= 1 << bit);
        }
    }
    values
}

pub(super) fn indices(range: &RangeInclusive<u32>) -> RangeInclusive<usize> {
    *range.start() as usize..=*range.end() as usize
}
