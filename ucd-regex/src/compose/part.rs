//! What can be a part of a pattern, and what can be done with one.

use std::ops::{Bound, RangeBounds};

use ucd_tables::AsciiOnly;

use super::captures::{Joined, count};
use super::node::{Operation, PartNode, Repetition, Setting};
use super::source::{Outcome, Transform};
use super::{
    BuildError, CaptureList, Composed, Greed, Limits, Pattern, Reference, Span, Text, Value,
};
use crate::syntax::Flag;
use crate::{ErrorKind, Level};

type Optional<C> = <C as CaptureList>::Optional;
type Either<First, Second> = Joined<Optional<First>, Optional<Second>>;

/// A piece of a pattern.
///
/// Text, a [`Class`](super::Class), an [`Anchor`](super::Anchor), a [`Pattern`] and a
/// [`Regex`](crate::Regex) are parts, and so is a reference to one. A tuple of up to 16 parts is their
/// sequence. A type of your own becomes one through [`into_pattern`](Self::into_pattern).
///
/// An option holds for all of the part that it is set on, except where a part inside has set it too.
///
/// ```
/// use ucd_regex::compose::Part;
///
/// let banana = ("ba", "na".case_insensitive(false), "na").case_insensitive(true).build()?;
/// assert!(banana.is_match("BAnaNA")? && !banana.is_match("BANANA")?);
/// assert_eq!(banana.as_str(), "(?i)ba(?-i:na)na");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Existing patterns
///
/// A `Regex` of any syntax keeps its meaning as a part. Its groups, backreferences, calls and hook stay
/// its own, and are no captures of the whole unless [`groups_of`](super::groups_of) asks for them. What
/// its text, its flags or its [`RegexBuilder`](crate::RegexBuilder) has set stays set, and reaches no other
/// part. Any other option comes from around it, as if that builder had been given it.
///
/// ```
/// use ucd_regex::compose::Part;
/// use ucd_regex::{RegexBuilder, Syntax};
///
/// let double = RegexBuilder::new(r"(\p{Lower})\1").syntax(Syntax::Java).build()?;
/// assert!((&double, '-', &double).build()?.is_full_match("aa-bb")?);
/// assert!(double.case_insensitive(true).build()?.is_full_match("aA")?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a part of a pattern",
    note = "text, a `Class`, an `Anchor`, a `Pattern`, a `Regex` and a tuple of 2 to 16 parts are",
    note = "give a range or a property to `Class::from`, and a list to `sequence` or `choice`"
)]
pub trait Part: Sized {
    /// What it captures.
    type Captures: CaptureList;

    /// It as a [`Pattern`], the one type that any part can have.
    ///
    /// ```
    /// use ucd_regex::compose::{Class, Part, Pattern};
    ///
    /// struct Digits(u32);
    ///
    /// impl Part for Digits {
    ///     type Captures = ();
    ///
    ///     fn into_pattern(self) -> Pattern {
    ///         Class::DIGIT.times(self.0)
    ///     }
    /// }
    ///
    /// assert!((Digits(3), '-', Digits(4)).build()?.is_match("555-0100")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn into_pattern(self) -> Pattern<Self::Captures>;

    /// Compiles it, under the default limits.
    ///
    /// # Errors
    /// If a range or a count is out of order, a backreference has no capture, an existing pattern cannot
    /// be a part or lacks an option that is set on it, or a limit is exceeded.
    ///
    /// ```
    /// # use ucd_regex::compose::Part;
    /// assert!("1+1".build()?.is_match("1+1=2")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn build(self) -> Result<Composed<Self::Captures>, BuildError> {
        self.build_with(Limits::new())
    }

    /// Compiles it under other [`Limits`], which have an example. Those of an existing pattern in it do not
    /// count.
    ///
    /// # Errors
    /// As for [`build`](Self::build).
    fn build_with(self, limits: Limits) -> Result<Composed<Self::Captures>, BuildError> {
        Composed::new(self.into_pattern(), limits)
    }

    /// This and then `next`, as the tuple of the two is.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// assert_eq!('#'.then(Class::DIGIT).build()?.as_str(), r"#\d");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn then<P: Part>(self, next: P) -> Pattern<Joined<Self::Captures, P::Captures>> {
        (self, next).into_pattern()
    }

    /// This or, if that leads to no match, `other`. The captures of both become optional.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// let token = Class::DIGIT.one_or_more().capture().or(Class::WORD.one_or_more().capture());
    /// assert_eq!(token.build()?.captures("x1")?.unwrap().1, (None, Some("x1")));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn or<P: Part>(self, other: P) -> Pattern<Either<Self::Captures, P::Captures>> {
        Pattern::new(PartNode::new(Operation::Either, [node_of(self), node_of(other)]))
    }

    /// This, or nothing: `?`. Its captures become optional.
    ///
    /// ```
    /// # use ucd_regex::compose::Part;
    /// assert_eq!(('-'.capture().optional(), '1').build()?.captures("1")?.unwrap().1, None);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn optional(self) -> Pattern<Optional<Self::Captures>> {
        self.repeated(0..=1)
    }

    /// This any number of times: `*`. Its captures become optional.
    ///
    /// ```
    /// # use ucd_regex::compose::Part;
    /// assert_eq!("ab".zero_or_more().build()?.as_str(), "(?:ab)*");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn zero_or_more(self) -> Pattern<Optional<Self::Captures>> {
        self.repeated(..)
    }

    /// This at least once: `+`. In any repetition, a capture gives what it took last.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// assert_eq!(Class::DIGIT.capture().one_or_more().build()?.captures("123")?.unwrap().1, "3");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn one_or_more(self) -> Pattern<Self::Captures> {
        Pattern::new(self.repeated(1..).node)
    }

    /// This exactly `count` times: `{n}`. Its captures become optional, as `count` may be 0.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// assert_eq!(Class::DIGIT.times(4).build()?.as_str(), r"\d{4}");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn times(self, count: u32) -> Pattern<Optional<Self::Captures>> {
        self.repeated(count..=count)
    }

    /// This a number of times that is in `counts`: `{n,m}`. Its captures become optional. Building fails
    /// if the range is empty.
    ///
    /// ```
    /// # use ucd_regex::compose::Part;
    /// let all = ('a'.repeated(2..), 'b'.repeated(..=3), 'c'.repeated(1..4));
    /// assert_eq!(all.build()?.as_str(), "a{2,}b{0,3}c{1,3}");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn repeated(self, counts: impl RangeBounds<u32>) -> Pattern<Optional<Self::Captures>> {
        let message = "the range of counts for this is empty; put the smaller first, as in `2..=5`";
        match repetition(counts.start_bound(), counts.end_bound()) {
            Some(repetition) => wrap(self, Operation::Repeat(repetition)),
            None => Pattern::new(node_of(self).fault(ErrorKind::Syntax, message)),
        }
    }

    /// This, never backtracked into once it has matched: `(?>…)`.
    ///
    /// ```
    /// # use ucd_regex::compose::Part;
    /// assert!(!("a".or("ab").atomic(), 'c').build()?.is_match("abc")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn atomic(self) -> Pattern<Self::Captures> {
        wrap(self, Operation::Atomic)
    }

    /// Captures the text that this matches, as a `&str`. That comes before any captures inside it.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// let room = (Class::WORD.capture(), Class::DIGIT).capture().build()?;
    /// assert_eq!(room.captures("in B4")?.unwrap().1, ("B4", "B"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn capture(self) -> Pattern<Joined<Text, Self::Captures>> {
        wrap(self, Operation::Capture(None))
    }

    /// As [`capture`](Self::capture), but gives a [`Match`](crate::Match), which has offsets too.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// let (_, digit) = ('#', Class::DIGIT.capture_span()).build()?.captures("no. #7")?.unwrap();
    /// assert_eq!((digit.as_str(), digit.range()), ("7", 5..6));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn capture_span(self) -> Pattern<Joined<Span, Self::Captures>> {
        wrap(self, Operation::Capture(None))
    }

    /// As [`capture`](Self::capture), and binds a [`Reference`], which has an example.
    fn capture_as(self, reference: &Reference) -> Pattern<Joined<Text, Self::Captures>> {
        wrap(self, Operation::Capture(Some(reference.clone())))
    }

    /// Leaves the captures of this out of the values. It matches as before, and its references stay bound.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// let field = Class::WORD.one_or_more().capture();
    /// let second = ((&field).without_captures(), ',', &field).build()?;
    /// assert_eq!(second.captures("a,b")?.unwrap().1, "b");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn without_captures(self) -> Pattern {
        wrap(self, Operation::Discard)
    }

    /// Replaces the captures of this by one value, which `transform` makes of them when a match is read.
    /// The value cannot borrow from the text.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// let heading = '#'.one_or_more().capture().map(|marks| marks.len());
    /// assert_eq!(heading.build()?.captures("### Limits")?.unwrap().1, 3);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn map<T: 'static, F>(self, transform: F) -> Pattern<Value<T>>
    where
        F: for<'t> Fn(<Self::Captures as CaptureList>::Values<'t>) -> T + Send + Sync + 'static,
    {
        transformed(self, Outcome::Certain, move |values| Some(transform(values)))
    }

    /// As [`map`](Self::map), but where `transform` gives `None` this part does not match, and the matcher
    /// backtracks. Such a pattern is not [linear](crate::Regex::is_linear).
    ///
    /// Backtracking tries a shorter text and a later start too, so say what must stand on each side.
    /// `transform` may be asked any number of times, and again when a match is read, which panics if it
    /// then rejects what it had accepted.
    ///
    /// ```
    /// # use ucd_regex::compose::{Anchor, Class, Part};
    /// let byte = Class::DIGIT.one_or_more().capture().filter_map(|text| text.parse::<u8>().ok());
    /// assert_eq!((&byte).build()?.captures("256 255")?.unwrap().1, 25);
    ///
    /// let whole_byte = (Anchor::WordBoundary, byte, Anchor::WordBoundary).build()?;
    /// assert_eq!(whole_byte.captures("256 255")?.unwrap().1, 255);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn filter_map<T: 'static, F>(self, transform: F) -> Pattern<Value<T>>
    where
        F: for<'t> Fn(<Self::Captures as CaptureList>::Values<'t>) -> Option<T>,
        F: Send + Sync + 'static,
    {
        transformed(self, Outcome::MayReject, transform)
    }

    /// `(?i)`: compares under simple case folding.
    ///
    /// ```
    /// # use ucd_regex::compose::Part;
    /// assert!("café".case_insensitive(true).build()?.is_match("CAFE\u{301}")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn case_insensitive(self, yes: bool) -> Pattern<Self::Captures> {
        set(self, Setting::Flag(Flag::CaseInsensitive, yes))
    }

    /// `(?s)`: [`Class::ANY`](super::Class::ANY), and the `.` of an existing pattern, also match a line end.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// assert!(('a', Class::ANY, 'b').dot_matches_new_line(true).build()?.is_match("a\r\nb")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn dot_matches_new_line(self, yes: bool) -> Pattern<Self::Captures> {
        set(self, Setting::Flag(Flag::DotMatchesNewLine, yes))
    }

    /// `(?m)`: the `^` and `$` of an existing pattern also match at the ends of each line.
    ///
    /// ```
    /// # use ucd_regex::{Regex, compose::Part};
    /// assert!(Regex::new("^b$")?.multi_line(true).build()?.is_match("a\nb\nc")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn multi_line(self, yes: bool) -> Pattern<Self::Captures> {
        set(self, Setting::Flag(Flag::MultiLine, yes))
    }

    /// `(?D)`, `(?S)`, `(?W)` and `(?P)`: turns each of these restrictions to ASCII on or off, and leaves
    /// the others as they are.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// use ucd_regex::ucd_tables::AsciiOnly;
    ///
    /// let digit = Class::DIGIT.ascii_only(AsciiOnly::DIGIT, true).build()?;
    /// assert!(digit.is_match("7")? && !digit.is_match("७")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn ascii_only(self, classes: AsciiOnly, yes: bool) -> Pattern<Self::Captures> {
        set(self, Setting::AsciiOnly(classes, yes))
    }

    /// `(?w)`, which is on by default: word boundaries are those of UAX #29. When it is off, they lie
    /// between a word character and anything else.
    ///
    /// ```
    /// # use ucd_regex::compose::{Anchor, Part};
    /// let can = ("can", Anchor::WordBoundary);
    /// assert!(!can.build()?.is_match("can't")?);
    /// assert!(can.default_word_boundaries(false).build()?.is_match("can't")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn default_word_boundaries(self, yes: bool) -> Pattern<Self::Captures> {
        set(self, Setting::Flag(Flag::DefaultWordBoundaries, yes))
    }

    /// `(?X)`, the default, or `(?u)`: what counts as one character.
    ///
    /// A match may start inside a cluster only if the whole pattern is at scalar level, or each of its
    /// parts is.
    ///
    /// ```
    /// # use ucd_regex::{Level, compose::Part};
    /// assert!('\u{301}'.level(Level::Scalar).build()?.is_match("e\u{301}")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn level(self, level: Level) -> Pattern<Self::Captures> {
        if matches!(level, Level::Cluster | Level::Scalar) {
            return set(self, Setting::Level(level));
        }
        let message =
            "a composed pattern searches a `str`, so it cannot match bytes; use `Level::Scalar`";
        Pattern::new(node_of(self).fault(ErrorKind::Unsupported, message))
    }

    /// The greed of each repetition that has not been given one. In an existing pattern those are the
    /// greedy ones.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Greed, Part};
    /// let tag = ('<', Class::ANY.one_or_more(), '>').default_greed(Greed::Lazy).build()?;
    /// assert_eq!(tag.find("<a><b>")?.unwrap().as_str(), "<a>");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn default_greed(self, greed: Greed) -> Pattern<Self::Captures> {
        set(self, Setting::DefaultGreed(greed))
    }
}

pub(super) fn node_of(part: impl Part) -> PartNode {
    part.into_pattern().node
}

/// `operation` on `part`, which must leave exactly the captures of `C`.
pub(super) fn wrap<C>(part: impl Part, operation: Operation) -> Pattern<C> {
    Pattern::new(node_of(part).wrapped(operation))
}

/// Erases the types of `function`, which becomes a function of the groups that its inputs are read from.
fn transformed<P: Part, T: 'static>(
    part: P,
    outcome: Outcome,
    function: impl for<'t> Fn(<P::Captures as CaptureList>::Values<'t>) -> Option<T>
    + Send
    + Sync
    + 'static,
) -> Pattern<Value<T>> {
    count::<P::Captures>();
    let transform =
        Transform::new(outcome, move |inputs, groups| function(P::Captures::read(inputs, groups)?));
    wrap(part, Operation::Transform(transform))
}

fn set<P: Part>(part: P, setting: Setting) -> Pattern<P::Captures> {
    wrap(part, Operation::Set(setting))
}

/// `None` if no count lies between the bounds.
fn repetition(start: Bound<&u32>, end: Bound<&u32>) -> Option<Repetition> {
    let min = match start {
        Bound::Included(&min) => min,
        Bound::Excluded(below) => below.checked_add(1)?,
        Bound::Unbounded => 0,
    };
    let max = match end {
        Bound::Included(&max) => Some(max),
        Bound::Excluded(above) => Some(above.checked_sub(1)?),
        Bound::Unbounded => None,
    };
    max.is_none_or(|max| min <= max).then_some(Repetition { min, max, greed: None })
}
