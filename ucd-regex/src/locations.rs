//! A reusable buffer for the offsets of capture groups.

use std::ops::Range;

/// The byte offsets of the capture groups of a match, in a buffer that searches can reuse.
///
/// [`Regex::captures_read`](crate::Regex::captures_read) fills it without allocating, and it does not borrow
/// the text.
///
/// ```
/// let regex = ucd_regex::Regex::new(r"(-)?(\d+)")?;
/// let mut locations = regex.capture_locations();
/// regex.captures_read(&mut locations, "x = 42")?;
/// assert_eq!((locations.len(), locations.get(1), locations.get(2)), (3, None, Some((4, 6))));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct CaptureLocations(Vec<Option<(usize, usize)>>);

impl CaptureLocations {
    pub(crate) fn new(groups: usize) -> Self {
        Self(vec![None; groups])
    }

    /// Unsets every group, and resizes the buffer for a pattern with `groups` groups.
    #[inline]
    pub(crate) fn reset(&mut self, groups: usize) {
        self.0.clear();
        self.0.resize(groups, None);
    }

    #[inline]
    pub(crate) fn fill(&mut self, spans: impl Iterator<Item = Option<Range<usize>>>) {
        for (place, span) in self.0.iter_mut().zip(spans) {
            *place = span.map(|span| (span.start, span.end));
        }
    }

    /// Returns the start and end of group `number`, if the last search found a match in which it took part.
    #[inline]
    pub fn get(&self, number: usize) -> Option<(usize, usize)> {
        *self.0.get(number)?
    }

    /// Returns the number of groups in the pattern, including group 0.
    #[expect(clippy::len_without_is_empty, reason = "there is always group 0")]
    #[inline]
    pub fn len(&self) -> usize {
        self.0.len()
    }
}
