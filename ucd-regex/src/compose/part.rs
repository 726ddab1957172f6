//! The `Part` trait and its combinators.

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

/// A piece of a pattern, which can be repeated, captured, combined with others and built into a regex.
///
/// Strings, `char`s, a [`Class`](super::Class), an [`Anchor`](super::Anchor), a [`Pattern`] and a
/// [`Regex`](crate::Regex) are parts, and so are references to them. A tuple of up to 16 parts matches them
/// in sequence. To make your own type a part, implement [`into_pattern`](Self::into_pattern).
///
/// An option applies to the whole part that it is set on, unless an inner part sets it too.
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
/// # Embedding a regex
///
/// A `Regex` in any syntax keeps its meaning as a part. Its groups, backreferences, subroutine calls and
/// callout hook stay private to it, unless [`groups_of`](super::groups_of) exposes the groups. An option set
/// by its text, its flags or its [`RegexBuilder`](crate::RegexBuilder) stays set, and affects no other part.
/// It inherits every other option from the enclosing part, as if that had been set on its builder.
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
    note = "a part is a string, a `char`, a `Class`, an `Anchor`, a `Pattern`, a `Regex` or a tuple of 2 to 16 parts",
    note = "pass a range or a property to `Class::from`, and a list to `sequence` or `choice`"
)]
pub trait Part: Sized {
    /// The types of this part's captures.
    type Captures: CaptureList;

    /// Converts this part into a [`Pattern`], so that parts of different types fit in one list.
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

    /// Compiles this part to a regex, with the default limits.
    ///
    /// ```
    /// # use ucd_regex::compose::Part;
    /// assert!("1+1".build()?.is_match("1+1=2")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If a range of characters or counts is reversed, a backreference has no capture, a `Regex` cannot be
    /// embedded or its syntax lacks an option that is set on it, or a limit is exceeded.
    fn build(self) -> Result<Composed<Self::Captures>, BuildError> {
        self.build_with(Limits::new())
    }

    /// Compiles this part to a regex with the given [`Limits`]. The limits of embedded regexes are ignored.
    ///
    /// # Errors
    /// In the cases that [`build`](Self::build) lists.
    fn build_with(self, limits: Limits) -> Result<Composed<Self::Captures>, BuildError> {
        Composed::new(self.into_pattern(), limits)
    }

    /// Matches this part and then `next`, like the tuple `(self, next)`.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// assert_eq!('#'.then(Class::DIGIT).build()?.as_str(), r"#\d");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn then<P: Part>(self, next: P) -> Pattern<Joined<Self::Captures, P::Captures>> {
        (self, next).into_pattern()
    }

    /// Matches this part or, failing that, `other`: `a|b`. The captures of both become optional.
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

    /// Matches this part zero or one times: `?`. Its captures become optional.
    ///
    /// ```
    /// # use ucd_regex::compose::Part;
    /// assert_eq!(('-'.capture().optional(), '1').build()?.captures("1")?.unwrap().1, None);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn optional(self) -> Pattern<Optional<Self::Captures>> {
        self.repeated(0..=1)
    }

    /// Matches this part zero or more times: `*`. Its captures become optional.
    ///
    /// ```
    /// # use ucd_regex::compose::Part;
    /// assert_eq!("ab".zero_or_more().build()?.as_str(), "(?:ab)*");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn zero_or_more(self) -> Pattern<Optional<Self::Captures>> {
        self.repeated(..)
    }

    /// Matches this part one or more times: `+`. As in any repetition, a capture keeps its last value.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// assert_eq!(Class::DIGIT.capture().one_or_more().build()?.captures("123")?.unwrap().1, "3");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn one_or_more(self) -> Pattern<Self::Captures> {
        Pattern::new(self.repeated(1..).node)
    }

    /// Matches this part exactly `count` times: `{n}`. Its captures become optional, since `count` may be 0.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// assert_eq!(Class::DIGIT.times(4).build()?.as_str(), r"\d{4}");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn times(self, count: u32) -> Pattern<Optional<Self::Captures>> {
        self.repeated(count..=count)
    }

    /// Matches this part a number of times in the range `counts`: `{n,m}`. Its captures become optional.
    /// Building fails if the range is empty.
    ///
    /// ```
    /// # use ucd_regex::compose::Part;
    /// let all = ('a'.repeated(2..), 'b'.repeated(..=3), 'c'.repeated(1..4));
    /// assert_eq!(all.build()?.as_str(), "a{2,}b{0,3}c{1,3}");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn repeated(self, counts: impl RangeBounds<u32>) -> Pattern<Optional<Self::Captures>> {
        let message =
            "the range of repetition counts is empty; put the smaller first, as in `2..=5`";
        match repetition(counts.start_bound(), counts.end_bound()) {
            Some(repetition) => wrap(self, Operation::Repeat(repetition)),
            None => Pattern::new(node_of(self).fault(ErrorKind::Syntax, message)),
        }
    }

    /// Makes this part an atomic group, which is never backtracked into once it has matched: `(?>…)`.
    ///
    /// ```
    /// # use ucd_regex::compose::Part;
    /// assert!(!("a".or("ab").atomic(), 'c').build()?.is_match("abc")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn atomic(self) -> Pattern<Self::Captures> {
        wrap(self, Operation::Atomic)
    }

    /// Captures the text that this part matches, as a `&str`. The new capture precedes any inside the part.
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

    /// Captures the text that this part matches as a [`Match`](crate::Match), which also has its offsets.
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

    /// Captures the text that this part matches, and binds it to a [`Reference`] for backreferences or a
    /// name.
    fn capture_as(self, reference: &Reference) -> Pattern<Joined<Text, Self::Captures>> {
        wrap(self, Operation::Capture(Some(reference.clone())))
    }

    /// Drops this part's captures from the values. The part matches as before, and its references stay bound.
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

    /// Replaces this part's captures with the one value that `transform` computes from them.
    ///
    /// `transform` runs when the values of a match are read. Its result cannot borrow from the text.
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

    /// Converts this part's captures like [`map`](Self::map), and makes the matcher backtrack where
    /// `transform` returns `None`. The pattern is then not [linear](crate::Regex::is_linear).
    ///
    /// Backtracking also tries shorter texts and later starts, so anchor the part on both sides. `transform`
    /// may be called any number of times during a search, and once more when the values are read. That last
    /// call panics if `transform` rejects what it accepted before.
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

    /// Matches this part case-insensitively, by simple case folding: `(?i)`.
    ///
    /// ```
    /// # use ucd_regex::compose::Part;
    /// assert!("café".case_insensitive(true).build()?.is_match("CAFE\u{301}")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn case_insensitive(self, yes: bool) -> Pattern<Self::Captures> {
        set(self, Setting::Flag(Flag::CaseInsensitive, yes))
    }

    /// Makes [`Class::ANY`](super::Class::ANY), and `.` in an embedded regex, also match a line terminator:
    /// `(?s)`.
    ///
    /// ```
    /// # use ucd_regex::compose::{Class, Part};
    /// assert!(('a', Class::ANY, 'b').dot_matches_new_line(true).build()?.is_match("a\r\nb")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn dot_matches_new_line(self, yes: bool) -> Pattern<Self::Captures> {
        set(self, Setting::Flag(Flag::DotMatchesNewLine, yes))
    }

    /// Makes `^` and `$` in an embedded regex also match at the start and end of each line: `(?m)`.
    ///
    /// ```
    /// # use ucd_regex::{Regex, compose::Part};
    /// assert!(Regex::new("^b$")?.multi_line(true).build()?.is_match("a\nb\nc")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn multi_line(self, yes: bool) -> Pattern<Self::Captures> {
        set(self, Setting::Flag(Flag::MultiLine, yes))
    }

    /// Turns the ASCII restriction of `classes` on or off, and leaves the other classes as they are: `(?D)`,
    /// `(?S)`, `(?W)` and `(?P)`.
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

    /// Makes word boundaries follow UAX #29: `(?w)`, which is on by default. When it is off, they lie between
    /// a word character and anything else.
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

    /// Sets what one character is: a grapheme cluster (`(?X)`, the default) or a scalar value (`(?u)`).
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

    /// Sets the greed of every repetition in this part that has none of its own. In an embedded regex, it
    /// replaces the greed of the greedy quantifiers.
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

/// Applies `operation` to `part`. The caller ensures that the result has exactly the captures `C`.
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

/// Converts range bounds to a repetition, or to `None` if the range is empty.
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
