//! Decodes bytes to text as they arrive, and handles byte-order marks.

use std::io::{self, ErrorKind, Read};

use encoding_rs::{CoderResult, DecoderResult, Encoding, UTF_8};
use ucd_answers::Failure;

use super::lookalike;
use super::options::Decoding;
use crate::console;

const CHUNK: usize = 64 << 10;
const UTF_32_MARKS: [&[u8]; 2] = [b"\xFF\xFE\0\0", b"\0\0\xFE\xFF"];
const OTHER_MARKS: [&[u8]; 2] = [b"\xEF\xBB\xBF", b"\xFE\xFF"];

/// What is being read, which decides the advice when it does not decode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Purpose {
    Text,
    /// A pattern file, to which `--encoding` and `--lossy` do not apply.
    Pattern,
}

#[derive(Debug)]
pub(super) enum Piece<'a> {
    Text(&'a str),
    /// Bytes that the encoding does not allow. Decoding can go on after them.
    Undecodable(Failure),
    End,
}

pub(super) type AnyDecoder = Decoder<Box<dyn Read>>;

pub(super) struct Decoder<R> {
    reader: R,
    /// The name of the input in messages.
    name: String,
    purpose: Purpose,
    is_lossy: bool,
    decoder: encoding_rs::Decoder,
    has_mark: bool,
    bytes: Vec<u8>,
    /// How many of `bytes` are decoded.
    position: usize,
    /// The offset in the input of the first of `bytes`.
    base: u64,
    is_last: bool,
    text: String,
    /// An error or the end of input, to be returned after `text`.
    upcoming: Option<Piece<'static>>,
}

impl<R: Read> Decoder<R> {
    /// A byte-order mark is consumed, and overrides the encoding that `decoding` names.
    pub(super) fn new(
        mut reader: R,
        name: String,
        decoding: &Decoding,
        purpose: Purpose,
    ) -> Result<Self, Failure> {
        let mut bytes = Vec::new();
        let mut is_last = false;
        let is_unfinished = |bytes: &[u8], mark: &[u8]| bytes != mark && mark.starts_with(bytes);
        while !is_last && UTF_32_MARKS.iter().chain(&OTHER_MARKS).any(|m| is_unfinished(&bytes, m))
        {
            is_last = read_more(&mut reader, &mut bytes).map_err(|e| unreadable(&name, &e))? == 0;
        }
        if UTF_32_MARKS.iter().any(|mark| bytes.starts_with(mark)) {
            return Err(Failure::new(format!(
                "{name} begins with the byte-order mark of UTF-32, which is not supported; \
                 convert it with `iconv -f UTF-32 -t UTF-8`"
            )));
        }
        let mark = Encoding::for_bom(&bytes);
        let (encoding, position) = mark.unwrap_or((decoding.encoding.unwrap_or(UTF_8), 0));
        if let (None, Some(doubt)) = (mark, doubt(&bytes, encoding, purpose)) {
            console::note(&format!("{name} looks like {doubt}"));
        }
        Ok(Self {
            reader,
            name,
            purpose,
            is_lossy: decoding.lossy,
            decoder: encoding.new_decoder_without_bom_handling(),
            has_mark: mark.is_some(),
            bytes,
            position,
            base: 0,
            is_last,
            text: String::with_capacity(CHUNK),
            upcoming: None,
        })
    }

    pub(super) fn name(&self) -> &str {
        &self.name
    }

    /// Returns the next piece. It blocks only when everything read so far has been returned.
    pub(super) fn next(&mut self) -> Result<Piece<'_>, Failure> {
        if let Some(piece) = self.upcoming.take() {
            return Ok(piece);
        }
        if self.position == self.bytes.len() && !self.is_last {
            self.base += self.bytes.len() as u64;
            self.position = 0;
            self.bytes.clear();
            let read = read_more(&mut self.reader, &mut self.bytes);
            self.is_last = read.map_err(|error| unreadable(&self.name, &error))? == 0;
        }
        self.text.clear();
        let (result, taken) = self.decode();
        self.position += taken;
        self.upcoming = match result {
            DecoderResult::InputEmpty if self.is_last => Some(Piece::End),
            DecoderResult::InputEmpty | DecoderResult::OutputFull => None,
            DecoderResult::Malformed(length, past) => {
                let offset = self.base + self.position as u64 - u64::from(length + past);
                Some(Piece::Undecodable(self.undecodable(offset)))
            }
        };
        Ok(Piece::Text(&self.text))
    }

    /// Decodes more of `bytes` into `text`, and returns how many bytes it consumed.
    fn decode(&mut self) -> (DecoderResult, usize) {
        let (rest, text) = (&self.bytes[self.position..], &mut self.text);
        if !self.is_lossy {
            return self.decoder.decode_to_string_without_replacement(rest, text, self.is_last);
        }
        match self.decoder.decode_to_string(rest, text, self.is_last) {
            (CoderResult::InputEmpty, taken, _) => (DecoderResult::InputEmpty, taken),
            (CoderResult::OutputFull, taken, _) => (DecoderResult::OutputFull, taken),
        }
    }

    fn undecodable(&self, offset: u64) -> Failure {
        let hint = match self.purpose {
            Purpose::Pattern => "save the pattern as UTF-8",
            Purpose::Text if self.has_mark => {
                "its byte-order mark selects that encoding, so it is damaged or cut short; \
                 `--lossy` reads such bytes as U+FFFD"
            }
            Purpose::Text => {
                "name its encoding, as in `--encoding windows-1252` or `--encoding utf-16le`, or \
                 read such bytes as U+FFFD with `--lossy`"
            }
        };
        let (name, encoding) = (&self.name, self.decoder.encoding().name());
        Failure::new(format!("{name} is not valid {encoding} at byte offset {offset}; {hint}"))
    }
}

pub(super) fn unreadable(name: &str, error: &io::Error) -> Failure {
    Failure::new(format!("cannot read {name}: {error}"))
}

fn read_more(reader: &mut impl Read, bytes: &mut Vec<u8>) -> io::Result<usize> {
    let filled = bytes.len();
    bytes.resize(filled + CHUNK, 0);
    let count = loop {
        match reader.read(&mut bytes[filled..]) {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            result => break result?,
        }
    };
    bytes.truncate(filled + count);
    Ok(count)
}

/// Guesses whether input without a byte-order mark is really UTF-16 or UTF-32, and words the advice.
fn doubt(bytes: &[u8], encoding: &'static Encoding, purpose: Purpose) -> Option<String> {
    if let Some(form) = lookalike::utf_32(bytes) {
        return Some(format!(
            "{form}, which is not supported; if it is, convert it with `iconv -f {form} -t UTF-8`"
        ));
    }
    let label = lookalike::utf_16(bytes).filter(|_| encoding.is_ascii_compatible())?;
    Some(match purpose {
        Purpose::Text => format!("UTF-16; if it is, add `--encoding {label}`"),
        Purpose::Pattern => "UTF-16; if it is, save it as UTF-8".to_owned(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Hands out one byte a read, as a slow pipe may.
    struct Trickle<'a>(&'a [u8]);

    impl Read for Trickle<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0.read(&mut buffer[..1])
        }
    }

    fn decode(reader: impl Read) -> String {
        let mut decoder =
            Decoder::new(reader, "it".into(), &Decoding::default(), Purpose::Text).unwrap();
        let mut all = String::new();
        loop {
            match decoder.next().unwrap() {
                Piece::Text(text) => all += text,
                Piece::Undecodable(failure) => {
                    all += &format!("<{}>", failure.message().split(';').next().unwrap());
                }
                Piece::End => return all,
            }
        }
    }

    #[test]
    fn the_size_of_the_reads_changes_nothing() {
        for (bytes, expected) in [
            (&b""[..], ""),
            (b"\xEF\xBB\xBF\xEF\xBB\xBF\xC3\xA9", "\u{FEFF}é"),
            (b"\xFF\xFE", ""),
            (b"\xFE\xFF\xD8\x3D\xDE\x00", "😀"),
            (b"a\xE2\x82b", "a<it is not valid UTF-8 at byte offset 1>b"),
            (b"\xEF\xBB", "<it is not valid UTF-8 at byte offset 0>"),
            (b"\xFF\xFEa\0\x3D\xD8b\0", "a<it is not valid UTF-16LE at byte offset 4>b"),
            (b"\xFF\xFEa\0b", "a<it is not valid UTF-16LE at byte offset 4>"),
        ] {
            assert_eq!(decode(bytes), expected);
            assert_eq!(decode(Trickle(bytes)), expected);
        }
    }
}
