//! Lets a [`regex!`](crate::regex!) literal be a part.

use std::marker::PhantomData;

use super::captures::sealed::Sealed;
use super::source::Source;
use super::{Capture, Part, Pattern, groups_of};
use crate::typed::{self, Fields};
use crate::{Captures, Regex};

/// Marks a capture whose value is the struct `F` of a [`regex!`](crate::regex!). See [`fields_of`].
#[derive(Debug)]
pub struct FieldsOf<F>(PhantomData<fn() -> F>);

impl<F> Sealed for FieldsOf<F> {}

impl<F: Fields> Capture for FieldsOf<F> {
    type Value<'t> = F::Captures<'t>;
    type Optional = Option<Self>;

    fn read<'t>(source: &Source, groups: &Captures<'t>) -> Option<F::Captures<'t>> {
        source.own_groups(groups).map(F::from_captures)
    }
}

/// Embeds a [`regex!`](crate::regex!) literal as a part whose value is its struct of captures.
///
/// Used directly as a part, a literal captures nothing, like any other regex.
///
/// ```
/// use ucd_regex::compose::{Part, fields_of};
/// use ucd_regex::regex;
///
/// let time = fields_of(regex!(r"(?<hour>\d\d)(?::(?<minute>\d\d))?"));
/// let period = (&time, regex!(r" *[-–] *"), &time).build()?;
/// let (_, (from, to)) = period.captures("09:15 – 17")?.unwrap();
/// assert_eq!((from.hour, from.minute, to.hour, to.minute), ("09", Some("15"), "17", None));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn fields_of<F: Fields>(regex: &impl sealed::Typed<F>) -> Pattern<FieldsOf<F>> {
    Pattern::new(groups_of(regex.untyped()).node)
}

mod sealed {
    /// A `typed::Regex<F>` or a `typed::LinearRegex<F>`.
    pub trait Typed<F> {
        fn untyped(&self) -> &crate::Regex;
    }
}

macro_rules! typed_parts {
    ($($regex:ident),*) => {$(
        impl<F: Fields> sealed::Typed<F> for typed::$regex<F> {
            fn untyped(&self) -> &Regex {
                self.as_regex()
            }
        }

        impl<F: Fields> Part for &typed::$regex<F> {
            type Captures = ();

            fn into_pattern(self) -> Pattern {
                self.as_regex().into_pattern()
            }
        }
    )*};
}

typed_parts!(Regex, LinearRegex);
