//! Runs patterns as facets of XML Schema, on a document that has one text on each line.

use std::collections::HashSet;
use std::fs;
use std::process::Command;

use anyhow::{Context, Result, bail};

use super::{Found, Job, Outcome};

/// The exit statuses of `xmllint`.
const VALID: i32 = 0;
const INVALID: i32 = 3;
const BAD_SCHEMA: i32 = 5;

/// How many patterns share a schema.
const BATCH: usize = 256;

pub(super) fn validate(jobs: &[Job]) -> Result<Vec<Outcome>> {
    Ok(jobs.chunks(BATCH).map(validate_together).collect::<Result<Vec<_>>>()?.concat())
}

fn validate_together(jobs: &[Job]) -> Result<Vec<Outcome>> {
    let folder = tempfile::tempdir()?;
    let (mut declarations, mut elements) = (String::new(), String::new());
    for (index, job) in jobs.iter().enumerate() {
        let pattern = references(job.pattern.chars().map(u32::from));
        declarations += &format!(
            r#"<element name="t{index}"><simpleType><restriction base="string">
               <pattern value="{pattern}"/></restriction></simpleType></element>"#
        );
        for text in &job.texts {
            elements += &format!("<t{index}>{}</t{index}>\n", references(text.iter().copied()));
        }
    }
    let schema = format!(
        r#"<schema xmlns="http://www.w3.org/2001/XMLSchema">{declarations}<element name="texts"><complexType>
           <sequence><any minOccurs="0" maxOccurs="unbounded"/></sequence></complexType></element></schema>"#
    );
    fs::write(folder.path().join("schema"), schema)?;
    fs::write(folder.path().join("texts"), format!("<texts>{elements}</texts>"))?;

    let mut command = Command::new("xmllint");
    command.current_dir(&folder).args(["--noout", "--nonet", "--schema", "schema", "texts"]);
    let output = command.output().context("cannot run `xmllint`; .ci/install installs it")?;
    let complaints = String::from_utf8_lossy(&output.stderr);
    match output.status.code() {
        Some(VALID | INVALID) => {}
        Some(BAD_SCHEMA) if jobs.len() == 1 => {
            return Ok(vec![Err(complaints.chars().take(80).collect())]);
        }
        Some(BAD_SCHEMA) => return validate_in_halves(jobs),
        _ => bail!("`xmllint` failed ({}):\n{complaints}", output.status),
    }
    let lines_that_say = |words: &str| -> HashSet<usize> {
        let lines = complaints.lines().filter(|line| line.contains(words));
        lines
            .filter_map(|line| line.strip_prefix("texts:")?.split(':').next()?.parse().ok())
            .collect()
    };
    let rejected = lines_that_say("validity error");
    // Once a pattern has taken too many steps, xmllint reads no further.
    let given_up_at = lines_that_say("Internal error").into_iter().min();
    if given_up_at.is_some() && jobs.len() > 1 {
        return validate_in_halves(jobs);
    }
    let answer = |(text, line): (&Vec<u32>, usize)| match line {
        _ if given_up_at.is_some_and(|first| line >= first) => Found::Unknown,
        _ if rejected.contains(&line) => Found::Nothing,
        _ => Found::Groups(vec![Some(0..text.len())]),
    };
    let mut lines = 1..;
    Ok(jobs.iter().map(|job| Ok(job.texts.iter().zip(&mut lines).map(answer).collect())).collect())
}

fn validate_in_halves(jobs: &[Job]) -> Result<Vec<Outcome>> {
    let (first, second) = jobs.split_at(jobs.len() / 2);
    Ok([validate_together(first)?, validate_together(second)?].concat())
}

fn references(code_points: impl Iterator<Item = u32>) -> String {
    code_points.map(|code_point| format!("&#{code_point};")).collect()
}
