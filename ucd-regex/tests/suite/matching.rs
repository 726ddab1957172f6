//! What each construct does when it runs.

use ucd_regex::ErrorKind;

use crate::{accepts, captures, finds, refuses};

#[test]
fn literals_fuse_before_a_quantifier_binds() {
    finds(r"e\u{301}+", "ée\u{301}e", &["ée\u{301}"]);
    finds(r"(?u)e\u{301}+", "e\u{301}\u{301}e", &["e\u{301}\u{301}"]);
    accepts(r"(?x) e (?#acute) \u{301}{2}", &["éé"], &["é"]);
    accepts(r"\Qab\E+", &["abb"], &["abab"]);
    accepts(r"\u{61 62}+", &["abab"], &["abb"]);
    accepts(r"e\N{COMBINING ACUTE ACCENT}", &["é"], &[]);
    accepts(r"(e)\u{301}", &[], &["é", "e\u{301}"]);
    finds("e", "e\u{301}", &[]);
    finds("🇷🇩", "🇫🇷🇩🇪", &[]);
    refuses(r"\uD83D\uDE00", ErrorKind::Syntax, r"\uD83D", "surrogate");
}

#[test]
fn a_repeated_group_keeps_its_own_options() {
    finds("(?ui)(?-i:a)+", "aAa", &["a", "a"]);
    finds("(?i)(?u-i:k){2}", "kK kk", &["kk"]);
    accepts("(?u:é)+é", &["ée\u{301}"], &["e\u{301}é"]);
    accepts("é(?u:é)+", &["e\u{301}é"], &["ée\u{301}"]);
}

#[test]
fn line_end_idioms_keep_their_meaning() {
    for level in ["", "(?u)"] {
        finds(&format!(r"{level}\r?\n"), "a\r\nb\nc\r", &["\r\n", "\n"]);
        finds(&format!(r"{level}\r\n?"), "a\r\nb\nc\r", &["\r\n", "\r"]);
        finds(&format!(r"{level}a\r?\nb"), "a\r\nb a\nb", &["a\r\nb", "a\nb"]);
        finds(&format!(r"{level}(?<=a\r?\n)."), "a\r\nb\nc", &["b"]);
        accepts(&format!(r"{level}\R{{2}}"), &["\r\n\r\n", "\n\r", "\u{85}\u{2029}"], &["\r\n"]);
    }
    finds(r"\n", "\r\n", &[]);
    finds(r"(?u)\n", "\r\n", &["\n"]);
}

#[test]
fn no_line_boundary_lies_inside_cr_lf() {
    for level in ["", "(?u)"] {
        finds(&format!("{level}(?m)^.*$"), "a\r\n\r\nb\u{B}c\u{2029}", &["a", "", "b", "c", ""]);
        finds(&format!("{level}a$"), "a\n", &[]);
        finds(&format!(r"{level}\Z"), "a\r\n", &["", ""]);
        finds(&format!(r"{level}a\Z"), "a\n\n", &[]);
    }
}

#[test]
fn the_leading_level_decides_where_a_search_starts() {
    let text = "e\u{301}";
    finds(r"(?i)(?u)\u{301}", text, &["\u{301}"]);
    finds(r"(?u:\u{301})", text, &[]);
    finds(r"(?u:e)\X", text, &[text]);
    finds(r"(?u)e(?X)\p{M}", text, &[text]);
    finds(r"(?u)(?^).", text, &["e", "\u{301}"]);
    finds(r"\O", text, &["e"]);
    refuses("(?-u)", ErrorKind::Syntax, "-u", "(?X)");
    refuses("(?i-X:a)", ErrorKind::Syntax, "-X", "(?u)");
}

#[test]
fn boundaries_of_each_kind() {
    finds(r".+?\b{s}", "One two. Three? No", &["One two. ", "Three? ", "No"]);
    // Perl 5.44 cuts this text in the same places.
    finds(
        r".+?\b{lb}",
        "a well-known (fact), 3.5%",
        &["a ", "well-", "known ", "(fact), ", "3.5%"],
    );
    finds(r"\B{lb}.", "a b", &["a", " "]);
    finds(r"(?-w).+?\b{w}", "can't go", &["can't", " ", "go"]);
    finds(r"(?u).+?\b{g}", "e\u{301}a", &["e\u{301}", "a"]);
    finds(r"(?u)\Y.", "e\u{301}a", &["\u{301}"]);
    finds(r"(?y{w}).+?\y", "ab c", &["ab", " ", "c"]);
    finds(r"(?y{w})\X", "ab", &["a", "b"]);
    finds(r"(?W-w)\b.", "aéb", &["a", "é", "b"]);
    finds(r"(?W)\b.", "aéb", &["a"]);
    finds(r"(?-w)\b.", " \u{301}a", &["a"]);
    finds(r"\b", "", &[]);
    finds(r"\B", "", &[""]);
}

#[test]
fn a_loop_ends_at_an_empty_turn() {
    for level in ["", "(?u)"] {
        captures(&format!("{level}(a*)*"), "aab", &["aa", ""]);
        captures(&format!("{level}(a||b)*"), "ab", &["a", ""]);
        captures(&format!("{level}(?:(a)|b)*"), "ab", &["ab", "a"]);
        captures(&format!("{level}a?a|a?b"), "ab", &["a"]);
        captures(&format!("{level}a(b){{0}}"), "ab", &["a", "-"]);
    }
}

#[test]
fn lookbehind_may_have_any_length() {
    finds(r"(?<=é+\d*)x", "ée\u{301}12x 1x", &["x"]);
    finds(r"(?<!^\w*)\w", "ab cd", &["c", "d"]);
    captures(r"(?<=(\w){2})c", "abc", &["c", "b"]);
    captures(r"(?<=(ab)|(b))c", "abc", &["c", "ab", "-"]);
    captures(r"(?<=(a+))b", "aab", &["b", "a"]);
    finds(r"(.)(?<=\1\1)", "abbc", &["b"]);
    finds(r"(?<=e)x", "e\u{301}x", &[]);
    finds(r"(?<=(?u:\p{M}))x", "e\u{301}x éx", &["x"]);
    finds(r"(?<=a(?=b).)c", "abc axc", &["c"]);
}

#[test]
fn backreferences_obey_case_and_level() {
    accepts(r"(.)\1", &["ée\u{301}", "e\u{301}é"], &["ee\u{301}", "éÉ"]);
    accepts(r"(.)(?i)\1", &["éE\u{301}"], &["ée"]);
    accepts(r"(.)(?u)\1", &["éé"], &["ée\u{301}"]);
    accepts(r"(?ui)(.+)-\1", &["kſ-\u{212A}S"], &["ß-ss", "ab-a"]);
    accepts(r"(a|b\1)+", &["aba", "ababba"], &["b"]);
    accepts(r"(?J)(?:(?<x>a)|(?<x>b))\k<x>", &["aa", "bb"], &["ab"]);
    refuses(r"(a)\g{0}", ErrorKind::Reference, r"\g{0}", "group 0");
    refuses(r"\k<x>", ErrorKind::Reference, r"\k<x>", "no group is named");
}

#[test]
fn calls_restore_captures_and_can_be_backtracked_into() {
    accepts(r"((.)(?1)\2|.?)", &["", "abba", "ababa", "éxe\u{301}"], &["ab", "abca"]);
    captures(r"(a|b)(?1)", "ab", &["ab", "a"]);
    captures(r"((a)){0}(?1)(b)", "ab", &["ab", "-", "-", "b"]);
    accepts(r"(a|ab){0}(?1)c", &["ac", "abc"], &[]);
    accepts(r"(a)(?i)(?1)", &["aa"], &["aA"]);
    accepts(r"(?|(a)|(b))(?1)", &["aa", "ba"], &["bb"]);
    accepts(r"(\((?>[^()]+|(?1))*\))", &["(a(b)(c(d)))"], &["(a(b)"]);
    captures(r"(?1)c(?(DEFINE)(a\Kb))", "abc", &["bc", "-"]);
}

#[test]
fn script_runs_are_checked_when_the_group_closes() {
    finds(r"(*sr:\w+)", "paypаl", &["payp", "а", "l"]);
    finds(r"(*asr:\w+)", "paypаl", &["l"]);
    accepts(r"(*sr:.+)", &["漢字かなカナ", "漢한", "a1-b", "й", "и\u{306}"], &["か한", "1१", "aα"]);
}

#[test]
fn a_match_never_starts_after_its_end() {
    refuses(r"(?=a\K)", ErrorKind::Unsupported, r"\K", "lookaround");
    refuses(r"(?=(?1))(a\K)", ErrorKind::Unsupported, r"\K", "lookaround");
    finds(r"a\K", "aa", &["", ""]);
    finds(r"\Ga*", "aaba", &["aa"]);
}

#[test]
fn constructs_that_do_not_run_are_rejected_by_name() {
    let constructs = [(r"\C", &[r"\C"][..]), ("byte mode", &["(?b)", "(?b:a)"])];
    for (name, spellings) in constructs {
        for construct in spellings {
            refuses(&format!("(?<n>x){construct}y"), ErrorKind::Unsupported, construct, name);
            refuses(
                &format!("(?<n>x)(?(DEFINE)(?:{construct}){{0}})"),
                ErrorKind::Unsupported,
                construct,
                name,
            );
        }
    }
}

#[test]
fn a_word_starts_and_ends_at_the_boundary_in_force() {
    finds(r"\b{start}.", "l'été, don't", &["l", "d"]);
    finds(r"(?-w)\b{start}.", "l'été, don't", &["l", "é", "d", "t"]);
    finds(r".\b{end}", "cafe\u{301}, don't ", &["e\u{301}", "t"]);
    finds(r"(?uW-w).\b{end}", "naïve", &["a", "e"]);
    finds(r"\b{end}\w|\W\b{end}|\b{start}$", "a b.", &[]);
    assert!(crate::regex(r"\b{start}a\b{end}").is_linear());
}

#[test]
fn a_sign_after_an_unbraced_reference_is_text() {
    finds(r"(\d)\g1-2", "77-2", &["77-2"]);
    finds(r"(x)\g-1+1", "xxx1", &["xxx1"]);
}

#[test]
fn a_negative_condition_keeps_what_it_captured_in_failing() {
    captures(r"(?(?!(\d))-|.)\1", "44", &["44", "4"]);
    captures(r"(?(?<!(x))-|y)", "xy", &["y", "x"]);
    captures(r"(?(?!(\d)x).|y)", "4", &["4", "-"]);
}
