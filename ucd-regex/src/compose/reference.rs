//! The handles that tie a backreference to its capture.

use std::sync::Arc;

/// A handle that identifies a capture. [`Part::capture_as`](super::Part::capture_as) binds it, and a
/// [`backreference`](super::backreference) reads it. Clones are the same handle.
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
    /// Creates an unnamed reference, distinct from every other.
    pub fn new() -> Self {
        Self::default()
    }

    /// Creates a reference that gives its group a name, in the displayed pattern, in translations and in
    /// replacement templates.
    ///
    /// Building fails unless the name consists of letters, digits and `_`, and does not start with a digit.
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

    /// The address of the shared allocation, which is unique among live references.
    pub(super) fn identity(&self) -> usize {
        Arc::as_ptr(&self.0).addr()
    }
}
