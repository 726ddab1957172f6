//! The limits that a caller can change.

/// The memory that each unit of `(*LIMIT_DEPTH=n)` allows: a choice, and a few captures to undo with it.
const DEPTH_BYTES: usize = 128;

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
    /// These, lowered to what the pattern asks for.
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
