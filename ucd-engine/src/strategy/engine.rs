//! Compiles a pattern, and plans which matchers will run it.

use std::fmt;

use regex_automata::util::pool::Pool;
use ucd_syntax::Error;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::{Direction, Tree};

use super::plan::{Matcher, Plan};
use super::policy::{Policy, Prefiltering, Strategy};
use super::scratch::Pooled;
use crate::backtrack::{self, Memoize};
use crate::dfa::Dfa;
use crate::passes::{self, Scans};
use crate::prefilter::{Prefilter, Starts};
use crate::program::{self, Instruction, Program};
use crate::text::{ByteSet, Fingerprint};
use crate::threads::pike;
use crate::{Hook, Limits};

/// Roughly the nanoseconds that each matcher takes for a byte of text. A prefilter is used only if
/// the cost model expects it to take less.
const DFA_COST: f32 = 1.5;
const BACKTRACKER_COST: f32 = 3.0;
/// The DFA's cache may take the size limit divided by this, in each thread that searches.
const CACHE_SHARE: usize = 2;

/// A compiled pattern. A [`Searcher`](crate::Searcher) or a [`Series`](crate::Series) runs it on a text.
pub struct Engine {
    pub(super) program: Program,
    pub(super) starts: Starts,
    pub(super) dfa: Option<Dfa>,
    pub(super) matcher: Matcher,
    pub(super) is_linear: bool,
    /// Whether the pattern has a `\K`, so that the DFA cannot say where a match starts.
    pub(super) resets_start: bool,
    /// Whether a matcher can stand inside a cluster.
    pub(super) splits_clusters: bool,
    /// A lower bound on the length of a match, in bytes.
    pub(super) shortest: usize,
    /// The bytes that a match of an anchored pattern can begin with. This alone rejects most lines.
    pub(super) opening: Option<ByteSet>,
    pub(super) limits: Limits,
    /// The limit that the pattern sets for itself, with `(*LIMIT_MATCH=n)`.
    pub(super) step_limit: u64,
    pub(super) scratch: Pool<Pooled>,
}

impl Engine {
    /// Compiles `tree` for the fastest matchers that can run it. `hook` answers its callouts.
    ///
    /// Returns an error if the program needs more than is left of `budget`, or if a callout needs a
    /// hook and there is none.
    pub fn new(
        tree: Tree,
        limits: Limits,
        hook: Option<Hook>,
        budget: &mut SizeBudget,
    ) -> Result<Self, Error> {
        Self::build(tree, Policy::FASTEST, limits, hook, budget)
    }

    /// Compiles `tree` for the matchers that `strategy` forces, so that a test can compare them.
    pub fn with_strategy(
        tree: Tree,
        strategy: Strategy,
        limits: Limits,
        budget: &mut SizeBudget,
    ) -> Result<Self, Error> {
        Self::build(tree, strategy.policy(), limits, None, budget)
    }

    pub(super) fn build(
        mut tree: Tree,
        mut policy: Policy,
        limits: Limits,
        hook: Option<Hook>,
        budget: &mut SizeBudget,
    ) -> Result<Self, Error> {
        // A verb or a callout can observe which paths are tried, so no path may be skipped.
        if tree.root.shape.runs_as_written {
            policy = Policy::AS_WRITTEN;
            if hook.is_none() {
                tree.check_needs_no_hook()?;
            }
        }
        let mut starts = Starts::everywhere(&tree);
        if policy.optimizes {
            passes::normalize_lookarounds(&mut tree, budget);
            passes::factor_alternations(&mut tree);
            passes::mark_possessive_loops(&mut tree, budget);
        }

        // The needles are chosen first, because compiling moves the classes out of the tree.
        let may_prefilter = policy.prefilter != Prefiltering::Never;
        let scans = if Fingerprint::is_fast() { Scans::All } else { Scans::NoFingerprints };
        let required = if may_prefilter && !starts.anchored {
            passes::best_required(&tree, scans)
        } else {
            None
        };
        let mut program = program::compile(&mut tree, budget)?;
        program.hook = hook;
        let is_linear = !tree.root.shape.backtracks;
        if is_linear {
            budget.spend(pike::cost(&program), &tree.span)?;
        } else if may_prefilter {
            starts.require(&passes::required_steps(&tree), &program);
        }

        let dfa_cache = policy.dfa_cache.filter(|_| Dfa::can_run(&program, starts.level));
        let has_dfa = dfa_cache.is_some();
        let cost_to_beat = match policy.prefilter {
            Prefiltering::Always => f32::INFINITY,
            _ if !has_dfa => BACKTRACKER_COST,
            // The DFA reads such a pattern from the end of the text, so there is nothing to skip.
            _ if tree.root.is_anchored_at_end() => 0.0,
            _ => DFA_COST,
        };
        if let Some(required) = required
            && required.cost < cost_to_beat
        {
            starts.prefilter = Prefilter::new(required, &program, starts.level);
        }
        if policy.optimizes
            && !starts.anchored
            && !has_dfa
            && let Some(steps) = passes::first_steps(&tree.root)
        {
            starts.begin_with(&steps, &program, budget, &tree.span)?;
        }

        let shortest = if policy.optimizes { tree.root.shape.shortest as usize } else { 0 };
        Ok(Self {
            matcher: choose_matcher(&program, is_linear, policy),
            is_linear,
            resets_start: program
                .instructions
                .iter()
                .any(|it| matches!(it, Instruction::ResetStart)),
            step_limit: tree.settings.step_limit.map_or(u64::MAX, u64::from),
            splits_clusters: tree.splits_clusters,
            shortest,
            opening: (starts.anchored && has_dfa).then(|| program.guard_of(0)),
            dfa: dfa_cache.map(|most| {
                let level = Dfa::quickest_level(&program, starts.level, shortest);
                Dfa::new(tree.root, &program, level, most.min(limits.size / CACHE_SHARE))
            }),
            program,
            starts,
            limits: limits.lowered_by(&tree.settings),
            scratch: Pool::new(Pooled::default),
        })
    }

    /// Returns whether every search takes linear time, and so needs no budget.
    pub fn is_linear(&self) -> bool {
        self.is_linear
    }

    /// Returns the matchers that this pattern was given.
    pub fn plan(&self) -> Plan {
        let direction = |dfa: &Dfa| {
            if dfa.is_anchored_at_end { Direction::Backward } else { Direction::Forward }
        };
        Plan {
            prefilter: self.starts.prefilter.as_ref().map(Prefilter::kind),
            dfa: self.dfa.as_ref().map(|dfa| (dfa.level, direction(dfa))),
            matcher: self.matcher,
        }
    }
}

fn choose_matcher(program: &Program, is_linear: bool, policy: Policy) -> Matcher {
    // The backtracker would go round an empty cycle for ever. Only linear syntaxes can write one.
    debug_assert!(is_linear || !program.has_empty_cycle);
    if program.has_empty_cycle || is_linear && policy.prefers_pike_vm {
        Matcher::PikeVm
    } else if is_linear && policy.optimizes {
        Matcher::BacktrackerOrPikeVm
    } else if backtrack::can_memoize(program) {
        Matcher::Backtracker(policy.memoize)
    } else {
        Matcher::Backtracker(Memoize::Never)
    }
}

impl fmt::Debug for Engine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Engine({})", self.plan())
    }
}

impl AsRef<Self> for Engine {
    fn as_ref(&self) -> &Self {
        self
    }
}
