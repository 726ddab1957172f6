//! Java and Node, which run in another process, through the drivers named `groups`.
//!
//! A driver reads a file with a line for each case: the flags, the pattern and the texts, with `;` between
//! them, and all but the flags as the hex digits of their UTF-8. For each it prints `refused`, or the
//! [outcomes](super::Outcome) with `;` between them. It may list unset groups at the end.

use std::fs;
use std::path::Path;

use anyhow::{Result, bail, ensure};

use super::{Answer, Case, Oracle};
use crate::programs::{self, Release, output};

pub(super) fn run(oracle: Oracle, cases: &[Case]) -> Result<Vec<Answer>> {
    let folder = tempfile::tempdir()?;
    let input = folder.path().join("cases");
    fs::write(&input, cases.iter().map(line).collect::<String>())?;
    let driver = |name| Path::new(env!("CARGO_MANIFEST_DIR")).join("drivers").join(name);
    let printed = match oracle {
        Oracle::Java => {
            output(programs::java(Release::Current).arg(driver("Groups.java")).arg(input))
        }
        Oracle::Node => {
            output(programs::node(Release::Current).arg(driver("groups.js")).arg(input))
        }
        _ => bail!("this engine has no such driver"),
    }?;
    let printed = String::from_utf8(printed)?;
    let outcomes =
        |line: &str| line.split(';').map(|it| it.trim_end_matches([' ', '-']).into()).collect();
    let answers =
        Vec::from_iter(printed.lines().map(|line| (line != "refused").then(|| outcomes(line))));
    let is_whole = |(answer, case): (&Answer, &Case)| {
        answer.as_ref().is_none_or(|it| it.len() == case.texts.len())
    };
    ensure!(
        answers.len() == cases.len() && answers.iter().zip(cases).all(is_whole),
        "a driver left out some answers"
    );
    Ok(answers)
}

fn line(case: &Case) -> String {
    let hex = |text: &String| {
        text.bytes().fold(String::from(";"), |all, byte| all + &format!("{byte:02x}"))
    };
    format!(
        "{}{}\n",
        case.flags,
        String::from_iter([&case.pattern].into_iter().chain(&case.texts).map(hex))
    )
}
