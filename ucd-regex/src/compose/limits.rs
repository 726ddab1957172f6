//! The limits of a composed pattern.

/// The limits for [`Part::build_with`](super::Part::build_with). Each has the meaning and the default of the
/// [`RegexBuilder`](crate::RegexBuilder) method of the same name.
///
/// ```
/// use ucd_regex::ErrorKind;
/// use ucd_regex::compose::{Limits, Part};
///
/// let error = "ab".times(9000).build_with(Limits::new().size_limit(100_000)).unwrap_err();
/// assert_eq!((error.kind(), error.part()), (ErrorKind::Limit, "(?:ab){9000}"));
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Limits(pub(super) ucd_engine::Limits);

impl Limits {
    /// Returns the default limits.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the approximate limit, in bytes, on the size of the compiled pattern.
    pub fn size_limit(mut self, bytes: usize) -> Self {
        self.0.size = bytes;
        self
    }

    /// Sets the limit on the steps of one search. It does not apply to a linear pattern.
    pub fn step_limit(mut self, steps: u64) -> Self {
        self.0.steps = Some(steps);
        self
    }

    /// Sets the approximate limit, in bytes, on the backtracking stack. It does not apply to a linear
    /// pattern.
    pub fn memory_limit(mut self, bytes: usize) -> Self {
        self.0.memory = bytes;
        self
    }
}
