//! Handles for captures, and the backreferences that use them.

use std::sync::Arc;

/// A handle for a capture, which [`Part::capture_as`](super::Part::capture_as) binds and a
/// [`backreference`](super::backreference) reads. Its clones are the same handle.
///
/// ```
/// use ucd_regex::compose::{Class, Part, Reference, backreference};
///
/// let quote = Reference::new();
/// let text = Class::ANY.zero_or_more().lazy().capture();
/// let quoted = (Class::any_of("'\"").capture_as(&quote), text, backreference(&quote)).build()?;
/// assert_eq!(quoted.captures(r#"say "it's" twice"#)?.unwrap().1, ("\"", "it's"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Reference(Arc<Option<Box<str>>>);

impl Reference {
    /// One that is unlike any other.
    pub fn new() -> Self {
        Self::default()
    }

    /// The same, with a name that its group bears in the printed pattern, in a translation and in the
    /// template of a replacement. It is letters, digits and `_`, and starts with no digit, or else
    /// building fails.
    ///
    /// ```
    /// use ucd_regex::compose::{Class, Part, Reference};
    ///
    /// let price = ('$', Class::DIGIT.one_or_more().capture_as(&Reference::named("sum"))).build()?;
    /// assert_eq!(price.as_str(), r"\$(?<sum>\d+)");
    /// assert_eq!(price.replace_all("$12", "$sum USD")?, "12 USD");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn named(name: &str) -> Self {
        Self(Arc::new(Some(name.into())))
    }

    pub(super) fn name(&self) -> Option<&str> {
        self.0.as_deref()
    }

    /// What tells it from every other that is alive.
    pub(super) fn identity(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }
}
