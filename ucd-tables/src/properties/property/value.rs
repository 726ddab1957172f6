//! The values of properties chosen at run time.

use core::fmt;
use core::hash::{Hash, Hasher};

use ucd_generated::schema::Values;

use crate::mapping::Mapping;
use crate::properties::stored::Stored;
use crate::{Class, Text};

/// The value of a [`Property`](crate::Property) for one code point.
///
/// `Display` prints `Yes` or `No`, the long name, the number or `NaN`, or the text. It separates
/// the values of a set with spaces, and the texts of a list with commas.
///
/// ```
/// use ucd_tables::{Property, Value};
///
/// let Value::Enumerated(script) = Property::from_name("sc").unwrap().value('λ') else { panic!() };
/// assert_eq!(script.short_name(), "Grek");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Value {
    /// The value of a binary property.
    Binary(bool),
    /// The value of an enumerated or catalog property, such as Script.
    Enumerated(NamedValue),
    /// The values of Script_Extensions or Identifier_Type.
    Set(ValueSet),
    /// The value of Numeric_Value, where `None` is NaN.
    #[cfg(feature = "numeric")]
    Numeric(Option<crate::NumericValue>),
    /// The value of a mapping, or `None` if the code point maps to nothing.
    Mapping(Option<Mapping>),
    /// The value of a text property such as Name, which is empty if the code point has none.
    Text(Text),
    /// The values of Name_Alias.
    #[cfg(feature = "names")]
    TextList(TextList),
}

impl fmt::Display for Value {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Binary(has) => formatter.pad(if *has { "Yes" } else { "No" }),
            Self::Enumerated(value) => value.fmt(formatter),
            Self::Set(set) => join(formatter, set.iter(), " "),
            #[cfg(feature = "numeric")]
            Self::Numeric(Some(number)) => number.fmt(formatter),
            #[cfg(feature = "numeric")]
            Self::Numeric(None) => formatter.pad("NaN"),
            Self::Mapping(mapping) => join(formatter, mapping.iter(), ""),
            Self::Text(text) => text.fmt(formatter),
            #[cfg(feature = "names")]
            Self::TextList(list) => join(formatter, list.iter(), ", "),
        }
    }
}

#[inline]
fn join(
    formatter: &mut fmt::Formatter<'_>,
    items: impl Iterator<Item: fmt::Display>,
    between: &str,
) -> fmt::Result {
    let mut items = items.enumerate();
    items.try_for_each(|(index, item)| {
        write!(formatter, "{}{item}", if index == 0 { "" } else { between })
    })
}

/// A generated property that compares by its place in the catalog.
#[derive(Clone, Copy)]
struct Owner(&'static Values);

impl PartialEq for Owner {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0.entry == other.0.entry
    }
}

impl Eq for Owner {}

impl Hash for Owner {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.entry.hash(state);
    }
}

/// One named value of a [`Property`](crate::Property), such as `Wide` of East_Asian_Width.
///
/// ```
/// let widths = ucd_tables::Property::from_name("East_Asian_Width").unwrap();
/// assert!(widths.values().any(|value| value.to_string() == "Wide"));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NamedValue {
    owner: Owner,
    value: u16,
}

impl NamedValue {
    #[inline]
    pub(super) fn new(values: &'static Values, value: u16) -> Self {
        Self { owner: Owner(values), value }
    }

    #[inline]
    pub(super) fn all(values: &'static Values) -> impl Iterator<Item = Self> + Clone {
        (0..Stored::found(values).value_names().len())
            .map(move |value| Self::new(values, value as u16))
    }

    #[inline]
    fn stored(self) -> Stored {
        Stored::found(self.owner.0)
    }

    /// Returns the value's long name in PropertyValueAliases.txt, which `Display` also prints.
    ///
    /// ```
    /// let first = ucd_tables::Property::from_name("Age").unwrap().values().next().unwrap();
    /// assert_eq!(first.long_name(), "V1_1");
    /// ```
    #[inline]
    pub fn long_name(self) -> &'static str {
        self.stored().aliases_of(self.value).long()
    }

    /// Returns the value's abbreviated name.
    ///
    /// ```
    /// let first = ucd_tables::Property::from_name("Age").unwrap().values().next().unwrap();
    /// assert_eq!(first.short_name(), "1.1");
    /// ```
    #[inline]
    pub fn short_name(self) -> &'static str {
        self.stored().aliases_of(self.value).short()
    }

    /// Returns all the value's names: the long one, the short one if it differs, and any others.
    ///
    /// ```
    /// let no = ucd_tables::Property::from_name("Dash").unwrap().values().next().unwrap();
    /// assert!(no.aliases().eq(["No", "N", "F", "False"]));
    /// ```
    #[inline]
    pub fn aliases(self) -> impl Iterator<Item = &'static str> + Clone {
        self.stored().aliases_of(self.value).iter()
    }

    /// Returns the class of code points that `\p{property=value}` matches.
    ///
    /// ```
    /// let blocks = ucd_tables::Property::from_name("Block").unwrap();
    /// let arrows = blocks.values().find(|block| block.long_name() == "Arrows").unwrap();
    /// assert!(arrows.class().ranges().eq([0x2190..=0x21FF]));
    /// ```
    #[inline]
    pub fn class(self) -> Class {
        Class::of_value(self.stored(), self.value)
    }
}

impl fmt::Display for NamedValue {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.long_name())
    }
}

impl fmt::Debug for NamedValue {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

/// The values of a set-valued property, such as Script_Extensions, for one code point.
///
/// ```
/// let scripts = ucd_tables::Property::from_name("scx").unwrap().value('ー');
/// assert_eq!(scripts.to_string(), "Hiragana Katakana");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ValueSet {
    owner: Owner,
    entry: u16,
}

impl ValueSet {
    #[inline]
    pub(super) fn new(values: &'static Values, entry: u16) -> Self {
        Self { owner: Owner(values), entry }
    }

    /// Returns an iterator over the values. There is at least one.
    ///
    /// ```
    /// use ucd_tables::{Property, Value};
    ///
    /// let Value::Set(set) = Property::from_name("scx").unwrap().value('ー') else { panic!() };
    /// assert!(set.iter().map(|script| script.short_name()).eq(["Hira", "Kana"]));
    /// ```
    #[inline]
    pub fn iter(self) -> impl Iterator<Item = NamedValue> + Clone {
        let stored = Stored::found(self.owner.0);
        NamedValue::all(stored.values)
            .filter(move |named| stored.holds(named.value, self.entry.into()))
    }
}

impl fmt::Debug for ValueSet {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self.iter()).finish()
    }
}

/// The values of Name_Alias for one code point.
///
/// ```
/// let aliases = ucd_tables::Property::from_name("Name_Alias").unwrap().value('\u{7}');
/// assert_eq!(aliases.to_string(), "ALERT, BEL");
/// ```
#[cfg(feature = "names")]
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TextList(Option<char>);

#[cfg(feature = "names")]
impl TextList {
    /// Stores `None` for a code point without aliases, so that all empty lists compare equal.
    #[inline]
    pub(super) fn new(code_point: crate::layout::code_point::CodePoint) -> Self {
        Self(
            code_point
                .to_char()
                .filter(|&character| crate::names::aliases(character).next().is_some()),
        )
    }

    /// Returns an iterator over the aliases, in the order of NameAliases.txt.
    ///
    /// ```
    /// use ucd_tables::{Property, Value};
    ///
    /// let Value::TextList(list) = Property::from_name("Name_Alias").unwrap().value(' ') else { panic!() };
    /// assert!(list.iter().eq(["SP"]));
    /// ```
    #[inline]
    pub fn iter(self) -> impl Iterator<Item = Text> + Clone {
        self.0.into_iter().flat_map(crate::names::aliases).map(|alias| alias.name())
    }
}

#[cfg(feature = "names")]
impl fmt::Debug for TextList {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.iter()).finish()
    }
}
