//! Reads the lines of an input as they arrive, keeping only one in memory.
//!
//! A line ends in LF, CR LF or CR. A line that ends in CR is returned at once, before it is known whether LF
//! follows, since the writer may be waiting for the result. For the same reason the output is flushed before
//! every read.

use std::io::Write;

use ucd_answers::Failure;
use ucd_answers::limits::{TEXT_MEBIBYTES, make_room};

use super::decode::{AnyDecoder, Piece};
use crate::failure::Stop;

#[derive(Debug)]
pub(crate) struct Line<'a> {
    /// The line number, from 1.
    pub(crate) number: u64,
    pub(crate) text: &'a str,
    /// LF, CR or, at the end of the input, nothing. [`Lines::rest_of_line_end`] has the LF of CR LF.
    pub(crate) end: &'static str,
    /// The error for the first bytes of the line that did not decode. `text` has U+FFFD in their place.
    pub(crate) fault: Option<Failure>,
}

pub(crate) struct Lines {
    /// `None` at the end of the input.
    decoder: Option<AnyDecoder>,
    name: String,
    longest_in_mebibytes: usize,
    /// The latest piece of the input, and how much of it is used.
    piece: String,
    used: usize,
    /// Why `piece` is U+FFFD, if it stands for bytes that did not decode.
    fault: Option<Failure>,
    line: String,
    number: u64,
    is_after_cr: bool,
}

impl Lines {
    pub(super) fn new(decoder: AnyDecoder, longest_in_mebibytes: usize) -> Self {
        let name = decoder.name().to_owned();
        Self { decoder: Some(decoder), name, longest_in_mebibytes, ..Self::of_text("") }
    }

    pub(super) fn of_text(text: &str) -> Self {
        Self {
            decoder: None,
            name: "the text".to_owned(),
            longest_in_mebibytes: TEXT_MEBIBYTES,
            piece: text.to_owned(),
            used: 0,
            fault: None,
            line: String::new(),
            number: 0,
            is_after_cr: false,
        }
    }

    pub(crate) fn next(&mut self, output: &mut impl Write) -> Result<Option<Line<'_>>, Stop> {
        self.rest_of_line_end(output)?;
        self.line.clear();
        self.number += 1;
        let (mut end, mut fault) = ("", None);
        while end.is_empty() && self.wait_for_text(output)? {
            fault = fault.or(self.fault.take());
            let rest = &self.piece[self.used..];
            let length = rest.bytes().position(|byte| matches!(byte, b'\n' | b'\r'));
            let (part, after) = rest.split_at(length.unwrap_or(rest.len()));
            end = ["\n", "\r"].into_iter().find(|end| after.starts_with(end)).unwrap_or("");
            make_room(&mut self.line, part.len(), self.longest_in_mebibytes).map_err(|excess| {
                let Self { number, name, .. } = self;
                Failure::new(format!(
                    "line {number} of {name} {excess}; break it into shorter ones"
                ))
            })?;
            self.line.push_str(part);
            self.used += part.len() + end.len();
        }
        self.is_after_cr = end == "\r";
        let exists = !(end.is_empty() && self.line.is_empty());
        Ok(exists.then_some(Line { number: self.number, text: &self.line, end, fault }))
    }

    /// The LF that completes the end of the latest line, or nothing. It may have to wait for input.
    pub(crate) fn rest_of_line_end(
        &mut self,
        output: &mut impl Write,
    ) -> Result<&'static str, Stop> {
        let has_lf = std::mem::take(&mut self.is_after_cr)
            && self.wait_for_text(output)?
            && self.piece[self.used..].starts_with('\n');
        self.used += usize::from(has_lf);
        Ok(if has_lf { "\n" } else { "" })
    }

    /// Reads until `piece` has unused text. Returns `false` at the end of the input.
    fn wait_for_text(&mut self, output: &mut impl Write) -> Result<bool, Stop> {
        while self.used == self.piece.len() {
            let Some(decoder) = &mut self.decoder else { return Ok(false) };
            output.flush()?;
            self.piece.clear();
            self.used = 0;
            match decoder.next()? {
                Piece::Text(text) => self.piece.push_str(text),
                Piece::Undecodable(failure) => {
                    self.piece.push(char::REPLACEMENT_CHARACTER);
                    self.fault = Some(failure);
                }
                Piece::End => self.decoder = None,
            }
        }
        Ok(true)
    }
}
