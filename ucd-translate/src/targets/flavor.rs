//! The columns of a target's table: what its engine supports, and how it spells that.

use ucd_syntax::Folding;
use ucd_syntax::tree::{Direction, EmptyIteration};
use ucd_tables::Class;

use super::{CaseRule, Fault, KnownSet, Spelling};
use crate::Dialect;

/// The longest translation, and the longest class that is exported to `posix`.
pub(crate) const MAX_PATTERN_BYTES: usize = 1 << 20;

/// Everything that the translator knows about one regex engine.
pub(crate) struct Flavor {
    pub(crate) dialect: Dialect,
    pub(crate) spelling: Spelling,
    pub(crate) answer: Answer,
    pub(crate) features: &'static [Feature],
    pub(crate) faults: &'static [Fault],
    pub(crate) lookbehind: Lookbehind,
    /// `None` if the engine's rule is not that of any source syntax.
    pub(crate) empty_iteration: Option<EmptyIteration>,
    pub(crate) looped_groups: LoopedGroups,
    /// Resolves the name in `\p{…}` as the engine does.
    pub(crate) property: fn(&str) -> Option<Class>,
    /// Escapes such as `\d`, each with its negation.
    pub(crate) shorthands: &'static [(KnownSet, &'static str, &'static str)],
    /// Atoms such as `.`, which match every character outside a set.
    pub(crate) all_but: &'static [(KnownSet, &'static str, Form)],
    pub(crate) subtraction: Option<Subtraction>,
    pub(crate) text_start: &'static str,
    pub(crate) text_end: &'static str,
    /// The engine's own assertions, each with the word characters or line terminators that it uses.
    pub(crate) assertions: &'static [(Assertion, KnownSet, &'static str)],
    /// The groups inside which a backreference ignores case, by their openings.
    pub(crate) caseless_groups: &'static [(CaseRule, &'static str)],
    /// The rule of the `i` flag, if that flag is the only way to ignore case.
    pub(crate) caseless_flag: Option<CaseRule>,
    /// The ways in which literal text can ignore case, if the engine's rules for that are known exactly.
    pub(crate) case_options: &'static [(Folding, CaseOption)],
    /// The inline options that every pattern starts with.
    pub(crate) prefix: &'static str,
    /// The flags that every pattern needs.
    pub(crate) flags: &'static str,
    /// An assertion that fails only inside a surrogate pair, if the engine ever tries to match there.
    pub(crate) outside_pair: Option<&'static str>,
    pub(crate) limits: Limits,
}

impl Flavor {
    pub(crate) fn has(&self, feature: Feature) -> bool {
        self.features.contains(&feature)
    }

    pub(crate) fn has_fault(&self, fault: Fault) -> bool {
        self.faults.contains(&fault)
    }
}

/// How the text of a set begins.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    /// Without a bracket: `a`, `\d` or `.`.
    Bare,
    /// `[…]`
    Listed,
    /// `[^…]`
    Negated,
}

/// How one class is subtracted from another.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Subtraction {
    /// `[[\p{L}\d]&&[^a]]`
    Intersection,
    /// `(?!a)[\p{L}\d]`
    Lookahead,
}

/// How case-insensitive matching is turned on.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum CaseOption {
    /// By `leading` for the whole pattern, or in a group that opens with `group`.
    Inline { leading: &'static str, group: &'static str },
    /// By JavaScript's `i` flag.
    Flag,
}

/// What the engine reports.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Answer {
    /// The leftmost-first match, with its groups.
    FirstMatch,
    /// The leftmost-longest match. Its groups follow other rules, so a translation keeps none.
    LongestMatch,
    /// Only whether the whole text matches.
    WholeText,
}

/// A construct that an engine supports, or a behavior that it has.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Feature {
    Lookahead,
    /// libstdc++ takes the start of a lookahead for the start of the text, and keeps its captures
    /// from a failed path. Boost rejects an empty lookahead.
    FragileLookahead,
    /// `(?>…)`
    AtomicGroup,
    /// `x*+`, `x++`, `x?+` and `x{n,m}+`
    Possessive,
    Backreference,
    /// A backreference to a group that closes later.
    ForwardReference,
    /// A backreference to an unset group matches the empty string instead of failing.
    UnsetGroupIsEmpty,
    /// `(?(1)…|…)`
    GroupConditional,
    /// `(?(?=…)…|…)`
    LookaroundConditional,
    /// `(?1)` and `(?(R1)…)`, as PCRE2 runs them.
    Call,
    /// `\g<1>`, after which the groups keep what they captured, as in Oniguruma.
    CapturingCall,
    /// A group is unset while it is open, so nothing inside it can read its previous capture.
    UnsetWhileOpen,
    /// `(?1(2))`
    ReturningCall,
    /// `(?|…)`
    BranchReset,
    /// Any group can be given any number, as in `(?<1>…)`.
    SharedNumbers,
    /// `\K`
    ResetStart,
    /// `(*sr:…)`
    ScriptRun,
    /// The backtracking verbs of Perl and PCRE2.
    Verbs,
    /// PCRE2's start-of-pattern options, its non-atomic lookaround and its order in a lookbehind.
    Pcre2Controls,
    /// Optimizations skip attempts that a verb or a callout would see, unless they are turned off.
    StartOptimizations,
    /// `(?C1)` and `(?C"text")`
    Callout,
    /// Oniguruma's callouts, and PCRE2's with a number above 255.
    AnyCallout,
    /// `(?~|…)`
    Absent,
    /// `(*scs:…)`
    Scan,
    /// Ruby's `(?~…)`.
    RubyAbsent,
    /// `(?<a-b>…)`
    Balancing,
    /// `\k<name+1>`
    RecursionLevel,
    /// On ASCII texts, `\d`, `\s`, `\w`, `\b` and their negations have their usual meanings in every mode.
    AsciiEscapes,
    /// `\X`
    Cluster,
    /// `\X` inside a lookbehind.
    ClusterBehind,
    /// `\G`
    SearchStart,
    /// JavaScript's `y` flag.
    StickyFlag,
    /// JavaScript's `m` flag.
    MultiLineFlag,
    /// `^` and `$` are reliable only at the start and the end of a pattern.
    AnchorsOnlyAtEnds,
}

/// The bodies that a lookbehind may have.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Lookbehind {
    None,
    /// Python: a fixed length, and no reference but to a group that has closed.
    Fixed,
    /// Perl: a length of up to 255, which is fixed unless the body is plain text.
    ShortFixed,
    /// Ruby: a fixed length for each top-level branch, and nothing that is atomic or looks ahead.
    FixedBranches,
    /// PCRE2: a fixed length for each top-level branch or, from 10.43, any length up to 255.
    Short,
    /// Java: a maximum length that the engine can compute. It steps back by code units.
    Bounded,
    /// Any body, which is matched in this direction.
    Any(Direction),
}

/// What a group inside a repetition holds after an iteration in which it did not participate.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum LoopedGroups {
    /// The group holds its previous capture.
    Kept,
    /// The group is unset.
    Reset,
    /// The group holds its previous capture, or one from a failed attempt.
    Leaky,
}

/// The meaning of a zero-width item that is printed as fixed text.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Assertion {
    TextStart,
    TextEnd,
    /// The end of the text, written as a negative lookahead.
    NothingAhead,
    SearchStart,
    WordBoundary,
    NotWordBoundary,
    /// The character on this side, if any, is not a word character.
    NoWord(Direction),
    LineStart(Crlf),
    /// The start of a line, but not after a line terminator that ends the text.
    InnerLineStart,
    LineEnd(Crlf),
    /// The end of the text, or the position before a final line terminator.
    LastLineEnd(Crlf),
    /// Any position but the one between the halves of a surrogate pair.
    OutsidePair,
    /// Always holds, as `(?:)` does. Such padding changes only how the engine sees its neighbors.
    Always,
    Never,
}

/// Whether CR LF is one line terminator, or two.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Crlf {
    Joined,
    Split,
}

/// The limits of an engine in its usual build.
pub(crate) struct Limits {
    /// The largest number in `{n,m}`.
    pub(crate) count: u32,
    /// The deepest nesting of groups.
    pub(crate) nesting: usize,
    pub(crate) groups: usize,
    /// The highest group that a backreference can name.
    pub(crate) reference: usize,
    /// The longest pattern, in bytes.
    pub(crate) length: usize,
    pub(crate) program: Option<Program>,
}

/// A compiled form whose size is limited. `pattern::size` has a model of each.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Program {
    Pcre2,
    RegexCrate,
    Libstdcxx,
    Native,
    Go,
}
