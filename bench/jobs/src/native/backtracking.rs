//! Patterns that are not regular, beside PCRE2.

use std::hint::black_box;
use std::ops::Range;

use anyhow::Result;
use pcre2::bytes::RegexBuilder;
use ucd_bench::corpus::Corpus;
use ucd_bench::task::{Amount, Case, check_agreement};
use ucd_regex::Level;

use crate::cases::{LEVELS, builder, ours};
use crate::job::{Job, Model};

const TEXT_BYTES: usize = 106_000;

/// Patterns that read much of the text again from each start.
const REREADING: [(&str, &str); 9] = [
    ("square", r"(.+)\1"),
    ("outside-brackets", r"the(?![^(]*\))"),
    ("doubled-word", r"(\w+)\s+\1"),
    ("word-again-on-line", r"\b(\w+)\b(?=.*\b\1\b)"),
    ("word-again-later", r"(?s)\b(\w{9,})\b(?=.*?\1)"),
    ("before-comma", r"\w+(?=[^.]*,)"),
    ("mirrored", r"(.)(.)(.).*\3\2\1"),
    ("all-of-three", r"(?m)^(?=.*law)(?=.*right)(?!.*State).*$"),
    ("even-commas-follow", r";(?=(?:[^,]*,[^,]*,)*+[^,]*$)"),
];

/// Returns jobs on the corpus's English, or its ASCII, repeated to 106 KB.
pub fn jobs(corpus: &Corpus) -> Vec<Job> {
    let english = corpus.texts.iter().find(|it| ["english", "ascii"].contains(&it.name.as_str()));
    let Some(english) = english else { return Vec::new() };
    let text =
        String::from_iter(english.original.chars().filter(char::is_ascii).cycle().take(TEXT_BYTES));
    Vec::from(REREADING.map(|(name, pattern)| Job::new(name, Model::Spans, pattern, &text)))
}

fn theirs<'a>(peer: &'a pcre2::bytes::Regex, text: &'a str) -> impl Iterator<Item = Range<usize>> {
    let found = peer.find_iter(text.as_bytes()).map(|it| it.expect("within its limits"));
    found.map(|it| it.start()..it.end())
}

fn case<'j>(
    job: &'j Job,
    (level, suffix): (Level, &str),
    peer: pcre2::bytes::Regex,
) -> Result<Case<'j>> {
    let (text, mut found) = (job.text.as_str(), Vec::new());
    let regex = builder(job, level).default_word_boundaries(false).build()?;
    ours(&regex, Model::Spans, &[text], |span| found.push(span));
    check_agreement(found, theirs(&peer, text))?;
    let time_ours = move || {
        let mut sum = 0;
        ours(&regex, Model::Spans, &[black_box(text)], |span| sum ^= span.start + span.end);
        sum
    };
    let time_theirs =
        move || theirs(&peer, black_box(text)).fold(0, |sum, span| sum ^ (span.start + span.end));
    Ok(Case::new(
        &format!("{}{suffix}", job.name),
        Amount::Bytes(text.len()),
        time_ours,
        time_theirs,
    ))
}

fn peer(job: &Job) -> RegexBuilder {
    let mut builder = RegexBuilder::new();
    builder.utf(true).ucp(job.unicode).caseless(job.caseless);
    builder
}

pub fn beside_jit(job: &Job) -> Result<Vec<Case<'_>>> {
    Ok(vec![case(job, (Level::Scalar, ""), peer(job).jit(true).build(&job.pattern)?)?])
}

pub fn beside_interpreter(job: &Job) -> Result<Vec<Case<'_>>> {
    // In UTF mode the pcre2 crate has the rest of the text validated again for each match, which would
    // flatter us. The text is made of ASCII instead, so that the peer can run in its fastest mode.
    let peer = || RegexBuilder::new().build(&job.pattern);
    LEVELS.into_iter().map(|level| case(job, level, peer()?)).collect()
}
