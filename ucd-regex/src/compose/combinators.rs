//! The free functions that make a [`Pattern`].

use super::captures::count;
use super::node::{Lookaround, Operation, OwnGroups, PartNode};
use super::part::{node_of, wrap};
use super::{CaptureList, Groups, Part, Pattern, Reference};
use crate::Regex;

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
    Pattern::new(PartNode::Literal(text.into()))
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
    let sequence = PartNode::new(Operation::Sequence, parts.into_iter().map(node_of));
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
    Pattern::new(PartNode::new(operation, branches.into_iter().map(node_of)))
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
    Pattern::new(PartNode::Existing(regex.clone(), OwnGroups::Captured))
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
    wrap(part, Operation::Lookaround(Lookaround::Ahead))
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
    wrap(part, Operation::Lookaround(Lookaround::Behind))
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
    wrap(part, Operation::Lookaround(Lookaround::NotAhead))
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
    wrap(part, Operation::Lookaround(Lookaround::NotBehind))
}

/// The text that was captured as `reference`, again, under the case and level in force here. It fails if
/// that capture has taken no part.
///
/// It means the nearest such capture before it, so each copy of a part that is used twice reads its own.
/// Building fails if there is none, or if which is the nearest depends on the way that a match takes.
/// [`Reference`] has an example.
pub fn backreference(reference: &Reference) -> Pattern {
    Pattern::new(PartNode::Backreference(reference.clone()))
}
