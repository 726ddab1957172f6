//! Runs the `console` transcripts of the README and the docs, so that they cannot drift.
//!
//! A command is run if it calls `ucd`, or is a `printf` that prepares its input. A line `...` in
//! its output stands for any lines. After a Unicode upgrade, `UPDATE_TRANSCRIPTS=1` rewrites the
//! outputs that differ, for review.

#![cfg(unix)]

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const THROUGH_CARGO: &str = "cargo run --profile quick -p ucd-cli -- ";

#[test]
fn the_transcripts_show_what_ucd_prints() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let folders = [".", "docs", "ucd-cli"].map(|folder| fs::read_dir(root.join(folder)).unwrap());
    let mut pages: Vec<PathBuf> =
        folders.into_iter().flatten().map(|entry| entry.unwrap().path()).collect();
    pages.retain(|page| page.extension().is_some_and(|extension| extension == "md"));

    let mut stale = String::new();
    for page in &pages {
        let replay = replay(&fs::read_to_string(page).unwrap());
        if page.ends_with("README.md") || page.ends_with("cli.md") {
            assert!(replay.commands > 0, "{} has no transcript", page.display());
        }
        if replay.differences.is_empty() {
            continue;
        }
        if env::var_os("UPDATE_TRANSCRIPTS").is_some() {
            fs::write(page, replay.page).unwrap();
        } else {
            stale += &format!("{}:\n{}", page.display(), replay.differences);
        }
    }
    assert!(stale.is_empty(), "{stale}");
}

#[test]
fn a_wrong_transcript_is_caught() {
    let page = |count| format!("```console\n$ ucd set Cs Cc Zl --count\n...\n{count}\n```\n");
    assert_eq!(replay(&page(1)).differences, "");
    assert!(replay(&page(2)).differences.contains("2048\n65\n1\n"));
}

#[derive(Default)]
struct Replay {
    commands: usize,
    differences: String,
    /// With the true output in place of each wrong one.
    page: String,
}

fn replay(page: &str) -> Replay {
    let folder = tempfile::tempdir().unwrap();
    let mut replay = Replay::default();
    let mut in_transcript = false;
    let mut lines = page.lines().peekable();
    while let Some(line) = lines.next() {
        replay.page.extend([line, "\n"]);
        if line.starts_with("```") {
            in_transcript = line == "```console";
        }
        let Some(command) = line.strip_prefix("$ ").filter(|_| in_transcript) else { continue };
        let command = command.replace(THROUGH_CARGO, "ucd ");
        if !command.starts_with("printf ")
            && !command.split('|').any(|c| c.trim().starts_with("ucd "))
        {
            continue;
        }
        let is_output = |line: &&str| !line.starts_with("$ ") && !line.starts_with("```");
        let shown: Vec<&str> = std::iter::from_fn(|| lines.next_if(is_output)).collect();
        let printed = run(&command, folder.path());
        replay.commands += 1;
        // A blank line may set the next command apart.
        let expected =
            &shown[..shown.iter().rposition(|l| !l.is_empty()).map_or(0, |last| last + 1)];
        if agree(expected, &printed.lines().collect::<Vec<_>>()) {
            replay.page.extend(shown.iter().flat_map(|&line| [line, "\n"]));
        } else {
            replay.differences +=
                &format!("{line}\n{}\n-- but it prints --\n{printed}\n", shown.join("\n"));
            replay.page += &printed;
        }
    }
    replay
}

fn run(command: &str, folder: &Path) -> String {
    let binaries = Path::new(env!("CARGO_BIN_EXE_ucd")).parent().unwrap().to_owned();
    let inherited = env::var_os("PATH").unwrap_or_default();
    let path = env::join_paths([binaries].into_iter().chain(env::split_paths(&inherited))).unwrap();
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("exec 2>&1; {command}")]).env("PATH", path).current_dir(folder);
    String::from_utf8(shell.output().unwrap().stdout).unwrap()
}

fn agree(shown: &[&str], printed: &[&str]) -> bool {
    match shown {
        [] => printed.is_empty(),
        ["...", rest @ ..] => (0..=printed.len()).any(|skipped| agree(rest, &printed[skipped..])),
        [first, rest @ ..] => printed.first() == Some(first) && agree(rest, &printed[1..]),
    }
}
