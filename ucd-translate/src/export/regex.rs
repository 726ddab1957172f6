//! Builds the pattern for an exported class.
//!
//! The strings of the class form a trie, in which first characters with the same continuations
//! share a branch: `ax`, `bx` and `cy` become `[ab]x|cy`.

use std::collections::HashMap;

use ucd_syntax::Case;
use ucd_tables::CharSet;

use crate::pattern::{Bracket, Term, in_code_units};
use crate::targets::{Escaper, Flavor, Style};
use crate::util::{chars_set, ranges_of, set_of, sorted_indexes};

/// Engines limit nesting (the regex crate to about 60 of these levels), so strings are listed flat
/// below this depth. This also bounds the recursion here.
const MAX_DEPTH: usize = 24;

pub(super) fn term_for(set: &CharSet, case: Case, target: &'static Flavor) -> Term {
    // `strings` is sorted, so the empty string comes first.
    let strings: Vec<Vec<char>> = set.strings().map(|string| string.chars().collect()).collect();
    let has_empty = strings.first().is_some_and(Vec::is_empty);
    let strings = Vec::from_iter(strings[has_empty.into()..].iter().map(Vec::as_slice));

    // Strings come before single characters, so that the longest match wins.
    let mut branches = Trie { target, case }.branches(&strings, 0);
    if set.count() > 0 || !set.has_strings() {
        branches.push(one_of(set_of(&ranges_of(set)), target));
    }
    let term = if branches.is_empty() { Term::EMPTY } else { Term::choice(branches) };
    if has_empty { term.optional() } else { term }
}

fn one_of(set: CharSet, target: &'static Flavor) -> Term {
    if target.spelling.is_utf16 {
        return in_code_units(&set, target, Style::Embeddable);
    }
    let escaper = Escaper { spelling: &target.spelling, style: Style::Embeddable };
    Term::set(Bracket::shortest(&set, escaper).written(set))
}

struct Trie {
    target: &'static Flavor,
    case: Case,
}

impl Trie {
    fn one_of(&self, chars: &[char]) -> Term {
        let set = chars_set(chars);
        one_of(if self.case == Case::Folded { set.case_closed() } else { set }, self.target)
    }

    fn literal(&self, text: &[char]) -> Term {
        text.iter().fold(Term::EMPTY, |term, &c| term.then(self.one_of(&[c])))
    }

    /// Returns branches that match `strings`, which are sorted and not empty.
    fn branches(&self, strings: &[&[char]], depth: usize) -> Vec<Term> {
        if depth == MAX_DEPTH {
            let longest_first = sorted_indexes(strings.len(), &|at| [!strings[at].len(), 0, 0]);
            return longest_first.iter().map(|&at| self.literal(strings[at])).collect();
        }
        // Each entry has first characters, and the term for what follows any of them.
        let mut shared: Vec<(Vec<char>, Term)> = Vec::new();
        let mut entry_of = HashMap::new();
        for group in strings.chunk_by(|left, right| left[0] == right[0]) {
            let tails = Vec::from_iter(group.iter().map(|string| &string[1..]));
            let entry = entry_of.entry(tails).or_insert_with_key(|tails| {
                shared.push((Vec::new(), self.tails(tails, depth)));
                shared.len() - 1
            });
            shared[*entry].0.push(group[0][0]);
        }
        shared.into_iter().map(|(heads, tails)| self.one_of(&heads).then(tails)).collect()
    }

    /// Returns a term that matches the sorted `tails`: their common prefix, and then the rest.
    fn tails(&self, tails: &[&[char]], depth: usize) -> Term {
        let (first, last) = (tails[0], tails[tails.len() - 1]);
        let common = first.iter().zip(last).take_while(|(left, right)| left == right).count();
        let prefix = self.literal(&first[..common]);
        let may_stop = first.len() == common;
        let rests = Vec::from_iter(tails[may_stop.into()..].iter().map(|tail| &tail[common..]));
        if rests.is_empty() {
            return prefix;
        }
        let rest = Term::choice(self.branches(&rests, depth + 1));
        prefix.then(if may_stop { rest.optional() } else { rest })
    }
}
