//! The binary properties, each as a constant named after it.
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

/// A property that a code point has or lacks.
///
/// Lookups are fastest when called on the constant itself. To choose a property at run time, keep
/// its [`class`](Self::class).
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
    /// Whether `character` has the property.
    ///
    /// ```
    /// const IS_LOWER: bool = ucd_tables::binary::LOWERCASE.contains('ß');
    /// assert!(IS_LOWER);
    /// ```
    #[inline(always)]
    pub const fn contains(self, character: char) -> bool {
        self.table.get(CodePoint::of(character)) != 0
    }

    /// The same for any code point. Numbers past U+10FFFF have no property.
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

    /// The code points that have the property.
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
