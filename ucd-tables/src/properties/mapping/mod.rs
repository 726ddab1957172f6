//! Constants for the properties that map a code point to text, such as Uppercase_Mapping.
//!
//! ```
//! use ucd_tables::mapping::{BIDI_MIRRORING_GLYPH, UPPERCASE_MAPPING};
//!
//! assert_eq!(UPPERCASE_MAPPING.get('ß').unwrap(), "SS");
//! assert_eq!(BIDI_MIRRORING_GLYPH.get('a'), None);
//! ```

pub(crate) mod table;

use core::fmt::{self, Write};
use core::hash::{Hash, Hasher};

use ucd_generated::schema::Mappings;

use crate::layout::code_point::CodePoint;
use crate::layout::table::Table;
use crate::properties::alias_map::Aliases;
use table::Target;

/// A property that maps a code point to text.
///
/// ```
/// assert_eq!(ucd_tables::mapping::DECOMPOSITION_MAPPING.get('é').unwrap(), "e\u{301}");
/// ```
#[derive(Clone, Copy)]
pub struct StringProperty {
    table: Table<'static>,
    mappings: &'static Mappings,
}

impl StringProperty {
    /// Returns the text that `character` maps to.
    ///
    /// Where the UCD lists no mapping, the property's default applies: either the character itself
    /// or `None`.
    ///
    /// ```
    /// use ucd_tables::mapping::NFKC_CASEFOLD;
    /// assert_eq!(NFKC_CASEFOLD.get('a').unwrap(), "a");
    /// assert_eq!(NFKC_CASEFOLD.get('\u{AD}').unwrap(), "");
    /// ```
    #[inline(always)]
    pub fn get(self, character: char) -> Option<Mapping> {
        self.get_u32(character.into())
    }

    /// Returns the text that any code point maps to, or `None` if it has none or is above U+10FFFF.
    ///
    /// ```
    /// let mapping = ucd_tables::mapping::CASE_FOLDING.get_u32(0xD800).unwrap();
    /// assert!(mapping.code_points().eq([0xD800]));
    /// ```
    #[inline(always)]
    pub fn get_u32(self, code_point: u32) -> Option<Mapping> {
        let code_point = CodePoint::new(code_point)?;
        table::target(self.mappings, self.table.get(code_point), code_point).map(Mapping)
    }
}

impl fmt::Debug for StringProperty {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "StringProperty({})", Aliases(self.mappings.names).long())
    }
}

/// The text that a property maps a code point to. It implements `Display` and compares with `&str`.
///
/// Only a surrogate maps to a surrogate. It appears as U+FFFD wherever a `char` is needed.
///
/// ```
/// assert_eq!(ucd_tables::case::fold('ﬁ').to_string(), "fi");
/// ```
#[derive(Clone, Copy)]
pub struct Mapping(pub(crate) Target<'static>);

impl Mapping {
    /// Returns the code points of the text.
    ///
    /// ```
    /// assert!(ucd_tables::case::uppercase('ß').code_points().eq([0x53, 0x53]));
    /// ```
    #[inline]
    pub fn code_points(self) -> impl Iterator<Item = u32> + Clone {
        self.0.code_points()
    }

    /// Returns the characters of the text.
    ///
    /// ```
    /// let folded: String = "Maße".chars().flat_map(|c| ucd_tables::case::fold(c).chars()).collect();
    /// assert_eq!(folded, "masse");
    /// ```
    #[inline]
    pub fn chars(self) -> impl Iterator<Item = char> + Clone {
        self.code_points().map(|value| char::from_u32(value).unwrap_or(char::REPLACEMENT_CHARACTER))
    }
}

impl fmt::Display for Mapping {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.chars().try_for_each(|character| formatter.write_char(character))
    }
}

impl fmt::Debug for Mapping {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_char('"')?;
        self.chars().try_for_each(|character| write!(formatter, "{}", character.escape_debug()))?;
        formatter.write_char('"')
    }
}

impl PartialEq for Mapping {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl Eq for Mapping {}

impl PartialEq<str> for Mapping {
    #[inline]
    fn eq(&self, other: &str) -> bool {
        self.0 == Target::Text(other)
    }
}

impl PartialEq<&str> for Mapping {
    #[inline]
    fn eq(&self, other: &&str) -> bool {
        self == *other
    }
}

impl Hash for Mapping {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.code_points().chain([u32::MAX]).for_each(|code_point| code_point.hash(state));
    }
}

macro_rules! define {
    ($($(#[$attribute:meta])* $module:ident::$item:ident;)*) => {$(
        $(#[$attribute])*
        pub const $item: StringProperty = StringProperty {
            table: crate::properties::stored::table_of!($module::$item),
            mappings: &ucd_generated::$module::$item,
        };
    )*};
}

ucd_generated::string_properties!(define);
