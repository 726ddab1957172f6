//! What a target can express, and how it spells it. The tables themselves are in `targets`.

use ucd_tables::Class;

use super::case_rule::CaseRule;
use super::fault::Fault;
use super::known::Known;
use crate::Dialect;
use crate::class::Polarity;
use crate::spelling::Syntax;
use ucd_syntax::Folding;
use ucd_syntax::tree::{Direction, EmptyIteration};

#[derive(Debug)]
pub(super) struct Target {
    pub(super) dialect: Dialect,
    pub(super) syntax: Syntax,
    pub(super) answer: Answer,
    pub(super) features: &'static [Feature],
    pub(super) faults: &'static [Fault],
    pub(super) lookbehind: Lookbehind,
    /// `None` if the engine has a rule of its own, which no syntax that we read shares.
    pub(super) empty_iteration: Option<EmptyIteration>,
    pub(super) looped_groups: LoopedGroups,
    /// How `\p{…}` is read, if at all.
    pub(super) property: fn(&str) -> Option<Class>,
    /// Escapes that may stand in brackets, each with that of its complement.
    pub(super) shorthands: &'static [(Known, &'static str, &'static str)],
    /// Atoms for every character but those of a set.
    pub(super) all_but: &'static [(Known, &'static str)],
    pub(super) subtraction: Option<Subtraction>,
    pub(super) text_start: &'static str,
    pub(super) text_end: &'static str,
    pub(super) assertions: &'static [(Assertion, Known, &'static str)],
    /// The groups inside which a backreference ignores case.
    pub(super) caseless_groups: &'static [(CaseRule, &'static str)],
    /// The rule of the `i` flag, where that is the only way to ignore case.
    pub(super) caseless_flag: Option<CaseRule>,
    /// How literal text can ignore case, where the rule for that is one that we know exactly.
    pub(super) case_option: Option<(Folding, CaseOption)>,
    /// The options that every pattern starts with.
    pub(super) prefix: &'static str,
    /// The flags that every pattern needs.
    pub(super) flags: &'static str,
    /// An assertion that fails only inside a surrogate pair, if the engine ever looks there.
    pub(super) between_characters: Option<&'static str>,
    pub(super) limits: Limits,
}

impl Target {
    pub(super) fn has(&self, feature: Feature) -> bool {
        self.features.contains(&feature)
    }

    pub(super) fn suffers(&self, fault: Fault) -> bool {
        self.faults.contains(&fault)
    }
}

/// How one character is held to two classes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Subtraction {
    /// `[[\p{L}\d]&&[^a]]`
    Intersection,
    /// `(?!a)[\p{L}\d]`
    Lookahead,
}

impl Subtraction {
    /// That of the class which lists what is taken away.
    pub(super) fn polarity(self) -> Polarity {
        match self {
            Self::Intersection => Polarity::Negated,
            Self::Lookahead => Polarity::Plain,
        }
    }

    /// With whether the result is an atom.
    pub(super) fn write(self, whole: &str, excess: &str) -> (String, bool) {
        match self {
            Self::Intersection => (format!("[{whole}&&{excess}]"), true),
            Self::Lookahead => (format!("(?!{excess}){whole}"), false),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum CaseOption {
    /// What sets it for the whole pattern, and what opens a group under it.
    Inline { leading: &'static str, group: &'static str },
    /// JavaScript's `i`.
    Flag,
}

/// What the engine reports.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Answer {
    /// The first match in order of preference, with its groups.
    FirstMatch,
    /// The longest of the leftmost matches. Its groups follow other rules, so none is kept.
    LongestMatch,
    /// Whether the whole text matches.
    WholeText,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Feature {
    Lookahead,
    /// libstdc++ takes the start of a lookahead for that of the text, and keeps its groups from a path
    /// that failed. Boost refuses an empty one.
    FragileLookahead,
    /// `(?>…)`
    AtomicGroup,
    /// `x*+` and its kin.
    Possessive,
    Backreference,
    /// A backreference to a group that closes later.
    ForwardReference,
    /// A backreference to an unset group matches the empty text, and does not fail.
    UnsetGroupIsEmpty,
    /// `(?(1)…|…)`
    GroupConditional,
    /// `(?(?=…)…|…)`
    LookaroundConditional,
    /// `(?1)` and `(?(R1)…)`, as PCRE2 runs them.
    Call,
    /// `(?1(2))`
    ReturningCall,
    /// `(?|…)`
    BranchReset,
    /// `\K`
    ResetStart,
    /// `(*sr:…)`
    ScriptRun,
    /// PCRE2's backtracking verbs, its leading options and its non-atomic lookaround.
    Verbs,
    /// It skips attempts that a verb or a callout could see, unless it is told not to.
    Shortcuts,
    /// `(?C1)` and `(?C"text")`
    Callout,
    /// Oniguruma's callouts, and PCRE2's with any number.
    AnyCallout,
    /// `(?~|…)`
    Absent,
    /// `(*scs:…)`
    Scan,
    /// Balancing groups and recursion levels.
    History,
    /// `\X`
    Cluster,
    /// `\X` inside a lookbehind.
    ClusterBehind,
    /// `\G`
    SearchStart,
    /// JavaScript's `y`.
    StickyFlag,
    /// JavaScript's `m`.
    MultiLineFlag,
    /// An anchor is reliable only at its end of a pattern, unless lookahead can stand in for it.
    AnchorsOnlyAtEnds,
}

/// Which bodies a lookbehind may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Lookbehind {
    None,
    /// Python's: those of one length, which read only groups that closed before them.
    Fixed,
    /// Those without groups or assertions, of one length up to 255.
    PlainFixed,
    /// Those without groups or assertions, whose outermost branches each have one length.
    PlainBranches,
    /// Those whose outermost branches each have one length, and from PCRE2 10.43 any of up to 255
    /// characters.
    Short,
    /// Java's: those with a longest match that it can work out. It steps back by code units.
    Bounded,
    /// Any, read in this direction.
    Any(Direction),
}

/// What a group inside a repetition holds after an iteration in which it took no part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum LoopedGroups {
    /// What it captured before.
    Kept,
    /// Nothing.
    Reset,
    /// What it captured before, or in an attempt that failed.
    Leaky,
}

/// An assertion about a set of word characters or of line ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Assertion {
    WordBoundary,
    NotWordBoundary,
    /// The character on this side, if any, is no word character.
    NoWord(Direction),
    LineStart {
        joins_crlf: bool,
    },
    LineEnd {
        joins_crlf: bool,
    },
    LastLineEnd {
        joins_crlf: bool,
    },
}

/// The engine's own limits, as it is usually built.
#[derive(Clone, Copy, Debug)]
pub(super) struct Limits {
    /// The largest number in `{n,m}`.
    pub(super) count: u32,
    /// The deepest nesting of groups.
    pub(super) nesting: usize,
    pub(super) groups: usize,
    /// The highest group that a backreference can name.
    pub(super) reference: usize,
    pub(super) program: Option<Program>,
}

/// A compiled form of limited size. `size` has the model of each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Program {
    Pcre2,
    RegexCrate,
    Libstdcxx,
    Native,
}
