//! What a match in bytes is replaced with.

use std::borrow::Cow;

use super::{Captures, ReplacerRef};
use crate::haystack::Sealed;
use crate::replace::replacers;

/// A [`crate::Replacer`] for bytes: a template, a [`NoExpand`] or a closure.
///
/// ```
/// use ucd_regex::bytes::{Captures, LinearRegex, NoExpand};
///
/// let word = LinearRegex::new(r"\w+")?;
/// assert_eq!(*word.replace_all(b"a\xFFb", b"<$0>"), *b"<a>\xFF<b>");
/// assert_eq!(*word.replace_all(b"a\xFFb", NoExpand(b"$")), *b"$\xFF$");
/// assert_eq!(*word.replace(b"ab", |groups: &Captures| groups[0].to_ascii_uppercase()), *b"AB");
/// # Ok::<(), ucd_regex::Error>(())
/// ```
pub trait Replacer {
    /// Appends the replacement for one match to `out`.
    fn replace_append(&mut self, groups: &Captures<'_>, out: &mut Vec<u8>);

    /// Returns the replacement if it is the same for every match, which lets the search skip capture groups.
    fn no_expansion(&mut self) -> Option<Cow<'_, [u8]>> {
        None
    }

    /// Borrows this replacer for one call, so that it can be used again.
    fn by_ref(&mut self) -> ReplacerRef<'_, Self>
    where
        Self: Sized,
    {
        ReplacerRef(self)
    }
}

/// A literal replacement, in which `$` is not special. [`Replacer`] has an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NoExpand<'a>(pub &'a [u8]);

replacers! {
    [u8], Vec<u8>; impl &[u8], impl Vec<u8>, impl &Vec<u8>, impl Cow<'_, [u8]>, impl &Cow<'_, [u8]>,
    const N: impl [u8; N], const N: impl &[u8; N],
}
