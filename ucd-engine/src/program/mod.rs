//! The instructions that every matcher runs, and their compiler.
//!
//! A program is a Thompson NFA, written as code for a backtracking machine. Each instruction
//! continues with the next unless it says otherwise. `(a|bc)\d+` becomes:
//!
//! ```text
//! 0 Save(2)     2 Char(a)    4 Char(b)    6 Save(3)              8 Match
//! 1 Choice 2,4  3 Jump(6)    5 Char(c)    7 Loop(\d, 1 or more)
//! ```
//!
//! A counted group is unrolled as many times as it can repeat. A counted class is one `Loop`
//! whatever its count, since a matcher can keep that number beside its place in the program.

mod class_store;
mod class_test;
mod code;
mod compile;
mod guards;
mod instruction;
mod look;
mod reverse;
mod union;

pub(crate) use class_test::ClassTest;
pub(crate) use code::Program;
pub(crate) use compile::compile;
pub(crate) use instruction::{
    Branch, Catch, Choice, Control, Instruction, Loop, Over, Pc, Registers, Scope, Slot, StepBack,
};
pub(crate) use union::Union;
