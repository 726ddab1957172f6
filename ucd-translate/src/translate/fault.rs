//! The known faults of the targets' engines. docs/translation.md lists them for users.
//!
//! A target names its own in its table. `workarounds` writes round each where it can, and otherwise the
//! translation gets a warning with the fault's [message](Fault::message).

/// A construct that some release of an engine gets wrong, with a pattern that shows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    /// V8 in Node 26 starts a search that ends in `$` too near the end of the text, as it counts one code
    /// unit for most classes with astral members: `/a[^\n]$/u` misses `a😀`.
    EndAnchorAfterAstralClass,
    /// Java and Perl do not undo a capture inside a negative lookaround: `(?!(a)b)a` sets group 1.
    CaptureInNegativeLookaround,
    /// Java does not undo a capture when it backtracks past a lookaround or an atomic group:
    /// `(?=(a))b|.` sets group 1 on `a`.
    CaptureInAtomicGroup,
    /// An engine that compares code units lets a captured lone surrogate match half of a pair.
    ReferenceToLoneSurrogate,
    /// Java 17 reads past the end of a group with an astral character: `(?i)(😀)\1x` misses `😀😀x`.
    CaselessReferenceToAstral,
    /// Python 3.11 ignores case by Unicode's rules in a range that reaches past U+FFFF, even under `(?a)`.
    CaselessAstralRange,
    /// Perl does not undo a `\K` when it gives back an iteration of one length: `(?:a\K)*ab`.
    ResetStartInLoop,
    /// Perl does not undo a `\K` when it backtracks past an atomic group: `(?>a\K)b|ac`.
    ResetStartInAtomicGroup,
    /// Perl takes the first characters of a lookahead to be required, even if it can be empty:
    /// `(?=b?)[Aa]` misses `a`.
    OptionalLookahead,
    /// Perl miscounts the text that a count of a count requires: `a*a(?:b{2}){2}` misses `abbbb`.
    NestedCounts,
    /// Perl skips starts by bytes after a leading run of a Latin-1 character: `é+b` misses `éAÉéb`.
    Latin1Run,
    /// PCRE2 makes a run possessive before an atomic group that can be empty: `b?(?>|x)b` misses `b`.
    RunBeforeOptionalAtomicGroup,
    /// .NET multiplies the counts of a repeated atomic run: `^(?>b{2,}){2}$` matches `bbbb`.
    RepeatedAtomicRun,
    /// Boost skips starts after a lazy count at the head of a pattern: `b??aa` finds `aa` in `bbbaa`.
    LeadingLazyCount,
    /// PCRE2 skips only the first branch of a group under `{0}`, when it works out where a match can
    /// start: `(a|^){0}c` misses `ac`.
    BranchesUnderZeroCount,
    /// PCRE2's JIT works out a wrong prefix where a counted class follows a choice:
    /// `(?:bc|a)[0-9]{0,2}` misses `a`.
    CountAfterBranches,
    /// PCRE2's JIT takes the end of a lookbehind of varying length for the end of the text:
    /// `(?<=(?:bb|b)(?=b))b` misses `bbb`.
    LookaheadInVaryingLookbehind,
    /// PCRE2 tries a branch of such a lookbehind from starts that are too near, where a verb sees it:
    /// `(?<=a{1,2}|(*PRUNE)a)` misses the end of `ba`.
    VerbInVaryingLookbehind,
    /// PCRE2 lets a non-atomic assertion that has ended catch a later `(*THEN)`, and try its next branch:
    /// `(?*|(*COMMIT)b)(*THEN)$` misses the end of `a`.
    ThenAfterNonAtomicAssertion,
    /// PCRE2's JIT keeps the groups that an `(*ACCEPT)` closed when `(*NOTEMPTY)` then refuses the match.
    CaptureOfRefusedAccept,
    /// libxml2 miscounts `{n,m}` in, on or beside a group, and lets a branch run into the loop that ends
    /// another: `(ab)*|c` matches `cab`.
    CountBesideGroup,
}

impl Fault {
    /// The text of the warning, for a pattern in which the fault cannot be written round.
    pub(super) fn message(self) -> &'static str {
        match self {
            Self::CaptureInNegativeLookaround | Self::CaptureInAtomicGroup => {
                "the target's engine can keep what this group captured on a path that failed, since \
                 the group is inside lookaround or an atomic part; move it outside, or use `(?:…)`"
            }
            Self::ReferenceToLoneSurrogate => {
                "if the group ends in a lone surrogate, the target's engine lets this backreference \
                 take half of a pair; that matters only for ill-formed text, so check the text first"
            }
            Self::CaselessReferenceToAstral => {
                "Java 17 fails a backreference that ignores case if its group holds a character past \
                 U+FFFF; use a later Java, or keep such characters out of the group"
            }
            Self::ResetStartInAtomicGroup => {
                "Perl keeps a `\\K` inside an atomic part when it backtracks past that part; move \
                 the `\\K` outside"
            }
            Self::LookaheadInVaryingLookbehind => {
                "PCRE2's JIT, which PHP uses, takes the end of a lookbehind of varying length for \
                 the end of the text, which shows in this one; give it one length, or put \
                 `(*NO_JIT)` first"
            }
            Self::VerbInVaryingLookbehind => {
                "PCRE2 tries this lookbehind from starts that are too near for a branch to fit, and \
                 its verb or callout sees those attempts; give each branch one length"
            }
            Self::ThenAfterNonAtomicAssertion => {
                "PCRE2 lets a non-atomic assertion catch a `(*THEN)` that comes after it, and try \
                 its next branch; use `(*PRUNE)`, or an atomic assertion"
            }
            Self::CaptureOfRefusedAccept => {
                "PCRE2's JIT, which PHP uses, keeps the groups that this verb closes even if the \
                 match is then refused for being empty; put `(*NO_JIT)` first"
            }
            Self::CountBesideGroup => {
                "libxml2 can miscount a repetition in, on or beside a group, and this pattern has \
                 one that is too large to write out; use counts up to 32, or no group"
            }
            _ => {
                "the target's engine is known to get this construct wrong; write it in another way"
            }
        }
    }
}
