//! Counts cases and prints what failed.

use std::fmt::Debug;

/// The most failures to print for a check. One bug tends to fail thousands of cases, and a few are
/// enough to find it.
const FAILURES_SHOWN: usize = 40;

/// The outcome of many cases of one kind.
#[derive(Debug, Default)]
pub(crate) struct Check {
    title: String,
    cases: u64,
    failures: u64,
    examples: Vec<String>,
    notes: Vec<String>,
}

impl Check {
    pub(crate) fn new(title: impl Into<String>) -> Self {
        Self { title: title.into(), ..Self::default() }
    }

    /// Counts one case, which fails unless `holds`.
    #[inline]
    pub(crate) fn expect(&mut self, holds: bool, describe: impl FnOnce() -> String) {
        self.cases += 1;
        if !holds {
            self.failures += 1;
            if self.examples.len() < FAILURES_SHOWN {
                self.examples.push(describe());
            }
        }
    }

    /// Counts one case, which fails unless the two values are equal.
    #[inline]
    pub(crate) fn equal<A, E>(&mut self, actual: A, expected: E, what: impl FnOnce() -> String)
    where
        A: PartialEq<E> + Debug,
        E: Debug,
    {
        self.expect(actual == expected, || {
            format!("{}: got {actual:X?}, expected {expected:X?}", what())
        });
    }

    pub(crate) fn fail(&mut self, message: String) {
        self.expect(false, || message);
    }

    /// Adds a line that is printed whether or not the check passes.
    pub(crate) fn note(&mut self, note: String) {
        self.notes.push(note);
    }

    /// Merges in the cases of a part that ran separately.
    pub(crate) fn absorb(&mut self, part: Check) {
        self.cases += part.cases;
        self.failures += part.failures;
        self.examples.extend(part.examples);
        self.notes.extend(part.notes);
    }

    /// Returns whether every case passed. A check with no cases fails, since an empty file would
    /// otherwise pass.
    pub(crate) fn passed(&self) -> bool {
        self.cases > 0 && self.failures == 0
    }
}

/// The totals of a run.
#[derive(Debug, Default)]
pub(crate) struct Report {
    checks: usize,
    failed: usize,
}

impl Report {
    pub(crate) fn print(&mut self, check: &Check) {
        let Check { title, cases, failures, examples, notes } = check;
        self.checks += 1;
        if check.passed() {
            println!("ok      {title}: {cases} cases");
        } else {
            self.failed += 1;
            println!("FAILED  {title}: {failures} of {cases} cases");
        }
        for line in notes.iter().chain(examples) {
            println!("          {line}");
        }
    }

    pub(crate) fn print_total(&self) {
        println!("{} of {} checks passed", self.checks - self.failed, self.checks);
    }

    pub(crate) fn passed(&self) -> bool {
        self.failed == 0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_check_passes_only_with_cases_and_no_failure() {
        let mut check = Check::new("sums");
        assert!(!check.passed());
        check.equal(2, 2, String::new);
        assert!(check.passed());

        let mut part = Check::default();
        part.equal(2, 3, || "1 + 2".into());
        check.absorb(part);
        assert!(!check.passed());
        assert_eq!(check.examples, ["1 + 2: got 2, expected 3"]);
    }
}
