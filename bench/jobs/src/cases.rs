//! Sets a job up for us and for a peer, and checks that the two agree on it.

use std::cell::RefCell;
use std::hint::black_box;
use std::ops::Range;

use anyhow::Result;
use regex::bytes::CaptureLocations;
use ucd_regex::{Level, Regex, RegexBuilder, bytes};
use ucd_tables::AsciiOnly;

use crate::job::{Job, Model};
use ucd_bench::task::{Amount, Case, check_agreement};

/// The suffix of a case's name, in a row that has a case at each level.
pub const AT_SCALAR_LEVEL: &str = " (scalar)";
/// Each level, with the suffix of its cases in such a row.
pub const LEVELS: [(Level, &str); 2] =
    [(Level::Scalar, AT_SCALAR_LEVEL), (Level::Cluster, " (cluster)")];
/// The characters that end a line for us but not for the peers.
const OTHER_LINE_ENDS: [char; 6] = ['\r', '\u{B}', '\u{C}', '\u{85}', '\u{2028}', '\u{2029}'];

/// Gives a builder, for either kind of text, the options of a job. Scalar level is `(?u-w)`, and cluster
/// level is our defaults.
macro_rules! configured {
    ($builder:ty, $job:expr, $level:expr) => {{
        let mut builder = <$builder>::new(&$job.pattern);
        builder.level($level).default_word_boundaries($level == Level::Cluster);
        builder.case_insensitive($job.caseless);
        builder.ascii_only(if $job.unicode { AsciiOnly::NONE } else { AsciiOnly::POSIX });
        builder
    }};
}

pub fn builder(job: &Job, level: Level) -> RegexBuilder {
    configured!(RegexBuilder, job, level)
}

fn peer(job: &Job) -> Result<regex::bytes::Regex> {
    let mut builder =
        regex::bytes::RegexBuilder::new(job.peer_pattern.as_ref().unwrap_or(&job.pattern));
    Ok(builder.unicode(job.unicode).case_insensitive(job.caseless).size_limit(1 << 30).build()?)
}

/// The texts that are searched one at a time.
fn pieces(model: Model, text: &str) -> Vec<&str> {
    match model {
        Model::Grep | Model::GrepCaptures => text.lines().collect(),
        _ => vec![text],
    }
}

/// Defines a function that reports each span that the model asks for. A line that has a match is
/// reported whole.
macro_rules! searching {
    ($name:ident, $regex:ty, $text:ty) => {
        #[inline(always)]
        pub fn $name(
            regex: &$regex,
            model: Model,
            pieces: &[&str],
            mut report: impl FnMut(Range<usize>),
        ) {
            const SPENT: &str = "within the budget";
            for &text in pieces {
                let text: &$text = text.as_ref();
                match model {
                    Model::Spans => {
                        regex.find_iter(text).for_each(|it| report(it.expect(SPENT).range()))
                    }
                    Model::Captures | Model::GrepCaptures => {
                        for groups in regex.captures_iter(text) {
                            groups.expect(SPENT).iter().flatten().for_each(|it| report(it.range()));
                        }
                    }
                    Model::Grep if regex.is_match(text).expect(SPENT) => report(0..text.len()),
                    Model::Grep | Model::Compile => {}
                }
            }
        }
    };
}

searching!(ours, Regex, str);
searching!(ours_on_bytes, bytes::Regex, [u8]);

/// Reports the spans that the model asks for with the regex crate, which is fastest when it reuses
/// one `CaptureLocations`.
#[inline(always)]
fn theirs(
    regex: &regex::bytes::Regex,
    groups: &mut CaptureLocations,
    model: Model,
    pieces: &[&str],
    mut report: impl FnMut(Range<usize>),
) {
    for text in pieces.iter().map(|text| text.as_bytes()) {
        match model {
            Model::Spans => regex.find_iter(text).for_each(|it| report(it.range())),
            Model::Captures | Model::GrepCaptures => {
                let (mut from, mut last_end) = (0, None);
                while let Some(found) = (from <= text.len())
                    .then(|| regex.captures_read_at(groups, text, from))
                    .flatten()
                {
                    from = found.end() + usize::from(found.is_empty());
                    if last_end.replace(found.end()) != Some(found.end()) {
                        let spans = (0..groups.len()).filter_map(|number| groups.get(number));
                        spans.for_each(|(start, end)| report(start..end));
                    }
                }
            }
            Model::Grep if regex.is_match(text) => report(0..text.len()),
            Model::Grep | Model::Compile => {}
        }
    }
}

/// Compares the answers where both engines are meant to give the same: with simple word boundaries, on
/// the text without the line ends that only we have, and on its ASCII alone if the peer reads bytes or
/// we read clusters.
fn check(job: &Job, level: Level, peer: &regex::bytes::Regex) -> Result<()> {
    let regex = builder(job, level).default_word_boundaries(false).build()?;
    let is_common = |c: &char| {
        !OTHER_LINE_ENDS.contains(c) && (c.is_ascii() || job.unicode && level == Level::Scalar)
    };
    let common: String = job.text.chars().filter(is_common).collect();
    let (pieces, mut found, mut wanted) = (pieces(job.model, &common), Vec::new(), Vec::new());
    ours(&regex, job.model, &pieces, |span| found.push(span));
    theirs(peer, &mut peer.capture_locations(), job.model, &pieces, |span| wanted.push(span));
    // The peer also finds the empty matches inside a scalar.
    wanted.retain(|span| job.model != Model::Spans || common.is_char_boundary(span.start));
    check_agreement(found, wanted)
}

/// Our search beside the regex crate's. `suffix` follows the job's name.
pub fn search<'j>(job: &'j Job, level: Level, suffix: &str) -> Result<Case<'j>> {
    let (regex, peer, model) = (builder(job, level).build()?, peer(job)?, job.model);
    check(job, level, &peer)?;
    let [our_pieces, their_pieces] = [(); 2].map(|()| pieces(model, &job.text));
    let groups = RefCell::new(peer.capture_locations());
    let time_ours = move || {
        let mut sum = 0;
        ours(&regex, model, black_box(&our_pieces), |span| sum ^= span.start + span.end);
        sum
    };
    let time_theirs = move || {
        let (mut sum, groups) = (0, &mut groups.borrow_mut());
        theirs(&peer, groups, model, black_box(&their_pieces), |span| sum ^= span.start + span.end);
        sum
    };
    let name = format!("{}{suffix}", job.name);
    Ok(Case::new(&name, Amount::Bytes(job.text.len()), time_ours, time_theirs))
}

/// Our search of bytes, beside our search of the same text as a `str`.
pub fn as_bytes(job: &Job, level: Level) -> Result<Case<'_>> {
    let (on_str, model) = (builder(job, level).build()?, job.model);
    let on_bytes = configured!(bytes::RegexBuilder, job, level).build()?;
    let [our_pieces, their_pieces] = [(); 2].map(|()| pieces(model, &job.text));
    let (mut found, mut wanted) = (Vec::new(), Vec::new());
    ours_on_bytes(&on_bytes, model, &our_pieces, |span| found.push(span));
    ours(&on_str, model, &their_pieces, |span| wanted.push(span));
    check_agreement(found, wanted)?;
    let time_bytes = move || {
        let mut sum = 0;
        ours_on_bytes(&on_bytes, model, black_box(&our_pieces), |span| {
            sum ^= span.start + span.end
        });
        sum
    };
    let time_str = move || {
        let mut sum = 0;
        ours(&on_str, model, black_box(&their_pieces), |span| sum ^= span.start + span.end);
        sum
    };
    Ok(Case::new(&job.name, Amount::Bytes(job.text.len()), time_bytes, time_str))
}

/// Our side includes choosing a prefilter, which is otherwise left until the first search.
pub fn compile(job: &Job) -> Result<Vec<Case<'_>>> {
    let case = |(level, suffix)| {
        let builder = builder(job, level);
        builder.build()?;
        peer(job)?;
        Ok(Case::new(
            &format!("{}{suffix}", job.name),
            Amount::Items(1),
            move || {
                builder
                    .build()
                    .map_or(0, |regex| black_box(regex.explain()).backtracks_at().iter().len())
            },
            || peer(job).map_or(0, |regex| regex.captures_len()),
        ))
    };
    LEVELS.into_iter().map(case).collect()
}
