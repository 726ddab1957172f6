//! Turns bytes into text: the one place that knows about encodings and byte-order marks.

use std::io::{self, ErrorKind, Read};

use encoding_rs::{DecoderResult, Encoding, UTF_8};

use crate::console;
use crate::failure::Failure;

const CHUNK: usize = 64 << 10;
const UTF_32_MARKS: [&[u8]; 2] = [b"\xFF\xFE\0\0", b"\0\0\xFE\xFF"];
const OTHER_MARKS: [&[u8]; 2] = [b"\xEF\xBB\xBF", b"\xFE\xFF"];

/// Accepts the labels of the WHATWG Encoding Standard, and Python's spellings of the usual ones.
pub(crate) fn encoding_named(label: &str) -> Result<&'static Encoding, &'static str> {
    let label = label.to_ascii_lowercase();
    let squeezed = label.replace(['-', '_'], "");
    let respelt = match squeezed.as_str() {
        "utf8sig" => "utf-8",
        "utf16" | "utf16le" => "utf-16le",
        "utf16be" => "utf-16be",
        "cp932" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "macroman" => "macintosh",
        other => other,
    };
    [label.as_str(), &label.replace('_', "-"), respelt]
        .into_iter()
        .find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()))
        .ok_or("not a known encoding; try utf-8, utf-16le, windows-1252, shift_jis or gbk")
}

#[derive(Debug)]
pub(crate) enum Piece<'a> {
    Text(&'a str),
    /// Bytes that the encoding does not allow. Decoding can go on after them.
    Undecodable(Failure),
    End,
}

pub(crate) struct Decoder<'a, R> {
    reader: R,
    /// What messages call the input.
    name: &'a str,
    decoder: encoding_rs::Decoder,
    has_mark: bool,
    bytes: Vec<u8>,
    /// How many of `bytes` are decoded.
    position: usize,
    /// The offset in the input of the first of `bytes`.
    base: u64,
    is_last: bool,
    text: String,
    /// What follows `text`, if not more text.
    upcoming: Option<Piece<'static>>,
}

impl<'a, R: Read> Decoder<'a, R> {
    /// A byte-order mark is consumed, and overrides `fallback`.
    pub(crate) fn new(
        mut reader: R,
        name: &'a str,
        fallback: Option<&'static Encoding>,
    ) -> Result<Self, Failure> {
        let mut bytes = Vec::new();
        let mut is_last = false;
        let is_unfinished = |bytes: &[u8], mark: &[u8]| bytes != mark && mark.starts_with(bytes);
        while !is_last && UTF_32_MARKS.iter().chain(&OTHER_MARKS).any(|m| is_unfinished(&bytes, m))
        {
            is_last = read_more(&mut reader, &mut bytes).map_err(|e| unreadable(name, &e))? == 0;
        }
        if fallback.is_none() && UTF_32_MARKS.iter().any(|mark| bytes.starts_with(mark)) {
            return Err(Failure::new(format!(
                "{name} begins with the byte-order mark of UTF-32, which is not supported; \
                 convert it with `iconv -f UTF-32 -t UTF-8`"
            )));
        }
        let mark = Encoding::for_bom(&bytes);
        if let (None, None, Some(label)) = (mark, fallback, utf_16_lookalike(&bytes)) {
            console::note(&format!("{name} looks like UTF-16; if it is, add `--encoding {label}`"));
        }
        let (encoding, position) = mark.unwrap_or((fallback.unwrap_or(UTF_8), 0));
        Ok(Self {
            reader,
            name,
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

    /// Waits for input only when all that was read has been handed out.
    pub(crate) fn next(&mut self) -> Result<Piece<'_>, Failure> {
        if let Some(piece) = self.upcoming.take() {
            return Ok(piece);
        }
        if self.position == self.bytes.len() && !self.is_last {
            self.base += self.bytes.len() as u64;
            self.position = 0;
            self.bytes.clear();
            let read = read_more(&mut self.reader, &mut self.bytes);
            self.is_last = read.map_err(|error| unreadable(self.name, &error))? == 0;
        }
        self.text.clear();
        let rest = &self.bytes[self.position..];
        let (result, taken) =
            self.decoder.decode_to_string_without_replacement(rest, &mut self.text, self.is_last);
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

    fn undecodable(&self, offset: u64) -> Failure {
        let hint = if self.has_mark {
            "its byte-order mark selects that encoding, so it is damaged or cut short"
        } else {
            "name its encoding, as in `--encoding windows-1252` or `--encoding utf-16le`"
        };
        let (name, encoding) = (self.name, self.decoder.encoding().name());
        Failure::new(format!("{name} is not valid {encoding} at byte offset {offset}; {hint}"))
    }
}

pub(crate) fn unreadable(name: &str, error: &io::Error) -> Failure {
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

/// UTF-16 that holds only ASCII is also valid UTF-8, so it would be misread without an error.
fn utf_16_lookalike(bytes: &[u8]) -> Option<&'static str> {
    let units = || bytes.chunks_exact(2).take(16);
    let holds =
        |zero: usize| units().len() > 1 && units().all(|u| u[zero] == 0 && u[1 - zero] != 0);
    [(1, "utf-16le"), (0, "utf-16be")].into_iter().find(|(zero, _)| holds(*zero)).map(|row| row.1)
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
        let mut decoder = Decoder::new(reader, "it", None).unwrap();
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
