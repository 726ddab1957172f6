//! Gets the text or the queries that a verb works on.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, IsTerminal, Read, StdinLock};
use std::path::Path;

use crate::arguments::{Decoding, TextSource};
use crate::console::{self, Console};
use crate::decode::{self, Decoder, Piece};
use crate::failure::{Failure, Outcome};

const STANDARD_INPUT: &str = "standard input";
/// The longest text, as UTF-8.
const TEXT_MEBIBYTES: usize = 256;
/// The longest line of queries. It is past the longest class, which gets a refusal of its own.
const LINE_MEBIBYTES: usize = 4;

/// The argument if there is one, or else the whole file or standard input.
pub(crate) fn text<'a>(
    given: Option<&'a str>,
    source: &TextSource,
) -> Result<Cow<'a, str>, Failure> {
    match (given, source.file.as_deref().filter(|path| path.as_os_str() != "-")) {
        (Some(text), _) => Ok(Cow::Borrowed(text)),
        (None, Some(path)) => {
            let name = path.display().to_string();
            let file = File::open(path).map_err(|error| decode::unreadable(&name, &error))?;
            read_whole(file, &name, &source.decoding).map(Cow::Owned)
        }
        (None, None) => {
            read_whole(standard_input(), STANDARD_INPUT, &source.decoding).map(Cow::Owned)
        }
    }
}

/// The text of a file, or for `-` of standard input, less one final line end.
pub(crate) fn pattern_file(path: &Path) -> Result<String, Failure> {
    let source = TextSource { file: Some(path.to_owned()), decoding: Decoding::default() };
    let text = text(None, &source)?;
    let line = text.strip_suffix('\n').map(|line| line.strip_suffix('\r').unwrap_or(line));
    Ok(line.unwrap_or(&text).to_owned())
}

fn read_whole(reader: impl Read, name: &str, decoding: &Decoding) -> Result<String, Failure> {
    let mut decoder = Decoder::new(reader, name, decoding.encoding)?;
    let mut whole = String::new();
    loop {
        let text = match decoder.next()? {
            Piece::Text(text) => text,
            Piece::Undecodable(failure) => return Err(failure),
            Piece::End => return Ok(whole),
        };
        let too_long = |bound: &str| Failure::new(format!("{name} {bound}; split it into parts"));
        let length = whole.len() + text.len();
        if length > TEXT_MEBIBYTES << 20 {
            return Err(too_long(&format!("is longer than the limit of {TEXT_MEBIBYTES} MiB")));
        }
        // Growing by powers of two ends at the limit exactly.
        let more = length.next_power_of_two() - whole.len();
        whole.try_reserve_exact(more).map_err(|_| too_long("does not fit in memory"))?;
        whole.push_str(text);
    }
}

fn standard_input() -> StdinLock<'static> {
    let input = io::stdin().lock();
    if input.is_terminal() {
        let key = if cfg!(windows) { "Ctrl-Z and Enter" } else { "Ctrl-D" };
        console::note(&format!("reading standard input; end it with {key}"));
    }
    input
}

/// Answers each argument, and for `-` each line of standard input. A query that fails is reported
/// in its turn and does not stop the others.
pub(crate) fn answer_each(
    queries: &[String],
    decoding: &Decoding,
    console: &mut Console,
    mut answer: impl FnMut(&str, &mut Console) -> Outcome,
) -> Outcome {
    for query in queries {
        let outcome = match query.as_str() {
            "-" => answer_lines(decoding, console, &mut answer),
            query => answer(query, console),
        };
        console.settle(outcome)?;
    }
    Ok(())
}

fn answer_lines(
    decoding: &Decoding,
    console: &mut Console,
    answer: &mut impl FnMut(&str, &mut Console) -> Outcome,
) -> Outcome {
    let mut decoder = Decoder::new(standard_input(), STANDARD_INPUT, decoding.encoding)?;
    let mut line = String::new();
    let mut fault: Option<Failure> = None;
    loop {
        // Whoever feeds us may be waiting for the last answer.
        console.flush()?;
        let (text, is_last) = match decoder.next()? {
            Piece::Text(text) => (text, false),
            Piece::End => ("\n", true),
            Piece::Undecodable(failure) => {
                fault.get_or_insert(failure);
                ("\u{FFFD}", false)
            }
        };
        for part in text.split_inclusive(['\n', '\r']) {
            let unfinished = part.trim_end_matches(['\n', '\r']);
            line.push_str(unfinished);
            if line.len() > LINE_MEBIBYTES << 20 {
                let message = format!(
                    "a line of {STANDARD_INPUT} is longer than the limit of {LINE_MEBIBYTES} MiB; \
                     give one query a line"
                );
                return Err(Failure::new(message).into());
            }
            if unfinished.len() < part.len() {
                let outcome = match fault.take() {
                    Some(failure) => Err(failure.of(&line).into()),
                    None if line.trim_ascii().is_empty() => Ok(()),
                    None => answer(&line, console),
                };
                console.settle(outcome)?;
                line.clear();
            }
        }
        if is_last {
            return Ok(());
        }
    }
}
