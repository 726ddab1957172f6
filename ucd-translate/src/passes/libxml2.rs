//! Avoids two bugs of libxml2, with which most XML Schemas are checked.
//!
//! libxml2 miscounts `{n,m}` in, on or beside a group, so small counts there are unrolled. And where
//! a repeated group ends a branch, it lets the other branches run into that loop: `(ab)*|c` matches
//! `cab`. An empty group after the loop keeps them apart.

use super::Workarounds;
use crate::pattern::{Quantifier, Term};
use crate::targets::{Assertion, Fault};
use crate::util::Result;

/// The largest count that is unrolled.
const MOST_COPIES: u32 = 32;

impl Workarounds<'_> {
    /// Rewrites the loops of `root`, which has only sets, sequences, choices and repetitions.
    #[inline]
    pub(crate) fn make_loops_safe(&mut self, root: &mut Term) -> Result<()> {
        let mut parts = root.take().into_parts();
        let is_set = |part: &Term| matches!(part, Term::Set(_));
        let has_no_group = parts.iter().all(|part| is_set(part) || part.as_run().is_some());
        // An exact count is also safe where only one path leads to it: first, or after a set.
        let mut has_one_path = true;
        for part in &mut parts {
            let is_exact = part.as_run().is_some_and(|(_, count)| count.is_exact());
            let is_safe = has_no_group || is_exact && has_one_path;
            has_one_path = is_exact || is_set(part);
            if !is_safe {
                *part = self.without_counts(part.take())?;
            }
        }
        *root = Term::sequence(parts);
        Ok(())
    }

    #[inline]
    fn without_counts(&mut self, mut term: Term) -> Result<Term> {
        let seals = !matches!(term, Term::Sequence(_));
        for child in term.children_mut() {
            let unrolled = self.without_counts(child.take())?;
            *child = if seals { sealed(unrolled) } else { unrolled };
        }
        let (body, count @ Quantifier { min, max, .. }) = match term {
            Term::Sequence(parts) => return Ok(Term::sequence(parts)),
            Term::Choice(branches) => return Ok(Term::choice(branches)),
            Term::Repeat(body, count) => (*body, count),
            term => return Ok(term),
        };
        let copies = max.unwrap_or(min);
        if copies > MOST_COPIES {
            self.report.warn_of_fault(Fault::CountBesideGroup, &self.tree.span);
        }
        if !(2..=MOST_COPIES).contains(&copies) {
            return Ok(body.repeated(count));
        }
        self.report.spend(copies as usize * body.count() / 2, &self.tree.span)?;
        // `x{2,4}` becomes `xx(xx?)?`, and `x{3,}` becomes `xxx+`.
        let mut unrolled = if max.is_none() { body.clone().between(1, None) } else { Term::EMPTY };
        for copy in (0..max.unwrap_or_else(|| min - 1)).rev() {
            unrolled = body.clone().then(unrolled);
            if copy >= min {
                unrolled = unrolled.optional();
            }
        }
        Ok(unrolled)
    }
}

/// Appends `()` to a branch that ends in a repeated group.
#[inline]
fn sealed(branch: Term) -> Term {
    let last = if let Term::Sequence(parts) = &branch { parts.last() } else { Some(&branch) };
    let ends_in_loop = matches!(last, Some(last @ Term::Repeat(_, count))
        if count.max != Some(1) && last.as_run().is_none());
    if ends_in_loop { branch.then(Term::Look(Assertion::Always, "()")) } else { branch }
}
