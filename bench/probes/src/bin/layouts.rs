//! Times the work that reads each table which has two layouts, on the text of standard input.
//!
//! It prints a line for each work: its name, a digest of its answers, and its best time in seconds.

use std::hint::black_box;
use std::io;
use std::time::Instant;

use ucd_tables::{GeneralCategory, Script, ScriptExtensions, case, line, width};

const ROUNDS: usize = 3;

fn sum(text: &str, of: impl Fn(char) -> usize) -> usize {
    text.chars().map(of).sum()
}

type Work = fn(&str) -> usize;

const WORKS: [(&str, Work); 5] = [
    ("gc", |text| sum(text, |c| GeneralCategory::of(c) as usize)),
    ("scx", |text| sum(text, |c| ScriptExtensions::of(c).contains(Script::Latin).into())),
    ("fold", |text| sum(text, |c| case::simple_fold(c) as usize)),
    ("lines", |text| line::segments(text).map(str::len).max().unwrap_or(0)),
    ("width", |text| text.lines().map(width::of).sum()),
];

fn main() {
    let text = io::read_to_string(io::stdin()).expect("the text is UTF-8");
    for (name, work) in WORKS {
        let time = |_| {
            let start = Instant::now();
            black_box(work(black_box(&text)));
            start.elapsed()
        };
        let digest = work(&text);
        println!(
            "{name} {digest} {}",
            (0..ROUNDS).map(time).min().unwrap_or_default().as_secs_f64()
        );
    }
}
