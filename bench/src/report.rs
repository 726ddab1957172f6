//! Prints the results.

use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::Result;
use serde_json::{Map, json};

pub struct Row {
    pub task: &'static str,
    pub peer: &'static str,
    /// Higher is better.
    pub ratio: f64,
    pub target: f64,
    /// The lowest ratio that any single case may have.
    pub floor: Option<f64>,
    pub ours: String,
    pub theirs: String,
    pub details: Vec<Detail>,
}

/// The ratio on one text.
pub struct Detail {
    pub name: String,
    pub ratio: f64,
}

impl Row {
    /// Creates the row for a size or a time that has a budget. `ratio` is the budget over what we take.
    pub fn within_budget(
        task: &'static str,
        peer: &'static str,
        ratio: f64,
        [ours, theirs]: [String; 2],
    ) -> Self {
        Self { task, peer, ratio, target: 1.0, floor: None, ours, theirs, details: Vec::new() }
    }

    /// Drops all but the ten lowest cases, for a row that has hundreds.
    pub fn keep_lowest_details(&mut self) {
        self.details.sort_by(|left, right| left.ratio.total_cmp(&right.ratio));
        self.details.truncate(10);
    }

    pub fn meets_target(&self) -> bool {
        let keeps_floor = |floor| self.details.iter().all(|detail| detail.ratio >= floor);
        self.ratio >= self.target && self.floor.is_none_or(keeps_floor)
    }
}

/// Rounds down, so that a missed target never prints as met.
fn rounded(ratio: f64, places: i32) -> f64 {
    (ratio * 10f64.powi(places)).floor() / 10f64.powi(places)
}

pub fn json(rows: &[Row]) -> String {
    let line = |row: &Row| {
        let cases = Map::from_iter(
            row.details.iter().map(|case| (case.name.clone(), json!(rounded(case.ratio, 3)))),
        );
        let object = json!({
            "task": row.task,
            "peer": row.peer,
            "ratio": rounded(row.ratio, 3),
            "target": row.target,
            "met": row.meets_target(),
            "cases": cases,
        });
        format!("{object}\n")
    };
    rows.iter().map(line).collect()
}

pub fn table(rows: &[Row]) -> String {
    let line = |cells: [&str; 7]| {
        let [task, peer, ours, theirs, ratio, target, verdict] = cells;
        format!("{task:<21} {peer:<25} {ours:>12} {theirs:>12} {ratio:>7} {target:>6}  {verdict}")
            .trim_end()
            .to_owned()
            + "\n"
    };
    let mut text = line(["task", "peer", "ours", "theirs", "ratio", "target", ""]);
    for row in rows {
        let (ratio, target) = (format!("{:.2}", rounded(row.ratio, 2)), row.target.to_string());
        let verdict = if row.meets_target() { "" } else { "MISSED" };
        text += &line([row.task, row.peer, &row.ours, &row.theirs, &ratio, &target, verdict]);
    }
    text += "\nThe ratio on each text:\n";
    for row in rows.iter().filter(|row| row.details.len() > 1) {
        let cases = Vec::from_iter(
            row.details.iter().map(|case| format!("{} {:.2}", case.name, rounded(case.ratio, 2))),
        );
        text += &format!("{}: {}\n", row.task, cases.join(", "));
    }
    text
}

/// Prints `rows` as `format` writes them, and gives whether each meets its target.
pub fn print(rows: &[Row], format: fn(&[Row]) -> String) -> Result<bool> {
    match io::stdout().write_all(format(rows).as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(rows.iter().all(Row::meets_target)),
    }
}

/// The exit status of a run that says whether every target was met.
pub fn exit_code(outcome: Result<bool>) -> ExitCode {
    match outcome {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => {
            eprintln!("some targets were missed");
            ExitCode::from(1)
        }
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::from(2)
        }
    }
}
