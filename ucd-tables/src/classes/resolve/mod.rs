//! Resolves a property query to a class.
//!
//! Most queries are a bare name, which one hash lookup in `BARE_NAMES` settles. Any other query is
//! split into an optional `^`, a key and a value. The key selects an entry of the generated
//! catalog, and the kind of that entry says how to read the value.

mod error;
mod number;
mod suggestions;

use core::ops::Range;

use ucd_generated::catalog::{BARE_NAMES, BLOCK, ENTRIES, PROPERTIES, TRUTH_VALUES};
use ucd_generated::schema::{Data, Mappings, ValueKeys};

pub use error::{ResolveError, ResolveErrorKind};

use crate::layout::code_point::CodePoint;
use crate::layout::loose::Key;
use crate::layout::strings::Strings;
use crate::mapping::table::{Sources, Target};
use crate::properties::alias_map;
use crate::properties::stored::Stored;
use crate::support::out_of_line;
use crate::{AsciiOnly, BuiltinClass, Class};
pub(crate) use error::{Fault, Foreign};
use number::Number;

/// A slice of the query with its offset, so that an error can point at it.
#[derive(Clone, Copy)]
pub(crate) struct Part<'a> {
    pub(crate) text: &'a str,
    start: usize,
}

impl<'a> Part<'a> {
    #[inline]
    pub(crate) fn whole(text: &'a str) -> Self {
        Self { text, start: 0 }
    }

    /// Returns the parts before and after `separator`.
    #[inline]
    pub(crate) fn around(self, separator: Range<usize>) -> (Self, Self) {
        (self.slice(0..separator.start), self.slice(separator.end..self.text.len()))
    }

    #[inline]
    pub(crate) fn slice(self, range: Range<usize>) -> Self {
        Self { start: self.start + range.start, text: &self.text[range] }
    }

    #[cold]
    #[inline]
    fn error(self, fault: Fault) -> ResolveError {
        let start = self.start + (self.text.len() - self.text.trim_start().len());
        ResolveError::new(fault, self.text.trim(), start)
    }

    /// Makes an error whose span includes surrounding whitespace, which may be what an engine
    /// rejects.
    #[cold]
    #[inline]
    pub(crate) fn untrimmed_error(self, fault: Fault) -> ResolveError {
        ResolveError::new(fault, self.text, self.start)
    }
}

#[inline]
pub(crate) fn data(entry: u8) -> &'static Data {
    &ENTRIES[usize::from(entry)].data
}

/// Resolves `query`. A bare name is handled inline, so that its class can stay in registers.
#[inline]
pub(crate) fn class(query: &str) -> Result<Class, ResolveError> {
    match BareName::find(query).and_then(BareName::class) {
        Some(class) => Ok(class),
        None => any_query(query),
    }
}

/// Resolves a query of any form. It is `cold` only to keep it out of the path of a bare name.
#[cold]
#[inline]
fn any_query(query: &str) -> Result<Class, ResolveError> {
    out_of_line(|| {
        let whole = Part::whole(query);
        let after_caret = query.trim_ascii_start().strip_prefix('^');
        let body = whole.slice(query.len() - after_caret.unwrap_or(query).len()..query.len());
        let (class, is_unequal) = match separator(body.text) {
            None => (bare(body)?, false),
            Some(at) => {
                let is_unequal = !matches!(&body.text.as_bytes()[at.clone()], b"=" | b":");
                let (key, value) = body.around(at);
                (keyed(property(key)?, value)?, is_unequal)
            }
        };
        // `^` and `!=` cancel each other.
        if is_unequal == after_caret.is_some() {
            return Ok(class);
        }
        class.negated().ok_or_else(|| body.error(Fault::NegatedStrings))
    })
}

/// Finds the first `=`, `:`, `!=` or `≠`.
#[inline]
fn separator(text: &str) -> Option<Range<usize>> {
    let bytes = text.as_bytes();
    bytes.iter().enumerate().find_map(|(at, byte)| match byte {
        b'=' if bytes[..at].ends_with(b"!") => Some(at - 1..at + 1),
        b'=' | b':' => Some(at..at + 1),
        0xE2 if bytes[at..].starts_with("≠".as_bytes()) => Some(at..at + "≠".len()),
        _ => None,
    })
}

/// Returns the catalog entry of the property `name`, or an error if its data is unavailable.
#[inline]
pub(crate) fn property_named(name: &str) -> Result<u8, ResolveError> {
    property(Part::whole(name))
}

#[inline]
fn property(name: Part<'_>) -> Result<u8, ResolveError> {
    match alias_map::find(&PROPERTIES, name.text) {
        Some(entry) => absence(entry).map_or(Ok(entry), |fault| Err(name.error(fault))),
        None if looks_ideographic(name.text) => Err(name.error(Fault::NotCarried)),
        None => Err(name.error(Fault::UnknownProperty)),
    }
}

/// Returns why the data of `entry` is unavailable, or `None` if it is available.
#[inline]
pub(crate) fn absence(entry: u8) -> Option<Fault> {
    match data(entry) {
        Data::Disabled(_) => Some(Fault::FeatureDisabled(entry)),
        Data::LeftOut => Some(Fault::NotInSource(entry)),
        Data::NotCarried => Some(Fault::NotCarried),
        _ => None,
    }
}

/// Recognizes a Unihan field by its form, as in `kDefinition`, since PropertyAliases.txt lists only
/// some of them.
#[inline]
fn looks_ideographic(name: &str) -> bool {
    matches!(name.trim().as_bytes(), [b'k', b'A'..=b'Z', ..] | [b'c', b'j', b'k', b'A'..=b'Z', ..])
}

/// The meaning of a bare name: a catalog entry and one of its values.
#[derive(Clone, Copy)]
struct BareName {
    entry: u8,
    value: u16,
    subject_to: AsciiOnly,
}

impl BareName {
    #[inline(never)]
    fn find(query: &str) -> Option<Self> {
        { Key::EMPTY }.read_alias(query)?.find(
            #[inline(always)]
            |key| {
                let (entry, value) = alias_map::get(&BARE_NAMES, key).or_else(|| block(key))?;
                let subject_to = BuiltinClass::from_key(key.as_bytes())
                    .map_or(AsciiOnly::NONE, BuiltinClass::options);
                Some(Self { entry, value, subject_to })
            },
        )
    }

    /// Returns the class, or `None` if its data is not compiled in.
    #[inline(always)]
    fn class(self) -> Option<Class> {
        match *data(self.entry) {
            Data::Binary(values)
            | Data::Enumerated(values, _)
            | Data::Set(values, _)
            | Data::Class(values)
            | Data::Emoji(values, _) => {
                Some(Class::of_value(Stored::found(values), self.value).subject_to(self.subject_to))
            }
            _ => None,
        }
    }
}

#[inline]
fn bare(name: Part<'_>) -> Result<Class, ResolveError> {
    let found = BareName::find(name.text).ok_or_else(|| not_bare(name))?;
    found.class().ok_or_else(|| name.error(Fault::FeatureDisabled(found.entry)))
}

#[inline]
fn block(key: &Key) -> Option<(u8, u16)> {
    let Data::Enumerated(_, keys) = data(BLOCK) else { return None };
    Some((BLOCK, alias_map::get(keys.aliases?, &key.without_prefix(b"in")?)?))
}

/// Builds the error for a `name` that is not a valid bare name.
#[cold]
#[inline]
fn not_bare(name: Part<'_>) -> ResolveError {
    let may_be_block = || Key::of_alias(name.text)?.find(|key| key.without_prefix(b"in"));
    name.error(match property(name) {
        Ok(entry) => Fault::MissingValue(entry),
        Err(error) if error.kind() != ResolveErrorKind::UnknownProperty => return error,
        Err(_) => absence(BLOCK).filter(|_| may_be_block().is_some()).unwrap_or(Fault::UnknownName),
    })
}

/// Resolves `value` as a value of the property at `entry`.
#[inline]
fn keyed(entry: u8, value: Part<'_>) -> Result<Class, ResolveError> {
    let text = value.text;
    let of_value = |values, value| Class::of_value(Stored::found(values), value);
    let class = match *data(entry) {
        Data::Binary(values) => {
            alias_map::find(&TRUTH_VALUES, text).map(|found| of_value(values, found))
        }
        Data::Enumerated(values, keys) | Data::Set(values, keys) => {
            find_value(keys, text).map(|found| of_value(values, found))
        }
        Data::Numeric(values, keys) => match Number::parse(text) {
            Some(number) => {
                Some(number.find(keys).map_or(Class::EMPTY, |found| of_value(values, found)))
            }
            None if text.trim().is_empty() => None,
            None if is_not_a_number(text) => Some(of_value(values, 0)),
            None => return Err(value.error(Fault::InvalidNumber)),
        },
        Data::Mapping(mappings) => of_mapping(mappings, Some(Target::Text(text)))
            .or((!text.is_empty()).then_some(Class::EMPTY)),
        Data::Text(mappings) => of_text(mappings, text),
        #[cfg(feature = "names")]
        Data::Name | Data::NameAlias => {
            crate::names::code_point_named(text).map(|found| Class::of_name(name_entry(), found))
        }
        _ => None,
    };
    let fault = if text.trim().is_empty() { Fault::MissingValue } else { Fault::UnknownValue };
    class.ok_or_else(|| value.error(fault(entry)))
}

#[cfg(feature = "names")]
#[inline]
fn name_entry() -> u8 {
    ENTRIES.iter().take_while(|entry| !matches!(entry.data, Data::Name)).count() as u8
}

#[inline]
fn is_not_a_number(text: &str) -> bool {
    text.trim().eq_ignore_ascii_case("NaN")
}

/// Finds a value by name or by number. A number skips loose matching, which would drop its sign.
#[inline]
pub(crate) fn find_value(keys: &ValueKeys, name: &str) -> Option<u16> {
    match (!keys.numbers.is_empty()).then(|| Number::parse(name)).flatten() {
        Some(number) => number.find(keys),
        None => alias_map::find(keys.aliases?, name),
    }
}

#[inline]
pub(crate) fn of_mapping(mappings: &'static Mappings, target: Option<Target<'_>>) -> Option<Class> {
    let (first, _) = Sources::new(mappings, target).next()?;
    Some(Class::of_mapping(mappings, CodePoint::new(first)?))
}

/// Resolves a value of a property such as Unicode_1_Name, which matches loosely like a character
/// name. An empty value means the code points that have none.
#[inline]
fn of_text(mappings: &'static Mappings, text: &str) -> Option<Class> {
    if text.trim().is_empty() {
        return of_mapping(mappings, None);
    }
    let (texts, key) = (Strings::read(mappings.texts), Key::of_name(text)?);
    let exact = texts.iter().find(|known| known.eq_ignore_ascii_case(text));
    let known = exact.or_else(|| texts.iter().find(|known| Key::of_name(known) == Some(key)))?;
    of_mapping(mappings, Some(Target::Text(known)))
}
