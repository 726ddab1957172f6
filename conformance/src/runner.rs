//! Asks a real engine for the first match of many patterns, each in its own texts.
//!
//! Most engines are asked through a program in `drivers/first/`. It reads a file in which each line
//! is `P -` and flags for a pattern, or `T -` for a text to search with the latest pattern, and then the
//! code points in decimal. It prints one line for each. For a pattern that is `ok`, or `error:` and
//! the reason. For a text it is `none`, `!` if the engine gave up, or for each group from group 0
//! either `-` or `start,end` in code points, with `half` for an offset inside a surrogate pair.

mod xmllint;

use std::fmt::Write;
use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Mutex;

use anyhow::{Context, Result, anyhow, ensure};
use tempfile::TempDir;
use ucd_regex::{RegexBuilder, Syntax};

use crate::pcre2;
use crate::programs::{self, Release};

/// Code points, lone surrogates among them.
pub(crate) type Text = Vec<u32>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Engine {
    Node(Release),
    /// Node, with the loop that skips a match which starts inside a surrogate pair.
    NodeSkippingHalves(Release),
    Java(Release),
    Pcre2,
    /// PCRE2 as the `pcre2` syntax is defined.
    Pcre2WithoutShortcuts,
    Php,
    Python(Release),
    /// The current Python, which here may warn of a pattern's future meaning.
    LenientPython,
    /// Python's `fullmatch`, with a `.` that takes line ends, as the portable dialect is defined.
    PythonFullMatch,
    RegexCrate,
    Native,
    Perl,
    Ruby,
    Oniguruma,
    Go,
    Dotnet,
    StdRegex,
    Boost,
    Regcomp,
    Xmllint,
}

#[derive(Debug)]
pub(crate) struct Job {
    pub(crate) pattern: String,
    /// The flags outside the pattern.
    pub(crate) flags: String,
    pub(crate) texts: Vec<Text>,
}

impl Job {
    pub(crate) fn new(pattern: &str, flags: &str, texts: &[String]) -> Self {
        let texts = texts.iter().map(|text| text.chars().map(u32::from).collect()).collect();
        Self { pattern: pattern.into(), flags: flags.into(), texts }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Found {
    Nothing,
    /// Each group from group 0, in code points.
    Groups(Vec<Option<Range<usize>>>),
    /// Some group starts or ends inside a surrogate pair.
    Half,
    /// The engine gave up.
    Unknown,
}

impl Found {
    /// Drops the trailing unset groups, which the regex crate can leave out.
    pub(crate) fn trimmed(mut self) -> Self {
        if let Self::Groups(groups) = &mut self {
            groups.truncate(groups.iter().rposition(Option::is_some).map_or(0, |last| last + 1));
        }
        self
    }

    /// Keeps only the span of the whole match.
    pub(crate) fn without_groups(self) -> Self {
        match self {
            Self::Groups(groups) => Self::Groups(groups.into_iter().take(1).collect()),
            other => other,
        }
    }
}

/// The result for each text, or the engine's error for the pattern.
pub(crate) type Outcome = Result<Vec<Found>, String>;

impl Engine {
    /// Whether the engine backtracks without memoization, so that it can time out on a short text.
    /// Ours must not, unless the pattern has a backreference.
    pub(crate) fn can_run_away(self) -> bool {
        !matches!(self, Self::Native | Self::RegexCrate | Self::Go | Self::Regcomp)
    }

    /// Whether this engine's texts can contain `code_point`.
    pub(crate) fn holds(self, code_point: u32) -> bool {
        use Engine::*;
        let is_scalar = char::from_u32(code_point).is_some();
        match self {
            Node(_) | NodeSkippingHalves(_) | Java(_) | Python(_) | LenientPython | Dotnet => true,
            Regcomp => is_scalar && code_point != 0,
            Xmllint => is_scalar && matches!(code_point, 9 | 10 | 13 | 0x20..=0xFFFD | 0x10000..),
            _ => is_scalar,
        }
    }
}

/// Runs the drivers, and compiles each that needs it once.
#[derive(Debug)]
pub(crate) struct Runner {
    built: Mutex<TempDir>,
}

fn drivers() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("drivers/first")
}

fn compile_cpp(source: &Path, built: &Path) -> Result<()> {
    let mut compiler = Command::new("g++");
    programs::output(
        compiler.arg("-std=c++17").arg(source).args(["-lboost_regex", "-o"]).arg(built),
    )
    .map(drop)
}

impl Runner {
    pub(crate) fn new() -> Result<Self> {
        Ok(Self { built: Mutex::new(tempfile::tempdir()?) })
    }

    /// Returns the path of what `compile` makes of the driver called `name`.
    fn compiled(&self, name: &str, compile: fn(&Path, &Path) -> Result<()>) -> Result<PathBuf> {
        let folder = self.built.lock().map_err(|_| anyhow!("another thread has panicked"))?;
        let built = folder.path().join(format!("{name}.exe"));
        if !built.exists() {
            compile(&drivers().join(name), &built)?;
        }
        Ok(built)
    }

    pub(crate) fn run(&self, engine: Engine, jobs: &[Job]) -> Result<Vec<Outcome>> {
        let cpp = || self.compiled("first.cpp", compile_cpp).map(Command::new);
        let (mut command, arguments): (Command, &[&str]) = match engine {
            Engine::Pcre2 => {
                return Ok(jobs.iter().map(|job| in_pcre2(job, pcre2::Regex::new)).collect());
            }
            Engine::Pcre2WithoutShortcuts => {
                return Ok(jobs.iter().map(|job| in_pcre2(job, pcre2::Regex::as_oracle)).collect());
            }
            Engine::RegexCrate => return Ok(jobs.iter().map(regex_crate).collect()),
            Engine::Native => {
                return Ok(jobs.iter().map(|job| ours(job, Syntax::Native)).collect());
            }
            Engine::Xmllint => return xmllint::validate(jobs),
            // Once a process has generated much code for regexes, V8 stops optimizing them, and then loses
            // the flag inside a modifier group: `/(?i:b+a)/` misses `bBa`. Its interpreter generates none.
            // Only sources have such groups, so translations still run as compiled code.
            Engine::Node(release) if jobs.iter().any(|job| job.pattern.contains("(?i:")) => {
                (programs::node(release), &["--regexp-interpret-all", "first.js"])
            }
            Engine::Node(release) | Engine::NodeSkippingHalves(release) => {
                (programs::node(release), &["first.js"])
            }
            Engine::Java(release) => (programs::java(release), &["First.java"]),
            Engine::Php => (programs::php(), &["first.php"]),
            Engine::Python(release) => (programs::python(release), &["first.py", "search"]),
            Engine::PythonFullMatch => {
                (programs::python(Release::Current), &["first.py", "fullmatch"])
            }
            Engine::Perl => (programs::perl(), &["first.pl"]),
            Engine::Ruby => (programs::ruby(), &["first.rb"]),
            Engine::LenientPython => (programs::python(Release::Current), &["first.py", "lenient"]),
            Engine::Oniguruma => {
                (Command::new(self.compiled("first.c", programs::compile_with_oniguruma)?), &[])
            }
            Engine::Go => (Command::new(self.compiled("first.go", programs::compile_go)?), &[]),
            Engine::Dotnet => {
                let mut dotnet = programs::dotnet();
                dotnet.arg(self.compiled("First.cs", programs::compile_csharp)?);
                (dotnet, &[])
            }
            Engine::StdRegex => (cpp()?, &["std"]),
            Engine::Boost => (cpp()?, &["boost"]),
            Engine::Regcomp => (cpp()?, &["posix"]),
        };
        let list = tempfile::NamedTempFile::new()?;
        fs::write(&list, listing(engine, jobs)?)?;
        command.current_dir(drivers()).args(arguments).arg(list.path());
        let output = String::from_utf8_lossy(&programs::output(&mut command)?).into_owned();
        let mut lines = output.lines();
        let outcomes = jobs.iter().map(|job| outcome(job, &mut lines)).collect::<Result<_>>();
        outcomes.with_context(|| format!("in the answers of {engine:?}"))
    }
}

fn listing(engine: Engine, jobs: &[Job]) -> Result<String> {
    let mut list = String::new();
    for job in jobs {
        let skips = if matches!(engine, Engine::NodeSkippingHalves(_)) { "5" } else { "" };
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

/// Calls `search` on each text of `job`. It returns `None` if the engine gives up.
fn in_each_text(job: &Job, mut search: impl FnMut(&str) -> Option<Option<ByteSpans>>) -> Outcome {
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

fn in_pcre2(job: &Job, compile: fn(&str, u32) -> Result<pcre2::Regex, String>) -> Outcome {
    let mut regex = compile(&job.pattern, 0)?;
    in_each_text(job, |text| Some(regex.find_at(text, 0).ok()?.map(|found| found.groups)))
}

fn regex_crate(job: &Job) -> Outcome {
    let regex = regex::Regex::new(&job.pattern).map_err(|error| error.to_string())?;
    in_each_text(job, |text| {
        Some(regex.captures(text).map(|all| all.iter().map(|it| Some(it?.range())).collect()))
    })
}

/// Runs `job` in our own matcher. Texts with lone surrogates are skipped, since a `str` cannot
/// contain them.
pub(crate) fn ours(job: &Job, syntax: Syntax) -> Outcome {
    let regex = RegexBuilder::new(&job.pattern).syntax(syntax).flags(&job.flags).build();
    let regex = regex.map_err(|error| error.to_string())?;
    in_each_text(job, |text| {
        Some(regex.captures(text).ok()?.map(|all| all.iter().map(|it| Some(it?.range())).collect()))
    })
}
