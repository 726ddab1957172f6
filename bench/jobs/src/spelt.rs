//! Jobs on the languages whose characters have several spellings, or several scalars.

use std::collections::BTreeSet;

use fastrand::Rng;
use ucd_bench::corpus::Corpus;
use ucd_tables::grapheme;

use crate::job::{Job, Model};

/// The names of their texts in a corpus that is read, and in the seeded one.
const LANGUAGES: [&str; 5] = ["korean", "hindi", "vietnamese_nfd", "hangul", "devanagari"];
/// Single words are timed one by one, since each has bytes of another frequency.
const SINGLE_WORDS: usize = 3;

pub fn jobs(corpus: &Corpus) -> Vec<Job> {
    let (mut rng, mut jobs) = (Rng::with_seed(24), Vec::new());
    for sample in corpus.texts.iter().filter(|sample| LANGUAGES.contains(&sample.name.as_str())) {
        let is_fit = |word: &&str| {
            let has_punctuation = word.contains(|c: char| c.is_ascii() && !c.is_ascii_alphabetic());
            !word.is_ascii() && !has_punctuation && grapheme::segments(word).count() >= 3
        };
        let words = BTreeSet::from_iter(sample.original.split_whitespace().filter(is_fit));
        let mut words = Vec::from_iter(words);
        rng.shuffle(&mut words);
        let mut add = |kind: &str, pattern: &str| {
            let name = format!("{}/{kind}", sample.name);
            jobs.push(Job::new(&name, Model::Spans, pattern, &sample.original));
        };
        for (number, word) in (1..).zip(words.iter().take(SINGLE_WORDS)) {
            add(&format!("word-{number}"), word);
        }
        add("ten-words", &words[words.len().saturating_sub(10)..].join("|"));
        add("word-characters", r"\w+");
        add("long-words", r"\p{L}{5,}");
    }
    jobs
}
