//! Shortens `[Hh][Ee][Ll][Ll][Oo]` to `(?i:hello)`.
//!
//! The tree has sets instead of options, so the rewriter spells out every case. If a set is closed
//! under the target's case folding, the case-insensitive option adds nothing to it, and under that
//! option it needs only one case of each letter. So any part made of such sets may go under the
//! option, and does if that is shorter. JavaScript has only a flag, for the whole pattern or none.

use std::rc::Rc;

use ucd_syntax::Folding;
use ucd_tables::case;

use crate::pattern::{Group, Term, WrittenSet};
use crate::sets::SetWriter;
use crate::targets::{Assertion, CaseOption, Fault, Flavor, Form};
use crate::util::chars_set;

/// A larger set is left as it is written.
const MOST_MEMBERS_REDUCED: u32 = 2048;
/// The length of `(?i:)`. A flag must save as much, so that `[Aa]` stays as it is everywhere.
const OVERHEAD: usize = 5;

pub(crate) struct Shortener<'a> {
    pub(crate) writer: &'a SetWriter,
    pub(crate) target: &'a Flavor,
    pub(crate) folding: Folding,
}

impl Shortener<'_> {
    /// Shortens `root`, and returns whether the whole pattern must now run under `option`.
    #[inline]
    pub(crate) fn shorten(&self, root: &mut Term, option: CaseOption) -> bool {
        let is_whole = self.saving(root) > Some(OVERHEAD);
        match option {
            _ if is_whole => self.reduce(root),
            CaseOption::Inline { group, .. } => self.shorten_parts(root, group),
            CaseOption::Flag => {}
        }
        is_whole
    }

    #[inline]
    fn shorten_parts(&self, term: &mut Term, group: &'static str) {
        match term {
            Term::Sequence(_) => self.shorten_runs(term, group),
            // A group around all the branches of a lookbehind would give it a variable length.
            Term::Group(Group::Around { .. }, body) => self.shorten_parts(body, group),
            Term::Choice(_)
            | Term::Repeat(..)
            | Term::Group(Group::Capture(_) | Group::Atomic, _) => {
                term.children_mut().iter_mut().for_each(|child| self.shorten_runs(child, group));
            }
            _ => {}
        }
    }

    /// Puts each run of parts that may go under the option in `group`, if that pays.
    #[inline]
    fn shorten_runs(&self, sequence: &mut Term, group: &'static str) {
        let mut parts = sequence.take().into_parts();
        let savings = Vec::from_iter(parts.iter().map(|part| self.saving(part)));
        let mut start = 0;
        for run in savings.chunk_by(|a, b| a.is_some() && b.is_some()) {
            if run[0].is_none() {
                self.shorten_parts(&mut parts[start], group);
            } else if run.iter().fold(0, |sum, saving| sum + saving.unwrap_or(0)) > OVERHEAD {
                // The parts at either end that gain nothing stay outside.
                let gains = |saving: &Option<usize>| *saving > Some(0);
                let first = start + run.iter().position(gains).unwrap_or(0);
                let last = start + run.iter().rposition(gains).unwrap_or(0);
                let run = parts[first..=last].iter_mut();
                let mut body = run.fold(Term::EMPTY, |body, part| body.then(part.take()));
                self.reduce(&mut body);
                parts[first] = body.inside(Group::Mode(group));
            }
            start += run.len();
        }
        *sequence = Term::sequence(parts);
    }

    /// Returns the bytes that the option saves in `term`, or `None` if it changes what `term` means.
    #[inline]
    fn saving(&self, term: &Term) -> Option<usize> {
        use Assertion::{NoWord, NotWordBoundary, WordBoundary};
        match term {
            Term::Set(set) => Some(set.text.len() - self.under_option(set)?.text.len()),
            // JavaScript's flag adds two letters to the word characters.
            Term::Look(WordBoundary | NotWordBoundary | NoWord(_), _)
                if !self.writer.texts.are_ascii() =>
            {
                None
            }
            Term::Reference(_) | Term::ReferenceAtLevel(_) => None,
            _ => term.children().iter().try_fold(0, |sum, child| Some(sum + self.saving(child)?)),
        }
    }

    #[inline]
    fn reduce(&self, term: &mut Term) {
        if let Term::Set(set) = term {
            *set = Rc::clone(self.under_option(set).unwrap_or(set));
        }
        term.children_mut().iter_mut().for_each(|child| self.reduce(child));
    }

    /// Returns how `set` is written under the option, or `None` if the option changes its meaning.
    #[inline]
    fn under_option<'s>(&self, set: &'s WrittenSet) -> Option<&'s Rc<WrittenSet>> {
        let spell = || {
            let meets_bug = self.target.has_fault(Fault::CaselessAstralRange) && lists_astral(set);
            // What the option does to a property differs from engine to engine.
            let is_unchanged = !set.names_property
                && !meets_bug
                && self.writer.texts.are_closed(&set.members, self.folding);
            is_unchanged.then(|| Rc::new(self.with_one_case(set).unwrap_or_else(|| set.clone())))
        };
        set.caseless.get_or_init(spell).as_ref()
    }

    /// Writes `set` with one case of each letter, if that is shorter.
    #[inline]
    fn with_one_case(&self, set: &WrittenSet) -> Option<WrittenSet> {
        if set.members.count() > MOST_MEMBERS_REDUCED {
            return None;
        }
        let mut implied = Vec::new();
        for range in set.members.ranges() {
            for c in range.filter_map(char::from_u32) {
                let is_i = self.folding == Folding::JoinedI && matches!(c, 'İ' | 'ı');
                let folded = if is_i { 'i' } else { case::simple_fold(c) };
                if folded != c && self.folding.key(folded) == self.folding.key(c) {
                    implied.push(c);
                }
            }
        }
        let short = self.writer.shortest(set.members.difference(&chars_set(&implied)), Vec::new());
        // A negated form would list the other cases, and the option would then exclude them all.
        let is_better = short.text.len() < set.text.len() && short.form != Form::Negated;
        let (members, pcre2_bytes) = (set.members.clone(), set.pcre2_bytes);
        is_better.then_some(WrittenSet { members, pcre2_bytes, ..short })
    }
}

/// Returns whether the text of `set` names a code point above U+FFFF.
#[inline]
fn lists_astral(set: &WrittenSet) -> bool {
    // A negation reaches the last code point without naming it.
    let is_named = |end: u32| end > 0xFFFF && (end < 0x10FFFF || set.form == Form::Listed);
    set.members.ranges().any(|range| is_named(*range.start()) || is_named(*range.end()))
}
