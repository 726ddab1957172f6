//! Tests each syntax against its own engine, and likewise each construct that the native syntax
//! borrows from another engine.
//!
//! Seeded patterns, some of them damaged, go to both sides with a few texts. The two must accept the same
//! patterns, and find the same first match, groups and mark. A disagreement fails the check unless it is
//! one of the [`departures`] that docs/syntaxes.md lists.

mod departures;
mod driven;
mod escapes;
mod families;
mod generator;
mod java_names;
mod linked;
pub(crate) mod names;
mod scripts;

use std::collections::BTreeMap;
use std::ops::Range;

use anyhow::Result;
use ucd_regex::{CalloutAction, Error, Level, RegexBuilder, Syntax};
use ucd_syntax::limits::SizeBudget;
use ucd_syntax::read::{self, Notation};
use ucd_syntax::tree::Tree;

use self::generator::Words;
use crate::parallel;
use crate::report::Check;
use crate::runner::{Engine, Found, Job, Runner, Text};

/// The patterns of each family.
const PATTERNS: usize = 6000;

/// The engine that a family is tested against.
#[derive(Clone, Copy, PartialEq)]
enum Oracle {
    Pcre2,
    Java,
    Node,
    RegexCrate,
    /// The portable dialect's grammar, and then the regex crate.
    PortableGrammar,
    Oniguruma,
    Ruby,
    Python,
    Go,
    DotNet,
}

struct Family {
    title: &'static str,
    syntax: Syntax,
    /// The levels at which a native pattern is run.
    levels: &'static [Level],
    oracle: Oracle,
    words: Words,
}

struct Case {
    flags: &'static str,
    pattern: String,
    texts: Vec<String>,
}

/// The result of a search: [`NO_MATCH`], [`GAVE_UP`], or the groups as [`written`] writes them.
type Outcome = String;
/// An outcome for each text, unless the pattern is rejected.
type Answer = Option<Vec<Outcome>>;

const NO_MATCH: &str = "none";
/// A limit was reached, or a match begins or ends inside a surrogate pair.
const GAVE_UP: &str = "?";

/// Byte offsets as in `0,2 - 1,2 :mark`, without the unset groups at the end.
fn written(groups: impl Iterator<Item = Option<Range<usize>>>, mark: Option<&str>) -> Outcome {
    let groups =
        groups.map(|group| group.map_or("-".into(), |it| format!("{},{}", it.start, it.end)));
    let groups = Vec::from_iter(groups).join(" ");
    let mark = mark.map(|mark| format!(" :{mark}")).unwrap_or_default();
    format!("{}{mark}", groups.trim_end_matches([' ', '-']))
}

/// Decides whether a callout fails. Both sides use this rule, so that a callout's position and
/// captures show in the match.
fn callout_fails(number: u32, position: usize, has_group_1: bool) -> bool {
    number == 1 && position % 2 == 1 || number == 2 && has_group_1
}

pub(crate) fn check(seeds: &[u64]) -> Result<Vec<Check>> {
    let runner = &Runner::new()?;
    let families = Vec::from_iter(families::all());
    let mut checks = parallel::map(&families, |family| check_family(family, seeds, runner));
    checks.extend([Ok(departures::check_listed()), java_names::check(), escapes::check(runner)]);
    checks.into_iter().collect()
}

/// Returns the name of the departure that explains why we and the engine of `syntax` find different things
/// in a `text` of `job`, if that engine is one that the [`Runner`] drives for these checks.
pub(crate) fn departure(
    syntax: Syntax,
    job: &Job,
    text: &Text,
    ours: &Found,
    theirs: &Found,
) -> Option<&'static str> {
    let oracle = match syntax {
        Syntax::Oniguruma => Oracle::Oniguruma,
        Syntax::Ruby => Oracle::Ruby,
        Syntax::Python => Oracle::Python,
        Syntax::Go => Oracle::Go,
        Syntax::Dotnet => Oracle::DotNet,
        _ => return None,
    };
    let text = String::from_iter(text.iter().copied().filter_map(char::from_u32));
    let [ours, theirs] = [ours, theirs].map(|found| driven::outcome((found.clone(), &text)));
    let case = &Case { flags: "", pattern: job.pattern.clone(), texts: Vec::new() };
    let disagreement = departures::Disagreement {
        oracle,
        syntax,
        case,
        text: &text,
        ours: Ok(&ours),
        theirs: Some(&theirs),
    };
    departures::explain(&disagreement).map(|it| it.name)
}

/// Returns the tree of a pattern, if we accept it.
pub(crate) fn semantic_tree(syntax: Syntax, pattern: &str, flags: &str) -> Option<Tree> {
    let (notation, budget) = (Notation::new(syntax, flags), &mut SizeBudget::new(usize::MAX));
    read::pattern(pattern, notation, budget, |_, _| {
        unreachable!("no checked pattern has a wildcard")
    })
    .ok()
}

fn answers_of(oracle: Oracle, cases: &[Case], runner: &Runner) -> Result<Vec<Answer>> {
    Ok(match oracle {
        Oracle::Pcre2 => cases.iter().map(linked::pcre2).collect(),
        Oracle::RegexCrate => cases.iter().map(linked::regex_crate).collect(),
        Oracle::PortableGrammar => cases.iter().map(linked::portable).collect(),
        Oracle::Java | Oracle::Node => scripts::run(oracle, cases)?,
        Oracle::Oniguruma => driven::run(runner, Engine::Oniguruma, cases)?,
        Oracle::Ruby => driven::run(runner, Engine::Ruby, cases)?,
        Oracle::Python => driven::run(runner, Engine::LenientPython, cases)?,
        Oracle::Go => driven::run(runner, Engine::Go, cases)?,
        Oracle::DotNet => driven::run(runner, Engine::Dotnet, cases)?,
    })
}

fn check_family(family: &Family, seeds: &[u64], runner: &Runner) -> Result<Check> {
    let mut check = Check::new(family.title);
    let cases = Vec::from_iter(seeds.iter().flat_map(|&seed| family.words.cases(PATTERNS, seed)));
    let answers = answers_of(family.oracle, &cases, runner)?;
    let mut counts = BTreeMap::<&str, usize>::new();
    for ((case, theirs), &level) in
        cases.iter().zip(&answers).flat_map(|it| family.levels.iter().map(move |level| (it, level)))
    {
        let ours = our_answer(family.syntax, level, case);
        let mut disagree = |text: &str, ours: Result<&str, &Error>, theirs: Option<&str>| {
            let disagreement = departures::Disagreement {
                oracle: family.oracle,
                syntax: family.syntax,
                case,
                text,
                ours,
                theirs,
            };
            match departures::explain(&disagreement) {
                Some(departure) => *counts.entry(departure.name).or_default() += 1,
                None => check.fail(format!(
                    "{:?} /{} on {text:?}, {level:?}: ours {:?}, theirs {theirs:?}",
                    case.pattern,
                    case.flags,
                    ours.map_err(Error::message)
                )),
            }
        };
        let mut agreed = Vec::new();
        match (&ours, theirs) {
            (Err(_), None) => agreed.push("patterns that both refuse"),
            (Err(error), Some(_)) => disagree("", Err(error), Some("accepted")),
            (Ok(_), None) => disagree("", Ok("accepted"), None),
            (Ok(ours), Some(theirs)) => {
                for ((text, ours), theirs) in case.texts.iter().zip(ours).zip(theirs) {
                    match theirs.as_str() {
                        GAVE_UP => agreed.push("searches that it could not answer"),
                        _ if ours != theirs => {
                            disagree(text, Ok(ours), Some(theirs));
                            // One text is enough to report.
                            break;
                        }
                        NO_MATCH => agreed.push("searches where both find nothing"),
                        _ => agreed.push("searches with the same match"),
                    }
                }
            }
        }
        for kind in agreed {
            check.expect(true, String::new);
            *counts.entry(kind).or_default() += 1;
        }
    }
    let matches = counts.get("searches with the same match").copied().unwrap_or(0);
    check.expect(matches >= PATTERNS / 4, || {
        format!("only {matches} searches found the same match")
    });
    counts.iter().for_each(|(kind, count)| check.note(format!("{count} {kind}")));
    Ok(check)
}

fn our_answer(syntax: Syntax, level: Level, case: &Case) -> Result<Vec<Outcome>, Error> {
    let mut builder = RegexBuilder::new(&case.pattern);
    builder.syntax(syntax).flags(case.flags).level(level).step_limit(1 << 20).memory_limit(1 << 20);
    builder.callout(|callout| {
        let has_group_1 = callout.captures().get(1).is_some();
        match callout_fails(callout.number().unwrap_or(0), callout.position(), has_group_1) {
            true => CalloutAction::Fail,
            false => CalloutAction::Continue,
        }
    });
    let regex = builder.build()?;
    let outcome = |text: &String| match regex.captures(text) {
        Ok(Some(found)) => written(found.iter().map(|group| Some(group?.range())), found.mark()),
        Ok(None) => NO_MATCH.into(),
        Err(_) => GAVE_UP.into(),
    };
    Ok(case.texts.iter().map(outcome).collect())
}
