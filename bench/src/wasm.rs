//! The runs of `\p{L}` on wasm32 under node, with simd128 and without.
//!
//! Each build is a process that holds the texts and scans one of them when it is asked to, so the
//! two are timed in turns like any other pair. `probes/src/bin/letter_runs.rs` is that program.

use std::cell::RefCell;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::rc::Rc;

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::builds;
use crate::corpus::Corpus;
use crate::recipe::{Goal, Recipe};
use crate::scanning::letter_runs_by_loop;
use crate::task::{Amount, Case, check_agreement};

pub const RECIPES: &[Recipe] = &[Goal::new("runs-wasm", "our scalar path", 1.5).on(cases)];

/// A request scans about this much, beside which the trip through the pipes is small.
const BYTES_PER_REQUEST: usize = 2_000_000;

struct Scanner {
    node: Child,
    answers: BufReader<ChildStdout>,
}

impl Scanner {
    fn start(name: &str, flags: &str, corpus: &Corpus) -> Result<Self> {
        let (shell, target, scripts) =
            (Shell::new()?, builds::target(name), builds::folder().join("../.ci"));
        shell.change_dir(builds::folder().join("probes"));
        cmd!(shell, "{scripts}/cross cargo wasm32 build --quiet --release --target-dir {target}")
            .args(["--bin", "letter_runs", "--features", "ours"])
            .env("RUSTFLAGS", flags)
            .quiet()
            .run()
            .context("cannot build for wasm32; the head of .ci/cross says what that needs")?;
        let mut node = Command::new("node")
            // Without the last, the first rounds would time node's baseline compiler.
            .args(["--no-warnings", "--no-liftoff"])
            .args([scripts.join("wasi.mjs"), target.join("wasm32-wasip1/release/letter_runs.wasm")])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .context("cannot start node")?;
        let answers = BufReader::new(node.stdout.take().context("node has no output")?);
        let mut scanner = Self { node, answers };
        scanner.send(&format!("{}\n", corpus.texts.len()))?;
        for sample in &corpus.texts {
            scanner.send(&format!("{}\n{}", sample.original.len(), sample.original))?;
        }
        Ok(scanner)
    }

    fn send(&mut self, message: &str) -> Result<()> {
        let requests = self.node.stdin.as_mut().context("node has no input")?;
        requests.write_all(message.as_bytes()).context("node has stopped")
    }

    /// Scans the text at index `text`, `passes` times. Returns the digest of its runs.
    fn scan(&mut self, text: usize, passes: usize) -> Result<u32> {
        self.send(&format!("{text}\n{passes}\n"))?;
        let mut answer = String::new();
        self.answers.read_line(&mut answer)?;
        answer.trim().parse().with_context(|| format!("node answered {answer:?}"))
    }
}

impl Drop for Scanner {
    /// Waits for the process. That closes its input, which makes it exit.
    fn drop(&mut self) {
        _ = self.node.wait();
    }
}

fn cases(corpus: &Corpus) -> Result<Vec<Case<'_>>> {
    let scanners = [
        Scanner::start("wasm-simd128", "-Ctarget-feature=+simd128", corpus)?,
        Scanner::start("wasm-scalar", "-Ctarget-feature=-simd128", corpus)?,
    ]
    .map(|scanner| Rc::new(RefCell::new(scanner)));
    let mut cases = Vec::new();
    for (number, sample) in corpus.texts.iter().enumerate() {
        let text = sample.original.as_str();
        let expected = letter_runs_by_loop(text)
            .fold(0u32, |digest, run| digest.rotate_left(1) ^ (run.start + run.end) as u32);
        for scanner in &scanners {
            check_agreement([scanner.borrow_mut().scan(number, 1)?], [expected])
                .with_context(|| format!("the digest of the runs of {}", sample.name))?;
        }
        let passes = BYTES_PER_REQUEST.div_ceil(text.len());
        let [vector, scalar] = scanners.clone().map(|scanner| {
            move || scanner.borrow_mut().scan(number, passes).expect("it answered before") as usize
        });
        cases.push(Case::new(&sample.name, Amount::Bytes(passes * text.len()), vector, scalar));
    }
    Ok(cases)
}
