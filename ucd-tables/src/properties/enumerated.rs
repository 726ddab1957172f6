//! Enums for the properties whose values come from a fixed list, such as Script and Block.
//!
//! ```
//! use ucd_tables::enumerated::{Block, EastAsianWidth};
//!
//! assert_eq!(Block::of('λ').long_name(), "Greek_And_Coptic");
//! assert_eq!(EastAsianWidth::from_name("w"), Some(EastAsianWidth::Wide));
//! ```
//!
//! Every enum has the same items. For [`GeneralCategory`] they are:
//!
//! | Item | Gives |
//! |---|---|
//! | [`of`](GeneralCategory::of), [`of_u32`](GeneralCategory::of_u32) | the value of a character or code point |
//! | [`from_name`](GeneralCategory::from_name) | the value with a given name or alias |
//! | [`long_name`](GeneralCategory::long_name), [`short_name`](GeneralCategory::short_name), [`aliases`](GeneralCategory::aliases) | the names of a value |
//! | [`class`](GeneralCategory::class) | the code points that have a value |
//! | [`ALL`](GeneralCategory::ALL) | every value |
//!
//! A new version of Unicode adds variants and renumbers them, so store a value by its name and
//! never as `value as u8`. Only in [`Age`] does the order of the variants mean anything.

use core::fmt;

use crate::classes::class::Class;
use crate::classes::resolve::find_value;
use crate::layout::code_point::CodePoint;
use crate::layout::table::Table;
use crate::properties::alias_map::Aliases;
use crate::properties::stored::{stored, value_names};

/// Builds a doc example that imports the enum `$name`, from pieces of one line of code.
macro_rules! example {
    ($name:ident, $($piece:expr),*) => {
        concat!("\n```\nuse ucd_tables::enumerated::", stringify!($name), ";\n", $($piece,)* "\n```")
    };
}

/// Spells the path of a variant, for a doc example.
macro_rules! variant {
    ($name:ident, $variant:ident) => {
        concat!(stringify!($name), "::", stringify!($variant))
    };
}

/// Defines a property's enum, and the methods that do not read the table of code points.
macro_rules! define_enum {
    (
        $(#[doc = $doc:literal])*
        $name:ident: $integer:ident = $module:ident::$item:ident, $keys:ident,
        example(
            $character:literal, $code_point:literal, $value:ident,
            $long:literal, $short:literal, $aliases:tt
        ) {
            $($(#[$variant_doc:meta])* $variant:ident,)*
        }
    ) => {
        $(#[doc = $doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr($integer)]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$variant_doc])* $variant,)*
        }

        impl $name {
            /// Every value of the property.
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];

            /// Returns the value with this name or alias, or `None` if there is none.
            ///
            /// Matching ignores case, whitespace, `_`, `-` and a leading `is` (UAX44-LM3).
            #[doc = example!($name, "assert_eq!(", stringify!($name), "::from_name(", stringify!($short), "), Some(", variant!($name, $value), "));")]
            #[inline]
            pub fn from_name(name: &str) -> Option<Self> {
                let value = find_value(&ucd_generated::$module::$keys, name)?;
                Self::ALL.get(usize::from(value)).copied()
            }

            #[inline]
            fn names(self) -> Aliases {
                Aliases(const { value_names(&ucd_generated::$module::$item) }.get(self as u32))
            }

            /// Returns the value's long name in PropertyValueAliases.txt, which `Display` also
            /// prints.
            #[doc = example!($name, "assert_eq!(", variant!($name, $value), ".long_name(), ", stringify!($long), ");")]
            #[inline]
            pub fn long_name(self) -> &'static str {
                self.names().long()
            }

            /// Returns the value's abbreviated name.
            #[doc = example!($name, "assert_eq!(", variant!($name, $value), ".short_name(), ", stringify!($short), ");")]
            #[inline]
            pub fn short_name(self) -> &'static str {
                self.names().short()
            }

            /// Returns all the value's names: the long one, the short one if it differs, and any
            /// others.
            #[doc = example!($name, "assert!(", variant!($name, $value), ".aliases().eq(", stringify!($aliases), "));")]
            #[inline]
            pub fn aliases(self) -> impl Iterator<Item = &'static str> + Clone {
                self.names().iter()
            }

            /// Returns the class of code points that `\p{property=value}` matches.
            #[doc = example!($name, "assert!(", variant!($name, $value), ".class().contains(", stringify!($character), "));")]
            #[inline]
            pub const fn class(self) -> Class {
                Class::of_value(stored!($module::$item), self as u16)
            }
        }

        impl fmt::Display for $name {
            #[inline]
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.pad(self.long_name())
            }
        }
    };
}

/// Defines the enum of each enumerated property.
///
/// `enumerated_properties!`, in `ucd_generated`, is only a list. It calls this macro with one entry
/// for each property, such as:
///
/// ```text
/// #[cfg(feature = "age")]
/// Age: u8 = age::AGE, AGE_KEYS, AGE_DIRECT,
/// example('λ', 0x3BB, V1_1, "V1_1", "1.1", ["V1_1", "1.1"]) { V1_1, V2_0, … }
/// ```
///
/// `AGE` has the names and classes of the values, `AGE_KEYS` maps a loosely matched name to a
/// value, and `AGE_DIRECT` maps a code point to a value. All three are in `ucd_generated::age`, and
/// number the values in the order of the list. `example` is a character with its value and that
/// value's names, which the generator took from the UCD for the doc examples.
///
/// The entry expands to the following, with the entry's `cfg` on each item:
///
/// ```text
/// #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
/// #[repr(u8)]
/// #[non_exhaustive]
/// pub enum Age { V1_1, V2_0, … }
///
/// impl Age {
///     pub const ALL: &'static [Self] = &[Self::V1_1, Self::V2_0, …];
///     pub const fn of(character: char) -> Self;                             // reads AGE_DIRECT
///     pub const fn of_u32(code_point: u32) -> Option<Self>;                 // reads AGE_DIRECT
///     pub fn from_name(name: &str) -> Option<Self>;                         // reads AGE_KEYS
///     pub fn long_name(self) -> &'static str;                               // these four read AGE
///     pub fn short_name(self) -> &'static str;
///     pub fn aliases(self) -> impl Iterator<Item = &'static str> + Clone;
///     pub const fn class(self) -> Class;
/// }
///
/// impl Display for Age { /* the long name */ }
/// ```
macro_rules! define_enumerated {
    ($(
        $(#[cfg($feature:meta)])? $(#[doc = $doc:literal])*
        $name:ident: $integer:ident = $module:ident::$item:ident, $keys:ident, $table:ident,
        example(
            $character:literal, $code_point:literal, $value:ident,
            $long:literal, $short:literal, $aliases:tt
        ) $variants:tt
    )*) => {$(
        $(#[cfg($feature)])?
        define_enum! {
            $(#[doc = $doc])* $name: $integer = $module::$item, $keys,
            example($character, $code_point, $value, $long, $short, $aliases) $variants
        }

        $(#[cfg($feature)])?
        impl $name {
            /// Returns the value of this property for `character`.
            #[doc = example!($name, "assert_eq!(", stringify!($name), "::of(", stringify!($character), "), ", variant!($name, $value), ");")]
            #[inline(always)]
            pub const fn of(character: char) -> Self {
                Self::read(CodePoint::of(character))
            }

            /// Returns the value of this property for any code point, or `None` above U+10FFFF.
            #[doc = example!($name, "assert_eq!(", stringify!($name), "::of_u32(", stringify!($code_point), "), Some(", variant!($name, $value), "));")]
            #[inline(always)]
            pub const fn of_u32(code_point: u32) -> Option<Self> {
                match CodePoint::new(code_point) {
                    Some(code_point) => Some(Self::read(code_point)),
                    None => None,
                }
            }

            #[inline(always)]
            #[allow(unsafe_code)]
            const fn read(code_point: CodePoint) -> Self {
                let value = const { Table::read(&ucd_generated::$module::$table) }.get(code_point);
                debug_assert!((value as usize) < Self::ALL.len());
                // SAFETY: the table and the variants are generated from one list, numbered from 0.
                unsafe { core::mem::transmute::<$integer, Self>(value as $integer) }
            }
        }
    )*};
}

ucd_generated::enumerated_properties!(define_enumerated);

/// Defines `IdentifierType` as `define_enumerated!` would, except that a code point has a set of
/// values. The list is empty if the source files lack the property.
macro_rules! define_identifier_type {
    ($(
        #[cfg($feature:meta)] $(#[doc = $doc:literal])*
        $name:ident: $integer:ident = $module:ident::$item:ident, $keys:ident, $table:ident,
        example $example:tt $variants:tt
    )?) => {$(
        #[cfg($feature)]
        define_enum! {
            $(#[doc = $doc])* $name: $integer = $module::$item, $keys,
            example $example $variants
        }

        #[cfg($feature)]
        impl $name {
            /// Returns the set of Identifier\_Type values of `character`.
            ///
            /// ```
            /// use ucd_tables::enumerated::IdentifierType;
            /// assert!(IdentifierType::of('a').contains(IdentifierType::Recommended));
            /// ```
            #[inline]
            pub const fn of(character: char) -> IdentifierTypes {
                IdentifierTypes(crate::properties::stored::table_of!($module::$item).get(CodePoint::of(character)))
            }

            /// Returns the set of Identifier\_Type values of any code point, or `None` above
            /// U+10FFFF.
            ///
            /// ```
            /// use ucd_tables::enumerated::IdentifierType;
            /// assert!(IdentifierType::of_u32(0xD800).unwrap().contains(IdentifierType::NotCharacter));
            /// ```
            #[inline]
            pub fn of_u32(code_point: u32) -> Option<IdentifierTypes> {
                Some(IdentifierTypes(crate::properties::stored::table_of!($module::$item).get(CodePoint::new(code_point)?)))
            }
        }

        /// The Identifier\_Type values of one code point. The set is never empty.
        #[cfg($feature)]
        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        pub struct IdentifierTypes(u32);

        #[cfg($feature)]
        impl IdentifierTypes {
            /// Returns whether `value` is in the set.
            ///
            /// ```
            /// use ucd_tables::enumerated::IdentifierType;
            /// assert!(!IdentifierType::of('a').contains(IdentifierType::Obsolete));
            /// ```
            #[inline]
            pub const fn contains(self, value: $name) -> bool {
                let matrix = const { crate::properties::stored::matrix(&ucd_generated::$module::$item) };
                crate::properties::stored::in_matrix(matrix, value as u16, self.0)
            }

            /// Returns an iterator over the values in the set.
            ///
            /// ```
            /// use ucd_tables::enumerated::IdentifierType;
            /// assert!(IdentifierType::of('-').iter().eq([IdentifierType::Inclusion]));
            /// ```
            #[inline]
            pub fn iter(self) -> impl Iterator<Item = $name> + Clone {
                $name::ALL.iter().copied().filter(move |&value| self.contains(value))
            }
        }

        #[cfg($feature)]
        impl fmt::Debug for IdentifierTypes {
            #[inline]
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.debug_set().entries(self.iter()).finish()
            }
        }
    )?};
}

ucd_generated::set_properties!(define_identifier_type);

#[cfg(feature = "normalization")]
impl CanonicalCombiningClass {
    /// Returns the numeric combining class, by which normalization sorts marks.
    ///
    /// ```
    /// use ucd_tables::enumerated::CanonicalCombiningClass;
    /// assert_eq!(CanonicalCombiningClass::of('\u{301}').number(), 230);
    /// ```
    #[inline]
    pub const fn number(self) -> u8 {
        ucd_generated::normalization::CANONICAL_COMBINING_CLASS_NUMBERS[self as usize].0 as u8
    }
}
