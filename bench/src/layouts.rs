//! Times the default tables beside those of `compact`, on a megabyte of words in each language.
//!
//! The default has the larger layout of a table only where that is 1.25 times as fast. Each build is a
//! process of its own, and the two run in turns. `probes/src/bin/layouts.rs` is that program.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use fastrand::Rng;
use xshell::{Shell, cmd};

use crate::builds;
use crate::corpus::{Corpus, Sample};
use crate::recipe::Selection;
use crate::report::{Detail, Row};
use crate::task::{geometric_mean, median};

const BYTES: usize = 1 << 20;
const WORTHWHILE: f64 = 1.25;

/// The rows of the works whose tables are larger by default. Each id is `larger-` and the work's name.
const ROWS: &[&str] = &["larger-gc", "larger-scx", "larger-fold", "larger-lines", "larger-width"];

/// Returns the words of `sample` in a seeded order, which no branch predictor can learn.
fn megabyte_of(sample: &Sample) -> String {
    let words = Vec::from_iter(sample.original.split_inclusive([' ', '\n', '、', '。', '，']));
    let (mut rng, mut text) = (Rng::with_seed(25), String::new());
    while text.len() < BYTES {
        text += words[rng.usize(..words.len())];
    }
    text
}

fn build(shell: &Shell, features: &str) -> Result<PathBuf> {
    let (cargo, target) = (builds::cargo(), builds::target(&format!("layouts-{features}")));
    let manifest = builds::folder().join("probes/Cargo.toml");
    cmd!(shell, "{cargo} build --quiet --release --manifest-path {manifest} --target-dir {target}")
        .args(["--bin", "layouts", "--features", features])
        .quiet()
        .run()?;
    Ok(target.join("release/layouts").with_extension(std::env::consts::EXE_EXTENSION))
}

/// Returns the digest and the seconds that the program has printed for `work`.
fn figures<'a>(output: &'a str, work: &str) -> Option<(&'a str, f64)> {
    let line = output.lines().find_map(|line| line.strip_prefix(work)?.strip_prefix(' '))?;
    let (digest, seconds) = line.split_once(' ')?;
    Some((digest, seconds.parse().ok()?))
}

pub fn measure(selection: &Selection<'_>, corpus: &Corpus, runs: usize) -> Result<Vec<Row>> {
    let ids = Vec::from_iter(ROWS.iter().filter(|id| selection.has(id)));
    if ids.is_empty() {
        return Ok(Vec::new());
    }
    let (shell, mut outputs) = (Shell::new()?, Vec::new());
    let programs = [build(&shell, "names")?, build(&shell, "names,compact")?];
    for sample in &corpus.texts {
        let text = megabyte_of(sample);
        let run = |program| cmd!(shell, "{program}").stdin(&text).read();
        let pair = |_| Ok([run(&programs[0])?, run(&programs[1])?]);
        outputs.push((0..runs).map(pair).collect::<Result<Vec<_>>>()?);
    }
    let row = |&task: &&'static str| {
        let (work, mut details, mut speeds) =
            (task.trim_start_matches("larger-"), Vec::new(), [vec![], vec![]]);
        for (sample, pairs) in corpus.texts.iter().zip(&outputs) {
            let side = |side: usize| {
                pairs.iter().map(|it| figures(&it[side], work)).collect::<Option<Vec<_>>>()
            };
            let (larger, smaller) =
                side(0).zip(side(1)).with_context(|| format!("nothing timed {work}"))?;
            ensure!(
                larger[0].0 == smaller[0].0,
                "the builds disagree on {work} of {}",
                sample.name
            );
            let times = [larger, smaller].map(|side| median(side.iter().map(|it| it.1)));
            speeds
                .iter_mut()
                .zip(times)
                .for_each(|(list, time)| list.push(BYTES as f64 / time / 1e6));
            details.push(Detail { name: sample.name.clone(), ratio: times[1] / times[0] });
        }
        let ratio = geometric_mean(details.iter().map(|detail| detail.ratio));
        let [ours, theirs] =
            speeds.map(|list| format!("{:.0} MB/s", geometric_mean(list.into_iter())));
        Ok(Row {
            task,
            peer: "ours with compact",
            ratio,
            target: WORTHWHILE,
            floor: None,
            ours,
            theirs,
            details,
        })
    };
    ids.into_iter().map(row).collect()
}
