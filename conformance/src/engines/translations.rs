//! Runs seeded patterns in their own engines and their translations in the targets', and compares the
//! first match and every group.
//!
//! A difference fails the check unless the translation warns of it, or `faults` lists it as an
//! engine's own. The report counts both, and the share of patterns that each pair refuses.

mod cases;
mod classes;
mod faults;
mod grammars;
mod limits;
mod runner;
mod xmllint;

use std::collections::BTreeMap;

use anyhow::Result;
use ucd_regex::export::{Dialect, Difference, Translation, Translator};
use ucd_regex::{Error, RegexBuilder, Syntax};

use self::cases::Case;
use self::grammars::{GRAMMARS, Grammar};
use self::runner::{Engine, Found, Job, Runner, Text};
use super::grammar::is_portable_atom;
use crate::parallel;
use crate::report::Check;

const SEED: u64 = 0x7A45;
const PATTERNS_OF_EACH_SOURCE: usize = 300;

/// Those that take longest come first, so that the cores finish together.
const TARGETS: &[(Dialect, Engine)] = &[
    (Dialect::Posix, Engine::Regcomp),
    (Dialect::Python, Engine::Python),
    (Dialect::Portable, Engine::PythonFullMatch),
    (Dialect::Dotnet, Engine::Mono),
    (Dialect::Cpp, Engine::StdRegex),
    (Dialect::Cpp, Engine::Boost),
    (Dialect::Xsd, Engine::Xmllint),
    (Dialect::Js, Engine::Node),
    (Dialect::JsEs5, Engine::NodeSkippingHalves),
    (Dialect::Java, Engine::Java),
    (Dialect::Pcre2, Engine::Pcre2),
    (Dialect::Pcre2, Engine::Php),
    (Dialect::Rust, Engine::RegexCrate),
    (Dialect::Native, Engine::Native),
    (Dialect::Perl, Engine::Perl),
    (Dialect::Ruby, Engine::Ruby),
];

/// The patterns of one syntax that its engine takes, and what it finds in their texts.
#[derive(Debug)]
struct Source {
    grammar: &'static Grammar,
    answered: Vec<(Case, Vec<Found>)>,
}

/// Whether the classes exported to `dialect` are checked here, and not by the sweep.
pub(super) fn checks_classes_of(dialect: Dialect) -> bool {
    classes::anchors(dialect).is_some()
}

pub(super) fn check() -> Result<Vec<Check>> {
    let runner = Runner::new()?;
    let sources =
        parallel::map(&Vec::from_iter(GRAMMARS), |grammar| Source::draw(grammar, &runner));
    let sources = sources.into_iter().collect::<Result<Vec<_>>>()?;
    let samples = super::sample::samples()?;
    let checks = parallel::map(TARGETS, |&(dialect, engine)| {
        let patterns = check_target(dialect, engine, &sources, &runner)?;
        let classes = classes::check(dialect, engine, &samples, &runner)?;
        let limits = limits::check(dialect, engine, &runner)?;
        Ok([patterns].into_iter().chain(classes).chain(limits).collect::<Vec<_>>())
    });
    Ok(checks.into_iter().collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
}

impl Source {
    fn draw(grammar: &'static Grammar, runner: &Runner) -> Result<Self> {
        let cases = cases::draw(grammar, PATTERNS_OF_EACH_SOURCE, SEED);
        let jobs: Vec<Job> = cases.iter().map(|case| case.job(grammar)).collect();
        let outcomes = cases.into_iter().zip(runner.run(grammar.engine, &jobs)?);
        let answered = outcomes.filter_map(|(case, outcome)| Some((case, outcome.ok()?))).collect();
        Ok(Self { grammar, answered })
    }

    fn translate(&self, case: &Case, dialect: Dialect) -> Result<Translation, Error> {
        let mut source = RegexBuilder::new(&case.written_in(self.grammar.syntax));
        source.syntax(self.grammar.syntax).flags(case.flags);
        Translator::new(dialect).whole(case.is_whole).expand(case.is_expanded).translate(&source)
    }
}

/// One translation, to be run on those texts of its case that the target can hold.
#[derive(Debug)]
struct Trial<'a> {
    source: Engine,
    target: Engine,
    case: &'a Case,
    translation: Translation,
    expected: Vec<(&'a Text, &'a Found)>,
}

fn check_target(
    dialect: Dialect,
    engine: Engine,
    sources: &[Source],
    runner: &Runner,
) -> Result<Check> {
    let mut check = Check::new(format!("patterns translated to {dialect}, in {engine:?}"));
    let (mut trials, mut shares) = (Vec::new(), Vec::new());
    for source in sources {
        let (syntax, name) = (source.grammar.syntax, source.grammar.name());
        let mut refused = 0;
        for (case, answers) in &source.answered {
            match source.translate(case, dialect) {
                Ok(translation) => {
                    let mut expected: Vec<_> = case.texts.iter().zip(answers).collect();
                    expected.retain(|(text, _)| text.iter().all(|&it| engine.holds(it)));
                    let source = source.grammar.engine;
                    trials.push(Trial { source, target: engine, case, translation, expected });
                }
                Err(error) => {
                    refused += 1;
                    check.expect(may_refuse(syntax, dialect, case, &error), || {
                        format!("{syntax} {:?} is refused: {error}", case.pattern)
                    });
                }
            }
        }
        let tried = source.answered.len();
        check.expect(refused < tried, || format!("no pattern from {name} is translated"));
        shares.push(format!("{name} {:.1}% of {tried}", 100.0 * refused as f64 / tried as f64));
    }
    check.note(format!("refused: {}", shares.join(", ")));

    let jobs: Vec<Job> = trials.iter().map(Trial::job).collect();
    let mut excuses = BTreeMap::<&str, usize>::new();
    for (trial, outcome) in trials.iter().zip(runner.run(engine, &jobs)?) {
        check.expect(is_well_spelt(dialect, trial.translation.pattern()), || {
            format!("{} is badly spelt", trial.describe())
        });
        match outcome {
            Ok(answers) => trial.judge(&answers, &mut check, &mut excuses),
            Err(refusal) => match faults::of_compiling(trial, &refusal) {
                Some(fault) => *excuses.entry(fault).or_default() += 1,
                None => check.fail(format!("{}: {refusal}", trial.describe())),
            },
        }
    }
    let texts: usize = trials.iter().map(|trial| trial.expected.len()).sum();
    for (excuse, count) in excuses {
        // An excuse that covered much would leave little checked.
        check.expect(count * 20 < texts, || format!("{count} of {texts} are excused: {excuse}"));
        check.note(format!("{count} differ: {excuse}"));
    }
    Ok(check)
}

/// Whether docs/translation.md leaves room for this refusal.
fn may_refuse(syntax: Syntax, dialect: Dialect, case: &Case, error: &Error) -> bool {
    let has_any = |parts: &[&str]| parts.iter().any(|part| case.pattern.contains(part));
    let is_too_large = error.kind() == ucd_regex::ErrorKind::Limit;
    match (syntax, dialect) {
        (Syntax::Portable, _) => false,
        (Syntax::Java, Dialect::Js) => case.uses.lookbehind && has_any(&[r"\X"]),
        (Syntax::Java, Dialect::JsEs5) => {
            case.uses.lookbehind
                || has_any(&["m)", "(?m:"])
                || has_any(&["U)"]) && has_any(&[r"\b", r"\B"])
        }
        (Syntax::Native | Syntax::Literal, Dialect::Native) | (Syntax::Pcre2, Dialect::Pcre2) => {
            is_too_large
                || case.is_whole && has_any(&["(*ACCEPT)"])
                || case.is_expanded && has_any(&[r"\X"])
        }
        // Under the first `.` has to look ahead, and the second is no part of a regular pattern.
        _ if has_any(&["(*CRLF)", "(*NOTEMPTY"]) => true,
        _ => case.uses.irregular || !case.is_whole || is_too_large && dialect == Dialect::Posix,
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
    fn job(&self) -> Job {
        Job {
            pattern: self.translation.pattern().to_owned(),
            flags: self.translation.flags().to_owned(),
            texts: self.expected.iter().map(|(text, _)| text.to_vec()).collect(),
        }
    }

    fn describe(&self) -> String {
        let Case { pattern, flags, is_whole, .. } = self.case;
        let extent = if *is_whole { " (whole)" } else { "" };
        let start: String = self.translation.pattern().chars().take(120).collect();
        format!("{:?} /{pattern}/{flags}{extent} as {start:?}", self.source)
    }

    fn judge(&self, answers: &[Found], check: &mut Check, excuses: &mut BTreeMap<&str, usize>) {
        for (&(text, expected), found) in self.expected.iter().zip(answers) {
            let (expected, found) = self.comparable(expected, found);
            let is_same = expected == found && matches!(found, Found::Nothing | Found::Groups(_));
            let warned = || self.warns_of(text, &expected, &found).then_some("warned of");
            let excuse = || warned().or_else(|| faults::of_matching(self, text, &expected, &found));
            match (!is_same).then(excuse).flatten() {
                Some(excuse) => *excuses.entry(excuse).or_default() += 1,
                None => check.expect(is_same, || {
                    format!(
                        "{} on {text:X?}: got {found:?}, expected {expected:?}",
                        self.describe()
                    )
                }),
            }
        }
    }

    /// The two answers with the groups that the translation keeps, by the source's numbers.
    fn comparable(&self, expected: &Found, found: &Found) -> (Found, Found) {
        let numbers = [Some(0)].into_iter().chain(self.translation.groups().iter().copied());
        let kept: Vec<_> = numbers.enumerate().filter_map(|(ours, it)| Some((ours, it?))).collect();
        let select = |answer: &Found, number: fn(&(usize, usize)) -> usize| match answer {
            Found::Groups(all) => {
                Found::Groups(kept.iter().map(|pair| all.get(number(pair)).cloned()?).collect())
            }
            other => other.clone(),
        };
        (select(expected, |pair| pair.0), select(found, |pair| pair.1))
    }

    /// A warning about a group excuses only the groups, unless the pattern reads them.
    fn warns_of(&self, text: &Text, expected: &Found, found: &Found) -> bool {
        self.translation.warnings().iter().any(|warning| match warning.difference() {
            Difference::GroupInRepetition | Difference::GroupInLookbehind => {
                self.case.uses.backreference || faults::differ_only_in_groups(expected, found)
            }
            Difference::AstralCharacter => text.iter().any(|&code_point| code_point >= 0xD800),
            Difference::StartInsideLineEnd => text.ends_with(&[0xD, 0xA]),
            Difference::SearchLimit => false,
            _ => true,
        })
    }
}
