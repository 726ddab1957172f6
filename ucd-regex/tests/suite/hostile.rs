//! Seeded soup of syntax: nothing panics, every error has a place, and every tree survives printing.

use fastrand::Rng;
use ucd_regex::syntax::Pattern;
use ucd_regex::{CharClass, Error, RegexBuilder, escape};
use ucd_test_patterns::Grammar;

use crate::{regex, rounds};

const TOKENS: &str = r#"( ( ( ) ) ) ) [ [ ] ] ] [^ [: :] { } {2} {1,} {,2} , | | * + ? . ^ $ - - -- && ~~ & ~ : = ! < > ' # / \ \\
    (?: (?i) (?x) (?x: (?-x) (?^) (?u) (?X: (?n) (?J) (?U) (?-w) (?y{w}) (?P) (?= (?! (?<= (?<! (?> (?| (?~ (?~| (?* (?# (?#) (?( (?(1) (?(R)
    (?(<n>) (?(DEFINE) (?<n> (?P<m> (?'n' (?<n-m> (?&n) (?P=n) (?R) (?1) (?-1) (?+1) (*sr: (*asr: (* (*F) (*ACCEPT) (*:t) (*UTF) (?C (?C1) (?{ " (*n[t]{a})
    R DEFINE VERSION>=1.2 \Q \E \Q\E \q{ \p{ \P{ \pL \p{Lu} \p{gc=/L/} \p{sc=/ /} [:alpha:] \N \N{ \N{SPACE} U+41 \u{ \u0041 \x \x{ \o{ \0 \c \1 \2 \k< \g \g{ \g<
    \b \B \b{ \y \A \z \Z \G \K \R \X \O \C \d \W \s \h \v \r \n \u{D800} \u{301} 0 1 8 41 a a b e g n x L é ß 가 😀 🇫"#;

fn tokens() -> Vec<&'static str> {
    TOKENS
        .split_whitespace()
        .chain([" ", "\n", "\u{301}", "\u{200D}", "\u{200E}", "\u{600}", "\0"])
        .collect()
}

fn check_error(source: &str, error: &Error) {
    assert!(source.get(error.span()).is_some(), "{source:?}: {error} at {:?}", error.span());
    assert!(!error.to_string().contains('\n'), "{source:?}");
}

/// Tells whether the pattern compiled.
fn exercise(source: &str, rng: &mut Rng) -> bool {
    let Ok(tree) = Pattern::parse(source).inspect_err(|error| check_error(source, error)) else {
        return false;
    };
    let printed = tree.to_string();
    assert_eq!(Pattern::parse(&printed).as_ref(), Ok(&tree), "{source:?} printed as {printed:?}");
    if let Err(error) = CharClass::new(source).and_then(|class| class.matches_cluster("e\u{301}")) {
        check_error(source, &error);
    }
    let built = RegexBuilder::new(source).step_limit(20_000).size_limit(1 << 20).build();
    let Ok(regex) = built.inspect_err(|error| check_error(source, error)) else { return false };
    for _ in 0..3 {
        let text = ucd_test_patterns::text(
            rng,
            &["a", "b", "e", "é", "\u{301}", "1", " ", "\r", "\n", "🇫", "\u{600}", "가"],
            10,
        );
        let mut end = 0;
        for groups in regex.captures_iter(&text).map_while(Result::ok) {
            assert!(groups.get_match().start() >= end, "{source:?} on {text:?}");
            assert!(
                groups.iter().flatten().all(|group| text.get(group.range()).is_some()),
                "{source:?} on {text:?}"
            );
            end = groups.get_match().end();
        }
        if let (Ok(exists), Ok(found)) = (regex.is_match(&text), regex.find(&text)) {
            assert_eq!(exists, found.is_some(), "{source:?} on {text:?}");
        }
    }
    true
}

#[test]
fn token_soup() {
    let (tokens, mut rng) = (tokens(), Rng::with_seed(7));
    let compiled = (0..rounds(40_000)).filter(|round| {
        let frame =
            ["@", "@", "(@)", "[@]", "(?x)@", "(?(@)a)", r"(?x)[\q{@}]"][*round as usize % 7];
        exercise(&frame.replace('@', &ucd_test_patterns::text(&mut rng, &tokens, 7)), &mut rng)
    });
    assert!(compiled.count() > 5000);
}

#[test]
fn well_formed_patterns_with_every_feature() {
    let grammar = Grammar {
        atoms: &[
            "a",
            "e",
            "é",
            r"\u{301}",
            ".",
            r"\w",
            "[^a]",
            r"\X",
            r"\O",
            r"\R",
            r"\r",
            r"\n",
            r"\1",
            r"\2",
            "(?1)",
            "(?2)",
            "(?R)",
            r"[\q{ab|}]",
        ],
        anchors: &[
            "^", "$", r"\b", r"\B", r"\Y", r"\b{s}", r"\G", r"\K", r"\Z", "(?u)", "(?X)", "(?im-w)",
        ],
        openers: &[
            "(", "(", "(", "(?:", "(?|", "(?u:", "(?=", "(?!", "(?<=", "(?<!", "(?>", "(*sr:",
            "(?(1)", "(?(R)", "(?(?<=a)", r"(?(\w)",
        ],
        suffixes: &["", "", "?", "+"],
    };
    let mut rng = Rng::with_seed(8);
    let compiled = (0..rounds(4000)).filter(|_| exercise(&grammar.pattern(&mut rng, 3), &mut rng));
    assert!(compiled.count() > 1000);
}

#[test]
fn escaped_text_matches_itself() {
    let (tokens, mut rng) = (tokens(), Rng::with_seed(9));
    for round in 0..1500 {
        let text = ucd_test_patterns::text(&mut rng, &tokens, 5);
        let pattern = format!("{}{}", ["", "(?x)", "(?u)"][round % 3], escape(&text));
        assert_eq!(regex(&pattern).is_full_match(&text), Ok(true), "{pattern:?}");
        if !text.is_empty() {
            assert!(
                crate::set(&format!("(?x)[{}]", escape(&text))) == text.chars().collect(),
                "{text:?}"
            );
        }
    }
}
