//! Why a query did not resolve.

use core::fmt;
use core::ops::Range;

use ucd_generated::catalog::ENTRIES;
use ucd_generated::schema::Data;

use super::{data, suggestions};
use crate::properties::alias_map::Aliases;
use crate::support::suggest::{Excerpt, Nearest, write_remedy};
use crate::{Text, UNICODE_VERSION};

/// What went wrong, with the catalog entry that it concerns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    /// Of a bare name.
    UnknownName,
    UnknownProperty,
    UnknownValue(u8),
    MissingValue(u8),
    InvalidNumber,
    NegatedStrings,
    StringsNotAllowed,
    FeatureDisabled(u8),
    NotInSource(u8),
    NotCarried,
}

/// Another engine, by whose rules a query was read.
#[derive(Debug)]
pub(crate) struct Foreign {
    pub(crate) name: &'static str,
    /// The remedy for an unknown property that is like no known one.
    pub(crate) remedy: &'static str,
    /// A pointer, so that a program which reads only our own names links nothing of that engine.
    pub(crate) nearest: fn(Fault, &Excerpt) -> Nearest,
}

impl PartialEq for Foreign {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Foreign {}

/// The kinds of [`ResolveError`].
///
/// ```
/// use ucd_tables::{Class, ResolveErrorKind};
/// assert_eq!(Class::resolve("Script").unwrap_err().kind(), ResolveErrorKind::MissingValue);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ResolveErrorKind {
    /// No property has this name, and no class if it stands alone.
    UnknownProperty,
    /// The property has no such value.
    UnknownValue,
    /// The property needs a value.
    MissingValue,
    /// Numeric_Value was given something that is no number, or a division by zero.
    InvalidNumber,
    /// A property of strings was negated.
    NegatedStrings,
    /// The data is behind a Cargo feature that is off.
    FeatureDisabled,
    /// The files from which the tables were generated lack the property.
    NotInSource,
    /// The property belongs to Unihan or a like database of ideographs.
    NotCarried,
    /// ECMAScript was asked for a property of strings without its `v` flag.
    StringsNotAllowed,
}

/// Why a query did not resolve. `Display` gives the cause and a remedy, suggestions included.
///
/// ```
/// let error = ucd_tables::Class::resolve("sc=Greak").unwrap_err();
/// assert_eq!(error.to_string(), "unknown value `Greak` of Script; did you mean Greek?");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ResolveError {
    fault: Fault,
    span: Range<usize>,
    excerpt: Excerpt,
    foreign: Option<&'static Foreign>,
}

impl ResolveError {
    #[inline]
    pub(super) fn new(fault: Fault, text: &str, start: usize) -> Self {
        Self { fault, span: start..start + text.len(), excerpt: Excerpt::new(text), foreign: None }
    }

    #[inline]
    pub(crate) fn in_engine(self, foreign: &'static Foreign) -> Self {
        Self { foreign: Some(foreign), ..self }
    }

    /// What went wrong.
    ///
    /// ```
    /// use ucd_tables::{Class, ResolveErrorKind};
    /// assert_eq!(Class::resolve("kMandarin=a").unwrap_err().kind(), ResolveErrorKind::NotCarried);
    /// ```
    #[inline]
    pub const fn kind(&self) -> ResolveErrorKind {
        match self.fault {
            Fault::UnknownName | Fault::UnknownProperty => ResolveErrorKind::UnknownProperty,
            Fault::UnknownValue(_) => ResolveErrorKind::UnknownValue,
            Fault::MissingValue(_) => ResolveErrorKind::MissingValue,
            Fault::InvalidNumber => ResolveErrorKind::InvalidNumber,
            Fault::NegatedStrings => ResolveErrorKind::NegatedStrings,
            Fault::StringsNotAllowed => ResolveErrorKind::StringsNotAllowed,
            Fault::FeatureDisabled(_) => ResolveErrorKind::FeatureDisabled,
            Fault::NotInSource(_) => ResolveErrorKind::NotInSource,
            Fault::NotCarried => ResolveErrorKind::NotCarried,
        }
    }

    /// The bytes of the query that are at fault.
    ///
    /// ```
    /// assert_eq!(ucd_tables::Class::resolve("sc = Greak").unwrap_err().span(), 5..10);
    /// ```
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// Up to three valid names that are nearest to the [`span`](Self::span), and could replace it.
    /// They are searched for on each call. An error of an [`Engine`](crate::engine::Engine) gives
    /// only spellings which that engine accepts.
    ///
    /// ```
    /// let error = ucd_tables::Class::resolve("Basic Latin").unwrap_err();
    /// assert!(error.suggestions().eq(["InBasic_Latin"]));
    /// ```
    #[inline]
    pub fn suggestions(&self) -> impl Iterator<Item = Text> + Clone + use<> {
        match self.foreign {
            Some(foreign) => (foreign.nearest)(self.fault, &self.excerpt),
            None => suggestions::nearest(self.fault, &self.excerpt),
        }
        .finish()
    }
}

impl fmt::Display for ResolveError {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = |entry: u8| Aliases(ENTRIES[usize::from(entry)].names).long();
        let text = &self.excerpt;
        let (within, engine, remedy) = match self.foreign {
            Some(foreign) => (" in ", foreign.name, foreign.remedy),
            None => ("", "", "write one such as Alphabetic or Script=Greek"),
        };
        match self.fault {
            Fault::UnknownName | Fault::UnknownProperty if self.span.is_empty() => {
                write!(formatter, "a property is missing; {remedy}")
            }
            Fault::UnknownName | Fault::UnknownProperty => {
                write!(formatter, "unknown property {text}{within}{engine}")?;
                write_remedy(formatter, self.suggestions(), remedy)
            }
            Fault::UnknownValue(entry) => {
                write!(formatter, "unknown value {text} of {}{within}{engine}", name(entry))?;
                let otherwise = Text::joining(&["give one value, such as ", example(entry)]);
                // Our example may be a spelling that the other engine refuses.
                let otherwise = if self.foreign.is_some() { remedy } else { &otherwise };
                write_remedy(formatter, self.suggestions(), otherwise)
            }
            Fault::MissingValue(entry) if self.foreign.is_some() => {
                write!(formatter, "{} needs a value; {remedy}", name(entry))
            }
            Fault::MissingValue(entry) => {
                write!(formatter, "{0} needs a value, as in {0}={1}", name(entry), example(entry))
            }
            Fault::InvalidNumber => write!(
                formatter,
                "{text} is not a number; write one like 12, -0.5 or 1/3 (never over zero), or NaN"
            ),
            Fault::NegatedStrings => write!(
                formatter,
                "{text} holds strings, so it has no complement; use a negative lookahead instead"
            ),
            Fault::StringsNotAllowed => {
                write!(formatter, "{text} holds strings; use the `v` flag in place of `u`")
            }
            Fault::FeatureDisabled(entry) => {
                let feature =
                    if let Data::Disabled(feature) = data(entry) { feature } else { "all-data" };
                write!(
                    formatter,
                    "{text} needs the data of {}, which is compiled out; turn on the feature `{feature}` of ucd-tables",
                    name(entry)
                )
            }
            Fault::NotInSource(entry) => write!(
                formatter,
                "{} was left out, since the Unicode {UNICODE_VERSION} files behind these tables lack it; \
                 regenerate them from a source that has it",
                name(entry)
            ),
            Fault::NotCarried => write!(
                formatter,
                "{text} is a property of Unihan or a like database, which is not carried; \
                 Unified_Ideograph, Script=Han and Numeric_Value are"
            ),
        }
    }
}

/// A value to show the user.
#[inline]
fn example(entry: u8) -> &'static str {
    match *data(entry) {
        Data::Binary(values)
        | Data::Enumerated(values, _)
        | Data::Set(values, _)
        | Data::Numeric(values, _) => {
            crate::properties::stored::Stored::found(values).aliases_of(1).long()
        }
        Data::Text(mappings) => crate::layout::strings::Strings::read(mappings.texts)
            .iter()
            .next()
            .unwrap_or("an empty one"),
        Data::Name | Data::NameAlias => "SPACE",
        _ => "a",
    }
}

impl core::error::Error for ResolveError {}
