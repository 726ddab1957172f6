//! The worked examples of the pattern syntax, and each choice among the engines that it draws on.

use ucd_regex::ErrorKind;

use crate::{accepts, captures, finds, refuses, regex, same};

#[test]
fn alternation_and_the_empty_pattern() {
    accepts("abc|def", &["abc", "def"], &["abcef"]);
    accepts("|a||", &["", "a"], &[]);
    finds("", "", &[""]);
}

#[test]
fn quantifiers() {
    for (quantifier, eager, reluctant) in [
        ("?", 1, 0),
        ("*", 5, 0),
        ("+", 5, 1),
        ("{2,4}", 4, 2),
        ("{2,}", 5, 2),
        ("{,3}", 3, 0),
        ("{3}", 3, 3),
        ("{ 2 , 4 }", 4, 2),
    ] {
        for (suffix, count) in [("", eager), ("?", reluctant), ("+", eager)] {
            captures(&format!("x{quantifier}{suffix}"), "xxxxx", &[&"x".repeat(count)]);
            captures(
                &format!("(?:xy){quantifier}{suffix}"),
                &"xy".repeat(5),
                &[&"xy".repeat(count)],
            );
        }
    }
    accepts("x*+x|(?>y*)y|(?:zz)++zz", &[], &["xx", "yy", "zzzz"]);
    accepts("x{a}|x{,}|x{1|]", &["x{a}", "x{,}", "x{1", "]"], &["x"]);
}

#[test]
fn escapes() {
    accepts(r"\I\E\*", &["IE*"], &[]);
    accepts(r"\a[\b]\cA\c?\e\f\n\r\t", &["\u{7}\u{8}\u{1}\u{7F}\u{1B}\u{C}\n\r\t"], &[]);
    accepts(
        r"\u{41}\u0041\x{41}\x41\U00000041\o{101}\0101\N{U+00041}\N{latin capital letter a}",
        &["AAAAAAAAA"],
        &[],
    );
    accepts(r"\x\xg\x9\0\01011", &["\0\0g\t\0A1"], &[]);
    accepts(r"\Q^[xy]+$\E", &["^[xy]+$"], &["x"]);
    accepts(r"\Q\\E", &["\\"], &[]);
    accepts(r"\N\N{2}", &["Nab"], &["a\nb"]);
}

#[test]
fn a_number_is_a_backreference_unless_it_starts_with_zero() {
    refuses(r"\81", ErrorKind::Reference, r"\81", r"`\0`");
    refuses(r"(a)\101", ErrorKind::Reference, r"\101", r"`\0`");
    accepts(&format!(r"{}(b)\10", "(a)".repeat(9)), &["aaaaaaaaabb"], &[]);
}

#[test]
fn resetting_the_start_keeps_the_captures() {
    captures(r"a(b)\Kc", "abc", &["c", "b"]);
}

#[test]
fn groups_are_numbered_by_their_opening_parenthesis() {
    captures("(a((?:b)(?<c>c)d)(e)f)", "abcdef", &["abcdef", "abcdef", "bcd", "c", "e"]);
    captures("(a(?<x>x)b)(?<y>y)(z)", "axbyz", &["axbyz", "axb", "x", "y", "z"]);
    let reset = "(a()(?|(b)(c)|(?:d)|(e)))(f)";
    captures(reset, "abcf", &["abcf", "abc", "", "b", "c", "f"]);
    captures(reset, "aef", &["aef", "ae", "", "e", "-", "f"]);
    captures("(?n)(a)(?<b>b)", "ab", &["ab", "b"]);
    refuses("(?<1a>x)", ErrorKind::Syntax, "1", "digit");
    refuses("(?<é>x)(?<é>y)", ErrorKind::Reference, "é", "(?J)");
}

#[test]
fn lookaround_in_each_spelling() {
    for (openers, wanted) in [
        (["(?=", "(*pla:", "(*positive_lookahead:"], "a"),
        (["(?!", "(*nla:", "(*negative_lookahead:"], "b"),
    ] {
        openers.iter().for_each(|opener| finds(&format!("[ab]{opener}1.)"), "a1- b2-", &[wanted]));
    }
    for (openers, wanted) in [
        (["(?<=", "(*plb:", "(*positive_lookbehind:"], "a"),
        (["(?<!", "(*nlb:", "(*negative_lookbehind:"], "b"),
    ] {
        openers.iter().for_each(|opener| finds(&format!("{opener}.1)[ab]"), "-1a -2b", &[wanted]));
    }
    accepts(r"(?=(a+))\1a", &[], &["aaa"]);
    accepts("(*script_run:.+)-(*atomic_script_run:.+)", &["ab-αβ"], &["aβ-αβ"]);
}

#[test]
fn an_isolated_option_lasts_to_the_end_of_its_group() {
    accepts("a(?i)b|c|d", &["aB", "C", "D"], &["Ab", "aC"]);
    accepts("((?i)a)b", &["Ab"], &["AB"]);
    accepts("(?i)a(?^)b(?^i:c)", &["AbC"], &["ABc"]);
}

#[test]
fn extended_syntax() {
    for pattern in [
        "(?x:a b c)",
        "(?x)a b c",
        "(?xx)a [ b ] c # comment",
        "(?x)a [ b ]#)\nc",
        "a(?#comment)bc",
    ] {
        accepts(pattern, &["abc"], &["a b c", "a c"]);
    }
    accepts(
        "(?x)a \t\n\u{B}\u{C}\r\u{85}\u{200E}\u{200F}\u{2028}\u{2029}b\u{A0}",
        &["ab\u{A0}"],
        &["ab"],
    );
}

#[test]
fn anchors() {
    finds(r"\Gab", "abab", &["ab", "ab"]);
    finds(r"\Aab", "abab", &["ab"]);
    finds(r"b\Z", "ab\n", &["b"]);
    finds(r"b\z", "ab\n", &[]);
}

#[test]
fn custom_classes() {
    same(r"[[ab]c\d]", r"[abc\p{Nd}]");
    same("[]a]", r"[\x5Da]");
    same(r"[\Q]\E]", r"\x5D");
    same("[-a-]", r"[\x2Da]");
    same("[a-c-d]", r"[abcd\x2D]");
    same("[ac-d&&a[d]]", "[ad]");
    same("[[x]--[y]]", "[[x]&&[^y]]");
    same("[x&&y]", r"[^\p{Any}]");
    same("[x-[y]]", "x");
    same("[[a]b[c]]", "[abc]");
    same(r"[\w--\d&&\s]", r"[[\w--\d]&&\s]");
    refuses("[]", ErrorKind::Syntax, "[", "never closed");
    for atom in [r"\R", r"\O", r"\X", r"\C", r"\N", r"\A", r"\K", r"\1"] {
        refuses(&format!("[a{atom}]"), ErrorKind::Syntax, atom, "brackets");
    }
    assert_eq!(regex("[x-[y]]").warnings().len(), 1);
}

#[test]
fn properties() {
    for name in
        ["whitespace", "isWhitespace", "is-White_Space", "iSwHiTeSpaCe", "i s w h i t e s p a c e"]
    {
        same(
            &format!(r"\p{{{name}}}"),
            r"[\t-\r \x85\xA0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000]",
        );
    }
    refuses(
        r"\p{General_Category=Whitespace}",
        ErrorKind::Property,
        "Whitespace",
        "General_Category",
    );
    same(r"\p{Greek}", r"\p{Script_Extensions=Greek}");
    same(r"\p{Lowercase}", r"\p{Lowercase=True}");
    same(r"\p{inBasicLatin}", r"\p{Block=Basic_Latin}");
    same("[:script=Latin:]", r"\p{sc=Latin}");
    same(r"\p{alnum}", "[[:alnum:]]");
    same(r"\p{javaLowerCase}", r"\p{Lowercase}");
    same(r"[\p{any}--\p{assigned}]", r"\p{Cn}");
    same(r"[\p{Xan}\p{Xwd}\p{Xps}\p{Xsp}]", r"[\pL\pN\p{Mn}\p{Pc}\s\u180E]");
    same(r"[\p{Xuc}&&\p{ascii}]", "[$@`]");
    accepts(r"\p{Han}\p{Script=Common}", &["〃〃"], &[]);
    accepts(r"\p{Script=Han}", &[], &["〃"]);
}

#[test]
fn references() {
    for reference in [
        r"\g{2}", r"\g2", r"\g-1", r"\g{n}", r"\k<n>", r"\k'n'", r"\k{n}", r"\k<-1>", r"\2",
        "(?P=n)",
    ] {
        accepts(&format!("(x)(?<n>a|b){reference}"), &["xaa", "xbb"], &["xab"]);
    }
    for call in [r"\g<2>", r"\g'n'", "(?P>n)", "(?&n)", "(?2)", "(?-1)"] {
        accepts(&format!("(x)(?<n>a|b){call}"), &["xaa", "xab"], &["xax"]);
    }
    accepts(r"(a)(b)\k<-2>", &["aba"], &["abb"]);
    accepts(r"(?:\k<+3>|(a)(b)(c))+", &["abcc"], &["c"]);
    accepts(r"(a)?\1", &["aa"], &[""]);
    accepts("a(?R)?b|c(?0)d", &["aabb", "cabd"], &["aab"]);
}

#[test]
fn conditionals() {
    for condition in ["1", "-1", "<group1>", "'group1'"] {
        accepts(&format!("(?<group1>x)?(?({condition})y|z)"), &["xy", "z"], &["xz", "y"]);
    }
    accepts("(x)?(?(1))", &["", "x"], &[]);
    accepts("(?(R)a|b(?R))", &["ba"], &["a"]);
    accepts("(?<n>(?(R1)a|b))(?1)((?(R&n)c|d))(?2)", &["badd"], &["bacc"]);
    accepts(r"(?(DEFINE)(?<byte>\d{1,3}))(?&byte)\.(?&byte)", &["10.255"], &["1"]);
    accepts("(?(VERSION>=10.4)a|b)(?(VERSION=9.0)a|b)", &["ab"], &[]);
    captures(r"(?(?=(a))\w+|\d)", "ab", &["ab", "a"]);
    let bare_name = "(?<group1>x)?(?(group1)y)";
    captures(bare_name, "xy", &["x", "x", "-"]);
    assert!(regex(bare_name).warnings()[0].to_string().contains("(?(<name>)"));
}
