//! Tests that need no compiler. `ucd-regex/tests/macros` has those that use the macro.

mod errors;
#[path = "../../../ucd-regex/tests/suite/grammar.rs"]
mod grammar;
mod types;
