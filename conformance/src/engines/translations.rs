//! Runs seeded patterns in their own engines and their translations in the targets', and compares the
//! first match and every group.
//!
//! A difference fails the check unless the translation warns of it. `shares` pins how many patterns
//! get an error or a warning for each pair of syntaxes.

mod cases;
mod classes;
pub(crate) mod corpus;
mod grammars;
mod known_cases;
mod limits;
pub(crate) mod shares;
mod sources;

use std::collections::BTreeMap;

use anyhow::Result;
use ucd_regex::export::{Dialect, Difference, Translation};
use ucd_regex::{Error, Syntax};
use ucd_tables::GeneralCategory;

use self::cases::Case;
use self::grammars::GRAMMARS;
use self::sources::Source;
use super::grammar::is_portable_atom;
use crate::parallel;
use crate::programs::Release::{Current, System};
use crate::report::Check;
use crate::runner::{Engine, Found, Job, Runner, Text};

const PATTERNS_OF_EACH_SOURCE: usize = 300;

/// Each target with its engines. The slowest come first, so that the cores finish together.
const TARGETS: &[(Dialect, &[Engine])] = &[
    (Dialect::Posix, &[Engine::Regcomp]),
    (Dialect::Python, &[Engine::Python(Current), Engine::Python(System)]),
    (Dialect::Portable, &[Engine::PythonFullMatch]),
    (Dialect::Dotnet, &[Engine::Dotnet]),
    (Dialect::Cpp, &[Engine::StdRegex, Engine::Boost]),
    (Dialect::Xsd, &[Engine::Xmllint]),
    (Dialect::Js, &[Engine::Node(Current), Engine::Node(System)]),
    (Dialect::JsEs5, &[Engine::NodeSkippingHalves(Current), Engine::NodeSkippingHalves(System)]),
    (Dialect::Java, &[Engine::Java(Current), Engine::Java(System)]),
    (Dialect::Pcre2, &[Engine::Pcre2, Engine::Php]),
    (Dialect::Rust, &[Engine::RegexCrate]),
    (Dialect::Native, &[Engine::Native]),
    (Dialect::Perl, &[Engine::Perl]),
    (Dialect::Ruby, &[Engine::Ruby]),
    (Dialect::Go, &[Engine::Go]),
];

/// Whether the classes exported to `dialect` are checked here, and not by the sweep.
pub(super) fn checks_classes_of(dialect: Dialect) -> bool {
    classes::anchors(dialect).is_some()
}

pub(crate) fn check(seeds: &[u64]) -> Result<Vec<Check>> {
    let runner = Runner::new()?;
    let sources = parallel::map(&Vec::from_iter(GRAMMARS.iter().zip(0..)), |&(grammar, number)| {
        let draw = |seed: &u64| cases::draw(grammar, PATTERNS_OF_EACH_SOURCE, seed << 8 | number);
        let drawn = seeds.iter().flat_map(draw);
        let known = known_cases::of(grammar.syntax).filter(|_| !grammar.has_verbs());
        Source::answer(grammar, known.chain(drawn).collect(), &runner)
    });
    let (sources, mut checks): (Vec<_>, Vec<_>) = sources.into_iter().collect::<Result<_>>()?;
    let of_targets = parallel::map(TARGETS, |&(dialect, engines)| {
        let (trials, spelling) = translate_all(dialect, &sources);
        let runs = engines.iter().map(|&engine| run_trials(dialect, engine, &trials, &runner));
        [Ok(spelling)].into_iter().chain(runs).collect::<Result<Vec<_>>>()
    });
    checks.extend(of_targets.into_iter().collect::<Result<Vec<_>>>()?.into_iter().flatten());
    Ok(checks)
}

/// The checks of the targets that depend on no seed.
pub(crate) fn check_targets() -> Result<Vec<Check>> {
    let (runner, samples) = (Runner::new()?, super::sample::samples()?);
    let pairs =
        TARGETS.iter().flat_map(|&(dialect, engines)| engines.iter().map(move |&it| (dialect, it)));
    let checks = parallel::map(&Vec::from_iter(pairs), |&(dialect, engine)| {
        Ok([
            classes::check(dialect, engine, &samples, &runner)?,
            limits::check(dialect, engine, &runner)?,
        ])
    });
    Ok(checks.into_iter().collect::<Result<Vec<_>>>()?.into_iter().flatten().flatten().collect())
}

/// One translation, and what it must find in each text of its case.
#[derive(Debug)]
struct Trial<'a> {
    syntax: Syntax,
    case: &'a Case,
    translation: Translation,
    answers: &'a [Found],
}

fn translate_all(dialect: Dialect, sources: &[Source]) -> (Vec<Trial<'_>>, Check) {
    let mut check = Check::new(format!("the spellings and refusals of {dialect}"));
    let mut trials = Vec::new();
    for Source { grammar, answered } in sources {
        let syntax = grammar.syntax;
        for (case, answers) in answered {
            match sources::translate(syntax, case, dialect) {
                Ok(translation) => {
                    let trial = Trial { syntax, case, translation, answers };
                    check.expect(is_well_spelt(dialect, trial.translation.pattern()), || {
                        format!("{} is badly spelt", trial.describe())
                    });
                    trials.push(trial);
                }
                Err(error) => check.expect(may_refuse(syntax, dialect, case, &error), || {
                    format!("{syntax} {:?} is refused: {error}", case.pattern)
                }),
            }
        }
    }
    (trials, check)
}

fn run_trials(
    dialect: Dialect,
    engine: Engine,
    trials: &[Trial],
    runner: &Runner,
) -> Result<Check> {
    let mut check = Check::new(format!("patterns translated to {dialect}, in {engine:?}"));
    let jobs: Vec<Job> = trials.iter().map(|trial| trial.job(engine)).collect();
    let (mut warned, mut unanswered) = (BTreeMap::<Difference, usize>::new(), 0);
    for (trial, outcome) in trials.iter().zip(runner.run(engine, &jobs)?) {
        let answers = match outcome {
            Ok(answers) => answers,
            Err(_)
                if engine == Engine::Node(System)
                    && trial
                        .translation
                        .warnings()
                        .iter()
                        .any(|it| it.message().contains("Node 20 rejects")) =>
            {
                *warned.entry(Difference::EngineFault).or_default() += 1;
                continue;
            }
            Err(refusal) => {
                check.fail(format!("{}: {refusal}", trial.describe()));
                continue;
            }
        };
        for ((text, expected), found) in trial.questions(engine).zip(&answers) {
            let (expected, found) = comparable(&trial.translation, expected, found);
            if expected == found {
                check.expect(true, String::new);
            } else if let Some(difference) = trial.warning_about(text, &expected, &found) {
                *warned.entry(difference).or_default() += 1;
            } else if found == Found::Unknown
                && trial.case.uses.nested_loop
                && (engine.can_run_away()
                    || engine == Engine::Native && trial.case.has(&[r"\1", r"\2", r"\3"]))
            {
                unanswered += 1;
            } else {
                let trial = trial.describe();
                check.fail(format!("{trial} on {text:X?}: got {found:?}, expected {expected:?}"));
                // One failing text is enough to report.
                break;
            }
        }
    }
    if !warned.is_empty() {
        check.note(format!("differences that were warned of: {warned:?}"));
    }
    if unanswered > 0 {
        check.note(format!("{unanswered} searches with nested repetitions ran out of time"));
    }
    Ok(check)
}

/// Whether docs/translation.md allows this error.
fn may_refuse(syntax: Syntax, dialect: Dialect, case: &Case, error: &Error) -> bool {
    let is_too_large = error.kind() == ucd_regex::ErrorKind::Limit;
    match (syntax, dialect) {
        (Syntax::Portable, _) => false,
        _ if case.keeps_names && error.message().contains("several groups here") => {
            case.has(&["(?<n>"])
        }
        (Syntax::Java, Dialect::Js) => case.uses.lookbehind && case.has(&[r"\X"]),
        (Syntax::Java, Dialect::JsEs5) => {
            case.uses.lookbehind
                || case.has(&["m)", "(?m:"])
                || case.has(&["U)"]) && case.has(&[r"\b", r"\B"])
        }
        (Syntax::Go, Dialect::Go) | (Syntax::Dotnet, Dialect::Dotnet) => is_too_large,
        (Syntax::Native | Syntax::Literal, Dialect::Native) | (Syntax::Pcre2, Dialect::Pcre2) => {
            is_too_large
                || case.is_whole && case.has(&["(*ACCEPT)"])
                || case.is_expanded && case.has(&[r"\X"])
                // PCRE2 does not measure what follows a failure in a lookbehind, and the translator does.
                || case.uses.lookbehind && case.has(&["(*F)"]) && error.message().contains("this lookbehind")
        }
        // Under `(*CRLF)`, `.` has to look ahead, and a regular pattern cannot express
        // `(*NOTEMPTY)`.
        _ if case.has(&["(*CRLF)", "(*NOTEMPTY"]) => true,
        _ => {
            case.uses.irregular
                || !case.is_whole
                || is_too_large && matches!(dialect, Dialect::Posix | Dialect::Pcre2)
        }
    }
}

fn is_well_spelt(dialect: Dialect, pattern: &str) -> bool {
    match dialect {
        Dialect::Portable => is_portable_atom(&format!("({pattern})")),
        Dialect::Posix | Dialect::Xsd => true,
        Dialect::Cpp => pattern.chars().all(|c| matches!(c, ' '..='~' | '\u{100}'..)),
        _ => pattern.chars().all(|c| matches!(c, ' '..='~')),
    }
}

impl Trial<'_> {
    /// The texts that `engine` can represent, with their answers.
    fn questions(&self, engine: Engine) -> impl Iterator<Item = (&Text, &Found)> {
        let all = self.case.texts.iter().zip(self.answers);
        all.filter(move |(text, _)| text.iter().all(|&code_point| engine.holds(code_point)))
    }

    fn job(&self, engine: Engine) -> Job {
        Job {
            pattern: self.translation.pattern().to_owned(),
            flags: self.translation.flags().to_owned(),
            texts: self.questions(engine).map(|(text, _)| text.clone()).collect(),
        }
    }

    fn describe(&self) -> String {
        let Case { pattern, flags, is_whole, .. } = self.case;
        let extent = if *is_whole { " (whole)" } else { "" };
        let start: String = self.translation.pattern().chars().take(120).collect();
        format!("{} /{pattern}/{flags}{extent} as /{start}/", self.syntax)
    }

    /// Finds the warning that explains a difference. A warning about a group explains only
    /// differences in groups, unless the pattern refers to them.
    fn warning_about(&self, text: &Text, expected: &Found, found: &Found) -> Option<Difference> {
        let is_same_match = expected.clone().without_groups() == found.clone().without_groups();
        let is_mark = |c| GeneralCategory::of(c) == GeneralCategory::NonspacingMark;
        let mut differences = self.translation.warnings().iter().map(|it| it.difference());
        differences.find(|difference| match difference {
            Difference::GroupInRepetition
            | Difference::GroupInLookbehind
            | Difference::GroupInCall => self.case.uses.backreference || is_same_match,
            Difference::AstralCharacter => text.iter().any(|&code_point| code_point >= 0xD800),
            Difference::StartInsideLineEnd => text.ends_with(&[0xD, 0xA]),
            Difference::MarkAtWordBoundary => {
                text.iter().copied().filter_map(char::from_u32).any(is_mark)
            }
            Difference::SearchLimit | Difference::SharedGroup => false,
            _ => true,
        })
    }
}

/// Returns the two answers with the groups that `translation` keeps, by the source's numbers.
fn comparable(translation: &Translation, expected: &Found, found: &Found) -> (Found, Found) {
    let kept = Vec::from_iter(
        (1..=translation.groups().len()).filter(|&it| !translation.copies(it).is_empty()),
    );
    let select = |answer: &Found, numbers: &dyn Fn(&usize) -> Vec<usize>| match answer {
        Found::Groups(all) => {
            let first_set =
                |group| numbers(group).into_iter().find_map(|it| all.get(it).cloned()?);
            Found::Groups([all[0].clone()].into_iter().chain(kept.iter().map(first_set)).collect())
        }
        other => other.clone(),
    };
    (
        select(expected, &|&group| vec![group]),
        select(found, &|&group| translation.copies(group).into()),
    )
}
