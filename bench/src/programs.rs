//! Builds real programs, for their size, their build time and their start-up time.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

use crate::builds;
use crate::recipe::Selection;
use crate::report::Row;
use crate::task::median;

/// How many bytes we may take.
#[derive(Clone, Copy)]
enum Budget {
    Fixed(u64),
    BelowPeer,
    HalfOfPeer,
}

/// The task, the probe, our features, the peer with its probe, and the budget.
type Size = (&'static str, &'static str, &'static str, (&'static str, &'static str), Budget);

#[rustfmt::skip]
const SIZES: [Size; 11] = [
    ("size-gc", "category", "names", ("ICU4X", "icu_category"), Budget::Fixed(48_000)),
    ("size-script", "script", "names", ("ICU4X", "icu_script"), Budget::Fixed(96_000)),
    ("size-xid", "identifier", "names", ("ICU4X", "icu_identifier"), Budget::BelowPeer),
    ("size-names", "names", "names", ("unicode_names2", "peer_names"), Budget::HalfOfPeer),
    ("size-resolve", "resolve", "ours", ("regex-syntax", "peer_resolve"), Budget::Fixed(701_535)),
    ("size-gc-compact", "category", "names,compact", ("ICU4X", "icu_category"), Budget::BelowPeer),
    ("size-script-compact", "script", "names,compact", ("ICU4X", "icu_script"), Budget::BelowPeer),
    ("size-xid-compact", "identifier", "names,compact", ("ICU4X", "icu_identifier"), Budget::BelowPeer),
    ("size-resolve-compact", "resolve", "compact", ("regex-syntax", "peer_resolve"), Budget::Fixed(500_000)),
    ("size-width", "width", "names,compact", ("unicode-width and unicode-segmentation", "peer_width"), Budget::BelowPeer),
    ("size-lines", "lines", "names,compact", ("ICU4X", "icu_lines"), Budget::BelowPeer),
];

struct Builder {
    shell: Shell,
    cargo: PathBuf,
    target: PathBuf,
}

impl Builder {
    fn new() -> Result<Self> {
        let shell = Shell::new()?;
        shell.change_dir(builds::folder().join("probes"));
        Ok(Self { shell, cargo: builds::cargo(), target: builds::target("programs") })
    }

    fn release(&self, program: &str, selection: &[&str]) -> Result<PathBuf> {
        let Self { shell, cargo, target } = self;
        cmd!(
            shell,
            "{cargo} build --quiet --release --target-dir {target} --bin {program} {selection...}"
        )
        .quiet()
        .run()?;
        Ok(target.join("release").join(program).with_extension(std::env::consts::EXE_EXTENSION))
    }

    /// How much larger than one that uses no table the probe is, and what it prints.
    fn growth(&self, probe: &str, features: &str) -> Result<(u64, String)> {
        let [empty, program] = [
            self.release("empty", &["--features", features])?,
            self.release(probe, &["--features", features])?,
        ];
        let answer = cmd!(self.shell, "{program} Lu").read()?;
        Ok((program.metadata()?.len() - empty.metadata()?.len(), answer))
    }

    fn size(&self, (task, probe, features, (peer, peer_probe), budget): Size) -> Result<Row> {
        let ((ours, answer), (theirs, peer_answer)) =
            (self.growth(probe, features)?, self.growth(peer_probe, "peers")?);
        ensure!(
            answer == peer_answer,
            "{task}: our program prints {answer} and the peer's {peer_answer}"
        );
        let budget = match budget {
            Budget::Fixed(bytes) => bytes,
            Budget::BelowPeer => theirs - 1,
            Budget::HalfOfPeer => theirs / 2,
        };
        Ok(Row::within_budget(
            task,
            peer,
            budget as f64 / ours as f64,
            [ours, theirs].map(|bytes| format!("{bytes} B")),
        ))
    }

    fn build_time(&self, runs: usize) -> Result<Row> {
        let Self { shell, cargo, .. } = self;
        let clean_build = |features: &str| -> Result<f64> {
            let (folder, start) = (shell.create_temp_dir()?, Instant::now());
            let target = folder.path();
            cmd!(
                shell,
                "{cargo} build --quiet --target-dir {target} --bin empty --features {features}"
            )
            .quiet()
            .run()?;
            Ok(start.elapsed().as_secs_f64())
        };
        cmd!(shell, "{cargo} fetch --quiet").quiet().run()?;
        let [ours, theirs] = in_turns(runs, || clean_build("names"), || clean_build("icu"))?;
        Ok(Row::within_budget(
            "build-time",
            "icu_properties",
            theirs / 2.0 / ours,
            [ours, theirs].map(|seconds| format!("{seconds:.1} s")),
        ))
    }

    fn start_up(&self, runs: usize) -> Result<Row> {
        let empty = self.release("empty", &[])?;
        let ucd = self.release("ucd", &["--manifest-path", "../../ucd-cli/Cargo.toml"])?;
        let run = |program: &Path| -> Result<f64> {
            let start = Instant::now();
            let status =
                Command::new(program).args(["char", "é"]).stdout(Stdio::null()).status()?;
            ensure!(status.success(), "{} ended with {status}", program.display());
            Ok(start.elapsed().as_secs_f64())
        };
        let [ours, theirs] = in_turns(200 * runs, || run(&ucd), || run(&empty))?;
        let figures = [ours, theirs].map(|seconds| format!("{:.0} µs", seconds * 1e6));
        Ok(Row::within_budget("start-up", "an empty program", 2.0 * theirs / ours, figures))
    }
}

fn in_turns(
    count: usize,
    ours: impl Fn() -> Result<f64>,
    theirs: impl Fn() -> Result<f64>,
) -> Result<[f64; 2]> {
    let times = (0..count).map(|_| Ok([ours()?, theirs()?])).collect::<Result<Vec<_>>>()?;
    Ok([0, 1].map(|side| median(times.iter().map(|both| both[side]))))
}

pub fn measure(selection: &Selection<'_>, runs: usize) -> Result<Vec<Row>> {
    let builder = Builder::new()?;
    let mut rows = Vec::from_iter(
        SIZES.into_iter().filter(|size| selection.has(size.0)).map(|size| builder.size(size)),
    );
    rows.extend(selection.has("build-time").then(|| builder.build_time(runs)));
    rows.extend(selection.has("start-up").then(|| builder.start_up(runs)));
    rows.into_iter().collect()
}
