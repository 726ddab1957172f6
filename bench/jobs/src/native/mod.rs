//! The rows that need a C library: PCRE2, Oniguruma, or the allocator's own statistics.

mod backtracking;
mod grammar;
mod highlight;
mod memory;
mod regset;

use anyhow::Result;
use ucd_bench::corpus::Corpus;
use ucd_bench::recipe::Goal;
use ucd_bench::report::Row;

use crate::job;
use crate::options::Options;

pub fn measure(options: &Options) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    if let Some(folder) = &options.jobs {
        let (given, corpus) = (job::read(folder)?, Corpus::load(options.corpus.as_deref())?);
        let tokenizers = given.iter().filter(|job| job.is_tokenizer());
        let goal = Goal::new("jobs-tokenize", "PCRE2's JIT", 1.2);
        rows.push(options.time(goal, tokenizers, backtracking::beside_jit)?);
        let goal = Goal::new("budget", "PCRE2 without JIT", 1.0).none_below(1.0);
        let jobs = backtracking::jobs(&corpus);
        rows.push(options.time(goal, &jobs, backtracking::beside_interpreter)?);
        rows.push(memory::of_sets(options, &corpus)?);
    }
    if let Some((grammars, samples)) = options.grammars.as_ref().zip(options.samples.as_ref()) {
        let languages = grammar::read(grammars, samples)?;
        let goal = |id, target| Goal::new(id, "OnigRegSet", target);
        rows.push(options.time(goal("highlight", 3.0), &languages, highlight::warm)?);
        rows.push(options.time(goal("highlight-cold", 1.2), &languages, highlight::cold)?);
    }
    if let Some(folder) = &options.patterns {
        rows.push(memory::of_many(options, &folder.join("textmate.jsonl"))?);
    }
    Ok(rows.into_iter().flatten().collect())
}
