//! Tells how a pattern is searched for.

use std::fmt;
use std::ops::Range;

use ucd_engine::Plan;

/// How a pattern is searched for, from [`Regex::explain`](crate::Regex::explain).
///
/// `Display` lists the matchers in the order in which they run. That text is for people, and may change in
/// any release.
///
/// ```
/// let explanation = ucd_regex::Regex::new(r"(\w+) \1")?.explain();
/// assert!(explanation.to_string().ends_with("backtracker"));
/// # Ok::<(), ucd_regex::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Explanation {
    pub(crate) plan: Plan,
    pub(crate) backtracks_at: Option<Range<usize>>,
}

impl Explanation {
    /// Returns the bytes of the first construct that keeps the pattern from being
    /// [linear](crate::Regex::is_linear), or `None` if it is linear.
    ///
    /// ```
    /// use ucd_regex::Regex;
    ///
    /// assert_eq!(Regex::new(r"(\w+) \1")?.explain().backtracks_at(), Some(6..8));
    /// assert_eq!(Regex::new("(a*)*b")?.explain().backtracks_at(), None);
    /// # Ok::<(), ucd_regex::Error>(())
    /// ```
    #[inline]
    pub fn backtracks_at(&self) -> Option<Range<usize>> {
        self.backtracks_at.clone()
    }
}

impl fmt::Display for Explanation {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.plan.fmt(f)
    }
}
