//! Widths and line breaks. `cargo xtask conformance` has the exhaustive comparisons.

use ucd_tables::width::{self, Ambiguous};
use ucd_tables::{grapheme, line};
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use crate::texts::Texts;

#[test]
fn widths_that_other_libraries_got_wrong() {
    let cases = [
        ("\u{2601}\u{FE0F}", 2),
        ("\u{231A}\u{FE0E}", 1),
        ("x\u{FE0F}", 1),
        ("語\u{FE0E}", 2),
        ("\u{2067}ab\u{2069}", 2),
        ("\u{E04}\u{E48}\u{E33}", 2),
        ("ﾊﾟﾝ", 3),
        ("\u{1112}\u{1161}\u{11AB}", 2),
        ("7\u{FE0F}\u{20E3}", 2),
        ("\u{261D}\u{1F3FD}", 2),
        ("a\u{1F3FD}", 3),
        ("\u{1F3F3}\u{FE0F}\u{200D}\u{1F308}", 2),
        ("🇳🇴🇸🇪", 4),
        ("कि", 2),
    ];
    for (text, columns) in cases {
        assert_eq!((width::of(text), text.width()), (columns, columns), "{text:?}");
    }
}

/// A row for each kind of difference that docs/layout.md lists.
#[test]
fn where_the_peers_differ_the_width_is_as_documented() {
    let cases = [
        ("a\t\r\n\0", 1),
        ("\u{2028}\u{FFF9}", 0),
        ("\u{AD}", 0),
        ("\u{605}\u{D4E}\u{A8FA}", 3),
        ("\u{93E}", 1),
        ("क्षि", 3),
        ("কা", 1),
        ("لا", 2),
        ("\u{17A4}\u{17D8}", 2),
        ("\u{2D7F}", 0),
        ("🇬", 1),
        ("\u{1F590}\u{1F3FB}", 2),
        ("\u{2764}\u{200D}\u{1F525}", 2),
        ("\u{1F21A}\u{FE0E}\u{3297}\u{FE0E}", 4),
        ("\u{2018}\u{FE01}", 1),
    ];
    for (text, columns) in cases {
        assert_eq!(width::of(text), columns, "{text:?}");
    }
    assert_eq!(width::of_with("αя\u{2150}", Ambiguous::Wide), 5);
}

#[test]
fn a_cut_is_the_longest_run_of_whole_clusters_that_fits() {
    let others = ["ExtPict", "EMod", "VS", "ea=W", "ea=A", "ASCII", "GCB=ZWJ", "Emoji"];
    let mut texts = Texts::new(14, &["GCB"], &others);
    for (round, text) in (0..3000).map(|round| (round, texts.next(30))) {
        let ambiguous = if round % 2 == 0 { Ambiguous::Narrow } else { Ambiguous::Wide };
        let measured = |part| (part, width::of_with(part, ambiguous));
        let cuts =
            Vec::from_iter(text.grapheme_indices(true).map(|(at, _)| at).chain([text.len()]));
        let total = width::of_with(&text, ambiguous);
        for &cut in &cuts {
            assert_eq!(measured(&text[..cut]).1 + measured(&text[cut..]).1, total, "{text:?}");
        }
        for limit in [0, 1, total / 2, total.saturating_sub(1), total, usize::MAX] {
            let fits = |&(_, columns): &(&str, usize)| columns <= limit;
            let prefix = cuts.iter().map(|&cut| measured(&text[..cut])).rfind(fits);
            let suffix = cuts.iter().map(|&cut| measured(&text[cut..])).find(fits);
            assert_eq!(Some(width::prefix_with(&text, limit, ambiguous)), prefix, "{text:?}");
            assert_eq!(Some(width::suffix_with(&text, limit, ambiguous)), suffix, "{text:?}");
        }
    }
}

#[test]
fn lines_that_other_libraries_broke_wrongly() {
    for segments in [
        &["\u{26D3}\u{FE0F}\u{200D}\u{1F4A5}"][..],
        &["x-", "ray-42-", "b"],
        &["hy\u{AD}", "phen"],
        &["a ", "-b ", "$(12.50) ", "« c » ", ".5"],
        &["他", "说", "“好”", "的。"],
    ] {
        assert_eq!(Vec::from_iter(line::segments(&segments.concat())), segments);
    }
}

#[test]
fn a_line_may_break_at_the_end_of_a_text_but_not_at_its_start() {
    assert!(!line::is_boundary("a b", 0) && line::is_boundary("a b", 3));
    assert_eq!([2, 3].map(|at| line::previous_boundary("a b", at)), [None, Some(2)]);
    assert!(!line::is_boundary("", 0) && line::breaks("").next().is_none());
}

/// A quadratic implementation would take hours on these texts.
#[test]
fn long_runs_take_linear_time() {
    const COUNT: usize = 100_000;
    let runs = [
        ("(", " ", "a", 1),
        ("$(", "\u{301}", "1", 1),
        ("語”", "\u{301}", "語", 2),
        ("1", ",", "%", 1),
        ("", "1", "", 1),
        ("", "“", "", 1),
        ("", "” ", "", 1),
        ("", "🇬🇷", "", COUNT),
        ("👩", "\u{301}\u{1F3FD}", "", COUNT),
        ("👩", "\u{200D}👩", "", 1),
    ];
    for (start, unit, end, segments) in runs {
        let text = [start, &unit.repeat(COUNT), end].concat();
        assert_eq!(line::breaks(&text).count(), segments, "{unit:?}");
        assert_eq!(line::segments(&text).rev().count(), segments, "{unit:?}");
        let (mut cursor, offsets) = (line::cursor(&text), 0..=text.len());
        let asked = offsets.clone().chain(offsets.rev()).filter(|&at| cursor.is_boundary(at));
        assert_eq!(asked.count(), 2 * segments, "{unit:?}");
        assert_eq!(width::of(&text), grapheme::segments(&text).map(width::of).sum(), "{unit:?}");
    }
}
