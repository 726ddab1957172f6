//! Printing, spans and syntax errors.

use ucd_regex::ErrorKind;
use ucd_regex::syntax::{NodeKind, Pattern};

use crate::refuses;

#[test]
fn trees_print_in_canonical_spellings() {
    let cases = [
        (r"\x41\x{41}\u0041\U00000041\o{101}\0101\N{U+41}", r"\u{41}".repeat(7)),
        (r"(?P<a>x)(?'b'y)(?<c>z)", "(?<a>x)(?<b>y)(?<c>z)".into()),
        (
            "(*pla:a)(*negative_lookahead:b)(*plb:c)(*nlb:d)(*napla:e)(*naplb:f)(*atomic:g)",
            "(?=a)(?!b)(?<=c)(?<!d)(?*e)(?<*f)(?>g)".into(),
        ),
        (r"(a)\g{1}\g1\k<1>\k'1'\1", r"(a)\1\1\1\1\1".into()),
        (r"(?<n>a)\g{-1}\k{n}\k'n'(?P=n)\g{n}", r"(?<n>a)\k<-1>\k<n>\k<n>\k<n>\k<n>".into()),
        (r"(a)\g{1}0", r"(a)\k<1>0".into()),
        (
            r"(?<n>a)(?1)(?&n)(?P>n)\g'n'(?R)(?-1)(?+1)",
            r"(?<n>a)\g<1>\g<n>\g<n>\g<n>\g<0>\g<-1>\g<+1>".into(),
        ),
        ("(?C`a`)(?C'a')(?C^a^)(?C%a%)(?C#a#)(?C$a$)(?C{a})", r#"(?C"a")"#.repeat(7)),
        ("a{0,1}b{0,}c{1,}d{ 2 , 2 }e{,3}?", "a?b*c+d{2}e{0,3}?".into()),
        (r"(?xx) a \  (?#c) b # d", r"(?x)a\ b".into()),
        ("[a-z-[aeiou]]", "[a-z--[aeiou]]".into()),
        (r"[:^greek:]\pL", r"\P{Script_Extensions=Greek}\p{General_Category=Letter}".into()),
        (
            "(?('n')a|b)(?(VERSION>=10.4)c)(*F)(*:m)",
            "(?(<n>)a|b)(?(VERSION>=10.40)c)(*FAIL)(*MARK:m)".into(),
        ),
    ];
    for (written, canonical) in cases {
        let tree = Pattern::parse(written).unwrap();
        assert_eq!(tree.to_string(), canonical);
        assert_eq!(Pattern::parse(&canonical).unwrap(), tree);
    }
}

#[test]
fn printing_keeps_what_the_ascii_options_reach() {
    for class in [
        r"\p{Digit}",
        r"\p{Nd}",
        "[:alpha:]",
        r"\p{Alphabetic}",
        "[:^space:]",
        r"\p{White_Space}",
        r"\p{punct}",
        r"\p{P}",
        "[:word:]",
    ] {
        let source = format!("(?P){class}");
        crate::same(&Pattern::parse(&source).unwrap().to_string(), &source);
    }
}

#[test]
fn odd_property_values_survive_printing() {
    for source in [
        r"\p{bmg=}}",
        "[:bpb=]:]",
        r"\p{lc=/}",
        r"\p{nv=1/2}",
        r"\p{na=digit one}",
        r"\p{lc= }",
        r"\p{uc=SS}",
        r"\p{Age=6}",
        r"\p{L&}",
    ] {
        let tree = Pattern::parse(source).unwrap_or_else(|error| panic!("{source}: {error}"));
        assert_eq!(Pattern::parse(&tree.to_string()), Ok(tree), "{source}");
    }
}

#[test]
fn nodes_know_their_bytes() {
    let source = r"é(?<n>a|b)+? [\p{L}x-z]";
    let tree = Pattern::parse(source).unwrap();
    let NodeKind::Concatenation(items) = &tree.root().kind else { panic!("{tree:?}") };
    let NodeKind::Bracket(bracket) = &items[3].kind else { panic!("{tree:?}") };
    let written: Vec<_> =
        items.iter().chain(&bracket.members).map(|node| &source[node.span.clone()]).collect();
    assert_eq!(written, ["é", "(?<n>a|b)+?", " ", r"[\p{L}x-z]", r"\p{L}", "x-z"]);
}

#[test]
fn a_surrogate_pair_in_brackets_draws_a_warning() {
    let warned = |source: &'static str| {
        let tree = Pattern::parse(source).unwrap();
        Vec::from_iter(tree.warnings().iter().map(|warning| &source[warning.span()]))
    };
    assert_eq!(warned(r"[a\uD83D\x{DE00}]"), [r"\uD83D\x{DE00}"]);
    assert_eq!(warned(r"[\uDE00\uD83D][\uD800-\uDBFF\uDC00-\uDFFF]"), [""; 0]);
}

#[test]
fn errors_give_the_place_and_a_remedy() {
    for (pattern, blamed, remedy) in [
        ("a(b", "(", "add `)`"),
        ("ab)", ")", r"`\)`"),
        ("a[b", "[", "add `]`"),
        ("*a", "*", "escape it"),
        ("a{2}{3}", "{3}", "(?:"),
        ("a{3,2}", "{3,2}", "smaller first"),
        ("[z-a]", "z-a", "lower first"),
        (r"[\uD83D\uDE00-\uD83D\uDE4F]", r"\uDE00-\uD83D", "surrogate pair"),
        ("a\\", "\\", r"`\\`"),
        (r"\u12", r"\u12", "4 hexadecimal"),
        (r"\x{110000}", r"\x{110000}", "U+10FFFF"),
        (r"\x{1g}", r"\x{1g}", "hexadecimal"),
        (r"\b{x}", r"\b{x}", r"\b{w}"),
        ("(?z)", "z", "expected an option"),
        ("(?(1)a|b|c)", "(?(1)a|b|c", "two branches"),
        (r"[\u{61 62}]", r"\u{61 62}", r"\q{"),
    ] {
        refuses(pattern, ErrorKind::Syntax, blamed, remedy);
    }
    refuses(r"a\p{sc=Greak}", ErrorKind::Property, "Greak", "Greek");
    refuses(r"\p{RGI_Emoji=/x/}", ErrorKind::Property, "RGI_Emoji", "no values");
    refuses(r"\N{DIGIT ZEROO}", ErrorKind::Name, "DIGIT ZEROO", "DIGIT ZERO");
}
