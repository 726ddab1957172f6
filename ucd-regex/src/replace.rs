//! Replaces matches.

use std::borrow::Cow;

use crate::{Captures, Regex, SearchError};

/// What a match is replaced with.
///
/// A string is a template, as in [`Captures::expand`]. [`NoExpand`] is a string taken as it stands.
/// A closure computes the text from the groups.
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

    /// The replacement for every match, if it is always the same. That spares finding the groups.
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
}

/// A replacement in which `$` has no meaning.
///
/// ```
/// let regex = ucd_regex::Regex::new("price")?;
/// assert_eq!(regex.replace("a price", ucd_regex::NoExpand("$1"))?, "a $1");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NoExpand<'a>(pub &'a str);

impl Replacer for NoExpand<'_> {
    fn replace_append(&mut self, _: &Captures<'_>, out: &mut String) {
        out.push_str(self.0);
    }

    fn no_expansion(&mut self) -> Option<Cow<'_, str>> {
        Some(self.0.into())
    }
}

// One implementation for all that is `AsRef<str>` would overlap the one for closures.
macro_rules! template_replacers {
    ($($template:ty),*) => {$(
        impl Replacer for $template {
            fn replace_append(&mut self, groups: &Captures<'_>, out: &mut String) {
                groups.expand(self, out);
            }

            fn no_expansion(&mut self) -> Option<Cow<'_, str>> {
                (!self.contains('$')).then(|| Cow::Borrowed(&self[..]))
            }
        }
    )*};
}

template_replacers!(&str, String, &String, Cow<'_, str>);

impl<F: FnMut(&Captures<'_>) -> T, T: AsRef<str>> Replacer for F {
    fn replace_append(&mut self, groups: &Captures<'_>, out: &mut String) {
        out.push_str(self(groups).as_ref());
    }
}

pub(crate) fn replace<'t>(
    regex: &Regex,
    text: &'t str,
    limit: usize,
    mut replacer: impl Replacer,
) -> Result<Cow<'t, str>, SearchError> {
    let (mut out, mut copied) = (String::new(), None);
    let mut copy_up_to = |found: crate::Match<'_>, out: &mut String| {
        out.push_str(&text[copied.replace(found.end()).unwrap_or(0)..found.start()]);
    };
    if let Some(fixed) = replacer.no_expansion() {
        for found in regex.find_iter(text).take(limit) {
            copy_up_to(found?, &mut out);
            out.push_str(&fixed);
        }
    } else {
        for groups in regex.captures_iter(text).take(limit) {
            let groups = groups?;
            copy_up_to(groups.get_match(), &mut out);
            replacer.replace_append(&groups, &mut out);
        }
    }
    Ok(copied.map_or(Cow::Borrowed(text), |end| Cow::Owned(out + &text[end..])))
}
