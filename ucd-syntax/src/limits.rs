//! The limits on a pattern, and the budget that compiling draws on.

use std::ops::Range;

use ucd_tables::CharSet;

use crate::{Error, ErrorKind};

/// The size limit, in bytes, unless the caller sets another.
pub const DEFAULT_SIZE: usize = 64 << 20;
/// The longest pattern, in bytes.
pub(crate) const PATTERN_BYTES: usize = 1 << 20;
/// The deepest nesting of groups and brackets together.
pub(crate) const NESTING: usize = 250;
/// The most queries of a mapping or a text, as in `\p{lc=a}`, each of which reads a whole table.
pub(crate) const TABLE_SCANS: usize = 2000;
/// The charge for a query that reads a whole table inside a wildcard, which the enclosing pattern has not
/// counted.
pub(crate) const TABLE_SCAN_BYTES: usize = 32 << 10;
/// The steps that all the wildcards of one pattern may take together.
pub(crate) const WILDCARD_STEPS: u64 = 200_000_000;
/// The number of bytes of a partly matched cluster that are normalised to find its leading scalar.
pub const REMAINDER_BYTES: usize = 128;
/// The charge for reading one class out of the tables, on top of its size.
pub(crate) const LOOKUP_BYTES: usize = 2048;

/// Returns an error if `pattern` is longer than the limit.
pub(crate) fn check_length(pattern: &str) -> Result<(), Error> {
    if pattern.len() <= PATTERN_BYTES {
        return Ok(());
    }
    let cut = crate::text::prefix(pattern, PATTERN_BYTES).len();
    let message =
        format!("the pattern is {} bytes long, and the limit is 1 MiB; split it up", pattern.len());
    Err(Error::new(ErrorKind::Limit, cut..pattern.len(), message))
}

/// The remainder of the size limit. Intermediate sets are charged too, so the one figure bounds both the
/// memory and the time that compiling a pattern takes.
#[derive(Debug)]
pub struct SizeBudget {
    limit: usize,
    spent: usize,
    payer: Payer,
    /// The steps that wildcards may still take. It is `None` while one is evaluated, which is how a nested
    /// one is detected.
    pub(crate) wildcard_steps: Option<u64>,
}

/// The thing that is compiled on a [`SizeBudget`], which decides the advice when that runs out.
#[derive(Clone, Copy, Debug)]
enum Payer {
    Pattern,
    Set,
}

impl SizeBudget {
    /// Creates a budget of `limit` bytes for one pattern.
    pub fn new(limit: usize) -> Self {
        Self { limit, spent: 0, payer: Payer::Pattern, wildcard_steps: Some(WILDCARD_STEPS) }
    }

    /// Creates a budget of `limit` bytes for all the patterns of a set.
    pub fn for_set(limit: usize) -> Self {
        Self { payer: Payer::Set, ..Self::new(limit) }
    }

    /// Charges `bytes` to the part of the pattern at `span`.
    pub fn spend(&mut self, bytes: usize, span: &Range<usize>) -> Result<(), Error> {
        self.spent = self.spent.saturating_add(bytes);
        if self.spent <= self.limit {
            return Ok(());
        }
        let limit = self.limit;
        let message = match self.payer {
            Payer::Pattern => format!(
                "compiling the pattern exceeds the size limit of {limit} bytes; use smaller repetition counts, or fewer classes and groups"
            ),
            Payer::Set => format!(
                "the patterns of the set together exceed the size limit of {limit} bytes; raise `RegexSetBuilder::size_limit`, or use fewer or smaller patterns"
            ),
        };
        Err(Error::new(ErrorKind::Limit, span.clone(), message))
    }

    /// Returns the bytes that have not been spent.
    pub fn left(&self) -> usize {
        self.limit.saturating_sub(self.spent)
    }

    /// Runs `work`, and then refunds all that it has spent. The caller charges for what it keeps.
    pub fn refunding<R>(&mut self, work: impl FnOnce(&mut Self) -> R) -> R {
        let spent = self.spent;
        let result = work(self);
        self.spent = spent;
        result
    }

    /// Charges for an optional speed-up, and returns whether it may be built. It may while no more than an
    /// eighth of the limit is spent.
    pub fn grant(&mut self, bytes: usize) -> bool {
        let granted = self.spent.saturating_add(bytes) <= self.limit / 8;
        self.spent += if granted { bytes } else { 0 };
        granted
    }

    /// Charges for holding `set`.
    pub fn spend_on_set(&mut self, set: &CharSet, span: &Range<usize>) -> Result<(), Error> {
        let strings: usize = set.strings().map(|string| string.len() + size_of::<String>()).sum();
        self.spend(set.ranges().len() * size_of::<[u32; 2]>() + strings, span)
    }

    pub(crate) fn spend_on_lookup(&mut self, span: &Range<usize>) -> Result<(), Error> {
        self.spend(LOOKUP_BYTES, span)
    }

    /// Charges for closing `set` under case. That visits its cased members, of which there are a few
    /// thousand at most.
    pub(crate) fn spend_on_closure(
        &mut self,
        set: &CharSet,
        span: &Range<usize>,
    ) -> Result<(), Error> {
        self.spend(set.count().min(3000) as usize * size_of::<char>(), span)
    }
}
