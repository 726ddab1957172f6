//! Forces each strategy in turn, and tests it against the plain backtracker on seeded patterns.

use std::ops::Range;

use fastrand::Rng;
use ucd_syntax::limits::SizeBudget;
use ucd_test_patterns::Grammar;

use super::plan::Matcher;
use super::{Engine, Searcher, Series, Strategy, compile_wildcard};
use crate::backtrack::Memoize;
use crate::{Goal, Limits, SearchError};

type Groups = Vec<Option<Range<usize>>>;

/// Marks, CR LF, emoji, a Prepend, and punctuation that UAX #29 keeps inside a word.
#[rustfmt::skip]
const PIECES: &[&str] = &[
    "a", "a", "a", "b", "b", "ab", "e", "E", "K", "\u{212A}", "é", "\u{301}", "\u{323}", "1", " ",
    " ", "'", ".", "\r", "\n", "\r\n", "🇫", "😀", "\u{200D}", "👩\u{200D}🚀", "\u{D4E}", "я", "語",
];

#[rustfmt::skip]
const REGULAR: Grammar<'static> = Grammar {
    atoms: &[
        "a", "a", "b", "b", "ab", "e", "k", "é", r"\u{301}", "😀", "🇫", " ", ".", r"\w", r"\w",
        r"\W", r"\d", r"\s", "[a-z]", "[ab]", "[^a]", "[^é]", r"[a-z\pM]", r"\R", r"\r", r"\n",
        r"(?:\r?\n)", r"[b\q{ab|aba|}]", "(?s:.)",
    ],
    anchors: &[
        "^", "$", "(?m:^)", "(?m:$)", r"\b", r"\b", r"\B", r"(?-w:\b)", r"\b{start}", r"\b{end}",
        r"\b{s}", r"\b{lb}", r"\y", r"\Y", r"\Z", r"\K", r"\G",
    ],
    openers: &["(", "(", "(?:", "(?:", "(?|", "(?i:", "(?U:"],
    suffixes: &["", "", "?"],
};

/// Multiplies `usual` by `UCD_REGEX_ROUNDS`, if that is set for a longer run.
fn rounds(usual: usize) -> usize {
    std::env::var("UCD_REGEX_ROUNDS").map_or(1, |times| times.parse().unwrap()) * usual
}

fn try_engine(source: &str, strategy: Strategy, steps: u64) -> Option<Engine> {
    let limits = Limits { steps: Some(steps), ..Limits::default() };
    let budget = &mut SizeBudget::new(limits.size);
    let options = ucd_syntax::ast::Options::default().for_bytes();
    let tree = ucd_syntax::lower::pattern(source, options, budget, compile_wildcard);
    Some(Engine::with_strategy(tree.ok()?, strategy, limits, budget).unwrap())
}

pub(super) fn engine(source: &str, strategy: Strategy) -> Engine {
    try_engine(source, strategy, u64::MAX).unwrap()
}

fn groups(searcher: &Searcher<'_, '_>, span: Range<usize>) -> Groups {
    [Some(span)].into_iter().chain(searcher.groups().iter()).collect()
}

/// The answer to every kind of search.
#[derive(Debug, PartialEq)]
struct Answers {
    exists: bool,
    ends: Vec<usize>,
    spans: Vec<Range<usize>>,
    captures: Vec<Groups>,
    from_the_middle: Option<Range<usize>>,
    whole: Option<Groups>,
}

fn each<T>(
    engine: &Engine,
    text: &[u8],
    goal: Goal,
    read: fn(&Searcher<'_, '_>, Range<usize>) -> T,
) -> Result<Vec<T>, SearchError> {
    let mut series = Series::new(engine, text);
    std::iter::from_fn(|| Some(series.next(goal)?.map(|span| read(series.searcher(), span))))
        .collect()
}

fn answers(engine: &Engine, text: &[u8]) -> Result<Answers, SearchError> {
    let first = |start, goal| {
        let mut searcher = Searcher::new(engine, text);
        Ok::<_, SearchError>(
            searcher.search_at(start, goal)?.map(|span| (span.clone(), groups(&searcher, span))),
        )
    };
    Ok(Answers {
        exists: first(0, Goal::Existence)?.is_some(),
        ends: each(engine, text, Goal::End, |_, span| span.end)?,
        spans: each(engine, text, Goal::Span, |_, span| span)?,
        captures: each(engine, text, Goal::Captures, groups)?,
        from_the_middle: first(text.len() / 2, Goal::Span)?.map(|(span, _)| span),
        whole: first(0, Goal::WholeText)?.map(|(_, groups)| groups),
    })
}

/// Compares the strategies on patterns from `make`, at both levels. Returns how many of the
/// patterns satisfy `counts`, so that a test can check that it exercised the matcher it meant to.
fn compare(
    seed: u64,
    patterns: usize,
    mut make: impl FnMut(&mut Rng) -> String,
    counts: fn(&Engine) -> bool,
) -> usize {
    let (mut rng, mut counted) = (Rng::with_seed(seed), 0);
    for round in 0..rounds(patterns) {
        let source = ["", "(?u)", "(?i)", "(?u-w)"][round % 4].to_owned() + &make(&mut rng);
        // A few patterns take exponential time in the plain backtracker.
        let Some(plain) = try_engine(&source, Strategy::Plain, 50_000) else { continue };
        let engines = Strategy::ALL.map(|strategy| engine(&source, strategy));
        counted += usize::from(counts(&engines[0]));
        // The last text has runs that are long enough for the vector scans.
        for (most_pieces, longest_run) in [(3, 1), (6, 1), (8, 1), (12, 1), (40, 1), (8, 50)] {
            let count = rng.usize(2..PIECES.len());
            let pieces = rng.choose_multiple(PIECES, count).into_iter();
            let runs = Vec::from_iter(pieces.map(|piece| piece.repeat(rng.usize(1..=longest_run))));
            let runs = Vec::from_iter(runs.iter().map(String::as_str));
            let mut text = ucd_test_patterns::text(&mut rng, &runs, most_pieces).into_bytes();
            // A third of the texts are damaged.
            for _ in 0..rng.usize(..6).saturating_sub(3) {
                text.insert(rng.usize(..=text.len()), rng.choice(*b"\xFF\x81\xCC\xF0").unwrap());
            }
            let Ok(wanted) = answers(&plain, &text) else { continue };
            for (engine, strategy) in engines.iter().zip(Strategy::ALL) {
                if strategy == Strategy::Plain {
                    continue;
                }
                let found = answers(engine, &text);
                assert_eq!(
                    found.as_ref(),
                    Ok(&wanted),
                    "{strategy:?}: {source} on {}",
                    text.escape_ascii()
                );
            }
        }
    }
    counted
}

#[test]
fn the_plan_names_the_matchers_that_a_pattern_gets() {
    use Strategy::*;
    for (source, strategy, wanted) in [
        ("(?u)Holmes", Automatic, "literal search, DFA over bytes, backtracker or Pike VM"),
        (
            r"\w+@example",
            Automatic,
            "fingerprint prefilter, DFA over clusters, backtracker or Pike VM",
        ),
        (r"(?u)\w+\z", Automatic, "reverse DFA over scalars, backtracker or Pike VM"),
        (r"(?u)[0-9]+(?=\w\w)", Automatic, "byte set prefilter, memoizing backtracker"),
        (r"(\w)\1", Automatic, "backtracker"),
        ("a(*PRUNE)b", Dfa, "backtracker"),
        ("Holmes", Plain, "backtracker"),
        ("Holmes", PikeVm, "Pike VM"),
        ("Holmes", Dfa, "DFA over clusters, backtracker or Pike VM"),
    ] {
        let engine = engine(source, strategy);
        assert_eq!(engine.plan().to_string(), wanted, "{source}");
        assert_eq!(format!("{engine:?}"), format!("Engine({wanted})"));
    }
}

#[test]
fn strategies_agree_on_regular_patterns() {
    let by_dfa = compare(1, 1200, |rng| REGULAR.pattern(rng, 2), |engine| engine.dfa.is_some());
    assert!(by_dfa > 1000, "{by_dfa}");
}

#[test]
fn strategies_agree_on_lookaround_and_possessive_loops_of_one_class() {
    #[rustfmt::skip]
    let anchors = &[
        "$", r"(?=\w)", r"(?!\S)", r"(?<!\w)", "(?<=^|a)", r"(?=\s|$)", "(?!b)", "(?<=[ab])",
        "(?![ab])", r"(?>\s*)", r"\w++", ".{1,2}+",
    ];
    let possessive = Grammar { anchors, suffixes: &["", "?", "+", "+"], ..REGULAR };
    let by_dfa = compare(2, 800, |rng| possessive.pattern(rng, 1), |engine| engine.dfa.is_some());
    assert!(by_dfa > 400, "{by_dfa}");
}

#[test]
fn strategies_agree_where_the_levels_are_mixed() {
    let mixed = Grammar {
        atoms: &[
            "a", "e", "é", r"\u{301}", ".", r"\w", "[^é]", r"\X", r"\O", r"\R", r"\r", r"\n", "🇫",
        ],
        openers: &["(", "(?:", "(?u:", "(?X:", "(?i:"],
        ..REGULAR
    };
    let without_dfa = compare(3, 800, |rng| mixed.pattern(rng, 2), |engine| engine.dfa.is_none());
    assert!(without_dfa > 200, "{without_dfa}");
}

#[test]
fn strategies_agree_where_the_dfa_need_not_decode() {
    let atoms = &["a", "b", "ab", " ", "[ab]", "[a-z]", r"\n", r"(?W:\w)"];
    let anchors = &["^", "$", r"\G", r"\K", r"(?W-w:\b)", r"(?W-w:\B)", "(?<!a)", "(?!b)"];
    let ascii = Grammar { atoms, anchors, openers: &["(", "(?:"], ..REGULAR };
    let reads_bytes = |engine: &Engine| {
        engine.dfa.as_ref().is_some_and(|dfa| dfa.level == ucd_syntax::Level::Byte)
    };
    let by_bytes = compare(13, 300, |rng| format!("(?u-i){}", ascii.pattern(rng, 2)), reads_bytes);
    assert!(by_bytes > 100, "{by_bytes}");
}

#[test]
fn strategies_agree_at_byte_level() {
    #[rustfmt::skip]
    let atoms = &[
        "a", "b", "ab", "k", ".", r"\w", r"\W", "[^a]", r"\xCC", r"\x81", r"[\x80-\xFF]", r"\C",
        r"\R",
    ];
    let alone = Grammar { atoms, ..REGULAR };
    let at_byte_level = |engine: &Engine| engine.dfa.is_some() && engine.program.splits_scalars;
    let by_dfa = compare(11, 400, |rng| format!("(?b){}", alone.pattern(rng, 2)), at_byte_level);
    assert!(by_dfa > 200, "{by_dfa}");

    let atoms = &["a", "é", ".", r"\w", r"\W", r"\x81", r"\C", r"\X", r"\O"];
    let mixed = Grammar {
        atoms,
        openers: &["(", "(?b:", "(?b:", "(?u:", "(?X:", "(?<=", "(?!"],
        ..REGULAR
    };
    let make =
        |rng: &mut Rng| rng.choice(["", "(?b)"]).unwrap().to_owned() + &mixed.pattern(rng, 2);
    let splitting = compare(12, 600, make, |engine| engine.program.splits_scalars);
    assert!(splitting > 300, "{splitting}");
}

#[test]
fn strategies_agree_on_lookaround_and_atomic_groups() {
    let openers =
        &["(", "(", "(?:", "(?u:", "(?=", "(?!", "(?<=", "(?<!", "(?>", "(?(?=a)", "(?(?<!b)"];
    let atoms = &["a", "a", "b", "ab", ".", r"\w", r"\W", "[ab]", "é"];
    let grammar = Grammar { atoms, openers, suffixes: &["", "", "?", "+"], ..REGULAR };
    let memoizes = |engine: &Engine| engine.matcher == Matcher::Backtracker(Memoize::OnceSlow);
    let memoizing = compare(4, 1200, |rng| grammar.pattern(rng, 3), memoizes);
    assert!(memoizing > 400, "{memoizing}");
}

#[test]
fn strategies_agree_on_backreferences_and_calls() {
    let atoms = &["a", "b", "ab", " ", ".", r"\w", r"\W", r"\1", r"\1", "(?1)", "é"];
    let grammar = Grammar { atoms, openers: &["(", "(?:", "(?>", "(?(1)", "(?="], ..REGULAR };
    let pattern =
        |rng: &mut Rng| format!("({}){}", REGULAR.pattern(rng, 0), grammar.pattern(rng, 2));
    let not_linear = compare(5, 600, pattern, |engine| !engine.is_linear);
    assert!(not_linear > 250, "{not_linear}");
}

#[test]
fn strategies_agree_on_lists_of_words() {
    let letters =
        ["a", "a", "b", "b", "e", "E", "k", "é", "e\u{301}", "1", " ", "я", "(?i:a)", "[ab]", "b?"];
    let frames =
        ["@", "@", r"\b(@)\b", r"(?<!\w)(?:@)(?!\w)", r"\w+(?:@)", "(?<=@).", ".{0,3}(@)$"];
    let pattern = |rng: &mut Rng| {
        let words = (0..rng.usize(1..12))
            .map(|_| ucd_test_patterns::text(rng, &letters, 3) + letters[rng.usize(..8)]);
        let words = Vec::from_iter(words).join("|");
        frames[rng.usize(..frames.len())].replace('@', &words)
    };
    let filtered =
        compare(6, 800, pattern, |engine| engine.starts.prefilter(&engine.program, &[]).is_some());
    assert!(filtered > 150, "{filtered}");
}

/// Long texts reach the vector scans' blocks, the prefilters that are kept for long texts, the search for
/// a word's usual spelling, and the decoder's batches.
#[test]
fn strategies_agree_on_long_texts_with_many_spellings() {
    #[rustfmt::skip]
    let atoms = &[
        "사회", "보", "장", "ấ", "ng", "क्ष", "ि", "k", "é", r"\w", r"\p{L}", r"\p{L}{3,}", "[ -~]{4}",
        "[a-z]{3}", r"\d", " ", ".",
    ];
    #[rustfmt::skip]
    let pieces = [
        "사회", "사회", "보장", "\u{1109}\u{1161}", "보\u{110C}\u{1161}\u{11BC}", "자\u{11BC}", "ấ", "a\u{302}\u{301}",
        "ng", "ng", "क्ष", "कि", "\u{212A}", "k", "e\u{301}", "\u{D4E}", "٣", "1", " ", " ", "\r\n",
    ];
    let grammar =
        Grammar { atoms, anchors: &["(?m:^)", r"(?<=ng)"], openers: &["(", "(?:"], ..REGULAR };
    let mut rng = Rng::with_seed(24);
    for round in 0..rounds(150) {
        let body = match round % 3 {
            0 => ucd_test_patterns::text(&mut rng, &atoms[..9], 2) + atoms[rng.usize(..4)],
            _ => grammar.pattern(&mut rng, round % 2),
        };
        let source = ["", "", "(?i)", "(?u)"][round % 4].to_owned() + &body;
        let Some(plain) = try_engine(&source, Strategy::Plain, 2_000_000) else { continue };
        // Some texts have the rarer pieces only now and then.
        let filler = ["", "그리고 그 ", "the other one, "][rng.usize(..3)];
        let piece = |_| {
            filler.repeat(rng.usize(..12))
                + pieces[rng.usize(..pieces.len())]
                + pieces[rng.usize(..3)]
        };
        let mut text = String::from_iter((0..if filler.is_empty() { 500 } else { 70 }).map(piece))
            .into_bytes();
        text.insert(rng.usize(..text.len()), 0xE1);
        let Ok(wanted) = answers(&plain, &text) else { continue };
        for strategy in [Strategy::Automatic, Strategy::Prefiltered, Strategy::Dfa] {
            let found = answers(&engine(&source, strategy), &text);
            assert!(
                found.as_ref() == Ok(&wanted),
                "{strategy:?}: {source} on {}",
                String::from_utf8_lossy(&text)
            );
        }
    }
}

#[test]
fn the_dfa_tells_apart_more_characters_than_its_rows_have_columns() {
    let words =
        Vec::from_iter(('一'..).take(600).zip('丁'..).map(|(a, b)| String::from_iter([a, b])));
    let mut rng = Rng::with_seed(7);
    let text = ucd_test_patterns::text(
        &mut rng,
        &Vec::from_iter(words.iter().map(|word| &word[..3])),
        900,
    ) + &words.concat();
    for level in ["(?u)", "(?X)"] {
        let source = format!(r"{level}.?(?:{})", words.join("|"));
        let [plain, dfa] = [Strategy::Plain, Strategy::Dfa]
            .map(|it| answers(&engine(&source, it), text.as_bytes()));
        assert!(plain.as_ref().is_ok_and(|plain| plain.spans.len() >= 300) && plain == dfa);
    }
}

#[test]
fn the_dfa_does_not_take_the_head_of_a_long_cluster_for_one_that_it_knows() {
    // Each cluster comes after all that it begins with, and their lengths pass every limit of the tables.
    let mut clusters = Vec::new();
    for (base, count) in ["a", "я"].into_iter().flat_map(|it| (0..12).map(move |n| (it, n))) {
        let head = base.to_owned() + &"\u{301}".repeat(count);
        clusters.extend(["", "\u{20D7}", "\u{E0061}"].map(|last| head.clone() + last));
    }
    let text = clusters.concat().repeat(2);
    let found = each(&engine(".", Strategy::Dfa), text.as_bytes(), Goal::Span, |_, span| span);
    let found = Vec::from_iter(found.unwrap().into_iter().map(|span| &text[span]));
    assert_eq!(found, [&clusters[..], &clusters[..]].concat());
}

#[test]
fn the_pike_vm_finds_more_groups_than_one_pass_holds() {
    let (engine, text) = (engine(&"(.)".repeat(1000), Strategy::PikeVm), "é".repeat(1000));
    let wanted = std::iter::once(0..2000).chain((0..1000).map(|index| index * 2..index * 2 + 2));
    assert_eq!(
        each(&engine, text.as_bytes(), Goal::Captures, groups),
        Ok(vec![wanted.map(Some).collect()])
    );
}

/// The steps that a search takes. Counting them, and not time, cannot be flaky.
fn steps(engine: &Engine, text: &str, goal: Goal, wanted: Option<Range<usize>>) -> u64 {
    let mut searcher = Searcher::new(engine, text);
    assert_eq!(searcher.search_at(0, goal), Ok(wanted));
    u64::MAX - searcher.steps_left()
}

#[test]
fn the_pike_vm_tracks_groups_from_one_start_only() {
    let engine = engine(&"([a-z])".repeat(1000), Strategy::PikeVm);
    let text = "q\u{301}a".repeat(500) + &"a".repeat(999);
    let steps = |goal| steps(&engine, &text, goal, Some(text.len() - 1000..text.len()));
    assert_eq!(steps(Goal::Captures), steps(Goal::Span));
}

#[test]
fn ten_times_the_text_takes_ten_times_the_steps() {
    let cases = [
        ("(a*)*b", "a"),
        (r"[a-z]+@$x", "aé"),
        ("(é|é+)+b", "e\u{301}"),
        (r"(\w+\s?)+!", "word "),
        (r"(?u)(\w*\b)*!", "a.a"),
        (r"(?u)(?:\O*(?X:[a-z]))*!", "\u{301}"),
        (r"(?:\O\X?)+!", "🇫"),
        (r"(?:.*\y)+!", "🇫"),
        // These are not linear, and rely on memoized failures or cached runs.
        ("(?=aa)(a+)*b", "a"),
        ("(?=aa)(a+?)*b", "a"),
        (r"^(?=.*@)(\w+\s?)+$", "word "),
        ("(?:(?>a|b)|a|(?!bb)a)*c", "a"),
        (r"(?:a*(?<!bb))*c", "a"),
        (r"(\w+) \1", "0f"),
    ];
    for (source, piece) in cases {
        // No prefilter may answer for the matcher.
        let engine = Engine { dfa: None, ..engine(source, Strategy::Dfa) };
        let [short, long] = [2_000, 20_000]
            .map(|count| steps(&engine, &(piece.repeat(count) + "@"), Goal::Captures, None));
        assert!(long <= short * 13, "{source} took {short} steps, then {long}");
    }
}

#[test]
fn strategies_agree_on_the_word_boundary_of_java() {
    let java = |source: &str, strategy| {
        let limits = Limits { steps: Some(u64::MAX), ..Limits::default() };
        let budget = &mut SizeBudget::new(limits.size);
        let notation = ucd_syntax::read::Notation::new(ucd_syntax::Syntax::Java, "");
        let tree = ucd_syntax::read::pattern(source, notation, budget, compile_wildcard);
        Engine::with_strategy(tree.unwrap(), strategy, limits, budget).unwrap()
    };
    let atoms = &["a", "a", " ", "[ab]", r"\w", ".", r"\p{Mn}"];
    let grammar = Grammar { atoms, anchors: &[r"\b", r"\B"], openers: &["(", "(?:"], ..REGULAR };
    let pieces = ["a", "a", " ", "_", "é", "𐐀", "\u{301}", "\u{301}", "\u{1D167}"];
    let mut rng = Rng::with_seed(14);
    for _ in 0..rounds(300) {
        let source = grammar.pattern(&mut rng, 1);
        let (plain, engines) =
            (java(&source, Strategy::Plain), Strategy::ALL.map(|it| java(&source, it)));
        for _ in 0..6 {
            let text = ucd_test_patterns::text(&mut rng, &pieces, 12);
            let wanted = answers(&plain, text.as_bytes()).unwrap();
            for engine in &engines {
                assert_eq!(
                    answers(engine, text.as_bytes()).unwrap(),
                    wanted,
                    "{engine:?}: {source} on {text:?}"
                );
            }
        }
    }
    let steps_for = |marks| {
        let text = format!("a{}", "\u{301}".repeat(marks));
        steps(&java(r".\b.", Strategy::Plain), &text, Goal::Span, None)
    };
    assert!(steps_for(10_000) <= 11 * steps_for(1000));
}

/// The expected spans follow from canonical equivalence: U+095B is U+091C U+093C, and a nukta and a virama
/// can come in either order.
#[test]
fn a_long_conjunct_is_a_literal_in_each_of_its_spellings() {
    let engine = engine("\u{95B}\u{94D}त्रों", Strategy::Automatic);
    assert_eq!(engine.plan().prefilter, Some(crate::prefilter::NeedleKind::Whole));
    for start in ["\u{95B}\u{94D}", "\u{91C}\u{93C}\u{94D}", "\u{91C}\u{94D}\u{93C}"] {
        let word = format!("{start}त्रों");
        // The first two lie inside longer clusters.
        let text = format!("{word}\u{903} क्{word} {word}");
        let last = text.len() - word.len()..text.len();
        assert_eq!(answers(&engine, text.as_bytes()).unwrap().spans, [last]);
    }
}

#[test]
fn a_prefilter_that_was_fitted_to_one_text_finds_every_spelling_in_another() {
    let spellings = ["lập", "la\u{323}\u{302}p", "la\u{302}\u{323}p", "lâ\u{323}p"];
    let texts = spellings.map(|word| format!("{word} la\u{301} đi lúc ").repeat(500));
    for first in &texts {
        let engine = engine("lập", Strategy::Automatic);
        for text in [first].into_iter().chain(&texts) {
            assert_eq!(answers(&engine, text.as_bytes()).unwrap().spans.len(), 500);
        }
    }
}
