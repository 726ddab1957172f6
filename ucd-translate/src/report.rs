//! Collects the warnings of a translation, and bounds its length while it is being built.

use ucd_syntax::{Error, ErrorKind};

use crate::targets::{Fault, MAX_PATTERN_BYTES};
use crate::util::{Result, Span, sorted_indexes};
use crate::{Difference, TranslationWarning};

pub(crate) const TOO_LONG: &str =
    "the translation would be longer than 1 MiB; use fewer large classes, or split the pattern";

#[derive(Default)]
pub(crate) struct Report {
    /// A lower bound on the printed length of the terms built so far.
    length: usize,
    warnings: Vec<TranslationWarning>,
}

impl Report {
    /// Adds `bytes` to the length. Fails as soon as the result is sure to be too long, so that an
    /// exponential expansion is never built.
    pub(crate) fn spend(&mut self, bytes: usize, span: &Span) -> Result<()> {
        self.length += bytes;
        if self.length > MAX_PATTERN_BYTES {
            return Err(Error::new(ErrorKind::Limit, span.clone(), TOO_LONG));
        }
        Ok(())
    }

    /// Returns whether the result is still far from too long.
    pub(crate) fn has_room_to_spare(&self) -> bool {
        self.length < MAX_PATTERN_BYTES / 8
    }

    pub(crate) fn warn(&mut self, difference: Difference, span: &Span) {
        self.warnings.push(TranslationWarning { span: span.clone(), difference, fault: None });
    }

    pub(crate) fn warn_of_fault(&mut self, fault: Fault, span: &Span) {
        let (span, difference) = (span.clone(), Difference::EngineFault);
        self.warnings.push(TranslationWarning { span, difference, fault: Some(fault) });
    }

    /// Returns the warnings in the order of their spans, without duplicates.
    pub(crate) fn warnings(&self) -> Vec<TranslationWarning> {
        let all = &self.warnings;
        let key = |at: usize| [all[at].span.start, all[at].span.end, all[at].difference as usize];
        let mut kept: Vec<TranslationWarning> = Vec::new();
        for index in sorted_indexes(all.len(), &key) {
            let next = &all[index];
            // A bug that keeps an abandoned capture adds nothing to `GroupInRepetition`.
            let repeats = |last: &TranslationWarning| {
                last == next
                    || last.span == next.span
                        && last.difference == Difference::GroupInRepetition
                        && matches!(
                            next.fault,
                            Some(Fault::CaptureInNegativeLookaround | Fault::CaptureInAtomicGroup)
                        )
            };
            if !kept.last().is_some_and(repeats) {
                kept.push(next.clone());
            }
        }
        kept
    }
}
