//! Runs the reader of another engine's syntax over a pattern, as many times as its references need.

use std::ops::Range;
use std::panic::RefUnwindSafe;

use ucd_tables::{CharSet, Class};

use super::flags::{Flags, Letters};
use crate::ast::Options;
use crate::build::{Builder, Groups};
use crate::error::Result;
use crate::limits::{self, SizeBudget};
use crate::tree::{Expr, Tree};
use crate::{Case, Error, Level, Syntax};

/// The limit on passes. Each pass after the second learns the length of one more link in a chain of
/// groups that a lookbehind calls before they are written.
const MOST_PASSES: usize = 8;

/// The result of one pass: the root, and the builder that holds the rest of the tree.
pub(super) type Pass<'p> = (Expr, Builder<'p>);

/// The entry points of one syntax.
pub(super) struct ForeignReader {
    pub(super) syntax: Syntax,
    /// The flags that may be given beside a pattern.
    pub(super) letters: Letters,
    /// Makes one pass over the text.
    // Each wraps its work in `out_of_line`, or every codegen unit that names the syntax would get a copy.
    pub(super) read: for<'p> fn(&'p str, Flags, Builder<'p>) -> Result<Pass<'p>>,
    /// Wraps the root in what the flags and the syntax say about where a match may lie.
    pub(super) anchor: fn(Expr, Flags, &mut Builder<'_>) -> Result<Expr>,
}

/// One class in the syntax of another engine.
#[derive(Clone, Debug)]
pub struct ForeignClass {
    /// The text that the class was read from.
    pub source: String,
    /// The code points and strings of the class.
    pub set: CharSet,
    /// How the strings are compared.
    pub case: Case,
    /// The property queries in the class, in order, each with its span.
    pub properties: Vec<(Range<usize>, Class)>,
}

/// The operations of a [`ForeignReader`]. They are a trait, so that they are linked only with a reader.
pub(crate) trait ReadForeign: Sync + RefUnwindSafe {
    /// Reads a pattern, with the `letters` and the builder's `options` that are given beside it.
    fn pattern(
        &self,
        source: &str,
        letters: &str,
        options: Options,
        budget: &mut SizeBudget,
    ) -> Result<Tree>;

    /// Reads a text that must be one class.
    fn class(&self, source: &str, letters: &str, options: Options) -> Result<ForeignClass>;
}

impl ReadForeign for ForeignReader {
    #[inline]
    fn pattern(
        &self,
        source: &str,
        letters: &str,
        options: Options,
        budget: &mut SizeBudget,
    ) -> Result<Tree> {
        let flags = Flags::beside(self.syntax, self.letters, letters, options)?;
        let (root, mut builder) = self.passes(source, flags, budget)?;
        let root = (self.anchor)(root, flags, &mut builder)?;
        builder.finish(root, source.len())
    }

    #[inline]
    fn class(&self, source: &str, letters: &str, options: Options) -> Result<ForeignClass> {
        let flags = Flags::beside(self.syntax, self.letters, letters, options)?;
        let budget = &mut SizeBudget::new(limits::DEFAULT_SIZE);
        let (root, builder) = self.passes(source, flags, budget)?;
        let (set, case) =
            builder.lone_set(&root).ok_or_else(|| Error::not_a_class(0..source.len()))?;
        Ok(ForeignClass { source: source.into(), set, case, properties: builder.notes.queries })
    }
}

impl ForeignReader {
    #[inline]
    fn passes<'p>(
        &self,
        source: &'p str,
        flags: Flags,
        budget: &'p mut SizeBudget,
    ) -> Result<Pass<'p>> {
        limits::check_length(source)?;
        let (mut builder, mut passes) = (Builder::new(budget, Groups::new(None), Level::Scalar), 0);
        loop {
            let (root, mut done) = (self.read)(source, flags, builder)?;
            passes += 1;
            match done.groups.tentative_error.take() {
                Some(error) if passes == MOST_PASSES => return Err(error),
                None if !done.groups.needs_another_pass => return Ok((root, done)),
                _ => {
                    builder = Builder::new(done.budget, done.groups.for_next_pass(), Level::Scalar)
                }
            }
        }
    }
}
