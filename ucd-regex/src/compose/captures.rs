//! Marker types that say what a pattern captures, and the type-level operations on lists of them.
//!
//! The markers are never instantiated. They are needed because the real values may borrow from a text, whose
//! lifetime is unknown when the pattern is built.

use std::marker::PhantomData;

use super::source::Source;
use crate::{Captures, Match};

/// Marks a capture whose value is its text, a `&str`. See [`Part::capture`](super::Part::capture).
#[derive(Debug)]
pub enum Text {}

/// Marks a capture whose value is a [`Match`], with offsets. See
/// [`Part::capture_span`](super::Part::capture_span).
#[derive(Debug)]
pub enum Span {}

/// Marks a capture whose value is the [`Captures`] of an embedded regex. See [`groups_of`](super::groups_of).
#[derive(Debug)]
pub enum Groups {}

/// Marks a capture whose value is the `T` that a closure returns. See [`Part::map`](super::Part::map).
#[derive(Debug)]
pub struct Value<T>(PhantomData<fn() -> T>);

/// The capture list of a pattern with more than 16 captures.
///
/// Building such a pattern is a compile error. Gather some of the captures into a struct with
/// [`Part::map`](super::Part::map).
///
/// ```compile_fail,E0080
/// use ucd_regex::compose::Part;
///
/// let four = ('a'.capture(), 'b'.capture(), 'c'.capture(), 'd'.capture());
/// let _ = (&four, &four, &four, &four, 'e'.capture()).build();
/// ```
#[derive(Debug)]
pub enum TooManyCaptures {}

/// The marker type of one capture.
///
/// The trait is sealed. It is implemented for [`Text`], [`Span`], [`Value`], [`Groups`], `FieldsOf`, the
/// `Vec` of a [`sequence`](super::sequence), and an `Option` for a capture that may take no part in a match.
pub trait Capture: sealed::Sealed + 'static {
    /// The value of the capture, which may borrow from a text that lives for `'t`.
    type Value<'t>;
    /// This capture when it may take no part in a match. An `Option` stays as it is.
    type Optional: Capture;

    #[doc(hidden)]
    fn read<'t>(source: &Source, groups: &Captures<'t>) -> Option<Self::Value<'t>>;
}

/// The captures of a part, in the order in which they open: `()`, one [`Capture`], or a tuple of 2 to 16.
///
/// The trait is sealed.
///
/// A function that returns a part names the list in its return type:
///
/// ```
/// use ucd_regex::compose::{Class, Part, Pattern, Text, Value};
///
/// fn setting() -> Pattern<(Text, Option<Value<u32>>)> {
///     let number = Class::DIGIT.one_or_more().capture().filter_map(|text| text.parse().ok());
///     Class::WORD.one_or_more().capture().then(('=', number).optional())
/// }
///
/// fn bracketed<P: Part>(part: P) -> Pattern<P::Captures> {
///     ('[', part, ']').into_pattern()
/// }
///
/// let (_, values) = bracketed(setting()).build()?.captures("[jobs=4]")?.unwrap();
/// assert_eq!(values, ("jobs", Some(4)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait CaptureList: sealed::Join<Then<()> = Self> + Sized + 'static {
    /// The values of the captures, in the same shape: `()`, one value, or a tuple.
    type Values<'t>;
    /// This list with every capture made optional.
    type Optional: CaptureList;
    /// The list of a [`sequence`](super::sequence) of parts with this list: `Vec<Self>`, or `()` for `()`.
    type Many: CaptureList;

    #[doc(hidden)]
    const LEN: usize;

    #[doc(hidden)]
    fn read<'t>(sources: &[Source], groups: &Captures<'t>) -> Option<Self::Values<'t>>;
}

/// The captures of `First` followed by the captures of `Second`.
pub(super) type Joined<First, Second> = <First as sealed::Join>::Then<Second>;

pub(super) mod sealed {
    use super::{Capture, CaptureList};

    pub trait Sealed {}

    /// Concatenates lists. The associated types are generic, rather than the trait, so that a user's generic
    /// function needs no extra bound.
    pub trait Join {
        type Then<Rest: CaptureList>: CaptureList;
        type After<First: Capture>: CaptureList;
    }
}

use sealed::{Join, Sealed};

impl Sealed for Text {}
impl Sealed for Span {}
impl Sealed for Groups {}
impl<T> Sealed for Value<T> {}
impl<C: Capture> Sealed for Option<C> {}
impl<C: CaptureList> Sealed for Vec<C> {}

impl Capture for Text {
    type Value<'t> = &'t str;
    type Optional = Option<Self>;

    #[inline]
    fn read<'t>(source: &Source, groups: &Captures<'t>) -> Option<&'t str> {
        source.span(groups).map(|span| span.as_str())
    }
}

impl Capture for Span {
    type Value<'t> = Match<'t>;
    type Optional = Option<Self>;

    #[inline]
    fn read<'t>(source: &Source, groups: &Captures<'t>) -> Option<Match<'t>> {
        source.span(groups)
    }
}

impl Capture for Groups {
    type Value<'t> = Captures<'t>;
    type Optional = Option<Self>;

    fn read<'t>(source: &Source, groups: &Captures<'t>) -> Option<Captures<'t>> {
        source.own_groups(groups)
    }
}

impl<T: 'static> Capture for Value<T> {
    type Value<'t> = T;
    type Optional = Option<Self>;

    fn read(source: &Source, groups: &Captures<'_>) -> Option<T> {
        source.value(groups)
    }
}

impl<C: Capture> Capture for Option<C> {
    type Value<'t> = Option<C::Value<'t>>;
    type Optional = Self;

    fn read<'t>(source: &Source, groups: &Captures<'t>) -> Option<Self::Value<'t>> {
        Some(<C as Capture>::read(source, groups))
    }
}

impl<C: CaptureList> Capture for Vec<C> {
    type Value<'t> = Vec<C::Values<'t>>;
    type Optional = Option<Self>;

    fn read<'t>(source: &Source, groups: &Captures<'t>) -> Option<Self::Value<'t>> {
        source.items(groups)?.chunks(C::LEN).map(|item| C::read(item, groups)).collect()
    }
}

impl Join for () {
    type Then<Rest: CaptureList> = Rest;
    type After<First: Capture> = First;
}

impl CaptureList for () {
    type Values<'t> = ();
    type Optional = ();
    type Many = ();
    const LEN: usize = 0;

    fn read(_: &[Source], _: &Captures<'_>) -> Option<()> {
        Some(())
    }
}

impl<C: Capture> Join for C {
    type Then<Rest: CaptureList> = Rest::After<C>;
    type After<First: Capture> = (First, C);
}

impl<C: Capture> CaptureList for C {
    type Values<'t> = C::Value<'t>;
    type Optional = <C as Capture>::Optional;
    type Many = Vec<C>;
    const LEN: usize = 1;

    fn read<'t>(sources: &[Source], groups: &Captures<'t>) -> Option<C::Value<'t>> {
        <C as Capture>::read(sources.first()?, groups)
    }
}

impl Join for TooManyCaptures {
    type Then<Rest: CaptureList> = Self;
    type After<First: Capture> = Self;
}

impl CaptureList for TooManyCaptures {
    type Values<'t> = Self;
    type Optional = Self;
    type Many = Self;
    const LEN: usize = usize::MAX;

    fn read(_: &[Source], _: &Captures<'_>) -> Option<Self> {
        None
    }
}

/// The number of captures in `C`. Fails to compile if `C` is [`TooManyCaptures`].
pub(super) fn count<C: CaptureList>() -> usize {
    const {
        assert!(
            C::LEN != usize::MAX,
            "a pattern has more than 16 captures; gather some in a struct with `map`"
        );
        C::LEN
    }
}

/// Prepends the given captures to the list `$rest`.
macro_rules! after {
    ($rest:ty;) => { $rest };
    ($rest:ty; $first:ident $($others:ident)*) => {
        <after!($rest; $($others)*) as Join>::After<$first>
    };
}

/// Implements `CaptureList` for the tuple of these captures, and for each shorter tuple down to a pair.
/// `$longer` is the result of prepending `First` to the tuple.
macro_rules! lists {
    ($longer:ty; $last:ident) => {};
    ($longer:ty; $head:ident $($tail:ident)+) => {
        impl<$head: Capture, $($tail: Capture),+> Join for ($head, $($tail),+) {
            type Then<Rest: CaptureList> = after!(Rest; $head $($tail)+);
            type After<First: Capture> = $longer;
        }

        impl<$head: Capture, $($tail: Capture),+> CaptureList for ($head, $($tail),+) {
            type Values<'t> = ($head::Value<'t>, $($tail::Value<'t>),+);
            type Optional = (<$head as Capture>::Optional, $(<$tail as Capture>::Optional),+);
            type Many = Vec<Self>;
            const LEN: usize = [stringify!($head), $(stringify!($tail)),+].len();

            fn read<'t>(sources: &[Source], groups: &Captures<'t>) -> Option<Self::Values<'t>> {
                let mut sources = sources.iter();
                Some((
                    <$head as Capture>::read(sources.next()?, groups)?,
                    $(<$tail as Capture>::read(sources.next()?, groups)?),+
                ))
            }
        }

        lists!((First, $($tail),+); $($tail)+);
    };
}

lists!(TooManyCaptures; A B C D E F G H I J K L M N O P);
