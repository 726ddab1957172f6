//! Tests searches of invalid UTF-8 against the regex crate, and against a search of the same text as a `str`.

use std::ops::Range;

use fastrand::Rng;
use ucd_regex::bytes::{Regex, RegexBuilder};
use ucd_regex::{CalloutAction, ErrorKind, Level, Syntax};
use ucd_test_patterns::Grammar;

use crate::rounds;

#[track_caller]
fn finds(pattern: &str, text: &[u8], wanted: &[&[u8]]) {
    let regex = Regex::new(pattern).unwrap_or_else(|error| panic!("{pattern}: {error}"));
    let found = Vec::from_iter(regex.find_iter(text).map(|found| found.unwrap().as_bytes()));
    assert_eq!(found, wanted, "{pattern} on {}", text.escape_ascii());
}

#[test]
fn each_maximal_ill_formed_subpart_is_one_character() {
    // Table 3-11 of the Unicode Standard: four truncated sequences, and then a letter.
    let text = b"\xE1\x80\xE2\xF0\x91\x92\xF1\xBFA";
    for pattern in ["", "(?u)", r"\y"] {
        let regex = Regex::new(pattern).unwrap();
        let starts = Vec::from_iter(regex.find_iter(text).map(|found| found.unwrap().start()));
        assert_eq!(starts, [0, 2, 3, 6, 8, 9], "{pattern}");
    }
    assert_eq!(Regex::new("").unwrap().find_at(text, 4).unwrap().unwrap().start(), 6);
}

#[test]
fn an_ill_formed_unit_is_in_no_class() {
    let overlong_and_so_on: [&[u8]; 8] = [
        b"\xC0\xAF",
        b"\xC1\xA1",
        b"\xE0\x81\xA1",
        b"\xF0\x80\x81\xA1",
        b"\xF0\x84\xB8\xAD",
        b"\xED\xA0\x80",
        b"\xF4\x90\x80\x80",
        b"\xF8\x9F\x98\x80",
    ];
    for class in ["(?s).", "[^x]", r"\X", r"\O", r"\p{Any}", r"[\w\W]", r"(?u)[^x]", r"(?u)\P{Nd}"]
    {
        for bad in overlong_and_so_on {
            // What each would spell comes first, so that the matcher has already met it.
            let good = ["/", "a", "中", "😀", "\u{FFFD}"].map(str::as_bytes);
            finds(class, &[&good.concat()[..], bad].concat(), &good);
        }
    }
    finds(r"\u{FFFD}", b"\xFF", &[]);
}

#[test]
fn boundaries_take_an_ill_formed_unit_for_a_replacement_character() {
    // A mark joins it, and so does a Prepend before it. The cluster is then in no class.
    finds("(?s).+", b"a\xFF\xCC\x81b", &[b"a", b"b"]);
    finds("(?s).+", b"ab\xD8\x80\xFFc", &[b"ab", b"c"]);
    finds(r"(?u)\pM", b"\xFF\xCC\x81", &[b"\xCC\x81"]);
    finds(r"\b\w+\b", b"caf\xE9 ol\xE9s", &[b"caf", b"ol", b"s"]);
}

#[test]
fn byte_level_matches_raw_bytes() {
    finds(r"(?b)\xE9+", b"\xC3\xA9\xE9\xE9", &[b"\xE9\xE9"]);
    finds(r"(?b)\xA9", "é".as_bytes(), &[b"\xA9"]);
    finds(r"(?b)é", b"\xE9\xC3\xA9", &["é".as_bytes()]);
    finds(r"(?b)[^a]", "aé".as_bytes(), &[b"\xC3", b"\xA9"]);
    finds(r"(?b)\w+|[[:punct:]]", "café¡!".as_bytes(), &[b"caf", b"!"]);
    finds(r"(?b).+", b"a\x85\xE2\x80\xA8\nb", &[b"a\x85\xE2\x80\xA8", b"b"]);
    finds(r"(?bi)k|[\xE9]", b"K\xE2\x84\xAA\xC9", &[b"K"]);
    finds(r"(?bi)(\C)\1", b"aA\xE9\xC9\xFF\xFF", &[b"aA", b"\xFF\xFF"]);
    finds(r"(?b:\xFF)\w+", b"\xFFe\xCC\x81", &[b"\xFFe\xCC\x81"]);
    finds(r"(?b)(?u)\xE9", "é".as_bytes(), &["é".as_bytes()]);
    finds(r"\C", "é".as_bytes(), &[b"\xC3"]);
    finds(r"\C\C", "é中".as_bytes(), &["é".as_bytes(), b"\xE4\xB8"]);
    finds(r"(?u)(?<=(\C)é)a", "中éa".as_bytes(), &[b"a"]);
}

#[test]
fn byte_level_rejects_what_is_not_a_byte() {
    for (pattern, blamed) in
        [(r"(?b)[aé]", "é"), (r"(?b)\x{100}", r"\x{100}"), (r"(?b)\pL", r"\pL")]
    {
        let error = Regex::new(pattern).unwrap_err();
        assert_eq!(&pattern[error.span()], blamed);
        assert!(error.message().contains("(?u:"), "{error}");
    }
}

#[test]
fn on_a_str_what_could_split_a_scalar_is_an_error_that_points_here() {
    let builder = ucd_regex::RegexBuilder::new;
    for error in [
        builder(r"a\C").build(),
        builder("(?b)a").build(),
        builder("a").level(Level::Byte).build(),
        builder(r"\C").syntax(Syntax::Pcre2).build(),
        builder("(?-u).").syntax(Syntax::Rust).build(),
        builder(r"(?-u)\xFF").syntax(Syntax::Rust).build(),
        builder("[^a]").syntax(Syntax::Rust).level(Level::Byte).build(),
    ]
    .map(Result::unwrap_err)
    {
        assert_eq!(error.kind(), ErrorKind::Unsupported, "{error}");
        assert!(error.message().contains("ucd_regex::bytes"), "{error}");
    }
}

#[test]
fn pcre2_has_its_code_unit_whatever_options_are_reset() {
    let regex = RegexBuilder::new(r"(?^)a\C").syntax(Syntax::Pcre2).build().unwrap();
    assert_eq!(regex.find("aé".as_bytes()).unwrap().unwrap().as_bytes(), b"a\xC3");
}

#[test]
fn a_callout_sees_the_bytes() {
    let is_even = |callout: &ucd_regex::bytes::Callout<'_>| match callout.captures()[1][0] % 2 {
        0 => CalloutAction::Continue,
        _ => CalloutAction::Fail,
    };
    let regex = RegexBuilder::new(r"(?b)(.)(?C)").callout(is_even).build().unwrap();
    assert_eq!(regex.find(b"\xFF\xFE").unwrap().unwrap().start(), 1);
}

#[test]
fn a_huge_cluster_is_checked_once() {
    // Were each of its scalars to check the rest, this would read a hundred thousand million bytes.
    let prepends = [&"\u{600}".repeat(300_000).into_bytes()[..], b"\xFF"].concat();
    finds(r"(?u)(?X:\X)!", &[&prepends[..], b"!"].concat(), &[]);
    finds(r"(?u)^.*(?X:[^é\w])!!", format!("e{}!a!", "\u{301}".repeat(300_000)).as_bytes(), &[]);
}

const WELL_FORMED: &[&str] = &["a", "a", "b", "k", "K", "1", " ", "\n", "é", "\u{301}", "中", "😀"];
const ILL_FORMED: &[&[u8]] = &[b"\xFF", b"\xC3", b"\xA9", b"\xE4\xB8", b"\xF0\x9F", b"\xED\xA0"];

fn text(rng: &mut Rng, longest: usize) -> Vec<u8> {
    let piece = |rng: &mut Rng| match rng.u8(..4) {
        0 => rng.choice(ILL_FORMED).unwrap(),
        _ => rng.choice(WELL_FORMED).unwrap().as_bytes(),
    };
    (0..rng.usize(..=longest)).flat_map(|_| piece(rng)).copied().collect()
}

/// The regex crate takes a word character followed by a stray continuation byte for one character.
fn has_stray_continuation(text: &[u8]) -> bool {
    text.utf8_chunks().any(|chunk| matches!(chunk.invalid(), [0x80..=0xBF, ..]))
}

#[test]
fn the_rust_syntax_finds_what_the_regex_crate_does() {
    let grammar = Grammar {
        atoms: &[
            "a",
            "b",
            "k",
            "é",
            ".",
            r"\w",
            r"\W",
            r"\S",
            "[^a]",
            r"\xFF",
            r"\xA9",
            r"[\x80-\xC3]",
            "[[:^alpha:]]",
            "(?s:.)",
        ],
        anchors: &["^", "$", "(?m:$)", r"\b", r"\B", r"\<", r"\b{start-half}", r"\b{end-half}"],
        openers: &["(", "(?:", "(?-u:", "(?-u:", "(?u:", "(?i:"],
        suffixes: &["", "", "?"],
    };
    let (mut rng, mut compared) = (Rng::with_seed(21), 0);
    for round in 0..rounds(500) {
        let pattern = ["", "(?-u)"][round as usize % 2].to_owned() + &grammar.pattern(&mut rng, 2);
        let ours = RegexBuilder::new(&pattern).syntax(Syntax::Rust).build_linear();
        let Ok(theirs) = regex::bytes::Regex::new(&pattern) else {
            assert!(ours.is_err(), "{pattern}");
            continue;
        };
        let ours = ours.unwrap_or_else(|error| panic!("{pattern}: {error}"));
        for _ in 0..12 {
            let text = text(&mut rng, 8);
            if has_stray_continuation(&text)
                && [r"\b", r"\B", r"\<"].iter().any(|it| pattern.contains(it))
            {
                continue;
            }
            let found = ours
                .captures(&text)
                .map(|it| Vec::from_iter(it.iter().map(|it| Some(it?.range()))));
            let wanted = theirs
                .captures(&text)
                .map(|it| Vec::from_iter(it.iter().map(|it| Some(it?.range()))));
            // The crate drops a group that is repeated no times from the end of its list.
            let found = found.map(|groups| groups[..theirs.captures_len()].to_vec());
            assert_eq!(found, wanted, "{pattern} on {}", text.escape_ascii());
            compared += 1;
        }
    }
    assert!(compared > 4000, "{compared}");
}

/// `text` with a private-use character, which is like U+FFFD to every boundary, in place of each
/// ill-formed unit. The list has the offset in `text` of each offset in that.
fn with_stand_ins(text: &[u8]) -> (String, Vec<usize>) {
    let (mut replaced, mut offsets, mut at) = (String::new(), Vec::new(), 0);
    for chunk in text.utf8_chunks() {
        replaced += chunk.valid();
        offsets.extend(at..at + chunk.valid().len());
        at += chunk.valid().len();
        if !chunk.invalid().is_empty() {
            replaced.push('\u{E000}');
            offsets.extend([at; 3]);
            at += chunk.invalid().len();
        }
    }
    offsets.push(at);
    (replaced, offsets)
}

#[test]
fn ill_formed_units_act_as_a_character_that_the_pattern_never_takes() {
    let grammar = Grammar {
        atoms: &["a", "b", "é", "中", r"\u{301}", r"\w", r"\s", r"[^a\p{Co}]", r"\P{Co}", r"\1"],
        anchors: &["^", "$", r"\b", r"\B", r"\y", r"\Y", r"\b{s}", r"(?-w:\b)"],
        openers: &["(", "(?:", "(?u:", "(?i:", "(?=", "(?<!", "(?>"],
        suffixes: &["", "", "?", "+"],
    };
    let (mut rng, mut compared) = (Rng::with_seed(22), 0);
    for round in 0..rounds(500) {
        let pattern = ["", "(?u)"][round as usize % 2].to_owned() + &grammar.pattern(&mut rng, 2);
        let Ok(on_str) = ucd_regex::Regex::new(&pattern) else { continue };
        let on_bytes = Regex::new(&pattern).unwrap();
        for longest in [4, 8, 8, 60] {
            let text = text(&mut rng, longest);
            let (replaced, offsets) = with_stand_ins(&text);
            let placed = |span: Range<usize>| offsets[span.start]..offsets[span.end];
            let wanted = on_str.find_iter(&replaced).map(|it| it.map(|it| placed(it.range())));
            let Ok(wanted) = wanted.collect::<Result<Vec<_>, _>>() else { continue };
            let found = Vec::from_iter(on_bytes.find_iter(&text).map(|it| it.unwrap().range()));
            assert_eq!(found, wanted, "{pattern} on {}", text.escape_ascii());
            compared += 1;
        }
    }
    assert!(compared > 1000, "{compared}");
}
