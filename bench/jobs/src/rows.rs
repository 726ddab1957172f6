//! The rows whose peer is the regex crate, or our own search of a `str`.

use anyhow::Result;
use ucd_bench::corpus::Corpus;
use ucd_bench::recipe::Goal;
use ucd_bench::report::Row;
use ucd_bench::task::Case;
use ucd_regex::Level;

use crate::job::{self, Job, Model};
use crate::options::Options;
use crate::{binary, cases, kinds, recorded, sets, spelt};

const fn beside_regex(id: &'static str, target: f64) -> Goal {
    Goal::new(id, "regex", target)
}

fn at_scalar_level(job: &Job) -> Result<Vec<Case<'_>>> {
    Ok(vec![cases::search(job, Level::Scalar, "")?])
}

fn at_cluster_level(job: &Job) -> Result<Vec<Case<'_>>> {
    Ok(vec![cases::search(job, Level::Cluster, "")?])
}

fn at_each_level(job: &Job) -> Result<Vec<Case<'_>>> {
    cases::LEVELS.into_iter().map(|(level, suffix)| cases::search(job, level, suffix)).collect()
}

pub fn measure(options: &Options) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    if let Some(folder) = &options.jobs {
        let (given, corpus) = (job::read(folder)?, Corpus::load(options.corpus.as_deref())?);
        if cfg!(target_family = "wasm") {
            let searches = given.iter().filter(|job| job.is_search());
            let goal = beside_regex("jobs-simd128", 1.5).none_below(0.4);
            return Ok(Vec::from_iter(options.time(goal, searches, at_each_level)?));
        }
        rows.extend(of_given_jobs(options, &given)?);
        rows.extend(of_own_jobs(options, &corpus)?);
    }
    if let Some(folder) = &options.patterns {
        for (id, file) in [("jobs-short-uap", "uap.jsonl"), ("jobs-short-grok", "grok.jsonl")] {
            let patterns = recorded::read(&folder.join(file))?;
            let mut row = options.time(beside_regex(id, 1.2), &patterns, recorded::cases)?;
            row.iter_mut().for_each(Row::keep_lowest_details);
            rows.push(row);
        }
    }
    Ok(rows.into_iter().flatten().collect())
}

fn of_given_jobs(options: &Options, given: &[Job]) -> Result<Vec<Option<Row>>> {
    let searches = || given.iter().filter(|job| job.is_search());
    let of_model = |model| given.iter().filter(move |job| job.model == model);
    let as_bytes = |id, level| {
        let goal = Goal::new(id, "ours on a str", 0.9);
        options.time(goal, searches(), |job| Ok(vec![cases::as_bytes(job, level)?]))
    };
    let without_avx2 = || {
        let goal = beside_regex("jobs-no-avx2", 1.5).none_below(0.4);
        ucd_tables::internal::without_avx2(|| options.time(goal, searches(), at_each_level))
    };
    let [scalar, cluster] = [beside_regex("jobs-scalar", 2.3), beside_regex("jobs-cluster", 2.1)];
    Ok(vec![
        options.time(scalar.none_below(0.8), searches(), at_scalar_level)?,
        options.time(cluster.none_below(0.7), searches(), at_cluster_level)?,
        options.time(
            beside_regex("jobs-short", 1.2),
            of_model(Model::GrepCaptures),
            at_each_level,
        )?,
        options.time(
            beside_regex("jobs-compile", 1.0),
            of_model(Model::Compile),
            cases::compile,
        )?,
        as_bytes("bytes-scalar", Level::Scalar)?,
        as_bytes("bytes-cluster", Level::Cluster)?,
        without_avx2()?,
    ])
}

fn of_own_jobs(options: &Options, corpus: &Corpus) -> Result<Vec<Option<Row>>> {
    let kinds = kinds::jobs(corpus);
    Ok(vec![
        options.time(beside_regex("kinds-scalar", 2.3).none_below(0.8), &kinds, at_scalar_level)?,
        options.time(
            beside_regex("kinds-cluster", 2.1).none_below(0.7),
            &kinds,
            at_cluster_level,
        )?,
        options.time(
            beside_regex("jobs-spelt", 0.7).none_below(0.7),
            &spelt::jobs(corpus),
            at_cluster_level,
        )?,
        options.time(beside_regex("jobs-binary", 1.0), &binary::jobs()?, binary::cases)?,
        options.time(beside_regex("set-lines", 1.0), &sets::jobs(), sets::cases)?,
    ])
}
