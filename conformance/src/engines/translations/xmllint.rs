//! Runs a pattern as a facet of XML Schema, on a document that has one text on each line.

use std::collections::HashSet;
use std::fs;
use std::process::Command;

use anyhow::{Context, Result, bail};

use super::runner::{Found, Job, Outcome};

/// The exit statuses of `xmllint`.
const VALID: i32 = 0;
const INVALID: i32 = 3;
const BAD_SCHEMA: i32 = 5;

pub(super) fn validate(job: &Job) -> Result<Outcome> {
    let folder = tempfile::tempdir()?;
    let pattern = references(job.pattern.chars().map(u32::from));
    let schema = format!(
        r#"<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="texts"><complexType>
           <sequence><element name="text" minOccurs="0" maxOccurs="unbounded"><simpleType>
           <restriction base="string"><pattern value="{pattern}"/></restriction>
           </simpleType></element></sequence></complexType></element></schema>"#
    );
    let element = |text: &Vec<u32>| format!("<text>{}</text>\n", references(text.iter().copied()));
    let elements: String = job.texts.iter().map(element).collect();
    fs::write(folder.path().join("schema"), schema)?;
    fs::write(folder.path().join("texts"), format!("<texts>{elements}</texts>"))?;

    let mut command = Command::new("xmllint");
    command.current_dir(&folder).args(["--noout", "--nonet", "--schema", "schema", "texts"]);
    let output = command.output().context("cannot run `xmllint`; .ci/install installs it")?;
    let complaints = String::from_utf8_lossy(&output.stderr);
    match output.status.code() {
        Some(VALID | INVALID) => {}
        Some(BAD_SCHEMA) => return Ok(Err(complaints.chars().take(80).collect())),
        _ => bail!("`xmllint` failed ({}):\n{complaints}", output.status),
    }
    let lines_that_say = |words: &str| -> HashSet<usize> {
        let lines = complaints.lines().filter(|line| line.contains(words));
        lines
            .filter_map(|line| line.strip_prefix("texts:")?.split(':').next()?.parse().ok())
            .collect()
    };
    let (rejected, given_up) = (lines_that_say("validity error"), lines_that_say("Internal error"));
    let answer = |(text, line): (&Vec<u32>, usize)| match line {
        _ if given_up.contains(&line) => Found::Unknown,
        _ if rejected.contains(&line) => Found::Nothing,
        _ => Found::Groups(vec![Some(0..text.len())]),
    };
    Ok(Ok(job.texts.iter().zip(1..).map(answer).collect()))
}

fn references(code_points: impl Iterator<Item = u32>) -> String {
    code_points.map(|code_point| format!("&#{code_point};")).collect()
}
