//! The engines that the [`Runner`] drives.

use anyhow::Result;

use super::{Answer, Case, GAVE_UP, NO_MATCH, Outcome, written};
use crate::runner::{Engine, Found, Job, Runner};

pub(super) fn run(runner: &Runner, engine: Engine, cases: &[Case]) -> Result<Vec<Answer>> {
    let jobs =
        Vec::from_iter(cases.iter().map(|case| Job::new(&case.pattern, case.flags, &case.texts)));
    let outcomes = runner.run(engine, &jobs)?.into_iter().zip(cases);
    Ok(outcomes
        .map(|(all, case)| Some(all.ok()?.into_iter().zip(&case.texts).map(outcome).collect()))
        .collect())
}

pub(super) fn outcome((found, text): (Found, &String)) -> Outcome {
    let offset = |count| text.chars().take(count).map(char::len_utf8).sum();
    match found {
        Found::Nothing => NO_MATCH.into(),
        Found::Half | Found::Unknown => GAVE_UP.into(),
        Found::Groups(all) => {
            written(all.into_iter().map(|it| it.map(|it| offset(it.start)..offset(it.end))), None)
        }
    }
}
