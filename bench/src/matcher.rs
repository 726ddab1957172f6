//! The matcher beside the engines that people would use in its place.
//!
//! Each side finds both ends of every match, and compiling is not timed.

use std::hint::black_box;
use std::ops::Range;

use anyhow::{Context, Result, ensure};
use icu_normalizer::{ComposingNormalizerBorrowed, DecomposingNormalizerBorrowed};
use memchr::memmem;
use ucd_regex::{Level, Regex, RegexBuilder};
use ucd_tables::grapheme;

use crate::corpus::{Corpus, Sample};
use crate::scanning::digest;
use crate::task::{Amount, Case, Task, check_agreement};

const NFC: ComposingNormalizerBorrowed<'_> = ComposingNormalizerBorrowed::new_nfc();
const NFD: DecomposingNormalizerBorrowed<'_> = DecomposingNormalizerBorrowed::new_nfd();

/// Regular patterns. None has `\b`, which stops the peer's DFA outside ASCII and so would flatter
/// us.
const REGULAR: &[&str] = &[
    r"\w+",
    r"\p{Lu}\p{Ll}+",
    r"\d+",
    r"(?i)human|droit|человек|权利",
    r"\w+\s+\w+[.,]",
    r"(?m)^.{20,}$",
];

const FANCY: &[&str] = &[
    r"\w+(?=[,.])",
    r"(?<=\s)\p{L}+",
    r"(?<!\w)\w{3}(?!\w)",
    r"(?=\w*\d)\w+",
    r"(\w)\1",
    r"\b(\w+)\s+\1\b",
];

/// How many characters stand between the copies of a word that is planted in a text.
const PLANTING_GAP: usize = 1000;

pub fn tasks(corpus: &Corpus) -> Result<Vec<Task<'_>>> {
    Ok(vec![
        Task::new("match-regular", "regex", 0.9, for_each_pair(REGULAR, corpus, regular)?),
        Task::new("match-fancy", "fancy-regex", 1.0, for_each_pair(FANCY, corpus, fancy)?),
        Task::for_each_text(("match-cluster-words", "regex", 1.0), corpus, cluster_words)?,
        Task::for_each_text(("match-canonical", "ICU4X and memchr", 1.0), corpus, canonical)?,
    ])
}

fn for_each_pair<'a>(
    patterns: &[&str],
    corpus: &'a Corpus,
    case: fn(&str, &str, &'a str) -> Result<Case<'a>>,
) -> Result<Vec<Case<'a>>> {
    let pairs = patterns
        .iter()
        .flat_map(|pattern| corpus.texts.iter().map(move |sample| (pattern, sample)));
    let named = |(pattern, sample): (&&str, &'a Sample)| {
        let name = format!("{pattern} on {}", sample.name);
        case(&name, pattern, &sample.text).context(name)
    };
    pairs.map(named).collect()
}

fn spans<'a>(regex: &'a Regex, text: &'a str) -> impl Iterator<Item = Range<usize>> {
    regex.find_iter(black_box(text)).map(|found| found.expect("within the budget").range())
}

fn peer_spans<'a>(regex: &'a regex::Regex, text: &'a str) -> impl Iterator<Item = Range<usize>> {
    regex.find_iter(black_box(text)).map(|found| found.range())
}

fn fancy_spans<'a>(
    regex: &'a fancy_regex::Regex,
    text: &'a str,
) -> impl Iterator<Item = Range<usize>> {
    regex.find_iter(black_box(text)).map(|found| found.expect("within the budget").range())
}

fn sum(spans: impl Iterator<Item = Range<usize>>) -> usize {
    digest(spans.map(|span| span.start + span.end))
}

/// Compiles `pattern` with the options under which it means what it does to the peers.
fn scalar_regex(pattern: &str) -> Result<Regex> {
    Ok(RegexBuilder::new(pattern).level(Level::Scalar).default_word_boundaries(false).build()?)
}

fn regular<'a>(name: &str, pattern: &str, text: &'a str) -> Result<Case<'a>> {
    let (ours, theirs) = (scalar_regex(pattern)?, regex::Regex::new(pattern)?);
    // The peer's only line end is LF.
    let common = text.replace(['\r', '\u{B}', '\u{C}', '\u{85}', '\u{2028}', '\u{2029}'], "");
    check_agreement(spans(&ours, &common), peer_spans(&theirs, &common))?;
    Ok(Case::new(
        name,
        Amount::Bytes(text.len()),
        move || sum(spans(&ours, text)),
        move || sum(peer_spans(&theirs, text)),
    ))
}

fn fancy<'a>(name: &str, pattern: &str, text: &'a str) -> Result<Case<'a>> {
    let ours = scalar_regex(pattern)?;
    // fancy-regex's `seek` prefilter is off by default, and helps on some patterns and hurts on
    // others.
    let mut builder = fancy_regex::RegexBuilder::new(pattern);
    let plain = builder.backtrack_limit(usize::MAX).build()?;
    let seeking = builder.seek(true).seek_filter(|_| true).build()?;
    for theirs in [&plain, &seeking] {
        check_agreement(spans(&ours, text), fancy_spans(theirs, text))?;
    }
    let [plain, seeking] = [plain, seeking].map(|theirs| move || sum(fancy_spans(&theirs, text)));
    Ok(Case::new(name, Amount::Bytes(text.len()), move || sum(spans(&ours, text)), plain)
        .or_theirs(seeking))
}

fn cluster_words(sample: &Sample) -> Result<Case<'_>> {
    let (ours, theirs, text) =
        (Regex::new(r"\w+")?, regex::Regex::new(r"\w+")?, sample.text.as_str());
    // The peer also finds the marks that sit on a space, so it is asked about each cluster's base.
    let bases = |text| {
        String::from_iter(grapheme::segments(text).filter_map(|cluster| cluster.chars().next()))
    };
    check_agreement(
        spans(&ours, text).map(|span| bases(&text[span])),
        theirs.find_iter(&bases(text)).map(|found| found.as_str().into()),
    )?;
    Ok(Case::new(
        &sample.name,
        Amount::Bytes(text.len()),
        move || sum(spans(&ours, text)),
        move || sum(peer_spans(&theirs, text)),
    ))
}

/// A word of the text: the first that has two spellings, if any has.
fn word_of(sample: &Sample) -> Result<String> {
    let finder = Regex::new(r"\p{L}{4,8}")?;
    let words = Vec::from_iter(spans(&finder, &sample.original).map(|span| &sample.original[span]));
    let word =
        words.iter().find(|word| NFC.normalize(word) != NFD.normalize(word)).or(words.first());
    Ok(NFC.normalize(word.context("the text has no word of four letters")?).into())
}

fn canonical(sample: &Sample) -> Result<Case<'_>> {
    let word = word_of(sample)?;
    let spellings = [word.clone(), NFD.normalize(&word).into()];
    let mut text = String::new();
    for (filler, spelling) in sample.characters.chunks(PLANTING_GAP).zip(spellings.iter().cycle()) {
        text.extend(filler);
        text.extend(["\n", spelling, "\n"]);
    }
    let (ours, text) = (Regex::new(&word)?, std::rc::Rc::<str>::from(text));

    let composed = NFC.normalize(&text);
    let is_whole = |&start: &usize| {
        [start, start + word.len()].iter().all(|&at| grapheme::is_boundary(&composed, at))
    };
    let (found, wanted) = (
        spans(&ours, &text).count(),
        memmem::find_iter(composed.as_bytes(), &word).filter(is_whole).count(),
    );
    ensure!(found == wanted, "we find {word} {found} times, and the peer {wanted} times");

    let normalising = |normalise: fn(&str) -> std::borrow::Cow<'_, str>| {
        let (finder, text) =
            (memmem::Finder::new(normalise(&word).as_bytes()).into_owned(), text.clone());
        move || digest(finder.find_iter(normalise(black_box(&text)).as_bytes()))
    };
    let (by_nfc, by_nfd) =
        (normalising(|text| NFC.normalize(text)), normalising(|text| NFD.normalize(text)));
    let (bytes, text) = (text.len(), text.clone());
    Ok(Case::new(&sample.name, Amount::Bytes(bytes), move || sum(spans(&ours, &text)), by_nfc)
        .or_theirs(by_nfd))
}
