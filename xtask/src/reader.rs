//! Splits a UCD file into records, including `@missing` lines. Errors give the file and the line.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::str::FromStr;

use anyhow::{Error, Result, anyhow, bail};

use crate::layout::code_point::CodePoint;

/// The most code points in a value. The longest real one is the 18 that U+FDFA decomposes to.
const MAX_STRING_LEN: usize = 64;
const MAX_MESSAGE_LEN: usize = 400;

/// The text of one file.
#[derive(Clone, Debug)]
pub(crate) struct Document {
    /// The path or URL that it came from.
    pub(crate) place: String,
    pub(crate) text: String,
}

#[derive(Clone, Debug)]
pub(crate) struct Record<'a> {
    place: &'a str,
    pub(crate) line: usize,
    /// Whether this is an `@missing` line, which gives a default.
    pub(crate) is_default: bool,
    /// The line without its comment.
    text: &'a str,
    pub(crate) fields: Vec<&'a str>,
}

/// Creates an error at a line. The message may quote the file, so it is escaped and truncated
/// before it reaches a terminal.
fn fault(place: &str, line: usize, message: impl Display) -> Error {
    let mut shown = String::new();
    for (count, character) in message.to_string().chars().enumerate() {
        if count == MAX_MESSAGE_LEN {
            shown.push('…');
            break;
        } else if character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    anyhow!("{place}:{line}: {shown}")
}

impl Document {
    /// Decodes UTF-8. It accepts a byte-order mark and CRLF, which a checkout on Windows may add.
    pub(crate) fn decode(place: String, bytes: &[u8]) -> Result<Self> {
        if bytes.starts_with(b"\xFF\xFE") || bytes.starts_with(b"\xFE\xFF") {
            bail!("{place}:1: the file is UTF-16, but UCD files are UTF-8; use an unedited copy");
        }
        let bytes = bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes);
        match str::from_utf8(bytes) {
            Ok(text) => Ok(Self { place, text: text.replace("\r\n", "\n").replace('\r', "\n") }),
            Err(error) => {
                let line = bytes[..error.valid_up_to()].split(|&byte| byte == b'\n').count();
                bail!("{place}:{line}: this is not UTF-8, so the file is damaged; fetch it again")
            }
        }
    }

    pub(crate) fn records(&self) -> impl Iterator<Item = Record<'_>> {
        self.text.lines().zip(1..).filter_map(|(text, line)| {
            let comment = text.trim_start().strip_prefix('#');
            let default =
                comment.and_then(|comment| comment.trim_start().strip_prefix("@missing:"));
            let text = default.unwrap_or(text).split('#').next()?.trim();
            (!text.is_empty()).then(|| Record {
                place: &self.place,
                line,
                is_default: default.is_some(),
                text,
                fields: text.split(';').map(str::trim).collect(),
            })
        })
    }

    /// The records that are not `@missing` lines.
    pub(crate) fn rows(&self) -> impl Iterator<Item = Record<'_>> {
        self.records().filter(|record| !record.is_default)
    }

    /// Parses each row with ucd-parse. Use this only for files from which ucd-parse drops no data.
    pub(crate) fn parsed<T: FromStr<Err: Display>>(&self) -> Result<Vec<(Record<'_>, T)>> {
        let parse = |record: &Record<'_>| {
            // ucd-parse keeps or rejects padding, which the lock ignores, so pass the fields
            // trimmed. In SpecialCasing.txt, though, it needs a space for an empty field.
            let row = record.fields.join(";").parse();
            row.or_else(|error| record.fields.join("; ").parse().or(Err(record.error(error))))
        };
        self.rows().map(|record| parse(&record).map(|row| (record, row))).collect()
    }

    pub(crate) fn error(&self, line: usize, message: impl Display) -> Error {
        fault(&self.place, line, message)
    }

    /// Creates an error at the last line, for something that is missing from the whole file.
    pub(crate) fn error_at_end(&self, message: impl Display) -> Error {
        self.error(self.text.lines().count().max(1), message)
    }
}

impl<'a> Record<'a> {
    pub(crate) fn error(&self, message: impl Display) -> Error {
        fault(self.place, self.line, message)
    }

    pub(crate) fn field(&self, index: usize) -> Result<&'a str> {
        let missing =
            || self.error(format_args!("field {} is missing from `{}`", index + 1, self.text));
        self.fields.get(index).copied().ok_or_else(missing)
    }

    /// The first field, as `0041` or `0041..005A`.
    pub(crate) fn range(&self) -> Result<RangeInclusive<u32>> {
        let field = self.field(0)?;
        let (first, last) = field.split_once("..").unwrap_or((field, field));
        let range = self.code_point(first)?..=self.code_point(last)?;
        if range.is_empty() {
            return Err(self.error(format_args!("the range {field} runs backwards")));
        }
        Ok(range)
    }

    /// The first field, as indices into a list of all the code points.
    pub(crate) fn indices(&self) -> Result<RangeInclusive<usize>> {
        self.range().map(|range| *range.start() as usize..=*range.end() as usize)
    }

    /// A field of code points with spaces between them, which may be empty.
    pub(crate) fn string(&self, index: usize) -> Result<String> {
        let code_points = self.field(index)?.split_whitespace();
        if code_points.clone().count() > MAX_STRING_LEN {
            return Err(self.error(format_args!("a value has over {MAX_STRING_LEN} code points")));
        }
        code_points.map(|digits| self.scalar(self.code_point(digits)?)).collect()
    }

    pub(crate) fn scalar(&self, code_point: u32) -> Result<char> {
        let surrogate =
            || self.error(format_args!("the surrogate {code_point:04X} is not allowed here"));
        char::from_u32(code_point).ok_or_else(surrogate)
    }

    fn code_point(&self, digits: &str) -> Result<u32> {
        let is_plain = digits.len() >= 4 && digits.bytes().all(|byte| byte.is_ascii_hexdigit());
        let value = u32::from_str_radix(digits, 16).ok();
        value.filter(|&value| is_plain && value < CodePoint::COUNT).ok_or_else(|| {
            self.error(format_args!("`{digits}` is not a code point from 0000 to 10FFFF"))
        })
    }

    /// Creates the error for a row that repeats or overlaps an earlier one.
    pub(crate) fn repetition(&self) -> Error {
        self.error("this repeats or overlaps an earlier line; fetch the file again")
    }

    /// The record without comment or padding: what the lock file covers.
    pub(crate) fn canonical(&self) -> String {
        format!("{}{}\n", if self.is_default { "@missing:" } else { "" }, self.fields.join(";"))
    }
}
