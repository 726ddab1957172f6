//! A pattern that is compiled on first use.

use std::fmt::Debug;
use std::sync::OnceLock;

use crate::{Regex, RegexBuilder, Syntax};

/// `R` is `Regex` or `LinearRegex`.
pub(super) struct Lazy<R> {
    pub(super) pattern: &'static str,
    syntax: Syntax,
    flags: &'static str,
    compiled: OnceLock<R>,
}

impl<R: TryFrom<Regex, Error: Debug>> Lazy<R> {
    /// The macro has compiled the same arguments with the same code, and chosen `R` by the result.
    pub(super) const fn new(pattern: &'static str, syntax: Syntax, flags: &'static str) -> Self {
        Self { pattern, syntax, flags, compiled: OnceLock::new() }
    }

    #[inline]
    pub(super) fn get(&self) -> &R {
        self.compiled.get_or_init(|| {
            let built =
                RegexBuilder::new(self.pattern).syntax(self.syntax).flags(self.flags).build();
            let regex = built.expect("the macro compiled this pattern");
            regex.try_into().expect("the macro found this pattern to be linear")
        })
    }
}
