//! The known bugs of the target engines. docs/translation.md lists them for users.
//!
//! Each target's table names its own. The translator avoids a bug where another spelling does, and
//! otherwise warns with the bug's [message](Fault::message).

/// A construct that some release of an engine gets wrong. Most come with a pattern that shows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    /// V8 in Node 26 starts a search that ends in `$` too near the end of the text, as it counts one code
    /// unit for most classes with astral members: `/a[^\n]$/u` misses `a😀`.
    EndAnchorAfterAstralClass,
    /// V8 in Node 20 skips start positions as if a lookbehind in a loop consumed its text:
    /// `/(?:(?<=y)a)*b/` finds only the `b` of `xyabж`.
    LookbehindInLoop,
    /// Node 20 is older than ECMAScript 2025, and rejects two groups of one name.
    DuplicateNames,
    /// Java and Perl do not undo a capture inside a negative lookaround: `(?!(a)b)a` sets group 1.
    CaptureInNegativeLookaround,
    /// Java and Perl do not undo a capture when they backtrack past a lookaround or an atomic group:
    /// `(?=(a))b|.` sets group 1 on `a`.
    CaptureInAtomicGroup,
    /// An engine that compares code units lets a captured lone surrogate match half of a pair.
    ReferenceToLoneSurrogate,
    /// Java 17 reads past the end of a group with an astral character: `(?i)(😀)\1x` misses `😀😀x`.
    CaselessReferenceToAstral,
    /// Java's count of a lookbehind's length overflows at an unbounded run, so the run gets a large bound.
    UnboundedLookbehind,
    /// Python 3.11 ignores case by Unicode's rules in a range that reaches past U+FFFF, even under `(?a)`.
    CaselessAstralRange,
    /// Perl does not undo a `\K` when it backtracks over a fixed-length iteration: `(?:a\K)*ab`.
    ResetStartInLoop,
    /// Perl does not undo a `\K` when it backtracks past an atomic group: `(?>a\K)b|ac`.
    ResetStartInAtomicGroup,
    /// Perl treats the first characters of a lookahead as required, even if it can match nothing:
    /// `(?=b?)[Aa]` misses `a`.
    OptionalLookahead,
    /// Perl searches an empty UTF-8 text for ever if the pattern can be empty, and starts with a lookahead for
    /// letters in either case: `(?=[Bb][Bb])`.
    CaselessLookahead,
    /// Perl miscounts the text that nested counts require: `a*a(?:b{2}){2}` misses `abbbb`.
    NestedCounts,
    /// Perl does not undo a capture when it gives up an optional part of fixed length, if the group has an
    /// exact count: `(?:(a|b){2})?` sets group 1 on `a`.
    CaptureInExactCount,
    /// Perl skips start positions by bytes after a leading `+` on a character outside ASCII: `ж+b` misses
    /// `жзжb`.
    NonAsciiRun,
    /// Perl supports `\G` only at the start of a pattern: `\G(?>b+|a)+?(?=a\G|\G)` misses `b`.
    InnerSearchStart,
    /// Perl's optimizer skips attempts that a verb would see, and its verbs act differently inside a
    /// lookaround, a call or a repetition.
    PerlVerb,
    /// Perl ends a lookbehind at the end of an atomic part in it: `(?<=a{1,3}+)b` misses `aab`.
    AtomicInLookbehind,
    /// Perl takes a group's number for its position among all groups, once there is a branch reset:
    /// `(?|(a)|(b))(?(1)c|d)` misses `bc`, and `(?|(a)|(b))(c)\2` misses `acc`.
    NumberAfterBranchReset,
    /// Ruby loses the character before the position after an empty backreference: `()\1\b` misses ` a`.
    AssertionAfterEmptyReference,
    /// PCRE2 makes a repeat possessive before an atomic group that can be empty: `b?(?>|x)b` misses `b`.
    RunBeforeOptionalAtomicGroup,
    /// .NET multiplies the counts of a repeated atomic repeat: `^(?>b{2,}){2}$` matches `bbbb`.
    RepeatedAtomicRun,
    /// .NET multiplies nested counts, which changes the order of their lengths: `(?:b{2,4}){1,2}` takes all
    /// of `bbbbb`.
    MergedCounts,
    /// Ruby backtracks into a lookbehind, which a later backreference sees: `(?<=|())\1` matches.
    NonAtomicLookbehind,
    /// Boost skips start positions after a leading lazy count: `b??aa` finds `aa` in `bbbaa`.
    LeadingLazyCount,
    /// PCRE2 skips only the first branch of a group under `{0}`, when it works out where a match can
    /// start: `(a|^){0}c` misses `ac`.
    BranchesUnderZeroCount,
    /// PCRE2's JIT works out a wrong prefix where a counted class follows an alternation:
    /// `(?:bc|a)[0-9]{0,2}` misses `a`.
    CountAfterBranches,
    /// PCRE2's JIT takes the end of a variable-length lookbehind for the end of the text:
    /// `(?<=(?:bb|b)(?=b))b` misses `bbb`.
    LookaheadInVaryingLookbehind,
    /// PCRE2 tries a variable-length lookbehind from positions that are too near, which a verb sees:
    /// `(?<=a{1,2}|(*PRUNE)a)` misses the end of `ba`.
    VerbInVaryingLookbehind,
    /// PCRE2 lets an assertion that has ended catch a later `(*THEN)`, and try its next branch:
    /// `(?*|(*COMMIT)b)(*THEN)$` misses the end of `a`.
    ThenAfterNonAtomicAssertion,
    /// PCRE2's JIT keeps the groups that an `(*ACCEPT)` closed when `(*NOTEMPTY)` then rejects the match.
    CaptureOfRejectedAccept,
    /// PCRE2's JIT repeats an empty script run for ever: `(*sr:b|)+?c` exhausts its stack.
    RepeatedScriptRun,
    /// libxml2 miscounts `{n,m}` in, on or beside a group, and lets a branch run into the loop that ends
    /// another: `(ab)*|c` matches `cab`.
    CountBesideGroup,
}

impl Fault {
    /// Returns the warning for a pattern in which the bug cannot be avoided.
    pub(crate) fn message(self) -> &'static str {
        match self {
            Self::CaptureInNegativeLookaround | Self::CaptureInAtomicGroup => {
                "this group is inside a lookaround or an atomic group, where the target engine can \
                 keep a capture from a failed attempt; move it outside, or use `(?:…)`"
            }
            Self::ReferenceToLoneSurrogate => {
                "if the group ends in a lone surrogate, the target engine lets this backreference \
                 match half of a surrogate pair; check first that the text is well-formed"
            }
            Self::CaselessReferenceToAstral => {
                "in Java 17 a case-insensitive backreference fails if its group has a character \
                 above U+FFFF; use a later Java, or keep such characters out of the group"
            }
            Self::ResetStartInAtomicGroup => {
                "Perl does not undo this `\\K` when it backtracks past the atomic group around it; \
                 move the `\\K` outside"
            }
            Self::DuplicateNames => {
                "two groups of one name need ECMAScript 2025, and Node 20 rejects them; rename one, or \
                 let the groups go by their numbers"
            }
            Self::UnboundedLookbehind => {
                "Java needs a bound on a lookbehind, so this one sees no run of more than a million \
                 characters; give each repetition in it a count"
            }
            Self::AtomicInLookbehind => {
                "Perl can get a lookbehind wrong if it has an atomic group or a possessive quantifier; \
                 use a plain one there"
            }
            Self::NumberAfterBranchReset => {
                "beside a branch reset, Perl's conditionals and backreferences can read the wrong \
                 group; give each branch its own groups"
            }
            Self::InnerSearchStart => {
                "Perl can miss a match unless `\\G` comes first in the pattern; move it there, or test \
                 `pos` in code"
            }
            Self::PerlVerb => {
                "Perl skips attempts that this verb would see, and runs verbs differently inside a \
                 lookaround, a call or a repetition; use an atomic group instead"
            }
            Self::AssertionAfterEmptyReference => {
                "if this backreference is empty, Ruby gets a later `\\b`, `\\B` or `^` wrong; make its \
                 group take at least one character"
            }
            Self::LookaheadInVaryingLookbehind => {
                "PCRE2's JIT, which PHP uses, treats the end of this variable-length lookbehind as \
                 the end of the text; give it a fixed length, or put `(*NO_JIT)` first"
            }
            Self::VerbInVaryingLookbehind => {
                "PCRE2 tries this lookbehind from positions too near for a branch to fit, and the \
                 verb or callout in it sees those attempts; give each branch a fixed length"
            }
            Self::ThenAfterNonAtomicAssertion => {
                "PCRE2 lets an earlier assertion catch this `(*THEN)` and try its next branch; use \
                 `(*PRUNE)`"
            }
            Self::CaptureOfRejectedAccept => {
                "PCRE2's JIT, which PHP uses, keeps the groups that this verb closes even if the \
                 match is then rejected for being empty; put `(*NO_JIT)` first"
            }
            Self::CountBesideGroup => {
                "libxml2 can miscount a repetition in, on or beside a group, and this pattern has \
                 one that is too large to unroll; use counts up to 32, or no group"
            }
            _ => "the target engine is known to get this construct wrong; write it in another way",
        }
    }
}
