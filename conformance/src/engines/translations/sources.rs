//! Works out what each source pattern must find.
//!
//! The expected result is normally what the pattern's own engine finds. But a translation does not
//! copy that engine's bugs: it means what our parser of that syntax means, and docs/syntaxes.md
//! lists the differences. So where the engine and our matcher disagree, the pattern must have the
//! construct of one of the [`DEPARTURES`], and then every target is tested against our matcher's
//! answer. Any other disagreement fails the check.

use std::collections::BTreeMap;

use anyhow::Result;
use ucd_regex::export::{Dialect, Translation, Translator};
use ucd_regex::{Error, RegexBuilder, Syntax};

use super::cases::Case;
use super::grammars::Grammar;
use crate::report::Check;
use crate::runner::{self, Found, Job, Runner, Text};
use crate::{node_faults, syntaxes};

/// The patterns of one syntax that its engine takes.
#[derive(Debug)]
pub(super) struct Source {
    pub(super) grammar: &'static Grammar,
    /// Each pattern, with the right answer for each of its texts.
    pub(super) answered: Vec<(Case, Vec<Found>)>,
}

/// A construct on which one engine differs from our reading of its syntax.
struct Departure {
    syntax: Syntax,
    /// The name of the departure's row in docs/syntaxes.md.
    name: &'static str,
    /// Whether the pattern has the construct, and the text can show the difference.
    applies: fn(&Case, &Text) -> bool,
}

fn has_pair(text: &Text) -> bool {
    text.iter().any(|&code_point| code_point > 0xFFFF)
}

fn has_lone_surrogate(text: &Text) -> bool {
    text.iter().any(|&code_point| char::from_u32(code_point).is_none())
}

const DEPARTURES: &[Departure] = &[
    Departure {
        syntax: Syntax::Java,
        name: "leaked captures",
        applies: |case, _| case.uses.committed_group || case.uses.looped_group,
    },
    Departure {
        syntax: Syntax::Java,
        name: "lookbehind of any length",
        applies: |case, _| case.uses.unbounded_lookbehind,
    },
    Departure {
        syntax: Syntax::Java,
        name: "halves of pairs",
        applies: |case, text| (case.uses.lookbehind || case.uses.backreference) && has_pair(text),
    },
    Departure {
        syntax: Syntax::Java,
        name: r"`\X` at a lone surrogate",
        applies: |case, text| case.has(&[r"\X"]) && has_lone_surrogate(text),
    },
    Departure {
        syntax: Syntax::Pcre2,
        name: "verbs in a lookbehind of varying length",
        applies: |case, _| case.uses.verb_in_lookbehind,
    },
    Departure {
        syntax: Syntax::Pcre2,
        name: "`(*THEN)` after an assertion",
        applies: |case, _| {
            case.has(&["(*THEN)"]) && case.has(&["(?*", "(?<*", "(*scs:", "(?=", "(?<="])
        },
    },
    Departure {
        syntax: Syntax::Dotnet,
        name: "whole astral scalars",
        applies: |_, text| has_pair(text) || has_lone_surrogate(text),
    },
    Departure {
        syntax: Syntax::Js,
        name: "whole astral scalars",
        applies: |case, text| !case.flags.contains('u') && has_pair(text),
    },
    Departure {
        syntax: Syntax::Js,
        name: "what follows a modifier",
        applies: |case, _| node_faults::follows_modifier(&case.pattern),
    },
    Departure {
        syntax: Syntax::Js,
        name: "a class inside a modifier",
        applies: |case, _| node_faults::has_late_class_in_modifier(&case.pattern, case.flags),
    },
    Departure {
        syntax: Syntax::Js,
        name: "`$` after a class",
        applies: |case, text| node_faults::has_end_after_class(&case.pattern) && has_pair(text),
    },
];

/// Whether docs/syntaxes.md says that we reject this pattern, though its engine takes it.
fn is_listed_refusal(syntax: Syntax, case: &Case, error: &str) -> bool {
    let has_dead_part = error.contains("lookbehind") && case.has(&["(*F)", "(*ACCEPT)"]);
    syntax == Syntax::Pcre2 && has_dead_part
        || error.contains(r"`\K` in a lookaround")
        || syntax == Syntax::Oniguruma && error.contains("as a condition, in a lookbehind")
}

pub(super) fn translate(
    syntax: Syntax,
    case: &Case,
    dialect: Dialect,
) -> Result<Translation, Error> {
    let mut source = RegexBuilder::new(&case.written_in(syntax));
    source.syntax(syntax).flags(case.flags);
    let mut translator = Translator::new(dialect);
    translator.whole(case.is_whole).expand(case.is_expanded).keep_names(case.keeps_names);
    if let Some(characters) = case.promise {
        translator.texts(characters);
    }
    translator.translate(&source)
}

impl Source {
    pub(super) fn answer(
        grammar: &'static Grammar,
        cases: Vec<Case>,
        runner: &Runner,
    ) -> Result<(Self, Check)> {
        let mut check =
            Check::new(format!("the sources in {}, against {:?}", grammar.name(), grammar.engine));
        let jobs: Vec<Job> = cases.iter().map(|case| case.job(grammar)).collect();
        let outcomes = runner.run(grammar.engine, &jobs)?;
        let syntax =
            if grammar.syntax == Syntax::Literal { Syntax::Native } else { grammar.syntax };
        let (mut answered, mut counts) = (Vec::new(), BTreeMap::<&str, usize>::new());
        let mut unanswered = 0;
        for ((mut case, job), outcome) in cases.into_iter().zip(&jobs).zip(outcomes) {
            let Ok(theirs) = outcome else { continue };
            let ours = match runner::ours(job, syntax) {
                Ok(ours) => ours,
                Err(error) if is_listed_refusal(syntax, &case, &error) => continue,
                Err(error) => {
                    check.fail(format!("{:?} is refused: {error}", job.pattern));
                    continue;
                }
            };
            let (mut texts, mut answers) = (Vec::new(), Vec::new());
            for ((text, theirs), ours) in job.texts.iter().zip(theirs).zip(ours) {
                let departure =
                    DEPARTURES.iter().find(|it| it.syntax == syntax && (it.applies)(&case, text));
                let departure = match theirs {
                    Found::Half => Some("halves of pairs"),
                    _ => departure.map(|it| it.name),
                };
                // The portable dialect has no groups, though the engine that stands for it does.
                let theirs = if syntax == Syntax::Portable {
                    theirs.without_groups()
                } else {
                    theirs.trimmed()
                };
                let ours = Some(ours.trimmed())
                    .filter(|ours| *ours != Found::Unknown && !has_lone_surrogate(text));
                let departure = departure.or_else(|| match &ours {
                    Some(ours) if *ours != theirs => {
                        syntaxes::departure(syntax, job, text, ours, &theirs)
                    }
                    _ => None,
                });
                let answer = match (ours, departure) {
                    (None, Some(_)) => continue,
                    // Our matcher must have an answer, even where it is the source's engine.
                    (None, None) if theirs == Found::Unknown && syntax == Syntax::Native => {
                        check.fail(format!("/{}/ on {text:X?} exceeds our budget", job.pattern));
                        continue;
                    }
                    _ if theirs == Found::Unknown => {
                        unanswered += 1;
                        continue;
                    }
                    (None, None) => theirs,
                    (Some(ours), Some(name)) if ours != theirs => {
                        *counts.entry(name).or_default() += 1;
                        ours
                    }
                    (Some(ours), _) => {
                        let describe = || format!("/{}/{} on {text:X?}", job.pattern, job.flags);
                        check.equal(&ours, &theirs, describe);
                        ours
                    }
                };
                texts.push(text.clone());
                answers.push(answer);
            }
            case.texts = texts;
            answered.push((case, answers));
        }
        if unanswered > 0 {
            check.note(format!(
                "{unanswered} texts are left out, since the engine gives up on them"
            ));
        }
        let page = include_str!("../../../../docs/syntaxes.md");
        for (name, count) in counts {
            check.expect(page.contains(&format!("| {name} |")), || {
                format!("docs/syntaxes.md lacks {name}")
            });
            check.note(format!("{count} answers are our matcher's: {name}"));
        }
        Ok((Self { grammar, answered }, check))
    }
}
