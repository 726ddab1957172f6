//! Sets of a hundred rules, tried on each line of a log.

use std::hint::black_box;

use anyhow::Result;
use fastrand::Rng;
use ucd_bench::task::{Amount, Case, check_agreement};
use ucd_regex::{Level, RegexSetBuilder};

use crate::job::{Job, Model};
use crate::kinds::{LOG, NAMES, lines};

const RULES: usize = 100;
/// The size of the peer's DFA cache, about what a set of ours has by default. Its own default is 2 MiB.
const PEER_CACHE: usize = 32 << 20;

/// Templates of rules, in which `%` stands for a name and `#` for a digit.
const FAMILIES: &[(&str, &[&str])] = &[
    ("phrases", &["opened % in %", "GET /%/%", "retry %=#", "at %\\.%", "% % failed"]),
    (
        "fields",
        &[
            r"%=#\d+ ",
            r"for \w+@%\.example",
            r"\[%\.\w+\]",
            r"%\.rs:#\d\)",
            r"/%\?\w+=#",
            r"T#\d:\d\d:#\dZ WARN",
        ],
    ),
    (
        "gaps",
        &[r"WARN .*%@%", r"INFO .*/%/.* #\dms", r"user \S+ opened %.* #\dms$", r"(?i)error.*%"],
    ),
    (
        "anchored",
        &[
            r"^\S+ INFO \[%\.%\]",
            r"^\S+ WARN \[%\] .*%=#",
            r"^\s+at %\.%\(",
            r"^2026-03-#\dT\S+ DEBUG \[%",
        ],
    ),
    ("words", &[r"\b%\b.\b%\b", r"\b#\dms\b", r"\b% in %\b"]),
];

/// Each job has a rule on each line of its pattern.
pub fn jobs() -> Vec<Job> {
    let mut rng = Rng::with_seed(16);
    let log = lines(LOG, &mut rng);
    let all = Vec::from_iter(FAMILIES.iter().flat_map(|(_, templates)| *templates).copied());
    let job = |(name, templates): (&str, &[&str])| {
        let rules = templates.iter().cycle().take(RULES).map(|it| rule(it, &mut rng));
        Job::new(name, Model::Grep, &String::from_iter(rules), &log)
    };
    FAMILIES.iter().copied().chain([("mixed", &all[..])]).map(job).collect()
}

fn rule(template: &str, rng: &mut Rng) -> String {
    let filled = template.chars().chain(['\n']).map(|c| match c {
        '%' => NAMES[rng.usize(..NAMES.len())].into(),
        '#' => rng.char('1'..='5').to_string(),
        c => c.to_string(),
    });
    filled.collect()
}

/// Which rules match each line, and whether any does.
pub fn cases(job: &Job) -> Result<Vec<Case<'_>>> {
    let mut ours = RegexSetBuilder::new(job.pattern.lines());
    let ours = ours.level(Level::Scalar).default_word_boundaries(false).build_linear()?;
    let peer =
        regex::RegexSetBuilder::new(job.pattern.lines()).dfa_size_limit(PEER_CACHE).build()?;
    let lines = || black_box(&job.text).lines();
    check_agreement(
        lines().map(|line| Vec::from_iter(ours.matches(line))),
        lines().map(|line| Vec::from_iter(peer.matches(line))),
    )?;
    let (amount, (our_copy, their_copy)) =
        (Amount::Bytes(job.text.len()), (ours.clone(), peer.clone()));
    Ok(vec![
        Case::new(
            &format!("{}/which", job.name),
            amount,
            move || lines().flat_map(|line| ours.matches(line)).sum::<usize>(),
            move || lines().flat_map(|line| peer.matches(line)).sum::<usize>(),
        ),
        Case::new(
            &format!("{}/any", job.name),
            amount,
            move || lines().filter(|line| our_copy.is_match(line)).count(),
            move || lines().filter(|line| their_copy.is_match(line)).count(),
        ),
    ])
}
