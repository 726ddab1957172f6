//! Replaces matches.

use std::borrow::Cow;
use std::ops::Range;

use crate::compiled::Compiled;
use crate::haystack::Sealed;
use crate::{CaptureMatches, Captures, Haystack, Matches, SearchError};

/// A replacement for a match: a template, a [`NoExpand`] or a closure.
///
/// A string is a template, as in [`Captures::expand`]. [`NoExpand`] is a literal string. A closure computes
/// the replacement from the capture groups.
///
/// ```
/// use ucd_regex::{Captures, NoExpand, Regex};
///
/// let word = Regex::new(r"\w+")?;
/// assert_eq!(word.replace_all("ab c", "<$0>")?, "<ab> <c>");
/// assert_eq!(word.replace_all("ab c", NoExpand("$0"))?, "$0 $0");
/// assert_eq!(word.replace_all("ab c", |groups: &Captures| groups[0].to_uppercase())?, "AB C");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Replacer {
    /// Appends the replacement for one match to `out`.
    ///
    /// ```
    /// use ucd_regex::{Captures, Regex, Replacer};
    ///
    /// struct Stars;
    ///
    /// impl Replacer for Stars {
    ///     fn replace_append(&mut self, groups: &Captures<'_>, out: &mut String) {
    ///         out.extend(groups[0].chars().map(|_| '*'));
    ///     }
    /// }
    ///
    /// assert_eq!(Regex::new(r"\d+")?.replace_all("pin 1234", Stars)?, "pin ****");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn replace_append(&mut self, groups: &Captures<'_>, out: &mut String);

    /// Returns the replacement if it is the same for every match, which lets the search skip capture groups.
    ///
    /// ```
    /// use ucd_regex::Replacer;
    ///
    /// assert_eq!("-".no_expansion().as_deref(), Some("-"));
    /// assert_eq!("$1".no_expansion(), None);
    /// ```
    fn no_expansion(&mut self) -> Option<Cow<'_, str>> {
        None
    }

    /// Borrows this replacer for one call, so that it can be used again.
    ///
    /// ```
    /// use ucd_regex::{Captures, Regex, Replacer};
    ///
    /// let (regex, mut count) = (Regex::new("#")?, 0);
    /// let mut number = |_: &Captures| {
    ///     count += 1;
    ///     count.to_string()
    /// };
    /// assert_eq!(regex.replace_all("# #", number.by_ref())?, "1 2");
    /// assert_eq!(regex.replace_all("# #", number.by_ref())?, "3 4");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    fn by_ref(&mut self) -> ReplacerRef<'_, Self>
    where
        Self: Sized,
    {
        ReplacerRef(self)
    }
}

/// A borrowed replacer, returned by [`Replacer::by_ref`].
#[derive(Debug)]
pub struct ReplacerRef<'a, R: ?Sized>(pub(crate) &'a mut R);

/// A literal replacement, in which `$` is not special.
///
/// ```
/// let regex = ucd_regex::Regex::new("price")?;
/// assert_eq!(regex.replace("a price", ucd_regex::NoExpand("$1"))?, "a $1");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NoExpand<'a>(pub &'a str);

/// Implements the `Replacer` of the calling module for its `NoExpand`, for `ReplacerRef`, for closures
/// and for each template type. A blanket impl over `AsRef<$text>` would overlap the one for closures.
macro_rules! replacers {
    ($text:ty, $owned:ty;) => {
        impl<R: Replacer + ?Sized> Replacer for ReplacerRef<'_, R> {
            fn replace_append(&mut self, groups: &Captures<'_>, out: &mut $owned) {
                self.0.replace_append(groups, out);
            }

            fn no_expansion(&mut self) -> Option<Cow<'_, $text>> {
                self.0.no_expansion()
            }
        }

        impl Replacer for NoExpand<'_> {
            #[inline]
            fn replace_append(&mut self, _: &Captures<'_>, out: &mut $owned) {
                self.0.append_to(out);
            }

            #[inline]
            fn no_expansion(&mut self) -> Option<Cow<'_, $text>> {
                Some(self.0.into())
            }
        }

        impl<F: FnMut(&Captures<'_>) -> T, T: AsRef<$text>> Replacer for F {
            fn replace_append(&mut self, groups: &Captures<'_>, out: &mut $owned) {
                self(groups).as_ref().append_to(out);
            }
        }
    };
    ($text:ty, $owned:ty; $(const $length:ident:)? impl $template:ty, $($rest:tt)*) => {
        impl$(<const $length: usize>)? Replacer for $template {
            #[inline]
            fn replace_append(&mut self, groups: &Captures<'_>, out: &mut $owned) {
                groups.expand(&self[..], out);
            }

            #[inline]
            fn no_expansion(&mut self) -> Option<Cow<'_, $text>> {
                let bytes: &[u8] = self[..].as_ref();
                (!bytes.contains(&b'$')).then(|| Cow::Borrowed(&self[..]))
            }
        }

        replacers!($text, $owned; $($rest)*);
    };
}
pub(crate) use replacers;

replacers!(str, String; impl &str, impl String, impl &String, impl Cow<'_, str>, impl &Cow<'_, str>,);

impl Compiled {
    /// Replaces `limit` matches, or all if that is 0, with `fixed`.
    pub(crate) fn replace_fixed<'t, H: Haystack + ?Sized>(
        &self,
        text: &'t H,
        limit: usize,
        fixed: &H,
    ) -> Result<Cow<'t, H>, SearchError> {
        let matches = Matches::new(self, text);
        splice(text, matches, limit, |it| it.range(), |_, out| fixed.append_to(out))
    }

    /// Replaces `limit` matches, or all if that is 0, with what `append` writes for the groups of each.
    pub(crate) fn replace_groups<'t, H: Haystack + ?Sized>(
        &self,
        text: &'t H,
        limit: usize,
        append: impl FnMut(Captures<'t, H>, &mut H::Owned),
    ) -> Result<Cow<'t, H>, SearchError> {
        splice(text, CaptureMatches::new(self, text), limit, |it| it.get_match().range(), append)
    }

    /// Replaces `limit` matches, or all if that is 0, with the string that `replacement` returns for each.
    ///
    /// Typed captures need this because a [`Replacer`] sees the text for no particular lifetime, and so
    /// cannot return one of their fields.
    pub(crate) fn replace_with<'t, T: AsRef<str>>(
        &self,
        text: &'t str,
        limit: usize,
        mut replacement: impl FnMut(Captures<'t>) -> T,
    ) -> Result<Cow<'t, str>, SearchError> {
        self.replace_groups(text, limit, |groups, out| out.push_str(replacement(groups).as_ref()))
    }
}

fn splice<'t, H: Haystack + ?Sized, M>(
    text: &'t H,
    matches: impl Iterator<Item = Result<M, SearchError>>,
    limit: usize,
    span_of: impl Fn(&M) -> Range<usize>,
    mut append: impl FnMut(M, &mut H::Owned),
) -> Result<Cow<'t, H>, SearchError> {
    let (mut out, mut copied) = (H::Owned::default(), None);
    for found in matches.take(if limit == 0 { usize::MAX } else { limit }) {
        let found = found?;
        let span = span_of(&found);
        text[copied.replace(span.end).unwrap_or(0)..span.start].append_to(&mut out);
        append(found, &mut out);
    }
    let Some(copied) = copied else { return Ok(Cow::Borrowed(text)) };
    text[copied..text.as_ref().len()].append_to(&mut out);
    Ok(Cow::Owned(out))
}
