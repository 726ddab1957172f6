//! Runs the Rust examples of the manual.

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../docs/builder.md")]
#[doc = include_str!("../../docs/engines.md")]
#[doc = include_str!("../../docs/literals.md")]
#[doc = include_str!("../../docs/from-regex.md")]
#[doc = include_str!("../../docs/validating.md")]
#[doc = include_str!("../../docs/text.md")]
struct Manual;
