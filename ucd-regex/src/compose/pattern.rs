//! A composed pattern before it is built.

use std::fmt;
use std::marker::PhantomData;

use super::Greed;
use super::node::PartNode;

/// A part that is not yet compiled, whose captures have the [types](super::CaptureList) `C`.
///
/// The methods of [`Part`](super::Part) return one. It is cheap to clone, can be reused, and threads can
/// share it.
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
    pub(super) node: PartNode,
    captures: PhantomData<fn() -> C>,
}

impl<C> Pattern<C> {
    /// `node` must supply exactly the captures of `C`.
    pub(super) fn new(node: PartNode) -> Self {
        Self { node, captures: PhantomData }
    }

    /// Makes this repetition greedy, whatever the [`default_greed`](super::Part::default_greed): it matches
    /// as many times as it can, and backtracks to fewer. Building fails if this pattern is not a repetition.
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

    /// Makes this repetition lazy: it matches as few times as it can. Building fails if this pattern is not a
    /// repetition.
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

    /// Makes this repetition possessive: it matches as many times as it can, and never backtracks to fewer.
    /// Building fails if this pattern is not a repetition.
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
