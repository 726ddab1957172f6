//! The words of each family of patterns. For most syntaxes there are two: one with few letters and many
//! groups, which tests how a search goes, and one with every spelling, which tests how a pattern is read.

mod dotnet;
mod go;
mod onig;
mod python;

use ucd_regex::{Level, Syntax};

use super::{Family, Oracle, Words};

const SEARCH: Words = Words {
    flags: "∅",
    frames: "…",
    atoms: "a a a b b c . [ab]",
    assertions: r"^ $ \b \B",
    groups: "(…) (…) (?:…)",
    quantifiers: "* + ? *? +? ?? {2} {0,2} {1,2}? {2,} {0}",
    members: "",
    pieces: &["a", "a", "a", "b", "b", "c", " "],
    damage: "",
};
const POSSESSIVE: &str = "* + ? *? +? ?? {2} {0,2} {1,2}? {2,} {0} *+ ++ ?+ {2}+";
const DAMAGE: &str = r"∅ ∅ ∅ ( ) [ ] { } \ \ - ^ * ? + | < > : & , 1 0 ␣ # = !";
/// Varied pieces of text, all old enough for every engine to agree on their properties.
const VARIED: &[&str] = &[
    "a", "a", "b", "A", "k", "K", "\u{212A}", "s", "ſ", "i", "I", "ı", "İ", "ß", "ẞ", "é", "É",
    "σ", "ς", "1", "٣", "_", " ", "-", "&", "]", "{", "\n", "\n", "\r", "\r\n", "\t", "\u{B}",
    "\u{85}", "\u{A0}", "\u{2028}", "\u{1}", "\0", "😀", "𐐀", "𐐨",
];

const VERBS: Words = Words {
    atoms: "a a a b b c . [ab] (?1)",
    frames: "(⋯)… …(⋯) (?:…)(?(DEFINE)(…))",
    assertions: "(*COMMIT) (*PRUNE) (*SKIP) (*THEN) (*THEN) (*F) (*ACCEPT) (*:m) (*MARK:n) (*SKIP:m) (*PRUNE:m) (*THEN:n) (*COMMIT:n) (*ACCEPT:m) (*FAIL:n)",
    groups: "(…) (?:…) (?:⋯|⋯) (?>…) (?=…) (?!…) (?(?=…)⋯|⋯) (?(?!…)⋯|⋯) (?(1)⋯|⋯)",
    quantifiers: POSSESSIVE,
    ..SEARCH
};
const LINES: Words = Words {
    atoms: r"a . . \N \R \s",
    pieces: &["a", "a", "\r", "\n", "\r\n", "\0", "\u{85}"],
    ..SEARCH
};
const JS_SPELLINGS: Words = Words {
    flags: "∅ ∅ i i m s y gd im",
    atoms: r"a b k s ı ß é σ . . \d \D \w \W \s \S [□] [□] [^□] [] [^] \n \r \v \t \f \0 \1 \2 \01 \8 \12 \141 \477 \x61 \x6 \u0061
        \u{61} \u00E \cA \cj \c \c1 \k \k<n> \p{L} \- \/ \a \_ ] { } {a} ␣ - 😀 \uD83D\uDE00 \uD801[\uDC00-\uDC27]",
    groups: r"(…) (?:…) (?<n>…) (?<$\u0061>…) (?=…) (?!…) (?<=…) (?<!…) (?:(?<n>⋯)|(?<n>⋯)) (?i:…) (?-i:…) (?ms:…) (?s-m:…)",
    quantifiers: "* + ? *? {2} {1,} {0,1}? {,2} {2,1}",
    members: r"a b k s A-Z a-z é ſ ς \d \w \W \s \S \b \B \- - ^ [ \] \cA \c1 \c_ \c \1 \8 \0 \k \x41 \u0130 \d-a a-\d z-a & \n",
    pieces: VARIED,
    damage: DAMAGE,
    ..SEARCH
};
const JS_UNICODE: Words = Words {
    flags: "u u iu iu mu su uy",
    atoms: r"a b k s ı ß é σ 𐐀 . \d \D \w \W \s \S [□] [□] [□] [^□] [^□] [] [^] \n \v \0 \1 \x61 \u0061 \u{1F600} \cA \k<n> \/ \.
        \p{L} \P{Lu} \p{Ll} \p{sc=Greek} \p{ASCII} \P{Any} 😀 \uD83D\uDE00 \uD83D ␣ -",
    members: r"a b k s A-Z a-z é ſ ς 𐐨 \d \w \W \s \S \b \- - ^ \] \cA \0 \x41 \u{130} \p{Lu} \P{Ll} \uD83D\uDE00-\u{1F64F} & \n",
    quantifiers: "* + ? *? {2} {1,} {0,1}?",
    ..JS_SPELLINGS
};

const fn foreign(title: &'static str, syntax: Syntax, oracle: Oracle, words: Words) -> Family {
    Family { title, syntax, levels: &[Level::Scalar], oracle, words }
}

/// Declares a family of native patterns. Its texts have no cluster of several scalars, so both
/// levels must agree with the engine.
const fn native(title: &'static str, oracle: Oracle, words: Words) -> Family {
    Family {
        title,
        syntax: Syntax::Native,
        levels: &[Level::Scalar, Level::Cluster],
        oracle,
        words,
    }
}

pub(super) fn all() -> impl Iterator<Item = &'static Family> {
    [FAMILIES, onig::FAMILIES, python::FAMILIES, go::FAMILIES, dotnet::FAMILIES]
        .into_iter()
        .flatten()
}

const FAMILIES: &[Family] = &[
    foreign("the java syntax: searches", Syntax::Java, Oracle::Java, Words {
        atoms: r"a a a b b c . [ab] \1 \2",
        groups: "(…) (…) (…) (?:…) (?:…) (?>…) (?=…) (?!…) (?<=a|(b)|ab) (?<=([ab]{1,2})) (?<!b?c)",
        quantifiers: POSSESSIVE,
        ..SEARCH
    }),
    foreign("the java syntax: spellings", Syntax::Java, Oracle::Java, Words {
        flags: "∅ ∅ i iu iu iU U m md d s x x",
        atoms: r"a b k s i ı İ ß ẞ é σ 𐐀 . . \d \D \w \W \s \S \h \H \v \V \R \R \X [□] [□] [□] [^□] [□&&□] [^□&&[□]] []□] \n \r \t \e
            \a \0141 \07 \x61 \x{1F600} \u0061 \uD83D\uDE00 \cA \1 \11 \k<n> \Qa]\E \Q\E \p{Lower} \p{Lu} \P{L} \pL \p{IsGreek}
            \p{InBasicLatin} \p{javaLowerCase} \p{Punct} \N{DIGIT␣ONE} \- \é ] } ␣ - #",
        assertions: r"^ ^ $ $ \b \B \A \z \Z \G (?i) (?-i) (?iu) (?U) (?-U) (?x) (?m) (?d) (?s) (?)",
        groups: "(…) (?:…) (?<n>…) (?i:…) (?-i:…) (?x-u:…) (?>…) (?=…) (?!…) (?<=…) (?<!…)",
        quantifiers: "* + ? *? ++ {2} {1,} {0,1}? {1}{2} {1,␣2}",
        members: r"a b k s i ß A-Z a-z j-l é ſ ς 𐐨 \d \w \W \s \v \h \- - ^ \] [□] [^□] \cA \x41 \u0130 \p{Lu} \P{Ll} \d-a \Qa-\E & ␣ \n",
        pieces: VARIED,
        damage: DAMAGE,
        ..SEARCH
    }),
    foreign("the java syntax: word boundaries", Syntax::Java, Oracle::Java, Words {
        flags: "∅ ∅ ∅ U",
        atoms: r"a a . . \w \W \p{Mn} é",
        assertions: r"\b \b \B",
        groups: "(?:…)",
        pieces: &["a", "a", "1", "_", " ", "é", "٣", "𐐀", "\u{301}", "\u{301}", "\u{903}", "\u{1D167}"],
        ..SEARCH
    }),
    foreign("the js syntax: searches", Syntax::Js, Oracle::Node, Words {
        flags: "∅ u",
        atoms: r"a a a b b c . [ab] \1 \2",
        frames: "… (⋯)… …(⋯)(⋯)",
        groups: "(…) (…) (…) (?:…) (?:…) (?:(?=…)) (?:(?!…)) (?:(?<=…)) (?:(?<=…)) (?:(?<!…))",
        ..SEARCH
    }),
    foreign("the js syntax: Annex B", Syntax::Js, Oracle::Node, JS_SPELLINGS),
    foreign("the js syntax: with u", Syntax::Js, Oracle::Node, JS_UNICODE),
    foreign("the js syntax: with v", Syntax::Js, Oracle::Node, Words {
        flags: "v v iv",
        atoms: r"a k . \w \W \P{Lu} \p{Ll} [□] [□] [□] [^□] [[□]&&[□]] [[□]--[□]--a] [\w&&□] [□--□] [] \p{Emoji_Keycap_Sequence}",
        members: r"a b k s A-Z a-z é ſ 𐐨 \d \w \W \s \b \- \& & ^ \] \x41 \p{Lu} \P{Ll} [□] [^□] \q{ab|a} \q{} \q{k} \q{aA|aab}",
        ..JS_UNICODE
    }),
    foreign("the pcre2 syntax: searches", Syntax::Pcre2, Oracle::Pcre2, Words {
        atoms: r"a a a a b b c . [ab] \1 \g{-1} (?1) (?-1)",
        frames: "(⋯)… (⋯)… …(⋯) (?|(⋯)|(⋯))…",
        assertions: r"^ $ \b \B \K \G (?C1) (?C2)",
        groups: "(…) (…) (?:…) (?|…) (?>…) (?=…) (?!…) (?<=…) (?<!…) (?*…) (?<*…) (?(1)⋯|⋯) (?(?=…)⋯|⋯) (?(?<!a)⋯) (?(R)⋯|⋯) (?(R1)⋯)
            (*scs:(1)…) (?:a(?R)|…)",
        quantifiers: POSSESSIVE,
        ..SEARCH
    }),
    foreign("the pcre2 syntax: scans, and calls that return groups", Syntax::Pcre2, Oracle::Pcre2, Words {
        frames: r"(.+)(*scs:(1)⋯(⋯)⋯)⋯ (..?)⋯(*scs:(1)(.*?))⋯ (?(DEFINE)(⋯(⋯)⋯))⋯(?1(2))⋯ (⋯(?<n>[ab]+))⋯(?1(<n>))⋯ (a)?(.)(?:c(?R(2)))?⋯",
        atoms: r"a b . . [ab] \1 \2 \2 \2 (?2(2)) (?2(1,2))",
        assertions: r"^ $ $ \b (*ACCEPT) (*PRUNE) (*THEN)",
        groups: "(…) (?:…) (?>…) (?=…) (?(2)⋯|⋯) (*scs:(2,1)…)",
        ..SEARCH
    }),
    foreign("the pcre2 syntax: spellings", Syntax::Pcre2, Oracle::Pcre2, Words {
        flags: "∅ ∅ i i m s x xx n J U",
        frames: "… … … (*UCP)… (*UCP)… (*UTF)(*CASELESS_RESTRICT)… (*TURKISH_CASING)… (*LIMIT_MATCH=99999)(*NO_JIT)…",
        atoms: r"a b k s i I ı ß é σ 𐐀 . \d \D \w \W \s \S \h \H \v \V \R \N \X [□] [□] [□] [□] [^□] []□] \n \r \t \e \a \141 \0 \18 \8
            \o{141} \x61 \x1 \x{␣1F600} \N{U+61} \cA \ca \1 \g1 \g{n} \k<n> \k{n} (?P=n) (?&n) (?1(1)) (?&n(<n>,-1)) (?P>n('n')) \g<n> \g'+1' \Qa]\E \p{Lu} \P{Ll} \pL
            \p{^Greek} \p{Xwd} \- \é ] } { {a} ␣ - # [[:<:]] [[:>:]] (?[[□]&[□]]) (?[␣![□]+\w-[□]␣]) (?[([□]^\x61)|[:alpha:]&[□]])",
        assertions: r#"^ $ \b \B \A \z \Z \E \Q\E (?#a) (?i) (?-i) (?^) (?x) (?xx) (?-x) (?ir) (?a) (?aW) (?aD) (?aS) (?aP) (?aT) (?U) (?n)
            (?J) (?) (?C) (?C"a""b")"#,
        groups: "(…) (?:…) (?<n>…) (?P<n>…) (?'é'…) (?i:…) (?^s:…) (*atomic:…) (*pla:…) (*nlb:…) (*napla:…) (?(n)⋯|⋯) (?(<n>)⋯) (?(+1)⋯)
            (?(R&n)⋯) (?(DEFINE)⋯) (?(VERSION>=10.5)⋯|⋯) (?(VERSION=10.047)⋯|⋯) (?(VERSION>=10.100)⋯|⋯)
            (?(?C)(*pla:⋯)⋯) (*sr:a⋯) (*asr:⋯)",
        quantifiers: "* + ? *? ++ {2} {1,} {,2} {␣1␣,␣2␣}? {,} ␣+",
        members: r"a b k s i ß A-Z a-z é ſ ς 𐐨 \d \w \W \s \v \h \b \- - ^ [ \] \cA \x41 \101 \8 \g \p{Lu} \P{Ll} \Qa-\E \E && -- ␣ \n
            [:alpha:] [:^alpha:] [:upper:] [:^lower:] [:punct:] [:graph:] [:print:] [:space:] [:blank:] [:word:] [:digit:] [:xdigit:]
            [:alnum:] [:cntrl:] [:ascii:]",
        pieces: VARIED,
        damage: DAMAGE,
    }),
    foreign("the pcre2 syntax: line ends and empty matches", Syntax::Pcre2, Oracle::Pcre2, Words {
        flags: "∅ m m s",
        frames: "… (*CR)… (*LF)… (*CRLF)… (*ANY)… (*ANYCRLF)… (*NUL)… (*BSR_ANYCRLF)… (*NOTEMPTY)… (*NOTEMPTY_ATSTART)… (*CRLF)(*NOTEMPTY)…",
        atoms: r"a a . . \N \R \s \n [^a]",
        assertions: r"^ ^ $ $ \Z \K",
        ..LINES
    }),
    foreign("the pcre2 syntax: verbs", Syntax::Pcre2, Oracle::Pcre2, VERBS),
    foreign("the rust syntax: searches", Syntax::Rust, Oracle::RegexCrate, Words { flags: "∅ ∅ U", ..SEARCH }),
    foreign("the rust syntax: spellings", Syntax::Rust, Oracle::RegexCrate, Words {
        flags: "∅ ∅ i i m mR R s x U",
        atoms: r"a b k s ı ß é σ 𐐀 . . \d \D \w \W \s \S [□] [□] [^□] [□&&□] [□--□] [^□~~□] []□] \n \r \v \a \x61 \xE9 \x{1F600} \u0061
            \U00000061 \1 \pL \p{Greek} \P{Lu} \p{sc!=Latin} \p{gc:Ll} \- \␣ ] } ␣ #",
        assertions: r"^ ^ $ $ \b \B \A \z \< \> \b{start} \b{end} \b{start-half} \b{end-half} (?i) (?-i) (?-u) (?x) (?R) (?m)",
        groups: "(…) (?:…) (?<n>…) (?P<a.b>…) (?i:…) (?-u:…) (?i-u:…) (?sU:…)",
        quantifiers: "* + ? *? ** {2} {1,} {0,1}? {␣1␣}",
        members: r"a b k s A-Z a-z é ſ ς \d \w \W \s \- - ^ \] [□] [^□] \x41 \p{Lu} \P{Ll} [:alpha:] [:^lower:] [:punct:] [:ascii:] [:space:] ␣",
        pieces: VARIED,
        damage: DAMAGE,
        ..SEARCH
    }),
    foreign("the portable syntax", Syntax::Portable, Oracle::PortableGrammar, Words {
        frames: "… (…).* .*(…).*",
        atoms: r"a a b é . . - \. \- \& \/ \n \t \^ [□] [^□]",
        assertions: "a? .*",
        groups: "(…)",
        quantifiers: "* * + ? {2} {0,2} {1,}",
        members: r"a b a-é \n \- \] \t-\r * ( { ?",
        pieces: &["a", "a", "b", "é", "\n", "-", "."],
        damage: r"∅ ∅ ( ) [ ] { } \ - ^ $ * ? + | & / . , 0 \d",
        ..SEARCH
    }),
    native("native verbs, against PCRE2", Oracle::Pcre2, VERBS),
    native("native callouts, non-atomic lookaround and NOTEMPTY, against PCRE2", Oracle::Pcre2, Words {
        frames: "(⋯)… (⋯)… (*NOTEMPTY)(⋯)… (*NOTEMPTY_ATSTART)(⋯)…",
        atoms: r"a a a b b c . [ab] \1",
        assertions: r"^ \z (?C1) (?C2) (?C) (?<*([ab]{1,2})) (*naplb:(a)|(.b?))",
        groups: "(…) (?:…) (?*…) (*napla:…) (?>…)",
        ..SEARCH
    }),
    Family {
        levels: &[Level::Scalar],
        // The `\r{0}` lets PCRE2 start inside CR LF, as we do.
        ..native("native line ends, against PCRE2", Oracle::Pcre2, Words {
            flags: "m",
            frames: r"(*CR)… (*LF)… (*NUL)… (*CRLF)\r{0}… (*LF)(*BSR_ANYCRLF)…",
            atoms: r"a . . \N \R [\r\n]",
            assertions: r"$ \Z ^(?!\z)",
            ..LINES
        })
    },
    native("native absent functions, against Oniguruma", Oracle::Oniguruma, Words {
        frames: "… … ⋯(?~|□)⋯ (?~|□)⋯(?~|)⋯",
        // Oniguruma leaves nested absent functions undefined.
        atoms: "a a b c . [ab] (?~□) (?~□) (?~□|□) (?~|□|□) (?~|□|.*) (?~|□|(.+)□)",
        members: "a b c ab a+ b* . [ab] .*? (?:a|bc) a?",
        assertions: r"\A \z",
        groups: "(?:.⋯) (?:a⋯|.⋯) (.⋯)",
        quantifiers: "* + ? *? {2}",
        ..SEARCH
    }),
    native("native recursion levels, against Oniguruma", Oracle::Oniguruma, Words {
        frames: r"(?<r>(?<x>.)⋯\g<r>?⋯) \A(?<r>|.|(?<x>.)\g<r>⋯)\z (?<r>(?<x>[ab])(?:\g<r>|c)⋯)⋯ (?<x>.){0}(?<r>\g<x>⋯\g<r>?⋯)",
        atoms: r"a . \k<x+0> \k<x+0> \k<x+1> \k<x-1> \k<x+2> \k<r+1>",
        assertions: "(?(<x+0>)a|b) (?(<x+1>)a|.)",
        groups: "(?:…)",
        quantifiers: "? ??",
        ..SEARCH
    }),
    native("native balancing groups, against .NET", Oracle::DotNet, Words {
        frames: "(?<o>a)*(?<c-o>b)?… (?:(?<o>[ab])|(?<c-o>c))+… (?<o>.)+(?<c-o>⋯)…",
        atoms: r"a b c . \k<o> \k<c> (?<-o>.) (?<-o>b) (?<c-o>.) (?<o-c>.) (?<-c>.)",
        assertions: r"\z (?(o)(?!)) (?(o)a|b) (?<-o>)",
        groups: "(?:.⋯) (?:a⋯|.⋯) (?<-o>.⋯) (?>.⋯) (?:(?=⋯).) (?:(?!⋯).)",
        // .NET loses its place after a lazy loop whose body is empty.
        quantifiers: "* + ? {2}",
        ..SEARCH
    }),
];
