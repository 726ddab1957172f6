//! The limits that a caller can change.

/// The bytes that each unit of `(*LIMIT_DEPTH=n)` allows: one backtracking point and a few
/// captures.
const DEPTH_BYTES: usize = 128;

/// The limits on compiling and searching, as set through `RegexBuilder`.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    /// The most bytes that compiling may use.
    pub size: usize,
    /// The most steps that a search may take. With `None`, the limit grows with the text.
    pub steps: Option<u64>,
    /// The most bytes that a search may use for its backtracking stack and calls.
    pub memory: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self { size: ucd_syntax::limits::DEFAULT_SIZE, steps: None, memory: 256 << 20 }
    }
}

impl Limits {
    /// Applies the pattern's own `(*LIMIT_HEAP=n)` and `(*LIMIT_DEPTH=n)`, which can only lower a
    /// limit.
    pub(crate) fn lowered_by(self, settings: &ucd_syntax::tree::Settings) -> Self {
        let bytes = |limit: Option<u32>, unit| {
            limit.map_or(usize::MAX, |it| (it as usize).saturating_mul(unit))
        };
        let memory = bytes(settings.heap_limit, 1024).min(bytes(settings.depth_limit, DEPTH_BYTES));
        Self { memory: self.memory.min(memory), ..self }
    }

    #[inline]
    pub(crate) fn steps_for(&self, text: &[u8]) -> u64 {
        self.steps.unwrap_or((text.len() as u64).saturating_mul(200).saturating_add(50_000_000))
    }
}
