//! Jobs on data that is not text: random bytes, and the executable of this program.

use std::hint::black_box;
use std::ops::Range;
use std::rc::Rc;

use anyhow::{Context, Result};
use fastrand::Rng;
use ucd_bench::task::{Amount, Case, check_agreement};
use ucd_regex::{Level, bytes};

use crate::options::Named;

const BYTES: usize = 1 << 20;

/// Each pattern's name, its text, and our level. At byte level the peer reads it alike.
const PATTERNS: [(&str, &str, Level); 7] = [
    ("literal", r"\xFF\xD8\xFF", Level::Byte),
    ("strings", "[ -~]{8,}", Level::Byte),
    ("signature", r"(?s)\x48\x8B\x05.{4}\x48\x85\xC0", Level::Byte),
    ("signature-with-gaps", r"(?s)\xE8.{4}\x84\xC0.{2,16}\x0F[\x84\x85]", Level::Byte),
    ("literal-by-default", "GLIBC_", Level::Cluster),
    ("strings-by-default", "[ -~]{8,}", Level::Cluster),
    ("words-by-default", r"\p{L}{6,}", Level::Cluster),
];

pub struct Job {
    name: String,
    pattern: &'static str,
    level: Level,
    data: Rc<[u8]>,
}

impl Named for Job {
    fn name(&self) -> &str {
        &self.name
    }
}

pub fn jobs() -> Result<Vec<Job>> {
    let mut random = vec![0; BYTES];
    Rng::with_seed(5).fill(&mut random);
    let program = std::env::current_exe().and_then(std::fs::read);
    let program = program.context("cannot read the executable of this program")?;
    let mut jobs = Vec::new();
    for (kind, data) in [("random", Rc::from(random)), ("executable", Rc::from(program))] {
        jobs.extend(PATTERNS.map(|(name, pattern, level)| Job {
            name: format!("{kind}/{name}"),
            pattern,
            level,
            data: Rc::clone(&data),
        }));
    }
    Ok(jobs)
}

fn ours<'a>(regex: &'a bytes::Regex, data: &'a [u8]) -> impl Iterator<Item = Range<usize>> {
    regex.find_iter(black_box(data)).map(|found| found.expect("the pattern is linear").range())
}

fn theirs<'a>(
    regex: &'a regex::bytes::Regex,
    data: &'a [u8],
) -> impl Iterator<Item = Range<usize>> {
    regex.find_iter(black_box(data)).map(|found| found.range())
}

fn digest(spans: impl Iterator<Item = Range<usize>>) -> usize {
    spans.fold(0, |sum, span| sum ^ (span.start + span.end))
}

pub fn cases(Job { name, pattern, level, data }: &Job) -> Result<Vec<Case<'_>>> {
    let regex = bytes::RegexBuilder::new(pattern).level(*level).build()?;
    let peer = regex::bytes::RegexBuilder::new(pattern).unicode(*level != Level::Byte).build()?;
    // Outside ASCII, the peer knows neither clusters nor the newest letters.
    let is_common = |byte: &u8| *level == Level::Byte || byte.is_ascii();
    let common = Vec::from_iter(data.iter().copied().filter(is_common));
    check_agreement(ours(&regex, &common), theirs(&peer, &common))?;
    Ok(vec![Case::new(
        name,
        Amount::Bytes(data.len()),
        move || digest(ours(&regex, data)),
        move || digest(theirs(&peer, data)),
    )])
}
