//! Properties chosen at run time.

mod value;

use core::fmt;

use ucd_generated::catalog::{ENTRIES, PROPERTY_COUNT};
use ucd_generated::schema::Data;

#[cfg(feature = "names")]
pub use value::TextList;
pub use value::{NamedValue, Value, ValueSet};

use crate::layout::code_point::CodePoint;
use crate::mapping::Mapping;
use crate::mapping::table::{self as mapping, Target};
use crate::properties::alias_map::Aliases;
use crate::properties::stored::{Stored, YES};
use crate::{Class, ResolveError, Text};

/// A Unicode property chosen at run time, by name.
///
/// Using this type links the tables of all properties. The typed items of
/// [`binary`](crate::binary), [`enumerated`](crate::enumerated) and [`mapping`](crate::mapping)
/// link only their own.
///
/// ```
/// let category = ucd_tables::Property::from_name("gc")?;
/// assert_eq!(category.value('½').to_string(), "Other_Number");
/// # Ok::<(), ucd_tables::ResolveError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Property(u8);

/// The type of a property's values, which decides the variant of [`Value`] that it returns.
///
/// ```
/// use ucd_tables::{Property, PropertyKind};
/// assert_eq!(Property::from_name("scx").unwrap().kind(), PropertyKind::Set);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PropertyKind {
    /// Yes or No, as for Alphabetic.
    Binary,
    /// One value from a fixed list, as for Script.
    Enumerated,
    /// A set of values from a fixed list, as for Script_Extensions.
    Set,
    /// An optional number, as for Numeric_Value.
    Numeric,
    /// Optional text that the code point maps to, as for Uppercase_Mapping.
    Mapping,
    /// Text that may be empty, as for Name.
    Text,
    /// A list of texts, as for Name_Alias.
    TextList,
}

impl Property {
    #[inline]
    pub(crate) fn of_entry(entry: u8) -> Option<Self> {
        (entry < PROPERTY_COUNT).then_some(Self(entry))
    }

    #[inline]
    fn data(self) -> &'static Data {
        &ENTRIES[usize::from(self.0)].data
    }

    #[inline]
    pub(crate) fn names(self) -> Aliases {
        Aliases(ENTRIES[usize::from(self.0)].names)
    }

    /// Returns every property that is compiled in, ordered by long name.
    ///
    /// ```
    /// assert_eq!(ucd_tables::Property::all().next().unwrap().long_name(), "Age");
    /// ```
    #[inline]
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..PROPERTY_COUNT)
            .map(Self)
            .filter(|property| !matches!(property.data(), Data::Disabled(_)))
    }

    /// Returns the property with this name or alias.
    ///
    /// Matching ignores case, whitespace, `_`, `-` and a leading `is` (UAX44-LM3).
    ///
    /// ```
    /// use ucd_tables::Property;
    /// assert_eq!(Property::from_name("w-space").unwrap().long_name(), "White_Space");
    /// ```
    ///
    /// # Errors
    /// Returns an error if there is no such property, or if its data is not compiled in.
    #[inline]
    pub fn from_name(name: &str) -> Result<Self, ResolveError> {
        crate::classes::resolve::property_named(name).map(Self)
    }

    /// Returns the property's long name in PropertyAliases.txt, which `Display` also prints.
    ///
    /// ```
    /// assert_eq!(ucd_tables::Property::from_name("blk").unwrap().long_name(), "Block");
    /// ```
    #[inline]
    pub fn long_name(self) -> &'static str {
        self.names().long()
    }

    /// Returns the property's abbreviated name.
    ///
    /// ```
    /// assert_eq!(ucd_tables::Property::from_name("Block").unwrap().short_name(), "blk");
    /// ```
    #[inline]
    pub fn short_name(self) -> &'static str {
        self.names().short()
    }

    /// Returns all the property's names: the long one, the short one if it differs, and any others.
    ///
    /// ```
    /// let space = ucd_tables::Property::from_name("space").unwrap();
    /// assert!(space.aliases().eq(["White_Space", "WSpace", "space"]));
    /// ```
    #[inline]
    pub fn aliases(self) -> impl Iterator<Item = &'static str> + Clone {
        self.names().iter()
    }

    /// Returns the type of the property's values.
    ///
    /// ```
    /// use ucd_tables::{Property, PropertyKind};
    /// assert_eq!(Property::from_name("Name").unwrap().kind(), PropertyKind::Text);
    /// ```
    #[inline]
    pub fn kind(self) -> PropertyKind {
        match self.data() {
            Data::Enumerated(..) => PropertyKind::Enumerated,
            Data::Set(..) => PropertyKind::Set,
            Data::Numeric(..) => PropertyKind::Numeric,
            Data::Mapping(_) => PropertyKind::Mapping,
            Data::Text(_) | Data::Name => PropertyKind::Text,
            Data::NameAlias => PropertyKind::TextList,
            _ => PropertyKind::Binary,
        }
    }

    /// Returns the class of code points that have this property, if it is binary.
    ///
    /// Returns `None` for the other kinds, where each of the [`values`](Self::values) has a class.
    ///
    /// ```
    /// use ucd_tables::Property;
    /// assert!(Property::from_name("Dash").unwrap().class().unwrap().contains('–'));
    /// assert_eq!(Property::from_name("Script").unwrap().class(), None);
    /// ```
    #[inline]
    pub fn class(self) -> Option<Class> {
        let Data::Binary(values) = self.data() else { return None };
        Some(Class::of_value(Stored::found(values), YES))
    }

    /// Returns the value of this property for `character`.
    ///
    /// ```
    /// use ucd_tables::{Property, Value};
    /// assert_eq!(Property::from_name("Dash").unwrap().value('–'), Value::Binary(true));
    /// ```
    #[inline]
    pub fn value(self, character: char) -> Value {
        self.read(CodePoint::of(character))
    }

    /// Returns the value of this property for any code point, or `None` above U+10FFFF.
    ///
    /// ```
    /// let category = ucd_tables::Property::from_name("gc").unwrap();
    /// assert_eq!(category.value_u32(0xD800).unwrap().to_string(), "Surrogate");
    /// ```
    #[inline]
    pub fn value_u32(self, code_point: u32) -> Option<Value> {
        CodePoint::new(code_point).map(|code_point| self.read(code_point))
    }

    #[inline]
    fn read(self, code_point: CodePoint) -> Value {
        let entry = || self.stored().map_or(0, |stored| stored.entry(code_point) as u16);
        match *self.data() {
            Data::Enumerated(values, _) => Value::Enumerated(NamedValue::new(values, entry())),
            Data::Set(values, _) => Value::Set(ValueSet::new(values, entry())),
            #[cfg(feature = "numeric")]
            Data::Numeric(..) => Value::Numeric(crate::NumericValue::of_u32(code_point.get())),
            Data::Mapping(mappings) => {
                Value::Mapping(mapping::get(mappings, code_point).map(Mapping))
            }
            Data::Text(mappings) => Value::Text(match mapping::get(mappings, code_point) {
                Some(Target::Text(text)) => Text::joining(&[text]),
                _ => Text::EMPTY,
            }),
            #[cfg(feature = "names")]
            Data::Name => Value::Text(crate::names::name_u32(code_point.get()).unwrap_or_default()),
            #[cfg(feature = "names")]
            Data::NameAlias => Value::TextList(TextList::new(code_point)),
            _ => Value::Binary(entry() != 0),
        }
    }

    #[inline]
    fn stored(self) -> Option<Stored> {
        match *self.data() {
            Data::Binary(values)
            | Data::Enumerated(values, _)
            | Data::Set(values, _)
            | Data::Numeric(values, _) => Some(Stored::found(values)),
            _ => None,
        }
    }

    /// Returns every value that a query can name, including the groups of General_Category.
    ///
    /// The iterator is empty for a property whose values are text.
    ///
    /// ```
    /// let property = ucd_tables::Property::from_name("NFC_QC").unwrap();
    /// assert!(property.values().map(|value| value.short_name()).eq(["M", "N", "Y"]));
    /// ```
    #[inline]
    pub fn values(self) -> impl Iterator<Item = NamedValue> + Clone {
        self.stored().into_iter().flat_map(|stored| NamedValue::all(stored.values))
    }
}

impl core::str::FromStr for Property {
    type Err = ResolveError;

    #[inline]
    fn from_str(name: &str) -> Result<Self, ResolveError> {
        Self::from_name(name)
    }
}

impl fmt::Display for Property {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.long_name())
    }
}

impl fmt::Debug for Property {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Property({self})")
    }
}
