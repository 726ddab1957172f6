//! The families of the `python` syntax.

use ucd_regex::Syntax;

use super::{DAMAGE, Family, Oracle, POSSESSIVE, SEARCH, VARIED, Words, foreign};

pub(super) const FAMILIES: &[Family] = &[
    foreign(
        "the python syntax: searches",
        Syntax::Python,
        Oracle::Python,
        Words {
            atoms: r"a a a a b b c . [ab] \1",
            frames: "… (⋯)… (⋯)…",
            groups: r"(…) (…) (…) (?:…) (?:…) (?>…) (?=…) (?!…) (?<=a|(b)) (?<=⋯) (?<!bc|a.) (?(1)⋯|⋯) (?(2)⋯)",
            quantifiers: POSSESSIVE,
            ..SEARCH
        },
    ),
    foreign(
        "the python syntax: spellings",
        Syntax::Python,
        Oracle::Python,
        Words {
            flags: "∅ ∅ i i ai a m s x x u",
            frames: "… … … (?i)… (?a)(?i)… (?x)␣(?m)… (?#c)(?su)… (?P<n>.)…",
            atoms: r"a b k s i I ı İ ß é σ 𐐀 . . \d \D \w \W \s \S [□] [□] [□] [^□] []□] \n \r \v \a \e \0 \01 \141 \477 \1 \18 \x61 \x6 \u0061
            \U0001F600 \N{DIGIT␣ONE} \N{line␣feed} \N{DIGITONE} (?P=n) \p{L} \- \é ] } { {} {a} ␣ - #",
            assertions: r"^ ^ $ $ \b \B \A \Z \z (?i) (?#a\)b) (?!)",
            groups: "(…) (?:…) (?P<n>…) (?P<é>…) (?<n>…) (?i:…) (?-i:…) (?a:…) (?u:…) (?x-s:…) (?>…) (?=…) (?<=…) (?(n)⋯|⋯)",
            quantifiers: "* + ? *? ++ ** {2} {1,} {,2} {,} {0,1}? {2,1} ␣+ +␣? (?#c)*",
            members: r"a b k s i ß A-Z a-z j-l é ſ ς 𐐨 \d \w \W \s \S \b \B \- - ^ [ \] \x41 \101 \8 \u0130 \d-a && -- ␣ \n [:alpha:]",
            pieces: VARIED,
            damage: DAMAGE,
        },
    ),
];
