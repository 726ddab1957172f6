//! One test for each requirement of UTS #18 that `docs/conformance.md` claims, and for each gap.

use ucd_regex::ErrorKind;

use crate::{accepts, finds, refuses, same};

#[test]
fn rl1_1_hex_notation() {
    accepts(r"(?u)\u{1D11E}\x{10FFFF}\u{0}\u{61 62}", &["𝄞\u{10FFFF}\0ab"], &[]);
}

#[test]
fn rl1_2_properties() {
    let members = [
        ("gc=Lu", "Σ", "σ"),
        ("sc=Common", "ー", "カ"),
        ("scx=Kana", "ー", "a"),
        ("Alphabetic", "Ⅰ", "1"),
        ("Uppercase", "Ⓐ", "ⓐ"),
        ("Lowercase", "ª", "A"),
        ("White_Space", "\u{2028}", "\u{200B}"),
        ("Noncharacter_Code_Point", "\u{FDD0}", "\u{FFFD}"),
        ("Default_Ignorable_Code_Point", "\u{AD}", " "),
        ("Any", "\u{10FFFF}", ""),
        ("ASCII", "\u{7F}", "\u{80}"),
        ("Assigned", "\u{E000}", "\u{FFFF}"),
    ];
    for (query, member, outsider) in members {
        accepts(&format!(r"(?u)\p{{{query}}}"), &[member], &[outsider]);
        accepts(&format!(r"(?u)\P{{{query}}}"), &[], &[member]);
    }
}

#[test]
fn rl1_2a_compatibility_properties() {
    same(r"\w", r"[\p{alpha}\p{gc=Mark}\p{digit}\p{gc=Connector_Punctuation}\p{Join_Control}]");
    same("[:punct:]", r"\p{gc=P}");
    // Annex C's standard column would take every decimal digit.
    accepts("[:xdigit:]", &["Ｆ"], &["९"]);
}

#[test]
fn rl1_3_subtraction_and_intersection() {
    accepts(r"[\p{L}--QW]", &["A", "λ"], &["Q", "1"]);
    accepts(r"[\p{N}--[\p{Nd}--0-9]]", &["7", "Ⅰ"], &["९"]);
    accepts(r"[\p{L}&&\p{Greek}]", &["λ"], &["a"]);
    accepts(r"[\p{letter}~~\p{ascii}]", &["λ", "1"], &["a"]);
}

#[test]
fn rl1_4_simple_word_boundaries() {
    finds(r"(?-w)\b.+?\b", "ne\u{301}e\u{200D}१ x", &["ne\u{301}e\u{200D}१", " ", "x"]);
    finds(r"(?-w)\b", "-\u{301}", &[]);
    // At scalar level a mark is a word character, whatever its base.
    finds(r"(?u-w)\b", "-\u{301}", &["", ""]);
}

#[test]
fn rl1_5_simple_loose_matches() {
    for level in ["(?X)", "(?u)"] {
        accepts(&format!("{level}(?i)σ[k-l]"), &["Σ\u{212A}", "ςL"], &["sk"]);
        accepts(&format!("{level}(?i)[^σ]"), &["s"], &["Σ", "ς"]);
    }
}

#[test]
fn rl1_6_line_boundaries() {
    for end in ["\n", "\u{B}", "\u{C}", "\r", "\u{85}", "\u{2028}", "\u{2029}", "\r\n"] {
        for level in ["(?X)", "(?u)"] {
            finds(&format!("{level}(?m)^.*$"), &format!("a{end}b"), &["a", "b"]);
            accepts(&format!(r"{level}a\Rb"), &[&format!("a{end}b")], &[]);
        }
    }
}

#[test]
fn rl1_7_supplementary_code_points() {
    accepts("(?u).[𐐀-𐐂]{2}", &["😀𐐁𐐂"], &["😀𐐁"]);
    accepts("(?ui)𐐀", &["𐐨"], &[]);
}

#[test]
fn rl2_1_canonical_equivalents() {
    let spellings = ["o\u{31B}\u{323}", "o\u{323}\u{31B}", "ơ\u{323}", "ọ\u{31B}", "ợ"];
    for pattern in spellings {
        accepts(pattern, &spellings, &["ơ"]);
    }
}

#[test]
fn rl2_2_extended_grapheme_clusters() {
    finds(r"\X", "🇫🇷\u{1100}\u{1161}g\u{308}", &["🇫🇷", "\u{1100}\u{1161}", "g\u{308}"]);
    finds(r"(?u)g\b{g}", "g\u{308} g", &["g"]);
    finds(r"[a-z\q{ch|x\u{323}}]", "chx\u{323}c", &["ch", "x\u{323}", "c"]);
}

#[test]
fn rl2_3_default_word_boundaries() {
    finds(r"\b{w}\w.*?\b{w}", "can't pay 3.14", &["can't", "pay", "3.14"]);
}

#[test]
fn rl2_4_case_folding_is_simple() {
    accepts("(?i)straße", &["STRAẞE"], &["STRASSE"]);
    assert_eq!(ucd_tables::case::uppercase('ß').to_string(), "SS");
}

#[test]
fn rl2_5_name_properties() {
    accepts(
        r"\N{white smiling face}\N{BOM}\N{HANGUL SYLLABLE GAG}\N{KEYCAP DIGIT ONE}",
        &["☺\u{FEFF}각1\u{FE0F}\u{20E3}"],
        &[],
    );
    same(r"\p{name=ZERO WIDTH NO-BREAK SPACE}", r"\uFEFF");
}

#[test]
fn rl2_6_wildcards_in_property_values() {
    accepts(r"\p{name=/VARIA(TION|NT)/}", &["\u{FE00}", "\u{180B}"], &["a"]);
}

#[test]
fn rl2_7_full_properties() {
    let members = [
        ("Block=Arrows", "←"),
        ("Age=6.0", "₹"),
        ("nv=1/2", "½"),
        ("hst=LV", "가"),
        ("Identifier_Status=Allowed", "a"),
        ("Identifier_Type=Not_NFKC", "ª"),
        ("Bidi_Mirroring_Glyph=>", "<"),
        ("NFKC_Casefold=ss", "ß"),
        ("lb=GL", "\u{A0}"),
        ("vo=U", "あ"),
        ("Equivalent_Unified_Ideograph=一", "⼀"),
        ("RGI_Emoji_ZWJ_Sequence", "🏳\u{FE0F}\u{200D}🌈"),
    ];
    for (query, member) in members {
        accepts(&format!(r"(?u)\p{{{query}}}"), &[member], &["\u{378}"]);
    }
    refuses(r"\p{kRSUnicode=1.1}", ErrorKind::Property, "kRSUnicode", "Unihan");
}
