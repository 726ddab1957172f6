//! The families of the `go` syntax.

use ucd_regex::Syntax;

use super::{DAMAGE, Family, Oracle, SEARCH, VARIED, Words, foreign};

pub(super) const FAMILIES: &[Family] = &[
    foreign("the go syntax: searches", Syntax::Go, Oracle::Go, Words { flags: "∅ ∅ U", ..SEARCH }),
    foreign(
        "the go syntax: spellings",
        Syntax::Go,
        Oracle::Go,
        Words {
            flags: "∅ ∅ i i m s U",
            atoms: r"a b k s ı ß é σ 𐐀 . . \d \D \w \W \s \S [□] [□] [□] [^□] []□] \n \r \v \a \x61 \xE9 \x{1F600} \0 \12 \141 \1 \8 \Qa]\E
            \Q\E \pL \p{Greek} \P{Lu} \p{^Ll} \P{^lu} \p{Any} \p{ascii} \- \␣ \_ \é ] } { {a} ␣ # \C",
            assertions: r"^ ^ $ $ \b \B \A \z \Z (?i) (?-i) (?U) (?m) (?s-m) (?) (?i-) \Q",
            groups: "(…) (?:…) (?<n>…) (?P<1_>…) (?i:…) (?-i:…) (?sU:…) (?=…)",
            quantifiers: r"* + ? *? ** *+ {2} {1,} {0,1}? {,2} {01} {40} (?i)* *(?U)+ +\Q\E?",
            members: r"a b k s A-Z a-z é ſ ς \d \w \W \s \S \- - ^ [ \] \b \x41 \101 \p{Lu} \P{Ll} \d-a +-\d [:alpha:] [:^lower:] [:punct:]
            [:ascii:] [:^word:] [:space:] [:foo:] && ␣",
            pieces: VARIED,
            damage: DAMAGE,
            ..SEARCH
        },
    ),
];
