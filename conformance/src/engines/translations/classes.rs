//! Runs exported classes in the engines that have no driver for the sweep over all code points.
//!
//! Each is asked whether the class matches a text whole: the code points on both sides of the ends of
//! its ranges, and its strings with their near misses. Two copies of the text must match the class
//! with `{2}` after it.

use anyhow::Result;
use ucd_regex::export::{Dialect, ExportErrorKind};

use crate::engines::sample::Sample;
use crate::report::Check;
use crate::runner::{Engine, Found, Job, Runner, Text};

/// At most so many ranges and strings of a class are tried, spread evenly.
const PROBES: usize = 60;

/// The anchors that make a pattern match only whole texts. `None` for a dialect that the sweep
/// covers.
pub(super) fn anchors(dialect: Dialect) -> Option<[&'static str; 2]> {
    Some(match dialect {
        Dialect::Native => [r"(?u)\A", r"\z"],
        Dialect::Perl | Dialect::Ruby | Dialect::Dotnet | Dialect::Go => [r"\A", r"\z"],
        Dialect::Cpp => ["^", r"(?![\s\S])"],
        Dialect::Posix => ["^", "$"],
        Dialect::Xsd => ["", ""],
        _ => return None,
    })
}

pub(super) fn check(
    dialect: Dialect,
    engine: Engine,
    samples: &[Sample],
    runner: &Runner,
) -> Result<Option<Check>> {
    let Some([start, end]) = anchors(dialect) else { return Ok(None) };
    let title = format!("{} classes exported to {dialect}, in {engine:?}", samples.len());
    let mut check = Check::new(title);
    let (mut jobs, mut questions) = (Vec::new(), Vec::new());
    for sample in samples {
        let class = match sample.export(dialect) {
            Ok(class) => class,
            Err(error)
                if (error.kind(), dialect) == (ExportErrorKind::TooLarge, Dialect::Posix) =>
            {
                check.note(format!("{} is too large", sample.name));
                continue;
            }
            Err(error) => {
                check.fail(format!("{}: {error}", sample.name));
                continue;
            }
        };
        let mut texts = probes(sample);
        texts.retain(|text| text.iter().all(|&code_point| engine.holds(code_point)));
        // libxml2 does not count an empty iteration.
        let members = texts.iter().filter(|text| !text.is_empty() && is_member(sample, text));
        let doubled = members.take(PROBES).map(|text| text.repeat(2)).collect();
        for (count, texts) in [("", texts), ("{2}", doubled)] {
            let pattern = format!("{start}{class}{count}{end}");
            jobs.push(Job { pattern, flags: String::new(), texts });
            questions.push((sample, count));
        }
    }
    for ((job, (sample, count)), outcome) in
        jobs.iter().zip(questions).zip(runner.run(engine, &jobs)?)
    {
        let name = &sample.name;
        match outcome {
            Ok(answers) => job.texts.iter().zip(answers).for_each(|(text, found)| {
                let matches = !count.is_empty() || is_member(sample, text);
                let whole = Found::Groups(vec![Some(0..text.len())]);
                let expected = if matches { whole } else { Found::Nothing };
                check.equal(found, expected, || format!("{name}{count} on {text:X?}"));
            }),
            Err(refusal) => check.fail(format!("{name}{count}: {refusal}")),
        }
    }
    Ok(Some(check))
}

fn probes(Sample { set, .. }: &Sample) -> Vec<Text> {
    let ranges = set.ranges().step_by(set.ranges().len() / PROBES + 1);
    let ends =
        ranges.flat_map(|it| [it.start().wrapping_sub(1), *it.start(), *it.end(), it.end() + 1]);
    let singles = ends.chain(0..0x80).filter(|&code_point| code_point <= 0x10FFFF);
    let mut texts: Vec<Text> = singles.map(|code_point| vec![code_point]).collect();
    for string in set.strings().step_by(set.strings().len() / PROBES + 1) {
        let text: Text = string.chars().map(u32::from).collect();
        texts.extend(text.split_last().map(|(_, start)| start.to_vec()));
        texts.extend([[&text[..], &[u32::from('a')]].concat(), text]);
    }
    texts
}

fn is_member(sample: &Sample, text: &[u32]) -> bool {
    match *text {
        [only] => sample.set.contains_u32(only),
        _ => {
            let string: Option<String> = text.iter().copied().map(char::from_u32).collect();
            string.is_some_and(|string| sample.set.contains_str(&string))
        }
    }
}
