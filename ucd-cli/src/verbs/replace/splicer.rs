//! Copies a file byte for byte, but for the spans that are replaced.
//!
//! The spans are offsets into the decoded text. Encoding that text again would not give the file back,
//! since Shift_JIS and others spell some characters in two ways. So the bytes are decoded once more, only
//! to count them, in steps that shrink so as to stop exactly at each offset.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Write};
use std::ops::Range;
use std::path::Path;

use encoding_rs::{Decoder, Encoding, ISO_2022_JP, UTF_8, UTF_16BE, UTF_16LE};
use ucd_answers::Failure;

use crate::whole_file::Draft;

/// The most bytes of UTF-8 that one byte of a file adds, by completing a character.
const MOST_PER_BYTE: usize = 4;
const CHUNK: usize = 64 << 10;

/// Applies replacements to a file, in order. Nothing is opened before the first.
pub(super) struct Splicer<'a> {
    path: &'a Path,
    /// The encoding of a file without a byte-order mark.
    encoding: &'static Encoding,
    files: Option<(Original, Draft)>,
    replacements: usize,
}

impl<'a> Splicer<'a> {
    pub(super) fn new(path: &'a Path, encoding: Option<&'static Encoding>) -> Self {
        Self { path, encoding: encoding.unwrap_or(UTF_8), files: None, replacements: 0 }
    }

    /// Replaces the bytes that decode to `span` of the text.
    pub(super) fn replace(&mut self, span: Range<u64>, new: &str) -> Result<(), Failure> {
        let (original, draft) = match &mut self.files {
            Some(files) => files,
            None => self.files.insert(open(self.path, self.encoding).map_err(unwritable)?),
        };
        let new = encode(new, original.decoder.encoding())?;
        (original.copy_until(span.start, draft))
            .and_then(|()| draft.write_all(&new))
            .and_then(|()| original.copy_until(span.end, &mut io::sink()))
            .map_err(unwritable)?;
        self.replacements += 1;
        Ok(())
    }

    /// Puts the copy in the place of the file, and returns the number of replacements.
    pub(super) fn finish(self) -> Result<usize, Failure> {
        if let Some((mut original, mut draft)) = self.files {
            io::copy(&mut original.bytes, &mut draft).map_err(unwritable)?;
            // Windows cannot replace a file that is open.
            drop(original);
            draft.commit().map_err(unwritable)?;
        }
        Ok(self.replacements)
    }
}

struct Original {
    bytes: BufReader<File>,
    decoder: Decoder,
    /// The length of the text that the bytes read so far decode to.
    offset: u64,
    decoded: String,
}

/// Opens the file, and starts its draft with its byte-order mark.
fn open(path: &Path, unmarked: &'static Encoding) -> io::Result<(Original, Draft)> {
    let (mut bytes, mut draft) =
        (BufReader::with_capacity(CHUNK, File::open(path)?), Draft::of(path)?);
    let start = bytes.fill_buf()?;
    let (encoding, mark) = Encoding::for_bom(start).unwrap_or((unmarked, 0));
    draft.write_all(&start[..mark])?;
    bytes.consume(mark);
    let decoder = encoding.new_decoder_without_bom_handling();
    let decoded = String::with_capacity((CHUNK + MOST_PER_BYTE) * MOST_PER_BYTE);
    Ok((Original { bytes, decoder, offset: 0, decoded }, draft))
}

impl Original {
    /// Copies the bytes up to those that decode to the text at `offset`.
    fn copy_until(&mut self, offset: u64, out: &mut impl Write) -> io::Result<()> {
        while self.offset < offset {
            let available = self.bytes.fill_buf()?;
            let most = ((offset - self.offset) / MOST_PER_BYTE as u64).clamp(1, CHUNK as u64);
            let step = &available[..available.len().min(most as usize)];
            if step.is_empty() {
                return Err(io::Error::other("another program cut it short meanwhile"));
            }
            self.decoded.clear();
            let (_, read, _) = self.decoder.decode_to_string(step, &mut self.decoded, false);
            out.write_all(&step[..read])?;
            self.bytes.consume(read);
            self.offset += self.decoded.len() as u64;
        }
        if self.offset > offset {
            // Big5 has four codes that each decode to a letter and a mark.
            return Err(io::Error::other(
                "a match divides one of its codes; convert it to UTF-8 first",
            ));
        }
        Ok(())
    }
}

fn encode<'t>(text: &'t str, encoding: &'static Encoding) -> Result<Cow<'t, [u8]>, Failure> {
    let name = encoding.name();
    if encoding == UTF_16LE || encoding == UTF_16BE {
        let bytes = if encoding == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
        return Ok(text.encode_utf16().flat_map(bytes).collect());
    }
    if encoding == ISO_2022_JP {
        return Err(Failure::new(format!(
            "{name} has shift states, so no part of it can be replaced alone; convert it to UTF-8 first"
        )));
    }
    // An encoder writes some characters that it lacks as others, so the result is read back.
    let survives =
        |text: &str| encoding.decode_without_bom_handling(&encoding.encode(text).0).0 == text;
    match text.matches(|_| true).find(|character| !character.is_ascii() && !survives(character)) {
        Some(lacking) => Err(Failure::new(format!(
            "{name} cannot hold `{}` of the replacement; convert the file to UTF-8 first",
            lacking.escape_debug()
        ))),
        None => Ok(encoding.encode(text).0),
    }
}

fn unwritable(error: io::Error) -> Failure {
    Failure::new(format!("cannot replace it with a new copy: {error}"))
}
