//! Tracks which group each [`Reference`] is bound to at the current position of the walk.
//!
//! A reference is bound to its latest capture on the path to that position. The branches of an alternation do
//! not see each other's captures. After the alternation, a reference that it binds is unambiguous only if
//! exactly one branch binds it and it was unbound before. An optional part counts as an alternation with one
//! branch.

use std::collections::HashMap;

use crate::compose::Reference;

#[derive(Clone, Copy)]
enum Meaning {
    Group(usize),
    Ambiguous,
}

#[derive(Default)]
pub(super) struct Bindings {
    /// A stack of meanings for each reference, by its identity. The current meaning is on top.
    meanings: HashMap<usize, Vec<Meaning>>,
    /// The identity of every push, in order, so that a branch can be undone.
    log: Vec<usize>,
}

/// The start of an alternation or an optional part.
pub(super) struct Fork {
    log_length: usize,
    /// What the branches so far have left bound.
    bound: HashMap<usize, Meaning>,
}

impl Bindings {
    pub(super) fn bind(&mut self, reference: &Reference, group: usize) {
        self.push(reference.identity(), Meaning::Group(group));
    }

    fn push(&mut self, identity: usize, meaning: Meaning) {
        self.meanings.entry(identity).or_default().push(meaning);
        self.log.push(identity);
    }

    fn meaning(&self, identity: usize) -> Option<Meaning> {
        self.meanings.get(&identity)?.last().copied()
    }

    /// The group that `reference` is bound to, or an error message.
    pub(super) fn group_of(&self, reference: &Reference) -> Result<usize, &'static str> {
        match self.meaning(reference.identity()) {
            Some(Meaning::Group(group)) => Ok(group),
            Some(Meaning::Ambiguous) => Err(
                "this backreference is ambiguous, since its capture depends on the path of the match; put one `capture_as` around the choice, or give each capture a reference of its own",
            ),
            None => Err(
                "no capture before this backreference is bound to its reference; put a part with `capture_as` before it",
            ),
        }
    }

    pub(super) fn fork(&self) -> Fork {
        Fork { log_length: self.log.len(), bound: HashMap::new() }
    }

    /// Undoes the bindings made since `fork`, and records them in it for `join`.
    pub(super) fn end_branch(&mut self, fork: &mut Fork) {
        let mut latest = HashMap::new();
        for identity in self.log.drain(fork.log_length..).rev() {
            if let Some(meaning) = self.meanings.get_mut(&identity).and_then(Vec::pop) {
                latest.entry(identity).or_insert(meaning);
            }
        }
        for (identity, meaning) in latest {
            fork.bound.entry(identity).and_modify(|it| *it = Meaning::Ambiguous).or_insert(meaning);
        }
    }

    pub(super) fn join(&mut self, fork: Fork) {
        for (identity, meaning) in fork.bound {
            self.push(identity, self.meaning(identity).map_or(meaning, |_| Meaning::Ambiguous));
        }
    }
}
