//! Keeps a function out of line without compiling it for every program.

/// Runs `work` in a function of its own, which is compiled only on use since it is generic, and then once.
#[inline(never)]
pub fn out_of_line<R>(work: impl FnOnce() -> R) -> R {
    work()
}
