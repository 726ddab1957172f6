//! The regex crate as a wasm module, which the npm package is timed against.
//!
//! The peer has every advantage: it owns its text, has its lines split beforehand, counts in bytes and hands
//! only a number back to JavaScript.

use std::ops::Range;

use regex::bytes::{CaptureLocations, Regex, RegexBuilder};
use wasm_bindgen::prelude::{JsError, wasm_bindgen};

/// A pattern with the text that it searches.
#[wasm_bindgen]
#[derive(Debug)]
pub struct Job {
    regex: Regex,
    groups: CaptureLocations,
    text: String,
    pieces: Vec<Range<usize>>,
}

#[wasm_bindgen]
impl Job {
    /// Creates a job that searches the whole text. `flags` are the letters of `(?…)`.
    #[wasm_bindgen(constructor)]
    pub fn new(pattern: &str, flags: &str, text: String) -> Result<Self, JsError> {
        let regex =
            RegexBuilder::new(&format!("(?{flags}){pattern}")).size_limit(1 << 30).build()?;
        let pieces = Vec::from_iter(std::iter::once(0..text.len()));
        Ok(Self { groups: regex.capture_locations(), regex, text, pieces })
    }

    /// Makes the job search each line on its own.
    #[wasm_bindgen(js_name = splitLines)]
    pub fn split_lines(&mut self) {
        let start_of = |line: &str| line.as_ptr() as usize - self.text.as_ptr() as usize;
        self.pieces =
            self.text.lines().map(|line| start_of(line)..start_of(line) + line.len()).collect();
    }

    /// Counts the pieces that have a match.
    #[wasm_bindgen(js_name = countPieces)]
    pub fn count_pieces(&self) -> usize {
        pieces(&self.text, &self.pieces).filter(|piece| self.regex.is_match(piece)).count()
    }

    /// Counts the matches.
    #[wasm_bindgen(js_name = countMatches)]
    pub fn count_matches(&self) -> usize {
        pieces(&self.text, &self.pieces).map(|piece| self.regex.find_iter(piece).count()).sum()
    }

    /// Counts the groups that are set, in all the matches. The whole match is one of them.
    #[wasm_bindgen(js_name = countGroups)]
    pub fn count_groups(&mut self) -> usize {
        let (groups, mut count) = (&mut self.groups, 0);
        for piece in pieces(&self.text, &self.pieces) {
            let (mut from, mut last_end) = (0, None);
            while from <= piece.len()
                && let Some(found) = self.regex.captures_read_at(groups, piece, from)
            {
                from = found.end() + usize::from(found.is_empty());
                if last_end.replace(found.end()) != Some(found.end()) {
                    count += (0..groups.len()).filter_map(|number| groups.get(number)).count();
                }
            }
        }
        count
    }
}

fn pieces<'a>(text: &'a str, ranges: &'a [Range<usize>]) -> impl Iterator<Item = &'a [u8]> {
    ranges.iter().map(|range| &text.as_bytes()[range.clone()])
}
