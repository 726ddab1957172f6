//! Runs every line of the test files of UAX #29 and UAX #14 forwards, backwards and at each offset.

mod plain_lines;

use anyhow::{Context, Result};
use fastrand::Rng;
use ucd_tables::{UNICODE_VERSION, grapheme, line, sentence, word};

use self::plain_lines::PlainLines;
use crate::reader::{self, Row, Source};
use crate::report::Check;

const LINE_TESTS: &str = "auxiliary/LineBreakTest.txt";
const SEEDED_TEXTS: usize = 60_000;

/// The answers at one byte offset: whether it is a boundary, the next boundary, and the previous
/// one.
type Answers = (bool, Option<usize>, Option<usize>);

/// The four modules have the same functions but share no trait.
macro_rules! check_file {
    ($source:expr, $module:ident, $file:expr) => {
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
            // A cursor caches its context, so the order of the queries matters.
            let mut cursor = $module::cursor(text);
            let sweeps = (0..=text.len()).chain((0..=text.len()).rev());
            case.check_offsets(check, sweeps, |at| {
                (cursor.is_boundary(at), cursor.next_boundary(at), cursor.previous_boundary(at))
            });
        })
    };
}

pub(crate) fn check(source: &Source) -> Result<Vec<Check>> {
    let mut checks = vec![
        check_file!(source, grapheme, "auxiliary/GraphemeBreakTest.txt")?,
        check_file!(source, word, "auxiliary/WordBreakTest.txt")?,
        check_file!(source, sentence, "auxiliary/SentenceBreakTest.txt")?,
    ];
    // Older data runs under the rules of 16.0, so its own test file does not apply.
    let major = UNICODE_VERSION.major.max(16);
    let plain = PlainLines::new(source, major)?;
    let mut seeded = check_seeded_lines(&plain);
    if major == UNICODE_VERSION.major && source.has(LINE_TESTS) {
        checks.push(check_file!(source, line, LINE_TESTS)?);
        checks.push(check_plain_lines(source, &plain)?);
    } else {
        seeded.note(format!("NOT RUN: {LINE_TESTS}, which is missing or older than 16.0"));
    }
    checks.push(seeded);
    Ok(checks)
}

fn check_plain_lines(source: &Source, plain: &PlainLines) -> Result<Check> {
    let mut check = Check::new("the plain reading of UAX #14 passes that file too");
    for row in &source.file(LINE_TESTS)?.rows {
        let Case { place, text, boundaries, .. } = Case::read(row)?;
        let offsets = Vec::from_iter(plain.breaks(&text).into_iter().map(|(offset, _)| offset));
        check.equal(offsets, boundaries, || place);
    }
    Ok(check)
}

/// Tests line breaks in random texts. Each draws on a few groups of scalars, so that they often
/// meet and repeat.
fn check_seeded_lines(plain: &PlainLines) -> Check {
    let mut check =
        Check::new("the line breaks of seeded texts, against a plain reading of UAX #14");
    let (groups, mut random) = (plain.groups(), Rng::with_seed(14));
    let common =
        [vec![' '], vec!['a'], vec!['1'], vec!['\u{301}'], Vec::from_iter('\u{915}'..='\u{94C}')];
    for round in 0..SEEDED_TEXTS {
        let mut chosen = Vec::from_iter(common.iter().filter(|_| random.u8(..3) == 0));
        chosen.extend((0..random.usize(1..6)).map(|_| &groups[random.usize(..groups.len())]));
        let len = random.usize(1..if round % 50 == 0 { 150 } else { 10 });
        let text = String::from_iter((0..len).map(|_| {
            let group = chosen[random.usize(..chosen.len())];
            group[random.usize(..group.len())]
        }));

        let expected = plain.breaks(&text);
        let pair = |one: line::Break| (one.offset, one.is_mandatory);
        let units = Vec::from_iter(text.encode_utf16());
        let in_bytes = |(offset, is_mandatory)| {
            (String::from_utf16_lossy(&units[..offset]).len(), is_mandatory)
        };
        let ours = [
            Vec::from_iter(line::breaks(&text).map(pair)),
            Vec::from_iter(line::bytes::breaks(text.as_bytes()).map(pair)),
            Vec::from_iter(line::utf16::breaks(&units).map(pair).map(in_bytes)),
        ];
        check.equal(ours.each_ref(), [&expected; 3], || format!("{text:?}"));
        let asked = (0..=text.len()).filter(|&at| line::is_boundary(&text, at));
        check.expect(asked.eq(expected.iter().map(|one| one.0)), || format!("asking in {text:?}"));
    }
    check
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
    /// Reads `÷ 0061 × 0308 ÷ 0062 ÷`. A line breaking test opens with `×`.
    fn read(row: &Row) -> Result<Self> {
        let segments: Vec<String> = (row.field(0)?.split('÷'))
            .filter(|segment| !segment.trim().is_empty())
            .map(|segment| reader::text(&segment.replace('×', " ")).with_context(|| row.place()))
            .collect::<Result<_>>()?;
        let mut boundaries = Vec::from_iter(row.field(0)?.starts_with('÷').then_some(0));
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
