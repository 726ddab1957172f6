//! Estimates whether a pattern fits an engine that limits the size of its compiled form.
//!
//! These engines unroll counted repetitions, so a short pattern can be too large. Each model
//! overestimates, and the conformance suite `targets` compiles the largest patterns that it accepts.

use super::{PCRE2_GROUP, Quantifier, Term, WrittenSet};
use crate::targets::Program;

/// The limit of PCRE2's default build, which has 8-bit code units and two-byte links.
const PCRE2_LIMIT: usize = 0xFFFF;

/// The most copies of a part that nested counts may ask for in Go.
const GO_MOST_COPIES: u32 = 1000;

/// The costs of a program's parts, in the unit of its limit.
struct Model {
    set: fn(&WrittenSet) -> usize,
    /// The cost of a group, a branch, an assertion or an iteration.
    construct: usize,
    /// Whether a repetition of one set is a single instruction.
    has_runs: bool,
}

/// Returns whether a translated pattern fits `program`.
pub(crate) fn fits(root: &Term, program: Program) -> bool {
    let (limit, set, construct): (usize, fn(&WrittenSet) -> usize, usize) = match program {
        Program::Pcre2 => (PCRE2_LIMIT, |set| set.pcre2_bytes, PCRE2_GROUP + 2),
        // The crate's default `size_limit`.
        Program::RegexCrate => (10 << 20, utf8_automaton_bytes, 48),
        Program::Libstdcxx => (100_000, |_| 1, 4),
        Program::Go if go_copies(root) > GO_MOST_COPIES => return false,
        // Go allows 128 MiB, at 40 bytes an instruction.
        Program::Go => (3_000_000, |_| 1, 4),
        Program::Native => (ucd_syntax::limits::DEFAULT_SIZE, |_| 64, 128),
    };
    let model = Model { set, construct, has_runs: program == Program::Pcre2 };
    model.size(root).saturating_add(4 * construct) <= limit
}

/// Returns the largest product of nested counts in `term`.
fn go_copies(term: &Term) -> u32 {
    let own =
        if let Term::Repeat(_, count) = term { count.max.unwrap_or(count.min).max(1) } else { 1 };
    term.children().iter().map(go_copies).max().unwrap_or(1).saturating_mul(own)
}

/// Estimates the size of the regex crate's states that match `set` in UTF-8.
fn utf8_automaton_bytes(set: &WrittenSet) -> usize {
    set.members.ranges().fold(32, |sum, range| {
        sum + match char::from_u32(*range.end()).map_or(3, char::len_utf8) {
            1 => 16,
            width if range.end() - range.start() < 0x400 => 24 * width,
            width => 160 * width,
        }
    })
}

impl Model {
    fn size(&self, term: &Term) -> usize {
        if let Some((set, _)) = term.as_run().filter(|(set, _)| self.has_runs && set.is_atom) {
            return (self.set)(set) + self.construct;
        }
        let inside = term.children().iter().fold(0, |sum, it| self.size(it).saturating_add(sum));
        inside.saturating_add(match term {
            Term::Set(set) => (self.set)(set),
            Term::Sequence(_) => 0,
            Term::Choice(branches) => self.construct + branches.len() * (self.construct / 2),
            Term::Conditional(..) => 2 * self.construct,
            Term::Repeat(_, Quantifier { min, max, .. }) => {
                let (required, optional) = (*min as usize, max.map_or(1, |max| max - min) as usize);
                // A copy of more than a set is a group, and an optional copy is a branch too.
                let group = if term.as_run().is_some() { 0 } else { self.construct };
                let copy = inside.saturating_add(group);
                let optional = copy.saturating_add(self.construct).saturating_mul(optional);
                return copy.saturating_mul(required).saturating_add(optional);
            }
            _ => self.construct,
        })
    }
}

/// Returns whether an exported class fits PCRE2. Its only quantifier is `?`, so this bound is
/// tighter than that of [`fits`].
pub(crate) fn class_fits_pcre2(class: &Term) -> bool {
    // PCRE2 puts a group around the whole pattern, and the class has one of its own.
    let mut bytes = 2 * PCRE2_GROUP;
    class.visit(&mut |term| {
        bytes += match term {
            Term::Set(set) => set.pcre2_bytes,
            Term::Choice(branches) => (branches.len() + 1) * PCRE2_GROUP / 2,
            Term::Repeat(body, _) if matches!(**body, Term::Sequence(_)) => 1 + PCRE2_GROUP,
            Term::Repeat(..) => 1,
            _ => 0,
        }
    });
    bytes < PCRE2_LIMIT
}
