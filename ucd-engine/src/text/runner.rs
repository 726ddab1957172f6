//! Chooses the instructions that a scan runs with, so that a test can force each kind.

use ucd_tables::internal::Kernel;

pub(super) trait Runner: Copy {
    fn run<K: Kernel>(self, kernel: K) -> K::Output;
}

/// The widest instructions that the processor has and the text fills.
#[derive(Clone, Copy)]
pub(super) struct Widest;

impl Runner for Widest {
    #[inline(always)]
    fn run<K: Kernel>(self, kernel: K) -> K::Output {
        kernel.run()
    }
}
