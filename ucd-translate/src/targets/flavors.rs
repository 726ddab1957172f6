//! The table of each target. To add a target, add a constant here and list it in [`flavor_of`].

use ucd_syntax::Folding;
use ucd_syntax::tree::{Direction, EmptyIteration};
use ucd_tables::engine::Engine;
use ucd_tables::{BuiltinClass, Class};

use super::Assertion::{LastLineEnd, LineEnd, LineStart, NoWord, NotWordBoundary, WordBoundary};
use super::CaseRule::{self, Folded};
use super::Crlf::{Joined, Split};
use super::Feature::{
    Absent, AnchorsOnlyAtEnds, AnyCallout, AtomicGroup, Backreference, BranchReset, Call, Callout,
    Cluster, ClusterBehind, ForwardReference, FragileLookahead, GroupConditional, History,
    Lookahead, LookaroundConditional, MultiLineFlag, Possessive, ResetStart, ReturningCall, Scan,
    ScriptRun, SearchStart, StartOptimizations, StickyFlag, UnsetGroupIsEmpty, Verbs,
};
use super::KnownSet::{
    AsciiDigit, AsciiSpace, AsciiWord, CrOrLf, JavaLineEnd, JsLineEnd, JsSpace, LineFeed, Nothing,
    Unicode, VerticalSpace,
};
use super::spelling::COMMON;
use super::spelling::HexEscape::{Raw, U8, UBraces, XBraces};
use super::{
    Answer, Brackets, CaseOption, Fault, Flavor, Form, HighReference, KnownSet, Limits, Lookbehind,
    LoopedGroups, MAX_PATTERN_BYTES, Program, Spelling, Subtraction,
};
use crate::Dialect;
use crate::util::SURROGATES;

/// Returns the table of `dialect`, or `None` if it is not a regex syntax.
pub(crate) fn flavor_of(dialect: Dialect) -> Option<&'static Flavor> {
    static ALL: [Flavor; 14] = [
        JS, JS_ES5, JAVA, PCRE2, PYTHON, RUST, NATIVE, PERL, RUBY, DOTNET, CPP, PORTABLE, POSIX,
        XSD,
    ];
    ALL.iter().find(|flavor| flavor.dialect == dialect)
}

/// The native syntax, for a part of a pattern in which `(?u)` is already in force.
pub(crate) static NATIVE_PART: Flavor = Flavor { prefix: "", ..NATIVE };

const DIGIT: KnownSet = Unicode(BuiltinClass::Digit);
const WORD: KnownSet = Unicode(BuiltinClass::Word);
const SPACE: KnownSet = Unicode(BuiltinClass::Space);
const UNICODE_SHORTHANDS: &[(KnownSet, &str, &str)] =
    &[(DIGIT, r"\d", r"\D"), (WORD, r"\w", r"\W"), (SPACE, r"\s", r"\S")];
const ANY: (KnownSet, &str, Form) = (Nothing, r"[\s\S]", Form::Listed);
const INLINE_I: CaseOption = CaseOption::Inline { leading: "(?i)", group: "(?i:" };

const ROOMY: Limits = Limits {
    count: i32::MAX as u32 - 1,
    nesting: 400,
    groups: 32_000,
    reference: 32_000,
    length: MAX_PATTERN_BYTES,
    program: None,
};

/// The target with the fewest features. Every other table states how it differs from this one.
const PORTABLE: Flavor = Flavor {
    dialect: Dialect::Portable,
    spelling: Spelling {
        is_minimal: true,
        special: r"^$\.*+?()[]{}|&/",
        special_in_brackets: r"^$\.*+?()[]{}|&/-",
        brackets: Brackets::Portable,
        // An exported class is pasted into engines that disagree on `.` at line ends.
        anything: Some("([^a]|a)"),
        ..COMMON
    },
    answer: Answer::WholeText,
    features: &[],
    faults: &[],
    lookbehind: Lookbehind::None,
    empty_iteration: None,
    looped_groups: LoopedGroups::Leaky,
    property: |_| None,
    shorthands: &[],
    all_but: &[(Nothing, ".", Form::Bare)],
    subtraction: None,
    text_start: "",
    text_end: "",
    assertions: &[],
    caseless_groups: &[],
    caseless_flag: None,
    case_option: None,
    prefix: "",
    flags: "",
    outside_pair: None,
    limits: ROOMY,
};

/// What most backtracking engines share.
const PERL_LIKE: Flavor = Flavor {
    spelling: COMMON,
    answer: Answer::FirstMatch,
    all_but: &[(LineFeed, ".", Form::Bare), ANY],
    text_start: "^",
    text_end: r"\z",
    ..PORTABLE
};

const JS: Flavor = Flavor {
    dialect: Dialect::Js,
    spelling: Spelling {
        absent: &[], special_in_literal: "/", surrogate_escape: UBraces, astral_escape: UBraces,
        ..COMMON
    },
    faults: &[Fault::EndAnchorAfterAstralClass, Fault::LookbehindInLoop],
    features: &[
        Lookahead, Backreference, ForwardReference, UnsetGroupIsEmpty, StickyFlag, MultiLineFlag,
    ],
    lookbehind: Lookbehind::Any(Direction::Backward),
    empty_iteration: Some(EmptyIteration::Fails),
    looped_groups: LoopedGroups::Reset,
    property: |name| Engine::EcmaScript.resolve(name).ok(),
    shorthands: &[(AsciiDigit, r"\d", r"\D"), (AsciiWord, r"\w", r"\W"), (JsSpace, r"\s", r"\S")],
    all_but: &[(JsLineEnd, ".", Form::Bare), (Nothing, "[^]", Form::Negated)],
    subtraction: Some(Subtraction::Lookahead),
    text_end: "$",
    assertions: &[(WordBoundary, AsciiWord, r"\b"), (NotWordBoundary, AsciiWord, r"\B")],
    caseless_flag: Some(Folded(Folding::Simple)),
    case_option: Some((Folding::Simple, CaseOption::Flag)),
    flags: "u",
    // The standard never starts a match inside a pair, but V8 tries an empty one there.
    outside_pair: Some("(?=[^]|$)"),
    ..PERL_LIKE
};

const JS_ES5: Flavor = Flavor {
    dialect: Dialect::JsEs5,
    spelling: Spelling { is_utf16: true, absent: &[], special_in_literal: "/", ..COMMON },
    faults: &[Fault::ReferenceToLoneSurrogate],
    lookbehind: Lookbehind::None,
    property: |_| None,
    all_but: &[],
    caseless_flag: Some(Folded(Folding::Uppercase)),
    case_option: Some((Folding::Uppercase, CaseOption::Flag)),
    flags: "",
    outside_pair: None,
    ..JS
};

// `\b` is left out, since it changed in JDK 19.
const JAVA: Flavor = Flavor {
    dialect: Dialect::Java,
    spelling: Spelling {
        absent: &[], surrogate_escape: XBraces, brackets: Brackets::Java,
        high_reference: HighReference::DigitsAfterGroup, ..COMMON
    },
    faults: &[
        Fault::CaptureInNegativeLookaround, Fault::CaptureInAtomicGroup,
        Fault::ReferenceToLoneSurrogate, Fault::CaselessReferenceToAstral,
    ],
    features: &[
        Lookahead, AtomicGroup, Possessive, Backreference, ForwardReference, Cluster, SearchStart,
    ],
    lookbehind: Lookbehind::Bounded,
    property: |name| {
        let needs_jdk_21 = name.starts_with("IsEmoji") || name == "IsExtended_Pictographic";
        Engine::Java.resolve(name).ok().filter(|_| !needs_jdk_21)
    },
    shorthands: &[
        (AsciiDigit, r"\d", r"\D"),
        (AsciiWord, r"\w", r"\W"),
        (AsciiSpace, r"\s", r"\S"),
        (VerticalSpace, r"\v", r"\V"),
    ],
    all_but: &[(JavaLineEnd, ".", Form::Bare), ANY],
    subtraction: Some(Subtraction::Intersection),
    assertions: &[
        (LastLineEnd(Joined), JavaLineEnd, "$"),
        (LineEnd(Joined), JavaLineEnd, "(?m:$)"),
    ],
    caseless_groups: &[
        (Folded(Folding::Ascii), "(?i:"),
        (Folded(Folding::UpperThenLower), "(?iu:"),
    ],
    case_option: Some((Folding::Ascii, INLINE_I)),
    outside_pair: Some(r"(?<=^|[\s\S])"),
    ..PERL_LIKE
};

// `\d`, `\w` and `\b` are left out, since PHP's `u` turns on PCRE2_UCP, which changes them.
const PCRE2: Flavor = Flavor {
    dialect: Dialect::Pcre2,
    spelling: Spelling {
        special_in_literal: "/", bmp_escape: XBraces, high_reference: HighReference::G, ..COMMON
    },
    faults: &[
        Fault::BranchesUnderZeroCount, Fault::CountAfterBranches,
        Fault::RunBeforeOptionalAtomicGroup, Fault::LookaheadInVaryingLookbehind,
        Fault::VerbInVaryingLookbehind, Fault::ThenAfterNonAtomicAssertion,
        Fault::CaptureOfRejectedAccept,
    ],
    features: &[
        Lookahead, AtomicGroup, Possessive, Backreference, ForwardReference, GroupConditional,
        LookaroundConditional, Call, BranchReset, ResetStart, ScriptRun, Verbs, StartOptimizations,
        Callout, Scan, ReturningCall, Cluster, SearchStart,
    ],
    lookbehind: Lookbehind::Short,
    empty_iteration: Some(EmptyIteration::EndsLoop),
    looped_groups: LoopedGroups::Kept,
    property: |name| Engine::Pcre2.resolve(name).ok(),
    subtraction: Some(Subtraction::Lookahead),
    assertions: &[(LastLineEnd(Split), LineFeed, "$")],
    caseless_groups: &[(Folded(Folding::Simple), "(?i:")],
    case_option: Some((Folding::Simple, INLINE_I)),
    limits: Limits { count: 65_535, nesting: 250, program: Some(Program::Pcre2), ..ROOMY },
    ..PERL_LIKE
};

// `\B` is left out, since before 3.14 it fails on an empty text.
const PYTHON: Flavor = Flavor {
    dialect: Dialect::Python,
    spelling: Spelling { absent: &[], astral_escape: U8, ..COMMON },
    faults: &[Fault::CaselessAstralRange],
    features: &[Lookahead, AtomicGroup, Possessive, Backreference, GroupConditional],
    lookbehind: Lookbehind::Fixed,
    shorthands: &[(DIGIT, r"\d", r"\D")],
    text_end: r"\Z",
    assertions: &[
        (WordBoundary, AsciiWord, r"(?a:\b)"),
        (LastLineEnd(Split), LineFeed, "$"),
        (LineStart(Split), LineFeed, "(?m:^)"),
        (LineEnd(Split), LineFeed, "(?m:$)"),
    ],
    caseless_groups: &[(Folded(Folding::Ascii), "(?ai:"), (CaseRule::Lowercase, "(?i:")],
    case_option: Some((Folding::Ascii, CaseOption::Inline { leading: "(?ai)", group: "(?ai:" })),
    limits: Limits { nesting: 200, reference: 99, ..ROOMY },
    ..PERL_LIKE
};

const RUST: Flavor = Flavor {
    dialect: Dialect::Rust,
    empty_iteration: Some(EmptyIteration::Pruned),
    looped_groups: LoopedGroups::Kept,
    property: |name| Engine::Rust.resolve(name).ok(),
    shorthands: UNICODE_SHORTHANDS,
    subtraction: Some(Subtraction::Intersection),
    text_end: "$",
    assertions: &[
        (WordBoundary, WORD, r"\b"),
        (NotWordBoundary, WORD, r"\B"),
        (NoWord(Direction::Backward), WORD, r"\b{start-half}"),
        (NoWord(Direction::Forward), WORD, r"\b{end-half}"),
        (WordBoundary, AsciiWord, r"(?-u:\b)"),
        (NotWordBoundary, AsciiWord, r"(?-u:\B)"),
        (NoWord(Direction::Backward), AsciiWord, r"(?-u:\b{start-half})"),
        (NoWord(Direction::Forward), AsciiWord, r"(?-u:\b{end-half})"),
        (LineStart(Split), LineFeed, "(?m:^)"),
        (LineEnd(Split), LineFeed, "(?m:$)"),
        (LineStart(Joined), CrOrLf, "(?Rm:^)"),
        (LineEnd(Joined), CrOrLf, "(?Rm:$)"),
    ],
    case_option: Some((Folding::Simple, INLINE_I)),
    // The crate's `nest_limit` of 250 counts a group's quantifier, branches and sequence as levels too.
    limits: Limits { nesting: 61, program: Some(Program::RegexCrate), ..ROOMY },
    ..PERL_LIKE
};

const NATIVE: Flavor = Flavor {
    dialect: Dialect::Native,
    spelling: Spelling { astral_escape: UBraces, high_reference: HighReference::G, ..COMMON },
    faults: &[],
    features: &[
        Lookahead, AtomicGroup, Possessive, Backreference, ForwardReference, GroupConditional,
        LookaroundConditional, Call, BranchReset, ResetStart, ScriptRun, Verbs, Callout, AnyCallout,
        Absent, History, Cluster, ClusterBehind, SearchStart,
    ],
    lookbehind: Lookbehind::Any(Direction::Forward),
    property: |name| Class::resolve(name).ok(),
    shorthands: UNICODE_SHORTHANDS,
    all_but: &[(VerticalSpace, ".", Form::Bare), (Nothing, r"\O", Form::Bare)],
    subtraction: Some(Subtraction::Intersection),
    text_end: "$",
    assertions: &[
        (WordBoundary, WORD, r"(?-w:\b)"),
        (NotWordBoundary, WORD, r"(?-w:\B)"),
        (WordBoundary, AsciiWord, r"(?W-w:\b)"),
        (NotWordBoundary, AsciiWord, r"(?W-w:\B)"),
        (LineStart(Joined), VerticalSpace, "(?m:^)"),
        (LineEnd(Joined), VerticalSpace, "(?m:$)"),
        (LastLineEnd(Joined), VerticalSpace, r"\Z"),
    ],
    prefix: "(?u)",
    limits: Limits { count: u32::MAX, nesting: 249, program: Some(Program::Native), ..ROOMY },
    ..PCRE2
};

const PERL: Flavor = Flavor {
    dialect: Dialect::Perl,
    spelling: Spelling { special_in_literal: "/$@", ..PCRE2.spelling },
    faults: &[
        Fault::CaptureInNegativeLookaround, Fault::ResetStartInLoop, Fault::ResetStartInAtomicGroup,
        Fault::OptionalLookahead, Fault::NestedCounts, Fault::NonAsciiRun,
    ],
    features: &[
        Lookahead, AtomicGroup, Possessive, Backreference, ForwardReference, ResetStart,
        SearchStart,
    ],
    lookbehind: Lookbehind::PlainFixed,
    property: |name| category(name).or_else(|| script(name)),
    caseless_groups: &[(CaseRule::Other, "(?iu:")],
    limits: Limits { count: 65_534, ..ROOMY },
    ..PERL_LIKE
};

const RUBY: Flavor = Flavor {
    dialect: Dialect::Ruby,
    spelling: Spelling {
        special_in_literal: "/#",
        // To Ruby, `\xE9` is a byte.
        last_short_escape: 0x7F,
        astral_escape: UBraces,
        high_reference: HighReference::K,
        ..COMMON
    },
    features: &[Lookahead, AtomicGroup, Backreference, SearchStart],
    lookbehind: Lookbehind::PlainBranches,
    property: category,
    // `.` is left out, so that `[^\n]` is written in its place. Ruby tries a pattern that starts with `.+`
    // only at the start of a line, even after an assertion, and so `\b.+b` can miss a match.
    all_but: &[ANY],
    subtraction: Some(Subtraction::Intersection),
    text_start: r"\A",
    caseless_groups: &[(CaseRule::Other, "(?i:")],
    limits: Limits { count: 100_000, ..ROOMY },
    ..PERL_LIKE
};

// `\p{…}` and `.` match one code unit, so they are left out.
const DOTNET: Flavor = Flavor {
    dialect: Dialect::Dotnet,
    spelling: Spelling {
        is_utf16: true, absent: &[], brackets: Brackets::Dotnet, high_reference: HighReference::K,
        ..COMMON
    },
    faults: &[Fault::RepeatedAtomicRun, Fault::ReferenceToLoneSurrogate],
    features: &[Lookahead, AtomicGroup, Backreference, ForwardReference, SearchStart],
    lookbehind: Lookbehind::Any(Direction::Backward),
    all_but: &[],
    caseless_groups: &[(CaseRule::Other, "(?i:")],
    outside_pair: Some(r"(?!(?<=[\uD800-\uDBFF])[\uDC00-\uDFFF])"),
    ..PERL_LIKE
};

// `.` and `$` are left out, since libstdc++ and Boost disagree on them at line ends.
const CPP: Flavor = Flavor {
    dialect: Dialect::Cpp,
    spelling: Spelling {
        // Above `\xFF`, `std::wregex` and Boost have no escape in common.
        bmp_escape: Raw,
        astral_escape: Raw,
        nothing: Some(r"[^\s\S]"),
        anything: Some(r"[\s\S]"),
        ..COMMON
    },
    faults: &[Fault::LeadingLazyCount],
    features: &[Lookahead, FragileLookahead, AnchorsOnlyAtEnds],
    all_but: &[],
    text_end: r"(?![\s\S])",
    limits: Limits { nesting: 200, program: Some(Program::Libstdcxx), ..ROOMY },
    ..PERL_LIKE
};

const POSIX: Flavor = Flavor {
    dialect: Dialect::Posix,
    spelling: Spelling {
        is_minimal: true, absent: &[0..=0, SURROGATES], special: r"^$\.*+?()[{|",
        special_in_brackets: "", brackets: Brackets::Posix, nothing: Some("(a^)"),
        anything: Some("."), ..COMMON
    },
    answer: Answer::LongestMatch,
    features: &[AnchorsOnlyAtEnds],
    text_start: "^",
    text_end: "$",
    limits: Limits { count: 32_767, ..ROOMY },
    ..PORTABLE
};

const XSD: Flavor = Flavor {
    dialect: Dialect::Xsd,
    spelling: Spelling {
        is_minimal: true, absent: &[0..=8, 0xB..=0xC, 0xE..=0x1F, SURROGATES, 0xFFFE..=0xFFFF],
        special: r"\.*+?()[]{}|", brackets: Brackets::Libxml2, ..CPP.spelling
    },
    faults: &[Fault::CountBesideGroup],
    // libxml2 counts no unassigned code point under C, and XML Schema has no LC.
    property: |name| category(name).filter(|_| !name.starts_with('C') && name != "LC"),
    all_but: &[(CrOrLf, ".", Form::Bare)],
    limits: Limits { nesting: 50, ..ROOMY },
    ..PORTABLE
};

/// Resolves a General_Category value by its short name, as in `Lu`.
fn category(name: &str) -> Option<Class> {
    Class::resolve(&format!("gc={name}")).ok().filter(|_| name.len() <= 2)
}

fn script(query: &str) -> Option<Class> {
    Class::resolve(query).ok().filter(|_| query.starts_with("sc=") || query.starts_with("scx="))
}
