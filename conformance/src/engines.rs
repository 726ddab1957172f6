//! Runs exported classes and translated patterns in the engines that they are written for. Also
//! tests our versions of those engines' property names and case rules against them.
//!
//! For an exported class, every engine answers one question: at each code point of a text, how
//! long is the match that starts there? The texts hold every scalar, every string with its near
//! misses and, for the engines that allow them, the lone surrogates.

mod canonicalize;
mod grammar;
mod linked;
mod names;
mod oracle;
mod probe;
mod sample;
mod scripts;
pub(crate) mod spellings;
mod tables;
pub(crate) mod translations;

use anyhow::Result;
use ucd_regex::export::Dialect;

use self::probe::{Job, Texts};
use self::sample::Sample;
use crate::parallel;
use crate::reader::Source;
use crate::report::Check;

pub(crate) fn check_names(source: &Source) -> Result<Vec<Check>> {
    Ok([names::check(source)?, canonicalize::check()?].into_iter().flatten().collect())
}

pub(crate) fn check_exports() -> Result<Vec<Check>> {
    let samples = sample::samples()?;
    let texts = Texts::new(&samples);
    let mut dialects = Dialect::ALL.to_vec();
    dialects.retain(|&dialect| !translations::checks_classes_of(dialect));
    let mut checks = parallel::map(&dialects, |&dialect| match dialect {
        Dialect::RustTable | Dialect::CTable => tables::check(dialect, &samples),
        _ => check_patterns(dialect, &samples, &texts),
    });
    checks.push(linked::check_pcre2_size_limit());
    checks.into_iter().collect()
}

fn check_patterns(dialect: Dialect, samples: &[Sample], texts: &Texts) -> Result<Check> {
    let mut check = Check::new(format!("{} classes exported to {dialect}", samples.len()));
    let mut jobs: Vec<Job> = Vec::new();
    for (index, sample) in samples.iter().enumerate() {
        match sample.export(dialect) {
            Ok(pattern) => {
                let is_valid = match dialect {
                    Dialect::Portable => grammar::is_portable_atom(&pattern),
                    _ => pattern.bytes().all(|b| b.is_ascii_graphic() && !b"\"'`/#".contains(&b)),
                };
                check.expect(is_valid, || format!("{} is badly spelt: {pattern:?}", sample.name));
                jobs.extend(texts.jobs(index, sample, dialect, &pattern));
            }
            Err(error) => check.fail(format!("{}: {error}", sample.name)),
        }
    }
    let answers = match dialect {
        Dialect::Pcre2 => jobs.iter().map(linked::pcre2).collect(),
        Dialect::Rust => jobs.iter().map(linked::regex_crate).collect(),
        _ => scripts::run(dialect, &jobs)?,
    };
    for (job, answer) in jobs.iter().zip(&answers) {
        job.judge(&mut check, answer);
    }
    Ok(check)
}
