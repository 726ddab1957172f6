//! Compiles a pattern, and chooses the matchers that will run it.
//!
//! The choice is made once, from the pattern alone, and [`searcher`] follows it:
//!
//! | The pattern | Is found by | Its groups by |
//! |---|---|---|
//! | a few literals, and nothing else | the prefilter alone | the backtracker, at the match |
//! | regular, at one level; lookaround and possessive loops of one class count as regular | the prefilter, then the DFA | the same |
//! | has verbs, callouts or their kin | the backtracker alone, from every start | the same run |
//! | any other | the prefilter, then the backtracker | the same run |
//!
//! A matcher that finds a text too hard hands over. The DFA does so to the backtracker, when its tables
//! keep filling. The backtracker does so to the Pike VM, if the pattern is linear; if not, it has
//! nobody to hand to, and remembers its failures or runs out of budget.

mod searcher;
mod series;
mod set;
#[cfg(test)]
mod tests;

use crate::passes::{self, Scans};
use regex_automata::util::pool::Pool;
use ucd_syntax::Error;
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::tree::{Finder, Tree};

pub use self::searcher::Searcher;
pub use self::series::Series;
pub use self::set::EngineSet;
use crate::backtrack::{self, Remember};
use crate::dfa::Dfa;
use crate::prefilter::{Prefilter, Starts};
use crate::program::{self, Instruction, Program};
use crate::text::{ByteSet, Fingerprint};
use crate::threads::pike;
use crate::{Goal, Hook, Limits};

/// A prefilter is used if it is expected to cost less than this, in nanoseconds for each byte: about
/// what the DFA takes, and what the backtracker does.
const DFA_COST: f32 = 1.5;
const BACKTRACKER_COST: f32 = 3.0;
/// The part of the size limit that the DFA's tables may take, in each thread that searches.
const CACHE_SHARE: usize = 2;
/// Their rows are counted in 32 bits, so no size limit raises them beyond this.
const LARGEST_CACHE: usize = 1 << 28;
/// Room for a dozen states or so.
const CRAMPED_CACHE: usize = 6000;

/// Which matchers run. They all give the same results, and the tests and the fuzzer force each in
/// turn to see that they do. One that cannot run a pattern leaves it to the backtracker.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Strategy {
    /// Whatever is likely to be fastest.
    Automatic,
    /// The backtracker alone, on the tree as it was written, from every start. It is always held to
    /// the budget.
    Plain,
    /// The backtracker on the simplified tree, behind the best prefilter however poor that is.
    Prefiltered,
    /// The backtracker, remembering its failures from the first step.
    Remembering,
    /// The Pike VM.
    PikeVm,
    /// The DFA, with no prefilter.
    Dfa,
    /// The DFA behind the best prefilter, with so little memory that it keeps running out.
    CrampedDfa,
}

impl Strategy {
    /// Each of them.
    pub const ALL: [Self; 7] = [
        Self::Automatic,
        Self::Plain,
        Self::Prefiltered,
        Self::Remembering,
        Self::PikeVm,
        Self::Dfa,
        Self::CrampedDfa,
    ];
}

/// A compiled pattern.
#[derive(Debug)]
pub struct Engine {
    program: Program,
    starts: Starts,
    dfa: Option<Dfa>,
    strategy: Strategy,
    remember: Remember,
    is_linear: bool,
    /// Whether it has a `\K`, so that only the backtracker can say where a match starts.
    resets_start: bool,
    splits_clusters: bool,
    /// No match has fewer bytes.
    shortest: usize,
    /// The bytes at which an anchored pattern can begin to match. On most lines that alone rules it out.
    opening: Option<ByteSet>,
    limits: Limits,
    /// The most steps that the pattern itself allows.
    step_limit: u64,
    scratch: Pool<searcher::Scratch>,
}

impl Engine {
    /// Compiles `tree`, with what reading it has left of `budget`.
    pub fn new(
        tree: Tree,
        strategy: Strategy,
        limits: Limits,
        budget: &mut SizeBudget,
    ) -> Result<Self, Error> {
        Self::with_hook(tree, strategy, limits, None, budget)
    }

    /// The same, with what is to answer its callouts.
    pub fn with_hook(
        mut tree: Tree,
        mut strategy: Strategy,
        limits: Limits,
        hook: Option<Hook>,
        budget: &mut SizeBudget,
    ) -> Result<Self, Error> {
        use Strategy::*;
        if tree.root.shape.runs_as_written {
            strategy = Plain;
            if hook.is_none() {
                tree.check_needs_no_hook()?;
            }
        }
        let mut starts = Starts::everywhere(&tree);
        if strategy != Plain {
            passes::simplify(&mut tree, budget);
        }
        let wants_prefilter = matches!(strategy, Automatic | Prefiltered | CrampedDfa);
        let scans = if Fingerprint::is_fast() { Scans::All } else { Scans::NoFingerprints };
        let required =
            (wants_prefilter && !starts.anchored).then(|| passes::best_required(&tree, scans));
        let program = Program { hook, ..program::compile(&mut tree, budget)? };
        let is_linear = !tree.root.shape.backtracks;
        if is_linear {
            budget.spend(pike::cost(&program), &tree.span)?;
        } else if wants_prefilter {
            starts.require(&passes::required_steps(&tree), &program);
        }
        let has_dfa = matches!(strategy, Automatic | Dfa | CrampedDfa)
            && self::Dfa::can_run(&program, starts.level);
        let highest_cost = match strategy {
            // The DFA reads such a pattern from the end of the text, and so need not find a start.
            Automatic if has_dfa && tree.root.is_anchored_at_end() => 0.0,
            Automatic if has_dfa => DFA_COST,
            Automatic => BACKTRACKER_COST,
            _ => f32::INFINITY,
        };
        starts.prefilter = (required.flatten().filter(|required| required.cost < highest_cost))
            .and_then(|required| Prefilter::new(required, &program, starts.level));
        if strategy != Plain
            && !starts.anchored
            && !has_dfa
            && let Some(steps) = passes::first_steps(&tree.root)
        {
            starts.begin_with(&steps, &program, budget, &tree.span)?;
        }
        let remember = match strategy {
            _ if !backtrack::can_remember(&program) => Remember::Never,
            Plain => Remember::Never,
            Remembering => Remember::Always,
            _ => Remember::OnceSlow,
        };
        let capacity = match strategy {
            CrampedDfa => CRAMPED_CACHE,
            _ => LARGEST_CACHE.min(limits.size / CACHE_SHARE),
        };
        Ok(Self {
            strategy,
            remember,
            is_linear,
            resets_start: program
                .instructions
                .iter()
                .any(|it| matches!(it, Instruction::ResetStart)),
            step_limit: tree.settings.step_limit.map_or(u64::MAX, u64::from),
            splits_clusters: tree.splits_clusters,
            shortest: if strategy == Plain { 0 } else { tree.root.shape.shortest as usize },
            opening: (starts.anchored && has_dfa).then(|| program.guard_of(0)),
            dfa: has_dfa.then(|| {
                let level = self::Dfa::quickest_level(
                    &program,
                    starts.level,
                    tree.root.shape.shortest as usize,
                );
                self::Dfa::new(tree.root, &program, level, capacity)
            }),
            program,
            starts,
            limits: limits.lowered_by(&tree.settings),
            scratch: Pool::new(Default::default),
        })
    }

    /// Whether a search takes linear time, and so needs no budget.
    pub fn is_linear(&self) -> bool {
        self.is_linear
    }
}

/// Compiles the pattern of a wildcard. It is run on a million values of a few bytes each, by the plain
/// backtracker, so that every step of it counts against one budget.
pub fn compile_wildcard(tree: Tree, budget: &mut SizeBudget) -> Result<Box<dyn Finder>, Error> {
    let (first_steps, span) = (passes::first_steps(&tree.root), tree.span.clone());
    let first_steps = first_steps.filter(|_| !tree.root.shape.runs_as_written);
    let mut engine = Engine::new(tree, Strategy::Plain, Limits::default(), budget)?;
    if let Some(steps) = first_steps {
        engine.starts.begin_with(&steps, &engine.program, budget, &span)?;
    }
    Ok(Box::new(engine))
}

impl Finder for Engine {
    fn finds(&self, value: &str, steps: &mut u64) -> Option<bool> {
        let mut searcher = Searcher::with_steps(self, value.into(), *steps);
        let found = searcher.search_at(0, Goal::Existence).ok()?.is_some();
        *steps = searcher.steps_left();
        Some(found)
    }
}

impl AsRef<Self> for Engine {
    fn as_ref(&self) -> &Self {
        self
    }
}
