//! The pieces from which the random patterns of each source syntax are built.
//!
//! Every character here and in the texts is old enough to have the same properties in each engine.

use ucd_regex::Syntax;

use crate::programs::Release;
use crate::runner::Engine;

/// A part of a pattern, and some characters that it is likely to match.
pub(super) type Atom = (&'static str, &'static str);

#[derive(Debug)]
pub(super) struct Grammar {
    pub(super) syntax: Syntax,
    pub(super) engine: Engine,
    /// One of these stands at the start of each pattern, or in JavaScript outside it.
    pub(super) flags: &'static [&'static str],
    pub(super) atoms: &'static [&'static [Atom]],
    pub(super) assertions: &'static [&'static str],
    /// The openings of groups that only change options.
    pub(super) modes: &'static [&'static str],
    pub(super) constructs: &'static [Construct],
    /// The openings of capturing groups, in which `#` stands for the group's number.
    pub(super) captures: &'static [&'static str],
    /// Backtracking verbs, and other constructs that control the search. `…` stands for any body,
    /// and `#` for the number of a group, whose name is `n#`.
    pub(super) steering: &'static [&'static [&'static str]],
}

impl Grammar {
    pub(super) fn name(&self) -> String {
        format!("{}{}", self.syntax, if self.has_verbs() { " with verbs" } else { "" })
    }

    pub(super) fn has_verbs(&self) -> bool {
        self.steering.contains(&VERBS)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Construct {
    Group,
    Lazy,
    EmptyBranch,
    Lookahead,
    Lookbehind,
    /// Atomic groups and possessive quantifiers.
    Atomic,
    Backreference,
    /// Conditionals, calls, branch resets and `\K`.
    Perlish,
}

use Construct::*;

const PORTABLE: &[Atom] = &[
    ("a", "a"),
    ("a", "a"),
    ("b", "b"),
    ("b", "b"),
    ("k", "kK\u{212A}"),
    ("i", "iIıİ"),
    ("1", "1"),
    (" ", " "),
    ("-", "-"),
    ("é", "éÉ"),
    ("😀", "😀"),
    ("𐐀", "𐐀𐐨"),
    ("#@", "#"),
    (r"\.", "."),
    (r"\$", "$"),
    (r"\^", "^"),
    (r"\/", "/"),
    (r"\\", "\\"),
    (r"\{", "{"),
    (r"\n", "\n"),
    (r"\r", "\r"),
    (".", "ab😀\n\r\u{85}\u{2028}"),
    (".", "aé𐐀"),
    ("[ab]", "abAB"),
    ("[a-z]", "aksſK"),
    ("[^a]", "b😀\r\n"),
    (r"[^\n😀]", "a\r𐐀"),
    (r"[\t\n\r ]", "\t\n\r "),
    (r"[\]\^\-]", "]^-"),
    (r"[\^\-]", "^-"),
    (r"[\[\\:]", "[\\:"),
    (r"[\t-\r]", "\n\r"),
    (r"[\--a]", "-.1Aa"),
    ("[à-ÿ😀-😎]", "é😀"),
    ("[^α-ω1]", "aΣ😀"),
    ("[Ā-𐐀]", "Σÿ𐐀𐐨"),
];

const SHORTHANDS: &[Atom] = &[
    (r"\d", "1٣"),
    (r"\D", "a😀"),
    (r"\w", "a_1éſ"),
    (r"\W", " -😀é"),
    (r"\s", " \n\r\u{85}\u{A0}"),
    (r"\S", "a😀"),
    (r"[\w\-]", "a-"),
    (r"[^\s\d]", "aé"),
    (r"[\s\S]", "a\r\n😀"),
    (r"\x41", "Aa"),
];

const PROPERTIES: &[Atom] = &[
    (r"\p{L}", "aéΣ𐐀"),
    (r"\P{L}", "1 😀"),
    (r"\p{Lu}", "AaΣ𐐀"),
    (r"[\p{Nd}_]", "1٣_"),
    (r"[^\p{Ll}\s]", "A1"),
    (r"\p{sc=Greek}", "Σσ"),
];

const BACKTRACKING: &[Construct] =
    &[Group, Lazy, EmptyBranch, Lookahead, Lookbehind, Atomic, Backreference, Perlish];

const SOME_NAMED: &[&str] = &["(", "(", "(", "(?<n#>"];

const NATIVE: Grammar = Grammar {
    syntax: Syntax::Native,
    engine: Engine::Native,
    flags: &["(?u-w)", "(?u-w)", "(?ui-w)", "(?um-w)", "(?us-w)", "(?uWDS-w)", "(?uU-w)"],
    atoms: &[
        PORTABLE,
        SHORTHANDS,
        PROPERTIES,
        &[
            (r"\R", "\n\r\u{85}"),
            (r"\h", " \t"),
            (r"\O", "a\n😀"),
            (r"[\p{L}--\p{Lu}]", "aéσ"),
            (r"[\w&&[^a-c]]", "kA1"),
            (r"[k\q{ab|a}]", "ka"),
            (r"\p{InGreek}", "Σσ"),
            (r"\N{SNOWMAN}", "☃"),
        ],
    ],
    assertions: &["^", "$", r"\b", r"\B", r"\A", r"\z", r"\Z"],
    modes: &["(?i:", "(?-i:", "(?m:", "(?s:"],
    constructs: BACKTRACKING,
    captures: SOME_NAMED,
    steering: &[],
};

const JAVA: Grammar = Grammar {
    syntax: Syntax::Java,
    engine: Engine::Java(Release::Current),
    flags: &[
        "", "", "", "", "(?i)", "(?iu)", "(?m)", "(?s)", "(?d)", "(?dm)", "(?U)", "(?iU)", r"\G",
    ],
    atoms: &[
        PORTABLE,
        SHORTHANDS,
        PROPERTIES,
        &[
            (r"\R", "\n\r\u{85}"),
            (r"\h", " \t"),
            (r"\v", "\n\r"),
            (r"\X", "ae\r"),
            (r"\p{Lower}", "aé"),
            (r"\p{Punct}", "-$"),
            (r"\p{javaLowerCase}", "aé"),
            (r"\p{IsAlphabetic}", "aΣ"),
            (r"\p{InGreek}", "Σσ"),
            (r"[a-z&&[^b-j]]", "ak"),
            (r"[\p{L}&&[^\p{Lu}]]", "aσ"),
            (r"[^a[b]]", "k😀"),
            (r"\Q.*\E", "."),
            (r"\uD83D\uDE00", "😀"),
            (r"\x{D83D}", "a"),
            (r"[\x{DC00}-\x{DFFF}]", "a"),
            (r"\0141", "a"),
            (r"\cJ", "\n"),
            (r"\N{LINE FEED (LF)}", "\n"),
            (r"\N{SNOWMAN}", "☃"),
        ],
    ],
    assertions: &["^", "$", "$", r"\b", r"\B", r"\A", r"\z", r"\Z"],
    modes: &["(?i:", "(?iu:", "(?-i:", "(?m:", "(?s:"],
    constructs: &[Group, Lazy, EmptyBranch, Lookahead, Lookbehind, Atomic, Backreference],
    captures: SOME_NAMED,
    steering: &[],
};

const PCRE2: Grammar = Grammar {
    syntax: Syntax::Pcre2,
    engine: Engine::Pcre2WithoutShortcuts,
    flags: &["", "", "", "(?i)", "(?m)", "(?s)", "(?U)", "(*UCP)", "(*ANYCRLF)(?m)", "(*CRLF)"],
    atoms: &[
        PORTABLE,
        SHORTHANDS,
        PROPERTIES,
        &[
            (r"\R", "\n\r\u{85}"),
            (r"\h", " \t"),
            (r"\N", "a\r"),
            ("[[:alpha:]]", "aé"),
            (r"\p{Xan}", "a1"),
            (r"\x{1F600}", "😀"),
        ],
    ],
    assertions: &["^", "$", r"\b", r"\B", r"\A", r"\z", r"\Z", r"\G"],
    modes: &["(?i:", "(?-i:", "(?m:", "(?s:"],
    constructs: BACKTRACKING,
    captures: SOME_NAMED,
    steering: &[],
};

const JS: Grammar = Grammar {
    syntax: Syntax::Js,
    engine: Engine::Node(Release::Current),
    flags: &["u", "u", "u", "iu", "mu", "su", "uy", "", "i", "m"],
    atoms: &[PORTABLE, SHORTHANDS, PROPERTIES, &[("[^]", "a\n😀"), (r"\uD83D\uDE00", "😀")]],
    assertions: &["^", "$", r"\b", r"\B"],
    modes: &["(?i:", "(?-i:", "(?m:", "(?s:"],
    constructs: &[Group, Lazy, EmptyBranch, Lookahead, Lookbehind, Backreference],
    captures: SOME_NAMED,
    steering: &[],
};

const RUST: Grammar = Grammar {
    syntax: Syntax::Rust,
    engine: Engine::RegexCrate,
    flags: &["", "", "(?i)", "(?m)", "(?s)", "(?U)", "(?Rm)"],
    atoms: &[
        PORTABLE,
        SHORTHANDS,
        PROPERTIES,
        &[("[[:alpha:]]", "aé"), (r"[\pL--\p{Lu}]", "aσ"), (r"(?-u:\w)", "a1")],
    ],
    assertions: &["^", "$", r"\b", r"\B", r"\A", r"\z", r"\<", r"\>", r"(?-u:\b)", r"\b{end-half}"],
    modes: &["(?i:", "(?-i:", "(?m:", "(?s:"],
    constructs: &[Group, Lazy, EmptyBranch],
    captures: SOME_NAMED,
    steering: &[],
};

const PORTABLE_DIALECT: Grammar = Grammar {
    syntax: Syntax::Portable,
    engine: Engine::PythonFullMatch,
    flags: &[""],
    atoms: &[PORTABLE, &[(r"\&", "&"), (r"[\&\|~]", "&|~"), (r"\-", "-")]],
    assertions: &[],
    modes: &[],
    constructs: &[],
    captures: SOME_NAMED,
    steering: &[],
};

/// The properties that Oniguruma, Ruby, Go and .NET all have.
const CATEGORIES: &[Atom] = PROPERTIES.split_at(5).0;

const ONIG_CONSTRUCTS: &[&str] =
    &[r"\g<#>", r"\g<#>", "(?(#)a|b)", r"(?:a\K)", "(?~ab)", "(?~a|bb)", r"(a\g<-1>?b)"];

const ONIGURUMA: Grammar = Grammar {
    syntax: Syntax::Oniguruma,
    engine: Engine::Oniguruma,
    flags: &["", "", "", "(?i)", "(?m)", "(?W)"],
    atoms: &[
        PORTABLE,
        SHORTHANDS,
        CATEGORIES,
        &[
            (r"\R", "\n\r\u{85}"),
            (r"\h", "a1"),
            ("[[:alpha:]]", "aé"),
            (r"[\w&&[^a-c]]", "kA1"),
            (r"\p{Greek}", "Σσ"),
        ],
    ],
    assertions: &["^", "$", r"\b", r"\B", r"\A", r"\z", r"\Z", r"\G"],
    modes: &["(?i:", "(?-i:", "(?m:"],
    constructs: JAVA.constructs,
    captures: &["(", "(", "(", "(?<n#>", "(?<n>"],
    steering: &[ONIG_CONSTRUCTS],
};

const RUBY: Grammar = Grammar {
    syntax: Syntax::Ruby,
    engine: Engine::Ruby,
    flags: &["", "", "", "(?i)", "(?m)", "(?a)", "(?u)"],
    captures: &["("],
    ..ONIGURUMA
};

const PYTHON: Grammar = Grammar {
    syntax: Syntax::Python,
    engine: Engine::LenientPython,
    flags: &["", "", "", "(?i)", "(?m)", "(?s)", "(?a)", "(?ai)"],
    atoms: &[PORTABLE, SHORTHANDS],
    assertions: &["^", "$", r"\b", r"\B", r"\A", r"\Z"],
    modes: &["(?i:", "(?-i:", "(?m:", "(?s:"],
    constructs: JAVA.constructs,
    captures: &["(", "(", "(", "(?P<n#>"],
    steering: &[&["(?(#)a|b)"]],
};

const GO: Grammar = Grammar {
    syntax: Syntax::Go,
    engine: Engine::Go,
    flags: &["", "", "(?i)", "(?m)", "(?s)", "(?U)"],
    atoms: &[PORTABLE, SHORTHANDS, CATEGORIES, &[("[[:alpha:]]", "aé"), (r"\p{Greek}", "Σσ")]],
    assertions: &["^", "$", r"\b", r"\B", r"\A", r"\z"],
    ..RUST
};

const DOTNET: Grammar = Grammar {
    syntax: Syntax::Dotnet,
    engine: Engine::Dotnet,
    flags: &["", "", "", "(?i)", "(?m)", "(?s)"],
    atoms: &[PORTABLE, SHORTHANDS, CATEGORIES, &[("[a-z-[b-j]]", "ak"), (r"\p{IsGreek}", "Σσ")]],
    assertions: &["^", "$", r"\b", r"\B", r"\A", r"\z", r"\Z", r"\G"],
    captures: &["(", "(", "(", "(?<n#>", "(?<n>", "(?<n>"],
    steering: &[&["(?(#)a|b)", "(?(a)a|b)", "(?<-#>…)", r"\k<n>"]],
    ..PYTHON
};

/// The constructs that control a search in both PCRE2 and the native syntax.
const VERBS: &[&str] = &[
    "(*ACCEPT)",
    "(*COMMIT)",
    "(*PRUNE)",
    "(*SKIP)",
    "(*THEN)",
    "(*F)",
    "(*:m)",
    "(*:m)a?(*SKIP:m)",
    "(*PRUNE:p)",
    "(?C1)",
    "(?C'c')",
    "(?*…)",
    "(?<*…)",
    "(?<*…)",
    "(*sr:…)",
    "(*asr:…)",
];

const STEERED_NATIVE: Grammar = Grammar {
    captures: &["(?<n#>"],
    flags: &["(?u-w)", "(?u-w)", "(?ui-w)", "(*NOTEMPTY)(?u-w)", "(*LF)(?um-w)"],
    steering: &[
        VERBS,
        &["(?~…)", "(?~|b)", "(?~|ab|…)", "(?~|)", r"(?<=\X)", r"\b{start}"],
        &["(?<-n#>…)", "(?<n#-n#>…)", r"\k<#+0>", "(?(<#+0>)a|b)"],
    ],
    ..NATIVE
};

const STEERED_PCRE2: Grammar = Grammar {
    captures: &["(?<n#>"],
    flags: &["", "(?i)", "(*NOTEMPTY)", "(*NOTEMPTY_ATSTART)(*LIMIT_MATCH=1000000)"],
    steering: &[VERBS, VERBS, &["(*scs:(#)…)", "(*scs:(#)…)", "(?#(#))"]],
    ..PCRE2
};

/// The `literal` syntax. Our engine runs the bare pattern, and the translator gets it between
/// delimiters.
const LITERAL: Grammar = Grammar { syntax: Syntax::Literal, ..NATIVE };

pub(super) const GRAMMARS: &[Grammar] = &[
    NATIVE,
    STEERED_NATIVE,
    LITERAL,
    JAVA,
    PCRE2,
    STEERED_PCRE2,
    JS,
    RUST,
    PORTABLE_DIALECT,
    ONIGURUMA,
    RUBY,
    PYTHON,
    GO,
    DOTNET,
];
