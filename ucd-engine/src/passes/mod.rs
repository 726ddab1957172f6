//! Optimization passes over the semantic tree, which run before it is compiled.
//!
//! Three passes rewrite the tree without changing any match or group. They run in this order:
//!
//! | Pass | Example |
//! |---|---|
//! | [`neighbors`] | the `x` of `(?!x)` becomes a class, so that the DFA can run the lookahead |
//! | [`factor`] | `cat\|cow` becomes `c(?:at\|ow)` |
//! | [`possessive`] | the loop of `\w+@` is marked as never giving a character back |
//!
//! A *step*, here, is a node that consumes exactly one character: a literal scalar or a class.

mod factor;
mod firsts;
mod neighbors;
mod possessive;

pub(crate) use factor::factor_alternations;
pub(crate) use neighbors::normalize_lookarounds;
pub(crate) use possessive::mark_possessive_loops;
