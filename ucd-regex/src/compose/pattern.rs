//! A composed pattern before it is built, and the functions that make one.

use std::fmt;
use std::marker::PhantomData;

use super::captures::count;
use super::node::{Lookaround, Node, Operation, OwnGroups};
use super::{CaptureList, Greed, Groups, Part};
use crate::Regex;

/// A part of any kind, whose captures are the [list](CaptureList) `C`. The methods of [`Part`] give
/// one. It is cheap to clone, can be used any number of times, and threads can share it.
///
/// ```
/// use ucd_regex::compose::{Class, Part, Pattern, Text};
///
/// let word: Pattern<Text> = Class::WORD.one_or_more().capture();
/// let pair: Pattern<(Text, Text)> = (&word, '=', &word).into_pattern();
/// assert_eq!(pair.build()?.captures("größe=42")?.unwrap().1, ("größe", "42"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[must_use]
pub struct Pattern<C = ()> {
    pub(super) node: Node,
    captures: PhantomData<fn() -> C>,
}

impl<C> Pattern<C> {
    /// `node` must supply exactly the captures of `C`.
    pub(super) fn new(node: Node) -> Self {
        Self { node, captures: PhantomData }
    }

    /// Makes the repetition that this is take as many as it can, and give them back if what follows
    /// fails, whatever the [`default_greed`](Part::default_greed). As with [`lazy`](Self::lazy) and
    /// [`possessive`](Self::possessive), building fails if this is no repetition.
    ///
    /// ```
    /// use ucd_regex::compose::{Greed, Part};
    ///
    /// let both = ('a'.one_or_more().greedy(), 'b'.one_or_more()).default_greed(Greed::Lazy);
    /// assert_eq!(both.build()?.as_str(), "a+b+?");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn greedy(self) -> Self {
        Self::new(self.node.with_greed(Greed::Greedy))
    }

    /// Makes the repetition that this is take as few as it can.
    ///
    /// ```
    /// use ucd_regex::compose::{Class, Part};
    ///
    /// let tag = ('<', Class::ANY.one_or_more().lazy(), '>').build()?;
    /// assert_eq!(tag.find("<a><b>")?.unwrap().as_str(), "<a>");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn lazy(self) -> Self {
        Self::new(self.node.with_greed(Greed::Lazy))
    }

    /// Makes the repetition that this is take as many as it can, and give none back.
    ///
    /// ```
    /// use ucd_regex::compose::{Class, Part};
    ///
    /// assert!(!(Class::DIGIT.one_or_more().possessive(), '0').build()?.is_match("100")?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn possessive(self) -> Self {
        Self::new(self.node.with_greed(Greed::Possessive))
    }
}

impl<C> Clone for Pattern<C> {
    fn clone(&self) -> Self {
        Self::new(self.node.clone())
    }
}

impl<C> fmt::Debug for Pattern<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match super::write::pattern(&self.node, super::Limits::new()) {
            Ok(written) => f.debug_tuple("Pattern").field(&written.text).finish(),
            Err(error) => f.debug_tuple("Pattern").field(&error).finish(),
        }
    }
}

/// `text`, with nothing in it special. A `&str` is that part already: this is for where a [`Pattern`] is
/// wanted.
///
/// At cluster level, literals that follow one another under the same options fuse into characters, as
/// they do in a string. One that is repeated stands apart.
///
/// ```
/// use ucd_regex::compose::{Class, Part, choice, literal};
///
/// let count = choice([literal("(none)"), Class::DIGIT.one_or_more()]).build()?;
/// assert!(count.is_match("(none)")? && !count.is_match("none")?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn literal(text: &str) -> Pattern {
    Pattern::new(Node::Literal(text.into()))
}

/// Any number of `parts` of one type, one after another. A tuple does that for a fixed number of any type.
///
/// If they have captures, the sequence has one: a `Vec` with the values of each part.
///
/// ```
/// use ucd_regex::compose::{Class, Part, sequence};
///
/// assert_eq!(sequence(["a", "+", "b"]).build()?.as_str(), r"a\+b");
///
/// let columns = sequence([2, 4, 1].map(|width| Class::ANY.times(width).capture())).build()?;
/// assert_eq!(columns.captures("DE2026X")?.unwrap().1, ["DE", "2026", "X"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn sequence<P: Part>(
    parts: impl IntoIterator<Item = P>,
) -> Pattern<<P::Captures as CaptureList>::Many> {
    let sequence = Node::new(Operation::Sequence, parts.into_iter().map(node_of));
    let has_captures = count::<P::Captures>() > 0;
    Pattern::new(if has_captures { sequence.wrapped(Operation::Gather) } else { sequence })
}

/// The first of `branches` that leads to a match. With none, it matches nowhere.
///
/// The branches are of one type, and the captures are those of the branch that is taken. For branches
/// of different types there is [`Part::or`].
///
/// ```
/// use ucd_regex::compose::{Part, choice};
///
/// let answer = choice([choice(["yes", "y"]).map(|()| true), choice(["no", "n"]).map(|()| false)]);
/// assert_eq!(answer.build()?.captures("no")?.unwrap().1, false);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn choice<P: Part>(branches: impl IntoIterator<Item = P>) -> Pattern<P::Captures> {
    let operation = Operation::Choice { captures: count::<P::Captures>() };
    Pattern::new(Node::new(operation, branches.into_iter().map(node_of)))
}

/// `regex` as a part that captures its [`Captures`](crate::Captures), under its own numbers and names.
/// Group 0 is what the part matched.
///
/// ```
/// use ucd_regex::Regex;
/// use ucd_regex::compose::{Part, groups_of};
///
/// let time = Regex::new(r"(?<hour>\d\d):(\d\d)")?;
/// let period = (groups_of(&time), '–', groups_of(&time)).build()?;
/// let (_, (from, to)) = period.captures("09:15–17:30")?.unwrap();
/// assert_eq!((&from[0], &from["hour"], &to["hour"], &to[2]), ("09:15", "09", "17", "30"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn groups_of(regex: &Regex) -> Pattern<Groups> {
    Pattern::new(Node::Existing(regex.clone(), OwnGroups::Captured))
}

/// A position where `part` matches next. Nothing is consumed.
///
/// ```
/// use ucd_regex::compose::{Class, Part, lookahead};
///
/// let weight = (Class::DIGIT.one_or_more(), lookahead("kg")).build()?;
/// assert_eq!(weight.find("2m 70kg")?.unwrap().as_str(), "70");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn lookahead<P: Part>(part: P) -> Pattern<P::Captures> {
    look(Lookaround::Ahead, part)
}

/// A position where a match of `part`, of any length, ends. Nothing is consumed.
///
/// ```
/// use ucd_regex::compose::{Class, Part, lookbehind};
///
/// let price = (lookbehind('€'), Class::DIGIT.one_or_more()).build()?;
/// assert_eq!(price.find("2 for €5")?.unwrap().as_str(), "5");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn lookbehind<P: Part>(part: P) -> Pattern<P::Captures> {
    look(Lookaround::Behind, part)
}

/// A position where [`lookahead`] fails. The captures of `part` could never be set, and are left out.
///
/// ```
/// use ucd_regex::compose::{Part, negative_lookahead};
///
/// assert_eq!(('q', negative_lookahead('u')).build()?.find("quiq")?.unwrap().start(), 3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn negative_lookahead(part: impl Part) -> Pattern {
    look(Lookaround::NotAhead, part)
}

/// A position where [`lookbehind`] fails. The captures of `part` could never be set, and are left out.
///
/// ```
/// use ucd_regex::compose::{Part, negative_lookbehind};
///
/// assert_eq!((negative_lookbehind('\\'), '"').build()?.find(r#"\"""#)?.unwrap().start(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn negative_lookbehind(part: impl Part) -> Pattern {
    look(Lookaround::NotBehind, part)
}

fn look<C>(lookaround: Lookaround, part: impl Part) -> Pattern<C> {
    wrap(part, Operation::Lookaround(lookaround))
}

pub(super) fn node_of(part: impl Part) -> Node {
    part.into_pattern().node
}

/// `operation` on `part`, which must leave exactly the captures of `C`.
pub(super) fn wrap<C>(part: impl Part, operation: Operation) -> Pattern<C> {
    Pattern::new(node_of(part).wrapped(operation))
}
