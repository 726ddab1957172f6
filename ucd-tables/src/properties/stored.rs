//! Reads a generated property whose values come from a list.
//!
//! A table gives each code point an *entry*. Usually the entry is the number of its value. Where a
//! code point can be in the classes of several values, as with Script_Extensions, Age and the
//! category groups, a bit *matrix* says which values each entry has.

use ucd_generated::catalog::TRUTH_NAMES;
use ucd_generated::schema::{ValueList, Values};

use crate::layout::code_point::CodePoint;
use crate::layout::strings::Strings;
use crate::layout::table::{Table, search};
use crate::properties::alias_map::Aliases;

/// The value that the members of a binary property or class have.
pub(crate) const YES: u16 = 1;

type Lookup = fn(CodePoint) -> u32;

/// A generated property, with the code that is specialised to its constant-time table.
#[derive(Clone, Copy)]
pub(crate) struct Stored {
    pub(crate) values: &'static Values,
    pub(crate) lookup: Option<Lookup>,
}

/// Returns the constant-time table if there is one, and otherwise the run-length table.
pub(crate) const fn table(lookup: Option<&'static [u8]>, runs: &'static [u8]) -> Table<'static> {
    Table::read(if let Some(lookup) = lookup { lookup } else { runs })
}

/// The table of a generated static, as a constant. Only that table gets linked.
macro_rules! table_of {
    ($($values:ident)::+) => {
        const {
            let values = &ucd_generated::$($values)::+;
            $crate::properties::stored::table(values.lookup, values.runs)
        }
    };
}

/// The [`Stored`] of a generated static.
macro_rules! stored {
    ($($values:ident)::+) => {
        const {
            let values = &ucd_generated::$($values)::+;
            $crate::properties::stored::Stored {
                values,
                lookup: match values.lookup {
                    Some(_) => Some(|code_point| $crate::properties::stored::table_of!($($values)::+).get(code_point)),
                    None => None,
                },
            }
        }
    };
}

pub(crate) use {stored, table_of};

macro_rules! define_lookups {
    ($($(#[$feature:meta])* $entry:literal => $module:ident::$item:ident;)*) => {
        /// Returns the specialized lookup of a catalog entry. It links every constant-time table,
        /// so only code that resolves names may call it.
        #[inline]
        fn lookup_of(entry: u8) -> Option<Lookup> {
            match entry {
                $($(#[$feature])* $entry => stored!($module::$item).lookup,)*
                _ => None,
            }
        }
    };
}

ucd_generated::hot_tables!(define_lookups);

impl Stored {
    /// Wraps a property that was found in the catalog at run time.
    #[inline]
    pub(crate) fn found(values: &'static Values) -> Self {
        Self { values, lookup: lookup_of(values.entry) }
    }

    /// Returns the entry of `code_point`: its value or, in a set-valued property, the number of its
    /// set.
    #[inline]
    pub(crate) fn entry(self, code_point: CodePoint) -> u32 {
        match self.lookup {
            Some(lookup) => lookup(code_point),
            None => search(self.values.runs, code_point),
        }
    }

    /// Whether a code point with `entry` is in the class of `value`.
    #[inline]
    pub(crate) fn holds(self, value: u16, entry: u32) -> bool {
        match self.values.list {
            Some(ValueList { matrix: Some(matrix), .. }) => in_matrix(*matrix, value, entry),
            _ => u32::from(value) == entry,
        }
    }

    pub(crate) fn value_names(self) -> Strings<'static> {
        Strings::read(self.values.list.map_or(TRUTH_NAMES, |list| list.names))
    }

    pub(crate) fn aliases_of(self, value: u16) -> Aliases {
        Aliases(self.value_names().get(value.into()))
    }
}

/// Returns a property's matrix. Call it in a `const` block, so that nothing else is linked.
pub(crate) const fn matrix(values: &Values) -> (usize, &'static [u8]) {
    match values.list {
        Some(ValueList { matrix: Some(matrix), .. }) => *matrix,
        _ => panic!("the property has no matrix"),
    }
}

/// Returns the names of a property's values. Call it in a `const` block, so that nothing else is
/// linked.
pub(crate) const fn value_names(values: &Values) -> Strings<'static> {
    match values.list {
        Some(list) => Strings::read(list.names),
        None => panic!("the property has no list"),
    }
}

/// Returns the index of the byte with the bit for `value` and `entry`, in a matrix of `entries`
/// columns.
#[inline(always)]
pub(crate) const fn matrix_place(entries: usize, value: u16, entry: u32) -> usize {
    value as usize / 8 * entries + entry as usize
}

#[inline(always)]
pub(crate) const fn in_matrix((entries, bits): (usize, &[u8]), value: u16, entry: u32) -> bool {
    bits[matrix_place(entries, value, entry)] & 1 << (value % 8) != 0
}
