//! How well a name answers a search.

use std::borrow::Cow;
use std::collections::HashSet;

use ucd_tables::{CategoryGroup, normalization};

/// How a word of the search occurs in a name, best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    Whole,
    Start,
    Inside,
}

/// Lower is better, so a name that is just the words of the search comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rank {
    /// The fit of the search word that fits worst.
    pub(super) fit: Fit,
    word_count: usize,
    is_reordered: bool,
}

#[derive(Debug)]
pub(super) struct Words(Vec<String>);

impl Words {
    /// Returns `None` if the text has no word.
    pub(super) fn new(text: &str) -> Option<Self> {
        let (text, mut seen) = (comparable(text), HashSet::new());
        let words: Vec<_> =
            words_of(&text).filter(|&word| seen.insert(word)).map(str::to_owned).collect();
        (!words.is_empty()).then_some(Self(words))
    }

    /// Whether `prefix` and some hexadecimal number could have all the words.
    pub(super) fn may_match_numbered(&self, prefix: &str) -> bool {
        let is_number = |word: &str| word.bytes().all(|byte| byte.is_ascii_hexdigit());
        self.0.iter().all(|word| is_number(word) || prefix.contains(word.as_str()))
    }

    /// Returns `None` unless the name has all the words.
    pub(super) fn rank(&self, name: &str) -> Option<Rank> {
        let name = comparable(name);
        if !self.0.iter().all(|wanted| name.contains(wanted.as_str())) {
            return None;
        }
        let mut rank =
            Rank { fit: Fit::Whole, word_count: words_of(&name).count(), is_reordered: false };
        let mut previous = 0;
        for wanted in &self.0 {
            let fits =
                words_of(&name).enumerate().filter_map(|(at, word)| Some((fit(wanted, word)?, at)));
            let (fit, at) = fits.min()?;
            rank.fit = rank.fit.max(fit);
            rank.is_reordered |= at < previous;
            previous = at;
        }
        Some(rank)
    }
}

fn fit(wanted: &str, word: &str) -> Option<Fit> {
    Some(match word.find(wanted)? {
        0 if word.len() == wanted.len() => Fit::Whole,
        0 => Fit::Start,
        _ => Fit::Inside,
    })
}

/// Converts to upper case and strips accents, which emoji names have: `piñata`, `Türkiye`.
fn comparable(text: &str) -> Cow<'_, str> {
    if text.bytes().fold(true, |is_plain, byte| is_plain & (byte < b'a')) {
        return Cow::Borrowed(text);
    }
    if text.is_ascii() {
        return Cow::Owned(text.to_ascii_uppercase());
    }
    let letters = normalization::nfd(text).filter(|&c| !CategoryGroup::Mark.contains(c));
    Cow::Owned(letters.map(|c| c.to_ascii_uppercase()).collect())
}

fn words_of(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
}
