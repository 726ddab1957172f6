//! Tests ECMAScript's two case rules, and their closures, against Node.

use std::ops::RangeInclusive;

use anyhow::{Context, Result};
use ucd_tables::binary::{CASED, CHANGES_WHEN_CASEMAPPED};
use ucd_tables::engine::Canonicalize;
use ucd_tables::{CharSet, Class, UNICODE_VERSION};

use super::oracle::Oracle;
use crate::report::Check;

const RANDOM_SETS: usize = 500;
/// Old characters that were given a simple folding only in Unicode 15.1.
const LATE_FOLDINGS: [char; 3] = ['\u{1FD3}', '\u{1FE3}', '\u{FB05}'];

pub(super) fn check() -> Result<Vec<Check>> {
    let text = shared_characters()?;
    let rules =
        [(Canonicalize::Legacy, "i"), (Canonicalize::Unicode, "iu"), (Canonicalize::Unicode, "iv")];
    rules.into_iter().map(|(rule, flags)| compare(rule, flags, &text)).collect()
}

/// All of the first plane and whatever else has case, as far as both sides have assigned it.
fn shared_characters() -> Result<Vec<u32>> {
    let mut candidates =
        CharSet::from_iter(['\0'..='\u{FFFF}']).intersection(&Class::ASSIGNED.into());
    candidates = candidates.union(&CASED.class().into());
    if (UNICODE_VERSION.major, UNICODE_VERSION.minor) < (15, 1) {
        candidates = candidates.difference(&LATE_FOLDINGS.into_iter().collect());
    }
    let text: Vec<u32> = candidates.char_ranges().flatten().map(u32::from).collect();
    let answers = Oracle::Node.search("u", &[r"\P{Cn}+".to_owned()], &text)?;
    let spans = answers.into_iter().flatten().next().context("Node refuses Cn")?;
    Ok(spans.into_iter().flat_map(|span| &text[span]).copied().collect())
}

fn compare(rule: Canonicalize, flags: &str, shared: &[u32]) -> Result<Check> {
    let mut check = Check::new(format!("Canonicalize::{rule:?} against Node `{flags}`"));
    // Without `u` or `v`, a pattern sees code units.
    let is_legacy = rule == Canonicalize::Legacy;
    let text =
        Vec::from_iter(shared.iter().copied().filter(|&point| !is_legacy || point <= 0xFFFF));
    let escape = |point: u32| match is_legacy {
        true => format!(r"\u{point:04X}"),
        false => format!(r"\u{{{point:X}}}"),
    };
    let has_case =
        |&point: &u32| CASED.contains_u32(point) || CHANGES_WHEN_CASEMAPPED.contains_u32(point);
    let cased: Vec<u32> = text.iter().copied().filter(has_case).collect();
    let matched = |patterns: Vec<String>| -> Result<Vec<Vec<u32>>> {
        let answers = Oracle::Node.search(flags, &patterns, &text)?.into_iter();
        let points =
            |spans: Vec<_>| spans.into_iter().flat_map(|span| &text[span]).copied().collect();
        answers.map(|answer| answer.map(points).context("Node refuses a pattern")).collect()
    };
    let is_shared = |point: &u32| text.binary_search(point).is_ok();

    let answers = matched(cased.iter().map(|&point| escape(point)).collect())?;
    for (&point, theirs) in cased.iter().zip(answers) {
        let is_alike = theirs.iter().all(|&other| rule.of_u32(other) == rule.of_u32(point));
        check.expect(is_alike, || format!("{theirs:04X?} differ in their canonical forms"));
        let ours: Vec<u32> = rule.equivalents_u32(point).filter(is_shared).collect();
        check.equal(ours, theirs, || format!("the equivalents of U+{point:04X}"));
    }

    // Each set is a run of the shared characters, so that it holds none that only one side has.
    let mut random = fastrand::Rng::with_seed(0x5EED_0262);
    let mut run = || -> CharSet {
        let start = random.usize(..cased.len());
        let points = cased[start..].iter().take(random.usize(1..300));
        points.map(|&point| point..=point).collect()
    };
    let sets: Vec<CharSet> = (0..RANDOM_SETS).map(|_| run()).collect();
    let spell =
        |range: RangeInclusive<u32>| format!("{}-{}", escape(*range.start()), escape(*range.end()));
    let class = |set: &CharSet| format!("[{}]+", set.ranges().map(spell).collect::<String>());
    for (set, theirs) in sets.iter().zip(matched(sets.iter().map(class).collect())?) {
        let ours: Vec<u32> = rule.closure(set).ranges().flatten().filter(is_shared).collect();
        check.equal(ours, theirs, || format!("the closure of {}", class(set)));
    }
    Ok(check)
}
