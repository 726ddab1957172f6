//! The rows that count bytes of the heap, as the C allocator reports them for both sides.

use std::collections::BTreeSet;
use std::hint::black_box;
use std::path::Path;

use anyhow::Result;
use ucd_bench::corpus::Corpus;
use ucd_bench::report::{Detail, Row};
use ucd_bench::task::check_agreement;
use ucd_regex::RegexSetBuilder;

use super::regset::RegSet;
use crate::cases::LEVELS;
use crate::options::Options;
use crate::recorded;

const WORDS: usize = 1000;
const PATTERNS: usize = 3600;

/// Returns the bytes that are allocated now, or `None` if this allocator cannot say.
fn in_use() -> Option<usize> {
    #[cfg(target_env = "gnu")]
    {
        // SAFETY: the function only reads the allocator's counters.
        let counters = unsafe { libc::mallinfo2() };
        Some(counters.uordblks + counters.hblkhd)
    }
    #[cfg(not(target_env = "gnu"))]
    None
}

/// Returns the bytes that the result of `make` holds.
fn held<T>(make: impl FnOnce() -> Result<T>) -> Result<usize> {
    let count =
        || in_use().ok_or_else(|| anyhow::anyhow!("the memory rows need the GNU C library"));
    let before = count()?;
    let value = black_box(make()?);
    let bytes = count()?.saturating_sub(before);
    drop(value);
    Ok(bytes)
}

/// Makes a row from each case's name, our bytes and the peer's. Ours may be `allowed` times as many.
fn row(id: &'static str, peer: &'static str, allowed: f64, cases: &[(&str, usize, usize)]) -> Row {
    let ratio = |&(_, ours, theirs): &(&str, usize, usize)| allowed * theirs as f64 / ours as f64;
    let worst = cases.iter().min_by(|left, right| ratio(left).total_cmp(&ratio(right)));
    let worst = worst.expect("each row has a case");
    let figures = [worst.1, worst.2].map(|bytes| format!("{} KB", bytes / 1000));
    let details = cases.iter().map(|it| Detail { name: it.0.trim().into(), ratio: ratio(it) });
    Row { details: details.collect(), ..Row::within_budget(id, peer, ratio(worst), figures) }
}

/// A set of a thousand words of the corpus, after it has searched each line of their texts.
pub fn of_sets(options: &Options, corpus: &Corpus) -> Result<Option<Row>> {
    if !options.picks("memory-set", "") {
        return Ok(None);
    }
    let text = String::from_iter(corpus.texts.iter().map(|sample| sample.original.as_str()));
    let is_fit = |word: &&str| word.len() >= 4 && word.bytes().all(|it| it.is_ascii_alphabetic());
    let words = BTreeSet::from_iter(text.split_whitespace().filter(is_fit));
    let suffixed = ["", "s", "ed", "ly"]
        .into_iter()
        .flat_map(|suffix| words.iter().map(move |word| format!("{word}{suffix}")));
    let words = Vec::from_iter(suffixed.take(WORDS));
    let lines = || text.lines().filter(|line| line.is_ascii());
    let mut wanted = Vec::with_capacity(text.len());
    let theirs = held(|| {
        let set = regex::RegexSet::new(&words)?;
        wanted.extend(lines().flat_map(|line| set.matches(line)));
        Ok(set)
    })?;
    let mut cases = Vec::new();
    for (level, name) in LEVELS {
        let used = || {
            let set = RegexSetBuilder::new(&words).level(level).build_linear()?;
            check_agreement(lines().flat_map(|line| set.matches(line)), wanted.iter().copied())?;
            Ok(set)
        };
        // The first run builds the tables that a process keeps for all its patterns.
        used()?;
        cases.push((name, held(used)?, theirs));
    }
    Ok(Some(row("memory-set", "twice regex", 2.0, &cases)))
}

/// Highlighting patterns, each compiled by itself and then run on its texts a hundred times over.
pub fn of_many(options: &Options, path: &Path) -> Result<Option<Row>> {
    if !options.picks("memory-many", "") {
        return Ok(None);
    }
    let all = recorded::read(path)?;
    let patterns = || all.iter().step_by((all.len() / PATTERNS).max(1)).take(PATTERNS);
    let ours = held(|| {
        let used = patterns().map(|it| {
            let regex = it.builder.build()?;
            for text in it.texts.iter().cycle().take(it.texts.len() * 100) {
                regex.captures(text)?;
            }
            Ok(regex)
        });
        used.collect::<Result<Vec<_>>>()
    })?;
    let theirs = held(|| {
        let used = patterns().map(|it| {
            let mut set = RegSet::new(std::slice::from_ref(&it.pattern))?;
            it.texts.iter().for_each(|text| _ = set.find_at(text, 0));
            Ok(set)
        });
        used.collect::<Result<Vec<_>>>()
    })?;
    Ok(Some(row("memory-many", "1.5 times Oniguruma", 1.5, &[("", ours, theirs)])))
}
