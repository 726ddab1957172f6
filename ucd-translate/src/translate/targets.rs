//! One table for each target.

use ucd_tables::engine::Engine;
use ucd_tables::{BuiltinClass, Class};

use super::case_rule::CaseRule::{self, Folded};
use super::fault::Fault;
use super::known::Known::{
    self, AsciiDigit, AsciiSpace, AsciiWord, CrOrLf, JavaLineEnd, JsLineEnd, JsSpace, LineFeed,
    Nothing, Unicode, VerticalSpace,
};
use super::target::Assertion::{
    LastLineEnd, LineEnd, LineStart, NoWord, NotWordBoundary, WordBoundary,
};
use super::target::Feature::{
    Absent, AnchorsOnlyAtEnds, AnyCallout, AtomicGroup, Backreference, BranchReset, Call, Callout,
    Cluster, ClusterBehind, ForwardReference, FragileLookahead, GroupConditional, History,
    Lookahead, LookaroundConditional, MultiLineFlag, Possessive, ResetStart, ReturningCall, Scan,
    ScriptRun, SearchStart, Shortcuts, StickyFlag, UnsetGroupIsEmpty, Verbs,
};
use super::target::{
    Answer, CaseOption, Limits, Lookbehind, LoopedGroups, Program, Subtraction, Target,
};
use crate::Dialect;
use crate::spelling::Syntax;
use ucd_syntax::Folding;
use ucd_syntax::tree::{Direction, EmptyIteration};

/// `None` for a dialect that is no regex syntax.
pub(super) fn of(dialect: Dialect) -> Option<&'static Target> {
    const ALL: &[Target] = &[
        JS, JS_ES5, JAVA, PCRE2, PYTHON, RUST, NATIVE, PERL, RUBY, DOTNET, CPP, PORTABLE, POSIX,
        XSD,
    ];
    ALL.iter().find(|target| target.dialect == dialect)
}

const DIGIT: Known = Unicode(BuiltinClass::Digit);
const WORD: Known = Unicode(BuiltinClass::Word);
const SPACE: Known = Unicode(BuiltinClass::Space);
const UNICODE_SHORTHANDS: &[(Known, &str, &str)] =
    &[(DIGIT, r"\d", r"\D"), (WORD, r"\w", r"\W"), (SPACE, r"\s", r"\S")];

const INLINE_I: CaseOption = CaseOption::Inline { leading: "(?i)", group: "(?i:" };

const ROOMY: Limits = Limits {
    count: i32::MAX as u32 - 1,
    nesting: 400,
    groups: 32_000,
    reference: 32_000,
    program: None,
};

/// The least that a target has. The others say how they differ from it.
const PORTABLE: Target = Target {
    dialect: Dialect::Portable,
    syntax: Syntax::Portable,
    answer: Answer::WholeText,
    features: &[],
    faults: &[],
    lookbehind: Lookbehind::None,
    empty_iteration: None,
    looped_groups: LoopedGroups::Leaky,
    property: |_| None,
    shorthands: &[],
    all_but: &[(Nothing, ".")],
    subtraction: None,
    text_start: "",
    text_end: "",
    assertions: &[],
    caseless_groups: &[],
    caseless_flag: None,
    case_option: None,
    prefix: "",
    flags: "",
    between_characters: None,
    limits: ROOMY,
};

/// What most backtracking engines share.
const PERL_LIKE: Target = Target {
    answer: Answer::FirstMatch,
    all_but: &[(LineFeed, "."), (Nothing, r"[\s\S]")],
    text_start: "^",
    text_end: r"\z",
    ..PORTABLE
};

const JS: Target = Target {
    dialect: Dialect::Js,
    syntax: Syntax::Js,
    faults: &[Fault::EndAnchorAfterAstralClass],
    features: &[
        Lookahead,
        Backreference,
        ForwardReference,
        UnsetGroupIsEmpty,
        StickyFlag,
        MultiLineFlag,
    ],
    lookbehind: Lookbehind::Any(Direction::Backward),
    empty_iteration: Some(EmptyIteration::Fails),
    looped_groups: LoopedGroups::Reset,
    property: |name| Engine::EcmaScript.resolve(name).ok(),
    shorthands: &[(AsciiDigit, r"\d", r"\D"), (AsciiWord, r"\w", r"\W"), (JsSpace, r"\s", r"\S")],
    all_but: &[(JsLineEnd, "."), (Nothing, "[^]")],
    subtraction: Some(Subtraction::Lookahead),
    text_end: "$",
    assertions: &[(WordBoundary, AsciiWord, r"\b"), (NotWordBoundary, AsciiWord, r"\B")],
    caseless_flag: Some(Folded(Folding::Simple)),
    case_option: Some((Folding::Simple, CaseOption::Flag)),
    flags: "u",
    // The standard never starts a match inside a pair, but V8 tries an empty one there.
    between_characters: Some("(?=[^]|$)"),
    ..PERL_LIKE
};

const JS_ES5: Target = Target {
    dialect: Dialect::JsEs5,
    syntax: Syntax::JsEs5,
    faults: &[Fault::ReferenceToLoneSurrogate],
    lookbehind: Lookbehind::None,
    property: |_| None,
    all_but: &[],
    caseless_flag: Some(Folded(Folding::Uppercase)),
    case_option: Some((Folding::Uppercase, CaseOption::Flag)),
    flags: "",
    between_characters: None,
    ..JS
};

// Its `\b` is left out, since that changed in JDK 19.
const JAVA: Target = Target {
    dialect: Dialect::Java,
    syntax: Syntax::Java,
    faults: &[
        Fault::CaptureInNegativeLookaround,
        Fault::CaptureInAtomicGroup,
        Fault::ReferenceToLoneSurrogate,
        Fault::CaselessReferenceToAstral,
    ],
    features: &[
        Lookahead,
        AtomicGroup,
        Possessive,
        Backreference,
        ForwardReference,
        Cluster,
        SearchStart,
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
    all_but: &[(JavaLineEnd, "."), (Nothing, r"[\s\S]")],
    subtraction: Some(Subtraction::Intersection),
    assertions: &[
        (LastLineEnd { joins_crlf: true }, JavaLineEnd, "$"),
        (LineEnd { joins_crlf: true }, JavaLineEnd, "(?m:$)"),
    ],
    caseless_groups: &[
        (Folded(Folding::Ascii), "(?i:"),
        (Folded(Folding::UpperThenLower), "(?iu:"),
    ],
    case_option: Some((Folding::Ascii, INLINE_I)),
    between_characters: Some(r"(?<=^|[\s\S])"),
    ..PERL_LIKE
};

// `\d`, `\w` and `\b` are left out, since PHP's `u` turns on PCRE2_UCP, which changes them.
const PCRE2: Target = Target {
    dialect: Dialect::Pcre2,
    syntax: Syntax::Pcre2,
    faults: &[
        Fault::BranchesUnderZeroCount,
        Fault::CountAfterBranches,
        Fault::RunBeforeOptionalAtomicGroup,
        Fault::LookaheadInVaryingLookbehind,
        Fault::VerbInVaryingLookbehind,
        Fault::ThenAfterNonAtomicAssertion,
        Fault::CaptureOfRefusedAccept,
    ],
    features: &[
        Lookahead,
        AtomicGroup,
        Possessive,
        Backreference,
        ForwardReference,
        GroupConditional,
        LookaroundConditional,
        Call,
        BranchReset,
        ResetStart,
        ScriptRun,
        Verbs,
        Shortcuts,
        Callout,
        Scan,
        ReturningCall,
        Cluster,
        SearchStart,
    ],
    lookbehind: Lookbehind::Short,
    empty_iteration: Some(EmptyIteration::EndsLoop),
    looped_groups: LoopedGroups::Kept,
    property: |name| Engine::Pcre2.resolve(name).ok(),
    subtraction: Some(Subtraction::Lookahead),
    assertions: &[(LastLineEnd { joins_crlf: false }, LineFeed, "$")],
    caseless_groups: &[(Folded(Folding::Simple), "(?i:")],
    case_option: Some((Folding::Simple, INLINE_I)),
    limits: Limits { count: 65_535, nesting: 250, program: Some(Program::Pcre2), ..ROOMY },
    ..PERL_LIKE
};

// Its `\B` is left out, since before 3.14 that fails on an empty text.
const PYTHON: Target = Target {
    dialect: Dialect::Python,
    syntax: Syntax::Python,
    faults: &[Fault::CaselessAstralRange],
    features: &[Lookahead, AtomicGroup, Possessive, Backreference, GroupConditional],
    lookbehind: Lookbehind::Fixed,
    shorthands: &[(DIGIT, r"\d", r"\D")],
    text_end: r"\Z",
    assertions: &[
        (WordBoundary, AsciiWord, r"(?a:\b)"),
        (LastLineEnd { joins_crlf: false }, LineFeed, "$"),
        (LineStart { joins_crlf: false }, LineFeed, "(?m:^)"),
        (LineEnd { joins_crlf: false }, LineFeed, "(?m:$)"),
    ],
    caseless_groups: &[(Folded(Folding::Ascii), "(?ai:"), (CaseRule::Lowercase, "(?i:")],
    case_option: Some((Folding::Ascii, CaseOption::Inline { leading: "(?ai)", group: "(?ai:" })),
    limits: Limits { nesting: 200, reference: 99, ..ROOMY },
    ..PERL_LIKE
};

const RUST: Target = Target {
    dialect: Dialect::Rust,
    syntax: Syntax::Rust,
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
        (LineStart { joins_crlf: false }, LineFeed, "(?m:^)"),
        (LineEnd { joins_crlf: false }, LineFeed, "(?m:$)"),
        (LineStart { joins_crlf: true }, CrOrLf, "(?Rm:^)"),
        (LineEnd { joins_crlf: true }, CrOrLf, "(?Rm:$)"),
    ],
    case_option: Some((Folding::Simple, INLINE_I)),
    // Its limit of 250 counts a group's quantifier, branches and sequence as levels too.
    limits: Limits { nesting: 61, program: Some(Program::RegexCrate), ..ROOMY },
    ..PERL_LIKE
};

const NATIVE: Target = Target {
    dialect: Dialect::Native,
    syntax: Syntax::Native,
    faults: &[],
    features: &[
        Lookahead,
        AtomicGroup,
        Possessive,
        Backreference,
        ForwardReference,
        GroupConditional,
        LookaroundConditional,
        Call,
        BranchReset,
        ResetStart,
        ScriptRun,
        Verbs,
        Callout,
        AnyCallout,
        Absent,
        History,
        Cluster,
        ClusterBehind,
        SearchStart,
    ],
    lookbehind: Lookbehind::Any(Direction::Forward),
    property: |name| Class::resolve(name).ok(),
    shorthands: UNICODE_SHORTHANDS,
    all_but: &[(VerticalSpace, "."), (Nothing, r"\O")],
    subtraction: Some(Subtraction::Intersection),
    text_end: "$",
    assertions: &[
        (WordBoundary, WORD, r"(?-w:\b)"),
        (NotWordBoundary, WORD, r"(?-w:\B)"),
        (WordBoundary, AsciiWord, r"(?W-w:\b)"),
        (NotWordBoundary, AsciiWord, r"(?W-w:\B)"),
        (LineStart { joins_crlf: true }, VerticalSpace, "(?m:^)"),
        (LineEnd { joins_crlf: true }, VerticalSpace, "(?m:$)"),
        (LastLineEnd { joins_crlf: true }, VerticalSpace, r"\Z"),
    ],
    prefix: "(?u)",
    limits: Limits { count: u32::MAX, nesting: 249, program: Some(Program::Native), ..ROOMY },
    ..PCRE2
};

const PERL: Target = Target {
    dialect: Dialect::Perl,
    syntax: Syntax::Perl,
    faults: &[
        Fault::CaptureInNegativeLookaround,
        Fault::ResetStartInLoop,
        Fault::ResetStartInAtomicGroup,
        Fault::OptionalLookahead,
        Fault::NestedCounts,
        Fault::Latin1Run,
    ],
    features: &[
        Lookahead,
        AtomicGroup,
        Possessive,
        Backreference,
        ForwardReference,
        ResetStart,
        SearchStart,
    ],
    lookbehind: Lookbehind::PlainFixed,
    property: |name| category(name).or_else(|| script(name)),
    caseless_groups: &[(CaseRule::Other, "(?iu:")],
    limits: Limits { count: 65_534, ..ROOMY },
    ..PERL_LIKE
};

const RUBY: Target = Target {
    dialect: Dialect::Ruby,
    syntax: Syntax::Ruby,
    features: &[Lookahead, AtomicGroup, Backreference, SearchStart],
    lookbehind: Lookbehind::PlainBranches,
    property: category,
    // `.` is left out, so that `[^\n]` is written in its place. Ruby tries a pattern that starts with `.+`
    // only at the start of a line, even after an assertion, and so `\b.+b` can miss a match.
    all_but: &[(Nothing, r"[\s\S]")],
    subtraction: Some(Subtraction::Intersection),
    text_start: r"\A",
    caseless_groups: &[(CaseRule::Other, "(?i:")],
    limits: Limits { count: 100_000, ..ROOMY },
    ..PERL_LIKE
};

// Its `\p{…}` and `.` take one code unit, so they are left out.
const DOTNET: Target = Target {
    dialect: Dialect::Dotnet,
    syntax: Syntax::Dotnet,
    faults: &[Fault::RepeatedAtomicRun, Fault::ReferenceToLoneSurrogate],
    features: &[Lookahead, AtomicGroup, Backreference, ForwardReference, SearchStart],
    lookbehind: Lookbehind::Any(Direction::Backward),
    all_but: &[],
    caseless_groups: &[(CaseRule::Other, "(?i:")],
    between_characters: Some(r"(?!(?<=[\uD800-\uDBFF])[\uDC00-\uDFFF])"),
    ..PERL_LIKE
};

// The two libraries disagree on `.` and `$` at line ends.
const CPP: Target = Target {
    dialect: Dialect::Cpp,
    syntax: Syntax::Cpp,
    faults: &[Fault::LeadingLazyCount],
    features: &[Lookahead, FragileLookahead, AnchorsOnlyAtEnds],
    all_but: &[],
    text_end: r"(?![\s\S])",
    limits: Limits { nesting: 200, program: Some(Program::Libstdcxx), ..ROOMY },
    ..PERL_LIKE
};

const POSIX: Target = Target {
    dialect: Dialect::Posix,
    syntax: Syntax::Posix,
    answer: Answer::LongestMatch,
    features: &[AnchorsOnlyAtEnds],
    text_start: "^",
    text_end: "$",
    limits: Limits { count: 32_767, ..ROOMY },
    ..PORTABLE
};

const XSD: Target = Target {
    dialect: Dialect::Xsd,
    syntax: Syntax::Xsd,
    faults: &[Fault::CountBesideGroup],
    // libxml2 counts no unassigned code point under C, and XML Schema has no LC.
    property: |name| category(name).filter(|_| !name.starts_with('C') && name != "LC"),
    all_but: &[(CrOrLf, ".")],
    limits: Limits { nesting: 50, ..ROOMY },
    ..PORTABLE
};

/// A General_Category by its short name, as in `Lu`.
fn category(name: &str) -> Option<Class> {
    Class::resolve(&format!("gc={name}")).ok().filter(|_| name.len() <= 2)
}

fn script(query: &str) -> Option<Class> {
    Class::resolve(query).ok().filter(|_| query.starts_with("sc=") || query.starts_with("scx="))
}
