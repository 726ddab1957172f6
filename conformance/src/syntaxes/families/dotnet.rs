//! The families of the `dotnet` syntax.

use ucd_regex::Syntax;

use super::{DAMAGE, Family, Oracle, SEARCH, VARIED, Words, foreign};

pub(super) const FAMILIES: &[Family] = &[
    foreign(
        "the dotnet syntax: searches",
        Syntax::Dotnet,
        Oracle::DotNet,
        Words {
            atoms: r"a a a a b b c . [ab] \1 \k<n>",
            frames: "(?<n>⋯)… (?<n>⋯)(⋯)… …(?<n>⋯)",
            groups: "(…) (…) (?<n>…) (?<3>…) (?:…) (?:…) (?>…) (?=…) (?!…) (?<=…) (?<=…) (?<!…) (?(n)⋯|⋯) (?(.⋯)⋯|⋯) (?(?!…)⋯|⋯)",
            ..SEARCH
        },
    ),
    foreign(
        "the dotnet syntax: balancing groups",
        Syntax::Dotnet,
        Oracle::DotNet,
        Words {
            frames: "(?<o>a)*(?<c-o>b)?… (?:(?<o>[ab])|(?<c-o>c))+… (?<o>.)+(?<c-o>⋯)… (.)+(?<o>.)?(?<c-1>⋯)… .+(?<=(?<-o>[ab]){1,2}a?(?<o>.)+?)(?<c-o>)?…",
            atoms: r"a b c . \k<o> \k<c> (?<o>.) (?<-o>.) (?<-o>b) (?<c-o>.) (?<o-c>.) (?<-c>.)",
            assertions: r"\z (?(o)(?!)) (?(o)a|b) (?<-o>)",
            groups: "(?:.⋯) (?:a⋯|.⋯) (?<-o>.⋯) (?>.⋯) (?:(?=⋯).) (?:(?!⋯).)",
            quantifiers: "* + ? {2}",
            ..SEARCH
        },
    ),
    foreign(
        "the dotnet syntax: spellings",
        Syntax::Dotnet,
        Oracle::DotNet,
        Words {
            flags: "∅ ∅ i i m s n x x",
            frames: "… … (?<n>.)…",
            atoms: r"a b k s i I ı İ ß é σ 𐐀 . . \d \D \w \W \s \S [□] [□] [□] [^□] []□] [□-[□]] [^□-[^□]] \n \r \v \a \e \0 \01 \141 \477 \1 \18
            \x61 \x6 \u0061 \uD83D\uDE00 \cA \ca \c1 \k<n> \k'1' \<n> \< \k<0> \p{L} \P{Lu} \p{Ll} \p{IsGreek} \P{IsBasicLatin} \pL
            \- \é \_ ] } { {a} ␣ - #",
            assertions: r"^ ^ $ $ \b \B \A \Z \z \G (?i) (?-i) (?I+x) (?n) (?) (?-) (?#a\)",
            groups: "(…) (?:…) (?<n>…) (?'é'…) (?<2>…) (?P<n>…) (?i:…) (?x-s:…) (?>…) (?=…) (?<=…) (?(n)⋯|⋯) (?(1)⋯) (?(a)⋯|⋯)",
            quantifiers: "* + ? *? ++ {2} {1,} {,2} {0,1}? {2,1} ␣+ +␣? (?#c)*",
            members: r"a b k s i ß A-Z a-z j-l é ſ ς 𐐨 \d \w \W \s \S \b \B \- - ^ [ \] \x41 \101 \8 \u0130 \d-a a-\d \p{Lu} \P{Ll} && ␣ \n [:alpha:]",
            pieces: VARIED,
            damage: DAMAGE,
        },
    ),
];
