//! Input that is too large, or made to do harm.

use serde_json::Value;

use crate::run::{piped, ucd};

#[test]
fn past_a_limit_comes_a_short_error() {
    let long = |count| format!("[{}]", "a".repeat(count));
    for (arguments, input, reason) in [
        (&["split"][..], "a".repeat((256 << 20) + 1), "256 MiB"),
        (&["set", "-"], long(4 << 20), "4 MiB"),
        (&["set", "-"], long(1 << 20), "1 MiB"),
        (&["set", "-"], format!("{}a{}", "[".repeat(9999), "]".repeat(9999)), "250"),
        (&["set", "-"], "x".repeat(500_000), "unknown"),
    ] {
        let run = piped(arguments, input);
        run.assert_fails(2, reason);
        assert!(run.errors.len() < 2000, "{} bytes", run.errors.len());
    }
}

#[test]
fn one_huge_cluster_is_abridged_and_pads_no_other_row() {
    let text = format!("a{}{}", "\u{301}".repeat(200_000), "b".repeat(1000));
    let table = piped(&["split"], &text).text();
    assert!(table.len() < 200_000 && table.contains("… (400001 bytes in all)"));
    assert_eq!(piped(&["split", "--json"], &text).object()["segments"][0], text[..400_001]);
}

#[test]
fn a_long_list_of_wrong_names_stops_suggesting() {
    let objects = piped(&["name", "-", "--json"], "snowmann\n".repeat(120)).objects();
    let suggests = |object: &&Value| object["error"].as_str().unwrap().contains("SNOWMAN");
    assert_eq!((objects.len(), objects.iter().filter(suggests).count()), (120, 100));
}

#[test]
fn nothing_that_a_terminal_obeys_is_printed() {
    let harmful = "\x1B[2J\r\x08\x7F\u{9B}\u{85}\u{202E}\u{2067}\u{200F}\u{61C}\u{2028}\x07\x0B\t";
    let class = format!("[\\q{{{harmful}}}{}]", harmful.replace('[', ""));
    for arguments in [
        &["char", harmful][..],
        &["char", harmful, "--all"],
        &["char", "a", "-p", harmful],
        &["char", "--file", harmful],
        &["set", &class],
        &["set", harmful],
        &["compare", &class, "Cc", "--list"],
        &["name", harmful],
        &["search", harmful],
        &["props", harmful],
        &["split", harmful],
        &["split", "--by", harmful],
        &["match", "(?s)(.+)", harmful],
        &["match", harmful, ""],
        &["match", "a", "--file", harmful, "--file", harmful],
        &["match", r"(?s).*\r", &format!("{harmful}\r\n")],
        &["replace", "a", &format!("${{{harmful}}}"), "a"],
        &[harmful],
    ] {
        for run in [ucd(arguments), ucd(&[arguments, &["--json"]].concat())] {
            let printed = run.out + &run.errors;
            let obeyed = printed.chars().find(|&c| !c.is_ascii_graphic() && harmful.contains(c));
            assert!(!printed.is_empty());
            assert_eq!(obeyed, None, "{arguments:?}");
        }
    }
}

#[test]
fn random_queries_never_crash_a_batch() {
    const PIECES: [&str; 24] = [
        "[", "]", r"\", "p{", "}", "(?i)", "(?", "(?x)", " ", "^", "-", "&&", "sc=", "Greek", "é",
        "\u{301}", "😀", r"\q{", r"\N{", "U+", "/", ":", "\x1B", "#",
    ];
    let mut random = fastrand::Rng::with_seed(7);
    let mut query = || -> String {
        let pieces = (0..random.usize(1..8)).map(|_| PIECES[random.usize(..PIECES.len())]);
        pieces.collect()
    };
    for (verb, count) in [("set", 2000), ("name", 60)] {
        let queries: Vec<_> =
            (0..count).map(|_| query()).filter(|q| !q.trim().is_empty()).collect();
        let run = piped(&[verb, "-", "--json"], queries.join("\n"));
        let inputs: Vec<_> =
            run.objects().iter_mut().map(|object| object["input"].take()).collect();
        assert_eq!(inputs, queries);
    }
}
