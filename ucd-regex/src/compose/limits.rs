//! The limits of a composed pattern.

/// The limits that [`Part::build_with`](super::Part::build_with) builds under. Each is that of the
/// [`RegexBuilder`](crate::RegexBuilder) method of the same name, and has its default.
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
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Roughly the most bytes that compiling may use.
    pub fn size_limit(mut self, bytes: usize) -> Self {
        self.0.size = bytes;
        self
    }

    /// The most steps that one call may take, if the pattern is not linear.
    pub fn step_limit(mut self, steps: u64) -> Self {
        self.0.steps = Some(steps);
        self
    }

    /// Roughly the most bytes that a search may hold, if the pattern is not linear.
    pub fn memory_limit(mut self, bytes: usize) -> Self {
        self.0.memory = bytes;
        self
    }
}
