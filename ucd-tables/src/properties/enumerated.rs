//! The properties whose values come from a list, each as an enum.
//!
//! ```
//! use ucd_tables::enumerated::{Block, EastAsianWidth};
//!
//! assert_eq!(Block::of('λ').long_name(), "Greek_And_Coptic");
//! assert_eq!(EastAsianWidth::from_name("w"), Some(EastAsianWidth::Wide));
//! ```
//!
//! A new version of Unicode adds variants and renumbers them, so store a value by its name and
//! never as `value as u8`. For the same reason, only the order of [`Age`] means anything.

use core::fmt;

use crate::classes::class::Class;
use crate::classes::resolve::find_value;
use crate::layout::code_point::CodePoint;
use crate::layout::table::Table;
use crate::properties::alias_map::Aliases;
use crate::properties::stored::{stored, value_names};

/// An example that holds for every enum.
macro_rules! example {
    ($name:ident, $($line:expr),*) => {
        concat!(
            "\n```\nuse ucd_tables::enumerated::", stringify!($name), ";\n\nfor &value in ",
            stringify!($name), "::ALL {\n    ", $($line,)* "\n}\n```"
        )
    };
}

/// Defines an enum with all that does not depend on how a code point's value is read.
macro_rules! define_enum {
    (
        $(#[doc = $doc:literal])*
        $name:ident: $integer:ident = $module:ident::$item:ident, $keys:ident {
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
            /// Every value.
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];

            /// The value with this name or alias, matched by UAX44-LM3.
            #[doc = example!($name, "assert_eq!(", stringify!($name), "::from_name(&value.long_name().to_uppercase()), Some(value));")]
            #[inline]
            pub fn from_name(name: &str) -> Option<Self> {
                let value = find_value(&ucd_generated::$module::$keys, name)?;
                Self::ALL.get(usize::from(value)).copied()
            }

            #[inline]
            fn names(self) -> Aliases {
                Aliases(const { value_names(&ucd_generated::$module::$item) }.get(self as u32))
            }

            /// The name as PropertyValueAliases.txt spells it out. `Display` prints the same.
            #[doc = example!($name, "assert_eq!(value.long_name(), value.to_string());")]
            #[inline]
            pub fn long_name(self) -> &'static str {
                self.names().long()
            }

            /// The abbreviated name.
            #[doc = example!($name, "assert_eq!(", stringify!($name), "::from_name(value.short_name()), Some(value));")]
            #[inline]
            pub fn short_name(self) -> &'static str {
                self.names().short()
            }

            /// The long name, the short one if it differs, and any others.
            #[doc = example!($name, "assert_eq!(value.aliases().next(), Some(value.long_name()));")]
            #[inline]
            pub fn aliases(self) -> impl Iterator<Item = &'static str> + Clone {
                self.names().iter()
            }

            /// The code points that `\p{property=value}` matches.
            #[doc = example!($name, "assert!(value.class().to_string().ends_with(value.long_name()));")]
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

/// Defines the enum of each enumerated property. `enumerated_properties!`, in `generated/src/typed.rs`, is
/// only a list: it calls this macro with an entry for each property, such as this one.
///
/// ```text
/// #[cfg(feature = "age")]
/// Age: u8 = age::AGE, AGE_KEYS, AGE_DIRECT { V1_1, V2_0, … }
/// ```
///
/// `AGE` holds the names of the values and their sets, `AGE_KEYS` maps a loose name to a value, and
/// `AGE_DIRECT` maps a code point to one. All three are in `ucd_generated::age`, and number the values as
/// the list does. With [`define_enum`], the entry expands to this, each item under the entry's `cfg`:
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
        $name:ident: $integer:ident = $module:ident::$item:ident, $keys:ident, $table:ident $variants:tt
    )*) => {$(
        $(#[cfg($feature)])?
        define_enum! { $(#[doc = $doc])* $name: $integer = $module::$item, $keys $variants }

        $(#[cfg($feature)])?
        impl $name {
            /// The value that `character` has.
            #[doc = example!($name, "assert!(", stringify!($name), "::of('é') != value || value.class().contains('é'));")]
            #[inline(always)]
            pub const fn of(character: char) -> Self {
                Self::read(CodePoint::of(character))
            }

            /// The same for any code point, or `None` past U+10FFFF.
            #[doc = example!($name, "assert_ne!(", stringify!($name), "::of_u32(0x11_0000), Some(value));")]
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

/// Identifier_Type is the one such property, and a source may lack it.
macro_rules! define_identifier_type {
    ($(
        #[cfg($feature:meta)] $(#[doc = $doc:literal])*
        $name:ident: $integer:ident = $module:ident::$item:ident, $keys:ident, $table:ident $variants:tt
    )?) => {$(
        #[cfg($feature)]
        define_enum! { $(#[doc = $doc])* $name: $integer = $module::$item, $keys $variants }

        #[cfg($feature)]
        impl $name {
            /// The values that `character` has.
            ///
            /// ```
            /// use ucd_tables::enumerated::IdentifierType;
            /// assert!(IdentifierType::of('a').contains(IdentifierType::Recommended));
            /// ```
            #[inline]
            pub const fn of(character: char) -> IdentifierTypes {
                IdentifierTypes(crate::properties::stored::table_of!($module::$item).get(CodePoint::of(character)))
            }

            /// The same for any code point, or `None` past U+10FFFF.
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

        /// The values of Identifier\_Type that one code point has; there is at least one.
        #[cfg($feature)]
        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        pub struct IdentifierTypes(u32);

        #[cfg($feature)]
        impl IdentifierTypes {
            /// Whether `value` is among them.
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

            /// Each of them.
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
    /// The number by which marks are put in order.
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
