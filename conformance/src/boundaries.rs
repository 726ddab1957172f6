//! Runs every line of the three UAX #29 test files forwards, backwards and at each offset.

use anyhow::{Context, Result};
use ucd_tables::{grapheme, sentence, word};

use crate::reader::{self, Row, Source};
use crate::report::Check;

/// What is asked at one byte offset: is it a boundary, and which are the next and the previous?
type Answers = (bool, Option<usize>, Option<usize>);

/// The three modules have the same functions but share no trait.
macro_rules! check_file {
    ($source:expr, $module:ident, $file:literal) => {
        check_file($source, $file, |check, case| {
            let text = case.text.as_str();
            case.check_segments(check, || $module::segments(text));
            let first = case.segments.first().map(String::as_str);
            check.equal($module::first(text), first, || format!("{}, first", case.place));
            case.check_offsets(check, 0..=text.len(), |at| {
                let is_boundary = $module::is_boundary(text, at);
                (
                    is_boundary,
                    $module::next_boundary(text, at),
                    $module::previous_boundary(text, at),
                )
            });
            // A cursor remembers, so the order of the questions matters.
            let mut cursor = $module::cursor(text);
            let sweeps = (0..=text.len()).chain((0..=text.len()).rev());
            case.check_offsets(check, sweeps, |at| {
                (cursor.is_boundary(at), cursor.next_boundary(at), cursor.previous_boundary(at))
            });
        })
    };
}

pub(crate) fn check(source: &Source) -> Result<Vec<Check>> {
    Ok(vec![
        check_file!(source, grapheme, "auxiliary/GraphemeBreakTest.txt")?,
        check_file!(source, word, "auxiliary/WordBreakTest.txt")?,
        check_file!(source, sentence, "auxiliary/SentenceBreakTest.txt")?,
    ])
}

fn check_file(source: &Source, name: &'static str, run: fn(&mut Check, &Case)) -> Result<Check> {
    let file = source.file(name)?;
    let mut check = Check::new(format!("{} lines of {name}", file.rows.len()));
    for row in &file.rows {
        run(&mut check, &Case::read(row)?);
    }
    Ok(check)
}

struct Case {
    place: String,
    text: String,
    segments: Vec<String>,
    boundaries: Vec<usize>,
}

impl Case {
    /// Reads `÷ 0061 × 0308 ÷ 0062 ÷`.
    fn read(row: &Row) -> Result<Self> {
        let segments: Vec<String> = (row.field(0)?.split('÷'))
            .filter(|segment| !segment.trim().is_empty())
            .map(|segment| reader::text(&segment.replace('×', " ")).with_context(|| row.place()))
            .collect::<Result<_>>()?;
        let mut boundaries = vec![0];
        let mut text = String::new();
        for segment in &segments {
            text += segment;
            boundaries.push(text.len());
        }
        Ok(Self { place: row.place(), text, segments, boundaries })
    }

    fn check_segments<'a, I>(&self, check: &mut Check, segments: impl Fn() -> I)
    where
        I: DoubleEndedIterator<Item = &'a str>,
    {
        // Taking none from the front is the backward run, and taking all is the forward one.
        for from_front in 0..=self.segments.len() {
            let mut iterator = segments();
            let mut found: Vec<&str> = iterator.by_ref().take(from_front).collect();
            let from_back: Vec<&str> = iterator.rev().collect();
            found.extend(from_back.into_iter().rev());
            check.equal(&found, &self.segments, || {
                format!("{}, {from_front} from the front and the rest from the back", self.place)
            });
        }
    }

    fn check_offsets(
        &self,
        check: &mut Check,
        offsets: impl Iterator<Item = usize>,
        mut ask: impl FnMut(usize) -> Answers,
    ) {
        for at in offsets {
            let next = self.boundaries.iter().copied().find(|&boundary| boundary > at);
            let previous = self.boundaries.iter().copied().rfind(|&boundary| boundary < at);
            let expected = (self.boundaries.contains(&at), next, previous);
            check.equal(ask(at), expected, || format!("{}, at byte {at}", self.place));
        }
    }
}
