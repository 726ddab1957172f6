//! The unions of general categories that have names of their own.

use core::fmt;

use ucd_generated::basic::GENERAL_CATEGORY;

use crate::GeneralCategory;
use crate::classes::class::Class;
use crate::properties::alias_map::Aliases;
use crate::properties::stored::{in_matrix, matrix, stored, value_names};

macro_rules! define {
    ($($(#[$doc:meta])* $variant:ident $(= $value:literal)?,)*) => {
        /// A group of general categories, such as `L`. `Display` prints its long name.
        ///
        /// ```
        /// use ucd_tables::CategoryGroup;
        /// assert!(CategoryGroup::Punctuation.contains('¿'));
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum CategoryGroup {
            $($(#[$doc])* $variant $(= $value)?,)*
        }
    };
}

ucd_generated::category_groups!(define);

impl CategoryGroup {
    /// Whether the category of `character` is in the group.
    ///
    /// ```
    /// assert!(ucd_tables::CategoryGroup::Mark.contains('\u{301}'));
    /// ```
    #[inline(always)]
    pub const fn contains(self, character: char) -> bool {
        self.includes(GeneralCategory::of(character))
    }

    /// Whether `category` is in the group.
    ///
    /// ```
    /// use ucd_tables::{CategoryGroup, GeneralCategory};
    /// assert!(CategoryGroup::Other.includes(GeneralCategory::Surrogate));
    /// ```
    #[inline(always)]
    pub const fn includes(self, category: GeneralCategory) -> bool {
        in_matrix(const { matrix(&GENERAL_CATEGORY) }, self as u16, category as u32)
    }

    /// The code points of all its categories.
    ///
    /// ```
    /// assert_eq!(ucd_tables::CategoryGroup::Letter.class().span("été 1"), 5);
    /// ```
    #[inline]
    pub const fn class(self) -> Class {
        Class::of_value(stored!(basic::GENERAL_CATEGORY), self as u16)
    }
}

impl fmt::Display for CategoryGroup {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(Aliases(const { value_names(&GENERAL_CATEGORY) }.get(*self as u32)).long())
    }
}
