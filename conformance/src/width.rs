//! Tests widths against the emoji files, and against two other libraries wherever those agree.

use std::fs;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use ucd_tables::UNICODE_VERSION;
use ucd_tables::width::{self, Ambiguous};
use unicode_width::UnicodeWidthStr;

use crate::reader::Source;
use crate::report::Check;

const VARIATIONS: &str = "emoji/emoji-variation-sequences.txt";
/// Where `.ci/install-wcwidth` puts that package.
const WCWIDTH_FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../target/wcwidth");
const DRIVER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/drivers/widths.py");
/// The least share of texts on which the two libraries must agree. They differ on a few hundred of
/// each kind, and more would mean that one is not working.
const LEAST_PERCENT_COMPARED: usize = 80;

/// Checks what holds on any version, and needs no other library.
pub(crate) fn check(source: &Source) -> Result<Vec<Check>> {
    let mut emoji = Check::new("every RGI emoji takes two columns");
    for text in rgi_emoji(source)? {
        emoji.equal(width::of(&text), 2, || format!("{text:?}"));
    }

    let mut selectors = Check::new("a variation selector changes the width only of a listed base");
    let listed = variation_sequences(source, &mut selectors)?;
    for base in char::MIN..=char::MAX {
        for selector in ['\u{FE0E}', '\u{FE0F}'] {
            let text = String::from_iter([base, selector]);
            let (actual, alone) = (width::of(&text), width::of_char(base).unwrap_or(0));
            let is_listed = listed.binary_search(&text).is_ok();
            let is_right = match selector {
                '\u{FE0F}' if is_listed || listed.is_empty() && actual != alone => actual == 2,
                '\u{FE0E}' if is_listed => actual == 1 || actual == alone,
                _ => actual == alone,
            };
            selectors.expect(is_right, || format!("{text:?} takes {actual}, and its base {alone}"));
        }
    }
    Ok(vec![emoji, selectors])
}

/// Compares with unicode-width and wcwidth.
pub(crate) fn check_peers(source: &Source) -> Result<Vec<Check>> {
    let (major, minor, _) = unicode_width::UNICODE_VERSION;
    let ours = (UNICODE_VERSION.major, UNICODE_VERSION.minor);
    if ours != (major, minor) {
        // Widths change between versions. For older data neither library applies, and for newer
        // data both must be upgraded.
        let mut check = Check::new(format!(
            "NOT RUN: widths beside the peers, which have Unicode {major}.{minor}"
        ));
        check.expect(ours < (major, minor), || {
            "update unicode-width, and the wcwidth of .ci/install-wcwidth".to_owned()
        });
        return Ok(vec![check]);
    }
    let title = |kind| format!("the width of every {kind}, where unicode-width and wcwidth agree");
    let mut variations = Check::new(title("variation sequence"));
    let sequences = variation_sequences(source, &mut variations)?;
    Ok(vec![
        compare(Check::new(title("assigned scalar")), &assigned_scalars(source)?)?,
        compare(Check::new(title("RGI emoji")), &rgi_emoji(source)?)?,
        compare(variations, &sequences)?,
    ])
}

fn compare(mut check: Check, texts: &[String]) -> Result<Check> {
    let mut compared = 0;
    for (text, [narrow, wide]) in texts.iter().zip(wcwidth(texts)?) {
        let modes =
            [(Ambiguous::Narrow, text.width(), narrow), (Ambiguous::Wide, text.width_cjk(), wide)];
        for (ambiguous, expected, _) in modes.into_iter().filter(|mode| Some(mode.1) == mode.2) {
            let utf16 = Vec::from_iter(text.encode_utf16());
            let scalar = text.parse().ok().and_then(|one| width::of_char_with(one, ambiguous));
            let ours = [
                width::of_with(text, ambiguous),
                width::bytes::of_with(text.as_bytes(), ambiguous),
                width::utf16::of_with(&utf16, ambiguous),
                if text.chars().count() == 1 { scalar.unwrap_or(usize::MAX) } else { expected },
            ];
            check.equal(ours, [expected; 4], || format!("{text:?}, {ambiguous:?}"));
            compared += 1;
        }
    }
    let all = 2 * texts.len();
    check.note(format!("they agree on {compared} of {all}, with ambiguous as narrow and as wide"));
    check.expect(100 * compared >= LEAST_PERCENT_COMPARED * all, || "too few agree".to_owned());
    Ok(check)
}

/// The columns of each text with ambiguous as narrow and as wide. `None` if it has a control.
fn wcwidth(texts: &[String]) -> Result<Vec<[Option<usize>; 2]>> {
    let line = |text: &String| {
        String::from_iter(text.chars().map(|one| format!("{:X} ", u32::from(one)))) + "\n"
    };
    let input = tempfile::NamedTempFile::new()?;
    fs::write(&input, String::from_iter(texts.iter().map(line)))?;
    let remedy = "--engines needs python3 and wcwidth, which .ci/install installs";
    let mut command = Command::new("python3");
    command.arg(DRIVER).env("PYTHONPATH", WCWIDTH_FOLDER).stdin(input.reopen()?);
    let output = command.output().context(remedy)?;
    ensure!(output.status.success(), "{remedy}:\n{}", String::from_utf8_lossy(&output.stderr));
    let answer = |line: &str| {
        let (narrow, wide) = line.split_once(' ')?;
        Some([narrow.parse().ok(), wide.parse().ok()])
    };
    let answers = Vec::from_iter(String::from_utf8(output.stdout)?.lines().filter_map(answer));
    ensure!(answers.len() == texts.len(), "wcwidth answered {} of {}", answers.len(), texts.len());
    Ok(answers)
}

fn assigned_scalars(source: &Source) -> Result<Vec<String>> {
    let mut scalars = Vec::new();
    for row in &source.file("extracted/DerivedGeneralCategory.txt")?.rows {
        if row.field(1)? != "Cn" {
            scalars.extend(row.range()?.filter_map(char::from_u32).map(String::from));
        }
    }
    Ok(scalars)
}

fn rgi_emoji(source: &Source) -> Result<Vec<String>> {
    let mut emoji = Vec::new();
    for file in ["emoji/emoji-sequences.txt", "emoji/emoji-zwj-sequences.txt"] {
        for row in &source.file(file)?.rows {
            if row.field(0)?.contains(' ') {
                emoji.push(row.text(0)?);
            } else {
                emoji.extend(row.range()?.filter_map(char::from_u32).map(String::from));
            }
        }
    }
    Ok(emoji)
}

/// Lists the variation sequences in order. If the lock does not list their file, there are none,
/// and `check` gets a note.
fn variation_sequences(source: &Source, check: &mut Check) -> Result<Vec<String>> {
    if !source.has(VARIATIONS) {
        check.note(format!("the tables were made without {VARIATIONS}"));
        return Ok(Vec::new());
    }
    let rows = &source.file(VARIATIONS)?.rows;
    let mut sequences = rows.iter().map(|row| row.text(0)).collect::<Result<Vec<_>>>()?;
    sequences.sort();
    Ok(sequences)
}
