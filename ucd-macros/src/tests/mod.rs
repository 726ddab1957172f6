//! Tests that need no compiler. `ucd-regex/tests/macros` has those that use the macro.

mod errors;
mod types;
