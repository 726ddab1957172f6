//! The families of the `oniguruma` and `ruby` syntaxes.

use ucd_regex::Syntax;

use super::{DAMAGE, Family, Oracle, SEARCH, VARIED, Words, foreign};

const SEARCHES: Words = Words {
    atoms: r"a a a a b b c . [ab] \1",
    frames: "… (⋯)… (⋯)…",
    assertions: r"^ $ \b \B \K \G (?i)",
    groups: "(…) (…) (?:…) (?:…) (?>…) (?=…) (?!…) (?<=…) (?<=⋯) (?<!…) (?(1)⋯|⋯)",
    quantifiers: "* + ? *? +? ?? {2} {0,2} {1,2}? {2,} {0} *+ ++ ?+ {2}+ {2}? {2,1} +* ?{2}",
    ..SEARCH
};

const CALLS: Words = Words {
    frames: r"(?<n>.⋯)⋯(?<m>⋯) (?<n>a\g<n>?(?<m>⋯))⋯ (?<m>[ab]){0}(?<n>⋯)… (?<m>.)(?<m>.)?(?<n>⋯)… (?<n>.(?<m>⋯))(?:c\g<0>)?⋯",
    atoms: r"a a b c . [ab] \g<n> \g<m> \k<n> \k<m> \k<m+0>",
    assertions: r"^ $ (?(<m>)a|b)",
    groups: "(.⋯) (?:.⋯) (?:a⋯|.⋯) (?>.⋯) (?:(?=⋯).)",
    quantifiers: "* + ? *? {2}",
    ..SEARCH
};

const SPELLINGS: Words = Words {
    flags: "∅ ∅ i i m x x",
    frames: "… … (?<n>.)…",
    atoms: r"a b k s i ı ß é σ 𐐀 . . \d \D \w \W \s \S \h \H \R \X \N \O [□] [□] [□] [□] [^□] []□] [□&&□] [^□&&[□]] \n \r \v \a \e \0 \141 \18 \8
        \x61 \x6 \xC3\xA9 \xE9 \x{1F600} \x{61␣62} \o{141} \u0061 \u{61␣62} \cA \C-a \M-a \c? \1 \k<n> \k'-1' \k \g<n> \g'+1' \p{Lu} \P{Ll} \p{^Greek}
        \p{word} \p{Upper} \p{blank} \pL \Q \- \é ] } { {a} ␣ - #",
    assertions: r"^ ^ $ $ \b \B \A \z \Z \y \Y (?i) (?-i) (?x) (?m) (?s) (?W) (?D) (?S) (?P) (?a) (?u) (?d) (?) (?-) (?#a\)b) (*FAIL)",
    groups: "(…) (?:…) (?<n>…) (?'é-1'…) (?P<n>…) (?i:…) (?m-i:…) (?>…) (?=…) (?<=…) (?<!…) (?(<n>)⋯|⋯) (?(1)) (?(a⋯)⋯|⋯)",
    quantifiers: "* + ? *? ++ {2} {1,} {,2} {,} {0,1}? {2,1} {1,2}+ ␣+ +␣? (?#c)*",
    members: r"a b k s i A-Z a-z é ſ ς 𐐨 \d \w \W \s \h \b \B \- - ^ [□] [^□] \] \cA \x41 \101 \8 \xC3\xA9 \x7F-\xFF \x{61-63} \u{61␣62}
        \p{Lu} \P{Ll} \p{word} \d-a & ␣ \n [:alpha:] [:^alpha:] [:upper:] [:^lower:] [:punct:] [:graph:] [:print:] [:space:] [:blank:]
        [:word:] [:digit:] [:xdigit:] [:alnum:] [:cntrl:] [:ascii:] [:foo:]",
    pieces: VARIED,
    damage: DAMAGE,
};

const ABSENT: Words = Words {
    atoms: "a a b c . [ab] (?~□) (?~□) (?~□|□)",
    members: "a b c ab a+ b* . [ab] .*? (?:a|bc) a?",
    assertions: r"\A \z",
    groups: "(?:.⋯) (?:a⋯|.⋯) (.⋯)",
    quantifiers: "? {2}",
    ..SEARCH
};

pub(super) const FAMILIES: &[Family] = &[
    foreign("the oniguruma syntax: searches", Syntax::Oniguruma, Oracle::Oniguruma, SEARCHES),
    foreign("the oniguruma syntax: calls and names", Syntax::Oniguruma, Oracle::Oniguruma, CALLS),
    foreign("the oniguruma syntax: spellings", Syntax::Oniguruma, Oracle::Oniguruma, SPELLINGS),
    foreign(
        "the oniguruma syntax: absent functions and segments",
        Syntax::Oniguruma,
        Oracle::Oniguruma,
        Words {
            frames: "… … ⋯(?~|□)⋯ (?~|□)⋯(?~|)⋯ (?y{w})… (?I)(?i)…",
            atoms: r"a a b c . [ab] \X (?~□) (?~□|□) (?~|□|□) (?~|□|.*)",
            assertions: r"\A \z \y \Y",
            ..ABSENT
        },
    ),
    foreign("the ruby syntax: searches", Syntax::Ruby, Oracle::Ruby, SEARCHES),
    foreign("the ruby syntax: calls and names", Syntax::Ruby, Oracle::Ruby, CALLS),
    foreign("the ruby syntax: spellings", Syntax::Ruby, Oracle::Ruby, SPELLINGS),
    foreign(
        "the ruby syntax: the absent operator",
        Syntax::Ruby,
        Oracle::Ruby,
        Words { members: "a b c ab a+ ab* . [ab] .+? (?:a|bc) ca?", ..ABSENT },
    ),
];
