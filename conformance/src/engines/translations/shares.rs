//! Pins how many patterns get an error, and how many a warning, for each pair of syntaxes.
//!
//! An error or a warning exempts a pattern from the comparison with the engines, so a translator
//! that gave them freely would pass it. The counts in `shares.txt` are for one fixed seed. They are
//! a ratchet, and not an expectation: a change that moves one must rewrite the file, where a
//! reviewer sees it. `UPDATE_SHARES=1` does that.

use std::collections::BTreeMap;
use std::path::Path;
use std::{env, fs};

use anyhow::{Context, Result};
use ucd_regex::export::Dialect;

use super::grammars::GRAMMARS;
use super::{PATTERNS_OF_EACH_SOURCE, TARGETS, cases, sources};
use crate::parallel;
use crate::report::Check;

const SEED: u64 = 0;
/// Another version of Unicode can move a few patterns across a limit of size.
const TOLERANCE: usize = 2;

pub(crate) fn check() -> Result<Check> {
    let mut check = Check::new("the patterns that each pair refuses or warns about");
    let counts: BTreeMap<String, [usize; 2]> = parallel::map(GRAMMARS, |grammar| {
        let cases = cases::draw(grammar, PATTERNS_OF_EACH_SOURCE, SEED);
        let count = |dialect: Dialect| {
            let (mut refused, mut warned) = (0, 0);
            for case in &cases {
                match sources::translate(grammar.syntax, case, dialect) {
                    Ok(translation) => warned += usize::from(!translation.warnings().is_empty()),
                    Err(_) => refused += 1,
                }
            }
            (format!("{} to {dialect}", grammar.name()), [refused, warned])
        };
        Vec::from_iter(TARGETS.iter().map(|&(dialect, _)| count(dialect)))
    })
    .into_iter()
    .flatten()
    .collect();

    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("shares.txt");
    if env::var_os("UPDATE_SHARES").is_some() {
        let head = format!(
            "# Of {PATTERNS_OF_EACH_SOURCE} seeded patterns: how many are refused, and how many get a warning.\n"
        );
        let rows =
            counts.iter().map(|(pair, [refused, warned])| format!("{pair}: {refused} {warned}\n"));
        fs::write(&path, head + &String::from_iter(rows))?;
    }
    let pins =
        fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))?;
    let pins: BTreeMap<&str, &str> =
        pins.lines().filter_map(|line| line.split_once(": ")).collect();
    for (pair, counts) in &counts {
        let pinned = pins.get(pair.as_str()).copied().unwrap_or_default().split(' ');
        let pinned: Vec<usize> = pinned.filter_map(|number| number.parse().ok()).collect();
        let is_near = |(pin, count): (&usize, &usize)| pin.abs_diff(*count) <= TOLERANCE;
        check.expect(pinned.len() == counts.len() && pinned.iter().zip(counts).all(is_near), || {
            format!("{pair}: {counts:?}, where shares.txt has {pinned:?}; if that is meant, set UPDATE_SHARES=1")
        });
    }
    Ok(check)
}
