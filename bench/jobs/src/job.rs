//! Reads a folder of jobs.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail};
use serde_json::Value;

use crate::options::Named;

/// The kind of search that a job times.
#[derive(Clone, Copy, PartialEq)]
pub enum Model {
    /// Finding both ends of every match.
    Spans,
    /// Finding every match with all its groups.
    Captures,
    /// Whether each line has a match.
    Grep,
    /// Every match of each line, with its groups.
    GrepCaptures,
    Compile,
}

pub struct Job {
    pub name: String,
    pub model: Model,
    pub pattern: String,
    /// The pattern that the peer runs, if it lacks the syntax of `pattern`.
    pub peer_pattern: Option<String>,
    /// Whether the built-in classes are Unicode rather than ASCII.
    pub unicode: bool,
    pub caseless: bool,
    pub text: String,
}

impl Job {
    /// Creates a job with Unicode classes that respects case.
    pub fn new(name: &str, model: Model, pattern: &str, text: &str) -> Self {
        Self {
            name: name.into(),
            model,
            pattern: pattern.into(),
            peer_pattern: None,
            unicode: true,
            caseless: false,
            text: text.into(),
        }
    }

    /// Returns whether the job is a tokenizer's, which the regex crate cannot run.
    pub fn is_tokenizer(&self) -> bool {
        self.name.starts_with("tokenize/")
    }

    /// Returns whether the job times a search beside the regex crate.
    pub fn is_search(&self) -> bool {
        self.model != Model::Compile && !self.is_tokenizer()
    }
}

impl Named for Job {
    fn name(&self) -> &str {
        &self.name
    }
}

/// Reads the JSON Lines of `path`, and passes each value to `parse`.
pub fn read_lines<T>(path: &Path, parse: impl Fn(&Value) -> Result<T>) -> Result<Vec<T>> {
    let list =
        fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))?;
    let lines = (1..).zip(list.lines()).filter(|(_, line)| !line.trim().is_empty());
    let parse_line = |line| parse(&serde_json::from_str(line)?);
    lines
        .map(|(number, line)| {
            parse_line(line).with_context(|| format!("line {number} of {}", path.display()))
        })
        .collect()
}

/// Returns the string that `key` has in `fields`.
pub fn string_at<'v>(fields: &'v Value, key: &str) -> Result<&'v str> {
    fields[key].as_str().with_context(|| format!("`{key}` must be a string"))
}

/// The jobs of `folder`/jobs.jsonl.
pub fn read(folder: &Path) -> Result<Vec<Job>> {
    read_lines(&folder.join("jobs.jsonl"), |fields| parse(fields, folder))
}

fn parse(fields: &Value, folder: &Path) -> Result<Job> {
    let text = |key| string_at(fields, key);
    let flag =
        |key: &str| fields[key].as_bool().with_context(|| format!("`{key}` must be true or false"));
    let model = match text("model")? {
        "count" | "count-spans" => Model::Spans,
        "count-captures" => Model::Captures,
        "grep" => Model::Grep,
        "grep-captures" => Model::GrepCaptures,
        "compile" => Model::Compile,
        other => bail!("unknown model `{other}`; docs/matcher-performance.md lists them"),
    };
    let file = folder.join(text("file")?);
    Ok(Job {
        name: text("name")?.into(),
        model,
        pattern: text("pattern")?.into(),
        peer_pattern: None,
        unicode: flag("unicode")?,
        caseless: flag("caseless")?,
        text: fs::read_to_string(&file)
            .with_context(|| format!("cannot read {} as UTF-8", file.display()))?,
    })
}
