//! The limits that a caller can change.

/// The limits on compiling and searching. `RegexBuilder` documents each.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    /// The bytes that compiling may use.
    pub size: usize,
    /// A fixed number of steps for a search, in place of one that grows with the text.
    pub steps: Option<u64>,
    /// The bytes that a search may hold for its open choices and calls.
    pub memory: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self { size: ucd_syntax::limits::DEFAULT_SIZE, steps: None, memory: 256 << 20 }
    }
}

impl Limits {
    #[inline]
    pub(crate) fn steps_for(&self, text: &str) -> u64 {
        self.steps.unwrap_or((text.len() as u64).saturating_mul(200).saturating_add(50_000_000))
    }
}
