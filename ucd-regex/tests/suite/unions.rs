//! What a class makes of a cluster of several scalars: unions, CR LF, Prepends and the ends of ranges.

use fastrand::Rng;
use ucd_regex::{CharClass, ErrorKind};
use ucd_tables::grapheme;
use unicode_normalization::UnicodeNormalization;

use crate::{accepts, finds, refuses, rounds};

#[test]
fn a_union_takes_a_cluster_whose_scalars_are_all_in_it() {
    finds(r"[\u0980-\u09FF]+", "in বাংলা ভাষা", &["বাংলা", "ভাষা"]);
    finds(r"[^\u0B80-\u0BFF]+", "தமிழ் மொழி", &[" "]);
    finds(r"[\u1780-\u17FF]+", "(ខ្មែរ)", &["ខ្មែរ"]);
    accepts(r"[x\p{Mn}]", &["x\u{332}\u{305}", "x"], &["y\u{332}", "x\u{20E3}"]);
    accepts(r"[\d\u{20E3}[:Variation_Selector:]]", &["7\u{FE0F}\u{20E3}"], &["#\u{20E3}"]);
    accepts(r"(?i)[a-z\u0300-\u036F]", &["Q\u{305}"], &["1\u{305}"]);
    // The class tests the scalars of the NFC form, and neither member contains é.
    accepts(r"[a-z\u0300-\u036F]", &["x\u{301}"], &["é", "e\u{301}"]);
    accepts("[0-9a-z]", &[], &["1\u{20E3}", "x\u{305}"]);
}

#[test]
fn only_a_unions_own_plain_members_pool_their_scalars() {
    let marked = ["x\u{305}"];
    accepts(r"[[x]\p{Mn}]", &[], &marked);
    accepts(r"[x[\p{Mn}]]", &[], &marked);
    accepts(r"[x\P{L}]", &[], &marked);
    accepts(r"[\p{ASCII}\p{Mn}]", &[], &marked);
    accepts(r"(?W)[\w\p{Mn}]", &[], &marked);
    accepts(r"(?P)[[:upper:]_]", &["K"], &["\u{212A}"]);
    accepts(r"[x\p{Mn}&&\p{L}]", &marked, &["\u{305}"]);
    accepts(r"[\p{L}--x\p{Mn}]", &["y\u{305}"], &marked);
}

#[test]
fn ranges_agree_with_a_test_of_each_scalar() {
    let pieces = ["a", "z", "é", "क", "ि", "\u{94D}", "\u{301}", "\u{305}", "\r", "\n", "\u{600}"];
    let ends = ['\0', '\n', '\r', 'a', 'z', 'ÿ', '\u{302}', '\u{36F}', '\u{600}', 'क', '\u{97F}'];
    let mut rng = Rng::with_seed(21);
    for _ in 0..rounds(300) {
        let ranges = [(); 2].map(|()| {
            let first = rng.usize(..ends.len());
            ends[first]..=ends[rng.usize(first..ends.len())]
        });
        let spell = |c: &char| format!(r"\u{{{:X}}}", u32::from(*c));
        let members =
            ranges.each_ref().map(|range| spell(range.start()) + "-" + &spell(range.end()));
        let [class, negated] = ["", "^"]
            .map(|caret| CharClass::new(&format!("[{caret}{}]", members.concat())).unwrap());
        for cluster in grapheme::segments(&ucd_test_patterns::text(&mut rng, &pieces, 30)) {
            let wanted = cluster.nfc().all(|c| ranges.iter().any(|range| range.contains(&c)));
            assert_eq!(class.matches_cluster(cluster), Ok(wanted), "{class} on {cluster:?}");
            assert_eq!(negated.matches_cluster(cluster), Ok(!wanted), "{negated} on {cluster:?}");
        }
    }
}

#[test]
fn cr_lf_is_ascii_and_belongs_to_any_union_that_has_both() {
    for class in [r"[\n\r]", r"[\r;\n]", r"[\x00-\x1F]", r"\p{ASCII}", "[[:ascii:]]", r"(?S)\s"] {
        accepts(class, &["\r\n", "\r", "\n"], &[]);
    }
    for class in [r"[^\n\r]", r"\P{ASCII}", r"[^\0-\x7F]", r"[\n]", r"[\r;]", r"(?D)\d"] {
        accepts(class, &[], &["\r\n"]);
    }
    finds(r"[^;\n\r]+", "k;v\r\nw", &["k", "v", "w"]);
}

#[test]
fn a_prepend_carries_nothing_past_a_class() {
    let (letter, sign) = ('\u{D4E}', '\u{600}');
    let [word, slash, twice] = ["\u{D15}", "/", "\u{D4E}<"].map(|rest| format!("{letter}{rest}"));
    for class in [r"\w", r"\p{L}", r"[\p{L}_]", "[[:alpha:]]", r"\p{Malayalam}"] {
        accepts(class, &[&word, &letter.to_string()], &[&slash, &twice]);
    }
    accepts(r"\W", &[&slash], &[&word]);
    accepts(".", &[&slash, &twice], &[]);
    // Neither member passes alone, and the mark is in neither.
    accepts(r"[\p{L}\p{P}]", &[&slash], &[&format!("{slash}\u{301}")]);
    for class in [r"\p{C}", r"\p{Format}", r"\p{GCB=Prepend}", r"\p{PCM}", r"[\p{Cf}x]"] {
        accepts(class, &[&format!("{sign}7")], &["7"]);
    }
    accepts(r"\P{Cf}", &[], &[&format!("{sign}7")]);
}

#[test]
fn the_end_of_a_range_fuses_with_nothing() {
    accepts(r"[_\u0300-\u036F]", &["_", "\u{301}", "_\u{301}"], &[]);
    accepts(r"[0-9\u20E3]", &["9", "5\u{20E3}"], &[]);
    accepts(r"[\u0621-\u064A\u200C]+", &["\u{645}\u{200C}\u{631}"], &[]);
    accepts(r"[\u0600a-c]", &["a", "\u{600}"], &[]);
    refuses(r"[a-o\u0308]", ErrorKind::Syntax, r"a-o\u0308", "precomposed");
}

#[test]
fn an_escaped_joiner_fuses_only_before_a_pictograph() {
    accepts(r"[x\u200C\u200Dy]", &["x", "y", "\u{200C}", "\u{200D}"], &[]);
    accepts(r"[x\N{ZERO WIDTH JOINER}]", &["x"], &[]);
    accepts(r"[👩\u200D🚀]", &["👩\u{200D}🚀"], &["👩", "🚀"]);
    accepts("[x\u{200C}]", &["x\u{200C}"], &["x"]);
}

#[test]
fn a_range_may_end_where_nfc_stays_inside_it() {
    accepts(r"[\u2000-\u200A]", &["\u{2000}", "\u{2003}"], &[" "]);
    accepts(r"[\u0915-\u095F\u093C]", &["\u{95F}"], &[]);
    refuses(r"[\uF900-\uFAFF]", ErrorKind::Syntax, r"\uF900-\uFAFF", "(?u)");
    refuses(r"[\u2000-\u2001]", ErrorKind::Syntax, r"\u2000-\u2001", "(?u)");
}
