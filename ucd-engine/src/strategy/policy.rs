//! What the planner may use. Users always get [`Policy::FASTEST`], and tests force the others.

use crate::backtrack::Memoize;

/// The DFA's rows are indexed in 32 bits, so no size limit raises its cache beyond this many bytes.
pub(super) const LARGEST_CACHE: usize = 1 << 28;
/// The bytes of a cache that holds only a dozen states or so.
const CRAMPED_CACHE: usize = 6000;
/// Filling the DFA's tables for a typical text takes about as long as this many steps. Most patterns of
/// a program that has thousands never get that far, and so never hold a cache.
const WARM_UP: u64 = 30_000;

/// A set of matchers to force on a pattern, for tests and the fuzzer.
///
/// Every strategy gives the same results. A matcher that cannot run the pattern leaves it to the
/// backtracker.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Strategy {
    /// Nothing is forced, as in [`Engine::new`](crate::Engine::new).
    Automatic,
    /// The backtracker alone, on the tree as written, from every start and always under the budget.
    Plain,
    /// The backtracker on the simplified tree, behind the best prefilter however poor that is.
    Prefiltered,
    /// The backtracker, memoizing its failures from the first step.
    Memoizing,
    /// The Pike VM.
    PikeVm,
    /// The DFA, with no prefilter.
    Dfa,
    /// The DFA behind the best prefilter, with a cache so small that it keeps filling.
    CrampedDfa,
}

/// The optimizations and matchers that the planner may choose from.
#[derive(Clone, Copy)]
pub(super) struct Policy {
    /// Whether the tree may be rewritten.
    pub(super) optimizes: bool,
    pub(super) prefilter: Prefiltering,
    /// The most bytes that the DFA's cache may take, or `None` for no DFA.
    pub(super) dfa_cache: Option<usize>,
    /// The steps that the backtracker may take in all before the DFA's cache is set up.
    pub(super) warm_up: u64,
    /// When the backtracker memoizes, if the program allows that.
    pub(super) memoize: Memoize,
    /// Whether a linear pattern goes straight to the Pike VM, without trying the backtracker.
    pub(super) prefers_pike_vm: bool,
}

/// When a prefilter is used.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Prefiltering {
    /// Not even the first character rules out a start.
    EveryStart,
    Never,
    /// When the cost model expects it to be faster than the matcher alone.
    IfCheaper,
    Always,
}

impl Policy {
    /// Everything that is likely to make a search faster.
    pub(super) const FASTEST: Self = Self {
        optimizes: true,
        prefilter: Prefiltering::IfCheaper,
        dfa_cache: Some(LARGEST_CACHE),
        warm_up: WARM_UP,
        memoize: Memoize::OnceSlow,
        prefers_pike_vm: false,
    };

    /// The backtracker tries every path that the pattern spells out, as verbs and callouts require.
    pub(super) const AS_WRITTEN: Self = Self {
        optimizes: false,
        prefilter: Prefiltering::EveryStart,
        dfa_cache: None,
        warm_up: 0,
        memoize: Memoize::Never,
        prefers_pike_vm: false,
    };
}

impl Strategy {
    /// Every strategy, starting with `Automatic`.
    pub const ALL: [Self; 7] = [
        Self::Automatic,
        Self::Plain,
        Self::Prefiltered,
        Self::Memoizing,
        Self::PikeVm,
        Self::Dfa,
        Self::CrampedDfa,
    ];

    pub(super) fn policy(self) -> Policy {
        let bare = Policy {
            prefilter: Prefiltering::Never,
            dfa_cache: None,
            warm_up: 0,
            ..Policy::FASTEST
        };
        let prefiltered = Policy { prefilter: Prefiltering::Always, ..bare };
        match self {
            Self::Automatic => Policy::FASTEST,
            Self::Plain => Policy::AS_WRITTEN,
            Self::Prefiltered => prefiltered,
            Self::Memoizing => Policy { memoize: Memoize::Always, ..bare },
            Self::PikeVm => Policy { prefers_pike_vm: true, ..bare },
            Self::Dfa => Policy { dfa_cache: Some(LARGEST_CACHE), ..bare },
            Self::CrampedDfa => Policy { dfa_cache: Some(CRAMPED_CACHE), ..prefiltered },
        }
    }
}
