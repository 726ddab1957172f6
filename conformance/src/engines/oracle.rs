//! Asks a real engine where each of many patterns matches in one text.
//!
//! Node and Java are asked through the `spans` programs in `drivers/`. Such a driver takes the
//! flags, the file of the text (UTF-16LE, lone surrogates allowed) and a file of patterns (UTF-8,
//! one a line). It prints a line for each: `refused`, or the start and end of every match.

use std::fs;
use std::ops::Range;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::scripts;
use crate::pcre2;
use crate::programs::{self, Release};

const NODE: (&str, &str) = ("spans.js", include_str!("../../drivers/spans.js"));
const JAVA: (&str, &str) = ("Spans.java", include_str!("../../drivers/Spans.java"));

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Oracle {
    Node,
    Java,
    Pcre2,
    RegexCrate,
}

/// The matches of one pattern, as ranges of the text's code points. `None` if it is rejected.
pub(super) type Matches = Option<Vec<Range<usize>>>;

impl Oracle {
    pub(super) fn takes_surrogates(self) -> bool {
        matches!(self, Self::Node | Self::Java)
    }

    /// Searches the text for each pattern. `flags` are written as the engine's own users write
    /// them.
    pub(super) fn search(
        self,
        flags: &str,
        patterns: &[String],
        text: &[u32],
    ) -> Result<Vec<Matches>> {
        let scalars = || text.iter().copied().filter_map(char::from_u32).collect::<String>();
        let with_flags = patterns.iter().map(|pattern| match flags {
            "" => pattern.clone(),
            _ => format!("(?{flags}){pattern}"),
        });
        let answers = match self {
            Self::Node => driven(programs::node(Release::Current), NODE, flags, patterns, text)?,
            Self::Java => driven(programs::java(Release::Current), JAVA, flags, patterns, text)?,
            Self::Pcre2 => {
                let text = scalars();
                with_flags.map(|pattern| in_pcre2(&pattern, &text)).collect::<Result<_>>()?
            }
            Self::RegexCrate => {
                let text = scalars();
                with_flags.map(|pattern| regex_crate(&pattern, &text)).collect()
            }
        };
        let width = if self.takes_surrogates() { char::len_utf16 } else { char::len_utf8 };
        let mut offsets = vec![0];
        for &code_point in text {
            offsets.push(offsets[offsets.len() - 1] + char::from_u32(code_point).map_or(1, width));
        }
        let index =
            |offset| offsets.binary_search(&offset).ok().context("a match cuts a character");
        let convert = |spans: Vec<Range<usize>>| {
            spans.into_iter().map(|span| Ok(index(span.start)?..index(span.end)?)).collect()
        };
        answers.into_iter().map(|answer| answer.map(convert).transpose()).collect()
    }
}

/// Finds the matches of `pattern` in PCRE2. The pattern must not match the empty string.
fn in_pcre2(pattern: &str, text: &str) -> Result<Matches> {
    let Ok(mut regex) = pcre2::Regex::new(pattern, 0) else { return Ok(None) };
    let mut spans = Vec::<Range<usize>>::new();
    loop {
        let start = spans.last().map_or(0, |span| span.end);
        let found = regex
            .find_at(text, start)
            .ok()
            .with_context(|| format!("PCRE2 gives up on {pattern}"))?;
        let Some(found) = found else { return Ok(Some(spans)) };
        spans.extend(found.groups[0].clone());
    }
}

fn regex_crate(pattern: &str, text: &str) -> Matches {
    Some(regex::Regex::new(pattern).ok()?.find_iter(text).map(|found| found.range()).collect())
}

fn driven(
    mut program: Command,
    (driver, source): (&str, &str),
    flags: &str,
    patterns: &[String],
    text: &[u32],
) -> Result<Vec<Matches>> {
    let folder = tempfile::tempdir()?;
    let [driver, text_file, list] =
        [driver, "text", "patterns"].map(|name| folder.path().join(name));
    fs::write(&driver, source)?;
    fs::write(&text_file, scripts::utf16(text))?;
    fs::write(&list, patterns.join("\n"))?;
    let output = programs::output(program.arg(driver).arg(flags).args([text_file, list]))?;

    let answer = |line: &str| -> Result<Matches> {
        if line == "refused" {
            return Ok(None);
        }
        let offsets: Vec<usize> =
            line.split_whitespace().map(str::parse).collect::<Result<_, _>>()?;
        Ok(Some(offsets.as_chunks().0.iter().map(|&[start, end]| start..end).collect()))
    };
    let answers: Vec<_> = String::from_utf8(output)?.lines().map(answer).collect::<Result<_>>()?;
    let (given, wanted) = (answers.len(), patterns.len());
    ensure!(given == wanted, "{program:?} answered {given} of {wanted}");
    Ok(answers)
}
