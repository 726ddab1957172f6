//! The types that say what a pattern captures, and the arithmetic on them.
//!
//! They are never instantiated. They stand for the types of the values, which may borrow from a text
//! that the pattern has yet to see.

use std::marker::PhantomData;

use super::source::Source;
use crate::{Captures, Match};

/// A capture that gives its text, as a `&str`. [`Part::capture`](super::Part::capture) makes one.
#[derive(Debug)]
pub enum Text {}

/// A capture that gives its place too, as a [`Match`].
/// [`Part::capture_span`](super::Part::capture_span) makes one.
#[derive(Debug)]
pub enum Span {}

/// A capture that gives the [`Captures`] of an existing pattern. [`groups_of`](super::groups_of) makes
/// one.
#[derive(Debug)]
pub enum Groups {}

/// A capture that gives the `T` of a transform. [`Part::map`](super::Part::map) makes one.
#[derive(Debug)]
pub struct Value<T>(PhantomData<fn() -> T>);

/// What a list of more than 16 captures turns into. A program that builds such a pattern does not
/// compile: gather some of them in a struct with [`Part::map`](super::Part::map).
///
/// ```compile_fail,E0080
/// use ucd_regex::compose::Part;
///
/// let four = ('a'.capture(), 'b'.capture(), 'c'.capture(), 'd'.capture());
/// let _ = (&four, &four, &four, &four, 'e'.capture()).build();
/// ```
#[derive(Debug)]
pub enum TooManyCaptures {}

/// One capture: [`Text`], [`Span`], [`Value`], [`Groups`], the `FieldsOf` a macro, the `Vec` of a
/// [`sequence`](super::sequence), or an `Option` of one that may take no part in a match. No other type can be one.
pub trait Capture: sealed::Sealed + 'static {
    /// What it gives, for a text that lives as long as `'t`.
    type Value<'t>;
    /// The same where it may take no part. Options do not nest.
    type Optional: Capture;

    #[doc(hidden)]
    fn read<'t>(source: &Source, groups: &Captures<'t>) -> Option<Self::Value<'t>>;
}

/// All the captures of a part, in the order in which they open: `()`, one [`Capture`], or a tuple of 2
/// to 16. No other type can be such a list.
///
/// A function that makes a part names its list:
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
    /// What they give, in the same shape: `()`, one value, or a tuple.
    type Values<'t>;
    /// The same list where none of them need take part.
    type Optional: CaptureList;
    /// That of a [`sequence`](super::sequence) of parts with this list: a `Vec` of it, unless it is `()`.
    type Many: CaptureList;

    #[doc(hidden)]
    const LEN: usize;

    #[doc(hidden)]
    fn read<'t>(sources: &[Source], groups: &Captures<'t>) -> Option<Self::Values<'t>>;
}

/// The captures of `First`, and then those of `Second`.
pub(super) type Joined<First, Second> = <First as sealed::Join>::Then<Second>;

pub(super) mod sealed {
    use super::{Capture, CaptureList};

    pub trait Sealed {}

    /// Joins lists. Its types are generic, and not the trait, so that a caller's generic function needs
    /// no bound to use them.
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

/// Stops the compiler if `C` is [`TooManyCaptures`].
pub(super) fn count<C: CaptureList>() -> usize {
    const {
        assert!(
            C::LEN != usize::MAX,
            "a pattern has more than 16 captures; gather some in a struct with `map`"
        );
        C::LEN
    }
}

/// The list `$rest`, after each of the captures.
macro_rules! after {
    ($rest:ty;) => { $rest };
    ($rest:ty; $first:ident $($others:ident)*) => {
        <after!($rest; $($others)*) as Join>::After<$first>
    };
}

/// Makes a list of the tuple of these captures, and of each shorter one down to a pair. `$longer` is the
/// list with `First` before them.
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
