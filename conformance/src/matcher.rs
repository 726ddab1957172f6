//! Holds the matcher, at scalar level, against the real PCRE2 on the syntax that they share.
//!
//! The texts avoid what the two define differently on purpose: PCRE2 10.42 leaves marks out of
//! `\w`, and has one newline character where we have seven.

#[path = "../../ucd-regex/tests/suite/grammar.rs"]
mod grammar;

use std::ops::Range;

use anyhow::{Context, Result};
use fastrand::Rng;
use grammar::Grammar;
use ucd_regex::{Level, Regex, RegexBuilder};

use crate::reader::Source;
use crate::report::Check;

/// The patterns of each family that both engines must accept.
const PATTERNS: usize = 4000;
const TEXTS_PER_PATTERN: usize = 8;
/// More than this in one family would be a difference of meaning, and not a rare fault of PCRE2.
const MOST_DISPUTED: usize = 10;

/// Turns off shortcuts that have had faults, and makes runaway recursion stop soon. The empty group
/// stops 10.42 from taking `(?(?=a)b|^){0}c` to be anchored.
const PCRE2_PREFIX: &str = "(*NO_START_OPT)(*NO_AUTO_POSSESS)(*LIMIT_MATCH=100000)(?:|(?!))";

struct Family {
    title: &'static str,
    grammar: Grammar<'static>,
    /// What texts are made of.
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
        pieces: &["a", "k", "K", "\u{212A}", "s", "σ", "ς", "1", "९", ".", "-", " ", "\n", "😀"],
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
            // 10.42 does not backtrack into `(?R)`, though it does into other calls, as Perl and we do.
            atoms: &[
                "a",
                "a",
                "b",
                "b",
                ".",
                "(?1)",
                "(?1)",
                "(?2)",
                "(?:a(?>(?R)))",
                "(?-1)",
                r"\1",
            ],
            openers: &["(", "(", "(a", "(?:", "(?|", "(?>", "(?=", "(?(R)", "(?(R1)", "(?(DEFINE)"],
            ..PLAIN
        },
        pieces: &["a", "b"],
    },
];

type Groups = Option<Vec<Option<Range<usize>>>>;

pub(crate) fn check(_: &Source) -> Result<Vec<Check>> {
    let version = linked_version()?;
    let check = |(family, seed): (&Family, u64)| {
        let title = format!("the matcher against PCRE2 {version}: {}", family.title);
        compare(Check::new(title), family, Rng::with_seed(seed))
    };
    Ok(FAMILIES.iter().zip(1..).map(check).collect())
}

/// Asks the library itself, since `pcre2::version` tells only what the bindings were made from.
fn linked_version() -> Result<String> {
    let is_linked = |version: &String| {
        pcre2::bytes::Regex::new(&format!("(?(VERSION={version})|(?!))"))
            .is_ok_and(|regex| regex.is_match(b"").unwrap_or(false))
    };
    (10..100)
        .map(|minor| format!("10.{minor}"))
        .find(is_linked)
        .context("the linked PCRE2 is no release of version 10; install libpcre2-dev")
}

/// PCRE2 has two matchers, which share only its parser.
#[derive(Clone, Copy, PartialEq)]
enum Pcre2Matcher {
    Interpreter,
    Jit,
}

impl Pcre2Matcher {
    fn compile(self, source: &str) -> Option<pcre2::bytes::Regex> {
        let mut builder = pcre2::bytes::RegexBuilder::new();
        builder.ucp(true).utf(true).jit(self == Self::Jit);
        builder.build(&format!("{PCRE2_PREFIX}{source}")).ok()
    }
}

fn compare(mut check: Check, family: &Family, mut rng: Rng) -> Check {
    let (mut patterns, mut unfinished, mut disputed) = (0, 0, 0);
    while patterns < PATTERNS {
        let source = family.grammar.pattern(&mut rng, 2);
        // PCRE2 refuses a reference to a missing group, and a lookbehind of no fixed length.
        let Some(theirs) = Pcre2Matcher::Interpreter.compile(&source) else { continue };
        patterns += 1;
        let ours = match RegexBuilder::new(&source)
            .level(Level::Scalar)
            .default_word_boundaries(false)
            .step_limit(if has_call(&source) { 100_000 } else { 50_000_000 })
            .build()
        {
            Ok(ours) => ours,
            Err(error) => {
                check.fail(format!("{source}: {error}"));
                continue;
            }
        };
        for _ in 0..TEXTS_PER_PATTERN {
            let text = grammar::text(&mut rng, family.pieces, 8);
            let start =
                text.chars().next().filter(|_| rng.usize(..4) == 0).map_or(0, char::len_utf8);
            let by_jit = || their_groups(&Pcre2Matcher::Jit.compile(&source)?, &text, start);
            match (our_groups(&ours, &text, start), their_groups(&theirs, &text, start)) {
                // The interpreter of 10.42 can report a capture that was made inside a call, such as
                // group 2 of `((a)){0}(?1)(b)`. Its JIT and 10.46 do not.
                (Some(found), Some(wanted))
                    if found != wanted
                        && has_call(&source)
                        && by_jit().as_ref() == Some(&found) =>
                {
                    disputed += 1;
                }
                (Some(found), Some(wanted)) => {
                    check.equal(found, wanted, || format!("{source} on {text:?} from {start}"))
                }
                (None, Some(_)) if !has_call(&source) => {
                    check.fail(format!("{source} on {text:?} exceeds our budget alone"))
                }
                _ => unfinished += 1,
            }
        }
    }
    if unfinished > 0 {
        check.note(format!(
            "{unfinished} searches were not compared, since an engine reached its limit"
        ));
    }
    if disputed > 0 {
        check.note(format!(
            "on {disputed} searches PCRE2's interpreter differs from its JIT, and we answer as the JIT"
        ));
    }
    check.expect(disputed <= MOST_DISPUTED, || "PCRE2 differs from itself too often".into());
    check.expect(unfinished < PATTERNS * TEXTS_PER_PATTERN / 2, || {
        "most searches were not compared".into()
    });
    check
}

/// Recursion that consumes nothing may be endless for one engine and not for the other.
fn has_call(source: &str) -> bool {
    ["(?1)", "(?2)", "(?-1)", "(?R)"].iter().any(|call| source.contains(call))
}

fn our_groups(regex: &Regex, text: &str, start: usize) -> Option<Groups> {
    let groups = regex.captures_at(text, start).ok()?;
    Some(groups.map(|groups| groups.iter().map(|group| group.map(Range::from)).collect()))
}

fn their_groups(regex: &pcre2::bytes::Regex, text: &str, start: usize) -> Option<Groups> {
    let mut groups = regex.capture_locations();
    let found = regex.captures_read_at(&mut groups, text.as_bytes(), start).ok()?;
    Some(found.map(|_| {
        (0..groups.len()).map(|number| groups.get(number).map(|(start, end)| start..end)).collect()
    }))
}
