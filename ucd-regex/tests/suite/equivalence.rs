//! Seeded properties of cluster level.

use fastrand::Rng;
use ucd_regex::{CharClass, Regex, RegexBuilder};
use ucd_tables::{Class, grapheme};
use ucd_test_patterns::Grammar;
use unicode_normalization::UnicodeNormalization;

use crate::{regex, set};

/// A composite or a base, and a few marks.
fn random_cluster(rng: &mut Rng, composites: &[char], marks: &[char]) -> String {
    let base = if rng.bool() {
        rng.choice(composites)
    } else {
        rng.choice(&['a', 'K', '5', '=', 'α', 'ι', '가', 'क', '\u{301}'])
    };
    let common = ['\u{301}', '\u{323}', '\u{307}', '\u{338}', '\u{345}', '\u{93C}', '\u{344}'];
    let marks = (0..rng.usize(..3))
        .map(|_| *if rng.bool() { rng.choice(marks) } else { rng.choice(&common) }.unwrap());
    [*base.unwrap()].into_iter().chain(marks).collect()
}

fn scalars(class: &str) -> Vec<char> {
    set(class).char_ranges().flatten().collect()
}

#[test]
fn equivalent_clusters_get_the_same_answer_from_a_class() {
    let members = [
        r"\w",
        r"\d",
        r"\s",
        r"\p{Lu}",
        r"\p{Ll}",
        r"\p{M}",
        r"\p{Sm}",
        r"\p{Greek}",
        r"\p{sc=Han}",
        r"\P{Latin}",
        r"\p{inBasicLatin}",
        r"\p{Age=1.1}",
        r"\p{dt=Canonical}",
        r"\p{ccc=230}",
        r"\p{hst=LV}",
        "[:xdigit:]",
        "[a-z]",
        "[À-ž]",
        "[가-낗]",
        "[^ά-ῼ]",
        "[é]",
        "[K;]",
        "[a\u{323}\u{301}]",
        r"[\q{\u{958}|≠}]",
    ];
    let (composites, marks) = (
        scalars(r"[\p{dt=Canonical}--\u{AC80}-\u{D7A3}]"),
        scalars(r"[\P{ccc=0}&&\p{GCB=Extend}]"),
    );
    let (mut rng, mut answers) = (Rng::with_seed(4), [0; 2]);
    for _ in 0..300 {
        let [left, right] = [(); 2].map(|()| rng.choice(members).unwrap());
        let [options, negation, operator] =
            [&["", "(?i)"][..], &["", "^"], &["", "&&", "--", "~~"]]
                .map(|list| *rng.choice(list).unwrap());
        let source = format!("{options}[{negation}{left}{operator}{right}]");
        let (class, regex) = (CharClass::new(&source).unwrap(), regex(&source));
        for _ in 0..200 {
            let cluster = random_cluster(&mut rng, &composites, &marks);
            let answer = class.matches_cluster(&cluster).unwrap();
            answers[usize::from(answer)] += 1;
            for spelling in [cluster.nfc().collect(), cluster.nfd().collect(), cluster.clone()] {
                assert_eq!(
                    class.matches_cluster(&spelling),
                    Ok(answer),
                    "{source} on {spelling:?} and {cluster:?}"
                );
                assert_eq!(
                    regex.is_match(&spelling),
                    Ok(answer),
                    "pattern {source} on {spelling:?}"
                );
            }
        }
    }
    assert!(answers.iter().all(|&count| count > 10_000), "{answers:?}");
}

#[test]
fn a_property_tests_a_cluster_as_the_tables_do() {
    let (composites, marks) =
        (scalars(r"\p{dt=Canonical}"), scalars(r"[\P{ccc=0}&&\p{GCB=Extend}]"));
    let mut rng = Rng::with_seed(5);
    let mut clusters: Vec<_> =
        (0..2000).map(|_| random_cluster(&mut rng, &composites, &marks)).collect();
    clusters.extend(
        ["\r\n", "😀", "😀\u{301}", "😀\u{FE0F}", "🇫🇷", "🇫", "1\u{FE0F}\u{20E3}", "☺", "☺\u{FE0F}"]
            .map(String::from),
    );
    for query in [
        "word",
        "Nd",
        "^Nd",
        "ASCII",
        "^ASCII",
        "Hex_Digit",
        "Sm",
        "space",
        "inHangulJamo",
        "Any",
        "RGI_Emoji",
        "Basic_Emoji",
    ] {
        let (class, regex) = (Class::resolve(query).unwrap(), regex(&format!(r"\p{{{query}}}")));
        for cluster in &clusters {
            assert_eq!(
                regex.is_match(cluster),
                Ok(class.matches_cluster(cluster)),
                "{query} on {cluster:?}"
            );
        }
    }
}

#[test]
fn a_literal_finds_every_spelling_of_every_composite() {
    for c in scalars(r"[\p{dt=Canonical}--\u{AC80}-\u{D7A3}]") {
        let spellings = [c.to_string(), c.nfc().collect(), c.nfd().collect()];
        let text = format!("\n{}\n", spellings.join("\n"));
        for options in ["", "(?i)"] {
            assert_eq!(
                regex(&format!("{options}{c}")).find_iter(&text).flatten().count(),
                3,
                "{options}{c:?}"
            );
        }
    }
}

/// The groups of every match, as numbers of clusters. `None` if the budget ran out.
fn cluster_spans(regex: &Regex, text: &str) -> Option<Vec<Vec<Option<[usize; 2]>>>> {
    let count = |at: usize| {
        assert!(
            text.is_empty() || grapheme::is_boundary(text, at),
            "{regex} splits {text:?} at {at}"
        );
        grapheme::segments(&text[..at]).count()
    };
    let spans = |groups: ucd_regex::Captures<'_>| {
        groups
            .iter()
            .map(|group| group.map(|group| [group.start(), group.end()].map(count)))
            .collect()
    };
    regex.captures_iter(text).map(|groups| groups.ok().map(spans)).collect()
}

fn quick(pattern: &str) -> Option<Regex> {
    RegexBuilder::new(pattern).step_limit(100_000).build().ok()
}

#[test]
fn composed_and_decomposed_texts_give_equivalent_matches() {
    let grammar = Grammar {
        atoms: &[
            "e",
            "é",
            "ệ",
            "ệ",
            "각",
            "Å",
            "≠",
            ".",
            r"\w",
            r"\W",
            r"\X",
            "[a-z]",
            "[à-ỹ]",
            r"\p{Lu}",
            r"\P{Sm}",
            r"\1",
            r"[\q{éé|e}]",
        ],
        anchors: &["^", "$", r"\b", r"\B", r"(?-w:\b)", r"\y", r"\b{s}", r"\K"],
        openers: &["(", "(", "(?:", "(?i:", "(?=", "(?!", "(?<=", "(?<!", "(?>", "(*sr:"],
        suffixes: &["", "", "?", "+"],
    };
    let pieces = [
        "e", "E", "é", "É", "ệ", "\u{302}", "\u{323}", "\u{301}", "가", "\u{11A8}", "\u{212B}",
        "å", "=", "\u{338}", "й", " ", ". ", "'",
    ];
    let (mut rng, mut matches) = (Rng::with_seed(6), 0);
    for _ in 0..1500 {
        let source = grammar.pattern(&mut rng, 2);
        let Some((regex, decomposed)) = quick(&source)
            .zip(quick(&source.replace("[à-ỹ]", r"[\xE0-\u1EF9]").nfd().collect::<String>()))
        else {
            continue;
        };
        for _ in 0..6 {
            let text = ucd_test_patterns::text(&mut rng, &pieces, 8);
            let Some(wanted) = cluster_spans(&regex, &text) else { continue };
            matches += wanted.len();
            for (regex, spelling) in [
                (&regex, text.nfd().collect::<String>()),
                (&regex, text.nfc().collect()),
                (&decomposed, text.clone()),
            ] {
                assert_eq!(
                    cluster_spans(regex, &spelling).as_ref(),
                    Some(&wanted),
                    "{regex} on {spelling:?} and {text:?}"
                );
            }
        }
    }
    assert!(matches > 10_000, "{matches}");
}

/// The oracle is scalar level, which is tested against PCRE2: each cluster is replaced by one letter.
#[test]
fn clusters_behave_as_scalars_do() {
    let letters = Grammar {
        atoms: &["a", "b", "c", "d", "(?s:.)", "[ab]", "[^ab]", r"[ac]", "[^ac]", r"\1", "(?1)"],
        anchors: &["^", "$", r"\G", r"\K"],
        openers: &["(", "(", "(?:", "(?=", "(?!", "(?<=", "(?<!", "(?>", "(?(1)", "(?(?=)"],
        suffixes: &["", "", "?", "+"],
    };
    let clusters = Grammar {
        atoms: &[
            "e",
            "🇫🇷",
            "é",
            r"(?:\r\n)",
            r"\X",
            "[e🇫🇷]",
            "[^e🇫🇷]",
            r"\w",
            r"\W",
            r"\1",
            "(?1)",
        ],
        ..letters
    };
    let mut matches = 0;
    for seed in 0..3000 {
        let pattern = |grammar: &Grammar<'_>| grammar.pattern(&mut Rng::with_seed(seed), 2);
        let Some((oracle, regex)) =
            quick(&format!("(?u){}", pattern(&letters))).zip(quick(&pattern(&clusters)))
        else {
            continue;
        };
        for seed in seed * 8..seed * 8 + 8 {
            let text = |pieces| ucd_test_patterns::text(&mut Rng::with_seed(!seed), pieces, 7);
            let (plain, text) =
                (text(&["a", "b", "c", "c", "d"]), text(&["e", "🇫🇷", "é", "e\u{301}", "\r\n"]));
            if let Some((wanted, found)) =
                cluster_spans(&oracle, &plain).zip(cluster_spans(&regex, &text))
            {
                assert_eq!(found, wanted, "{regex} on {text:?}, and {oracle} on {plain:?}");
                matches += wanted.len();
            }
        }
    }
    assert!(matches > 10_000, "{matches}");
}

/// A leading call hides the start of a pattern from every shortcut, and from regex-automata.
#[test]
fn shortcuts_to_the_start_of_a_match_change_nothing() {
    let heads = [
        r"\w+",
        r"\W+",
        r"\w*",
        r"\b(\w{2,})",
        "[a-z]+",
        r"[^,]++",
        r"\p{L}+",
        ".+",
        "(?<=, )",
        "(?<=aa)",
        "(?<=é)",
        "éa",
        "(?i)Éa|,,",
        r"\X+",
    ];
    let tails = ["", "", "", ",", "(?=[,@])", r"\u{301}", "@+a", r"\d", "a", r"(?<!a),", "$"];
    let long = ["a".repeat(70), "é".repeat(40), " ".repeat(70)];
    let mut pieces = vec![
        "a",
        "a",
        "é",
        "e\u{301}",
        "\u{301}",
        ",",
        ", ",
        "@",
        "1",
        " ",
        "\r\n",
        "\u{600}",
        "🇫",
        "\u{200D}😀",
    ];
    pieces.extend(long.iter().map(String::as_str));
    let mut rng = Rng::with_seed(10);
    for level in ["(?X)", "(?u)"] {
        for source in heads.iter().flat_map(|head| tails.map(|tail| format!("{head}{tail}"))) {
            let (quick, plain) = (
                regex(&format!("{level}{source}")),
                regex(&format!("{level}(?&x)(?:{source})(?<x>)")),
            );
            for _ in 0..25 {
                let text = ucd_test_patterns::text(&mut rng, &pieces, 24);
                let [found, wanted] = [&quick, &plain].map(|regex| {
                    Vec::from_iter(regex.find_iter(&text).map(|found| found.unwrap().range()))
                });
                assert_eq!(found, wanted, "{quick} on {text:?}");
                assert_eq!(quick.find_iter(&text).count(), wanted.len(), "{quick} on {text:?}");
            }
        }
    }
}
