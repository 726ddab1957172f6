//! Tests the property names of the syntaxes that resolve their own against their engines.
//!
//! Both sides get some nine thousand texts for `\p{…}`, right and misspelt, and must accept the same ones.
//! A class must then agree on its first old member, and on the first old character after that which is not
//! one. The classes that have no such name, such as `\w`, must agree on every old character.

use anyhow::Result;
use ucd_regex::{CharClass, Syntax};
use ucd_tables::enumerated::Age;
use ucd_tables::{CharSet, Class, GeneralCategory};

use crate::engines::spellings;
use crate::parallel;
use crate::reader::Source;
use crate::report::Check;
use crate::runner::{self, Engine, Found, Job, Runner};

/// Each syntax with its engine, and the version of Unicode that the engine has.
const SUBJECTS: &[(Syntax, Engine, Age)] = &[
    (Syntax::Ruby, Engine::Ruby, Age::V17_0),
    (Syntax::Dotnet, Engine::Dotnet, Age::V16_0),
    (Syntax::Oniguruma, Engine::Oniguruma, Age::V16_0),
    (Syntax::Go, Engine::Go, Age::V15_0),
    (Syntax::Python, Engine::LenientPython, Age::V16_0),
];

/// The classes that are tried on every character, in each syntax that has them.
const SWEPT: &str = r"\w \W [\w] \d \s \h \b(?:.|\n)\b [[:word:]] [[:alpha:]] [[:punct:]] [[:graph:]] [[:print:]] [[:space:]]
    (?i)[a-z] (?i)[^\x00-\x7F] (?i)[\u00C0-\u024F] (?i)[\u0370-\u052F] (?i)[\x{C0}-\x{52F}] (?i)\p{Lu}";

/// The old characters whose properties or other cases Unicode has changed since the oldest of these engines.
const REVISED: &str = r"[\xB8\u019B\u0264\u0277\u027C\u0295\u0363-\u036F\u1FD3\u1FE3]";

pub(crate) fn check(source: &Source) -> Result<Vec<Check>> {
    let (names, runner) = (spellings::all(source)?, Runner::new()?);
    let checks = parallel::map(SUBJECTS, |&(syntax, engine, age)| {
        let mut check =
            Check::new(format!("the names and classes of the {syntax} syntax, against {engine:?}"));
        check_names(&mut check, (syntax, engine, age), &names, &runner)?;
        sweep(&mut check, syntax, engine, &runner).map(|()| check)
    });
    checks.into_iter().collect()
}

/// Returns the characters of Unicode 3.2 that have kept their properties.
fn old_characters() -> Result<CharSet> {
    let others = [GeneralCategory::Surrogate, GeneralCategory::PrivateUse]
        .map(|it| CharSet::from(it.class()));
    let old =
        others.iter().fold(CharSet::from(Age::V3_2.class()), |all, other| all.difference(other));
    Ok(old.difference(CharClass::new(REVISED)?.as_set()))
}

fn check_names(
    check: &mut Check,
    (syntax, engine, age): (Syntax, Engine, Age),
    names: &[String],
    runner: &Runner,
) -> Result<()> {
    let (old, theirs) = (old_characters()?, CharSet::from(age.class()));
    let first = |set: CharSet| set.char_ranges().next().map(|range| range.start().to_string());
    let (mut classes, mut jobs) = (Vec::new(), Vec::new());
    for name in names {
        let pattern = format!(r"\p{{{name}}}");
        let class = CharClass::with_syntax(&pattern, syntax, "").map(|it| it.as_set().clone());
        let probes =
            class.iter().flat_map(|set| [first(old.intersection(set)), first(old.difference(set))]);
        jobs.push(Job::new(&pattern, "", &Vec::from_iter(probes.flatten())));
        classes.push(class);
    }
    for ((job, class), outcome) in jobs.iter().zip(classes).zip(runner.run(engine, &jobs)?) {
        let pattern = &job.pattern;
        match (class, outcome) {
            (Err(_), Err(_)) => check.expect(true, String::new),
            // docs/syntaxes.md lists this one as unsupported.
            (Err(_), Ok(_))
                if pattern.eq_ignore_ascii_case(r"\p{InCB}") && syntax == Syntax::Oniguruma => {}
            (Err(error), Ok(_)) => {
                check.fail(format!("{pattern:?} is accepted, but we say: {error}"))
            }
            (Ok(set), Err(_)) => check.expect(is_newer(&set, &theirs), || {
                format!("{pattern:?} is refused, but we take it")
            }),
            (Ok(set), Ok(answers)) => {
                for (text, found) in job.texts.iter().zip(answers) {
                    check.equal(found != Found::Nothing, set.contains_u32(text[0]), || {
                        format!("{pattern:?} on {text:X?}")
                    });
                }
            }
        }
    }
    Ok(())
}

/// Returns whether `set` is a script, a block or an age that came after the engine's `characters`.
fn is_newer(set: &CharSet, characters: &CharSet) -> bool {
    let is_later_age = Age::ALL.iter().any(|age| CharSet::from(age.class()) == *set)
        && set.count() > characters.count();
    let is_new = |set: &CharSet| {
        set.intersection(characters).is_empty()
            && !set.intersection(&Class::ASSIGNED.into()).is_empty()
    };
    is_later_age || is_new(set) || is_new(&set.complement())
}

fn sweep(check: &mut Check, syntax: Syntax, engine: Engine, runner: &Runner) -> Result<()> {
    // One in sixty-four of the ideographs and syllables stands for the rest.
    let is_sampled = |&c: &char| {
        !matches!(c, '\u{3400}'..='\u{D7FF}' | '\u{20000}'..='\u{2FFFF}') || u32::from(c) % 64 == 0
    };
    let texts = Vec::from_iter(
        old_characters()?.char_ranges().flatten().filter(is_sampled).map(String::from),
    );
    // .NET would match half of an astral character.
    let texts =
        Vec::from_iter(texts.into_iter().filter(|text| syntax != Syntax::Dotnet || text.len() < 4));
    let jobs =
        Vec::from_iter(SWEPT.split_whitespace().map(|pattern| Job::new(pattern, "", &texts)));
    for (job, theirs) in jobs.iter().zip(runner.run(engine, &jobs)?) {
        let (pattern, ours) = (&job.pattern, runner::ours(job, syntax));
        check.equal(ours.is_ok(), theirs.is_ok(), || format!("whether {pattern} is accepted"));
        for ((ours, theirs), text) in
            ours.into_iter().flatten().zip(theirs.into_iter().flatten()).zip(&job.texts)
        {
            check.equal(ours, theirs, || format!("{pattern} on {text:X?}"));
        }
    }
    Ok(())
}
