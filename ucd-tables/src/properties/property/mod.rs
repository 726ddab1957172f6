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

/// Any property, chosen at run time. Using one links the tables of all; the typed items of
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

/// Which variant of [`Value`] a property has.
///
/// ```
/// use ucd_tables::{Property, PropertyKind};
/// assert_eq!(Property::from_name("scx").unwrap().kind(), PropertyKind::Set);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PropertyKind {
    /// Yes or No.
    Binary,
    /// One value of a list.
    Enumerated,
    /// Some values of a list.
    Set,
    /// A number, or none.
    Numeric,
    /// The text that a code point maps to, or none.
    Mapping,
    /// A name, which may be empty.
    Text,
    /// Any number of names.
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

    /// Every property that is compiled in, in the order of their long names.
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

    /// The property with this name or alias, matched by UAX44-LM3.
    ///
    /// ```
    /// use ucd_tables::Property;
    /// assert_eq!(Property::from_name("white space"), Property::from_name("WSpace"));
    /// ```
    ///
    /// # Errors
    /// If there is no such property, or its data is not there.
    #[inline]
    pub fn from_name(name: &str) -> Result<Self, ResolveError> {
        crate::classes::resolve::property_named(name).map(Self)
    }

    /// The name as PropertyAliases.txt spells it out. `Display` prints the same.
    ///
    /// ```
    /// assert_eq!(ucd_tables::Property::from_name("blk").unwrap().long_name(), "Block");
    /// ```
    #[inline]
    pub fn long_name(self) -> &'static str {
        self.names().long()
    }

    /// The abbreviated name.
    ///
    /// ```
    /// assert_eq!(ucd_tables::Property::from_name("Block").unwrap().short_name(), "blk");
    /// ```
    #[inline]
    pub fn short_name(self) -> &'static str {
        self.names().short()
    }

    /// The long name, the short one if it differs, and any others.
    ///
    /// ```
    /// let space = ucd_tables::Property::from_name("space").unwrap();
    /// assert!(space.aliases().eq(["White_Space", "WSpace", "space"]));
    /// ```
    #[inline]
    pub fn aliases(self) -> impl Iterator<Item = &'static str> + Clone {
        self.names().iter()
    }

    /// What kind of values it has.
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

    /// The code points that have a binary property. `None` for the other kinds, whose
    /// [`values`](Self::values) each have a class.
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

    /// The value that `character` has.
    ///
    /// ```
    /// use ucd_tables::{Property, Value};
    /// assert_eq!(Property::from_name("Dash").unwrap().value('–'), Value::Binary(true));
    /// ```
    #[inline]
    pub fn value(self, character: char) -> Value {
        self.read(CodePoint::of(character))
    }

    /// The same for any code point, or `None` past U+10FFFF.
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

    /// Every value that a query can name, the groups of General_Category among them. There are
    /// none if the values are text.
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
