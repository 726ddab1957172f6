//! The unions of general categories that have names of their own.

use core::fmt;

use ucd_generated::basic::{GENERAL_CATEGORY, GENERAL_CATEGORY_KEYS};

use crate::GeneralCategory;
use crate::classes::class::Class;
use crate::classes::resolve::find_value;
use crate::properties::alias_map::Aliases;
use crate::properties::stored::{in_matrix, matrix, stored, value_names};

macro_rules! define {
    ($($(#[$doc:meta])* $variant:ident $(= $value:literal)?,)*) => {
        /// A group of general categories, such as `L` for all letters. `Display` prints its long
        /// name.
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

        impl CategoryGroup {
            /// Every group of categories.
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];
        }
    };
}

ucd_generated::category_groups!(define);

impl CategoryGroup {
    /// Returns the group with this name or alias, or `None` if there is none.
    ///
    /// Matching ignores case, whitespace, `_`, `-` and a leading `is` (UAX44-LM3). A single
    /// category, such as `Lu`, is not a group.
    ///
    /// ```
    /// use ucd_tables::CategoryGroup;
    /// assert_eq!(CategoryGroup::from_name("cased letter"), Some(CategoryGroup::CasedLetter));
    /// assert_eq!(CategoryGroup::from_name("Lu"), None);
    /// ```
    #[inline]
    pub fn from_name(name: &str) -> Option<Self> {
        let value = find_value(&GENERAL_CATEGORY_KEYS, name)?;
        Self::ALL.iter().copied().find(|&group| group as u16 == value)
    }

    #[inline]
    fn names(self) -> Aliases {
        Aliases(const { value_names(&GENERAL_CATEGORY) }.get(self as u32))
    }

    /// Returns the group's long name in PropertyValueAliases.txt.
    ///
    /// ```
    /// assert_eq!(ucd_tables::CategoryGroup::CasedLetter.long_name(), "Cased_Letter");
    /// ```
    #[inline]
    pub fn long_name(self) -> &'static str {
        self.names().long()
    }

    /// Returns the group's abbreviated name.
    ///
    /// ```
    /// assert_eq!(ucd_tables::CategoryGroup::Separator.short_name(), "Z");
    /// ```
    #[inline]
    pub fn short_name(self) -> &'static str {
        self.names().short()
    }

    /// Returns all the group's names: the long one, the short one, and any others.
    ///
    /// ```
    /// assert!(ucd_tables::CategoryGroup::Mark.aliases().eq(["Mark", "M", "Combining_Mark"]));
    /// ```
    #[inline]
    pub fn aliases(self) -> impl Iterator<Item = &'static str> + Clone {
        self.names().iter()
    }

    /// Returns whether the category of `character` is in the group.
    ///
    /// ```
    /// assert!(ucd_tables::CategoryGroup::Mark.contains('\u{301}'));
    /// ```
    #[inline(always)]
    pub const fn contains(self, character: char) -> bool {
        self.includes(GeneralCategory::of(character))
    }

    /// Returns whether `category` is in the group.
    ///
    /// ```
    /// use ucd_tables::{CategoryGroup, GeneralCategory};
    /// assert!(CategoryGroup::Other.includes(GeneralCategory::Surrogate));
    /// ```
    #[inline(always)]
    pub const fn includes(self, category: GeneralCategory) -> bool {
        in_matrix(const { matrix(&GENERAL_CATEGORY) }, self as u16, category as u32)
    }

    /// Returns the class of code points whose category is in the group.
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
        formatter.pad(self.long_name())
    }
}
