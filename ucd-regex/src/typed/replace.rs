//! Replaces matches with what a closure makes of their typed captures.
//!
//! A [`Replacer`](crate::Replacer) cannot serve. It sees the text for no particular lifetime, so it could
//! not give back a field, and a closure that is passed as one must name the type of its argument.

use std::borrow::Cow;

use super::Fields;
use crate::Captures;

/// Replaces the first `limit` of `matches`, or all of them if `limit` is 0.
pub(super) fn replace<'t, F: Fields, T: AsRef<str>, E>(
    text: &'t str,
    matches: impl Iterator<Item = Result<Captures<'t>, E>>,
    limit: usize,
    mut replacement: impl FnMut(F::Captures<'t>) -> T,
) -> Result<Cow<'t, str>, E> {
    let (mut out, mut copied) = (String::new(), None);
    for captures in matches.take(if limit == 0 { usize::MAX } else { limit }) {
        let captures = captures?;
        let whole = captures.get_match();
        out += &text[copied.replace(whole.end()).unwrap_or(0)..whole.start()];
        out += replacement(F::from_captures(captures)).as_ref();
    }
    Ok(copied.map_or(Cow::Borrowed(text), |end| Cow::Owned(out + &text[end..])))
}
