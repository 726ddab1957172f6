//! Asks a real engine for the first match of many patterns, each in its own texts.
//!
//! Most engines are asked through a program in `drivers/first/`. It reads a file in which each line
//! is `P` and flags for a pattern, or `T -` for a text to search with the latest pattern, and then the
//! code points in decimal. It prints one line for each. For a pattern that is `ok`, or `error:` and
//! the reason. For a text it is `none`, `!` if the engine gave up, or for each group from group 0
//! either `-` or `start,end` in code points, with `half` for an offset inside a surrogate pair.

use std::fmt::Write;
use std::fs;
use std::ops::Range;
use std::path::PathBuf;
use std::process::Command;
use std::sync::OnceLock;

use anyhow::{Context, Result, anyhow, ensure};
use tempfile::TempDir;

use super::xmllint;
use crate::engines::process;

/// Code points, lone surrogates among them.
pub(super) type Text = Vec<u32>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Engine {
    Node,
    /// Node, with the loop that skips a match which starts inside a surrogate pair.
    NodeSkippingHalves,
    Java,
    Pcre2,
    Php,
    Python,
    /// Python's `fullmatch`, with a `.` that takes line ends, as the portable dialect is defined.
    PythonFullMatch,
    RegexCrate,
    Native,
    Perl,
    Ruby,
    Mono,
    StdRegex,
    Boost,
    Regcomp,
    Xmllint,
}

#[derive(Debug)]
pub(super) struct Job {
    pub(super) pattern: String,
    /// Only JavaScript has any.
    pub(super) flags: String,
    pub(super) texts: Vec<Text>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Found {
    Nothing,
    /// Each group from group 0, in code points.
    Groups(Vec<Option<Range<usize>>>),
    /// Some group starts or ends inside a surrogate pair.
    Half,
    /// The engine gave up.
    Unknown,
}

/// What was found in each text, or why the pattern was refused.
pub(super) type Outcome = Result<Vec<Found>, String>;

impl Engine {
    /// Whether a text of this engine can hold `code_point`.
    pub(super) fn holds(self, code_point: u32) -> bool {
        use Engine::*;
        let is_scalar = char::from_u32(code_point).is_some();
        match self {
            Node | NodeSkippingHalves | Java | Python | Mono => true,
            Regcomp => is_scalar && code_point != 0,
            Xmllint => is_scalar && matches!(code_point, 9 | 10 | 13 | 0x20..=0xFFFD | 0x10000..),
            _ => is_scalar,
        }
    }
}

/// Holds the drivers, and compiles each of those that need it once.
#[derive(Debug)]
pub(super) struct Runner {
    folder: TempDir,
    cpp: OnceLock<Result<PathBuf, String>>,
    csharp: OnceLock<Result<PathBuf, String>>,
}

const DRIVERS: &[(&str, &str)] = &[
    ("first.js", include_str!("../../../drivers/first/first.js")),
    ("First.java", include_str!("../../../drivers/first/First.java")),
    ("first.py", include_str!("../../../drivers/first/first.py")),
    ("first.pl", include_str!("../../../drivers/first/first.pl")),
    ("first.rb", include_str!("../../../drivers/first/first.rb")),
    ("first.php", include_str!("../../../drivers/first/first.php")),
    ("First.cs", include_str!("../../../drivers/first/First.cs")),
    ("first.cpp", include_str!("../../../drivers/first/first.cpp")),
];

impl Runner {
    pub(super) fn new() -> Result<Self> {
        let folder = tempfile::tempdir()?;
        for (name, source) in DRIVERS {
            fs::write(folder.path().join(name), source)?;
        }
        Ok(Self { folder, cpp: OnceLock::new(), csharp: OnceLock::new() })
    }

    pub(super) fn run(&self, engine: Engine, jobs: &[Job]) -> Result<Vec<Outcome>> {
        let (program, arguments): (PathBuf, &[&str]) = match engine {
            Engine::Pcre2 => return Ok(jobs.iter().map(pcre2).collect()),
            Engine::RegexCrate => return Ok(jobs.iter().map(regex_crate).collect()),
            Engine::Native => return Ok(jobs.iter().map(native).collect()),
            Engine::Xmllint => return jobs.iter().map(xmllint::validate).collect(),
            Engine::Node | Engine::NodeSkippingHalves => ("node".into(), &["first.js"]),
            Engine::Java => ("java".into(), &["First.java"]),
            Engine::Php => ("php".into(), &["first.php"]),
            Engine::Python => ("python3".into(), &["first.py", "search"]),
            Engine::PythonFullMatch => ("python3".into(), &["first.py", "fullmatch"]),
            Engine::Perl => ("perl".into(), &["first.pl"]),
            Engine::Ruby => ("ruby".into(), &["first.rb"]),
            Engine::Mono => {
                self.compiled(&self.csharp, &["mcs", "First.cs"], "First.exe")?;
                ("mono".into(), &["First.exe"])
            }
            Engine::StdRegex => (self.cpp()?, &["std"]),
            Engine::Boost => (self.cpp()?, &["boost"]),
            Engine::Regcomp => (self.cpp()?, &["posix"]),
        };
        let list = tempfile::NamedTempFile::new()?;
        fs::write(&list, listing(engine, jobs)?)?;
        let mut command = Command::new(program);
        command.current_dir(&self.folder).args(arguments).arg(list.path());
        let output = String::from_utf8_lossy(&process::output(&mut command)?).into_owned();
        let mut lines = output.lines();
        let outcomes = jobs.iter().map(|job| outcome(job, &mut lines)).collect::<Result<_>>();
        outcomes.with_context(|| format!("in the answers of {engine:?}"))
    }

    fn cpp(&self) -> Result<PathBuf> {
        let command = ["g++", "-std=c++17", "first.cpp", "-lboost_regex", "-o", "first"];
        self.compiled(&self.cpp, &command, "first")
    }

    fn compiled(
        &self,
        cell: &OnceLock<Result<PathBuf, String>>,
        command: &[&str],
        product: &str,
    ) -> Result<PathBuf> {
        let compile = || {
            let mut compiler = Command::new(command[0]);
            let output = process::output(compiler.current_dir(&self.folder).args(&command[1..]));
            output.map(|_| self.folder.path().join(product)).map_err(|error| format!("{error:#}"))
        };
        cell.get_or_init(compile).clone().map_err(|error| anyhow!(error))
    }
}

fn listing(engine: Engine, jobs: &[Job]) -> Result<String> {
    let mut list = String::new();
    for job in jobs {
        let skips = if engine == Engine::NodeSkippingHalves { "5" } else { "" };
        write!(list, "P -{skips}{}", job.flags)?;
        job.pattern.chars().try_for_each(|c| write!(list, " {}", u32::from(c)))?;
        for text in &job.texts {
            list.push_str("\nT -");
            text.iter().try_for_each(|code_point| write!(list, " {code_point}"))?;
        }
        list.push('\n');
    }
    Ok(list)
}

fn outcome<'a>(job: &Job, lines: &mut impl Iterator<Item = &'a str>) -> Result<Outcome> {
    let verdict = lines.next().context("a pattern has no answer")?;
    let found: Vec<Found> = lines.take(job.texts.len()).map(found).collect::<Result<_>>()?;
    ensure!(found.len() == job.texts.len(), "a text has no answer");
    Ok(if verdict == "ok" { Ok(found) } else { Err(verdict.to_owned()) })
}

fn found(line: &str) -> Result<Found> {
    let span = |field: &str| match field.split_once(',') {
        Some((start, end)) => Ok(Some(start.parse()?..end.parse()?)),
        None if field == "-" => Ok(None),
        None => Err(anyhow!("`{line}` is no answer")),
    };
    Ok(match line {
        "none" => Found::Nothing,
        "!" => Found::Unknown,
        _ if line.contains("half") => Found::Half,
        _ => Found::Groups(line.split(' ').map(span).collect::<Result<_>>()?),
    })
}

type ByteSpans = Vec<Option<Range<usize>>>;

/// `search` gives `None` if the engine gives up.
fn in_each_text(job: &Job, search: impl Fn(&str) -> Option<Option<ByteSpans>>) -> Outcome {
    let answer = |text: &Text| {
        let text: String = text.iter().copied().filter_map(char::from_u32).collect();
        let offset = |at: usize| text.char_indices().take_while(|(start, _)| *start < at).count();
        let convert = |span: Option<Range<usize>>| span.map(|it| offset(it.start)..offset(it.end));
        match search(&text) {
            Some(Some(spans)) => Found::Groups(spans.into_iter().map(convert).collect()),
            Some(None) => Found::Nothing,
            None => Found::Unknown,
        }
    };
    Ok(job.texts.iter().map(answer).collect())
}

fn pcre2(job: &Job) -> Outcome {
    let regex = pcre2::bytes::RegexBuilder::new().utf(true).build(&job.pattern);
    let regex = regex.map_err(|error| error.to_string())?;
    in_each_text(job, |text| {
        let mut groups = regex.capture_locations();
        let is_found = regex.captures_read(&mut groups, text.as_bytes()).ok()?.is_some();
        let span = |group| groups.get(group).map(|(start, end)| start..end);
        Some(is_found.then(|| (0..groups.len()).map(span).collect()))
    })
}

fn regex_crate(job: &Job) -> Outcome {
    let regex = regex::Regex::new(&job.pattern).map_err(|error| error.to_string())?;
    in_each_text(job, |text| {
        Some(regex.captures(text).map(|all| all.iter().map(|it| Some(it?.range())).collect()))
    })
}

fn native(job: &Job) -> Outcome {
    let regex = ucd_regex::Regex::new(&job.pattern).map_err(|error| error.to_string())?;
    in_each_text(job, |text| {
        Some(regex.captures(text).ok()?.map(|all| all.iter().map(|it| Some(it?.range())).collect()))
    })
}
