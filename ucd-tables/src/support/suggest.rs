//! Finds the valid names nearest to a mistaken one, by edit distance, for "did you mean" messages.

use core::fmt;

use crate::Text;
use crate::layout::loose::KEY_CAPACITY;
use crate::support::out_of_line;

const MOST: usize = 3;

/// The start of the user's text. An error keeps it, so that it can search for suggestions lazily.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Excerpt {
    bytes: [u8; Self::CAPACITY],
    len: u8,
    is_cut: bool,
}

impl Excerpt {
    /// Enough for the longest character name, while an error stays under the 128 bytes at which
    /// Clippy's `result_large_err` warns callers.
    const CAPACITY: usize = 92;

    #[inline]
    pub(crate) fn new(text: &str) -> Self {
        let mut len = text.len().min(Self::CAPACITY);
        while !text.is_char_boundary(len) {
            len -= 1;
        }
        let mut bytes = [0; Self::CAPACITY];
        bytes[..len].copy_from_slice(&text.as_bytes()[..len]);
        Self { bytes, len: len as u8, is_cut: len < text.len() }
    }

    #[inline]
    pub(crate) fn as_str(&self) -> &str {
        core::str::from_utf8(&self.bytes[..self.len.into()]).unwrap_or_default()
    }
}

/// Prints the text in backquotes with non-ASCII characters escaped, so that it cannot control a
/// terminal or pass for a lookalike.
impl fmt::Display for Excerpt {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("`")?;
        for character in self.as_str().chars() {
            match character {
                ' '..='~' => write!(formatter, "{character}")?,
                _ => write!(formatter, "\\u{{{:X}}}", u32::from(character))?,
            }
        }
        formatter.write_str(if self.is_cut { "...`" } else { "`" })
    }
}

impl fmt::Debug for Excerpt {
    #[inline]
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

/// Keeps the nearest few of the candidates offered to it.
pub(crate) struct Nearest {
    key: [u8; KEY_CAPACITY],
    len: usize,
    best: [Option<(usize, Text)>; MOST],
}

impl Nearest {
    #[inline]
    pub(crate) fn new(mistake: &Excerpt) -> Self {
        let mut nearest = Self { key: [0; KEY_CAPACITY], len: 0, best: [None; MOST] };
        // A character outside ASCII counts as one wrong letter.
        for character in mistake.as_str().chars().filter(|&character| !is_filler(character)) {
            nearest.key[nearest.len] = u8::try_from(character).unwrap_or(b'?').to_ascii_lowercase();
            nearest.len += 1;
        }
        nearest
    }

    /// Offers the candidate `spelling`. If it is near enough, `suggestion` gives the text to show.
    #[inline]
    pub(crate) fn offer(&mut self, spelling: &str, suggestion: impl Fn() -> Text) {
        self.offer_if_valid(spelling, &|| Some(suggestion()));
    }

    /// Offers a candidate whose `suggestion` may return `None`, if it has no valid spelling.
    #[inline]
    pub(crate) fn offer_if_valid(&mut self, spelling: &str, suggestion: &dyn Fn() -> Option<Text>) {
        out_of_line(|| {
            let mut candidate = [0; KEY_CAPACITY];
            let letters = spelling.bytes().filter(|&byte| !is_filler(byte.into()));
            let len = candidate
                .iter_mut()
                .zip(letters)
                .map(|(slot, byte)| *slot = byte.to_ascii_lowercase())
                .count();
            let (key, candidate) = (&self.key[..self.len], &candidate[..len]);

            // Allow one edit for every four letters. A candidate also qualifies if the mistake is near
            // to it without a leading `is`, or is a prefix of it.
            let limit = key.len().div_ceil(4).min(4);
            let without_is = || {
                distance(key.strip_prefix(b"is").filter(|rest| rest.len() > 2)?, candidate, limit)
            };
            let cut_short = || (key.len() > 2 && candidate.starts_with(key)).then_some(limit);
            let Some(distance) = distance(key, candidate, limit)
                .into_iter()
                .chain(without_is())
                .min()
                .or_else(cut_short)
            else {
                return;
            };
            let Some(text) = suggestion() else { return };
            let mut entry = Some((distance, text));
            // An insertion sort that drops the worse of two entries with the same text.
            for slot in &mut self.best {
                let is_same = slot.map(|(_, text)| text) == Some(text);
                if slot.is_none() || entry.is_some() && entry < *slot {
                    core::mem::swap(slot, &mut entry);
                }
                if is_same {
                    return;
                }
            }
        })
    }

    /// Returns the candidates that tie for the smallest distance.
    #[inline]
    pub(crate) fn finish(self) -> impl Iterator<Item = Text> + Clone {
        let least = self.best[0].map(|(distance, _)| distance);
        let best = self.best.into_iter().flatten();
        best.filter(move |&(distance, _)| Some(distance) == least).map(|(_, text)| text)
    }
}

#[inline]
fn is_filler(character: char) -> bool {
    matches!(character, ' ' | '\t'..='\r' | '_' | '-')
}

/// Returns the edit distance (insertions, deletions, substitutions and transpositions of
/// neighbors), or `None` if it exceeds `limit`.
#[inline]
fn distance(left: &[u8], right: &[u8], limit: usize) -> Option<usize> {
    if left.is_empty() || left.len().abs_diff(right.len()) > limit {
        return None;
    }
    let mut rows = [[0u8; KEY_CAPACITY + 1]; 3];
    rows[0] = core::array::from_fn(|column| column as u8);
    for (row, &letter) in (1..).zip(left) {
        let (now, above, two_above) = (row % 3, (row + 2) % 3, (row + 1) % 3);
        rows[now][0] = row as u8;
        let mut least = rows[now][0];
        for (column, &other) in (1..).zip(right) {
            let mut cost = rows[above][column - 1] + u8::from(letter != other);
            cost = cost.min(rows[above][column] + 1).min(rows[now][column - 1] + 1);
            if row > 1 && column > 1 && letter == right[column - 2] && other == left[row - 2] {
                cost = cost.min(rows[two_above][column - 2] + 1);
            }
            rows[now][column] = cost;
            least = least.min(cost);
        }
        if usize::from(least) > limit {
            return None;
        }
    }
    Some(usize::from(rows[left.len() % 3][right.len()])).filter(|&distance| distance <= limit)
}

/// Writes `; did you mean A, B or C?`, or `otherwise` if there is nothing to suggest.
#[inline]
pub(crate) fn write_remedy(
    formatter: &mut fmt::Formatter<'_>,
    suggestions: impl Iterator<Item = Text>,
    otherwise: &str,
) -> fmt::Result {
    let mut suggestions = suggestions.peekable();
    let Some(first) = suggestions.next() else { return write!(formatter, "; {otherwise}") };
    write!(formatter, "; did you mean {first}")?;
    while let Some(next) = suggestions.next() {
        write!(formatter, "{}{next}", if suggestions.peek().is_some() { ", " } else { " or " })?;
    }
    formatter.write_str("?")
}
