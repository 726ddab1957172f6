//! What a transition tells the scan, besides the next state.
//!
//! A transition is taken on reading a character, and its flags describe the position *before* that
//! character. A match is thus reported one character late, which lets `$` and `(?!\w)` see what
//! follows it.

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Flags(u32);

impl Flags {
    pub(super) const NONE: Self = Self(0);
    /// A match ends before this character.
    pub(super) const MATCH: Self = Self(1);
    /// All earlier threads have died, so every thread from here on began at this character or
    /// later.
    pub(super) const FRESH: Self = Self(1 << 1);
    /// After this character no thread is alive, and no match has been found.
    pub(super) const IDLE: Self = Self(1 << 2);
    /// The search is over.
    pub(super) const DEAD: Self = Self(1 << 3);
    /// With `DEAD`: the match, if there is one, began at the last `FRESH` character.
    pub(super) const OLDEST_WON: Self = Self(1 << 4);
    /// The transition has not been computed yet.
    pub(super) const UNKNOWN: Self = Self(1 << 5);
    /// The transition depends on an assertion that must be evaluated on the text.
    pub(super) const DEFERRED: Self = Self(1 << 6);
    /// With `DEAD`: the match began at the last `FRESH` character and ends here. The next state is
    /// the one that a new search, started here, would reach after this character.
    pub(super) const RESUMES: Self = Self(1 << 7);
    /// Set on each `DEAD` transition without `RESUMES`, so that a batch can stop with one test.
    pub(super) const FINAL: Self = Self(1 << 8);

    #[inline(always)]
    pub(super) const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline(always)]
    pub(super) fn with_if(self, condition: bool, other: Self) -> Self {
        if condition { self.with(other) } else { self }
    }

    #[inline(always)]
    pub(super) fn has_any(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}
