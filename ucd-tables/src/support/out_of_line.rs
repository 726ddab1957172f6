//! Keeps a large function from being compiled once for each of its callers.

/// Calls `work`, and keeps its code out of the caller.
///
/// Nearly every function of this crate is `#[inline]`, so that a build compiles only those that it calls.
/// But rustc copies such a function into each codegen unit that uses it. A generic function that is never
/// inlined is also compiled only on use, and then only once. So a large function that is not hot wraps
/// its body in this one. The closure must not be inside a generic function, or each instance gets a copy.
#[inline(never)]
pub(crate) fn out_of_line<R>(work: impl FnOnce() -> R) -> R {
    work()
}
