//! Which group each [`Reference`] stands for, at the place that is being written.
//!
//! That is its latest capture on the way there. The branches of a choice do not see each other's captures.
//! After the choice, a reference that they bind has one meaning only if one branch alone binds it, and
//! nothing had before.

use std::collections::HashMap;

use crate::compose::Reference;

#[derive(Clone, Copy)]
enum Meaning {
    Group(usize),
    Ambiguous,
}

#[derive(Default)]
pub(super) struct Bindings {
    /// The meanings of each reference, by its identity, with the one in force last.
    meanings: HashMap<usize, Vec<Meaning>>,
    /// The identity that each of those was added to, in order.
    log: Vec<usize>,
}

/// A place where the way divides.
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

    /// The group, or why there is none.
    pub(super) fn group_of(&self, reference: &Reference) -> Result<usize, &'static str> {
        match self.meaning(reference.identity()) {
            Some(Meaning::Group(group)) => Ok(group),
            Some(Meaning::Ambiguous) => Err(
                "which capture this backreference means depends on the way that a match takes; put one `capture_as` around the choice, or give each capture a reference of its own",
            ),
            None => Err(
                "nothing has been captured as this backreference's reference; put a part with `capture_as` before it",
            ),
        }
    }

    pub(super) fn fork(&self) -> Fork {
        Fork { log_length: self.log.len(), bound: HashMap::new() }
    }

    /// Undoes what has been bound since `fork`, and notes it there.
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
