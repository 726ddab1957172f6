//! Compiles a semantic tree to a [`Program`](super::Program).
//!
//! This is Thompson's construction: each node emits its instructions in place, and a forward jump
//! is emitted with a *hole* that is filled once its target is known. Atomic groups, lookarounds and
//! conditions are all made of three instructions: `EnterAtomic`, `Cut` and, for those that consume
//! nothing, `Rewind`.

mod control;
mod emit;
mod expr;
mod iteration;
mod lookaround;
mod pattern;
mod uses;

pub(crate) use pattern::compile;
