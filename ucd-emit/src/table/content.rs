//! What a table holds: a number for every code point, and the names of those numbers.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use ucd_tables::CharSet;

use crate::identifier::Words;

/// How many code points there are.
pub(crate) const CODE_POINTS: u32 = 0x11_0000;

/// What a table's function gives.
///
/// ```
/// assert_eq!(ucd_emit::Kind::Enumerated.name(), "enumerated");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// A boolean.
    Class,
    /// One value of a list.
    Enumerated,
    /// One value of a list that has each single member of a set, and then each set of several.
    Set,
    /// A number.
    Number,
    /// A code point.
    Mapping,
    /// A bit for each of some classes.
    Masks,
}

impl Kind {
    /// The name that `ucd emit --json` prints.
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

/// A result that has a name.
#[derive(Clone, Debug)]
pub(crate) struct Constant {
    pub(crate) name: String,
    /// What its identifier is made of.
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
    /// What the result is, for a comment, as in "General_Category". It holds no text of the user's.
    pub(crate) subject: String,
    /// The result for each code point.
    pub(crate) values: Vec<u32>,
    /// The result past U+10FFFF, unless this is a mapping.
    pub(crate) otherwise: u32,
    /// In the order of their numbers.
    pub(crate) constants: Vec<Constant>,
    /// The number of each set of several members, with that of each member.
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

    /// The names that [`Summary::values`](crate::Summary::values) lists. A number without a name
    /// is named by its digits.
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

/// For each code point, a bit for each of `sets` that holds it.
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
