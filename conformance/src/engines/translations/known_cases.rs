//! Regression patterns, which run with every seed since a seed seldom draws them.

use ucd_regex::Syntax::{self, Dotnet, Java, Js, Native, Oniguruma, Pcre2, Ruby};

use super::cases::Case;

/// A syntax, a pattern, its flags and some texts. The answers come from the syntax's own engine.
const CASES: &[(Syntax, &str, &str, &[&str])] = &[
    (Pcre2, r"([a-z]{2})[a-z](*scs:(1)(.*?))\2$", "", &["abcab"]),
    (Pcre2, r"(?(DEFINE)((a|b)c))(?1(2))\2", "", &["aca", "acb", "bcb"]),
    (Pcre2, r"a.\z", "", &["a😀", "ba😀", "ab"]),
    (Pcre2, r"(?:a\K)*ab", "", &["aab", "aaab", "ab"]),
    (Pcre2, r"(?>a\K)b|ac", "", &["ac", "ab"]),
    (Pcre2, r"(?=b?)[Aa]", "", &["a", "ba"]),
    (Pcre2, r"(?>|a+)a(?:b{2}){2,}", "", &["abbbb"]),
    (Pcre2, r"b{0,2}?a{2,}?", "", &["bbbaa"]),
    (Pcre2, r"(?i)(😀)\1x", "", &["😀😀x"]),
    (Pcre2, r"(?i)(.)\1x", "", &["😀😀x", "𐐀𐐨x", "aAx"]),
    (Pcre2, r"(?=(a))b|.", "", &["a"]),
    (Pcre2, r"\p{Xan}{2}\z", "", &["1𐐨"]),
    (Pcre2, r"(?<=(b{1,2})(?=b))b", "", &["bbb"]),
    (Pcre2, r"(a|^){0}c(?1)?", "", &["bc"]),
    (Pcre2, r"^(?>b{2,}b){2,}\z", "", &["bbbbbb"]),
    (Pcre2, r"(?:bb*+){2}\W", "", &["bbbb "]),
    (Pcre2, r"^(?:[ab]{2}[ab]*+){2,}\z", "", &["abab", "bbbbbb"]),
    (Pcre2, r"^(?:a?)+[\s\S]{2}\z", "", &["a\ra\r\n"]),
    (Pcre2, r"(?:bc|a)[0-9]{0,2}", "", &["a", "bc12"]),
    (Pcre2, r"^(?:ab|k){0,2}[ab1]{2}\z", "", &["kkk1a", "k1a"]),
    (Pcre2, "é+b", "", &["éAÉéb"]),
    (Pcre2, "(ж+)b", "", &["жзжb"]),
    (Pcre2, "𐐀+a?b", "", &["𐐀𐐨𐐀ab"]),
    (Pcre2, "b?(?>|x)b", "", &["b"]),
    (Pcre2, r"b?[xy]{0,2}+b", "", &["b"]),
    (Pcre2, r"(?:|b😀)😀\P{L}{2,}", "", &["b😀😀 😀😀x"]),
    (Pcre2, r"^(?:[ab]?+)?[^c]", "", &["ac"]),
    (Pcre2, r"\G(?>b[^\p{Ll}\s]*+|a)+?(?=a\G|a++|\G)", "", &["bAA1b11aaa"]),
    (Pcre2, r"^(\((?:[^()]|(?1))*\))\z", "", &["(a(b))", "(a(b)"]),
    (Pcre2, r"(?|(a)|(b))(?(1)c|d)\1", "", &["aca", "bcb", "acb"]),
    (Js, r"a{0,2}(?=a|(?=\p{L}{2,}|(|😀[\p{Nd}_]{2,})(?:\1|b{0,2})))a{2,}?", "u", &["aa"]),
    (Oniguruma, r"(?<q>[ab])\k<q>-\g<q>\k<q>", "", &["aa-bb", "aa-ba"]),
    (Oniguruma, r"(?<hex>\h{2}){0}#\g<hex>", "", &["#fA", "#f"]),
    (Oniguruma, r"\n^", "", &["\n", "\na"]),
    (Ruby, r"/\*(?~\*/)\*/", "", &["/* a */ b */", "/*/"]),
    (Dotnet, r"(?<y>\d+)-(x)|(x)-(?<y>\d+)", "", &["1-x", "x-2"]),
    (Dotnet, r"^(?:(?<o>\()|(?<c-o>\)))+(?(o)(?!))$", "", &["(())", "(()"]),
    (Dotnet, r"(?<=(?>(a+))b*)c", "", &["aabc", "c"]),
    (Native, r"(?u)(a)(\k<1+0>)(?2){0}", "", &["aa"]),
    (Js, r"\b(?!(if|for)\b)\w+", "u", &["if x", "for", "iffy"]),
    (Js, r"(?:(?<=y)a)*b", "u", &["xyabж"]),
    (Js, r"a(?:(?<=[ab]).|ab[ab])*?[ab]", "u", &["ayb"]),
    (Js, r"(?<!(a)\1)b(c)", "u", &["abbc", "aabc"]),
    (Java, r"\bcafe\b", "", &["cafe\u{301}", "cafe", "e\u{301}cafe", " \u{301}cafe", "écafeé"]),
    (Java, r"\w+\b", "", &["a_\u{301}", "ab\u{301}", "a\u{1D167}"]),
    (Java, r".\b.", "", &["é\u{301}", "𐐀\u{301}", "a\u{301}\u{301}b", "a\u{1D167}\u{301}"]),
    (Java, r"(?<=(a)(?!\1))b", "", &["ab", "aab"]),
    (Java, r"(?i)select[\x{100}-\x{10400}]", "", &["selectÿ", "SELECTĀ", "selectµ"]),
    (Java, r"(a)(?>b+)(c)\2", "", &["abbcc", "abcb"]),
    (Java, r"a++1", "", &["aa1", "aaaa"]),
    (Java, r"(?<=a{1,3}+)b", "", &["aab", "b"]),
    (Java, r"(?<=(?>a|ab)c)", "", &["ac", "abc"]),
    (Java, r"a(?i:k)(?iu)k", "", &["aK\u{212A}", "a\u{212A}k", "Akk"]),
    (Java, r"a\Z", "", &["a\r\n", "a\n\n", "a\u{85}"]),
    (Java, r"\r$", "", &["\r\n", "\r", "\r\r\n"]),
    (Java, r"(a*)?", "", &["", "aa"]),
    (Java, "😀+", "", &["😀😀", "😀😁"]),
];

pub(super) fn of(syntax: Syntax) -> impl Iterator<Item = Case> {
    let cases = CASES.iter().filter(move |case| case.0 == syntax);
    cases.map(|&(_, pattern, flags, texts)| Case::search(pattern, flags, texts))
}
