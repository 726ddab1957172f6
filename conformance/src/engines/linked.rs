//! Runs patterns in the engines that are linked in: PCRE2 and the regex crate.

use anyhow::{Context, Result};
use ucd_regex::export::Dialect;
use ucd_tables::CharSet;

use super::probe::{Answer, Job, length_byte};
use crate::pcre2;
use crate::report::Check;

pub(super) fn regex_crate(job: &Job) -> Answer {
    let regex = regex::Regex::new(&anchored(job)).map_err(|error| error.to_string())?;
    lengths(job, |rest| Ok(regex.find(rest).map(|found| found.end())))
}

pub(super) fn pcre2(job: &Job) -> Answer {
    let mut regex = pcre2::Regex::new(&anchored(job), 0)?.with_jit();
    lengths(job, |rest| match regex.find_at(rest, 0) {
        Ok(found) => Ok(found.and_then(|found| Some(found.groups[0].as_ref()?.end))),
        Err(pcre2::GaveUp) => Err("PCRE2 gives up".into()),
    })
}

fn anchored(job: &Job) -> String {
    format!(r"\A{}", job.pattern)
}

/// Asks for the end of the match at each scalar, in a little more text than a match can take.
fn lengths(
    job: &Job,
    mut end_of_match: impl FnMut(&str) -> Result<Option<usize>, String>,
) -> Answer {
    let text: String = job.text.iter().copied().filter_map(char::from_u32).collect();
    let starts: Vec<usize> = text.char_indices().map(|(at, _)| at).collect();
    let window = job.reach() + 2;
    let length = |(index, &start): (usize, &usize)| {
        let rest = &text[start..starts.get(index + window).copied().unwrap_or(text.len())];
        Ok(length_byte(end_of_match(rest)?.map(|end| rest[..end].chars().count())))
    };
    starts.iter().enumerate().map(length).collect()
}

/// The largest sets that the exporter lets through must compile.
pub(super) fn check_pcre2_size_limit() -> Result<Check> {
    let mut check = Check::new("the largest classes exported to pcre2");
    let scalars = |count: u32| (0..count).map(|n| 0x10000 + 2 * n..=0x10000 + 2 * n).collect();
    let ranges = |count: u32| (0..count).map(|n| 0x20 + 5 * n..=0x22 + 5 * n).collect();
    let strings = |count: u32| {
        let mut set = CharSet::new();
        for number in 0..count {
            set.insert_str(&format!("{:x}é", number.wrapping_mul(0x9E37_79B9)));
        }
        set
    };
    let families: [(&str, &dyn Fn(u32) -> CharSet); 3] =
        [("scalars", &scalars), ("ranges", &ranges), ("strings", &strings)];
    for (name, family) in families {
        let counts: Vec<u32> = (1..20_000).collect();
        let fitting =
            counts.partition_point(|&count| Dialect::Pcre2.export(&family(count)).is_ok());
        let pattern = Dialect::Pcre2.export(&family(fitting as u32)).context(name)?;
        let refusal = pcre2::Regex::new(&pattern, 0).err();
        check.equal(refusal, None, || format!("{fitting} {name}"));
        check.expect(fitting < counts.len(), || format!("no number of {name} is refused"));
    }
    Ok(check)
}
