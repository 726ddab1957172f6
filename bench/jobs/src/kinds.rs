//! Jobs of our own, for each kind of pattern on which a Unicode matcher is apt to be slow.

use std::collections::BTreeSet;
use std::fmt::Write;

use fastrand::Rng;

use crate::job::{Job, Model};
use ucd_bench::corpus::Corpus;

const WORDS: usize = 10_000;
const LINES: usize = 4000;
const BASES: usize = 200_000;
/// How many words of prose stand between two that the patterns look for.
const PLANTING_GAP: usize = 400;

pub fn jobs(corpus: &Corpus) -> Vec<Job> {
    let mut rng = Rng::with_seed(12);
    let prose = prose(corpus, &mut rng);
    let (code, log) = (lines(CODE, &mut rng), lines(LOG, &mut rng));
    let words = word_list(&prose, &mut rng);
    let spans = |name, pattern: &str, text: &str| Job::new(name, Model::Spans, pattern, text);
    let on_lines = |name, pattern, text: &str| Job::new(name, Model::GrepCaptures, pattern, text);
    let bounded = format!(r"\b(?:{words})\b");
    // On some jobs the peer is so slow that all of the prose would take it minutes.
    let one_word_in = |step| String::from_iter(prose.split_inclusive(' ').step_by(step));
    let (excerpt, short_excerpt) = (one_word_in(20), one_word_in(100));
    let lengths = Vec::from_iter((5..=14).rev().map(|length| format!(r"(\p{{L}}{{{length}}})")));
    vec![
        spans("words/bare", &words, &prose),
        spans("words/bounded", &bounded, &short_excerpt),
        Job { caseless: true, ..spans("words/caseless", &words, &short_excerpt) },
        Job {
            peer_pattern: Some(bounded.clone()),
            ..spans("words/lookaround", &format!(r"(?<!\w)(?:{words})(?!\w)"), &short_excerpt)
        },
        spans("literals/bases", "[acg]ttgacat|atgtcaa[cgt]", &bases(&mut rng)),
        spans("literals/syllables", "사회보장", &prose),
        spans("inner/name", r"\b\w+\s+Lovelace\s+\w+\b", &prose),
        spans("inner/last-letter", "[a-p][^w-z]{12}z", &prose),
        spans("inner/context", ".{0,60}Lovelace.{0,60}", &prose),
        spans("inner/either-order", "Ada.{0,20}Lovelace|Lovelace.{0,20}Ada", &prose),
        spans("inner/suffix", r"\p{L}+ción", &prose),
        spans("inner/address", r"[\w.+-]+@[\w-]+\.[\w.]+", &log),
        spans("boundary/keywords", r"\b(?:if|else|for|while|match|let|return|struct|fn)\b", &code),
        spans("boundary/numbers", r"\b\d+\b", &code),
        spans("boundary/words", r"\b\w+\b", &prose),
        spans("counted/letters", r"\p{L}{40}", &prose),
        spans("counted/words", r"(?:\w+\W+){8}", &excerpt),
        Job::new("counted/lengths", Model::Captures, &lengths.join("|"), &excerpt),
        on_lines("lines/log", r#"^(\S+) (\w+) \[([^\]]+)\] "([^"]*)" (\d+)ms$"#, &log),
        on_lines("lines/pairs", r"(\w+)=(\S+)", &log),
        on_lines("lines/todo", r"//\s*(TODO|FIXME)(?:\((\w+)\))?:\s*(.*)", &code),
        on_lines("lines/function", r"^\s*(?:pub )?fn (\w+)\(([^)]*)\)", &code),
        Job::new("lines/blank", Model::Grep, "^$", &code),
        Job::new("lines/trailing-space", Model::Grep, r"[ \t]+$", &code),
    ]
}

/// All of the corpus as running text, with a name planted in it here and there.
fn prose(corpus: &Corpus, rng: &mut Rng) -> String {
    let mut prose = String::new();
    for word in corpus.texts.iter().flat_map(|sample| sample.original.split_inclusive(' ')) {
        prose += word;
        if rng.usize(..PLANTING_GAP) == 0 {
            prose += "Ada Lovelace ";
        }
    }
    prose
}

/// A text of four letters, in which no byte is rare.
fn bases(rng: &mut Rng) -> String {
    (0..BASES).map(|_| ['a', 'c', 'g', 't'][rng.usize(..4)]).collect()
}

/// An alternation of words: some from `text`, and the rest made of the halves of two of them.
fn word_list(text: &str, rng: &mut Rng) -> String {
    let is_fit = |word: &&str| (5..=12).contains(&word.chars().count());
    let found = Vec::from_iter(text.split(|c: char| !c.is_alphabetic()).filter(is_fit));
    let mut words = BTreeSet::new();
    for round in (0..WORDS * 10).take_while(|_| !found.is_empty()) {
        let [first, second] = [(); 2].map(|()| found[rng.usize(..found.len())].chars());
        words.insert(match round % 8 {
            0 => first.collect::<String>(),
            _ => first.take(3).chain(second.skip(2)).collect(),
        });
        if words.len() == WORDS {
            break;
        }
    }
    let mut words = Vec::from_iter(words);
    rng.shuffle(&mut words);
    words.join("|")
}

/// Templates of source lines, in which `%` stands for a name and `#` for a number.
const CODE: &[&str] = &[
    "pub fn %(%: &str, %: usize) -> Option<%> {",
    "    let % = self.%.%(#)?;",
    "    if %.len() > # && !% {",
    "        return Err(%::new(\"% is not %\"));",
    "    } else {",
    "    for % in %.iter().skip(#) { ",
    "        %[#] += %.%(%);",
    "    // The % of a % isn't its %, so café stays one word.",
    "    // TODO(%): check the % before the %",
    "    }",
    "}",
    "",
];
pub const LOG: &[&str] = &[
    "2026-03-#T#:#:#Z INFO [%.%] \"GET /%/%?%=# HTTP/1.1\" #ms",
    "2026-03-#T#:#:#Z WARN [%] \"retry %=# for %@%.example\" #ms",
    "2026-03-#T#:#:#Z DEBUG [%] \"user Zoë opened % in %\" #ms",
    "    at %.%(%.rs:#)",
];
pub const NAMES: &[&str] = &[
    "index", "buffer", "format", "entry", "iffy", "letter", "name", "offset", "parent", "queue",
    "record", "size", "table", "value", "width", "x",
];

pub fn lines(templates: &[&str], rng: &mut Rng) -> String {
    let mut text = String::new();
    for _ in 0..LINES {
        for c in templates[rng.usize(..templates.len())].chars().chain(['\n']) {
            match c {
                '%' => text += NAMES[rng.usize(..NAMES.len())],
                '#' => _ = write!(text, "{}", rng.u32(10..60)),
                c => text.push(c),
            }
        }
    }
    text
}
