//! Gets the text or the queries that a verb works on.
//!
//! Every verb reads through [`Input`], so all of them decode alike, have the same limits, and reject a file
//! that is also standard output.

mod decode;
mod lines;
mod lookalike;
mod options;
mod overlap;

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use same_file::Handle;
use ucd_answers::Failure;
use ucd_answers::limits::{TEXT_MEBIBYTES, make_room};

use self::decode::{AnyDecoder, Decoder, Piece, Purpose};
pub(crate) use self::lines::{Line, Lines};
pub(crate) use self::options::{Decoding, TextSource};
use self::overlap::reject_standard_output;
use crate::console::{self, Console};
use crate::failure::Outcome;

/// The longest line of queries. It exceeds the parser's limit on a class, so that the parser's error is the
/// one shown.
const QUERY_MEBIBYTES: usize = 4;

/// The source of a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Input<'a> {
    Argument(&'a str),
    File(&'a Path),
    Standard,
}

impl<'a> Input<'a> {
    /// The argument if there is one, or else the file, or else standard input.
    pub(crate) fn choose(argument: Option<&'a str>, file: Option<&'a Path>) -> Self {
        argument.map(Self::Argument).or(file.map(Self::at)).unwrap_or(Self::Standard)
    }

    /// A file, or for `-` standard input.
    pub(crate) fn at(path: &'a Path) -> Self {
        if path.as_os_str() == "-" { Self::Standard } else { Self::File(path) }
    }

    /// The name of the input in messages.
    pub(crate) fn name(self) -> Cow<'a, str> {
        match self {
            Self::Argument(_) => "the text".into(),
            Self::File(path) => path.to_string_lossy(),
            Self::Standard => "standard input".into(),
        }
    }

    pub(crate) fn whole(self, decoding: &Decoding) -> Result<Cow<'a, str>, Failure> {
        match self {
            Self::Argument(text) => Ok(Cow::Borrowed(text)),
            _ => self.read_whole(decoding, Purpose::Text).map(Cow::Owned),
        }
    }

    pub(crate) fn lines(self, decoding: &Decoding) -> Result<Lines, Failure> {
        match self {
            Self::Argument(text) => Ok(Lines::of_text(text)),
            _ => Ok(Lines::new(self.open(decoding, Purpose::Text)?, TEXT_MEBIBYTES)),
        }
    }

    fn read_whole(self, decoding: &Decoding, purpose: Purpose) -> Result<String, Failure> {
        let mut decoder = self.open(decoding, purpose)?;
        let mut whole = String::new();
        loop {
            match decoder.next()? {
                Piece::Text(text) => {
                    make_room(&mut whole, text.len(), TEXT_MEBIBYTES).map_err(|excess| {
                        let remedy =
                            "split it into parts, or use `--lines` with `match` or `replace`";
                        Failure::new(format!("{} {excess}; {remedy}", self.name()))
                    })?;
                    whole.push_str(text);
                }
                Piece::Undecodable(failure) => return Err(failure),
                Piece::End => return Ok(whole),
            }
        }
    }

    fn open(self, decoding: &Decoding, purpose: Purpose) -> Result<AnyDecoder, Failure> {
        let name = self.name().into_owned();
        let reader: Box<dyn Read> = match self {
            Self::File(path) => {
                let file = File::open(path).map_err(|error| decode::unreadable(&name, &error))?;
                reject_standard_output(file.try_clone().and_then(Handle::from_file), &name)?;
                Box::new(file)
            }
            _ => {
                reject_standard_output(Handle::stdin(), &name)?;
                Box::new(standard_input())
            }
        };
        Decoder::new(reader, name, decoding, purpose)
    }
}

fn standard_input() -> io::StdinLock<'static> {
    let input = io::stdin().lock();
    if input.is_terminal() {
        let key = if cfg!(windows) { "Ctrl-Z and Enter" } else { "Ctrl-D" };
        console::note(&format!("reading standard input; end it with {key}"));
    }
    input
}

/// The argument if there is one, or else the whole file or standard input.
pub(crate) fn text<'a>(
    given: Option<&'a str>,
    source: &'a TextSource,
) -> Result<Cow<'a, str>, Failure> {
    Input::choose(given, source.file.as_deref()).whole(&source.decoding)
}

/// Reads a pattern from a file, or for `-` from standard input, and drops one final line ending.
pub(crate) fn pattern_file(path: &Path) -> Result<String, Failure> {
    let text = Input::at(path).read_whole(&Decoding::default(), Purpose::Pattern)?;
    let line = ["\r\n", "\n", "\r"].into_iter().find_map(|end| text.strip_suffix(end));
    let pattern = line.unwrap_or(&text);
    if pattern.is_empty() {
        console::note(&format!("{} is empty, and so is the pattern", Input::at(path).name()));
    }
    Ok(pattern.to_owned())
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
        console.report(outcome)?;
    }
    Ok(())
}

fn answer_lines(
    decoding: &Decoding,
    console: &mut Console,
    answer: &mut impl FnMut(&str, &mut Console) -> Outcome,
) -> Outcome {
    let mut lines = Lines::new(Input::Standard.open(decoding, Purpose::Text)?, QUERY_MEBIBYTES);
    while let Some(Line { text, fault, .. }) = lines.next(console)? {
        let outcome = match fault {
            Some(failure) => Err(failure.of(text).into()),
            None if text.trim_ascii().is_empty() => Ok(()),
            None => answer(text, console),
        };
        console.report(outcome)?;
    }
    Ok(())
}
