//! Tests each resolver of `ucd_tables::engine` against its real engine.
//!
//! Both get some nine thousand texts for `\p{…}`, right and misspelt. They must accept the same ones,
//! and then match the same code points among those at which any of the classes starts or ends.
//!
//! An engine seldom has our version of Unicode, and its `\p{Cn}` tells whether it does. If so,
//! nothing may differ. If not, we allow for what Unicode does between versions:
//! - The engine may lack a name that is newer than it is.
//! - Code points that only one side has assigned, or neither, are left out.
//! - Unicode revises the properties of old characters too. So a class may differ in a few code
//!   points, as long as it is of Script_Extensions or no other class is nearer to the engine's.
//!   The report counts these.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

use anyhow::{Context, Result};
use ucd_tables::engine::Engine;
use ucd_tables::enumerated::Age;
use ucd_tables::{CharSet, Class, EmojiSet, ResolveError, ResolveErrorKind};

use super::oracle::{Matches, Oracle};
use super::spellings;
use crate::parallel;
use crate::reader::Source;
use crate::report::Check;

/// Each resolver, with its engine and that engine's flags.
const SUBJECTS: &[Subject] = &[
    Subject(Engine::Java, Oracle::Java, ""),
    Subject(Engine::Java, Oracle::Java, "i"),
    Subject(Engine::JavaUnicodeClasses, Oracle::Java, "U"),
    Subject(Engine::JavaUnicodeClasses, Oracle::Java, "Ui"),
    Subject(Engine::EcmaScript, Oracle::Node, "u"),
    Subject(Engine::EcmaScriptUnicodeSets, Oracle::Node, "v"),
    Subject(Engine::Pcre2, Oracle::Pcre2, ""),
    Subject(Engine::Pcre2, Oracle::Pcre2, "i"),
    Subject(Engine::Rust, Oracle::RegexCrate, ""),
];

/// The most code points by which a class may differ between two versions of Unicode.
const LARGEST_REVISION: u32 = 50;
/// The properties that a version, so far only 17.0, changed by more than that.
const OVERHAULED: &[&str] = &["Extended_Pictographic", "Indic_Conjunct_Break"];

#[derive(Clone, Copy)]
struct Subject(Engine, Oracle, &'static str);

pub(super) fn check(source: &Source) -> Result<Vec<Check>> {
    let names = spellings::all(source)?;
    let mut classes = HashMap::new();
    for name in &names {
        let theirs = SUBJECTS.iter().map(|subject| subject.resolve(name));
        for class in theirs.chain([Class::resolve(name)]).flatten() {
            classes.entry(class).or_insert_with(|| class.ranges().collect::<CharSet>());
        }
    }
    let mut checks = parallel::map(SUBJECTS, |&subject| compare(subject, &names, &classes));
    checks.extend([Ok(check_suggestions(&names)), check_strings()]);
    checks.into_iter().collect()
}

impl Subject {
    fn resolve(self, name: &str) -> Result<Class, ResolveError> {
        let Self(engine, _, flags) = self;
        if flags.contains('i') { engine.resolve_ignoring_case(name) } else { engine.resolve(name) }
    }

    /// Matches runs of the single code points that `name` stands for.
    fn pattern(self, name: &str) -> String {
        match self.0 {
            Engine::EcmaScriptUnicodeSets => format!(r"[\p{{{name}}}&&\p{{Any}}]+"),
            _ => format!(r"\p{{{name}}}+"),
        }
    }
}

/// The code points on both sides of each end of a range, downwards so that no two form a pair.
fn probes(oracle: Oracle, classes: &HashMap<Class, CharSet>) -> Vec<u32> {
    let ranges = classes.values().flat_map(CharSet::ranges).map(|range| range.into_inner());
    let edges = ranges.flat_map(|(first, last)| [first.wrapping_sub(1), first, last, last + 1]);
    let is_text =
        |&edge: &u32| char::from_u32(edge).is_some() || oracle.takes_surrogates() && edge <= 0xFFFF;
    edges.filter(is_text).collect::<BTreeSet<_>>().into_iter().rev().collect()
}

/// How an engine's version of Unicode relates to ours.
struct Overlap {
    is_same_version: bool,
    /// The probes on which the two must agree.
    compared: CharSet,
    /// The latest version of ours whose characters the engine all has.
    age: Age,
}

impl Overlap {
    fn new(probes: &CharSet, their_unassigned: &CharSet) -> Self {
        let ours = CharSet::from(Class::ASSIGNED).intersection(probes);
        let theirs = probes.difference(their_unassigned);
        let missing = ours.difference(&theirs);
        let is_whole = |age: &Age| CharSet::from(age.class()).intersection(&missing).is_empty();
        let versions = Age::ALL.iter().copied().filter(|&age| age != Age::Unassigned);
        let age = versions.take_while(is_whole).last().unwrap_or(Age::V1_1);
        let is_same_version = ours == theirs;
        let compared = if is_same_version { probes.clone() } else { ours.intersection(&theirs) };
        Self { is_same_version, compared, age }
    }

    /// Whether `class` is a script, a block or an age that came after the engine's Unicode.
    fn is_newer(&self, class: Class) -> bool {
        let class = class.negated().filter(|_| class.is_negated()).unwrap_or(class);
        let members = CharSet::from(class);
        match class.property().map(|property| property.short_name()) {
            Some("sc" | "blk") => members.intersection(&self.age.class().into()).is_empty(),
            Some("scx") => plain_script(class).is_some_and(|script| self.is_newer(script)),
            Some("age") => members.count() > self.age.class().count(),
            _ => false,
        }
    }
}

fn compare(subject: Subject, names: &[String], classes: &HashMap<Class, CharSet>) -> Result<Check> {
    let Subject(engine, oracle, flags) = subject;
    let mut check = Check::new(format!("the names of {engine:?} against {oracle:?} `{flags}`"));
    let text = probes(oracle, classes);
    let patterns: Vec<String> = names.iter().map(|name| subject.pattern(name)).collect();
    let answers = oracle.search(flags, &patterns, &text)?;

    let all: CharSet = text.iter().map(|&probe| probe..=probe).collect();
    let members = |answer: &Matches, among: &CharSet| {
        let spans = answer.as_ref()?.iter().map(|span| text[span.end - 1]..=text[span.start]);
        Some(spans.collect::<CharSet>().intersection(among))
    };
    let unassigned = names.iter().position(|name| name == "Cn").context("Cn is not asked for")?;
    let overlap = Overlap::new(&all, &members(&answers[unassigned], &all).context("no Cn")?);
    let known: HashMap<Class, CharSet> =
        classes.iter().map(|(&class, set)| (class, set.intersection(&overlap.compared))).collect();

    let (mut accepted, mut newer, mut revised) = (0, 0, HashMap::new());
    for (name, answer) in names.iter().zip(&answers) {
        match (subject.resolve(name), members(answer, &overlap.compared)) {
            (Err(_), None) => check.expect(true, String::new),
            (Err(error), Some(_)) => check
                .expect(error.kind() == ResolveErrorKind::NotInSource, || {
                    format!("{name:?} is accepted, but we say: {error}")
                }),
            (Ok(class), None) => {
                newer += 1;
                check.expect(overlap.is_newer(class), || {
                    format!("{name:?} is refused, but we read it as {class}")
                });
            }
            (Ok(class), Some(theirs)) => {
                accepted += 1;
                let off = known[&class].symmetric_difference(&theirs).count();
                let is_right = off == 0
                    || revised.get(&class) == Some(&theirs)
                    || !overlap.is_same_version && is_revision(class, &theirs, &known);
                check.expect(is_right, || {
                    let wrong = known[&class].symmetric_difference(&theirs);
                    let first = Vec::from_iter(wrong.ranges().take(4));
                    format!("{name:?}, read as {class}, differs in {off}, from {first:04X?}")
                });
                if is_right && off > 0 {
                    revised.insert(class, theirs);
                }
            }
        }
    }
    check.note(format!(
        "{accepted} accepted by both and tried on {} code points; it has all of Unicode {}, and \
         {newer} names are newer than it; {} classes were revised",
        overlap.compared.count(),
        overlap.age.short_name(),
        revised.len()
    ));
    Ok(check)
}

/// Whether a change in Unicode could explain why an engine has `theirs` for `class`.
fn is_revision(class: Class, theirs: &CharSet, known: &HashMap<Class, CharSet>) -> bool {
    if class.property().is_some_and(|property| OVERHAULED.contains(&property.long_name())) {
        return true;
    }
    let distance = |ours: &CharSet| ours.symmetric_difference(theirs).count();
    let off = distance(&known[&class]);
    // Extensions come and go, and can be most of what a small script has.
    let is_extensions = plain_script(class).is_some();
    off <= LARGEST_REVISION && (is_extensions || known.values().all(|other| distance(other) >= off))
}

/// The Script that goes with a class of Script_Extensions, negated if that is.
fn plain_script(class: Class) -> Option<Class> {
    let name = class.to_string();
    Class::resolve(&name.contains("Script_Ext").then(|| name.replace("_Extensions", ""))?).ok()
}

/// Checks that each suggestion in an error fixes the query, or at least moves the error on to its
/// value.
fn check_suggestions(names: &[String]) -> Check {
    let mut check = Check::new("the suggestions of each engine's errors");
    let parts = parallel::map(Engine::ALL, |&engine| {
        let mut check = Check::default();
        for name in names.iter().step_by(5) {
            let Err(error) = engine.resolve(name) else { continue };
            for suggestion in error.suggestions() {
                let mut mended = name.clone();
                mended.replace_range(error.span(), &suggestion);
                let end = error.span().start + suggestion.len();
                let is_mended =
                    engine.resolve(&mended).err().is_none_or(|next| next.span().start > end);
                check.expect(is_mended, || format!("{engine:?} turns {name:?} into {mended:?}"));
            }
        }
        check
    });
    parts.into_iter().for_each(|part| check.absorb(part));
    check
}

/// The names of the properties of strings, on the first sequence of each.
fn check_strings() -> Result<Check> {
    let mut check = Check::new("the properties of strings against Node `v`");
    let is_old = |text: &str| text.chars().all(|scalar| Age::of(scalar) <= Age::V9_0);
    let first = |set: &EmojiSet| set.iter().find(|text| text.chars().count() > 1 && is_old(text));
    let samples: Vec<_> = EmojiSet::ALL.iter().filter_map(first).collect();
    let text: Vec<u32> =
        samples.iter().flat_map(|sample| sample.chars().chain(['\n'])).map(u32::from).collect();
    let patterns =
        Vec::from_iter(EmojiSet::ALL.iter().map(|set| format!(r"^\p{{{}}}$", set.name())));
    for (set, answer) in EmojiSet::ALL.iter().zip(Oracle::Node.search("vm", &patterns, &text)?) {
        let spell = |span: Range<usize>| {
            text[span].iter().copied().filter_map(char::from_u32).collect::<String>()
        };
        let theirs: Vec<String> = answer.into_iter().flatten().map(spell).collect();
        let ours = Engine::EcmaScriptUnicodeSets.resolve(set.name())?.emoji_set();
        let is_ours = |sample: &&_| ours.is_some_and(|set| set.contains(sample));
        let ours = Vec::from_iter(samples.iter().map(|sample| sample.as_str()).filter(is_ours));
        check.expect(!ours.is_empty() && theirs == ours, || {
            format!("{}: {ours:?} here, and {theirs:?} there", set.name())
        });
    }
    Ok(check)
}
