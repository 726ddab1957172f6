//! The limits that a caller can change.

/// The bytes that each unit of `(*LIMIT_DEPTH=n)` allows: one backtracking point and a few
/// captures.
const DEPTH_BYTES: usize = 128;
/// By default, the steps for a text, which take a few seconds, and those for one attempt that has run
/// away. Both grow with the length of the text.
const STEPS: u64 = 1_000_000_000;
const STEPS_OF_ATTEMPT: u64 = 50_000_000;
const STEPS_PER_BYTE: u64 = 200;
/// By default, the bytes of any cache, and the further bytes for each instruction and for each pattern
/// of a set.
const CACHE: usize = 2 << 20;
const CACHE_PER_INSTRUCTION: usize = 2048;
const CACHE_PER_MEMBER: usize = 256 << 10;

/// The limits on compiling and searching, as set through `RegexBuilder`.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    /// The most bytes that compiling may use.
    pub size: usize,
    /// The most steps that a search may take. With `None`, the limit grows with the text.
    pub steps: Option<u64>,
    /// The most bytes that a search may use for its backtracking stack and calls.
    pub memory: usize,
    /// The most bytes for the DFA's cache in each thread. With `None`, it grows with the pattern.
    pub cache: Option<usize>,
}

impl Default for Limits {
    fn default() -> Self {
        Self { size: ucd_syntax::limits::DEFAULT_SIZE, steps: None, memory: 256 << 20, cache: None }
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
        self.steps
            .unwrap_or((text.len() as u64).saturating_mul(STEPS_PER_BYTE).saturating_add(STEPS))
    }

    #[inline]
    pub(crate) fn steps_of_attempt_for(&self, text: &[u8]) -> u64 {
        self.steps.unwrap_or_else(|| self.steps_for(text) - (STEPS - STEPS_OF_ATTEMPT))
    }

    /// Returns the capacity of the DFA's cache for a program with this many instructions and members,
    /// when the size limit has `room` for it.
    pub(crate) fn cache_for(&self, instructions: usize, members: usize, room: usize) -> usize {
        let by_default = (instructions.saturating_mul(CACHE_PER_INSTRUCTION))
            .saturating_add(members.saturating_mul(CACHE_PER_MEMBER))
            .saturating_add(CACHE);
        // A table that has just grown holds up to twice what it uses.
        self.cache.unwrap_or(by_default).min(room) / 2
    }
}
