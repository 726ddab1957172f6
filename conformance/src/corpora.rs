//! Runs patterns from real software, and their translations.
//!
//! A corpus is a file of JSON Lines. Each line has a pattern's `syntax`, `flags` and `pattern`, and its
//! `cases`: pairs of a text and the first match in the pattern's own engine. A match is `null`, or for each
//! group from group 0 either `null` or its two offsets in bytes.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use serde_json::Value;
use ucd_regex::{RegexBuilder, Syntax};

use crate::engines::translations::corpus;
use crate::report::Check;
use crate::runner::{self, Found, Job};

/// The least share of a corpus that we must accept.
const ACCEPTED: f64 = 0.999;

/// One pattern, with its texts and what its own engine finds in each.
pub(crate) struct Row {
    pub(crate) syntax: Syntax,
    pub(crate) job: Job,
    pub(crate) answers: Vec<Found>,
}

impl Row {
    pub(crate) fn builder(&self) -> RegexBuilder {
        let mut builder = RegexBuilder::new(&self.job.pattern);
        builder.syntax(self.syntax).flags(&self.job.flags);
        builder
    }

    /// Returns the start of the pattern, for a report.
    pub(crate) fn excerpt(&self) -> String {
        format!(
            "/{}/{}",
            String::from_iter(self.job.pattern.chars().take(200)).escape_debug(),
            self.job.flags
        )
    }

    fn parse(line: &Value) -> Option<Self> {
        let (mut texts, mut answers) = (Vec::new(), Vec::new());
        for case in line["cases"].as_array()? {
            let text = case[0].as_str()?;
            let offset =
                |bytes: &Value| Some(text.get(..bytes.as_u64()? as usize)?.chars().count());
            let span = |span: &Value| {
                if span.is_null() {
                    Some(None)
                } else {
                    Some(Some(offset(&span[0])?..offset(&span[1])?))
                }
            };
            answers.push(match case[1].as_array() {
                Some(spans) => {
                    Found::Groups(spans.iter().map(span).collect::<Option<_>>()?).trimmed()
                }
                None => Found::Nothing,
            });
            texts.push(text.to_owned());
        }
        let job = Job::new(line["pattern"].as_str()?, line["flags"].as_str()?, &texts);
        Some(Self { syntax: line["syntax"].as_str()?.parse().ok()?, job, answers })
    }
}

pub(crate) fn check(folder: Option<&Path>) -> Result<Vec<Check>> {
    let folder = folder.context("the suite `corpora` needs a folder of patterns; set UCD_CORPORA to one, or name other suites with --only")?;
    let entries =
        fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))?;
    let mut paths = entries.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "jsonl"));
    paths.sort();
    let mut corpora = Vec::new();
    for path in paths {
        let rows = read(&path).with_context(|| format!("in {}", path.display()))?;
        let name = path.file_stem().unwrap_or_default().display().to_string();
        corpora.extend((!rows.is_empty()).then_some((name, rows)));
    }
    anyhow::ensure!(!corpora.is_empty(), "{} has no `.jsonl` file of patterns", folder.display());
    let mut checks = crate::parallel::map(&corpora, |(name, rows)| check_matches(name, rows));
    checks.extend(corpus::check(&corpora)?);
    Ok(checks)
}

/// Reads the rows of a file. One whose lines have no `pattern` holds something else, and has none.
fn read(path: &Path) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    for (line, number) in fs::read_to_string(path)?.lines().zip(1..) {
        let line: Value =
            serde_json::from_str(line).with_context(|| format!("line {number} is not JSON"))?;
        if line.get("pattern").is_some() {
            rows.push(
                Row::parse(&line)
                    .with_context(|| format!("line {number} is not a pattern with its cases"))?,
            );
        }
    }
    Ok(rows)
}

fn check_matches(name: &str, rows: &[Row]) -> Check {
    let mut check = Check::new(format!("the corpus {name}"));
    let mut accepted = 0;
    for row in rows {
        match runner::ours(&row.job, row.syntax) {
            Ok(found) => {
                accepted += 1;
                for ((ours, theirs), text) in
                    found.into_iter().zip(&row.answers).zip(&row.job.texts)
                {
                    check.equal(&ours.trimmed(), theirs, || {
                        format!("{} on {text:X?}", row.excerpt())
                    });
                }
            }
            Err(error) => check.note(format!("{} is refused: {error}", row.excerpt())),
        }
    }
    check.note(format!("{accepted} of {} patterns are accepted", rows.len()));
    check.expect(f64::from(accepted) >= ACCEPTED * rows.len() as f64, || {
        "too few are accepted".into()
    });
    check
}
