//! The planner's choice for one pattern, and its description.

use std::fmt;

use ucd_syntax::Level;
use ucd_syntax::tree::Direction;

use crate::backtrack::Memoize;
use crate::prefilter::NeedleKind;

/// The matchers that a pattern was given, from [`Engine::plan`](crate::Engine::plan).
///
/// `Display` lists them in the order in which they run. `\w+@example` gets
/// `fingerprint prefilter, DFA over clusters, backtracker or Pike VM`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plan {
    pub(super) prefilter: Option<NeedleKind>,
    /// The level of the characters that the DFA reads, and the direction in which it starts.
    pub(super) dfa: Option<(Level, Direction)>,
    pub(super) matcher: Matcher,
}

/// The matcher that finds groups, and the match itself when the prefilter and the DFA do not.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Matcher {
    /// The backtracker, under the caller's step and memory limits.
    Backtracker(Memoize),
    /// The backtracker while it takes linear time, and then the Pike VM.
    BacktrackerOrPikeVm,
    PikeVm,
}

impl fmt::Display for Plan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.prefilter {
            None => "",
            Some(NeedleKind::Whole) => "literal search, ",
            Some(NeedleKind::Bytes) => "byte set prefilter, ",
            Some(NeedleKind::Fingerprint) => "fingerprint prefilter, ",
        })?;
        if let Some((level, direction)) = self.dfa {
            f.write_str(if direction == Direction::Backward { "reverse " } else { "" })?;
            f.write_str(match level {
                Level::Cluster => "DFA over clusters, ",
                Level::Scalar => "DFA over scalars, ",
                _ => "DFA over bytes, ",
            })?;
        }
        f.write_str(match self.matcher {
            Matcher::Backtracker(Memoize::Never) => "backtracker",
            Matcher::Backtracker(_) => "memoizing backtracker",
            Matcher::BacktrackerOrPikeVm => "backtracker or Pike VM",
            Matcher::PikeVm => "Pike VM",
        })
    }
}
