//! The error of a property query.

use core::fmt;
use core::ops::Range;

use ucd_generated::catalog::ENTRIES;
use ucd_generated::schema::Data;

use super::{data, suggestions};
use crate::properties::alias_map::Aliases;
use crate::support::suggest::{Excerpt, Nearest, write_remedy};
use crate::{Text, UNICODE_VERSION};

/// The cause of an error. A `u8` is the catalog entry of the property concerned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    /// A bare name is unknown.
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

/// What an error message needs to know about the engine whose rules resolved the query.
#[derive(Debug)]
pub(crate) struct Foreign {
    pub(crate) name: &'static str,
    /// The advice to give when no known name is near enough to suggest.
    pub(crate) remedy: &'static str,
    /// Finds suggestions. It is a pointer so that a program that uses no `Engine` links none.
    pub(crate) nearest: fn(Fault, &Excerpt) -> Nearest,
}

impl PartialEq for Foreign {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Foreign {}

/// The cause of a [`ResolveError`].
///
/// ```
/// use ucd_tables::{Class, ResolveErrorKind};
/// assert_eq!(Class::resolve("Script").unwrap_err().kind(), ResolveErrorKind::MissingValue);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ResolveErrorKind {
    /// The name is not a known property or, if it has no value, a known class.
    UnknownProperty,
    /// The property has no such value.
    UnknownValue,
    /// The property needs a value, and the query gave none.
    MissingValue,
    /// The value of Numeric_Value is not a number, or has a zero denominator.
    InvalidNumber,
    /// The query negates a property of strings, which has no complement.
    NegatedStrings,
    /// The property's data needs a Cargo feature that is off.
    FeatureDisabled,
    /// The files from which the tables were generated lack the property.
    NotInSource,
    /// The property is from Unihan or a similar database of ideographs, which this crate omits.
    NotCarried,
    /// The query names a property of strings, which ECMAScript allows only with the `v` flag.
    StringsNotAllowed,
}

/// An error from resolving a property query.
///
/// `Display` prints the cause and how to fix it, with the nearest valid names if there are any.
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

    /// Returns the cause of the error.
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

    /// Returns the byte range of the query that caused the error.
    ///
    /// ```
    /// assert_eq!(ucd_tables::Class::resolve("sc = Greak").unwrap_err().span(), 5..10);
    /// ```
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// Returns up to three valid names that are nearest to the text at [`span`](Self::span).
    ///
    /// Each call repeats the search. An error from an [`Engine`](crate::engine::Engine) suggests
    /// only spellings that the engine accepts.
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
            None => ("", "", "write a query such as Alphabetic or Script=Greek"),
        };
        match self.fault {
            Fault::UnknownName | Fault::UnknownProperty if self.span.is_empty() => {
                write!(formatter, "the property name is missing; {remedy}")
            }
            Fault::UnknownName | Fault::UnknownProperty => {
                write!(formatter, "unknown property {text}{within}{engine}")?;
                write_remedy(formatter, self.suggestions(), remedy)
            }
            Fault::UnknownValue(entry) => {
                write!(formatter, "unknown value {text} of {}{within}{engine}", name(entry))?;
                let otherwise = Text::joining(&["write a value such as ", example(entry)]);
                // The other engine may not accept this crate's spelling of the example.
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
                "{text} is not a number; write 12, -0.5, NaN or a fraction such as 1/3, with a nonzero denominator"
            ),
            Fault::NegatedStrings => write!(
                formatter,
                "{text} is a property of strings, so it cannot be negated; use a negative lookahead instead"
            ),
            Fault::StringsNotAllowed => {
                write!(
                    formatter,
                    "{text} is a property of strings; use the `v` flag instead of `u`"
                )
            }
            Fault::FeatureDisabled(entry) => {
                let feature =
                    if let Data::Disabled(feature) = data(entry) { feature } else { "all-data" };
                write!(
                    formatter,
                    "{text} needs the data of {}, which is not compiled in; enable the `{feature}` feature of ucd-tables",
                    name(entry)
                )
            }
            Fault::NotInSource(entry) => write!(
                formatter,
                "{} is unavailable, because these tables were generated from Unicode {UNICODE_VERSION} files that lack it; \
                 regenerate them from a source that has it",
                name(entry)
            ),
            Fault::NotCarried => write!(
                formatter,
                "{text} is a property of Unihan or a similar database, which is not supported; \
                 for ideographs, use Unified_Ideograph, Script=Han or Numeric_Value"
            ),
        }
    }
}

/// Returns a value of the property at `entry`, as an example for a message.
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
            .unwrap_or("the empty string"),
        Data::Name | Data::NameAlias => "SPACE",
        _ => "a",
    }
}

impl core::error::Error for ResolveError {}
