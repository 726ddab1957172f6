//! Constants for the binary (yes or no) properties, such as Alphabetic and White_Space.
//!
//! ```
//! use ucd_tables::binary::{ALPHABETIC, WHITE_SPACE};
//!
//! assert!(ALPHABETIC.contains('λ'));
//! assert_eq!(WHITE_SPACE.class().count(), 25);
//! ```

use core::fmt;

use crate::classes::class::Class;
use crate::layout::code_point::CodePoint;
use crate::layout::table::Table;
use crate::properties::stored::{Stored, YES, stored, table_of};

/// A binary property: one that each code point either has or lacks.
///
/// Lookups are fastest when called directly on one of this module's constants. To choose a property
/// at run time, store its [`class`](Self::class) instead.
///
/// ```
/// assert!(!ucd_tables::binary::UPPERCASE.contains('a'));
/// ```
#[derive(Clone, Copy)]
pub struct BinaryProperty {
    table: Table<'static>,
    stored: Stored,
}

impl BinaryProperty {
    /// Returns whether `character` has the property.
    ///
    /// ```
    /// const IS_LOWER: bool = ucd_tables::binary::LOWERCASE.contains('ß');
    /// assert!(IS_LOWER);
    /// ```
    #[inline(always)]
    pub const fn contains(self, character: char) -> bool {
        self.table.get(CodePoint::of(character)) != 0
    }

    /// Returns whether a code point, which may be a surrogate, has the property.
    ///
    /// A number above U+10FFFF has no property.
    ///
    /// ```
    /// assert!(ucd_tables::binary::NONCHARACTER_CODE_POINT.contains_u32(0xFFFF));
    /// ```
    #[inline(always)]
    pub const fn contains_u32(self, code_point: u32) -> bool {
        match CodePoint::new(code_point) {
            Some(code_point) => self.table.get(code_point) != 0,
            None => false,
        }
    }

    /// Returns the class of code points that have the property.
    ///
    /// ```
    /// assert_eq!(ucd_tables::binary::ASCII_HEX_DIGIT.class().count(), 22);
    /// ```
    #[inline]
    pub const fn class(self) -> Class {
        Class::of_value(self.stored, YES)
    }
}

impl fmt::Debug for BinaryProperty {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "BinaryProperty({})", self.class())
    }
}

macro_rules! define {
    ($($(#[$attribute:meta])* $module:ident::$item:ident;)*) => {$(
        $(#[$attribute])*
        pub const $item: BinaryProperty =
            BinaryProperty { table: table_of!($module::$item), stored: stored!($module::$item) };
    )*};
}

ucd_generated::binary_properties!(define);
