//! Tests of `regex!` and of the `literal` syntax, as a user writes them.
//!
//! `ucd-macros` tests the rule for types and the wording of errors, and `.ci/outside` sees those errors
//! come out of the compiler.

mod hygiene;
mod literal_syntax;
mod searches;
