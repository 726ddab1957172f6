//! Reads a folder of jobs.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail};
use serde_json::Value;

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

/// The jobs of `folder`/jobs.jsonl.
pub fn read(folder: &Path) -> Result<Vec<Job>> {
    let path = folder.join("jobs.jsonl");
    let list =
        fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))?;
    let lines = (1..).zip(list.lines()).filter(|(_, line)| !line.trim().is_empty());
    let job = |(number, line)| {
        parse(line, folder).with_context(|| format!("line {number} of {}", path.display()))
    };
    lines.map(job).collect()
}

fn parse(line: &str, folder: &Path) -> Result<Job> {
    let fields: Value = serde_json::from_str(line)?;
    let text =
        |key: &str| fields[key].as_str().with_context(|| format!("`{key}` must be a string"));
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
