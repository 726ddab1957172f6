//! Runs patterns in Node, Java and Python, through the programs in `drivers/`.
//!
//! A driver reads a list of jobs, one a line with tabs between its fields: the file of the pattern
//! (UTF-8), the file of the text (UTF-16LE, lone surrogates allowed), the most code points that a
//! match can have, and how often the pattern repeats its atom. It prints a line for each: an
//! [`Answer`], or `error:` and the reason.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};
use ucd_regex::export::Dialect;

use super::probe::{Answer, Job};
use crate::programs::{self, Release};

const NODE: (&str, &str) = ("lengths.js", include_str!("../../drivers/lengths.js"));
const JAVA: (&str, &str) = ("Lengths.java", include_str!("../../drivers/Lengths.java"));
const PYTHON: (&str, &str) = ("lengths.py", include_str!("../../drivers/lengths.py"));

pub(super) fn run(dialect: Dialect, jobs: &[Job]) -> Result<Vec<Answer>> {
    let (mut program, (driver, source), mode) = match dialect {
        Dialect::Js => (programs::node(Release::Current), NODE, Some("u")),
        Dialect::JsEs5 => (programs::node(Release::Current), NODE, Some("-")),
        Dialect::Java => (programs::java(Release::Current), JAVA, None),
        Dialect::Python => (programs::python(Release::Current), PYTHON, Some("match")),
        Dialect::Portable => (programs::python(Release::Current), PYTHON, Some("fullmatch")),
        _ => bail!("no engine is known for {dialect}"),
    };
    let folder = tempfile::tempdir()?;
    let driver = folder.path().join(driver);
    fs::write(&driver, source)?;
    let list = write_jobs(folder.path(), jobs)?;
    let output = programs::output(program.arg(driver).args(mode).arg(list))?;

    let answer = |line: &str| match line.strip_prefix("error: ") {
        Some(reason) => Err(format!("{dialect} refuses it: {reason}")),
        None => Ok(line.into()),
    };
    let answers: Vec<Answer> = String::from_utf8(output)?.lines().map(answer).collect();
    ensure!(answers.len() == jobs.len(), "{dialect} answered {} of {}", answers.len(), jobs.len());
    Ok(answers)
}

fn write_jobs(folder: &Path, jobs: &[Job]) -> Result<PathBuf> {
    let mut list = String::new();
    let mut written: HashMap<*const u32, PathBuf> = HashMap::new();
    for (index, job) in jobs.iter().enumerate() {
        let pattern = folder.join(format!("{index}.pattern"));
        fs::write(&pattern, &job.pattern)?;
        let text =
            written.entry(job.text.as_ptr()).or_insert_with(|| pattern.with_extension("text"));
        if !text.exists() {
            fs::write(&text, utf16(job.text))?;
        }
        let (pattern, text) = (pattern.display(), text.display());
        list += &format!("{pattern}\t{text}\t{}\t{}\n", job.reach(), job.repeats);
    }
    let path = folder.join("jobs");
    fs::write(&path, list)?;
    Ok(path)
}

pub(super) fn utf16(text: &[u32]) -> Vec<u8> {
    let mut units = Vec::new();
    for &code_point in text {
        match char::from_u32(code_point) {
            Some(scalar) => units.extend_from_slice(scalar.encode_utf16(&mut [0; 2])),
            None => units.push(code_point as u16),
        }
    }
    units.into_iter().flat_map(u16::to_le_bytes).collect()
}
