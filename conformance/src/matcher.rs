//! Tests the matcher, at scalar level, against the real PCRE2 on the syntax that they share.
//!
//! The texts avoid what the two define differently on purpose: PCRE2 has one newline character where we
//! have seven.

use std::ops::Range;

use fastrand::Rng;
use ucd_regex::syntax::WarningKind;
use ucd_regex::{Level, Regex, RegexBuilder};
use ucd_test_patterns::Grammar;

use crate::report::Check;
use crate::{parallel, pcre2};

/// The patterns of each family that both engines must accept.
const PATTERNS: usize = 4000;
const TEXTS_PER_PATTERN: usize = 8;
/// PCRE2's match limit, which stops runaway recursion early.
const MATCH_LIMIT: u32 = 100_000;

struct Family {
    title: &'static str,
    grammar: Grammar<'static>,
    /// The pieces that random texts are made of.
    pieces: &'static [&'static str],
}

const PLAIN: Grammar<'static> = Grammar {
    atoms: &["a", "a", "b", "b", "é", ".", "[ab]", "[^a]", r"\w", r"\W"],
    anchors: &["^", r"\z", r"\b", r"\B"],
    openers: &["(", "(?:"],
    suffixes: &["", "", "?"],
};
const WITH_POSSESSIVES: &[&str] = &["", "", "?", "+"];
const LETTERS: &[&str] = &["a", "a", "a", "b", "b", "é", " "];

const FAMILIES: &[Family] = &[
    Family { title: "alternation, repetition and captures", grammar: PLAIN, pieces: LETTERS },
    Family {
        title: "classes, escapes, anchors and options",
        grammar: Grammar {
            atoms: &[
                "k",
                "Σ",
                "😀",
                r"\x{17F}",
                r"\o{141}",
                r"\Qa.\E",
                ".",
                r"\N",
                r"\d",
                r"\D",
                r"\s",
                r"\h",
                r"\V",
                r"\pL",
                r"\P{Nd}",
                r"\p{sc=Greek}",
                "[a-k]",
                "[^σ-ω]",
                "[[:alpha:]1]",
                r"[]\d-]",
                r"\p{Xan}",
            ],
            anchors: &[
                r"\A",
                r"\Z",
                r"\G",
                r"\K",
                "(?m:$)",
                r"(?m:^)(?!\z)",
                "(?i)",
                "(?-i)",
                "(?s)",
                "(?U)",
                "(?n)",
                "(?#c)",
            ],
            openers: &["(", "(?i:", "(?-i:", "(?s:", "(?U:", "(?x: ", "(?|"],
            suffixes: WITH_POSSESSIVES,
        },
        pieces: &[
            "a", "k", "K", "\u{212A}", "s", "σ", "ς", "1", "९", "\u{301}", ".", "-", " ", "\n",
            "😀",
        ],
    },
    Family {
        title: "line ends",
        grammar: Grammar { atoms: &[r"\R", r"\R", r"\r", r"\n", r"\v", "a", r"\s"], ..PLAIN },
        pieces: &["\r", "\n", "\r\n", "\u{85}", "\u{2028}", "a"],
    },
    Family {
        title: "lookaround and atomic groups",
        grammar: Grammar {
            openers: &[
                "(",
                "(?:",
                "(?>",
                "(?=",
                "(?!",
                "(?<=",
                "(?<!",
                "(?<=",
                "(?<!",
                "(*atomic:",
                "(*pla:",
            ],
            suffixes: WITH_POSSESSIVES,
            ..PLAIN
        },
        pieces: LETTERS,
    },
    Family {
        title: "backreferences and conditionals",
        grammar: Grammar {
            atoms: &[
                "a", "b", "é", ".", r"\w", r"\1", r"\1", r"\2", r"\g{-1}", r"(?i:\1)", r"\k<n>",
            ],
            openers: &[
                "(",
                "(",
                "(",
                "(?J)(?<n>",
                "(?|",
                "(?=",
                "(?(1)",
                "(?(2)",
                "(?(<n>)",
                "(?(?=a)",
                "(?(?<!b)",
                "(?(?=(.))",
            ],
            suffixes: WITH_POSSESSIVES,
            ..PLAIN
        },
        pieces: &["a", "a", "b", "A", "é", "É"],
    },
    Family {
        title: "calls and recursion",
        grammar: Grammar {
            atoms: &["a", "a", "b", "b", ".", "(?1)", "(?1)", "(?2)", "(?:a(?R))", "(?-1)", r"\1"],
            openers: &["(", "(", "(a", "(?:", "(?|", "(?>", "(?=", "(?(R)", "(?(R1)", "(?(DEFINE)"],
            ..PLAIN
        },
        pieces: &["a", "b"],
    },
];

type Groups = Option<Vec<Option<Range<usize>>>>;

pub(crate) fn check(seeds: &[u64]) -> Vec<Check> {
    parallel::map(&Vec::from_iter(FAMILIES.iter().zip(1..)), |&(family, number)| {
        let title = format!("the matcher against PCRE2 {}: {}", pcre2::VERSION, family.title);
        let mut check = Check::new(title);
        for seed in seeds {
            compare(&mut check, family, Rng::with_seed(seed << 16 | number));
        }
        check
    })
}

fn compare(check: &mut Check, family: &Family, mut rng: Rng) {
    let (mut patterns, mut unfinished) = (0, 0);
    while patterns < PATTERNS {
        let source = family.grammar.pattern(&mut rng, 2);
        // PCRE2 rejects a reference to a missing group, and a lookbehind of no fixed length.
        let Ok(theirs) = pcre2::Regex::as_oracle(&source, pcre2::UCP) else { continue };
        let mut theirs = theirs.with_match_limit(MATCH_LIMIT);
        patterns += 1;
        let mut builder = RegexBuilder::new(&source);
        builder.level(Level::Scalar).default_word_boundaries(false);
        let is_endless = builder.build().is_ok_and(|regex| may_recurse_for_ever(&regex));
        let ours = match builder.step_limit(if is_endless { 100_000 } else { 50_000_000 }).build() {
            Ok(ours) => ours,
            Err(error) => {
                check.fail(format!("{source}: {error}"));
                continue;
            }
        };
        for _ in 0..TEXTS_PER_PATTERN {
            let text = ucd_test_patterns::text(&mut rng, family.pieces, 8);
            let start =
                text.chars().next().filter(|_| rng.usize(..4) == 0).map_or(0, char::len_utf8);
            let wanted = theirs.find_at(&text, start).map(|found| found.map(|it| it.groups));
            match (our_groups(&ours, &text, start), wanted) {
                (Some(found), Ok(wanted)) => {
                    check.equal(found, wanted, || format!("{source} on {text:?} from {start}"))
                }
                (None, Ok(_)) if !is_endless => {
                    check.fail(format!("{source} on {text:?} exceeds our budget alone"))
                }
                _ => unfinished += 1,
            }
        }
    }
    if unfinished > 0 {
        check.note(format!("{unfinished} searches have no answer, as they reach a limit"));
    }
}

/// Whether we warn that a call can come back to itself with nothing consumed. PCRE2 has rules of its own
/// for ending such a loop, and we run it until the budget is spent.
fn may_recurse_for_ever(regex: &Regex) -> bool {
    regex.warnings().iter().any(|warning| warning.kind() == WarningKind::EmptyRecursion)
}

fn our_groups(regex: &Regex, text: &str, start: usize) -> Option<Groups> {
    let groups = regex.captures_at(text, start).ok()?;
    Some(groups.map(|groups| groups.iter().map(|group| group.map(Range::from)).collect()))
}
