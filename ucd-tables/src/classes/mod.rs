//! Sets of code points: those that a query names, and those that a caller builds.

pub mod engine;

pub(crate) mod ascii_only;
pub(crate) mod builtin;
pub(crate) mod class;
pub(crate) mod ranges;
pub(crate) mod resolve;
#[cfg(feature = "alloc")]
pub(crate) mod set;
