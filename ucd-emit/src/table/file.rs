//! Reads a user's own table, in the format of the UCD's files.
//!
//! ```text
//! # @missing: 0000..10FFFF ; other
//! 0030..0039 ; digit   # a comment
//! U+005F     ; letter
//! ```
//!
//! The values decide the kind of table. If no line has a value, the file is a class. If every value
//! is a decimal number, the table gives those numbers. Otherwise the values are names.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use ucd_tables::normalization;

use super::content::{CODE_POINTS, Constant, Content, Kind, indices};
use crate::error::{Error, quoted};

const EXAMPLE: &str = "a line looks like `0041..005A ; value`, and `#` starts a comment";
const MISSING: &str = "@missing";
const SUBJECT: &str = "value";
/// The value of a code point that no line lists.
const UNLISTED: &str = "Unlisted";
/// Each value becomes an identifier and a string literal, whose lengths compilers limit.
const LONGEST_VALUE: usize = 128;
/// Each name becomes a variant of an enum.
const MOST_NAMES: usize = 1 << 15;
/// Each `@missing` line may cover every code point, so their number bounds the time to read a file.
const MOST_MISSING: usize = 1000;

struct Line<'a> {
    number: usize,
    is_missing: bool,
    range: RangeInclusive<u32>,
    value: Option<&'a str>,
}

/// A line number and an error message.
struct LineError(usize, String);

/// Parses the contents of a file. `path` is used only in error messages.
pub(super) fn read(path: &str, text: &str) -> Result<Content, Error> {
    // Normalize, so that canonically equivalent spellings of a name are one value.
    let text = normalization::to_nfc(text).replace("\r\n", "\n");
    let lines = (1..).zip(text.split(['\n', '\r'])).filter_map(|(number, line)| {
        parse(number, line).map_err(|message| LineError(number, message)).transpose()
    });
    let content = lines.collect::<Result<Vec<_>, _>>().and_then(|lines| match lines[..] {
        [] => Ok(None),
        _ => content(&lines).map(Some),
    });
    content
        .map_err(|LineError(line, message)| Error::new(format!("{path}, line {line}: {message}")))?
        .ok_or_else(|| Error::new(format!("{path} has no data; {EXAMPLE}")))
}

/// Parses one line. Returns `None` if it is blank or only a comment.
fn parse(number: usize, line: &str) -> Result<Option<Line<'_>>, String> {
    // Concatenated files keep a byte-order mark each.
    let line = line.trim_start_matches('\u{FEFF}');
    let unmarked = line.trim_start().trim_start_matches('#').trim_start();
    let missing = unmarked
        .split_at_checked(MISSING.len())
        .filter(|(word, _)| word.eq_ignore_ascii_case(MISSING));
    // A comment may also begin with the word, as in "@missing lines give the defaults".
    let missing = missing.and_then(|(_, rest)| {
        rest.trim_start().strip_prefix(':').or(rest.contains(';').then_some(rest))
    });
    let data = missing.unwrap_or(line).split('#').next().unwrap_or_default();
    if data.contains(['\u{FFFD}', '\0']) {
        return Err("this line is not UTF-8; save the file as UTF-8".to_owned());
    }
    let mut fields = Vec::from_iter(data.split(';').map(str::trim));
    if fields.iter().all(|field| field.is_empty()) && missing.is_none() {
        return Ok(None);
    }
    // A spreadsheet pads its rows with empty fields.
    while fields.len() > 2 && fields.last() == Some(&"") {
        fields.pop();
    }
    let range = parse_range(fields[0])?;
    let value = match fields[1..] {
        [] if missing.is_none() => None,
        [] | [""] => return Err(format!("{} has no value; {EXAMPLE}", quoted(fields[0]))),
        [value] if value.len() > LONGEST_VALUE => {
            return Err(format!(
                "{} is longer than {LONGEST_VALUE} bytes; shorten it",
                quoted(value)
            ));
        }
        [value] => Some(value),
        _ => return Err(format!("this line has {} fields; {EXAMPLE}", fields.len())),
    };
    Ok(Some(Line { number, is_missing: missing.is_some(), range, value }))
}

fn parse_range(field: &str) -> Result<RangeInclusive<u32>, String> {
    let code_point = |text: &str| {
        let text = text.trim();
        let digits =
            ["U+", "u+", "0x"].iter().find_map(|prefix| text.strip_prefix(prefix)).unwrap_or(text);
        if digits.is_empty() || !digits.bytes().all(|digit| digit.is_ascii_hexdigit()) {
            return Err(format!(
                "{} is not a code point or a range in hexadecimal; {EXAMPLE}",
                quoted(field)
            ));
        }
        let number = u32::from_str_radix(digits, 16).ok().filter(|&number| number < CODE_POINTS);
        number.ok_or_else(|| format!("{} is past U+10FFFF, the last code point", quoted(text)))
    };
    let (first, last) = field.split_once("..").unwrap_or((field, field));
    let range = code_point(first)?..=code_point(last)?;
    if range.is_empty() {
        return Err(format!("{} runs backwards; put its lower end first", quoted(field)));
    }
    Ok(range)
}

fn content(lines: &[Line<'_>]) -> Result<Content, LineError> {
    let (valued, bare): (Vec<_>, Vec<_>) = lines.iter().partition(|line| line.value.is_some());
    if let (Some(valued), Some(bare)) = (valued.first(), bare.first()) {
        let message =
            format!("this line has no value, though line {} has one; {EXAMPLE}", valued.number);
        return Err(LineError(bare.number, message));
    }
    let owners = owners(lines)?;
    let is_default = |line: &Line<'_>| line.is_missing && line.range == (0..=CODE_POINTS - 1);
    let default = lines.iter().rposition(is_default);

    let (kind, numbers, constants) = if valued.is_empty() {
        (Kind::Class, vec![1; lines.len()], Vec::new())
    } else if let Some(numbers) = lines.iter().map(|line| decimal(line.value?)).collect() {
        (Kind::Number, numbers, Vec::new())
    } else {
        let (numbers, constants) = number_names(lines, default.and_then(|line| lines[line].value))?;
        (Kind::Enumerated, numbers, constants)
    };
    let number_of = |line: Option<usize>| line.map_or(0, |line| numbers[line]);
    let values = owners.into_iter().map(number_of).collect();
    Ok(Content { constants, otherwise: number_of(default), ..Content::new(kind, SUBJECT, values) })
}

/// Returns, for each code point, the index of the line that gives its value. A data line overrides
/// every `@missing` line, and a later `@missing` line overrides an earlier one.
fn owners(lines: &[Line<'_>]) -> Result<Vec<Option<usize>>, LineError> {
    let mut owners = vec![None::<usize>; CODE_POINTS as usize];
    let (missing, data): (Vec<_>, Vec<_>) =
        lines.iter().enumerate().partition(|(_, line)| line.is_missing);
    if let Some((_, line)) = missing.get(MOST_MISSING) {
        let message =
            format!("a file has at most {MOST_MISSING} @missing lines; give the rest as data");
        return Err(LineError(line.number, message));
    }
    for (place, line) in missing {
        owners[indices(&line.range)].fill(Some(place));
    }
    for (place, line) in data {
        for code_point in indices(&line.range) {
            let before = owners[code_point].replace(place).map(|place| &lines[place]);
            if let Some(Line { number, is_missing: false, .. }) = before {
                let message =
                    format!("U+{code_point:04X} is also on line {number}; ranges must not overlap");
                return Err(LineError(line.number, message));
            }
        }
    }
    Ok(owners)
}

/// Parses a plain decimal number. A value with a sign or a leading zero counts as a name, so that
/// `0061` is never taken for sixty-one.
fn decimal(value: &str) -> Option<u32> {
    value.parse().ok().filter(|number: &u32| number.to_string() == value)
}

/// Numbers the default as 0, and the other names as they first appear. Returns each line's number.
fn number_names(
    lines: &[Line<'_>],
    default: Option<&str>,
) -> Result<(Vec<u32>, Vec<Constant>), LineError> {
    let default = default.unwrap_or(UNLISTED);
    let (mut known, mut constants) =
        (HashMap::from([(default, 0)]), vec![Constant::new(default, 0)]);
    let mut numbers = Vec::new();
    for line in lines {
        let name = line.value.unwrap_or(default);
        numbers.push(*known.entry(name).or_insert_with(|| {
            constants.push(Constant::new(name, constants.len() as u32));
            constants.len() as u32 - 1
        }));
        if constants.len() > MOST_NAMES {
            let message =
                format!("a table has at most {MOST_NAMES} names; give decimal numbers instead");
            return Err(LineError(line.number, message));
        }
    }
    Ok((numbers, constants))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The kind, and the results at `0`, `A`, `a`, U+0400 and past the end.
    fn sample(text: &str) -> (Kind, [String; 5]) {
        let content = read("a.txt", text).unwrap();
        let names = content.value_names();
        let results = [0x30, 0x41, 0x61, 0x400, CODE_POINTS as usize].map(|code_point| {
            let number = content.values.get(code_point).unwrap_or(&content.otherwise);
            names.get(*number as usize).cloned().unwrap_or_else(|| number.to_string())
        });
        (content.kind, results)
    }

    fn assert_reads(text: &str, kind: Kind, results: [&str; 5]) {
        assert_eq!(sample(text), (kind, results.map(str::to_owned)), "{text:?}");
    }

    #[test]
    fn a_file_reads_the_same_however_it_was_saved() {
        for text in [
            "# @missing: 0000..10FFFF; other\n0030..0039 ; digit\n0041..005A ; upper\n",
            "\u{FEFF}# @missing: 0000..10FFFF; other\r\n0030..0039;digit\r\n\r\n0041..005A;upper",
            "0041..005a\t;\tupper # caf\u{FFFD}\r30 .. 39 ; digit\r#@Missing 0..10FFFF ; other # rest\r",
            "@missing: 0..10FFFF;other;;\n;;;\nU+0030..U+0039;digit;;\n\u{FEFF}0x41;\u{A0}upper;;\n# @missing lines",
        ] {
            assert_reads(text, Kind::Enumerated, ["digit", "upper", "other", "other", "other"]);
        }
    }

    #[test]
    fn a_later_missing_line_overrides_an_earlier_one_but_no_data() {
        let text = "0041 ; data\n# @missing: 0000..10FFFF; all\n# @missing: 0040..007F; some";
        assert_reads(text, Kind::Enumerated, ["all", "data", "some", "all", "all"]);
        let text = "# @missing: 0040..007F; some";
        assert_reads(text, Kind::Enumerated, ["Unlisted", "some", "some", "Unlisted", "Unlisted"]);
    }

    #[test]
    fn two_spellings_of_a_name_are_one_value() {
        assert_eq!(
            read("a.txt", "41 ; é\n42 ; e\u{301}").unwrap().value_names(),
            ["Unlisted", "é"]
        );
    }

    #[test]
    fn the_values_decide_the_kind() {
        assert_reads("0041\n0061..007A # small", Kind::Class, ["0", "1", "1", "0", "0"]);
        assert_reads(
            "0041 ; 4294967295\n0061 ; 7",
            Kind::Number,
            ["0", "4294967295", "7", "0", "0"],
        );
        assert_reads("# @missing: 0..10FFFF; 9\n0041 ; 0", Kind::Number, ["9", "0", "9", "9", "9"]);
        assert_reads(
            "# @missing: 0..10FFFF; 9\n0041 ; 0061",
            Kind::Enumerated,
            ["9", "0061", "9", "9", "9"],
        );
    }

    #[test]
    fn a_bad_line_is_an_error_with_its_number() {
        for (line, cause) in [
            ("0040..0041 ; b", "U+0041 is also on line 1"),
            ("110000 ; b", "`110000` is past U+10FFFF"),
            ("0050..FFFFFFFFFF ; b", "`FFFFFFFFFF` is past U+10FFFF"),
            ("0060..0050 ; b", "`0060..0050` runs backwards"),
            ("0050-0060 ; b", "`0050-0060` is not a code point"),
            ("0050 0051 ; b", "`0050 0051` is not a code point"),
            ("+50 ; b", "`+50` is not a code point"),
            ("; b", "`` is not a code point"),
            ("0050", "this line has no value, though line 1 has one"),
            ("0050 ;", "`0050` has no value"),
            ("0050 ; b ; c", "this line has 3 fields"),
            ("0050 ; caf\u{FFFD}", "this line is not UTF-8"),
            ("# @missing: 0000..10FFFF", "`0000..10FFFF` has no value"),
            ("# @missing: 0000..110000; b", "`110000` is past U+10FFFF"),
        ] {
            let message =
                read("a.txt", &format!("0041 ; a\r\n\r\n{line}")).err().unwrap().to_string();
            assert!(message.starts_with(&format!("a.txt, line 3: {cause}")), "{message}");
        }
        assert!(
            read("a.txt", "# nothing\n")
                .err()
                .unwrap()
                .to_string()
                .starts_with("a.txt has no data")
        );
    }
}
