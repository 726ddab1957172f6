//! What `Syntax::escape` writes reads back as the text, in each syntax and under each of its flags.
//! `conformance --engines` gives the same kind of pattern to the real engines.

use fastrand::Rng;
use ucd_regex::{Regex, RegexBuilder, Syntax};

/// Each flag alone, and the combinations that change how a pattern is read.
fn flags_of(syntax: Syntax) -> &'static [&'static str] {
    match syntax {
        Syntax::Native | Syntax::Literal => {
            &["", "i", "m", "s", "x", "xx", "n", "J", "U", "u", "ux"]
        }
        Syntax::Pcre2 => &["", "i", "m", "s", "x", "xx", "n", "J", "U"],
        Syntax::Java => &["", "i", "d", "m", "s", "u", "x", "U", "dx"],
        Syntax::Js => &["", "i", "m", "s", "u", "v", "y", "g", "d", "iv"],
        Syntax::Rust => &["", "i", "m", "s", "x", "U", "R"],
        Syntax::Portable => &[""],
        Syntax::Oniguruma | Syntax::Ruby => &["", "i", "m", "x"],
        Syntax::Python => &["", "a", "i", "m", "s", "x", "u"],
        Syntax::Go => &["", "i", "m", "s", "U"],
        Syntax::Dotnet => &["", "i", "m", "n", "s", "x"],
        _ => panic!("list the flags of {syntax}"),
    }
}

/// All of ASCII, alone and doubled, every kind of blank, and what spells an operator in some syntax.
fn pieces() -> Vec<String> {
    let others = "\u{85}\u{A0}\u{1680}\u{2003}\u{200E}\u{200F}\u{2028}\u{2029}\u{3000}\u{FEFF}é😀";
    let characters = ('\0'..='\x7F').chain(others.chars());
    let operators =
        [r"\Q", r"\E", r"\1", "[:alpha:]", ":alpha:", "=a=", ".a.", "a-z", "{1,2}", "/#"];
    let repeated = characters.flat_map(|c| [c.to_string(), format!("{c}{c}")]);
    repeated.chain(operators.map(String::from)).collect()
}

/// Calls `check` with each piece, and with seeded texts of several, in each syntax under each flag.
fn for_each_text(check: impl Fn(Syntax, &str, &str)) {
    let (pieces, mut rng) = (pieces(), Rng::with_seed(19));
    for &syntax in Syntax::ALL {
        for flags in flags_of(syntax) {
            pieces.iter().for_each(|piece| check(syntax, flags, piece));
            for _ in 0..40 {
                let text: String = (0..4).map(|_| rng.choice(&pieces).unwrap().as_str()).collect();
                check(syntax, flags, &text);
            }
        }
    }
}

#[track_caller]
fn compile(pattern: &str, syntax: Syntax, flags: &str) -> Regex {
    let pattern = if syntax == Syntax::Literal { &format!("/{pattern}/") } else { pattern };
    let regex = RegexBuilder::new(pattern).syntax(syntax).flags(flags).build();
    let regex = regex.unwrap_or_else(|error| panic!("{syntax} /{flags}: {pattern:?}: {error}"));
    assert_eq!(regex.warnings(), [], "{syntax} /{flags}: {pattern:?}");
    regex
}

#[test]
fn an_escaped_text_matches_itself_and_no_neighbour() {
    for_each_text(|syntax, flags, text| {
        let regex = compile(&syntax.escape(text), syntax, flags);
        let rest = text.chars().skip(1).collect::<String>();
        let found = [text, &rest, &format!("λ{rest}")].map(|it| regex.is_full_match(it).unwrap());
        assert_eq!(found, [true, false, false], "{syntax} /{flags}: {regex}");
    });
}

#[test]
fn an_escaped_text_in_brackets_gives_its_characters() {
    for_each_text(|syntax, flags, text| {
        let has_code_units = syntax == Syntax::Js && !flags.contains(['u', 'v']);
        if flags.contains('i') || has_code_units && text.contains('😀') {
            return;
        }
        let regex = compile(&format!("[{}]", syntax.escape(text)), syntax, flags);
        for c in text.chars().chain(r"\bmx{}05 ".chars()) {
            let found = regex.is_full_match(&c.to_string()).unwrap();
            assert_eq!(found, text.contains(c), "{syntax} /{flags}: {regex} on {c:?}");
        }
    });
}

#[test]
fn it_can_stand_between_the_delimiters_of_any_literal() {
    let text = " a/#b\n# ";
    let escaped = Syntax::Literal.escape(text);
    for (open, close) in [("/", "/"), ("#/", "/#"), ("#/\n", "\n/#")] {
        let regex =
            RegexBuilder::new(&[open, &escaped, close].concat()).syntax(Syntax::Literal).build();
        assert_eq!(regex.unwrap().is_full_match(text), Ok(true), "{open:?}");
    }
}

#[test]
fn js_gets_what_its_own_function_gives() {
    // The right side is from `RegExp.escape` in Node 26.
    for (text, expected) in [
        ("foo-bar_1", r"\x66oo\x2dbar_1"),
        ("(a/b) #\n\u{B}", r"\(a\/b\)\x20\x23\n\v"),
        ("é\u{A0}\u{2028}\u{FEFF}😀", r"é\xa0\u2028\ufeff😀"),
    ] {
        assert_eq!(Syntax::Js.escape(text), expected);
    }
}
