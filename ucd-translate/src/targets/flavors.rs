//! The table of each target. To add a target, add a constant here and list it in [`flavor_of`].

use ucd_syntax::Folding;
use ucd_syntax::tree::{Direction, EmptyIteration};
use ucd_tables::engine::Engine;
use ucd_tables::{BuiltinClass, Class};

use super::Assertion::{
    self, InnerLineStart, LastLineEnd, LineEnd, LineStart, NoWord, NotWordBoundary, WordBoundary,
};
use super::CaseRule::{self, Folded};
use super::Crlf::{Joined, Split};
use super::Feature::{
    Absent, AnchorsOnlyAtEnds, AnyCallout, AsciiEscapes, AtomicGroup, Backreference, Balancing,
    BranchReset, Call, Callout, CapturingCall, Cluster, ClusterBehind, ForwardReference,
    FragileLookahead, GroupConditional, Lookahead, LookaroundConditional, MultiLineFlag,
    Pcre2Controls, Possessive, RecursionLevel, ResetStart, ReturningCall, RubyAbsent, Scan,
    ScriptRun, SearchStart, SharedNumbers, StartOptimizations, StickyFlag, UnsetGroupIsEmpty,
    UnsetWhileOpen, Verbs,
};
use super::KnownSet::{
    AsciiDigit, AsciiSpace, AsciiWord, CrOrLf, DotnetBoundary, DotnetWord, GoSpace, JavaLineEnd,
    JsLineEnd, JsSpace, LineFeed, Nothing, PythonSpace, PythonWord, RubyBoundary, Unicode,
    VerticalSpace,
};
use super::spelling::HexEscape::{Raw, U8, UBraces, XBraces};
use super::spelling::{COMMON, NAMING};
use super::{
    Answer, Brackets, CaseOption, Duplicates, Fault, Flavor, Form, HighReference, KnownSet, Limits,
    Lookbehind, LoopedGroups, MAX_PATTERN_BYTES, NameCharacters, Naming, Program, Spelling,
    Subtraction, UnnamedGroups,
};
use crate::Dialect;
use crate::util::SURROGATES;

/// Returns the table of `dialect`, or `None` if it is not a regex syntax.
pub(crate) fn flavor_of(dialect: Dialect) -> Option<&'static Flavor> {
    static ALL: [Flavor; 15] = [
        JS, JS_ES5, JAVA, PCRE2, PYTHON, RUST, NATIVE, PERL, RUBY, DOTNET, CPP, PORTABLE, POSIX,
        XSD, GO,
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
pub(crate) const ASCII_SHORTHANDS: &[(KnownSet, &str, &str)] =
    &[(AsciiDigit, r"\d", r"\D"), (AsciiWord, r"\w", r"\W"), (AsciiSpace, r"\s", r"\S")];
pub(crate) const ASCII_ASSERTIONS: &[(Assertion, KnownSet, &str)] =
    &[(WordBoundary, AsciiWord, r"\b"), (NotWordBoundary, AsciiWord, r"\B")];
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
    case_options: &[],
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
        naming: Some(Naming {
            characters: NameCharacters::Identifier, duplicates: Duplicates::InOtherBranches, ..NAMING
        }),
        ..COMMON
    },
    faults: &[Fault::EndAnchorAfterAstralClass, Fault::LookbehindInLoop, Fault::DuplicateNames],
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
    assertions: ASCII_ASSERTIONS,
    caseless_flag: Some(Folded(Folding::Simple)),
    case_options: &[(Folding::Simple, CaseOption::Flag)],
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
    all_but: &[(JsLineEnd, ".", Form::Bare), ANY],
    caseless_flag: Some(Folded(Folding::Uppercase)),
    case_options: &[(Folding::Uppercase, CaseOption::Flag)],
    flags: "",
    outside_pair: None,
    ..JS
};

// `\b` is left out, since it changed in JDK 19.
const JAVA: Flavor = Flavor {
    dialect: Dialect::Java,
    spelling: Spelling {
        absent: &[], surrogate_escape: XBraces, brackets: Brackets::Java,
        high_reference: HighReference::DigitsAfterGroup,
        naming: Some(Naming { characters: NameCharacters::AsciiAlphanumeric, ..NAMING }), ..COMMON
    },
    faults: &[
        Fault::CaptureInNegativeLookaround, Fault::CaptureInAtomicGroup,
        Fault::ReferenceToLoneSurrogate, Fault::CaselessReferenceToAstral, Fault::UnboundedLookbehind,
    ],
    features: &[
        Lookahead, AtomicGroup, Possessive, Backreference, ForwardReference, Cluster, SearchStart,
        AsciiEscapes,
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
    case_options: &[(Folding::Ascii, INLINE_I)],
    outside_pair: Some(r"(?<=^|[\s\S])"),
    ..PERL_LIKE
};

// `\d`, `\w` and `\b` are left out, since PHP's `u` turns on PCRE2_UCP, which changes them.
const PCRE2: Flavor = Flavor {
    dialect: Dialect::Pcre2,
    spelling: Spelling {
        special_in_literal: "/", bmp_escape: XBraces, high_reference: HighReference::G,
        naming: Some(Naming { duplicates: Duplicates::Allowed("(?J)"), ..NAMING }), ..COMMON
    },
    faults: &[
        Fault::BranchesUnderZeroCount, Fault::CountAfterBranches,
        Fault::RunBeforeOptionalAtomicGroup, Fault::LookaheadInVaryingLookbehind,
        Fault::VerbInVaryingLookbehind, Fault::ThenAfterNonAtomicAssertion,
        Fault::CaptureOfRejectedAccept, Fault::RepeatedScriptRun,
    ],
    features: &[
        Lookahead, AtomicGroup, Possessive, Backreference, ForwardReference, GroupConditional,
        LookaroundConditional, Call, BranchReset, ResetStart, ScriptRun, Verbs, StartOptimizations,
        Pcre2Controls, Callout, Scan, ReturningCall, Cluster, SearchStart, AsciiEscapes,
    ],
    lookbehind: Lookbehind::Short,
    empty_iteration: Some(EmptyIteration::EndsLoop),
    looped_groups: LoopedGroups::Kept,
    property: |name| Engine::Pcre2.resolve(name).ok(),
    subtraction: Some(Subtraction::Lookahead),
    assertions: &[
        (LastLineEnd(Split), LineFeed, "$"),
        (InnerLineStart, LineFeed, "(?m:^)"),
        (LineEnd(Split), LineFeed, "(?m:$)"),
    ],
    caseless_groups: &[(Folded(Folding::Simple), "(?i:")],
    case_options: &[(Folding::Simple, INLINE_I)],
    limits: Limits { count: 65_535, nesting: 250, program: Some(Program::Pcre2), ..ROOMY },
    ..PERL_LIKE
};

// `\B` is written `(?!\b)`, since before 3.14 it fails on an empty text.
const PYTHON: Flavor = Flavor {
    dialect: Dialect::Python,
    spelling: Spelling {
        absent: &[], astral_escape: U8,
        naming: Some(Naming { opening: "(?P<", characters: NameCharacters::Identifier, ..NAMING }),
        ..COMMON
    },
    faults: &[Fault::CaselessAstralRange],
    features: &[Lookahead, AtomicGroup, Possessive, Backreference, GroupConditional],
    lookbehind: Lookbehind::Fixed,
    shorthands: &[(DIGIT, r"\d", r"\D"), (PythonWord, r"\w", r"\W"), (PythonSpace, r"\s", r"\S")],
    text_end: r"\Z",
    assertions: &[
        (WordBoundary, PythonWord, r"\b"),
        (NotWordBoundary, PythonWord, r"(?!\b)"),
        (WordBoundary, AsciiWord, r"(?a:\b)"),
        (LastLineEnd(Split), LineFeed, "$"),
        (LineStart(Split), LineFeed, "(?m:^)"),
        (LineEnd(Split), LineFeed, "(?m:$)"),
    ],
    caseless_groups: &[(Folded(Folding::Ascii), "(?ai:"), (Folded(Folding::Lowercase), "(?i:")],
    case_options: &[
        (Folding::JoinedI, INLINE_I),
        (Folding::Ascii, CaseOption::Inline { leading: "(?ai)", group: "(?ai:" }),
    ],
    limits: Limits { nesting: 200, reference: 99, ..ROOMY },
    ..PERL_LIKE
};

const RUST: Flavor = Flavor {
    dialect: Dialect::Rust,
    spelling: Spelling { naming: Some(Naming { opening: "(?P<", ..NAMING }), ..COMMON },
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
    case_options: &[(Folding::Simple, INLINE_I)],
    // The crate's `nest_limit` of 250 counts a group's quantifier, branches and sequence as levels too.
    limits: Limits { nesting: 61, program: Some(Program::RegexCrate), ..ROOMY },
    ..PERL_LIKE
};

const GO: Flavor = Flavor {
    dialect: Dialect::Go,
    spelling: Spelling {
        bmp_escape: XBraces,
        naming: Some(Naming {
            opening: "(?P<", characters: NameCharacters::AsciiWord,
            duplicates: Duplicates::Allowed(""), ..NAMING
        }),
        ..COMMON
    },
    // Go 1.25 added Cn and LC, and changed C. Go 1.26 lacks the scripts whose names have several words.
    property: |name| match name {
        "C" | "Cn" | "LC" | "SignWriting" => None,
        _ => category(name).or_else(|| bare_script(name).filter(|_| !name.contains('_'))),
    },
    shorthands: &[(AsciiDigit, r"\d", r"\D"), (AsciiWord, r"\w", r"\W"), (GoSpace, r"\s", r"\S")],
    subtraction: None,
    assertions: &[
        (WordBoundary, AsciiWord, r"\b"),
        (NotWordBoundary, AsciiWord, r"\B"),
        (LineStart(Split), LineFeed, "(?m:^)"),
        (LineEnd(Split), LineFeed, "(?m:$)"),
    ],
    // Its tree may be 1,000 deep, and a group takes up to four levels.
    limits: Limits { count: 1000, nesting: 240, program: Some(Program::Go), ..ROOMY },
    ..RUST
};

const NATIVE: Flavor = Flavor {
    dialect: Dialect::Native,
    spelling: Spelling {
        astral_escape: UBraces, high_reference: HighReference::G, naming: PCRE2.spelling.naming,
        ..COMMON
    },
    faults: &[],
    features: &[
        Lookahead, AtomicGroup, Possessive, Backreference, ForwardReference, GroupConditional,
        LookaroundConditional, Call, BranchReset, ResetStart, ScriptRun, Verbs, Callout, AnyCallout,
        Pcre2Controls, Absent, Balancing, RecursionLevel, Cluster, ClusterBehind, SearchStart,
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

// `\d`, `\w` and `\b` are left out, since their meaning depends on how a string is stored. `$` is left out
// of `\Z`, since it can start a variable. A lookahead as a condition is left out, since Perl takes its first
// characters for those of every match.
const PERL: Flavor = Flavor {
    dialect: Dialect::Perl,
    spelling: Spelling {
        special_in_literal: "/$@",
        naming: Some(Naming { duplicates: Duplicates::Allowed(""), ..NAMING }),
        ..PCRE2.spelling
    },
    faults: &[
        Fault::CaptureInNegativeLookaround, Fault::CaptureInAtomicGroup, Fault::ResetStartInLoop,
        Fault::ResetStartInAtomicGroup, Fault::OptionalLookahead, Fault::NestedCounts,
        Fault::NonAsciiRun, Fault::InnerSearchStart, Fault::PerlVerb, Fault::AtomicInLookbehind,
        Fault::NumberAfterBranchReset, Fault::CaptureInExactCount, Fault::CaselessLookahead,
    ],
    features: &[
        Lookahead, AtomicGroup, Possessive, Backreference, ForwardReference, GroupConditional,
        Call, BranchReset, ResetStart, ScriptRun, Verbs, Cluster, SearchStart, AsciiEscapes,
    ],
    lookbehind: Lookbehind::ShortFixed,
    property: |name| category(name).or_else(|| script(name)).or_else(|| binary(name)),
    subtraction: Some(Subtraction::Lookahead),
    assertions: &[
        (LastLineEnd(Split), LineFeed, r"\Z"),
        (InnerLineStart, LineFeed, "(?m:^)"),
        (LineEnd(Split), LineFeed, "(?m:$)"),
        (WordBoundary, WORD, r"(?u:\b)"),
        (NotWordBoundary, WORD, r"(?u:\B)"),
        (WordBoundary, AsciiWord, r"(?a:\b)"),
        (NotWordBoundary, AsciiWord, r"(?a:\B)"),
    ],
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
        call: [r"\g<", ">"],
        naming: Some(Naming {
            characters: NameCharacters::Any, duplicates: Duplicates::Merged,
            unnamed: UnnamedGroups::Lost, ..NAMING
        }),
        ..COMMON
    },
    faults: &[Fault::AssertionAfterEmptyReference, Fault::NonAtomicLookbehind],
    features: &[
        Lookahead, AtomicGroup, Backreference, ForwardReference, UnsetWhileOpen, GroupConditional,
        CapturingCall, RecursionLevel, ResetStart, RubyAbsent, Cluster, SearchStart,
    ],
    lookbehind: Lookbehind::FixedBranches,
    property: |name| category(name).or_else(|| bare_script(name)).or_else(|| binary(name)),
    shorthands: ASCII_SHORTHANDS,
    // `.` is left out, so that `[^\n]` is written in its place. Ruby tries a pattern that starts with `.+`
    // only at the start of a line, even after an assertion, and so `\b.+b` can miss a match.
    all_but: &[ANY],
    subtraction: Some(Subtraction::Intersection),
    text_start: r"\A",
    assertions: &[
        (LastLineEnd(Split), LineFeed, r"\Z"),
        (InnerLineStart, LineFeed, "^"),
        (LineEnd(Split), LineFeed, "$"),
        (WordBoundary, RubyBoundary, r"\b"),
        (NotWordBoundary, RubyBoundary, r"\B"),
        (WordBoundary, AsciiWord, r"(?a:\b)"),
        (NotWordBoundary, AsciiWord, r"(?a:\B)"),
    ],
    caseless_groups: &[(CaseRule::Other, "(?i:")],
    limits: Limits { count: 100_000, ..ROOMY },
    ..PERL_LIKE
};

// A condition that is a lookaround is left out, since it can keep the next group from capturing. `(?i)` is
// too, since it depends on the culture.
const DOTNET: Flavor = Flavor {
    dialect: Dialect::Dotnet,
    spelling: Spelling {
        is_utf16: true, absent: &[], brackets: Brackets::Dotnet, high_reference: HighReference::K,
        naming: Some(Naming { duplicates: Duplicates::Merged, unnamed: UnnamedGroups::First, ..NAMING }),
        ..COMMON
    },
    faults: &[Fault::RepeatedAtomicRun, Fault::MergedCounts, Fault::ReferenceToLoneSurrogate],
    features: &[
        Lookahead, AtomicGroup, Backreference, ForwardReference, GroupConditional, SharedNumbers,
        Balancing, SearchStart,
    ],
    lookbehind: Lookbehind::Any(Direction::Backward),
    property: |name| category(name).filter(|_| !matches!(name, "LC" | "C" | "Cs")),
    shorthands: &[(DIGIT, r"\d", r"\D"), (DotnetWord, r"\w", r"\W"), (SPACE, r"\s", r"\S")],
    assertions: &[
        (LastLineEnd(Split), LineFeed, "$"),
        (LineStart(Split), LineFeed, "(?m:^)"),
        (LineEnd(Split), LineFeed, "(?m:$)"),
        (WordBoundary, DotnetBoundary, r"\b"),
        // .NET never gives back a run of `\W`, `\D` or `-` that `\B` follows: `-+\B` misses `--a`.
        (NotWordBoundary, DotnetBoundary, r"(?!\b)"),
    ],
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

/// Resolves a value of Script by its long name alone, as in `Greek`.
fn bare_script(name: &str) -> Option<Class> {
    Class::resolve(&format!("sc={name}")).ok().filter(|class| class.count() > 0 && name != "Unknown")
}

/// Resolves one of the binary properties that nearly every engine with any has.
fn binary(name: &str) -> Option<Class> {
    let class = Engine::EcmaScript.resolve(name).ok()?;
    let is_binary = class.property().is_some_and(|property| property.class() == Some(class));
    (is_binary && !matches!(name, "Bidi_Mirrored" | "Changes_When_NFKC_Casefolded")).then_some(class)
}
