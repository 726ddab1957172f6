//! Compiles a pattern, and plans which matchers will run it.

use std::fmt;
use std::sync::OnceLock;

use regex_automata::util::pool::Pool;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::{Direction, Tree};
use ucd_syntax::{Error, Level};

use super::plan::{Matcher, Plan};
use super::policy::{Policy, Prefiltering, Strategy};
use super::scratch::Pooled;
use crate::backtrack::{self, Memoize};
use crate::dfa::Dfa;
use crate::prefilter::{Prefilter, Skipping, Starts};
use crate::program::{self, Instruction, Program};
use crate::threads::pike;
use crate::{Hook, Limits, passes};

/// Roughly the nanoseconds that each matcher takes for a byte of text. A prefilter is used only if
/// the cost model expects it to take less.
const DFA_COST: f32 = 1.5;
const BACKTRACKER_COST: f32 = 3.0;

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
    /// The steps that the backtracker may take in all before the DFA's cache is set up.
    pub(super) warm_up: u64,
    /// Whether what earlier texts have shown may change the order of the matchers. That changes the
    /// number of steps, and whether a search exceeds a tight limit must not depend on an earlier text.
    pub(super) adapts: bool,
    pub(super) limits: Limits,
    /// The limit that the pattern sets for itself, with `(*LIMIT_MATCH=n)`.
    pub(super) step_limit: u64,
    /// It is made on first use, which many patterns of a set or a scanner never see.
    pub(super) scratch: OnceLock<Pool<Pooled>>,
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
        let (level, anchored) = (tree.start_level, tree.root.is_anchored_at_start());
        if policy.optimizes {
            passes::normalize_lookarounds(&mut tree, budget);
            passes::factor_alternations(&mut tree);
            passes::mark_possessive_loops(&mut tree, budget);
        }

        let mut program = program::compile(&mut tree, budget)?;
        program.hook = hook;
        let is_linear = !tree.root.shape.backtracks;
        if is_linear {
            budget.spend(pike::cost(&program), &tree.span)?;
        }

        let shortest = if policy.optimizes { tree.root.shape.shortest as usize } else { 0 };
        let mut dfa = (policy.dfa_cache.filter(|_| Dfa::can_run(&program, level)))
            .and_then(|most| plan_dfa(&program, level, shortest, limits, most, budget));
        if let Some(dfa) = &mut dfa {
            dfa.is_anchored_at_end = tree.root.is_anchored_at_end() && !anchored;
        }
        let skipping = match (policy.prefilter, &dfa) {
            (Prefiltering::EveryStart, _) => Skipping::None,
            (Prefiltering::Always, _) => Skipping::ByPrefilterUnder(f32::INFINITY),
            // The DFA reads such a pattern from the end of the text, so there is nothing to skip.
            (Prefiltering::Never, _) | (_, Some(Dfa { is_anchored_at_end: true, .. })) => {
                Skipping::ByFirstCharacter
            }
            (_, Some(_)) => Skipping::ByPrefilterUnder(DFA_COST),
            (_, None) => Skipping::ByPrefilterUnder(BACKTRACKER_COST),
        };
        let adapts = is_linear || limits.steps.is_none() && tree.settings.step_limit.is_none();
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
            warm_up: if adapts && !program.has_empty_cycle { policy.warm_up } else { 0 },
            adapts,
            dfa,
            starts: Starts::new(&program, level, anchored, skipping),
            program,
            limits: limits.lowered_by(&tree.settings),
            scratch: OnceLock::new(),
        })
    }

    /// Returns whether the length of `text` or its first byte rules out a match. It takes so little time
    /// that a caller can ask before it sets up a search.
    #[inline(always)]
    pub fn rejects(&self, text: &[u8]) -> bool {
        text.len() < self.shortest
            || self.starts.anchored && !self.starts.opening.allows(text.first().copied())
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
            prefilter: self.starts.prefilter(&self.program, &[]).map(Prefilter::kind),
            dfa: self.dfa.as_ref().map(|dfa| (dfa.level, direction(dfa))),
            matcher: self.matcher,
        }
    }
}

/// Returns a DFA for `program` with a cache of at most `most` bytes, if the size limit has room for one.
/// Its matches start at `level`, and have at least `shortest` characters.
pub(super) fn plan_dfa(
    program: &Program,
    level: Level,
    shortest: usize,
    limits: Limits,
    most: usize,
    budget: &SizeBudget,
) -> Option<Dfa> {
    let room = budget.left().checked_sub(Dfa::working_bytes(program))?;
    let capacity = limits.cache_for(program.instructions.len(), program.members.len(), room);
    let level = Dfa::quickest_level(program, level, shortest);
    (capacity > 0).then(|| Dfa::new(level, capacity.min(most)))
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
