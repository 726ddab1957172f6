//! Finds which of many patterns match a text.
//!
//! Each member is compiled as usual. The members that the DFA can run are then joined into one
//! program for each level, called a *pass*, which reads the text once for all of them. The other
//! members are searched for one at a time. So are the members of a pass whose DFA has given up.

#[cfg(test)]
mod tests;

use std::fmt;
use std::ops::ControlFlow;
use std::sync::Arc;

use regex_automata::util::pool::Pool;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::Expr;
use ucd_syntax::{Error, Level};

use super::{Engine, Searcher};
use crate::dfa::{Cache, Dfa, Scan};
use crate::prefilter::{Starts, Window, boundary_from};
use crate::program::Program;
use crate::text::Haystack;
use crate::{Goal, SearchError, Text};

/// A set of compiled patterns that are searched for together. `M` is any owner of an [`Engine`].
pub struct EngineSet<M> {
    members: Vec<Arc<M>>,
    passes: Vec<Pass>,
    /// The indexes of the members that are in no pass.
    alone: Vec<usize>,
}

struct Pass {
    /// For each member of `program`, its index in the set.
    indexes: Vec<usize>,
    program: Program,
    starts: Starts,
    dfa: Dfa,
    cache: Pool<Option<Cache>>,
}

impl<M: AsRef<Engine>> EngineSet<M> {
    /// Joins `members` into a set. Returns an error if that needs more than is left of `budget`.
    pub fn new(members: Vec<Arc<M>>, budget: &mut SizeBudget) -> Result<Self, Error> {
        let engines = Vec::from_iter(members.iter().map(|member| M::as_ref(member)));
        let (passes, alone) = Pass::plan(&engines, budget)?;
        Ok(Self { members, passes, alone })
    }

    /// Returns the members, in the order given.
    pub fn members(&self) -> &[Arc<M>] {
        &self.members
    }

    /// Calls `report` with the index of each member that matches at or after byte `start`, until it
    /// returns `Break`.
    ///
    /// A member may be reported more than once. Each member that needs a step budget has its own.
    #[inline]
    pub fn search(
        &self,
        text: Text<'_>,
        start: usize,
        mut report: impl FnMut(usize) -> ControlFlow<()>,
    ) -> Result<ControlFlow<()>, SearchError> {
        for pass in &self.passes {
            let flow = match pass.search(text, start, &mut report) {
                Some(flow) => flow,
                None => self.search_each(&pass.indexes, text, start, &mut report)?,
            };
            if flow.is_break() {
                return Ok(flow);
            }
        }
        self.search_each(&self.alone, text, start, &mut report)
    }

    fn search_each(
        &self,
        indexes: &[usize],
        text: Text<'_>,
        start: usize,
        report: &mut impl FnMut(usize) -> ControlFlow<()>,
    ) -> Result<ControlFlow<()>, SearchError> {
        for &index in indexes {
            let mut searcher = Searcher::new(M::as_ref(&self.members[index]), text);
            if searcher.search_at(start, Goal::Existence)?.is_some() && report(index).is_break() {
                return Ok(ControlFlow::Break(()));
            }
        }
        Ok(ControlFlow::Continue(()))
    }
}

impl<M> fmt::Debug for EngineSet<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("EngineSet").field("alone", &self.alone).finish_non_exhaustive()
    }
}

impl Pass {
    /// Returns a pass for each level that several of `engines` share, and the indexes of the rest.
    fn plan(
        engines: &[&Engine],
        budget: &mut SizeBudget,
    ) -> Result<(Vec<Self>, Vec<usize>), Error> {
        let (mut passes, mut alone) = (Vec::new(), Vec::from_iter(0..engines.len()));
        for level in [Level::Cluster, Level::Scalar, Level::Byte] {
            let (mut joined, mut rest) = (Vec::new(), Vec::new());
            for &index in &alone {
                let Engine { dfa, starts, .. } = engines[index];
                let list =
                    if dfa.is_some() && starts.level == level { &mut joined } else { &mut rest };
                list.push(index);
            }
            // One pattern is found sooner by itself, behind its prefilter.
            if joined.len() > 1 {
                passes.push(Self::new(joined, engines, level, budget)?);
                alone = rest;
            }
        }
        Ok((passes, alone))
    }

    fn new(
        indexes: Vec<usize>,
        engines: &[&Engine],
        level: Level,
        budget: &mut SizeBudget,
    ) -> Result<Self, Error> {
        let (mut programs, mut starts) = (Vec::new(), Starts::at_level(level));
        let (mut shortest, mut capacity) = (usize::MAX, usize::MAX);
        starts.anchored = true;
        for &index in &indexes {
            let member = engines[index];
            programs.push(&member.program);
            starts.anchored &= member.starts.anchored;
            shortest = shortest.min(member.shortest);
            capacity = capacity.min(member.dfa.as_ref().map_or(0, |dfa| dfa.capacity));
        }
        let program = Program::union(&programs, budget)?;
        // A set is never read backwards, so it needs no tree for a reverse program.
        let dfa = Dfa::new(
            Expr::empty(&(0..0)),
            &program,
            Dfa::quickest_level(&program, level, shortest),
            capacity,
        );
        Ok(Self { indexes, program, starts, dfa, cache: Pool::new(|| None) })
    }

    /// Returns `None` if the DFA has given up, and the members must be searched for one at a time.
    #[inline]
    fn search(
        &self,
        text: Text<'_>,
        start: usize,
        report: &mut impl FnMut(usize) -> ControlFlow<()>,
    ) -> Option<ControlFlow<()>> {
        let Self { indexes, program, starts, dfa, cache } = self;
        let mut cache = cache.get();
        let cache = cache.get_or_insert_with(|| Cache::new(dfa));
        if cache.cooldown > 0 {
            cache.cooldown =
                cache.cooldown.saturating_sub(text.as_bytes().len().saturating_sub(start) + 1);
            return None;
        }
        let haystack = &mut Haystack::new(text, starts.level != Level::Cluster);
        let Some(from) = boundary_from(haystack, starts.level, start) else {
            return Some(ControlFlow::Continue(()));
        };
        haystack.origin = from;
        let mut scan =
            Scan { dfa, program, starts, cache, haystack, window: &mut Window::default() };
        scan.collect(from, |members| {
            members.iter().try_for_each(|&it| report(indexes[it as usize]))
        })
        .ok()
    }
}
