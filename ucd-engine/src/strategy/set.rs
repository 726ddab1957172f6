//! Finds which of many patterns match a text.
//!
//! Each member is compiled as usual. The members that the DFA can run are copied into one program for
//! each level, called a *pass*, which reads the text once for all of them, and are then dropped. If the
//! DFA of a pass gives up, an NFA simulation of the same program takes over. The other members are kept,
//! and searched for one at a time.

#[cfg(test)]
mod tests;

use std::fmt;
use std::ops::{ControlFlow, Range};
use std::sync::Arc;

use regex_automata::util::pool::Pool;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::{Error, Level};

use super::engine::plan_dfa;
use super::policy::LARGEST_CACHE;
use super::{Engine, Searcher};
use crate::collections::NumberMap;
use crate::dfa::{Cache, Dfa, Scan};
use crate::prefilter::{Skipping, Starts, Window, boundary_from};
use crate::program::{Program, Union};
use crate::text::Haystack;
use crate::threads::{Closure, find_members};
use crate::{Goal, Limits, SearchError, Text};

/// No one part of a pattern is to blame for the size of a set.
const NO_SPAN: &Range<usize> = &(0..0);
/// Roughly what a member that is searched for alone holds, besides its program.
const SEARCH_BYTES: usize = 2048;

/// A set of compiled patterns that are searched for together.
pub struct EngineSet {
    passes: Vec<Pass>,
    /// The members that are in no pass, each with its index in the set.
    alone: Vec<(usize, Engine)>,
}

/// Gathers the members of an [`EngineSet`].
pub struct EngineSetBuilder {
    limits: Limits,
    count: usize,
    /// One for each level that a member for the DFA has had.
    drafts: Vec<Draft>,
    alone: Vec<(usize, Engine)>,
    /// The addresses of the classes of `alone`, which are charged once each.
    charged: NumberMap,
}

/// A pass that members are being added to.
struct Draft {
    level: Level,
    indexes: Vec<usize>,
    union: Union,
    /// The member, while there is just one. It would be found sooner by itself, behind its prefilter.
    only: Option<Engine>,
    anchored: bool,
    shortest: usize,
}

struct Pass {
    /// For each member of `program`, its index in the set.
    indexes: Vec<usize>,
    program: Program,
    starts: Starts,
    /// It is `None` if the limits leave no room for a cache.
    dfa: Option<Dfa>,
    scratch: Pool<(Option<Box<Cache>>, Closure)>,
}

impl EngineSetBuilder {
    /// Starts a set with no members.
    pub fn new(limits: Limits) -> Self {
        let (drafts, alone, charged) = Default::default();
        Self { limits, count: 0, drafts, alone, charged }
    }

    /// Adds the next member, and charges `budget` for what the set keeps of it.
    pub fn add(&mut self, member: Engine, budget: &mut SizeBudget) -> Result<(), Error> {
        let (index, level) = (self.count, member.starts.level);
        self.count += 1;
        if member.dfa.is_none() {
            return self.add_alone(index, member, budget);
        }
        let position = self.drafts.iter().position(|draft| draft.level == level);
        let position = position.unwrap_or_else(|| {
            let (indexes, union) = (Vec::new(), Union::new());
            self.drafts.push(Draft {
                level,
                indexes,
                union,
                only: None,
                anchored: true,
                shortest: usize::MAX,
            });
            self.drafts.len() - 1
        });
        let draft = &mut self.drafts[position];
        draft.indexes.push(index);
        draft.anchored &= member.starts.anchored;
        draft.shortest = draft.shortest.min(member.shortest);
        if draft.indexes.len() == 1 {
            draft.only = Some(member);
            return Ok(());
        }
        let mut members = draft.only.take().into_iter().chain([member]);
        members.try_for_each(|member| draft.union.add(&member.program, budget))
    }

    fn add_alone(
        &mut self,
        index: usize,
        member: Engine,
        budget: &mut SizeBudget,
    ) -> Result<(), Error> {
        budget.spend(member.program.own_bytes() + SEARCH_BYTES, NO_SPAN)?;
        for class in &member.program.classes {
            let address = Arc::as_ptr(class).addr() as u64;
            if self.charged.get(address).is_none() {
                self.charged.insert(address, index);
                budget.spend(class.bytes(), NO_SPAN)?;
            }
        }
        self.alone.push((index, member));
        Ok(())
    }

    /// Joins the members. Their caches share what is left of `budget`.
    pub fn finish(mut self, budget: &mut SizeBudget) -> Result<EngineSet, Error> {
        let mut joined = Vec::new();
        for Draft { level, indexes, union, only, anchored, shortest } in
            std::mem::take(&mut self.drafts)
        {
            match only {
                Some(member) => self.add_alone(indexes[0], member, budget)?,
                None => joined.push((indexes, union.finish(budget)?, level, anchored, shortest)),
            }
        }
        let Self { limits, mut alone, .. } = self;
        let caches = joined.len() + alone.iter().filter(|(_, it)| it.dfa.is_some()).count();
        let share = &SizeBudget::new(budget.left() / caches.max(1));
        for (_, Engine { dfa, program, starts, shortest, .. }) in &mut alone {
            let Some(own) = dfa else { continue };
            match plan_dfa(program, starts.level, *shortest, limits, LARGEST_CACHE, share) {
                Some(shared) => own.capacity = shared.capacity,
                None => *dfa = None,
            }
        }
        let pass = |(indexes, program, level, anchored, shortest): (_, Program, _, _, _)| Pass {
            indexes,
            dfa: plan_dfa(&program, level, shortest, limits, LARGEST_CACHE, share),
            starts: Starts::new(&program, level, anchored, Skipping::None),
            program,
            scratch: Pool::new(Default::default),
        };
        Ok(EngineSet { passes: joined.into_iter().map(pass).collect(), alone })
    }
}

impl EngineSet {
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
        if self.passes.iter().any(|pass| pass.search(text, start, &mut report).is_break()) {
            return Ok(ControlFlow::Break(()));
        }
        for (index, member) in &self.alone {
            let found = Searcher::new(member, text).search_at(start, Goal::Existence)?;
            if found.is_some() && report(*index).is_break() {
                return Ok(ControlFlow::Break(()));
            }
        }
        Ok(ControlFlow::Continue(()))
    }
}

impl fmt::Debug for EngineSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("EngineSet").finish_non_exhaustive()
    }
}

impl fmt::Debug for EngineSetBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("EngineSetBuilder").finish_non_exhaustive()
    }
}

impl Pass {
    #[inline]
    fn search(
        &self,
        text: Text<'_>,
        start: usize,
        report: &mut impl FnMut(usize) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let Self { indexes, program, starts, dfa, scratch } = self;
        let (cache, closure) = &mut *scratch.get();
        let haystack = &mut Haystack::new(text, starts.level != Level::Cluster);
        let Some(from) = boundary_from(haystack, starts.level, start) else {
            return ControlFlow::Continue(());
        };
        haystack.origin = from;
        let mut report = |member: u32| report(indexes[member as usize]);
        if let Some(dfa) = dfa {
            let cache = cache.get_or_insert_with(|| Cache::new(dfa, program));
            if cache.cooldown == 0 {
                let window = &mut Window::default();
                let mut scan = Scan { dfa, program, starts, cache, haystack, window };
                if let Ok(flow) =
                    scan.collect(from, |all| all.iter().copied().try_for_each(&mut report))
                {
                    return flow;
                }
            }
            cache.cooldown = cache.cooldown.saturating_sub(haystack.text.len() - from + 1);
        }
        find_members(program, starts.level, closure, haystack, from, &mut report)
    }
}
