//! The free functions that make a [`Pattern`].

use super::captures::count;
use super::node::{Lookaround, Operation, OwnGroups, PartNode};
use super::part::{node_of, wrap};
use super::{CaptureList, Groups, Part, Pattern, Reference};
use crate::Regex;

/// Matches `text` literally. A `&str` is already a part, so this is needed only where the type must be
/// [`Pattern`].
///
/// At cluster level, adjacent literals with the same options combine into grapheme clusters, as if they were
/// one string. A repeated literal does not combine with its neighbors.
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

/// Matches `parts` one after another. They have one type; use a tuple for parts of different types.
///
/// If the parts have captures, the sequence has a single capture: a `Vec` with the values of each part.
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

/// Matches the first of `branches` that leads to a match: an alternation. With no branches, it never matches.
///
/// The branches have one type, and the values come from the branch that matched. Use [`Part::or`] for
/// branches of different types.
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

/// Embeds `regex` as a part whose value is its [`Captures`](crate::Captures), with its own group numbers and
/// names. Group 0 is the text that the part matched.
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

/// Asserts that `part` matches next, without consuming it: `(?=…)`.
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

/// Asserts that a match of `part`, of any length, ends here: `(?<=…)`.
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

/// Asserts that `part` does not match next: `(?!…)`. Its captures could never be set, so they are dropped.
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

/// Asserts that no match of `part` ends here: `(?<!…)`. Its captures could never be set, so they are dropped.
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

/// Matches the text that was captured as `reference` again, under the options that apply here.
///
/// The backreference does not match if that capture is unset. [`Reference`] has an example.
///
/// A backreference reads the nearest preceding capture with that reference, so each copy of a reused part reads its
/// own. Building fails if there is no such capture, or if which one is nearest depends on the path of the
/// match.
pub fn backreference(reference: &Reference) -> Pattern {
    Pattern::new(PartNode::Backreference(reference.clone()))
}
