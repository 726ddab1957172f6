//! Explains a search that found nothing, if it would have found something in most other engines.
//!
//! The native syntax has two defaults that surprise: a character is a grapheme cluster, and `\b` is
//! the word boundary of UAX #29. So the start of the input is searched again under `(?u-w)`, which
//! turns both off. If that matches, each is turned off alone, to learn which stood in the way.
//!
//! Nobody asked for this work, so it is bounded in text, memory and time, and whatever goes wrong
//! with it only costs the hint.

use std::ops::Range;
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use ucd_regex::{Level, RegexBuilder, Syntax};
use ucd_tables::{CategoryGroup, grapheme};

use crate::arguments::MatchOptions;
use crate::{pattern, visible};

const SAMPLE_BYTES: usize = 1 << 20;
/// For the compiled pattern, and again for backtracking.
const MEMORY_BYTES: usize = 4 << 20;
const STEPS: u64 = 20_000_000;
/// A linear pattern is held to no budget of steps, and a large one can still be slow.
const PATIENCE: Duration = Duration::from_secs(1);
/// How many characters of a match or a cluster are quoted.
const QUOTED_CHARACTERS: usize = 40;

/// The first texts or lines that were searched.
#[derive(Debug, Default)]
pub(super) struct Sample {
    excerpts: Vec<Excerpt>,
    bytes: usize,
}

#[derive(Debug)]
struct Excerpt {
    text: String,
    /// Whether the real text goes on.
    is_cut: bool,
}

impl Sample {
    pub(super) fn offer(&mut self, text: &str) {
        let Some(room) = SAMPLE_BYTES.checked_sub(self.bytes) else { return };
        let end = (0..=room.min(text.len())).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
        self.excerpts.push(Excerpt { text: text[..end].to_owned(), is_cut: end < text.len() });
        self.bytes += end + size_of::<Excerpt>();
    }
}

pub(super) fn hint(pattern: &str, options: &MatchOptions, sample: Sample) -> Option<String> {
    if !matches!(options.notation.syntax, Syntax::Native | Syntax::Literal) {
        return None;
    }
    let mut as_given = pattern::builder(pattern, options);
    as_given.size_limit(MEMORY_BYTES).memory_limit(MEMORY_BYTES).step_limit(STEPS);
    let (sender, receiver) = mpsc::channel();
    // A thread that overruns is left behind, and ends with the process.
    thread::Builder::new().spawn(move || sender.send(explain(&as_given, &sample))).ok()?;
    receiver.recv_timeout(PATIENCE).ok()?
}

fn explain(as_given: &RegexBuilder, sample: &Sample) -> Option<String> {
    let mut simple_words = as_given.clone();
    simple_words.default_word_boundaries(false);
    let mut scalars = as_given.clone();
    scalars.level(Level::Scalar);
    let both = simple_words.clone().level(Level::Scalar).build().ok()?;

    let (excerpt, found) = sample.excerpts.iter().find_map(|excerpt| {
        let found = both.find(&excerpt.text).ok()??.range();
        // A match that reaches the cut may have taken it for the end of the text.
        (!excerpt.is_cut || found.end < excerpt.text.len()).then_some((excerpt, found))
    })?;
    let text = excerpt.text.as_str();
    let matches = |builder: &RegexBuilder| builder.build().ok()?.is_match(text).ok();
    // So may one that only looks that far.
    if excerpt.is_cut && matches(as_given)? {
        return None;
    }
    let word_reason = "`\\b` is the word boundary of UAX #29, which does not cut `a.b`, `can't` or \
                       `3.14`, and can cut other runs of `\\w`";
    let reason = match (matches(&simple_words)?, matches(&scalars)?) {
        (true, _) => word_reason.to_owned(),
        (false, true) => level_reason(text, &found),
        (false, false) => format!("{word_reason}; and {}", level_reason(text, &found)),
    };
    let found = visible::start_of(&text[found], QUOTED_CHARACTERS);
    Some(format!("with `(?u-w)` at its start, the pattern would match \"{found}\". Here {reason}"))
}

/// Blames a cluster of several scalars: one that the match cuts, or else holds, or else touches.
fn level_reason(text: &str, found: &Range<usize>) -> String {
    let mut end = 0;
    let clusters = grapheme::segments(text).map(|cluster| {
        end += cluster.len();
        (end - cluster.len()..end, cluster)
    });
    let near = clusters
        .take_while(|(span, _)| span.start <= found.end)
        .filter(|(span, cluster)| span.end >= found.start && cluster.chars().nth(1).is_some());
    let culprit = near.min_by_key(|(span, _)| {
        let is_cut = [found.start, found.end].iter().any(|&at| span.start < at && at < span.end);
        (!is_cut, !found.contains(&span.start))
    });
    let Some((_, cluster)) = culprit else {
        return "a character is a grapheme cluster, and a class tests its NFC form".to_owned();
    };
    let shown = visible::start_of(cluster, QUOTED_CHARACTERS);
    let scalars = visible::notation(cluster.chars().take(QUOTED_CHARACTERS).map(u32::from));
    if cluster == "\r\n" {
        "CR LF is one character, which `\\R` and `\\r?\\n` match, and `\\n` and `\\r` do not".into()
    } else if cluster.chars().any(|c| CategoryGroup::Mark.contains(c)) {
        format!("a mark stays inside its cluster, so \"{shown}\" ({scalars}) is one character")
    } else {
        format!("the cluster \"{shown}\" ({scalars}) is one character")
    }
}
