//! Explains why `match` or `replace` found nothing, if the cause is a common mistake or a difference from
//! most other engines.
//!
//! Two defaults of the native syntax surprise people: a character is a grapheme cluster, and `\b` is the word
//! boundary of UAX #29. So the start of the input is searched again under `(?u-w)`, which turns both off. If
//! that matches, each is turned off alone to find which one prevented the match. Under `--lines`, a pattern
//! that mentions a newline is first tried on the lines with their endings.
//!
//! The user did not ask for these searches, so their text, memory and steps are limited, and any error just
//! drops the hint.

use std::ops::Range;

use ucd_regex::{Level, RegexBuilder, Syntax};
use ucd_tables::{CategoryGroup, grapheme};

use crate::pattern::Notation;
use crate::visible;

const SAMPLE_BYTES: usize = 1 << 20;
/// The limit on the compiled pattern, and separately on backtracking.
const MEMORY_BYTES: usize = 4 << 20;
const STEPS: u64 = 20_000_000;
/// How many characters of a match or a cluster are quoted.
const QUOTED_CHARACTERS: usize = 40;

/// The first texts or lines that were searched.
#[derive(Debug, Default)]
pub struct Sample {
    excerpts: Vec<Excerpt>,
    bytes: usize,
}

#[derive(Debug)]
struct Excerpt {
    text: String,
    /// The line end that `--lines` kept from the search, with CR standing for CR LF too.
    line_end: &'static str,
    /// Whether the real text goes on.
    is_cut: bool,
}

impl Sample {
    /// Adds as much of `text` as there is room for.
    pub fn offer(&mut self, text: &str, line_end: &'static str) {
        let Some(room) = SAMPLE_BYTES.checked_sub(self.bytes) else { return };
        let end = (0..=room.min(text.len())).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
        let is_cut = end < text.len();
        self.excerpts.push(Excerpt { text: text[..end].to_owned(), line_end, is_cut });
        self.bytes += end + size_of::<Excerpt>();
    }
}

/// Returns the likely reason why `pattern` matches nowhere in `sample`.
pub fn hint(pattern: &str, notation: Notation, sample: &Sample) -> Option<String> {
    let is_native = matches!(notation.syntax, Syntax::Native | Syntax::Literal);
    // `\s` and `[^a]` take a line end too, but whoever wrote them was not looking for one.
    let seeks_line_end = [r"\r", r"\n", r"\R", "\r", "\n"].iter().any(|it| pattern.contains(it));
    let lacks_line_ends = sample.excerpts.iter().any(|excerpt| !excerpt.line_end.is_empty());
    let mut as_given = RegexBuilder::new(pattern);
    as_given.syntax(notation.syntax).flags(notation.flags);
    as_given.size_limit(MEMORY_BYTES).memory_limit(MEMORY_BYTES).step_limit(STEPS);
    let line_ends = (seeks_line_end && lacks_line_ends).then(|| blame_line_ends(&as_given, sample));
    line_ends.flatten().or_else(|| is_native.then(|| blame_defaults(&as_given, sample))?)
}

/// Returns a hint if the pattern needs a line ending that `--lines` removed.
fn blame_line_ends(as_given: &RegexBuilder, sample: &Sample) -> Option<String> {
    let regex = as_given.clone().level(Level::Scalar).build().ok()?;
    let needs_line_end = |excerpt: &Excerpt| {
        // A line is handed out at its CR, before it is known whether LF follows.
        let line_end = if excerpt.line_end == "\r" { "\r\n" } else { excerpt.line_end };
        regex.is_match(&excerpt.text) == Ok(false)
            && regex.is_match(&format!("{}{line_end}", excerpt.text)) == Ok(true)
    };
    let hint = "`--lines` searches each line without its line ending; to match one, omit `--lines`";
    sample.excerpts.iter().any(|it| !it.is_cut && needs_line_end(it)).then(|| hint.to_owned())
}

/// Returns a hint if grapheme clusters or UAX #29 word boundaries kept a native pattern from matching.
fn blame_defaults(as_given: &RegexBuilder, sample: &Sample) -> Option<String> {
    let mut simple_words = as_given.clone();
    simple_words.default_word_boundaries(false);
    let mut scalars = as_given.clone();
    scalars.level(Level::Scalar);
    let both = simple_words.clone().level(Level::Scalar).build().ok()?;

    let (excerpt, found) = sample.excerpts.iter().find_map(|excerpt| {
        let found = both.find(&excerpt.text).ok()??.range();
        // A match that reaches the end of a truncated excerpt may have mistaken it for the end of the text.
        (!excerpt.is_cut || found.end < excerpt.text.len()).then_some((excerpt, found))
    })?;
    let text = excerpt.text.as_str();
    let matches = |builder: &RegexBuilder| builder.build().ok()?.is_match(text).ok();
    // So may a lookahead. The original pattern then matches the excerpt too, and the hint would be wrong.
    if excerpt.is_cut && matches(as_given)? {
        return None;
    }
    let word_reason = "`\\b` is the word boundary of UAX #29, which does not split `a.b`, `can't` or \
                       `3.14`, and can split other runs of `\\w`";
    let reason = match (matches(&simple_words)?, matches(&scalars)?) {
        (true, _) => word_reason.to_owned(),
        (false, true) => level_reason(text, &found),
        (false, false) => format!("{word_reason}; and {}", level_reason(text, &found)),
    };
    let found = visible::start_of(&text[found], QUOTED_CHARACTERS);
    Some(format!("with `(?u-w)` at its start, the pattern would match \"{found}\". Here {reason}"))
}

/// Names the multi-scalar cluster that prevented the match: one that `found` splits, or else contains, or
/// else touches.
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
